"""Tells, without a search, when a piece cannot come from a log. A piece that passes may still not be cut."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw

_PITH_DIRECTIONS = 32
Corner = tuple[float, float]


class _Reach(NamedTuple):
    """Where the main saw can put a board in one log.

    A flitch starts at `flitch_x` or beyond. A board in a cant starts at `cant_x` or beyond, or else lies in
    a cant that spans the centre: anywhere in one up to `widest_cant`, and from `slice_y` up in a wider one.
    """

    flitch_x: float = -math.inf
    cant_x: float = -math.inf
    widest_cant: float = math.inf
    slice_y: float = math.inf


def least_diameter(job: Job, piece: Piece) -> float | None:
    """None if the piece fits some class. Else the least diameter over bark at which a class would hold it,
    which is infinite if no diameter helps. For a swept log it is an estimate."""
    least = math.inf
    for log in reversed(job.logs):
        needed = _diameter_for(piece, log, job.saw, _Reach())
        if needed <= log.diameter_mm + TOLERANCE_MM / 10:
            return None
        least = min(least, needed)
    return least if job.logs else None


def may_be_cut(piece: Piece, log: LogClass, saw: Saw, thickest_mm: float) -> bool:
    """False only if it fits nowhere that the saw reaches. `thickest_mm` is the job's thickest sawn piece."""
    if saw.parts_per_log > 1 and is_too_big(log, saw):
        return False
    reach = _Reach() if saw.parts_per_log > 1 else _reach(log, saw, thickest_mm)
    return _diameter_for(piece, log, saw, reach) <= log.diameter_mm + TOLERANCE_MM / 10


def middle_cut_mm(log: LogClass, saw: Saw) -> float:
    """The width of the main saw's cut through the centre, over bark, at the butt."""
    across, up = _butt_radii(log)
    return 2 * math.sqrt(2) / math.hypot(1 / across, 1 / up) if saw.method == "quarter" else 2 * up


def is_too_big(log: LogClass, saw: Saw) -> bool:
    return saw.max_cut_mm is not None and middle_cut_mm(log, saw) > saw.max_cut_mm + TOLERANCE_MM


def is_long_enough(log: LogClass, piece: Piece) -> bool:
    """A live-edged board has the log's own length."""
    if piece.edges == "live" and piece.lengths_mm:
        return any(abs(length - log.length_mm) <= TOLERANCE_MM for length in piece.lengths_mm)
    return min(piece.lengths_mm, default=0) <= log.length_mm


def _butt_radii(log: LogClass) -> tuple[float, float]:
    radius, stretch = log.wood_radius(log.length_mm) + log.bark_mm, math.sqrt(log.ovality)
    return radius / stretch, radius * stretch


def _reach(log: LogClass, saw: Saw, thickest_mm: float) -> _Reach:
    across, up = _butt_radii(log)
    reach, thickest = _Reach(), thickest_mm + (saw.setting_step_mm or 0) + TOLERANCE_MM
    if saw.max_cut_mm is not None and is_too_big(log, saw):
        half_cut = (saw.max_cut_mm + TOLERANCE_MM) / 2
        nearest = across * math.sqrt(1 - (half_cut / up) ** 2)
        reach = _Reach(nearest if thickest < 2 * nearest else -math.inf, nearest)
        if saw.slices_on_main and half_cut < across:
            slice_y = up * math.sqrt(1 - (half_cut / across) ** 2) - log.sweep_mm
            # A slice may be as thick as a piece is wide, and then span all that is too wide to cut.
            if saw.method == "cant" and thickest < 2 * slice_y:
                reach = reach._replace(widest_cant=2 * half_cut, slice_y=slice_y)
        if (saw.max_cant_mm or math.inf) + TOLERANCE_MM < 2 * nearest:
            reach = reach._replace(widest_cant=0, slice_y=math.inf)
        elif reach.widest_cant < 2 * nearest:
            reach = reach._replace(widest_cant=0)
    if saw.method == "live" and saw.lowest_setting > thickest:
        # No flitch clears the dogs, so the log lies on its bark to the end.
        reach = reach._replace(flitch_x=max(reach.flitch_x, saw.min_last_mm + saw.kerf_mm - across))
    return reach


