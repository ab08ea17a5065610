"""Each way in which a pattern can be wrong, drawn by hand."""

import math
from dataclasses import replace

import pytest
from msgspec import structs

from sawdesk import solve
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern, setup_around
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.sawing.soundness import UnsoundPattern, faults

PIECE = Piece("a", 20, 60)
LOG = LogClass("log", 300, 3000)


def board(x, y, dx=20, dy=60, start=0, length=3000):
    return Board("a", x, y, dx, dy, start, length, max(dx, dy))


def block(*boards, kind="flitch"):
    return Block(kind, "x", min(b.x_mm for b in boards), max(b.x_mm + b.dx_mm for b in boards), boards)


def found(*blocks, method="live", piece=PIECE, log=LOG, **saw):
    job = Job(Saw(method, 5, 3, **saw), (piece,), (log,))
    return " ".join(
        faults(
            job,
            log,
            make_pattern(job.piece_by_name, log, method, blocks, setup_around(blocks, job.saw.cant_kerf)),
        )
    )


def test_kerfs_of_exactly_the_saws_width_are_sound():
    assert not found(block(board(0, 0), board(0, 63)), block(board(25, 0)))


@pytest.mark.parametrize(
    ("blocks", "cause"),
    [
        ([block(board(0, 0)), block(board(24.99, 0))], "full kerf"),
        ([block(board(0, 0), board(0, 62.99))], "full kerf"),
        ([block(board(0, 0), board(0, 0))], "overlap"),
        ([block(board(70.01, 60))], "outside the wood"),
        ([block(board(0, 0, dy=59))], "wrong size"),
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
    assert "job's method" in found(*cants, method="cant")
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
