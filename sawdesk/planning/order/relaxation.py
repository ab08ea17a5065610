"""The plan in fractions of logs, over the patterns found so far. Its duals say what each board is worth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.order import Array
from sawdesk.planning.order.pool import Counts, Pool
from sawdesk.sawing.control import Control

# A missing board weighs at least a hundred of the heaviest logs, so filling the order always comes first.
_PENALTY = 100_000.0


class Fractions(NamedTuple):
    """`hurdles` is what a pattern of each class must be worth to improve the plan. `cost` is net."""

    counts: Array
    missing: float
    want_values: Array
    hurdles: Array
    cost: float

    def whole(self) -> Counts:
        """The counts rounded down."""
        floors = np.floor(self.counts + 1e-6)
        return {int(index): int(floors[index]) for index in np.flatnonzero(floors > 0)}

    def classes_within(self, pool: Pool, share: float) -> list[int]:
        """Those in stock with a pattern that is worth more than this share of their hurdle."""
        near = pool.worths(self.want_values) > share * self.hurdles[pool.classes]
        return [log for log in np.unique(pool.classes[near]).tolist() if pool.order.stock[log]]


class Relaxation:
    """Supplies `demand` from `parts_left`. When `clipped`, boards beyond the demand do not count."""

    def __init__(
        self, pool: Pool, demand: Array, parts_left: Array, control: Control, *, clipped: bool = False
    ) -> None:
        order = pool.order
        self._pool, self._demand, self._clipped, self._size = pool, demand, clipped, 0
        self._program = program = Program(control)
        program.set(presolve="off")
        penalties = _PENALTY * order.worths / order.worths[order.firm].min(initial=1)
        self._rewards = penalties + order.scale * order.prices
        self._supplied = program.add_variables(-self._rewards, demand)
        self._logs = program.add_variables(order.weights, parts_left / order.parts)
        for supplied in self._supplied:
            program.add_row([supplied], [-1], least=0)
        for logs in self._logs:
            program.add_row([logs], [-order.parts], most=0)

    def solve(self) -> Fractions:
        """Takes in the pool's new patterns first."""
        pool, order, new = self._pool, self._pool.order, slice(self._size, None)
        boards = np.minimum(pool.boards[new], self._demand) if self._clipped else pool.boards[new]
        in_class = pool.classes[new, None] == np.arange(len(order.logs))
        self._program.add_columns(-order.scale * pool.earnings[new], np.hstack([boards, in_class]))
        self._size, wants = len(pool), len(self._demand)
        values = self._program.solve()
        assert values is not None, "sawing nothing is always a plan"
        supplied, logs, counts = np.split(values, [wants, wants + len(order.logs)])
        duals = self._program.duals
        return Fractions(
            counts,
            float((self._demand - supplied) @ order.firm),
            np.where(self._demand > 0, duals[:wants].clip(0, self._rewards), 0),
            np.maximum(-duals[wants:], order.weights / order.parts),
            float(logs @ order.costs - supplied @ order.prices - counts @ pool.earnings),
        )

    # Both of these are solved for, as a dual may give the change for one less instead.

    def one_more_board(self) -> dict[int, float]:
        """What one more board of each want adds to the cost, where the stock can supply it."""
        base, added = self.solve(), {}
        for want in np.flatnonzero(self._demand).tolist():
            self._program.set_most(self._supplied[want], self._demand[want] + 1)
            more = self.solve()
            self._program.set_most(self._supplied[want], self._demand[want])
            if more.missing < base.missing - 1 + 1e-6:
                added[want] = max(more.cost - base.cost, 0.0)
        return added

    def one_more_log(self) -> dict[int, float]:
        """What a gift of one log of each class gains, unless it goes to boards that are missing."""
        base, gains = self.solve(), {}
        for log in range(len(self._logs)):
            self._program.set_row_most(len(self._demand) + log, self._pool.order.parts)
            more = self.solve()
            self._program.set_row_most(len(self._demand) + log, 0)
            if more.missing > base.missing - 1e-6:
                gains[log] = base.cost - more.cost
        return gains
