"""All the ways to cut one stem, and the one among them that is worth most: a longest path over cut places."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sawdesk.model.job import Job
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking.cone_table import Cone, ConeTable
from sawdesk.planning.bucking.result import pulp_price, rotten_stretches
from sawdesk.planning.bucking.rules import spans_of
from sawdesk.planning.bucking.stretches import Floats, Ints, Outline, allowed_stretches

# Of two ways that differ by less, that which starts nearer the butt, or else with the longer log, is taken.
_TIE = 1e-9
# Too short even for firewood.
_SLIVER_MM = 300
Valuer = Callable[[Ints, Ints, Ints, Floats], Floats]


class Pick(NamedTuple):
    from_mm: float
    to_mm: float
    cone: Cone


class Path(NamedTuple):
    worth: float
    picks: list[Pick]


class Choices:
    """One entry for each cone of each stretch. With `length`, only logs of that allowed length are cut."""

    def __init__(self, job: Job, stem: Stem, table: ConeTable, length: int | None = None) -> None:
        self.stem, self.table, self._outline = stem, table, Outline(stem)
        lengths_mm = np.array(table.lengths_mm, float)
        stretches = allowed_stretches(stem, spans_of(job.bucking))
        if length is not None:
            stretches = stretches.only(stretches.length == length)
        cones = self._outline.largest_cones(
            stretches, lengths_mm, table.origin_mm(stem.bark_mm), table.first_step(stem.bark_mm)
        )
        with_cones, firsts = np.unique(cones.stretch, return_index=True)
        self._stretches = start, end, _ = stretches.only(with_cones)
        self._firsts = np.append(firsts, len(cones.stretch))
        self._next = np.searchsorted(start, end - 1e-6)
        sizes = stretches.length[cones.stretch], cones.top, cones.butt
        self._cones = *sizes, table.volumes_m3(*sizes)
        self._costs = table.costs(self._cones[3])
        self._all_as_pulp = 0.0
        if price := pulp_price(job):
            self._costs += np.repeat(price * self._outline.wood_m3(start, end), np.diff(self._firsts))
            self._all_as_pulp = price * self.pulp_m3([])

    @property
    def size(self) -> int:
        return len(self._next)

    def best(self, valuer: Valuer) -> Path:
        """The best way, were each cone's gross worth what `valuer` says."""
        gains = valuer(*self._cones) - self._costs
        worth, taken = _longest_path(self._best_of_each_stretch(gains), self._next)
        return Path(worth + self._all_as_pulp, [self._pick(stretch, gains) for stretch in taken])

    def ceilings_by_length(self) -> list[float]:
        """For each allowed length, the most that the stem can be worth with logs of no other."""
        gains = self._best_of_each_stretch(self.table.ceilings(*self._cones) - self._costs)
        alone = (np.flatnonzero(self._stretches.length == at) for at in range(len(self.table.lengths_mm)))
        paths = (_longest_path(gains[kept], np.searchsorted(kept, self._next[kept])) for kept in alone)
        return [worth + self._all_as_pulp for worth, _ in paths]

    def without_slivers(self, picks: list[Pick]) -> list[Pick]:
        """A log that leaves a sliver before it is moved toward the butt, if its cone fits there too.

        The grid leaves slivers, and so does a price for pulp, which values a thick disc above a thin one.
        """
        stem, moved = self.stem, list[Pick]()
        marks = [stem.butt_mm, *stem.cuts_mm, *(defect.to_mm for defect in stem.defects)]
        for at, pick in enumerate(picks):
            mark = max(mark for mark in marks if mark <= pick.from_mm + 1e-6)
            start, was = (max(mark, logs[at - 1].to_mm) if at else mark for logs in (moved, picks))
            closer = Pick(start, round(pick.to_mm - pick.from_mm + start, 6), pick.cone)
            moves = start < pick.from_mm < was + _SLIVER_MM and self._fits(closer)
            moved.append(closer if moves else pick)
        return moved

    def pulp_m3(self, picks: list[Pick]) -> float:
        stem = self.stem
        taken = [*rotten_stretches(stem), *((pick.from_mm, pick.to_mm) for pick in picks)]
        whole, *parts = self._outline.wood_m3(*np.array([(stem.butt_mm, stem.top_mm), *taken], float).T)
        return max(float(whole - sum(parts)), 0.0)

    def _fits(self, pick: Pick) -> bool:
        log = self.table.log(pick.cone, self.stem.bark_mm)
        return all(
            log.diameter_mm + log.taper_mm_per_m * (pick.to_mm - along) / 1000 <= diameter + 1e-6
            for along, diameter in self.stem.stretch(pick.from_mm, pick.to_mm)
        )

    def _best_of_each_stretch(self, gains: Floats) -> Floats:
        return np.maximum.reduceat(gains, self._firsts[:-1]) if len(gains) else gains

    def _pick(self, stretch: int, gains: Floats) -> Pick:
        first, beyond = self._firsts[stretch : stretch + 2]
        entry = first + gains[first:beyond].argmax()
        cone = Cone(*(int(sizes[entry]) for sizes in self._cones[:3]))
        return Pick(float(self._stretches.start_mm[stretch]), float(self._stretches.end_mm[stretch]), cone)


def _longest_path(gains: Floats, next_after: Ints) -> tuple[float, list[int]]:
    """Stretches go by rising start: best[s] = max(best[s + 1], gains[s] + best[next_after[s]])."""
    count, following = len(gains), next_after.tolist()
    best, first = [0.0] * (count + 1), [count] * (count + 1)
    most, leader = 0.0, count
    for stretch, gain in zip(range(count - 1, -1, -1), gains[::-1].tolist(), strict=True):
        total = gain + best[following[stretch]]
        if total > most - _TIE and gain > _TIE:
            most, leader = total, stretch
        best[stretch], first[stretch] = most, leader
    taken, stretch = [], first[0]
    while stretch < count:
        taken.append(stretch)
        stretch = first[following[stretch]]
    return best[0], taken
