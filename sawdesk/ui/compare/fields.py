"""The small controls of the Compare views."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QPushButton, QSizePolicy, QWidget

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.parsing import parse_size
from sawdesk.model.units import Units
from sawdesk.planning.studies.diameters import LogSeries
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label, tooltip


def label(text: str = "", *, bold: bool = False) -> QLabel:
    """It wraps, and a long name in it cannot widen the window."""
    made = plain_label(text)
    made.setMinimumWidth(1)
    font = made.font()
    font.setBold(bold)
    made.setFont(font)
    return made


def quiet_label(text: str = "") -> QLabel:
    made = label(text)
    made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return made


class _Button(QPushButton):
    def focusNextPrevChild(self, forward: bool) -> bool:
        """Qt would pass a spent button's focus on to a table, where a stray key edits the job."""
        if (self.isHidden() or not self.isEnabled()) and (parent := self.parentWidget()) is not None:
            parent.setFocus()
            return True
        return super().focusNextPrevChild(forward)


def button(text: str, pressed: Callable[[], object], tip: str = "") -> QPushButton:
    made = _Button(text)
    made.setToolTip(tooltip(tip))
    made.clicked.connect(pressed)
    return made


def named(name: str, field: QWidget) -> QWidget:
    """The field with its name before it."""
    pair, caption = QWidget(), plain_label(name, wrap=False)
    field.setAccessibleName(name)
    pair.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
    row = QHBoxLayout(pair)
    row.setContentsMargins(0, 0, 6, 0)
    row.addWidget(caption)
    row.addWidget(field)
    return pair


def chooser(changed: Callable[[], object], *options: str) -> QComboBox:
    made = QComboBox()
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    made.addItems(options)
    made.activated.connect(changed)
    return made


class LogChooser(QComboBox):
    """Selects a class for the whole window."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)
        self.textActivated.connect(document.select_log)
        document.job_changed.connect(self._follow)
        document.log_selected.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        names = list(self._document.job.log_by_name)
        if names != [self.itemText(row) for row in range(self.count())]:
            self.clear()
            self.addItems(names)
        selected = self._document.selected_log
        self.setCurrentIndex(-1 if selected is None else names.index(selected))


class SizeField(QLineEdit):
    """A size in the job's unit. Until one is typed, and again once it is cleared, it follows the job."""

    changed = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name, self._units = name, Units()
        self._mm: float | None = None
        self._fault = ""
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("00 00/00 mm") + 10)
        self.editingFinished.connect(self._read_text)

    def with_name(self) -> QWidget:
        return named(self._name, self)

    def size_mm(self, units: Units, default_mm: float) -> float:
        """Raises a `UserError` while the text is not a size."""
        self._units = units
        if self._fault:
            raise UserError(f"{self._name}: {self._fault}")
        mm = default_mm if self._mm is None else self._mm
        if not self.isModified() and self.text() != units.size(mm):
            self.setText(units.size(mm))
        return mm

    def set_size(self, mm: float | None) -> None:
        self._mm, self._fault = mm, ""
        self.setModified(False)

    def _read_text(self) -> None:
        if self.isModified():
            try:
                self.set_size(parse_size(self.text(), self._units) if self.text().strip() else None)
            except UserError as error:
                self._fault = str(error)
            self.changed.emit()


class DiameterRange(QWidget):
    """Two diameters and, in a job whose classes differ in length, the class that the logs are like."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.low, self.high = SizeField(tr("Diameters from")), SizeField(tr("up to"))
        self.like = named(tr("Logs like"), LogChooser(document))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for field in (self.low, self.high):
            field.changed.connect(self.changed)
            row.addWidget(field.with_name())
        row.addWidget(self.like)
        self.like.hide()
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def series(self, job: Job, like: LogClass) -> LogSeries:
        series = LogSeries(job, like)
        self.like.setVisible(len(series.classes) < len(job.logs))
        return series

    def span(self, units: Units, default: tuple[float, float]) -> tuple[float, float]:
        return self.low.size_mm(units, default[0]), self.high.size_mm(units, default[1])

    def set_span(self, low_mm: float | None, high_mm: float | None) -> None:
        self.low.set_size(low_mm)
        self.high.set_size(high_mm)
