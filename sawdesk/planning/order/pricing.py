"""Asks the solver for the patterns that are worth most at given values."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.saw import Method
from sawdesk.planning.order.accounts import by_products_and_cuts
from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.order import Array, Values
from sawdesk.planning.order.pool import Pool
from sawdesk.planning.order.relaxation import Fractions
from sawdesk.sawing.control import Control
from sawdesk.sawing.products.worth import TIE_BREAK
from sawdesk.sawing.solver import Solver

# A simpler method's patterns serve the fuller one too, and are found in a fraction of the time.
_SIMPLER: dict[Method, tuple[Method, ...]] = {"cant": ("live",), "multi-cant": ("live", "cant")}
# Setting a search up is as much work as this many of its steps.
_STEPS_FOR_A_CLASS = 50_000
_STEPS_FOR_A_PIECE = 4_000
# The table of corners is not counted by its kernel, and grows with the square of the pieces.
_STEPS_FOR_A_CORNER = 500
# A pattern of very many boards takes long to lay out and check, and much memory to keep.
_STEPS_FOR_A_BOARD = 10_000
_FREE_BOARDS = 100
_BOARDS_IN_A_ROUND = 60_000
FEW_CLASSES = 16
# A search gives up this much for longer boards, and a tie-break for each of this many cuts to a board.
_LENGTH_SLACK = 2e-6
_CUTS_TO_A_BOARD = 10
# A ceiling counts as reached by a pattern that is worth this share of it.
_NEARLY = 0.97
# A ceiling this share above the best known pattern is proved far sooner than one that meets it.
_LEEWAY = 0.003
# Boards worth under this share of the mean for their wood slow a proof, which may forgo so much of the value.
_SLIGHT = 0.25
_MOST_FORGONE = 0.02
_PROOF_STEPS = 400_000_000
_PROOF_STEPS_FOR_A_CLASS = 60_000_000
# A slow search seeks no pattern that is worth under this share of what its log costs.
_OF_USE = 0.97
_HANDY_STEPS = 500_000
_MOST_CAPPED_CLASSES = 4


def _ladder(job: Job) -> list[Job]:
    """The job with ever fuller ways of sawing, and last with its own."""
    saw = job.saw
    if saw.optimizer == "three-phase" or any(log.setup for log in job.logs):
        return [job]
    # Flitches alone would not keep to a limit on side flitches.
    simpler = _SIMPLER.get(saw.method, ()) if saw.max_side_flitches is None else ()
    methods = (*simpler, saw.method)[:2] if saw.resaw else simpler
    return [*(replace(job, saw=replace(saw, method=method, resaw=False)) for method in methods), job]


class Pricing:
    """Adds what it finds to the pool, and what it proves to the bound. `steps` counts its work."""

    def __init__(self, pool: Pool, bound: Bound, control: Control) -> None:
        self._pool, self._order, self._bound, self._control = pool, pool.order, bound, control
        self.steps = self._turn = 0
        self._takes_caps = pool.order.job.saw.optimizer == "exact"
        self.ladder = _ladder(pool.order.job)
        self.in_stock: list[int] = np.flatnonzero(pool.order.stock).tolist()
        # The fullest rung on which a search is quick enough to be asked for often.
        self.handy, self._is_slow = self.ladder[0], False

    def solver(self, values: Values, rung: Job | None = None, *, quick: bool = True) -> Solver:
        boards, volumes, per_cut = values
        job = rung or self.handy
        return Solver(
            job, self._control, board_values=boards, volume_values=volumes, per_cut=per_cut, quick=quick
        )

    def ask(
        self, solver: Solver, classes: Sequence[int], caps: Mapping[str, int] | None = None, share: float = 0
    ) -> dict[int, Pattern]:
        """The best pattern of each class, if it is worth that `share` of its weight. They join the pool."""
        job, before = self._order.job, solver.steps
        enough = dict(
            zip(job.log_by_name, (share * self._order.weights / self._order.parts).tolist(), strict=True)
        )

        def best(log: LogClass) -> Pattern:
            if caps is not None and self._takes_caps:
                return solver.within(log, caps)
            return solver.best(log, enough=enough[log.name])

        patterns, pieces = solver.map(best, [job.logs[log] for log in classes]), len(self._order.pieces)
        corners = min(pieces, 50) ** 2 * (job.saw.method == "quarter-alternating")
        self.steps += solver.steps - before
        self.steps += len(classes) * (
            _STEPS_FOR_A_CLASS + _STEPS_FOR_A_PIECE * pieces + _STEPS_FOR_A_CORNER * corners
        )
        for pattern in patterns:
            self.steps += _STEPS_FOR_A_BOARD * max(len(pattern.boards) - _FREE_BOARDS, 0)
            if pattern.blocks:
                self.add(pattern)
        return dict(zip(classes, patterns, strict=True))

    def add_fullest(self, solver: Solver, log: int, caps: Mapping[str, int]) -> bool:
        """Add the class's fullest patterns within the caps. Tells whether surely none is missed."""
        before = solver.steps
        patterns, complete = solver.fullest(self._order.logs[log], caps) if self._takes_caps else ([], False)
        self.steps += solver.steps - before + _STEPS_FOR_A_CLASS * (1 + len(patterns))
        for pattern in patterns:
            self.add(pattern)
        return complete

    def add(self, pattern: Pattern) -> int:
        return self._pool.add(structs.replace(pattern, method=self._order.job.saw.method, optimal=False))

    def price(self, want_values: Array, classes: Sequence[int], rung: Job) -> bool:
        """One round of searches. Tells whether they proved every class, which the bound then learns."""
        order, values, before = self._order, self._order.values(want_values), self.steps
        share = _OF_USE if self._is_slow and not order.selling else 0
        found = self.ask(self.solver(values, rung), self._sample(classes), share=share)
        self._is_slow |= (self.steps - before) / max(len(found), 1) > _HANDY_STEPS
        self.handy = self.handy if self._is_slow else rung
        proved = {log: self._at_most(log, each, values) for log, each in found.items() if each.optimal}
        if rung is not order.job or not proved.keys() >= set(self.in_stock):
            return False
        self._bound.note(want_values, proved, reached=not order.residue_price)
        return True

    def price_within(self, prices: Fractions, classes: Sequence[int], caps: Mapping[str, int]) -> None:
        """A round for the last boards of an order. Caps slow a search, so few classes are asked with them."""
        solver, hopes = self.solver(self._order.values(prices.want_values)), {}
        for log, pattern in self.ask(solver, classes).items():
            if any(count > caps.get(piece, count) for piece, count in pattern.counts().items()):
                worth = self._pool.worths(prices.want_values)[self.add(pattern)]
                hopes[log] = worth / max(prices.hurdles[log], 1e-9)
        hopeful = sorted((log for log in hopes if hopes[log] > 1), key=hopes.__getitem__, reverse=True)
        self.ask(solver, hopeful[:_MOST_CAPPED_CLASSES], caps)

    def prove(self, prices: Fractions, demand: Array) -> None:
        """Give the bound a ceiling for every class. Any values serve, so the slightest are left out."""
        order = self._order
        if len(self._sample(self.in_stock)) < len(self.in_stock):
            return
        want_values, total = prices.want_values, prices.want_values @ demand
        slight = want_values * (order.areas @ demand) < _SLIGHT * order.areas * total
        if not order.selling and (want_values * slight) @ demand < _MOST_FORGONE * total:
            want_values = want_values * ~slight
        self._note_ceilings(want_values, self.in_stock, _LEEWAY * self._is_slow)

    def _note_ceilings(self, want_values: Array, classes: list[int], leeway: float) -> None:
        pool, order = self._pool, self._order
        # A ceiling under what the class costs would add nothing to the bound.
        known = order.scale * order.costs / order.parts
        np.maximum.at(known, pool.classes, pool.worths(want_values) * (1 + leeway))
        residues = order.scale * order.residue_price * order.volumes / order.parts
        enough = dict(zip(order.job.log_by_name, (known - residues).clip(0).tolist(), strict=True))
        solver = self.solver(order.values(want_values), order.job, quick=False)
        steps = min(_PROOF_STEPS / max(len(classes), 1), _PROOF_STEPS_FOR_A_CLASS)
        ceilings = solver.ceilings([order.logs[at] for at in classes], enough, steps)
        self.steps += solver.steps
        reached = (known[classes] >= _NEARLY * (ceilings + residues[classes])).all()
        self._bound.note(want_values, dict(zip(classes, ceilings, strict=True)), reached=bool(reached))

    def _at_most(self, log: int, best: Pattern, values: Values) -> float:
        """The worth of a pattern that is proved best, with what the search may have given up for ties."""
        pieces = self._order.job.piece_by_name
        worth = sum(
            values.boards.get(b.piece, 0) + values.volumes.get(b.piece, 0) * b.sold_m3(pieces[b.piece])
            for b in best.boards
        )
        tie_breaks = TIE_BREAK * _CUTS_TO_A_BOARD * self._bound.most_boards[log].max(initial=0)
        most = worth * (1 + _LENGTH_SLACK) + tie_breaks * max([worth, *values.boards.values()])
        cuts = by_products_and_cuts(self._order.job, best)[1] if values.per_cut and best.blocks else 0
        return max(float(most - self._order.scale * cuts), 0)

    def _sample(self, classes: Sequence[int]) -> Sequence[int]:
        """All the classes, unless their patterns are huge: then a part of them, another each time."""
        boards = len(classes) * int(self._pool.boards.sum()) // max(len(self._pool), 1)
        stride = min(boards // _BOARDS_IN_A_ROUND, len(classes) // FEW_CLASSES) or 1
        self._turn += 1
        # A class with no pattern yet is always tried, or its stock would go unused.
        known = set(self._pool.classes.tolist())
        return [log for at, log in enumerate(classes, self._turn) if at % stride == 0 or log not in known]

    def cover(self) -> Array:
        """Find a pattern for every want that the stock can supply. Tells which wants those are."""
        pool, order = self._pool, self._order
        lacking = np.asarray(~pool.boards.any(axis=0))
        # Many classes take turns, or they would all give the same few pieces.
        groups = [self.in_stock] if len(self.in_stock) <= FEW_CLASSES else [[log] for log in self.in_stock]
        for rung in self.ladder:
            able = deque(groups)
            while able and lacking.any():
                group, known = able.popleft(), len(pool)
                areas = {
                    w.piece.name: float(a)
                    for w, a in zip(order.wants, order.areas * lacking, strict=True)
                    if a
                }
                self.ask(self.solver(Values(areas, {}), rung), group)
                able.extend([group] * (len(pool) > known))
                lacking = np.asarray(~pool.boards.any(axis=0))
        return ~lacking

    def require_limit(self) -> None:
        """Raise a `UserError` if a class with no limit to its stock pays however many logs are sawn."""
        pool, order = self._pool, self._order
        endless = [at for at, log in enumerate(order.logs) if log.stock is None]
        if endless:
            self.ask(self.solver(order.values(0 * order.demand), order.job), endless)
        paying = order.parts * pool.earnings > order.costs[pool.classes] * (1 + 1e-9)
        for index in np.flatnonzero(paying & np.isin(pool.classes, endless)):
            pattern = pool.patterns[index]
            log, counts = quoted(pattern.log), pattern.counts()
            for piece in (piece for piece in order.unlimited if counts[piece.name]):
                raise UserError(
                    tr(
                        "The margin has no end: the stock of {log} is unlimited, and so is the market for "
                        "{piece}. One of them needs a limit: give the log class a stock, or the piece a "
                        "market limit (max_quantity_m3).",
                        log=log,
                        piece=quoted(piece.name),
                    )
                )
            raise UserError(
                tr(
                    "The margin has no end: {log} pays in chips and sawdust alone, so it needs a stock.",
                    log=log,
                )
            )
        if endless:
            # That these logs do not pay without a want is what keeps the bound finite.
            self._note_ceilings(0 * order.demand, endless, 0)
