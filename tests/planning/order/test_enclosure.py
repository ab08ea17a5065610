import math
from dataclasses import replace

import pytest
from hypothesis import given, settings

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.enclosure import enclosing_log, plain_piece
from sawdesk.planning.order.planner import plan_order
from sawdesk.sawing.solver import Solver
from tests.random_jobs import random_job, seeds
from tests.samples import example


@settings(max_examples=settings().max_examples // 2)
@given(seeds)
def test_no_pattern_of_a_shaped_log_beats_the_best_of_its_enclosing_log(rng):
    job = random_job(rng, shaped=True, most_pieces=3, diameters=(120, 260))
    values = {piece.name: rng.uniform(0.1, 1) for piece in job.pieces}
    enclosing = enclosing_log(job.logs[0], job.pieces, quartered=job.saw.parts_per_log > 1)
    plain = replace(job, pieces=tuple(map(plain_piece, job.pieces)))
    ceiling = Solver(plain, board_values=values).best(enclosing)
    real = Solver(job, board_values=values, quick=True).best(job.logs[0])
    most, worth = (sum(values[board.piece] for board in pattern.boards) for pattern in (ceiling, real))
    assert not ceiling.optimal or worth <= most * (1 + 1e-5)


def test_the_enclosing_log_allows_for_a_late_start_and_for_wane():
    log = LogClass("log", 220, 4000, bark_mm=10, taper_mm_per_m=10)
    piece = Piece("board", 50, 100, lengths_mm=(2500, 4000), wane_thickness_mm=3, wane_width_mm=4)
    assert enclosing_log(log, [piece], quartered=False).diameter_mm == pytest.approx(200 + 15 + 2 * 2.4)


def test_taper_costs_an_order_of_full_length_boards_nothing_of_its_bound():
    job = example("novak-plain", method="cant")
    plan = plan_order(replace(job, logs=tuple(replace(log, taper_mm_per_m=10) for log in job.logs[-2:])))
    assert not plan.rough_bound and plan.gap_percent < 0.5


def test_a_log_too_large_to_enclose_is_bounded_by_its_room():
    log = LogClass("log", 2500, 3000, cost=1, ovality=1.1)
    job = Job(Saw("cant", 5), (Piece("baulk", 900, 1000, quantity=40),), (log,))
    plan = plan_order(job)
    assert enclosing_log(log, job.pieces, quartered=False) is None
    assert 40 / (math.pi * 1250**2 / (900 * 1000)) <= plan.lower_bound <= plan.cost
