"""An order and the patterns found for it, as arrays: a column for each ordered piece."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sawdesk.model.job import Job
from sawdesk.model.pattern import Pattern

Array = NDArray[Any]
# How many logs, or quarters, are sawn to each pattern of a pool, by the pattern's index.
Counts = dict[int, int]

# Beside logs that cost money, a free log weighs this share of the cheapest wood: enough to break ties.
_FREE_SHARE = 1e-4
_HEAVIEST_LOG = 1000.0


class Order:
    """`costs` is what the plan makes least: each class's cost, or its volume if no class has a cost."""

    def __init__(self, job: Job) -> None:
        self.job, self.logs, self.parts = job, job.logs, job.saw.parts_per_log
        self.pieces = tuple(piece for piece in job.enabled_pieces if piece.quantity)
        self.demand = np.array([piece.quantity for piece in self.pieces], np.int64)
        # A log that gives no board is never sawn, so an unlimited stock needs no more logs than boards.
        boards = int(self.demand.sum())
        stocks = [boards if log.stock is None else min(log.stock, boards) for log in job.logs]
        self.stock = np.array(stocks, np.int64)
        self.volumes = np.array([log.volume_m3 for log in job.logs], float)
        self.by_volume = not any(log.cost for log in job.logs)
        self.costs = self.volumes if self.by_volume else np.array([log.cost for log in job.logs], float)
        self.free_volumes = np.where(self.costs > 0, 0, self.volumes)
        self.weights = self._weights()
        self.worths = self._worths()
        kerf = job.saw.rip_kerf
        self.areas = np.array([(p.sawn_thickness + kerf) * (p.sawn_width + kerf) for p in self.pieces], float)

    def _weights(self) -> Array:
        """The costs in a range that suits HiGHS."""
        if not self.logs:
            return self.costs
        cheapest_wood = (self.costs / self.volumes)[self.costs > 0].min()
        weights = self.costs + _FREE_SHARE * cheapest_wood * self.free_volumes
        return np.asarray(weights * (_HEAVIEST_LOG / weights.max()))

    def _worths(self) -> Array:
        """What a missing board of each piece counts for: its volume, or its price in a job by value."""
        longest = max((log.length_mm for log in self.logs), default=1000)
        volumes = np.array([piece.sold_m3(max(piece.lengths_mm or (longest,))) for piece in self.pieces])
        worths = volumes * np.array([self.job.worth_per_m3(piece) for piece in self.pieces])
        if not worths.any():
            worths = volumes
        # A board with no price is still ordered.
        return np.asarray(np.maximum(worths / worths.max(initial=1e-30), 1e-3))


class Score(NamedTuple):
    """Plans are ranked by these in turn; less is better."""

    missing: float
    cost: float
    free_m3: float
    patterns: int
    surplus: int


class Pool:
    """Sound patterns, no two of a class with the same ordered boards."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.patterns: list[Pattern] = []
        self._class_index = {log.name: index for index, log in enumerate(order.logs)}
        self._known: dict[tuple[int, ...], int] = {}
        self._table = np.zeros((64, 1 + len(order.pieces)), np.int64)

    def __len__(self) -> int:
        return len(self.patterns)

    @property
    def classes(self) -> Array:
        return self._table[: len(self), 0]

    @property
    def boards(self) -> Array:
        """A row for each pattern."""
        return self._table[: len(self), 1:]

    def add(self, pattern: Pattern) -> int:
        """The index of the pattern, or of its like."""
        counts = pattern.counts()
        key = (self._class_index[pattern.log], *(counts[piece.name] for piece in self.order.pieces))
        if key not in self._known:
            if len(self) == len(self._table):
                self._table = np.vstack([self._table, self._table])
            self._table[len(self)], self._known[key] = key, len(self)
            self.patterns.append(pattern)
        return self._known[key]

    def made(self, counts: Mapping[int, int]) -> Array:
        return np.asarray(np.array(list(counts.values()), np.int64) @ self.boards[list(counts)])

    def missing(self, counts: Mapping[int, int]) -> Array:
        return np.asarray(np.maximum(self.order.demand - self.made(counts), 0))

    def parts_sawn(self, counts: Mapping[int, int]) -> Array:
        parts = np.zeros(len(self.order.logs), np.int64)
        np.add.at(parts, self.classes[list(counts)], np.array(list(counts.values()), np.int64))
        return parts

    def parts_left(self, counts: Mapping[int, int]) -> Array:
        return np.asarray(self.order.parts * self.order.stock - self.parts_sawn(counts))

    def logs_used(self, counts: Mapping[int, int]) -> Array:
        return -(-self.parts_sawn(counts) // self.order.parts)

    def score(self, counts: Counts) -> Score:
        order, logs = self.order, self.logs_used(counts)
        surplus = np.maximum(self.made(counts) - order.demand, 0)
        # Boards that a whole line can do without are left out of its pattern in the end.
        for index in sorted(counts, key=counts.__getitem__, reverse=True):
            surplus -= counts[index] * np.minimum(self.boards[index], surplus // counts[index])
        sums = (self.missing(counts) @ order.worths, logs @ order.costs, logs @ order.free_volumes)
        missing, cost, free_m3 = (float(f"{total:.13g}") for total in sums)
        return Score(missing, cost, free_m3, len(counts), int(surplus.sum()))

    def without_excess(self, counts: Counts) -> Counts:
        """The plan without the logs whose boards are all surplus, the dearest going first."""
        kept, surplus = dict(counts), np.maximum(self.made(counts) - self.order.demand, 0)
        for index in sorted(counts, key=lambda at: (-self.order.weights[self.classes[at]], counts[at])):
            boards = self.boards[index]
            spare = int((surplus[boards > 0] // boards[boards > 0]).min(initial=kept[index]))
            kept[index] -= spare
            surplus -= spare * boards
        return {index: count for index, count in kept.items() if count}

    def completed(self, counts: Counts, *, own_patterns_only: bool = False) -> Counts:
        """The plan topped up greedily, each time with the pattern that gives most of what it lacks."""
        order, counts = self.order, dict(counts)
        patterns = np.array(list(counts), int) if own_patterns_only else np.arange(len(self))
        boards, classes = self.boards[patterns], self.classes[patterns]
        missing, left = self.missing(counts), self.parts_left(counts)
        # Whole numbers, so that keeping the sums up to date adds no rounding.
        areas = np.ceil(order.areas).astype(np.int64)
        wood = np.minimum(boards, missing) @ areas
        while len(patterns):
            merit = np.where(left[classes] > 0, wood / order.weights[classes], 0)
            best = int(merit.argmax())
            if not merit[best]:
                break
            pieces = np.flatnonzero(np.minimum(boards[best], missing))
            index, each, before = int(patterns[best]), boards[:, pieces], missing[pieces]
            times = int(np.maximum(before // each[best], 1).min(initial=left[classes[best]]))
            counts[index] = counts.get(index, 0) + times
            left[classes[best]] -= times
            missing[pieces] = np.maximum(before - times * each[best], 0)
            wood -= (np.minimum(each, before) - np.minimum(each, missing[pieces])) @ areas[pieces]
        return self.without_excess(counts)
