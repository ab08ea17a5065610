import math

import numpy as np
import pytest
from hypothesis import given, settings

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, Saw
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.figures.balance import wood_balance
from sawdesk.sawing.overlap import board_outline, waney_corners, wood_m3
from sawdesk.sawing.solver import Solver
from tests.random_jobs import random_job, seeds
from tests.samples import example


def one_timber(piece, log, kerf=4, spans=None):
    """The piece, centred on the pith."""
    dx, dy = piece.sawn_thickness, piece.sawn_width
    boards = tuple(
        Board(piece.name, -dx / 2, -dy / 2, dx, dy, *span, piece.width_mm)
        for span in spans or [(0, log.length_mm)]
    )
    job = Job(Saw("live", kerf), (piece,), (log,))
    return (
        job,
        log,
        make_pattern(
            job.piece_by_name,
            log,
            "live",
            [Block("flitch", "x", -dx / 2, dx / 2, boards)],
            Setup([SetupBlock(-dx / 2, dx)]),
        ),
    )


def strip_of_circle(radius, low, high):
    def up_to(x):
        return x * math.sqrt(radius**2 - x**2) + radius**2 * math.asin(x / radius)

    return up_to(high) - up_to(low)


def test_a_25_to_29_cm_log_of_5_m_measures_as_published():
    log = LogClass("log", 250, 5000, taper_mm_per_m=8)
    assert wood_balance(*one_timber(Piece("beam", 100, 100), log)).log_m3 == pytest.approx(0.287848, abs=5e-7)


def test_sawdust_of_one_timber_is_two_slab_kerfs_and_two_edging_kerfs():
    balance = wood_balance(*one_timber(Piece("beam", 100, 120), LogClass("log", 220, 3000, bark_mm=10)))
    dust_mm2 = 2 * strip_of_circle(100, 50, 54) + 2 * 100 * 4
    assert balance.sawdust_m3 == pytest.approx(dust_mm2 * 3000 / 1e9)
    assert balance.slabs_m3 == pytest.approx((math.pi * 100**2 - 100 * 120 - dust_mm2) * 3000 / 1e9)


@pytest.mark.parametrize(
    ("spans", "kerf_lengths"),
    [([(0, 2000)], 4), ([(500, 2000)], 8), ([(0, 1400), (1404, 1400)], 8), ([(0, 2999)], 1)],
)
def test_cross_cuts_add_their_sawdust(spans, kerf_lengths):
    piece, log = Piece("beam", 100, 120), LogClass("log", 200, 3000)
    whole, cut = wood_balance(*one_timber(piece, log)), wood_balance(*one_timber(piece, log, spans=spans))
    assert cut.sawdust_m3 - whole.sawdust_m3 == pytest.approx(100 * 120 * kerf_lengths / 1e9)


def test_nominal_and_oversize_boards_are_parts_of_their_own():
    log = LogClass("log", 200, 1000)
    nominal = wood_balance(*one_timber(Piece("2x4", 50, 100, 40, 90), log))
    assert (nominal.sold_m3, nominal.nominal_m3, nominal.oversize_m3) == pytest.approx((0.005, 0.0014, 0))
    assert nominal.sawn_m3 == pytest.approx(0.0036)
    green = wood_balance(*one_timber(Piece("green", 50, 100, 53, 104), log))
    assert (green.nominal_m3, green.oversize_m3) == pytest.approx((0, 0.000512))


def test_a_timber_larger_than_its_log_leaves_no_negative_slabs():
    piece = Piece("waney", 100, 100, wane_thickness_mm=50, wane_width_mm=50)
    job, log, pattern = one_timber(piece, LogClass("log", 100, 1000))
    balance = wood_balance(job, log, pattern)
    assert balance.wane_m3 == pytest.approx((100 * 100 - math.pi * 50**2) / 1e6)
    assert (balance.sawdust_m3, balance.slabs_m3) == pytest.approx((0, 0), abs=1e-9)
    assert len(list(waney_corners(job, log, pattern.boards))) == 4


def test_an_empty_pattern_is_all_slab():
    job = example("novak-plain")
    balance = wood_balance(job, job.logs[0], make_pattern({}, job.logs[0], "live", [], Setup()))
    assert (balance.slabs_m3, balance.sawdust_m3) == (job.logs[0].volume_m3, 0)


