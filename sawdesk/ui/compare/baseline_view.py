"""Is this better than before: the job beside its pinned baseline."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from statistics import fmean

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from sawdesk.drawing.sheets.report import Element, Heading, Paragraph
from sawdesk.drawing.sheets.result_elements import diagram_row, table_element
from sawdesk.drawing.sheets.study_order import order_sentence, order_table
from sawdesk.files.result_table import Column, ResultTable, Value, difference, money_column, percent_column
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.plan import Plan
from sawdesk.planning.order.saved import has_order
from sawdesk.planning.studies.baseline import changes, go_back, paired_classes, pin, solve_classes
from sawdesk.planning.studies.figures import Solved
from sawdesk.sawing.control import Control
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.compare.fields import button, label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.compare.pattern_panel import PatternPanel
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.variants_panel import VariantsPanel
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

_SHOWN_CLASSES = 6
_LEAST_PANEL_HEIGHT = 200
_ORDER = "order"


class _Side:
    """The classes and the order of one of the two jobs."""

    job: Job

    def __init__(self, view: StudyView) -> None:
        self.classes: Study[LogClass, Solved] = view.new_study()
        self.order: Study[str, Plan] = view.new_study()

    @property
    def plan(self) -> Plan | None:
        return self.order.found.get(_ORDER)

    def ask(self, job: Job, logs: list[LogClass], known: dict[str, Pattern], *, ordered: bool) -> None:
        def plan(keys: list[str], control: Control) -> Iterator[dict[str, Plan]]:
            from sawdesk.planning.order.planner import plan_order

            yield {_ORDER: plan_order(replace(job, plan_aim="order"), control)}

        self.job = job
        self.classes.ask(job, logs, partial(solve_classes, job, known))
        self.order.ask(job, [_ORDER] if ordered else [], plan)

    def solved(self, log: LogClass | None) -> Solved | None:
        return None if log is None else self.classes.found.get(log)

    def figures(self, log: LogClass | None) -> tuple[float | None, float | None]:
        """The yield and the margin."""
        if (solved := self.solved(log)) is None:
            return None, None
        return solved.figures.yield_percent, solved.figures.margin if has_prices(self.job) else None


class BaselineView(StudyView):
    keeps_setups = True
    _pairs: list[tuple[LogClass | None, LogClass | None]]
    _changes: list[str]
    _ordered: bool

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self._before, self._changed = _Side(self), _Side(self)
        self._now = self._changed
        # The row that was clicked, which may be of a class that the job no longer has.
        self._clicked: tuple[int, str | None] = 0, None
        self.pin_button = button(tr("Pin the job as the baseline"), self._pin)
        self.back_button = button(tr("Go back to the baseline"), self._go_back)
        self.unpin_button = button(tr("Unpin"), self._unpin)
        for control in (self.pin_button, self.back_button, self.unpin_button):
            self.controls.addWidget(control)
        self.controls.addStretch()
        self.table, self.order_line = FigureTable(question), label()
        self.table.picked.connect(self._pick)
        self.panels, self.variants = (PatternPanel(), PatternPanel()), VariantsPanel(document)
        pictures = QHBoxLayout()
        for panel in self.panels:
            panel.setMinimumHeight(_LEAST_PANEL_HEIGHT)
            pictures.addWidget(panel, 1)
        column = QVBoxLayout(self.body)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table)
        column.addWidget(self.order_line)
        column.addLayout(pictures, 1)
        self.beside.addWidget(self.variants)

    def ask(self) -> None:
        job, pinned = self.job, self.document.job.baseline
        self._changes = [] if pinned is None else changes(pinned, job)
        self.variants.show_variants()
        self.pin_button.setEnabled(pinned is None or bool(self._changes))
        self.back_button.setEnabled(bool(self._changes))
        self.unpin_button.setEnabled(pinned is not None)
        if pinned is None:
            raise UserError(
                tr(
                    "Pin the job as it is now, then change a piece, a log or the saw. "
                    "This page then shows what the change is worth."
                )
            )
        if not pinned.logs:
            self.require_wood()
        # Both sides are written in today's unit and currency.
        before = replace(pinned.inputs(), name="", mill="", unit=job.units.unit, currency=job.currency)
        self._pairs = list(paired_classes(before, job))
        self._ordered = has_order(before) and has_order(job)
        known = self._known_patterns()
        self._before.ask(before, list(before.logs), {} if self._changes else known, ordered=self._ordered)
        self._changed.ask(
            job, list(job.logs) if self._changes else [], known, ordered=self._ordered and bool(self._changes)
        )
        self._now = self._changed if self._changes else self._before

    def draw(self) -> None:
        row = self._row()
        self.table.show_table(self._class_table(), (row, 0))
        self.table.setFixedHeight(self.table.height_for(min(len(self._pairs), _SHOWN_CLASSES)))
        self.order_line.setText(self._order_text())
        for panel, (caption, side, log) in zip(self.panels, self._sides(row), strict=True):
            if log is None:
                panel.show_message(caption, tr("It has no such class."))
            else:
                panel.show_pattern(caption, side.job, log, side.solved(log))

    def answer(self) -> str:
        if not self._changes:
            return tr("The job is the same as its baseline. Change something to see what it is worth.")
        table = self._class_table()
        means = [
            column.text(fmean(values))
            for place, column in enumerate(table.columns)
            if column.signed
            and (values := [float(value) for row in table.rows if (value := row[place]) is not None])
        ]
        if not means:
            return tr("The job and its baseline have no log class in common.")
        if len(means) == 1:
            return tr("On average over the classes, the yield changes by {points}.", points=means[0])
        return tr(
            "On average over the classes, the yield changes by {points} and a log’s margin by {amount}.",
            points=means[0],
            amount=means[1],
        )

    def notes(self) -> list[str]:
        return (
            [tr("Changed since the baseline: {changes}.", changes=", ".join(self._changes))]
            if self._changes
            else []
        )

    def tables(self) -> list[ResultTable]:
        order = order_table(self.job, self._before.plan, self._now.plan)
        return [self._class_table(), order] if self._ordered else [self._class_table()]

    def elements(self) -> list[Element]:
        table, row = self._class_table(), self._row()
        pictures = [
            (caption, solved) for caption, side, log in self._sides(row) if (solved := side.solved(log))
        ]
        return [
            Heading(table.title),
            table_element(table),
            Paragraph(self._order_text()),
            diagram_row(pictures, 2, 290),
        ]

    def _known_patterns(self) -> dict[str, Pattern]:
        final = (name for name in self.job.log_by_name if self.results.is_final(name))
        return {name: pattern for name in final if (pattern := self.results.pattern(name)) is not None}

    def _row(self) -> int:
        row, selected = self._clicked
        if selected == self.document.selected_log and row < len(self._pairs) and self._pairs[row][1] is None:
            return row
        names = (now and now.name for _, now in self._pairs)
        return next((row for row, name in enumerate(names) if name == self.document.selected_log), 0)

    def _sides(self, row: int) -> list[tuple[str, _Side, LogClass | None]]:
        before, now = self._pairs[row]
        return [
            (tr("Before") + (f"  ·  {before.name}" if before else ""), self._before, before),
            (tr("Now") + (f"  ·  {now.name}" if now else ""), self._now, now),
        ]

    def _class_table(self) -> ResultTable:
        columns = [
            Column(tr("Log class")),
            percent_column(tr("Yield before")),
            percent_column(tr("Yield now")),
        ]
        columns.append(columns[-1].change(tr("Change")))
        if self.priced or has_prices(self._before.job):
            columns += [money_column(tr("Margin before"), self.job), money_column(tr("Margin now"), self.job)]
            columns.append(columns[-1].change(tr("Change")))
        rows = []
        for before, now in self._pairs:
            row: list[Value] = [next(log.name for log in (now, before) if log)]
            for old, new in zip(self._before.figures(before), self._now.figures(now), strict=True):
                row += [old, new, difference(old, new)]
            rows.append(row[: len(columns)])
        return ResultTable(tr("Log classes"), columns, rows)

    def _order_text(self) -> str:
        if not self._ordered:
            return tr("The cost of the order is compared when both the job and its baseline have quantities.")
        return order_sentence(self.job, self._before.plan, self._now.plan)

    def _pick(self, row: int) -> None:
        if (now := self._pairs[row][1]) is not None:
            self.document.select_log(now.name)
        self._clicked = row, self.document.selected_log
        self.refresh()

    def _pin(self) -> None:
        self.document.edit(pin(self.document.job), tr("Pin a baseline"))

    def _go_back(self) -> None:
        job = self.document.job
        if job.baseline is not None:
            self.document.edit(go_back(job, job.baseline), tr("Go back to the baseline"))

    def _unpin(self) -> None:
        self.document.edit(replace(self.document.job, baseline=None), tr("Unpin the baseline"))
