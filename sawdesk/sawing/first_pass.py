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
from sawdesk.sawing.cells import BlockFamily, joined
from sawdesk.sawing.flitches import Flitches
from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.cells import cell_segments, promise_of_cells
from sawdesk.sawing.kernels.records import FAR, SAME_VALUE, Array, to_nm
from sawdesk.sawing.kernels.row import best_front
from sawdesk.sawing.search import Search

_FIRST_WIDTHS = 24
_FEW_WIDTHS = 128
_FEWEST_SPLITS = 48
# A front may fall short by SAME_VALUE at each block, which must not rule out the best pattern's own cells.
_ROUNDING = 10_000 * SAME_VALUE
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
            yield from self._refine([self._flitches], is_last=True)
        yield self._blocks()

    def _try_widths(self, cants: Cants) -> Iterator[list[Block]]:
        """Widths join in growing batches, so that a search cut short has tried the simplest ones well."""
        widths, tried = cants.widths(), 0
        few = self._search.position_free and len(widths) <= _FEW_WIDTHS
        while True:
            batch = widths if few else widths[tried : 3 * tried + _FIRST_WIDTHS]
            tried += len(batch)
            cants.add_sizes([(CANT_TAG, width) for width in batch], self._one_cant)
            yield from self._refine([self._flitches, cants], is_last=tried == len(widths))
            if tried == len(widths):
                return
            if self._search.steps > self._search.step_budget:
                self._search.give_up_proof()
                return

    def _refine(self, families: list[BlockFamily], is_last: bool) -> Iterator[list[Block]]:
        """Split the most promising cells until none can hide a better pattern, or the steps run out.

        Once no more widths will join, a cell that cannot be part of the best pattern is dropped.
        """
        search = self._search
        while True:
            cells = self._cells()
            value = best_front(cell_segments(cells, False), self._kerf, search.work)["value"][-1]
            promise = promise_of_cells(cells, cell_segments(cells, True), self._kerf, search.work)
            search.control.check()
            if value > self._best_value and search.steps > self._reported + _STEPS_BETWEEN_REPORTS:
                self._best_value, self._reported = value, search.steps
                yield self._blocks()
            in_doubt = (cells["upper"] > cells["lower"] + SAME_VALUE) | (cells["sure_last"] < cells["last"])
            open_promises = promise[in_doubt & (promise > value + SAME_VALUE)]
            if not len(open_promises):
                return
            if search.steps > search.step_budget:
                search.give_up_proof()
                return
            count = min(len(open_promises), max(_FEWEST_SPLITS, len(open_promises) // 3))
            chosen = in_doubt & (promise >= np.partition(open_promises, -count)[-count])
            kept = promise > (value - _ROUNDING if is_last else -1)
            first = 0
            for family in families:
                own = slice(first, first + len(family.cells))
                family.split(chosen[own], kept[own])
                first = own.stop

    def _cells(self) -> Array:
        if self._cants is None:
            return self._flitches.cells
        return joined(self._flitches.cells, self._cants.cells)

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