def test_the_whole_of_a_bent_oval_log_is_a_cone_frustum():
    log = LogClass("log", 200, 4000, taper_mm_per_m=25, ovality=1.3, sweep_mm=40)
    frustum = math.pi * 4000 * (100**2 + 100 * 150 + 150**2) / 3 / 1e9
    quadrant = [(0, 0), (500, 0), (500, 500), (0, 500)]
    assert wood_m3(log, [quadrant], parts=4) == pytest.approx(frustum)


def inside(polygon, x, y):
    sides = [
        (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
        for (x0, y0), (x1, y1) in zip(polygon, np.roll(polygon, -1, 0), strict=True)
    ]
    return (np.array(sides) > 0).all(0) | (np.array(sides) < 0).all(0)


def points_in_the_wood(log, count=120_000):
    reach = 1.2 * log.wood_radius(log.length_mm) + log.sweep_mm
    box = (2 * reach, 2 * reach, log.length_mm)
    x, y, along = ((np.random.default_rng(1).random((count, 3)) - (0.5, 0.5, 0)) * box).T
    share, stretch = along / log.length_mm, log.ovality**0.5
    radius = (log.diameter_mm + log.taper_mm_per_m * along / 1000) / 2 - log.bark_mm
    wood = np.hypot(x * stretch, (y + 4 * log.sweep_mm * share * (1 - share)) / stretch) < radius
    return x[wood], y[wood], along[wood]


def counted_shares(job, log, pattern):
    """The shares of random points in the log that lie in a board, in a lengthwise kerf, and in neither."""
    x, y, along = points_in_the_wood(log)
    in_boards, dust = np.zeros((2, len(x)), bool)
    cuts = cut_sequence(job, log, pattern).cuts if pattern.boards else ()
    if cuts and pattern.parts_per_log > 1:
        faces = ((x + y) / 2**0.5, (x - y) / 2**0.5) if pattern.method == "quarter" else (x, y)
        dust |= np.minimum(*np.abs(faces)) < job.saw.quartering_kerf / 2
    for _ in range(pattern.parts_per_log):
        for kerf in (kerf for cut in cuts if cut.stage != "quarter" for kerf in cut.kerfs if kerf):
            dust |= inside(kerf, x, y)
        for board in pattern.boards:
            lengthwise = (along >= board.start_mm) & (along <= board.start_mm + board.length_mm)
            in_boards |= inside(board_outline(board), x, y) & lengthwise
        x, y = -y, x
    assert not (dust & in_boards).any()
    return in_boards.mean(), dust.mean(), (~dust & ~in_boards).mean()


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=max(settings.default.max_examples // 4, 1))
@given(seeds)
def test_the_balance_of_a_solved_log_closes_on_what_no_board_or_kerf_takes(method, rng):
    job = random_job(rng, method, shaped=rng.random() < 0.8, most_pieces=3, diameters=(120, 320))
    log = job.logs[0]
    pattern = Solver(job, quick=True).best(log)
    balance = wood_balance(job, log, pattern)
    assert min(balance) >= 0
    assert balance.sawn_m3 - balance.wane_m3 + balance.sawdust_m3 + balance.slabs_m3 == pytest.approx(
        log.volume_m3
    )
    assert balance.percent(balance.sold_m3) == pytest.approx(pattern.yield_percent)
    boards, dust, rest = counted_shares(job, log, pattern)
    # Smalian's formula overstates a cone a little, and the slabs take that up.
    radii = log.wood_radius(), log.wood_radius(log.length_mm)
    cone = math.pi * log.length_mm * (radii[0] ** 2 + radii[0] * radii[1] + radii[1] ** 2) / 3e9
    assert (balance.sawn_m3 - balance.wane_m3) / cone == pytest.approx(boards, abs=0.012)
    assert balance.sawdust_m3 / cone == pytest.approx(dust, abs=0.008)
    assert (balance.slabs_m3 - log.volume_m3 + cone) / cone == pytest.approx(rest, abs=0.012)


def test_saws_with_no_kerf_make_no_sawdust():
    job = example("shaped", kerf_mm=0, rip_kerf_mm=0)
    pattern = Solver(job, quick=True).best(job.logs[0])
    assert pattern.boards
    assert wood_balance(job, job.logs[0], pattern).sawdust_m3 == pytest.approx(0, abs=1e-12)
