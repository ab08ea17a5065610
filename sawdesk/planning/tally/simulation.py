"""Saws each log of the tally through its class's set-up."""

from __future__ import annotations

import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from math import fsum
from typing import Any, NamedTuple

from msgspec import structs

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern, make_pattern
from sawdesk.model.setup import Setup
from sawdesk.model.tally import Tally, sort_tally
from sawdesk.sawing.control import Control

# The share of a class's work that is done.
Progress = Callable[[float], None]
_LOGS_AT_A_TIME = 512
# Some 400 MB.
_MOST_BOARDS = 1_500_000


class Pile(NamedTuple):
    """A class and the tally's logs that fall in it. The class has no stock, which plays no part here."""

    home: LogClass
    tally: Tally


@dataclass(frozen=True, eq=False)
class ClassRun:
    """A set-up, and the pattern that it gives in each of a class's logs, in the tally's order."""

    home: LogClass
    setup: Setup
    logs: tuple[LogClass, ...]
    patterns: tuple[Pattern, ...]

    @property
    def log(self) -> str:
        return self.home.name

    @property
    def recovered_m3(self) -> float:
        """The patterns' sum, so for a quarter method that of one quarter of each log."""
        return fsum([pattern.recovered_m3 for pattern in self.patterns])

    def picked(self, numbers: Collection[int]) -> tuple[list[LogClass], list[Pattern]]:
        return [self.logs[at] for at in numbers], [self.patterns[at] for at in numbers]

    def as_json(self) -> dict[str, Any]:
        """The form that the command prints."""
        setup = self.setup.as_json()
        patterns = [pattern.as_json() for pattern in self.patterns]
        return {"log": self.log, "setup": setup, "recovered_m3": self.recovered_m3, "patterns": patterns}


@dataclass(frozen=True)
class Simulation:
    """A run for each class, in the job's order, and the names of the logs in no class."""

    classes: tuple[ClassRun, ...]
    unsorted: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return {"classes": [run.as_json() for run in self.classes], "unsorted": list(self.unsorted)}


def piles_of(job: Job) -> tuple[list[Pile], Tally]:
    """A pile for each class, and the logs in no class."""
    sizes = tuple(LogClass(home.name, home.diameter_mm, home.length_mm) for home in job.logs)
    by_class, unsorted = _sorted(job.tally, sizes)
    return [Pile(replace(home, stock=None), by_class[home.name]) for home in job.logs], unsorted


@lru_cache(maxsize=1)
def _sorted(tally: Tally, classes: tuple[LogClass, ...]) -> tuple[dict[str, Tally], Tally]:
    """Kept, as the window asks after every edit and few of them move a log."""
    by_class, unsorted = sort_tally(tally, classes)
    return {name: Tally(logs) for name, logs in by_class.items()}, Tally(unsorted)


def require_tally(job: Job) -> None:
    if not job.tally:
        raise JobError(tr("The job has no tally. Add its logs in the Tally tab, or with the key “tally”."))


def simulate_job(job: Job, control: Control | None = None) -> Simulation:
    require_tally(job)
    piles, unsorted = piles_of(job)
    return Simulation(tuple(Simulator(job, control).run_all(piles)), tuple(log.name for log in unsorted))


class Simulator:
    """Runs piles with one job's pieces and saw."""

    def __init__(self, job: Job, control: Control | None = None) -> None:
        from sawdesk.sawing.solver import Solver

        self.job = job
        self._solver = Solver(job, control)
        self.control = self._solver.control
        self._boards, self._lock = 0, threading.Lock()

    def run(self, pile: Pile, progress: Progress | None = None) -> ClassRun:
        """The class's own set-up if it has one, and else the best for all its logs together."""
        home = pile.home
        logs = tuple([log.sawn_as(home) for log in pile.tally])
        setup = self._setup_for(home, logs)
        patterns = self._each(partial(self._saw, setup), logs, progress)
        return ClassRun(home, setup, logs, tuple(patterns))

    def run_all(self, piles: Sequence[Pile]) -> list[ClassRun]:
        """The searches share the cores. Sawing a known set-up gains nothing by them."""
        if sum(pile.home.setup is None for pile in piles) <= 1:
            return [self.run(pile) for pile in piles]
        return self._solver.on_all_cores(self.run, piles)

    def own_patterns(self, logs: Sequence[LogClass], progress: Progress | None = None) -> list[Pattern]:
        """Each log sawn to its own best pattern, as a scanner would have it."""
        return list(self._each(self._solver.best_of_each, logs, progress, at_a_time=8))

    def _saw(self, setup: Setup, logs: Sequence[LogClass]) -> list[Pattern]:
        """One log that the saw cannot take so gives no boards, and does not stop the others."""
        return [
            pattern or make_pattern(self.job.piece_by_name, log, self.job.saw.method, (), setup)
            for log, pattern in zip(logs, self._solver.saw_each(setup, logs), strict=True)
        ]

    def _setup_for(self, home: LogClass, logs: Sequence[LogClass]) -> Setup:
        # For an own set-up this is the check that names the class and the fault.
        ideal = self._solver.best(home).setup
        if home.setup is not None:
            return home.setup
        picked = self.job.chosen_pattern(home)
        if not logs or self.job.saw.parts_per_log > 1:
            return ideal if picked is None else picked.setup
        rivals = [ideal] if picked is None else [ideal, picked.setup]
        return self._solver.best_setup(logs, [rival for rival in rivals if rival])

    def _each(
        self,
        saw: Callable[[Sequence[LogClass]], list[Pattern]],
        logs: Sequence[LogClass],
        progress: Progress | None,
        at_a_time: int = _LOGS_AT_A_TIME,
    ) -> Iterator[Pattern]:
        """Logs of one shape, as a scaler's counted rows give them, are sawn once."""
        sawn: dict[object, Pattern] = {}
        for start in range(0, len(logs), at_a_time):
            self.control.check()
            batch = logs[start : start + at_a_time]
            shapes = [_shape(log) for log in batch]
            new = {shape: log for shape, log in zip(shapes, batch, strict=True) if shape not in sawn}
            patterns = saw(list(new.values()))
            self._count_boards(patterns)
            sawn.update(zip(new, patterns, strict=True))
            for shape, log in zip(shapes, batch, strict=True):
                yield structs.replace(sawn[shape], log=log.name)
            if progress is not None:
                progress((start + len(batch)) / len(logs))

    def _count_boards(self, patterns: Sequence[Pattern]) -> None:
        with self._lock:
            self._boards += sum(len(block.boards) for pattern in patterns for block in pattern.blocks)
        if self._boards > _MOST_BOARDS:
            raise JobError(
                tr("The tally’s boards are over the limit of {limit}. Use fewer logs.", limit=_MOST_BOARDS)
            )


def _shape(log: LogClass) -> object:
    return log.diameter_mm, log.length_mm, log.bark_mm, log.taper_mm_per_m, log.ovality, log.sweep_mm
