"""Bucking: the 40 spruce stems, one edited stem, and 2,000 stems as a harvester would measure them."""

import random
import time
from dataclasses import replace

from sawdesk.model.stem import Defect, Stem
from sawdesk.planning.bucking.bucker import Bucker, buck_job
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report
from tests.samples import example


def many_stems(job, count):
    """The job's stems, each a little larger or smaller, with its own bark and a measure at every 100 mm."""
    chance, stems = random.Random(1), []
    for number in range(count):
        like, wider, longer = job.stems[number % len(job.stems)], *(chance.uniform(0.85, 1.15) for _ in "ab")
        places = range(0, int(like.top_mm * longer), 100)
        profile = tuple((along, round(wider * like.diameter_at(along / longer))) for along in places)
        stems.append(Stem(f"stem {number + 1}", profile, chance.randint(14, 30) / 4))
    return replace(job, stems=tuple(stems))


def slowest_edit(job):
    """Rot is marked in one stem after another, and the totals are worked out again."""
    bucker, stems, times = Bucker(job), list(job.stems), []
    bucker.buck(stems)
    bucker.best_single_length(stems)
    for at in range(20):
        stems[at] = replace(stems[at], defects=(Defect(300 * at, 300 * at + 700),))
        start = time.perf_counter()
        bucker.buck(stems)
        bucker.best_single_length(stems)
        times.append(time.perf_counter() - start)
    return max(times)


def run():
    warm_up()
    live, cant = example("spruce-stems"), example("spruce-stems", method="cant")
    report("Buck 40 stems, `live`", best_of(lambda: buck_job(live), 3), 2)
    report("Buck 40 stems, `cant`", best_of(lambda: buck_job(cant), 1), 6)
    report("One edited stem of 40, `live`, slowest of 20", slowest_edit(live), 0.2)
    many = many_stems(live, 2000)
    report("Buck 2,000 stems, `live`", best_of(lambda: buck_job(many), 1), 30)
    report("Peak memory", peak_megabytes(), 500, "MB")
