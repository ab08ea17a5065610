"""Where to sort: the class boundaries that give the most when a bin is sawn to its smallest log's pattern."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from sawdesk.model import limits
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.parsing import parse_count, parse_size
from sawdesk.model.tally import TallyLog, sort_tally
from sawdesk.planning.studies.diameters import LogSeries
from sawdesk.planning.studies.figures import Figures

# How many logs there are at each diameter.
Counts = Mapping[float, int]


@dataclass(frozen=True)
class Bin:
    """A class and the tallied logs that fall in it, each of which gives what the class's own log gives."""

    log: LogClass
    figures: Figures
    count: int
    largest_mm: float
    log_m3: float

    @property
    def yield_percent(self) -> float:
        """On the true volume of its logs, most of which are larger than the pattern needs."""
        return 100 * self.count * self.figures.recovered_m3 / self.log_m3


@dataclass(frozen=True)
class Sorting:
    """A set of bins. `unsawn` logs are smaller than all of them, and count in `log_m3` alone."""

    bins: tuple[Bin, ...]
    unsawn: int
    log_m3: float

    def bin_of(self, diameter_mm: float) -> Bin | None:
        return next((bin for bin in reversed(self.bins) if bin.log.diameter_mm <= diameter_mm), None)

    @property
    def count(self) -> int:
        return self.unsawn + sum(bin.count for bin in self.bins)

    @property
    def worth(self) -> float:
        return sum(bin.count * bin.figures.worth for bin in self.bins)

    @property
    def yield_percent(self) -> float:
        return 100 * sum(bin.count * bin.figures.recovered_m3 for bin in self.bins) / self.log_m3


