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


def novak_by_volume():
    job = example("novak-plain")
    pieces = (replace(p, quantity=0, quantity_m3=p.quantity * p.sold_m3(3000)) for p in job.pieces)
    return replace(job, pieces=tuple(pieces))


def novak_for_margin():
    """Made-up prices, and a market for two and a half times the order."""
    job = example("novak-plain")
    pieces = (
        replace(piece, price_per_m3=price, max_quantity_m3=2.5 * piece.quantity * piece.sold_m3(3000))
        for piece, price in zip(job.pieces, (115, 105, 80, 140), strict=True)
    )
    return replace(job, pieces=tuple(pieces), plan_aim="margin")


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
    for work, job in (("by volume", novak_by_volume()), ("for margin", novak_for_margin())):
        report(f"Plan novak-plain {work}", best_of(partial(plan_order, job), 3), 1)
    fewest = partial(plan_order, example("novak-plain"), fewest_patterns=True)
    report("Plan novak-plain in fewest patterns", best_of(fewest, 3))
    report("Plan the frame", best_of(partial(plan_order, example("frame")), 1), 3)
    sides = partial(plan_order, replace(example("frame"), plan_aim="order-and-sides"))
    report("Plan the frame with its side lumber", best_of(sides, 1))
    catalogue = example("catalogue", method="live")
    seconds = best_of(partial(plan_order, catalogue), 1)
    report("Plan the catalogue, `live`", seconds, 1.5)
    report("Peak memory of those plans, above the idle solver", peak_megabytes() - idle, 300, "MB")
    stops = (time_to_stop(catalogue, share * seconds) for share in (0.1, 0.5, 0.8))
    report("Stop the catalogue's plan, slowest of three moments", max(stops))
    for method in ("cant", "multi-cant"):
        report(
            f"Plan the catalogue, `{method}`",
            best_of(partial(plan_order, example("catalogue", method=method)), 1),
            4,
        )
    for name, most in (("novak-plain", 2), ("catalogue", 20)):
        capped = replace(example(name, method="live"), max_patterns=most)
        report(f"Plan {name}, `live`, in at most {most} patterns", best_of(partial(plan_order, capped), 1), 5)
