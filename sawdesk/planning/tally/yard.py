"""What the tally says of the yard: the stock of each class, and how the diameters are spread."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.tally import TallyLog, sort_tally
from sawdesk.model.units import MM_PER_FOOT, MM_PER_INCH, Units
from sawdesk.planning.order.accounts import is_ordered

_MOST_CLASSES, _FEWEST_IN_A_CLASS, _MOST_LENGTHS = 4, 10, 3
_MOST_BARS = 60
_METRIC_BARS = (1, 2, 5, 10, 20, 50)
_INCH_BARS = tuple(MM_PER_INCH * inches for inches in (1 / 8, 1 / 4, 1 / 2, 1, 2))


class Bar(NamedTuple):
    """The logs from `low_mm` up to, but not at, `high_mm`."""

    low_mm: float
    high_mm: float
    in_classes: int
    unsorted: int


def with_stock(job: Job) -> Job:
    """The job with each class's stock counted from the tally."""
    by_class = sort_tally(job.tally, job.logs).by_class
    return replace(job, logs=tuple(replace(home, stock=len(by_class[home.name])) for home in job.logs))


def with_fitting_classes(job: Job) -> Job:
    """A job that has a tally but no classes, with a few that share its logs about equally."""
    inches = job.units.inches
    diameters = sorted(log.diameter_mm for log in job.tally)
    count = min(_MOST_CLASSES, math.ceil(len(diameters) / _FEWEST_IN_A_CLASS))
    step = MM_PER_INCH if inches else 10
    starts = sorted({_down(diameters[share * len(diameters) // count], step) for share in range(count)})
    classes = []
    for low, high in pairwise([*starts, math.inf]):
        logs = [log for log in job.tally if low <= log.diameter_mm + 1e-6 < high]
        barks = [log.bark_mm for log in logs if log.bark_mm is not None]
        tapers = [log.taper_mm_per_m for log in logs if log.taper_mm_per_m is not None]
        size, lengths = (job.units if inches else Units("cm")).size(low), _class_lengths(job, logs)
        classes += [
            LogClass(
                f"{size} × {job.units.length(length)}" if len(lengths) > 1 else size,
                low,
                length,
                bark_mm=min(median_low(barks or [0]), low / 4),
                taper_mm_per_m=round(median_low(tapers or [0]), 1),
            )
            for length in lengths
        ]
    return with_stock(replace(job, logs=tuple(classes)))


def _class_lengths(job: Job, logs: Sequence[TallyLog]) -> list[float]:
    """The shortest log's, and those that ordered pieces need: a plan saws a class at its own length."""
    step = MM_PER_FOOT if job.units.inches else 100
    needs = {min(piece.lengths_mm, default=0) for piece in job.pieces if is_ordered(piece)}
    lengths = {_down(min(log.length_mm for log in logs), step)}
    for need in sorted(needs)[-_MOST_LENGTHS:]:
        if able := [log.length_mm for log in logs if log.length_mm >= need > min(lengths)]:
            lengths.add(max(_down(min(able), step), need))
    # Two that read the same would give two classes one name.
    return sorted({job.units.length(length): length for length in sorted(lengths, reverse=True)}.values())


def _down(mm: float, step: float) -> float:
    return round(math.floor(mm / step + 1e-9) * step, 6) or mm


def histogram(tally: Sequence[TallyLog], unsorted: Sequence[TallyLog], units: Units) -> list[Bar]:
    """The bars that hold any logs. None is narrower than the step that the logs were measured in."""
    sizes = sorted({log.diameter_mm for log in tally})
    if not sizes:
        return []
    widths = _INCH_BARS if units.inches else _METRIC_BARS
    most_bars = min(_MOST_BARS, max(2 * math.sqrt(len(tally)), 8), len(sizes))
    width = next((width for width in widths if (sizes[-1] - sizes[0]) / width < most_bars), widths[-1])
    every, outside = (
        Counter([math.floor(log.diameter_mm / width + 1e-9) for log in logs]) for logs in (tally, unsorted)
    )
    return [Bar(at * width, (at + 1) * width, every[at] - outside[at], outside[at]) for at in sorted(every)]
