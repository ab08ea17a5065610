"""Which pieces earn their place: a heat map of sets of pieces by log classes."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from operator import attrgetter
from statistics import fmean

from sawdesk.drawing.sheets.report import Element, Heading
from sawdesk.drawing.sheets.result_elements import diagram_row, table_element
from sawdesk.files.result_table import Column, ResultTable, Value, difference, figure_columns
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_SCENARIO_PIECES, quoted
from sawdesk.model.log import LogClass
from sawdesk.planning.studies.figures import Figures, Solved
from sawdesk.planning.studies.scenarios import PieceSet, all_but_one, every_set, set_figures, with_only
from sawdesk.ui.compare.fields import button, chooser, named
from sawdesk.ui.compare.figure_table import FigureTable, Heat
from sawdesk.ui.compare.pattern_panel import PatternPanel, ask_pattern
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

# With more pieces than this the sets are too many to take in, and the view opens on leaving one out.
_FEW_PIECES = 5
# The row's name and the average come before the classes.
_FIRST_CLASS = 2


class PiecesView(StudyView):
    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[PieceSet, list[Figures]] = self.new_study()
        self._pattern: Study[LogClass, Solved] = self.new_study(counted=False)
        self._sets: list[PieceSet] = []
        self._rows: list[PieceSet] = []
        self.forget_entries()
        self.kind = chooser(self._choose_kind, tr("Every set of pieces"), tr("Leaving out each piece"))
        self.measure = chooser(self._choose_measure, tr("Yield"), tr("Margin for a log"))
        self._measure_field = named(tr("Figure"), self.measure)
        self.controls.addWidget(named(tr("Compare"), self.kind))
        self.controls.addWidget(self._measure_field)
        self.controls.addStretch()
        self.heat_map, self.panel = FigureTable(question, cells=True), PatternPanel()
        self.heat_map.picked.connect(self._pick)
        self.adopt_button = button(tr("Saw only these pieces"), self._adopt, tr("Switches the others off."))
        self.panel.column.addWidget(self.adopt_button)
        self.panel.stand_beside(self.heat_map, self.body)

    def forget_entries(self) -> None:
        self._wants_every_set: bool | None = None
        self._wants_margin: bool | None = None
        self._picked: PieceSet = ()
        self._on_average = False

    def ask(self) -> None:
        job, count = self.job, len(self.job.enabled_pieces)
        every = count <= _FEW_PIECES if self._wants_every_set is None else self._wants_every_set
        margin = job.by_value if self._wants_margin is None else self._wants_margin
        self.kind.setCurrentIndex(0 if every and count <= MAX_SCENARIO_PIECES else 1)
        self.kind.setEnabled(count <= MAX_SCENARIO_PIECES)
        self.measure.setCurrentIndex(int(margin and self.priced))
        self._measure_field.setVisible(self.priced)
        self.require_wood()
        self._sets = all_but_one(job) if self._leaves_one_out else every_set(job)
        if self._picked not in self._sets:
            self._picked = self._sets[0]
        self.study.ask(job, self._sets, partial(set_figures, job))
        ask_pattern(self._pattern, with_only(job, self._picked), self.log)

    def follow_up(self) -> None:
        self._rows = self._sets
        if self._leaves_one_out and self.complete:
            self._rows = [
                self._sets[0],
                *sorted(self._sets[1:], key=lambda pieces: round(self._mean(pieces), 9)),
            ]

    def draw(self) -> None:
        table = self._table(self._figure, as_changes=self._leaves_one_out)
        column = _FIRST_CLASS + (-1 if self._on_average else self.job.logs.index(self.log))
        self.heat_map.show_table(table, (self._rows.index(self._picked), column), self._heat(table))
        job, solved = with_only(self.job, self._picked), self._pattern.found.get(self.log)
        self.panel.show_pattern(self._caption(), job, self.log, solved)
        self.adopt_button.setEnabled(0 < len(self._picked) < len(self._sets[0]))

    def answer(self) -> str:
        whole, column = self._sets[0], figure_columns(self.job)[self._figure].change("")
        if not any(each.recovered_m3 for each in self.study.found[whole]):
            return tr("No piece fits any of the logs.")
        if len(whole) == 1:
            return tr("Only one piece is switched on, so there is nothing to weigh it against.")
        changes = {
            name: self._mean(others) - self._mean(whole)
            for name, others in zip(whole, all_but_one(self.job)[1:], strict=True)
        }
        most, least = min(changes, key=changes.__getitem__), max(changes, key=changes.__getitem__)
        if column.text(changes[most]) == column.text(changes[least]):
            return tr(
                "Leaving out any one piece makes the same change: {change}.",
                change=column.text(changes[most]),
            )
        return tr(
            "Left out, {most} is missed most ({most_change} on average) and {least} least ({least_change}).",
            most=quoted(most),
            most_change=column.text(changes[most]),
            least=quoted(least),
            least_change=column.text(changes[least]),
        )

    def notes(self) -> list[str]:
        notes = [tr("The average is over one log of each class.")]
        if self._leaves_one_out:
            notes.insert(
                0, tr("Each row gives the change from sawing all the pieces, the greatest loss first.")
            )
        if len(self._sets[0]) > MAX_SCENARIO_PIECES:
            notes.append(tr("Every set can be compared for up to {limit} pieces.", limit=MAX_SCENARIO_PIECES))
        return notes

    def tables(self) -> list[ResultTable]:
        names = ("yield_percent", "margin") if self.priced else ("yield_percent",)
        forms = (True, False) if self._leaves_one_out else (False,)
        return [self._table(name, as_changes=form) for form in forms for name in names]

    def elements(self) -> list[Element]:
        table = self._table(self._figure, as_changes=self._leaves_one_out)
        elements: list[Element] = [Heading(table.title), table_element(table)]
        if (solved := self._pattern.found.get(self.log)) is not None:
            elements.append(diagram_row([(self._caption(), solved)], 1, 260))
        return elements

    @property
    def _leaves_one_out(self) -> bool:
        return self.kind.currentIndex() == 1

    @property
    def _figure(self) -> str:
        return "margin" if self.measure.currentIndex() else "yield_percent"

    def _mean(self, pieces: PieceSet) -> float:
        return fmean(map(attrgetter(self._figure), self.study.found[pieces]))

    def _name(self, pieces: PieceSet) -> str:
        whole = self._sets[0]
        if pieces == whole:
            return tr("All pieces")
        left_out = set(whole).difference(pieces)
        if self._leaves_one_out or len(left_out) < len(pieces):
            return tr("Without {pieces}", pieces=", ".join(name for name in whole if name in left_out))
        return tr("Only {pieces}", pieces=", ".join(pieces))

    def _caption(self) -> str:
        return f"{self.log.name}  ·  {self._name(self._picked)}"

    def _table(self, figure: str, *, as_changes: bool) -> ResultTable:
        def values(pieces: PieceSet) -> list[float | None]:
            if pieces not in self.study.found:
                return [None] * (len(self.job.logs) + 1)
            by_class = [getattr(each, figure) for each in self.study.found[pieces]]
            return [fmean(by_class), *by_class]

        column, whole = figure_columns(self.job)[figure], values(self._sets[0])
        title = column.heading
        if as_changes:
            column, title = column.change(""), tr("Change: {figure}", figure=title)
        rows: list[list[Value]] = [
            [self._name(pieces), *(map(difference, whole, values(pieces)) if as_changes else values(pieces))]
            for pieces in self._rows
        ]
        headings = (tr("Average"), *self.job.log_by_name)
        return ResultTable(
            title, [Column(tr("Pieces")), *(replace(column, heading=text) for text in headings)], rows
        )

    def _heat(self, table: ResultTable) -> Heat:
        """Changes are tinted by their size. Other figures are tinted by their place within their class."""
        columns = (
            [value for value in column if isinstance(value, int | float)] or [0]
            for column in zip(*table.rows, strict=True)
        )
        spans, changes = [(min(values), max(values)) for values in columns], self._leaves_one_out
        greatest = max(abs(end) for span in spans for end in span)

        def heat(row: int, column: int) -> float:
            value, (low, high) = float(table.rows[row][column] or 0), spans[column]
            # Most losses are small, and most sets lie near the best: those ends get more of the scale.
            if changes:
                return math.copysign(math.sqrt(abs(value) / greatest), value) if greatest > 1e-9 else 0
            return ((value - low) / (high - low)) ** 3 if high - low > 1e-9 else 0

        return heat

    def _choose_kind(self) -> None:
        self._wants_every_set = not self._leaves_one_out
        self.refresh()

    def _choose_measure(self) -> None:
        self._wants_margin = self._figure == "margin"
        self.refresh()

    def _pick(self, row: int, column: int) -> None:
        self._picked, self._on_average = self._rows[row], column < _FIRST_CLASS
        if not self._on_average:
            self.document.select_log(self.job.logs[column - _FIRST_CLASS].name)
        self.refresh()

    def _adopt(self) -> None:
        self.document.edit(with_only(self.document.job, self._picked), tr("Switch pieces off"))