def _diameter_for(piece: Piece, log: LogClass, saw: Saw, reach: _Reach) -> float:
    if not is_long_enough(log, piece):
        return math.inf
    if piece.edges == "live" and piece.grain == "quarter" and not log.sweep_mm:
        # Its middle is level with the pith, where the rings lie flat.
        return math.inf
    length = log.length_mm if piece.edges == "live" else min(piece.lengths_mm, default=log.length_mm)
    share = length / log.length_mm
    if saw.parts_per_log > 1:
        # Quarters are cut on the log's axis, from which the pith strays least at the ends.
        bend = log.sweep_mm * (4 * share * (1 - share) if share < 0.5 else 1)
    else:
        bend = log.sweep_mm * share**2 / 2
    # Where the pith sags most, taper has given some of it back.
    bend = max(bend - log.taper_mm_per_m * length / 4000, 0)
    least_depth = 3 * log.sweep_mm * share**2 if piece.heart == "boxed" else 0
    outside = log.bark_mm + saw.bark_margin_mm
    if saw.optimizer == "three-phase":
        radius = _least_radius(piece, saw, 1, bend, least_depth, reach)
        return 2 * (radius * math.sqrt(max(log.ovality, 1 / log.ovality)) + outside)
    radius = _least_radius(piece, saw, log.ovality, bend, least_depth, reach)
    return 2 * (radius + outside) - log.taper_mm_per_m * (log.length_mm - length) / 1000


@lru_cache(maxsize=2048)
def _least_radius(
    piece: Piece, saw: Saw, ovality: float, bend: float, least_depth: float, reach: _Reach
) -> float:
    """`least_depth` is the size along y whose middle third holds the pith from end to end."""
    if saw.parts_per_log > 1 and (piece.edges == "live" or piece.heart == "boxed"):
        return math.inf
    wane = (0.0, 0.0) if piece.edges == "live" else (piece.wane_thickness_mm, piece.wane_width_mm)
    upright = (piece.sawn_thickness, piece.sawn_width, *wane)
    if saw.optimizer == "three-phase":
        upright = (math.ceil(piece.sawn_thickness), math.ceil(piece.sawn_width), 0, 0)
    turned = (upright[1], upright[0], upright[3], upright[2])
    stances = [(upright, reach.flitch_x, -math.inf)]
    if saw.method.endswith("cant") and piece.edges == "square":
        for stance in (turned, upright) if saw.method == "multi-cant" else (turned,):
            stances += [(stance, *start) for start in _starts_in_a_cant(stance[0], saw, reach)]
    stretch, least = math.sqrt(ovality), math.inf
    for (dx, dy, wane_x, wane_y), from_x, from_y in stances:
        for x, y in _least_corners(dx, dy, piece.pith_clearance_mm, saw):
            x, y = _moved_for_grain((max(x, from_x), max(y, from_y)), dx, dy, piece, saw)
            off_pith = x > -dx / 3 + TOLERANCE_MM or y > -dy / 3 + TOLERANCE_MM
            deep_enough = max(dy, piece.max_width_mm or 0) >= least_depth or piece.edges == "live"
            if piece.heart == "boxed" and (off_pith or not deep_enough):
                continue
            points = [(x + dx - wane_x, y + dy), (x + dx, y + dy - wane_y)]
            if saw.parts_per_log > 1:
                points += [point[::-1] for point in points]
            radii = (math.hypot(across * stretch, (up + bend) / stretch) for across, up in points)
            least = min(least, max(radii))
    return least


def _starts_in_a_cant(dx: float, saw: Saw, reach: _Reach) -> Iterator[Corner]:
    if dx > (saw.max_cant_mm or math.inf):
        return
    if dx <= reach.widest_cant:
        yield -math.inf, -math.inf
        return
    yield -math.inf, reach.slice_y
    if saw.method == "multi-cant":
        yield reach.cant_x, -math.inf


def _moved_for_grain(corner: Corner, dx: float, dy: float, piece: Piece, saw: Saw) -> Corner:
    """The corner moved out, if need be, until the rings meet the wide face at 45°."""
    x, y = corner
    may_be_square = piece.sawn_width <= piece.sawn_thickness + TOLERANCE_MM and piece.width_count > 1
    if piece.grain == "any" or abs(dx - dy) <= TOLERANCE_MM or may_be_square or math.inf in corner:
        return corner
    if (piece.grain == "quarter") == (dy > dx):
        return x, max(y, x + (dx - dy) / 2)
    # A wedge holds no board whose centre is on the diagonal.
    return math.inf if saw.method == "quarter" else max(x, y + (dy - dx) / 2), y


def _least_corners(dx: float, dy: float, clearance: float, saw: Saw) -> list[Corner]:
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
