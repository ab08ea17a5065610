"""Plain text on paper, where one unit of the painter is one point."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

LEAST_SIZE = 9
INK = QColor(0, 0, 0)
PAPER = QColor(255, 255, 255)
SHADE = QColor(228, 228, 228)
RULE = QColor(150, 150, 150)
FAMILIES = ["Arial", "Liberation Sans", "Helvetica", "Nimbus Sans", "DejaVu Sans"]
_LEADING = 1.2
# No line ends inside "1 1/8 in", "25 × 100", "Board A", "(6 wide)" or "Cuts: 23".
_BINDING_SPACE = re.compile(
    r"(?<=\d) (?=\d+/\d|[%×·]|[^\W\d]{1,2}\b|[^\W\d]+\))|(?<=[×$€]) | (?=[A-Z]{1,2}\b)|(?<=:) (?=\d+\.)"
)
_NO_BREAK = "\N{NO-BREAK SPACE}"
# In letters. A longer item of a list may not fit a line.
_LONGEST_ITEM = 32
Align = Literal["left", "centre", "right"]


def unbroken(words: str) -> str:
    """The words, with no-break spaces inside each measure, and inside each item of “a · b · c”."""
    items = words.split(" · ")
    if len(items) > 2:
        whole = (item.replace(" ", _NO_BREAK) if len(item) <= _LONGEST_ITEM else item for item in items)
        words = f"{_NO_BREAK}· ".join(whole)
    return _BINDING_SPACE.sub(_NO_BREAK, words)


def font(size: int = LEAST_SIZE, bold: bool = False) -> QFont:
    """A font that measures the same on every device, so that the preview, the PDF and the print agree."""
    made = QFont(FAMILIES)
    made.setPixelSize(size)
    made.setBold(bold)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Joined letters would hide "flitch" from a search of the PDF.
    made.setFeature(QFont.Tag("liga"), 0)
    return made


def pen(width: float = 0.6, colour: QColor = INK) -> QPen:
    return QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap)


def one_line(text: str) -> str:
    return re.sub(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+", " ", text).strip(" ")


@lru_cache(maxsize=4096)
def text_width(text: str, size: int = LEAST_SIZE, bold: bool = False) -> float:
    return QFontMetricsF(font(size, bold)).horizontalAdvance(one_line(text))


def shortened(text: str, width: float, size: int = LEAST_SIZE, bold: bool = False) -> str:
    """For a name that stands whole somewhere else. The middle goes, as names often differ only at the end."""
    return QFontMetricsF(font(size, bold)).elidedText(one_line(text), Qt.TextElideMode.ElideMiddle, width)


@dataclass(frozen=True)
class Text:
    """Words wrapped to a width, and never read as markup. In a row, `spare` stays empty to their right."""

    words: str
    width: float
    size: int = LEAST_SIZE
    bold: bool = False
    align: Align = "left"
    spare: float = 0

    @cached_property
    def lines(self) -> list[str]:
        words = one_line(self.words)
        if text_width(words, self.size, self.bold) <= self.width:
            return [words]
        layout = QTextLayout(unbroken(words), font(self.size, self.bold))
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout.setTextOption(option)
        # Qt counts in UTF-16 units.
        units, lines = words.encode("utf-16-le"), []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(self.width)
            start = 2 * line.textStart()
            lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le").strip())
        layout.endLayout()
        return lines

    @property
    def line_height(self) -> float:
        return self.size * _LEADING

    @property
    def height(self) -> float:
        return len(self.lines) * self.line_height

    def paint(self, painter: QPainter, left: float, top: float, colour: QColor = INK) -> None:
        painter.setFont(font(self.size, self.bold))
        painter.setPen(colour)
        share = {"left": 0, "centre": 0.5, "right": 1}[self.align]
        for index, line in enumerate(self.lines):
            indent = share * (self.width - text_width(line, self.size, self.bold))
            painter.drawText(QPointF(left + indent, top + index * self.line_height + 0.95 * self.size), line)
