"""The way in to the searches: the best sound pattern for a log, or for every class of a job."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.limits import most_boards
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Pattern, make_pattern, setup_around
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Method, Saw
from sawdesk.sawing.alternating import Alternating
from sawdesk.sawing.assortment import Assortment, Needs
from sawdesk.sawing.blocks import closed_up
from sawdesk.sawing.cache import mark_cached
from sawdesk.sawing.control import Control
from sawdesk.sawing.first_pass import FirstPass
from sawdesk.sawing.offers import TIE_BREAK
from sawdesk.sawing.search import Search, new_workspace
from sawdesk.sawing.soundness import faults, require_sound
from sawdesk.sawing.three_phase import ThreePhase

# An unproved search is held against the simpler methods, so it is never worse than they are.
_SIMPLER: dict[Method, tuple[Method, ...]] = {"cant": ("live",), "multi-cant": ("live", "cant")}
# The most steps for one search. A hundred million take about a second.
_STEP_BUDGET = 250_000_000
_QUICK_STEP_BUDGET = 10_000_000
_STEP_BUDGET_FOR_A_JOB = 1_600_000_000
# A job with more classes than this searches shorter lists of pieces, and shares its quick steps.
_CLASSES_AT_FULL_EFFORT = 16
_MOST_THREADS = 4
_MOST_SHARED_ASSORTMENTS = 12
# Where boards are counted whatever their length, this much of the value leans toward the longer one.
_LENGTH_BONUS = 1e-6
# One worth must be this many times another to count as more, whatever the rounding of their sums.
_MORE = 1 + 1e-12


class _Stage(NamedTuple):
    log: LogClass
    method: Method
    position_free: bool


class _Found(NamedTuple):
    blocks: list[Block]
    worth: float
    proved: bool


class Solver:
    """Solves any number of logs with one job's pieces and saw, sharing work between them. Thread-safe.

    `board_values` replaces the job's objective with the worth of one board of each piece, of any allowed
    length. `cut_cost` is what a cut must earn, as a share of the best board. `quick` shortens long searches.
    """

    def __init__(
        self,
        job: Job,
        control: Control | None = None,
        *,
        board_values: Mapping[str, float] | None = None,
        quick: bool = False,
        cut_cost: float = TIE_BREAK,
    ) -> None:
        self.job, self.control = job, control or Control()
        self._board_values, self._cut_cost = board_values, cut_cost
        self._effort = min(1, _CLASSES_AT_FULL_EFFORT / max(len(job.logs), 1))
        full_budget = min(_STEP_BUDGET, _STEP_BUDGET_FOR_A_JOB / max(len(job.logs), 1))
        self._step_budget = _QUICK_STEP_BUDGET * self._effort if quick else full_budget
        self._most_boards = most_boards(len(job.logs))
        pieces = job.enabled_pieces
        self._clears_pith = any(piece.pith_clearance_mm for piece in pieces)
        self._has_wane = any(piece.wane_thickness_mm and piece.wane_width_mm for piece in pieces)
        self._assortments: dict[Needs, Assortment] = {}
        self._lock = threading.Lock()
        # The work of all finished searches, in a measure that is the same on every machine.
        self.steps = 0

    def best(self, log: LogClass, on_better: Callable[[Pattern], None] | None = None) -> Pattern:
        """The best pattern found. `on_better` gets sound ones on the way. Raises `Cancelled`."""
        shown_worth = 0.0

        def show(blocks: list[Block], worth: float) -> None:
            nonlocal shown_worth
            if on_better is not None and worth > shown_worth * _MORE:
                shown_worth = worth
                on_better(self._sound_pattern(log, blocks))

        stages = self._stages(log)
        found = {stages[0]: self._run(stages[0], show)} if on_better else {}
        for stage in stages[::-1] if stages[-1].position_free else stages:
            if stage not in found:
                found[stage] = self._run(stage, show)
            if stage is stages[-1] and found[stage].proved:
                stages = [stage]
                break
        best = found[stages[0]]
        for stage in stages:
            best = found[stage] if found[stage].worth > best.worth * _MORE else best
        proved = found[stages[-1]].proved and self._cut_cost == TIE_BREAK
        return self._sound_pattern(log, best.blocks).proved(proved)

    def best_of_each(self, logs: Sequence[LogClass]) -> list[Pattern]:
        return self.map(self.best, logs)

    def map(self, solve: Callable[[LogClass], Pattern], logs: Sequence[LogClass]) -> list[Pattern]:
        """`solve` for each log, on all cores unless the searches are too short to gain by it."""
        threads = min(os.cpu_count() or 1, _MOST_THREADS, len(logs))
        few_sizes = len(self.job.enabled_pieces) <= 10
        if threads <= 1 or (
            few_sizes and all(self._is_position_free(log) and log.diameter_mm <= 700 for log in logs)
        ):
            return [solve(log) for log in logs]
        pool = ThreadPoolExecutor(threads, "sawdesk-search")
        try:
            return list(pool.map(solve, logs))
        except KeyboardInterrupt:
            self.control.cancel()
            raise
        finally:
            pool.shutdown(cancel_futures=True)

    def alternatives(self, log: LogClass, best: Pattern) -> list[Pattern]:
        """`best`, then a few really different patterns that are nearly as good."""
        from sawdesk.sawing.alternatives import alternatives

        def solve_variant(job: Job, cut_cost: float) -> Pattern:
            return Solver(job, self.control, quick=True, cut_cost=cut_cost).best(log)

        return alternatives(self.job, log, best, solve_variant)

    def _is_position_free(self, log: LogClass) -> bool:
        return log.is_cylinder and not self._clears_pith and not self._has_wane

    def _stages(self, log: LogClass) -> list[_Stage]:
        """The searches whose best is the answer. The last is the job's own, and enough if it is proved."""
        method, position_free = self.job.saw.method, self._is_position_free(log)
        has_cylinder = log.ovality == 1 and not log.sweep_mm and not self._clears_pith
        stages = []
        for simpler in (*_SIMPLER.get(method, ()), method):
            # Cants in a shaped log lie on a grid. The small end's cylinder needs none, so with its pattern
            # as a rival, a little taper or wane never gives less than none.
            if simpler in _SIMPLER and has_cylinder and not position_free:
                stages.append(_Stage(replace(log, taper_mm_per_m=0), simpler, True))
            stages.append(_Stage(log, simpler, position_free))
        return stages

    def _run(self, stage: _Stage, show: Callable[[list[Block], float], None]) -> _Found:
        search = self._search(*stage)
        best: list[Block] = []
        best_worth = 0.0
        for blocks in self._improving_blocks(search, stage.method):
            worth = search.worth([board for block in blocks for board in block.boards])
            # Of equals the later is kept, since it has been searched for fewer cuts.
            if worth * _MORE >= best_worth:
                best, best_worth = blocks, worth
                show(blocks, worth)
        self.control.check()
        with self._lock:
            self.steps += search.steps
        return _Found(best, best_worth, search.exhaustive)

    def _search(self, log: LogClass, method: Method, position_free: bool) -> Search:
        needs = Needs.of(log, method, position_free)
        with self._lock:
            self.control.check()
            if needs not in self._assortments:
                if len(self._assortments) >= _MOST_SHARED_ASSORTMENTS:
                    del self._assortments[next(iter(self._assortments))]
                self._assortments[needs] = Assortment(
                    self.job,
                    needs,
                    self._board_worth,
                    self._cut_cost,
                    self._effort,
                    new_workspace(self.control),
                )
            assortment = self._assortments[needs]
        work = new_workspace(self.control)
        return Search(
            self.job,
            log,
            assortment,
            position_free,
            self._board_worth,
            self.control,
            work,
            self._step_budget,
            self._most_boards,
        )

    def _improving_blocks(self, search: Search, method: Method) -> Iterator[list[Block]]:
        if not search.assortment.offers:
            return iter(())
        if self.job.saw.optimizer == "three-phase":
            return ThreePhase(search).improving_blocks()
        if method == "quarter-alternating":
            return Alternating(search).improving_blocks()
        return FirstPass(search, method).improving_blocks()

    def _board_worth(self, piece: Piece, length_mm: float) -> float:
        if self._board_values is None:
            return piece.sold_m3(length_mm) * self.job.worth_per_m3(piece)
        bonus = _LENGTH_BONUS * length_mm / max(piece.lengths_mm) if piece.lengths_mm else 0
        return self._board_values.get(piece.name, 0) * (1 + bonus)

    def _sound_pattern(self, log: LogClass, blocks: list[Block]) -> Pattern:
        job, saw = self.job, self.job.saw
        closed = None if saw.method == "quarter-alternating" else closed_up(blocks, saw.kerf_mm, saw.mirrored)
        if closed is not None:
            pattern = make_pattern(
                job.piece_by_name, log, saw.method, closed, setup_around(closed, saw.rip_kerf)
            )
            if not faults(job, log, pattern):
                return pattern
        pattern = make_pattern(job.piece_by_name, log, saw.method, blocks, setup_around(blocks, saw.rip_kerf))
        require_sound(job, log, pattern)
        return pattern


