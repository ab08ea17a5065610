"""Every mix that a flitch or a slice can give, at each place where it can give it."""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.arrange import settle
from sawdesk.sawing.kernels.cells import cell_segments
from sawdesk.sawing.kernels.counted import (
    BEFORE_ANCHOR,
    CLOSED,
    COUNTED_ROW,
    FREE,
    NEAR_VALUE,
    Counting,
    counted_rows,
)
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    CELL,
    CLIPPED,
    OF_CELLS,
    SEGMENT,
    STEPS,
    THINNED,
    Array,
    Place,
    Record,
    RowRule,
    Stock,
    Workspace,
    flag,
    int64,
)
from sawdesk.sawing.kernels.row import put_segment
from sawdesk.sawing.kernels.strip import best_slab, clipped_blocks, rip_rule

_MOST_CELLS = 6000
_MOST_STEPS = 100_000_000


@kernel
def counted_cells(given: Array, stock: Stock, hopeful: bool, counting: Counting, work: Workspace) -> Array:
    """For each given cell, one for every mix, with the places where that is sure; or if `hopeful`, may be.

    A steady cell is halved wherever its two ends give different mixes. Any other is taken whole.
    """
    cells, count, own_from = np.empty(_MOST_CELLS, CELL), int64(0), int64(0)
    last_step = work.meter[STEPS] + _MOST_STEPS
    for index in range(len(given)):
        if work.meter[STEPS] > last_step:
            work.meter[THINNED] = 1
            break
        cell = given[index]
        if count and (cells[count - 1].tag, cells[count - 1].side) != (cell.tag, cell.side):
            own_from = count
        place = Place(cell.tag, cell.first, cell.first if cell.steady else cell.last, cell.side, hopeful)
        count, outer = _note(cell, (stock, place), counting, cells, (own_from, count), work)
        low, pending = cell.first, [(cell.last, -1.0)]
        while cell.steady and pending and not work.cancel[0]:
            high, inner = pending.pop()
            if inner < 0:
                place = Place(cell.tag, high, high, cell.side, hopeful)
                count, inner = _note(cell, (stock, place), counting, cells, (own_from, count), work)
            if high - low > cell.grain and abs(inner - outer) > NEAR_VALUE:
                pending.append((high, inner))
                pending.append((low + max((high - low) // cell.grain // 2, 1) * cell.grain, -1.0))
            else:
                low, outer = high, inner
    return cells[:count]


@lean_kernel
def _note(
    cell: Record,
    strip: tuple[Stock, Place],
    counting: Counting,
    cells: Array,
    own: tuple[int, int],
    work: Workspace,
) -> tuple[int, float]:
    """Add the strip's mixes to its `own` cells. Gives their new end, and a sum that marks the mixes."""
    (stock, given), (own_from, count), rows, mark = strip, own, counting.rows, 0.0
    place = Place(given.kind, given.first, given.last, given.side, given.hopeful and not cell.steady)
    kind, clipped = stock.strips.kinds[place.kind], work.segments[CLIPPED]
    blocks = clipped[: clipped_blocks(stock, place, work)]
    found = counted_rows(blocks, rip_rule(kind), counting, work)
    worth, slab, _ = best_slab(stock.strips, stock.wood, place, int64(0), work)
    if slab >= 0:
        # The slab takes the place of the empty row.
        rows[0].mix, rows[0].value = stock.strips.runs[stock.strips.parts[slab].runs_from].mix, worth
    for index in range(found):
        row, value = rows[index], rows[index].value - kind.cost
        if row.phase == BEFORE_ANCHOR or value <= 0:
            continue
        mark += value + row.mix % 1009
        at = count - 1
        while at >= own_from and not _takes_in(cells[at], cell, place.first, row.mix, value):
            at -= 1
        work.meter[STEPS] += (count - at) // 4
        if at < own_from and count == len(cells):
            work.meter[THINNED] = 1
        elif at < own_from:
            cells[count] = cell
            new, count = cells[count], count + 1
            new.first, new.sure_last, new.mix, new.lower = place.first, cell.last, row.mix, value
    return count, mark


@lean_kernel
def _takes_in(known: Record, cell: Record, first: int, mix: int, value: float) -> bool:
    """Whether a known cell holds the places from `first` to the end of `cell`, or now does."""
    if known.mix != mix or known.role != cell.role or known.lower < value - NEAR_VALUE:
        return False
    if known.first <= first and cell.last <= known.sure_last:
        return True
    if known.lower > value + NEAR_VALUE or first > known.sure_last + 1 or cell.last + 1 < known.first:
        return False
    known.first, known.sure_last = min(known.first, first), max(known.sure_last, cell.last)
    return True


@kernel
def rows_of_cells(cells: Array, rule: RowRule, counting: Counting, work: Workspace) -> tuple[Array, Array]:
    """The cells as segments, and the rows of these."""
    segments = np.empty(cell_segments(cells, flag(False), rule.symmetric, work), SEGMENT)
    for index in range(len(segments)):
        segments[index] = work.segments[OF_CELLS][index]
    rows = np.empty(counted_rows(segments, rule, counting, work), COUNTED_ROW)
    for index in range(len(rows)):
        rows[index] = counting.rows[index]
    return segments, rows


@kernel
def arrange_counted(segments: Array, rows: Array, chosen: int, rule: RowRule, edge: int) -> Array:
    """What `arrange` gives, for the chosen row."""
    count, row, phase = 0, rows[chosen], rows[chosen].phase
    while row.segment >= 0:
        count, row = count + 1, rows[row.previous]
    is_free, total = row.phase == FREE, 2 * count - (phase == CLOSED) if rule.mirrored else count
    room, row = np.empty(2 * total, SEGMENT), rows[chosen]
    for index in range(count - 1, -1, -1):
        thing, row = segments[row.segment], rows[row.previous]
        put_segment(room[index], thing, max(thing.first, rule.floor) if is_free else thing.first, thing.last)
        if rule.mirrored:
            room[total - 1 - index] = room[index]
    settle(room, rule, edge, is_free)
    return room[:total]
