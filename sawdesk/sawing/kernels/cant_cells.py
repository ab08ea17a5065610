"""The cants whose values bound a cell of cants: one that covers them all, and its least."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import CANT, FAR, STALE_LOWER, STALE_UPPER, Array, Record, RowRule


class Asking(NamedTuple):
    """Only a row over `to_beat` matters. A centred cell that promises under `bar` waits for a later round."""

    to_beat: float
    bar: float
    # Of making and turning a cant.
    cost: float


@kernel
def cants_to_value(cells: Array, rule: RowRule, asking: Asking) -> tuple[Array, Array]:
    """Those for the stale upper bounds, and those for the stale lower ones."""
    covering, least = np.empty(len(cells), CANT), np.empty(len(cells), CANT)
    uppers = lowers = 0
    for index in range(len(cells)):
        cell = cells[index]
        cell.sure_last = cell.last if cell.steady else cell.first
        if not cell.stale or (cell.centred and cell.upper + cell.beside < asking.bar):
            continue
        widest, enough = cell.size + cell.spread, asking.to_beat - cell.beside + asking.cost
        mirrored = rule.mirrored and cell.centred != 0
        if cell.stale & STALE_UPPER or cell.first == cell.last:
            # The innermost cant of a steady cell bounds it. It is the least of the next cell too.
            pitch = (rule.step if rule.from_middle else 1) if cell.steady and cell.last > cell.first else 0
            high = widest // 2 if cell.centred else min(cell.last + pitch, widest // 2)
            low = (high if cell.steady else cell.first) - widest
            _ask(covering[uppers], index, (low, high), mirrored, enough)
            uppers += 1
        if cell.stale & STALE_LOWER:
            cell.lower = 0.0
            _ask(least[lowers], index, (cell.first - cell.size, cell.first), mirrored, enough)
            lowers += 2 * cell.first <= cell.size
        cell.stale = 0
    return covering[:uppers], least[:lowers]


@lean_kernel
def _ask(cant: Record, cell: int, faces: tuple[int, int], mirrored: bool, enough: float) -> None:
    cant.low, cant.high, cant.floor = faces[0], faces[1], -FAR
    cant.cell, cant.mirrored, cant.enough = cell, mirrored, enough


@lean_kernel
def take_uppers(cells: Array, covering: Array, least: Array, cost: float) -> int:
    """Then keep of the `least` cants those whose cells may still matter, and give their number."""
    for index in range(len(covering)):
        cell = cells[covering[index].cell]
        cell.upper = max(covering[index].upper - cost, cell.lower)
    count = 0
    for index in range(len(least)):
        if cells[least[index].cell].upper + cost >= least[index].enough:
            least[count] = least[index]
            count += 1
    return count


@lean_kernel
def take_lowers(cells: Array, least: Array, cost: float) -> None:
    for index in range(len(least)):
        cell = cells[least[index].cell]
        cell.lower = max(least[index].lower - cost, 0.0)
        cell.upper = max(cell.upper, cell.lower)
