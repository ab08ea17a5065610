"""The best ways to lay things end to end, for every length up to a limit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from sawdesk.sawing.kernels.records import FAR, SEGMENT, SIDE, Array, Workspace
from sawdesk.sawing.kernels.row import Rows, best_front

Things = Sequence[tuple[int, float]]


class Packings:
    """An unbounded knapsack as a front: packing i is `lengths[i]` long and worth more than any shorter one.

    `things` are (size, value) pairs. Packing 0 is the empty one, and none has more than `most` things.
    """

    def __init__(self, things: Things, kerf: int, limit: int, work: Workspace, most: int = FAR) -> None:
        segments = np.array([(size, 0, limit - size, value, 0, SIDE, 0) for size, value in things], SEGMENT)
        self._start, stop = best_front(segments, Rows(kerf, SIDE, most, -FAR), work.fronts[0], work)
        self._entries = work.fronts[0][:stop].copy()
        front = self._entries[self._start :]
        self.lengths: Array = np.maximum(front["end"], 0)
        self.values: Array = front["value"]
        self.counts: Array = front["count"]
        # The thing at the end of each.
        self.lasts: Array = np.where(self.counts > 0, front["segment"], 0)

    def within(self, limits: int | Sequence[int] | Array) -> Array:
        """The best packing that is no longer than each limit."""
        return np.asarray(self.lengths.searchsorted(limits, "right") - 1)

    def contents(self, packing: int) -> list[int]:
        """The indices of its things, in order."""
        things: list[int] = []
        _, _, thing, shorter, count = self._entries[self._start + packing].item()
        while count:
            things.append(thing)
            _, _, thing, shorter, count = self._entries[shorter].item()
        return things


class MirroredPackings(Packings):
    """Packings that read the same from both ends: one half twice, with or without a thing between."""

    def __init__(self, things: Things, kerf: int, limit: int, work: Workspace, most: int = FAR) -> None:
        halves = [Packings(things, kerf, limit // 2, work, count) for count in (most // 2, (most - 1) // 2)]
        self._halves, options = halves, list[Array]()
        for half, middles in zip(halves, ([(-kerf, 0.0)], things), strict=True):
            sizes, values = np.array(middles).reshape(-1, 2).T
            sides = np.where(half.counts > 0, 2 * (half.lengths + kerf), 0)
            packing, middle = np.indices((len(sides), len(sizes))).reshape(2, -1)
            lengths = np.maximum(sides[packing] + sizes[middle], 0)
            totals = 2 * half.values[packing] + values[middle]
            lasts = np.where(half.counts[packing] > 0, half.lasts[packing], middle)
            options.append(np.array([lengths, totals, lasts, packing, middle if options else middle - 1]))
        found = np.hstack(options)
        found = found[:, np.lexsort((-found[1], found[0]))]
        found = found[:, (found[0] <= limit) & (np.diff(np.maximum.accumulate(found[1]), prepend=-1) > 0)]
        self.values = found[1]
        self.lengths, _, self.lasts, self._packings, self._middles = found.astype(np.int64)

    def contents(self, packing: int) -> list[int]:
        middle = int(self._middles[packing])
        half = self._halves[middle >= 0].contents(int(self._packings[packing]))
        return half + [middle] * (middle >= 0) + half[::-1]
