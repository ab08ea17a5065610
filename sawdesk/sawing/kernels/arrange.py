"""Turns the best row into the tidiest placement of it: few changes of size, no needless gap, centred."""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import FAR, PLACEMENT, SAME_VALUE, SEGMENT, Array, Workspace
from sawdesk.sawing.kernels.row import best_front, put_segment

# Trying every move is cubic, and nobody counts the changes in a longer row.
_MOST_TO_REORDER = 24


@kernel
def arrange(segments: Array, kerf: int, mirrored: bool, edge: int, work: Workspace) -> Array:
    """The best row's placements by rising position, centred in their slack.

    A row that can end on `edge`, a face that is sawn already, does so and saves a cut.

    For a `mirrored` row no segment may cross the middle unless centred on it. The two sides are then worth
    the same, and the left one serves for both.
    """
    windows = _windows_of_best_row(segments, best_front(segments, kerf, work))
    if not mirrored and len(windows) <= _MOST_TO_REORDER:
        while _move_one_to_its_like(windows, kerf):
            pass
    starts = _settle(windows, kerf, edge)
    placements = np.empty(2 * len(windows), PLACEMENT)
    count = 0
    for index in range(len(windows)):
        if mirrored and 2 * starts[index] + windows[index].size > 0:
            break
        source = windows[index].tag
        while segments[source].last < starts[index]:
            source += 1
        placement = placements[count]
        placement.tag, placement.start, placement.size = (
            segments[source].tag,
            starts[index],
            windows[index].size,
        )
        count += 1
    for index in range(count - 1 if mirrored else -1, -1, -1):
        if placements[index].start < -placements[index].size // 2:
            placements[count] = placements[index]
            placements[count].start = -placements[index].start - placements[index].size
            count += 1
    return placements[:count]


@kernel
def _windows_of_best_row(segments: Array, front: Array) -> Array:
    """How far each thing can slide without losing value. `tag` is the first segment that it can reach."""
    entry = front[len(front) - 1]
    windows = np.empty(entry.count, SEGMENT)
    for index in range(entry.count - 1, -1, -1):
        low = high = entry.segment
        size, value = segments[low].size, segments[low].value - SAME_VALUE
        while low > 0 and _joined(segments[low - 1], segments[low], value):
            low -= 1
        while high + 1 < len(segments) and _joined(segments[high], segments[high + 1], value):
            high += 1
        put_segment(windows[index], size, segments[low].first, segments[high].last, value, low)
        entry = front[entry.previous]
    return windows


@kernel
def _joined(earlier: Array, later: Array, value: float) -> bool:
    touching = earlier["size"] == later["size"] and earlier["last"] + 1 == later["first"]
    return bool(touching and earlier["value"] >= value and later["value"] >= value)


@kernel
def _move_one_to_its_like(windows: Array, kerf: int) -> bool:
    """Make one move that saves a change of size and leaves no gap, if there is one."""
    changes = 0
    for index in range(1, len(windows)):
        changes += windows[index].size != windows[index - 1].size
    order = np.empty(len(windows), np.int64)
    for source in range(len(windows)):
        for target in range(len(windows)):
            for place in range(len(windows)):
                order[place] = place + (source <= place < target) - (target < place <= source)
            order[target] = source
            if _changes_without_gaps(windows, order, kerf) < changes:
                before = windows.copy()
                for place in range(len(windows)):
                    windows[place] = before[order[place]]
                return True
    return False


@kernel
def _changes_without_gaps(windows: Array, order: Array, kerf: int) -> int:
    """The changes of size in that order, or FAR if it does not fit kerf to kerf."""
    earliest, latest, offset, changes = -FAR, FAR, 0, 0
    for place in range(len(order)):
        window = windows[order[place]]
        earliest, latest = max(earliest, window.first - offset), min(latest, window.last - offset)
        if earliest > latest:
            return FAR
        offset += window.size + kerf
        changes += place > 0 and window.size != windows[order[place - 1]].size
    return changes


@kernel
def _settle(windows: Array, kerf: int, edge: int) -> Array:
    """Starts in as few kerf-to-kerf runs as can be, since every gap costs a cut.

    Less what lies before it in the row, each start is a *shift*; a run shares one, and shifts never fall.
    """
    count = len(windows)
    starts, latest = np.empty(count, np.int64), np.empty(count, np.int64)
    for index in range(count):
        starts[index] = starts[index - 1] + windows[index - 1].size + kerf if index else 0
    for index in range(count - 1, -1, -1):
        latest[index] = min(
            windows[index].last - starts[index], latest[index + 1] if index + 1 < count else FAR
        )
    run_from, shift = 0, -FAR
    while run_from < count:
        run_to, shift = run_from + 1, max(shift, windows[run_from].first - starts[run_from])
        while run_to < count and windows[run_to].first - starts[run_to] <= latest[run_from]:
            shift = max(shift, windows[run_to].first - starts[run_to])
            run_to += 1
        flush = latest[run_from] + starts[run_to - 1] + windows[run_to - 1].size == edge
        shift = latest[run_from] if flush else (shift + latest[run_from]) // 2
        for index in range(run_from, run_to):
            starts[index] += shift
        run_from = run_to
    return starts
