"""Puts the cut numbers on a diagram, clear of its labels and of each other."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTransform

from sawdesk.drawing.frame import Frame
from sawdesk.drawing.labels import fit_label, wordings
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.sequence.cuts import Cut, CutSequence
from sawdesk.sawing.sequence.wood import Point

# Where along its line a number may stand, the best place first.
_SHARES = (0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.05, 0.95, 0.22, 0.78, 0.0, 1.0)


def paint_cut_numbers(
    painter: QPainter,
    frame: Frame,
    job: Job,
    log: LogClass,
    pattern: Pattern,
    sequence: CutSequence,
    font: QFont,
    ink: QColor,
    paper: QColor,
    *,
    monochrome: bool = False,
) -> None:
    """The log's own cuts are numbered outside the bark, and the others on their lines.

    A number that finds no free place is left out. `font` and `monochrome` must be the diagram's.
    """
    scene, style = Scene(job, log, pattern), DiagramStyle(monochrome=monochrome, font=font)
    tags = _Tags(painter, style, ink, paper, [] if scene.dense else list(_label_boxes(frame, scene, style)))
    cuts = [cut for cut in sequence.cuts if cut.stage != "cross-cut"]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(tags.font)
    for cut in cuts:
        if cut.stage in ("quarter", "log"):
            tags.put_outside(cut, _toward_the_bark(frame, cut.lines[0]))
    inner = [] if scene.dense else [cut for cut in cuts if cut.stage not in ("quarter", "log")]
    # Every cut gets one number before any like flitch gets a second.
    spare = {cut.number: [_on_device(frame, line) for line in cut.lines] for cut in inner}
    for cut in inner:
        lines = spare[cut.number]
        while lines and not tags.put_on(cut, lines.pop(0)):
            pass
    for cut in inner:
        for line in spare[cut.number]:
            tags.put_on(cut, line)
    painter.restore()


def _on_device(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    return QLineF(frame.point(*line[0]), frame.point(*line[1]))


def _toward_the_bark(frame: Frame, line: tuple[Point, Point]) -> QLineF:
    """Upward, or to the right: a quarter has its bark there."""
    low, high = sorted(line, key=lambda point: (round(point[1], 3), point[0]))
    return _on_device(frame, (low, high))


def _label_boxes(frame: Frame, scene: Scene, style: DiagramStyle) -> Iterator[QRectF]:
    for place in scene.places:
        size = place.rect.size() * frame.scale
        label = fit_label(wordings(scene, place, style), size.width(), size.height(), style)
        if label is not None:
            box = QTransform().rotate(-label.degrees).mapRect(label.box)
            yield box.translated(frame.transform.map(place.rect.center()))


class _Tags:
    def __init__(
        self, painter: QPainter, style: DiagramStyle, ink: QColor, paper: QColor, taken: Sequence[QRectF]
    ) -> None:
        self.font = style.sized_font(bold=True)
        self._painter, self._ink, self._paper, self._taken = painter, ink, paper, list(taken)
        self._metrics, self._size = QFontMetricsF(self.font), style.text_size

    def put_outside(self, cut: Cut, line: QLineF) -> None:
        onward = _unit(line) if line.length() else QPointF(0, -1)
        for distance in (0.9, 1.3, 1.7, 2.1, 2.5):
            box = self._box(cut, line.p2() + onward * distance * self._size)
            if self._is_free(box):
                # The leader stops at the tags already there, as it would strike their numbers out.
                leader = QRectF(line.p2(), box.center()).normalized().adjusted(-0.1, -0.1, 0.1, 0.1)
                if self._is_free(leader):
                    self._painter.setPen(QPen(self._ink, self._size / 14))
                    self._painter.drawLine(line.p2(), box.center())
                self._paint(cut, box)
                return

    def put_on(self, cut: Cut, line: QLineF) -> bool:
        if not line.length():
            return False
        aside = _unit(line.normalVector()) * self._size
        for offset in (0, 0.25, -0.25, 0.5, -0.5):
            for share in _SHARES:
                box = self._box(cut, line.pointAt(share) + aside * offset)
                if self._is_free(box):
                    self._paint(cut, box)
                    return True
        return False

    def _box(self, cut: Cut, centre: QPointF) -> QRectF:
        width = max(self._metrics.horizontalAdvance(str(cut.number)) + 0.35 * self._size, 1.1 * self._size)
        box = QRectF(0, 0, width, 1.1 * self._size)
        box.moveCenter(centre)
        return box

    def _is_free(self, box: QRectF) -> bool:
        room = self._size / 14
        return not any(map(box.adjusted(-room, -room, room, room).intersects, self._taken))

    def _paint(self, cut: Cut, box: QRectF) -> None:
        self._taken.append(box)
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


def _unit(line: QLineF) -> QPointF:
    return QPointF(line.dx(), line.dy()) / math.hypot(line.dx(), line.dy())
