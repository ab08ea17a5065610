"""Saws a set-up in logs: each flitch and slice is edged, resawn and trimmed for the most worth."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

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
from sawdesk.sawing.products.assortment import Assortment, Assortments, Needs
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


def sawyers_of(
    logs: Sequence[LogClass], assortments: Assortments, work: Workspace, most_boards: int
) -> list[Sawyer]:
    """Logs that share an assortment share a sawyer, who edges each strip in them all at once."""
    saw, alike = assortments.worth.job.saw, dict[Needs, list[LogClass]]()
    for log in logs:
        alike.setdefault(assortments.needs(LogShape([log], saw)), []).append(log)
    return [Sawyer(own, assortments.of(needs), work, most_boards) for needs, own in alike.items()]


class Sawyer:
    """It keeps each strip's boards, since set-ups that are alike have most of their strips in common.

    Mixes and bounds are for a sawyer of one log.
    """

    def __init__(
        self, logs: Sequence[LogClass], assortment: Assortment, work: Workspace, most_boards: int
    ) -> None:
        self.logs, self.assortment, self._work, self.most_boards = logs, assortment, work, most_boards
        self._saw = assortment.worth.job.saw
        self._woods: dict[Axis, Wood] = {}
        self._edged: dict[tuple[Strip, int | None], list[list[Board]]] = {}
        self._mixes: dict[Strip, dict[int, float]] = {}

    def _wood(self, across: Axis) -> Wood:
        if across not in self._woods:
            shape = LogShape(self.logs, self._saw)
            self._woods[across] = shape.wood(self.assortment.lengthwise.stretches, across)
        return self._woods[across]

    def saw(self, setup: Setup, method: Method, shares: Shares | None = None) -> list[list[Block]]:
        """Each log's blocks that give boards. Past the most boards in a pattern, the outermost give none."""
        boards: list[list[list[Board]]] = [[[] for _ in setup] for _ in self.logs]
        rooms, mixes = [self.most_boards] * len(boards), [iter(each) for each in shares or [()] * len(setup)]
        for block, strip, twins in sorted(
            self.strips(setup, method), key=lambda each: _nearness(setup[each[0]])
        ):
            if max(rooms) <= 0:
                break
            for log, edged in enumerate(self._edge(strip, next(mixes[block], None))):
                rooms[log] -= len(edged) * (1 + len(twins))
                for index in (block, *twins) if edged and rooms[log] >= 0 else ():
                    boards[log][index] += _turned_into(setup[index], edged, method)
        return [
            [sawn_block(block, own) for block, own in zip(setup, of_log, strict=True) if own]
            for of_log in boards
        ]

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

    def _edge(self, strip: Strip, mix: int | None) -> list[list[Board]]:
        """Its best boards in each log, or the best of those within that mix."""
        if (strip, mix) not in self._edged:
            holder, _, size, *_ = strip
            ways = [self._edge_for(strip, each, mix) for each in self._thicknesses(holder, size)]
            if len(ways) > 1:
                ways = [[max(own, key=self.assortment.worth.of_boards) for own in zip(*ways, strict=True)]]
            self._edged[strip, mix] = ways[0] if ways else [[] for _ in self.logs]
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
        caps = self.assortment.worth.caps
        return new_counting(caps.room, caps.guards, _BEAM)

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
        stock = Stock(strips.seeking, self._wood(across), _NO_MEMO, first, last)
        return strips, stock, Place(0, high, high, side, False)

    def _edge_for(self, strip: Strip, thickness: int, mix: int | None) -> list[list[Board]]:
        _, stock, place = self._placed(strip, thickness)
        if mix is None:
            laid, ends = edge_strip(stock, place, self._work)
        else:
            stock = stock._replace(strips=stock.strips._replace(room=mix))
            laid = edge_within(stock, place, self._counting._replace(room=mix), self._work)
            ends = np.array([len(laid)])
        runs, across, rows = self.assortment.parts(strip[0]).laid, _across(strip[0]), laid.tolist()
        edged = []
        for log, (start, end) in zip(self.logs, pairwise([0, *ends.tolist()]), strict=True):
            boards = []
            for index, face, edge, width in rows[start:end]:
                part, run, anchor = runs[index]
                boards += self.boards(
                    log, (part.offer, run, anchor), across, (face, edge, part.across, width)
                )
            edged.append(boards)
        return edged

    def boards(
        self, log: LogClass, what: tuple[Offer, Run, float], across: Axis, place: tuple[int, ...]
    ) -> list[Board]:
        """A run's boards at its anchor. `place` is their least corner, across and along, then their size."""
        offer, run, anchor = what
        piece, sold = offer.piece, offer.sold_width_mm
        x, y, dx, dy = place[0] / NM_PER_MM, place[1] / NM_PER_MM, place[2] / NM_PER_MM, place[3] / NM_PER_MM
        if piece.edges == "live":
            radius_x, radius_y, _ = log.section(log.length_mm / 2)
            sold = round(
                sum(radius_y * math.sqrt(max(1 - (face / radius_x) ** 2, 0)) for face in (x, x + dx)), 6
            )
        if across == "y":
            x, y, dx, dy = y, x, dy, dx
        start, boards = round((log.length_mm - run.extent / NM_PER_MM) * anchor, 6) + 0.0, list[Board]()
        for length in run.lengths_mm or (log.length_mm,):
            if boards:
                start = round(start + boards[-1].length_mm + self._saw.rip_kerf, 6)
            boards.append(Board(piece.name, x, y, dx, dy, start, length, sold))
        return boards


def _turned_into(block: SetupBlock, boards: list[Board], method: Method) -> list[Board]:
    """A strip's boards as they lie in that block."""
    if method == "quarter-alternating":
        boards = [replace(board, y_mm=round(0.0 - board.y_mm - board.dy_mm, 6)) for board in boards[::-1]]
        if block.axis == "y":
            return [replace(b, x_mm=b.y_mm, y_mm=b.x_mm, dx_mm=b.dy_mm, dy_mm=b.dx_mm) for b in boards]
        return boards
    return mirrored_boards(boards) if 2 * block.x_mm + block.size_mm > 1e-4 else boards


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
