"""The wood that is common to a stretch of a log, as the ellipses that a board there must lie inside."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis
from sawdesk.model.saw import Saw
from sawdesk.sawing.kernels.records import ELLIPSE, NM_PER_MM, QUADRANT, SPAN, WEDGE, WHOLE_LOG, Wood, to_nm

# The wood is taken as this much larger, so that an exact fit survives rounding.
ROUNDING_NM = 40
_STATIONS = 16


class Ellipse(NamedTuple):
    x: float
    y: float
    radius_x: float
    radius_y: float


def ellipses_between(log: LogClass, start_mm: float, end_mm: float, quartered: bool) -> list[Ellipse]:
    """Whatever lies inside all of these is wood from `start_mm` to `end_mm`, in all four quarters if asked.

    A swept log is taken as straight from station to station, and what fits both ends of such a straight
    stretch fits all of it. The true pith sags a little below the straight line, which is allowed for.
    """
    ellipses = [_straightened(log, start_mm)]
    if log.sweep_mm:
        ellipses.append(_straightened(log, end_mm))
        stations = (log.length_mm * station / _STATIONS for station in range(1, _STATIONS))
        sag = log.sweep_mm / _STATIONS**2
        for along in (start_mm, *(station for station in stations if start_mm < station < end_mm), end_mm):
            straight = _straightened(log, along)
            ellipses.append(straight._replace(y=straight.y - sag))
    if quartered:
        ellipses = [
            turned
            for _, y, radius_x, radius_y in ellipses
            for side in (y, -y)
            for turned in (Ellipse(0, side, radius_x, radius_y), Ellipse(side, 0, radius_y, radius_x))
        ]
    return list(dict.fromkeys(ellipses))


def _straightened(log: LogClass, along_mm: float) -> Ellipse:
    radius_x, radius_y, pith_y = log.section(along_mm)
    between = along_mm / log.length_mm * _STATIONS % 1
    return Ellipse(0, pith_y + 4 * log.sweep_mm / _STATIONS**2 * between * (1 - between), radius_x, radius_y)


def _pith_box(log: LogClass, start_mm: float, end_mm: float, quartered: bool) -> Ellipse:
    """The centre and the half sides of a box that holds the pith along that stretch."""
    if not log.sweep_mm:
        return Ellipse(0, 0, 0, 0)
    lowest = log.section(min(max(log.length_mm / 2, start_mm), end_mm)).pith_y
    if quartered:
        return Ellipse(0, 0, -lowest, -lowest)
    highest = max(log.section(start_mm).pith_y, log.section(end_mm).pith_y)
    return Ellipse(0, (lowest + highest) / 2, 0, (highest - lowest) / 2)


def face_inset(saw: Saw) -> int:
    """How far the quartering kerf moves a quarter's faces along y."""
    if saw.method == "quarter":
        return math.ceil(to_nm(saw.quartering_kerf) / math.sqrt(2))
    return to_nm(saw.quartering_kerf) // 2 if saw.method == "quarter-alternating" else 0


def make_wood(log: LogClass, saw: Saw, spans_mm: Sequence[tuple[float, float]], across: Axis) -> Wood:
    """The wood of each (start, end) span, for strips whose thickness lies along `across`."""

    def in_nm(shape: Ellipse, margin: int) -> tuple[float, float, float, float]:
        x, y = shape.x * NM_PER_MM, shape.y * NM_PER_MM
        half_x, half_y = shape.radius_x * NM_PER_MM + margin, shape.radius_y * NM_PER_MM + margin
        return (x, y, half_x, half_y) if across == "x" else (y, x, half_y, half_x)

    quartered = saw.parts_per_log > 1
    spans = []
    ellipses: list[tuple[float, ...]] = []
    for start, end in spans_mm:
        first = len(ellipses)
        ellipses += [in_nm(ellipse, ROUNDING_NM) for ellipse in ellipses_between(log, start, end, quartered)]
        spans.append((first, len(ellipses), *in_nm(_pith_box(log, start, end, quartered), 0)))
    part = WEDGE if saw.method == "quarter" else QUADRANT if quartered else WHOLE_LOG
    return Wood(np.array(spans, SPAN), np.array(ellipses, ELLIPSE), part, face_inset(saw))


def widest_mm(log: LogClass) -> float:
    """No section of the wood is wider than this, either way."""
    return 2 * max(log.section(log.length_mm)[:2])


def largest_cylinder(log: LogClass, quartered: bool) -> tuple[float, float]:
    """The radius and the centre's y of the largest cylinder in the log; on its axis for quarters."""
    ellipses = ellipses_between(log, 0, log.length_mm, quartered=False)

    def radius_at(centre: float) -> float:
        return min(_distance_to_edge(ellipse, abs(centre - ellipse.y)) for ellipse in ellipses)

    low, high = (0.0 if quartered else -log.sweep_mm), 0.0
    while high - low > 1e-6:
        third = (high - low) / 3
        if radius_at(low + third) < radius_at(high - third):
            low += third
        else:
            high -= third
    return max(radius_at(high), 0.0), high


def _distance_to_edge(ellipse: Ellipse, above_centre: float) -> float:
    focus_squared = ellipse.radius_y**2 - ellipse.radius_x**2
    if above_centre * ellipse.radius_y < focus_squared:
        return ellipse.radius_x * math.sqrt(1 - above_centre**2 / focus_squared)
    return ellipse.radius_y - above_centre
