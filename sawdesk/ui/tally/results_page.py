"""What each class gives with one set-up: the figures, a dot for each log, and that log's diagram."""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.tally_report import by_diameter, spread_chart
from sawdesk.files.result_table import ResultTable
from sawdesk.files.tally_tables import balance_table, board_table, class_table, way_table
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.planning.studies.figures import Solved, figures
from sawdesk.planning.tally import wording
from sawdesk.planning.tally.outlook import Outlook
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.compare.fields import label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.compare.pattern_panel import PatternPanel
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import PROBLEM_INK
from sawdesk.ui.results import Results
from sawdesk.ui.tally.charts import Scatter
from sawdesk.ui.tally.setup_bar import ClassEditing, ClassSetupBar
from sawdesk.ui.tally.simulating import Simulating

_SHOWN_CLASSES = 5
_NO_TABLE = ResultTable("", (), ())


class ResultsPage(QWidget):
    """The class is the one that is selected for the whole window."""

    def __init__(self, document: Document, results: Results, simulating: Simulating) -> None:
        super().__init__()
        self._document, self._simulating = document, simulating
        self._outlook: Outlook | None = None
        self._order: list[int] = []
        self._picked_log = ""
        self._plotted: dict[Scatter, object] = {}
        self.classes, self.ways = FigureTable(tr("Classes")), FigureTable(tr("Set-ups compared"))
        self.boards, self.balance = FigureTable(tr("Boards")), FigureTable(tr("Wood balance"))
        self.yields, self.values = Scatter(tr("Yield")), Scatter(tr("Value"))
        self.editing, self.headline = ClassEditing(document, results, simulating, self), label()
        self.setup_bar = ClassSetupBar(self.editing)
        self.panel, self.details = PatternPanel(), QTabWidget()
        self._lay_out()
        self.classes.picked.connect(self._pick_class)
        self.ways.picked.connect(self._show_log)
        self.details.currentChanged.connect(self._plot)
        for scatter in (self.yields, self.values):
            scatter.row_picked.connect(self._pick_log)
        self.setFocusProxy(self.classes)

    def draw(self) -> None:
        job, name = self._simulating.job, self._document.selected_log or ""
        outlooks = self._simulating.outlooks
        before, outlook = self._outlook, outlooks.get(name)
        self._outlook = outlook
        table = class_table(job, outlooks)
        self.classes.show_table(table, (list(job.log_by_name).index(name), 0))
        self.classes.setFixedHeight(self.classes.height_for(min(len(table.rows), _SHOWN_CLASSES)))
        self.setup_bar.setVisible(self.editing.editable)
        ways = way_table(job, outlook) if outlook else _NO_TABLE
        way = min(max(self.ways.currentIndex().row(), 0), len(ways.rows) - 1)
        self.ways.show_table(ways, (way, 0) if outlook else None)
        self.ways.setFixedHeight(self.ways.height_for(3 if job.log_by_name[name].setup else 2))
        self.boards.show_table(board_table(job, outlook) if outlook else _NO_TABLE)
        self.balance.show_table(balance_table(job, outlook) if outlook else _NO_TABLE)
        self.details.setTabVisible(self.details.indexOf(self.values), has_prices(job))
        if (before and before.run) is not (outlook and outlook.run):
            self._order = by_diameter(outlook) if outlook else []
        self._write_headline()
        self._plot()
        self._show_log()

    def _lay_out(self) -> None:
        for view in (self.yields, self.values, self.boards, self.balance):
            self.details.addTab(view, view.accessibleName())
        self.details.setDocumentMode(True)
        lower = QWidget()
        self.panel.stand_beside(self.details, lower)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(5)
        for widget in (self.classes, self.setup_bar, self.ways, self.headline):
            column.addWidget(widget)
        column.addWidget(lower, 1)

    def _write_headline(self) -> None:
        fault = self._simulating.faults.get(self._document.selected_log or "", "")
        spread = wording.spread(self._simulating.job, self._outlook) if self._outlook else ""
        self.headline.setText(fault or spread)
        self.headline.setStyleSheet(PROBLEM_INK if fault else "")

    def _plot(self) -> None:
        """Only the chart in front: one with many dots takes a while."""
        scatter, job, outlook = self.details.currentWidget(), self._simulating.job, self._outlook
        if not isinstance(scatter, Scatter):
            return
        shown = outlook and outlook.run, job.units, job.currency
        if self._plotted.get(scatter) != shown:
            self._plotted[scatter] = shown
            scatter.show_chart(spread_chart(job, outlook, "yield" if scatter is self.yields else "value"))
        scatter.mark(self._row())

    def _row(self) -> int:
        """The picked log's place among the dots. Until one is picked it is the middle one."""
        logs = self._outlook.run.logs if self._outlook else ()
        named = (row for row, at in enumerate(self._order) if logs[at].name == self._picked_log)
        return next(named, len(self._order) // 2)

    def _pick_class(self, row: int) -> None:
        logs = self._document.job.logs
        if row < len(logs):
            self._document.select_log(logs[row].name)

    def _pick_log(self, row: int) -> None:
        if self._outlook is not None:
            self._picked_log = self._outlook.run.logs[self._order[row]].name
            self._plot()
            self._show_log()

    def _show_log(self) -> None:
        """The picked log, sawn in the way that is selected among those compared."""
        job, outlook = self._simulating.job, self._outlook
        if outlook is None or not self._order:
            self.panel.show_message("", "")
            return
        at, way = self._order[self._row()], self.ways.currentIndex().row()
        log = outlook.run.logs[at]
        pattern: Pattern | None = outlook.run.patterns[at]
        if way == len(self.ways.table.rows) - 1:
            pattern = outlook.own_patterns.get(at)
        elif way == 1:
            pattern = outlook.best.patterns[at] if outlook.best else None
        caption = f"{log.name}: {job.units.setting(log.diameter_mm)} × {job.units.length(log.length_mm)}"
        if pattern is None:
            words = tr("Not among the sampled logs") if outlook.complete else "…"
            self.panel.show_pattern(caption, job, log, None, (words, ""))
        else:
            self.panel.show_pattern(caption, job, log, Solved(job, log, pattern, figures(job, log, pattern)))
