"""Fills the order from the stock at the least cost."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Literal, NamedTuple

from msgspec import structs

from sawdesk.model.job import Job
from sawdesk.model.plan import Plan, PlanLine, Uncapped
from sawdesk.planning.order.lines import plan_lines
from sawdesk.planning.order.order import Counts, Order
from sawdesk.planning.order.saved import require_sound_plan
from sawdesk.planning.order.search import Search
from sawdesk.sawing.control import Control

Stage = Literal["patterns", "whole logs", "fewer patterns", "limit", "missing boards"]
# A plan whose patterns hold more boards is slow to check, so it is reported ever more seldom.
_MANY_BOARDS = 20_000


class Progress(NamedTuple):
    """`plan` is the best so far, marked as stopped. It is None while there is none within the job's limit."""

    stage: Stage
    plan: Plan | None


def plan_order(
    job: Job, control: Control | None = None, on_progress: Callable[[Progress], None] | None = None
) -> Plan:
    """The best plan found. The same job always gives the same one. Raises `Cancelled`."""
    control = control or Control()
    plan = _Planner(job, control, on_progress).plan()
    if plan.shortfall:
        plan = _with_remedy(job, plan, control)
    control.check()
    return plan


class _Planner:
    def __init__(self, job: Job, control: Control, on_progress: Callable[[Progress], None] | None) -> None:
        self._job, self._control, self._on_progress = job, control, on_progress
        self._stage: Stage = "patterns"
        self._search = Search(Order(job), control, self._report)
        self._uncapped: Uncapped | None = None
        self._reports = 0
        self._reported: Plan | None = None
        self._drafted: tuple[Counts, Plan] | None = None

    def plan(self) -> Plan:
        search, cap = self._search, self._job.max_patterns
        search.find_patterns()
        self._enter("whole logs")
        search.make_whole()
        self._enter("fewer patterns")
        search.break_ties()
        if cap is not None and len(search.best) > cap:
            free = self._draft()
            self._uncapped = Uncapped(len(free.lines), free.cost, free.log_m3, sum(free.shortfall.values()))
            self._enter("limit")
            search.cap(cap)
            search.break_ties()
        plan = self._with_bound(self._draft(), final=True)
        if plan.shortfall:
            self._enter("missing boards")
        # The search for the missing boards may need the memory of this one's patterns.
        del self._search
        return plan

    def _enter(self, stage: Stage) -> None:
        self._stage, self._reports = stage, 0
        self._report()

    def _report(self) -> None:
        self._control.check()
        if self._on_progress is None:
            return
        best, pool = self._search.best, self._search.pool
        self._reports += 1
        due = self._reports.bit_count() == 1 or pool.boards[list(best)].sum() <= _MANY_BOARDS
        if due and 0 < len(best) <= (self._job.max_patterns or math.inf):
            self._reported = structs.replace(self._with_bound(self._draft(), final=False), stopped=True)
        self._on_progress(Progress(self._stage, self._reported))

    def _draft(self) -> Plan:
        """The search's best plan, as yet with no bound."""
        job, search = self._job, self._search
        if self._drafted is None or self._drafted[0] != search.best:
            lines = (PlanLine(count, search.pool.patterns[index]) for index, count in search.best.items())
            plan = Plan(0, 0, {}, plan_lines(job, lines, self._control), by_volume=search.order.by_volume)
            made, used = plan.made(), [(job.log_by_name[name], n) for name, n in plan.logs_used().items()]
            plan = structs.replace(
                plan,
                cost=float(f"{math.fsum(log.cost * count for log, count in used):.15g}"),
                log_m3=math.fsum(log.volume_m3 * count for log, count in used),
                shortfall={
                    p.name: p.quantity - made[p.name] for p in job.pieces if p.quantity > made[p.name]
                },
            )
            require_sound_plan(job, plan, self._control)
            self._drafted = search.best, plan
        return self._drafted[1]

    def _with_bound(self, plan: Plan, *, final: bool) -> Plan:
        search, order = self._search, self._search.order
        spent = plan.log_m3 if plan.by_volume else plan.cost
        supplied = order.demand - search.pool.missing(search.best)
        if search.proved:
            least = spent
        elif final:
            least = search.bound.in_whole_logs(supplied, self._control)
        else:
            least = search.bound.in_fractions(supplied)
        # What is left of a gap this small is rounding.
        least = spent if math.isclose(least, spent, rel_tol=1e-10) else least
        return structs.replace(
            plan,
            lower_bound=0.0 if plan.by_volume else least,
            least_log_m3=least if plan.by_volume else 0.0,
            rough_bound=search.bound.rough and least < spent,
            one_more={
                order.pieces[piece].name: cost
                for piece, cost in search.one_more.items()
                if order.pieces[piece].name not in plan.shortfall
            },
            uncapped=self._uncapped,
        )


def _with_remedy(job: Job, plan: Plan, control: Control) -> Plan:
    """The plan with the logs that would supply its missing boards, were there no limit to the stock."""
    pieces = tuple(replace(piece, quantity=plan.shortfall.get(piece.name, 0)) for piece in job.pieces)
    order = Order(replace(job, pieces=pieces, logs=tuple(replace(log, stock=None) for log in job.logs)))
    search = Search(order, control, control.check)
    search.find_patterns()
    search.make_whole()
    used = zip(job.logs, search.pool.logs_used(search.best).tolist(), strict=True)
    missing = zip(order.pieces, search.pool.missing(search.best), strict=True)
    return structs.replace(
        plan,
        extra_logs={log.name: count for log, count in used if count},
        unfit=tuple(piece.name for piece, boards in missing if boards),
    )
