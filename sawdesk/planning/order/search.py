"""The search for a plan: patterns are generated for the plan in fractions, which is then made whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import product

import numpy as np

from sawdesk.model.pattern import Pattern
from sawdesk.model.plan import PlanLine
from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.generation import Generation
from sawdesk.planning.order.merging import Merging
from sawdesk.planning.order.mixes import Mixes, add_lesser_mixes
from sawdesk.planning.order.order import Array, Order
from sawdesk.planning.order.pool import Counts, Pool
from sawdesk.planning.order.pricing import Pricing
from sawdesk.planning.order.relaxation import Fractions, Relaxation
from sawdesk.planning.order.whole_logs import Goal, Scope, improve
from sawdesk.sawing.control import Control

# All limits are on counted work, so that the same job gives the same plan on a fast and on a slow machine.
_PRICING_STEPS = 600_000_000
_ROUNDING_STEPS = 150_000_000
_MIXING_STEPS = 300_000_000
_TIDYING_STEPS = 5_000_000
_FILLING_STEPS = 200_000_000
_CAPPING_STEPS = 400_000_000
# Rounding solves the plan in fractions again and again: this many patterns times wants in all.
_ROUNDING_CELLS = 20_000_000
# An order with no more mixes of boards than this has a pattern sought for every one of them.
_FEW_MIXES = 700
_FEW_MIXES_LEFT = 100
_MOST_CANDIDATES = 400
_MOST_COUNTED_CANDIDATES = 60
_MOST_LINES = 100
_MOST_COUNTED_LINES = 30
_FEW_WANTS = 8
_NEAR_BEST_STEPS = 20_000_000
_NEAR_BEST = 0.97
_CHANGES = (0.03, -0.03, 0.1, -0.1)
_NODES = 1000
_NODES_FOR_FEW = 5000
# Beside the side lumber of the largest log, the smallest ordered board is worth this much.
_ORDERED_VALUE = 3000.0


class PlanSearch:
    """`best` is always a plan that the stock allows. `on_step` is called as the work goes on."""

    def __init__(self, order: Order, control: Control, on_step: Callable[[], None]) -> None:
        self.order, self._control, self._on_step = order, control, on_step
        self.pool, self.bound = Pool(order), Bound(order, control)
        self.best: Counts = {}
        self.proved = False
        self.one_more_board: dict[int, float] = {}
        self.one_more_log: dict[int, float] = {}
        self._pricing = Pricing(self.pool, self.bound, control)
        self._demand = order.demand
        self._prices: Fractions | None = None
        self._few_mixes = False
        self._cap: int | None = None
        self._filled: set[int] = set()

    def start_from(self, lines: Iterable[PlanLine], cap: int | None, others: Iterable[Pattern]) -> None:
        """Take up a plan that fills the order, with other patterns among which its boards can move."""
        self._cap = cap
        for pattern in others:
            self.pool.add(pattern)
        for line in lines:
            index = self.pool.add(line.pattern)
            self.best[index] = self.best.get(index, 0) + line.count
        self.order.demand = self._demand = self.order.demand - self.pool.missing(self.best)

    def fill_lines(self) -> None:
        """Seek the best side lumber beside each line's ordered boards."""
        pool, order, pricing = self.pool, self.order, self._pricing
        ordered = _ORDERED_VALUE * order.areas / order.areas[order.firm].min(initial=np.inf)
        values = order.values(np.where(order.firm, ordered, order.scale * order.prices))
        solver = pricing.solver(values, order.job)
        for index, count in sorted(self.best.items(), key=lambda line: -line[1]):
            if self.best.get(index) != count or index in self._filled:
                continue
            rest = {other: times for other, times in self.best.items() if other != index}
            caps = order.caps(np.where(order.firm, pool.boards[index], pool.lacking(rest) / count))
            log = order.logs[pool.classes[index]]
            found = [solver.around(pool.patterns[index].setup, log, caps)]
            if solver.steps < _FILLING_STEPS:
                found += pricing.ask(solver, [pool.classes[index]], caps).values()
            for better in [index, *(pricing.add(pattern) for pattern in found if pattern and pattern.blocks)]:
                self._filled.add(better)
                self._offer(rest | {better: rest.get(better, 0) + count})

    def find_patterns(self) -> None:
        """Solve the plan in fractions of logs, over all patterns."""
        order, pricing = self.order, self._pricing
        if not order.pieces or not order.logs:
            return
        self._demand = order.demand * pricing.cover()
        if order.aim == "margin":
            pricing.require_limit()
        self._offer(self.pool.completed({}))
        relaxation = self._generate(self._demand, _PRICING_STEPS * max(len(order.pieces) // 40, 1))
        if order.aim == "order":
            self.one_more_board = relaxation.one_more_board()
        elif order.aim == "margin":
            if out_of_stock := np.flatnonzero(order.stock == 0).tolist():
                pricing.price(relaxation.solve().want_values, out_of_stock, order.job)
            self.one_more_log = relaxation.one_more_log()

    def make_whole(self) -> None:
        order, pricing = self.order, self._pricing
        if self._prices is None or not pricing.in_stock:
            return
        self._offer(self.pool.completed(self._prices.whole()))
        mixes = Mixes(order, pricing, self.bound.most_boards, self._demand)
        self._few_mixes = mixes.count <= _FEW_MIXES
        every_mix = self._few_mixes and mixes.add_fullest(pricing.steps + _MIXING_STEPS, quick=False)
        if not every_mix:
            self._dive()
            self._add_near_best(self._prices)
        proved = self._improve("missing") if self._is_short() else True
        if self._is_short():
            # The values so far say which boards to leave out. Those of the boards made say what they cost.
            self._generate(order.demand - self.pool.missing(self.best), _PRICING_STEPS // 3)
        cheapest = self._improve("cost")
        self.proved = proved and cheapest and every_mix and not order.free_volumes.any()

    def keep_to(self, most: int) -> None:
        """Bring the plan down to that many patterns."""
        merging, lines = Merging(self.pool, self._pricing), len(self.best)
        while len(self.best) > most:
            self._merge_once(merging, lines)
        self._settle(most)

    def fewest_within(self, share: float) -> None:
        """Bring the patterns down while that adds no more than this share to the cost, and loses no board."""
        merging, lines, free = Merging(self.pool, self._pricing), len(self.best), self.pool.score(self.best)
        allowed = free.missing, free.cost + share * abs(free.cost)
        kept = self.best, self.proved
        while len(self.best) > 1:
            self._merge_once(merging, lines)
            if self.pool.score(self.best)[:2] > allowed:
                self._settle(len(self.best))
            if self.pool.score(self.best)[:2] > allowed:
                break
            kept = self.best, False
        self.best, self.proved = kept
        if len(self.best) < lines:
            self._settle(len(self.best))

    def _merge_once(self, merging: Merging, lines: int) -> None:
        tries = min(max(100 // lines, 2), 12)
        self.best, self.proved = merging.one_fewer(self.best, tries, _CAPPING_STEPS // max(lines, 10)), False
        self._control.check()

    def _settle(self, cap: int) -> None:
        self._cap = cap
        if self._is_short():
            self._improve("missing")
        self._improve("cost")

    def break_ties(self) -> None:
        """At no more cost, seek fewer patterns and then less surplus."""
        if len(self.best) > 1:
            self._offer(Merging(self.pool, self._pricing).at_no_cost(self.best, 2, _TIDYING_STEPS))
        if len(self.best) > 1:
            self._improve("patterns")
        if self.pool.score(self.best).surplus:
            if self._few_mixes:
                add_lesser_mixes(self.order, self._pricing, self.pool.patterns, _MOST_CANDIDATES)
            self._improve("surplus")

    def _is_short(self) -> bool:
        return bool(self.pool.missing(self.best)[self._demand > 0].any())

    def _offer(self, counts: Counts) -> None:
        if (self.pool.parts_left(counts) >= 0).all() and len(counts) <= (self._cap or len(counts)):
            self.best = min(self.best, counts, key=self.pool.score)
        self._on_step()

    def _generate(self, demand: Array, steps: int) -> Relaxation:
        def on_round(number: int, prices: Fractions) -> None:
            # A whole plan at rounds 1, 2, 4, 8 and so on is there for whoever stops the search.
            self._offer(self.pool.completed(prices.whole()) if number.bit_count() == 1 else self.best)

        generation = Generation(self.pool, self._pricing, demand, self._control, on_round)
        generation.run(steps)
        self._prices = generation.prices
        return generation.relaxation

    def _dive(self) -> None:
        """Fix the whole logs of the plan in fractions, plan again for what is left, and so on to the end."""
        pool, order, pricing = self.pool, self.order, self._pricing
        fixed: Counts = {}
        allowed, prices, cells = pricing.steps + _ROUNDING_STEPS, self._prices, 0
        mixed = False
        while prices is not None and prices.counts.max(initial=0) > 1e-6:
            for index, count in (prices.whole() or {int(prices.counts.argmax()): 1}).items():
                fixed[index] = fixed.get(index, 0) + count
            self._offer(pool.completed(fixed))
            left, lacking = pool.parts_left(fixed), np.where(self._demand, pool.lacking(fixed), 0)
            cells += pool.boards.size
            if not lacking.any() or (left < 0).any() or not left.any() or cells > _ROUNDING_CELLS:
                return
            mixes = Mixes(order, pricing, self.bound.most_boards, lacking)
            if mixes.count <= _FEW_MIXES_LEFT and not mixed:
                mixes.add_fullest(min(allowed, pricing.steps + 4 * _TIDYING_STEPS), quick=True)
                mixed = True
            relaxation = Relaxation(pool, lacking, left, self._control, clipped=True)
            prices = relaxation.solve()
            if pricing.steps < allowed and not mixed:
                pricing.price_within(prices, np.flatnonzero(left).tolist(), order.caps(lacking))
                prices = relaxation.solve()

    def _add_near_best(self, prices: Fractions) -> None:
        """Add the patterns that are best where one want is worth a little more or less."""
        order, pricing = self.order, self._pricing
        allowed, wants = pricing.steps + _NEAR_BEST_STEPS, np.flatnonzero(prices.want_values)
        classes = prices.classes_within(self.pool, _NEAR_BEST)
        for change, want in product(_CHANGES, wants if len(wants) <= _FEW_WANTS else ()):
            if pricing.steps < allowed:
                values = prices.want_values * (1 + change * (np.arange(len(order.wants)) == want))
                pricing.ask(pricing.solver(order.values(values)), classes)

    def _improve(self, goal: Goal) -> bool:
        """Tells whether the result is proved best among all the patterns of the pool."""
        counts_patterns = self._cap is not None or goal in ("patterns", "surplus")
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
        counts, proved = improve(pool, self.best, goal, self._cap, scope, self._control)
        self._offer(counts)
        return proved and len(candidates) <= limit

    def _candidates(self, goal: Goal, prices: Fractions) -> Array:
        """The patterns that may be of use, the most promising first."""
        pool = self.pool
        useful = self.order.stock[pool.classes] > 0
        if goal != "surplus":
            gives = np.column_stack([np.minimum(pool.boards, self.order.demand), pool.earnings])
            useful &= _undominated(gives, pool.classes)
        ranked = np.argsort(prices.hurdles[pool.classes] - pool.worths(prices.want_values), kind="stable")
        return np.asarray(ranked[useful[ranked]])


def _undominated(gives: Array, classes: Array) -> Array:
    """Marks the patterns that no other of their class matches in every way. Of equals, one is marked."""
    marks = np.zeros(len(gives), bool)
    for log in np.unique(classes):
        kept: list[int] = []
        members = np.flatnonzero(classes == log)
        for index in members[np.argsort(-gives[members].sum(axis=1), kind="stable")].tolist():
            if not (gives[kept] >= gives[index]).all(axis=1).any():
                kept.append(index)
        marks[kept] = True
    return marks