def read_counts(text: str, series: LogSeries) -> dict[float, int]:
    """Lines of a diameter and a count, as a spreadsheet copies them. The first line may be headings."""
    on_class = {round(diameter, 3): diameter for diameter in series.diameters}
    lines = [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    if len(lines) > 1 and not re.search(r"\d", lines[0][1]):
        del lines[0]
    tally: Counter[float] = Counter()
    for number, line in lines:
        try:
            diameter, count = _read_line(line, series)
        except UserError as error:
            raise UserError(tr("Log counts, line {line}: {cause}", line=number, cause=error)) from None
        tally[on_class.get(round(diameter, 3), round(diameter, 6))] += count
    if lines and not tally.total():
        raise UserError(tr("The log counts are all zero."))
    return dict(sorted((+tally).items()))


def _read_line(line: str, series: LogSeries) -> tuple[float, int]:
    # Only a tab or a semicolon is sure to end a cell: "12 1/2 40" has a space inside its diameter.
    cells = re.split(r"[\t;]+", line.strip(";")) if re.search(r"[\t;]", line) else line.rsplit(maxsplit=1)
    if len(cells) != 2 or "/" in cells[1]:
        raise UserError(tr("Give a diameter, a space and the number of logs."))
    diameter, count = parse_size(cells[0], series.job.units), parse_count(cells[1])
    series.check_diameter(diameter)
    if not 0 <= count <= limits.COUNT.most:
        raise UserError(tr("The number of logs must be from 0 to {most}.", most=int(limits.COUNT.most)))
    return diameter, count


def counts_of_tally(tally: Sequence[TallyLog], series: LogSeries) -> dict[float, int]:
    """The tally's logs that are long enough for the series and fall in no class of another length.

    Each counts at the step of the series that it fills.
    """
    length, step = series.classes[0].length_mm, series.step_mm
    by_class, unsorted = sort_tally(tally, series.job.logs)
    logs = [log for home in series.job.logs if home.length_mm == length for log in by_class[home.name]]
    thinnest = 2 * series.classes[0].bark_mm + limits.DIAMETER.least + step
    logs += [log for log in unsorted if log.length_mm >= length and log.diameter_mm >= thinnest]
    on_class = {round(diameter, 3): diameter for diameter in series.diameters}
    counts: Counter[float] = Counter()
    for diameter, count in Counter(log.diameter_mm for log in logs).items():
        home, filled = series.class_of(diameter), round(math.floor(diameter / step + 1e-6) * step, 6)
        counts[max(on_class.get(round(filled, 3), filled), home.diameter_mm if home else 0)] += count
    if not counts:
        raise UserError(tr("No log of the tally belongs among classes of this length."))
    return dict(sorted(counts.items()))


def counts_in_range(series: LogSeries, counted: Counts, low_mm: float, high_mm: float) -> dict[float, int]:
    """The counted logs that lie in the range. With none counted, one log at every step of it."""
    if not counted:
        return dict.fromkeys(series.steps(low_mm, high_mm), 1)
    series.check_range(low_mm, high_mm)
    inside = {size: count for size, count in counted.items() if low_mm - 1e-3 < size < high_mm + 1e-3}
    if not inside:
        raise UserError(tr("None of the counted logs lies in this range of diameters."))
    return inside


def best_boundaries(worths: Sequence[float], counts: Sequence[int], bins: int) -> list[int]:
    """Where at most `bins` bins start, among rising diameters. The first starts at 0, and each must pay.

    `most[i]`, the most that the logs from start i up can give, gains a bin in each round:
    `most[i] = max over j > i of worth[i] * (logs from i to j) + most[j]`.
    """
    # A bin never gains by starting at a log that is worth no more than some smaller one.
    starts = [0]
    for index, worth in enumerate(worths):
        if worth > worths[starts[-1]] * (1 + 1e-12):
            starts.append(index)
    logs_before = np.array([0, *accumulate(counts)], float)[[*starts, len(counts)]]
    start_worths = np.array([worths[start] for start in starts])
    gives = start_worths[:, None] * (logs_before[None, :] - logs_before[:-1, None])
    gives[np.tril_indices(len(starts), m=len(starts) + 1)] = -np.inf
    most = np.append(gives[:, -1], 0)
    next_starts = []
    for _ in range(min(bins, len(starts)) - 1):
        totals = gives + most
        next_starts.append(totals.argmax(axis=1))
        most = np.append(totals.max(axis=1), 0)
    chosen = [0]
    for next_start in reversed(next_starts):
        if next_start[chosen[-1]] == len(starts):
            break
        chosen.append(int(next_start[chosen[-1]]))
    return [starts[place] for place in chosen]


class Proposal(NamedTuple):
    proposed: Sorting
    today: Sorting


def needed_first(series: LogSeries, tally: Counts) -> set[float]:
    """The diameters without which nothing can be proposed: the smallest, and today's classes."""
    classes = (series.class_of(diameter) for diameter in tally)
    return {min(tally), *(log.diameter_mm for log in classes if log is not None)}


def propose(series: LogSeries, tally: Counts, solved: Mapping[float, Figures], bins: int) -> Proposal:
    """The best bins that start at solved diameters, beside today's. It is the best of all once all are."""
    diameters = sorted(tally)
    # A profit may be negative, and no bin is to start at a log that is not solved.
    least = min([0, *(figures.worth for figures in solved.values())])
    worths = [solved[diameter].worth - least if diameter in solved else 0 for diameter in diameters]
    starts = best_boundaries(worths, [tally[diameter] for diameter in diameters], bins)
    volumes = {diameter: count * series.log_at(diameter).volume_m3 for diameter, count in tally.items()}

    def sorted_at(boundaries: Sequence[float]) -> Sorting:
        filled = []
        for low, high in pairwise([*boundaries, np.inf]):
            if inside := [diameter for diameter in diameters if low <= diameter < high]:
                count, volume = sum(tally[size] for size in inside), sum(volumes[size] for size in inside)
                filled.append(Bin(series.log_at(low), solved[low], count, inside[-1], volume))
        unsawn = sum(count for diameter, count in tally.items() if diameter < boundaries[0])
        return Sorting(tuple(filled), unsawn, sum(volumes.values()))

    return Proposal(sorted_at([diameters[start] for start in starts]), sorted_at(series.diameters))


def adopt(series: LogSeries, tally: Counts, proposal: Sorting) -> Job:
    """The job with the proposed classes in place of those that they cover. Every log in stock is kept.

    A class's stock is shared out as the tally is, over the diameters that the class covers today.
    """
    boundaries = [bin.log.diameter_mm for bin in proposal.bins]
    replaced = [log for log in series.classes if boundaries[0] <= log.diameter_mm <= max(tally)]
    counted = any(log.stock is not None for log in series.classes)
    stocks: list[int | None] = [0 if counted else None] * len(boundaries)
    for log in replaced:
        covered = {size: count for size, count in tally.items() if series.class_of(size) is log}
        weights = [
            sum(count for size, count in (covered or {log.diameter_mm: 1}).items() if low <= size < high)
            for low, high in pairwise([*boundaries, np.inf])
        ]
        for place, share in enumerate(_shared_out(log.stock or 0, weights)):
            if weights[place] and (stock := stocks[place]) is not None:
                stocks[place] = None if log.stock is None else stock + share

    job, gone = series.job, {log.name for log in replaced}
    logs = [log for log in job.logs if log.name not in gone]
    first = next((row for row, log in enumerate(job.logs) if log.name in gone), len(logs))
    for row, (bin, stock) in enumerate(zip(proposal.bins, stocks, strict=True), first):
        name = bin.log.name
        while any(log.name == name for log in logs):
            name += "′"
        logs.insert(row, replace(bin.log, name=name, stock=stock))
    return replace(job, logs=tuple(logs))


def _shared_out(total: int, weights: Sequence[int]) -> list[int]:
    """Whole shares that add up to `total`. Rounding favours the earlier, as a smaller pattern always fits."""
    reached = [-(-total * weight // sum(weights)) for weight in accumulate(weights, initial=0)]
    return [after - before for before, after in pairwise(reached)]
