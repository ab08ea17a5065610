"""A small picture of each sawing method, and a line on when to use it."""

from __future__ import annotations

from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPixmap

from sawdesk.drawing.frame import Frame
from sawdesk.drawing.outlines import cut_to, polygon_path
from sawdesk.drawing.style import LIGHT_INKS
from sawdesk.model.language import tr
from sawdesk.model.saw import Method

# Pictures are drawn on a log of radius 100. A strip is (left, right, bottom, top), trimmed by the bark.
_RADIUS = 100
_Strip = tuple[float, float, float, float]
_FLITCH, _CANT = "#7db8ea", "#f5a15f"


def _upright(*edges: float, bottom: float = -_RADIUS) -> list[_Strip]:
    return [(left, right, bottom, _RADIUS) for left, right in pairwise(edges)]


def _level(left: float, right: float, *edges: float) -> list[_Strip]:
    return [(left, right, bottom, top) for bottom, top in pairwise(edges)]


# For each method: the strips of the first pass, and those sawn across it.
_STRIPS: dict[Method, tuple[list[_Strip], list[_Strip]]] = {
    "live": (_upright(-80, -48, -16, 16, 48, 80), []),
    "cant": (_upright(-80, -48) + _upright(48, 80), _level(-48, 48, -80, -48, -16, 16, 48, 80)),
    "multi-cant": (
        _upright(-86, -60) + _upright(60, 86),
        _level(-60, 0, -76, -38, 0, 38, 76) + _level(0, 60, -76, -25, 25, 76),
    ),
    "quarter": (_upright(-55, -33, -11, 11, 33, 55, bottom=0), []),
    "quarter-alternating": (
        [(0, 19, 0, 100), (19, 38, 19, 100), (38, 57, 38, 100)],
        [(19, 100, 0, 19), (38, 100, 19, 38), (57, 100, 38, 57)],
    ),
}
_QUARTERS: dict[Method, list[tuple[float, float]]] = {
    "quarter": [(0, 0), (150, 150), (-150, 150)],
    "quarter-alternating": [(0, 0), (150, 0), (0, 150)],
}


def method_advice(method: Method) -> str:
    return {
        "live": tr("Parallel cuts through the log. The simplest, with wide boards and little turning."),
        "cant": tr("Side boards, then a centre cant turned and sliced. What most mills do."),
        "multi-cant": tr("Any mix of cants and flitches. The most wood, for more handling."),
        "quarter": tr("Each quarter in parallel cuts. For stable, quartersawn boards."),
        "quarter-alternating": tr(
            "Each quarter off its two faces in turn. More quartersawn wood, more turns."
        ),
    }[method]


def method_picture(method: Method, size_px: int) -> QPixmap:
    """A square picture on a clear ground. It is drawn at twice the size, to be sharp on any screen."""
    picture = QPixmap(2 * size_px, 2 * size_px)
    picture.setDevicePixelRatio(2)
    picture.fill(Qt.GlobalColor.transparent)
    wood = QPainterPath()
    wood.addEllipse(QPointF(), _RADIUS, _RADIUS)
    if method in _QUARTERS:
        wood = cut_to(wood, polygon_path(_QUARTERS[method]))
    edge = max(1.0, size_px / 28)
    frame = Frame.fitting(wood.boundingRect(), QRectF(edge, edge, size_px - 2 * edge, size_px - 2 * edge))
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillPath(frame.transform.map(wood), QColor(LIGHT_INKS.wood))
        painter.setPen(QPen(QColor(LIGHT_INKS.outline), edge * 0.6))
        for strips, colour in zip(_STRIPS[method], (_FLITCH, _CANT), strict=True):
            painter.setBrush(QColor(colour))
            for left, right, bottom, top in strips:
                strip = polygon_path([(left, bottom), (right, bottom), (right, top), (left, top)])
                painter.drawPath(frame.transform.map(cut_to(wood, strip)))
        painter.strokePath(frame.transform.map(wood), QPen(QColor(LIGHT_INKS.bark), edge * 1.3))
    return picture
