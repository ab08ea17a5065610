"""What is shown of random widths, live edges, grain, boxed hearts and set-ups with empty flitches."""

import math
from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

import sawdesk
from sawdesk.drawing.legend import piece_colour
from sawdesk.drawing.scene import Scene, sketch
from sawdesk.drawing.sizes import piece_allowance, piece_words
from sawdesk.drawing.style import LIGHT_INKS
from sawdesk.drawing.summary import board_rows
from sawdesk.files.exports import Sawn, board_sheet, width_sheets, width_table
from sawdesk.files.plan_tables import plan_tables
from sawdesk.model.piece import Piece
from sawdesk.model.plan import Plan, PlanLine
from sawdesk.model.units import Units
from sawdesk.sawing.overlap import end_area_mm2, face_widths, sawn_m3
from sawdesk.ui.diagram.words import board_details
from tests.drawing.by_hand import hardwood, resawn_beside_empty_flitches
from tests.drawing.test_diagram import label_lines, painted
from tests.files.test_exports import records
from tests.samples import small_job

pytestmark = pytest.mark.usefixtures("qapp")


def test_the_legend_gives_each_width_with_its_own_volume():
    job, _, pattern = hardwood()
    rows = [(row.letter, row.size, row.count, row.volume, row.details) for row in board_rows(job, pattern)]
    assert rows == [
        ("A", "25 × 180", "2", "0.0180 m³", ""),
        ("A", "25 × 300", "1", "0.0150 m³", ""),
        ("B", "50 × 350", "1", "0.0350 m³", "live edges, faces 300 and 400"),
        ("C", "120 × 120", "1", "0.0288 m³", "boxed heart"),
        ("D", "25 × 120", "2", "0.0120 m³", "quartersawn"),
    ]


def test_each_board_is_labelled_with_its_own_width_and_rule():
    assert label_lines(Scene(*hardwood()), 2) == {
        ("25 × 180",),
        ("25 × 300",),
        ("50 × 350", "faces 300 and 400"),
        ("120 × 120", "boxed heart"),
        ("25 × 120 · quartersawn",),
    }


def test_a_tooltip_tells_of_the_board_and_not_of_the_least_width():
    scene = Scene(*hardwood())
    plank, slab = (board_details(scene, scene.place_at(QPointF(x, 0))) for x in (-140, 170))
    assert all(words in plank for words in ("25 × 300 mm", "Sawn as 27 × 305 mm", "0.0150 m³, 7.50"))
    assert all(words in slab for words in ("live edges", "Faces 300 mm and 400 mm", "0.0350 m³, 35.00"))


@pytest.mark.parametrize(
    ("piece", "words", "allowance"),
    [
        (Piece("25x100", 25, 100, 25, 103), "25 × 100", "sawn 25 × 103"),
        (Piece("25x100-300", 25, 100, 27, max_width_mm=300), "25 × 100–300", "sawn 27 thick"),
        (Piece("RW", 25, 100, 25, 95, max_width_mm=2500), "RW (25 × 100+)", "sawn 25 thick and 5 narrower"),
        (Piece("Top", 50, 400, 50, 410, edges="live"), "Top (50 × 400+)", ""),
    ],
)
def test_a_piece_is_named_by_its_range_of_widths(piece, words, allowance):
    assert (piece_words(Units(), piece), piece_allowance(Units(), piece)) == (words, allowance)


def test_a_live_edged_board_is_drawn_and_found_out_to_the_bark():
    scene = Scene(*hardwood())
    _, colour_at = painted(scene)
    # Beyond its band of ±120 the wood reaches y = 196 at x = 155, but only 156 at x = 195.
    assert colour_at(155, 185) == colour_at(195, -145) == piece_colour(scene.job, "Slab")
    assert colour_at(195, 163) == QColor(LIGHT_INKS.bark)
    assert scene.place_at(QPointF(155, 185)).piece == "Slab"
    assert scene.place_at(QPointF(195, 185)) is None


def test_a_live_edged_board_is_all_the_wood_between_its_faces():
    job, log, pattern = hardwood()
    slab = pattern.boards[-1]

    def area_up_to(x):
        return x * math.sqrt(250**2 - x**2) + 250**2 * math.asin(x / 250)

    area = area_up_to(200) - area_up_to(150)
    assert sawn_m3(job, log, slab) == pytest.approx(area * 2000 / 1e9)
    assert end_area_mm2(job, log, [slab, pattern.boards[0]]) == pytest.approx(area + 27 * 305)
    assert face_widths(hardwood(taper=30)[1], slab) == pytest.approx((300, 400))


