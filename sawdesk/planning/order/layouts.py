"""Patterns for given numbers of boards.

A solver gives only patterns that are best at some board values. Two of one piece and three of another may
never be, and yet be just what the last log of an order needs.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, Block, Board, Pattern, make_pattern, setup_around
from sawdesk.model.piece import Piece
from sawdesk.model.setup import Setup
from sawdesk.planning.order.blocks import Blocks
from sawdesk.planning.order.rows import EMPTY, SLACK_MM, Effort, Item, Mixes, Row, latest, settled
from sawdesk.sawing import solver
from sawdesk.sawing.blocks import mirrored_boards, tight_block
from sawdesk.sawing.soundness import faults

EVERY_ROW = 10**9
_BLOCKS_IN_A_BEAM = 12


class _Corner(NamedTuple):
    """What is left of a quadrant after the flitches in `sawn`, each with its axis and its face."""

    mix: int
    boards: int
    worth: float
    x: float
    y: float
    sawn: tuple[tuple[Item, Axis, float], ...]


class Layouts:
    """The mixes of boards, within `limits`, that one log or quarter can give. `beam` shortens the search."""

    def __init__(
        self,
        job: Job,
        log: LogClass,
        limits: Mapping[Piece, int],
        beam: int,
        effort: Effort,
        *,
        cants: bool = True,
    ) -> None:
        self._job, self._log, self._pieces, self._kerf = job, log, list(limits), job.saw.kerf_mm
        # Mirrored boards come in pairs, so an odd order may need one more.
        self._mixes = Mixes([limit + job.saw.mirrored for limit in limits.values()], beam, effort)
        self._blocks = Blocks(job, log, self._pieces, self._mixes)
        self._builders = {self._mixes.unpack(mix): build for mix, build in self._search(cants)}
        # Each holds the boards of every piece, in the order of the limits.
        self.mixes = list(self._builders)

    @property
    def exhaustive(self) -> bool:
        """Whether no pattern that the exact solver could give has a mix that is missing here."""
        saw = self._job.saw
        plain = not any(piece.wane_width_mm or piece.pith_clearance_mm for piece in self._pieces)
        flitches_only = saw.method in ("live", "quarter") and not saw.mirrored
        plain &= all(
            (p.width_count, p.edges, p.grain, p.heart) == (1, "square", "any", "any") for p in self._pieces
        )
        plain &= not (saw.resaw or saw.beyond_three_phase or saw.bark_margin_mm)
        return self._mixes.complete and flitches_only and plain and self._log.is_cylinder

    def pattern(self, mix: tuple[int, ...]) -> Pattern | None:
        """None if the layout fails the soundness check, as one that comes too near the pith does."""
        job = self._job
        blocks = self._builders[mix]()
        pattern = make_pattern(
            job.piece_by_name, self._log, job.saw.method, blocks, setup_around(blocks, job.saw.cant_kerf)
        )
        return None if faults(job, self._log, pattern) else pattern

    def _search(self, cants: bool) -> Iterator[tuple[int, Callable[[], list[Block]]]]:
        saw, blocks = self._job.saw, self._blocks
        if blocks.radius <= 0:
            return
        items = self._densest(blocks.flitches())
        if cants and saw.method.endswith("cant"):
            items += self._densest(blocks.cants())
        if saw.method == "quarter-alternating":
            yield from ((corner.mix, partial(self._corner_blocks, corner)) for corner in self._corners(items))
        elif saw.mirrored:
            yield from self._mirrored(items)
        else:
            for row in self._mixes.rows(items, self._kerf, blocks.wood_before):
                yield row.mix, partial(self._row_blocks, row)

    def _densest(self, items: list[Item]) -> list[Item]:
        """The blocks that best fill the wood where it is just high enough for them."""

        def merit(item: Item) -> float:
            reach = max(item.high, -item.low)
            wood = self._blocks.wood_before(reach) - self._blocks.wood_before(reach - item.size - self._kerf)
            return math.inf if item.boards == 1 else item.worth / max(wood, 1)

        return self._mixes.best(items, _BLOCKS_IN_A_BEAM * self._mixes.beam, merit)

    def _block(self, item: Item, boards: Sequence[Board]) -> Block:
        return tight_block("cant" if item.content.is_cant else "flitch", "x", boards)

    def _row_blocks(self, row: Row) -> list[Block]:
        places = zip(row.items(), settled(row.items(), self._kerf), strict=True)
        return [self._block(item, self._blocks.boards(item, x)) for item, x in places]

    def _mirrored(self, items: list[Item]) -> Iterator[tuple[int, Callable[[], list[Block]]]]:
        """A row left of the middle, its mirror image, and between them perhaps a block that is its own."""
        mixes, one_cant = self._mixes, self._job.saw.method == "cant"
        pairs = [
            Item(2 * item.mix, 2 * item.boards, item.worth, item.size, item.low, high, item.content)
            for item in items
            if (high := min(item.high, -self._kerf / 2)) > item.low
            and mixes.allows(2 * item.mix)
            and not (one_cant and item.content.is_cant)
        ]
        middles = [
            item
            for item in items
            if item.low == -item.high
            and all(strip.content.places == strip.content.places[::-1] for strip in item.content.strips)
        ]
        for row in (EMPTY, *mixes.rows(pairs, self._kerf, self._blocks.wood_before)):
            mixes.effort.spend(len(middles))
            for middle in middles:
                if row.end + self._kerf <= SLACK_MM - middle.size / 2 and mixes.allows(row.mix + middle.mix):
                    yield row.mix + middle.mix, partial(self._mirrored_blocks, row, middle)
            if row.mix:
                yield row.mix, partial(self._mirrored_blocks, row, None)

    def _mirrored_blocks(self, row: Row, middle: Item | None) -> list[Block]:
        end = -self._kerf / 2 if middle is None else -middle.size / 2 - self._kerf
        places = zip(row.items(), latest(row.items(), self._kerf, end), strict=True)
        left = [(item, self._blocks.boards(item, x)) for item, x in places]
        centre = [] if middle is None else [(middle, self._blocks.boards(middle, -middle.size / 2))]
        right = [(item, mirrored_boards(boards)) for item, boards in reversed(left)]
        return [self._block(item, boards) for item, boards in (*left, *centre, *right)]

    def _corners(self, flitches: list[Item]) -> Iterator[_Corner]:
        """For each mix, the corners that no other leaves larger along both faces."""
        mixes, inset = self._mixes, self._blocks.inset
        steep = [(flitch, self._ring_depth(flitch)) for flitch in flitches]
        levels: dict[int, dict[int, list[_Corner]]] = {0: {0: [_Corner(0, 0, 0, inset, inset, ())]}}
        while levels and mixes.effort.left > 0:
            level = (corner for rivals in levels.pop(min(levels)).values() for corner in rivals)
            for corner in mixes.best(level, mixes.beam, self._corner_merit):
                if corner.mix:
                    yield corner
                mixes.effort.spend(6 * len(steep))
                for after in self._next_corners(corner, steep):
                    rivals = levels.setdefault(after.boards, {}).setdefault(after.mix, [])
                    if not any(rival.x <= after.x and rival.y <= after.y for rival in rivals):
                        rivals[:] = [
                            after,
                            *(each for each in rivals if each.x < after.x or each.y < after.y),
                        ]

    def _corner_merit(self, corner: _Corner) -> float:
        return corner.worth / (self._blocks.radius * (corner.x + corner.y) - corner.x * corner.y + 1)

    def _next_corners(self, corner: _Corner, steep: list[tuple[Item, float]]) -> Iterator[_Corner]:
        sides: tuple[tuple[Axis, float, float], ...] = (("x", corner.x, corner.y), ("y", corner.y, corner.x))
        for flitch, depth in steep:
            if self._mixes.allows(corner.mix + flitch.mix):
                for axis, face, edge in sides:
                    top = self._blocks.half_chord(face + flitch.size)
                    if top + SLACK_MM >= max(edge + flitch.content.height, face + depth):
                        x, y = (face + flitch.size + self._kerf, edge)[:: 1 if axis == "x" else -1]
                        sums = (
                            corner.mix + flitch.mix,
                            corner.boards + flitch.boards,
                            corner.worth + flitch.worth,
                        )
                        yield _Corner(*sums, x, y, (*corner.sawn, (flitch, axis, face)))

    def _hung(self, flitch: Item, face: float, top: float) -> Iterator[Board]:
        """A flitch's boards from the bark down. Narrow ones come first, where the rings are steepest."""

        def rank(strip: Item) -> tuple[bool, float]:
            return all(place.dx == place.dy for place in strip.content.places), strip.size

        for strip in sorted(flitch.content.strips, key=rank):
            yield from self._blocks.strip_boards(strip.content, face, top - strip.size)
            top -= strip.size + self._job.saw.rip_kerf

    def _ring_depth(self, flitch: Item) -> float:
        """The top must lie this much further out than the face, for the rings to stand at 45° or more."""
        oblong = (board for board in self._hung(flitch, 0, 0) if board.dy_mm > board.dx_mm)
        return max((b.x_mm + b.dx_mm / 2 - b.y_mm - b.dy_mm / 2 for b in oblong), default=-math.inf)

    def _corner_blocks(self, corner: _Corner) -> list[Block]:
        blocks = []
        for flitch, axis, face in corner.sawn:
            boards = list(self._hung(flitch, face, self._blocks.half_chord(face + flitch.size)))
            if axis == "y":
                boards = [
                    Board(b.piece, b.y_mm, b.x_mm, b.dy_mm, b.dx_mm, b.start_mm, b.length_mm, b.sold_width_mm)
                    for b in boards
                ]
            blocks.append(tight_block("flitch", axis, boards))
        return blocks


