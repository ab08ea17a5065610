"""What a log earns when it is sawn to a pattern."""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.cuts.sequence import CutSequence, cut_sequence
from sawdesk.sawing.figures.balance import Balance, wood_balance


class Earnings(NamedTuple):
    """Money for one whole log, in the job's currency."""

    board_value: float
    chips_value: float
    sawdust_value: float
    log_cost: float
    sawing_cost: float
    log_m3: float

    @property
    def break_even_cost(self) -> float:
        """The most that the mill can pay for the log."""
        return self.board_value + self.chips_value + self.sawdust_value - self.sawing_cost

    @property
    def margin(self) -> float:
        return self.break_even_cost - self.log_cost

    @property
    def margin_per_m3(self) -> float:
        """For a cubic metre of log, under bark."""
        return self.margin / self.log_m3


def has_prices(job: Job) -> bool:
    """Whether anything that the job makes has a price. Costs alone give no margin worth showing."""
    return _prices_by_products(job) or any(piece.price_per_m3 for piece in job.enabled_pieces)


def _prices_by_products(job: Job) -> bool:
    return bool(job.prices.chips_per_m3 or job.prices.sawdust_per_m3)


def aimed_worth(job: Job, log: LogClass, pattern: Pattern) -> float:
    """What the job's objective counts for one whole log: m³ of boards, their price, or the profit."""
    if job.by_profit:
        return earnings(job, log, pattern).break_even_cost
    return job.worth(pattern) * pattern.parts_per_log


def earnings(
    job: Job,
    log: LogClass,
    pattern: Pattern,
    balance: Balance | None = None,
    sequence: CutSequence | None = None,
) -> Earnings:
    """Slabs and edgings are sold as chips. Pass the balance and the cut sequence if they are at hand."""
    prices = job.prices
    boards = ((board, job.piece_by_name[board.piece]) for board in pattern.boards)
    value = math.fsum(board.sold_m3(piece) * piece.price_per_m3 for board, piece in boards)
    chips = sawdust = 0.0
    if _prices_by_products(job):
        balance = balance or wood_balance(job, log, pattern, sequence)
        chips, sawdust = balance.slabs_m3 * prices.chips_per_m3, balance.sawdust_m3 * prices.sawdust_per_m3
    sawing = prices.sawing_per_log + prices.sawing_per_m3 * log.volume_m3
    if prices.per_cut:
        sawing += prices.per_cut * (sequence or cut_sequence(job, log, pattern)).main_cut_count
    return Earnings(value * pattern.parts_per_log, chips, sawdust, log.cost, sawing, log.volume_m3)
