"""Puts the cut numbers on a diagram, clear of its labels, of its small boards and of each other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from sawdesk.drawing.frame import Frame
from sawdesk.drawing.labels import fitted_labels
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.sawing.cuts.sequence import Cut
from sawdesk.sawing.cuts.wood import Point

# Where along its line a number may stand, the best place first.
_SHARES = np.array([0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.05, 0.95, 0.22, 0.78, 0.0, 1.0])
# In text heights: how far it may stand beside its line, outside the bark, and past the end of its line.
_OFFSETS = np.array([0.25, -0.25, 0.5, -0.5, 0.7, -0.7])
_DISTANCES = np.array([0.9, 1.3, 1.7, 2.1, 2.3])
_PAST_THE_END = np.array([0.35, 0.7])
# All the numbers together hide no more than this share of any board.
_MOST_HIDDEN = 0.25
# With more lines than this, like flitches share one number, which keeps the diagram clear and quick.
_MOST_REPEATED = 150
# With more than this share of the numbers missing, the rest are only clutter.
_MOST_LEFT_OUT = 0.25
_Points = NDArray[np.complex128]


class Tag(NamedTuple):
    """Where a cut's number stands on the device. The `leader` joins one outside the bark to its line."""

    cut: Cut
    box: QRectF
    leader: QLineF | None = None


def paint_cut_numbers(
    painter: QPainter, frame: Frame, scene: Scene, style: DiagramStyle, *, rips: bool = True
) -> None:
    """`style` must be the diagram's. Without `rips`, rips and resaws get no numbers."""
    ink, paper = QColor(style.inks.text), QColor(style.inks.paper)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(style.sized_font(bold=True))
    for tag in cut_tags(frame, scene, style, rips=rips):
        if tag.leader is not None:
            painter.setPen(QPen(ink, style.text_size / 14))
            painter.drawLine(tag.leader)
        paint_tag(painter, tag.box, tag.cut, ink, paper)
    painter.restore()


def cut_tags(frame: Frame, scene: Scene, style: DiagramStyle, *, rips: bool = True) -> list[Tag]:
    """The log's own cuts are numbered outside the bark, and the others on their lines.

    A number that finds no free place is left out, and so are all the rips' if many of them find none.
    """
    cuts = [cut for cut in scene.cuts if cut.is_heavy or (rips and cut.stage != "cross-cut")]
    inner = [] if scene.dense else [cut for cut in cuts if cut.stage not in ("quarter", "log")]
    spare = {cut.number: [_on_device(frame, line) for line in cut.lines] for cut in inner}
    tags = _Tags(frame, scene, style, [line for lines in spare.values() for line in lines])
    for cut in cuts:
        if cut.stage in ("quarter", "log"):
            tags.put_outside(cut, _toward_the_bark(frame, cut.lines[0]))
    misses_allowed = _MOST_LEFT_OUT * len(inner)
    # Every cut gets one number before any like flitch gets a second.
    # Short lines go first, as they have the fewest places to choose from.
    for cut in sorted(inner, key=lambda cut: round(spare[cut.number][0].length(), 3)):
        lines, put = spare[cut.number], False
        while lines and not put:
            put = tags.put_on(cut, lines.pop(0))
        misses_allowed -= not put
        if rips and misses_allowed < 0:
            return cut_tags(frame, scene, style, rips=False)
    for cut in inner if sum(cut.count for cut in inner) <= _MOST_REPEATED else ():
        for line in spare[cut.number]:
            tags.put_on(cut, line)
    return tags.placed


