"""Which logs to buy: logs of any diameter, modelled on today's classes."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from time import perf_counter

from sawdesk.model import limits
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.units import MM_PER_INCH
from sawdesk.planning.studies.figures import Figures, figures
from sawdesk.sawing.control import Control

# What changes evenly from one class to the next, with the decimals that it keeps.
_SHAPE_DECIMALS = {"bark_mm": 1, "taper_mm_per_m": 1, "ovality": 3, "sweep_mm": 1}
_BATCH_SECONDS = 0.05


class LogSeries:
    """The job's classes of one length, and the logs that lie between and beyond them.

    Between two classes the bark, the shape and the cost of a cubic metre change evenly with the diameter.
    Beyond them they are those of the nearest. Where two classes share a diameter, `like` counts, or else
    the first.
    """

    def __init__(self, job: Job, like: LogClass) -> None:
        by_diameter = {like.diameter_mm: like}
        for log in job.logs:
            if log.length_mm == like.length_mm:
                by_diameter.setdefault(log.diameter_mm, log)
        self.job = job
        self.diameters = sorted(by_diameter)
        self.classes = [by_diameter[diameter] for diameter in self.diameters]
        self.step_mm = MM_PER_INCH / 32 if job.units.inches else 1.0

    def class_of(self, diameter_mm: float) -> LogClass | None:
        """The class that such a log is sorted into today: the largest that is not larger than it."""
        place = bisect_right(self.diameters, diameter_mm)
        return self.classes[place - 1] if place else None

    def log_at(self, diameter_mm: float) -> LogClass:
        place = bisect_right(self.diameters, diameter_mm)
        below, above = self.classes[max(place - 1, 0)], self.classes[min(place, len(self.classes) - 1)]
        if below.diameter_mm == diameter_mm:
            return below
        span = above.diameter_mm - below.diameter_mm
        share = (diameter_mm - below.diameter_mm) / span if span else 0

        def between(low: float, high: float, decimals: int) -> float:
            return low if low == high else round(low + share * (high - low), decimals)

        shape = {
            field: between(getattr(below, field), getattr(above, field), decimals)
            for field, decimals in _SHAPE_DECIMALS.items()
        }
        name = self.job.units.size(diameter_mm)
        log = LogClass(name, diameter_mm, below.length_mm, stock=None, setup=None, **shape)
        cost_per_m3 = between(below.cost / below.volume_m3, above.cost / above.volume_m3, 9)
        return replace(log, cost=min(round(cost_per_m3 * log.volume_m3, 2), limits.MONEY.most))

    def steps(self, low_mm: float, high_mm: float) -> list[float]:
        """Every step from one diameter to the other, and any class that lies between two steps."""
        self.check_range(low_mm, high_mm)
        first, last = math.ceil(low_mm / self.step_mm), math.floor(high_mm / self.step_mm)
        grid = (round(step * self.step_mm, 6) for step in range(first, last + 1))
        classes = (diameter for diameter in self.diameters if low_mm <= diameter <= high_mm)
        by_micrometre = {round(diameter, 3): diameter for diameter in (*grid, low_mm, high_mm, *classes)}
        return sorted(by_micrometre.values())

    def check_range(self, low_mm: float, high_mm: float) -> None:
        if low_mm > high_mm:
            raise UserError(tr("The first diameter must not be larger than the last."))
        self.check_diameter(low_mm)
        self.check_diameter(high_mm)

    def check_diameter(self, diameter_mm: float) -> None:
        size = self.job.units.size
        if not limits.DIAMETER.least <= diameter_mm <= limits.DIAMETER.most:
            raise UserError(
                tr(
                    "A diameter must be from {least} to {most}.",
                    least=size(limits.DIAMETER.least),
                    most=size(limits.DIAMETER.most),
                )
            )
        if diameter_mm < self.diameters[0] and diameter_mm < 2 * self.classes[0].bark_mm + 1:
            raise UserError(tr("A log of {diameter} has no wood under its bark.", diameter=size(diameter_mm)))

    def sorted_range(self) -> tuple[float, float]:
        """The diameters that today's classes cover, taking the last to be as wide as the one before."""
        last = self.diameters[-1]
        width = last - self.diameters[-2] if len(self.diameters) > 1 else 64 * self.step_mm
        return self.diameters[0], min(round(last + width, 6), limits.DIAMETER.most)

    def buying_range(self) -> tuple[float, float]:
        """Today's classes with some room on each side."""
        room = 2 * MM_PER_INCH if self.job.units.inches else 50
        smallest = self.diameters[0]
        low = round(smallest - room, 6) if smallest - 2 * self.classes[0].bark_mm > 2 * room else smallest
        return low, min(round(self.diameters[-1] + room, 6), limits.DIAMETER.most)


def sweep(
    series: LogSeries, diameters: Sequence[float], control: Control | None = None
) -> Iterator[dict[float, Figures]]:
    """The figures at each diameter, in batches: today's classes, then ever finer steps."""
    from sawdesk.sawing.solver import Solver

    solver = Solver(series.job, control)
    waiting = sorted(coarse_first(diameters), key=lambda diameter: diameter not in series.diameters)
    size = 2
    while waiting:
        started = perf_counter()
        logs, waiting = [series.log_at(diameter) for diameter in waiting[:size]], waiting[size:]
        solved = zip(logs, solver.best_of_each(logs), strict=True)
        batch = {log.diameter_mm: figures(series.job, log, pattern) for log, pattern in solved}
        size = 2 * size if perf_counter() - started < _BATCH_SECONDS else max(2, size // 2)
        yield batch


def coarse_first(values: Sequence[float]) -> list[float]:
    """The values reordered so that each round halves the gaps that the rounds before have left."""
    order = sorted(range(len(values)), key=lambda index: -(index & -index or len(values)))
    return [values[index] for index in order]
