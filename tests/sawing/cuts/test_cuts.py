"""Sequences worked out by hand."""

from dataclasses import replace

import pytest

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern, setup_around
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.soundness import faults

INCH = 25.4


def sequence_of(job, *blocks):
    pattern = make_pattern(
        job.piece_by_name, job.logs[0], job.saw.method, blocks, setup_around(blocks, job.saw.cant_kerf)
    )
    assert not faults(job, job.logs[0], pattern)
    return cut_sequence(job, job.logs[0], pattern)


def four_inch_boards(kind="band", **shape):
    """Four 1 × 6 in boards from the middle of an 8 in log, with a 1/8 in kerf."""
    log = LogClass("8 in", 8 * INCH, 3000, **shape)
    job = Job(Saw("cant", INCH / 8, kind=kind), (Piece("1x6", INCH, 6 * INCH),), (log,), unit="in")
    lows = (-35 / 16 + row * 9 / 8 for row in range(4))
    boards = tuple(Board("1x6", -3 * INCH, low * INCH, 6 * INCH, INCH, 0, 3000, 6 * INCH) for low in lows)
    return sequence_of(job, Block("cant", "x", -3 * INCH, 3 * INCH, boards))


def flitch(name, x, thickness, *spans, start=0, length=3000):
    boards = tuple(
        Board(name, x, low, thickness, high - low, start, length, high - low) for low, high in spans
    )
    return Block("flitch", "x", x, x + thickness, boards)


def test_four_inch_boards_need_a_cant_of_4_3_8():
    sequence = four_inch_boards()
    assert [[cut.setting for cut in step.cuts] for step in sequence.steps] == [
        ["7 in"],
        ["6 in"],
        ["6 3/16 in"],
        ["4 3/8 in", "3 1/4 in", "2 1/8 in", "1 in"],
    ]
    assert [cut.comes_off for cut in sequence.cuts[-4:]] == ["Slab", "1x6", "1x6", "1x6, leaving 1x6"]
    assert {cut.measured_from for cut in sequence.cuts} == {"bed"}
    assert (sequence.cut_count, sequence.turn_count) == (7, 3)


def test_a_carriage_reads_the_same_distances_from_the_knees():
    cuts = four_inch_boards("carriage").cuts
    assert [cut.setting for cut in cuts] == [cut.setting for cut in four_inch_boards().cuts]
    assert {cut.measured_from for cut in cuts} == {"knees"}


def test_a_gang_is_set_from_the_centre_line_with_its_spacers():
    sequence = four_inch_boards("gang")
    log, cant = (step.cuts for step in sequence.steps)
    assert [cut.setting for cut in log] == ["3 1/16 in left", "3 1/16 in right"]
    assert [cut.setting_mm / INCH for cut in cant] == pytest.approx([2.25, 1.125, 0, -1.125, -2.25])
    assert [cut.spacer_mm for cut in cant] == pytest.approx([None, INCH, INCH, INCH, INCH])
    assert sequence.turn_count == 1


def test_a_tapered_log_is_lifted_by_half_its_growth():
    # Over 3 m the diameter grows by 2 in, so the pith is level with the small end up 1 in.
    opening, turned, *_ = four_inch_boards(taper_mm_per_m=2 * INCH / 3).steps
    assert opening.lay == "Lift the small end 1 in. Centre line 5 in above the bed."
    assert [opening.cuts[0].setting, turned.cuts[0].setting] == ["8 in", "6 in"]


def test_rounding_does_not_add_up():
    job = Job(Saw("live", 3.24), (Piece("lath", 10, 50),), (LogClass("log", 400, 3000),))
    sequence = sequence_of(job, *(flitch("lath", -130 + 13.24 * row, 10, (-25, 25)) for row in range(20)))
    # Twenty steps of a rounded 13.2 mm would be 0.8 mm short.
    assert [cut.setting for cut in sequence.steps[1].cuts[:2]] == ["261.6 mm", "248.3 mm"]
    assert sequence.steps[1].cuts[-1].setting == "10 mm"


def test_like_flitches_are_ripped_under_one_heading():
    job = Job(Saw("live", 4, 3), (Piece("a", 25, 100),), (LogClass("log", 300, 3000),))
    sides = [flitch("a", x, 25, (-50, 50)) for x in (-41.5, 16.5)]
    sequence = sequence_of(job, sides[0], flitch("a", -12.5, 25, (-101.5, -1.5), (1.5, 101.5)), sides[1])
    rips = {cut.title: [] for cut in sequence.cuts if cut.stage == "rip"}
    for cut in sequence.cuts[4:]:
        rips[cut.title].append((cut.setting_mm, cut.measured_from))
    assert rips == {
        "Edger · Flitch 1 (2 alike): rip, thickness 25 mm": [(50, "centre line"), (100, "new edge")],
        "Edger · Flitch 2: rip, thickness 25 mm": [
            (101.5, "centre line"),
            (203, "new edge"),
            (100, "new edge"),
        ],
    }
    assert (len(sequence.cuts), sequence.cut_count) == (9, 11)


def test_a_block_is_resawn_and_a_blank_is_cross_cut():
    pieces = (Piece("thick", 50, 60), Piece("thin", 23, 60, lengths_mm=(1400,)))
    job = Job(Saw("live", 4), pieces, (LogClass("log", 200, 3000),))
    thin = [Board("thin", x, 2, 23, 60, start, 1400, 60) for x in (-25, 2) for start in (0, 1404)]
    sequence = sequence_of(
        job, Block("flitch", "x", -25, 25, (Board("thick", -25, -62, 50, 60, 0, 3000, 60), *thin))
    )
    assert [(cut.title, cut.setting_mm, cut.comes_off) for cut in sequence.cuts[-3:]] == [
        ("Resaw machine · Block 1: resaw, thickness 50 mm", 23, "Blank 1, leaving Blank 1"),
        ("Trim saw · Blank 1 (2 alike): cross-cut", 2804, "Offcut"),
        ("Trim saw · Blank 1 (2 alike): cross-cut", 1400, "thin, leaving thin"),
    ]


def test_quarters_are_counted_four_times():
    job = Job(Saw("quarter-alternating", 4), (Piece("a", 25, 80),), (LogClass("log", 300, 3000),))
    sequence = sequence_of(job, flitch("a", 2, 25, (2, 82)))
    assert [cut.setting_mm for cut in sequence.cuts] == [148, 148, 25, 80]
    assert sequence.cut_count == 2 + 4 * 2


def test_a_log_that_gives_nothing_has_no_cuts():
    job = Job(Saw("live", 4), (Piece("a", 250, 800),), (LogClass("log", 300, 3000),))
    for method in ("live", "quarter"):
        sequence = sequence_of(replace(job, saw=Saw(method, 4)))
        assert (sequence.cuts, sequence.cut_count, sequence.turn_count, sequence.notes) == ((), 0, 0, [])