class Solver(solver.Solver):
    """The solver, with the caps on counts that the plan asks of it."""

    @cached_property
    def _layouts(self) -> dict[str, tuple[dict[Piece, int], Layouts]]:
        return {}

    @cached_property
    def _free(self) -> dict[str, Pattern]:
        return {}

    @cached_property
    def _values(self) -> dict[str, float]:
        length = self.job.logs[0].length_mm
        return {
            p.name: self._worth.of(p, p.width_mm, max(p.lengths_mm or (length,))) for p in self.job.pieces
        }

    def best(
        self, log: LogClass, on_better: None = None, caps: Mapping[str, int] | None = None, enough: float = 0
    ) -> Pattern:  # type: ignore[override]
        job = self.job
        if log.name not in self._free:
            self._free[log.name] = super().best(log, enough=enough)
        free = self._free[log.name]
        if caps is None or all(n <= caps.get(name, n) for name, n in free.counts().items()):
            return free
        room = log.volume_m3 * 1e9 / job.saw.parts_per_log
        limits = {
            p: min(
                caps.get(p.name, 60),
                int(room / p.sawn_thickness / p.sawn_width / min(p.lengths_mm or (log.length_mm,))) + 1,
            )
            for p in job.enabled_pieces
            if self._values[p.name] > 0 and caps.get(p.name, 1)
        }
        empty = make_pattern(job.piece_by_name, log, job.saw.method, (), Setup())
        if not limits or job.saw.optimizer == "three-phase" or log.setup:
            return empty.proved(not limits)
        held, layouts = self._layouts.get(log.name, ({}, None))
        if layouts is None or self._quick or any(held.get(p, 0) < n for p, n in limits.items()):
            effort = Effort(100_000 if self._quick else 4_000_000, self.control)
            before, held = effort.left, limits
            tiny = math.prod(n + 1 for n in limits.values()) <= (130 if "cant" in job.saw.method else 700)
            layouts = Layouts(job, log, limits, EVERY_ROW if tiny and not self._quick else 12, effort)
            self.steps += 20 * (before - effort.left)
            self._layouts[log.name] = held, layouts
        fitting = (
            m for m in layouts.mixes if all(n <= limits.get(p, 0) for p, n in zip(held, m, strict=True))
        )
        ranked = sorted(
            fitting, key=lambda m: -sum(n * self._values[p.name] for p, n in zip(held, m, strict=True))
        )
        return next(filter(None, map(layouts.pattern, ranked[:20])), empty).proved(layouts.exhaustive)
