"""What a plan's lines come to: their cost, what they leave of the order, and what their boards fetch."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from msgspec import structs

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.plan import TOLERANCE_M3, Plan, PlanLine
from sawdesk.sawing.figures.money import earnings


class Output(NamedTuple):
    """Where the sold volume of one piece goes, and what the first two parts of it fetch."""

    ordered_m3: float
    side_m3: float
    unsold_m3: float
    ordered_value: float
    side_value: float


class Accounts(NamedTuple):
    boards: float
    by_products: float
    sawing: float
    logs: float

    @property
    def margin(self) -> float:
        return self.boards + self.by_products - self.sawing - self.logs


def is_ordered(piece: Piece) -> bool:
    return bool(piece.quantity or piece.quantity_m3)


def market_m3(piece: Piece) -> float:
    """The most that is paid for, the order included."""
    if not piece.enabled or not piece.price_per_m3:
        return 0.0
    return math.inf if piece.max_quantity_m3 is None else piece.max_quantity_m3


def costed_plan(job: Job, lines: Iterable[PlanLine]) -> Plan:
    """The lines with the figures that follow from them, and no bound."""
    plan = Plan(0, 0, {}, tuple(lines), by_volume=not any(log.cost for log in job.logs))
    made, made_m3 = plan.made(), plan.made_m3(job.piece_by_name)
    used = [(job.log_by_name[name], count) for name, count in plan.logs_used().items()]
    lacking_m3 = {piece.name: piece.quantity_m3 - made_m3[piece.name] for piece in job.pieces}
    plan = structs.replace(
        plan,
        cost=float(f"{math.fsum(log.cost * count for log, count in used):.15g}"),
        log_m3=math.fsum(log.volume_m3 * count for log, count in used),
        shortfall={p.name: p.quantity - made[p.name] for p in job.pieces if p.quantity > made[p.name]},
        shortfall_m3={name: round(m3, 9) for name, m3 in lacking_m3.items() if m3 > TOLERANCE_M3},
    )
    return structs.replace(plan, margin=accounts(job, plan).margin) if job.plan_aim == "margin" else plan


def outputs(job: Job, plan: Plan) -> dict[str, Output]:
    """For each piece. Of an order by count, the boards are taken to be of the plan's mean size."""
    made, made_m3, found = plan.made(), plan.made_m3(job.piece_by_name), {}
    for piece in job.pieces:
        volume, price = made_m3[piece.name], piece.price_per_m3
        ordered = min(volume, piece.quantity_m3 or volume * piece.quantity / max(made[piece.name], 1))
        sold = min(volume, market_m3(piece))
        side = max(sold - ordered, 0)
        unsold = max(volume - ordered - side, 0)
        found[piece.name] = Output(ordered, side, unsold, price * (sold - side), price * side)
    return found


def accounts(job: Job, plan: Plan) -> Accounts:
    boards = math.fsum(output.ordered_value + output.side_value for output in outputs(job, plan).values())
    by_products = 0.0
    sawing = sum(
        count * handling_cost(job, job.log_by_name[name]) for name, count in plan.logs_used().items()
    )
    for line in plan.lines:
        residues, cuts = by_products_and_cuts(job, line.pattern)
        by_products, sawing = by_products + line.count * residues, sawing + line.count * cuts
    return Accounts(boards, by_products, sawing, plan.cost)


def handling_cost(job: Job, log: LogClass) -> float:
    """What sawing the log costs, whatever the pattern."""
    return job.prices.sawing_per_log + job.prices.sawing_per_m3 * log.volume_m3


def by_products_and_cuts(job: Job, pattern: Pattern) -> tuple[float, float]:
    """What the chips and sawdust of one log or quarter fetch, and what its cuts cost."""
    if not (job.prices.chips_per_m3 or job.prices.sawdust_per_m3 or job.prices.per_cut):
        return 0.0, 0.0
    log, parts = job.log_by_name[pattern.log], pattern.parts_per_log
    earned = earnings(job, log, pattern)
    residues, cuts = earned.chips_value + earned.sawdust_value, earned.sawing_cost - handling_cost(job, log)
    return residues / parts, cuts / parts
