"""Labels for boards. Each lies wholly inside its board, so none can overlap another or spill."""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTransform

from sawdesk.drawing.frame import Frame
from sawdesk.drawing.legend import LABEL_INK, piece_letter
from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.sizes import lot_faces, lot_size, piece_rules
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.language import tr
from sawdesk.model.pattern import TOLERANCE_MM, Board
from sawdesk.model.units import Units, fixed
from sawdesk.sawing.figures.lots import lot_of, varies_in_width

Lines = tuple[str, ...]
_GROWTHS = (1.3, 1.15, 1.0)
# In text heights: the room that a label keeps at its ends and sides, and the pitch of its lines.
_END_ROOM, _SIDE_ROOM, _LINE_PITCH = 0.3, 0.1, 1.2
# In text heights: a thinner board has no room even for a letter.
_LEAST_SIDE = 0.7


class Label(NamedTuple):
    """Lines of text with where each starts, and the box of all their ink, around the board's centre."""

    lines: tuple[tuple[str, QPointF], ...]
    box: QRectF
    font: QFont
    degrees: float

    def box_at(self, centre: QPointF) -> QRectF:
        return QTransform().rotate(-self.degrees).mapRect(self.box).translated(centre)


def lengths_text(units: Units, lengths: Sequence[float]) -> str:
    """Boards that lie end to end, as in “2 at 2.4 m + 1.8 m”. “2 × 4 ft” would read as a size."""
    counts = sorted(Counter(lengths).items(), reverse=True)
    return " + ".join(
        tr("{count} at {length}", count=count, length=units.length(mm)) if count > 1 else units.length(mm)
        for mm, count in counts
    )


def ring_degrees(board: Board) -> str:
    """Rounded down, so that 44.6° does not read as quartersawn."""
    return fixed(int(board.ring_angle), 0)


def fitted_labels(
    frame: Frame, scene: Scene, places: Sequence[Place], style: DiagramStyle
) -> Iterator[tuple[Place, Label]]:
    """The label of each place that has room for one. Like places are fitted once."""
    least_mm = _LEAST_SIDE * style.text_size / frame.scale
    alike: dict[tuple[object, ...], list[Place]] = defaultdict(list)
    for place in places:
        first = place.boards[0]
        if first.dx_mm >= least_mm and first.dy_mm >= least_mm:
            angle = style.rings and int(first.ring_angle)
            lengths = (board.length_mm for board in place.boards)
            alike[first.piece, first.dx_mm, first.dy_mm, first.sold_width_mm, angle, *lengths].append(place)
    for group in alike.values():
        size = group[0].label_room.size() * frame.scale
        choices = _wordings(scene, group[0], style)
        if label := fit_label(choices, size.width(), size.height(), style, frame.rotation_degrees):
            yield from ((place, label) for place in group)


def _wordings(scene: Scene, place: Place, style: DiagramStyle) -> Iterator[Sequence[Lines]]:
    """What a board might say, the fullest first, each with the ways to break it into lines."""
    job, units = scene.job, scene.job.units
    lot, letter = lot_of(job, scene.log, place.boards[0]), piece_letter(job, place.piece)
    size = lot_size(units, lot)
    # Without colour, only the letter tells two pieces of one size apart.
    named: list[Lines] = [(letter, size), (f"{letter}  {size}",)] if style.monochrome else [(size,)]

    def adding(more: str) -> list[Lines]:
        return [*((*lines, more) for lines in named), (f"{named[-1][0]} · {more}",)]

    if style.rings:
        angle = f"{ring_degrees(place.boards[0])}°"
        yield adding(angle)
        yield [(letter, angle), (f"{letter} · {angle}",)]
    rule = lot_faces(units, lot) or ", ".join(piece_rules(lot.piece))
    if place.boards[0].length_mm < scene.log.length_mm - TOLERANCE_MM:
        length = lengths_text(units, [board.length_mm for board in place.boards])
        if rule:
            yield [(f"{named[-1][0]} · {length}", rule), (f"{named[-1][0]} · {length} · {rule}",)]
        yield adding(length)
        # A length that the other boards share says less than a size, and only its label tells a random width.
        if (place.short or len(place.boards) > 1) and not varies_in_width(lot.piece):
            yield [(letter, length), (f"{letter} · {length}",)]
    elif rule:
        yield adding(rule)
    yield named
    if not style.monochrome:
        yield [(size.replace(" × ", "×"),), tuple(size.replace(" × ", "\n× ").splitlines())]
    yield [(letter,)]


def fit_label(
    choices: Iterable[Sequence[Lines]], width: float, height: float, style: DiagramStyle, rotation: float = 0
) -> Label | None:
    """The fullest label that fits a board of that size on the device, turned by `rotation` with the view."""
    if min(width, height) < _LEAST_SIDE * style.text_size:
        return None
    ways = [(_readable(rotation), width, height), (_readable(rotation + 90), height, width)]
    ways.sort(key=lambda way: (round(abs(way[0])), -way[1]))
    fonts = [style.sized_font(growth) for growth in _GROWTHS]
    for wording in choices:
        for (degrees, along, across), font, lines in itertools.product(ways, fonts, wording):
            starts, box = _set(font.toString(), lines)
            # Larger text is for boards with room to spare.
            roomy = 0 if font is fonts[-1] else 0.5
            end_room = (_END_ROOM if len(lines[0]) > 2 else _SIDE_ROOM) + roomy
            if (
                box.width() + 2 * end_room * font.pixelSize() <= along
                and box.height() + 2 * (_SIDE_ROOM + roomy) * font.pixelSize() <= across
            ):
                return Label(tuple(zip(lines, starts, strict=True)), box, font, degrees)
    return None


def paint_label(painter: QPainter, centre: QPointF, label: Label, style: DiagramStyle, faded: bool) -> None:
    painter.save()
    painter.translate(round(centre.x(), 1), round(centre.y(), 1))
    painter.rotate(-label.degrees)
    if style.monochrome:
        # A clear patch in the hatching, no larger than the room that the label was given.
        margin = 0.8 * _SIDE_ROOM * label.font.pixelSize()
        patch = label.box.adjusted(-margin, -margin, margin, margin)
        painter.fillRect(patch, Qt.GlobalColor.white)
    ink = QColor(style.inks.text if style.monochrome else LABEL_INK)
    ink.setAlphaF(0.62 if faded else 1)
    painter.setPen(ink)
    painter.setFont(label.font)
    for text, start in label.lines:
        painter.drawText(start, text)
    painter.restore()


def _readable(degrees: float) -> float:
    """The same line of text, turned so that it reads from the bottom or the right."""
    return degrees - 180 * math.ceil((round(degrees, 6) - 90) / 180)


@lru_cache(maxsize=4096)
def _set(font_description: str, lines: Lines) -> tuple[tuple[QPointF, ...], QRectF]:
    """Centre the ink of the lines on the origin."""
    font = QFont()
    font.fromString(font_description)
    metrics, pitch = QFontMetricsF(font), _LINE_PITCH * font.pixelSize()
    inks = [metrics.tightBoundingRect(line) for line in lines]
    widths = [
        max(metrics.horizontalAdvance(line), ink.width()) for line, ink in zip(lines, inks, strict=True)
    ]
    height = pitch * (len(lines) - 1) + inks[-1].bottom() - inks[0].top()
    first_baseline = -height / 2 - inks[0].top()
    starts = (QPointF(-width / 2, first_baseline + row * pitch) for row, width in enumerate(widths))
    return tuple(starts), QRectF(-max(widths) / 2, -height / 2, max(widths), height)
