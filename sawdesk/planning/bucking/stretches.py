"""The stretches of a stem that may become logs, and the largest cones that lie inside each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sawdesk.model import limits
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking.rules import DIAMETER_STEP_MM, cut_step_mm

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]

_SAME_MM = 1e-6
_MOST_PLACES_OFF_THE_GRID = 400
_MOST_CELLS_AT_ONCE = 1_000_000


class Stretches(NamedTuple):
    """By rising start. `length` is an index into the allowed lengths."""

    start_mm: Floats
    end_mm: Floats
    length: Ints

    def only(self, kept: NDArray[np.bool_] | Ints) -> Stretches:
        return Stretches(self.start_mm[kept], self.end_mm[kept], self.length[kept])


class Cones(NamedTuple):
    """By rising `stretch`. Each end's diameter is counted in steps of the grid."""

    stretch: Ints
    top: Ints
    butt: Ints


def cut_places(stem: Stem, spans_mm: Sequence[float]) -> Floats:
    """Where a log may start: on the grid, at the butt, at a mark, and where logs cut on from those end."""
    last = stem.top_mm - min(spans_mm) + _SAME_MM
    step = cut_step_mm(spans_mm)
    grid = [
        round(count * step, 6) for count in range(math.ceil(stem.butt_mm / step), math.floor(last / step) + 1)
    ]
    ends = {stem.butt_mm, *stem.cuts_mm, *(defect.to_mm for defect in stem.defects)}
    places: set[float] = {*grid, *ends}
    while ends := {round(end + span, 6) for end in ends for span in spans_mm if end + span <= last} - places:
        if len(places) + len(ends) > len(grid) + _MOST_PLACES_OFF_THE_GRID:
            break
        places |= ends
    return np.array(sorted(places), float)


def allowed_stretches(stem: Stem, spans_mm: Sequence[float]) -> Stretches:
    """Those that lie on the stem, clear of its defects and across none of its forced cuts."""
    places = cut_places(stem, spans_mm)
    start, length = np.repeat(places, len(spans_mm)), np.tile(np.arange(len(spans_mm)), len(places))
    end = np.round(start + np.asarray(spans_mm)[length], 6)
    clear = end <= stem.top_mm + _SAME_MM
    barred = [(defect.from_mm, defect.to_mm) for defect in stem.defects] + [(at, at) for at in stem.cuts_mm]
    for low, high in barred:
        clear &= (end <= low + _SAME_MM) | (start >= high - _SAME_MM)
    return Stretches(start, end, length).only(clear)


class Outline:
    """A stem's profile, for asking about many stretches at once."""

    def __init__(self, stem: Stem) -> None:
        self._bark_mm = stem.bark_mm
        self._along, self._diameter = np.array(stem.profile, float).T
        # Inside a stretch, a cone can touch the bark only where the profile bends inward.
        slopes = np.diff(self._diameter) / np.diff(self._along)
        hollows = np.flatnonzero(np.diff(slopes) > 0) + 1
        self._hollows = np.append(self._along[hollows], np.inf)
        self._hollow_diameters = np.append(self._diameter[hollows], np.inf)

    def diameters(self, along_mm: Floats) -> Floats:
        return np.interp(along_mm, self._along, self._diameter)

    def wood_m3(self, from_mm: Floats, to_mm: Floats) -> Floats:
        """The volume under bark of each stretch."""
        places = np.unique(np.concatenate([self._along, from_mm, to_mm]))
        radii = np.maximum(self.diameters(places) / 2 - self._bark_mm, 0)
        low, high = radii[:-1], radii[1:]
        so_far = np.append(0, np.cumsum(np.pi * np.diff(places) * (low**2 + low * high + high**2) / 3e9))
        volumes: Floats = np.interp(to_mm, places, so_far) - np.interp(from_mm, places, so_far)
        return volumes

    def largest_cones(self, stretches: Stretches, lengths_mm: Floats, origin_mm: float, first: int) -> Cones:
        """The cones of each stretch that lie inside no other of its cones.

        Diameters are `origin_mm` and whole steps above it, from step `first` on. A thinner top may allow a
        steeper cone, so tops are tried downward for as long as the butt grows.
        """
        rows = np.arange(len(stretches.start_mm))
        parts = np.array_split(rows, 1 + len(rows) * len(self._hollows) // _MOST_CELLS_AT_ONCE)
        found = [Cones(rows[:0], rows[:0], rows[:0])]
        for part in parts:
            some = stretches.only(part)
            cones = self._cones(some, lengths_mm[some.length], origin_mm, first) if len(part) else []
            found += [each._replace(stretch=part[each.stretch]) for each in cones]
        stretch, top, butt = (np.concatenate(column) for column in zip(*found, strict=True))
        order = np.argsort(stretch, kind="stable")
        return Cones(stretch[order], top[order], butt[order])

    def _cones(self, stretches: Stretches, length_mm: Floats, origin_mm: float, first: int) -> list[Cones]:
        diameters, from_top = self._touching_points(stretches)
        steps = (diameters - origin_mm) / DIAMETER_STEP_MM
        at_top = (self.diameters(stretches.end_mm) - origin_mm) / DIAMETER_STEP_MM
        top = _floor(np.minimum(steps.min(axis=0), at_top))
        thickest = _floor((self.diameters(stretches.end_mm - length_mm) - origin_mm) / DIAMETER_STEP_MM)
        leverage = length_mm / from_top
        steepest = limits.TAPER.most * length_mm / 1000 / DIAMETER_STEP_MM
        reach, butt = np.full(len(top), -1.0), np.full(len(top), -1)
        found, rows = [], np.flatnonzero(top >= first)
        while len(rows):
            rise = ((steps[:, rows] - top[rows]) * leverage[:, rows]).min(axis=0)
            reached = top[rows] + np.clip(rise, 0, steepest[rows])
            thicker = rows[_floor(reached) > butt[rows]]
            growing = (reached > reach[rows]) & (top[rows] > first) & (_floor(reached) < thickest[rows])
            reach[rows], butt[rows] = reached, _floor(reached)
            found.append(Cones(thicker, top[thicker], butt[thicker]))
            rows = rows[growing]
            top[rows] -= 1
        return found

    def _touching_points(self, stretches: Stretches) -> tuple[Floats, Floats]:
        """A column for each stretch: the diameters that may hold its cone in, and their way from its top."""
        start, end, _ = stretches
        low, high = np.searchsorted(self._hollows, start), np.searchsorted(self._hollows, end - _SAME_MM)
        index = low + np.arange((high - low).max())[:, None]
        inside, index = index < high, np.minimum(index, high)
        diameters = np.where(inside, self._hollow_diameters[index], np.inf)
        from_top = np.where(inside, end - self._hollows[index], 1)
        return np.vstack([self.diameters(start), diameters]), np.vstack([end - start, from_top])


def _floor(steps: Floats) -> Ints:
    return np.floor(steps + 1e-9).astype(np.intp)
