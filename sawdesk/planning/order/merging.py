"""Lowers the number of patterns by sawing the boards of two lines to one new pattern."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from sawdesk.planning.order.layouts import Layouts
from sawdesk.planning.order.order import Array, Counts, Pool
from sawdesk.planning.order.rows import Effort

_MOST_PAIRS = 300
_BEAM = 16
_BEAM_FOR_MANY_PIECES = 6
_FEW_PIECES = 8
# A pattern made to order is expected to fill this share of what the best pattern of its class does.
_HOPED_FILL = 0.96
# When no pattern is found for a count, the next try is for one with this share of the wood.
_RETREAT = 0.94
_RETREATS = 6
_MOST_BOARDS = 150
# Each further piece in a pattern makes it about this much harder to fill.
_LOSS_FOR_A_PIECE = 0.004
_STEPS_FOR_A_PAIR = 400


class _Merge(NamedTuple):
    """One pattern of class `log` is to supply `needed`, which the lines in `rest` do not."""

    loss: float
    rest: Counts
    needed: Array
    log: int
    fill: float


class Merging:
    def __init__(self, pool: Pool, effort: Effort) -> None:
        self._pool, self._order, self._effort = pool, pool.order, effort
        self._capacity = np.zeros(len(pool.order.logs))
        np.maximum.at(self._capacity, pool.classes, pool.boards @ pool.order.areas)
        self._beam = _BEAM if len(pool.order.pieces) <= _FEW_PIECES else _BEAM_FOR_MANY_PIECES
        self._tried: set[tuple[int, bytes]] = set()

    def capped(self, counts: Counts, cap: int, tries: int) -> Counts:
        """A plan of at most `cap` patterns. Where no two lines can be merged, the least useful is dropped."""
        pool = self._pool
        while len(counts) > cap:
            smallest = min(counts, key=lambda index: counts[index] * pool.boards[index] @ self._order.worths)
            dropped = {index: count for index, count in counts.items() if index != smallest}
            # Each merge that is still to come gets its share of the work.
            reserve = self._effort.left * (1 - 1 / (len(counts) - cap + 2))
            merged = self._merged(counts, tries, np.inf, reserve)
            counts = min([pool.completed(dropped, own_patterns_only=True), *merged], key=pool.score)
        return counts

    def at_no_cost(self, counts: Counts, tries: int) -> Counts:
        while (
            merged := min([counts, *self._merged(counts, tries, 1e-9)], key=self._pool.score)
        ) is not counts:
            counts = merged
        return counts

    def _merged(self, counts: Counts, tries: int, most_loss: float, reserve: float = 0) -> Iterator[Counts]:
        merges = sorted(self._merges(counts), key=lambda merge: merge.loss)
        found = 0
        for merge in islice((merge for merge in merges if merge.loss <= most_loss), 5 * tries):
            self._seek_pattern(merge, once=most_loss < np.inf)
            plan = self._with_one_more_line(merge)
            if plan is not None:
                yield plan
                found += 1
                if found == tries or self._effort.left < reserve:
                    return

    def _merges(self, counts: Counts) -> Iterator[_Merge]:
        """For each pair of lines and each class, what the merge is likely to cost. Small lines come first."""
        pool, order = self._pool, self._order
        made, left = pool.made(counts), pool.parts_left(counts)
        wanted, part_weights = np.minimum(made, order.demand), order.weights / order.parts
        lines = sorted(counts, key=lambda index: counts[index] * part_weights[pool.classes[index]])
        for first, second in islice(_smallest_pairs(lines), _MOST_PAIRS):
            self._effort.spend(_STEPS_FOR_A_PAIR)
            pair = {first: counts[first], second: counts[second]}
            needed, freed = np.maximum(wanted - made + pool.made(pair), 0), pool.parts_sawn(pair)
            fills = np.maximum(self._capacity * _HOPED_FILL, 1)
            times = _least_times(needed, order.areas, fills)
            weights = times * part_weights * (1 + _LOSS_FOR_A_PIECE * np.count_nonzero(needed))
            rest = {index: count for index, count in counts.items() if index not in pair}
            usable = np.flatnonzero(times <= left + freed)
            for log in usable[np.argsort(weights[usable], kind="stable")[:3]].tolist():
                loss = weights[log] - freed @ part_weights * (
                    1 + _LOSS_FOR_A_PIECE * min(int(np.count_nonzero(needed)), 6)
                )
                yield _Merge(float(loss), rest, needed, int(log), float(fills[log]))

    def _seek_pattern(self, merge: _Merge, *, once: bool) -> None:
        """Add to the pool the pattern that supplies the merge's boards from the fewest logs."""
        order, pieces = self._order, np.flatnonzero(merge.needed)
        key, needed = (merge.log, merge.needed.tobytes()), merge.needed[pieces]
        if key in self._tried or not len(pieces) or order.job.saw.optimizer == "three-phase":
            return
        self._tried.add(key)
        fills = merge.fill * _RETREAT ** np.arange(1 if once else _RETREATS)
        for times in dict.fromkeys(_least_times(merge.needed, order.areas, fills).tolist()):
            limits = np.ceil(needed / times).astype(int)
            if not np.isfinite(times) or limits.sum() > _MOST_BOARDS or self._effort.left <= 0:
                return
            wanted = {order.pieces[piece]: int(limit) for piece, limit in zip(pieces, limits, strict=True)}
            layouts = Layouts(order.job, order.logs[merge.log], wanted, self._beam, self._effort)
            whole = sorted((int((-(-needed // mix)).max()), mix) for mix in layouts.mixes if all(mix))
            for pattern in filter(None, (layouts.pattern(mix) for _, mix in whole[:1])):
                self._pool.add(pattern)
                if whole[0][0] * _RETREAT <= times:
                    return

    def _with_one_more_line(self, merge: _Merge) -> Counts | None:
        """The rest of the plan with the cheapest pattern of the pool that supplies what it lacks."""
        pool, order, pieces = self._pool, self._order, np.flatnonzero(merge.needed)
        able = np.flatnonzero(pool.boards[:, pieces].all(axis=1))
        times = (-(-merge.needed[pieces] // pool.boards[able][:, pieces])).max(axis=1, initial=0)
        in_stock = times <= pool.parts_left(merge.rest)[pool.classes[able]]
        if not in_stock.any():
            return None
        best = np.where(in_stock, times * order.weights[pool.classes[able]], np.inf).argmin()
        index = int(able[best])
        return pool.without_excess(merge.rest | {index: merge.rest.get(index, 0) + int(times[best])})


def _smallest_pairs(lines: list[int]) -> Iterator[tuple[int, int]]:
    """Every pair, those among the first lines first."""
    for first, second in sorted(combinations(range(min(len(lines), 60)), 2), key=sum):
        yield lines[first], lines[second]


def _least_times(needed: Array, areas: Array, fills: Array) -> Array:
    """For each fill, about the fewest times that a pattern holding so much wood must be sawn; or infinity."""
    pieces = np.flatnonzero(needed)
    # The wood in the pattern changes only at the counts where some piece needs one board less.
    times = np.unique(np.append(np.ceil(needed[pieces, None] / np.arange(1, 41)), 1))
    times = np.union1d(times, np.ceil(1.04 * (needed @ areas) / fills).clip(1))
    wood = np.ceil(needed[pieces] / times[:, None]) @ areas[pieces]
    return np.asarray(np.append(times, np.inf)[np.searchsorted(-wood, -fills)])
