"""Saws a simulated log by the printed words and rounded settings, and expects the pattern's boards."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sheets.cut_table import cut_groups
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.presets import with_preset
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw
from sawdesk.model.units import Units
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.solver import Solver
from tests.drawing.sheets.sawmill import Sawyer
from tests.random_jobs import seeds
from tests.samples import example
from tests.sawing.cuts.mills import INCH, MILLS, hand_laid

KINDS = ("band", "carriage", "gang")


def misfit_of(job, sawyer, sawn):
    """How far that sawn board is from holding a pattern's, as a share of what rounded settings allow.

    It may be larger by what the sheet said, and never smaller.
    """
    _, timber, start, end = sawn
    has_live_edges = timber.face(timber.up) is None and timber.face(-timber.up) is None
    got = [
        ((timber.face(axis) - timber.face(-axis)) / 2, timber.size(axis), timber.oversize_told(axis))
        for axis in (timber.across, timber.up)[: 2 - has_live_edges]
    ]
    # A log is its own mirror image, except along a bend. A quarter's two faces can change places too.
    signed = (False, bool(sawyer.log.sweep_mm) and job.saw.parts_per_log == 1)
    ways = [got, got[::-1]] if job.saw.method == "quarter-alternating" else [got]

    def error(cut, true, has_sign):
        (at, size, told), (true_at, true_size) = cut, true
        aside, over = abs(at - true_at if has_sign else abs(at) - abs(true_at)), size - true_size
        return max((aside - over / 2) / 6, -over / 3, (over - told) / 4)

    def misfit(board):
        if has_live_edges != (job.piece_by_name[board.piece].edges == "live"):
            return math.inf
        drawn = [(board.x_mm + board.dx_mm / 2, board.dx_mm), (board.y_mm + board.dy_mm / 2, board.dy_mm)]
        across = min(max(map(error, way, drawn, signed)) for way in ways)
        # Where a piece runs out to a tip, a hair's breadth across moves the tip a long way.
        along = abs(start - board.start_mm) / (150 if sawyer.used_a_tip else 3 * sawyer.slack)
        return max(across / sawyer.slack, along, abs(end - start - board.length_mm) / (2 * sawyer.slack))

    return misfit


def replay(job, log, pattern, hand=1):
    sequence, sawyer = cut_sequence(job, log, pattern), Sawyer(job, log, hand)
    boards = sawyer.follow(cut_groups(job, sequence))
    assert (sawyer.cuts.total(), sawyer.turns) == (sequence.cut_count, sequence.turn_count)
    assert (sawyer.cuts["Main saw"], sawyer.stacks) == (sequence.main_cut_count, sequence.stack_count)
    wanted = list(pattern.boards) * pattern.parts_per_log
    assert len(boards) == len(wanted)

    letters = {piece.name: piece_letter(job, piece.name) for piece in job.pieces}

    def fitting(sawn):
        misfit = misfit_of(job, sawyer, sawn)
        alike = (board for board in pattern.boards if letters[board.piece] == sawn[0])
        return sorted((board for board in alike if misfit(board) <= 1), key=misfit)

    # An oversize board may hold either of two, so those with the least choice choose first.
    for sawn, choices in sorted(((sawn, fitting(sawn)) for sawn in boards), key=lambda pair: len(pair[1])):
        nearest = next((board for board in choices if board in wanted), None)
        assert nearest is not None, f"a board {sawn[0]} is not one of the pattern's"
        wanted.remove(nearest)
        if job.piece_by_name[nearest.piece].width_count > 1:
            width = sawyer.read(sawn[1].remark.partition(" wide")[0])
            assert width == pytest.approx(nearest.sold_width_mm, abs=0.015)
        told = max(over for _, over in sawn[1].told)
        assert told <= (job.saw.setting_step_mm or 0) + sawyer.slack, "over by more than a step"


def replay_on_every_saw(job, log, pattern, hand=1):
    for kind in KINDS:
        replay(replace(job, saw=replace(job.saw, kind=kind)), log, pattern, hand)


def sizes(low, high):
    return st.integers(low * 10, high * 10).map(lambda tenths: tenths / 10)


@st.composite
def jobs(draw, method, shaped):
    def sometimes(values, usual=0):
        return draw(st.just(usual) | values) if shaped else usual

    pieces = tuple(
        Piece(
            f"piece {row}",
            draw(sizes(18, 70)),
            draw(sizes(40, 150)),
            lengths_mm=sometimes(
                st.sampled_from([(1200, 2000, 3000), (1800, 2400), (900,), (2500, 4000)]), ()
            ),
            wane_thickness_mm=(wane := sometimes(sizes(2, 8))),
            wane_width_mm=2 * wane,
            pith_clearance_mm=sometimes(sizes(1, 25)),
        )
        for row in range(draw(st.integers(1, 3)))
    )
    log = LogClass(
        "log",
        draw(sizes(220, 400)),
        draw(st.sampled_from([3000, 4000])),
        draw(sizes(0, 12)),
        taper_mm_per_m=sometimes(sizes(3, 25)),
        ovality=sometimes(st.sampled_from([0.88, 1.06, 1.2]), 1),
        sweep_mm=sometimes(sizes(5, 45)),
    )
    kerfs = st.sampled_from([3.2, 5, 2.25, 0, 7])
    saw = Saw(
        method,
        draw(kerfs),
        draw(kerfs),
        draw(kerfs),
        resaw=draw(st.booleans()),
        optimizer=draw(
            st.sampled_from(["exact", "exact", "three-phase"][: 3 if method in THREE_PHASE_METHODS else 1])
        ),
        symmetric=draw(st.booleans()),
        max_cant_mm=draw(st.none() | sizes(80, 200)),
    )
    return Job(saw, pieces, (log,), unit=draw(st.sampled_from(["mm", "cm", "in"])))


@pytest.mark.parametrize("shaped", [False, True], ids=["cylinder", "shaped"])
@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=settings().max_examples // 6)
@given(data=st.data())
def test_the_printed_settings_give_exactly_the_boards(method, shaped, data):
    job = data.draw(jobs(method, shaped))
    (log,) = job.logs
    replay_on_every_saw(job, log, Solver(job, quick=True).best(log), data.draw(st.sampled_from([1, -1])))


@pytest.mark.parametrize("mill", MILLS)
@settings(max_examples=settings().max_examples // 3)
@given(seeds)
def test_any_set_up_saws_as_printed_within_the_limits_of_the_mill(mill, rng):
    job, pattern = hand_laid(rng, mill)
    replay(job, job.logs[0], pattern, rng.choice([1, -1]))


@pytest.mark.parametrize("preset", ["portable", "band-edger", "carriage", "gang"])
@pytest.mark.parametrize("method", METHODS)
def test_what_is_found_for_each_kind_of_mill_saws_as_printed(method, preset):
    pieces = (
        Piece("2x4", 2 * INCH, 4 * INCH, 1.625 * INCH, 3.75 * INCH),
        Piece("4/4", INCH, 3 * INCH, max_width_mm=7 * INCH, width_step_mm=2 * INCH),
        Piece("slab", 2.25 * INCH, 9 * INCH, edges="live"),
    )
    log = LogClass("log", 13 * INCH, 3000, 8, taper_mm_per_m=8)
    job = Job(with_preset(Saw(method, 3), preset, Units("in")), pieces, (log,), unit="in")
    pattern = Solver(job, quick=True).best(log)
    assert pattern.boards
    replay(job, log, pattern)


@pytest.mark.parametrize("name", ["novak-plain", "novak-quarter", "inches", "shaped"])
def test_the_examples_saw_as_printed(name):
    job = example(name)
    replay_on_every_saw(job, job.logs[-1], Solver(job).best(job.logs[-1]))


def test_the_sawyer_notices_a_setting_that_forgets_the_kerf():
    job = example("novak-plain")
    pattern = Solver(job).best(job.logs[0])
    groups = cut_groups(job, cut_sequence(job, job.logs[0], pattern))
    last = groups[0].lines.pop()
    groups[0].lines.append(last._replace(setting=str(float(last.setting) + job.saw.kerf_mm)))
    with pytest.raises(AssertionError):
        Sawyer(job, job.logs[0], 1).follow(groups)
