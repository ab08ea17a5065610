"""The few things that the planner asks of HiGHS."""

from __future__ import annotations

from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.planning.order.order import Array
from sawdesk.sawing.control import Control

INFINITY = highspy.kHighsInf
# A linear program with fewer rows ends too soon to be worth interrupting.
_MANY_ROWS = 150
# On programs so small, many cheap nodes beat cuts and heuristics. The node limit does not count a heuristic's
# own search either, and HiGHS cannot be stopped inside one. An older HiGHS ignores the names that it lacks.
_PLAIN_BRANCHING: dict[str, float | str] = {
    "presolve": "off",
    "mip_rel_gap": 0.0,
    "mip_allow_restart": False,
    "mip_detect_symmetry": False,
    "mip_find_analytic_centre": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_pool_soft_limit": 1,
    "mip_lp_age_limit": 1,
    "mip_pscost_minreliable": 0,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
}
_Status = highspy.HighsModelStatus
# The ends at which having no values is itself the answer. The last is that of the limit on nodes.
_MAY_HAVE_NO_VALUES = (
    _Status.kInfeasible,
    _Status.kUnbounded,
    _Status.kUnboundedOrInfeasible,
    _Status.kModelEmpty,
    _Status.kSolutionLimit,
)


class SolverFailure(UserError):
    """HiGHS broke down, which says nothing about the order."""


class Program:
    """A linear or integer program to minimise. No limit on it is in seconds, so its answer never varies."""

    def __init__(self, control: Control) -> None:
        self._control = control
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._interruptible = False
        self.set(output_flag=False, threads=1)

    def set(self, **options: float | str) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)

    def add_variables(
        self, costs: ArrayLike, most: ArrayLike = INFINITY, *, least: ArrayLike = 0, whole: bool = False
    ) -> Array:
        """Gives their indices."""
        costs, first = np.asarray(costs, float), self._highs.getNumCol()
        indices = np.arange(first, first + len(costs), dtype=np.int32)
        self._highs.addVars(len(costs), *(np.full(len(costs), limit, float) for limit in (least, most)))
        self.set_costs(indices, costs)
        if whole:
            self._highs.changeColsIntegrality(len(indices), indices, np.ones(len(indices), np.uint8))
        return indices

    def set_costs(self, variables: Array, costs: ArrayLike) -> None:
        self._highs.changeColsCost(len(variables), variables, np.asarray(costs, float))

    def add_row(
        self, variables: ArrayLike, factors: ArrayLike, least: float = -INFINITY, most: float = INFINITY
    ) -> None:
        variables, factors = np.asarray(variables, np.int32), np.asarray(factors, float)
        kept = factors != 0
        self._highs.addRow(float(least), float(most), int(kept.sum()), variables[kept], factors[kept])

    def add_columns(self, costs: Array, factors: Array) -> None:
        """More variables. `factors` holds, for each of them, its factor in every row."""
        columns, rows = np.nonzero(factors)
        starts = np.searchsorted(columns, np.arange(len(costs))).astype(np.int32)
        least, most = np.zeros(len(costs)), np.full(len(costs), INFINITY)
        entries = rows.astype(np.int32), factors[columns, rows].astype(float)
        self._highs.addCols(len(costs), costs.astype(float), least, most, len(rows), starts, *entries)

    def set_most(self, variable: int, most: float) -> None:
        self._highs.changeColBounds(int(variable), 0, float(most))

    def set_row_most(self, row: int, most: float) -> None:
        self._highs.changeRowBounds(row, -INFINITY, float(most))

    def solve(self) -> Array | None:
        """The best values found, or None if there are none. Raises `Cancelled` or `SolverFailure`."""
        control = self._control
        control.check()
        if not self._interruptible and self._highs.getNumRow() > _MANY_ROWS:
            self._highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(control.cancelled))
            self._interruptible = True
        if not self._run() and not self._run_afresh():
            raise SolverFailure(
                tr(
                    "The plan could not be worked out, through no fault of the order ({cause}). "
                    "Save the job, start SawDesk again and plan once more.",
                    cause=f"HiGHS: {self._highs.modelStatusToString(self._highs.getModelStatus())}",
                )
            )
        return np.array(self._highs.getSolution().col_value) if self._has_values else None

    def _run(self) -> bool:
        """Whether HiGHS came to an answer."""
        failed = self._highs.run() == highspy.HighsStatus.kError
        self._control.check()
        return not failed and (self._has_values or self._highs.getModelStatus() in _MAY_HAVE_NO_VALUES)

    def _run_afresh(self) -> bool:
        if self._highs.getModelStatus() != _Status.kNotset:
            self._highs.clearSolver()
        # HiGHS refuses to start with another count of threads than an earlier caller chose. 0 accepts any.
        self.set(threads=0, parallel="off")
        return self._run()

    @property
    def _has_values(self) -> bool:
        return bool(self._highs.getInfo().primal_solution_status == int(highspy.kSolutionStatusFeasible))

    def solve_whole(self, nodes: int, start: Array | None = None) -> Array | None:
        """`solve` for an integer program, which stops after that many nodes of its search."""
        self.set(mip_max_nodes=nodes, **_PLAIN_BRANCHING)
        if start is not None:
            self._highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start.astype(float))
        control = self._control
        self._highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(control.cancelled))
        return self.solve()

    @property
    def duals(self) -> Array:
        return np.array(self._highs.getSolution().row_dual)

    @property
    def objective(self) -> float:
        return float(self._highs.getInfo().objective_function_value)

    @property
    def proved(self) -> bool:
        return bool(self._highs.getModelStatus() == _Status.kOptimal)

    @property
    def proved_least(self) -> float:
        """No answer to the integer program is under this."""
        return float(self._highs.getInfo().mip_dual_bound)
