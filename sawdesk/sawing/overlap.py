"""How much of a shape on the end view is wood, along a tapered, oval and bent log."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board

Floats = NDArray[np.float64]
Polygon = Sequence[tuple[float, float]]
_CORNER_SIGNS = ((-1, -1), (1, -1), (1, 1), (-1, 1))
_SECTIONS = 12
# Less wane than this cannot be seen on a board.
_LEAST_WANE_MM = 0.05


def board_outline(board: Board) -> Polygon:
    (left, right), (bottom, top) = board.extent("x"), board.extent("y")
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def live_edged_outline(log: LogClass, board: Board) -> Polygon:
    """A live-edged board is all the wood between its faces, so this reaches beyond the log."""
    (left, right), far = board.extent("x"), 2 * (log.section(log.length_mm).radius_y + log.sweep_mm)
    return ((left, -far), (right, -far), (right, far), (left, far))


def chord_mm(log: LogClass, x_mm: float, along_mm: float) -> float:
    """How wide a first-pass face at `x_mm` is under bark, that far from the small end."""
    radius_x, radius_y, _ = log.section(along_mm)
    return 2 * radius_y * math.sqrt(max(0, 1 - (x_mm / radius_x) ** 2))


def face_widths(log: LogClass, board: Board) -> tuple[float, float]:
    """The narrow and the wide face of a live-edged board, where it is measured for sale: at mid-length."""
    narrow, wide = sorted(chord_mm(log, x, log.length_mm / 2) for x in board.extent("x"))
    return narrow, wide


def sawn_m3(job: Job, log: LogClass, board: Board) -> float:
    """The board as it leaves the saw: with its wane filled in, or with its live edges as they are."""
    if job.piece_by_name[board.piece].edges == "live":
        return wood_m3(log, [live_edged_outline(log, board)])
    return board.dx_mm * board.dy_mm * board.length_mm / 1e9


def end_area_mm2(job: Job, log: LogClass, boards: Sequence[Board]) -> float:
    """The sawn area on the log's end. Boards end to end count once, and live-edged ones at their mean."""
    places = {(board.x_mm, board.y_mm): board for board in boards}
    return sum(1e9 * sawn_m3(job, log, board) / board.length_mm for board in places.values())


def wood_m3(
    log: LogClass,
    polygons: Sequence[Polygon],
    spans: Sequence[tuple[float, float]] | None = None,
    parts: int = 1,
) -> float:
    """The wood inside prisms on those polygons, each over its span of the log's length, or over all of it.

    With `parts` 4, it is summed over the four quarters. Areas are exact, and Gauss's rule adds them along
    the log.
    """
    corner_counts = [len(polygon) for polygon in polygons]
    if not sum(corner_counts):
        return 0.0
    owner = np.repeat(np.arange(len(polygons)), corner_counts)
    tails = np.array([complex(*corner) for polygon in polygons for corner in polygon])
    heads = np.array([complex(*corner) for polygon in polygons for corner in (*polygon[1:], *polygon[:1])])
    starts, ends = np.array(spans or [(0, log.length_mm)] * len(polygons), dtype=float).T
    sections = _SECTIONS if log.taper_mm_per_m or log.sweep_mm else 1
    turns = _unlike_turns(log, parts)
    total = 0.0
    for node, weight in zip(*np.polynomial.legendre.leggauss(sections), strict=True):
        radius_x, radius_y, pith_y = _sections(log, (starts + (ends - starts) * (node + 1) / 2)[owner])
        for turn in turns:
            tail, head = (
                _onto_disc(corners * turn, radius_x, radius_y, pith_y) for corners in (tails, heads)
            )
            areas = np.bincount(owner, _disc_areas(tail, head) * radius_x * radius_y, len(polygons))
            total += weight / 2 * float(np.abs(areas) @ (ends - starts))
    return total * parts / len(turns) / 1e9


