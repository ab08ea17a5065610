"""The largest jobs that the limits allow: 500 pieces and 200 classes of up to 2.5 m by 20 m."""

import random
import threading
import time
from contextlib import suppress

from sawdesk import solve
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, Saw
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.solver import solve_job, warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report

CANCEL_AFTER_SECONDS = (0.05, 0.3, 0.6, 1, 2)


def largest_job(saw, shaped):
    rng = random.Random(1)
    pieces, logs = [], []
    for number in range(500):
        size = (round(rng.uniform(3, 150), 3), round(rng.uniform(3, 400), 3))
        extras = {
            "lengths_mm": tuple(range(rng.randint(1000, 3000), 20_000, 600)),
            "wane_thickness_mm": 1,
            "wane_width_mm": 1,
            "pith_clearance_mm": rng.choice([0, 30]),
        }
        pieces.append(Piece(f"piece {number}", *size, **(extras if shaped else {})))
    for number in range(200):
        shape = {"taper_mm_per_m": 10, "ovality": 1.1, "sweep_mm": 40} if shaped else {}
        logs.append(LogClass(f"class {number}", 2500 - 5 * number, 20_000, **shape))
    return Job(saw, tuple(pieces), tuple(logs))


def cancel_seconds(job, after):
    control, start = Control(), time.perf_counter()
    threading.Timer(after, control.cancel).start()
    with suppress(Cancelled):
        solve_job(job, control)
    return time.perf_counter() - start - after


def run():
    warm_up()
    saws = [Saw(method, 3) for method in METHODS] + [Saw("live", 3, optimizer="three-phase")]
    slowest_cancel = 0
    for shaped in (False, True):
        for saw in saws:
            job = largest_job(saw, shaped)
            name = "three-phase" if saw.optimizer == "three-phase" else f"`{saw.method}`"
            seconds = best_of(lambda job=job: solve(job), 1)
            report(f"Largest job, {'shaped' if shaped else 'round'} logs, {name}", seconds)
            slowest_cancel = max(
                slowest_cancel, *(cancel_seconds(job, after) for after in CANCEL_AFTER_SECONDS)
            )
    report("Slowest answer to Cancel", slowest_cancel, 0.2)
    report("Peak memory", peak_megabytes(), 1000, "MB")
