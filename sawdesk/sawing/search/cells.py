"""Makes the cells of a row, and reads the best row off them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.cells import cell_segments
from sawdesk.sawing.kernels.records import (
    CELL,
    FAR,
    OF_CELLS,
    STALE_LOWER,
    STALE_UPPER,
    Array,
    RowRule,
    Workspace,
)
from sawdesk.sawing.search.passes import Pass


class Cell(NamedTuple):
    """A record of the kernels' CELL."""

    tag: int
    size: int
    spread: int
    first: int
    last: int
    sure_last: int
    side: int
    role: int
    centred: bool
    steady: bool
    grain: int
    stale: int = STALE_LOWER | STALE_UPPER
    lower: float = 0.0
    upper: float = 0.0
    beside: float = float(FAR)
    mix: int = 0


class Grains(NamedTuple):
    """How finely steady and unsteady cells are cut."""

    steady: int
    unsteady: int


def cells_across(
    row: Pass, like: Cell, steady_below: int, grains: Grains, outermost: int = -FAR
) -> Iterator[Cell]:
    """Cells like that one for every place left of the middle."""
    for first, last in row.ranges(like.size + like.spread, outermost):
        for steady, places in (
            (True, (first, min(last, steady_below))),
            (False, (max(first, steady_below + 1), last)),
        ):
            low, high = row.on_marks(*places)
            if low <= high:
                grain = max(grains.steady if steady else grains.unsteady, row.pitch)
                yield like._replace(first=low, last=high, sure_last=high, steady=steady, grain=grain)


def centred_cell(like: Cell, steady: bool) -> Cell:
    face = like.size // 2
    return like._replace(first=face, last=face, sure_last=face, centred=True, steady=steady)


def in_bands(cells: Array, widths: int | Array, pitch: int) -> Array:
    """The cells cut into bands of those widths, with places a whole number of `pitch` apart."""
    counts = (cells["last"] - cells["first"]) // widths + 1
    bands, width = np.repeat(cells, counts), np.repeat(np.broadcast_to(widths, len(cells)), counts)
    bands["first"] += width * (np.arange(len(bands)) - np.repeat(np.cumsum(counts) - counts, counts))
    bands["last"] = bands["sure_last"] = np.minimum(bands["first"] + width - pitch, bands["last"])
    return bands


def joined(*cells: Array) -> Array:
    # NumPy compares the fields of each pair of records before it joins them, which takes far longer.
    return np.concatenate([each.view(np.int64) for each in cells]).view(CELL)


def best_parts(cells: Array, rule: RowRule, work: Workspace) -> list[tuple[int, int, int]]:
    """The tag, the low face and the size of each part of the best row that is sure."""
    segments = work.segments[OF_CELLS][: cell_segments(cells, False, rule.symmetric, work)]
    return [(tag, low, size) for size, low, _, _, tag, *_ in arrange(segments, rule, FAR, work).tolist()]
