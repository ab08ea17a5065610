"""Each way in which a pattern can be wrong, drawn by hand."""

import math
from dataclasses import replace

import pytest
from msgspec import structs

from sawdesk import solve
from sawdesk.model.job import Job
from sawdesk.model.pattern import Block
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.sawing.soundness import UnsoundPattern
from tests.sawing.soundness.drawn import LOG, PIECE, THICK, block, board, found, typed


def test_kerfs_of_exactly_the_saws_width_are_sound():
    assert not found(block(board(0, 0), board(0, 63)), block(board(25, 0)))


@pytest.mark.parametrize(
    ("blocks", "cause"),
    [
        ([block(board(0, 0)), block(board(24.99, 0))], "full kerf"),
        ([block(board(0, 0), board(0, 62.99))], "full kerf"),
        ([block(board(0, 0), board(0, 0))], "overlap"),
        ([block(board(70.01, 60))], "outside the wood"),
        ([block(board(0, 0, dy=59, sold=60))], "wrong size"),
        ([block(board(0, 0, length=2000))], "length that is not allowed"),
        ([block(board(0, 0, start=1))], "past the end"),
        ([block(board(0, 0, 60, 20))], "job's method"),
        ([block(board(0, 0), board(23, 0))], "job's method"),
        ([block(board(0, 0, 60, 20), kind="cant")], "job's method"),
        ([block(board(math.nan, 0))], "figures"),
    ],
)
def test_a_wrong_board_or_cut_is_found(blocks, cause):
    assert cause in found(*blocks)


def test_a_corner_may_touch_the_bark():
    assert not found(block(board(70, 60)))


def test_cants_are_counted_and_measured():
    cants = [block(board(x, 0, 60, 20), kind="cant") for x in (-70, -5)]
    assert not found(*cants, method="multi-cant")
    assert "2 cants" in found(*cants, method="cant")
    assert "wider than the saw" in found(*cants, method="multi-cant", max_cant_mm=59)


def test_quarters_keep_to_their_faces_and_rings():
    assert not found(block(board(-10, 10 + 5 / math.sqrt(2))), method="quarter")
    assert "face of the quarter" in found(block(board(-10, 13.5)), method="quarter")
    assert not found(block(board(22.5, 2.5)), method="quarter-alternating")
    assert "rings" in found(block(board(22.6, 2.5)), method="quarter-alternating")
    assert "face of the quarter" in found(block(board(2.4, 2.5)), method="quarter-alternating")


def test_the_logs_shape_is_followed_along_the_board():
    top, swept = block(board(-10, 85)), replace(LOG, sweep_mm=10)
    assert not found(top)
    assert "outside the wood" in found(top, log=swept)
    assert "outside the wood" in found(top, log=replace(LOG, ovality=1.2), method="quarter")
    shy = replace(PIECE, pith_clearance_mm=5)
    assert not found(block(board(-10, -70)), piece=shy)
    assert "pith" in found(block(board(-10, -70)), piece=shy, log=swept)


def test_boards_end_to_end_need_a_kerf():
    short = replace(PIECE, lengths_mm=(1000,))
    assert not found(block(board(0, 0, length=1000), board(0, 0, start=1003, length=1000)), piece=short)
    assert "kerf" in found(block(board(0, 0, length=1000), board(0, 0, start=1002, length=1000)), piece=short)


def test_a_symmetric_job_needs_a_mirror_image():
    assert not found(block(board(-10, 0)), symmetric=True)
    assert "mirror" in found(block(board(-9, 0)), symmetric=True)


def test_a_saved_choice_with_wrong_figures_is_withheld():
    job = Job(Saw("live", 5), (PIECE,), (LOG,))
    boastful = structs.replace(solve(job)[0], yield_percent=99)
    with pytest.raises(UnsoundPattern, match="figures do not match"):
        solve(job.with_choice(LOG, boastful))


def test_boards_lie_in_the_strips_of_the_setup():
    flitch, cant = block(board(0, 0)), block(board(-30, 0, 60, 20), kind="cant")
    assert not found(flitch, setup=typed((-25, 20), (0, 20), (400, 20)))
    assert not found(cant, method="cant", setup=typed((-30, 60, (-23, 20), (0, 20))))
    for blocks, setup in [
        (flitch, typed()),
        (flitch, typed((0.01, 20))),
        (flitch, typed((0, 19))),
        (block(board(1, 0), faces=(0, 20)), typed((0, 20))),
        (cant, typed((-30, 60))),
        (cant, typed((-30, 60, (0.01, 20)))),
        (cant, typed((-30, 60, (0, 19.9)))),
    ]:
        assert "in no flitch or slice" in found(blocks, method="cant", setup=setup)


def test_an_empty_flitch_still_moves_a_quarters_face():
    flitch = Block("flitch", "x", 2.5, 22.5, (board(2.5, 20),))
    sawn = SetupBlock(2.5, 20)
    assert not found(
        flitch, method="quarter-alternating", setup=Setup([SetupBlock(2.5, 12.5, axis="y"), sawn])
    )
    too_thick = Setup([SetupBlock(2.5, 13, axis="y"), sawn])
    assert "overlap" in found(flitch, method="quarter-alternating", setup=too_thick)


