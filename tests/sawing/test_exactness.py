"""The solvers against an exact brute force, with sizes that lie on no lattice."""

from dataclasses import replace

import pytest
from hypothesis import given

from sawdesk import solve
from tests.random_jobs import random_job, seeds, with_saw
from tests.sawing import brute_force


def solved(job):
    (pattern,) = solve(job)
    return job.worth(pattern), pattern.optimal


@pytest.mark.parametrize(("method", "diameters"), [("live", (90, 190)), ("quarter", (150, 330))])
@given(rng=seeds)
def test_flitches_equal_brute_force(method, diameters, rng):
    job = with_saw(random_job(rng, method, most_pieces=3, diameters=diameters), symmetric=False, resaw=False)
    if method == "quarter":
        thick = (replace(piece, sawn_thickness_mm=max(piece.sawn_thickness, 35)) for piece in job.pieces)
        job = replace(job, pieces=tuple(thick))
    assert solved(job) == (pytest.approx(brute_force.best_flitches(job), rel=1e-6), True)


@given(seeds)
def test_alternating_equals_brute_force(rng):
    job = with_saw(random_job(rng, "quarter-alternating", diameters=(200, 420)), resaw=False)
    flat = (replace(piece, sawn_width_mm=max(piece.sawn_width, piece.sawn_thickness)) for piece in job.pieces)
    job = replace(job, pieces=tuple(flat))
    assert solved(job) == (pytest.approx(brute_force.best_alternating(job), rel=1e-6), True)
