"""Tells when a piece is too big for every log, without a search."""

from __future__ import annotations

import math
from functools import lru_cache

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw

_PITH_DIRECTIONS = 32


def least_diameter(job: Job, piece: Piece) -> float | None:
    """None if the piece fits some class. Else the least diameter over bark at which a class would hold it,
    which is infinite if none is long enough. For a swept log it is an estimate."""
    least = math.inf
    for log in reversed(job.logs):
        needed = _diameter_for(piece, log, job.saw)
        if needed <= log.diameter_mm + TOLERANCE_MM / 10:
            return None
        least = min(least, needed)
    return least if job.logs else None


def _diameter_for(piece: Piece, log: LogClass, saw: Saw) -> float:
    length = min(piece.lengths_mm, default=log.length_mm)
    if length > log.length_mm:
        return math.inf
    share = length / log.length_mm
    if saw.parts_per_log > 1:
        # Quarters are cut on the log's axis, from which the pith strays least at the ends.
        bend = log.sweep_mm * (4 * share * (1 - share) if share < 0.5 else 1)
    else:
        bend = log.sweep_mm * share**2 / 2
    # Where the pith sags most, taper has given some of it back.
    bend = max(bend - log.taper_mm_per_m * length / 4000, 0)
    radius = _least_radius(piece, saw, log.ovality, bend)
    if saw.optimizer == "three-phase":
        return 2 * (
            _least_radius(piece, saw, 1, bend) * math.sqrt(max(log.ovality, 1 / log.ovality)) + log.bark_mm
        )
    return 2 * (radius + log.bark_mm) - log.taper_mm_per_m * (log.length_mm - length) / 1000


@lru_cache(maxsize=2048)
def _least_radius(piece: Piece, saw: Saw, ovality: float, bend: float) -> float:
    upright = (piece.sawn_thickness, piece.sawn_width, piece.wane_thickness_mm, piece.wane_width_mm)
    if saw.optimizer == "three-phase":
        upright = (math.ceil(piece.sawn_thickness), math.ceil(piece.sawn_width), 0, 0)
    stances = [upright]
    if saw.method.endswith("cant") and piece.sawn_width <= (saw.max_cant_mm or math.inf):
        stances.append((upright[1], upright[0], upright[3], upright[2]))
    stretch, radii = math.sqrt(ovality), []
    for dx, dy, wane_x, wane_y in stances:
        for x, y in _least_corners(dx, dy, piece.pith_clearance_mm, saw):
            points = [(x + dx - wane_x, y + dy), (x + dx, y + dy - wane_y)]
            if saw.parts_per_log > 1:
                points += [point[::-1] for point in points]
            radii.append(max(math.hypot(across * stretch, (up + bend) / stretch) for across, up in points))
    return min(radii)


def _least_corners(dx: float, dy: float, clearance: float, saw: Saw) -> list[tuple[float, float]]:
    """The places nearest the centre at which a board may have its least corner."""
    if saw.method == "quarter":
        return [(-dx / 2, max(dx / 2 + saw.quartering_kerf / math.sqrt(2), clearance))]
    if saw.method != "quarter-alternating":
        return [(-dx / 2, clearance), (clearance, -dy / 2)] if clearance else [(-dx / 2, -dy / 2)]
    inset = saw.quartering_kerf / 2
    angles = (math.pi / 2 * step / _PITH_DIRECTIONS for step in range(_PITH_DIRECTIONS + 1))
    corners = {
        (max(clearance * math.cos(angle), inset), max(clearance * math.sin(angle), inset)) for angle in angles
    }
    return [(x, y) for x, y in corners if (2 * (y - x) + dy - dx) * (dy - dx) >= -TOLERANCE_MM]
