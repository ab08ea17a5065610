"""`quarter-alternating`: flitches taken off either flat face of a quadrant."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from sawdesk.model.pattern import other_axis
from sawdesk.model.setup import Axis, Setup, SetupBlock
from sawdesk.sawing.kernels.corner import NO_MOVE, best_moves
from sawdesk.sawing.kernels.records import NM_PER_MM, STEPS, Array, to_nm
from sawdesk.sawing.products.strips import Stacking
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.search import Found, Search
from sawdesk.sawing.shape.log_shape import face_inset

# The corner table holds faces² × thicknesses values at the most.
_MOST_TABLE_ENTRIES = 12_000_000
_FEWEST_FACES = 40
_FACES_FOR_WASTE = 160
_STACKING = Stacking(2500, "pairs")
# To clear the pith, a slab of waste may come off first: its kerf and a multiple of this.
_WASTE_GRID = NM_PER_MM


def flitch_sizes(row: Pass, search: Search) -> list[tuple[int, int]]:
    """Each with its boards' thickness. Either a flitch or what is left can lie on the bed."""
    return [
        (size, each)
        for each in search.assortment.thicknesses("quadrant")
        for own in [sorted({each + -each % (row.step or 1), row.side_size(each)})]
        for size in (own if search.saw.resaw else own[:1])
    ]


class Alternating:
    def __init__(self, search: Search) -> None:
        self._search, assortment = search, search.assortment
        row, parts = Pass(search.saw, search.method, search.shape, "x"), assortment.parts("quadrant")
        kinds = [assortment.kind("quadrant", *size) for size in flitch_sizes(row, search)]
        strips = assortment.strips("quadrant", kinds, _STACKING, search.work)
        self._strips = strips.seeking
        self._wood = search.shape.wood(assortment.lengthwise.stretches, "x")
        self._kerf, self._inset = row.kerf, face_inset(search.saw)
        self._strides = self._strips.kinds["size"] + self._kerf
        self._reach = search.shape.widest // 2 - min(parts.by_thickness, default=0)
        self._clearance = max((to_nm(part.offer.piece.pith_clearance_mm) for part in parts.ripped), default=0)
        # Waste can pay only where a board is barred from lying too near the centre. It is tried on a grid.
        self._skips = any(part.seeks_bark for part in parts.ripped)
        if self._skips or not strips.complete:
            search.give_up_proof()

    def improving_setups(self) -> Iterator[Found]:
        """A long search gives a set-up on a coarse grid first."""
        search, strips = self._search, self._strips
        if not len(strips.seats):
            yield Found(None, search.ceiling(0.0))
            return
        steps_for_a_face = (len(strips.seats) + len(strips.runs)) * (4 + self._wood.per_span)
        most_faces = min(
            math.isqrt(_MOST_TABLE_ENTRIES // len(self._strides)), search.step_budget / steps_for_a_face
        )
        most_faces = max(int(most_faces), _FEWEST_FACES)
        faces = self._reachable_faces(most_faces)
        if faces is None:
            search.give_up_proof()
            if most_faces > _FEWEST_FACES:
                yield from self._setups(self._grid_faces(_FEWEST_FACES))
            faces = self._grid_faces(most_faces)
        elif self._skips and not self._clearance:
            yield from self._setups(self._grid_faces(min(most_faces, _FACES_FOR_WASTE)))
        yield from self._setups(faces)

    def _reachable_faces(self, most: int) -> Array | None:
        """Every place where a flat face can come to lie, or None if there are too many."""
        waste_until = self._clearance + self._search.shape.sweep + _WASTE_GRID
        faces = latest = np.array([self._inset])
        if self._clearance:
            faces = latest = np.arange(self._inset, max(waste_until, self._inset + 1), _WASTE_GRID)
        while len(latest):
            sums = np.unique(np.add.outer(latest, self._strides))
            latest = np.setdiff1d(sums[sums <= self._reach], faces, assume_unique=True)
            faces = np.concatenate([faces, latest])
            if len(faces) > most:
                return None
        return np.sort(faces)

    def _grid_faces(self, count: int) -> Array:
        grid = max((self._reach - self._inset) // count, 1) + 1
        return np.arange(self._inset, max(self._reach, self._inset) + 1, grid)

    def _setups(self, faces: Array) -> Iterator[Found]:
        """The flitches where the table has them, and then moved back kerf to kerf."""
        search, waste = self._search, len(self._strides)
        after = np.searchsorted(faces, np.add.outer(faces, np.append(self._strides, 1)))
        moves, value = best_moves(self._strips, self._wood, faces, after, self._skips, search.work)
        search.control.check()
        search.work.meter[STEPS] += len(faces) ** 2 * waste // 4
        corner: dict[Axis, int] = {"x": 0, "y": 0}
        sawn_faces: dict[Axis, int] = {"x": self._inset, "y": self._inset}
        planned, closed = [], []
        while max(corner.values()) < len(faces):
            near: Axis = "x" if corner["x"] <= corner["y"] else "y"
            move = int(moves[corner[near], corner[other_axis(near)]])
            if move == NO_MOVE:
                break
            kind, axis = move // 2, other_axis(near) if move % 2 else near
            if kind == waste:
                sawn_faces[axis] = int(faces[after[corner[axis], kind]])
            else:
                size = int(self._strides[kind]) - self._kerf
                planned.append(SetupBlock(int(faces[corner[axis]]) / NM_PER_MM, size / NM_PER_MM, (), axis))
                closed.append(SetupBlock(sawn_faces[axis] / NM_PER_MM, size / NM_PER_MM, (), axis))
                sawn_faces[axis] += size + self._kerf
            corner[axis] = int(after[corner[axis], kind])
        if closed != planned:
            yield Found(Setup(closed))
        yield Found(Setup(planned), search.ceiling(value))
