"""Parallel first cuts: `live`, `quarter`, `cant` and `multi-cant`.

All four are the best row of blocks across the log. For `cant`, every cant must lie across the middle, so
no two can be in one row.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sawdesk.model.pattern import Block, Board
from sawdesk.model.saw import Method
from sawdesk.sawing.blocks import mirrored_boards, tight_block
from sawdesk.sawing.cants import CANT_TAG, Cants
from sawdesk.sawing.cells import BlockFamily
from sawdesk.sawing.flitches import Flitches
from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.cells import cell_segments, promise_of_cells
from sawdesk.sawing.kernels.records import CELL, FAR, SAME_VALUE, Array, to_nm
from sawdesk.sawing.kernels.row import best_front
from sawdesk.sawing.search import Search

_FIRST_WIDTHS = 24
_FEWEST_SPLITS = 48
# A better pattern is worth showing once this many steps have passed since the last.
_STEPS_BETWEEN_REPORTS = 20_000_000


class FirstPass:
    def __init__(self, search: Search, method: Method) -> None:
        self._search, self._kerf = search, to_nm(search.job.saw.kerf_mm)
        self._flitches = Flitches(search)
        self._cants = Cants(search, either_way=method == "multi-cant") if method.endswith("cant") else None
        self._one_cant = method == "cant"
        self._best_value = 0.0
        self._reported = 0

    def improving_blocks(self) -> Iterator[list[Block]]:
        """Better and better patterns; the last is the best found."""
        if self._cants is not None:
            yield from self._try_widths(self._cants)
        elif not self._search.position_free:
            yield from self._refine([self._flitches])
        yield self._blocks()

    def _try_widths(self, cants: Cants) -> Iterator[list[Block]]:
        """Widths join in growing batches, so that a search cut short has tried the simplest ones well."""
        widths, tried = cants.widths(), 0
        while True:
            batch = widths[tried : 3 * tried + _FIRST_WIDTHS]
            tried += len(batch)
            cants.add_sizes([(CANT_TAG, width) for width in batch], self._one_cant)
            yield from self._refine([self._flitches, cants])
            if tried == len(widths):
                return
            if self._search.steps > self._search.step_budget:
                self._search.give_up_proof()
                return

    def _refine(self, families: list[BlockFamily]) -> Iterator[list[Block]]:
        """Split the most promising cells until none can hide a better pattern, or the steps run out."""
        search = self._search
        while True:
            cells = self._cells()
            value = best_front(cell_segments(cells, False), self._kerf, search.work)["value"][-1]
            promise = promise_of_cells(cells, cell_segments(cells, True), self._kerf, search.work)
            search.control.check()
            if value > self._best_value and search.steps > self._reported + _STEPS_BETWEEN_REPORTS:
                self._best_value, self._reported = value, search.steps
                yield self._blocks()
            open_promises = promise[promise > value + SAME_VALUE]
            if not len(open_promises):
                return
            if search.steps > search.step_budget:
                search.give_up_proof()
                return
            count = min(len(open_promises), max(_FEWEST_SPLITS, len(open_promises) // 3))
            chosen = promise >= np.partition(open_promises, -count)[-count]
            for family in families:
                own, chosen = chosen[: len(family.cells)], chosen[len(family.cells) :]
                if own.any():
                    family.split(own)

    def _cells(self) -> Array:
        if self._cants is None:
            return self._flitches.cells
        return np.concatenate([self._flitches.cells, self._cants.cells], dtype=CELL)

    def _blocks(self) -> list[Block]:
        """The best row that is sure so far. A block right of the middle is the mirror of one left of it."""
        search, mirrored = self._search, self._search.job.saw.mirrored
        placements = arrange(cell_segments(self._cells(), False), self._kerf, mirrored, FAR, search.work)
        search.control.check()
        room, blocks = search.most_boards, []
        sawn: dict[tuple[int, int, int], list[Board]] = {}
        for tag, face, size in sorted(placements.tolist(), key=lambda block: abs(2 * block[1] + block[2])):
            family = self._cants if self._cants and tag == CANT_TAG else self._flitches
            left = (tag, size, min(face, -face - size))
            if left not in sawn:
                # Half of the room, so that the block's mirror image fits too.
                sawn[left] = search.whole_rows(family.rows(*left), room if 2 * face == -size else room // 2)
            boards = sawn[left] if face == left[2] else mirrored_boards(sawn[left])
            if boards:
                room -= len(boards)
                blocks.append(tight_block("cant" if tag == CANT_TAG else "flitch", "x", boards))
        return sorted(blocks, key=lambda block: block.low_mm)
