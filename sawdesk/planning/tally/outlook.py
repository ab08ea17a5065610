"""What a class can expect of its set-up, beside the best set-up and a pattern for every log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import fsum
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.planning.tally.simulation import ClassRun, Pile, Progress, Simulator
from sawdesk.sawing.figures.balance import Balance, wood_balance
from sawdesk.sawing.figures.money import earnings, has_prices

# A log's wood balance, and the search for its own pattern, each take far longer than its sawing.
MOST_SAMPLED = 250
STAGES = 3


class Totals(NamedTuple):
    """For whole logs. `margin` is None until the wood balance is known, and in a job with no prices."""

    logs: int
    log_m3: float
    boards_m3: float
    value: float
    margin: float | None = None

    @property
    def yield_percent(self) -> float | None:
        return 100 * self.boards_m3 / self.log_m3 if self.logs else None

    def worth(self, job: Job) -> float:
        """What the job aims at."""
        if job.by_profit and self.margin is not None:
            return self.margin
        return self.value if job.by_value else self.boards_m3


class BoardSize(NamedTuple):
    piece: str
    width_mm: float
    length_mm: float


@dataclass(frozen=True, eq=False)
class Outlook:
    """`values` are those of each log's boards. What has a default comes at a later stage.

    `sample` holds, by their numbers, the logs that the balance, the margins and the scanner are judged on.
    `best` is given beside an own set-up, and is `run` itself if none better was found.
    """

    run: ClassRun
    totals: Totals
    values: Sequence[float]
    boards: Mapping[BoardSize, int]
    sample: Mapping[int, Totals] = field(default_factory=dict)
    balance: Balance | None = None
    best: ClassRun | None = None
    best_totals: Totals | None = None
    own_patterns: Mapping[int, Pattern] = field(default_factory=dict)
    scanner_totals: Totals | None = None

    @property
    def stages_done(self) -> int:
        return 1 + bool(self.balance) + bool(self.scanner_totals) if self.run.logs else STAGES

    @property
    def complete(self) -> bool:
        return self.stages_done == STAGES

    @property
    def is_estimate(self) -> bool:
        return 0 < len(self.sample) < self.totals.logs


class Memory(NamedTuple):
    """What does not depend on a class's own set-up, kept for when another is typed."""

    best: dict[Pile, ClassRun]
    own_patterns: dict[Pile, list[Pattern]]

    def keep_only(self, piles: Iterable[Pile]) -> Memory:
        wanted = [_free(pile) for pile in piles]
        return Memory(*({pile: known[pile] for pile in wanted if pile in known} for known in self))  # type: ignore[arg-type]


def advanced(
    simulator: Simulator,
    pile: Pile,
    outlook: Outlook | None,
    memory: Memory,
    progress: Progress | None = None,
) -> Outlook:
    """The outlook after the next of its `STAGES`, which come in the order of their cost."""
    if outlook is None:
        return _sawn(simulator, pile, memory, progress)
    if outlook.complete:
        return outlook
    return (_weighed if outlook.balance is None else _scanned)(simulator, pile, outlook, memory, progress)


def outlooks(simulator: Simulator, piles: Iterable[Pile]) -> list[Outlook]:
    found = []
    for pile in piles:
        outlook, memory = None, Memory({}, {})
        while outlook is None or not outlook.complete:
            outlook = advanced(simulator, pile, outlook, memory)
        found.append(outlook)
    return found


def _sawn(simulator: Simulator, pile: Pile, memory: Memory, progress: Progress | None) -> Outlook:
    run = simulator.run(pile, progress) if pile.home.setup else _best_run(simulator, pile, memory, progress)
    job, parts = simulator.job, simulator.job.saw.parts_per_log
    values = [board_value(job, pattern) for pattern in run.patterns]
    counts = Counter(size for pattern in run.patterns for size in board_sizes(pattern))
    boards = {BoardSize(*size): count * parts for size, count in counts.items()}
    return Outlook(run, _totals(job, run, values), values, boards)


def _weighed(
    simulator: Simulator, pile: Pile, outlook: Outlook, memory: Memory, progress: Progress | None
) -> Outlook:
    """With the wood balance and the margin, and the best set-up beside an own one."""
    numbers = _sample(outlook.run.logs)
    logs, patterns = outlook.run.picked(numbers)
    balances = []
    for log, pattern in zip(logs, patterns, strict=True):
        simulator.control.check()
        balances.append(wood_balance(simulator.job, log, pattern))
    sampled = _each_log(simulator, logs, patterns, balances)
    totals = _with_margin(outlook.totals, sampled)
    sample, balance = dict(zip(numbers, sampled, strict=True)), _class_balance(totals, balances)
    outlook = replace(outlook, totals=totals, sample=sample, balance=balance)
    if pile.home.setup is None:
        return outlook
    return _with_best(simulator, outlook, _best_run(simulator, pile, memory, progress))


