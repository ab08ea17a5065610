"""The first pass with caps on counts: every mix that a row of flitches and cants can give."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.kernels.counted import BEFORE_ANCHOR, NEAR_VALUE
from sawdesk.sawing.kernels.counted_strips import arrange_counted, counted_cells, rows_of_cells
from sawdesk.sawing.kernels.records import CELL, FAR, NM_PER_MM, STEPS, Array, RowRule
from sawdesk.sawing.outcome.sawyer import Shares
from sawdesk.sawing.search.cants import Cants
from sawdesk.sawing.search.cells import Cell, Grains, in_bands, joined
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.search.shaped import ShapedWood
from sawdesk.sawing.search.strip_row import StripRow
from sawdesk.sawing.workspace import new_counting


class Care(NamedTuple):
    """How finely flitches and slices are placed, the beams at each level, and the steps for moving cants."""

    flitch_grains: Grains
    slice_grains: Grains
    blocks: int
    slices: int
    parts: int
    ways: int
    cant_steps: int


QUICK = Care(
    Grains(NM_PER_MM // 2, 2 * NM_PER_MM), Grains(NM_PER_MM, 4 * NM_PER_MM), 12, 20, 60, 12, 1_000_000
)
THOROUGH = Care(Grains(1, NM_PER_MM // 4), Grains(NM_PER_MM // 8, NM_PER_MM), 200, 200, 1400, 300, 12_000_000)
_STEPS_FOR_A_CANT = 30_000
_STEPS_FOR_CENTRED_CANTS = 60_000_000
_FINEST_MOVE = NM_PER_MM // 8


class _Rows(NamedTuple):
    segments: Array
    rows: Array
    rule: RowRule

    def finished(self) -> list[tuple[float, int, int]]:
        """The value, the mix and the index of the best row of each mix, by falling value."""
        rows = self.rows
        usable = np.flatnonzero((rows["phase"] != BEFORE_ANCHOR) & (rows["value"] > 0))
        found = sorted(
            zip(rows["value"][usable].tolist(), rows["mix"][usable].tolist(), usable.tolist(), strict=True)
        )
        return sorted({each[1]: each for each in found}.values(), reverse=True)

    def parts(self, row: int) -> list[tuple[int, float, float, int]]:
        """The tag, the low face, the size and the mix of each."""
        laid = arrange_counted(self.segments, self.rows, row, self.rule, FAR).tolist()
        return [(tag, low / NM_PER_MM, size / NM_PER_MM, mix) for size, low, _, _, tag, _, mix in laid]


class CappedPass:
    def __init__(self, search: Search, care: Care) -> None:
        self._search, self._care, self._wood = search, care, ShapedWood(search)
        caps = search.assortment.worth.caps
        self._blocks, self._slices, self._parts = (
            new_counting(caps.room, caps.guards, beam) for beam in care[2:5]
        )
        self._slice_rows: dict[bool, tuple[StripRow, Array]] = {}
        # A cant's cell has the tag -1 - n, for the nth of these: its slices' rows, and the one that it holds.
        self._sliced: list[tuple[_Rows, int]] = []
        self._cants: dict[tuple[int, int, bool], list[Cell]] = defaultdict(list)
        self._flitches = _banded(self._wood.flitches, care.flitch_grains)
        cells = counted_cells(self._flitches, self._wood.flitches.stock, False, self._blocks, search.work)
        if search.method.endswith("cant"):
            self._try_cants()
            cells = joined(cells, np.array([cell for own in self._cants.values() for cell in own], CELL))
        self._first = self._rows(cells)

    def finished_rows(self) -> list[tuple[float, int, int]]:
        return self._first.finished()

    def lay_out(self, row: int) -> tuple[Setup, Shares]:
        blocks, shares = [], []
        for tag, low, size, mix in self._first.parts(row):
            slices = _Rows.parts(*self._sliced[-1 - tag]) if tag < 0 else []
            blocks.append(SetupBlock(low, size, tuple(Slice(*each[1:3]) for each in slices)))
            shares.append([each[3] for each in slices] or [mix])
        return Setup(blocks), shares

    def hoped_mixes(self) -> list[int] | None:
        """Some mixes, one of which holds that of any pattern; or None if that is not known."""
        search, flitches = self._search, self._wood.flitches
        if search.method.endswith("cant") or flitches.parts.slabs or self._care.flitch_grains.steady > 1:
            return None
        stock = flitches.stock._replace(strips=flitches.strips.proving)
        rows = self._rows(counted_cells(self._flitches, stock, True, self._blocks, search.work))
        is_sure = search.ceiling(0) == 0 and not search.saw.widens_a_kerf
        return [mix for _, mix, _ in rows.finished()] if is_sure else None

    def _rows(self, cells: Array) -> _Rows:
        rule = self._wood.row.rule
        found = _Rows(*rows_of_cells(cells, rule, self._parts, self._search.work), rule)
        self._search.control.check()
        return found

    def _try_cants(self) -> None:
        """Each size is centred first. Then its places are halved wherever their ends give other mixes."""
        search, cants, pitch = self._search, Cants(self._search, self._wood), self._wood.row.pitch
        cells = sorted(map(Cell._make, cants.cells.tolist()), key=lambda cell: cell.size)
        doubts: deque[tuple[Cell, int, int, float, float]] = deque()
        for cell in cells:
            if not cell.centred:
                doubts.append((cell, cell.first - pitch, cell.last + pitch, 0, math.inf))
            elif search.steps < _STEPS_FOR_CENTRED_CANTS:
                self._try_cant(cell, cell.first, cants.cost)
        last_step = search.steps + self._care.cant_steps
        while doubts and search.steps < last_step:
            cell, low, high, outer, inner = doubts.popleft()
            if high - low > max(pitch, _FINEST_MOVE) and (abs(outer - inner) > NEAR_VALUE or not cell.steady):
                face = low + (high - low) // pitch // 2 * pitch
                mark = self._try_cant(cell, face, cants.cost)
                doubts += [(cell, face, high, mark, inner), (cell, low, face, outer, mark)]

    def _try_cant(self, cell: Cell, face: int, cost: float) -> float:
        """Keep its mixes with its high face there. Gives a sum that marks them."""
        search, mirrored = self._search, bool(cell.centred and self._wood.row.rule.mirrored)
        if mirrored not in self._slice_rows:
            row = StripRow(search, "y", search.stacking, mirrored)
            self._slice_rows[mirrored] = row, _banded(row, self._care.slice_grains)
        (row, places), last = self._slice_rows[mirrored], cell.last if cell.steady else face
        stock, rule = row.stock._replace(low=face - cell.size, high=face), row.row.rule_in_cant(face)
        cells = counted_cells(places, stock, False, self._blocks, search.work)
        rows, mark = _Rows(*rows_of_cells(cells, rule, self._slices, search.work), rule), 0.0
        search.control.check()
        search.work.meter[STEPS] += _STEPS_FOR_A_CANT
        for value, mix, index in rows.finished():
            mark, rivals = mark + value + mix % 1009, self._cants[mix, cell.role, mirrored]
            if not any(self._outdoing(rivals, cell.size, face, last, value - cost)):
                self._sliced.append((rows, index))
                tag = -len(self._sliced)
                rivals.append(cell._replace(tag=tag, first=face, sure_last=last, lower=value - cost, mix=mix))
        return mark

    def _outdoing(self, rivals: list[Cell], size: int, first: int, last: int, value: float) -> Iterator[bool]:
        """For each, whether it is as good and can always lie within this one's wood."""
        is_free = not self._wood.row.clear
        for rival in rivals:
            spare = size - rival.size
            is_within = (spare == 0 or (spare > 0 and is_free)) and rival.first <= first
            yield is_within and rival.sure_last >= last - spare and rival.lower >= value - NEAR_VALUE


def _banded(strips: StripRow, grains: Grains) -> Array:
    """Its cells, with the unsteady ones cut into bands. A slab's value changes with every move."""
    grains = grains._replace(steady=max(grains.steady, grains.unsteady if strips.parts.slabs else 0))
    cells, pitch = strips.cells(grains), strips.row.pitch
    return in_bands(cells, np.where(cells["steady"], FAR, -(-grains.unsteady // pitch) * pitch), pitch)
