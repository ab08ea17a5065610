"""Bucked logs as rows of the tally."""

from __future__ import annotations

from dataclasses import replace

from sawdesk.model.job import Job
from sawdesk.model.tally import Tally, TallyLog
from sawdesk.planning.bucking.result import Bucked


def with_logs_in_tally(job: Job, bucked: Bucked, *, keep_others: bool) -> Job:
    """They replace what was sent from these stems before, so nothing is doubled. Raises `JobError`."""
    cones = (log.cone for log in bucked.logs)
    sent = [
        TallyLog(c.name, c.diameter_mm, c.length_mm, c.bark_mm, int(c.taper_mm_per_m * 100) / 100)
        for c in cones
    ]
    return replace(job, tally=Tally([*(other_logs(job) if keep_others else ()), *sent]))


def other_logs(job: Job) -> list[TallyLog]:
    """The tally's logs that were not cut from the job's stems."""
    stems = {stem.name for stem in job.stems}
    return [log for log in job.tally if log.name.rpartition("/")[0] not in stems]
