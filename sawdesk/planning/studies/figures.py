"""What the studies keep of a pattern. Patterns are large, so the one that is asked for is solved again."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.control import Control
from sawdesk.sawing.figures.money import earnings


class Figures(NamedTuple):
    """For one whole log. `worth` is what the objective counts: m³ of boards, their price, or the profit."""

    yield_percent: float
    recovered_m3: float
    worth: float
    board_value: float
    log_cost: float
    margin: float
    margin_per_m3: float


class Solved(NamedTuple):
    """A pattern, with all that it takes to draw it."""

    job: Job
    log: LogClass
    pattern: Pattern
    figures: Figures


def figures(job: Job, log: LogClass, pattern: Pattern) -> Figures:
    money = earnings(job, log, pattern)
    recovered = pattern.recovered_m3 * pattern.parts_per_log
    worth = money.break_even_cost if job.by_profit else money.board_value if job.by_value else recovered
    return Figures(
        pattern.yield_percent,
        recovered,
        worth,
        money.board_value,
        log.cost,
        money.margin,
        money.margin_per_m3,
    )


def solve_log(job: Job, log: LogClass, control: Control | None = None) -> Solved:
    from sawdesk.sawing.solver import Solver

    pattern = Solver(job, control).best(log)
    return Solved(job, log, pattern, figures(job, log, pattern))


def average(logs: Sequence[Figures]) -> Figures:
    return Figures(*(fmean(column) for column in zip(*logs, strict=True)))
