"""Column generation: each round adds the patterns that are best at the plan's own values."""

from __future__ import annotations

from collections.abc import Callable

from sawdesk.model.job import Job
from sawdesk.planning.order.order import Array
from sawdesk.planning.order.pool import Pool
from sawdesk.planning.order.pricing import FEW_CLASSES, Pricing
from sawdesk.planning.order.relaxation import Fractions, Relaxation
from sawdesk.sawing.control import Control

_MOST_ROUNDS = 300
# Past this many steps, and on every rung but the last, each step must take this share off the cost.
_EASY_STEPS = 50_000_000
_GAIN_FOR_A_STEP = 1e-11
# Logs that only just give their order improve only when several change at once, which takes some rounds.
_STALLS_WITH_SETTLED_LOGS = 3
# Resawing adds little, so a slow search tries it only in classes that come this near to being of use.
_PROMISING = 0.97
# The plan's own values swing from round to round, so this share of the last round's is kept.
_STEADYING = 0.6


class Generation:
    """Solves the plan in fractions over all patterns. `on_round` gets each round's number and result."""

    def __init__(
        self,
        pool: Pool,
        pricing: Pricing,
        demand: Array,
        control: Control,
        on_round: Callable[[int, Fractions], None],
    ) -> None:
        self._pool, self._order, self._pricing, self._demand = pool, pool.order, pricing, demand
        self._on_round, self._rounds, self._first_step = on_round, 0, pricing.steps
        # The logs for side lumber are settled, so that search needs no bound.
        self._is_settled = pool.order.aim == "order-and-sides"
        self.relaxation = Relaxation(pool, demand, pool.parts_left({}), control)
        self.prices = self.relaxation.solve()

    def run(self, steps: int) -> None:
        pricing = self._pricing
        for height, rung in enumerate(pricing.ladder, 1):
            proved = self._climb(rung, self._first_step + steps * height / len(pricing.ladder))
        if not proved and not self._is_settled:
            pricing.prove(self.prices, self._demand)

    @property
    def _is_long(self) -> bool:
        return self._pricing.steps - self._first_step > _EASY_STEPS

    def _climb(self, rung: Job, last_step: float) -> bool:
        """Rounds with one way of sawing. Tells whether the last of them proved its patterns best."""
        pool, pricing, is_first = self._pool, self._pricing, rung is self._pricing.ladder[0]
        classes, values = pricing.in_stock, self.prices.want_values
        if is_first and not self._order.selling:
            # A first guess: the wants are worth the same together as now, but each by its size.
            areas = self._order.areas * (self._demand > 0)
            values = areas * (values @ self._demand / max(areas @ self._demand, 1e-9))
        elif not is_first and rung.saw.resaw and self._is_long:
            classes = self.prices.classes_within(pool, _PROMISING) or classes
        stalled, patience = 0, _STALLS_WITH_SETTLED_LOGS * (self._is_settled and rung is self._order.job)
        for _ in range(_MOST_ROUNDS):
            before, steps_before, self._rounds = self.prices, pricing.steps, self._rounds + 1
            proved = pricing.price(values, classes, rung)
            gaining = before.classes_within(pool, 1 + 1e-7)
            self.prices = now = self.relaxation.solve()
            self._on_round(self._rounds, now)
            worthwhile = _GAIN_FOR_A_STEP * (pricing.steps - steps_before) * abs(now.cost)
            tailing = before.missing - now.missing < 1e-6 and before.cost - now.cost < worthwhile
            tailing &= self._is_long or rung is not self._order.job
            stalled = stalled + 1 if tailing else 0
            tailing = stalled > patience
            was_full = classes == pricing.in_stock and (values == before.want_values).all()
            if (
                pricing.steps > last_step
                or (tailing and not is_first)
                or (was_full and (tailing or not gaining))
            ):
                break
            classes, values = pricing.in_stock, now.want_values + _STEADYING * (values - now.want_values)
            if tailing or not gaining:
                values = now.want_values
            elif not is_first or len(classes) > FEW_CLASSES:
                classes = gaining
        return proved
