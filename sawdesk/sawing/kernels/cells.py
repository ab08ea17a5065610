"""Branch and bound over the places of a row's flitches, slices or cants.

Each cell has a lower and an upper value. The best row of lower values can be sawn. A cell is halved while
its upper value, with the best that could lie beside it, might beat that row, and is dropped once it cannot.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.best_row import ANCHORED, best_row, both_fronts
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    ANCHOR,
    CELL,
    FAR,
    MIDDLE,
    OF_CELLS,
    SAME_VALUE,
    SIDE,
    STALE_BEFORE,
    STALE_LOWER,
    STALE_UPPER,
    STEPS,
    THINNED,
    Array,
    Record,
    RowRule,
    Workspace,
    flag,
    int64,
)
from sawdesk.sawing.kernels.row import Rows, best_around

# A front may fall short by SAME_VALUE at each thing, which must not rule out the best row's own cells.
ROUNDING = 10_000 * SAME_VALUE


class Halving(NamedTuple):
    """Cells that promise `bar` or more are halved, and those that promise under `least` are dropped."""

    bar: float
    least: float
    # Positions are a whole number of these apart.
    pitch: int
    # The sizes of cant that are worth a trial. With `between`, the sizes between them are bounded too.
    sizes: Array
    between: bool


@lean_kernel
def cell_segments(cells: Array, hopeful: bool, symmetric: bool, work: Workspace) -> int:
    """Put in `work.segments[OF_CELLS]` the cells' upper or lower values over the whole row."""
    segments, count, size_from = work.segments[OF_CELLS], 0, 0
    for stop in range(1, len(cells) + 1):
        if (
            stop < len(cells)
            and cells[stop].size == cells[size_from].size
            and cells[stop].tag == cells[size_from].tag
        ):
            continue
        for turn in range(2 * (stop - size_from)):
            reflected = size_from + turn >= stop
            cell = cells[2 * stop - size_from - 1 - turn if reflected else size_from + turn]
            value, last = (cell.upper, cell.last) if hopeful else (cell.lower, cell.sure_last)
            if value <= SAME_VALUE or not (symmetric or reflected == (cell.side < 0)):
                continue
            first, last = min(cell.first, cell.size // 2), min(last, cell.size // 2)
            first, last = (-last, -first) if reflected else (first - cell.size, last - cell.size)
            before = segments[max(count - 1, 0)]
            alike = count > 0 and (before.size, before.tag, before.role) == (cell.size, cell.tag, cell.role)
            alike = alike and before.mix == cell.mix and before.value == value
            if alike and before.first <= first <= before.last + 1:
                before.last = max(before.last, last)
            elif count == len(segments):
                work.meter[THINNED] = 1
            else:
                segment = segments[count]
                segment.size, segment.first, segment.last = cell.size, first, last
                segment.value, segment.tag, segment.role, segment.mix = value, cell.tag, cell.role, cell.mix
                count += 1
        size_from = stop
    return count


@lean_kernel
def judge(cells: Array, rule: RowRule, work: Workspace) -> tuple[float, float]:
    """The least and the most that the best row is worth. Sets each cell's `beside`."""
    segments, roles = work.segments[OF_CELLS], 0
    lower = best_row(segments[: cell_segments(cells, flag(False), rule.symmetric, work)], rule, work).value
    hopes = segments[: cell_segments(cells, flag(True), rule.symmetric, work)]
    for index in range(len(cells)):
        roles |= cells[index].role
    plain = roles == SIDE and rule.most >= FAR and rule.floor <= -FAR and not rule.mirrored
    upper = 1.0 * FAR if plain else best_row(hopes, rule, work).value
    for anchors in range(2 if roles & ANCHOR else 1):
        # What lies beside a thing that is no anchor is bounded by a row with no rule.
        rows = Rows(rule.kerf, int64(SIDE | MIDDLE | ANCHOR), int64(FAR), int64(-FAR))
        if anchors:
            rows = Rows(rule.kerf, int64(SIDE), rule.most_beside, int64(-FAR))
        left_start, left_stop, right_start, right_stop = both_fronts(hopes, rows, rule.symmetric, work)
        left = work.fronts[ANCHORED][left_start:left_stop]
        right = work.fronts[ANCHORED + (not rule.symmetric)][right_start:right_stop]
        if plain:
            upper = left[len(left) - 1].value
        for index in range(len(cells)):
            cell = cells[index]
            if (cell.role == ANCHOR) == anchors:
                before, after = (left, right) if cell.side > 0 else (right, left)
                first = min(cell.first, cell.size // 2) - cell.size - rule.kerf
                last = min(cell.last, cell.size // 2) - cell.size - rule.kerf
                cell.beside = best_around(before, after, first, last, cell.size + 2 * rule.kerf)[0]
                if not cell.stale:
                    cell.beside = min(cell.beside, upper - cell.upper)
    work.meter[STEPS] += 12 * len(cells)
    return lower, upper


@lean_kernel
def in_doubt(cell: Record) -> bool:
    """Whether halving the cell could tell more."""
    divisible = cell.last - cell.first >= cell.grain and not cell.centred
    unsure = cell.upper > cell.lower + SAME_VALUE or cell.sure_last < cell.last
    return bool(unsure and (divisible or cell.spread >= cell.grain))


@kernel
def promises(cells: Array) -> Array:
    """The most that a row through each cell in doubt can be worth, and 0 for the other cells."""
    promise = np.zeros(len(cells))
    for index in range(len(cells)):
        if in_doubt(cells[index]):
            promise[index] = cells[index].upper + cells[index].beside
    return promise


@kernel
def halved(cells: Array, halving: Halving) -> Array:
    """The cells after one round. The bounds that are new are left stale."""
    after, count = np.empty(2 * len(cells), CELL), 0
    for index in range(len(cells)):
        cell = cells[index]
        if cell.upper + cell.beside < halving.least or cell.upper <= SAME_VALUE:
            continue
        after[count] = cell
        count += 1
        if cell.upper + cell.beside >= halving.bar and in_doubt(cell):
            after[count] = cell
            places = 0 if cell.centred else cell.last - cell.first
            if cell.spread >= cell.grain and cell.spread >= places:
                _halve_sizes(after[count - 1], after[count], halving)
            else:
                _halve_places(after[count - 1], after[count], halving.pitch)
            if after[count - 1].first > after[count - 1].last:
                after[count - 1] = after[count]
            else:
                count += 1
    return after[:count]


@lean_kernel
def _halve_places(outer: Record, inner: Record, pitch: int) -> None:
    middle = outer.first + ((outer.last - outer.first) // pitch + 1) // 2 * pitch
    inner.first, inner.sure_last = middle, inner.last
    outer.last = outer.sure_last = middle - pitch
    if outer.steady:
        inner.stale = STALE_LOWER | STALE_BEFORE
    else:
        outer.stale = inner.stale = STALE_LOWER | STALE_UPPER


@lean_kernel
def _halve_sizes(narrow: Record, wide: Record, halving: Halving) -> None:
    sizes, least, most = halving.sizes, narrow.size, narrow.size + narrow.spread
    first = stop = 0
    while stop < len(sizes) and sizes[stop] <= most:
        first += sizes[stop] <= least
        stop += 1
    middle = (first + stop - 1) // 2
    wide.size = sizes[middle] if first < stop else least + (narrow.spread // 4 + 1) * 2
    wide.spread, wide.stale = most - wide.size, STALE_LOWER
    narrow.spread = max((wide.size - 2 if halving.between else sizes[max(middle - 1, 0)]) - least, 0)
    narrow.last = min(narrow.last, (least + narrow.spread) // 2)
    narrow.sure_last, narrow.stale = min(narrow.sure_last, narrow.last), STALE_UPPER
    if narrow.centred:
        wide.first = wide.last = wide.sure_last = wide.size // 2
