"""The diagram's style on a screen."""

from __future__ import annotations

from PySide6.QtGui import QFont, QFontInfo
from PySide6.QtWidgets import QWidget

from sawdesk.drawing.style import DiagramStyle
from sawdesk.ui.palette import is_dark

_LEAST_TEXT_PX = 10


def screen_style(widget: QWidget, *, labels: bool = True) -> DiagramStyle:
    """Follows the widget's theme, with text a little smaller than the widget's own."""
    font = QFont(widget.font())
    font.setPixelSize(max(_LEAST_TEXT_PX, QFontInfo(font).pixelSize() - 1))
    dark = is_dark(widget.palette())
    return DiagramStyle(dark=dark, labels=labels, font=font)
