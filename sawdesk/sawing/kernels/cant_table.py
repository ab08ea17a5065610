"""What many cants are worth at once, with their slices placed only to within a band.

The rows of a slice that end on one face of its cant are a single front, which serves for every width.
"""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.best_row import best_row, with_floor
from sawdesk.sawing.kernels.cells import cell_segments
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    CLIPPED,
    FAR,
    OF_CELLS,
    SIDE,
    STEPS,
    Array,
    Place,
    Record,
    RowRule,
    Stock,
    Workspace,
    flag,
    int64,
)
from sawdesk.sawing.kernels.row import Rows, best_front
from sawdesk.sawing.kernels.strip import clip, remembered


@kernel
def cant_table(
    bands: Array, stock: Stock, rule: RowRule, faces: Array, sizes: Array, work: Workspace
) -> Array:
    """The value of each size of cant at each of the `faces`, which are its high face and its slices' floor.

    `bands` are cells of slices. Only cants whose centre is left of the middle, or near it, are valued.
    """
    table, worth = np.zeros((len(faces), len(sizes))), np.empty((len(sizes), len(bands)))
    for face in range(len(faces)):
        high, first = faces[face, 0], 0
        while first < len(sizes) and sizes[first] < 2 * faces[max(face - 1, 0), 0]:
            first += 1
        if work.cancel[0] or first == len(sizes):
            break
        for band in range(len(bands)):
            _row_values(bands[band], stock, high, sizes[first:], worth[first:, band], work)
        own = with_floor(rule, faces[face, 1])
        for size in range(first, len(sizes)):
            gains = False
            for band in range(len(bands)):
                gains |= size == first or worth[size, band] > bands[band].lower
                bands[band].lower = worth[size, band]
            table[face, size] = table[face, max(size - 1, 0)]
            if gains:
                count = cell_segments(bands, flag(False), rule.symmetric, work)
                table[face, size] = best_row(work.segments[OF_CELLS][:count], own, work).value
            work.meter[STEPS] += len(bands) // (2 if gains else 8)
    return table


@lean_kernel
def _row_values(band: Record, stock: Stock, high: int, sizes: Array, values: Array, work: Workspace) -> None:
    """What a slice in that band is worth in each size of cant. Its wood is the same seen from either end."""
    last = band.first if band.steady else band.last
    place, clipped = (
        Place(band.tag, band.first, last, band.side, flag(False)),
        work.segments[CLIPPED],
    )
    kind, key = stock.strips.kinds[place.kind], remembered(stock.strips, stock.wood, place, stock.memo, work)
    for size in range(len(sizes)):
        values[size] = -kind.cost * len(stock.wood.logs)
    at, stop = (stock.memo.keys[key].start, stock.memo.keys[key].stop) if key >= 0 else (0, 0)
    while at < stop:
        blocks = stock.memo.segments[at + 1 : at + 1 + stock.memo.segments[at].size]
        at += 1 + len(blocks)
        count = clip(blocks, -high, sizes[-1] - high, clipped)
        if count:
            rows = Rows(kind.kerf, int64(SIDE), kind.most, int64(-FAR))
            entry, end = best_front(clipped[:count], rows, work.fronts[0], work)
            for size in range(len(sizes)):
                while entry + 1 < end and work.fronts[0, entry + 1].end <= sizes[size] - high + kind.step:
                    entry += 1
                values[size] += work.fronts[0, entry].value
