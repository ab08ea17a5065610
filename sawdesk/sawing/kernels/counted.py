"""The one recurrence with counts in its state, for a plan that can use only so many boards of each piece.

Each row carries its *mix*, and is bettered only by a row of the same mix. Rows grow a thing at a time. Where
those of one length are too many, the ones that could yet come to the most are kept.
"""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.sawing.kernels.best_row import ANCHORED, both_fronts
from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import (
    ANCHOR,
    FAR,
    MIDDLE,
    SIDE,
    STEPS,
    THINNED,
    Array,
    Record,
    RowRule,
    Workspace,
    flag,
    int64,
    record,
)
from sawdesk.sawing.kernels.row import Rows, entry_by

# The row `previous` and then `segment`. `count` is of the things that a limit still counts.
COUNTED_ROW = record(
    mix=int, end=int, value=float, segment=int, previous=int, count=int, phase=int, slot=int, merit=float
)
# A row has no anchor, is yet to reach it, or is past it. A mirrored row is closed by its middle.
FREE, BEFORE_ANCHOR, PAST_ANCHOR, CLOSED = 0, 1, 2, 3
# Rows of one mix that differ by less than this differ only in their cuts or lengths.
NEAR_VALUE = 1e-5
# The rows of one length may grow to this many times the beam before they are cut back.
ROOM_IN_BEAMS = 8
# What could follow a row is known only with no caps, and so is overrated.
_SHARE_OF_HOPE = 0.84
_REST = ANCHORED + 1


class Counting(NamedTuple):
    """No row's mix passes `room`, and `beam` rows of each length are kept. `slots` find a row by its mix."""

    room: int
    guards: int
    beam: int
    rows: Array
    slots: Array


@lean_kernel
def within(mix: int, room: int, guards: int) -> bool:
    """Whether no count passes its cap. One that does borrows the guard bit above its field."""
    return ((room | guards) - mix) & guards == guards


@lean_kernel
def counted_rows(segments: Array, rule: RowRule, counting: Counting, work: Workspace) -> int:
    """Put the rows in `counting.rows`, and give their number. One `BEFORE_ANCHOR` cannot be sawn."""
    rows, roles = counting.rows, 0
    for index in range(len(segments)):
        roles |= segments[index].role
    first, stop = int64(0), int64(2 if roles & ANCHOR else 1)
    for phase in range(stop):
        empty = rows[phase]
        empty.mix, empty.value, empty.segment, empty.count, empty.phase = 0, 0.0, -1, 0, phase
        empty.end = rule.floor - rule.kerf if phase == FREE else -FAR
    rest = int64(0), int64(0)
    while first < stop and not work.cancel[0]:
        if stop + ROOM_IN_BEAMS * counting.beam >= len(rows):
            work.meter[THINNED] = 1
            break
        count = stop
        for row in range(first, stop):
            for index in range(len(segments) if rows[row].phase != CLOSED else 0):
                for role in (SIDE, ANCHOR if rows[row].phase == BEFORE_ANCHOR else MIDDLE):
                    if _extend(rows[row], segments[index], role, rule, counting, rows[count]):
                        rows[count].segment, rows[count].previous = index, row
                        count += _is_new(counting, stop, count)
                        if count - stop == ROOM_IN_BEAMS * counting.beam:
                            rest = _best_rest(segments, rule, rest, work)
                            count = _cut_back(
                                counting, (stop, count), work.fronts[_REST][rest[0] : rest[1]], rule
                            )
        if count - stop > counting.beam:
            rest = _best_rest(segments, rule, rest, work)
            count = _cut_back(counting, (stop, count), work.fronts[_REST][rest[0] : rest[1]], rule)
        work.meter[STEPS] += 4 + (stop - first) * len(segments) + 4 * (count - stop)
        first, stop = stop, count
    return stop