def waney_corners(
    job: Job, log: LogClass, boards: Sequence[Board]
) -> Iterator[tuple[Board, tuple[int, int]]]:
    """Each corner, as signs along x and y, that lacks wood somewhere along its board, in any quarter."""
    square_edged = (piece for piece in job.pieces if piece.edges == "square")
    allowed = {piece.name for piece in square_edged if piece.wane_thickness_mm or piece.wane_width_mm}
    boards = [board for board in boards if board.piece in allowed]
    if not boards:
        return
    corners = np.array([[complex(*corner) for corner in board_outline(board)] for board in boards])
    starts, lengths = np.array([(board.start_mm, board.length_mm) for board in boards]).T[:, :, None]
    lacking = np.zeros(corners.shape, dtype=bool)
    for share in np.linspace(0, 1, _SECTIONS + 1 if log.sweep_mm else 1):
        radius_x, radius_y, pith_y = _sections(log, starts + lengths * share)
        for turn in _unlike_turns(log, job.saw.parts_per_log):
            distance = np.abs(_onto_disc(corners * turn, radius_x, radius_y, pith_y))
            lacking |= (distance - 1) * radius_x > _LEAST_WANE_MM
    for index, corner in np.argwhere(lacking).tolist():
        yield boards[index], _CORNER_SIGNS[corner]


def runs_through(job: Job, log: LogClass, board: Board) -> bool:
    """Whether the board's place is wood from end to end of the log, but for the wane that it may have."""
    piece = job.piece_by_name[board.piece]
    legs = (piece.wane_thickness_mm, piece.wane_width_mm)
    leg_x, leg_y = legs[::-1] if board.is_turned(piece) else legs
    points = np.array(
        [
            complex(*corner) - inward
            for corner, (sign_x, sign_y) in zip(board_outline(board), _CORNER_SIGNS, strict=True)
            for inward in (sign_x * leg_x, 1j * sign_y * leg_y)
        ]
    )
    radius_x, radius_y, pith_y = _sections(log, np.linspace(0, log.length_mm, _SECTIONS + 1)[:, None])
    margin = job.saw.bark_margin_mm - _LEAST_WANE_MM
    return all(
        np.abs(_onto_disc(points * turn, radius_x - margin, radius_y - margin, pith_y)).max() <= 1
        for turn in _unlike_turns(log, job.saw.parts_per_log)
    )


def _unlike_turns(log: LogClass, parts: int) -> tuple[complex, ...]:
    """The turns that carry the drawn quarter onto each quarter, unless all four are alike."""
    return (1, 1j, -1, -1j) if parts > 1 and (log.ovality != 1 or log.sweep_mm) else (1,)


def _sections(log: LogClass, along_mm: Floats) -> tuple[Floats, Floats, Floats]:
    """`LogClass.section` at many places at once."""
    radius, stretch = log.wood_radius() + log.taper_mm_per_m * along_mm / 2000, math.sqrt(log.ovality)
    share = along_mm / log.length_mm
    return radius / stretch, radius * stretch, -4 * log.sweep_mm * share * (1 - share)


def _onto_disc(
    points: NDArray[np.complex128], radius_x: Floats, radius_y: Floats, pith_y: Floats
) -> NDArray[np.complex128]:
    """The points, in the plane in which their section is the unit disc."""
    return np.asarray(points.real / radius_x + 1j * (points.imag - pith_y) / radius_y)


def _disc_areas(tail: NDArray[np.complex128], head: NDArray[np.complex128]) -> Floats:
    """The signed area that the unit disc shares with each triangle (centre, tail, head).

    That is a triangle where the edge runs inside the disc, and a sector on either side of it.
    """
    run = head - tail
    run_squared = np.maximum(np.abs(run) ** 2, 1e-30)
    nearest = -(tail.conj() * run).real / run_squared
    half_chord = np.sqrt(np.maximum(1 - np.abs(tail + nearest * run) ** 2, 0) / run_squared)
    enters, leaves = (tail + np.clip(nearest + side * half_chord, 0, 1) * run for side in (-1, 1))

    def sector(first: NDArray[np.complex128], second: NDArray[np.complex128]) -> Floats:
        # A corner on the pith has no direction, and its sector no area.
        between = first.conj() * second
        return np.where(np.abs(between) > 0.5, np.angle(between), 0.0)

    return np.asarray((sector(tail, enters) + (enters.conj() * leaves).imag + sector(leaves, head)) / 2)