def test_a_resawn_block_may_run_out_into_bark_but_not_its_board():
    inner, outer = (block(board(x, -30), faces=(110, 160)) for x in (110, 130))
    assert not found(inner, others=[THICK])
    assert "outside the wood" in found(outer, others=[THICK])
    assert "resawing is off" in found(inner, others=[THICK], resaw=False)


def test_slices_are_resawn_like_flitches():
    def cant(*boards, **saw):
        whole = block(*boards, kind="cant", faces=(-30, 30))
        return found(whole, method="cant", setup=typed((-30, 60, (0, 50))), **saw)

    assert not cant(board(-30, 0, 60, 20), board(-30, 23, 60, 20))
    assert "full kerf" in cant(board(-30, 0, 60, 20), board(-30, 22.9, 60, 20))
    assert "resawing is off" in cant(board(-30, 0, 60, 20), resaw=False)


def test_only_several_cants_may_stand_a_board_upright():
    upright = block(board(-10, 0), kind="cant")
    assert not found(upright, method="multi-cant")
    assert "job's method" in found(upright, method="cant")


def test_each_machine_takes_its_own_kerf_and_only_the_edger_counts_boards():
    flitch = block(board(0, -63), board(0, 0))
    assert not found(flitch, cant_kerf_mm=4, max_rip_depth_mm=20, max_boards_across=2)
    assert "full kerf" in found(flitch, cant_kerf_mm=4, max_rip_depth_mm=19)
    assert "boards across" in found(flitch, max_boards_across=1)
    assert not found(flitch, max_boards_across=1, max_rip_depth_mm=19)
    assert not found(block(board(0, 0), board(23, 0)), others=[THICK], max_boards_across=1)


def test_a_board_may_be_up_to_a_step_under_its_flitch():
    assert not found(block(board(0, 0), faces=(0, 22)), resaw=False, setting_step_mm=2)
    assert "resawing is off" in found(
        block(board(0, 0), faces=(0, 24)), others=[THICK], resaw=False, setting_step_mm=2
    )


@pytest.mark.parametrize(("pitch", "is_sound"), [(63, False), (66.4, False), (66.5, True), (70, True)])
def test_rips_on_the_main_saw_keep_to_its_scale(pitch, is_sound):
    """With boards of 60 mm and a kerf of 3, the two blades can lie from 63 to 2 × pitch − 63 mm apart."""
    flitch = block(*(board(0, place * pitch - 100) for place in range(3)), faces=(0, 25))
    saw = {"setting_step_mm": 10, "max_rip_depth_mm": 0}
    assert ("scale" not in found(flitch, **saw)) == is_sound
    assert not found(flitch, **saw, slicing_saw="second")


def test_the_margin_keeps_boards_from_the_bark():
    touching = block(board(70, 60))
    assert "outside the wood" in found(touching, bark_margin_mm=0.01)
    assert not found(touching, bark_margin_mm=5, log=replace(LOG, diameter_mm=310))


@pytest.mark.parametrize(
    ("sawn", "sold", "cause"),
    [
        (62, 60, ""),
        (92, 90, ""),
        (82, 80, "not sold"),
        (107, 105, "not sold"),
        (47, 45, "not sold"),
        (90, 90, "size"),
    ],
)
def test_random_widths_go_in_steps_and_keep_their_allowance(sawn, sold, cause):
    piece = replace(PIECE, sawn_width_mm=62, max_width_mm=100, width_step_mm=15)
    said = found(block(board(0, 0, dy=sawn, sold=sold)), piece=piece)
    assert cause in said
    assert bool(said) == bool(cause)


def test_a_slab_is_a_whole_flitch_sold_at_its_mean_face():
    piece = replace(PIECE, thickness_mm=30, edges="live", wane_thickness_mm=5, wane_width_mm=5)

    def slab(band=180, sold=210, faces=None, kind="flitch", method="live"):
        """Its faces, 90 and 120 mm out, are 240 and 180 mm wide."""
        whole = block(board(90, -band / 2, 30, band, sold=sold), faces=faces, kind=kind)
        return found(whole, piece=piece, others=[THICK], method=method)

    assert not slab()
    assert "mean of its two faces" in slab(sold=180)
    assert "outside the wood" in slab(band=181)
    assert "wrong size" in slab(band=59)
    assert "whole flitch" in slab(faces=(90, 140))
    assert "whole flitch" in slab(kind="cant", method="multi-cant")


@pytest.mark.parametrize(
    ("centre", "grains"),
    [((0, 50), {"quarter"}), ((50, 0), {"flat"}), ((-40, 40), {"quarter", "flat"}), ((0, 0), {"flat"})],
)
def test_grain_is_judged_at_the_boards_centre(centre, grains):
    flitch = block(board(centre[0] - 10, centre[1] - 30))
    assert {g for g in ("quarter", "flat") if not found(flitch, piece=replace(PIECE, grain=g))} == grains


def test_a_boxed_heart_holds_the_pith_in_its_middle_third_from_end_to_end():
    post = replace(PIECE, thickness_mm=60, heart="boxed")
    assert not found(block(board(-20, -40, 60, 60)), piece=post)
    assert "box the heart" in found(block(board(-19.9, -40, 60, 60)), piece=post)
    assert not found(block(board(-20, -40, 60, 60)), piece=post, log=replace(LOG, sweep_mm=20))
    assert "box the heart" in found(block(board(-20, -40, 60, 60)), piece=post, log=replace(LOG, sweep_mm=21))
