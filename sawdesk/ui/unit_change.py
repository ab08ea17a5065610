"""What choosing another unit does to a job."""

from __future__ import annotations

from dataclasses import replace

from sawdesk.model.job import Job
from sawdesk.model.presets import preset_of, with_preset
from sawdesk.model.saw import Saw
from sawdesk.model.units import MM_PER_INCH, Unit, Units


def in_unit(job: Job, unit: Unit) -> Job:
    """No size changes, except that a job with nothing in it yet takes that unit's typical saw.

    Otherwise a machine that was chosen before the unit would give an inch mill a scale of millimetres.
    """
    follows = is_blank(job) and job.saw == _typical(job.saw, job.units)
    return replace(job, unit=unit, saw=_typical(job.saw, Units(unit)) if follows else job.saw)


def is_blank(job: Job) -> bool:
    return not (job.pieces or job.logs or job.tally or job.stems or job.unfinished)


def _typical(saw: Saw, units: Units) -> Saw:
    preset = preset_of(saw)
    if preset is None:
        return saw
    if preset == "none":
        return replace(saw, kerf_mm=MM_PER_INCH / 8 if units.inches else 3)
    return with_preset(saw, preset, units)
