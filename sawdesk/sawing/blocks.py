"""Builds, moves and mirrors the blocks of a pattern."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal

from msgspec.structs import replace

from sawdesk.model.pattern import TOLERANCE_MM, Axis, Block, Board


def tight_block(kind: Literal["flitch", "cant"], axis: Axis, boards: Sequence[Board]) -> Block:
    lows, highs = zip(*[board.extent(axis) for board in boards], strict=True)
    return Block(kind, axis, min(lows), round(max(highs), 6), tuple(boards))


def moved_boards(boards: Iterable[Board], shift_mm: float) -> list[Board]:
    return [replace(board, x_mm=round(board.x_mm + shift_mm, 6)) for board in boards]


def mirrored_boards(boards: Iterable[Board]) -> list[Board]:
    return [replace(board, x_mm=round(0.0 - board.x_mm - board.dx_mm, 6)) for board in boards]


def closed_up(blocks: Sequence[Block], kerf_mm: float, centred: bool) -> list[Block] | None:
    """The blocks pulled kerf to kerf toward the middle one, or None if they lie so already.

    The result may not fit the wood: a gap can be there to clear the pith.
    """
    if all(right.low_mm - left.high_mm < kerf_mm + TOLERANCE_MM / 10 for left, right in pairwise(blocks)):
        return None
    lows = [0.0]
    for block in blocks:
        lows.append(lows[-1] + block.size_mm + kerf_mm)
    middle = min(range(len(blocks)), key=lambda index: abs(blocks[index].low_mm + blocks[index].high_mm))
    origin = (kerf_mm - lows[-1]) / 2 if centred else blocks[middle].low_mm - lows[middle]
    return [_moved(block, origin + low - block.low_mm) for block, low in zip(blocks, lows, strict=False)]


def _moved(block: Block, shift_mm: float) -> Block:
    return tight_block(block.kind, "x", moved_boards(block.boards, shift_mm))
