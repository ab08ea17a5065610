"""The solvers against brute force."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from sawdesk import solve
from tests.random_jobs import random_job, seeds, with_saw
from tests.sawing import brute_force


def fewer(share):
    return settings(max_examples=int(settings().max_examples * share))


def solved(job):
    (pattern,) = solve(job)
    return job.worth(pattern), pattern.optimal


@pytest.mark.parametrize(("method", "diameters"), [("live", (90, 190)), ("quarter", (150, 330))])
@given(rng=seeds)
def test_flitches_equal_brute_force(method, diameters, rng):
    job = with_saw(random_job(rng, method, most_pieces=3, diameters=diameters), symmetric=False)
    if method == "quarter":
        thick = (replace(piece, sawn_thickness_mm=max(piece.sawn_thickness, 35)) for piece in job.pieces)
        job = replace(job, pieces=tuple(thick))
    assert solved(job) == (pytest.approx(brute_force.best_flitches(job), rel=1e-6), True)


@given(seeds)
def test_alternating_equals_brute_force(rng):
    job = random_job(rng, "quarter-alternating", diameters=(200, 420))
    flat = (replace(piece, sawn_width_mm=max(piece.sawn_width, piece.sawn_thickness)) for piece in job.pieces)
    job = replace(job, pieces=tuple(flat))
    assert solved(job) == (pytest.approx(brute_force.best_alternating(job), rel=1e-6), True)


@pytest.mark.parametrize("method", ["cant", "multi-cant"])
@fewer(0.3)
@given(rng=seeds)
def test_cants_match_or_beat_a_search_on_a_grid(method, rng):
    job = with_saw(random_job(rng, method, most_pieces=2, diameters=(100, 190)), symmetric=False)
    worth, optimal = solved(job)
    assert optimal
    assert worth >= brute_force.cants_on_grid(job) * (1 - 1e-6)


@fewer(0.3)
@given(seeds)
def test_shaped_flitches_match_or_beat_a_search_on_a_grid(rng):
    job = random_job(rng, "live", shaped=True, most_pieces=3, diameters=(120, 240))
    job = replace(with_saw(job, symmetric=False, resaw=False), logs=(replace(job.logs[0], sweep_mm=0),))
    assert solved(job)[0] >= brute_force.shaped_flitches_on_grid(job) * (1 - 1e-6)
