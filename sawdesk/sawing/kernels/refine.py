"""The best row of flitches in a log, or of slices in a cant, for one log or many."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.cells import ROUNDING, Halving, halved, in_doubt, judge
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    CELL,
    SAME_VALUE,
    STALE_BEFORE,
    STALE_LOWER,
    STALE_UPPER,
    STEPS,
    Array,
    Place,
    RowRule,
    Stock,
    Workspace,
    flag,
)
from sawdesk.sawing.kernels.strip import strip_value

_MOST_CELLS = 20_000


class Goal(NamedTuple):
    """Only a row worth more than `enough` matters, to within a share `tolerance`, until step `last_step`."""

    enough: float
    tolerance: float
    last_step: int


@lean_kernel
def bound_strips(cells: Array, stock: Stock, work: Workspace) -> None:
    """Work out the stale bounds."""
    for index in range(len(cells)):
        cell = cells[index]
        for bound in (STALE_LOWER, STALE_UPPER):
            if cell.stale & bound and not work.cancel[0]:
                hopeful = bound == STALE_UPPER
                first, last = cell.first, cell.last
                if cell.steady:
                    first = last = last if hopeful else first
                place = Place(cell.tag, first, last, cell.side, hopeful and not cell.steady)
                value = strip_value(stock, place, work)
                cell.lower, cell.upper = (cell.lower, value) if hopeful else (value, cell.upper)
        if cell.stale & STALE_BEFORE:
            before = cells[index - 1]
            before.upper = before.lower if before.first == before.last else cell.lower
        if cell.steady and cell.first == cell.last:
            cell.upper = cell.lower
        cell.stale = 0


@kernel
def refine(
    given: Array, stock: Stock, rule: RowRule, goal: Goal, work: Workspace
) -> tuple[Array, float, float]:
    """The cells that are left, the worth of their best row, and a worth that no row passes, or `enough`."""
    cells, no_sizes = np.empty(len(given), CELL), np.empty(0, np.int64)
    for index in range(len(given)):
        cells[index] = given[index]
    while True:
        bound_strips(cells, stock, work)
        lower, upper = judge(cells, rule, work)
        to_beat, top = max(lower * (1 + goal.tolerance), goal.enough) + SAME_VALUE, 0.0
        for index in range(len(cells)):
            if in_doubt(cells[index]):
                top = max(top, cells[index].upper + cells[index].beside)
        spent = work.meter[STEPS] > goal.last_step or len(cells) > _MOST_CELLS
        if top <= to_beat or spent or work.cancel[0]:
            return cells, lower, max(upper, goal.enough)
        pitch = rule.step if rule.from_middle else 1
        least = max(lower, goal.enough) - ROUNDING
        cells = halved(cells, Halving((to_beat + top) / 2, least, pitch, no_sizes, flag(False)))
