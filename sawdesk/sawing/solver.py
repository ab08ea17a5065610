"""The way in: what a set-up gives in a log, and which set-up gives most in one log or in many."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property
from typing import NoReturn, TypeVar

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job, row_label
from sawdesk.model.language import tr
from sawdesk.model.limits import most_boards, quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern, make_pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw
from sawdesk.model.setup import Setup
from sawdesk.sawing.cache import mark_cached
from sawdesk.sawing.control import Control
from sawdesk.sawing.outcome.sawyer import sawyers_of
from sawdesk.sawing.products.assortment import Assortments
from sawdesk.sawing.products.caps import Caps
from sawdesk.sawing.products.worth import TIE_BREAK, Worth
from sawdesk.sawing.search.alternatives import alternatives
from sawdesk.sawing.search.capped import CappedSearch
from sawdesk.sawing.search.ceilings import rough_ceiling, setup_ceiling
from sawdesk.sawing.search.contest import Contest, Effort
from sawdesk.sawing.search.many_logs import best_setup
from sawdesk.sawing.search.stages import bounding_stage, stages
from sawdesk.sawing.search.surrounding import Surrounding
from sawdesk.sawing.search.three_phase import ThreePhase
from sawdesk.sawing.soundness import faults, require_sound, setup_faults
from sawdesk.sawing.workspace import new_workspace

Task = TypeVar("Task")
Answer = TypeVar("Answer")

# The most steps for one search. A hundred million take about half a second.
_STEP_BUDGET = 250_000_000
_QUICK_STEP_BUDGET = 10_000_000
_STEP_BUDGET_FOR_A_JOB = 1_600_000_000
# A job with more classes than this searches shorter lists of pieces, and shares its quick steps.
_CLASSES_AT_FULL_EFFORT = 16
_MOST_THREADS = 8


class Solver:
    """Saws any number of logs with one job's pieces and saw, sharing work between them. Thread-safe.

    `board_values` and `volume_values` replace the job's objective with the worth of one board of each piece,
    and of its sold cubic metre; `per_cut` is then the cost of a cut of the main saw. `cut_cost` is what any
    cut must earn, as a share of the best board. `quick` shortens long searches. All raise `Cancelled`.
    """

    def __init__(
        self,
        job: Job,
        control: Control | None = None,
        *,
        board_values: Mapping[str, float] | None = None,
        volume_values: Mapping[str, float] | None = None,
        per_cut: float = 0,
        quick: bool = False,
        cut_cost: float = TIE_BREAK,
    ) -> None:
        self.job, self.control, self._quick = job, control or Control(), quick
        if board_values is None and volume_values is None:
            per_cut = job.prices.per_cut if job.by_profit else 0
        self._worth = Worth(job, board_values, volume_values, per_cut, cut_cost)
        self._assortments = Assortments(self._worth, self.control)
        classes = max(len(job.logs), 1)
        share = min(1, _CLASSES_AT_FULL_EFFORT / classes)
        steps = _QUICK_STEP_BUDGET * share if quick else min(_STEP_BUDGET, _STEP_BUDGET_FOR_A_JOB / classes)
        self._effort, self._lock = Effort(steps, share, quick), threading.Lock()
        # The work of all finished searches, in a measure that is the same on every machine.
        self.steps = 0
        self._last_capped: tuple[object, Assortments] = None, self._assortments

    def best(
        self, log: LogClass, on_better: Callable[[Pattern], None] | None = None, *, enough: float = 0
    ) -> Pattern:
        """The best pattern found, or that of the log's own set-up. `on_better` gets sound ones on the way.

        The search is quicker, and gives no boards, if it need find nothing worth less than `enough`.
        """
        if log.setup is not None:
            return self.saw(log.setup, log)
        if self.job.saw.optimizer == "three-phase":
            return self._sound(log, ThreePhase(self._contest(log)).pattern())
        contest = self._contest(log)
        contest.ask_for_more_than(enough)

        def show() -> None:
            if on_better is not None:
                on_better(self._sound(log, contest.pattern()))

        contest.run(stages(self.job, contest.shape), show)
        if self._stacks_flitches(contest):
            contest.prefer_fewer_stacks(self._mirroring.best(log).setup)
        contest.tidy()
        self._count(contest.steps)
        return self._sound(log, contest.pattern()).proved(
            contest.is_proved and not (enough and not contest.best.setup)
        )

    def within(self, log: LogClass, caps: Mapping[str, int]) -> Pattern:
        """The best pattern found that gives no more boards of each piece than its cap."""
        return self._capped(log, caps, fullest=False)[0][0]

    def fullest(self, log: LogClass, caps: Mapping[str, int]) -> tuple[list[Pattern], bool]:
        """The patterns within the caps to which no board can be added, and whether surely none is missed."""
        return self._capped(log, caps, fullest=True)

    def around(self, setup: Setup, log: LogClass, caps: Mapping[str, int]) -> Pattern | None:
        """The best found within the caps that keeps a whole log's set-up, and adds thin strips outside it."""
        if log.setup is not None or self.job.saw.parts_per_log > 1 or self.job.saw.optimizer != "exact":
            return None
        contest = self._capped_contest(log, caps)
        pattern = Surrounding(contest.sawyers[0], setup).best()
        self.control.check()
        self._count(contest.steps)
        return pattern

    def _capped_contest(self, log: LogClass, caps: Mapping[str, int]) -> Contest:
        key = tuple(caps.items())
        with self._lock:
            if self._last_capped[0] != key:
                self._last_capped = key, Assortments(replace(self._worth, caps=Caps(caps)), self.control)
            assortments = self._last_capped[1]
        return Contest([log], assortments, self.control, self._effort)

    def _capped(self, log: LogClass, caps: Mapping[str, int], *, fullest: bool) -> tuple[list[Pattern], bool]:
        search = CappedSearch(self._capped_contest(log, caps), thorough=not self._quick)
        patterns, complete = search.fullest() if fullest else ([search.best()], False)
        self._count(search.steps)
        return [self._sound(log, pattern) for pattern in patterns], complete

    def saw(self, setup: Setup, log: LogClass) -> Pattern:
        """What those cuts give in that log. A `JobError` names a set-up that the saw cannot follow."""
        (pattern,) = self.saw_each(setup, [log])
        if pattern is None:
            self._refuse(log, setup_faults(self.job, setup, log))
        return pattern

    def saw_each(self, setup: Setup, logs: Sequence[LogClass]) -> list[Pattern | None]:
        """The same for many logs, with None for one that is too wide for the saw or too thin for its dogs."""
        job, method, patterns = self.job, self.job.saw.method, dict[int, Pattern]()
        if logs and (causes := setup_faults(job, setup)):
            self._refuse(logs[0], causes)
        for sawyer in sawyers_of(
            logs, self._assortments, new_workspace(self.control), most_boards(len(job.logs))
        ):
            sawn = sawyer.saw(setup, method)
            self.control.check()
            for log, blocks in zip(sawyer.logs, sawn, strict=True):
                pattern = make_pattern(job.piece_by_name, log, method, blocks, setup)
                if not faults(job, log, pattern):
                    patterns[id(log)] = pattern
                elif not setup_faults(job, setup, log):
                    require_sound(job, log, pattern)
        return [patterns.get(id(log)) for log in logs]

    def best_setup(self, logs: Sequence[LogClass], rivals: Iterable[Setup] = ()) -> Setup:
        """The set-up found to be worth most in all the logs together, and no less than any of the rivals."""
        return best_setup(logs, rivals, self._assortments, self.control, Effort(_STEP_BUDGET, 1))

    def worth(self, log: LogClass) -> float:
        """What the boards of the best pattern are worth, which takes less time than the pattern."""
        if log.setup is not None or self.job.saw.optimizer == "three-phase":
            return self._worth.of_boards(self.best(log).boards)
        contest = self._contest(log)
        contest.run(stages(self.job, contest.shape))
        self._count(contest.steps)
        return self._worth.of_boards(board for block in contest.best.blocks[0] for board in block.boards)

    def ceiling(self, log: LogClass, enough: float = 0, steps: float | None = None) -> float:
        """A worth that the boards of no pattern pass, or `enough` if that is more.

        It takes long, but less so the more `enough` is. The more `steps` it may take, the lower it is.
        """
        method, found = self.job.saw.method, rough_ceiling(self._worth, log)
        if log.setup is not None:
            found = min(found, setup_ceiling(log.setup, log, self._cutting_for_nothing, self.control))
        elif self.job.saw.optimizer == "exact" and found > enough:
            contest = Contest(
                [log],
                self._cutting_for_nothing,
                self.control,
                self._effort._replace(steps=steps or self._effort.steps),
            )
            contest.ask_for_more_than(enough)
            own = stages(self.job, contest.shape)
            if not enough or method == "quarter-alternating" or (own[-1].in_cylinder and own[-1].decides):
                contest.run(own)
            if method != "quarter-alternating":
                contest.run([bounding_stage(method)])
            self._count(contest.steps)
            found = min(found, contest.safe_ceiling)
        return max(found, enough)

    def ceilings(self, logs: Sequence[LogClass], enough: Mapping[str, float], steps: float) -> list[float]:
        """The ceiling of each log. Where a search in the middle one gains nothing, no other is searched."""
        if not logs:
            return []
        middle = sorted(logs, key=lambda log: log.volume_m3)[len(logs) // 2]
        its = self.ceiling(middle, enough[middle.name], steps)
        is_hopeless = enough[middle.name] < its >= rough_ceiling(self._worth, middle)

        def ceiling(log: LogClass) -> float:
            if is_hopeless and log.setup is None:
                return max(rough_ceiling(self._worth, log), enough[log.name])
            return its if log is middle else self.ceiling(log, enough[log.name], steps)

        return self.map(ceiling, logs)

    def best_of_each(self, logs: Sequence[LogClass]) -> list[Pattern]:
        return self.map(self.best, logs)

    def map(self, solve: Callable[[LogClass], Answer], logs: Sequence[LogClass]) -> list[Answer]:
        """`solve` for each log, on all cores unless the searches are too short to gain by it."""
        few_flitches = len(self.job.enabled_pieces) <= 10 and not self.job.saw.method.endswith("cant")
        if few_flitches and all(log.is_cylinder and log.diameter_mm <= 700 for log in logs):
            return [solve(log) for log in logs]
        return self.on_all_cores(solve, logs)

    def on_all_cores(self, solve: Callable[[Task], Answer], tasks: Sequence[Task]) -> list[Answer]:
        threads = min(os.cpu_count() or 1, _MOST_THREADS, len(tasks))
        if threads <= 1:
            return [solve(task) for task in tasks]
        pool = ThreadPoolExecutor(threads, "sawdesk-search")
        try:
            return list(pool.map(solve, tasks))
        except KeyboardInterrupt:
            self.control.cancel()
            raise
        finally:
            pool.shutdown(cancel_futures=True)

    def alternatives(self, log: LogClass, best: Pattern) -> list[Pattern]:
        """`best`, then a few really different patterns that are nearly as good."""

        def solve_variant(job: Job, cut_cost: float) -> Pattern:
            return Solver(job, self.control, quick=True, cut_cost=cut_cost).best(log)

        return alternatives(self.job, log, best, solve_variant)

    def _contest(self, log: LogClass) -> Contest:
        return Contest([log], self._assortments, self.control, self._effort)

    def _count(self, steps: int) -> None:
        with self._lock:
            self.steps += steps

    @cached_property
    def _cutting_for_nothing(self) -> Assortments:
        free = replace(self._worth, per_cut=0, cut_share=TIE_BREAK)
        return Assortments(free, self.control) if free != self._worth else self._assortments

    def _stacks_flitches(self, contest: Contest) -> bool:
        """Whether a mirrored pattern, whose flitches go in pairs, might be easier on a mill with no edger."""
        saw, setup = self.job.saw, contest.best.setup
        unpaired = any(block.mirrored() != twin for block, twin in zip(setup, reversed(setup), strict=True))
        return (
            unpaired
            and not self._quick
            and saw.parts_per_log == 1
            and not saw.mirrored
            and saw.rips_on_main(3)
        )

    @cached_property
    def _mirroring(self) -> Solver:
        job, worth = replace(self.job, saw=replace(self.job.saw, symmetric=True)), self._worth
        values = {"board_values": worth.board_values, "volume_values": worth.volume_values}
        return Solver(
            job, self.control, **values, per_cut=worth.per_cut, quick=True, cut_cost=worth.cut_share
        )

    def _sound(self, log: LogClass, pattern: Pattern) -> Pattern:
        require_sound(self.job, log, pattern)
        return pattern

    def _refuse(self, log: LogClass, causes: list[str]) -> NoReturn:
        names = list(self.job.log_by_name)
        who = (
            row_label("logs", names.index(log.name) + 1, log.name) if log.name in names else quoted(log.name)
        )
        raise JobError(tr("{log}: the set-up cannot be sawn. {cause}", log=who, cause=causes[0]))


def solve_job(job: Job, control: Control | None = None) -> list[Pattern]:
    """A pattern for each class, in the job's order: the user's choice where one holds, else the best."""
    solver = Solver(job, control)

    def solve(log: LogClass) -> Pattern:
        pattern = job.chosen_pattern(log)
        if pattern is None:
            return solver.best(log)
        require_sound(job, log, pattern)
        return pattern

    return solver.map(solve, job.logs)


def warm_up() -> None:
    """Compile every kernel, or load it from the cache, by solving a tiny job in each way."""
    pieces = (Piece("thin", 20, 40), Piece("thick", 45, 45))
    logs = (LogClass("round", 160, 1000), LogClass("oval", 160, 1000, ovality=1.1))
    saws = [Saw(method, 3) for method in METHODS]
    for saw in saws + [Saw(method, 3, optimizer="three-phase") for method in THREE_PHASE_METHODS]:
        solver = Solver(Job(saw, pieces, logs), quick=True)
        for log in logs:
            solver.best(log)
    Solver(Job(Saw("cant", 3), pieces, logs), quick=True).within(logs[0], {"thin": 1})
    mark_cached()
