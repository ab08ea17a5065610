"""What is said of a set-up that the saw cannot be set to."""

from dataclasses import replace

import pytest

from sawdesk.model.language import set_language
from sawdesk.sawing.soundness import setup_faults
from tests.sawing.soundness.drawn import LOG, PIECE, THICK, block, board, found, job_of, typed

CANT = (-30, 60, (-23, 20), (0, 20))


def said(*blocks, method="cant", log=None, **saw):
    return " ".join(setup_faults(job_of(method, (PIECE, THICK), **saw), typed(*blocks), log))


def test_flitches_of_any_size_may_miss_the_log():
    assert not said((-400, 33), (-55, 20), CANT, (35, 50), log=LOG)


@pytest.mark.parametrize(
    ("blocks", "saw", "message"),
    [
        ([(-40, 20), CANT], {}, "Cant 1 overlaps the part before it."),
        ([(-55, 20), CANT, (34, 20)], {}, "Flitch 2 lies 4 mm from the part before it"),
        ([CANT], {"cant_kerf_mm": 3.5}, "Cant 1, slice 2 lies 3 mm from the part before it"),
        ([CANT], {"method": "live"}, "the job's method, Live sawing, has none"),
        ([(1, 60, (0, 20))], {}, "does not span the centre"),
        ([(0, 51)], {}, "Flitch 1 is 51 mm thick"),
        ([CANT], {"max_cant_mm": 59}, "Cant 1 is 60 mm wide"),
        ([CANT, (35, 20)], {"symmetric": True}, "mirror image"),
        ([CANT, (35, 20), (60, 20)], {"max_side_flitches": 1}, "number 2, and the saw takes at most 1"),
        ([(x, 20) for x in (0, 25, 50, 75)], {"max_side_flitches": 1}, "number 2"),
        ([(2, 20)], {"method": "quarter-alternating"}, "Flitch 1 crosses a face"),
    ],
)
def test_the_part_and_the_cause_are_named(blocks, saw, message):
    assert message in said(*blocks, **saw)


def test_side_flitches_are_counted_only_with_one_cant_or_about_the_middle_flitch():
    assert not said(*[(x, 20) for x in (0, 25, 50)], max_side_flitches=1)
    assert not said(CANT, (35, 20), method="multi-cant", max_side_flitches=0)


def test_the_widest_cut_goes_through_bark_at_the_butt():
    log = replace(LOG, diameter_mm=270, taper_mm_per_m=10, bark_mm=10)
    cant = (-90, 180, (-10, 20))
    assert not said(cant, max_cut_mm=240, log=log)
    assert "240 mm wide at the butt" in said(cant, max_cut_mm=239, log=log)
    assert not said(cant, max_cut_mm=239)
    wide_cant = (-120, 240, (-10, 20))
    assert "240 mm wide" in said(wide_cant, max_cut_mm=200, log=log)
    assert not said(wide_cant, max_cut_mm=200, log=log, slicing_saw="second")
    assert "300 mm wide" in said((100, 20), method="quarter", max_cut_mm=299, log=log)


def test_a_log_that_gives_no_board_may_be_too_big_for_the_saw():
    assert not found(setup=typed((0, 20)), max_cut_mm=100)
    assert "widest" in found(block(board(0, 0)), max_cut_mm=100)


def test_one_part_lies_on_the_bed_and_the_others_between_two_marks():
    def flitches(*blocks):
        return said(*blocks, method="live", setting_step_mm=2)

    assert not flitches((0, 21), (26, 20), (53, 21))
    assert not flitches((0.3, 21), (26.3, 21))
    assert "Flitch 2: no settings in steps of 2 mm give 20 mm" in flitches((0, 20), (25, 20))
    assert "they give is 21 mm" in flitches((0, 20.5))
    assert "Flitch 2 lies between two marks" in flitches((0, 21), (27, 21))


def test_the_cant_is_the_part_on_the_bed_and_only_the_main_saw_has_the_scale():
    assert not said((-30, 60, (0, 20), (23, 21)), (35, 21), setting_step_mm=2)
    assert "Flitch 1" in said((-30, 61, (0, 20)), (36, 20), setting_step_mm=2)
    assert "slice 2" in said(CANT, setting_step_mm=2)
    assert not said(CANT, setting_step_mm=2, slicing_saw="second")


def test_a_gangs_blades_lie_whole_steps_from_the_centre_line():
    gang = {"method": "live", "kind": "gang", "setting_step_mm": 2, "min_last_mm": 100, "log": LOG}
    assert not said((-23.5, 21), (2.5, 21), **gang)
    assert "between two marks" in said((-10.5, 21), **gang)
    assert "no settings" in said((2.5, 20), **gang)


def test_the_lowest_cut_clears_the_dogs():
    band = {"method": "live", "min_last_mm": 25, "log": LOG}
    assert not said((-140, 20), (0, 25), (120, 20), **band)
    assert "dogs" in said((-140, 20), (0, 24), (120, 20), **band)
    assert not said((-120, 20), (120, 20), **band)
    assert "dogs" in said((-120.1, 20), (120, 20), **band)
    assert not said((-140, 20), (100, 20), **band)
    assert "dogs" in said((0, 20), **band, setting_step_mm=2)


def test_a_flitch_that_gives_no_board_need_not_clear_the_dogs():
    assert not found(block(board(0, 0)), setup=typed((-140, 20), (0, 20), (120, 20)), min_last_mm=25)


def test_messages_are_translated():
    set_language("pt_BR")
    assert said((0, 20), (10, 20)).endswith("2 se sobrepõe à parte anterior.")
