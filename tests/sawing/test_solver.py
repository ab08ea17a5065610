"""Cases worked by hand, published figures, and the solver's own duties."""

import math
from dataclasses import replace
from statistics import fmean

import pytest

from sawdesk import solve
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, Saw
from sawdesk.planning.studies.scenarios import every_set, solve_sets
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults
from tests.samples import example, small_job

INCH = 25.4
WHOLE_LOG_METHODS = ("live", "cant", "multi-cant")


def boards(job):
    return solve(job)[0].boards


def one_piece(piece, log, method="live", kerf=5):
    return Job(Saw(method, kerf), (piece,), (log,))


@pytest.mark.parametrize("method", WHOLE_LOG_METHODS)
@pytest.mark.parametrize(
    ("size", "diameter", "count"),
    [
        ((60, 80), 100, 1),
        ((60, 80), 99.99, 0),
        ((8 * INCH, 8 * INCH), 11.375 * INCH, 1),
        ((8 * INCH, 8 * INCH), 11.25 * INCH, 0),
    ],
)
def test_a_timber_fits_exactly_when_its_diagonal_does(method, size, diameter, count):
    assert len(boards(small_job([size], diameter, method))) == count


@pytest.mark.parametrize(("kerf", "count"), [(0, 2), (0.01, 1)])
def test_two_halves_of_an_exact_fit_need_a_kerf_of_zero(kerf, count):
    assert len(boards(small_job([(30, 80)], 100, kerf=kerf))) == count


def test_each_pass_takes_its_own_kerf():
    # Two by two boards of 38 × 29 make 80 × 60 with kerfs of 4 and 2.
    assert len(boards(small_job([(38, 29)], 100, kerf=4, rip_kerf_mm=2))) == 4
    assert len(boards(small_job([(38, 29)], 100, kerf=4, rip_kerf_mm=2.01))) == 3
    assert len(boards(small_job([(38, 29)], 100, kerf=4.01, rip_kerf_mm=2))) == 3


@pytest.mark.parametrize(("quartering_kerf", "count"), [(0, 1), (0.1, 0)])
def test_the_quartering_kerf_moves_the_wedge(quartering_kerf, count):
    # A 60 × 10 board stands on the faces at y = 30, and its corner (30, 40) is on the bark.
    job = small_job([(60, 10)], 100, "quarter", quartering_kerf_mm=quartering_kerf)
    assert len(boards(job)) == count


def test_bark_is_taken_off_each_side_and_out_of_the_yield():
    (pattern,) = solve(one_piece(Piece("a", 60, 80), LogClass("log", 120, 2000, bark_mm=10)))
    assert pattern.recovered_m3 == pytest.approx(0.06 * 0.08 * 2)
    assert pattern.yield_percent == pytest.approx(100 * 60 * 80 / (math.pi * 50**2))


def test_sawn_sizes_must_fit_and_sold_sizes_count():
    piece = Piece("a", 50, 70, sawn_thickness_mm=60, sawn_width_mm=80)
    assert not boards(one_piece(piece, LogClass("log", 99, 1000)))
    (pattern,) = solve(one_piece(piece, LogClass("log", 100, 1000)))
    assert (pattern.area_mm2, pattern.recovered_m3) == (4800, pytest.approx(0.0035))


def test_the_value_objective_takes_the_dearer_piece():
    pieces = (Piece("big", 60, 80, price_per_m3=100), Piece("dear", 60, 60, price_per_m3=200))
    job = Job(Saw("live", 5), pieces, (LogClass("log", 100, 1000),))
    assert [board.piece for board in boards(job)] == ["big"]
    assert [board.piece for board in boards(replace(job, objective="value"))] == ["dear"]


@pytest.mark.parametrize("method", METHODS)
def test_nothing_fits_or_nothing_is_offered(method):
    job = small_job([(200, 200)], 150, method)
    switched_off = replace(job, pieces=(Piece("off", 20, 20, enabled=False),))
    for empty in (job, switched_off, replace(job, pieces=())):
        (pattern,) = solve(empty)
        assert (pattern.boards, pattern.yield_percent, pattern.optimal) == ((), 0, True)
    assert solve(replace(job, logs=())) == []


def test_a_short_board_comes_from_the_large_end():
    log = LogClass("log", 90, 3000, taper_mm_per_m=10)
    (board,) = boards(one_piece(Piece("a", 60, 80, lengths_mm=(2000, 2001, 3000)), log))
    assert (board.start_mm, board.length_mm) == (1000, 2000)


@pytest.mark.parametrize(("length", "count"), [(3010, 3), (3009, 2)])
def test_short_boards_lie_end_to_end_a_kerf_apart(length, count):
    assert (
        len(boards(one_piece(Piece("a", 60, 80, lengths_mm=(1000,)), LogClass("log", 100, length)))) == count
    )


@pytest.mark.parametrize(("diameter", "count"), [(100, 1), (99.99, 0)])
def test_wane_lets_the_corners_go(diameter, count):
    # The corners (40, 40) give way to (30, 40) and (40, 30).
    piece = Piece("a", 80, 80, wane_thickness_mm=10, wane_width_mm=10)
    assert len(boards(one_piece(piece, LogClass("log", diameter, 1000)))) == count


