"""Lays out the best boards of one flitch or slice."""

from __future__ import annotations

import math

import numpy as np

from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.counted import BEFORE_ANCHOR, Counting, counted_rows
from sawdesk.sawing.kernels.counted_strips import arrange_counted
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    CLIPPED,
    SAME_VALUE,
    STACKS_PER_WIDTH,
    Array,
    Place,
    Record,
    Stock,
    Strips,
    Wood,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.stacks import Lay, lay_count, nth_lay, seat_layer, stack_up
from sawdesk.sawing.kernels.strip import best_slab, block_size, clipped_blocks, rip_rule
from sawdesk.sawing.kernels.windows import Layer, find_reaches

# The columns of a laid board: its run, its least corner across and along, and its size along.
RUN, ACROSS, ALONG, SIZE = 0, 1, 2, 3
_FEW_BOARDS = 32


@kernel
def edge_strip(stock: Stock, place: Place, work: Workspace) -> tuple[Array, Array]:
    """The strip's boards in one log after another, and where each log's end.

    They lie against its face `high` if they can.
    """
    clipped, rule, wood = work.segments[CLIPPED], rip_rule(stock.strips.kinds[place.kind]), stock.wood
    boards, ends, count = np.empty((_FEW_BOARDS, 4), np.int64), np.empty(len(wood.logs), np.int64), 0
    for log in range(len(wood.logs)):
        own = slice(log, log + 1)
        alone = Wood(wood.logs[own], wood.spans[own], wood.ellipses[own], *wood[3:])
        one = Stock(stock.strips, alone, stock.memo, stock.low, stock.high)
        blocks = arrange(clipped[: clipped_blocks(one, place, work)], rule, stock.high, work)
        laid = _boards(one, place, blocks, work)
        if count + len(laid) > len(boards):
            boards = _copied(boards[:count], np.empty((2 * (count + len(laid)), 4), np.int64))
        _copied(laid, boards[count:])
        ends[log] = count = count + len(laid)
    return boards[:count], ends


@kernel
def _copied(boards: Array, room: Array) -> Array:
    """Numba takes seconds to compile the same as one assignment."""
    for index in range(len(boards)):
        for column in range(4):
            room[index, column] = boards[index, column]
    return room


@kernel
def edge_within(stock: Stock, place: Place, counting: Counting, work: Workspace) -> Array:
    """The boards that are worth most within the caps, in the stock's one log."""
    clipped, rule = work.segments[CLIPPED], rip_rule(stock.strips.kinds[place.kind])
    blocks = clipped[: clipped_blocks(stock, place, work)]
    rows, best = counting.rows, int64(0)
    for index in range(counted_rows(blocks, rule, counting, work)):
        if rows[index].phase != BEFORE_ANCHOR and rows[index].value > rows[best].value:
            best = index
    return _boards(stock, place, arrange_counted(blocks, rows, best, rule, stock.high), work)


@kernel
def _boards(stock: Stock, place: Place, blocks: Array, work: Workspace) -> Array:
    """Those that the blocks are resawn into, or a live-edged one if that is worth more."""
    strips, wood, low, high = stock.strips, stock.wood, stock.low, stock.high
    kind, log = strips.kinds[place.kind], int64(0)
    # From here a block's wood runs from `first` to `last`, `tag` counts its layers, and `value` is theirs.
    layers = np.empty((len(blocks) + 1, 2 * kind.nodes, 4), np.int64)
    for block in blocks:
        block.last = min(block.first + block.size, high)
        block.first, block.tag, block.value = max(block.first, low), 0, 0.0
    lays = lay_count(kind, place)
    for number in range(lays):
        lay = nth_lay(strips, wood, place, log, number)
        if lay.depth:
            # The shelves still hold the only lay that there is.
            if lays > 1:
                work.shelves[: len(strips.widths)] = 0
                stack_up(strips, wood, place, lay, work)
            for index in range(len(blocks)):
                _resaw(strips, wood, (place, lay), blocks[index], layers[index], work)
    boards, count, total = layers.reshape(-1, 4), 0, 0.0
    for index in range(len(blocks)):
        total += blocks[index].value
        for layer in range(blocks[index].tag):
            for column in range(4):
                boards[count, column] = layers[index, layer, column]
            count += 1
    value, slab, face = best_slab(strips, wood, place, log, work)
    if value > total:
        count, part = 1, strips.parts[slab]
        middle = face - part.across / 2
        find_reaches(wood, Layer(log, middle, middle, place.hopeful), part, work.reaches)
        boards[0, RUN], boards[0, ACROSS] = part.runs_from, face - part.across if place.side > 0 else -face
        boards[0, ALONG] = math.ceil(work.reaches[0, 0])
        boards[0, SIZE] = math.floor(work.reaches[0, 1]) - boards[0, ALONG]
    return boards[:count]


@lean_kernel
def _resaw(
    strips: Strips, wood: Wood, where: tuple[Place, Lay], block: Record, layers: Array, work: Workspace
) -> None:
    """Give the block the best stack on the shelves that fits it, if that betters what it has."""
    place, lay = where
    kind, start, end = strips.kinds[place.kind], block.first, block.last
    centred, best = kind.mirrored and start + end == 0, -1
    for shelf in range(len(strips.widths)):
        for index in range(shelf * STACKS_PER_WIDTH, shelf * STACKS_PER_WIDTH + work.shelves[shelf]):
            stack = work.stacks[index]
            fits = start <= stack.bottom and stack.top <= end and not (centred and stack.lopsided)
            fits = fits and block_size(strips.widths[shelf], stack) <= end - start
            if fits and stack.mix == block.mix and stack.value > block.value + SAME_VALUE:
                best, block.value, block.tag = index, stack.value, 0
    while best >= 0:
        stack = work.stacks[best]
        seat, width = strips.seats[stack.seat], strips.parts[strips.runs[stack.run].part].along
        middle = int(seat_layer(kind, seat, place, lay, wood.logs[0].centre).first)
        # A narrow layer keeps to the block's inner edge, which saves a cut.
        along = min(end - width, stack.own_bottom) if start + end < 0 else max(start, stack.own_top - width)
        for copy in range(seat.copies):
            board = layers[block.tag]
            board[RUN], board[ACROSS] = stack.run, (-middle if copy else middle) - seat.across // 2
            board[ALONG], board[SIZE] = -width // 2 if centred else along, width
            block.tag += 1
        best = stack.rest
