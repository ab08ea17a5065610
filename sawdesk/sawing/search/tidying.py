"""Tidier forms of a found set-up: centred, with no gap, and with no idle or needlessly thick strip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from msgspec.structs import replace

from sawdesk.model.pattern import TOLERANCE_MM, Block, Board
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice


def tidier(setup: Setup, saw: Saw) -> Iterator[Setup]:
    """The tidiest first. They may give less, or break a limit: a gap can be there to clear the pith."""
    if saw.method == "quarter-alternating":
        return
    for centred, slices_centred in [(True, True)] * bool(setup.cants) + [(True, False), (False, False)]:
        blocks = []
        for block, low in zip(
            setup,
            _closed([(each.x_mm, each.size_mm) for each in setup], saw.kerf_mm, centred or saw.mirrored),
            strict=True,
        ):
            lows = _closed(
                [(each.y_mm, each.size_mm) for each in block.slices], saw.cant_kerf, slices_centred
            )
            slices = tuple(replace(each, y_mm=own) for each, own in zip(block.slices, lows, strict=True))
            blocks.append(replace(block, x_mm=low, slices=slices))
        if tuple(blocks) == setup:
            return
        yield Setup(blocks)


def _closed(parts: Sequence[tuple[float, float]], kerf_mm: float, centred: bool) -> list[float]:
    """The low faces of the parts once they lie kerf to kerf: centred, or around the middle one as it lies."""
    if not parts:
        return []
    lows = [0.0, *accumulate(size + kerf_mm for _, size in parts)]
    middle = min(range(len(parts)), key=lambda index: abs(2 * parts[index][0] + parts[index][1]))
    origin = (kerf_mm - lows[-1]) / 2 if centred else parts[middle][0] - lows[middle]
    return [round(origin + low, 6) + 0.0 for low in lows[:-1]]


def without_empty_strips(setup: Setup, blocks: Sequence[Block]) -> Setup:
    kept = []
    for block in setup:
        if boards := _boards_of(block, blocks):
            kept.append(replace(block, slices=tuple(each for each in block.slices if _layers(each, boards))))
    return Setup(kept)


def without_needless_resawing(setup: Setup, blocks: Sequence[Block]) -> Setup:
    """A strip whose boards are all one thinner layer is sawn to that layer."""
    thinned = []
    for block in setup:
        boards = _boards_of(block, blocks)
        if block.slices:
            slices = (Slice(*_thinned(own.y_mm, own.size_mm, _layers(own, boards))) for own in block.slices)
            thinned.append(replace(block, slices=tuple(slices)))
        else:
            layers = {(board.x_mm, board.dx_mm) for board in boards if block.axis == "x"}
            low, size = _thinned(block.x_mm, block.size_mm, layers)
            thinned.append(replace(block, x_mm=low, size_mm=size))
    return Setup(thinned)


def _thinned(low: float, size: float, layers: set[tuple[float, float]]) -> tuple[float, float]:
    if len(layers) != 1:
        return low, size
    ((its_low, its_size),) = layers
    # A board may lie a rounding beyond its strip.
    return (
        (max(min(its_low, round(low + size - its_size, 6)), low), its_size)
        if its_size < size
        else (low, size)
    )


def _boards_of(own: SetupBlock, blocks: Sequence[Block]) -> list[Board]:
    return [
        board
        for block in blocks
        if (block.axis, block.low_mm) == (own.axis, own.x_mm)
        for board in block.boards
    ]


def _layers(own: Slice, boards: Sequence[Board]) -> set[tuple[float, float]]:
    """The low face and the thickness of the slice's boards."""
    return {(b.y_mm, b.dy_mm) for b in boards if 0 <= b.y_mm + TOLERANCE_MM - own.y_mm < own.size_mm}
