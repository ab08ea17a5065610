"""Which logs to saw, and how, to fill an order."""

from __future__ import annotations

from collections import Counter
from typing import Annotated, Any

from msgspec import Meta, Struct, field, structs

from sawdesk.model.pattern import Pattern

Count = Annotated[int, Meta(ge=1, le=10**13)]
# The upper limit also keeps NaN and infinity out of a saved plan.
Amount = Annotated[float, Meta(ge=0, le=1e30)]


class PlanLine(Struct, frozen=True):
    """`count` logs, or quarters for a quarter method, sawn to one pattern."""

    count: Count
    pattern: Pattern


class Uncapped(Struct, frozen=True):
    """What the plan would be without the job's limit on patterns."""

    patterns: int
    cost: Amount
    log_m3: Amount
    missing_boards: int


class Plan(Struct, frozen=True):
    """`cost` is that of whole logs. No plan makes the same ordered boards for less than `lower_bound`.

    With no costs entered the plan goes `by_volume`: `least_log_m3` is then the bound, and `one_more` is in
    cubic metres of log. A `rough_bound` rests on generous ceilings, not on proved patterns.
    `shortfall` holds only the pieces that lack boards, and `extra_logs` the logs that would supply them,
    but for the `unfit` pieces, which no class gives.
    """

    cost: Amount
    lower_bound: Amount
    shortfall: dict[str, Count]
    lines: tuple[PlanLine, ...]
    log_m3: Amount = 0
    by_volume: bool = False
    least_log_m3: Amount = 0
    rough_bound: bool = False
    stopped: bool = False
    one_more: dict[str, Amount] = field(default_factory=dict)
    extra_logs: dict[str, Count] = field(default_factory=dict)
    unfit: tuple[str, ...] = ()
    uncapped: Uncapped | None = None

    @property
    def gap_percent(self) -> float:
        """The most that a better plan could save, as a share of this one."""
        spent, least = (self.log_m3, self.least_log_m3) if self.by_volume else (self.cost, self.lower_bound)
        return 100 * (spent - least) / spent if spent > least else 0.0

    def as_json(self) -> dict[str, Any]:
        """The form that the command prints."""
        lines = [{"count": line.count, "pattern": line.pattern.as_json()} for line in self.lines]
        return structs.asdict(self) | {"gap_percent": self.gap_percent, "lines": lines}

    def made(self) -> Counter[str]:
        """Boards of each piece."""
        boards: Counter[str] = Counter()
        for line in self.lines:
            boards.update({piece: line.count * each for piece, each in line.pattern.counts().items()})
        return boards

    def parts_sawn(self) -> Counter[str]:
        """Logs of each class, or quarters for a quarter method."""
        parts: Counter[str] = Counter()
        for line in self.lines:
            parts[line.pattern.log] += line.count
        return parts

    def logs_used(self) -> Counter[str]:
        """Whole logs of each class. A log counts even if only one of its quarters is sawn."""
        per_log = self.lines[0].pattern.parts_per_log if self.lines else 1
        return Counter({name: -(-parts // per_log) for name, parts in self.parts_sawn().items()})
