"""The check's own picture of a log, worked out from the log's bare figures."""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM


def _radius(log: LogClass, along_mm: float) -> float:
    """Over bark, were the log round."""
    return log.diameter_mm / 2 + log.taper_mm_per_m * along_mm / 2000


def wood_m3(log: LogClass) -> float:
    small, large = _radius(log, 0) - log.bark_mm, _radius(log, log.length_mm) - log.bark_mm
    return math.pi * (small * small + large * large) * log.length_mm / 2e9


class Outline(NamedTuple):
    """An ellipse about the origin, by its semi-axes."""

    half_x: float
    half_y: float

    def y_at(self, x: float) -> float:
        return self.half_y * math.sqrt(max(1 - (x / self.half_x) ** 2, 0))

    def x_at(self, y: float) -> float:
        return self.half_x * math.sqrt(max(1 - (y / self.half_y) ** 2, 0))

    @property
    def diagonal(self) -> float:
        """The chord through the centre at 45°."""
        return 2 * math.sqrt(2) * self.half_x * self.half_y / math.hypot(*self)


def _outline(log: LogClass, radius: float) -> Outline:
    stretch = math.sqrt(log.ovality)
    return Outline(radius / stretch, radius * stretch)


def butt_over_bark(log: LogClass) -> Outline:
    return _outline(log, _radius(log, log.length_mm))


def middle_under_bark(log: LogClass) -> Outline:
    return _outline(log, _radius(log, log.length_mm / 2) - log.bark_mm)


def pith_range(log: LogClass, start_mm: float, end_mm: float) -> tuple[float, float]:
    """The lowest and the highest that the pith lies over that stretch."""
    first, last = start_mm / log.length_mm - 0.5, end_mm / log.length_mm - 0.5
    nearest, furthest = max(first, -last, 0), max(-first, last)
    return log.sweep_mm * (4 * nearest**2 - 1), log.sweep_mm * (4 * furthest**2 - 1)


class UsableWood:
    """The wood inside the bark margin.

    Scaled so that its sections are circles, and with u running from -1/2 to 1/2 along the log, the radius is
    `middle + growth·u` and the pith lies at `sag·(4u² − 1)`.
    """

    __slots__ = ("_growth", "_length", "_middle", "_sag", "_stretch")

    def __init__(self, log: LogClass, margin_mm: float) -> None:
        self._length = log.length_mm
        self._stretch = stretch = math.sqrt(log.ovality)
        tolerance = TOLERANCE_MM * (stretch if stretch > 1 else 1 / stretch)
        self._middle = _radius(log, log.length_mm / 2) - log.bark_mm - margin_mm + tolerance
        self._growth = log.taper_mm_per_m * log.length_mm / 2000
        self._sag = log.sweep_mm / stretch

    def holds(self, x: float, bottom: float, top: float, start_mm: float, length_mm: float) -> bool:
        """Whether the line from (x, bottom) to (x, top) is wood all along that stretch of the log."""
        first = start_mm / self._length - 0.5
        radius = self._middle + self._growth * first
        x, bottom, top = x * self._stretch, bottom / self._stretch, top / self._stretch
        # The thinnest section is the first, and the pith lies between 0 and the full sag below it.
        above = top + self._sag
        if math.hypot(x, above if above > -bottom else bottom) <= radius:
            return True
        if not self._sag:
            return False
        last = first + length_mm / self._length
        return all(
            math.hypot(x, y) <= radius >= math.hypot(x, y + self._sag) or self._holds_point(x, y, first, last)
            for y in (top, bottom)
        )

    def _holds_point(self, x: float, y: float, first: float, last: float) -> bool:
        """The squared distance from the pith, less the squared radius, is a quartic in u: it has one peak.

        Its slope is zero where u³ = p·u + q, and the peak is the middle one of three roots.
        """
        above, bend, growth = y + self._sag, 4 * self._sag, self._growth
        places = [first, last]
        # Both are multiplied by 2·bend², so that the least sweep divides nothing by zero.
        p, q = 2 * above * bend + growth * growth, self._middle * growth
        if p > 0:
            sine = math.sqrt(13.5) * bend * q / p / math.sqrt(p)
            if abs(sine) < 1:
                shrink = 3 * math.sin(math.asin(sine) / 3) / sine if sine else 1
                peak = -q / p * shrink
                if first < peak < last:
                    places.append(peak)
        return all(math.hypot(x, above - bend * u * u) <= self._middle + growth * u for u in places)
