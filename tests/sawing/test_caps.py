"""The search with caps on counts, which the order plan asks for its last logs."""

from itertools import product

import pytest
from hypothesis import given

from sawdesk.model.saw import METHODS
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults
from tests.planning.order.exhaustive import fits
from tests.random_jobs import seeds
from tests.samples import small_job
from tests.sawing.lattice.jobs import Tiny
from tests.sawing.test_rules import RULES, fewer, some


def test_a_cap_on_the_best_piece_leaves_its_wood_to_the_next():
    """A 150 mm log holds two 50 × 100, as 105² + 100² < 150², or one of them with a 20 × 40 on each side."""
    job = small_job([(50, 100), (20, 40)], 150, resaw=False)
    solver, log = Solver(job), job.logs[0]
    assert solver.within(log, {"50x100": 9, "20x40": 0}).counts() == {"50x100": 2}
    assert solver.within(log, {"50x100": 1, "20x40": 2}).counts() == {"50x100": 1, "20x40": 2}
    assert not solver.within(log, {"50x100": 0, "20x40": 0}).boards


@fewer(0.25)
@given(seeds)
def test_a_capped_pattern_is_sound_and_within_its_caps(rng):
    job = Tiny(rng).job(rng.choice(METHODS), some(rng, RULES, 3))
    log, caps = job.logs[0], {piece.name: rng.randint(0, 3) for piece in job.pieces}
    pattern = Solver(job, quick=True).within(log, caps)
    assert not faults(job, log, pattern)
    assert all(count <= caps[piece] for piece, count in pattern.counts().items())


@pytest.mark.parametrize(("method", "diameters"), [("live", (110, 170)), ("quarter", (220, 320))])
@fewer(0.25)
@given(rng=seeds)
def test_the_fullest_patterns_hold_every_mix_that_fits_and_no_other(method, diameters, rng):
    sizes = [(rng.randint(20, 35), rng.randint(40, 80)), (rng.randint(36, 55), rng.randint(55, 95))]
    job = small_job(sizes, rng.uniform(*diameters), method, resaw=False)
    log, names, caps = job.logs[0], [piece.name for piece in job.pieces], (rng.randint(1, 3), 2)
    patterns, complete = Solver(job).fullest(log, dict(zip(names, caps, strict=True)))
    found = [[pattern.counts()[name] for name in names] for pattern in patterns]
    assert complete
    for mix in filter(any, product(*(range(cap + 1) for cap in caps))):
        is_held = any(mix[0] <= first and mix[1] <= second for first, second in found)
        assert is_held == fits(job, log, mix), mix
