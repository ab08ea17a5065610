"""A worth that no pattern passes, found with no search: the whole log as the most valuable board."""

from __future__ import annotations

import math

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.sawing.products.worth import Worth


def rough_ceiling(worth: Worth, log: LogClass) -> float:
    """Boards, each with half a kerf around it, do not overlap, and lie within a little of the wood."""
    saw, pieces = worth.job.saw, worth.job.enabled_pieces
    apart = saw.parts_per_log == 1 and all(piece.edges != "live" for piece in pieces)
    kerf = min(saw.kerf_mm, saw.rip_kerf, saw.cant_kerf) if apart else 0
    beyond = kerf / math.sqrt(2) + max((min(p.wane_thickness_mm, p.wane_width_mm) for p in pieces), default=0)
    stretch = math.sqrt(max(log.ovality, 1 / log.ovality))
    small, large = (log.wood_radius(along) + beyond * stretch for along in (0, log.length_mm))
    room = math.pi * (small**2 + large**2) / 2 * log.length_mm / saw.parts_per_log
    return (
        room * max((_most_for_its_room(worth, piece, log, kerf) for piece in pieces), default=0) * (1 + 1e-5)
    )


def _most_for_its_room(worth: Worth, piece: Piece, log: LogClass, kerf: float) -> float:
    """Worth and room each grow evenly with the width, so the best is at the least width or the greatest."""
    widest = 10 * log.diameter_mm if piece.edges == "live" else piece.max_width_mm or piece.width_mm
    allowance = min(piece.sawn_width - piece.width_mm, 0 if piece.edges == "live" else math.inf)
    shares = (
        worth.of(piece, width, length) / ((piece.sawn_thickness + kerf) * (width + allowance + kerf) * length)
        for width in (piece.width_mm, max(widest, piece.width_mm))
        for length in piece.lengths_mm or (log.length_mm,)
        if length <= log.length_mm + 1e-3
    )
    return max(0.0, max(shares, default=0.0))
