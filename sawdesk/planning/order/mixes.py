"""A pattern for every mix of a few boards, for a tiny order or for the last logs of a large one."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from sawdesk.model.pattern import Pattern
from sawdesk.planning.order.lines import without
from sawdesk.planning.order.order import Array, Order, Values
from sawdesk.planning.order.pricing import Pricing

# Among patterns of the same mix the one of most volume wins, by at most this share of the smallest board.
_FOR_VOLUME = 1e-3


class Mixes:
    """`limits` holds, for each class in stock, the most boards of each piece that are of use and may fit."""

    def __init__(self, order: Order, pricing: Pricing, most_boards: Array, lacking: Array) -> None:
        self._order, self._pricing = order, pricing
        wanted = {piece.name: math.inf if piece in order.unlimited else 0.0 for piece in order.pieces}
        for want, units in zip(order.wants, np.ceil(lacking).tolist(), strict=True):
            wanted[want.piece.name] = max(wanted[want.piece.name], units)
        # Mirrored boards come in pairs, so an odd order may need one more.
        useful = [
            boards + boards % 2 if order.job.saw.mirrored and boards < math.inf else boards
            for boards in wanted.values()
        ]
        self._limits = {
            log: np.minimum(useful, most_boards[log] // order.parts).astype(int) for log in pricing.in_stock
        }
        self.count = max(math.prod((limits + 1).tolist()) for limits in self._limits.values())

    def add_fullest(self, last_step: int, *, quick: bool) -> bool:
        """Add the patterns to which no useful board can be added. Tells whether surely none is missed."""
        order, pricing = self._order, self._pricing
        areas = {piece.name: order.area(piece) for piece in order.pieces}
        by_volume = [
            piece.name
            for piece in order.pieces
            if order.varies(piece) and (order.selling or piece.quantity_m3)
        ]
        bonus = _FOR_VOLUME * min(areas.values()) / float(order.volumes.max())
        solver = pricing.solver(Values(areas, dict.fromkeys(by_volume, bonus)), order.job, quick=quick)
        complete = not by_volume and not order.has_extras
        for log, limits in self._limits.items():
            if pricing.steps > last_step:
                return False
            complete &= pricing.add_fullest(solver, log, dict(zip(areas, limits.tolist(), strict=True)))
        return complete


def add_lesser_mixes(order: Order, pricing: Pricing, patterns: list[Pattern], most: int) -> None:
    """Add each of these patterns with every choice of its boards left out, up to `most` patterns."""
    mixes: dict[object, tuple[Pattern, dict[str, int]]] = {}
    for pattern in patterns:
        counts = pattern.counts()
        for kept in product(*(range(boards + 1) for boards in counts.values())):
            key = pattern.log, frozenset((name, n) for name, n in zip(counts, kept, strict=True) if n)
            mixes[key] = pattern, {name: counts[name] - n for name, n in zip(counts, kept, strict=True)}
            if len(mixes) > most:
                return
    for pattern, spare in mixes.values():
        pricing.add(without(order.job, pattern, spare))
