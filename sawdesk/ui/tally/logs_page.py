"""The tally's table, beside its histogram and the logs that fall in no class."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from sawdesk.files.tally_tables import unsorted_table
from sawdesk.model.language import tr
from sawdesk.model.units import whole
from sawdesk.planning.tally.simulation import piles_of
from sawdesk.planning.tally.yard import histogram, with_fitting_classes, with_stock
from sawdesk.ui.compare.fields import button, label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.document import Document
from sawdesk.ui.tables.panels import TablePanel
from sawdesk.ui.tally.charts import Histogram
from sawdesk.ui.tally.generator_dialog import GeneratorDialog

# The typed cell is painted first.
_REDRAW_MS = 40


def classes_button(document: Document) -> QPushButton:
    text = tr("Make classes that fit the logs")
    return button(text, lambda: document.edit(with_fitting_classes(document.job), text))


class TallyPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "tally", tr("Logs"))
        self.generate_action = self.commands.action(tr("Generate a tally…"), self._generate)
        self.stock_action = self.commands.action(tr("Fill the classes’ stock"), self._fill_stock)
        self.empty_action = self.commands.action(tr("Delete the whole tally"), self._empty)
        self.menu.addActions([self.generate_action, self.stock_action, self.empty_action])
        document.job_changed.connect(self._enable)
        self._enable()

    def share_selection(self) -> None:
        """No other part of the window follows a single log."""

    def show_log(self, name: str) -> None:
        self._follow([at for at, row in enumerate(self.model.rows) if row.record and row.name == name], None)

    def _enable(self) -> None:
        self.stock_action.setEnabled(bool(self.document.job.tally and self.document.job.logs))
        self.empty_action.setEnabled(bool(self.model.rows))

    def _generate(self) -> None:
        self._run(GeneratorDialog(self, self.document))

    def _fill_stock(self) -> None:
        self.document.edit(with_stock(self.document.job), tr("Fill the classes’ stock"))

    def _empty(self) -> None:
        self.model.change(tr("Delete the whole tally"), list)


class LogsPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._drawn: object = None
        self.panel, self.histogram = TallyPanel(document), Histogram()
        self.summary, self.unsorted = label(), FigureTable(tr("Logs in no class"))
        self.unsorted.picked.connect(self._show_unsorted)
        self.stock_button = button(
            self.panel.stock_action.text(),
            self.panel.stock_action.trigger,
            tr("Each class’s stock becomes the number of the tally’s logs that fall in it."),
        )
        self.classes_button = classes_button(document)
        head = QHBoxLayout()
        head.addWidget(self.summary, 1)
        head.addWidget(self.stock_button)
        head.addWidget(self.classes_button)
        side = QVBoxLayout()
        side.addLayout(head)
        side.addWidget(self.histogram, 3)
        side.addWidget(self.unsorted, 2)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(10)
        row.addWidget(self.panel, 4)
        row.addLayout(side, 3)
        self.setFocusProxy(self.panel)
        self._redraw_soon = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw_soon.timeout.connect(self._redraw)
        document.job_changed.connect(self._redraw_soon.start)

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def _redraw(self) -> None:
        job = self._document.job
        if not self.isVisible() or self._drawn == (job.tally, job.logs, job.units):
            return
        self._drawn = job.tally, job.logs, job.units
        unsorted = piles_of(job)[1]
        counts = {"count": whole(len(job.tally)), "unsorted": whole(len(unsorted))}
        self.summary.setText(tr("Logs: {count}. In no class: {unsorted}.", **counts))
        self.stock_button.setVisible(bool(job.tally and job.logs))
        self.classes_button.setVisible(bool(job.tally and not job.logs))
        self.histogram.show_bars(job, histogram(job.tally, unsorted, job.units))
        self.unsorted.show_table(unsorted_table(job, unsorted))
        self.unsorted.setVisible(bool(unsorted and job.logs))

    def _show_unsorted(self, row: int) -> None:
        self.panel.show_log(str(self.unsorted.table.rows[row][0]))
