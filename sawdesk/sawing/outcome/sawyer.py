"""Saws a set-up in one log: each flitch and slice is edged, resawn and trimmed for the most worth."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, other_axis
from sawdesk.model.saw import Method
from sawdesk.model.setup import Axis, Setup, SetupBlock
from sawdesk.sawing.kernels.counted import Counting
from sawdesk.sawing.kernels.counted_strips import counted_cells
from sawdesk.sawing.kernels.edging import edge_strip, edge_within
from sawdesk.sawing.kernels.records import (
    CELL,
    FAR,
    NM_PER_MM,
    STALE_UPPER,
    Array,
    Place,
    Stock,
    Wood,
    Workspace,
    to_nm,
)
from sawdesk.sawing.kernels.refine import bound_strips
from sawdesk.sawing.products.assortment import Assortments
from sawdesk.sawing.products.offers import Offer, Run
from sawdesk.sawing.products.parts import Holder
from sawdesk.sawing.products.strips import EVERY_STACK, StripSet
from sawdesk.sawing.shape.log_shape import LogShape, face_inset
from sawdesk.sawing.workspace import new_counting, new_memo

# A strip that is typed this much too thin still holds its boards.
_NEAR_NM = 500
_BEAM = 100
_NO_MEMO = new_memo(0, 0)
_FLITCH_HOLDERS: dict[Method, Holder] = {"quarter": "wedge", "quarter-alternating": "quadrant"}

# A strip: what holds its boards, its low face and its size, its two sawn faces, and whether it is mirrored.
Strip = tuple[Holder, int, int, int, int, bool]
# For each block of a set-up, the mix that its flitch or each of its slices may give.
Shares = Sequence[Sequence[int]]


def flitch_holder(method: Method) -> Holder:
    return _FLITCH_HOLDERS.get(method, "flitch")


def slice_holder(method: Method) -> Holder:
    return "any slice" if method == "multi-cant" else "slice"


class Sawyer:
    """It keeps each strip's boards, since set-ups that are alike have most of their strips in common.

    One that is `bounding` serves only for `most_worth`.
    """

    def __init__(
        self,
        log: LogClass,
        assortments: Assortments,
        work: Workspace,
        most_boards: int,
        bounding: bool = False,
    ) -> None:
        self.log, self._work, self.most_boards = log, work, most_boards
        self._saw = assortments.worth.job.saw
        self.shape = LogShape([log], self._saw)
        self.assortment = assortments.get(
            self.shape, along="swept anywhere" if bounding and self.shape.is_swept else None
        )
        self._woods: dict[Axis, Wood] = {}
        self._edged: dict[tuple[Strip, int | None], list[Board]] = {}
        self._mixes: dict[Strip, dict[int, float]] = {}

    def wood(self, across: Axis) -> Wood:
        if across not in self._woods:
            self._woods[across] = self.shape.wood(self.assortment.lengthwise.stretches, across)
        return self._woods[across]

    def saw(self, setup: Setup, method: Method, shares: Shares | None = None) -> list[Block]:
        """The blocks that give boards. Past the most boards in a pattern, the outermost give none."""
        boards: list[list[Board]] = [[] for _ in setup]
        room, mixes = self.most_boards, [iter(each) for each in shares or [()] * len(setup)]
        for block, strip, twins in sorted(
            self.strips(setup, method), key=lambda each: _nearness(setup[each[0]])
        ):
            edged = self.edge(strip, next(mixes[block], None)) if room > 0 else []
            room -= len(edged) * (1 + len(twins))
            for index in (block, *twins) if room >= 0 else ():
                boards[index] += self.turned_into(setup[index], edged, method)
        return [sawn_block(block, own) for block, own in zip(setup, boards, strict=True) if own]

    def strips(self, setup: Setup, method: Method) -> Iterator[tuple[int, Strip, tuple[int, ...]]]:
        """Each strip as it is edged, left of the middle, with its block and any block that mirrors that."""
        faces = dict.fromkeys("xy", face_inset(self._saw))
        for index, block in enumerate(setup):
            low, size = to_nm(block.x_mm), to_nm(block.size_mm)
            if method == "quarter-alternating":
                yield index, ("quadrant", low, size, -FAR, -faces[other_axis(block.axis)], False), ()
                faces[block.axis] = low + size + to_nm(self._saw.kerf_mm)
                continue
            twin = len(setup) - 1 - index
            if self._saw.mirrored and twin < index:
                continue
            twins = (twin,) * (self._saw.mirrored and twin > index)
            mirrored = self._saw.mirrored and twin == index
            low = -size // 2 if mirrored else min(low, -low - size)
            if not block.slices:
                yield index, (flitch_holder(method), low, size, -FAR, FAR, mirrored), twins
            for each in block.slices:
                place = to_nm(each.y_mm), to_nm(each.size_mm)
                yield index, (slice_holder(method), *place, low, low + size, mirrored), twins

    @staticmethod
    def turned_into(block: SetupBlock, boards: list[Board], method: Method) -> list[Board]:
        """A strip's boards as they lie in that block."""
        if method == "quarter-alternating":
            boards = [replace(board, y_mm=round(0.0 - board.y_mm - board.dy_mm, 6)) for board in boards[::-1]]
            if block.axis == "y":
                return [replace(b, x_mm=b.y_mm, y_mm=b.x_mm, dx_mm=b.dy_mm, dy_mm=b.dx_mm) for b in boards]
            return boards
        return mirrored_boards(boards) if 2 * block.x_mm + block.size_mm > 1e-4 else boards

    def edge(self, strip: Strip, mix: int | None = None) -> list[Board]:
        """Its best boards, or the best of those within that mix."""
        if (strip, mix) not in self._edged:
            holder, _, size, *_ = strip
            best, *others = [self._edge(strip, each, mix) for each in self._thicknesses(holder, size)] or [[]]
            self._edged[strip, mix] = (
                max(best, *others, key=self.assortment.worth.of_boards) if others else best
            )
        return self._edged[strip, mix]

    def mixes(self, strip: Strip) -> dict[int, float]:
        """The value of each mix that it can give within the caps. It can always give none."""
        if strip not in self._mixes:
            found = self._mixes[strip] = {0: 0.0}
            for thickness in self._thicknesses(strip[0], strip[2]):
                _, stock, place = self._placed(strip, thickness)
                cells = counted_cells(_cell_at(place), stock, False, self._counting, self._work)
                for mix, value in zip(cells["mix"].tolist(), cells["lower"].tolist(), strict=True):
                    found[mix] = max(value, found.get(mix, 0))
        return self._mixes[strip]

    @cached_property
    def _counting(self) -> Counting:
        return new_counting(self.assortment.worth.caps, _BEAM)

    def _thicknesses(self, holder: Holder, size: int) -> list[int]:
        """The pieces' thicknesses that a strip of that size may have been sawn for."""
        parts, least = self.assortment.parts(holder), size - to_nm(self._saw.setting_step_mm or 0) - _NEAR_NM
        every = list(parts.by_thickness)
        every = every[: bisect_right(every, size + _NEAR_NM)]
        ripped = every[-1:] if self._saw.resaw else [each for each in every if each >= least]
        return sorted(
            {*ripped, *(slab.across for slab in parts.slabs if least <= slab.across <= size + _NEAR_NM)}
        )

    def most_worth(self, strip: Strip) -> float:
        """A worth that no boards from the strip pass."""
        worth = 0.0
        for thickness in self._thicknesses(strip[0], strip[2]):
            strips, stock, place = self._placed(strip, thickness)
            if not (strips.complete and self.assortment.complete):
                return math.inf
            bound_strips(cell := _cell_at(place), stock._replace(strips=strips.proving), self._work)
            worth = max(worth, float(cell["upper"][0]) * self.assortment.unit)
        return worth

    def _placed(self, strip: Strip, thickness: int) -> tuple[StripSet, Stock, Place]:
        holder, low, size, first, last, mirrored = strip
        size, across = max(size, thickness), _across(holder)
        low = -size // 2 if mirrored and across == "x" else low
        kind = self.assortment.kind(holder, size, thickness, mirrored)
        side = -1 if 2 * low + size > 0 else 1
        high = -low if side < 0 else low + size
        strips = self.assortment.strips(holder, [kind], EVERY_STACK, self._work)
        stock = Stock(strips.seeking, self.wood(across), _NO_MEMO, first, last)
        return strips, stock, Place(0, high, high, side, False)

    def _edge(self, strip: Strip, thickness: int, mix: int | None) -> list[Board]:
        _, stock, place = self._placed(strip, thickness)
        if mix is None:
            laid = edge_strip(stock, place, self._work)
        else:
            stock = stock._replace(strips=stock.strips._replace(room=mix))
            laid = edge_within(stock, place, self._counting._replace(room=mix), self._work)
        parts, across, boards = self.assortment.parts(strip[0]), _across(strip[0]), []
        for index, face, edge, width in laid.tolist():
            part, run, anchor = parts.laid[index]
            boards += self.boards(part.offer, run, anchor, across, (face, edge, part.across, width))
        return boards

    def boards(
        self, offer: Offer, run: Run, anchor: float, across: Axis, place: tuple[int, ...]
    ) -> list[Board]:
        """A run's boards. `place` is their least corner across the strip and along it, then their size."""
        piece, sold, log = offer.piece, offer.sold_width_mm, self.log
        x, y, dx, dy = place[0] / NM_PER_MM, place[1] / NM_PER_MM, place[2] / NM_PER_MM, place[3] / NM_PER_MM
        if piece.edges == "live":
            radius_x, radius_y, _ = log.section(log.length_mm / 2)
            sold = round(
                sum(radius_y * math.sqrt(max(1 - (face / radius_x) ** 2, 0)) for face in (x, x + dx)), 6
            )
        if across == "y":
            x, y, dx, dy = y, x, dy, dx
        start, boards = round((log.length_mm - run.extent / NM_PER_MM) * anchor, 6) + 0.0, []
        for length in run.lengths_mm or (log.length_mm,):
            boards.append(Board(piece.name, x, y, dx, dy, start, length, sold))
            start = round(start + length + self._saw.rip_kerf, 6)
        return boards


def _across(holder: Holder) -> Axis:
    return "y" if holder.endswith("slice") else "x"


def _cell_at(place: Place) -> Array:
    cell = np.zeros(1, CELL)
    cell["first"], cell["last"], cell["side"], cell["stale"] = (
        place.first,
        place.last,
        place.side,
        STALE_UPPER,
    )
    return cell


def _nearness(block: SetupBlock) -> float:
    return abs(2 * block.x_mm + block.size_mm)


def sawn_block(block: SetupBlock, boards: list[Board]) -> Block:
    return Block("cant" if block.slices else "flitch", block.axis, block.x_mm, block.high_mm, tuple(boards))


def mirrored_boards(boards: list[Board]) -> list[Board]:
    return [replace(board, x_mm=round(0.0 - board.x_mm - board.dx_mm, 6)) for board in boards]
