"""Asks the solvers for the patterns that are worth most at given board values."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from sawdesk.model.saw import Method
from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.enclosure import enclosing_log, plain_piece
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
# A pattern of very many boards takes long to lay out and check, and much memory to keep.
_STEPS_FOR_A_BOARD = 10_000
_FREE_BOARDS = 100
_BOARDS_IN_A_ROUND = 60_000
_FEW_CLASSES = 16


class Pricing:
    """Adds what it finds to the pool, and what it proves to the bound. `steps` counts its work."""

    def __init__(self, pool: Pool, bound: Bound, control: Control) -> None:
        self._pool, self._bound, self._control = pool, bound, control
        self.steps = self._turn = 0
        self._last_proved: dict[int, float] = {}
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
        classes = self._sample(classes)
        proving = proving and method == job.saw.method and self._can_prove
        values = self._by_name(board_values, _TOKEN_VALUE if proving else 0.0)
        sawing = replace(job, saw=replace(job.saw, method=method), pieces=self._pieces)
        solver = Solver(sawing, self._control, board_values=values, quick=not proving)
        patterns = solver.best_of_each([job.logs[log] for log in classes])
        self.steps += solver.steps
        if method == "quarter-alternating":
            self.steps += len(classes) * _STEPS_FOR_A_CORNER * min(len(values), 50) ** 2
        self.steps += len(classes) * (_STEPS_FOR_A_CLASS + _STEPS_FOR_A_PIECE * len(values))
        self.steps += _STEPS_FOR_A_BOARD * sum(max(len(each.boards) - _FREE_BOARDS, 0) for each in patterns)
        known, proved = len(pool), {}
        for log, pattern in zip(classes, patterns, strict=True):
            worth = 0.0
            if pattern.blocks:
                index = pool.add(structs.replace(pattern, method=job.saw.method, optimal=False))
                worth = float(pool.boards[index] @ board_values)
            if pattern.optimal and proving:
                proved[log] = worth
        self._bound.note(board_values, proved)
        self._last_proved = proved
        return len(pool) > known

    def prove_by_enclosing(self, board_values: Array, classes: Sequence[int]) -> None:
        """Where the last round left a shaped class unproved, bound it by a round log that encloses it."""
        pool, order, job = self._pool, self._pool.order, self._pool.order.job
        plain = tuple(map(plain_piece, self._pieces))
        unproved = (job.logs[log] for log in classes if log not in self._last_proved)
        if (
            not self._can_prove
            or not board_values.any()
            or job.saw.optimizer == "three-phase"
            or len(self._sample(classes)) < len(classes)
            or all(log.is_cylinder and plain == self._pieces for log in unproved)
        ):
            return
        values = self._by_name(board_values, _TOKEN_VALUE)
        solver = Solver(replace(job, pieces=plain), self._control, board_values=values)
        found = np.zeros(len(job.logs))
        np.maximum.at(found, pool.classes, pool.boards @ board_values)
        ceilings: dict[int, float] = {}
        for log in classes:
            enclosing = enclosing_log(job.logs[log], self._pieces, quartered=order.parts > 1)
            best = None if enclosing is None else solver.best(enclosing)
            # One class without a ceiling would seem to give the whole order cheaply, so the rest are no use.
            if best is None or not best.optimal:
                break
            counts = best.counts()
            worth = board_values @ [counts[piece.name] for piece in order.pieces]
            ceilings[log] = max(float(worth), float(found[log]))
        reached = all(ceiling <= found[log] * (1 + 1e-9) for log, ceiling in ceilings.items())
        self._bound.note(board_values, ceilings, reached=reached)

    def _sample(self, classes: Sequence[int]) -> Sequence[int]:
        """All the classes, unless their patterns are huge: then a part of them, another each time."""
        boards = len(classes) * int(self._pool.boards.sum()) // max(len(self._pool), 1)
        stride = min(boards // _BOARDS_IN_A_ROUND, len(classes) // _FEW_CLASSES) or 1
        self._turn += 1
        # A class with no pattern yet is always tried, or its stock would go unused.
        known = set(self._pool.classes.tolist())
        return [log for at, log in enumerate(classes, self._turn) if at % stride == 0 or log not in known]

    def _by_name(self, board_values: Array, least: float) -> dict[str, float]:
        values = dict.fromkeys((piece.name for piece in self._pieces), least)
        for piece, value in zip(self._pool.order.pieces, board_values / board_values.max(), strict=True):
            values[piece.name] += float(value)
        return values

    def cover(self, classes: Sequence[int]) -> Array:
        """Find a pattern for every piece that these classes can give. Tells which pieces those are."""
        pool = self._pool
        lacking: Array = np.ones(len(pool.order.pieces), bool)
        # Many classes take turns, or they would all give the same few pieces.
        groups = [classes] if len(classes) <= _FEW_CLASSES else [[log] for log in classes]
        for method in self.methods:
            able = deque(groups)
            while able and lacking.any():
                group = able.popleft()
                if self.price(method, pool.order.areas * lacking, group, proving=False):
                    able.append(group)
                lacking = np.asarray(~pool.boards.any(axis=0))
        return ~lacking
