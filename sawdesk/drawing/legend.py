"""What tells pieces apart: a colour, a letter and a hatching, all set by the piece's row in the job."""

from __future__ import annotations

import math

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath

from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.job import Job

# All are light enough for dark text in either theme, and none is the colour of wood.
_COLOURS = (
    "#7db8ea",
    "#f5a15f",
    "#86cb92",
    "#c5a3e3",
    "#f28f95",
    "#62c9c9",
    "#f2d24e",
    "#a3aef0",
    "#bdd465",
    "#ef9fd0",
    "#a9bdc9",
    "#b4e6da",
)
# Later rows step round the colour wheel by the golden share, and pass over the hues of wood.
_GOLDEN_SHARE = 0.381966
_WOOD_HUES = (10, 70)
# I and O would read as cut numbers.
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
# Each hatching is a set of (angle in degrees, spacing in text heights).
_HATCHINGS: tuple[tuple[tuple[float, float], ...], ...] = (
    ((45, 0.7),),
    (),
    ((45, 0.9), (135, 0.9)),
    ((135, 0.35),),
    ((0, 0.7), (90, 0.7)),
    ((135, 1.1),),
    ((20, 0.4),),
    ((45, 0.42), (135, 0.42)),
    ((70, 0.4),),
    ((20, 0.9), (160, 0.9)),
)
LABEL_INK = "#14181d"
HATCH_INK = "#555555"


def _row(job: Job, name: str) -> int:
    """Unfinished rows count, so that one bad cell does not give all the later pieces other marks."""
    row = next(row for row, piece in enumerate(job.pieces) if piece.name == name)
    for position in sorted(other.position for other in job.unfinished if other.table == "pieces"):
        row += position <= row
    return row


def piece_colour(job: Job, name: str) -> QColor:
    row = _row(job, name)
    if row < len(_COLOURS):
        return QColor(_COLOURS[row])
    hue = _WOOD_HUES[1] + row * _GOLDEN_SHARE % 1 * (360 - _WOOD_HUES[1] + _WOOD_HUES[0])
    return QColor.fromHslF(hue % 360 / 360, 0.5, (0.68, 0.75, 0.82)[row % 3])


def piece_letter(job: Job, name: str) -> str:
    """A to Z, then AA, AB and so on."""
    letters, left = "", _row(job, name) + 1
    while left:
        left, last = divmod(left - 1, len(_LETTERS))
        letters = _LETTERS[last] + letters
    return letters


def hatching(
    job: Job, name: str, width: float, height: float, text_size: float, *, y_up: bool = False
) -> QPainterPath:
    """The piece's hatch lines for a rectangle centred on the origin. Printers blur Qt's pattern brushes."""
    lines = QPainterPath()
    for degrees, spacing in _HATCHINGS[_row(job, name) % len(_HATCHINGS)]:
        angle = math.radians(degrees if y_up else -degrees)
        run_x, run_y = math.cos(angle), math.sin(angle)
        step = spacing * text_size
        count = int((abs(run_y) * width + abs(run_x) * height) / 2 / step)
        for line in range(-count, count + 1):
            x, y = -run_y * line * step, run_x * line * step
            start, end = -math.inf, math.inf
            for place, run, half in ((x, run_x, width / 2), (y, run_y, height / 2)):
                if abs(run) > 1e-9:
                    enters, leaves = sorted(((-half - place) / run, (half - place) / run))
                    start, end = max(start, enters), min(end, leaves)
            lines.moveTo(x + start * run_x, y + start * run_y)
            lines.lineTo(x + end * run_x, y + end * run_y)
    return lines


def paint_swatch(painter: QPainter, rect: QRectF, job: Job, name: str, style: DiagramStyle) -> None:
    """The piece's colour or hatching, with its letter where `style.labels` asks for it and it fits."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if style.monochrome:
        painter.setPen(style.pen(style.inks.outline))
        painter.setBrush(QColor(style.inks.paper))
        painter.drawRect(rect)
        lines = hatching(job, name, rect.width(), rect.height(), style.text_size)
        painter.strokePath(lines.translated(rect.center()), style.pen(HATCH_INK, 0.6))
    else:
        colour = piece_colour(job, name)
        painter.setPen(style.pen(colour.darker(140)))
        painter.setBrush(colour)
        painter.drawRoundedRect(rect, 3, 3)
    font, letter = style.sized_font(bold=True), piece_letter(job, name)
    metrics = QFontMetricsF(font)
    plate = QRectF(0, 0, metrics.horizontalAdvance(letter) + 2, metrics.capHeight() + 2)
    if style.labels and plate.width() <= rect.width() and plate.height() <= rect.height():
        plate.moveCenter(rect.center())
        if style.monochrome:
            painter.fillRect(plate, QColor(style.inks.paper))
        painter.setFont(font)
        painter.setPen(QColor(style.inks.text if style.monochrome else LABEL_INK))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, letter)
    painter.restore()
