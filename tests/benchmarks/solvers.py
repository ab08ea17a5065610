"""Each method beside the three-phase baseline, and how the time grows with the job."""

import random
import time
from contextlib import suppress
from dataclasses import replace

from sawdesk import solve
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw
from sawdesk.model.tally import Tally
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.solver import Solver, warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report
from tests.samples import example

TARGETS = {
    "novak-plain": dict.fromkeys(METHODS, 0.03) | {"live": 0.002},
    "catalogue": {"live": 0.05, "quarter": 0.05, "cant": 0.4, "multi-cant": 0.3, "quarter-alternating": 3},
    "shaped": {"live": 0.2, "cant": 2, "multi-cant": 0.5},
    "hardwood": {"live": 0.05, "cant": 0.3},
}


def seconds(job):
    once = best_of(lambda: solve(job), 1)
    return min(once, best_of(lambda: solve(job), min(max(int(1 / once), 1), 50)))


def first_pattern_seconds(job):
    control, found = Control(), []

    def stop(pattern):
        found.append(time.perf_counter())
        control.cancel()

    start = time.perf_counter()
    with suppress(Cancelled):
        Solver(job, control).best(job.logs[-1], stop)
    return found[0] - start


def more_pieces(job):
    rng = random.Random(1)
    sizes = [(thickness, width) for thickness in range(20, 80, 5) for width in range(80, 200, 10)]
    added = (Piece(f"added {size}", *size) for size in rng.sample(sizes, 9 * len(job.pieces)))
    return replace(job, pieces=(*job.pieces, *added))


def more_classes(job):
    logs = (
        replace(log, name=f"{log.name} + {step}", diameter_mm=log.diameter_mm + step)
        for log in job.logs
        for step in range(0, 20, 2)
    )
    return replace(job, logs=tuple(logs))


def pine_logs_as_classes():
    job = example("pine-tally")
    logs = tuple(replace(log.sawn_as(job.logs[0]), setup=None) for log in job.tally)
    return replace(job, saw=Saw("cant", 3), logs=logs, tally=Tally(()))


def run():
    warm_up()
    for name, targets in TARGETS.items():
        for method in METHODS:
            job = example(name, method=method)
            report(f"{name}, `{method}`", seconds(job), targets.get(method))
            if method in THREE_PHASE_METHODS and name != "hardwood":
                baseline = example(name, method=method, optimizer="three-phase")
                report(f"{name}, `{method}`, three-phase", seconds(baseline))
            if name == "catalogue" and method in ("multi-cant", "quarter-alternating"):
                report(f"{name}, `{method}`, first pattern", first_pattern_seconds(job), 0.1)
    report("The pine tally's 36 logs, each as a class, `cant`", seconds(pine_logs_as_classes()), 0.4)
    for method in METHODS:
        job = example("novak-plain", method=method)
        for grown, what in ((more_pieces(job), "pieces"), (more_classes(job), "classes")):
            report(f"novak-plain, `{method}`, ten times the {what}", seconds(grown))
    report("Peak memory for all of these", peak_megabytes(), unit="MB")
