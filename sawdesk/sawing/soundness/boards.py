"""The rules for one board: its size, its length, and where it may lie in the log."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Board
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.sawing.soundness.geometry import UsableWood, middle_under_bark, pith_range

# A slab's sold width is measured, not sawn.
_SLAB_TOLERANCE_MM = 0.05


def board_faults(boards: Sequence[Board], pieces: Mapping[str, Piece], log: LogClass, saw: Saw) -> list[str]:
    wood, quartered = UsableWood(log, saw.bark_margin_mm), saw.parts_per_log > 1
    found: list[tuple[str, str]] = []
    sizes_seen = set()
    for board in boards:
        name = board.piece
        piece = pieces[name]
        size = name, board.dx_mm, board.dy_mm, board.sold_width_mm, board.start_mm, board.length_mm
        if size not in sizes_seen:
            sizes_seen.add(size)
            if fault := _section_fault(board, piece) or _length_fault(board, piece, log):
                found.append((name, fault))
        if not _lies_in_wood(board, piece, wood, quartered):
            found.append((name, tr("reaches outside the wood.")))
        if piece.pith_clearance_mm and not clears_pith(board, piece, log, quartered):
            found.append((name, tr("is too near the pith.")))
        if piece.heart == "boxed" and (quartered or not _boxes_heart(board, log)):
            found.append((name, tr("does not box the heart.")))
        if piece.grain != "any" and not _has_grain(board, piece.grain):
            found.append((name, tr("has the wrong grain.")))
        if piece.edges == "live" and not _is_sold_at_mean_face(board, log):
            found.append((name, tr("is not sold at the mean of its two faces.")))
        if quartered:
            found += [(name, fault) for fault in _quarter_faults(board, saw)]
    return [tr("A board of {piece} {fault}", piece=quoted(name), fault=fault) for name, fault in found]


def _section_fault(board: Board, piece: Piece) -> str | None:
    thickness, width = board.dx_mm, board.dy_mm
    if piece.edges == "live":
        fits = abs(thickness - piece.sawn_thickness) <= TOLERANCE_MM >= piece.sawn_width - width
        return None if fits else tr("has the wrong size.")
    if abs(thickness - piece.sawn_thickness) > TOLERANCE_MM:
        thickness, width = width, thickness
    extra = board.sold_width_mm - piece.width_mm
    if (
        abs(thickness - piece.sawn_thickness) > TOLERANCE_MM
        or abs(width - piece.sawn_width - extra) > TOLERANCE_MM
    ):
        return tr("has the wrong size.")
    if extra and (
        not -TOLERANCE_MM <= extra <= (piece.max_width_mm or piece.width_mm) - piece.width_mm + TOLERANCE_MM
        or abs(math.remainder(extra, piece.width_step_mm)) > TOLERANCE_MM
    ):
        return tr("has a width that is not sold.")
    return None


def _length_fault(board: Board, piece: Piece, log: LogClass) -> str | None:
    length = board.length_mm
    allowed = piece.lengths_mm or (log.length_mm,)
    if (length not in allowed and all(abs(length - each) > TOLERANCE_MM for each in allowed)) or (
        piece.edges == "live" and abs(length - log.length_mm) > TOLERANCE_MM
    ):
        return tr("has a length that is not allowed.")
    if board.start_mm < -TOLERANCE_MM or board.start_mm + length > log.length_mm + TOLERANCE_MM:
        return tr("runs past the end of the log.")
    return None


def _lies_in_wood(board: Board, piece: Piece, wood: UsableWood, quartered: bool) -> bool:
    """Wane leaves an octagon, whose corners are those of two rectangles: a wide one and a tall one."""
    left, bottom = board.x_mm, board.y_mm
    right, top = left + board.dx_mm, bottom + board.dy_mm
    start, length = board.start_mm, board.length_mm
    if not quartered and wood.holds(right if right > -left else left, bottom, top, start, length):
        return True
    wane_x, wane_y = (piece.wane_thickness_mm, piece.wane_width_mm) if piece.edges == "square" else (0, 0)
    if abs(board.dx_mm - piece.sawn_thickness) > TOLERANCE_MM:
        wane_x, wane_y = wane_y, wane_x
    for far_x, low_y, high_y in {
        (max(right, -left), bottom + wane_y, top - wane_y),
        (max(right, -left) - wane_x, bottom, top),
    }:
        if quartered:
            far_y = max(high_y, -low_y)
            if not wood.holds(far_y, -far_x, far_x, start, length):
                return False
            low_y, high_y = -far_y, far_y
        if not wood.holds(far_x, low_y, high_y, start, length):
            return False
    return True


def clears_pith(board: Board, piece: Piece, log: LogClass, quartered: bool) -> bool:
    if not piece.pith_clearance_mm:
        return True
    lowest, highest = pith_range(log, board.start_mm, board.start_mm + board.length_mm)
    left, bottom = board.x_mm, board.y_mm
    right, top = left + board.dx_mm, bottom + board.dy_mm
    for _ in range(4 if quartered else 1):
        away = math.hypot(max(left, -right, 0), max(bottom - highest, lowest - top, 0))
        if away < piece.pith_clearance_mm - TOLERANCE_MM:
            return False
        left, right, bottom, top = -top, -bottom, left, right
    return True


def _boxes_heart(board: Board, log: LogClass) -> bool:
    lowest, highest = pith_range(log, board.start_mm, board.start_mm + board.length_mm)
    centre_x, centre_y = board.x_mm + board.dx_mm / 2, board.y_mm + board.dy_mm / 2
    return (
        abs(centre_x) <= board.dx_mm / 6 + TOLERANCE_MM
        and max(centre_y - lowest, highest - centre_y) <= board.dy_mm / 6 + TOLERANCE_MM
    )


def _has_grain(board: Board, grain: str) -> bool:
    """Rings stand at over 45° where the board's centre is further out along its wide face than across it."""
    if abs(board.dx_mm - board.dy_mm) <= TOLERANCE_MM:
        return True
    along, across = abs(board.x_mm + board.dx_mm / 2), abs(board.y_mm + board.dy_mm / 2)
    if board.dy_mm > board.dx_mm:
        along, across = across, along
    if grain == "flat":
        return along <= across + TOLERANCE_MM
    return along >= across - TOLERANCE_MM and max(along, across) > TOLERANCE_MM


def _is_sold_at_mean_face(board: Board, log: LogClass) -> bool:
    middle = middle_under_bark(log)
    mean_face = middle.y_at(board.x_mm) + middle.y_at(board.x_mm + board.dx_mm)
    return abs(board.sold_width_mm - mean_face) <= _SLAB_TOLERANCE_MM


def _quarter_faults(board: Board, saw: Saw) -> Iterator[str]:
    if saw.method == "quarter":
        far_x = max(-board.x_mm, board.x_mm + board.dx_mm)
        if board.y_mm < far_x + saw.quartering_kerf / math.sqrt(2) - TOLERANCE_MM:
            yield tr("crosses a face of the quarter.")
        return
    if min(board.x_mm, board.y_mm) < saw.quartering_kerf / 2 - TOLERANCE_MM:
        yield tr("crosses a face of the quarter.")
    if not _has_grain(board, "quarter"):
        yield tr("has rings at under 45° to its wide face.")
