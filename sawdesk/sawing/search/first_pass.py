"""Parallel first cuts: `live`, `quarter`, `cant` and `multi-cant`.

All four are the best row of flitches and cants across the log, found by halving cells.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.kernels.cells import ROUNDING, Halving, halved, judge, promises
from sawdesk.sawing.kernels.records import ANCHOR, FAR, NM_PER_MM, SAME_VALUE, STEPS, Array, RowRule
from sawdesk.sawing.search.cants import Cants
from sawdesk.sawing.search.cells import best_parts, joined
from sawdesk.sawing.search.cylinder import CylinderWood
from sawdesk.sawing.search.search import Found, Search
from sawdesk.sawing.search.shaped import ShapedWood

# The cells that are halved in a round: a share of those in doubt, and at least so many.
_SHARE_HALVED = 1 / 3
_ROUNDS_OF_FLITCHES = 5
_NEAR_MISS = 0.99
_FEWEST_HALVED, _FEWEST_DEAR_HALVED = 48, 12
_MOST_CELLS = 25_000
_SHARE_AFTER_TABLE = 0.6
# A round's own work outside the kernels.
_STEPS_FOR_A_ROUND = 20_000
# A better set-up is worth showing once this many steps have passed since the last.
_STEPS_BETWEEN_REPORTS = 20_000_000


def first_pass(search: Search, wood: CylinderWood | ShapedWood) -> Iterator[Found]:
    """Better and better set-ups. The last is the best found, and carries the ceiling."""
    if search.method.endswith("cant"):
        yield from _with_cants(search, wood)
        return
    if isinstance(wood, ShapedWood):
        cells, lower, upper = wood.best_flitches()
    else:
        cells = wood.flitch_cells()
        lower, upper = judge(cells, wood.row.rule, search.work)
    search.control.check()
    yield Found(_setup(search, wood, cells) if lower > search.enough else None, search.ceiling(upper))


def _with_cants(search: Search, wood: CylinderWood | ShapedWood) -> Iterator[Found]:
    flitches, cants, rule = wood.flitch_cells(), Cants(search, wood), wood.row.rule
    shown, reported, no_sizes = search.enough, 0, np.empty(0, np.int64)
    if search.method == "multi-cant" and not wood.proving:
        # Where there are cants, one of them is what is left on the bed.
        flitches["role"] &= ~ANCHOR
        flitches = flitches[flitches["role"] > 0]
    wood.bound_flitches(flitches)
    if cants.is_tabulated:
        search.step_budget = search.steps + _SHARE_AFTER_TABLE * search.step_budget
    else:
        if search.method == "cant":
            # Only flitches lie beside the one cant, so what it must be worth is known from the start.
            cants.cells = _judged(flitches, cants.cells, rule, search)[0][len(flitches) :]
        cants.bound(search.enough, -FAR)
    for turn in itertools.count():
        cells, lower, upper = _judged(flitches, cants.cells, rule, search)
        flitches, cants.cells = cells[: len(flitches)], cells[len(flitches) :]
        to_beat = max(lower, search.enough)
        worthwhile = to_beat * (1 + wood.tolerance) + SAME_VALUE
        flitch_bar = _bar(promises(flitches), worthwhile, _FEWEST_HALVED, _SHARE_HALVED)
        fewest = _FEWEST_HALVED if wood.is_exact else _FEWEST_DEAR_HALVED
        cant_bar = _bar(cants.promises(), worthwhile, fewest, 0 if cants.is_tabulated else _SHARE_HALVED)
        if min(flitch_bar, cant_bar) == FAR or search.is_spent or len(cells) > _MOST_CELLS:
            break
        if lower > shown and search.steps > reported + _STEPS_BETWEEN_REPORTS:
            shown, reported = lower, search.steps
            yield Found(_setup(search, wood, cells))
        flitches = halved(flitches, Halving(flitch_bar, to_beat - ROUNDING, wood.row.pitch, no_sizes, False))
        wood.bound_flitches(flitches)
        # Cants are dear, so they wait until it is roughly known what can lie beside them.
        if flitch_bar == FAR or turn >= _ROUNDS_OF_FLITCHES:
            cants.halve(cant_bar, to_beat - ROUNDING)
            cants.bound(to_beat, cant_bar)
    if not (wood.is_exact or wood.proving):
        search.give_up_proof()
    # A cant's slices are placed more finely in the end, and resawn, so a near miss may yet win.
    near = 1.0 if wood.is_exact or wood.proving else _NEAR_MISS
    setup = _setup(search, wood, cells) if lower > search.enough * near else None
    yield Found(setup, search.ceiling(max(upper, search.enough)))


def _judged(flitches: Array, cants: Array, rule: RowRule, search: Search) -> tuple[Array, float, float]:
    cells = joined(flitches, cants)
    lower, upper = judge(cells, rule, search.work)
    search.control.check()
    search.work.meter[STEPS] += _STEPS_FOR_A_ROUND
    return cells, lower, upper


def _bar(promise: Array, worthwhile: float, fewest: int, share: float) -> float:
    """The promise of the last cell that is halved in this round, or FAR if none is worth it."""
    hopes = promise[promise > worthwhile]
    count = min(len(hopes), max(fewest, int(len(hopes) * share)))
    return float(np.partition(hopes, -count)[-count]) if count else float(FAR)


def _setup(search: Search, wood: CylinderWood | ShapedWood, cells: Array) -> Setup:
    """A cant right of the middle has the slices of its mirror image."""
    blocks, sliced = [], dict[tuple[int, int], tuple[Slice, ...]]()
    for tag, low, size in best_parts(cells, wood.row.rule, search.work):
        left = min(low, -low - size)
        if tag < 0 and (left, size) not in sliced:
            slices = wood.slices(left, left + size, wood.row.rule.mirrored and 2 * left == -size)
            sliced[left, size] = tuple(Slice(face / NM_PER_MM, own / NM_PER_MM) for _, face, own in slices)
        if tag >= 0 or sliced[left, size]:
            blocks.append(
                SetupBlock(low / NM_PER_MM, size / NM_PER_MM, sliced[left, size] if tag < 0 else ())
            )
    search.control.check()
    return Setup(blocks)
