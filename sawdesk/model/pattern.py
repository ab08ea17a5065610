"""How one log, or one quarter of it, is sawn.

Positions are in mm on the log's small end, from its centre; y points up.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from operator import attrgetter
from typing import Any, Literal

from msgspec import Struct, field, structs

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Method, parts_per_log
from sawdesk.model.setup import Axis as Axis
from sawdesk.model.setup import Setup, SetupBlock, Slice

# Sizes count to the micrometre, so two positions nearer than this are the same place.
TOLERANCE_MM = 1e-3
QUARTERSAWN_DEGREES = 45
_LOW_SIDE = {"x": attrgetter("x_mm"), "y": attrgetter("y_mm")}


class Board(Struct, frozen=True, gc=False):
    """A sawn board: its least corner, its extent along each axis, and where it lies along the log.

    A live-edged board's `y_mm` and `dy_mm` are the band of its narrow face that is wood from end to end.
    """

    piece: str
    x_mm: float
    y_mm: float
    dx_mm: float
    dy_mm: float
    start_mm: float
    length_mm: float
    # Only a file of release 0.1 lacks it, until it is migrated.
    sold_width_mm: float = 0

    def sold_m3(self, piece: Piece) -> float:
        return piece.thickness_mm * self.sold_width_mm * self.length_mm / 1e9

    def extent(self, axis: Axis) -> tuple[float, float]:
        if axis == "x":
            return self.x_mm, self.x_mm + self.dx_mm
        return self.y_mm, self.y_mm + self.dy_mm

    def is_turned(self, piece: Piece) -> bool:
        """Whether its thickness lies along y. A square counts as not turned."""
        return abs(self.dx_mm - piece.sawn_thickness) > TOLERANCE_MM

    @property
    def ring_angle(self) -> float:
        """Degrees between the rings and the wide face at the board's centre: 0 is flatsawn, 90 quartersawn.

        A square has no wide face and takes the better of its two. A board centred on the pith counts as 0.
        """
        x, y = abs(self.x_mm + self.dx_mm / 2), abs(self.y_mm + self.dy_mm / 2)
        if abs(self.dx_mm - self.dy_mm) <= TOLERANCE_MM:
            along, across = max(x, y), min(x, y)
        else:
            along, across = (y, x) if self.dy_mm > self.dx_mm else (x, y)
        if along <= TOLERANCE_MM:
            return 0.0
        if abs(along - across) <= TOLERANCE_MM:
            return QUARTERSAWN_DEGREES
        return math.degrees(math.atan2(along, across))


class Block(Struct, frozen=True):
    """What the first pass takes off: the wood from `low_mm` to `high_mm` along `axis`, and its boards.

    Only `quarter-alternating` has blocks along y.
    """

    kind: Literal["flitch", "cant"]
    axis: Axis
    low_mm: float
    high_mm: float
    boards: tuple[Board, ...]

    @property
    def size_mm(self) -> float:
        return self.high_mm - self.low_mm


class Pattern(Struct, frozen=True):
    """A set-up, and the boards that it gives in one log or quarter.

    `blocks` are those of the set-up that give a board, in the same order.
    """

    log: str
    method: Method
    blocks: tuple[Block, ...]
    optimal: bool
    recovered_m3: float
    yield_percent: float
    setup: Setup = field(default_factory=Setup)

    @property
    def boards(self) -> tuple[Board, ...]:
        return tuple([board for block in self.blocks for board in block.boards])

    @property
    def parts_per_log(self) -> int:
        return parts_per_log(self.method)

    @property
    def area_mm2(self) -> float:
        """The sawn area on the log's end. Boards that lie end to end count once."""
        places = {(board.x_mm, board.y_mm): board.dx_mm * board.dy_mm for board in self.boards}
        return sum(places.values())

    def counts(self) -> Counter[str]:
        """Boards of each piece."""
        return Counter(board.piece for board in self.boards)

    def quartersawn_percent(self, pieces: Mapping[str, Piece]) -> float:
        """The share of the recovered volume whose rings stand at 45° or more."""
        boards = (board for board in self.boards if board.ring_angle >= QUARTERSAWN_DEGREES)
        return 100 * sold_m3(boards, pieces) / self.recovered_m3 if self.recovered_m3 else 0.0

    def as_json(self) -> dict[str, Any]:
        """The form that the commands print."""
        return {
            "log": self.log,
            "recovered_m3": self.recovered_m3,
            "yield_percent": self.yield_percent,
            "area_mm2": self.area_mm2,
            "optimal": self.optimal,
            "boards": self.boards,
            "setup": self.setup.as_json(),
        }

    def proved(self, optimal: bool) -> Pattern:
        return structs.replace(self, optimal=optimal)


def sold_m3(boards: Iterable[Board], pieces: Mapping[str, Piece]) -> float:
    return math.fsum([board.sold_m3(pieces[board.piece]) for board in boards])


def make_pattern(
    pieces: Mapping[str, Piece], log: LogClass, method: Method, blocks: Iterable[Block], setup: Setup
) -> Pattern:
    """A pattern with its volume and yield worked out from its boards."""
    kept = tuple(blocks)
    recovered = sold_m3([board for block in kept for board in block.boards], pieces)
    yield_percent = 100 * recovered * parts_per_log(method) / log.volume_m3
    return Pattern(log.name, method, kept, False, recovered, yield_percent, setup)


def setup_around(blocks: Iterable[Block], slicing_kerf_mm: float) -> Setup:
    """The set-up whose cuts run along these blocks' faces, and between the rows of their cants' boards."""

    def slices(cant: Block) -> tuple[Slice, ...]:
        rows = split_boards(cant.boards, "y", slicing_kerf_mm)
        faces = ((row[0].y_mm, max(board.extent("y")[1] for board in row)) for row in rows)
        return tuple(Slice(low, round(high - low, 6)) for low, high in faces)

    return Setup(
        SetupBlock(
            block.low_mm, round(block.size_mm, 6), slices(block) if block.kind == "cant" else (), block.axis
        )
        for block in blocks
    )


def split_boards(boards: Iterable[Board], axis: Axis, kerf_mm: float) -> list[list[Board]]:
    """The groups that are left, in rising order, once every through cut that fits across `axis` is made."""
    groups: list[list[Board]] = []
    reach = -math.inf
    for board in sorted(boards, key=_LOW_SIDE[axis]):
        low, high = board.extent(axis)
        if low >= reach + kerf_mm - TOLERANCE_MM:
            groups.append([])
        groups[-1].append(board)
        reach = high if high > reach else reach
    return groups


def other_axis(axis: Axis) -> Axis:
    return "y" if axis == "x" else "x"
