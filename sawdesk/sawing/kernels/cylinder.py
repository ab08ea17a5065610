"""Strips and cants in a cylinder, for pieces with no wane and no pith clearance.

There a strip's best rows do not depend on where it lies. They are worked out once, as a front of (width,
value) for each thickness, and the log decides only how far out each row can go.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import CELL, FAR, SAME_VALUE, SEGMENT, Array, Workspace, int64
from sawdesk.sawing.kernels.row import best_around, best_front, put_segment


class Rows(NamedTuple):
    """The fronts of all kinds of strip, end to end: kind k has the rows from starts[k] to starts[k + 1]."""

    kinds: Array
    starts: Array
    widths: Array
    values: Array


@kernel
def left_segments(rows: Rows, radius: float, wedge_inset: int, width: int, inner_face: int) -> Array:
    """What each kind of strip is worth at each place left of the middle.

    For the slices of a cant, `width` is the cant's, and `inner_face` is its high face, with the cant's centre
    at 0 or below. For flitches both are FAR. `wedge_inset` is negative for a whole log.
    """
    segments = np.empty(len(rows.widths), SEGMENT)
    count = 0
    for kind_index in range(len(rows.kinds)):
        kind = rows.kinds[kind_index]
        kind_from, centred = count, -kind.thickness // 2
        for row in range(rows.starts[kind_index], rows.starts[kind_index + 1]):
            if rows.widths[row] > width:
                break
            first = -_furthest_face(rows.widths[row], radius, wedge_inset, inner_face)
            if first > centred:
                break
            # A row that fills its cant from face to face needs no edging.
            value = rows.values[row] - (0.0 if rows.widths[row] == width else kind.cost)
            if value <= SAME_VALUE:
                continue
            if count > kind_from:
                segments[count - 1].last = first - 1
                count -= segments[count - 1].first == first
            put_segment(segments[count], kind.thickness, first, centred, value, kind_index)
            count += 1
    return segments[:count]


@kernel
def _furthest_face(row_width: int, radius: float, wedge_inset: int, inner_face: int) -> int:
    """How far from the centre a strip's outer face may lie and still hold the row."""
    if wedge_inset >= 0:
        height = float(row_width + wedge_inset)
        return math.floor((math.sqrt(2 * radius**2 - height**2) - height) / 2) if height < radius else 0
    reach = max(row_width / 2, float(row_width - inner_face))
    return math.floor(math.sqrt(radius**2 - reach**2)) if reach < radius else 0


@kernel
def flitch_cells(rows: Rows, radius: float, wedge_inset: int, inner_limit: int) -> Array:
    """Cells with exact values for all flitches whose high face is at most `inner_limit`."""
    far = int64(FAR)
    segments = left_segments(rows, radius, wedge_inset, far, far)
    cells = np.empty(len(segments), CELL)
    count = 0
    for segment in segments:
        cell = cells[count]
        cell.size, cell.first, cell.tag = segment.size, segment.first, segment.tag
        cell.last = cell.sure_last = min(segment.last, inner_limit - segment.size)
        cell.lower = cell.upper = segment.value
        count += cell.first <= cell.last
    return cells[:count]


@kernel
def cant_values(rows: Rows, radius: float, kerf: int, lows: Array, highs: Array, work: Workspace) -> Array:
    """What the best slices of each cant are worth. Top and bottom are alike, so half a front serves."""
    values = np.zeros(len(lows))
    far = int64(FAR)
    for index in range(len(lows)):
        if work.cancel[0]:
            break
        segments = left_segments(rows, radius, -far, highs[index] - lows[index], highs[index])
        values[index] = best_around(best_front(segments, kerf, work), -far, -kerf // 2, kerf)
    return values
