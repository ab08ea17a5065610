"""The largest orders that the limits allow: 500 pieces from 200 classes."""

import random
from dataclasses import replace
from functools import partial

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.planner import plan_order
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report
from tests.benchmarks.order import time_to_stop


def largest_order():
    """Sizes that a mill might saw. The stock falls short, so the missing boards are planned as well."""
    rng = random.Random(1)
    pieces = (
        Piece(
            f"piece {n}", rng.randrange(16, 100, 3), rng.randrange(50, 300, 5), quantity=rng.randint(1, 2000)
        )
        for n in range(500)
    )
    logs = (LogClass(f"class {n}", 250 + 2 * n, 4000, stock=rng.randint(0, 300)) for n in range(200))
    priced = (replace(log, cost=round(log.volume_m3 * rng.uniform(90, 110), 2)) for log in logs)
    return Job(Saw("live", 3), tuple(pieces), tuple(priced))


def run():
    warm_up()
    job = largest_order()
    seconds = best_of(partial(plan_order, job), 1)
    report("Plan 500 pieces from 200 classes, `live`", seconds)
    report("Peak memory", peak_megabytes(), 1000, "MB")
    stops = (time_to_stop(job, share * seconds) for share in (0.05, 0.3, 0.6))
    report("Stop that plan, slowest of three moments", max(stops))
