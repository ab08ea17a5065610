"""The grey that lies over a picture which an edit has outdated."""

from __future__ import annotations

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget


class Veil(QWidget):
    """Greys all that lies under it, and takes its clicks."""

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = self.palette().window().color()
        colour.setAlphaF(0.6)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour)