def _scanned(
    simulator: Simulator, pile: Pile, outlook: Outlook, memory: Memory, progress: Progress | None
) -> Outlook:
    job, logs = simulator.job, outlook.run.picked(outlook.sample)[0]
    if _free(pile) not in memory.own_patterns:
        memory.own_patterns[_free(pile)] = simulator.own_patterns(logs, progress)
    own = memory.own_patterns[_free(pile)]
    patterns, sampled = {}, []
    for at, pattern, totals in zip(outlook.sample, own, _each_log(simulator, logs, own), strict=True):
        # A search that was cut short may fall below the set-up, which a scanner could choose too.
        is_better = totals.worth(job) >= outlook.sample[at].worth(job)
        patterns[at] = pattern if is_better else outlook.run.patterns[at]
        sampled.append(totals if is_better else outlook.sample[at])
    gained = _with_gain(outlook.totals, summed(list(outlook.sample.values())), summed(sampled))
    return replace(outlook, own_patterns=patterns, scanner_totals=gained)


def board_value(job: Job, pattern: Pattern) -> float:
    """Of a whole log."""
    pieces = job.piece_by_name
    prices = [board.sold_m3(piece := pieces[board.piece]) * piece.price_per_m3 for board in pattern.boards]
    return fsum(prices) * pattern.parts_per_log


def board_sizes(pattern: Pattern) -> list[tuple[str, float, float]]:
    return [(board.piece, board.sold_width_mm, board.length_mm) for board in pattern.boards]


def summed(parts: Sequence[Totals]) -> Totals:
    margins = [part.margin for part in parts if part.logs]
    return Totals(
        sum(part.logs for part in parts),
        fsum(part.log_m3 for part in parts),
        fsum(part.boards_m3 for part in parts),
        fsum(part.value for part in parts),
        None if None in margins or not margins else fsum(margin or 0 for margin in margins),
    )


def _free(pile: Pile) -> Pile:
    return pile._replace(home=replace(pile.home, setup=None))


def _best_run(simulator: Simulator, pile: Pile, memory: Memory, progress: Progress | None = None) -> ClassRun:
    free = _free(pile)
    if free not in memory.best:
        memory.best[free] = simulator.run(free, progress)
    return memory.best[free]


def _with_best(simulator: Simulator, outlook: Outlook, best: ClassRun) -> Outlook:
    job, sampled = simulator.job, best.picked(outlook.sample)
    totals = _totals(job, best, [board_value(job, pattern) for pattern in best.patterns])
    totals = _with_margin(totals, _each_log(simulator, *sampled))
    if totals.worth(job) <= outlook.totals.worth(job) + 1e-9 * abs(totals.worth(job)):
        best, totals = outlook.run, outlook.totals
    return replace(outlook, best=best, best_totals=totals)


def _totals(job: Job, run: ClassRun, values: Sequence[float]) -> Totals:
    log_m3 = fsum([log.volume_m3 for log in run.logs])
    return Totals(len(run.logs), log_m3, run.recovered_m3 * job.saw.parts_per_log, fsum(values))


def _sample(logs: Sequence[LogClass]) -> list[int]:
    """All the logs, or the middle one of each of so many equal shares of them by volume."""
    if len(logs) <= MOST_SAMPLED:
        return list(range(len(logs)))
    ranked = sorted(range(len(logs)), key=lambda at: logs[at].volume_m3)
    return sorted(ranked[(2 * share + 1) * len(logs) // (2 * MOST_SAMPLED)] for share in range(MOST_SAMPLED))


def _each_log(
    simulator: Simulator,
    logs: Sequence[LogClass],
    patterns: Sequence[Pattern],
    balances: Sequence[Balance] = (),
) -> list[Totals]:
    job, found = simulator.job, []
    priced = has_prices(job)
    for at, (log, pattern) in enumerate(zip(logs, patterns, strict=True)):
        simulator.control.check()
        margin = earnings(job, log, pattern, balances[at] if balances else None).margin if priced else None
        boards_m3 = pattern.recovered_m3 * pattern.parts_per_log
        found.append(Totals(1, log.volume_m3, boards_m3, board_value(job, pattern), margin))
    return found


def _with_margin(totals: Totals, sampled: Sequence[Totals]) -> Totals:
    """The boards' value is known for every log. By-products and costs are scaled up from the sample."""
    part = summed(sampled)
    if part.margin is None:
        return totals
    return totals._replace(margin=totals.value + (part.margin - part.value) * totals.logs / part.logs)


def _with_gain(totals: Totals, before: Totals, after: Totals) -> Totals:
    """`totals`, with what the sample gained scaled up to all the logs."""
    scale = totals.log_m3 / before.log_m3
    gained = totals._replace(
        boards_m3=totals.boards_m3 + scale * (after.boards_m3 - before.boards_m3),
        value=totals.value + scale * (after.value - before.value),
    )
    if totals.margin is None or before.margin is None or after.margin is None:
        return gained
    return gained._replace(margin=totals.margin + scale * (after.margin - before.margin))


def _class_balance(totals: Totals, sampled: Sequence[Balance]) -> Balance:
    """The logs and the boards are those of all the class. The rest is shared out as in the sample."""
    part = Balance(*map(fsum, zip(*sampled, strict=True)))
    as_boards = totals.boards_m3 / part.sold_m3 if part.sold_m3 else 0
    oversize, nominal, wane = (as_boards * m3 for m3 in (part.oversize_m3, part.nominal_m3, part.wane_m3))
    left = max(totals.log_m3 - (totals.boards_m3 + oversize - nominal - wane), 0)
    sawdust = left * part.sawdust_m3 / ((part.sawdust_m3 + part.slabs_m3) or 1)
    return Balance(totals.log_m3, totals.boards_m3, oversize, nominal, wane, sawdust, left - sawdust)
