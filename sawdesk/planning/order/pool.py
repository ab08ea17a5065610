"""The patterns found so far, and the sums over a plan that is made of them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sawdesk.model.pattern import Pattern
from sawdesk.planning.order.order import Array, Order

# How many logs, or quarters, are sawn to each pattern of a pool, by the pattern's index.
Counts = dict[int, int]
# A want that lacks less than this share of a board is met.
_CRUMB = 1e-7


class Score(NamedTuple):
    """Plans are ranked by these in turn; less is better. `cost` is net of what the plan earns."""

    missing: float
    cost: float
    free_m3: float
    patterns: int
    surplus: float


class Pool:
    """Sound patterns, no two of a class that supply and earn the same."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.patterns: list[Pattern] = []
        self._class_index = {log.name: index for index, log in enumerate(order.logs)}
        self._known: dict[bytes, int] = {}
        self._classes, self._table = np.zeros(64, np.int64), np.zeros((64, 1 + len(order.wants)))

    def __len__(self) -> int:
        return len(self.patterns)

    @property
    def classes(self) -> Array:
        return self._classes[: len(self)]

    @property
    def earnings(self) -> Array:
        return self._table[: len(self), 0]

    @property
    def boards(self) -> Array:
        """A row for each pattern, and a column for each want."""
        return self._table[: len(self), 1:]

    def add(self, pattern: Pattern) -> int:
        """The index of the pattern, or of its like."""
        units, earned = self.order.supply(pattern)
        log = self._class_index[pattern.log]
        row = np.array([log, earned, *units], float)
        key = np.flatnonzero(row).tobytes() + row[row != 0].tobytes()
        if key not in self._known:
            if len(self) == len(self._table):
                self._classes, self._table = np.tile(self._classes, 2), np.tile(self._table, (2, 1))
            self._classes[len(self)], self._table[len(self)], self._known[key] = log, row[1:], len(self)
            self.patterns.append(pattern)
        return self._known[key]

    def worths(self, want_values: Array) -> Array:
        """Of each pattern, on the scale of the logs' weights."""
        return np.asarray(self.boards @ want_values + self.order.scale * self.earnings)

    def made(self, counts: Mapping[int, int]) -> Array:
        return np.asarray(np.array(list(counts.values()), float) @ self.boards[list(counts)])

    def lacking(self, counts: Mapping[int, int]) -> Array:
        """Of every want."""
        return _at_least_a_crumb(self.order.demand - self.made(counts))

    def missing(self, counts: Mapping[int, int]) -> Array:
        """Of the firm wants."""
        return np.asarray(self.lacking(counts) * self.order.firm)

    def parts_sawn(self, counts: Mapping[int, int]) -> Array:
        parts = np.zeros(len(self.order.logs), np.int64)
        np.add.at(parts, self.classes[list(counts)], np.array(list(counts.values()), np.int64))
        return parts

    def parts_left(self, counts: Mapping[int, int]) -> Array:
        return np.asarray(self.order.parts * self.order.stock - self.parts_sawn(counts))

    def logs_used(self, counts: Mapping[int, int]) -> Array:
        return -(-self.parts_sawn(counts) // self.order.parts)

    def score(self, counts: Counts) -> Score:
        order, logs, made = self.order, self.logs_used(counts), self.made(counts)
        earned = self.earnings[list(counts)] @ list(counts.values())
        earned += np.minimum(made, order.demand) @ order.prices
        surplus = np.maximum(made - order.demand, 0) * (not order.selling)
        # Boards that a whole line can do without are left out of its pattern in the end.
        for index in sorted(counts, key=counts.__getitem__, reverse=True):
            surplus -= counts[index] * np.minimum(self.boards[index], surplus // counts[index])
        sums = (self.missing(counts) @ order.worths, logs @ order.costs - earned, logs @ order.free_volumes)
        missing, cost, free_m3 = (float(f"{total:.12g}") for total in sums)
        return Score(missing, cost, free_m3, len(counts), round(float(surplus.sum()), 6))

    def without_excess(self, counts: Counts) -> Counts:
        """The plan without the logs that neither supply a want nor pay their way, the dearest going first."""
        order = self.order
        kept, surplus = dict(counts), np.maximum(self.made(counts) - order.demand, 0) + _CRUMB / 2
        for index in sorted(counts, key=lambda at: (-order.weights[self.classes[at]], counts[at])):
            if self.earnings[index] <= order.costs[self.classes[index]] * (order.parts == 1):
                boards = self.boards[index]
                spare = max(int((surplus[boards > 0] // boards[boards > 0]).min(initial=kept[index])), 0)
                kept[index] -= spare
                surplus -= spare * boards
        return {index: count for index, count in kept.items() if count}

    def completed(self, counts: Counts, *, own_patterns_only: bool = False) -> Counts:
        """The plan topped up greedily: first with what the order lacks, then with whatever pays."""
        order, counts = self.order, dict(counts)
        patterns = np.array(list(counts), int) if own_patterns_only else np.arange(len(self))
        classes = self.classes[patterns]
        self._top_up(counts, patterns, order.areas * order.firm, np.zeros(len(patterns)))
        if order.selling:
            self._top_up(
                counts, patterns, order.prices, self.earnings[patterns] - order.costs[classes] / order.parts
            )
        return self.without_excess(counts)

    def _top_up(self, counts: Counts, patterns: Array, want_values: Array, gains: Array) -> None:
        """Add the pattern that gains most for its log's weight, again and again while any gains."""
        boards, classes = self.boards[patterns], self.classes[patterns]
        lacking, left = self.lacking(counts) * (want_values > 0), self.parts_left(counts)
        gains = gains + np.minimum(boards, lacking) @ want_values
        least_gain = _CRUMB / 2 * min(want_values[want_values > 0], default=0)
        weights = self.order.weights[classes]
        while (useful := (left[classes] > 0) & (gains > least_gain)).any():
            best = int(np.where(useful, gains / weights, 0).argmax())
            wants = np.flatnonzero(np.minimum(boards[best], lacking))
            index, each, before = int(patterns[best]), boards[:, wants], lacking[wants]
            times = int(np.maximum(before // each[best], 1).min(initial=left[classes[best]]))
            counts[index] = counts.get(index, 0) + times
            left[classes[best]] -= times
            lacking[wants] = _at_least_a_crumb(before - times * each[best])
            gains -= (np.minimum(each, before) - np.minimum(each, lacking[wants])) @ want_values[wants]


def _at_least_a_crumb(units: Array) -> Array:
    return np.where(units > _CRUMB, units, 0)
