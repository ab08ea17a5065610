"""Sequences and balances within a machine's limits, worked out by hand."""

import math
from dataclasses import replace

import pytest

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.cuts.sequence import cut_sequence, main_cut_count, setup_sequence, stack_count
from sawdesk.sawing.figures.balance import wood_balance
from sawdesk.sawing.soundness import faults
from tests.sawing.test_balance import strip_of_circle

LOG = LogClass("log", 300, 1000)
THIN, THICK = Piece("thin", 25, 100), Piece("thick", 50, 100)
PORTABLE = Saw("live", 2.2, max_rip_depth_mm=0, setting_step_mm=1, min_last_mm=30)


def board(piece, x, y=-50, width=100):
    return Board(piece.name, x, y, piece.thickness_mm, width, 0, LOG.length_mm, width)


def sawn(saw, setup, boards, pieces=(THIN, THICK), *, sound=True):
    job, setup = Job(saw, pieces, (LOG,)), Setup(SetupBlock(*block) for block in setup)
    blocks = [
        Block("cant" if block.slices else "flitch", "x", block.x_mm, block.high_mm, inside)
        for block in setup
        if (inside := tuple(each for each in boards if block.x_mm <= each.x_mm < block.high_mm))
    ]
    pattern = make_pattern(job.piece_by_name, LOG, saw.method, blocks, setup)
    assert sound == (not faults(job, LOG, pattern))
    return job, LOG, pattern


def three_flitches(saw=PORTABLE):
    """The middle one is whole steps. Each other one is, with its kerf."""
    setup = [(-53, 25.8), (-25, 50), (27.2, 25.8)]
    return sawn(saw, setup, [board(THIN, -52.2), board(THICK, -25), board(THIN, 27.2)])


def listed(sequence):
    return [[(cut.setting_mm, cut.comes_off) for cut in step.cuts] for step in sequence.steps]


def test_the_flitch_of_whole_steps_is_left_on_the_bed():
    opening, turned, *_ = listed(cut_sequence(*three_flitches()))
    assert opening == [(203, "Slab"), (175, "Flitch 1 (0.8 over)")]
    assert turned == [(78, "Slab"), (50, "Flitch 1 (0.8 over), leaving Flitch 2")]


def test_with_no_edger_flitches_of_one_width_are_clamped_together():
    *_, opening, turned = cut_sequence(*three_flitches()).steps
    assert opening.title == "Main saw · Stack 1: rip 2 × Flitch 1 (25.8 mm), 1 × Flitch 2 (50 mm)"
    assert opening.lay == "Clamp them together on edge. Centre line 150 mm above the bed."
    assert [(cut.setting, cut.times) for cut in (*opening.cuts, *turned.cuts)] == [
        ("200 mm", 1),
        ("100 mm", 1),
    ]
    assert turned.cuts[0].comes_off == "Edging, leaving thin, thick"
    assert (stack_count(*three_flitches()), main_cut_count(*three_flitches())) == (1, 6)


def test_a_stack_is_no_wider_than_the_saw_cuts():
    job, log, pattern = three_flitches()
    narrow = replace(job, saw=replace(job.saw, max_cut_mm=80))
    assert (stack_count(narrow, log, pattern), main_cut_count(narrow, log, pattern)) == (2, 8)


def test_what_is_too_thick_for_the_edger_goes_to_the_saw_that_slices():
    def machines(**saw):
        case = three_flitches(replace(PORTABLE, max_rip_depth_mm=30, **saw))
        return [cut.machine for cut in cut_sequence(*case).cuts[4:]], stack_count(*case)

    assert machines() == (["main", "main", "edger", "edger"], 1)
    assert machines(slicing_saw="second") == (["edger", "edger", "second", "second"], 0)


def test_a_log_with_no_flitch_that_clears_the_dogs_stays_on_its_bark():
    saw = replace(PORTABLE, kerf_mm=2, max_rip_depth_mm=None)
    sequence = cut_sequence(*sawn(saw, [(-26, 25), (1, 25)], [board(THIN, -26), board(THIN, 1)]))
    assert listed(sequence)[0] == [(176, "Slab"), (149, "Flitch 1"), (122, "Flitch 1")]
    assert sequence.turn_count == 0


def test_an_outer_flitch_is_rounded_up_to_lie_on_the_bed_unless_the_set_up_is_typed():
    saw = replace(PORTABLE, max_rip_depth_mm=None)
    job, log, pattern = sawn(saw, [(-52, 50.8), (1, 50.8)], [board(THICK, -51.2), board(THICK, 1)])
    turned = cut_sequence(job, log, pattern).steps[1]
    assert [cut.setting for cut in turned.cuts] == ["104 mm", "51 mm"]
    assert turned.cuts[-1].comes_off == "Flitch 1 (0.8 over), leaving Flitch 2 (1 over)"
    assert cut_sequence(job, replace(log, setup=pattern.setup), pattern).turn_count == 0


