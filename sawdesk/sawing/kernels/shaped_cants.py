"""What cants are worth in logs of any shape. Those that have been valued bound the others."""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.sawing.kernels.best_row import with_floor
from sawdesk.sawing.kernels.jit import kernel, lean_kernel
from sawdesk.sawing.kernels.records import (
    SAME_VALUE,
    STEPS,
    THINNED,
    Array,
    Record,
    RowRule,
    Stock,
    Workspace,
)
from sawdesk.sawing.kernels.refine import Goal, refine

STEPS_FOR_ONE_CANT = 30_000_000


class Slicing(NamedTuple):
    """The cells of a cant's slices, which are placed to within `tolerance`. Past `last_step` none are.

    With `proving` every upper value is a true bound.
    """

    cells: Array
    rule: RowRule
    tolerance: float
    last_step: int
    proving: bool


class KnownCants(NamedTuple):
    """A cant is worth no less than one that lies within it, or that would if it were moved inward.

    Only a cant whose high face is at most `steady_below` is sure to gain by such a move. No wood lies beyond
    `reach`. The first `valued[0]` of the `cants` have been valued, and all are `mirrored` or none is.
    """

    cants: Array
    valued: Array
    mirrored: bool
    reach: int
    steady_below: int


@kernel
def value_cants(cants: Array, stock: Stock, slicing: Slicing, known: KnownCants, work: Workspace) -> None:
    """Set the lower and upper values of those that are like the known ones, which have room for them all."""
    for index in range(len(cants)):
        cant = cants[index]
        if (cant.mirrored != 0) != known.mirrored or not _is_in_doubt(cant, known, work):
            continue
        if work.meter[STEPS] > slicing.last_step:
            cant.upper, work.meter[THINNED] = cant.lower, 1
            continue
        own = Stock(stock.strips, stock.wood, stock.memo, cant.low, cant.high)
        goal = Goal(max(cant.enough, cant.lower), slicing.tolerance, work.meter[STEPS] + STEPS_FOR_ONE_CANT)
        _, found, most = refine(slicing.cells, own, with_floor(slicing.rule, cant.floor), goal, work)
        cant.lower = max(cant.lower, found)
        cant.upper = min(cant.upper, most if slicing.proving else max(cant.lower, cant.enough - 1e-7))
        known.cants[known.valued[0]] = cant
        known.valued[0] += 1


@lean_kernel
def _is_in_doubt(cant: Record, known: KnownCants, work: Workspace) -> bool:
    """Bound it by the known cants. Tells whether a search of its own could say more."""
    low, high, least, most, was_tried = max(cant.low, -known.reach), cant.high, 0.0, math.inf, False
    for index in range(known.valued[0]):
        other = known.cants[index]
        other_low, shift = max(other.low, -known.reach), high - other.high
        if shift >= 0 and other_low + shift * (high <= known.steady_below) >= low:
            least = max(least, other.lower)
        if shift <= 0 and low - shift * (other.high <= known.steady_below) >= other_low:
            most = min(most, other.upper)
        if shift == 0 and low == other_low:
            was_tried |= other.enough <= max(cant.enough, other.lower)
    work.meter[STEPS] += known.valued[0] // 4
    cant.lower, cant.upper = least, max(least, most)
    return most > max(least, cant.enough) + SAME_VALUE and not was_tried
