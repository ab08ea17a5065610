"""Which method: the selected class sawn in every way, side by side."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QSizePolicy

from sawdesk.drawing.legend import piece_colour, piece_letter
from sawdesk.drawing.sheets.report import Element, Heading
from sawdesk.drawing.sheets.result_elements import diagram_row, table_element
from sawdesk.files.result_table import (
    Column,
    ResultTable,
    Value,
    count_column,
    figure_columns,
    figure_values,
    percent_column,
    points_column,
)
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw
from sawdesk.model.units import money, percent
from sawdesk.planning.studies.figures import Solved
from sawdesk.planning.studies.methods import MethodResult, compare_methods, every_method, method_title
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.compare.fields import LogChooser, button, named
from sawdesk.ui.compare.pattern_panel import PatternPanel, in_a_row
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

_ACROSS = 4
_LEAST_HEIGHT = 420


class MethodCard(PatternPanel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._saw = document, document.job.saw
        self.adopt_button = button("", self._adopt)
        self.column.addWidget(self.adopt_button)

    def show_method(self, job: Job, log: LogClass, saw: Saw, result: MethodResult | None) -> None:
        self._saw, in_use = saw, saw == job.saw
        solved, words = (None, None) if result is None else (result.solved, _words(result))
        self.show_pattern(method_title(saw), replace(job, saw=saw), log, solved, words)
        self.adopt_button.setText(tr("In use") if in_use else tr("Use this method"))
        self.adopt_button.setEnabled(not in_use)
        self.marked = in_use
        self.update()

    def _adopt(self) -> None:
        job = self._document.job
        saw = replace(job.saw, method=self._saw.method, optimizer=self._saw.optimizer)
        self._document.edit(replace(job, saw=saw), tr("Change the method"))


def _words(result: MethodResult) -> tuple[str, str] | None:
    job, _, pattern, figures = result.solved
    if not pattern.blocks:
        return None
    first = [tr("Yield {percent}", percent=percent(figures.yield_percent))]
    if job.by_profit:
        first.append(tr("Profit {amount}", amount=money(figures.worth, job.currency)))
    elif has_prices(job):
        first.append(tr("Value {amount}", amount=money(figures.board_value, job.currency)))
    effort = in_a_row([tr("Cuts: {count}", count=result.cuts), tr("Turns: {count}", count=result.turns)])
    share = tr("Quartersawn: {percent}", percent=percent(result.quartersawn_percent, 0))
    return in_a_row(first), f"{effort}\n{share}"


class PieceKey(QListWidget):
    """The colour and letter of each piece that the patterns hold."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Pieces"))
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setSpacing(1)
        self.viewport().setAutoFillBackground(False)

    def show_pieces(self, job: Job, patterns: list[Pattern]) -> None:
        used = {name for pattern in patterns for name in pattern.counts()}
        self.clear()
        for name in filter(used.__contains__, job.piece_by_name):
            item = QListWidgetItem(f"{piece_letter(job, name)}:  {name}", self)
            item.setData(Qt.ItemDataRole.DecorationRole, piece_colour(job, name))


class MethodView(StudyView):
    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[Saw, MethodResult] = self.new_study()
        self.log_chooser = LogChooser(document)
        self.controls.addWidget(named(tr("Log class"), self.log_chooser))
        self.controls.addStretch()
        self.cards = [MethodCard(document) for _ in (*METHODS, *THREE_PHASE_METHODS)]
        self.body.setMinimumHeight(_LEAST_HEIGHT)
        grid = QGridLayout(self.body)
        grid.setContentsMargins(0, 0, 0, 0)
        self.key = PieceKey()
        for place, card in enumerate([*self.cards, self.key]):
            row, column = divmod(place, _ACROSS)
            grid.addWidget(card, row, column)
            grid.setRowStretch(row, 1)
            grid.setColumnStretch(column, 1)

    def ask(self) -> None:
        self.require_wood()
        saws = every_method(self.job.saw)
        # Adopting a method changes none of the answers.
        job = replace(self.job, saw=saws[0])
        self.study.ask((job, self.log), saws, partial(compare_methods, job, self.log))

    def draw(self) -> None:
        saws = every_method(self.job.saw)
        for place, card in enumerate(self.cards):
            card.setVisible(place < len(saws))
        for card, saw in zip(self.cards, saws, strict=False):
            card.show_method(self.job, self.log, saw, self.study.found.get(saw))
        self.key.show_pieces(self.job, [result.solved.pattern for result in self.study.found.values()])

    def answer(self) -> str:
        found, today = self.study.found, self.study.found[self.job.saw].solved
        best = max((found[saw].solved for saw in every_method(self.job.saw)), key=_rounded_worth)
        if not best.pattern.blocks:
            return tr("No method gets a board from {log}.", log=quoted(self.log.name))
        log, method = quoted(self.log.name), method_title(best.job.saw)
        ties = _rounded_worth(best) <= _rounded_worth(today)
        if self.job.by_value:
            if ties and self.job.by_profit:
                return tr("No method gets more profit from {log} than the one in use.", log=log)
            if ties:
                return tr("No method gets more value from {log} than the one in use.", log=log)
            gain = money(best.figures.worth - today.figures.worth, self.job.currency)
        else:
            if ties:
                return tr("No method gets a higher yield from {log} than the one in use.", log=log)
            gain = points_column("").text(best.figures.yield_percent - today.figures.yield_percent)
        return tr(
            "“{method}” gets the most from {log}: {gain} more than the method in use.",
            method=method,
            log=log,
            gain=gain,
        )

    def notes(self) -> list[str]:
        notes = [tr("Figures are for one whole log. The quarter methods show one of its four quarters.")]
        if self.job.saw.beyond_three_phase:
            notes.append(tr("Three-phase is left out, as it cannot keep to this saw’s limits."))
        elif not self.log.is_cylinder:
            notes.append(tr("Three-phase uses only the largest cylinder inside this log."))
        return notes

    def tables(self) -> list[ResultTable]:
        figures = figure_columns(self.job)
        for name in ("log_cost", "margin_per_m3"):
            figures.pop(name, None)
        effort = [
            count_column(tr("Cuts")),
            count_column(tr("Turns")),
            percent_column(tr("Quartersawn share")),
        ]
        rows: list[list[Value]] = []
        for saw in every_method(self.job.saw):
            if (result := self.study.found.get(saw)) is not None:
                values = figure_values(result.solved.figures, figures)
                rows.append(
                    [method_title(saw), *values, result.cuts, result.turns, result.quartersawn_percent]
                )
        title = tr("Log class {name}", name=self.log.name)
        return [ResultTable(title, [Column(tr("Method")), *figures.values(), *effort], rows)]

    def elements(self) -> list[Element]:
        (table,) = self.tables()
        results = (self.study.found.get(saw) for saw in every_method(self.job.saw))
        pictures = [(method_title(each.solved.job.saw), each.solved) for each in results if each]
        starts = range(0, len(pictures), _ACROSS)
        rows = (diagram_row(pictures[start : start + _ACROSS], _ACROSS, 195) for start in starts)
        return [Heading(table.title), table_element(table), *rows]


def _rounded_worth(solved: Solved) -> float:
    """Methods that find the same boards tie, and the simpler comes first."""
    return round(solved.figures.worth, 9)
