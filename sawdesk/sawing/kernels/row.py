"""The one recurrence: the best row of things that each fit only in certain places.

With F(e) the best value of a row that ends by e, a segment placed at x gives

    F(x + size) >= F(x - kerf) + value.

F is a rising staircase, kept as its steps: the Pareto *front* of (end, value). A thing need only start at
the head of its segment or one kerf after a step, so no grid is needed. Where things are counted, there is a
front for each count, which is built on the one before.
"""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import FAR, SAME_VALUE, STEPS, THINNED, Array, Record, Workspace, int64

_STEPS_FOR_A_FRONT = 2_000_000
_SHORTEST_FRONT = 1024
# The columns of a cursor, which walks one size's segments and the front side by side.
# Its next placement ends no earlier than its last, so it waits until the front has come that far.
_HEAD, _STOP, _SEGMENT, _ENTRY, _END = 0, 1, 2, 3, 4


class Rows(NamedTuple):
    """Rows of at most `most` things that have one of the `roles`, none of which starts before `floor`."""

    kerf: int
    roles: int
    most: int
    floor: int


@lean_kernel
def best_front(segments: Array, rows: Rows, entries: Array, work: Workspace) -> tuple[int, int]:
    """Where the front lies in `entries`. Its first entry is the empty row and its last the best one.

    A front that outgrows its share of time is worked out again with its ends rounded up to a grain. Rows
    are then still sound, but the best may be missed, which `work.meter` records.
    """
    lists, low, high = 0, FAR, -FAR
    for index in range(len(segments)):
        segment = segments[index]
        if segment.role & rows.roles:
            if lists == 0 or work.cursors[lists - 1, _STOP] != index or not follows(segments, index):
                work.cursors[lists, _HEAD] = index
                lists += 1
            work.cursors[lists - 1, _STOP] = index + 1
            low, high = min(low, segment.first), max(high, segment.last + segment.size)
    room = min(len(entries), max(_SHORTEST_FRONT, _STEPS_FOR_A_FRONT // max(lists, 1)))
    grain = int64(1)
    while True:
        start, stop = _counted(segments, rows, work.cursors[:lists], entries[:room], grain, work.cancel)
        work.meter[STEPS] += (
            4 + len(segments) + (lists if lists < 16 else 12 + lists // 4) * (stop if stop else room)
        )
        if stop:
            return start, stop
        work.meter[THINNED] = 1
        grain = max(2 * grain, (high - low) // (room - 4) + 1)


@lean_kernel
def follows(segments: Array, index: int) -> bool:
    """Whether a segment can be in one list with the one before it."""
    before, segment = segments[index - 1], segments[index]
    return bool(segment.size == before.size and segment.first > before.last)


@lean_kernel
def _counted(
    segments: Array, rows: Rows, cursors: Array, entries: Array, grain: int, cancel: Array
) -> tuple[int, int]:
    """The front of the greatest count that is allowed or of any use. It stops at 0 if it overflows."""
    entries[0].end, entries[0].value, entries[0].count = -FAR, 0.0, 0
    start, stop = int64(0), int64(1)
    endless = rows.most >= FAR // 4
    for count in range(1, 2 if endless else rows.most + 1):
        if stop + 1 >= len(entries):
            return 0, 0
        own = int64(0) if endless else stop
        entries[own] = entries[0]
        start, stop = own, _climb(segments, rows, cursors, entries, (start, own, grain), cancel)
        longest = 0
        for entry in range(start, stop):
            longest = max(longest, entries[entry].count)
        if longest < count:
            break
    return start, stop


@lean_kernel
def _climb(
    segments: Array, rows: Rows, cursors: Array, entries: Array, places: tuple[int, int, int], cancel: Array
) -> int:
    """Add every step to the front at `own`, each a thing after a row of the front at `source`."""
    source, own, grain = places
    for cursor in range(len(cursors)):
        cursors[cursor, _SEGMENT], cursors[cursor, _ENTRY] = cursors[cursor, _HEAD], source
        cursors[cursor, _END] = -FAR
    stop, kerf = own + 1, rows.kerf
    while not cancel[0]:
        to_beat, source_stop = entries[stop - 1].value + SAME_VALUE, stop if source == own else own
        best_end, best_value, best_segment, best_entry = FAR, 0.0, -1, 0
        for cursor in range(len(cursors)):
            if cursors[cursor, _END] > best_end:
                continue
            index, entry, end = cursors[cursor, _SEGMENT], cursors[cursor, _ENTRY], 2 * FAR
            # Move on to this size's earliest placement that beats the front.
            while index < cursors[cursor, _STOP]:
                segment = segments[index]
                start = max(entries[entry].end + kerf, segment.first, rows.floor)
                next_start = entries[entry + 1].end + kerf if entry + 1 < source_stop else 4 * FAR
                value = entries[entry].value + segment.value
                if next_start <= start <= segment.last:
                    entry += 1
                elif start <= segment.last and value > to_beat:
                    end = start + segment.size
                    if end < best_end or (end == best_end and value > best_value):
                        best_end, best_value, best_segment, best_entry = end, value, index, entry
                    break
                elif next_start <= segment.last:
                    entry += 1
                    needed, latest = to_beat - segment.value, segment.last - kerf
                    while (
                        entry + 4 < source_stop
                        and entries[entry + 4].value <= needed
                        and entries[entry + 4].end <= latest
                    ):
                        entry += 4
                else:
                    index += 1
            cursors[cursor, _SEGMENT], cursors[cursor, _ENTRY], cursors[cursor, _END] = index, entry, end
        if best_segment < 0:
            break
        if grain > 1:
            best_end += -best_end % grain
        if best_end > entries[stop - 1].end:
            if stop == len(entries):
                return 0
            stop += 1
        step = entries[stop - 1]
        step.end, step.value, step.segment = best_end, best_value, best_segment
        step.previous, step.count = best_entry, entries[best_entry].count + 1
    return stop


@lean_kernel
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


@lean_kernel
def best_around(before: Array, after: Array, first: int, last: int, gap: int) -> tuple[float, int, int]:
    """The best two rows, with their worth: one ending by x, and the other's mirror image starting at x + gap,
    for any x from `first` to `last`."""
    left, right = entry_by(before, first), entry_by(after, -first - gap)
    best, best_left, best_right = before[left].value + after[right].value, left, right
    for index in range(left + 1, len(before)):
        if before[index].end > last:
            break
        while right > 0 and after[right].end > -before[index].end - gap:
            right -= 1
        if before[index].value + after[right].value > best:
            best, best_left, best_right = before[index].value + after[right].value, index, right
    return best, best_left, best_right


@lean_kernel
def put_segment(segment: Record, like: Record, first: int, last: int) -> None:
    segment.size, segment.value = like.size, like.value
    segment.tag, segment.role, segment.mix = like.tag, like.role, like.mix
    segment.first, segment.last = first, last
