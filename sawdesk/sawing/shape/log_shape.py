"""The wood of some logs, as the ellipses that a board must lie inside for each stretch of their length."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Axis
from sawdesk.sawing.kernels.records import ELLIPSE, FAR, LOG, NM_PER_MM, SPAN, Array, Wood, to_nm

# The wood is taken as this much larger, so that an exact fit survives rounding.
ROUNDING_NM = 40
# A swept log is taken as straight from each of this many stations to the next.
_STATIONS = 16


class Stretches(NamedTuple):
    """Parts of a log's length. Each is for boards that take up `extents`, or for 0 the whole log.

    Of the spare length, a share from `early` to `late` is left at the small end. The stretch is what the
    first `covered` of the boards have in common over that range. With no range they are sure to fit.
    """

    extents: Array
    covered: Array
    early: Array
    late: Array
    # The length at which boards that are as long as their log were valued.
    valued_mm: float


class LogShape:
    """One log or many, on a saw that keeps a margin from the bark, and may quarter them."""

    def __init__(self, logs: Sequence[LogClass], saw: Saw) -> None:
        self.logs, self._saw = logs, saw
        self.is_swept = any(log.sweep_mm for log in logs)
        self.is_tapered = any(log.taper_mm_per_m for log in logs)
        self.is_round = not self.is_swept and all(log.ovality == 1 for log in logs)
        self.sweep = to_nm(max(log.sweep_mm for log in logs))
        self.widest = to_nm(max(map(widest_mm, logs)))

    @property
    def small_end_radius(self) -> float:
        """A little less than the wood that strips are edged in, so that what is planned in it always fits."""
        radius = min(log.wood_radius() for log in self.logs) - self._saw.bark_margin_mm
        return radius * NM_PER_MM + ROUNDING_NM / 2

    def too_wide_within(self) -> int:
        """How near the middle a first-pass cut is wider than the saw allows, in any of the logs."""
        most, near = self._saw.max_cut_mm, 0.0
        for across, along in map(_butt_radii, self.logs):
            if most is not None and 2 * along > most:
                near = max(near, across * math.sqrt(1 - (most / 2 / along) ** 2))
        return 2 * math.ceil(near * NM_PER_MM / 2)

    def can_be_quartered(self) -> bool:
        """Whether the saw can make the cut that halves each log."""
        at_45 = self._saw.method == "quarter"
        radii = (
            math.sqrt(2) * a * b / math.hypot(a, b) if at_45 else b for a, b in map(_butt_radii, self.logs)
        )
        return to_nm(2 * max(radii)) <= to_nm(self._saw.max_cut_mm or FAR)

    def underside(self, across: Axis, away: int = 0) -> int:
        """How far below the middle the shallowest log rests on its bark, `away` or further to one side."""
        depths = []
        for radii in map(_butt_radii, self.logs):
            down, side = radii if across == "x" else radii[::-1]
            depths.append(down * math.sqrt(max(1 - (away / NM_PER_MM / side) ** 2, 0)))
        return to_nm(min(depths))

    def wood(self, stretches: Stretches, across: Axis) -> Wood:
        """The wood of each stretch, for strips whose thickness lies along `across`."""
        margin, quartered = self._saw.bark_margin_mm, self._saw.parts_per_log > 1
        facts = [
            (log.length_mm, log.wood_radius(), log.taper_mm_per_m / 2000, log.ovality**0.5, log.sweep_mm)
            for log in self.logs
        ]
        length, radius, growth, stretch, sweep = np.array(facts).T[:, :, None]
        whole = stretches.extents == 0
        spare = np.where(whole, 0, length - stretches.extents)
        start = spare * stretches.late
        stop = np.where(whole, length, spare * stretches.early + stretches.covered)
        spans = np.zeros(start.shape, SPAN)
        spans["fits"] = spare > -1e-6
        along, pith, per_span = start, 0 * start, 1
        if self.is_swept:
            sure = bool((stretches.early == stretches.late).all())
            shares, sags = _swept_sections(start / length, stop / length, sure, spans)
            along, pith, per_span = shares * length, sags * sweep, 3
            _box_the_pith(
                start / length, stop / length, sweep * NM_PER_MM, "" if quartered else across, spans
            )
        wood = np.maximum(radius - margin + growth * along, 1e-6) * NM_PER_MM
        y, narrow, tall = pith * NM_PER_MM, wood / stretch + ROUNDING_NM, wood * stretch + ROUNDING_NM
        upright, lying = (0 * y, y, narrow, tall), (y, 0 * y, tall, narrow)
        turns = [upright if across == "x" else lying]
        if quartered and not self.is_round:
            turns = [upright, lying] + [(0 * y, -y, narrow, tall), (-y, 0 * y, tall, narrow)] * self.is_swept
        ellipses = np.empty((*y.shape, len(turns), 4))
        for turn, columns in enumerate(turns):
            for column, values in enumerate(columns):
                ellipses[:, :, turn, column] = values
        if len(turns) > 1:
            spans["stations_from"] *= len(turns)
            spans["stations_to"] *= len(turns)
        logs = np.array([self._record(log, stretches, across) for log in self.logs], LOG)
        end = 0 if self._saw.method == "quarter-alternating" else FAR
        inset = face_inset(self._saw) if self._saw.method == "quarter" else -1
        return Wood(
            logs, spans, ellipses.reshape(len(logs), -1).view(ELLIPSE), per_span * len(turns), inset, end
        )

    def _record(self, log: LogClass, stretches: Stretches, across: Axis) -> tuple[float, int, float, float]:
        x, y, _ = log.section(log.length_mm / 2)
        centre = to_nm(-log.sweep_mm / 2) if across == "y" else 0
        return log.length_mm / stretches.valued_mm, centre, x * NM_PER_MM, y * NM_PER_MM


def _sag(shares: Array) -> Array:
    return np.asarray(-4 * shares * (1 - shares))


def _swept_sections(starts: Array, ends: Array, sure: bool, spans: Array) -> tuple[Array, Array]:
    """Where along each log the sections lie, and their sag: three for each span, then the stations.

    What fits both ends of a straight stretch fits all of it, and the true pith sags a little below the
    straight line. Past the middle the pith rises and the wood grows, so no station is needed there.
    """
    half, first_station = _STATIONS // 2, 3 * starts.shape[1] - 1
    stations = np.broadcast_to(np.arange(1, half + 1) / _STATIONS, (len(starts), half))
    shares = np.hstack([np.stack([starts, starts, ends], axis=2).reshape(len(starts), -1), stations])
    sags = _sag(shares)
    if sure:
        between = shares * _STATIONS % 1
        below = np.concatenate([np.tile([1, 0, 0], starts.shape[1]), np.ones(half)])
        sags = sags + (4 * between * (1 - between) - below) / _STATIONS**2
    last = (np.ceil if sure else np.floor)(ends * _STATIONS)
    spans["stations_from"] = first_station + np.clip(np.floor(starts * _STATIONS), 0, half) + 1
    spans["stations_to"] = first_station + np.clip(last, 0, half) + 1
    return shares, sags


def _box_the_pith(starts: Array, ends: Array, sweep: Array, across: str, spans: Array) -> None:
    """With no axis `across`, the box holds the pith of all four quarters."""
    lowest = sweep * _sag(np.minimum(np.maximum(0.5, starts), ends))
    highest = sweep * np.maximum(_sag(starts), _sag(ends))
    if across:
        way = "along" if across == "x" else "across"
        spans[f"pith_{way}"], spans[f"pith_half_{way}"] = (lowest + highest) / 2, (highest - lowest) / 2
    else:
        spans["pith_half_across"] = spans["pith_half_along"] = -lowest


def _butt_radii(log: LogClass) -> tuple[float, float]:
    """Over bark, along x and along y."""
    radius, stretch = log.wood_radius(log.length_mm) + log.bark_mm, math.sqrt(log.ovality)
    return radius / stretch, radius * stretch


def face_inset(saw: Saw) -> int:
    """How far the quartering kerf moves a quarter's faces along y."""
    if saw.method == "quarter":
        return math.ceil(to_nm(saw.quartering_kerf) / math.sqrt(2))
    return to_nm(saw.quartering_kerf) // 2 if saw.method == "quarter-alternating" else 0


