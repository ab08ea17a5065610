"""The search's best set-up beside the class's own, with what the own one gives up."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from sawdesk.drawing.scene import Scene
from sawdesk.files.result_table import figure_columns
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.setup import Setup
from sawdesk.model.setup_rows import with_setup, without_setups
from sawdesk.model.setup_text import write_setup
from sawdesk.planning.studies.figures import Solved, figures, solve_log
from sawdesk.ui.diagram.picture import PatternPicture
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label, tooltip
from sawdesk.ui.tasks import TaskRunner

# The class's own pattern is painted first.
_SEARCH_AFTER_MS = 60
_LONGEST_TEXT = 90
_COMPARED = ("yield_percent", "margin")


class BestPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.best: Solved | None = None
        self._subject: tuple[Job, LogClass] | None = None
        self._own: Scene | None = None
        self._runner = TaskRunner(self)
        self._runner.finished.connect(self._keep_best)
        self._search_soon = QTimer(self, singleShot=True, interval=_SEARCH_AFTER_MS)
        self._search_soon.timeout.connect(self._search)
        self.title, self.sizes, self.figures = _label(bold=True), _label(), _label()
        self.difference, self.picture = _label(bold=True), PatternPicture(labels=False)
        self.sizes.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self._runner.failed.connect(self.figures.setText)
        self.keep = QPushButton(tr("Keep this set-up"))
        self.keep.setToolTip(tooltip(tr("Saw this class to these cuts from now on, in place of yours")))
        self.keep.clicked.connect(self._keep_setup)
        self.back = QPushButton(tr("Back to the search"))
        self.back.setToolTip(tooltip(tr("Drop this class’s own set-up. Undo brings it back.")))
        self.back.clicked.connect(self._drop_setup)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 2, 0, 0)
        column.setSpacing(4)
        for part in (
            self.title,
            self.picture,
            self.sizes,
            self.figures,
            self.difference,
            self.keep,
            self.back,
        ):
            column.addWidget(part, int(part is self.picture))
        self.picture.setMinimumHeight(0)

    @property
    def busy(self) -> bool:
        return self._runner.busy or self._search_soon.isActive()

    def weigh(self, own: Scene) -> None:
        """Set the class's own pattern, if the scene has one, against the best."""
        subject = without_setups(own.job.inputs()), replace(own.log, setup=None)
        self._own = own
        if subject != self._subject:
            self._subject, self.best = subject, None
            self._runner.cancel()
            self._search_soon.start()
            self.picture.show_pattern(*subject, None)
        self._write()

    def _search(self) -> None:
        if self._subject is not None:
            job, log = self._subject
            self._runner.start(lambda control, _report: solve_log(job, log, control))

    def _keep_best(self, best: Solved) -> None:
        self.best = best
        self.picture.show_pattern(best.job, best.log, best.pattern)
        self._write()

    def _write(self) -> None:
        best, own = self.best, self._own
        self.title.setText(tr("Best set-up") if best is None or best.pattern.optimal else tr("Best found"))
        self.keep.setEnabled(
            best is not None and best.pattern.parts_per_log == 1 and bool(best.pattern.setup)
        )
        if best is None:
            for label, text in ((self.sizes, ""), (self.figures, tr("Searching…")), (self.difference, "")):
                label.setText(text)
            return
        whole_log = best.pattern.parts_per_log == 1
        sizes = "\n".join(filter(None, write_setup(best.job, best.pattern.setup))) if whole_log else ""
        self.sizes.setText(sizes if len(sizes) <= _LONGEST_TEXT else sizes[:_LONGEST_TEXT] + "…")
        self.sizes.setToolTip(tooltip(sizes))
        columns = figure_columns(best.job)
        lines = [tr("Yield {percent}", percent=columns["yield_percent"].text(best.figures.yield_percent))]
        if "margin" in columns:
            lines.append(tr("Margin {amount}", amount=columns["margin"].text(best.figures.margin)))
        self.figures.setText("\n".join(lines))
        if own is None or own.pattern is None:
            self.difference.clear()
            return
        yours = figures(own.job, own.log, own.pattern)
        if all(
            abs(getattr(yours, name) - getattr(best.figures, name)) < 1e-9
            for name in _COMPARED
            if name in columns
        ):
            self.difference.setText(tr("Yours is as good"))
            return
        points = columns["yield_percent"].change("").text(yours.yield_percent - best.figures.yield_percent)
        lines = [tr("Yours: {change}", change=points)]
        if "margin" in columns:
            amount = columns["margin"].change("").text(yours.margin - best.figures.margin)
            lines.append(tr("{amount} a log", amount=amount))
        self.difference.setText("\n".join(lines))

    def _keep_setup(self) -> None:
        if self.best is not None:
            self._pin(self.best.pattern.setup, tr("Keep this set-up"))

    def _drop_setup(self) -> None:
        self._pin(None, tr("Back to the search"))

    def _pin(self, setup: Setup | None, name: str) -> None:
        document = self._document
        # The button may go, and its focus would fall to a table.
        if parent := self.parentWidget():
            parent.setFocus()
        document.edit(with_setup(document.job, document.selected_log or "", setup), name)


def _label(*, bold: bool = False) -> QLabel:
    label = plain_label()
    label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    label.setMinimumWidth(1)
    font = label.font()
    font.setBold(bold)
    label.setFont(font)
    return label
