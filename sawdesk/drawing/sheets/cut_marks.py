"""Puts the cut numbers on a diagram, clear of its labels and of each other."""

from __future__ import annotations

from collections.abc import Sequence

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
# In text heights: how far it may stand beside its line, and how far outside the bark.
_OFFSETS = np.array([0, 0.25, -0.25, 0.5, -0.5, 0.7, -0.7])
_DISTANCES = np.array([0.9, 1.3, 1.7, 2.1, 2.3])
# With more lines than this, like flitches share one number, which keeps the diagram clear and quick.
_MOST_REPEATED = 150


def paint_cut_numbers(
    painter: QPainter, frame: Frame, scene: Scene, style: DiagramStyle, *, rips: bool = True
) -> None:
    """The log's own cuts are numbered outside the bark, and the others on their lines.

    A number that finds no free place is left out. `style` must be the diagram's. Without `rips`,
    only the head saw's cuts are numbered.
    """
    labels = () if scene.dense else fitted_labels(frame, scene, scene.places, style)
    taken = [label.box_at(frame.transform.map(place.rect.center())) for place, label in labels]
    tags = _Tags(painter, style, taken)
    cuts = [cut for cut in scene.cuts if cut.on_head_saw or (rips and cut.stage != "cross-cut")]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(tags.font)
    for cut in cuts:
        if cut.stage in ("quarter", "log"):
            tags.put_outside(cut, _toward_the_bark(frame, cut.lines[0]))
    inner = [] if scene.dense else [cut for cut in cuts if cut.stage not in ("quarter", "log")]
    # Every cut gets one number before any like flitch gets a second.
    spare = {cut.number: [_on_device(frame, line) for line in cut.lines] for cut in inner}
    # Short lines go first, as they have the fewest places to choose from.
    for cut in sorted(inner, key=lambda cut: round(spare[cut.number][0].length(), 3)):
        lines = spare[cut.number]
        while lines and not tags.put_on(cut, lines.pop(0)):
            pass
    for cut in inner if sum(cut.count for cut in inner) <= _MOST_REPEATED else ():
        for line in spare[cut.number]:
            tags.put_on(cut, line)
    painter.restore()


def _on_device(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    return QLineF(frame.point(*line[0]), frame.point(*line[1]))


def _toward_the_bark(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    """Upward, or to the right: a quarter has its bark there."""
    low, high = sorted(line, key=lambda point: (round(point[1], 3), point[0]))
    return _on_device(frame, (low, high))


class _Tags:
    def __init__(self, painter: QPainter, style: DiagramStyle, taken: Sequence[QRectF]) -> None:
        self.font = style.sized_font(bold=True)
        self._painter, self._ink, self._paper = painter, QColor(style.inks.text), QColor(style.inks.paper)
        self._metrics, self._size = QFontMetricsF(self.font), style.text_size
        # A row for each box that is taken: its left, top, right and bottom.
        self._taken = np.array([box.getCoords() for box in taken]).reshape(-1, 4)

    def put_outside(self, cut: Cut, line: QLineF) -> None:
        end = _complex(line.p2())
        onward = (end - _complex(line.p1())) / line.length() if line.length() else -1j
        box = self._free_box(cut, end + onward * _DISTANCES * self._size)
        if box is None:
            return
        # The leader is left out where it would strike out another number.
        leader = QRectF(line.p2(), box.center()).normalized()
        if self._first_free(np.array([_complex(leader.center())]), leader.size()) is not None:
            self._painter.setPen(QPen(self._ink, self._size / 14))
            self._painter.drawLine(line.p2(), box.center())
        self._paint(cut, box)

    def put_on(self, cut: Cut, line: QLineF) -> bool:
        if not line.length():
            return False
        start, run = _complex(line.p1()), _complex(line.p2() - line.p1())
        aside = -1j * run / abs(run) * self._size
        box = self._free_box(cut, np.add.outer(aside * _OFFSETS, start + run * _SHARES).ravel())
        if box is not None:
            self._paint(cut, box)
        return box is not None

    def _free_box(self, cut: Cut, centres: NDArray[np.complex128]) -> QRectF | None:
        width = max(self._metrics.horizontalAdvance(str(cut.number)) + 0.35 * self._size, 1.1 * self._size)
        return self._first_free(centres, QSizeF(width, 1.1 * self._size))

    def _first_free(self, centres: NDArray[np.complex128], size: QSizeF) -> QRectF | None:
        """A box of that size around the first of `centres` where it touches nothing."""
        reach = np.array([size.width(), size.height()]) / 2 + self._size / 14
        points = np.column_stack([centres.real, centres.imag])
        low, high = self._taken[:, :2] - reach, self._taken[:, 2:] + reach
        near = ((low < points.max(axis=0)) & (high > points.min(axis=0))).all(axis=1)
        blocked = ((low[near] < points[:, None]) & (high[near] > points[:, None])).all(axis=2).any(axis=1)
        if blocked.all():
            return None
        box = QRectF(QPointF(), size)
        box.moveCenter(QPointF(*points[blocked.argmin()]))
        return box

    def _paint(self, cut: Cut, box: QRectF) -> None:
        self._taken = np.vstack([self._taken, np.array(box.getCoords())])
        paint_tag(self._painter, box, cut, self._ink, self._paper)


def paint_tag(painter: QPainter, box: QRectF, cut: Cut, ink: QColor, paper: QColor) -> None:
    """A cut's number, in the painter's font. The head saw's cuts are filled, and the later ones open."""
    size, metrics, filled = painter.font().pixelSize(), QFontMetricsF(painter.font()), cut.on_head_saw
    painter.setPen(QPen(ink, size / 14))
    painter.setBrush(ink if filled else paper)
    painter.drawRoundedRect(box, 0.35 * size, 0.35 * size)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(paper if filled else ink)
    text = str(cut.number)
    painter.drawText(box.center() + QPointF(-metrics.horizontalAdvance(text), metrics.capHeight()) / 2, text)


def _complex(point: QPointF) -> complex:
    return complex(point.x(), point.y())
