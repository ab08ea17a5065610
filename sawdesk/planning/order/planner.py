"""Plans which logs to saw, and how, for the job's aim."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Literal, NamedTuple

from msgspec import structs

from sawdesk.model.job import Job
from sawdesk.model.plan import FEWEST_PATTERNS_SHARE, Plan, PlanLine, Uncapped
from sawdesk.planning.order.accounts import costed_plan, handling_cost, market_m3
from sawdesk.planning.order.lines import plan_lines
from sawdesk.planning.order.order import Order
from sawdesk.planning.order.pool import Counts
from sawdesk.planning.order.saved import require_sound_plan
from sawdesk.planning.order.search import PlanSearch
from sawdesk.sawing.control import Control

Stage = Literal["patterns", "whole logs", "fewer patterns", "limit", "side lumber", "missing boards"]
# A plan whose patterns hold more boards is slow to check, so it is reported ever more seldom.
_MANY_BOARDS = 20_000
# What is left of a gap this small, as a share of the money that changes hands, is rounding.
_ROUNDING = 1e-8
# A margin of nothing is rounded as if this much had changed hands.
_SMALL_SUM = 10


class Progress(NamedTuple):
    """`plan` is the best so far, marked as stopped. It is None while there is none within the job's limit."""

    stage: Stage
    plan: Plan | None


def plan_order(
    job: Job,
    control: Control | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    *,
    fewest_patterns: bool = False,
) -> Plan:
    """The best plan found. The same job always gives the same one. Raises `Cancelled` or a `UserError`.

    `fewest_patterns` asks for the fewest that cost at most 0.5 % more, in place of the job's own limit.
    """
    control = control or Control()
    job = replace(job, max_patterns=None) if fewest_patterns else job
    plan = _Planner(job, control, on_progress).plan(fewest_patterns)
    if plan.partial:
        plan = _with_remedy(job, plan, control)
    control.check()
    return plan


class _Planner:
    def __init__(self, job: Job, control: Control, on_progress: Callable[[Progress], None] | None) -> None:
        self._job, self._control, self._on_progress = job, control, on_progress
        self._stage: Stage = "patterns"
        order = Order(job, "margin" if job.plan_aim == "margin" else "order")
        # The first search gives the bound. One for side lumber may follow it.
        self._first = self._search = PlanSearch(order, control, self._report)
        self._uncapped: Uncapped | None = None
        self._reports = 0
        self._reported: Plan | None = None
        self._drafted: tuple[PlanSearch, Counts, Plan] | None = None

    def plan(self, fewest_patterns: bool) -> Plan:
        job, search, cap = self._job, self._search, self._job.max_patterns
        search.find_patterns()
        self._enter("whole logs")
        search.make_whole()
        self._enter("fewer patterns")
        search.break_ties()
        if fewest_patterns or len(search.best) > (cap or math.inf):
            free, best = self._draft(), search.best
            self._enter("limit")
            search.fewest_within(FEWEST_PATTERNS_SHARE) if cap is None else search.keep_to(cap)
            if search.best != best:
                missing = sum(free.shortfall.values()), sum(free.shortfall_m3.values())
                self._uncapped = Uncapped(len(free.lines), free.cost, free.log_m3, *missing, free.margin)
                search.break_ties()
        if job.plan_aim == "order-and-sides" and search.best and any(map(market_m3, job.pieces)):
            self._add_side_lumber(len(search.best) if fewest_patterns else cap)
        plan = self._with_bound(self._draft(), final=True)
        if plan.partial:
            self._enter("missing boards")
        # The search for the missing boards may need the memory of these ones' patterns.
        del self._first, self._search, self._drafted
        return plan

    def _add_side_lumber(self, cap: int | None) -> None:
        self._enter("side lumber")
        plan = self._draft()
        used = plan.logs_used()
        logs = tuple(replace(log, stock=used[log.name]) for log in self._job.logs)
        order = Order(replace(self._job, logs=logs), "order-and-sides")
        search = self._search = PlanSearch(order, self._control, self._report)
        search.start_from(plan.lines, cap, (each for each in self._first.pool.patterns if used[each.log]))
        search.fill_lines()
        search.find_patterns()
        search.make_whole()
        search.fill_lines()
        search.break_ties()

    def _enter(self, stage: Stage) -> None:
        self._stage, self._reports = stage, 0
        self._report()

    def _report(self) -> None:
        self._control.check()
        if self._on_progress is None:
            return
        best, pool = self._search.best, self._search.pool
        self._reports += 1
        due = self._reports.bit_count() == 1 or (
            self._drafted is not None
            and self._drafted[1] != best
            and pool.boards[list(best)].sum() <= _MANY_BOARDS
        )
        if due and 0 < len(best) <= (self._job.max_patterns or math.inf):
            self._reported = structs.replace(self._with_bound(self._draft(), final=False), stopped=True)
        self._on_progress(Progress(self._stage, self._reported))

    def _draft(self) -> Plan:
        """The search's best plan, as yet with no bound."""
        job, search = self._job, self._search
        if self._drafted is None or self._drafted[:2] != (search, search.best):
            lines = (PlanLine(count, search.pool.patterns[index]) for index, count in search.best.items())
            plan = costed_plan(job, plan_lines(job, lines, self._control))
            require_sound_plan(job, plan, self._control)
            self._drafted = search, search.best, plan
        return self._drafted[2]

    def _with_bound(self, plan: Plan, *, final: bool) -> Plan:
        search, order = self._first, self._first.order
        net = plan.spent if plan.margin is None else -plan.margin
        supplied = order.demand - search.pool.missing(search.best)
        least = net if search.proved else search.bound.least_cost(supplied, whole=final)
        if abs(least - net) <= _ROUNDING * (abs(net) + plan.cost + _SMALL_SUM * order.selling):
            least = net
        elif least > net:
            # The plan itself shows that this is no bound.
            least = -math.inf
        plan = structs.replace(plan, rough_bound=search.bound.rough and least < net, uncapped=self._uncapped)
        if plan.margin is not None:
            gains = ((order.logs[log], gain) for log, gain in search.one_more_log.items())
            return structs.replace(
                plan,
                margin_bound=0.0 - least if math.isfinite(least) else None,
                one_more_log={
                    log.name: max(gain - handling_cost(self._job, log), 0.0) for log, gain in gains
                },
            )
        added = ((order.wants[want], cost) for want, cost in search.one_more_board.items())
        return structs.replace(
            plan,
            lower_bound=0.0 if plan.by_volume else max(least, 0.0),
            least_log_m3=max(least, 0.0) if plan.by_volume else 0.0,
            one_more={
                want.piece.name: cost
                for want, cost in added
                if not want.unit_m3 and want.piece.name not in plan.shortfall | plan.shortfall_m3
            },
        )


def _with_remedy(job: Job, plan: Plan, control: Control) -> Plan:
    """The plan with the logs that would supply its missing boards, were there no limit to the stock."""
    pieces = tuple(
        replace(p, quantity=plan.shortfall.get(p.name, 0), quantity_m3=plan.shortfall_m3.get(p.name, 0))
        for p in job.pieces
    )
    order = Order(replace(job, pieces=pieces, logs=tuple(replace(log, stock=None) for log in job.logs)))
    search = PlanSearch(order, control, control.check)
    search.find_patterns()
    search.make_whole()
    used = zip(job.logs, search.pool.logs_used(search.best).tolist(), strict=True)
    missing = zip(order.wants, search.pool.missing(search.best), strict=True)
    return structs.replace(
        plan,
        extra_logs={log.name: count for log, count in used if count},
        unfit=tuple(want.piece.name for want, units in missing if units),
    )
