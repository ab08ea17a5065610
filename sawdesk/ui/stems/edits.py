"""The changes that the Stems tab makes to a job."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sawdesk.files.job_file import encode_job
from sawdesk.files.tables.names import unique_name
from sawdesk.model.job import Job
from sawdesk.model.parsing import tidy
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.stem import NO_BUCKING, Bucking, Stem, Stems
from sawdesk.model.units import MM_PER_FOOT, MM_PER_INCH

_METRIC_RULES = Bucking((3000, 3600, 4200, 4800, 5400), 100, 140)
_INCH_RULES = Bucking(
    tuple(tidy(feet * MM_PER_FOOT) for feet in (8, 10, 12, 14, 16)),
    tidy(4 * MM_PER_INCH),
    tidy(6 * MM_PER_INCH),
)


def with_new_stems(job: Job, stems: Sequence[Stem], *, keep: bool = True) -> Job:
    """A job's first stems come with the usual rules, so that it shows cuts at once. Raises `JobError`."""
    named = {stem.name: stem for stem in job.stems if keep}
    for stem in stems:
        name = unique_name(stem.name, named)
        named[name] = stem if name == stem.name else replace(stem, name=name)
    usual = _INCH_RULES if job.units.inches else _METRIC_RULES
    changed = replace(
        job, stems=Stems(named.values()), bucking=usual if job.bucking == NO_BUCKING else job.bucking
    )
    # A job that could not be saved must not be made.
    encode_job(changed)
    return changed


def with_stem(job: Job, old: Stem, new: Stem) -> Job:
    return replace(job, stems=Stems(new if stem.name == old.name else stem for stem in job.stems))


def without_stems(job: Job, stems: Iterable[Stem]) -> Job:
    names = {stem.name for stem in stems}
    return replace(job, stems=Stems(stem for stem in job.stems if stem.name not in names))


def with_cut(stem: Stem, place_mm: float | None, instead_of_mm: float = -1) -> Stem:
    """With a forced cut at that place, and none at the other. Raises `JobError`."""
    kept = {cut for cut in stem.cuts_mm if abs(cut - instead_of_mm) > TOLERANCE_MM}
    added = {tidy(place_mm)} if place_mm is not None and stem.butt_mm < place_mm < stem.top_mm else set()
    return replace(stem, cuts_mm=tuple(sorted(kept | added)))
