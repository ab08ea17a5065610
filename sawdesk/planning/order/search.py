"""The search for a plan: patterns are generated for the plan in fractions, which is then made whole."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.layouts import EVERY_ROW, Layouts
from sawdesk.planning.order.merging import Merging
from sawdesk.planning.order.order import Array, Counts, Order, Pool
from sawdesk.planning.order.pricing import Pricing
from sawdesk.planning.order.relaxation import Fractions, Relaxation
from sawdesk.planning.order.rows import Effort
from sawdesk.planning.order.whole_logs import Goal, Scope, improve
from sawdesk.sawing.control import Control

# All limits are on counted work, so that the same job gives the same plan on a fast and on a slow machine.
_PRICING_STEPS = 600_000_000
_ROUNDING_STEPS = 150_000_000
# Rounding solves the plan in fractions again and again: this many patterns times pieces in all.
_ROUNDING_CELLS = 20_000_000
_MOST_ROUNDS = 300
_LAYOUT_STEPS = 12_000_000
_TIDYING_STEPS = 100_000
_MERGING_STEPS = 2_000_000
_CAPPING_STEPS = 25_000_000
# An order with no more mixes of boards than this has a pattern sought for every one of them.
_FEW_MIXES = 700
_FEW_MIXES_WITH_CANTS = 130
_CANT_BEAM = 24
_FEW_MIXES_LEFT = 100
_MOST_CANDIDATES = 400
_MOST_COUNTED_CANDIDATES = 60
_MOST_LINES = 100
_MOST_COUNTED_LINES = 30
_FEW_PIECES = 8
_NEAR_BEST = 16
_NEAR_BEST_BEAM = 100
_NEAR_BEST_STEPS = 200_000
_NODES = 1000
_NODES_FOR_FEW = 5000


class Search:
    """`best` is always a plan that the stock allows. `on_step` is called as the work goes on."""

    def __init__(self, order: Order, control: Control, on_step: Callable[[], None]) -> None:
        self.order, self._control, self._on_step = order, control, on_step
        self.pool, self.bound = Pool(order), Bound(order)
        self.best: Counts = {}
        self.proved = False
        self.one_more: dict[int, float] = {}
        self._in_stock: list[int] = np.flatnonzero(order.stock).tolist()
        self._demand = order.demand
        self._prices: Fractions | None = None
        self._every_mix = self._few_mixes = False

    def find_patterns(self) -> None:
        """Solve the plan in fractions of logs, over all patterns."""
        if not self.order.pieces or not self._in_stock:
            return
        self._pricing = Pricing(self.pool, self.bound, self._control)
        self._demand = self.order.demand * self._pricing.cover(self._in_stock)
        self._offer(self.pool.completed({}))
        if self._demand.any():
            relaxation = self._generate(self._demand, _PRICING_STEPS * max(len(self.order.pieces) // 40, 1))
            added = relaxation.one_more()
            self.one_more = {piece: cost for piece, cost in added.items() if self._demand[piece]}

    def make_whole(self) -> None:
        if self._prices is None:
            return
        self._offer(self.pool.completed(self._prices.whole()))
        self._few_mixes = self._mixes_in(self._demand) <= _FEW_MIXES
        if self._few_mixes:
            self._every_mix = self._add_every_mix(self._demand, Effort(_LAYOUT_STEPS, self._control))
        if not self._every_mix:
            self._round_in_steps()
            self._add_near_best(self._prices)
        proved = True
        if self._is_short():
            proved = self._improve("missing", None)
        if self._is_short():
            # The values so far say which boards to leave out. Those of the boards made say what they cost.
            self._generate(self.order.demand - self.pool.missing(self.best), _PRICING_STEPS // 3)
        cheapest = self._improve("cost", None)
        self.proved = proved and cheapest and self._every_mix and not self.order.free_volumes.any()

    def cap(self, most: int) -> None:
        """Bring the plan down to that many patterns."""
        merges = len(self.best) - most
        tries = min(max(60 // merges, 2), 12)
        merging = Merging(self.pool, Effort(min(merges * _MERGING_STEPS, _CAPPING_STEPS), self._control))
        self.best, self.proved = merging.capped(self.best, most, tries), False
        self._on_step()
        if self._is_short():
            self._improve("missing", most)
        self._improve("cost", most)

    def break_ties(self) -> None:
        """At no more cost, seek fewer patterns and then less surplus."""
        if len(self.best) > 1:
            self._offer(Merging(self.pool, Effort(_TIDYING_STEPS, self._control)).at_no_cost(self.best, 2))
        if len(self.best) > 1:
            self._improve("patterns", None)
        if self.pool.score(self.best).surplus:
            self._improve("surplus", None)

    def _is_short(self) -> bool:
        return bool(self.pool.missing(self.best)[self._demand > 0].any())

    def _offer(self, counts: Counts) -> None:
        if (self.pool.parts_left(counts) >= 0).all():
            self.best = min(self.best, counts, key=self.pool.score)
        self._on_step()

    def _generate(self, demand: Array, steps: int) -> Relaxation:
        """Column generation: each round adds the patterns that are best at the plan's own board values."""
        pool, pricing = self.pool, self._pricing
        relaxation = Relaxation(pool, demand, pool.parts_left({}), self._control)
        first_step, rounds = pricing.steps, 0
        for rung, method in enumerate(pricing.methods, 1):
            allowed = first_step + steps * rung / len(pricing.methods)
            classes = self._in_stock
            for _ in range(_MOST_ROUNDS):
                prices = relaxation.solve()
                if prices is None or not prices.board_values.any():
                    return relaxation
                self._prices, rounds = prices, rounds + 1
                spent = pricing.steps > allowed
                classes = self._in_stock if spent else classes
                pricing.price(method, prices.board_values, classes, proving=True)
                # A whole plan at rounds 1, 2, 4, 8 and so on is there for whoever stops the search.
                self._offer(pool.completed(prices.whole()) if rounds.bit_count() == 1 else self.best)
                gaining = self._gaining_classes(prices)
                if spent or (not gaining and classes == self._in_stock):
                    break
                # Slow methods try only the classes that gained. A last round with all gives the bound.
                classes = gaining if gaining and rung > 1 else self._in_stock
        self._prices = relaxation.solve() or self._prices
        if self._prices is not None:
            pricing.prove_by_enclosing(self._prices.board_values, self._in_stock)
        return relaxation

    def _gaining_classes(self, prices: Fractions) -> list[int]:
        """Those in which a pattern that is newer than these prices would lower the cost."""
        new = slice(len(prices.counts), None)
        worths, classes = self.pool.boards[new] @ prices.board_values, self.pool.classes[new]
        return sorted(set(classes[worths > prices.hurdles[classes] * (1 + 1e-7)].tolist()))

    def _round_in_steps(self) -> None:
        """Fix the whole logs of the plan in fractions, plan again for what is left, and so on to the end."""
        pool, pricing = self.pool, self._pricing
        fixed: Counts = {}
        allowed, effort = pricing.steps + _ROUNDING_STEPS, Effort(_TIDYING_STEPS, self._control)
        prices, cells = self._prices, 0
        while prices is not None and prices.counts.max(initial=0) > 1e-6:
            for index, count in (prices.whole() or {int(prices.counts.argmax()): 1}).items():
                fixed[index] = fixed.get(index, 0) + count
            self._offer(pool.completed(fixed))
            left, lacking = pool.parts_left(fixed), np.where(self._demand, pool.missing(fixed), 0)
            cells += pool.boards.size
            if not lacking.any() or (left < 0).any() or not left.any() or cells > _ROUNDING_CELLS:
                return
            if self._mixes_in(lacking) <= _FEW_MIXES_LEFT and effort.left > 0:
                self._add_every_mix(lacking, effort)
            relaxation = Relaxation(pool, lacking, left, self._control, clipped=True)
            prices = relaxation.solve()
            if prices is not None and prices.board_values.any() and pricing.steps < allowed:
                classes = np.flatnonzero(left).tolist()
                pricing.price(pricing.methods[0], prices.board_values, classes, proving=False)
                prices = relaxation.solve()

    def _add_near_best(self, prices: Fractions) -> None:
        """Add patterns that are nearly the best at these prices, the most useful classes first."""
        order, pool, effort = self.order, self.pool, Effort(_NEAR_BEST_STEPS, self._control)
        # The other methods gain little: a quarter has few patterns, and the solvers' cants are varied enough.
        if np.count_nonzero(self._demand) > _FEW_PIECES or order.job.saw.method != "live":
            return
        shares = np.zeros(len(order.logs))
        np.maximum.at(shares, pool.classes, pool.boards @ prices.board_values / prices.hurdles[pool.classes])
        for log in sorted(self._in_stock, key=lambda log: -round(float(shares[log]), 6)):
            pieces, layouts = self._layouts(self._demand, log, _NEAR_BEST_BEAM, effort, cants=False)
            if layouts is not None and layouts.mixes:
                worths = np.array(layouts.mixes) @ prices.board_values[pieces]
                nearest = [layouts.mixes[index] for index in np.argsort(-worths, kind="stable")[:_NEAR_BEST]]
                for pattern in filter(None, map(layouts.pattern, _fullest(nearest))):
                    pool.add(pattern)

    def _layouts(
        self, demand: Array, log: int, beam: int, effort: Effort, *, cants: bool
    ) -> tuple[Array, Layouts | None]:
        """The wanted pieces that the class may hold, and their layouts. Three-phase has none."""
        order, limits = self.order, self._limits(demand, log)
        pieces = np.flatnonzero(limits)
        if not len(pieces) or effort.left <= 0 or order.job.saw.optimizer == "three-phase":
            return pieces, None
        wanted = {order.pieces[piece]: int(limits[piece]) for piece in pieces}
        return pieces, Layouts(order.job, order.logs[log], wanted, beam, effort, cants=cants)

    def _limits(self, demand: Array, log: int) -> Array:
        return np.asarray(np.minimum(demand, self.bound.most_boards[log] // self.order.parts).astype(int))

    def _mixes_in(self, demand: Array) -> int:
        return max(math.prod((self._limits(demand, log) + 1).tolist()) for log in self._in_stock)

    def _add_every_mix(self, demand: Array, effort: Effort) -> bool:
        """Add a pattern for each mix of these boards. Tells whether surely no other pattern is of use."""
        complete, searches = True, [(log, EVERY_ROW, False) for log in self._in_stock]
        if len(self._pricing.methods) > 1:
            # Cants take far longer, so they come once every class has its flitches.
            beam = EVERY_ROW if self._mixes_in(demand) <= _FEW_MIXES_WITH_CANTS else _CANT_BEAM
            searches += [(log, beam, True) for log in self._in_stock]
        for log, beam, cants in searches:
            pieces, layouts = self._layouts(demand, log, beam, effort, cants=cants)
            if layouts is None:
                complete = complete and not len(pieces)
                continue
            mixes = layouts.mixes
            if not self._few_mixes or len(mixes) * len(self._in_stock) > _MOST_CANDIDATES:
                mixes = _fullest(mixes)
            patterns = [layouts.pattern(mix) for mix in mixes]
            for pattern in filter(None, patterns):
                self.pool.add(pattern)
            complete = complete and layouts.exhaustive and all(patterns)
        return complete

    def _improve(self, goal: Goal, cap: int | None) -> bool:
        """Tells whether the result is proved best among all the patterns of the pool."""
        counts_patterns = cap is not None or goal in ("patterns", "surplus")
        # The node limit does not bound the work at the first node, which grows steeply with the plan.
        if self._prices is None or len(self.best) > (_MOST_COUNTED_LINES if counts_patterns else _MOST_LINES):
            return False
        pool, candidates = self.pool, self._candidates(goal, self._prices)
        # Other logs seldom cost just the same, and in a large order looking for them takes most of the time.
        same_logs = goal in ("patterns", "surplus") and not self._few_mixes
        if same_logs:
            candidates = candidates[pool.logs_used(self.best)[pool.classes[candidates]] > 0]
        limit = _MOST_COUNTED_CANDIDATES if counts_patterns and not self._few_mixes else _MOST_CANDIDATES
        scope = Scope(candidates[:limit], _NODES_FOR_FEW if self._few_mixes else _NODES, same_logs)
        counts, proved = improve(pool, self.best, goal, cap, scope, self._control)
        self._offer(counts)
        return proved and len(candidates) <= limit

    def _candidates(self, goal: Goal, prices: Fractions) -> Array:
        """The patterns that may be of use, the most promising first."""
        pool = self.pool
        waste = prices.hurdles[pool.classes] - pool.boards @ prices.board_values
        useful = np.ones(len(pool), bool)
        if goal != "surplus":
            useful = _undominated(np.minimum(pool.boards, self.order.demand), pool.classes)
        ranked = np.argsort(waste, kind="stable")
        return np.asarray(ranked[useful[ranked]])


def _fullest(mixes: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """The mixes to which no board can be added."""
    if not mixes:
        return []
    kept = _undominated(np.array(mixes), np.zeros(len(mixes), int))
    return [mix for mix, keep in zip(mixes, kept, strict=True) if keep]


def _undominated(boards: Array, classes: Array) -> Array:
    """Marks the patterns that no other of their class matches in every piece. Of equals, one is marked."""
    marks = np.zeros(len(boards), bool)
    for index in np.argsort(-boards.sum(axis=1), kind="stable"):
        rivals = boards[np.ix_(marks & (classes == classes[index]), boards[index] > 0)]
        marks[index] = not (rivals >= boards[index][boards[index] > 0]).all(axis=1).any()
    return marks
