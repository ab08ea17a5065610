"""The plan in fractions of logs, over the patterns found so far. Its duals say what each board is worth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.order import Array, Counts, Pool
from sawdesk.sawing.control import Control

# A missing board weighs at least this many of the dearest logs, so filling the order always comes first.
_PENALTY = 100.0


class Fractions(NamedTuple):
    """`hurdles` is what a pattern's boards must be worth, in each class, for it to improve the plan."""

    counts: Array
    missing: Array
    board_values: Array
    hurdles: Array
    weight: float

    def whole(self) -> Counts:
        """The counts rounded down."""
        floors = np.floor(self.counts + 1e-6)
        return {int(index): int(floors[index]) for index in np.flatnonzero(floors > 0)}


class Relaxation:
    """Supplies `demand` from `parts_left`. When `clipped`, boards beyond the demand do not count."""

    def __init__(
        self, pool: Pool, demand: Array, parts_left: Array, control: Control, *, clipped: bool = False
    ) -> None:
        order = pool.order
        self._pool, self._demand, self._clipped, self._size = pool, demand, clipped, len(pool)
        self._part_weights = order.weights / order.parts
        self._program = program = Program(control)
        program.set(presolve="off")
        self._penalties = _PENALTY * order.weights.max() * order.worths / order.worths.min()
        missing = program.add_variables(self._penalties)
        sawn = program.add_variables(self._part_weights[pool.classes])
        for piece, boards in enumerate(self._boards().T):
            program.add_row([missing[piece], *sawn], [1, *boards], least=demand[piece])
        for log, left in enumerate(parts_left):
            program.add_row(sawn, pool.classes == log, most=left)

    def _boards(self) -> Array:
        return np.minimum(self._pool.boards, self._demand) if self._clipped else self._pool.boards

    def solve(self) -> Fractions | None:
        """Takes in the pool's new patterns first. None only if `parts_left` is negative."""
        pool, pieces = self._pool, len(self._demand)
        for boards, log in zip(self._boards()[self._size :], pool.classes[self._size :], strict=True):
            in_class = np.arange(len(self._part_weights)) == log
            self._program.add_column(self._part_weights[log], np.append(boards, in_class))
        self._size = len(pool)
        values = self._program.solve()
        if values is None:
            return None
        duals, missing, counts = self._program.duals, values[:pieces], values[pieces:]
        weight = float(counts @ self._part_weights[pool.classes] + missing @ self._penalties)
        board_values = np.where(self._demand > 0, np.maximum(duals[:pieces], 0), 0)
        return Fractions(counts, missing, board_values, self._part_weights - duals[pieces:], weight)

    def one_more(self) -> dict[int, float]:
        """What one more board of each piece adds to the cost, where the stock can supply it.

        It is solved for, as a dual may give the saving on one board less instead.
        """
        order, base, added = self._pool.order, self.solve(), {}
        costs = order.costs[self._pool.classes] / order.parts
        for piece, demand in enumerate(self._demand):
            self._program.set_least(piece, demand + 1)
            more = self.solve()
            self._program.set_least(piece, demand)
            if base and more and more.missing.sum() < base.missing.sum() + 1e-6:
                added[piece] = max(float((more.counts - base.counts) @ costs), 0.0)
        return added