def solve_job(
    job: Job,
    control: Control | None = None,
    *,
    first: str | None = None,
    on_pattern: Callable[[Pattern, bool], None] | None = None,
) -> list[Pattern]:
    """A pattern for each class, in the job's order: the user's choice where one holds, else the best.

    The class named `first` is searched first. `on_pattern(pattern, final)` may be called from any thread.
    """
    solver = Solver(job, control)

    def solve(log: LogClass) -> Pattern:
        pattern = job.chosen_pattern(log)
        if pattern is not None:
            require_sound(job, log, pattern)
        else:
            pattern = solver.best(log, (lambda better: on_pattern(better, False)) if on_pattern else None)
        if on_pattern is not None:
            on_pattern(pattern, True)
        return pattern

    in_turn = sorted(job.logs, key=lambda log: log.name != first)
    by_name = {pattern.log: pattern for pattern in solver.map(solve, in_turn)}
    return [by_name[log.name] for log in job.logs]


def warm_up() -> None:
    """Compile every kernel, or load it from the cache, by solving a tiny job in each way."""
    pieces = (Piece("thin", 20, 40), Piece("thick", 45, 45))
    logs = (LogClass("round", 160, 1000), LogClass("oval", 160, 1000, ovality=1.1))
    saws = [Saw(method, 3) for method in METHODS]
    for saw in saws + [Saw(method, 3, optimizer="three-phase") for method in THREE_PHASE_METHODS]:
        solver = Solver(Job(saw, pieces, logs), quick=True)
        for log in logs:
            solver.best(log)
    mark_cached()
