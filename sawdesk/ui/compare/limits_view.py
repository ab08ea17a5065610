"""What the saw's limits cost: yield, money and cuts with each of them lifted."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox

from sawdesk.drawing.sheets.report import Element
from sawdesk.drawing.sheets.result_elements import diagram_row, table_element
from sawdesk.files.result_table import Column, ResultTable, Value, difference, figure_columns, figure_values
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.machine import limits_in_force
from sawdesk.model.presets import with_edger
from sawdesk.model.saw import Saw
from sawdesk.model.units import number
from sawdesk.planning.studies.figures import Solved
from sawdesk.planning.studies.lifting import Lift, Trial, lifts, try_saws
from sawdesk.ui.compare.fields import LogChooser, named
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.compare.pattern_panel import PatternPanel, ask_pattern
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

_MOST_NAMED = 3


class LimitsView(StudyView):
    """The first row is today's saw."""

    _rows: list[Lift]

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[Saw, Trial] = self.new_study()
        self._pattern: Study[LogClass, Solved] = self.new_study(counted=False)
        self._row = 0
        self.log_chooser = LogChooser(document)
        self.all_classes = QCheckBox(tr("Show the average of all classes"))
        self.all_classes.setChecked(True)
        self.all_classes.toggled.connect(self.refresh)
        self.controls.addWidget(named(tr("Log class"), self.log_chooser))
        self.controls.addWidget(self.all_classes)
        self.controls.addStretch()
        self.table, self.panel = FigureTable(question, widest=320), PatternPanel()
        self.table.picked.connect(self._pick)
        self.panel.stand_beside(self.table, self.body)

    def forget_entries(self) -> None:
        self._row = 0

    def ask(self) -> None:
        self.require_wood()
        job, logs = self.job, self.job.logs if self.all_classes.isChecked() else (self.log,)
        self._rows = [Lift(tr("Today"), job.saw), *lifts(job)]
        self._row = min(self._row, len(self._rows) - 1)
        self.study.ask((job, logs), [row.saw for row in self._rows], partial(try_saws, job, logs))
        ask_pattern(self._pattern, replace(job, saw=self._rows[self._row].saw), self.log)

    def draw(self) -> None:
        self.table.show_table(self._table(brief=True), (self._row, 0))
        lift = self._rows[self._row]
        caption, solved = f"{self.log.name}  ·  {lift.title}", self._pattern.found.get(self.log)
        self.panel.show_pattern(caption, replace(self.job, saw=lift.saw), self.log, solved)

    def answer(self) -> str:
        if not limits_in_force(self.job.saw):
            return tr("No limit is in force. Choose your machine under Saw to see what they cost.")
        found, columns = self.study.found, figure_columns(self.job)
        best = max(
            (row for row in self._rows if len(row.limits) == 1), key=lambda row: found[row.saw].figures.worth
        )
        today, tried = found[self.job.saw].figures, found[best.saw].figures
        if tried.worth <= today.worth + 1e-9:
            return tr("Lifting any one limit gains nothing on these logs.")
        words = {
            "lift": quoted(best.title),
            "points": columns["yield_percent"].change("").text(tried.yield_percent - today.yield_percent),
        }
        if not self.priced:
            return tr("The most that lifting one limit gains is {points} of yield: {lift}.", **words)
        amount = columns["margin"].change("").text(tried.margin - today.margin)
        return tr(
            "The most that lifting one limit gains is {points} of yield and {amount} a log: {lift}.",
            amount=amount,
            **words,
        )

    def notes(self) -> list[str]:
        if self.all_classes.isChecked():
            notes = [tr("The average is over one log of each class.")]
        else:
            notes = [tr("The figures are for {log}.", log=quoted(self.log.name))]
        if self.job.saw.max_rip_depth_mm == 0:
            edger, size = with_edger(self.job.saw, self.job.units), self.job.units.size
            notes.append(
                tr(
                    "The edger is a typical one: {depth} deep, {count} boards across, kerf {kerf}.",
                    depth=size(edger.max_rip_depth_mm or 0),
                    count=edger.max_boards_across,
                    kerf=size(edger.rip_kerf),
                )
            )
        if not self.priced:
            notes.append(tr("Give the pieces prices to see the gain in money."))
        if not all(trial.proved for trial in self.study.found.values()):
            notes.append(tr("Not every pattern is proved best, so small differences mean little."))
        return notes + self._new_pieces()

    def tables(self) -> list[ResultTable]:
        return [self._table(brief=False)]

    def elements(self) -> list[Element]:
        solved = self._pattern.found.get(self.log)
        pictures = [diagram_row([(self.panel.caption.text(), solved)], 1, 260)] if solved else []
        return [table_element(self._table(brief=False)), *pictures]

    def _new_pieces(self) -> list[str]:
        found, notes = self.study.found, []
        for row in self._rows:
            if len(row.limits) == 1 and row.saw in found and self.job.saw in found:
                new = sorted(found[row.saw].pieces - found[self.job.saw].pieces)
                if 0 < len(new) <= _MOST_NAMED:
                    pieces = ", ".join(map(quoted, new))
                    notes.append(tr("{lift} also gives {pieces}.", lift=quoted(row.title), pieces=pieces))
        return notes

    def _table(self, *, brief: bool) -> ResultTable:
        """The brief one, for the screen, leaves the margin itself to the picture's caption."""
        every = figure_columns(self.job)
        names = [name for name in ("yield_percent", "margin") if name in every]
        columns = [Column(tr("Saw")), every["yield_percent"], every["yield_percent"].change(tr("Gain"))]
        if self.priced:
            columns += [every["margin"], every["margin"].change(tr("Gain for a log"))]
        columns.append(Column(tr("Main-saw cuts"), partial(number, decimals=1)))
        today = self.study.found.get(self.job.saw)
        before = figure_values(today.figures if today else None, names)
        rows: list[list[Value]] = []
        for lift in self._rows:
            trial, row = self.study.found.get(lift.saw), list[Value]([lift.title])
            for old, new in zip(before, figure_values(trial.figures if trial else None, names), strict=True):
                row += [new, None if trial is today else difference(old, new)]
            rows.append([*row, trial.main_cuts if trial else None])
        if brief and self.priced:
            columns, rows = columns[:3] + columns[4:], [row[:3] + row[4:] for row in rows]
        return ResultTable(tr("Limits"), columns, rows)

    def _pick(self, row: int) -> None:
        self._row = row
        self.refresh()
