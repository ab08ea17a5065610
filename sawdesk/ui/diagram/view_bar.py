"""The line above the diagram: which log it is, what to draw on it, and the zoom."""

from __future__ import annotations

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QSizePolicy, QToolButton, QWidget

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.diagram.words import log_size
from sawdesk.ui.plain_text import tooltip


class _Title(QLabel):
    """One bold line. Where it does not fit, `brief` stands in for it, cut short if need be."""

    def __init__(self) -> None:
        super().__init__()
        self.brief = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        font = self.font()
        font.setBold(True)
        self.setFont(font)

    @property
    def shown(self) -> str:
        metrics = self.fontMetrics()
        if metrics.horizontalAdvance(self.text()) <= self.width():
            return self.text()
        return metrics.elidedText(self.brief, Qt.TextElideMode.ElideRight, self.width())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.shown)


class ViewBar(QWidget):
    toggled = Signal()

    def __init__(self, canvas: DiagramCanvas) -> None:
        super().__init__()
        self.title = _Title()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(4, 0, 0, 0)
        self._row.addWidget(self.title, 1)
        self.own_setup = self._add_button(
            tr("Set-up"), tr("Type or drag your own cuts for this class (Ctrl+U)")
        )
        self.own_setup.setCheckable(True)
        # Flat, it would read as a heading for the tick boxes beside it.
        self.own_setup.setAutoRaise(False)
        self.cut_numbers = self._add_switch(tr("Cut numbers"), "diagram/cut_numbers", default=True)
        self.rings = self._add_switch(tr("Growth rings"), "diagram/rings", default=False)
        self.rings.setToolTip(tr("Draw the rings, and write on each board the angle at which they cross it"))
        self.zoom_out = self._add_button("−", tr("Zoom out (minus key, or the wheel)"))
        self.zoom_in = self._add_button("+", tr("Zoom in (plus key, or the wheel)"))
        self.fit = self._add_button(tr("Fit"), tr("Show all of it (F, or a double click)"))
        self.zoom_out.clicked.connect(canvas.zoom_out)
        self.zoom_in.clicked.connect(canvas.zoom_in)
        self.fit.clicked.connect(canvas.fit)

    def show_log(self, job: Job, log: LogClass | None) -> None:
        title = "" if log is None else " ".join(f"{log.name} · {log_size(job, log)}".split())
        self.title.brief = "" if log is None else " ".join(log.name.split())
        self.title.setText(title)
        self.title.setToolTip(tooltip(title))

    def set_narrow(self, narrow: bool) -> None:
        """The wheel and the keys still zoom where there is no room for the buttons."""
        for button in (self.zoom_out, self.zoom_in, self.fit):
            button.setVisible(not narrow)

    def _add_switch(self, text: str, setting: str, *, default: bool) -> QCheckBox:
        switch = QCheckBox(text)
        switch.setChecked(bool(QSettings().value(setting, default, bool)))
        switch.toggled.connect(lambda on: QSettings().setValue(setting, on))
        switch.toggled.connect(self.toggled)
        self._row.addWidget(switch)
        return switch

    def _add_button(self, text: str, tip: str) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.setAutoRaise(True)
        button.setMinimumWidth(button.sizeHint().height())
        self._row.addWidget(button)
        return button
