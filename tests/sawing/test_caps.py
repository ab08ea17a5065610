"""The search with caps on counts, which the order plan asks for its last logs."""

from itertools import product

import pytest
from hypothesis import given

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.presets import with_preset
from sawdesk.model.saw import METHODS, Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.model.units import MM_PER_INCH as INCH
from sawdesk.model.units import Units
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


def post_job():
    """A boxed-heart 8 × 8 and 1 in boards of random width, from a 14 in log, on a scale of 1/16 in."""
    post = Piece("post", 8 * INCH, 8 * INCH, heart="boxed", price_per_m3=24_000)
    side = Piece("side", INCH, 4 * INCH, max_width_mm=20 * INCH, width_step_mm=INCH, price_per_m3=381)
    saw = with_preset(Saw("cant", 3), "portable", Units("in"))
    return Job(saw, (post, side), (LogClass("log", 14 * INCH, 3048),), objective="value")


def test_a_post_that_only_just_fits_its_cant_is_not_lost_to_the_scale():
    """The scale rounds the post's block up, and that much may hang over the cant's face. The post may not."""
    job = post_job()
    pattern = Solver(job, quick=True).best(job.logs[0])
    assert pattern.counts()["post"] == 1 and pattern.setup.cants and pattern.yield_percent > 75


def test_side_boards_are_added_around_a_timber_on_all_four_sides():
    job = post_job()
    log, core = job.logs[0], Setup([SetupBlock(-4 * INCH, 8 * INCH, (Slice(-4 * INCH, 8 * INCH),))])
    pattern = Solver(job).around(core, log, {"post": 1})
    assert not faults(job, log, pattern) and pattern.counts() == {"post": 1, "side": 8}
    (cant,) = pattern.setup.cants
    assert (len(pattern.setup), len(cant.slices)) == (5, 5)
