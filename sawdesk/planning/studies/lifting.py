"""What the saw's limits cost: the job solved with each limit lifted, and with a thinner blade."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.machine import changed, lifted, limits_in_force, setting_words
from sawdesk.model.presets import with_edger
from sawdesk.model.saw import Saw
from sawdesk.model.units import MM_PER_INCH
from sawdesk.planning.studies.figures import Figures, average, figures
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import main_cut_count

# No blade on sale is much thinner.
_THINNEST_MM = 1


class Lift(NamedTuple):
    """Another saw than today's. `limits` are the keys that it is rid of."""

    title: str
    saw: Saw
    limits: tuple[str, ...] = ()


class Trial(NamedTuple):
    """The average over one log of each class, and the pieces that any of them gives."""

    figures: Figures
    main_cuts: float
    pieces: frozenset[str]
    proved: bool


def lifts(job: Job) -> list[Lift]:
    """Each limit in force alone, then all together, then a blade 1 mm or 1/32 in thinner."""
    saw, keys = job.saw, limits_in_force(job.saw)
    found = [_lift(job, key) for key in keys]
    if len(keys) > 1:
        found.append(Lift(tr("No limits at all"), lifted(saw, *keys), tuple(keys)))
    kerf = round(saw.kerf_mm - (MM_PER_INCH / 32 if job.units.inches else 1), 6)
    if kerf >= _THINNEST_MM:
        title = tr("A thinner blade: {size}", size=job.units.size(kerf))
        found.append(Lift(title, changed(saw, kerf_mm=kerf)))
    return found


def _lift(job: Job, key: str) -> Lift:
    saw = job.saw
    if key == "max_rip_depth_mm" and not saw.max_rip_depth_mm:
        # One of any depth would be given whole cants to rip, which no edger that a small mill buys can do.
        return Lift(tr("With an edger"), with_edger(saw, job.units), (key,))
    without = tr("Without: {limit}", limit=setting_words(saw, key, job.units))
    return Lift(tr("With resawing") if key == "resaw" else without, lifted(saw, key), (key,))


def try_saws(
    job: Job, logs: Sequence[LogClass], saws: Iterable[Saw], control: Control | None = None
) -> Iterator[dict[Saw, Trial]]:
    from sawdesk.sawing.solver import Solver

    for saw in saws:
        tried = replace(job, saw=saw)
        solved = list(zip(logs, Solver(tried, control).best_of_each(logs), strict=True))
        yield {
            saw: Trial(
                average([figures(tried, log, pattern) for log, pattern in solved]),
                fmean(main_cut_count(tried, log, pattern) for log, pattern in solved),
                frozenset(name for _, pattern in solved for name in pattern.counts()),
                all(pattern.optimal for _, pattern in solved),
            )
        }
