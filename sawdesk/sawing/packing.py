"""The best ways to lay things end to end, for every length up to a limit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from sawdesk.sawing.kernels.records import SEGMENT, Array, Workspace
from sawdesk.sawing.kernels.row import best_front


class Packings:
    """An unbounded knapsack as a front: packing i is `lengths[i]` long and worth more than any shorter one.

    Packing 0 is the empty one.
    """

    def __init__(self, things: Sequence[tuple[int, float]], kerf: int, limit: int, work: Workspace) -> None:
        """`things` are (size, value) pairs."""
        segments = np.array([(size, 0, limit - size, value, 0) for size, value in things], SEGMENT)
        front = best_front(segments, kerf, work).copy()
        self._things: list[int] = front["segment"].tolist()
        self._shorter: list[int] = front["previous"].tolist()
        self.lengths: Array = np.maximum(front["end"], 0)
        self.values: Array = front["value"]
        self.counts: Array = front["count"]

    def within(self, limits: int | Sequence[int] | Array) -> Array:
        """The best packing that is no longer than each limit."""
        return np.asarray(self.lengths.searchsorted(limits, "right") - 1)

    def contents(self, packing: int) -> list[int]:
        """The indices of its things, in order."""
        things = []
        while packing:
            things.append(self._things[packing])
            packing = self._shorter[packing]
        return things


class MirroredPackings(Packings):
    """Packings that read the same from both ends: one half twice, with or without a thing between."""

    def __init__(self, things: Sequence[tuple[int, float]], kerf: int, limit: int, work: Workspace) -> None:
        super().__init__(things, kerf, limit // 2, work)
        sizes, values = np.array([(-kerf, 0.0), *things]).T
        sides = np.where(self.counts > 0, 2 * (self.lengths + kerf), 0)
        lengths = np.maximum(np.add.outer(sides, sizes.astype(np.int64)), 0).ravel()
        totals = np.add.outer(2 * self.values, values).ravel()
        order = np.lexsort((-totals, lengths))
        order = order[lengths[order] <= limit]
        kept = order[np.diff(np.maximum.accumulate(totals[order]), prepend=-1) > 0]
        self._halves, self._middles = np.divmod(kept, len(sizes))
        self.counts = 2 * self.counts[self._halves] + (self._middles > 0)
        self.lengths, self.values = lengths[kept], totals[kept]

    def contents(self, packing: int) -> list[int]:
        half, middle = super().contents(int(self._halves[packing])), int(self._middles[packing])
        return half + [middle - 1] * (middle > 0) + half[::-1]
