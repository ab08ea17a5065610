"""Asks the solvers for the patterns that are worth most at given board values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from sawdesk.model.saw import Method
from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.order import Array, Pool
from sawdesk.sawing.control import Control
from sawdesk.sawing.solver import Solver

# A simpler method's patterns serve the fuller one too, and are found in a fraction of the time.
_LADDERS: dict[Method, tuple[Method, ...]] = {
    "cant": ("live", "cant"),
    "multi-cant": ("live", "cant", "multi-cant"),
}
# Too little to be sawn, but enough to keep the piece's thickness among the flitches that are tried.
_TOKEN_VALUE = 1e-12
_MOST_SPARE_THICKNESSES = 8
# Setting a search up is as much work as this many of its steps.
_STEPS_FOR_A_CLASS = 50_000
_STEPS_FOR_A_PIECE = 4_000
# The table of corners is not counted by its kernel, and grows with the square of the pieces.
_STEPS_FOR_A_CORNER = 500


class Pricing:
    """Adds what it finds to the pool, and what it proves to the bound. `steps` counts its work."""

    def __init__(self, pool: Pool, bound: Bound, control: Control) -> None:
        self._pool, self._bound, self._control = pool, bound, control
        self.steps = 0
        order, job = pool.order, pool.order.job
        self.methods = _LADDERS.get(job.saw.method, (job.saw.method,))
        # A flitch as thick as a piece that is not ordered may still be resawn into ordered ones.
        ordered = {piece.sawn_thickness for piece in order.pieces}
        spare = {
            piece.sawn_thickness: piece
            for piece in sorted(job.enabled_pieces, key=lambda piece: -piece.sawn_width)
            if job.saw.resaw
            and piece.sawn_thickness not in ordered
            and piece.sawn_thickness >= 2 * min(ordered)
        }
        self._can_prove = len(spare) <= _MOST_SPARE_THICKNESSES
        self._pieces = (*order.pieces, *(spare.values() if self._can_prove else ()))

    def price(self, method: Method, board_values: Array, classes: Sequence[int], *, proving: bool) -> bool:
        """Whether a new pattern was found. Without `proving`, long searches are cut short."""
        pool, job = self._pool, self._pool.order.job
        proving = proving and method == job.saw.method and self._can_prove
        values = dict.fromkeys((piece.name for piece in self._pieces), _TOKEN_VALUE if proving else 0.0)
        for piece, value in zip(pool.order.pieces, board_values / board_values.max(), strict=True):
            values[piece.name] += float(value)
        sawing = replace(job, saw=replace(job.saw, method=method), pieces=self._pieces)
        solver = Solver(sawing, self._control, board_values=values, quick=not proving)
        patterns = solver.best_of_each([job.logs[log] for log in classes])
        self.steps += solver.steps
        if method == "quarter-alternating":
            self.steps += len(classes) * _STEPS_FOR_A_CORNER * min(len(values), 50) ** 2
        self.steps += len(classes) * (_STEPS_FOR_A_CLASS + _STEPS_FOR_A_PIECE * len(values))
        known, proved = len(pool), {}
        for log, pattern in zip(classes, patterns, strict=True):
            worth = 0.0
            if pattern.blocks:
                index = pool.add(structs.replace(pattern, method=job.saw.method, optimal=False))
                worth = float(pool.boards[index] @ board_values)
            if pattern.optimal and proving:
                proved[log] = worth
        self._bound.note(board_values, proved)
        return len(pool) > known

    def cover(self, classes: Sequence[int]) -> Array:
        """Find a pattern for every piece that these classes can give. Tells which pieces those are."""
        pool = self._pool
        lacking: Array = np.ones(len(pool.order.pieces), bool)
        for method in self.methods:
            before = len(lacking) + 1
            while 0 < lacking.sum() < before:
                before = lacking.sum()
                self.price(method, pool.order.areas * lacking, classes, proving=False)
                lacking = np.asarray(~pool.boards.any(axis=0))
        return ~lacking
