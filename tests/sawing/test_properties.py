"""What must hold on any job."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from sawdesk import solve
from sawdesk.model.saw import METHODS
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults
from tests.random_jobs import random_job, random_three_phase_job, seeds, with_saw

some = settings(max_examples=settings().max_examples // 4)


@pytest.fixture(autouse=True)
def searches_run_to_their_end(monkeypatch):
    monkeypatch.setattr("sawdesk.sawing.solver._STEP_BUDGET", 1e12)
    monkeypatch.setattr("sawdesk.sawing.solver._STEP_BUDGET_FOR_A_JOB", 1e12)


def worth(job):
    return job.worth(solve(job)[0])


def no_worse(better, worse):
    return worth(better) >= worth(worse) * (1 - 1e-6)


def small_shaped_job(rng, method):
    most_pieces = 2 if method == "multi-cant" else 3
    return random_job(rng, method, shaped=True, most_pieces=most_pieces, diameters=(120, 260))


def with_piece(job, **changes):
    return replace(job, pieces=(replace(job.pieces[0], **changes), *job.pieces[1:]))


@pytest.mark.parametrize("shaped", [False, True])
@pytest.mark.parametrize("method", METHODS)
@some
@given(rng=seeds)
def test_patterns_are_sound_and_repeatable(method, shaped, rng):
    job = small_shaped_job(rng, method) if shaped else random_job(rng, method)
    (pattern,) = solve(job)
    assert faults(job, job.logs[0], pattern) == []
    assert solve(job) == [pattern]


@pytest.mark.parametrize("shaped", [False, True])
@given(rng=seeds)
def test_three_phase_is_sound_and_claims_no_proof(shaped, rng):
    job = random_three_phase_job(rng, shaped)
    (pattern,) = solve(job)
    assert faults(job, job.logs[0], pattern) == []
    assert not (pattern.optimal and pattern.boards)


@given(seeds)
def test_exact_is_never_worse_than_three_phase_without_resawing(rng):
    job = with_saw(random_three_phase_job(rng), resaw=False)
    assert no_worse(with_saw(job, optimizer="exact"), job)


@pytest.mark.parametrize("shaped", [False, True])
@some
@given(rng=seeds)
def test_more_cants_are_never_worse(shaped, rng):
    several = small_shaped_job(rng, "multi-cant") if shaped else random_job(rng, "multi-cant")
    live, cant = with_saw(several, method="live"), with_saw(several, method="cant")
    assert no_worse(cant, live)
    assert no_worse(several, cant)


@some
@given(seeds)
def test_more_cants_are_never_worse_in_a_search_cut_short(rng):
    job = random_job(rng, "multi-cant", shaped=True)
    jobs = [with_saw(job, method=method) for method in ("live", "cant", "multi-cant")]
    live, cant, several = (job.worth(Solver(each, quick=True).best(job.logs[0])) for each in jobs)
    assert live <= cant * (1 + 1e-6)
    assert cant <= several * (1 + 1e-6)


@pytest.mark.parametrize("method", ["live", "cant", "multi-cant"])
@some
@given(rng=seeds)
def test_symmetry_and_the_cant_limit_hold_and_never_gain(method, rng):
    free = with_saw(random_job(rng, method), symmetric=False, max_cant_mm=None)
    bound = with_saw(free, symmetric=True, max_cant_mm=110)
    (pattern,) = solve(bound)
    places = {(round(board.x_mm + board.dx_mm / 2, 4), board.y_mm, board.piece) for board in pattern.boards}
    assert places == {(-x, y, piece) for x, y, piece in places}
    assert all(block.size_mm < 110.001 for block in pattern.blocks if block.kind == "cant")
    assert no_worse(free, bound)


@pytest.mark.parametrize("method", METHODS)
@some
@given(rng=seeds)
def test_more_taper_never_lowers_the_worth(method, rng):
    job = small_shaped_job(rng, method)
    log = replace(job.logs[0], taper_mm_per_m=job.logs[0].taper_mm_per_m + rng.choice([0.01, 1, 6]))
    assert no_worse(replace(job, logs=(log,)), job)


@pytest.mark.parametrize("method", METHODS)
@some
@given(rng=seeds)
def test_more_wane_never_lowers_the_worth(method, rng):
    job = small_shaped_job(rng, method)
    piece, more = job.pieces[0], rng.choice([0.01, 0.5])
    waney = with_piece(
        job, wane_thickness_mm=piece.wane_thickness_mm + more, wane_width_mm=piece.wane_width_mm + more
    )
    assert no_worse(waney, job)


@pytest.mark.parametrize("method", METHODS)
@some
@given(rng=seeds)
def test_more_lengths_never_lower_the_worth(method, rng):
    job = small_shaped_job(rng, method)
    lengths = job.pieces[0].lengths_mm or (job.logs[0].length_mm,)
    assert no_worse(with_piece(job, lengths_mm=(*lengths, rng.randint(800, 3000))), job)
