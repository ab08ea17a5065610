"""What a file of stems gave, and the checks that a person would make of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise

from sawdesk.model.language import tr
from sawdesk.model.stem import Profile, Stem
from sawdesk.model.units import Units

# From one measure to the next, a real swelling or fork stays well within this.
_MOST_SWELLING, _SWELLING_SLACK_MM = 1.5, 30
_LIKELY_THICKEST_MM, _LIKELY_LONGEST_MM = 90, 2500


@dataclass
class StemReading:
    """`questions` need a yes before the stems are used. A harvester's file gives each stem's `species`."""

    stems: list[Stem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    species: list[str] = field(default_factory=list)


def impossible_measure(profile: Profile, units: Units) -> tuple[int, str] | None:
    """The first measure that no tree has beside its neighbours, with the cause: mostly a slip of the pen."""
    diameters = [diameter for _, diameter in profile]

    def far_thicker(one: float, other: float) -> bool:
        return one > _MOST_SWELLING * other + _SWELLING_SLACK_MM

    for at, (before, now) in enumerate(pairwise(diameters), 1):
        if far_thicker(now, before):
            is_dip = (
                far_thicker(diameters[at - 2], before)
                if at > 1
                else len(diameters) > 2 and not far_thicker(now, diameters[2])
            )
            odd, beside = (at - 1, at) if is_dip else (at, at - 1)
            return odd, tr(
                "{size} cannot be, with {other} at {place}.",
                size=units.size(diameters[odd]),
                other=units.size(diameters[beside]),
                place=units.length(profile[beside][0]),
            )
    if diameters[-1] > 1.1 * diameters[0] + 10:
        return len(profile) - 1, tr("The top is thicker than the butt. Places must be counted from the butt.")
    return None


def unit_questions(stems: list[Stem], units: Units, *, of_diameters: bool, of_places: bool) -> list[str]:
    """The flags tell which units were assumed. A unit that was named is doubted only if it is far off."""
    thickest, longest = max(stem.thickest_mm for stem in stems), max(stem.top_mm for stem in stems)
    questions = []
    if thickest < _LIKELY_THICKEST_MM / (1 if of_diameters else 3):
        questions.append(tr("Is the thickest stem really {size} in diameter?", size=units.size(thickest)))
    if longest < _LIKELY_LONGEST_MM / (1 if of_places else 10):
        questions.append(tr("Is the longest stem really {length} long?", length=units.length(longest)))
    return questions
