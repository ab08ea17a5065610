"""How a diagram is to look: on a light or dark screen, or on black-and-white paper."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QPen


class Inks(NamedTuple):
    paper: str
    text: str
    quiet_text: str
    wood: str
    far_wood: str
    bark: str
    far_bark: str
    outline: str
    ring: str
    kerf: str
    face: str
    blade: str


LIGHT_INKS = Inks(
    paper="#ffffff",
    text="#23272e",
    quiet_text="#666c75",
    wood="#efdcb9",
    far_wood="#f8efdd",
    bark="#7d5a3c",
    far_bark="#cfb9a2",
    outline="#5b4029",
    ring="#4d5b4029",
    kerf="#a8875a",
    face="#2f3a47",
    blade="#d92d20",
)
_DARK = LIGHT_INKS._replace(
    paper="#1f2226",
    text="#e8eaed",
    quiet_text="#a3a9b1",
    wood="#cdb68c",
    far_wood="#85775f",
    bark="#74533a",
    far_bark="#504033",
    outline="#9a7b5c",
    kerf="#6b5336",
    face="#e8eaed",
    blade="#ff5c4d",
)
_MONOCHROME = Inks(
    paper="#ffffff",
    text="#000000",
    quiet_text="#000000",
    wood="#ececec",
    far_wood="#f8f8f8",
    bark="#9c9c9c",
    far_bark="#dadada",
    outline="#000000",
    ring="#55000000",
    kerf="#6e6e6e",
    face="#000000",
    blade="#000000",
)


@dataclass(frozen=True)
class DiagramStyle:
    """`font` is the least size that text may have. `scale` is device units to the mm; None fits."""

    dark: bool = False
    monochrome: bool = False
    labels: bool = True
    rings: bool = False
    font: QFont = field(default_factory=QFont)
    highlight: frozenset[str] = frozenset()
    scale: float | None = None

    @property
    def inks(self) -> Inks:
        return _MONOCHROME if self.monochrome else _DARK if self.dark else LIGHT_INKS

    @property
    def text_size(self) -> int:
        """The font's size in device units. Line widths and gaps follow it, so that they suit any device."""
        return self.font.pixelSize() if self.font.pixelSize() > 0 else QFontInfo(self.font).pixelSize()

    def sized_font(self, growth: float = 1, *, bold: bool = False) -> QFont:
        font = QFont(self.font)
        font.setPixelSize(round(self.text_size * growth))
        font.setBold(bold)
        return font

    def veil(self) -> QColor:
        """The paper's colour, thin enough to pale what it is laid over."""
        colour = QColor(self.inks.paper)
        colour.setAlphaF(0.6)
        return colour

    def pen(self, colour: QColor | str, weight: float = 1, dashes: Qt.PenStyle | None = None) -> QPen:
        pen = QPen(QColor(colour), weight * self.text_size / 13)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        if dashes is not None:
            pen.setStyle(dashes)
        return pen


def blend(colour: QColor | str, other: QColor | str, share: float) -> QColor:
    """`colour`, moved that share of the way to `other`."""
    start, end = QColor(colour), QColor(other)
    return QColor.fromRgbF(
        start.redF() + (end.redF() - start.redF()) * share,
        start.greenF() + (end.greenF() - start.greenF()) * share,
        start.blueF() + (end.blueF() - start.blueF()) * share,
    )
