"""Parallel first cuts: `live`, `quarter`, `cant` and `multi-cant`.

All four are the best row of flitches and cants across the log, found by halving cells.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.kernels.cells import ROUNDING, Halving, halved, judge, promises
from sawdesk.sawing.kernels.records import NM_PER_MM, SAME_VALUE, STEPS, Array
from sawdesk.sawing.search.cants import Cants
from sawdesk.sawing.search.cells import best_parts, joined
from sawdesk.sawing.search.cylinder import CylinderWood
from sawdesk.sawing.search.search import Found, Search
from sawdesk.sawing.search.shaped import ShapedWood

# The cells that are halved in a round: a share of those in doubt, and at least so many.
_SHARE_HALVED = 3
_FEWEST_HALVED, _FEWEST_DEAR_HALVED = 48, 12
_MOST_CELLS = 25_000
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
    to_beat = shown = search.enough
    reported, no_sizes = 0, np.empty(0, np.int64)
    wood.bound_flitches(flitches)
    if search.method == "cant":
        # Only flitches lie beside the one cant, so what it must be worth is known from the start.
        cells = joined(flitches, cants.cells)
        judge(cells, rule, search.work)
        cants.cells = cells[len(flitches) :]
    while True:
        cants.bound(to_beat)
        cells = joined(flitches, cants.cells)
        lower, upper = judge(cells, rule, search.work)
        search.control.check()
        search.work.meter[STEPS] += _STEPS_FOR_A_ROUND
        to_beat, promise = max(lower, search.enough), promises(cells)
        hopes = promise[promise > to_beat * (1 + wood.tolerance) + SAME_VALUE]
        if not len(hopes) or search.is_spent or len(cells) > _MOST_CELLS:
            break
        if lower > shown and search.steps > reported + _STEPS_BETWEEN_REPORTS:
            shown, reported = lower, search.steps
            yield Found(_setup(search, wood, cells))
        fewest = _FEWEST_HALVED if wood.is_exact else _FEWEST_DEAR_HALVED
        count = min(len(hopes), max(fewest, len(hopes) // _SHARE_HALVED))
        bar, least = float(np.partition(hopes, -count)[-count]), to_beat - ROUNDING
        cants.cells = cells[len(flitches) :]
        cants.halve(bar, least)
        flitches = halved(cells[: len(flitches)], Halving(bar, least, wood.row.pitch, no_sizes, False))
        wood.bound_flitches(flitches)
    if not (wood.is_exact or wood.proving):
        search.give_up_proof()
    setup = _setup(search, wood, cells) if lower > search.enough else None
    yield Found(setup, search.ceiling(max(upper, search.enough)))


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
