"""The one recurrence: the best row of things that each fit only in certain places.

With F(e) the best value of a row that ends by e, a segment placed at x gives

    F(x + size) >= F(x - kerf) + value.

F is a rising staircase, kept as its steps: the Pareto *front* of (end, value). A thing need only start at
the head of its segment or one kerf after a step, so no grid is needed.
"""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import (
    FAR,
    SAME_VALUE,
    SEGMENT,
    STEPS,
    THINNED,
    Array,
    Workspace,
    int64,
)

_STEPS_FOR_A_FRONT = 2_000_000
_SHORTEST_FRONT = 1024
# The columns of a cursor, which walks one size's segments and the front side by side.
_SEGMENT, _STOP, _ENTRY = 0, 1, 2


@kernel
def best_front(segments: Array, kerf: int, work: Workspace) -> Array:
    """The front, as a view of `work.front`. Its first entry is the empty row and its last the best one.

    A front that outgrows its share of time is worked out again with its ends rounded up to a grain. Rows
    are then still sound, but the best may be missed, which `work.tally` records.
    """
    cursors = np.empty((len(segments), 3), np.int64)
    grain = int64(1)
    while True:
        sizes = _start_cursors(segments, cursors)
        capacity = min(len(work.front), max(_SHORTEST_FRONT, _STEPS_FOR_A_FRONT // max(sizes, 1)))
        length = _climb(segments, cursors[:sizes], kerf, grain, work.front[:capacity], work.cancel)
        work.tally[STEPS] += len(segments) + sizes * (length if length else capacity)
        if length:
            return work.front[:length]
        work.tally[THINNED] = 1
        grain = max(2 * grain, _extent(segments) // (capacity - 4) + 1)


@kernel
def _extent(segments: Array) -> int:
    low, high = FAR, -FAR
    for segment in segments:
        low, high = min(low, segment.first), max(high, segment.last + segment.size)
    return high - low


@kernel
def follows(earlier: Array, later: Array) -> bool:
    """Whether two neighbouring segments or cells can belong to the same size's list."""
    return bool(later["size"] == earlier["size"] and later["first"] > earlier["last"])


@kernel
def _start_cursors(segments: Array, cursors: Array) -> int:
    sizes = 0
    for index in range(len(segments)):
        if index == 0 or not follows(segments[index - 1], segments[index]):
            cursors[sizes, _SEGMENT], cursors[sizes, _ENTRY] = index, 0
            sizes += 1
        cursors[sizes - 1, _STOP] = index + 1
    return sizes


@kernel
def _climb(segments: Array, cursors: Array, kerf: int, grain: int, front: Array, cancel: Array) -> int:
    """Add the next step of the front until there is none. Gives the front's length, or 0 if it overflows."""
    front[0].end, front[0].value, front[0].count = -FAR, 0.0, 0
    length = 1
    while not cancel[0]:
        to_beat = front[length - 1].value + SAME_VALUE
        best_end, best_value, best_start, best_segment, best_entry = FAR, 0.0, 0, -1, 0
        for cursor in range(len(cursors)):
            index, entry = cursors[cursor, _SEGMENT], cursors[cursor, _ENTRY]
            # Move on to this size's earliest placement that beats the front.
            while index < cursors[cursor, _STOP]:
                segment = segments[index]
                start = max(front[entry].end + kerf, segment.first)
                next_start = front[entry + 1].end + kerf if entry + 1 < length else FAR
                value = front[entry].value + segment.value
                if next_start <= start <= segment.last:
                    entry += 1
                elif start <= segment.last and value > to_beat:
                    end = start + segment.size
                    if end < best_end or (end == best_end and value > best_value):
                        best_end, best_value, best_start = end, value, start
                        best_segment, best_entry = index, entry
                    break
                elif next_start <= segment.last:
                    entry += 1
                else:
                    index += 1
            cursors[cursor, _SEGMENT], cursors[cursor, _ENTRY] = index, entry
        if best_segment < 0:
            break
        if grain > 1:
            best_end += -best_end % grain
        if best_end > front[length - 1].end:
            if length == len(front):
                return 0
            length += 1
        step = front[length - 1]
        step.end, step.value, step.start = best_end, best_value, best_start
        step.segment, step.previous, step.count = best_segment, best_entry, front[best_entry].count + 1
    return length


@kernel
def entry_by(front: Array, end: int) -> int:
    """The index of the best row that ends by `end`."""
    low, high = 0, len(front) - 1
    while low < high:
        middle = (low + high + 1) // 2
        if front[middle].end <= end:
            low = middle
        else:
            high = middle - 1
    return low


@kernel
def best_around(front: Array, first: int, last: int, gap: int) -> float:
    """The most that two rows give, one ending by x and the other's mirror image starting at x + gap,
    for any x from `first` to `last`."""
    left, right = entry_by(front, first), entry_by(front, -first - gap)
    best: float = front[left].value + front[right].value
    for index in range(left + 1, len(front)):
        if front[index].end > last:
            break
        while right > 0 and front[right].end > -front[index].end - gap:
            right -= 1
        best = max(best, front[index].value + front[right].value)
    return best


@kernel
def put_segment(segment: Array, size: int, first: int, last: int, value: float, tag: int) -> None:
    segment["size"], segment["first"], segment["last"] = size, first, last
    segment["value"], segment["tag"] = value, tag


@kernel
def with_mirror_images(left: Array) -> Array:
    """Segments for the whole width, from those whose centres lie left of the middle or on it."""
    whole = np.empty(2 * len(left), SEGMENT)
    count, size_from = 0, 0
    for index in range(len(left)):
        whole[count] = left[index]
        count += 1
        if index + 1 < len(left) and follows(left[index], left[index + 1]):
            continue
        for source in range(index, size_from - 1, -1):
            segment = left[source]
            first = max(-segment.size - segment.last, whole[count - 1].last + 1)
            last = -segment.size - segment.first
            if first <= last:
                put_segment(whole[count], segment.size, first, last, segment.value, segment.tag)
                count += 1
        size_from = index + 1
    return whole[:count]
