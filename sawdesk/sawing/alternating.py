"""`quarter-alternating`: flitches taken off either flat face of a quadrant."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from sawdesk.model.pattern import Axis, Block, Board, other_axis
from sawdesk.sawing.blocks import tight_block
from sawdesk.sawing.kernels.corner import NO_MOVE, best_moves
from sawdesk.sawing.kernels.records import FAR, NM_PER_MM, Array, to_nm
from sawdesk.sawing.search import Search
from sawdesk.sawing.wood import face_inset, widest_mm

# The corner table holds faces² × thicknesses values at the most.
_MOST_TABLE_ENTRIES = 12_000_000
_FEWEST_FACES = 40
# To clear the pith, a slab of waste may come off first: its kerf and a multiple of this.
_WASTE_GRID = NM_PER_MM


class Alternating:
    def __init__(self, search: Search) -> None:
        self._search, self._strips = search, search.strips()
        self._kerf, self._inset = to_nm(search.job.saw.kerf_mm), face_inset(search.job.saw)
        self._strides = np.array(self._strips.thicknesses) + self._kerf
        self._reach = to_nm(widest_mm(search.log) / 2) - self._strips.thicknesses[0]
        items = self._strips.strips.items
        # Waste can pay only where an item is barred from lying too near the centre.
        self._skips = bool(search.assortment.clearance or (items["ring_most"] < FAR).any())
        if self._skips:
            # Waste is tried only on a grid.
            search.give_up_proof()

    def improving_blocks(self) -> Iterator[list[Block]]:
        """A long search gives a pattern on a coarse grid first."""
        strips, wood = self._strips.strips, self._search.wood("x")
        steps_for_a_face = len(strips.items) * (100 + len(wood.ellipses) / len(wood.spans))
        most_faces = min(
            math.isqrt(_MOST_TABLE_ENTRIES // len(self._strides)), self._search.step_budget / steps_for_a_face
        )
        most_faces = max(int(most_faces), _FEWEST_FACES)
        faces = self._reachable_faces(most_faces)
        if faces is None or len(faces) > 8 * _FEWEST_FACES:
            yield self._blocks(self._grid_faces(_FEWEST_FACES))
        if faces is None:
            self._search.give_up_proof()
            faces = self._grid_faces(most_faces)
        yield self._blocks(faces)

    def _reachable_faces(self, most: int) -> Array | None:
        """Every place where a flat face can come to lie, or None if there are too many."""
        waste_until = self._search.assortment.clearance + to_nm(self._search.log.sweep_mm) + _WASTE_GRID
        faces = latest = np.array([self._inset])
        if self._search.assortment.clearance:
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

    def _blocks(self, faces: Array) -> list[Block]:
        search, waste = self._search, len(self._strides)
        after = np.searchsorted(faces, np.add.outer(faces, np.append(self._strides, 1)))
        moves = best_moves(self._strips.strips, search.wood("x"), faces, after, self._skips, search.work)
        search.control.check()
        corner: dict[Axis, int] = {"x": 0, "y": 0}
        # On a grid the corner lies beyond the real faces, and flitches move back to them where they can.
        sawn_faces: dict[Axis, int] = {"x": self._inset, "y": self._inset}
        room, blocks = search.most_boards, []
        while max(corner.values()) < len(faces):
            near: Axis = "x" if corner["x"] <= corner["y"] else "y"
            move = int(moves[corner[near], corner[other_axis(near)]])
            if move == NO_MOVE:
                break
            kind, axis = move // 2, other_axis(near) if move % 2 else near
            if kind != waste:
                planned = (int(faces[corner[axis]]), int(faces[corner[other_axis(axis)]]))
                places = dict.fromkeys([(sawn_faces[axis], sawn_faces[other_axis(axis)]), planned])
                options = [search.whole_rows(self._rows(kind, axis, *place), room) for place in places]
                boards = max(options, key=search.worth)
                if boards:
                    blocks.append(tight_block("flitch", axis, boards))
                    room -= len(boards)
                    sawn_faces[axis] = to_nm(blocks[-1].high_mm) + self._kerf
            corner[axis] = int(after[corner[axis], kind])
        return blocks

    def _rows(self, kind: int, axis: Axis, face: int, edge: int) -> Iterator[list[Board]]:
        search = self._search
        # The kernels fill a quadrant's strips from the bark inward, and the wood is alike along x and y.
        items = list(search.rip(self._strips, "x", kind, face, -FAR, -edge, lean=0))
        for start, size, parts in reversed(items):
            yield [
                board
                for part, place, along_log in parts
                for board in search.boards(part, axis, place, part.ring_shift(size) - start - size, along_log)
            ]
