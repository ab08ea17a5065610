"""Flitches and slices in logs of any shape, with every rule, and blocks resawn from the wany edge."""

from __future__ import annotations

import math

import numpy as np

from sawdesk.sawing.kernels.cant_table import cant_table
from sawdesk.sawing.kernels.records import CANT, FAR, NM_PER_MM, Array
from sawdesk.sawing.kernels.refine import Goal, bound_strips, refine
from sawdesk.sawing.kernels.shaped_cants import KnownCants, Slicing, value_cants
from sawdesk.sawing.products.strips import EVERY_STACK, Stacking
from sawdesk.sawing.search.cells import Grains, best_parts, in_bands
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.search.strip_row import Precision, StripRow
from sawdesk.sawing.search.widths import row_widths

# While cants are compared, their slices are placed only this well, and not every way to resaw them is tried.
_ROUGH = Precision(Grains(NM_PER_MM // 4, NM_PER_MM // 2), 2e-4)
_MANY_LOGS_ROUGH = Precision(Grains(NM_PER_MM, 2 * NM_PER_MM), 1e-3)
_PROVING = Precision(Grains(NM_PER_MM // 64, NM_PER_MM // 32), 0.0)
_FEW_STACKS = Stacking(200, "singles")
_SHARE_FOR_A_PROOF = 0.02
# A proof is lost if it stops within a round, so it may run on this far.
_OVERRUN_OF_A_PROOF = 3
_FINEST_BAND = 3 * NM_PER_MM // 2
_MOST_BANDS = 8000
_STEPS_FOR_A_ROW = 30
_TABLE_SHARE = 0.8
_FEW_WIDTHS = 300
_WIDTHS_FOR_RULES = 24
_FEW_CANTS = 512


class ShapedWood:
    """With `proving`, every upper value is a true bound."""

    is_exact = False

    def __init__(self, search: Search) -> None:
        self._search, self.proving = search, search.proving
        self.flitches = StripRow(search, "x", search.stacking)
        self.row = self.flitches.row
        self._rough = _PROVING if self.proving else _MANY_LOGS_ROUGH if len(search.shape.logs) > 1 else _ROUGH
        self.tolerance = self.flitches.precision.tolerance
        self._slices: dict[bool, tuple[StripRow, Array]] = {}
        self._cants: dict[bool, KnownCants] = {}

    def flitch_cells(self) -> Array:
        return self.flitches.cells(self.flitches.precision.grains)

    def bound_flitches(self, cells: Array) -> None:
        bound_strips(cells, self.flitches.stock, self._search.work)

    def best_flitches(self) -> tuple[Array, float, float]:
        """The last cells of a row of flitches, its value, and a value that no row passes."""
        search, stock, rule = self._search, self.flitches.stock, self.row.rule
        first, goal = self.flitch_cells(), Goal(search.enough, self.tolerance, int(search.step_budget))
        cells, lower, upper = refine(first, stock, rule, goal, search.work)
        if self.proving or first["steady"].all():
            return cells, lower, upper
        if self.tolerance or search.ceiling(upper) == math.inf:
            return cells, lower, math.inf
        # A true bound may never close in, so it is tried only now, and briefly.
        goal = Goal(
            max(lower, search.enough), 0.0, int(search.steps + _SHARE_FOR_A_PROOF * search.step_budget)
        )
        stock = stock._replace(strips=self.flitches.strips.proving)
        return cells, lower, refine(first, stock, rule, goal, search.work)[2]

    def _slice_row(self, mirrored: bool) -> tuple[StripRow, Array]:
        if mirrored not in self._slices:
            slices = StripRow(self._search, "y", EVERY_STACK if self.proving else _FEW_STACKS, mirrored)
            self._slices[mirrored] = slices, slices.cells(self._rough.grains)
        return self._slices[mirrored]

    def steady_cants_below(self) -> int:
        """A cant across the middle nearly always gains by moving inward, unless the pieces have rules."""
        parts = self._slice_row(False)[0].parts.ripped
        if any(part.grain for part in parts):
            return -FAR
        clearance = max((part.offer.piece.pith_clearance_mm for part in parts), default=0)
        has_rule = any(part.has_rule for part in parts)
        return -round(clearance * NM_PER_MM) if self.proving or has_rule else FAR

    def needs_only_listed_widths_beside_middle(self) -> bool:
        """With no rules, a row beside the middle fits as well against its cant's inner face, kerf to kerf."""
        if not self.proving or self.row.step or self.row.has_bed or self.row.clear:
            return False
        has_rule = any(part.has_rule for part in self._slice_row(False)[0].parts.ripped)
        return not has_rule and len(self.cant_widths(self._search.shape.widest)) < _FEW_WIDTHS

    def cant_widths(self, widest: int) -> list[int]:
        widths = row_widths(self._search, widest)
        if (
            widths
            and not self.proving
            and any(part.has_rule for part in self._slice_row(False)[0].parts.ripped)
        ):
            # A rule can hold a row's blocks apart, so that it is of any width.
            stride = 2 * max(widest // 2 // _WIDTHS_FOR_RULES, 1)
            return sorted({*widths, *range(widths[0], widest, stride)})
        return widths

    def cant_table(self, sizes: Array) -> tuple[Array, Array]:
        """High faces on a grid as fine as the steps allow, and the value of each size of cant there."""
        search, (slices, _) = self._search, self._slice_row(False)
        reach, logs = search.shape.widest // 2, len(search.shape.logs)
        coarse, band = slices.cells(_ROUGH.grains), _FINEST_BAND
        heights = int((coarse["last"] - coarse["first"]).sum())
        effort = (
            (len(sizes) // 4 + logs * (_STEPS_FOR_A_ROW + len(slices.stock.strips.runs))) * heights * reach
        )
        while band < reach and (
            effort > _TABLE_SHARE * search.step_budget * band**2 or heights * logs > _MOST_BANDS * band
        ):
            band += band // 4
        pitch = -(-2 * band // self.row.pitch) * self.row.pitch
        highs = np.arange(self.row.on_marks(-reach, 0)[0], sizes[-1] // 2 + pitch + 1, pitch)
        faces = np.array([(high, slices.row.rule_in_cant(high).floor) for high in highs.tolist()])
        bands = in_bands(coarse, -(-band // slices.row.pitch) * slices.row.pitch, slices.row.pitch)
        return highs, cant_table(bands, slices.stock, slices.row.rule, faces, sizes, search.work)

    def value_cants(self, cants: Array) -> None:
        search, tolerance = self._search, self._rough.tolerance
        last_step = int(search.step_budget * (_OVERRUN_OF_A_PROOF if self.proving else 1))
        for mirrored in {False, self.row.rule.mirrored}:
            slices, cells = self._slice_row(mirrored)
            slicing = Slicing(cells, slices.row.rule, tolerance, last_step, self.proving)
            value_cants(cants, slices.stock, slicing, self._known(mirrored, len(cants)), search.work)

    def _known(self, mirrored: bool, more: int) -> KnownCants:
        """With room for so many more."""
        if (known := self._cants.get(mirrored)) is None:
            reach = self._search.shape.widest // 2 + self._search.shape.sweep
            count, steady_below = np.zeros(1, np.int64), self.steady_cants_below()
            known = KnownCants(np.empty(_FEW_CANTS, CANT), count, mirrored, reach, steady_below)
        if known.valued[0] + more > len(known.cants):
            known = known._replace(cants=np.resize(known.cants, 2 * (known.valued[0] + more)))
        self._cants[mirrored] = known
        return known

    def slices(self, low: int, high: int, mirrored: bool) -> list[tuple[int, int, int]]:
        search, slices = self._search, self._slice_row(mirrored)[0]
        stock, rule = slices.stock._replace(low=low, high=high), slices.row.rule_in_cant(high)
        goal = Goal(0.0, slices.precision.tolerance, int(search.steps + search.slicing_steps))
        cells, _, _ = refine(slices.cells(slices.precision.grains), stock, rule, goal, search.work)
        return best_parts(cells, rule, search.work)
