"""Flitches as blocks of the first pass, in a whole log or in a wedge."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from sawdesk.model.pattern import Board
from sawdesk.sawing.blocks import moved_boards
from sawdesk.sawing.cells import BlockFamily, joined
from sawdesk.sawing.kernels.cylinder import flitch_cells
from sawdesk.sawing.kernels.records import CELL, FAR, NM_PER_MM, Array, to_nm
from sawdesk.sawing.kernels.strip import flitch_values
from sawdesk.sawing.search import Search
from sawdesk.sawing.strips import StripSet
from sawdesk.sawing.wood import ROUNDING_NM, face_inset


def cylinder_radius(search: Search) -> float:
    """A little less than the wood that strips are filled in, so that what is planned here always fits."""
    return search.log.wood_radius() * NM_PER_MM + ROUNDING_NM / 2


class Flitches(BlockFamily):
    """A flitch's tag is its kind of strip."""

    def __init__(self, search: Search) -> None:
        super().__init__(search)
        self._strips = search.strips()
        clearance = search.assortment.clearance
        self.steady_below = -clearance - to_nm(search.log.sweep_mm) if clearance else FAR
        if search.position_free:
            self._know_all_cells()
        else:
            self.add_sizes(enumerate(self._strips.thicknesses))

    def _know_all_cells(self) -> None:
        saw = self.search.job.saw
        inset = face_inset(saw) if saw.method == "quarter" else -FAR
        inner_face = -self._kerf // 2 if self._mirrored else FAR
        self.cells = flitch_cells(self._strips.rows, cylinder_radius(self.search), inset, inner_face)
        if self._mirrored:
            sizes = np.array(self._strips.thicknesses)
            values = self.centred_values(np.arange(len(sizes)), sizes)
            centred = [
                (size, *[-size // 2] * 3, value, value, tag)
                for tag, (size, value) in enumerate(zip(sizes, values, strict=True))
            ]
            cells = joined(self.cells, np.array(centred, CELL))
            self.cells = cells[np.argsort(cells["tag"], kind="stable")]

    def values(self, tags: Array, sizes: Array, faces: Array) -> Array:
        return self._values(self._strips, tags, faces, np.zeros(len(tags)))

    def centred_values(self, tags: Array, sizes: Array) -> Array:
        return self._values(self.search.strips(mirrored=True), tags, -sizes // 2, np.zeros(len(tags)))

    def bound_unsteady(self, cells: Array) -> Array:
        middles, plays = (cells["first"] + cells["last"]) / 2, (cells["last"] - cells["first"]) / 2
        cells["lower"] = self._values(self._strips, cells["tag"], middles, plays)
        cells["upper"] = self._values(self._strips, cells["tag"], middles, -plays)
        return cells

    def _values(self, strips: StripSet, tags: Array, faces: Array, plays: Array) -> Array:
        wood, work = self.search.wood("x"), self.search.work
        return flitch_values(strips.strips, wood, tags.copy(), faces.astype(float), plays, work)

    def rows(self, tag: int, size: int, face: int) -> Iterator[list[Board]]:
        if self.is_own_mirror(size, face):
            return self._rip(self.search.strips(mirrored=True), tag, face, FAR, lean=0.5)
        if self.search.position_free and self.search.job.saw.parts_per_log == 1:
            return self._shared_rows(tag, size, face)
        return self._rip(self._strips, tag, face, FAR, lean=1)

    def _shared_rows(self, tag: int, size: int, face: int) -> Iterator[list[Board]]:
        """A row is laid out once, in the middle of the log, for every flitch and class that takes it."""
        radius, centred = cylinder_radius(self.search) + ROUNDING_NM / 4, -size // 2
        width = self._strips.widest_row(tag, 2 * math.sqrt(radius**2 - face**2))
        laid_out = self.search.assortment.centred_flitches
        if (tag, width) not in laid_out:
            laid_out[tag, width] = list(self._rip(self._strips, tag, centred, width // 2, lean=1))
        shift = (face - centred) / NM_PER_MM
        return iter([moved_boards(row, shift) for row in laid_out[tag, width]])

    def _rip(self, strips: StripSet, tag: int, face: int, reach: int, lean: float) -> Iterator[list[Board]]:
        search = self.search
        for y, _, parts in search.rip(strips, "x", tag, face, -reach, reach, lean):
            yield [board for part, x, start in parts for board in search.boards(part, "x", x, y, start)]
