"""The grid that the search works on, and what a job must have before it can be bucked."""

from __future__ import annotations

from dataclasses import replace

from sawdesk.model.job import Job
from sawdesk.model.language import tr

CUT_STEP_MM = 100
DIAMETER_STEP_MM = 5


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
    return replace(
        Job(job.saw, job.enabled_pieces), objective=job.objective, prices=job.prices, bucking=job.bucking
    )
