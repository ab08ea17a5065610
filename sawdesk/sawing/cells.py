"""Learns what blocks are worth only where that can change the best pattern.

A *cell* is a range of places for one size of block, left of the middle, with a lower and an upper bound on
its value there. Splitting a cell tightens its bounds.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from sawdesk.model.pattern import Board
from sawdesk.sawing.kernels.records import CELL, NM_PER_MM, Array, to_nm
from sawdesk.sawing.search import Search
from sawdesk.sawing.wood import widest_mm


def joined(first: Array, second: Array) -> Array:
    """Both lists of cells. As plain words they are copied several times faster than as records."""
    return np.concatenate([first.view(np.int64), second.view(np.int64)]).view(CELL)


class BlockFamily(ABC):
    """Flitches or cants: their cells, and their boards once they are placed."""

    # Blocks start on multiples of this, or exactly centred.
    step = 1
    # A block whose inner face is left of this can only gain by moving inward.
    steady_below: int

    def __init__(self, search: Search) -> None:
        self.search = search
        self.cells: Array = np.empty(0, CELL)
        self._mirrored = search.job.saw.mirrored
        self._kerf = to_nm(search.job.saw.kerf_mm)

    @abstractmethod
    def values(self, tags: Array, sizes: Array, faces: Array) -> Array:
        """What blocks are worth with their low faces at those places."""

    @abstractmethod
    def centred_values(self, tags: Array, sizes: Array) -> Array:
        """What centred blocks are worth if each must be its own mirror image."""

    @abstractmethod
    def bound_unsteady(self, cells: Array) -> Array:
        """The cells with bounds that do not count on the value rising toward the middle."""

    @abstractmethod
    def rows(self, tag: int, size: int, face: int) -> Iterator[list[Board]]:
        """The boards of a block that is centred or left of that, row by row."""

    def is_own_mirror(self, size: int, face: int) -> bool:
        return self._mirrored and 2 * face == -size

    def add_sizes(self, tags_and_sizes: Iterable[tuple[int, int]], across_middle: bool = False) -> None:
        """Add coarse cells for those blocks: anywhere, or only where they lie `across_middle`."""
        bark = -int(widest_mm(self.search.log) / 2 * NM_PER_MM + 2 * self.step) // self.step * self.step
        rows = []
        for tag, size in tags_and_sizes:
            centred = -size // 2
            first = max(bark, 2 - size) if across_middle else bark
            last = -self._kerf // 2 - size if self._mirrored else centred - 1
            steady_last = self.steady_below - size
            edges = [first, *([steady_last + 1] if first <= steady_last < last else []), last + 1]
            rows += [
                (size, low, high - 1, high - 1, 0, 0, tag) for low, high in pairwise(edges) if low < high
            ]
            rows.append((size, centred, centred, centred, 0, 0, tag))
        cells = np.array(rows, CELL)
        centre = 2 * cells["first"] == -cells["size"]
        tags, sizes = cells["tag"][centre], cells["size"][centre]
        values = self.centred_values(tags, sizes) if self._mirrored else self.values(tags, sizes, -sizes // 2)
        cells["lower"][centre] = cells["upper"][centre] = values
        steady = ~centre & self._is_steady(cells)
        tags, sizes = cells["tag"][steady], cells["size"][steady]
        cells["lower"][steady] = self.values(tags, sizes, cells["first"][steady])
        # A cell that ends beside the centred one needs no value of its own for its upper bound.
        beside = steady & np.roll(centre, -1) & (not self._mirrored)
        cells["upper"][beside] = cells["upper"][np.roll(beside, 1)]
        own = steady & ~beside
        cells["upper"][own] = self.values(cells["tag"][own], cells["size"][own], cells["last"][own])
        self._bound(cells, ~centre & ~steady)
        self.cells = joined(self.cells, cells)

    def split(self, chosen: Array, kept: Array) -> None:
        """Halve the chosen cells, and drop those that are not kept."""
        copies = kept.astype(np.int64) + chosen
        cells = self.cells = np.repeat(self.cells, copies)
        right = np.cumsum(copies)[chosen] - 1
        if not len(right):
            return
        firsts, lasts, step = cells["first"], cells["last"], self.step
        middles = (firsts[right] // step + 1 + lasts[right] // step) // 2 * step
        steady = self._is_steady(cells)[right]
        firsts[right] = middles
        lasts[right - 1] = cells["sure_last"][right - 1] = middles - 1
        inner = right[steady]
        values = self.values(cells["tag"][inner], cells["size"][inner], firsts[inner])
        cells["lower"][inner] = cells["upper"][inner - 1] = values
        unsteady = np.zeros(len(cells), bool)
        unsteady[right[~steady]] = unsteady[right[~steady] - 1] = True
        self._bound(cells, unsteady)

    def _is_steady(self, cells: Array) -> Array:
        return np.asarray(cells["last"] + cells["size"] <= self.steady_below)

    def _bound(self, cells: Array, unsteady: Array) -> None:
        if unsteady.any():
            cells[unsteady] = self.bound_unsteady(cells[unsteady])
        # A cell with no further place on the grid has nothing more to tell.
        spent = cells["first"] // self.step == cells["last"] // self.step
        np.copyto(cells["upper"], cells["lower"], where=spent)
        np.copyto(cells["last"], cells["sure_last"], where=spent)
