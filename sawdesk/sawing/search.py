"""What the search of one log by one method has to hand, and how it turns placements into boards."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, Board
from sawdesk.sawing.assortment import Assortment
from sawdesk.sawing.control import Control
from sawdesk.sawing.items import Part
from sawdesk.sawing.kernels.records import ENTRY, FRONT_CAPACITY, NM_PER_MM, STEPS, THINNED, Wood, Workspace
from sawdesk.sawing.kernels.strip import fill_strip
from sawdesk.sawing.offers import BoardWorth
from sawdesk.sawing.strips import StripSet
from sawdesk.sawing.wood import make_wood

_scratch = threading.local()


def new_workspace(control: Control) -> Workspace:
    if not hasattr(_scratch, "front"):
        _scratch.front = np.empty(FRONT_CAPACITY, ENTRY)
    return Workspace(_scratch.front, control.flag, np.zeros(2, np.int64))


@dataclass
class Search:
    """`step_budget` bounds the work by counted steps, not by the clock, so a job always gives one pattern."""

    job: Job
    log: LogClass
    assortment: Assortment
    position_free: bool
    board_worth: BoardWorth
    control: Control
    work: Workspace
    step_budget: float
    most_boards: int
    _woods: dict[Axis, Wood] = field(default_factory=dict)

    @property
    def steps(self) -> int:
        return int(self.work.tally[STEPS])

    @property
    def exhaustive(self) -> bool:
        """Whether nothing has been left out so far. In a swept log boards start only at a few places."""
        return self.assortment.complete and not self.work.tally[THINNED] and not self.log.sweep_mm

    def give_up_proof(self) -> None:
        self.work.tally[THINNED] = 1

    def worth(self, boards: Iterable[Board]) -> float:
        pieces = self.job.piece_by_name
        return math.fsum([self.board_worth(pieces[board.piece], board.length_mm) for board in boards])

    def wood(self, across: Axis) -> Wood:
        if across not in self._woods:
            self._woods[across] = make_wood(
                self.log, self.job.saw, self.assortment.lengthwise.spans_mm(), across
            )
        return self._woods[across]

    def strips(self, is_slice: bool = False, either_way: bool = False, mirrored: bool = False) -> StripSet:
        return self.assortment.strips(self.work, self.control, is_slice, either_way, mirrored)

    def rip(
        self, strips: StripSet, across: Axis, kind: int, face: int, low: int, high: int, lean: float
    ) -> Iterator[tuple[int, int, list[tuple[Part, int, float]]]]:
        """The best items of one strip: where each starts along it, its size, and its parts."""
        placements = fill_strip(strips.strips, self.wood(across), kind, face, low, high, self.work)
        self.control.check()
        for item, start, size in placements.tolist():
            yield start, size, strips.lay_out(item, face, strips.thicknesses[kind], lean)

    def boards(self, part: Part, across: Axis, place: int, along: int, start_mm: float) -> list[Board]:
        """The boards of a part whose least corner is at `place` across its strip and `along` along it."""
        piece = part.offer.piece
        sizes = (piece.sawn_thickness, piece.sawn_width)
        dx, dy = sizes if (across == "x") != part.turned else sizes[::-1]
        x, y = (place, along) if across == "x" else (along, place)
        boards = []
        for length in part.run.lengths_mm:
            boards.append(
                Board(piece.name, x / NM_PER_MM, y / NM_PER_MM, dx, dy, start_mm, length, piece.width_mm)
            )
            start_mm = round(start_mm + length + self.job.saw.rip_kerf, 6)
        return boards

    def whole_rows(self, rows: Iterable[list[Board]], room: int) -> list[Board]:
        """The boards of as many of the rows as a pattern has room for."""
        boards: list[Board] = []
        for row in rows:
            if len(boards) + len(row) > room:
                self.give_up_proof()
                break
            boards += row
        return boards
