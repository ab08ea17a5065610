"""The tally: single logs as they were measured, and the classes that they fall in."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from sawdesk.model import limits
from sawdesk.model.caching import lock_free_cached
from sawdesk.model.log import LogClass, check_wood_left

_SHAPE = {
    "bark_mm": limits.MARGIN,
    "taper_mm_per_m": limits.TAPER,
    "ovality": limits.OVALITY,
    "sweep_mm": limits.MARGIN,
}
# 8 in is 203.2 mm whether it was typed or multiplied out.
_SAME_MM = 1e-9


@dataclass(frozen=True)
class TallyLog:
    """One log. What it leaves as `None` it takes from its class. A made-up log has a `generated_seed`."""

    name: str
    diameter_mm: float
    length_mm: float
    bark_mm: float | None = None
    taper_mm_per_m: float | None = None
    ovality: float | None = None
    sweep_mm: float | None = None
    generated_seed: int | None = None

    def __post_init__(self) -> None:
        limits.check_text("name", self.name, required=True)
        limits.check_number("diameter_mm", self.diameter_mm, limits.DIAMETER)
        limits.check_number("length_mm", self.length_mm, limits.LENGTH)
        for key, allowed in _SHAPE.items():
            if (value := getattr(self, key)) is not None:
                limits.check_number(key, value, allowed)
        if self.generated_seed is not None:
            limits.check_count("generated_seed", self.generated_seed)
        check_wood_left(self.diameter_mm, self.bark_mm or 0)

    def sawn_as(self, home: LogClass) -> LogClass:
        """The log at its own size, with its class's cost, and its class's shape where it gives none."""
        shape = {key: getattr(home if getattr(self, key) is None else self, key) for key in _SHAPE}
        return LogClass(self.name, self.diameter_mm, self.length_mm, cost=home.cost, **shape)


class Tally(tuple[TallyLog, ...]):
    """The logs in their order. Edits elsewhere hand the same object on, so it is checked and hashed once."""

    def __hash__(self) -> int:
        return self._hash

    @lock_free_cached
    def _hash(self) -> int:
        return tuple.__hash__(self)

    @lock_free_cached
    def repeats_a_name(self) -> bool:
        return len({log.name for log in self}) < len(self)

    @lock_free_cached
    def largest(self) -> list[TallyLog]:
        """The logs that no other matches in both diameter and length."""
        found: list[TallyLog] = []
        for log in sorted(self, key=attrgetter("diameter_mm", "length_mm"), reverse=True):
            if not found or log.length_mm > found[-1].length_mm:
                found.append(log)
        return found

    @lock_free_cached
    def generated(self) -> int:
        """How many of the logs are made up."""
        return sum(log.generated_seed is not None for log in self)


NO_TALLY = Tally()


class SortedTally(NamedTuple):
    """Each class's logs, by the class's name, and the logs in no class. All are in the tally's order."""

    by_class: dict[str, list[TallyLog]]
    unsorted: list[TallyLog]


def sort_tally(tally: Sequence[TallyLog], classes: Sequence[LogClass]) -> SortedTally:
    """A log falls in the thickest class that is neither thicker nor longer than it; of those, the longest."""
    found = SortedTally({home.name: [] for home in classes}, [])
    ranked = sorted(classes, key=lambda home: (-home.diameter_mm, -home.length_mm))
    bins = [
        (home.diameter_mm - _SAME_MM, home.length_mm - _SAME_MM, found.by_class[home.name]) for home in ranked
    ]
    falling = [-least_diameter for least_diameter, _, _ in bins]
    for log in tally:
        for _, least_length, members in bins[bisect_left(falling, -log.diameter_mm) :]:
            if least_length <= log.length_mm:
                members.append(log)
                break
        else:
            found.unsorted.append(log)
    return found