def widest_mm(log: LogClass) -> float:
    """No section of the wood is wider than this, either way."""
    return 2 * max(log.section(log.length_mm)[:2])


def largest_cylinder(log: LogClass, quartered: bool, margin_mm: float = 0) -> tuple[float, float]:
    """The radius and the centre's y of the largest cylinder in the log; on its axis for quarters."""
    kept = 1 - margin_mm / log.wood_radius()
    if kept <= 0:
        return 0.0, 0.0
    sections = [log.section(log.length_mm * station / _STATIONS) for station in range(_STATIONS + 1)]
    sections = sections if log.sweep_mm else sections[:1]
    sags = (0, log.sweep_mm / _STATIONS**2)

    def radius_at(centre: float) -> float:
        return min(
            _distance_to_edge(x * kept, y * kept, abs(centre - pith + sag))
            for x, y, pith in sections
            for sag in sags
        )

    low, high = (0.0 if quartered else -log.sweep_mm), 0.0
    while high - low > 1e-6:
        third = (high - low) / 3
        if radius_at(low + third) < radius_at(high - third):
            low += third
        else:
            high -= third
    return max(radius_at(high), 0.0), high


def pith_distance(board: Board, log: LogClass, quartered: bool) -> float:
    """The least distance of the board from the pith, in any of the quarters if asked."""
    ends = board.start_mm, board.start_mm + board.length_mm
    low = log.section(min(max(log.length_mm / 2, ends[0]), ends[1])).pith_y
    high = max(log.section(end).pith_y for end in ends)
    x, y = board.extent("x"), board.extent("y")
    turns = [(x, y)] + [(y, x), (x, (-y[1], -y[0])), (y, (-x[1], -x[0]))] * quartered
    return min(math.hypot(max(a[0], -a[1], 0), max(b[0] - high, low - b[1], 0)) for a, b in turns)


def _distance_to_edge(radius_x: float, radius_y: float, above_centre: float) -> float:
    focus_squared = radius_y**2 - radius_x**2
    if above_centre * radius_y < focus_squared:
        return radius_x * math.sqrt(1 - above_centre**2 / focus_squared)
    return radius_y - above_centre
