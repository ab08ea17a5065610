"""What one flitch or slice is worth: its best row of blocks, or a live-edged slab."""

from __future__ import annotations

import math

from sawdesk.sawing.kernels.best_row import best_row
from sawdesk.sawing.kernels.counted import within
from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import (
    ANCHOR,
    CLIPPED,
    FAR,
    FOUND,
    SIDE,
    STACKS_PER_WIDTH,
    STEPS,
    THINNED,
    Array,
    Memo,
    Place,
    Record,
    RowRule,
    Stock,
    Strips,
    Wood,
    Workspace,
    flag,
    int64,
)
from sawdesk.sawing.kernels.row import put_segment
from sawdesk.sawing.kernels.stacks import inner_face, lay_count, nth_lay, stack_up
from sawdesk.sawing.kernels.windows import Layer, allowed_starts, find_reaches

_PROBES = 32


@lean_kernel
def rip_rule(kind: Record) -> RowRule:
    most, mirrored = kind.most, kind.mirrored != 0
    return RowRule(
        kind.kerf, most, (most - 1) // 2, int64(-FAR), mirrored, flag(True), kind.step, flag(False)
    )


@lean_kernel
def block_size(width: int, stack: Record) -> int:
    """Layers that cannot lie one over the other need a wider block."""
    size: int = max(width, stack.top - stack.bottom)
    return size + size % 2


@lean_kernel
def _shape_block(block: Record, kind: Record, width: int, stack: Record) -> None:
    """On the main saw a block and its kerf are whole steps. Its `tag` is what that adds to it."""
    size = block_size(width, stack)
    block.tag = -(size + kind.kerf) % kind.step if kind.step else 0
    block.size, block.value, block.mix = size + block.tag, stack.value, stack.mix


