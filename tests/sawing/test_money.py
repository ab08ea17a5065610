import math
from dataclasses import replace

import pytest

from sawdesk.model.job import Prices
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.planning.studies.figures import figures
from sawdesk.sawing.figures.money import earnings, has_prices
from sawdesk.sawing.solver import Solver
from tests.samples import example
from tests.sawing.test_balance import one_timber, strip_of_circle


def test_earnings_of_one_timber():
    job, log, pattern = one_timber(
        Piece("beam", 100, 120, price_per_m3=500), LogClass("log", 200, 3000, cost=7)
    )
    earned = earnings(replace(job, prices=Prices(40, 10, 2, 20)), log, pattern)
    log_m3, dust_m3 = math.pi * 0.1**2 * 3, (2 * strip_of_circle(100, 50, 54) + 800) * 3e-6
    most = 18 + 40 * (log_m3 - 0.036 - dust_m3) + 10 * dust_m3 - 2 - 20 * log_m3
    assert earned.board_value == pytest.approx(18)
    assert earned.break_even_cost == pytest.approx(most)
    assert earned.margin == pytest.approx(most - 7)
    assert earned.margin_per_m3 == pytest.approx((most - 7) / log_m3)


def test_a_quartered_log_earns_from_all_four_quarters():
    job = example("novak-quarter")
    job = replace(job, pieces=tuple(replace(piece, price_per_m3=100) for piece in job.pieces))
    pattern = Solver(job).best(job.logs[0])
    assert earnings(job, job.logs[0], pattern).board_value == pytest.approx(400 * pattern.recovered_m3)


def test_log_costs_alone_are_not_prices():
    assert not has_prices(example("novak-plain"))
    assert has_prices(example("inches"))
    assert has_prices(replace(example("novak-plain"), prices=Prices(chips_per_m3=30)))


def test_only_the_main_saws_cuts_are_charged_and_profit_counts_them():
    job, log, pattern = one_timber(Piece("beam", 100, 120, price_per_m3=500), LogClass("log", 200, 3000))
    job = replace(job, prices=Prices(sawing_per_log=1, per_cut=0.25), objective="profit")
    # The main saw makes the flitch's two faces, and the edger its two edges.
    assert earnings(job, log, pattern).sawing_cost == 1.5
    assert figures(job, log, pattern).worth == pytest.approx(16.5)
    assert figures(replace(job, objective="value"), log, pattern).worth == pytest.approx(18)
