"""The outlines of a log and of its quarter, seen from the small end, in mm."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board
from sawdesk.model.saw import Saw
from sawdesk.sawing.overlap import live_edged_outline

_SILHOUETTE_CORNERS = 240
_SILHOUETTE_SECTIONS = 17
_ENLARGEMENT = 16
_LIVE_EDGE_CORNERS = 25


def polygon_path(points: Iterable[tuple[float, float]]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in points]))
    path.closeSubpath()
    return path


def section_path(log: LogClass, along_mm: float, bark_mm: float = 0) -> QPainterPath:
    radius_x, radius_y, pith_y = log.section(along_mm)
    path = QPainterPath()
    path.addEllipse(QPointF(0, pith_y), radius_x + bark_mm, radius_y + bark_mm)
    return path


def shows_behind(log: LogClass) -> bool:
    """Whether some of the log can be seen past its small end."""
    return log.taper_mm_per_m > 0 or log.sweep_mm > 0


@lru_cache(maxsize=512)
def silhouette(log: LogClass, bark_mm: float = 0) -> QPainterPath:
    """All of the log's sections together: in each direction, the one that reaches farthest."""
    if log.sweep_mm == 0:
        return section_path(log, log.length_mm, bark_mm)
    sections = np.array([log.section(along) for along in np.linspace(0, log.length_mm, _SILHOUETTE_SECTIONS)])
    radius_x, radius_y, pith_y = (sections + np.array([bark_mm, bark_mm, 0])).T
    angles = np.linspace(0, 2 * math.pi, _SILHOUETTE_CORNERS, endpoint=False)
    cos, sin = np.cos(angles), np.sin(angles)
    reach = np.hypot(np.outer(cos, radius_x), np.outer(sin, radius_y))
    farthest = np.argmax(reach + np.outer(sin, pith_y), axis=1)
    own_reach = reach[np.arange(len(angles)), farthest]
    xs = radius_x[farthest] ** 2 * cos / own_reach
    ys = radius_y[farthest] ** 2 * sin / own_reach + pith_y[farthest]
    return polygon_path(zip(xs.tolist(), ys.tolist(), strict=True))


def live_edged_end(log: LogClass, board: Board) -> QPainterPath:
    """A live-edged board at the small end, under bark."""
    radius_x, radius_y, _ = log.section()
    # Even steps of angle keep the curve smooth near the side of the log too.
    first, last = (math.acos(max(-1, min(x / radius_x, 1))) for x in board.extent("x"))
    angles = np.linspace(first, last, _LIVE_EDGE_CORNERS)
    upper = list(zip((radius_x * np.cos(angles)).tolist(), (radius_y * np.sin(angles)).tolist(), strict=True))
    return polygon_path([*upper, *((x, -y) for x, y in reversed(upper))])


def live_edged_behind(log: LogClass, board: Board) -> QPainterPath:
    """All of a live-edged board's length, as it shows past the bark of the small end."""
    whole = cut_to(silhouette(log), polygon_path(live_edged_outline(log, board)))
    enlarge = QTransform.fromScale(_ENLARGEMENT, _ENLARGEMENT)
    near = section_path(log, 0, log.bark_mm)
    return enlarge.inverted()[0].map(enlarge.map(whole).subtracted(enlarge.map(near)))


def quarter_corners(saw: Saw, reach_mm: float) -> list[tuple[float, float]]:
    """A square whose first corner and its two sides are the quarter's apex and faces; none for a log."""
    if saw.method == "quarter":
        apex = saw.quartering_kerf / math.sqrt(2)
        return [
            (0, apex),
            (reach_mm, apex + reach_mm),
            (0, apex + 2 * reach_mm),
            (-reach_mm, apex + reach_mm),
        ]
    if saw.method == "quarter-alternating":
        face = saw.quartering_kerf / 2
        far = face + reach_mm
        return [(face, face), (far, face), (far, far), (face, far)]
    return []


def reach_mm(log: LogClass) -> float:
    """A distance from the centre that is well clear of the log."""
    return 2 * (log.wood_radius(log.length_mm) + log.bark_mm + log.sweep_mm)


def cut_to(outline: QPainterPath, wood: QPainterPath | None) -> QPainterPath:
    """The part of `outline` that lies in `wood`, or all of it for None."""
    if wood is None:
        return outline
    # Qt flattens curves coarsely when it intersects them, so do that on a large copy.
    enlarge = QTransform.fromScale(_ENLARGEMENT, _ENLARGEMENT)
    return enlarge.inverted()[0].map(enlarge.map(outline).intersected(enlarge.map(wood)))
