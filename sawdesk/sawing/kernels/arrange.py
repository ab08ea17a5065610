"""Turns the best row into the tidiest placement of it: few changes of size, no needless gap, centred."""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.best_row import PLAIN, BestRow, best_row
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import FAR, SAME_VALUE, SEGMENT, Array, Record, RowRule, Workspace, int64
from sawdesk.sawing.kernels.row import put_segment

# Trying every move is cubic, and nobody counts the changes in a longer row.
_MOST_TO_REORDER = 24


@kernel
def arrange(segments: Array, rule: RowRule, edge: int, work: Workspace) -> Array:
    """The best row's things by rising position, each starting at its `first`.

    A row that can end on `edge`, a face that is sawn already, does so and saves a cut.
    """
    row = best_row(segments, rule, work)
    right = work.fronts[row.pair + (not rule.symmetric)]
    count = work.fronts[row.pair][row.left].count + (row.middle >= 0)
    # Twice the room, since reordering needs a copy.
    room = np.empty(2 * (count + (right[row.right].count if row.right else 0)), SEGMENT)
    windows = room[: len(room) // 2]
    _trace(segments, rule, row, windows, work)
    settle(room, rule, edge, row.pair == PLAIN)
    return windows


@lean_kernel
def settle(room: Array, rule: RowRule, edge: int, has_no_anchor: bool) -> None:
    """Start each of the things, which fill the first half of `room`, at a `first` within its window."""
    windows = room[: len(room) // 2]
    if rule.mirrored:
        _settle_mirrored(windows, rule)
        return
    if len(windows) <= _MOST_TO_REORDER and (has_no_anchor or rule.most_beside >= len(windows)):
        while _move_one_to_its_like(windows, room[len(windows) :], rule.kerf):
            pass
    _settle_in_runs(windows, rule, edge)


@lean_kernel
def _trace(segments: Array, rule: RowRule, row: BestRow, windows: Array, work: Workspace) -> None:
    """The row's things, each with how far it can slide without losing value."""
    entries = work.fronts[row.pair]
    entry, count = entries[row.left], entries[row.left].count
    for index in range(count - 1, -1, -1):
        _widen(segments, entry.segment, windows[index])
        entry = entries[entry.previous]
    if row.middle >= 0:
        _widen(segments, row.middle, windows[count])
        count += 1
    entries = work.fronts[row.pair + (not rule.symmetric)]
    entry = entries[row.right]
    for index in range(count, len(windows)):
        window = windows[index]
        _widen(segments, entry.segment if rule.symmetric else len(segments) - 1 - entry.segment, window)
        if rule.symmetric:
            window.first, window.last = -window.last - window.size, -window.first - window.size
        entry = entries[entry.previous]
    for index in range(len(windows) if row.pair == PLAIN else 0):
        windows[index].first = max(windows[index].first, rule.floor)


@lean_kernel
def _widen(segments: Array, index: int, window: Array) -> None:
    low = high = index
    value = segments[index].value - SAME_VALUE
    while low > 0 and _joined(segments[low - 1], segments[low], value):
        low -= 1
    while high + 1 < len(segments) and _joined(segments[high], segments[high + 1], value):
        high += 1
    put_segment(window, segments[index], segments[low].first, segments[high].last)


@lean_kernel
def _joined(earlier: Record, later: Record, value: float) -> bool:
    alike = earlier.size == later.size and earlier.tag == later.tag
    touching = earlier.role == later.role and earlier.last + 1 == later.first
    return bool(alike and touching and earlier.value >= value and later.value >= value)


@lean_kernel
def _move_one_to_its_like(windows: Array, moved: Array, kerf: int) -> bool:
    """Make one move that saves a change of size and leaves no gap, if there is one."""
    changes = 0
    for index in range(1, len(windows)):
        changes += windows[index].size != windows[index - 1].size
    for source in range(len(windows) if changes > 1 else 0):
        for target in range(len(windows)):
            for place in range(len(windows)):
                shifted = place + (source <= place < target) - (target < place <= source)
                moved[place] = windows[source if place == target else shifted]
            if _changes_without_gaps(moved, kerf) < changes:
                for place in range(len(windows)):
                    windows[place] = moved[place]
                return True
    return False


@lean_kernel
def _changes_without_gaps(windows: Array, kerf: int) -> int:
    """The changes of size in that order, or FAR if it does not fit kerf to kerf."""
    earliest, latest, offset, changes = -FAR, FAR, 0, 0
    for place in range(len(windows)):
        window = windows[place]
        earliest, latest = max(earliest, window.first - offset), min(latest, window.last - offset)
        if earliest > latest:
            return FAR
        offset += window.size + kerf
        changes += place > 0 and window.size != windows[place - 1].size
    return changes


@lean_kernel
def _settle_in_runs(windows: Array, rule: RowRule, edge: int) -> None:
    """Start the things in as few kerf-to-kerf runs as can be, since every gap costs a cut."""
    kerf, latest = rule.kerf, 2 * FAR
    for index in range(len(windows) - 1, -1, -1):
        latest = windows[index].last = min(windows[index].last, latest - kerf - windows[index].size)
    run_from, reached = int64(0), int64(-FAR)
    while run_from < len(windows):
        run_to, earliest, length = _run(windows, run_from, reached, kerf)
        latest = windows[run_from].last
        start = latest if latest + length - kerf == edge else (earliest + latest) // 2
        if rule.step and (run_from or rule.from_middle):
            start -= (start - (reached if run_from else kerf // 2)) % rule.step
            start += rule.step if start < earliest else 0
        elif rule.step and run_to < len(windows):
            # A gap is whole steps too. If it can, this run starts where the next one's first place is a mark.
            start = earliest + (_run(windows, run_to, reached, kerf)[1] - earliest - length) % rule.step
            start = start if start <= latest else earliest
        for index in range(run_from, run_to):
            windows[index].first = start
            start += windows[index].size + kerf
        run_from, reached = run_to, start


@lean_kernel
def _run(windows: Array, run_from: int, reached: int, kerf: int) -> tuple[int, int, int]:
    """Of the things that can lie kerf to kerf from that one: their stop, earliest start and length."""
    earliest, latest = max(reached, windows[run_from].first), windows[run_from].last
    run_to, length = run_from + 1, windows[run_from].size + kerf
    while run_to < len(windows) and windows[run_to].first - length <= latest:
        earliest = max(earliest, windows[run_to].first - length)
        length += windows[run_to].size + kerf
        run_to += 1
    return run_to, earliest, length


@lean_kernel
def _settle_mirrored(windows: Array, rule: RowRule) -> None:
    """Start each thing as near to the middle as it can lie."""
    half, reached = len(windows) // 2, -rule.kerf // 2
    if len(windows) % 2:
        windows[half].first = -windows[half].size // 2
        reached = windows[half].first - rule.kerf
    for index in range(half - 1, -1, -1):
        window = windows[index]
        gap = max(reached - window.size - window.last, 0)
        if rule.step:
            # A gap in the very middle is shared by both sides.
            shared = 2 * (index + 1) == len(windows) and not rule.from_middle
            gap += -gap % (rule.step // 2 if shared else rule.step)
        window.first = reached - gap - window.size
        windows[len(windows) - 1 - index].first = gap - reached
        reached = window.first - rule.kerf
