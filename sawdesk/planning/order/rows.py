"""Rows of items along a line: for every mix of boards, the row that ends soonest.

The solvers keep the row that is worth most. An order needs certain boards, so here each mix is kept.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from sawdesk.sawing.control import Control

# An exact fit must survive rounding.
SLACK_MM = 2e-5


class Item(NamedTuple):
    """Something `size` long that may lie anywhere from `low` to `high`. `mix` is packed by `Mixes`."""

    mix: int
    boards: int
    worth: float
    size: float
    low: float
    high: float
    content: Any


class Row(NamedTuple):
    mix: int
    boards: int
    worth: float
    end: float
    last: Item | None
    before: Row | None

    def items(self) -> list[Item]:
        row, items = self, []
        while row.last is not None and row.before is not None:
            items.append(row.last)
            row = row.before
        return items[::-1]


EMPTY = Row(0, 0, 0.0, -math.inf, None, None)


class Effort:
    """Work that is counted in steps, not by the clock, so that a job always gives one plan."""

    def __init__(self, steps: int, control: Control) -> None:
        self.left, self._control = steps, control

    def spend(self, steps: int) -> bool:
        """Whether any is left."""
        self._control.check()
        self.left -= steps
        return self.left > 0


class Mixes:
    """Packs a count for each piece into one integer, so that adding and checking a mix is one step.

    Of the rows with the same number of boards, only the best `beam` are extended. `complete` stays true
    while none has been dropped.
    """

    def __init__(self, limits: Sequence[int], beam: int, effort: Effort) -> None:
        self.beam, self.effort, self.complete = beam, effort, True
        self._bits = max(limits).bit_length() + 1
        self.units = [1 << self._bits * piece for piece in range(len(limits))]
        # With the bias added, a count over its limit carries into its field's top bit.
        top = 1 << self._bits - 1
        self._bias = sum((top - 1 - limit) * unit for limit, unit in zip(limits, self.units, strict=True))
        self._overflow = top * sum(self.units)

    def allows(self, mix: int) -> bool:
        return not (mix + self._bias) & self._overflow

    def unpack(self, mix: int) -> tuple[int, ...]:
        return tuple(mix // unit % (1 << self._bits) for unit in self.units)

    def best(self, entries: Iterable[Any], count: int, merit: Callable[[Any], float]) -> list[Any]:
        entries = list(entries)
        if len(entries) <= count:
            return entries
        self.complete = False
        return heapq.nlargest(count, entries, key=merit)

    def rows(self, items: Sequence[Item], kerf: float, wood_before: Callable[[float], float]) -> list[Row]:
        """Each item lies as early as it can. `wood_before` is the wood that a row takes, given its end."""
        bias, overflow, found = self._bias, self._overflow, []
        levels = {0: {0: EMPTY}}
        while levels:
            level = levels.pop(min(levels)).values()
            kept = self.best(level, self.beam, lambda row: row.worth / wood_before(row.end))
            found += kept
            if not self.effort.spend(len(kept) * (len(items) + 10)):
                self.complete = False
                break
            for row in kept:
                biased, start = row.mix + bias, row.end + kerf
                for item in items:
                    if not (biased + item.mix) & overflow:
                        end = (start if start > item.low else item.low) + item.size
                        if end <= item.high + SLACK_MM:
                            mix, boards = row.mix + item.mix, row.boards + item.boards
                            rivals = levels.setdefault(boards, {})
                            if mix not in rivals or end < rivals[mix].end - SLACK_MM / 10:
                                rivals[mix] = Row(mix, boards, row.worth + item.worth, end, item, row)
        return found[1:]


def earliest(items: Iterable[Item], kerf: float, start: float = -math.inf) -> list[float]:
    starts = []
    for item in items:
        starts.append(max(start, item.low))
        start = starts[-1] + item.size + kerf
    return starts


def latest(items: Sequence[Item], kerf: float, end: float = math.inf) -> list[float]:
    starts = []
    for item in reversed(items):
        starts.append(min(end, item.high) - item.size)
        end = starts[-1] - kerf
    return starts[::-1]


def settled(items: Sequence[Item], kerf: float) -> list[float]:
    """Where the items start with the middle one centred in its play, and the others drawn up to it."""
    starts = [(a + b) / 2 for a, b in zip(earliest(items, kerf), latest(items, kerf), strict=True)]
    middle = min(range(len(items)), key=lambda index: abs(2 * starts[index] + items[index].size))
    return latest(items[:middle], kerf, starts[middle] - kerf) + earliest(
        items[middle:], kerf, starts[middle]
    )
