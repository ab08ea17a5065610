"""A light diagram that fits its widget and does not zoom."""

from __future__ import annotations

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.scene import Scene
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.ui.diagram.screen_style import screen_style


class PatternPicture(QWidget):
    def __init__(self, parent: QWidget | None = None, *, labels: bool = True) -> None:
        super().__init__(parent)
        self.scene: Scene | None = None
        self._labels = labels
        self.setMinimumSize(60, 60)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_pattern(self, job: Job, log: LogClass, pattern: Pattern | None) -> None:
        """With no pattern, it shows the bare log."""
        self.scene = Scene(job, log, pattern)
        self.update()

    def clear(self) -> None:
        self.scene = None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(240, 240)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.scene is not None:
            with QPainter(self) as painter:
                style = screen_style(self, labels=self._labels)
                paint_fitted(painter, QRectF(self.rect()).adjusted(2, 2, -2, -2), self.scene, style)
