"""What a thinner blade is worth: the job solved at other kerfs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from sawdesk.model import limits
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.machine import changed
from sawdesk.model.setup_rows import with_saw
from sawdesk.model.units import MM_PER_INCH
from sawdesk.planning.studies.figures import Figures, average, figures
from sawdesk.sawing.control import Control

Blade = Literal["main", "rip"]
# From the thinnest band to a common circular saw.
_THINNEST_MM, _THICK_MM = 1, 7


def kerf_of(job: Job, blade: Blade) -> float:
    return job.saw.kerf_mm if blade == "main" else job.saw.rip_kerf


def with_kerf(job: Job, blade: Blade, kerf_mm: float) -> Job:
    """The rip and quartering kerfs follow the main blade, unless the job gives them sizes of their own."""
    return with_saw(job, changed(job.saw, **{"kerf_mm" if blade == "main" else "rip_kerf_mm": kerf_mm}))


def kerf_step(job: Job) -> float:
    return MM_PER_INCH / 200 if job.units.inches else 0.1


def kerf_steps(job: Job, blade: Blade) -> list[float]:
    """Steps of 0.1 mm or 0.005 in, from a thin band to past today's kerf, which is among them."""
    today = kerf_of(job, blade)
    step = kerf_step(job)
    low, high = min(_THINNEST_MM, today), min(max(_THICK_MM, today + 1), limits.KERF.most)
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    grid = (round(count * step, 7) for count in counts)
    return sorted([today, *(kerf for kerf in grid if abs(kerf - today) > 1e-3)])


def sweep_kerfs(
    job: Job, blade: Blade, logs: Sequence[LogClass], kerfs: Iterable[float], control: Control | None = None
) -> Iterator[dict[float, Figures]]:
    """The average over one log of each class, at each kerf in turn."""
    from sawdesk.sawing.solver import Solver

    for kerf in kerfs:
        tried = with_kerf(job, blade, kerf)
        solved = zip(logs, Solver(tried, control).best_of_each(logs), strict=True)
        yield {kerf: average([figures(tried, log, pattern) for log, pattern in solved])}
