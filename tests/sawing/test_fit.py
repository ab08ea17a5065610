import math
from dataclasses import replace

import pytest
from hypothesis import given

from sawdesk import solve
from sawdesk.sawing.fit import least_diameter
from tests.random_jobs import random_job, seeds, with_saw
from tests.samples import small_job


def test_a_timber_needs_its_diagonal_and_the_bark():
    job = small_job([(60, 80)], 90)
    job = replace(job, logs=(replace(job.logs[0], bark_mm=5),))
    assert least_diameter(job, job.pieces[0]) == pytest.approx(110)


def test_a_piece_that_fits_needs_nothing():
    job = small_job([(60, 80)], 100)
    assert least_diameter(job, job.pieces[0]) is None


def test_no_diameter_helps_a_piece_that_is_too_long():
    job = small_job([(60, 80)], 300)
    assert least_diameter(job, replace(job.pieces[0], lengths_mm=(3001,))) == math.inf


@given(seeds)
def test_the_solver_finds_a_board_just_above_the_least_diameter_and_none_below(rng):
    job = with_saw(random_job(rng, shaped=True, most_pieces=1), symmetric=False)
    piece = replace(job.pieces[0], pith_clearance_mm=0, lengths_mm=())
    piece = replace(piece, sawn_width_mm=max(piece.sawn_width, piece.sawn_thickness))
    job = replace(job, pieces=(piece,), logs=(replace(job.logs[0], diameter_mm=21, sweep_mm=0),))
    needed = least_diameter(job, piece)

    def boards(diameter):
        return solve(replace(job, logs=(replace(job.logs[0], diameter_mm=diameter),)))[0].boards

    assert not boards(needed - 0.01)
    # Slices of a shaped cant lie on a grid of 1 mm.
    assert boards(needed + (2.5 if job.saw.method.endswith("cant") else 0.01))
