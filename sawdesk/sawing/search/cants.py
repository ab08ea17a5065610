"""Cants as parts of the first pass. A cell holds a range of their widths as well as of their places."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sawdesk.sawing.kernels.cant_cells import Asking, cants_to_value, take_lowers, take_uppers
from sawdesk.sawing.kernels.cells import Halving, halved, promises
from sawdesk.sawing.kernels.records import (
    ANCHOR,
    CELL,
    FAR,
    NM_PER_MM,
    SIDE,
    STALE_BEFORE,
    STALE_LOWER,
    STALE_UPPER,
    Array,
    to_nm,
)
from sawdesk.sawing.search.cells import Cell, Grains, cells_across, centred_cell
from sawdesk.sawing.search.cylinder import CylinderWood
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.search.shaped import ShapedWood
from sawdesk.sawing.search.widths import row_widths

# The tag of a cant that the other parts flank, and of one that may be any of them.
_ANCHOR_TAG, _SIDE_TAG = -1, -2
# Making and turning a cant is worth about this many cuts.
_CUTS_FOR_A_CANT = 3
_FIRST_RANGES = 12
# The best cant is most often centred, so those are given more hope.
_LOST_TO_BANDS, _LOST_AT_CENTRE = 1.02, 1.05
_SHAPED_GRAINS = Grains(NM_PER_MM // 2, NM_PER_MM)
# A row that misses by less than this counts in a bound as if it fitted.
_PROVING_GRAINS = Grains(NM_PER_MM // 128, NM_PER_MM // 128)


class Cants:
    def __init__(self, search: Search, wood: CylinderWood | ShapedWood) -> None:
        self._search, self._wood, self._row = search, wood, wood.row
        saw, worth = search.saw, search.assortment.worth
        self._slicing = Pass(saw, search.method, search.shape, "y")
        cut = worth.per_cut / search.assortment.unit * (1 + saw.slices_on_main)
        self._is_capped = bool(worth.caps.guards)
        self.cost = (_CUTS_FOR_A_CANT * worth.cut_share + cut) * len(search.shape.logs)
        self._widest = min(search.shape.widest + 2 * self._row.step + 2, to_nm(saw.max_cant_mm or FAR))
        if saw.max_cut_mm and saw.slices_on_main and self._row.clear and not wood.proving:
            # So no slice is too wide a cut. A wider cant whose slices lie near the bark is not tried.
            self._widest = min(self._widest, to_nm(saw.max_cut_mm))
        # A cant may have to be wider than its boards, to keep its faces where the saw can cut.
        widths, forced = set(wood.cant_widths(self._widest)), {2 * self._row.clear} - {0}
        narrow = widths & set(row_widths(search, self._widest)) if search.most_blocks < FAR else widths
        self._side_sizes, self._sizes = (
            np.array(sorted(width for width in each | forced if width <= self._widest), np.int64)
            for each in (narrow, widths if search.wide_middle else narrow)
        )
        self._grains = Grains(1, 1) if wood.is_exact else _PROVING_GRAINS if wood.proving else _SHAPED_GRAINS
        self.cells = np.array(list(self._first_cells()), CELL)
        # Many cants in one row leave each other too much in doubt for any of them to be ruled out early.
        self.is_tabulated = (
            isinstance(wood, ShapedWood)
            and search.method == "multi-cant"
            and not (wood.proving or self._is_capped)
        )
        if isinstance(wood, ShapedWood) and self.is_tabulated and len(self.cells):
            sizes = np.unique(self.cells["size"])
            self.cells = self._tabulated(sizes, *wood.cant_table(sizes))

    def _tabulated(self, sizes: Array, highs: Array, table: Array) -> Array:
        """The cells cut at the table's faces. Each is worth a little more, at most, than the table says."""
        cells, pitch = self.cells, self._row.pitch
        firsts, lasts = (
            np.maximum(highs.searchsorted(cells[end], "right") - 1, 0) for end in ("first", "last")
        )
        counts = lasts - firsts + 1
        cells = np.repeat(cells, counts)
        face = np.arange(len(cells)) - np.repeat(np.cumsum(counts) - counts - firsts, counts)
        size, inner = sizes.searchsorted(cells["size"]), np.minimum(face + 1, len(highs) - 1)
        cells["first"] = np.maximum(cells["first"], highs[face])
        cells["last"] = np.where(inner > face, np.minimum(cells["last"], highs[inner] - pitch), cells["last"])
        steady, centred = cells["steady"] > 0, cells["centred"] > 0
        cells["sure_last"] = np.where(steady, cells["last"], cells["first"])
        is_sure = (steady | (cells["first"] == highs[face])) & ~(centred & self._row.rule.mirrored)
        cells["lower"] = (table[face, size] - self.cost) * is_sure
        cells["upper"] = np.maximum(table[face, size], table[inner, size]) * np.where(
            centred, _LOST_AT_CENTRE, _LOST_TO_BANDS
        )
        cells["stale"] = STALE_LOWER * centred
        # A cant that holds no more than a narrower one is of no use.
        narrower = np.maximum(size - 1, 0)
        gains = (table[face, size] > table[face, narrower]) | (table[inner, size] > table[inner, narrower])
        is_limited = bool(self._row.step or self._row.has_bed or self._row.clear)
        return np.asarray(cells[gains | (size == 0) | centred | is_limited])

    def _first_cells(self) -> Iterator[Cell]:
        row, wide_middle = self._row, self._search.wide_middle
        steady_below, outermost = self._wood.steady_cants_below(), -FAR
        if not wide_middle and self._wood.needs_only_listed_widths_beside_middle():
            outermost = 1
            for size in self._sizes.tolist():
                like = Cell(_SIDE_TAG, size, 0, 0, 0, 0, 1, SIDE, False, False, 1)
                yield from (cell for cell in cells_across(row, like, 0, self._grains) if cell.steady)
        for tag, role, size, spread in self._first_sizes():
            like = Cell(tag, size, spread, 0, 0, 0, 1, role, False, False, self._grains.steady)
            if not row.rule.mirrored or role == SIDE:
                own_outermost = 0 if wide_middle and role == ANCHOR else outermost
                yield from cells_across(row, like, steady_below, self._grains, own_outermost)
            if row.can_centre(size) or (spread and size + spread >= 2 * row.clear):
                least = max(size, 2 * row.clear)
                middle = like._replace(size=least, spread=size + spread - least, role=row.middle_role(role))
                yield centred_cell(middle, steady=True)

    def _first_sizes(self) -> Iterator[tuple[int, int, int, int]]:
        """Each tag and role, with a least size and a spread."""
        row, search, proving = self._row, self._search, self._wood.proving
        roles = [(_ANCHOR_TAG, ANCHOR, self._sizes.tolist())] * (search.wide_middle or row.has_bed)
        roles += [(_SIDE_TAG, SIDE, self._side_sizes.tolist())] * (search.method != "cant")
        for tag, role, sizes in roles:
            if not proving and (row.step or row.has_bed):
                # On a scale there are few sizes, and each is tried on its own.
                own = set(map(row.bed_size if row.has_bed and role == ANCHOR else row.side_size, sizes))
                own |= {size + row.step for size in own if not row.can_centre(size)}
                yield from ((tag, role, size, 0) for size in sorted(own) if size <= self._widest)
                continue
            # Where many cants share a row, the room that ranges of widths leave in doubt would add up.
            in_ranges = proving or (search.wide_middle and role == ANCHOR and not self._is_capped)
            stride = max(-(-len(sizes) // _FIRST_RANGES), 1) if in_ranges else 1
            for first in range(0, len(sizes), stride):
                after = sizes[first + stride] if first + stride < len(sizes) else self._widest + 2
                most = after - 2 if proving else sizes[min(first + stride, len(sizes)) - 1]
                yield tag, role, sizes[first], most - sizes[first]

    def halve(self, bar: float, least: float) -> None:
        cells = halved(self.cells, Halving(bar, least, self._row.pitch, self._sizes, self._wood.proving))
        cells["stale"][:-1] |= np.where(cells["stale"][1:] & STALE_BEFORE, STALE_UPPER, 0)
        self.cells = cells[np.lexsort((cells["centred"], cells["first"], cells["size"], cells["tag"]))]

    def promises(self) -> Array:
        """As of any cells; but a tabulated cant that is centred is in doubt until it has been tried."""
        cells = self.cells
        return np.where(cells["stale"] > 0, cells["upper"] + cells["beside"], promises(cells))

    def bound(self, to_beat: float, bar: float) -> None:
        """Work out the stale bounds of cells that promise `bar`, if they matter to a row over `to_beat`."""
        cells = self.cells
        covering, least = cants_to_value(cells, self._row.rule, Asking(to_beat, float(bar), self.cost))
        least = least[: take_uppers(cells, self._valued(covering), least, self.cost)]
        take_lowers(cells, self._valued(least), self.cost)

    def _valued(self, cants: Array) -> Array:
        # The search lays a cant on its low side. A bound must allow that a swept one does better turned.
        if self._slicing.rule.floor > -FAR and (self._slicing.rule.symmetric or not self._wood.proving):
            cants["floor"] = [self._slicing.rule_in_cant(high).floor for high in cants["high"].tolist()]
        if len(cants):
            self._wood.value_cants(cants)
        return cants
