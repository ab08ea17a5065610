"""The plan that a job keeps: whether it still answers the job, and whether it can be sawn."""

from __future__ import annotations

import datetime
import math
from dataclasses import replace

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, SavedPlan, changed_fields
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.sawing.control import Control
from sawdesk.sawing.soundness import require_sound


def has_order(job: Job) -> bool:
    return any(piece.quantity for piece in job.pieces)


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


def same_order(first: Job, second: Job) -> bool:
    """Whether both ask for the same plan. Names of jobs, units and the order of rows play no part."""
    return _order_of(first) == _order_of(second)


def _order_of(job: Job) -> tuple[object, ...]:
    unused = () if job.by_value else ("price_per_m3",)
    pieces = {piece.name: changed_fields(piece, *unused) for piece in job.pieces}
    return job.saw, pieces, job.log_by_name, job.by_value, job.max_patterns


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
    made, used = plan.made(), plan.logs_used()
    missing = {piece.name: piece.quantity - made[piece.name] for piece in job.pieces}
    if (
        plan.shortfall != {piece: boards for piece, boards in missing.items() if boards > 0}
        or any(log.stock is not None and used[log.name] > log.stock for log in job.logs)
        or not math.isclose(plan.cost, sum(log.cost * used[log.name] for log in job.logs))
        or not math.isclose(plan.log_m3, sum(log.volume_m3 * used[log.name] for log in job.logs))
    ):
        raise damaged