@lean_kernel
def find_blocks(strips: Strips, wood: Wood, place: Place, log: int, work: Workspace) -> int:
    """Put in `work.segments[FOUND]` the best block of each size at each place, and give their number."""
    kind, stacks, found = strips.kinds[place.kind], work.stacks, work.segments[FOUND]
    for shelf in range(len(strips.widths)):
        work.shelves[shelf] = 0
    for number in range(lay_count(kind, place)):
        lay = nth_lay(strips, wood, place, log, number)
        if lay.depth:
            stack_up(strips, wood, place, lay, work)
    count, block = int64(0), found[len(found) - 1]
    for shelf in range(len(strips.widths)):
        if count + 4 * STACKS_PER_WIDTH >= len(found):
            work.meter[THINNED] = 1
            break
        first, width, list_from = shelf * STACKS_PER_WIDTH, strips.widths[shelf], count
        block.role = SIDE
        for staggered in range(2):
            for index in range(first, first + work.shelves[shelf]):
                stack = stacks[index]
                if (stack.top - stack.bottom > width) == staggered:
                    _shape_block(block, kind, width, stack)
                    # `clip` tells from a rounded block's whole window where its boards can lie.
                    list_from = count if staggered or strips.guards or block.tag else list_from
                    count = _underlay(found, list_from, count, block, (stack.top - block.size, stack.bottom))
        for index in range(first, first + (work.shelves[shelf] if kind.mirrored else 0)):
            if not stacks[index].lopsided:
                _shape_block(block, kind, width, stacks[index])
                block.role = ANCHOR
                put_segment(found[count], block, -block.size // 2, -block.size // 2)
                count += 1
                if not strips.guards:
                    break
    work.meter[STEPS] += 10 + 2 * count
    return count


@lean_kernel
def _underlay(segments: Array, list_from: int, count: int, block: Record, window: tuple[int, int]) -> int:
    """Give the block those starts in its window that no better one of its size has. Gives the new count."""
    (first, last), index = window, list_from
    while first <= last:
        while index < count and segments[index].last < first:
            index += 1
        if index < count and segments[index].first <= first:
            first = segments[index].last + 1
            continue
        free_last = min(last, segments[index].first - 1) if index < count else last
        for moved in range(count, index, -1):
            segments[moved] = segments[moved - 1]
        put_segment(segments[index], block, first, free_last)
        count += 1
    return count


@lean_kernel
def clip(segments: Array, low: int, high: int, clipped: Array) -> int:
    """Keep of the blocks those whose boards lie between two sawn faces, and give their number."""
    count = 0
    for index in range(len(segments)):
        segment = segments[index]
        first, last = (
            max(segment.first, low - segment.tag),
            min(segment.last, high - segment.size + segment.tag),
        )
        # What the scale adds to a block may hang over a face, but its boards may not.
        play = 0 if segment.role == ANCHOR else segment.tag
        if first + play <= last and segment.size - segment.tag <= high - low:
            put_segment(clipped[count], segment, first, last)
            count += 1
    return count


@lean_kernel
def best_slab(strips: Strips, wood: Wood, place: Place, log: int, work: Workspace) -> tuple[float, int, int]:
    """The worth and the part of the best live-edged board, and its high face. Span 0 is the whole log."""
    kind, shape, best = strips.kinds[place.kind], wood.logs[log], (0.0, -1, 0)
    for index in range(kind.slabs_from, kind.slabs_to):
        part, middle = strips.parts[index], int64(0)
        outer = inner_face(kind.size, place.first, part.across, middle)
        inner = inner_face(kind.size, place.last, part.across, middle)
        layer = Layer(log, outer - part.across / 2, inner - part.across / 2, place.hopeful)
        find_reaches(wood, layer, part, work.reaches)
        low, high = math.ceil(work.reaches[0, 0]), math.floor(work.reaches[0, 1])
        first, last, before, after = allowed_starts(part, high - low, wood.spans[log, 0], layer)
        is_wanted = within(strips.runs[part.runs_from].mix, strips.room, strips.guards)
        if is_wanted and high - low >= part.along and first <= low <= last and not before < low < after:
            face, width = inner if place.hopeful else outer, 0.0
            for x in (face - part.across, face):
                width += shape.middle_along * math.sqrt(max(1 - (x / shape.middle_across) ** 2, 0.0))
            value = (
                strips.runs[part.runs_from].value + part.per_width * (width - part.priced_at)
            ) * shape.scale
            if value > best[0]:
                best = value, index, face
    return best


@lean_kernel
def clipped_blocks(stock: Stock, place: Place, work: Workspace) -> int:
    """Put in `work.segments[CLIPPED]` those of the stock's one log, and give their number."""
    memo, slot = stock.memo, remembered(stock.strips, stock.wood, place, stock.memo, work)
    if slot >= 0 and memo.keys[slot].stop:
        blocks = memo.segments[memo.keys[slot].start + 1 : memo.keys[slot].stop]
    else:
        blocks = work.segments[FOUND][: find_blocks(stock.strips, stock.wood, place, int64(0), work)]
    return clip(blocks, stock.low, stock.high, work.segments[CLIPPED])


@lean_kernel
def strip_value(stock: Stock, place: Place, work: Workspace) -> float:
    """What the strip is worth in all the logs together, less the cost of its cut."""
    strips, wood, memo, faces = stock.strips, stock.wood, stock.memo, (stock.low, stock.high)
    slot = remembered(strips, wood, place, memo, work)
    if slot < 0:
        return _sum_over_logs(strips, wood, place, faces, memo.segments[:0], work)
    key = memo.keys[slot]
    is_uncut = faces[0] <= key.low and key.high <= faces[1]
    if is_uncut and key.value >= 0:
        return float(key.value)
    value = _sum_over_logs(strips, wood, place, faces, memo.segments[key.start : key.stop], work)
    if is_uncut:
        key.value = value
    return value


@lean_kernel
def _sum_over_logs(
    strips: Strips, wood: Wood, place: Place, faces: tuple[int, int], known: Array, work: Workspace
) -> float:
    """`known` is empty, or has for each log a segment whose size is its number of blocks, and then these."""
    kind, clipped, total, at = strips.kinds[place.kind], work.segments[CLIPPED], 0.0, 0
    for log in range(len(wood.logs)):
        if len(known):
            blocks, at = known[at + 1 : at + 1 + known[at].size], at + 1 + known[at].size
        else:
            blocks = work.segments[FOUND][: find_blocks(strips, wood, place, log, work)]
        count = clip(blocks, faces[0], faces[1], clipped)
        value = _row_value(clipped[:count], kind, work)
        work.meter[STEPS] += 8 + len(blocks) // 4
        if kind.slabs_to > kind.slabs_from:
            value = max(value, best_slab(strips, wood, place, log, work)[0])
        total += value - kind.cost
    return max(total, 0.0)


@lean_kernel
def _row_value(blocks: Array, kind: Record, work: Workspace) -> float:
    """Most strips have room for only one block, and need no row."""
    best, first_end, last_start = 0.0, FAR, -FAR
    for index in range(len(blocks)):
        block = blocks[index]
        best = max(best, block.value)
        first_end, last_start = min(first_end, block.first + block.size), max(last_start, block.last)
    if len(blocks) and (kind.mirrored or first_end + kind.kerf <= last_start):
        return best_row(blocks, rip_rule(kind), work).value
    work.meter[STEPS] += 4 + len(blocks)
    return best


@lean_kernel
def remembered(strips: Strips, wood: Wood, place: Place, memo: Memo, work: Workspace) -> int:
    """The place's key in the memo, which is made if it is new, or -1 if there is no room. No manner is 0."""
    manner = 2 + place.side + (1 + 4 * strips.kinds[place.kind].hope) * place.hopeful
    first_slot = ((place.first * 31 + place.last * 17 + manner) * 1021 + place.kind) % 1_000_003
    for probe in range(_PROBES if len(memo.keys) else 0):
        slot = (first_slot + probe) % len(memo.keys)
        key = memo.keys[slot]
        if key.manner == 0:
            key.manner, key.kind, key.first, key.last = manner, place.kind, place.first, place.last
            key.low, key.high, key.value = -FAR, FAR, -1.0
            _remember(strips, wood, place, key, memo, work)
        if (key.manner, key.kind, key.first, key.last) == (manner, place.kind, place.first, place.last):
            return int(slot)
    return -1


@lean_kernel
def _remember(strips: Strips, wood: Wood, place: Place, key: Record, memo: Memo, work: Workspace) -> None:
    """Keep the place's blocks and how far they reach, if there is room."""
    at, low, high = memo.used[0], FAR, -FAR
    for log in range(len(wood.logs)):
        count = find_blocks(strips, wood, place, log, work) if at < len(memo.segments) else 0
        if at + count >= len(memo.segments):
            memo.used[0] = len(memo.segments)
            return
        memo.segments[at].size = count
        for index in range(count):
            block = memo.segments[at + 1 + index] = work.segments[FOUND][index]
            low, high = min(low, block.first), max(high, block.last + block.size)
        at += 1 + count
    key.start, key.stop, key.low, key.high, memo.used[0] = memo.used[0], at, low, high, at
