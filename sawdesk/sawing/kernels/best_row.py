"""The best row under a rule: plain, mirrored, or flanking one anchor."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import (
    ANCHOR,
    FAR,
    MIDDLE,
    REFLECTED,
    SAME_VALUE,
    SIDE,
    Array,
    RowRule,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.row import Rows, best_around, best_front, entry_by, put_segment


class BestRow(NamedTuple):
    """The entry `left`, the segment `middle` unless that is -1, and the mirror image of the entry `right`.

    The entries are in `work.fronts[pair]`, and in `work.fronts[pair + 1]` for a right side of its own.
    """

    value: float
    pair: int
    left: int
    middle: int
    right: int


PLAIN, ANCHORED = 0, 2


@lean_kernel
def with_floor(rule: RowRule, floor: int) -> RowRule:
    kerf, most, most_beside, _, mirrored, symmetric, step, from_middle = rule
    return RowRule(kerf, most, most_beside, floor, mirrored, symmetric, step, from_middle)


@lean_kernel
def best_row(segments: Array, rule: RowRule, work: Workspace) -> BestRow:
    roles = 0
    for index in range(len(segments)):
        roles |= segments[index].role
    entries, none = work.fronts[PLAIN], int64(-1)
    most = rule.most // 2 if rule.mirrored else rule.most
    start, stop = best_front(segments, Rows(rule.kerf, int64(SIDE), most, rule.floor), entries, work)
    if rule.mirrored:
        best = _mirrored(segments, rule, entries[start:stop], start)
    else:
        best = BestRow(entries[stop - 1].value, int64(PLAIN), stop - 1, none, int64(0))
    if roles & ANCHOR:
        rows = Rows(rule.kerf, int64(SIDE), rule.most_beside, int64(-FAR))
        left_start, left_stop, right_start, right_stop = both_fronts(segments, rows, rule.symmetric, work)
        before = work.fronts[ANCHORED][left_start:left_stop]
        after = work.fronts[ANCHORED + (not rule.symmetric)][right_start:right_stop]
        for index in range(len(segments)):
            anchor = segments[index]
            if anchor.role & ANCHOR:
                first, last = anchor.first - rule.kerf, anchor.last - rule.kerf
                value, left, right = best_around(before, after, first, last, anchor.size + 2 * rule.kerf)
                if value + anchor.value > best.value + SAME_VALUE:
                    value += anchor.value
                    best = BestRow(value, int64(ANCHORED), left_start + left, index, right_start + right)
    return best


@lean_kernel
def _mirrored(segments: Array, rule: RowRule, front: Array, start: int) -> BestRow:
    entry, middle = entry_by(front, -rule.kerf // 2), -1
    value = 2 * front[entry].value
    for index in range(len(segments)):
        segment = segments[index]
        if segment.role & MIDDLE and segment.first >= rule.floor:
            beside = entry_by(front, segment.first - rule.kerf)
            if segment.value + 2 * front[beside].value > value + SAME_VALUE:
                value, entry, middle = segment.value + 2 * front[beside].value, beside, index
    return BestRow(value, int64(PLAIN), start + entry, middle, start + entry)


@lean_kernel
def both_fronts(segments: Array, rows: Rows, symmetric: bool, work: Workspace) -> tuple[int, int, int, int]:
    """Where the fronts from the left and from the right lie, in the anchored pair of `work.fronts`."""
    left_start, left_stop = best_front(segments, rows, work.fronts[ANCHORED], work)
    if symmetric:
        return left_start, left_stop, left_start, left_stop
    reflected = work.segments[REFLECTED][: len(segments)]
    for index in range(len(segments)):
        segment = segments[len(segments) - 1 - index]
        put_segment(reflected[index], segment, -segment.last - segment.size, -segment.first - segment.size)
    right_start, right_stop = best_front(reflected, rows, work.fronts[ANCHORED + 1], work)
    return left_start, left_stop, right_start, right_stop
