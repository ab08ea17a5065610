"""Checks that a pattern can be sawn as drawn. It shares no geometry with the solvers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import (
    QUARTERSAWN_DEGREES,
    TOLERANCE_MM,
    Axis,
    Block,
    Board,
    Pattern,
    make_pattern,
    other_axis,
    split_boards,
)
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw

# Between two of this many sections, a pith that sags 30 mm strays under 2 µm from a straight line.
_SECTIONS = 129
# A piece's name, and what is wrong with a board of it.
_Fault = tuple[str, str]


class UnsoundPattern(UserError):
    """A pattern that must not reach the saw."""


def require_sound(job: Job, log: LogClass, pattern: Pattern) -> None:
    for fault in faults(job, log, pattern):
        raise UnsoundPattern(
            tr(
                "The pattern for {log} cannot be sawn, so it is withheld. {fault}",
                log=quoted(log.name),
                fault=fault,
            )
        )


def faults(job: Job, log: LogClass, pattern: Pattern) -> list[str]:
    """What is wrong with the pattern, in words; nothing if it is sound."""
    pieces, boards = job.piece_by_name, pattern.boards
    if (pattern.log, pattern.method) != (log.name, job.saw.method):
        return [tr("It was made for another log class or method.")]
    if not all(board.piece in pieces and pieces[board.piece].enabled for board in boards):
        return [tr("It holds a piece that the job does not offer.")]
    measures = sum([b.x_mm + b.y_mm + b.dx_mm + b.dy_mm + b.start_mm + b.length_mm for b in boards])
    if not math.isfinite(measures + sum([block.size_mm for block in pattern.blocks])):
        return [tr("Its figures do not match its boards.")]
    found = [
        tr("A board of {piece} {fault}", piece=quoted(piece), fault=fault)
        for piece, fault in (*_size_faults(boards, pieces, log), *_place_faults(boards, pieces, log, job.saw))
    ]
    found += _first_pass_faults(pattern.blocks, job.saw)
    for block in pattern.blocks:
        found += _block_faults(block, job)
    if job.saw.mirrored and not _is_own_mirror(boards):
        found.append(tr("It is not its own mirror image."))
    true = make_pattern(pieces, log, pattern.method, pattern.blocks, pattern.setup)
    if (
        not abs(true.recovered_m3 - pattern.recovered_m3) + abs(true.yield_percent - pattern.yield_percent)
        < 1e-6
    ):
        found.append(tr("Its figures do not match its boards."))
    return list(dict.fromkeys(found))


def _size_faults(boards: Sequence[Board], pieces: Mapping[str, Piece], log: LogClass) -> Iterator[_Fault]:
    kinds = dict.fromkeys([(b.piece, b.dx_mm, b.dy_mm, b.start_mm, b.length_mm) for b in boards])
    for name, dx, dy, start, length in kinds:
        piece = pieces[name]
        thickness, width = (dy, dx) if abs(dx - piece.sawn_thickness) > TOLERANCE_MM else (dx, dy)
        if max(abs(thickness - piece.sawn_thickness), abs(width - piece.sawn_width)) > TOLERANCE_MM:
            yield name, tr("has the wrong size.")
        if min([abs(length - allowed) for allowed in piece.lengths_mm or (log.length_mm,)]) > TOLERANCE_MM:
            yield name, tr("has a length that is not allowed.")
        if start < -TOLERANCE_MM or start + length > log.length_mm + TOLERANCE_MM:
            yield name, tr("runs past the end of the log.")


def _place_faults(
    boards: Sequence[Board], pieces: Mapping[str, Piece], log: LogClass, saw: Saw
) -> Iterator[_Fault]:
    quartered = saw.parts_per_log > 1
    # A circle of this radius around the log's axis is wood from end to end.
    core = min(log.section()[:2]) - log.sweep_mm + TOLERANCE_MM
    for board in boards:
        piece = pieces[board.piece]
        far_x = abs(board.x_mm + board.dx_mm / 2) + board.dx_mm / 2
        far_y = abs(board.y_mm + board.dy_mm / 2) + board.dy_mm / 2
        if math.hypot(far_x, far_y) > core and not _lies_in_wood(board, piece, log, quartered):
            yield board.piece, tr("reaches outside the wood.")
        if piece.pith_clearance_mm and not clears_pith(board, piece, log, quartered):
            yield board.piece, tr("is too near the pith.")
        if saw.method == "quarter":
            if board.y_mm < far_x + saw.quartering_kerf / math.sqrt(2) - TOLERANCE_MM:
                yield board.piece, tr("crosses a face of the quarter.")
        elif quartered:
            if min(board.x_mm, board.y_mm) < saw.quartering_kerf / 2 - TOLERANCE_MM:
                yield board.piece, tr("crosses a face of the quarter.")
            if board.ring_angle < QUARTERSAWN_DEGREES:
                yield board.piece, tr("has rings at under 45° to its wide face.")


def _lies_in_wood(board: Board, piece: Piece, log: LogClass, quartered: bool) -> bool:
    left, right, bottom, top = board.x_mm, board.x_mm + board.dx_mm, board.y_mm, board.y_mm + board.dy_mm
    wane_x, wane_y = piece.wane_thickness_mm, piece.wane_width_mm
    if board.is_turned(piece):
        wane_x, wane_y = wane_y, wane_x
    points = [(x, y) for x in (left, right) for y in (bottom + wane_y, top - wane_y)]
    points += [(x, y) for x in (left + wane_x, right - wane_x) for y in (bottom, top)]
    if quartered:
        points += [turned_point for x, y in points for turned_point in ((-y, x), (-x, -y), (y, -x))]
    # A point is safe if the board's thinnest section holds it wherever the pith goes.
    radius_x, radius_y, _ = log.section(max(board.start_mm, 0))
    lowest, highest = _pith_range(board, log)
    reach = 1 + TOLERANCE_MM / min(radius_x, radius_y)
    points = [
        (x, y) for x, y in points if math.hypot(x / radius_x, max(y - lowest, highest - y) / radius_y) > reach
    ]
    if not points or not log.sweep_mm:
        return not points
    along = np.linspace(board.start_mm, board.start_mm + board.length_mm, _SECTIONS)
    radii_x, radii_y, pith = log.section(along)  # type: ignore[arg-type]
    xs, ys = np.array(points).T[:, :, None]
    beyond = (np.hypot(xs / radii_x, (ys - pith) / radii_y) - 1) * np.minimum(radii_x, radii_y)
    return bool(beyond.max() <= TOLERANCE_MM)


def _pith_range(board: Board, log: LogClass) -> tuple[float, float]:
    """The lowest and the highest that the pith lies, along the board."""
    if not log.sweep_mm:
        return 0, 0
    start, end = board.start_mm, board.start_mm + board.length_mm
    lowest = log.section(min(max(log.length_mm / 2, start), end)).pith_y
    return lowest, max(log.section(start).pith_y, log.section(end).pith_y)


def clears_pith(board: Board, piece: Piece, log: LogClass, quartered: bool) -> bool:
    if not piece.pith_clearance_mm:
        return True
    lowest, highest = _pith_range(board, log)
    (left, right), (bottom, top) = board.extent("x"), board.extent("y")
    for _ in range(4 if quartered else 1):
        away = math.hypot(max(left, -right, 0), max(bottom - highest, lowest - top, 0))
        if away < piece.pith_clearance_mm - TOLERANCE_MM:
            return False
        left, right, bottom, top = -top, -bottom, left, right
    return True


def _first_pass_faults(blocks: Sequence[Block], saw: Saw) -> Iterator[str]:
    """Each block must come off with one through cut that touches no board of the blocks after it."""
    faces: dict[Axis, float] = {"x": -math.inf, "y": -math.inf}
    for block in blocks:
        if not block.boards or (block.axis == "y" and saw.method != "quarter-alternating"):
            yield tr("It is not sawn by the job's method.")
            return
        if (
            block.low_mm < faces[block.axis] - TOLERANCE_MM
            or min([board.x_mm for board in block.boards]) < faces["x"] - TOLERANCE_MM
            or min([board.y_mm for board in block.boards]) < faces["y"] - TOLERANCE_MM
        ):
            yield tr("Boards overlap, or no through cut of a full kerf parts them.")
        faces[block.axis] = block.high_mm + saw.kerf_mm
    cants = [block for block in blocks if block.kind == "cant"]
    if len(cants) > {"cant": 1, "multi-cant": len(cants)}.get(saw.method, 0):
        yield tr("It is not sawn by the job's method.")
    if any(cant.size_mm > (saw.max_cant_mm or math.inf) + TOLERANCE_MM for cant in cants):
        yield tr("A cant is wider than the saw takes.")


def _block_faults(block: Block, job: Job) -> Iterator[str]:
    saw, across, along = job.saw, block.axis, other_axis(block.axis)
    least, most = block.low_mm - TOLERANCE_MM, block.high_mm + TOLERANCE_MM
    outside = turned = False
    thinnest, thickest = math.inf, 0.0
    for board in block.boards:
        (low, high), thickness = board.extent(across), job.piece_by_name[board.piece].sawn_thickness
        outside |= low < least or high > most
        turned |= abs(high - low - thickness) > TOLERANCE_MM
        thinnest = thickness if thickness < thinnest else thinnest
        thickest = thickness if thickness > thickest else thickest
    passes: tuple[Axis, ...] = (along, across, along) if saw.optimizer == "three-phase" else (along, across)
    if outside or not _can_be_freed(block.boards, passes, saw.rip_kerf):
        yield tr("Boards overlap, or no through cut of a full kerf parts them.")
    if block.kind == "flitch":
        reach = block.size_mm - TOLERANCE_MM
        too_thick = reach > thickest and all(reach > piece.sawn_thickness for piece in job.enabled_pieces)
        if turned or too_thick or (not saw.resaw and reach > thinnest):
            yield tr("It is not sawn by the job's method.")


def _can_be_freed(boards: Sequence[Board], passes: tuple[Axis, ...], kerf_mm: float) -> bool:
    """Whether through cuts across those axes in turn, and then cross-cuts, part all the boards."""
    if len(boards) <= 1:
        return True
    if passes:
        groups = split_boards(boards, passes[0], kerf_mm)
        return len(groups) == len(boards) or all(
            _can_be_freed(group, passes[1:], kerf_mm) for group in groups
        )
    return all(
        (first.piece, first.x_mm, first.y_mm, first.dx_mm)
        == (second.piece, second.x_mm, second.y_mm, second.dx_mm)
        and second.start_mm >= first.start_mm + first.length_mm + kerf_mm - TOLERANCE_MM
        for first, second in pairwise(sorted(boards, key=lambda board: board.start_mm))
    )


def _is_own_mirror(boards: Sequence[Board]) -> bool:
    lefts = sorted((board.piece, board.y_mm, board.dx_mm, board.x_mm) for board in boards)
    rights = sorted((board.piece, board.y_mm, board.dx_mm, -board.x_mm - board.dx_mm) for board in boards)
    return all(
        left[:3] == right[:3] and abs(left[3] - right[3]) <= TOLERANCE_MM
        for left, right in zip(lefts, rights, strict=True)
    )