def test_a_thin_board_is_resawn_from_the_inner_face_and_above_the_dogs():
    case = sawn(PORTABLE, [(100, 50)], [board(THIN, 100)])
    resaw = cut_sequence(*case).steps[-1]
    assert resaw.lay == "Keep the inner face: put it on the bed. Put 5 mm of packing on the bed."
    assert [(cut.setting, cut.comes_off) for cut in resaw.cuts] == [("30 mm", "Waste, leaving thin")]
    off_the_main = cut_sequence(*sawn(Saw("live", 2.2), [(100, 50)], [board(THIN, 100)])).steps[-1]
    assert off_the_main.lay_adds_more and off_the_main.lay == "Keep the inner face, and measure from it."


def test_a_set_up_off_the_scale_gets_its_true_settings_and_a_warning():
    setup = [(-67 + 27.2 * row, 25) for row in range(5)]
    sequence = cut_sequence(*sawn(PORTABLE, setup, [board(THIN, x) for x, _ in setup], sound=False))
    assert any(cut.setting_mm % 1 == pytest.approx(0.2) for cut in sequence.cuts)
    assert "some settings fall between the marks" in " ".join(sequence.notes)


def test_a_scale_in_tenths_of_an_inch_is_written_in_tenths():
    job, log, pattern = sawn(Saw("live", 3, setting_step_mm=2.54), [(-25, 27.94 - 2.54)], [board(THIN, -25)])
    assert [cut.setting for cut in cut_sequence(replace(job, unit="in"), log, pattern).cuts[:2]] == [
        "6.9 in",
        "1 in",
    ]


def test_empty_strips_are_sawn_and_those_that_miss_the_log_are_not():
    setup = [(-25, 50), (29, 25), (200, 25)]
    sequence = cut_sequence(*sawn(Saw("live", 4), setup, [board(THICK, -25)]))
    assert listed(sequence)[:2] == [[(175, "Slab")], [(79, "Slab"), (50, "Empty flitch, leaving Flitch 1")]]


def test_a_set_up_alone_has_no_rips():
    cant = SetupBlock(-50, 100, (Slice(-52, 50), Slice(1, 25)))
    job = Job(Saw("cant", 4, cant_kerf_mm=3, slicing_saw="second"), (THIN, THICK), (LOG,))
    sequence = setup_sequence(job, LOG, Setup([cant, SetupBlock(54, 25)]))
    assert listed(sequence) == [
        [(200, "Slab")],
        [(129, "Slab"), (100, "Flitch, 25 mm, leaving Cant 1")],
        [(202, "Slab")],
        [(78, "Slab"), (50, "Slice, 25 mm, leaving Slice, 50 mm")],
    ]
    assert [cut.machine for cut in sequence.cuts] == ["main"] * 3 + ["second"] * 3
    assert sequence.steps[0].lay == "Centre line 150 mm above the bed."


def live_slab(**saw):
    width = 2 * math.sqrt(150**2 - 25**2)
    piece = Piece("slab", 50, 100, edges="live")
    slab = Board("slab", -25, -100, 50, 200, 0, LOG.length_mm, width)
    return sawn(Saw("live", 4, **saw), [(-25, 50)], [slab], (piece,))


def test_a_live_edged_slab_takes_no_rips_and_keeps_all_its_wood():
    assert listed(cut_sequence(*live_slab())) == [
        [(175, "Waste slab")],
        [(50, "Waste slab, leaving slab (live edge)")],
    ]
    balance = wood_balance(*live_slab(bark_margin_mm=10))
    assert balance.sawn_m3 == pytest.approx(strip_of_circle(150, -25, 25) / 1e6)
    assert balance.slabs_m3 == pytest.approx(2 * strip_of_circle(150, 29, 150) / 1e6)


def test_a_board_of_random_width_has_its_own_width_and_allowance():
    piece = Piece("random", 25, 100, sawn_width_mm=103, max_width_mm=200)
    case = sawn(Saw("live", 4), [(0, 25)], [Board("random", 0, -70, 25, 143, 0, 1000, 140)], (piece,))
    assert listed(cut_sequence(*case))[-1] == [(143, "Edging, leaving random (140 wide)")]
    assert wood_balance(*case).oversize_m3 == pytest.approx(25 * 3 / 1e6)


def test_the_balance_counts_what_the_scale_leaves_on_and_each_machine_s_kerf():
    saw = replace(PORTABLE, max_rip_depth_mm=30, rip_kerf_mm=5, cant_kerf_mm=3)
    balance = wood_balance(*three_flitches(saw))
    first_pass = 2 * (strip_of_circle(150, 25, 27.2) + strip_of_circle(150, 53, 55.2))
    assert balance.scale_m3 == pytest.approx(2 * 0.8 * 100 / 1e6)
    assert balance.sawdust_m3 == pytest.approx((first_pass + 4 * 25.8 * 5 + 2 * 50 * 3) / 1e6)
    assert balance.sold_m3 + balance.scale_m3 + balance.sawdust_m3 + balance.slabs_m3 == pytest.approx(
        LOG.volume_m3
    )
