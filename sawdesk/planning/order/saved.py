"""The plan that a job keeps: whether it still answers the job, and whether it can be sawn."""

from __future__ import annotations

import datetime
import math
from dataclasses import replace

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, SavedPlan, changed_fields
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order.accounts import costed_plan, is_ordered, market_m3
from sawdesk.sawing.control import Control
from sawdesk.sawing.soundness import require_sound


def has_order(job: Job) -> bool:
    return any(map(is_ordered, job.pieces))


def can_plan(job: Job) -> bool:
    """A plan for margin needs no order, but something to sell."""
    return has_order(job) or (job.plan_aim == "margin" and any(map(market_m3, job.pieces)))


def has_side_lumber(job: Job) -> bool:
    """Whether a piece sells that a plan for the order alone would leave in the slabs."""
    return any(market_m3(piece) and not is_ordered(piece) for piece in job.pieces)


def saved_plan(job: Job, plan: Plan) -> SavedPlan:
    """The plan with the job that it was made for, and today's date."""
    return SavedPlan(
        replace(job.inputs(), choices=(), unfinished=job.unfinished), plan, datetime.date.today().isoformat()
    )


def current_plan(job: Job) -> Plan | None:
    """The job's saved plan, unless an edit has outdated it."""
    if job.plan is None or not same_order(job.plan.job, job):
        return None
    return job.plan.plan


def at_todays_prices(planned: Job, job: Job) -> Job:
    """The job of a current plan, with the prices that may change without outdating it."""
    pieces = tuple(job.piece_by_name[piece.name] for piece in planned.pieces)
    return replace(planned, pieces=pieces, prices=job.prices, currency=job.currency)


def same_order(first: Job, second: Job) -> bool:
    """Whether both ask for the same plan. Names of jobs, units and the order of rows play no part."""
    return _order_of(first) == _order_of(second)


def _order_of(job: Job) -> tuple[object, ...]:
    unused = () if job.by_value or job.plan_aim != "order" else ("price_per_m3", "max_quantity_m3")
    pieces = {piece.name: changed_fields(piece, *unused) for piece in job.pieces}
    prices = job.prices if job.plan_aim == "margin" else None
    return job.saw, pieces, job.log_by_name, job.by_value, job.max_patterns, job.plan_aim, prices


def require_sound_plan(job: Job, plan: Plan, control: Control | None = None) -> None:
    """Raise a `UserError` unless every pattern can be sawn and the plan's figures follow from its lines."""
    damaged = UserError(tr("The plan does not match its job, so it is withheld. Plan the order again."))
    named = {*plan.extra_logs, *(line.pattern.log for line in plan.lines)}
    if not named <= job.log_by_name.keys():
        raise damaged
    for line in plan.lines:
        if control is not None:
            control.check()
        require_sound(job, job.log_by_name[line.pattern.log], line.pattern)
    true, used = costed_plan(job, plan.lines), plan.logs_used()
    if (
        (plan.shortfall, plan.shortfall_m3.keys()) != (true.shortfall, true.shortfall_m3.keys())
        or (plan.margin is None) != (true.margin is None)
        or any(log.stock is not None and used[log.name] > log.stock for log in job.logs)
    ):
        raise damaged
    figures = [(plan.cost, true.cost), (plan.log_m3, true.log_m3), (plan.margin or 0, true.margin or 0)]
    figures += [(m3, true.shortfall_m3[name]) for name, m3 in plan.shortfall_m3.items()]
    if not all(math.isclose(*pair, abs_tol=1e-9) for pair in figures):
        raise damaged
