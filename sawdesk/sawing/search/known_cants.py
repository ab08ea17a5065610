"""What the cants that have been valued tell of the others."""

from __future__ import annotations

import math


class KnownCants:
    """A cant is worth no less than one that lies within it, or that would if it were moved inward.

    Only a cant whose high face is at most `steady_below` is sure to gain by such a move.
    """

    def __init__(self, reach: int, steady_below: int) -> None:
        self._reach, self._steady_below = reach, steady_below
        self._valued: list[tuple[int, int, float, float]] = []
        self._needed: dict[tuple[int, int], float] = {}

    def note(self, low: int, high: int, needed: float, lower: float, upper: float) -> None:
        low = max(low, -self._reach)
        self._valued.append((low, high, lower, upper))
        self._needed[low, high] = needed if lower < needed else -math.inf

    def was_tried(self, low: int, high: int, needed: float) -> bool:
        return self._needed.get((max(low, -self._reach), high), math.inf) <= needed

    def bounds(self, low: int, high: int) -> tuple[float, float]:
        low, least, most = max(low, -self._reach), 0.0, math.inf
        for other_low, other_high, lower, upper in self._valued:
            if other_high <= high and lower > least:
                shift = high - other_high if high <= self._steady_below else 0
                least = lower if other_low + shift >= low else least
            if other_high >= high and upper < most:
                shift = other_high - high if other_high <= self._steady_below else 0
                most = upper if low + shift >= other_low else most
        return least, max(least, most)
