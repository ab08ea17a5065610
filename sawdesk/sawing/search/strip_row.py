"""The strips that can lie in one row of a shaped log, and the cells of their places."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.model.setup import Axis
from sawdesk.sawing.kernels.records import CELL, FAR, NM_PER_MM, Array, Stock
from sawdesk.sawing.outcome.sawyer import flitch_holder, slice_holder
from sawdesk.sawing.products.strips import Stacking
from sawdesk.sawing.search.cells import Cell, Grains, cells_across, centred_cell
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.workspace import new_memo


class Precision(NamedTuple):
    grains: Grains
    tolerance: float


_EXACT = Precision(Grains(1, NM_PER_MM // 20), 0)
# The value of a slab, or of many logs together, changes with every move, so its search must be cut short.
_SMOOTH = Precision(Grains(NM_PER_MM // 20, NM_PER_MM // 20), 2e-4)
_MANY_LOGS = Precision(Grains(NM_PER_MM // 8, NM_PER_MM // 2), 5e-5)
_PLACES_OF_FLITCHES, _PLACES_OF_SLICES = 1021, 16_381
_MEMO_SEGMENTS = 800_000
_MOST_MEMO_SEGMENTS = 2_500_000


class StripRow:
    """The flitches of the logs, or the slices of their cants."""

    def __init__(
        self, search: Search, across: Axis, stacking: Stacking, in_mirrored_cant: bool = False
    ) -> None:
        shape, assortment = search.shape, search.assortment
        holder = flitch_holder(search.method) if across == "x" else slice_holder(search.method)
        self.row = Pass(search.saw, search.method, shape, across)
        self._options = self.row.options(assortment, holder, in_mirrored_cant)
        self.strips = assortment.strips(holder, [each.kind for each in self._options], stacking, search.work)
        self.parts, self._sway = assortment.parts(holder), 0 if self.row.rule.symmetric else shape.sweep
        self.precision = _MANY_LOGS if len(shape.logs) > 1 else _SMOOTH if self.parts.slabs else _EXACT
        if self.strips not in search.stocks:
            room = min(_MEMO_SEGMENTS * len(shape.logs), _MOST_MEMO_SEGMENTS)
            wood = shape.wood(assortment.lengthwise.stretches, across)
            search.stocks[self.strips] = Stock(
                self.strips.seeking,
                wood,
                new_memo(*(_PLACES_OF_FLITCHES, 0) if across == "x" else (_PLACES_OF_SLICES, room)),
                -FAR,
                FAR,
            )
        self.stock = search.stocks[self.strips]
        if search.proving:
            self.stock = self.stock._replace(strips=self.strips.proving)
        if not self.strips.complete:
            search.give_up_proof()

    def cells(self, grains: Grains) -> Array:
        row, cells = self.row, list[Cell]()
        for tag, (kind, role, centred) in enumerate(self._options):
            steady_below = self.strips.steady_below[tag]
            for side in (1,) if row.rule.symmetric else (1, -1):
                like = Cell(tag, kind.size, 0, 0, 0, 0, side, role, False, False, 1)
                if not centred:
                    cells += cells_across(
                        row, like, steady_below - self._sway, grains, self.strips.outermost[tag]
                    )
                if centred == row.rule.mirrored and side > 0 and row.can_centre(kind.size):
                    cells.append(centred_cell(like, steady=steady_below >= FAR))
        return np.array(cells, CELL)
