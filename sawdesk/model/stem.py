"""A felled tree's stem, and the rules for cutting it into logs."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from operator import itemgetter
from typing import Literal, get_args

from sawdesk.model import limits
from sawdesk.model.caching import lock_free_cached
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr
from sawdesk.model.log import check_wood_left
from sawdesk.model.units import number

DefectKind = Literal["rot", "crook"]
Profile = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Defect:
    """A stretch of a stem that no log may include."""

    from_mm: float
    to_mm: float
    kind: DefectKind = "rot"

    def __post_init__(self) -> None:
        limits.check_number("from_mm", self.from_mm, limits.ALONG_STEM)
        limits.check_number("to_mm", self.to_mm, limits.ALONG_STEM)
        limits.check_option("kind", self.kind, get_args(DefectKind))
        if self.to_mm <= self.from_mm:
            raise FieldError("to_mm", tr("must lie beyond the start of the stretch"))


@dataclass(frozen=True)
class Stem:
    """`profile` holds places from the butt, each with its diameter over bark, and is straight between them.

    No log may run across a place in `cuts_mm`.
    """

    name: str
    profile: Profile
    bark_mm: float = 0
    defects: tuple[Defect, ...] = ()
    cuts_mm: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        limits.check_text("name", self.name, required=True)
        _check_profile(self.profile)
        limits.check_number("bark_mm", self.bark_mm, limits.MARGIN)
        check_wood_left(self.thickest_mm, self.bark_mm)
        if not isinstance(self.cuts_mm, tuple):
            raise FieldError("cuts_mm", tr("must be a list of places"))
        for field, marks in (("defects", self.defects), ("cuts_mm", self.cuts_mm)):
            if len(marks) > limits.MAX_STEM_MARKS:
                raise FieldError(field, tr("is over the limit of {limit} marks", limit=limits.MAX_STEM_MARKS))
        for place in self.cuts_mm:
            limits.check_number("cuts_mm", place, limits.ALONG_STEM)
            if not self.butt_mm <= place <= self.top_mm:
                raise FieldError("cuts_mm", tr("{place} is not on the stem", place=_mm(place)))
        for defect in self.defects:
            if defect.from_mm >= self.top_mm or defect.to_mm <= self.butt_mm:
                raise FieldError("defects", tr("{place} is not on the stem", place=_mm(defect.from_mm)))

    def __hash__(self) -> int:
        return self._hash

    @lock_free_cached
    def _hash(self) -> int:
        return hash((self.name, self.profile, self.bark_mm, self.defects, self.cuts_mm))

    @property
    def butt_mm(self) -> float:
        return self.profile[0][0]

    @property
    def top_mm(self) -> float:
        return self.profile[-1][0]

    @property
    def thickest_mm(self) -> float:
        return max([diameter for _, diameter in self.profile])

    def diameter_at(self, along_mm: float) -> float:
        after = min(max(bisect_left(self.profile, along_mm, key=itemgetter(0)), 1), len(self.profile) - 1)
        (low, thick), (high, thin) = self.profile[after - 1 : after + 1]
        return thick + (thin - thick) * (along_mm - low) / (high - low)

    def stretch(self, from_mm: float, to_mm: float) -> Profile:
        """The profile between two places, with both ends."""
        within = (point for point in self.profile if from_mm < point[0] < to_mm)
        return (from_mm, self.diameter_at(from_mm)), *within, (to_mm, self.diameter_at(to_mm))


class Stems(tuple[Stem, ...]):
    """A job is hashed at every edit, so that must not cost a pass over every measure."""

    @lock_free_cached
    def _hash(self) -> int:
        return tuple.__hash__(self)

    def __hash__(self) -> int:
        return self._hash


NO_STEMS = Stems()


@dataclass(frozen=True)
class Bucking:
    """A log uses up its length and the trim. `pulp_per_m3` is paid for sound wood that is in no log."""

    lengths_mm: tuple[float, ...] = ()
    trim_mm: float = 0
    min_diameter_mm: float = 0
    pulp_per_m3: float = 0

    def __post_init__(self) -> None:
        limits.check_lengths("lengths_mm", self.lengths_mm)
        limits.check_number("trim_mm", self.trim_mm, limits.TRIM)
        limits.check_number("min_diameter_mm", self.min_diameter_mm, limits.STEM_DIAMETER)
        limits.check_number("pulp_per_m3", self.pulp_per_m3, limits.MONEY)

    @property
    def distinct_lengths_mm(self) -> list[float]:
        """From the longest."""
        return sorted(set(self.lengths_mm), reverse=True)


NO_BUCKING = Bucking()


def _mm(length: float) -> str:
    return f"{number(length, 3)} mm"


def _check_profile(profile: Profile) -> None:
    if not isinstance(profile, tuple) or len(profile) < 2:
        raise FieldError("profile", tr("needs a diameter at two places or more"))
    if len(profile) > limits.MAX_STEM_MEASURES:
        raise FieldError(
            "profile", tr("is over the limit of {limit} measures", limit=limits.MAX_STEM_MEASURES)
        )
    before, longest, thickest = -1.0, limits.ALONG_STEM.most, limits.STEM_DIAMETER.most
    for count, point in enumerate(profile, 1):
        if not isinstance(point, tuple) or len(point) != 2:
            raise FieldError("profile", tr("measure {count} must be a place and a diameter", count=count))
        along, diameter = point
        # A job may hold 400,000 measures, so the sound ones pass with one test.
        plain = type(along) in (int, float) and type(diameter) in (int, float)
        if not (plain and before < along and 0 <= along <= longest and 0 < diameter <= thickest):
            _check_measure(along, diameter, before, count, is_tip=count == len(profile))
        before = along


def _check_measure(along: float, diameter: float, before: float, count: int, *, is_tip: bool) -> None:
    try:
        limits.check_number("profile", along, limits.ALONG_STEM)
    except FieldError as error:
        raise FieldError("profile", tr("place {count}: {cause}", count=count, cause=error.cause)) from None
    if along == before:
        raise FieldError("profile", tr("{place} is given twice", place=_mm(along)))
    if along < before:
        cause = tr("{place} is out of order: it follows {before}", place=_mm(along), before=_mm(before))
        raise FieldError("profile", cause)
    try:
        limits.check_number("profile", diameter, limits.STEM_DIAMETER)
        if diameter == 0 and not is_tip:
            raise FieldError("profile", tr("can be 0 only at the tip"))
    except FieldError as error:
        cause = tr("the diameter at {place}: {cause}", place=_mm(along), cause=error.cause)
        raise FieldError("profile", cause) from None
