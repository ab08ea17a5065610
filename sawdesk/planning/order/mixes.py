"""A pattern for every mix of a few boards.

At no values may two of one piece and three of another be the best pattern, and yet be just what the last
log of an order needs. So the solver is asked for each mix, with caps on the counts.
"""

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

    def add_fullest(self, last_step: int) -> bool:
        """Add the patterns to which no useful board can be added. Tells whether surely none is missed."""
        order, pricing = self._order, self._pricing
        names, areas = [piece.name for piece in order.pieces], np.array([order.area(p) for p in order.pieces])
        by_volume = [
            piece.name
            for piece in order.pieces
            if order.varies(piece) and (order.selling or piece.quantity_m3)
        ]
        bonus = _FOR_VOLUME * float(areas.min() / order.volumes.max())
        values = Values(dict(zip(names, areas.tolist(), strict=True)), dict.fromkeys(by_volume, bonus))
        solver, complete = (
            pricing.solver(values, order.job, quick=False),
            not by_volume and not order.has_extras,
        )
        for log, limits in self._limits.items():
            mixes = np.array(list(product(*map(range, limits + 1))))[1:]
            while len(mixes):
                if pricing.steps > last_step:
                    return False
                asked = mixes[(mixes @ areas).argmax()]
                (best,) = pricing.ask(solver, [log], dict(zip(names, asked.tolist(), strict=True))).values()
                counts, complete = best.counts(), complete and best.optimal
                found = np.array([counts[name] for name in names])
                # What lies within the caps and is worth more does not fit, nor does anything that holds it.
                clipped = np.minimum(mixes, asked) @ areas
                too_much = clipped > found @ areas + 2 * _FOR_VOLUME * areas.min()
                settled = too_much | (mixes <= found).all(axis=1) | (mixes == asked).all(axis=1)
                mixes = mixes[~settled]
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