def _on_device(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    return QLineF(frame.point(*line[0]), frame.point(*line[1]))


def _toward_the_bark(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    """Upward, or to the right: a quarter has its bark there."""
    low, high = sorted(line, key=lambda point: (round(point[1], 3), point[0]))
    return _on_device(frame, (low, high))


class _Tags:
    """Points are complex numbers, and boxes are rows of left, top, right and bottom."""

    def __init__(self, frame: Frame, scene: Scene, style: DiagramStyle, lines: Sequence[QLineF]) -> None:
        self.placed: list[Tag] = []
        self._metrics, self._size = QFontMetricsF(style.sized_font(bold=True)), style.text_size
        places, on_device = [] if scene.dense else scene.places, frame.transform.mapRect
        labels = fitted_labels(frame, scene, places, style)
        taken = [label.box_at(frame.transform.map(place.label_room.center())) for place, label in labels]
        taken += [on_device(place.middle_third) for place in places if place.boxed]
        boards = [on_device(place.rect) for place in places]
        self._boxes = _rows([*boards, *map(self._with_a_gap, taken)])
        # The area of each box that numbers may still hide.
        areas = [board.width() * board.height() for board in boards] + [0] * len(taken)
        self._to_spare = _MOST_HIDDEN * np.array(areas, dtype=float)
        self._lines = np.array([(_complex(line.p1()), _complex(line.p2())) for line in lines]).reshape(-1, 2)
        # The dimensions stand close to the log, but not above it.
        edge = self._size / 3 if scene.quarter is None else self._size
        self._room = on_device(scene.bounds).adjusted(-edge, -2 * self._size, edge, edge)

    def put_outside(self, cut: Cut, line: QLineF) -> None:
        end = _complex(line.p2())
        onward = (end - _complex(line.p1())) / line.length() if line.length() else -1j
        box = self._first_free(end + onward * _DISTANCES * self._size, self._box_size(cut))
        if box is None:
            return
        # The leader is left out where it would strike out another number.
        leader = QRectF(line.p2(), box.center()).normalized()
        clear = self._first_free(np.array([_complex(leader.center())]), leader.size()) is not None
        self._put(Tag(cut, box, QLineF(line.p2(), box.center()) if clear else None))

    def put_on(self, cut: Cut, line: QLineF) -> bool:
        if not line.length():
            return False
        start, run = _complex(line.p1()), _complex(line.p2() - line.p1())
        onward, size = run / abs(run), self._box_size(cut)
        past = onward * self._size * _PAST_THE_END
        along = np.concatenate([start + run * _SHARES, start - past, start + run + past])
        room = self._room.adjusted(size.width() / 2, size.height() / 2, -size.width() / 2, -size.height() / 2)

        def free(centres: _Points) -> QRectF | None:
            across = (centres.real >= room.left()) & (centres.real <= room.right())
            return self._first_free(
                centres[across & (centres.imag >= room.top()) & (centres.imag <= room.bottom())], size
            )

        box = free(along)
        if box is None:
            box = free(np.add.outer(-1j * onward * self._offsets(start, run), along).ravel())
        if box is not None:
            self._put(Tag(cut, box))
        return box is not None

    def _offsets(self, start: complex, run: complex) -> NDArray[np.float64]:
        """How far a number may stand beside its line, and be nearer to it than to any parallel one."""
        first, last = ((self._lines - start) * abs(run) / run).T
        alongside = (np.maximum(first.real, last.real) > 1) & (
            np.minimum(first.real, last.real) < abs(run) - 1
        )
        aside = -first.imag[alongside & (np.abs(first.imag - last.imag) < 0.01)]
        least, most = aside[aside < -0.01].max(initial=-np.inf), aside[aside > 0.01].min(initial=np.inf)
        offsets = _OFFSETS * self._size
        return np.asarray(offsets[(offsets > 0.4 * least) & (offsets < 0.4 * most)])

    def _box_size(self, cut: Cut) -> QSizeF:
        width = max(self._metrics.horizontalAdvance(str(cut.number)) + 0.35 * self._size, 1.1 * self._size)
        return QSizeF(width, 1.1 * self._size)

    def _with_a_gap(self, box: QRectF) -> QRectF:
        gap = self._size / 14
        return box.adjusted(-gap, -gap, gap, gap)

    def _first_free(self, centres: _Points, size: QSizeF) -> QRectF | None:
        """A box of that size around the first of `centres` where it hides no more than it may."""
        blocked = (_hidden(self._boxes, centres, size) > self._to_spare).any(axis=1)
        if blocked.all():
            return None
        box, centre = QRectF(QPointF(), size), centres[blocked.argmin()]
        box.moveCenter(QPointF(centre.real, centre.imag))
        return box

    def _put(self, tag: Tag) -> None:
        self.placed.append(tag)
        hidden = _hidden(self._boxes, np.array([_complex(tag.box.center())]), tag.box.size())[0]
        self._to_spare = np.append(np.maximum(self._to_spare - hidden, 0), 0)
        self._boxes = np.concatenate([self._boxes, _rows([self._with_a_gap(tag.box)])])


def _rows(boxes: Sequence[QRectF]) -> NDArray[np.float64]:
    return np.array([box.getCoords() for box in boxes]).reshape(-1, 4)


def _hidden(boxes: NDArray[np.float64], centres: _Points, size: QSizeF) -> NDArray[np.float64]:
    """For one of that size around each centre, the area that it hides of each of the boxes."""
    left, top, right, bottom = boxes.T
    x, y, half_x, half_y = centres.real[:, None], centres.imag[:, None], size.width() / 2, size.height() / 2
    across = np.minimum(right, x + half_x) - np.maximum(left, x - half_x)
    down = np.minimum(bottom, y + half_y) - np.maximum(top, y - half_y)
    return np.asarray(np.maximum(across, 0) * np.maximum(down, 0))


def paint_tag(painter: QPainter, box: QRectF, cut: Cut, ink: QColor, paper: QColor) -> None:
    """A cut's number, in the painter's font. Cuts in heavy wood are filled, and the later ones open."""
    size, metrics, filled = painter.font().pixelSize(), QFontMetricsF(painter.font()), cut.is_heavy
    painter.setPen(QPen(ink, size / 14))
    painter.setBrush(ink if filled else paper)
    painter.drawRoundedRect(box, 0.35 * size, 0.35 * size)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(paper if filled else ink)
    text = str(cut.number)
    painter.drawText(box.center() + QPointF(-metrics.horizontalAdvance(text), metrics.capHeight()) / 2, text)


def _complex(point: QPointF) -> complex:
    return complex(point.x(), point.y())
