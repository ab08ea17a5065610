"""What a block ripped from a strip can be resawn into: a stack of one or more layers, each a board wide.

A stack is a layer in some seat, and then a stack that begins behind that seat. Its block is as wide as its
widest layer, and must reach each layer's window. So it is enough to know of a stack its width, its value,
and how far its block must reach each way, and to keep only those that no other betters in all of these.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.sawing.kernels.counted import within
from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import (
    EACH_ALONE,
    FAR,
    FIXED,
    NO_NODE,
    ONE_LAYER,
    SAME_VALUE,
    STACKS_PER_WIDTH,
    STEPS,
    THINNED,
    TOGETHER,
    WHOLE_STACKS,
    Array,
    Place,
    Record,
    Strips,
    Wood,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.windows import Layer, allowed_starts, find_reaches


class Lay(NamedTuple):
    """How the stacks lie in log `log`: no deeper than `depth`, and nearest its centre or else furthest."""

    log: int
    depth: int
    outward: bool


@lean_kernel
def lay_count(kind: Record, place: Place) -> int:
    depths = 0 if place.hopeful and kind.hope != FIXED else kind.depths_to - kind.depths_from
    return int(1 + depths * (1 + kind.leans_out))


@lean_kernel
def nth_lay(strips: Strips, wood: Wood, place: Place, log: int, number: int) -> Lay:
    """First the stacks lie against the inner face. Then, for each depth, centred and against the outer face.

    A lay that would only repeat the first has no depth.
    """
    kind = strips.kinds[place.kind]
    if number == 0:
        return Lay(log, kind.size, False)
    depths = kind.depths_to - kind.depths_from
    depth, outward = strips.depths[kind.depths_from + (number - 1) % depths], number > depths
    repeats = not outward and place.last <= place.side * wood.logs[log].centre + depth // 2
    return Lay(log, 0 if repeats else depth, outward)


@lean_kernel
def inner_face(size: int, high: int, depth: int, centre: int) -> int:
    """Of a stack that lies as near to `centre` as it can, in a strip with that size and high face."""
    return min(max(centre + depth // 2, high - size + depth), high)


@lean_kernel
def seat_layer(kind: Record, seat: Record, place: Place, lay: Lay, centre: int) -> Layer:
    """Where the layer in that seat lies.

    The hopeful bound rests on this: the layers that need wood most are together as deep as this seat, so
    one of them lies at least as far out as the back of that depth does when it is centred.
    """
    size, back, half = kind.size, seat.offset + seat.across, seat.across / 2
    depth = back if place.hopeful and kind.hope == TOGETHER else lay.depth
    toward = int64(-FAR) if lay.outward else place.side * centre
    first = inner_face(size, place.first, depth, toward) - back + half
    last = inner_face(size, place.last, depth, toward) - back + half
    if place.hopeful and kind.hope == EACH_ALONE:
        first = place.first - size + half
    if place.side < 0:
        first, last = -last, -first
    return Layer(lay.log, first, last, place.hopeful)


@lean_kernel
def stack_up(strips: Strips, wood: Wood, place: Place, lay: Lay, work: Workspace) -> None:
    """Add that lay's stacks to the shelves of the node WHOLE_STACKS. A node has a shelf for each width."""
    kind, widths, shelves = strips.kinds[place.kind], len(strips.widths), work.shelves
    stacks = kind.centres_stacks or lay.depth == kind.size
    for shelf in range(widths, kind.nodes * widths if stacks else 0):
        shelves[shelf] = 0
    in_order = kind.in_order and (place.last <= 0 or (place.hopeful and kind.hope == TOGETHER))
    mixed = kind.mixed_widths, 0 if in_order else kind.mixed_widths, kind.stagger
    for index in range(kind.seats_from, kind.seats_to):
        seat = strips.seats[index]
        # Of the single boards, each has a lay of its own depth.
        alone = seat.node == WHOLE_STACKS and (seat.next == NO_NODE or not stacks)
        back = seat.offset + seat.across
        if back <= lay.depth and (back == lay.depth or lay.depth == kind.size if alone else stacks):
            layer = seat_layer(kind, seat, place, lay, wood.logs[lay.log].centre)
            node = seat.node if alone or seat.next == NO_NODE else int64(ONE_LAYER)
            if _shelve_layers(strips, wood, layer, (index, node, kind.mirrored), work) and node == ONE_LAYER:
                _extend(seat, strips, mixed, work)


