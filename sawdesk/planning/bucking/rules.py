"""The grid that the search works on, and what a job must have before it can be bucked."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.stem import Bucking
from sawdesk.model.units import MM_PER_INCH, is_inch_fraction

DIAMETER_STEP_MM = 5


def cut_step_mm(spans_mm: Iterable[float]) -> float:
    """The grid of cut places. Logs of whole inches get one that a tape in inches can show."""
    return 2 * MM_PER_INCH if all(is_inch_fraction(span, 1) for span in spans_mm) else 100


def spans_of(rules: Bucking) -> list[float]:
    """What a log of each allowed length uses up, from the longest."""
    return [length + rules.trim_mm for length in rules.distinct_lengths_mm]


def what_is_missing(job: Job) -> str:
    """Why the job cannot be bucked, or nothing."""
    if not job.stems:
        return tr("The job has no stems.")
    if not job.bucking.lengths_mm:
        return tr("No log lengths are given, so the stems cannot be bucked.")
    if not job.enabled_pieces:
        return tr("No piece is ticked, so the logs would give no boards.")
    return ""


def bucking_inputs(job: Job) -> Job:
    """All but the stems that decides how a stem is cut."""
    pieces = tuple(
        replace(piece, quantity=0, quantity_m3=0, max_quantity_m3=None) for piece in job.enabled_pieces
    )
    return Job(job.saw, pieces, objective=job.objective, prices=job.prices, bucking=job.bucking)
