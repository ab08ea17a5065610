"""Cants as blocks of the first pass.

A cant need be no wider than its widest slice's row of boards, so its width is one of a finite list.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from sawdesk.model.pattern import Board
from sawdesk.sawing.cells import BlockFamily
from sawdesk.sawing.flitches import cylinder_radius
from sawdesk.sawing.kernels import cylinder, slice_table
from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.records import FAR, NM_PER_MM, SEGMENT, Array, to_nm
from sawdesk.sawing.kernels.row import with_mirror_images
from sawdesk.sawing.kernels.slice_table import SliceTable
from sawdesk.sawing.search import Search
from sawdesk.sawing.wood import widest_mm

CANT_TAG = -1
# Making and turning a cant is worth about this many cuts.
_CUTS_FOR_A_CANT = 3
# Outside a cylinder, cants are placed on one grid and their slices valued on another.
_CANT_GRID = 2 * NM_PER_MM
_SLICE_GRID = NM_PER_MM
_MOST_SHAPED_WIDTHS = 400
# The slice grid doubles until its table takes no more than this share of the search's steps.
_TABLE_SHARE = 0.5


class Cants(BlockFamily):
    def __init__(self, search: Search, either_way: bool) -> None:
        super().__init__(search)
        self._rip_kerf = to_nm(search.job.saw.rip_kerf)
        self._tables: dict[bool, SliceTable] = {}
        self._strips = {
            mirrored: search.strips(True, either_way, mirrored) for mirrored in {False, self._mirrored}
        }
        self._cost = _CUTS_FOR_A_CANT * float(self._strips[False].strips.kinds["cost"][0])
        self.steady_below = FAR
        if not search.position_free:
            self.step, self.steady_below = _CANT_GRID, -search.assortment.clearance
            search.give_up_proof()

    def widths(self) -> list[int]:
        """Every width worth trying, those of the fewest boards first."""
        most = to_nm(min(widest_mm(self.search.log), self.search.job.saw.max_cant_mm or math.inf))
        if not self.search.position_free:
            return self._sums_of_sizes(most)
        widths = np.concatenate([strips.rows.widths for strips in self._strips.values()])
        counts = np.concatenate([strips.row_counts for strips in self._strips.values()])
        widths = widths[np.lexsort((widths, counts))]
        return list(dict.fromkeys(widths[widths <= most].tolist()))

    def _sums_of_sizes(self, most: int) -> list[int]:
        sizes = set(self._strips[False].strips.items["size"].tolist())
        widths: list[int] = []
        latest = {size for size in sizes if size <= most}
        while latest and len(widths) < _MOST_SHAPED_WIDTHS:
            widths += sorted(latest)
            sums = (width + self._rip_kerf + size for width in latest for size in sizes)
            latest = {width for width in sums if width <= most}.difference(widths)
        return widths[:_MOST_SHAPED_WIDTHS]

    def values(self, tags: Array, sizes: Array, faces: Array) -> Array:
        return self._values(faces, faces + sizes, mirrored=False)

    def centred_values(self, tags: Array, sizes: Array) -> Array:
        return self._values(-sizes // 2, sizes // 2, mirrored=True)

    def bound_unsteady(self, cells: Array) -> Array:
        cells["sure_last"] = cells["first"]
        cells["lower"] = self._values(cells["first"], cells["first"] + cells["size"], mirrored=False)
        # One cant that covers every place in the cell holds whatever any of them does.
        cells["upper"] = self._values(cells["first"], cells["last"] + cells["size"], mirrored=False)
        return cells

    def _values(self, lows: Array, highs: Array, mirrored: bool) -> Array:
        search, kerf = self.search, self._rip_kerf
        if search.position_free:
            rows = self._strips[mirrored].rows
            values = cylinder.cant_values(
                rows, cylinder_radius(search), kerf, lows.copy(), highs, search.work
            )
        else:
            values = slice_table.cant_values(self._table(mirrored), kerf, lows.copy(), highs, search.work)
        return np.maximum(values - self._cost, 0)

    def _table(self, mirrored: bool) -> SliceTable:
        if mirrored not in self._tables:
            search, strips = self.search, self._strips[mirrored]
            wood, reach = search.wood("y"), to_nm(widest_mm(search.log) / 2 + search.log.sweep_mm)
            steps_for_a_height = len(strips.strips.items) * (1 + len(wood.ellipses) / len(wood.spans))
            grid = _SLICE_GRID
            while 2 * reach / grid * steps_for_a_height > _TABLE_SHARE * search.step_budget and grid < reach:
                grid *= 2
            bands = [
                (thickness, low, low + grid - 1, 0, kind)
                for kind, thickness in enumerate(strips.thicknesses)
                for low in range(-reach // grid * grid, reach - thickness, grid)
            ]
            records = np.array(bands, SEGMENT)
            found = slice_table.band_segments(strips.strips, wood, records, search.work)
            self._tables[mirrored] = SliceTable(strips.strips.kinds, records, *found)
        return self._tables[mirrored]

    def rows(self, tag: int, size: int, face: int) -> Iterator[list[Board]]:
        search, kerf, mirrored = self.search, self._rip_kerf, self.is_own_mirror(size, face)
        strips, high = self._strips[mirrored], face + size
        if search.position_free:
            slices = with_mirror_images(
                cylinder.left_segments(strips.rows, cylinder_radius(search), -FAR, size, high)
            )
        else:
            slices = slice_table.slice_segments(self._table(mirrored), kerf, face, high, search.work)
        for kind, y, thickness in arrange(slices, kerf, False, FAR, search.work).tolist():
            items = search.rip(strips, "y", kind, y, face, high, lean=2 * y + thickness < 0)
            yield [
                board
                for x, _, parts in items
                for part, place, start in parts
                for board in search.boards(part, "y", place, x, start)
            ]
