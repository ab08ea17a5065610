"""A pattern's boards, counted by piece, width and length."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Board, Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.units import MM_PER_INCH
from sawdesk.sawing.overlap import face_widths


class Lot(NamedTuple):
    """Boards that sell alike. Live-edged ones have `faces_mm`, the narrow face first, and no sawn width."""

    piece: Piece
    sold_width_mm: float
    sawn_width_mm: float | None
    faces_mm: tuple[float, float] | None
    length_mm: float
    boards: int
    sold_m3: float


class WidthCount(NamedTuple):
    piece: Piece
    width_mm: float
    boards: int
    running_mm: float
    sold_m3: float


def varies_in_width(piece: Piece) -> bool:
    return piece.edges == "live" or piece.width_count > 1


def lot_of(job: Job, log: LogClass, board: Board, count: int = 1) -> Lot:
    piece = job.piece_by_name[board.piece]
    live = piece.edges == "live"
    sawn = None if live else board.dx_mm if board.is_turned(piece) else board.dy_mm
    faces = face_widths(log, board) if live else None
    return Lot(piece, board.sold_width_mm, sawn, faces, board.length_mm, count, count * board.sold_m3(piece))


def lots(job: Job, log: LogClass, pattern: Pattern) -> list[Lot]:
    """In the order of the piece table, then the narrowest and the longest first."""
    rows = {piece.name: row for row, piece in enumerate(job.pieces)}
    live = {piece.name for piece in job.pieces if piece.edges == "live"}
    alike: dict[tuple[int, float, float, float], list[Board]] = {}
    for board in pattern.boards:
        narrow_face = round(face_widths(log, board)[0], 3) if board.piece in live else 0
        key = (rows[board.piece], round(board.sold_width_mm, 3), narrow_face, -board.length_mm)
        alike.setdefault(key, []).append(board)
    return [lot_of(job, log, boards[0], len(boards)) for _, boards in sorted(alike.items())]


def width_tally(job: Job, sawn: Iterable[tuple[Pattern, int]]) -> list[WidthCount]:
    """The boards of each width of the pieces that vary in width, from patterns sawn that many times.

    No two live-edged boards need be alike, so they count under the whole inch or centimetre below.
    """
    rows = {piece.name: row for row, piece in enumerate(job.pieces) if varies_in_width(piece)}
    step = MM_PER_INCH if job.units.inches else 10
    alike: dict[tuple[int, float], list[tuple[Board, int]]] = {}
    for pattern, times in sawn:
        for board in (board for board in pattern.boards if board.piece in rows):
            width = board.sold_width_mm
            if job.piece_by_name[board.piece].edges == "live":
                width = (width + TOLERANCE_MM) // step * step
            alike.setdefault((rows[board.piece], round(width, 6)), []).append((board, times))
    return [
        WidthCount(
            job.pieces[row],
            width,
            sum(times for _, times in boards),
            sum(times * board.length_mm for board, times in boards),
            sum(times * board.sold_m3(job.pieces[row]) for board, times in boards),
        )
        for (row, width), boards in sorted(alike.items())
    ]
