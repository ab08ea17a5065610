"""Which logs to saw, and how, to fill an order."""

from __future__ import annotations

from msgspec import Struct

from sawdesk.model.pattern import Pattern


class PlanLine(Struct, frozen=True):
    """`count` logs, or quarters for a quarter method, sawn to one pattern."""

    count: int
    pattern: Pattern


class Plan(Struct, frozen=True):
    cost: float
    lower_bound: float
    shortfall: dict[str, int]
    lines: tuple[PlanLine, ...]