@lean_kernel
def _extend(row: Record, thing: Record, role: int, rule: RowRule, counting: Counting, after: Record) -> bool:
    """Make `after` the row and then the thing in that role, if the rule and the caps allow it."""
    start, paired = max(row.end + rule.kerf, thing.first), rule.mirrored and role == SIDE
    mix = thing.mix * (1 + paired)
    if start > thing.last or not thing.role & role or (role == MIDDLE and row.phase != FREE):
        return False
    most = rule.most_beside if row.phase != FREE else rule.most // 2 if rule.mirrored else rule.most
    if (role == SIDE and row.count >= most) or (paired and start + thing.size > -rule.kerf // 2):
        return False
    after.mix, after.end, after.value = (
        row.mix + mix,
        start + thing.size,
        row.value + thing.value * (1 + paired),
    )
    after.count = row.count + 1 if role == SIDE and most < FAR // 4 else 0
    after.phase = row.phase if role == SIDE else CLOSED if rule.mirrored else PAST_ANCHOR
    return within(mix, counting.room, counting.guards) and within(after.mix, counting.room, counting.guards)


@lean_kernel
def _is_new(counting: Counting, first: int, last: int) -> bool:
    """Whether row `last` must join those from `first` on. If it betters one of them, it takes its place."""
    rows, slots, new = counting.rows, counting.slots, counting.rows[last]
    slot = (new.mix % 1_000_003 * 31 + new.count * 4 + new.phase) % len(slots)
    # A slot is in use only if its row points back at it, so the slots never need clearing.
    while first <= slots[slot] < last and rows[slots[slot]].slot == slot:
        old = rows[slots[slot]]
        if old.mix == new.mix and old.count == new.count and old.phase == new.phase:
            new.slot = slot
            if new.end <= old.end and new.value >= old.value:
                rows[slots[slot]] = new
                return False
            if old.end <= new.end and old.value >= new.value - NEAR_VALUE:
                return False
            if new.end <= old.end and new.value >= old.value - NEAR_VALUE:
                rows[slots[slot]] = new
                return False
        slot = (slot + 1) % len(slots)
    slots[slot], new.slot = last, slot
    return True


@lean_kernel
def _best_rest(segments: Array, rule: RowRule, known: tuple[int, int], work: Workspace) -> tuple[int, int]:
    """Where in `work.fronts[_REST]` the best rows with no caps lie, seen from the far end."""
    if known[1]:
        return known
    rows = Rows(rule.kerf, int64(SIDE | MIDDLE | ANCHOR), int64(FAR), int64(-FAR))
    _, _, start, stop = both_fronts(segments, rows, flag(False), work)
    work.meter[THINNED] = 1
    return start, stop


@lean_kernel
def _cut_back(counting: Counting, level: tuple[int, int], rest: Array, rule: RowRule) -> int:
    """Keep of these rows the beam that is worth most, with the best that could follow. Gives their end."""
    rows, (first, stop), low, high = counting.rows, level, 1.0 * FAR, -1.0 * FAR
    for index in range(first, stop):
        row = rows[index]
        row.merit = row.value
        if row.phase != CLOSED:
            hope = rest[entry_by(rest, -row.end - rule.kerf)].value
            hope -= rest[entry_by(rest, row.end)].value if rule.mirrored else 0.0
            row.merit += _SHARE_OF_HOPE * hope
        # Of equals, the one that leaves most room goes first.
        row.merit -= row.end / FAR
        low, high = min(low, row.merit), max(high, row.merit)
    for _ in range(24):
        bar, above = (low + high) / 2, 0
        for index in range(first, stop):
            above += rows[index].merit >= bar
        low, high = (bar, high) if above >= counting.beam else (low, bar)
        if above == counting.beam:
            break
    kept = first
    for index in range(first, stop):
        if rows[index].merit >= low and kept - first < 2 * counting.beam:
            rows[kept] = rows[index]
            kept += _is_new(counting, first, kept)
    return kept
