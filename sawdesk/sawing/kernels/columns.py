"""The two dynamic programmes of the three-phase algorithm, in whole millimetres.

Both are f(x) = max(f(x - 1), f(x - size) + value), with a kerf before each thing but the first.
"""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import SAME_VALUE, Array

# A column is `piece` on top of the column `below`, which is -1 for none.
COLUMN = np.dtype(
    [(name, np.int64) for name in ("width", "height", "piece", "below")]
    + [("value", float), ("clearance", float)]
)
NONE = -1


@kernel
def stack_columns(
    thicknesses: Array, widths: Array, values: Array, clearances: Array, groups: Array, height: int, kerf: int
) -> Array:
    """Phase 1: a knapsack over `height` that keeps every column it tries, not only the best ones.

    Only neighbouring pieces with the same entry in `groups` share a column.
    """
    columns = np.empty(height * len(widths), COLUMN)
    best = np.empty(height + 1, np.int64)
    count, group_from = 0, 0
    for group_to in range(1, len(widths) + 1):
        if group_to < len(widths) and groups[group_to] == groups[group_from]:
            continue
        best[0] = NONE
        for top in range(1, height + 1):
            best[top] = best[top - 1]
            for piece in range(group_from, group_to):
                if widths[piece] > top:
                    continue
                column, below = columns[count], best[max(top - widths[piece] - kerf, 0)]
                column.width, column.height, column.value = thicknesses[piece], widths[piece], values[piece]
                column.piece, column.below, column.clearance = piece, below, clearances[piece]
                if below != NONE:
                    column.width = max(column.width, columns[below].width)
                    column.height += columns[below].height + kerf
                    column.clearance = max(column.clearance, columns[below].clearance)
                    column.value += columns[below].value
                if best[top] == NONE or column.value > columns[best[top]].value + SAME_VALUE:
                    best[top] = count
                count += 1
        group_from = group_to
    return columns[:count]


@kernel
def sweep_columns(
    columns: Array, heights: Array, pith: float, kerf: int, cancel: Array
) -> tuple[Array, Array]:
    """Phase 2: for each x, the best value up to x and the column that ends there.

    A column must fit under `heights` at both of its faces, and keep its clearance from x = `pith`.
    """
    totals = np.zeros(len(heights))
    ending = np.full(len(heights), NONE, np.int64)
    for x in range(1, len(heights)):
        if cancel[0]:
            break
        totals[x] = totals[x - 1]
        for index in range(len(columns)):
            column = columns[index]
            if column.clearance > max(x - column.width - pith, pith - x, 0.0):
                continue
            if column.width <= x and column.height <= min(heights[x], heights[x - column.width]):
                total = totals[max(x - column.width - kerf, 0)] + column.value
                if total > totals[x] + SAME_VALUE:
                    totals[x], ending[x] = total, index
    return totals, ending
