"""The solver against a brute force on tiny jobs, under every rule."""

import pytest
from hypothesis import given, settings

from sawdesk.model.saw import METHODS
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults
from tests.random_jobs import seeds
from tests.sawing.lattice.jobs import BOARD_RULES, SHAPES, Tiny
from tests.sawing.lattice.setups import BruteForce

# The brute force adds in single precision, and the solver gives up a little for fewer cuts.
NEARLY = 1 - 2e-5


def fewer(share):
    return settings(max_examples=int(settings().max_examples * share))


@pytest.mark.parametrize("method", METHODS)
@fewer(0.1)
@given(rng=seeds)
def test_no_proved_pattern_is_beaten(method, rng):
    tiny = Tiny(rng)
    job = tiny.job(method, rng.sample([*SHAPES, *BOARD_RULES, "symmetric", "widest cant"], rng.randint(0, 3)))
    pattern = Solver(job).best(job.logs[0])
    assert not faults(job, job.logs[0], pattern)
    floor = BruteForce(job, job.logs, tiny.unit).best()
    assert job.worth(pattern) >= floor * NEARLY or not pattern.optimal
