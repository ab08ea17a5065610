"""How long an order plan takes, and the memory that it adds to the idle program."""

import threading
import time
from contextlib import suppress
from dataclasses import replace
from functools import partial

import psutil

from sawdesk.planning.order.planner import plan_order
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report
from tests.samples import example

NOVAK = (
    ("novak-plain", "live"),
    ("novak-plain", "cant"),
    ("novak-plain", "multi-cant"),
    ("novak-quarter", "quarter"),
    ("novak-quarter", "quarter-alternating"),
)


def time_to_stop(job, after):
    """Seconds from Cancel until the worker has ended. The window itself does not wait for it."""
    control = Control()

    def plan():
        with suppress(Cancelled):
            plan_order(job, control)

    worker = threading.Thread(target=plan)
    worker.start()
    time.sleep(after)
    start = time.perf_counter()
    control.cancel()
    worker.join()
    return time.perf_counter() - start


def run():
    warm_up()
    idle = psutil.Process().memory_info().rss / 1e6
    for name, method in NOVAK:
        report(f"Plan {name}, `{method}`", best_of(partial(plan_order, example(name, method=method)), 3), 1)
    catalogue = example("catalogue", method="live")
    seconds = best_of(partial(plan_order, catalogue), 1)
    report("Plan the catalogue, `live`", seconds, 10)
    report("Peak memory of those plans, above the idle solver", peak_megabytes() - idle, 300, "MB")
    stops = (time_to_stop(catalogue, share * seconds) for share in (0.1, 0.5, 0.8))
    report("Stop the catalogue's plan, slowest of three moments", max(stops))
    for method in ("cant", "multi-cant"):
        report(
            f"Plan the catalogue, `{method}`",
            best_of(partial(plan_order, example("catalogue", method=method)), 1),
            10,
        )
    for name, most in (("novak-plain", 2), ("catalogue", 20)):
        capped = replace(example(name, method="live"), max_patterns=most)
        report(f"Plan {name}, `live`, in at most {most} patterns", best_of(partial(plan_order, capped), 1))
