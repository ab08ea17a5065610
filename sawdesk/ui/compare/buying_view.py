"""Which logs to buy: yield and margin against diameter, and the pattern of any one log."""

from __future__ import annotations

from functools import partial

from sawdesk.drawing.sheets.pattern_sheet import PatternSheet
from sawdesk.drawing.sheets.report import Element, Heading, Report
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.files.result_table import ResultTable, figure_columns, figure_values, size_column
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.planning.studies.diameters import LogSeries, sweep
from sawdesk.planning.studies.figures import Figures, Solved
from sawdesk.ui.compare.chart import Chart
from sawdesk.ui.compare.fields import DiameterRange, SizeField, button, chooser
from sawdesk.ui.compare.pattern_panel import PatternPanel, ask_pattern
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.diagram.words import log_size
from sawdesk.ui.document import Document
from sawdesk.ui.output.print_dialog import PrintDialog
from sawdesk.ui.results import Results

# Paper lists round diameters, so many steps apart. The spreadsheet has every step.
_METRIC_STRIDES, _INCH_STRIDES = (1, 2, 5, 10, 20, 50, 100, 200), (1, 2, 4, 8, 16, 32, 64, 128, 256)
_MOST_PRINTED_ROWS = 15


def series_note(series: LogSeries) -> str:
    return tr(
        "Logs are {length} long. Their bark, shape and cost by volume follow the nearest of today’s classes.",
        length=series.job.units.length(series.classes[0].length_mm),
    )


class BuyingView(StudyView):
    _series: LogSeries
    _diameters: list[float]

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[float, Figures] = self.new_study()
        self._pattern: Study[LogClass, Solved] = self.new_study(counted=False)
        self._odd_log: LogClass | None = None
        self.range, self.diameter = DiameterRange(document), SizeField(tr("Show one log of"))
        self.margin = chooser(self.refresh, tr("Margin by volume of log"), tr("Margin for a log"))
        self.range.changed.connect(self.refresh)
        self.diameter.changed.connect(self.refresh)
        self.controls.addWidget(self.range)
        self.controls.addWidget(self.margin)
        self.controls.addStretch()
        self.chart, self.panel = Chart(question), PatternPanel()
        self.chart.picked.connect(self._pick)
        self.print_button = button(tr("Print this pattern…"), self._print_pattern)
        self.panel.column.addWidget(self.print_button)
        self.panel.stand_beside(self.chart, self.body, self.diameter.with_name())

    def forget_entries(self) -> None:
        self.range.set_span(None, None)
        self.diameter.set_size(None)

    def ask(self) -> None:
        self.margin.setVisible(self.priced)
        self.range.setEnabled(bool(self.job.logs))
        self.require_wood()
        series = self._series = self.range.series(self.job, self.log)
        self._diameters = series.steps(*self.range.span(self.job.units, series.buying_range()))
        self.study.ask((self.job, series.classes), self._diameters, partial(sweep, series))
        try:
            diameter = self.diameter.size_mm(self.job.units, self.log.diameter_mm)
            series.check_diameter(diameter)
            self._odd_log = series.log_at(diameter)
            ask_pattern(self._pattern, self.job, self._odd_log)
        except UserError as error:
            self._odd_log = None
            self._pattern.drop()
            self.panel.show_message("", str(error))

    def draw(self) -> None:
        log, solved = self._odd_log, self._solved()
        self.chart.show_chart(self._chart(), None if log is None else log.diameter_mm)
        if log is not None:
            self.panel.show_pattern(log_size(self.job, log), self.job, log, solved)
        self.print_button.setEnabled(solved is not None and bool(solved.pattern.blocks))

    def answer(self) -> str:
        found, columns, size = self.study.found, figure_columns(self.job), self.job.units.size
        best = max(self._diameters, key=lambda diameter: found[diameter].yield_percent)
        if not found[best].yield_percent:
            return tr("No piece fits any log in this range.")
        highest = columns["yield_percent"].text(found[best].yield_percent)
        answer = tr("The yield is highest at {diameter}: {percent}.", diameter=size(best), percent=highest)
        if not self.priced:
            return answer
        margins = {diameter: getattr(found[diameter], self._margin) for diameter in self._diameters}
        best, column = max(margins, key=margins.__getitem__), columns[self._margin]
        return f"{answer} " + tr(
            "{figure} is highest at {diameter}: {amount}.",
            figure=column.heading,
            diameter=size(best),
            amount=column.text(margins[best]),
        )

    def notes(self) -> list[str]:
        return [tr("Dashed lines are today’s classes."), series_note(self._series)]

    def tables(self) -> list[ResultTable]:
        return [self._table(self._diameters)]

    def elements(self) -> list[Element]:
        diameters = self._diameters
        strides = _INCH_STRIDES if self.job.units.inches else _METRIC_STRIDES
        stride = next(steps for steps in strides if len(diameters) <= steps * _MOST_PRINTED_ROWS)
        grid = {size for size in diameters if round(size / self._series.step_mm, 3) % stride == 0}
        printed = [size for size in diameters if size in grid or size in self._series.diameters] or diameters
        return [
            self._chart().picture(),
            Heading(tr("Some of the diameters")),
            table_element(self._table(printed)),
        ]

    @property
    def _margin(self) -> str:
        return "margin" if self.margin.currentIndex() else "margin_per_m3"

    def _solved(self) -> Solved | None:
        return None if self._odd_log is None else self._pattern.found.get(self._odd_log)

    def _table(self, diameters: list[float]) -> ResultTable:
        figures = figure_columns(self.job)
        rows = [[size, *figure_values(self.study.found.get(size), figures)] for size in diameters]
        return ResultTable(tr("Diameters"), [size_column(tr("Diameter"), self.job), *figures.values()], rows)

    def _chart(self) -> ChartData:
        table = self._table(self._diameters)
        places = (
            place
            for place, name in enumerate(figure_columns(self.job), 1)
            if name in ("yield_percent", self._margin)
        )
        plots = [Plot(table.columns[place], (place,)) for place in places]
        marks = {log.diameter_mm: log.name for log in self._series.classes}
        return ChartData(table, plots, (self._diameters[0], self._diameters[-1]), marks)

    def _pick(self, diameter_mm: float) -> None:
        self.diameter.set_size(diameter_mm)
        self.refresh()

    def _print_pattern(self) -> None:
        if (solved := self._solved()) is not None:
            heading = tr("One log of {diameter}", diameter=self.job.units.size(solved.log.diameter_mm))
            report = Report(heading, [PatternSheet(*solved[:3], heading=heading)])
            PrintDialog(self.window(), self.document, self.results, report).open()
