"""Cants in a log of any shape. Slices are valued band by band, each band a small range of heights."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import (
    FAR,
    SAME_VALUE,
    SEGMENT,
    STEPS,
    Array,
    Strips,
    Wood,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.row import best_front, put_segment
from sawdesk.sawing.kernels.strip import strip_segments


class SliceTable(NamedTuple):
    """Where items fit in the slices of each band, whatever the cant: a band's `tag` is its kind of slice,
    and its segments are those from starts[band] to starts[band + 1]."""

    kinds: Array
    bands: Array
    starts: Array
    segments: Array


@kernel
def band_segments(strips: Strips, wood: Wood, bands: Array, work: Workspace) -> tuple[Array, Array]:
    """The `starts` and `segments` of a table: what fits wherever in its band a slice lies."""
    starts = np.zeros(len(bands) + 1, np.int64)
    segments = np.empty(8 * len(bands), SEGMENT)
    far = int64(FAR)
    for index in range(len(bands)):
        starts[index + 1] = starts[index]
        if work.cancel[0]:
            continue
        band = bands[index]
        middle, play = (band.first + band.last) / 2, (band.last - band.first) / 2
        found = strip_segments(strips, wood, band.tag, middle, play, -far, far)
        if starts[index] + len(found) > len(segments):
            larger = np.empty(2 * len(segments) + len(found), SEGMENT)
            for kept in range(starts[index]):
                larger[kept] = segments[kept]
            segments = larger
        for segment in found:
            segments[starts[index + 1]] = segment
            starts[index + 1] += 1
    return starts, segments[: starts[len(bands)]]


@kernel
def slice_segments(table: SliceTable, kerf: int, low: int, high: int, work: Workspace) -> Array:
    """What each kind of slice is worth at each height, in the cant from `low` to `high`."""
    bands, starts, segments = table.bands, table.starts, table.segments
    slices = np.empty(len(bands), SEGMENT)
    clipped = np.empty(len(segments), SEGMENT)
    count, clipped_count, row_value = 0, 0, 0.0
    for index in range(len(bands)):
        if work.cancel[0]:
            break
        # Where the cant's faces bind before the bark does, a band repeats the one before it.
        kept, changed = 0, False
        for source in range(starts[index], starts[index + 1]):
            segment, old = segments[source], clipped[kept]
            first, last = max(segment.first, low), min(segment.last, high - segment.size)
            if first <= last:
                changed |= kept >= clipped_count or old.tag != segment.tag
                changed |= old.first != first or old.last != last
                put_segment(old, segment.size, first, last, segment.value, segment.tag)
                kept += 1
        if changed or kept != clipped_count:
            front = best_front(clipped[:kept], kerf, work)
            row_value, clipped_count = front[len(front) - 1].value, kept
        band = bands[index]
        value = row_value - table.kinds[band.tag].cost
        if value <= SAME_VALUE:
            continue
        last_slice = slices[max(count - 1, 0)]
        if (
            count
            and last_slice.tag == band.tag
            and last_slice.last + 1 == band.first
            and last_slice.value == value
        ):
            last_slice.last = band.last
        else:
            put_segment(slices[count], band.size, band.first, band.last, value, band.tag)
            count += 1
    work.tally[STEPS] += len(segments) + len(bands)
    return slices[:count]


@kernel
def cant_values(table: SliceTable, kerf: int, lows: Array, highs: Array, work: Workspace) -> Array:
    """What the best slices of each cant are worth."""
    values = np.zeros(len(lows))
    for index in range(len(lows)):
        if work.cancel[0]:
            break
        front = best_front(slice_segments(table, kerf, lows[index], highs[index], work), kerf, work)
        values[index] = front[len(front) - 1].value
    return values
