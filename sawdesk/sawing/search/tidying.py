"""Tidier forms of a set-up that was found: centred, with no gap, and with no strip that gives nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from msgspec.structs import replace

from sawdesk.model.pattern import TOLERANCE_MM, Block
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup


def tidier(setup: Setup, saw: Saw) -> Iterator[Setup]:
    """The tidiest first. They may give less, or break a limit: a gap can be there to clear the pith."""
    if saw.method == "quarter-alternating":
        return
    for centred in (True, False):
        blocks = []
        for block, low in zip(
            setup,
            _closed([(each.x_mm, each.size_mm) for each in setup], saw.kerf_mm, centred or saw.mirrored),
            strict=True,
        ):
            lows = _closed([(each.y_mm, each.size_mm) for each in block.slices], saw.cant_kerf, centred=False)
            slices = tuple(replace(each, y_mm=own) for each, own in zip(block.slices, lows, strict=True))
            blocks.append(replace(block, x_mm=low, slices=slices))
        if tuple(blocks) != setup:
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
    boards = {(block.axis, block.low_mm): block.boards for block in blocks}
    kept = []
    for block in setup:
        if own := boards.get((block.axis, block.x_mm)):
            lows = {board.y_mm + TOLERANCE_MM for board in own} if block.slices else set()
            slices = (
                each for each in block.slices if any(0 <= low - each.y_mm < each.size_mm for low in lows)
            )
            kept.append(replace(block, slices=tuple(slices)))
    return Setup(kept)