@lean_kernel
def _shelve_layers(
    strips: Strips, wood: Wood, layer: Layer, target: tuple[int, int, int], work: Workspace
) -> bool:
    """Shelve each board that fits the seat as a stack of its own. Tells whether there was any."""
    seat_index, node, mirrored = target
    seat, reaches, spans = strips.seats[seat_index], work.reaches, wood.spans[layer.log]
    stacks, shelves, meter = work.stacks, work.shelves, work.meter
    wane, fits = (-1, -1), False
    for index in range(seat.parts_from, seat.parts_to):
        part = strips.parts[index]
        if (part.wane_across, part.wane_along) != wane:
            wane = part.wane_across, part.wane_along
            find_reaches(wood, layer, part, reaches)
            meter[STEPS] += 2 + wood.ellipses.shape[1]
        shelf, centred = node * len(strips.widths) + part.width, -part.along // 2
        meter[STEPS] += part.runs_to - part.runs_from
        for run_index in range(part.runs_from, part.runs_to):
            run = strips.runs[run_index]
            if reaches[run.span, 1] - reaches[run.span, 0] < part.along:
                continue
            first, last = math.ceil(reaches[run.span, 0]), math.floor(reaches[run.span, 1]) - part.along
            before = after = 2 * FAR
            if part.clearance or part.grain or part.boxed:
                least, most, before, after = allowed_starts(part, part.along, spans[run.span], layer)
                first, last = max(first, least), min(last, most)
            value = seat.copies * (
                run.value * (wood.logs[layer.log].scale if run.scaled else 1.0) - seat.cost
            )
            mix = seat.copies * run.mix
            for half in range(2 if value > 0 and within(mix, strips.room, strips.guards) else 0):
                low, high = (max(first, after), last) if half else (first, min(last, before))
                if low <= high:
                    lopsided = int64(mirrored != 0 and not low <= centred <= high)
                    terms = low + part.along, high, value, lopsided, mix
                    at = _shelve(stacks, shelves, meter, shelf, terms)
                    if at >= 0:
                        stack, fits = stacks[at], True
                        stack.run, stack.seat, stack.rest = run_index, seat_index, -1
                        stack.own_top, stack.own_bottom = stack.top, stack.bottom
    return fits


@lean_kernel
def _extend(seat: Record, strips: Strips, mixed: tuple[int, int, int], work: Workspace) -> None:
    """Move the layers from the node ONE_LAYER to the seat's: each alone, and before each stack behind it.

    That stack is narrower or wider by no more places than `mixed` says, and makes the block wider than its
    widest layer by no more than the last of `mixed`.
    """
    stacks, shelves, meter = work.stacks, work.shelves, work.meter
    sizes, widths = strips.widths, len(strips.widths)
    for width in range(widths):
        own = ONE_LAYER * widths + width
        for index in range(own * STACKS_PER_WIDTH, own * STACKS_PER_WIDTH + shelves[own]):
            layer, covered = stacks[index], False
            for rest_width in range(min(width + mixed[1], widths - 1), max(width - mixed[0], 0) - 1, -1):
                shelf = seat.node * widths + max(width, rest_width)
                behind = seat.next * widths + rest_width
                for rest in range(behind * STACKS_PER_WIDTH, behind * STACKS_PER_WIDTH + shelves[behind]):
                    more = stacks[rest]
                    top, bottom = max(layer.top, more.top), min(layer.bottom, more.bottom)
                    mix, widest = layer.mix + more.mix, sizes[max(width, rest_width)] + mixed[2]
                    if top - bottom > widest or not within(mix, strips.room, strips.guards):
                        continue
                    terms = top, bottom, layer.value + more.value, layer.lopsided | more.lopsided, mix
                    at = _shelve(stacks, shelves, meter, shelf, terms)
                    if at >= 0:
                        _note_layer(stacks[at], layer, rest)
                    # Stacks after one that fits wherever the layer does are worth less, and fit no better.
                    if (top, bottom, terms[3], mix) == (layer.top, layer.bottom, layer.lopsided, layer.mix):
                        covered |= rest_width <= width
                        break
            if not covered:
                terms = layer.top, layer.bottom, layer.value, layer.lopsided, layer.mix
                at = _shelve(stacks, shelves, meter, seat.node * widths + width, terms)
                if at >= 0:
                    _note_layer(stacks[at], layer, int64(-1))
        shelves[own] = 0


@lean_kernel
def _note_layer(stack: Record, layer: Record, rest: int) -> None:
    stack.run, stack.seat, stack.rest = layer.run, layer.seat, rest
    stack.own_top, stack.own_bottom = layer.top, layer.bottom


@lean_kernel
def _shelve(
    stacks: Array, shelves: Array, meter: Array, shelf: int, terms: tuple[int, int, float, int, int]
) -> int:
    """Where the stack is put, or -1 if another is as good. A shelf is kept in order of falling value."""
    top, bottom, value, lopsided, mix = terms
    first = shelf * STACKS_PER_WIDTH
    at, stop = first, first + shelves[shelf]
    while at < stop and stacks[at].value >= value - SAME_VALUE:
        at += 1
    meter[STEPS] += 1 + (stop - first) // 4
    # One that is as good is most likely just before it.
    for index in range(at - 1, first - 1, -1):
        other = stacks[index]
        if other.top <= top and other.bottom >= bottom and other.lopsided <= lopsided and other.mix == mix:
            return -1
    while at > first and stacks[at - 1].value <= value + SAME_VALUE:
        at -= 1
    kept = at
    for index in range(at, stop):
        other = stacks[index]
        if other.top < top or other.bottom > bottom or other.lopsided < lopsided or other.mix != mix:
            if kept < index:
                stacks[kept] = stacks[index]
            kept += 1
    if kept - first == STACKS_PER_WIDTH:
        # The shelf is full. Of its less valuable half, the stack that fits in the fewest places goes.
        meter[THINNED], worst = 1, first + STACKS_PER_WIDTH // 2
        for index in range(worst, kept):
            if stacks[index].top - stacks[index].bottom > stacks[worst].top - stacks[worst].bottom:
                worst = index
        at, kept = at - (worst < at), kept - 1
        for index in range(worst, kept):
            stacks[index] = stacks[index + 1]
    for index in range(kept, at, -1):
        stacks[index] = stacks[index - 1]
    shelves[shelf] = kept + 1 - first
    stack = stacks[at]
    stack.top, stack.bottom, stack.value, stack.lopsided, stack.mix = terms
    return at
