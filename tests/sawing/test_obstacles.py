from dataclasses import replace

import pytest
from hypothesis import given

from sawdesk.sawing.obstacles import too_big_words, why_never_cut
from sawdesk.sawing.solver import Solver
from tests.random_jobs import random_job, seeds, with_saw
from tests.samples import small_job


def job_with(size, diameter, method="live", piece=None, log=None, **saw):
    job = small_job([size], diameter, method, **saw)
    pieces, logs = (replace(job.pieces[0], **piece or {}),), (replace(job.logs[0], **log or {}),)
    return replace(job, pieces=pieces, logs=logs, unit="mm")


@pytest.mark.parametrize(
    ("job", "words", "keys"),
    [
        (job_with((60, 80), 105, bark_margin_mm=3), "because of the saw: Bark margin 3 mm.", ()),
        (job_with((25, 310), 500, max_cut_mm=300, setting_step_mm=1), "the saw: Widest cut 300 mm.", ()),
        (job_with((25, 50), 500, "quarter", max_cut_mm=499), "Widest cut 499 mm", ()),
        (job_with((20, 150), 160, min_last_mm=90), "Lowest setting 90 mm", ()),
        (job_with((60, 80), 90), "Fits no log: it needs a diameter of 100 mm.", ()),
        (job_with((50, 50), 500, "quarter", {"heart": "boxed"}), "no board with a boxed heart", ("heart",)),
        (job_with((50, 50), 500, "quarter", {"edges": "live"}), "no board with live edges", ("edges",)),
        (job_with((25, 99), 500, "quarter", {"grain": "flat"}), "no board with flatsawn grain", ("grain",)),
        (job_with((90, 90), 500, "cant", {"heart": "boxed"}, {"sweep_mm": 31}), "bend too much", ("heart",)),
        (job_with((25, 99), 500, piece={"edges": "live", "grain": "quarter"}), "quartersawn", ("grain",)),
        (job_with((25, 99), 500, piece={"edges": "live", "lengths_mm": (900,)}), "whole", ("lengths_mm",)),
        # 20 mm from the pith and on the diagonal, its far corner is at (40, 80).
        (
            job_with((20, 100), 150, piece={"grain": "quarter", "pith_clearance_mm": 20}),
            "with quartersawn grain it needs a diameter of 179 mm",
            ("grain",),
        ),
    ],
)
def test_the_limit_or_rule_that_keeps_a_piece_out_is_named(job, words, keys):
    obstacle = why_never_cut(job, job.pieces[0])
    assert words in obstacle.text
    assert obstacle.keys == set(keys)


def test_nothing_is_said_of_a_piece_that_the_saw_reaches():
    for job in (
        job_with((25, 100), 500, max_cut_mm=300),
        job_with((90, 90), 500, "cant", {"heart": "boxed"}, {"sweep_mm": 30}),
    ):
        assert why_never_cut(job, job.pieces[0]) is None


def test_a_log_is_too_big_by_its_butt_over_bark():
    job = job_with((25, 100), 600, log={"taper_mm_per_m": 20, "bark_mm": 10}, max_cut_mm=659)
    assert "it is 660 mm at the butt, and the widest cut is 659 mm" in too_big_words(job, job.logs[0])
    assert not too_big_words(replace(job, saw=replace(job.saw, max_cut_mm=660)), job.logs[0])


@given(seeds)
def test_the_search_finds_no_board_of_a_piece_that_is_said_never_to_be_cut(rng):
    job = random_job(rng, shaped=True, most_pieces=2, diameters=(100, 260))
    log = replace(job.logs[0], sweep_mm=0)
    rules = [{}, {"edges": "live"}, {"heart": "boxed", "pith_clearance_mm": 0}]
    piece = replace(job.pieces[0], grain=rng.choice(["any", "quarter", "flat"]), **rng.choice(rules))
    job = with_saw(
        replace(job, pieces=(piece, *job.pieces[1:]), logs=(log,)),
        max_cut_mm=rng.choice([None, log.diameter_mm * rng.uniform(0.6, 1.1)]),
        min_last_mm=rng.choice([0, 90]),
        bark_margin_mm=rng.choice([0, 6]),
    )
    if why_never_cut(job, piece):
        assert not Solver(job, board_values={piece.name: 1}, quick=True).best(log).boards
