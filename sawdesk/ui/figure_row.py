"""A result's main figures in a row, each in large type over its name."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QWidget

from sawdesk.ui.plain_text import plain_label

_MOST_FIGURES = 5


class FigureRow(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figures = [(plain_label(wrap=False), plain_label(wrap=False)) for _ in range(_MOST_FIGURES)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(24)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(_MOST_FIGURES, 1)
        for column, (figure, name) in enumerate(self.figures):
            font = figure.font()
            font.setPointSizeF(font.pointSizeF() * 1.5)
            font.setBold(True)
            figure.setFont(font)
            name.setForegroundRole(QPalette.ColorRole.PlaceholderText)
            for row, text in enumerate((figure, name)):
                text.setMinimumWidth(1)
                grid.addWidget(text, row, column)

    def show_figures(self, figures: Sequence[tuple[str, str]]) -> None:
        """Each is a name and its figure."""
        for (figure, name), words in zip_longest(self.figures, figures):
            for text, word in zip((name, figure), words or ("", ""), strict=True):
                text.setText(word)
