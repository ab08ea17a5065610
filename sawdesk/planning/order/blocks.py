"""Every flitch and cant that a few boards can make in a cylinder of wood."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board
from sawdesk.model.piece import Piece
from sawdesk.planning.order.rows import SLACK_MM, Item, Mixes, Row, earliest, settled
from sawdesk.sawing.kernels.records import NM_PER_MM
from sawdesk.sawing.shape.log_shape import face_inset, largest_cylinder

# Cants are filled at this many distances from the centre, and then moved out as far as each filling allows.
_CANT_OFFSETS = 5
_HALVINGS = 22
_MOST_END_TO_END = 50
# Large boards are hard to place, so a shortened search favours them a little.
_SIZE_BIAS = 1.1


class Place(NamedTuple):
    """Boards of one piece that lie end to end."""

    piece: Piece
    dx: float
    dy: float
    length: float
    boards: int


class Strip(NamedTuple):
    """Places side by side along x, between two cuts across y."""

    places: tuple[Place, ...]
    width: float


class Stack(NamedTuple):
    """A block's strips from the bottom up, as items whose size is their height."""

    is_cant: bool
    strips: tuple[Item, ...]
    height: float


class Blocks:
    """A block is an item whose size is its width along x. The wood is the largest cylinder in the log."""

    def __init__(self, job: Job, log: LogClass, pieces: Sequence[Piece], mixes: Mixes) -> None:
        self._job, self._saw, self._log, self._mixes = job, job.saw, log, mixes
        self._pieces, self._kerf = pieces, job.saw.rip_kerf
        self.radius, self.centre_y = log.wood_radius(), 0.0
        if not log.is_cylinder:
            self.radius, self.centre_y = largest_cylinder(log, job.saw.parts_per_log > 1)
        self.inset = face_inset(job.saw) / NM_PER_MM

    def half_chord(self, distance: float) -> float:
        """Negative outside the wood."""
        return -1.0 if distance > self.radius + SLACK_MM else math.sqrt(max(self.radius**2 - distance**2, 0))

    def wood_before(self, end: float) -> float:
        """The area of the circle up to that line."""
        sine = min(max(end / self.radius, -1), 1)
        return self.radius**2 * (math.asin(sine) + sine * math.sqrt(1 - sine**2) + math.pi / 2) + 1

    def flitches(self) -> list[Item]:
        places, resaw, flitches = list(self._places(turned=False)), self._saw.resaw, []
        tallest = 2 * self.radius / (1 if self._saw.parts_per_log == 1 else 2)
        thicknesses = sorted({piece.sawn_thickness for piece in self._job.enabled_pieces})
        if resaw:
            places = self._strips(places, min(thicknesses[-1], 2 * self.radius), mixed=True)
        lowest: dict[int, float] = {}
        for thickness in thicknesses:
            strips = [
                strip._replace(low=0, high=tallest)
                for strip in places
                if (
                    thickness >= strip.content.width - SLACK_MM if resaw else thickness == strip.content.width
                )
            ]
            # With no strip new to this thickness, a thinner flitch holds the same.
            thinner = max((each for each in thicknesses if each < thickness), default=0)
            if any(strip.content.width > thinner + SLACK_MM for strip in strips):
                for row in self._mixes.rows(strips, self._kerf, lambda end: end + self._kerf):
                    reach = self._flitch_reach(row.end)
                    if 2 * reach >= thickness - SLACK_MM and row.end < lowest.get(row.mix, math.inf):
                        lowest[row.mix] = row.end
                        flitches += self._as_blocks(row, thickness, reach, is_cant=False)
        return flitches

    def _flitch_reach(self, height: float) -> float:
        """How far from the centre a flitch of that height may lie."""
        if self._saw.method != "quarter":
            return self.half_chord(height / 2)
        rise = height + self.inset
        return (math.sqrt(max(2 * self.radius**2 - rise**2, 0)) - rise) / 2

    def cants(self) -> list[Item]:
        one_cant = self._saw.method == "cant"
        places = [*self._places(turned=True), *(() if one_cant else self._places(turned=False))]
        widest = min(2 * self.radius, self._saw.max_cant_mm or math.inf)
        strips = self._strips(places, widest, mixed=self._saw.resaw)
        fewest: dict[float, int] = {}
        for strip in strips:
            fewest[strip.content.width] = min(len(strip.content.places), fewest.get(strip.content.width, 99))
        widths = self._mixes.best(fewest, self._mixes.beam // 2, lambda width: width / 1e4 - fewest[width])
        furthest: dict[int, float] = {}
        cants = []
        for width in sorted(widths):
            fitting = [strip for strip in strips if strip.content.width <= width]
            # A lone cant must cross the centre. With no kerf, two could otherwise meet there.
            play = min(self.radius - width / 2, width / 2 - 0.01 if one_cant else math.inf)
            offsets = _CANT_OFFSETS if self._mixes.complete else 1
            for offset in (play * step / offsets for step in reversed(range(offsets))):
                for row in self._mixes.rows(
                    self.in_cant(fitting, offset - width / 2), self._kerf, self.wood_before
                ):
                    if max(strip.content.width for strip in row.items()) == width:
                        # A narrower cant of the same boards that reaches as far out is better in every way.
                        least = max(offset, furthest.get(row.mix, 0) + 0.01 - width / 2)
                        reach = self._cant_reach(row.items(), width, least, play)
                        if reach:
                            furthest[row.mix] = reach
                            cants += self._as_blocks(row, width, reach, is_cant=True)
        return cants

    def in_cant(self, strips: Sequence[Item], inner_face: float) -> list[Item]:
        """The strips with their room along y, in a cant whose face nearer the centre is at `inner_face`."""
        rooms = (self.half_chord(max(s.content.width / 2, s.content.width + inner_face)) for s in strips)
        return [
            Item(*strip[:4], -room, room, strip.content) for strip, room in zip(strips, rooms, strict=True)
        ]

    def _cant_reach(self, strips: Sequence[Item], width: float, least: float, most: float) -> float:
        """How far out the cant's outer face may lie, or 0 if its middle cannot lie even `least` out."""

        def fits(offset: float) -> bool:
            self._mixes.effort.spend(10 * len(strips))
            items = self.in_cant(strips, offset - width / 2)
            starts = earliest(items, self._kerf)
            return all(y + item.size <= item.high + SLACK_MM for y, item in zip(starts, items, strict=True))

        if least > most or not fits(least):
            return 0
        for _ in range(_HALVINGS if self._mixes.complete else 5):
            middle = (least + most) / 2
            least, most = (middle, most) if fits(middle) else (least, middle)
        return least + width / 2

    def _as_blocks(self, row: Row, size: float, reach: float, *, is_cant: bool) -> list[Item]:
        """The block anywhere within reach, or on either side of the pith if its boards must clear it."""
        stack = Stack(is_cant, tuple(row.items()), row.end)
        clearance = max(place.piece.pith_clearance_mm for s in stack.strips for place in s.content.places)
        beside_pith = clearance and self._saw.parts_per_log == 1
        windows = [(-reach, -clearance), (clearance, reach)] if beside_pith else [(-reach, reach)]
        return [Item(row.mix, row.boards, row.worth, size, low, high, stack) for low, high in windows]

    def _places(self, *, turned: bool) -> Iterator[Item]:
        """Strips of a single place."""
        for piece, unit in zip(self._pieces, self._mixes.units, strict=True):
            dx, dy = (piece.sawn_thickness, piece.sawn_width)[:: -1 if turned else 1]
            worth = ((dx + self._kerf) * (dy + self._kerf)) ** _SIZE_BIAS
            for boards in range(1, _MOST_END_TO_END + 1):
                room = (self._log.length_mm + self._kerf) / boards - self._kerf + SLACK_MM
                lengths = [length for length in piece.lengths_mm or (self._log.length_mm,) if length <= room]
                if not lengths or not self._mixes.allows(unit * boards):
                    break
                strip = Strip((Place(piece, dx, dy, max(lengths), boards),), dx)
                yield Item(unit * boards, boards, worth * boards, dy, 0, 0, strip)
            else:
                self._mixes.complete = False

    def _strips(self, singles: Sequence[Item], widest: float, *, mixed: bool) -> list[Item]:
        """Every strip up to that width. Its places differ in height only where they may be `mixed`."""
        narrowest: dict[int, float] = {}
        strips = []
        for height in sorted({single.size for single in singles}):
            items = [
                single._replace(size=single.content.width, high=widest)
                for single in singles
                if single.size == height or (mixed and single.size < height)
            ]
            for row in self._mixes.rows(items, self._kerf, lambda end: end + self._kerf):
                if row.end < narrowest.get(row.mix, math.inf) - SLACK_MM:
                    narrowest[row.mix] = row.end
                    strip = Strip(tuple(item.content.places[0] for item in row.items()), round(row.end, 6))
                    strips.append(Item(row.mix, row.boards, row.worth, height, 0, 0, strip))
        return self._mixes.best(strips, 3 * self._mixes.beam, self._strip_merit)

    def _strip_merit(self, strip: Item) -> float:
        if len(strip.content.places) == 1:
            return math.inf
        return float(strip.worth / (strip.size + self._kerf) / (strip.content.width + self._kerf))

    def boards(self, block: Item, x: float) -> list[Board]:
        """The boards of a block whose left face is at `x`."""
        stack, outer = block.content, max(-x, x + block.size)
        if stack.is_cant:
            ys = settled(self.in_cant(stack.strips, outer - block.size), self._kerf)
        else:
            spare = self.half_chord(outer) - stack.height + outer + self.inset
            bottom = spare / 2 if self._saw.method == "quarter" else -stack.height / 2
            ys = [bottom + y for y in earliest(stack.strips, self._kerf)]
        boards: list[Board] = []
        for strip, y in zip(stack.strips, ys, strict=True):
            # A strip lies as near the centre as its block lets it.
            width, centred = strip.content.width, stack.is_cant or self._saw.mirrored
            left = min(max(-width / 2, x), x + block.size - width) if centred or x < -block.size / 2 else x
            boards += self.strip_boards(strip.content, left, y + self.centre_y)
        return boards

    def strip_boards(self, strip: Strip, x: float, y: float) -> Iterator[Board]:
        for piece, dx, dy, length, boards in strip.places:
            for index in range(boards):
                start = round(index * (length + self._kerf), 6)
                yield Board(piece.name, round(x, 6), round(y, 6), dx, dy, start, length, piece.width_mm)
            x += dx + self._kerf
