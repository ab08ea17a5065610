"""Where to sort: proposed class boundaries, and what they gain over today's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, QTimer
from PySide6.QtWidgets import QCheckBox, QPlainTextEdit, QSpinBox, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.report import Element, Heading
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.files.result_table import (
    ResultTable,
    Value,
    count_column,
    percent_column,
    signed,
    size_column,
    worth_column,
)
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.units import fixed, percent
from sawdesk.planning.studies.diameters import LogSeries, sweep
from sawdesk.planning.studies.figures import Figures
from sawdesk.planning.studies.sorting import (
    Counts,
    Proposal,
    Sorting,
    adopt,
    counts_in_range,
    counts_of_tally,
    needed_first,
    propose,
    read_counts,
)
from sawdesk.sawing.control import Control
from sawdesk.ui.compare.buying_view import series_note
from sawdesk.ui.compare.chart import Chart
from sawdesk.ui.compare.fields import DiameterRange, button, label, named, quiet_label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import show_error
from sawdesk.ui.results import Results

_MOST_BINS = 50
_SHOWN_BINS = 7
_TYPING_PAUSE_MS = 600


class SortingView(StudyView):
    _series: LogSeries
    _tally: Counts
    _counted: Counts
    _needed: set[float]

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[float, Figures] = self.new_study()
        # Proposals are filed under the number of solved diameters that they had to choose from.
        self._proposals: Study[int, Proposal] = self.new_study(counted=False)
        self._bins_chosen, self._counts_units = False, self.job.units
        self.range, self.bins = DiameterRange(document), QSpinBox(minimum=1, maximum=_MOST_BINS)
        self.range.changed.connect(self.refresh)
        self.bins.setKeyboardTracking(False)
        self.bins.valueChanged.connect(self._choose_bins)
        self.controls.addWidget(self.range)
        self.controls.addWidget(named(tr("Number of classes"), self.bins))
        self.controls.addStretch()
        self.chart, self.table = Chart(question, pickable=False), FigureTable(tr("Proposed classes"))
        self.table.setSelectionMode(FigureTable.SelectionMode.NoSelection)
        column = QVBoxLayout(self.body)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.chart, 1)
        column.addWidget(self.table)
        self.beside.addWidget(self._counts_panel())

    @property
    def busy(self) -> bool:
        return super().busy or self._typing.isActive()

    @property
    def complete(self) -> bool:
        return super().complete and len(self.study.found) in self._proposals.found

    @property
    def proposal(self) -> Proposal | None:
        found = self._proposals.found
        return found[max(found)] if found else None

    def forget_entries(self) -> None:
        self.range.set_span(None, None)
        self.counts.clear()
        self.from_tally.setChecked(True)
        self._bins_chosen = False

    def ask(self) -> None:
        self._typing.stop()
        self.adopt_button.setEnabled(False)
        self.range.setEnabled(bool(self.job.logs))
        self.from_tally.setVisible(bool(self.document.job.tally))
        from_tally = self._takes_tally()
        self.counts.setEnabled(not from_tally)
        self.require_wood()
        series = self._series = self.range.series(self.job, self.log)
        if not self._bins_chosen:
            with QSignalBlocker(self.bins):
                self.bins.setValue(max(len(series.classes), 2))
        self._keep_counts_in_their_unit()
        if from_tally:
            counted = self._counted = counts_of_tally(self.document.job.tally, series)
        else:
            counted = self._counted = read_counts(self.counts.toPlainText(), series)
        span = self.range.span(
            self.job.units, (min(counted), max(counted)) if counted else series.sorted_range()
        )
        self._tally = counts_in_range(series, counted, *span)
        self._needed = needed_first(series, self._tally)
        self.study.ask(
            (self.job, series.classes), sorted({*self._tally, *self._needed}), partial(sweep, series)
        )

    def follow_up(self) -> None:
        series, tally, solved, bins = self._series, self._tally, dict(self.study.found), self.bins.value()

        def solve(counts: list[int], control: Control) -> Iterator[dict[int, Proposal]]:
            yield {len(solved): propose(series, tally, solved, bins)}

        wanted = [len(solved)] if self._needed <= solved.keys() else []
        self._proposals.ask((self.job, series.classes, tally, bins), wanted, solve)

    def draw(self) -> None:
        proposal = self.proposal
        self.chart.show_chart(self._chart())
        self.table.show_table(self._bin_table(tr("Proposed classes"), proposal and proposal.proposed))
        self.table.setFixedHeight(self.table.height_for(min(self.bins.value(), _SHOWN_BINS)))
        settled = not self.study.busy and not self._proposals.missing
        self.adopt_button.setEnabled(settled and proposal is not None and self._is_new(proposal))

    def answer(self) -> str:
        assert self.proposal is not None
        proposed, today = self.proposal
        if not proposed.yield_percent:
            return tr("No piece fits any log in this range.")
        if not self._is_new(self.proposal):
            return tr("Today’s classes are already the best for these logs.")
        yields = {"before": percent(today.yield_percent), "after": percent(proposed.yield_percent)}
        gain = worth_column("", self.job).change("").text((proposed.worth - today.worth) / proposed.count)
        if today.worth > 0:
            gain += f" ({signed(100 * (proposed.worth / today.worth - 1), percent)})"
        if self.job.by_profit:
            return tr(
                "Against today’s classes: {gain} of profit for a log, and a yield of {after}, not {before}.",
                gain=gain,
                **yields,
            )
        return tr(
            "Against today’s classes: {gain} of boards for a log, and a yield of {after}, not {before}.",
            gain=gain,
            **yields,
        )

    def notes(self) -> list[str]:
        notes = [tr("Each class is sawn to the pattern of its smallest log."), series_note(self._series)]
        if not self._counted:
            notes.append(tr("Every diameter counts as equally common."))
        elif self._takes_tally():
            count = fixed(sum(self._counted.values()), 0)
            notes.append(tr("The diameters are those of {count} logs of the tally.", count=count))
        if outside := sum(self._counted.values()) - sum(self._tally.values()) * bool(self._counted):
            notes.append(tr("Counted logs outside the range, left out: {count}.", count=fixed(outside, 0)))
        if (proposal := self.proposal) is not None:
            if proposal.today.unsawn:
                notes.append(tr("Logs below today’s smallest class count as giving nothing today."))
            if self.complete and len(proposal.proposed.bins) < self.bins.value():
                notes.append(tr("More classes than these would gain nothing."))
        return notes

    def tables(self) -> list[ResultTable]:
        proposal = self.proposal
        return [
            self._bin_table(tr("Proposed classes"), proposal and proposal.proposed),
            self._bin_table(tr("Today’s classes"), proposal and proposal.today),
            self._chart().table,
        ]

    def elements(self) -> list[Element]:
        proposed, today, _ = self.tables()
        picture = self._chart().picture()
        return [
            Heading(proposed.title),
            table_element(proposed),
            picture,
            Heading(today.title),
            table_element(today),
        ]

    def _takes_tally(self) -> bool:
        return bool(self.document.job.tally) and self.from_tally.isChecked()

    def _counts_panel(self) -> QWidget:
        self.from_tally = QCheckBox(tr("From the tally"))
        self.from_tally.setChecked(True)
        self.from_tally.clicked.connect(self.refresh)
        self.counts = QPlainTextEdit(tabChangesFocus=True)
        self.counts.setAccessibleName(tr("Log counts"))
        self.counts.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._typing.timeout.connect(self.refresh)
        self.counts.textChanged.connect(self._type_counts)
        self.adopt_button = button(
            tr("Use these classes"),
            self._adopt,
            tr("They take the place of today’s classes in this range, whose stock is shared out among them."),
        )
        panel = QWidget()
        panel.setFixedWidth(max(190, self.adopt_button.sizeHint().width()))
        column = QVBoxLayout(panel)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(label(tr("Log counts"), bold=True))
        column.addWidget(self.from_tally)
        column.addWidget(
            quiet_label(tr("Optional. On each line, type or paste a diameter and how many logs have it."))
        )
        column.addWidget(self.counts, 1)
        column.addWidget(self.adopt_button)
        return panel

    def _is_new(self, proposal: Proposal) -> bool:
        """Whether the proposal is worth adopting: it gains something, or it needs fewer classes."""
        proposed, today = proposal
        gains = proposed.worth > today.worth + 1e-9 * abs(today.worth)
        return bool(proposed.yield_percent) and (gains or len(proposed.bins) < len(today.bins))

    def _worth_heading(self) -> str:
        if self.job.by_profit:
            return tr("Profit from a log")
        return tr("Value from a log") if self.job.by_value else tr("Boards from a log")

    def _bin_table(self, title: str, sorting: Sorting | None) -> ResultTable:
        columns = [
            size_column(tr("From"), self.job),
            size_column(tr("Largest log"), self.job),
            count_column(tr("Logs")) if self._counted else percent_column(tr("Share of logs")),
            percent_column(tr("Yield")),
            worth_column(self._worth_heading(), self.job),
        ]
        scale = 1 if self._counted else 100 / len(self._tally)
        rows = [
            [bin.log.diameter_mm, bin.largest_mm, scale * bin.count, bin.yield_percent, bin.figures.worth]
            for bin in (sorting.bins if sorting else ())
        ]
        return ResultTable(title, columns, rows)

    def _chart(self) -> ChartData:
        def gives(sorting: Sorting, diameter: float) -> float:
            bin = sorting.bin_of(diameter)
            return 0 if bin is None else bin.figures.worth

        proposal, found = self.proposal, self.study.found
        span = min(self._tally), max(self._tally)
        todays = (size for size in self._series.diameters if span[0] < size < span[1])
        rows: list[list[Value]] = [
            [
                diameter,
                *((gives(sorting, diameter) for sorting in proposal) if proposal else (None, None)),
                found[diameter].worth if diameter in found else None,
            ]
            for diameter in sorted({*self._tally, *todays})
        ]
        names = tr("Proposed classes"), tr("Today’s classes"), tr("Each log to its own pattern")
        columns = [size_column(tr("Diameter"), self.job), *(worth_column(name, self.job) for name in names)]
        plot = Plot(worth_column(self._worth_heading(), self.job), (1, 2, 3), stairs=(1, 2))
        return ChartData(ResultTable(tr("Diameters"), columns, rows), [plot], span, {})

    def _keep_counts_in_their_unit(self) -> None:
        """When the job's unit is switched, bare diameters get the unit that they were typed in."""
        units, self._counts_units = self._counts_units, self.job.units
        if units != self.job.units:
            with suppress(UserError), QSignalBlocker(self.counts):
                series = LogSeries(replace(self.job, unit=units.unit), self.log)
                counted = read_counts(self.counts.toPlainText(), series).items()
                self.counts.setPlainText(
                    "\n".join(
                        f"{units.size_number(size)} {units.size_unit}  {count}" for size, count in counted
                    )
                )

    def _type_counts(self) -> None:
        self._counts_units = self.document.job.units
        self.adopt_button.setEnabled(False)
        self._typing.start()

    def _choose_bins(self) -> None:
        self._bins_chosen = True
        self.refresh()

    def _adopt(self) -> None:
        assert self.proposal is not None
        try:
            logs = adopt(self._series, self._tally, self.proposal.proposed).logs
        except UserError as error:
            show_error(self, str(error))
            return
        # The question stays as it was asked, though the classes that it was drawn from change.
        if not self._counted:
            self.range.set_span(min(self._tally), max(self._tally))
        self._bins_chosen = True
        setups = {(log.diameter_mm, log.length_mm): log.setup for log in self.document.job.logs if log.setup}
        logs = tuple(replace(log, setup=setups.get((log.diameter_mm, log.length_mm))) for log in logs)
        self.document.edit(replace(self.document.job, logs=logs), tr("Adopt the proposed classes"))
