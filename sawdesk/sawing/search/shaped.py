"""Flitches and slices in logs of any shape, with every rule, and blocks resawn from the wany edge."""

from __future__ import annotations

import numpy as np

from sawdesk.model.setup import Axis
from sawdesk.sawing.kernels.records import CELL, FAR, MEMO_KEY, NM_PER_MM, SEGMENT, Array, Memo, RowRule
from sawdesk.sawing.kernels.refine import Goal, Stock, bound_strips, refine
from sawdesk.sawing.outcome.sawyer import flitch_holder, slice_holder
from sawdesk.sawing.products.strips import EVERY_STACK, Stacking
from sawdesk.sawing.search.cells import Cell, Grains, best_parts, cells_across, centred_cell
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.search.widths import row_widths

_EXACT = Grains(1, NM_PER_MM // 20)
# A slab's value, and that of many logs together, changes with every move, so no search of them ends by itself.
_SMOOTH = Grains(NM_PER_MM // 20, NM_PER_MM // 20)
_SMOOTH_TOLERANCE = 2e-4
# While cants are compared, their slices are placed this well, and not every way to resaw them is tried.
_ROUGH = Grains(NM_PER_MM // 4, NM_PER_MM // 2)
_ROUGH_TOLERANCE = 2e-4
_FEW_STACKS = Stacking(200, "singles")
_STEPS_FOR_ONE_CANT = 30_000_000
_MEMO_KEYS = 16_384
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
        self.is_smooth = len(shape.logs) > 1 or bool(self.parts.slabs)
        if self.strips not in search.stocks:
            room = min(_MEMO_SEGMENTS * len(shape.logs), _MOST_MEMO_SEGMENTS)
            memo = Memo(np.zeros(_MEMO_KEYS, MEMO_KEY), np.empty(room, SEGMENT), np.zeros(1, np.int64))
            wood = shape.wood(assortment.lengthwise.stretches, across)
            search.stocks[self.strips] = Stock(self.strips.seeking, wood, memo, -FAR, FAR)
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
                    cells += cells_across(row, like, steady_below - self._sway, grains)
                if centred == row.rule.mirrored and side > 0 and row.can_centre(kind.size):
                    cells.append(centred_cell(like, steady=steady_below >= FAR))
        return np.array(cells, CELL)


class ShapedWood:
    """With `proving`, every upper value is a true bound."""

    is_exact = False

    def __init__(self, search: Search) -> None:
        self._search, self.proving = search, search.proving
        self._flitches = StripRow(search, "x", search.stacking)
        self.row = self._flitches.row
        self.tolerance = _SMOOTH_TOLERANCE if self._flitches.is_smooth else 0.0
        self._slices: dict[bool, tuple[StripRow, Array]] = {}
        self._cants: dict[tuple[int, int, bool], tuple[float, float, float]] = {}

    def flitch_cells(self) -> Array:
        return self._flitches.cells(_SMOOTH if self._flitches.is_smooth else _EXACT)

    def bound_flitches(self, cells: Array) -> None:
        bound_strips(cells, self._flitches.stock, self._search.work)

    def refine_flitches(self, cells: Array, last_step: float) -> tuple[Array, float, float]:
        goal = Goal(self._search.enough, self.tolerance, int(last_step))
        return refine(cells, self._flitches.stock, self.row.rule, goal, self._search.work)

    def _slice_row(self, mirrored: bool) -> tuple[StripRow, Array]:
        if mirrored not in self._slices:
            slices = StripRow(self._search, "y", EVERY_STACK if self.proving else _FEW_STACKS, mirrored)
            self._slices[mirrored] = slices, slices.cells(_ROUGH)
        return self._slices[mirrored]

    def steady_cants_below(self) -> int:
        """A cant across the middle nearly always gains by moving inward, unless the pieces have rules."""
        parts = self._slice_row(False)[0].parts.ripped
        if any(part.grain for part in parts):
            return -FAR
        clearance = max((part.offer.piece.pith_clearance_mm for part in parts), default=0)
        has_rule = any(part.has_rule for part in parts)
        return -round(clearance * NM_PER_MM) if self.proving or has_rule else FAR

    def cant_widths(self, widest: int) -> list[int]:
        return row_widths(self._search, widest)

    def cant_values(self, cants: Array, enough: Array) -> tuple[Array, Array]:
        """The lower and upper values of cants, each given by its two faces and whether it is mirrored."""
        values = np.zeros((2, len(cants)))
        for index, ((low, high, mirrored), needed) in enumerate(
            zip(cants.tolist(), enough.tolist(), strict=True)
        ):
            known = self._cants.get((low, high, mirrored))
            if known is None and self._search.is_spent and not self.proving:
                continue
            if known is None or (known[0] < known[2] and needed < known[2]):
                slices, cells = self._slice_row(mirrored)
                _, lower, upper = self._refine(slices, cells, (low, high), needed, _ROUGH_TOLERANCE)
                known = self._cants[low, high, mirrored] = lower, upper, needed
            lower, upper, was_needed = known
            values[:, index] = lower, upper if self.proving else max(lower, was_needed - 1e-7)
        return values[0], values[1]

    def slices(self, low: int, high: int, mirrored: bool) -> list[tuple[int, int, int]]:
        slices = self._slice_row(mirrored)[0]
        cells = slices.cells(_SMOOTH if slices.is_smooth else _EXACT)
        cells, _, _ = self._refine(slices, cells, (low, high), 0.0, _SMOOTH_TOLERANCE * slices.is_smooth)
        return best_parts(cells, self._rule(slices, high), self._search.work)

    def _refine(
        self, slices: StripRow, cells: Array, faces: tuple[int, int], enough: float, tolerance: float
    ) -> tuple[Array, float, float]:
        search, stock = self._search, slices.stock._replace(low=faces[0], high=faces[1])
        goal = Goal(enough, tolerance, search.steps + _STEPS_FOR_ONE_CANT)
        return refine(cells, stock, self._rule(slices, faces[1]), goal, search.work)

    @staticmethod
    def _rule(slices: StripRow, high: int) -> RowRule:
        rule = slices.row.rule
        return rule if high >= 0 or rule.floor == -FAR else rule._replace(floor=slices.row.floor(-high))
