"""What each cone saws into. A cone not yet sawn has a ceiling: what the cones around it have given."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from sawdesk.model import limits
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.planning.bucking.rules import DIAMETER_STEP_MM
from sawdesk.planning.bucking.stretches import Floats, Ints
from sawdesk.sawing.figures.money import earnings
from sawdesk.sawing.solver import Solver


class Cone(NamedTuple):
    """An index into the allowed lengths, and both ends' diameters in steps of the table's grid."""

    length: int
    top: int
    butt: int


def log_worth(job: Job, log: LogClass, pattern: Pattern) -> float:
    """The boards' volume, or their price less the sawing. By profit, chips and sawdust count too."""
    if not job.by_value:
        return pattern.recovered_m3 * pattern.parts_per_log
    earned = earnings(job, log, pattern)
    return earned.break_even_cost if job.by_profit else earned.board_value - earned.sawing_cost


class ConeTable:
    """Its cones are sawn with `bark_mm` of bark.

    It holds a cone's gross worth, before the costs that go by the log and by its volume, because only that
    never falls as the cone grows.
    """

    def __init__(self, job: Job, bark_mm: float) -> None:
        self._job, self.bark_mm = job, bark_mm
        self.lengths_mm = job.bucking.distinct_lengths_mm
        self._most_per_m3 = _most_per_m3(job)
        self._gross: dict[Cone, float] = {}
        self._patterns: dict[Cone, Pattern] = {}
        self._ceilings = np.zeros((len(self.lengths_mm), 0, 0))

    def make_room(self, thickest_mm: float) -> None:
        size = max(int((thickest_mm - self.origin_mm(self.bark_mm)) / DIAMETER_STEP_MM), 0) + 2
        if size > self._ceilings.shape[1]:
            self._ceilings = np.full((len(self.lengths_mm), size, size), np.inf)
            for cone, gross in self._gross.items():
                self._lower_ceilings(cone, gross)

    def origin_mm(self, bark_mm: float) -> float:
        """The diameter of step 0 in a stem with that bark. The wood inside is the same whatever the bark."""
        return (self._job.bucking.min_diameter_mm - 2 * self.bark_mm) % DIAMETER_STEP_MM + 2 * bark_mm

    def first_step(self, bark_mm: float) -> int:
        """The thinnest top that is allowed and has wood in it."""
        thinnest = max(self._job.bucking.min_diameter_mm, 2 * bark_mm + limits.DIAMETER.least)
        return math.ceil((thinnest - self.origin_mm(bark_mm)) / DIAMETER_STEP_MM - 1e-9)

    def log(self, cone: Cone, bark_mm: float, name: str = "cone") -> LogClass:
        length_mm = self.lengths_mm[cone.length]
        top_mm = round(self.origin_mm(bark_mm) + cone.top * DIAMETER_STEP_MM, 6)
        taper = math.floor((cone.butt - cone.top) * DIAMETER_STEP_MM * 1e9 / length_mm) / 1e6
        return LogClass(name, top_mm, length_mm, bark_mm, taper_mm_per_m=taper)

    def volumes_m3(self, length: Ints, top: Ints, butt: Ints) -> Floats:
        """Under bark, by Smalian's formula as for any log."""
        top_mm, butt_mm = (self.origin_mm(0) + steps * DIAMETER_STEP_MM for steps in (top, butt))
        volumes: Floats = np.pi * (top_mm**2 + butt_mm**2) * np.asarray(self.lengths_mm)[length] / 8e9
        return volumes

    def costs(self, volumes_m3: Floats) -> Floats:
        """What must come off the gross worth of cones of these volumes."""
        prices = self._job.prices
        return (prices.sawing_per_log + prices.sawing_per_m3 * volumes_m3) * self._job.by_value

    def ceilings(self, length: Ints, top: Ints, butt: Ints, volumes_m3: Floats) -> Floats:
        """No cone's gross worth is more, and that of a cone that has been sawn is just this."""
        return np.minimum(self._ceilings[length, top, butt], self._most_per_m3 * volumes_m3)

    def estimates(self, length: Ints, top: Ints, butt: Ints, volumes_m3: Floats) -> Floats:
        """What is likely, by the sawn cones of the nearest length that has any, and of about that size."""
        ceilings = self.ceilings(length, top, butt, volumes_m3)
        if not self._gross:
            return ceilings
        lengths, tops, butts = np.array(list(self._gross)).T
        # Taper adds less than its volume, as it gives only short boards.
        shares = np.array(list(self._gross.values())) / self.volumes_m3(lengths, tops, (tops + butts) // 2)
        likely = np.empty(len(top))
        for each in np.unique(length):
            like = lengths == lengths[np.abs(lengths - each).argmin()]
            sizes, group = np.unique(tops[like], return_inverse=True)
            means = np.bincount(group, shares[like]) / np.bincount(group)
            likely[length == each] = np.interp(top[length == each], sizes, means)
        likely *= self.volumes_m3(length, top, (top + butt) // 2)
        asked, sawn = (
            np.ravel_multi_index(at, self._ceilings.shape)
            for at in ((length, top, butt), (lengths, tops, butts))
        )
        return np.where(np.isin(asked, sawn), ceilings, np.minimum(likely, ceilings))

    def knows(self, cone: Cone) -> bool:
        return cone in self._gross

    def saw(self, solver: Solver, cones: Iterable[Cone]) -> None:
        """A pattern costs little more than its worth, and spares a second search if it is chosen."""
        new = sorted({cone for cone in cones if not self.knows(cone)})
        logs = [self.log(cone, self.bark_mm) for cone in new]
        for cone, log, pattern in zip(new, logs, solver.map(solver.best, logs), strict=True):
            gross = log_worth(self._job, log, pattern) + float(self.costs(self.volumes_m3(*np.array(cone))))
            self._patterns[cone], self._gross[cone] = pattern, gross
            self._lower_ceilings(cone, gross)

    def pattern(self, cone: Cone) -> Pattern:
        return self._patterns[cone]

    def _lower_ceilings(self, cone: Cone, gross: float) -> None:
        self._ceilings[cone] = gross
        widest = self._job.saw.max_cut_mm
        # A log that is too thick for the saw may give less than one inside it.
        if widest is None or self.origin_mm(self.bark_mm) + cone.butt * DIAMETER_STEP_MM <= widest:
            inside = self._ceilings[cone.length, : cone.top + 1, : cone.butt + 1]
            np.minimum(inside, gross, out=inside)


def _most_per_m3(job: Job) -> float:
    """The most that a cubic metre of log can give."""
    boards = max((job.worth_per_m3(piece) * _sold_per_wood(piece) for piece in job.enabled_pieces), default=0)
    return boards + job.by_profit * (job.prices.chips_per_m3 + job.prices.sawdust_per_m3)


def _sold_per_wood(piece: Piece) -> float:
    """A piece may be sold larger than it is sawn, and its corners may lack wood."""
    sawn = piece.sawn_thickness * piece.sawn_width
    wood = max(sawn - 2 * piece.wane_thickness_mm * piece.wane_width_mm, sawn / 2)
    return piece.thickness_mm * max(piece.width_mm, piece.sawn_width) / wood
