"""Bounds on the first pass while the values of its blocks are known only roughly."""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import SAME_VALUE, SEGMENT, Array, Workspace
from sawdesk.sawing.kernels.row import best_around, best_front, put_segment, with_mirror_images


@kernel
def cell_segments(cells: Array, hopeful: bool) -> Array:
    """Segments for the whole width, at the cells' upper bounds if `hopeful` and else at their lower ones."""
    left = np.empty(len(cells), SEGMENT)
    count = 0
    for cell in cells:
        value, last = (cell.upper, cell.last) if hopeful else (cell.lower, cell.sure_last)
        if value > SAME_VALUE:
            put_segment(left[count], cell.size, cell.first, last, value, cell.tag)
            count += 1
    return with_mirror_images(left[:count])


@kernel
def promise_of_cells(cells: Array, hopeful_segments: Array, kerf: int, work: Workspace) -> Array:
    """For each cell, the most that a pattern with a block there can be worth.

    The wood is its own mirror image, so one front serves for what lies on either side of the block.
    """
    front = best_front(hopeful_segments, kerf, work)
    promise = np.zeros(len(cells))
    for index in range(len(cells)):
        cell = cells[index]
        beside = best_around(front, cell.first - kerf, cell.last - kerf, cell.size + 2 * kerf)
        promise[index] = cell.upper + beside
    return promise