def test_a_boxed_heart_is_in_view_and_only_boards_sold_for_grain_show_rings():
    scene = Scene(*hardwood())
    _, colour_at = painted(scene)
    assert colour_at(0, 0).lightness() < 80
    assert len({colour_at(-85, y).name() for y in range(95, 205)}) > 1
    assert len({colour_at(-147, y).name() for y in range(-140, 140)}) == 1


def test_the_exports_give_widths_faces_and_a_tally():
    job, log, pattern = hardwood()
    boards = records(board_sheet(job, [Sawn(log, pattern)]))
    columns = (
        "Width (mm)",
        "Sawn width (mm)",
        "Narrow face (mm)",
        "Wide face (mm)",
        "Volume from one log (m³)",
    )
    assert [[row[column] for column in columns] for row in boards[:3]] == [
        [180, 185, None, None, pytest.approx(0.018)],
        [300, 305, None, None, pytest.approx(0.015)],
        [350, None, pytest.approx(300), pytest.approx(400), pytest.approx(0.035)],
    ]
    table = width_table(job, [Sawn(log, pattern, count=3), Sawn(log, pattern, count=7)])
    assert table.text_rows == [
        ["Plank", "25 mm", "180 mm", "20", "40 m", "0.1800 m³"],
        ["Plank", "25 mm", "300 mm", "10", "20 m", "0.1500 m³"],
        ["Slab", "50 mm", "350 mm", "10", "20 m", "0.3500 m³"],
    ]
    (sheet,) = width_sheets(replace(job, unit="in"), [Sawn(log, pattern)])
    # 350 mm is 13.8 in.
    assert records(sheet)[-1]["Width (in)"] == pytest.approx(13)
    assert records(sheet)[-1]["Volume (bd ft)"] == pytest.approx(14.83, abs=0.005)


def test_a_plan_is_tallied_by_width():
    job, _, pattern = hardwood()
    tables = {table.title: table for table in plan_tables(job, Plan(0, 0, {}, (PlanLine(4, pattern),)))}
    assert tables["Tally by width"].total[3:] == ["16", "32 m", "0.2720 m³"]


def test_a_job_of_fixed_widths_has_no_tally_by_width():
    job, log, pattern = resawn_beside_empty_flitches()
    assert width_sheets(job, [Sawn(log, pattern)]) == []


def test_a_set_up_shows_its_empty_flitches_but_not_those_that_miss_the_log():
    strips = Scene(*resawn_beside_empty_flitches()).strips
    assert strips == {"x": [(-221, -146), (-127, -52), (-48, 2), (110, 185)], "y": []}


def test_a_sketch_keeps_resawn_boards_inside_the_log(monkeypatch):
    monkeypatch.setattr("sawdesk.drawing.scene.DENSE_BOARDS", 1)
    job, log, pattern = resawn_beside_empty_flitches()
    scene = sketch(job, log, pattern)
    assert len(scene.boards) == 3
    corners = [(x, y) for board in scene.boards for x in board.extent("x") for y in board.extent("y")]
    assert max(math.hypot(*corner) for corner in corners) <= 190
    _, colour_at = painted(scene, labels=False)
    assert (colour_at(130, 0), colour_at(130, 60)) == (piece_colour(job, "Thick"), piece_colour(job, "Thin"))


def trimmed_to(length_mm):
    job = small_job([(60, 80)], 100)
    job = replace(job, pieces=(replace(job.pieces[0], lengths_mm=(length_mm,)),))
    return Scene(job, job.logs[0], sawdesk.solve(job)[0])


def test_boards_end_to_end_do_not_read_as_a_size():
    assert label_lines(trimmed_to(700), 3) == {("60 × 80", "4 at 0.7 m")}


def test_a_small_board_gives_its_size_before_a_length_that_all_share():
    labels = {lines for tenths in range(3, 12) for lines in label_lines(trimmed_to(2900), tenths / 10)}
    assert labels and all("60" in lines[0] or lines == ("A",) for lines in labels)
