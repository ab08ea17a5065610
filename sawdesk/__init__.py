"""SawDesk: sawing patterns and order plans for the sawmill office."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from sawdesk.model.errors import JobError

if TYPE_CHECKING:
    from sawdesk.model.job import Job
    from sawdesk.model.pattern import Pattern
    from sawdesk.model.plan import Plan
    from sawdesk.planning.bucking.result import Bucked
    from sawdesk.planning.tally.simulation import Simulation

__all__ = ["JobError", "buck", "load_job", "plan", "simulate", "solve"]
__version__ = "0.2.0"

# The imports below wait until the call, so that the window opens before Numba has loaded.


def load_job(path: str | os.PathLike[str]) -> Job:
    """Read a job file, or raise `JobError` with a message that names the row and the cause."""
    from sawdesk.files import job_file

    return job_file.load_job(path)


def solve(job: Job) -> list[Pattern]:
    """One sound pattern for each log class, in the job's order."""
    from sawdesk.sawing.solver import solve_job

    return solve_job(job)


def plan(job: Job) -> Plan:
    """Which logs to saw, and how, to fill the job's order from its stock at the least cost."""
    from sawdesk.planning.order.planner import plan_order

    return plan_order(job)


def simulate(job: Job) -> Simulation:
    """The tally's logs, each sawn with its class's own set-up or with the best one for all of its logs."""
    from sawdesk.planning.tally.simulation import simulate_job

    return simulate_job(job)


def buck(job: Job) -> Bucked:
    """Where to cut each of the job's stems, so that its logs saw into the most."""
    from sawdesk.planning.bucking.bucker import buck_job

    return buck_job(job)
