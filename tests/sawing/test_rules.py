"""The solver against a brute force on tiny jobs, under every rule."""

import random

import pytest
from hypothesis import Phase, example, given, settings

from sawdesk.model.saw import METHODS
from sawdesk.sawing.cuts.sequence import main_cut_count
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults
from tests.random_jobs import seeds
from tests.sawing.lattice.jobs import BOARD_RULES, LIMITS, PRODUCTS, SHAPES, STRIP_LIMITS, Tiny
from tests.sawing.lattice.setups import BruteForce

# The brute force adds in single precision, and the solver gives up a little for fewer cuts.
NEARLY = 1 - 2e-5
RULES = (*SHAPES, *BOARD_RULES, *PRODUCTS, *LIMITS)


def fewer(share):
    # A seed cannot be shrunk, and trying takes minutes.
    return settings(max_examples=int(settings().max_examples * share), phases=[Phase.generate])


def some(rng, rules, most):
    return rng.sample(rules, rng.randint(0, most)) + ["resaw"] * (rng.random() < 0.6)


def best_and_floor(tiny, job):
    """The solver's worth and the brute force's, once its pattern and its proof have held."""
    log = job.logs[0]
    pattern, floor = Solver(job).best(log), BruteForce(job, job.logs, tiny.unit).best()
    worth = job.worth(pattern)
    assert not faults(job, log, pattern)
    assert worth >= floor * NEARLY or not pattern.optimal
    return worth, floor


def hold_equal(method, rules, count):
    """The solver passes the lattice only where a better place lies between two of its points."""
    equal = 0
    for seed in range(count):
        tiny = Tiny(random.Random(seed))
        worth, floor = best_and_floor(tiny, tiny.job(method, rules))
        # Several cants with resawing are too many to try in full, and are never called proved.
        assert worth >= floor * (0.95 if method == "multi-cant" else NEARLY), f"seed {seed}"
        equal += worth * NEARLY <= floor
    assert equal >= count / 3


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("rules", [(), ("wane", "pith")])
def test_resawing_from_the_wany_edge(method, rules):
    hold_equal(method, ("resaw", *rules), 4 if method == "multi-cant" else 8)


@pytest.mark.parametrize("method", ["live", "cant"])
@pytest.mark.parametrize("rule", [*LIMITS, *PRODUCTS])
def test_each_limit_and_product(method, rule):
    hold_equal(method, ("resaw", rule), 5)


@fewer(0.5)
@given(seeds)
# A swept cant that clears the dogs only when it is turned over.
@example(random.Random(28868099))
# A log that is exactly as wide as the widest cut is quartered.
@example(random.Random(104670))
def test_no_proof_and_no_ceiling_is_false(rng):
    tiny, method = Tiny(rng), rng.choice(METHODS)
    job = tiny.job(method, some(rng, RULES, 4))
    assert Solver(job, quick=True).ceiling(job.logs[0]) >= max(best_and_floor(tiny, job)) * NEARLY


def profit(job, pattern):
    """Less what the whole log would fetch as chips. Sawdust fetches the same."""
    cuts = main_cut_count(job, job.logs[0], pattern)
    sawn_m3 = sum(board.dx_mm * board.dy_mm * board.length_mm for board in pattern.boards) / 1e9
    return job.worth(pattern) - job.prices.chips_per_m3 * sawn_m3 - job.prices.per_cut * cuts


@pytest.mark.parametrize("method", ["live"])
@fewer(0.25)
@given(rng=seeds)
def test_profit_pays_for_each_cut(method, rng):
    tiny = Tiny(rng)
    job = tiny.job(method, ["profit", *some(rng, ["allowance", "random width", "symmetric"], 2)])
    pattern = Solver(job).best(job.logs[0])
    assert profit(job, pattern) >= BruteForce(job, job.logs, tiny.unit).best() - 1e-4


@pytest.mark.parametrize("method", METHODS)
@fewer(0.25)
@given(rng=seeds)
def test_a_typed_setup_is_sawn_at_its_best(method, rng):
    tiny = Tiny(rng)
    job = tiny.job(method, some(rng, [*SHAPES, *BOARD_RULES, *PRODUCTS, *STRIP_LIMITS], 4))
    log, setup = job.logs[0], tiny.setup(job)
    pattern = Solver(job).saw(setup, log)
    assert (pattern.setup, faults(job, log, pattern)) == (setup, [])
    assert job.worth(pattern) >= BruteForce(job, [log], tiny.unit, beyond_mm=60).worth_of(setup) * NEARLY


@fewer(0.25)
@given(seeds)
def test_one_setup_for_a_tiny_tally(rng):
    tiny, (method,) = Tiny(rng), rng.choices(["live", "cant", "multi-cant"], [3, 3, 1])
    job = tiny.job(method, some(rng, [*BOARD_RULES, "symmetric", "side flitches", "boards across"], 2))
    logs, solver = tiny.tally(job.logs[0], 3), Solver(job)
    setup = solver.best_setup(logs)
    worth = sum(job.worth(solver.saw(setup, log)) for log in logs)
    assert worth >= BruteForce(job, logs, tiny.unit).best() * NEARLY
