"""The order model of Novak, as the paper uses it: the scenario patterns, exact demand, fractions of logs."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.planning.order.accounts import is_ordered
from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.order import Order
from sawdesk.planning.order.pool import Pool
from sawdesk.planning.studies.scenarios import every_set, solve_sets, with_only
from sawdesk.sawing.control import Control


class PaperPlan(NamedTuple):
    """Each line is a count of logs or quarters, which need not be whole, and its pattern."""

    cost: float
    log_m3: float
    lines: list[tuple[float, Pattern]]


def paper_plan(job: Job) -> PaperPlan:
    """Raises a `UserError` if no mix of the scenario patterns gives just the boards that are ordered."""
    job = with_only(job, (piece.name for piece in job.pieces if is_ordered(piece)))
    order = Order(job)
    pool, program = Pool(order), Program(Control())
    if not any(map(is_ordered, job.pieces)):
        return PaperPlan(0.0, 0.0, [])
    for scenario in solve_sets(job, every_set(job)):
        for pattern in scenario.patterns:
            pool.add(pattern)
    sawn = program.add_variables(order.weights[pool.classes])
    for boards, demand in zip(pool.boards.T, order.demand, strict=True):
        program.add_row(sawn, boards, least=demand, most=demand)
    for log, stock in enumerate(order.stock):
        program.add_row(sawn, pool.classes == log, most=order.parts * stock)
    counts = program.solve() if len(pool) else None
    if counts is None or any(is_ordered(piece) and not piece.enabled for piece in job.pieces):
        raise UserError(tr("The paper’s model cannot make exactly this order from this stock."))
    lines = [
        (float(count), pattern) for count, pattern in zip(counts, pool.patterns, strict=True) if count > 1e-9
    ]
    lines.sort(key=lambda line: job.logs.index(job.log_by_name[line[1].log]))
    logs = [(count / order.parts, job.log_by_name[pattern.log]) for count, pattern in lines]
    return PaperPlan(
        sum(count * log.cost for count, log in logs), sum(count * log.volume_m3 for count, log in logs), lines
    )
