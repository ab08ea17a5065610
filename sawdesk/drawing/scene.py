"""A pattern made ready to paint. What is slow to work out is done once, and may be done in a worker."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from msgspec import structs
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath

from sawdesk.drawing import outlines
from sawdesk.model.caching import lock_free_cached
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Axis, Board, Pattern
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import Cut, CutSequence, cut_sequence
from sawdesk.sawing.overlap import board_outline, waney_corners

# Past this many boards a pattern is prepared off the window's thread, and its kerfs are too fine to draw.
DENSE_BOARDS = 400
Span = tuple[float, float]


class Place(NamedTuple):
    """A rectangle on the log's end, with the boards that lie end to end behind it.

    It is short where it gives less length than the best place of the pattern. Each waney corner is a pair
    of signs, along x and y. A live-edged board has `live_edges`, and its `rect` is only the part that is wood
    from end to end.
    """

    rect: QRectF
    boards: list[Board]
    short: bool
    waney: list[tuple[int, int]]
    boxed: bool = False
    live_edges: QPainterPath | None = None

    @property
    def piece(self) -> str:
        return self.boards[0].piece

    @property
    def outline(self) -> QPainterPath:
        return (
            outlines.polygon_path(board_outline(self.boards[0]))
            if self.live_edges is None
            else self.live_edges
        )

    @property
    def middle_third(self) -> QRectF:
        """Where a boxed heart lies."""
        x, y = self.rect.width() / 3, self.rect.height() / 3
        return self.rect.adjusted(x, y, -x, -y)

    @property
    def label_room(self) -> QRectF:
        """A boxed heart stays in view, under its label."""
        return self.rect.adjusted(0, 2 * self.rect.height() / 3, 0, 0) if self.boxed else self.rect


@dataclass(frozen=True, eq=False)
class Scene:
    """With no pattern, it is the bare log."""

    job: Job
    log: LogClass
    pattern: Pattern | None = None

    @lock_free_cached
    def boards(self) -> tuple[Board, ...]:
        return () if self.pattern is None else self.pattern.boards

    @property
    def dense(self) -> bool:
        return len(self.boards) > DENSE_BOARDS

    def prepare(self, control: Control) -> None:
        """Work out now what painting would otherwise wait for. Raises `Cancelled` between the stages."""
        _ = self._edges, self.pieces, self.varies_along and self.seen_along
        control.check()
        if self.sequence is not None:
            control.check()
            _ = self.kerfs, self.cuts, self.sequence.cut_count, self.sequence.turn_count
        control.check()

    @lock_free_cached
    def pieces(self) -> frozenset[str]:
        return frozenset(board.piece for board in self.boards)

    @lock_free_cached
    def places(self) -> list[Place]:
        behind: dict[tuple[float, float], list[Board]] = defaultdict(list)
        waney: dict[tuple[float, float], set[tuple[int, int]]] = defaultdict(set)
        for board in self.boards:
            behind[board.x_mm, board.y_mm].append(board)
        for board, corner in waney_corners(self.job, self.log, self.boards):
            waney[board.x_mm, board.y_mm].add(corner)
        lengths = {corner: sum(board.length_mm for board in boards) for corner, boards in behind.items()}
        longest = max(lengths.values(), default=0)
        return [
            Place(
                QRectF(*corner, boards[0].dx_mm, boards[0].dy_mm),
                sorted(boards, key=lambda board: board.start_mm),
                lengths[corner] < longest - TOLERANCE_MM,
                sorted(waney.get(corner, ())),
                self.job.piece_by_name[boards[0].piece].heart == "boxed",
                outlines.live_edged_end(self.log, boards[0]) if self.is_live_edged(boards[0]) else None,
            )
            for corner, boards in behind.items()
        ]

    def is_live_edged(self, board: Board) -> bool:
        return self.job.piece_by_name[board.piece].edges == "live"

    @lock_free_cached
    def strips(self) -> dict[Axis, list[Span]]:
        """Along each axis, the flitches and cants of the set-up that meet the log, with or without boards.

        Along y these are the slices of a lone cant, if there is one.
        """
        setup = self.pattern.setup if self.pattern and self.boards else Setup()
        spans: dict[Axis, list[Span]] = {"x": [], "y": []}
        for block in setup:
            spans[block.axis].append((block.x_mm, block.high_mm))
        if len(setup.cants) == 1:
            spans["y"] = [(each.y_mm, each.y_mm + each.size_mm) for each in setup.cants[0].slices]
        bounds = self.bounds
        reach = {"x": (bounds.left(), bounds.right()), "y": (bounds.top(), bounds.bottom())}
        return {
            axis: [
                (low, high) for low, high in sorted(each) if low < reach[axis][1] and high > reach[axis][0]
            ]
            for axis, each in spans.items()
        }

    @lock_free_cached
    def _edges(self) -> NDArray[np.float64]:
        rects = (
            place.rect if place.live_edges is None else place.live_edges.boundingRect()
            for place in self.places
        )
        return np.array([rect.getCoords() for rect in rects]).reshape(-1, 4).T

    def places_in(self, area: QRectF) -> list[Place]:
        """Those that reach into an area, given in mm."""
        left, bottom, right, top = self._edges
        across = (left <= area.right()) & (right >= area.left())
        inside = across & (bottom <= area.bottom()) & (top >= area.top())
        return [self.places[index] for index in np.flatnonzero(inside).tolist()]

    def place_at(self, point: QPointF) -> Place | None:
        near = self.places_in(QRectF(point, point))
        return next(
            (place for place in near if place.live_edges is None or place.live_edges.contains(point)), None
        )

    @lock_free_cached
    def sequence(self) -> CutSequence | None:
        return cut_sequence(self.job, self.log, self.pattern) if self.pattern and self.boards else None

    @property
    def cuts(self) -> tuple[Cut, ...]:
        return () if self.sequence is None else self.sequence.cuts

    @lock_free_cached
    def kerfs(self) -> list[QPainterPath]:
        if self.dense:
            return []
        cuts = (cut for cut in self.cuts if cut.stage != "quarter")
        return [outlines.polygon_path(kerf) for cut in cuts for kerf in cut.kerfs]

    @lock_free_cached
    def quarter(self) -> QPainterPath | None:
        corners = outlines.quarter_corners(self.job.saw, outlines.reach_mm(self.log))
        return outlines.polygon_path(corners) if corners else None

    @lock_free_cached
    def bounds(self) -> QRectF:
        """The wood with its bark, in mm. As y points up, the rectangle's `top` is its lowest edge."""
        whole = outlines.silhouette(self.log, self.log.bark_mm)
        bounds = outlines.cut_to(whole, self.quarter).boundingRect()
        # A quartering kerf can be wider than a tiny log.
        return whole.boundingRect() if bounds.isEmpty() else bounds

    @lock_free_cached
    def has_short_boards(self) -> bool:
        return any(board.length_mm < self.log.length_mm - TOLERANCE_MM for board in self.boards)

    @property
    def varies_along(self) -> bool:
        """Whether a side view tells more than the end view."""
        return outlines.shows_behind(self.log) or self.has_short_boards

    @lock_free_cached
    def seen_along(self) -> dict[Axis, list[Board]]:
        """For a view along the log that shows each axis: one of each set of boards that look alike in it."""
        axes: tuple[Axis, ...] = ("x", "y")
        return {
            axis: list(
                {
                    (board.piece, board.start_mm, board.length_mm, board.extent(axis)): board
                    for board in self.boards
                }.values()
            )
            for axis in axes
        }


def sketch(job: Job, log: LogClass, pattern: Pattern | None) -> Scene:
    """A scene that is quick to paint small: in a dense pattern each row of like boards stands as one."""
    scene = Scene(job, log, pattern)
    if pattern is None or not scene.dense:
        return scene
    blocks = []
    for block in pattern.blocks:
        across = "y" if block.kind == "cant" else block.axis
        rows: dict[Span, list[Board]] = defaultdict(list)
        for board in block.boards:
            rows[board.extent(across)].append(board)
        blocks.append(structs.replace(block, boards=tuple(_spanning(row, log) for row in rows.values())))
    return Scene(job, log, structs.replace(pattern, blocks=tuple(blocks)))


def _spanning(boards: list[Board], log: LogClass) -> Board:
    left, right = min(board.x_mm for board in boards), max(board.x_mm + board.dx_mm for board in boards)
    bottom, top = min(board.y_mm for board in boards), max(board.y_mm + board.dy_mm for board in boards)
    return Board(boards[len(boards) // 2].piece, left, bottom, right - left, top - bottom, 0, log.length_mm)
