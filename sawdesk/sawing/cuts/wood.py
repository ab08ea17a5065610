"""The wood in hand: what is left of a log between the cuts made so far, and what it can be measured from."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Axis, other_axis

Point = tuple[float, float]
Polygon = tuple[Point, ...]
Span = tuple[float, float]
Sign = Literal[-1, 1]
SIGNS: tuple[Sign, Sign] = (1, -1)
UNSAWN: Span = (-math.inf, math.inf)
DIAGONAL = math.sqrt(0.5)


class Region(NamedTuple):
    """The part of a log between two spans. In a wedge, `point_y` is where its two 45° faces meet."""

    x: Span = UNSAWN
    y: Span = UNSAWN
    point_y: float | None = None

    def span(self, axis: Axis) -> Span:
        return self.x if axis == "x" else self.y

    def between(self, axis: Axis, low: float, high: float) -> Region:
        if axis == "x":
            return Region((low, high), self.y, self.point_y)
        return Region(self.x, (low, high), self.point_y)

    def sharp_edge(self) -> float | None:
        """The least y of a flitch that still has its bevel from a wedge's 45° face."""
        if self.point_y is None or math.isfinite(self.y[0]):
            return None
        return self.point_y + nearest_to_zero(self.x)

    def outline(self, reach: float) -> Polygon:
        """Its corners on the end view, with unsawn sides `reach` from the centre."""
        (left, right), (bottom, top) = ((max(low, -reach), min(high, reach)) for low, high in self[:2])
        corners: Polygon = ((left, bottom), (right, bottom), (right, top), (left, top))
        if self.point_y is not None:
            for side in (-1, 1):
                corners = clipped(corners, (side, -1), -self.point_y)
        return corners


def nearest_to_zero(span: Span) -> float:
    return max(span[0], -span[1], 0.0)


def facing(span: Span, sign: Sign) -> Span:
    """The near and the far end of a span, counted in the direction of `sign`."""
    return span if sign == 1 else (-span[1], -span[0])


def opposite(sign: Sign) -> Sign:
    return -1 if sign == 1 else 1


def direction(axis: Axis, sign: Sign) -> Point:
    return (sign, 0) if axis == "x" else (0, sign)


def clipped(polygon: Polygon, toward: Point, limit: float) -> Polygon:
    """The part of a convex polygon that lies no farther than `limit` in the direction `toward`."""
    beyond = [x * toward[0] + y * toward[1] - limit for x, y in polygon]
    kept: list[Point] = []
    for index, (x, y) in enumerate(polygon):
        (last_x, last_y), before, now = polygon[index - 1], beyond[index - 1], beyond[index]
        if before * now < 0:
            share = before / (before - now)
            kept.append((last_x + share * (x - last_x), last_y + share * (y - last_y)))
        if now <= 0:
            kept.append((x, y))
    return tuple(kept)


def face_width(log: LogClass, wood: Region, axis: Axis, position: float, along_mm: float = 0) -> float:
    """How wide a face sawn at that position is, under bark. At 0 or less there is no face there."""
    section = log.section(along_mm)
    if axis == "x":
        half, middle = _half_chord(section.radius_x, section.radius_y, position), section.pith_y
    else:
        half, middle = _half_chord(section.radius_y, section.radius_x, position - section.pith_y), 0.0
    low, high = wood.span(other_axis(axis))
    if wood.point_y is not None and axis == "x":
        low = max(low, wood.point_y + abs(position))
    return min(high, middle + half) - max(low, middle - half)


def reaches(log: LogClass, wood: Region, along_mm: float) -> bool:
    """Whether there is any wood at that distance from the small end."""
    section = log.section(along_mm)
    low, high = wood.y
    across = nearest_to_zero((low - section.pith_y, high - section.pith_y))
    return math.hypot(nearest_to_zero(wood.x) / section.radius_x, across / section.radius_y) < 1


def tip(log: LogClass, wood: Region, sound_mm: float) -> float:
    """Where wood that stops short of the small end begins, given a place that it does reach."""
    missing = 0.0
    while sound_mm - missing > TOLERANCE_MM:
        middle = (missing + sound_mm) / 2
        missing, sound_mm = (missing, middle) if reaches(log, wood, middle) else (middle, sound_mm)
    return sound_mm


def bark_radii(log: LogClass, along_mm: float) -> Point:
    section = log.section(along_mm)
    return section.radius_x + log.bark_mm, section.radius_y + log.bark_mm


def outer_reach(log: LogClass) -> float:
    """No bark stands farther than this from the centre line."""
    return max(bark_radii(log, log.length_mm)) + log.sweep_mm


def bark_depth(log: LogClass, wood: Region, axis: Axis, along_mm: float) -> float:
    """How far the bark stands from the centre line along `axis`, at one of the log's ends."""
    radius_x, radius_y = bark_radii(log, along_mm)
    aside = nearest_to_zero(wood.span(other_axis(axis)))
    return _half_chord(radius_y, radius_x, aside) if axis == "x" else _half_chord(radius_x, radius_y, aside)


def bark_reach(log: LogClass, wood: Region, axis: Axis, sign: Sign) -> float:
    """Nowhere along the log does the wood stand farther than this from the centre line, to that side."""
    low, high = wood.y
    depth = bark_depth(log, wood.between("y", low, high + log.sweep_mm), axis, log.length_mm)
    return min(depth + (log.sweep_mm if (axis, sign) == ("y", -1) else 0), facing(wood.span(axis), sign)[1])


def diagonal_depth(log: LogClass, along_mm: float) -> float:
    """How far the bark stands from the centre line when the log lies turned by 45°."""
    return math.hypot(*bark_radii(log, along_mm)) * DIAGONAL


def wedge_depth(log: LogClass, point_y: float) -> float:
    """The most that any of the four wedges reaches to either side of its centre line."""
    return (math.sqrt(max(2 * outer_reach(log) ** 2 - point_y**2, 0)) - point_y) / 2


def _half_chord(radius_across: float, radius_along: float, offset: float) -> float:
    return radius_along * math.sqrt(max(1 - (offset / radius_across) ** 2, 0))
