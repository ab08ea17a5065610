"""A round, straight log that holds every pattern of a shaped one.

The solvers prove their patterns best in such a log, so what it yields is a ceiling for the real class.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from sawdesk.model import limits
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece


def plain_piece(piece: Piece) -> Piece:
    """The piece as it is sawn from an enclosing log: square-edged, and free to hold the pith."""
    return replace(piece, wane_thickness_mm=0, wane_width_mm=0, pith_clearance_mm=0)


def enclosing_log(log: LogClass, pieces: Sequence[Piece], *, quartered: bool) -> LogClass | None:
    """Every board of these pieces lies within it, corners and all. None if it is past the size limit."""
    shortest = min(min(piece.lengths_mm, default=log.length_mm) for piece in pieces)
    # A board lies within the section where it starts.
    latest_start = max(log.length_mm - shortest, 0)
    across, down, _ = log.section(latest_start)
    if quartered:
        # It fits the section turned every way, so it is furthest out where two such ellipses cross.
        radius = math.sqrt(2) * across * down / math.hypot(across, down)
    else:
        # The pattern may be moved to the middle of the pith's sag.
        sag = -log.section(min(latest_start, log.length_mm / 2)).pith_y
        radius = max(across, down) + sag / 2
    diameter = 2 * (radius + max(map(_corner_overhang, pieces)))
    if not limits.DIAMETER.least <= diameter <= limits.DIAMETER.most:
        return None
    return LogClass(log.name, diameter, log.length_mm)


def _corner_overhang(piece: Piece) -> float:
    """How far a corner may lie outside the wood: the height of its triangle of wane."""
    legs = piece.wane_thickness_mm, piece.wane_width_mm
    return math.prod(legs) / math.hypot(*legs) if all(legs) else 0.0
