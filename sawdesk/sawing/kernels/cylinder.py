"""Strips and cants in a cylinder, with no wane, no rule for a piece, and blocks that are wood throughout.

There a strip's best rows do not depend on where it lies. They are worked out once, as a front of (width,
value) for each kind, and the log decides only how far out each row can go.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.best_row import best_row, with_floor
from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import (
    FAR,
    FOUND,
    OF_CELLS,
    SAME_VALUE,
    SIDE,
    THINNED,
    Array,
    RowRule,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.row import Rows, best_around, best_front, put_segment

# A kind of strip and its rows. Its boards are `depth` thick, and lie against its inner face.
ROW_KIND = np.dtype(
    [(name, np.int64) for name in ("size", "depth", "role", "rows_from", "rows_to")]
    + [("cost", float), ("edging", float)]
)


class Cylinder(NamedTuple):
    kinds: Array
    widths: Array
    values: Array
    radius: float
    # Negative for a whole log.
    wedge_inset: int


@lean_kernel
def left_segments(cylinder: Cylinder, width: int, high: int, work: Workspace) -> int:
    """Put in `work.segments[OF_CELLS]` what each kind of strip is worth at each place left of the middle.

    For the slices of a cant, `width` is the cant's and `high` its high face, with its centre at 0 or below.
    For flitches both are FAR.
    """
    segments, count = work.segments[OF_CELLS], 0
    for tag in range(len(cylinder.kinds)):
        kind = cylinder.kinds[tag]
        kind_from, centred = count, -kind.size // 2
        for row in range(kind.rows_from, kind.rows_to):
            reach = _furthest_face(cylinder, cylinder.widths[row], high)
            if cylinder.widths[row] > width or 2 * reach < kind.depth:
                break
            if 2 * count + 2 >= len(segments):
                work.meter[THINNED] = 1
                break
            # A row that fills its cant from face to face needs no edging.
            value = cylinder.values[row] - kind.cost + (kind.edging if cylinder.widths[row] == width else 0.0)
            if value > SAME_VALUE:
                first = kind.depth - kind.size - reach
                if count > kind_from:
                    segments[count - 1].last = first - 1
                    count -= segments[count - 1].first == first
                segment = segments[count]
                segment.size, segment.first, segment.last = kind.size, first, centred
                segment.value, segment.tag, segment.role, segment.mix = value, tag, kind.role, 0
                count += 1
    return count


@lean_kernel
def _furthest_face(cylinder: Cylinder, row_width: int, high: int) -> int:
    """How far from the centre the outer face of a row's boards may lie."""
    radius = cylinder.radius
    if cylinder.wedge_inset >= 0:
        height = float(row_width + cylinder.wedge_inset)
        return math.floor((math.sqrt(2 * radius**2 - height**2) - height) / 2) if height < radius else 0
    reach = max(row_width / 2, float(row_width - high))
    return math.floor(math.sqrt(radius**2 - reach**2)) if reach < radius else 0


@lean_kernel
def slice_segments(cylinder: Cylinder, rule: RowRule, low: int, high: int, work: Workspace) -> int:
    """Put in `work.segments[OF_CELLS]` what each kind of slice is worth at each height in the cant."""
    segments, count = work.segments[OF_CELLS], left_segments(cylinder, high - low, high, work)
    left, kind_from, count = work.segments[FOUND][:count], 0, 0
    for index in range(len(left)):
        left[index] = segments[index]
    for stop in range(1, len(left) + 1):
        if stop == len(left) or left[stop].tag != left[kind_from].tag:
            for turn in range(2 * (stop - kind_from) - 1):
                index = kind_from + turn
                segment = left[min(index, 2 * stop - 2 - index)]
                first = segment.first if index < stop else -segment.last - segment.size
                last = segment.last if index < stop - 1 else -segment.first - segment.size
                if rule.from_middle:
                    first += (rule.kerf // 2 - first) % rule.step
                if first <= last:
                    put_segment(segments[count], segment, first, last)
                    count += 1
            kind_from = stop
    return count


@lean_kernel
def cant_values(cylinder: Cylinder, rule: RowRule, cants: Array, work: Workspace) -> None:
    """Set each cant's `lower` to what its best slices are worth."""
    segments, far = work.segments[OF_CELLS], int64(FAR)
    for index in range(len(cants)):
        cant = cants[index]
        if work.cancel[0]:
            break
        if rule.step or cant.floor > -FAR:
            own = with_floor(rule, cant.floor)
            count = slice_segments(cylinder, own, cant.low, cant.high, work)
            cant.lower = best_row(segments[:count], own, work).value
        else:
            # Top and bottom are alike, so half a front serves.
            left = segments[: left_segments(cylinder, cant.high - cant.low, cant.high, work)]
            start, stop = best_front(left, Rows(rule.kerf, int64(SIDE), far, -far), work.fronts[0], work)
            front = work.fronts[0][start:stop]
            cant.lower = best_around(front, front, -far, -rule.kerf // 2, rule.kerf)[0]
