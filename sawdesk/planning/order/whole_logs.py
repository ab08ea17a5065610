"""The plan in whole logs: an integer program for each thing that ranks plans."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.order import Array
from sawdesk.planning.order.pool import Counts, Pool
from sawdesk.sawing.control import Control

Goal = Literal["missing", "cost", "patterns", "surplus"]


class Improved(NamedTuple):
    """`proved` tells that no plan from the same patterns does better on the goal."""

    counts: Counts
    proved: bool


class Scope(NamedTuple):
    """How far a search goes: the `patterns` that may join the plan, and whether its logs must stay."""

    patterns: Array
    nodes: int
    same_logs: bool


def improve(
    pool: Pool, start: Counts, goal: Goal, cap: int | None, scope: Scope, control: Control
) -> Improved:
    """The best plan found within the scope. It is never worse than `start`."""
    model = _Model(pool, start, np.union1d(scope.patterns, list(start)).astype(int), control)
    if scope.same_logs:
        model.keep_logs()
    if cap is not None or goal in ("patterns", "surplus"):
        model.count_patterns(cap if goal in ("missing", "cost") else len(start))
    model.aim_at(goal)
    counts = model.solve(scope.nodes)
    # HiGHS works within tolerances, so its answer is checked in whole numbers.
    if counts is None or (pool.parts_left(counts) < 0).any() or len(counts) > (cap or len(counts)):
        return Improved(start, False)
    no_more_missing = pool.score(counts).missing <= pool.score(start).missing
    return Improved(min(start, counts, key=pool.score), model.program.proved and no_more_missing)


class _Model:
    def __init__(self, pool: Pool, start: Counts, patterns: Array, control: Control) -> None:
        order = pool.order
        self._pool, self._start, self._patterns = pool, start, patterns
        self.program = program = Program(control)
        boards, classes = np.minimum(pool.boards[patterns], order.demand), pool.classes[patterns]
        counts = np.array([start.get(index, 0) for index in patterns])
        enough = np.ceil(order.demand / np.where(boards > 0, boards, np.inf)).max(axis=1, initial=0)
        enough[pool.earnings[patterns] > 0] = np.inf
        self._most = np.maximum(np.minimum(enough, order.parts * order.stock[classes]), counts)
        self._partial = bool(pool.missing(start).any())
        self._sawn = program.add_variables(np.zeros(len(patterns)), self._most, whole=True)
        self._logs = program.add_variables(np.zeros(len(order.logs)), order.stock, whole=True)
        may_lack = order.demand * (~order.firm | self._partial)
        self._lacking = program.add_variables(np.zeros(len(order.wants)), may_lack)
        self._values = np.concatenate([counts, pool.logs_used(start), pool.lacking(start)])
        for want, each in enumerate(boards.T):
            program.add_row(
                np.append(self._sawn, self._lacking[want]), np.append(each, 1), order.demand[want]
            )
        for log, logs in enumerate(self._logs):
            program.add_row(np.append(self._sawn, logs), np.append(classes == log, -order.parts), most=0)

    def keep_logs(self) -> None:
        pool, used = self._pool, self._pool.logs_used(self._start)
        self._most = np.minimum(self._most, pool.order.parts * used[pool.classes[self._patterns]])
        for variable, logs in zip(self._logs, used, strict=True):
            self.program.add_row([variable], [1], least=logs, most=logs)

    def count_patterns(self, most: int | None) -> None:
        self._used = self.program.add_variables(np.zeros(len(self._sawn)), 1, whole=True)
        self._values = np.append(self._values, self._values[self._sawn] > 0)
        for sawn, used, times in zip(self._sawn, self._used, self._most, strict=True):
            self.program.add_row([sawn, used], [1, -times], most=0)
        self.program.add_row(self._used, np.ones(len(self._used)), most=most or len(self._used))
        # Every piece that is made needs a pattern of its own to be switched on, which the rows above hide.
        ordered = self._pool.order.firm & (self._pool.order.demand > 0)
        for holds in () if self._partial else (self._pool.boards[self._patterns] > 0).T[ordered]:
            self.program.add_row(self._used, holds, least=1)

    def aim_at(self, goal: Goal) -> None:
        """The goals before this one are held at what the start achieves."""
        pool, order, program = self._pool, self._pool.order, self.program
        costs = [-order.scale * pool.earnings[self._patterns], order.weights, order.scale * order.prices]
        for name, variables, factors in (
            ("missing", self._lacking, order.worths / order.worths[order.firm].min(initial=1)),
            ("cost", np.concatenate([self._sawn, self._logs, self._lacking]), np.concatenate(costs)),
        ):
            if name == goal:
                program.set_costs(variables, factors)
                return
            reached = factors @ self._values[variables]
            program.add_row(variables, factors, most=reached + 1e-12 * abs(reached) + 1e-6)
        if goal == "patterns":
            program.set_costs(self._used, np.ones(len(self._used)))
        else:
            program.set_costs(self._sawn, pool.boards[self._patterns].sum(axis=1))
            program.set_costs(self._lacking, np.ones(len(self._lacking)))

    def solve(self, nodes: int) -> Counts | None:
        values = self.program.solve_whole(nodes, self._values)
        if values is None:
            return None
        counts = zip(self._patterns.tolist(), values[self._sawn].round().astype(int).tolist(), strict=True)
        return self._pool.without_excess({index: count for index, count in counts if count > 0})
