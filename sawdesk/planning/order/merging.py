"""Lowers the number of patterns by sawing the boards of two lines to one new pattern."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from sawdesk.planning.order.order import Array, Values
from sawdesk.planning.order.pool import Counts, Pool
from sawdesk.planning.order.pricing import Pricing

_MOST_PAIRS = 150
# A pattern made to order is expected to fill this share of what the best pattern of its class does.
_HOPED_FILL = 0.96
# When no pattern is found for a count, the next try is for one with this share of the wood.
_RETREAT = 0.94
_RETREATS = 6
_MOST_BOARDS = 150
# Each further piece in a pattern makes it about this much harder to fill.
_LOSS_FOR_A_PIECE = 0.004
# Large boards are hard to place, so the search favours them a little.
_SIZE_BIAS = 1.1


class _Merge(NamedTuple):
    """One pattern of class `log` is to supply `needed`, which the lines in `rest` do not."""

    loss: float
    rest: Counts
    needed: Array
    log: int
    fill: float


class Merging:
    def __init__(self, pool: Pool, pricing: Pricing) -> None:
        self._pool, self._order, self._pricing = pool, pool.order, pricing
        self._capacity = np.zeros(len(pool.order.logs))
        np.maximum.at(self._capacity, pool.classes, pool.boards @ pool.order.areas)
        self._tried: set[tuple[int, bytes]] = set()
        values = {piece.name: pool.order.area(piece) ** _SIZE_BIAS for piece in pool.order.pieces}
        self._solver = pricing.solver(Values(values, {}))

    def one_fewer(self, counts: Counts, tries: int, steps: int) -> Counts:
        """The plan with two lines merged, or with a small line's boards left to the others."""
        pool = self._pool
        smallest = sorted(counts, key=lambda index: counts[index] * self._order.volumes[pool.classes[index]])
        rests = (
            {index: count for index, count in counts.items() if index != gone} for gone in smallest[:tries]
        )
        merged = self._merged(counts, tries, np.inf, self._pricing.steps + steps)
        plans = (pool.completed(plan, own_patterns_only=True) for plan in (*rests, *merged))
        return min(plans, key=pool.score)

    def at_no_cost(self, counts: Counts, tries: int, steps: int) -> Counts:
        last_step = self._pricing.steps + steps
        while (
            merged := min([counts, *self._merged(counts, tries, 1e-9, last_step)], key=self._pool.score)
        ) is not counts and self._pricing.steps < last_step:
            counts = merged
        return merged

    def _merged(self, counts: Counts, tries: int, most_loss: float, last_step: int) -> Iterator[Counts]:
        merges = sorted(self._merges(counts), key=lambda merge: merge.loss)
        found = 0
        for merge in islice((merge for merge in merges if merge.loss <= most_loss), 5 * tries):
            if self._pricing.steps < last_step:
                self._seek_pattern(merge, once=most_loss < np.inf)
            plan = self._with_one_more_line(merge)
            if plan is not None:
                yield plan
                found += 1
                if found == tries:
                    return

    def _merges(self, counts: Counts) -> Iterator[_Merge]:
        """For each pair of lines and each class, what the merge is likely to cost. Small lines come first."""
        pool, order = self._pool, self._order
        made, left = pool.made(counts), pool.parts_left(counts)
        wanted, part_weights = np.minimum(made, order.demand), order.weights / order.parts
        lines = sorted(counts, key=lambda index: counts[index] * part_weights[pool.classes[index]])
        fills = np.maximum(self._capacity * _HOPED_FILL, 1)
        for first, second in islice(_smallest_pairs(lines), _MOST_PAIRS):
            pair = {first: counts[first], second: counts[second]}
            needed, freed = np.maximum(wanted - made + pool.made(pair), 0).round(7), pool.parts_sawn(pair)
            times, pieces = _least_times(needed, order.areas, fills), int(np.count_nonzero(needed))
            weights = times * part_weights * (1 + _LOSS_FOR_A_PIECE * pieces)
            saved = freed @ part_weights * (1 + _LOSS_FOR_A_PIECE * min(pieces, 6))
            rest = {index: count for index, count in counts.items() if index not in pair}
            usable = np.flatnonzero(times <= left + freed)
            for log in usable[np.argsort(weights[usable], kind="stable")[: 3 if pieces else 0]].tolist():
                yield _Merge(float(weights[log] - saved), rest, needed, int(log), float(fills[log]))

    def _seek_pattern(self, merge: _Merge, *, once: bool) -> None:
        """Add to the pool the pattern that supplies the merge's boards from the fewest logs."""
        order, key, wants = self._order, (merge.log, merge.needed.tobytes()), merge.needed > 0
        if key in self._tried:
            return
        self._tried.add(key)
        fills = merge.fill * _RETREAT ** np.arange(1 if once else _RETREATS)
        for times in dict.fromkeys(_least_times(merge.needed, order.areas, fills).tolist()):
            caps = dict.fromkeys((piece.name for piece in order.pieces), 0) | order.caps(merge.needed / times)
            if not np.isfinite(times) or sum(caps.values()) > _MOST_BOARDS:
                return
            (pattern,) = self._pricing.ask(self._solver, [merge.log], caps).values()
            if (np.array(order.supply(pattern)[0])[wants] * times >= _RETREAT * merge.needed[wants]).all():
                return

    def _with_one_more_line(self, merge: _Merge) -> Counts | None:
        """The rest of the plan with the cheapest pattern of the pool that supplies what it lacks."""
        pool, order, wants = self._pool, self._order, np.flatnonzero(merge.needed)
        able = np.flatnonzero(pool.boards[:, wants].all(axis=1))
        times = np.ceil(merge.needed[wants] / pool.boards[able][:, wants]).max(axis=1, initial=0)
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
    wants = np.flatnonzero(needed)
    # The wood in the pattern changes only at the counts where some piece needs one board less.
    times = np.unique(np.append(np.ceil(needed[wants, None] / np.arange(1, 41)), 1))
    times = np.union1d(times, np.ceil(1.04 * (needed @ areas) / fills).clip(1))
    wood = np.ceil(needed[wants] / times[:, None]) @ areas[wants]
    return np.asarray(np.append(times, np.inf)[np.searchsorted(-wood, -fills)])
