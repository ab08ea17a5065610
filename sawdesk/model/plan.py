"""Which logs to saw, and how, to fill an order."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Annotated, Any

from msgspec import Meta, Struct, field, structs

from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece

Count = Annotated[int, Meta(ge=1, le=10**13)]
# The upper limit also keeps NaN and infinity out of a saved plan.
Amount = Annotated[float, Meta(ge=0, le=1e30)]
Margin = Annotated[float, Meta(ge=-1e30, le=1e30)]
# An order by volume is filled once it lacks less than this.
TOLERANCE_M3 = 1e-6
# The plan with fewest patterns may cost this share more than the best.
FEWEST_PATTERNS_SHARE = 0.005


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
    missing_m3: Amount = 0.0
    margin: Margin | None = None


class Plan(Struct, frozen=True):
    """`cost` is that of whole logs. No plan makes the same ordered boards for less than `lower_bound`.

    With no costs entered the plan goes `by_volume`: `least_log_m3` is then the bound, and `one_more` is in
    cubic metres of log. A `rough_bound` rests on generous ceilings, not on proved patterns.
    `shortfall` and `shortfall_m3` hold only the pieces that fall short, and `extra_logs` the logs that would
    supply them, but for the `unfit` pieces, which no class gives.

    Only a plan for margin has a `margin`. Its bound is `margin_bound`, if one is known, and `one_more_log`
    holds the most that a further log of each class is worth paying.
    """

    cost: Amount
    lower_bound: Amount
    shortfall: dict[str, Count]
    lines: tuple[PlanLine, ...]
    log_m3: Amount = 0.0
    by_volume: bool = False
    least_log_m3: Amount = 0.0
    rough_bound: bool = False
    stopped: bool = False
    one_more: dict[str, Amount] = field(default_factory=dict)
    extra_logs: dict[str, Count] = field(default_factory=dict)
    unfit: tuple[str, ...] = ()
    uncapped: Uncapped | None = None
    shortfall_m3: dict[str, Amount] = field(default_factory=dict)
    margin: Margin | None = None
    margin_bound: Margin | None = None
    one_more_log: dict[str, Amount] = field(default_factory=dict)

    @property
    def partial(self) -> bool:
        return bool(self.shortfall or self.shortfall_m3)

    @property
    def spent(self) -> float:
        """What a plan for an order makes least."""
        return self.log_m3 if self.by_volume else self.cost

    @property
    def least_spent(self) -> float:
        return self.least_log_m3 if self.by_volume else self.lower_bound

    @property
    def has_bound(self) -> bool:
        """A bound of nothing says nothing. It is all that a plan has once its own no longer holds."""
        if self.margin is not None:
            return self.margin_bound is not None
        return bool(self.least_spent) or not self.spent

    @property
    def gap_percent(self) -> float:
        """The most that a better plan could gain, as a share of this cost or of the best margin."""
        if not self.has_bound:
            return 100.0
        low, high = self.least_spent, self.spent
        if self.margin is not None and self.margin_bound is not None:
            low, high = self.margin, self.margin_bound
        return min(100 * (high - low) / max(abs(low), abs(high)), 100.0) if high > low else 0.0

    def as_json(self) -> dict[str, Any]:
        """The form that the command prints."""
        lines = [{"count": line.count, "pattern": line.pattern.as_json()} for line in self.lines]
        unused = ("margin", "margin_bound", "one_more_log") if self.margin is None else ()
        figures = {key: value for key, value in structs.asdict(self).items() if key not in unused}
        return figures | {"gap_percent": self.gap_percent, "lines": lines}

    def made(self) -> Counter[str]:
        """Boards of each piece."""
        boards: Counter[str] = Counter()
        for line in self.lines:
            boards.update({piece: line.count * each for piece, each in line.pattern.counts().items()})
        return boards

    def made_m3(self, pieces: Mapping[str, Piece]) -> defaultdict[str, float]:
        """The sold volume of each piece."""
        volumes: defaultdict[str, float] = defaultdict(float)
        for line in self.lines:
            for board in line.pattern.boards:
                volumes[board.piece] += line.count * board.sold_m3(pieces[board.piece])
        return volumes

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