def test_an_oval_log_is_taller_than_it_is_wide():
    log = LogClass("log", 100, 1000, ovality=1.5625)
    assert len(boards(one_piece(Piece("tall", 48, 100), log))) == 1
    assert not boards(one_piece(Piece("wide", 100, 48), log))


@pytest.mark.parametrize(("sweep", "count"), [(9.9, 1), (10.1, 0)])
def test_sweep_takes_its_sag_from_the_height(sweep, count):
    assert len(boards(one_piece(Piece("a", 60, 70), LogClass("log", 100, 3000, sweep_mm=sweep)))) == count


@pytest.mark.parametrize(("clearance", "count"), [(10, 2), (10.01, 0)])
def test_boards_keep_clear_of_the_pith(clearance, count):
    piece = Piece("a", 20, 80, pith_clearance_mm=clearance)
    assert len(boards(one_piece(piece, LogClass("log", 100, 1000)))) == count


def test_the_quarter_gives_five_of_the_papers_published_means():
    job = example("novak-quarter", resaw=False)
    found = list(solve_sets(job, every_set(job)))
    means = [fmean(scenario.patterns[log].yield_percent for scenario in found) for log in range(1, 6)]
    assert means == pytest.approx([44.31, 45.68, 46.98, 50.16, 52.69], abs=0.011)


@pytest.mark.parametrize("method", ["live", "cant", "quarter"])
def test_logs_sawn_together_give_what_each_gives_alone(method):
    job = example("shaped", method=method)
    solver = Solver(job)
    setup, logs = solver.best(job.logs[1]).setup, [*job.logs, replace(job.logs[1], length_mm=2500)]
    assert solver.saw_each(setup, logs) == [Solver(job).saw(setup, log) for log in logs]


def test_among_equals_the_pattern_has_fewer_cuts_and_is_centred():
    (board,) = boards(small_job([(30, 40), (60, 80)], 101, kerf=0))
    assert (board.piece, board.x_mm, board.y_mm) == ("60x80", -30, -40)


@pytest.mark.parametrize("method", ["cant", "multi-cant"])
def test_no_flitch_is_resawn_for_one_thinner_layer(method):
    for pattern in solve(example("novak-plain", method=method)):
        for flitch in (block for block in pattern.blocks if block.kind == "flitch"):
            layers = {(round(board.x_mm, 3), board.dx_mm) for board in flitch.boards}
            assert len(layers) > 1 or flitch.boards[0].dx_mm == pytest.approx(flitch.high_mm - flitch.low_mm)


def test_a_class_is_sawn_the_same_alone_as_among_others():
    job = example("catalogue", method="cant")
    assert [solve(replace(job, logs=(log,)))[0] for log in job.logs] == solve(job)


def test_a_search_reports_sound_patterns_that_improve():
    job = example("catalogue", method="multi-cant")
    log, seen = job.logs[-1], []
    best = Solver(job).best(log, seen.append)
    volumes = [pattern.recovered_m3 for pattern in seen]
    assert len(seen) > 1
    assert volumes == sorted(volumes)
    assert volumes[-1] == pytest.approx(best.recovered_m3)
    assert not any(pattern.optimal or faults(job, log, pattern) for pattern in seen)


def test_cancelling_in_mid_search_stops_it():
    job, control = example("catalogue", method="multi-cant"), Control()
    with pytest.raises(Cancelled):
        Solver(job, control).best(job.logs[-1], lambda _: control.cancel())


def test_board_values_replace_the_objective():
    job = small_job([(60, 80), (30, 40)], 100, kerf=0)
    pattern = Solver(job, board_values={"60x80": 3, "30x40": 1}).best(job.logs[0])
    assert pattern.counts() == {"30x40": 4}


@pytest.mark.parametrize("method", METHODS)
def test_alternatives_are_sound_near_and_different(method):
    job = example("catalogue", method=method)
    log, solver = job.logs[5], Solver(job)
    best, *others = solver.alternatives(log, solver.best(log))
    assert others
    assert len({pattern.blocks for pattern in (best, *others)}) == 1 + len(others)
    for pattern in others:
        assert not faults(job, log, pattern)
        assert 0.93 <= job.worth(pattern) / job.worth(best) <= 1 + 1e-6


def test_an_easier_pattern_is_offered_beside_the_best():
    job = example("catalogue", method="multi-cant")
    log, solver = job.logs[5], Solver(job)
    cuts = [
        cut_sequence(job, log, pattern).cut_count for pattern in solver.alternatives(log, solver.best(log))
    ]
    assert min(cuts) < cuts[0]


def test_a_chosen_pattern_stands_until_an_edit_outdates_it():
    job = example("novak-plain")
    log, best = job.logs[0], solve(job)[0]
    other = solve(replace(job, pieces=job.pieces[:1]))[0]
    chosen = job.with_choice(log, other)
    assert other != best
    assert solve(replace(chosen, name="renamed"))[0] == other
    thinner = replace(job.saw, kerf_mm=4)
    assert solve(replace(chosen, saw=thinner)) == solve(replace(job, saw=thinner))
