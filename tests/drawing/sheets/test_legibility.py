"""Nothing on a sheet is hidden, cut short or written in two ways."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, QRectF, QSizeF

import sawdesk
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets.board_table import board_strips
from sawdesk.drawing.sheets.cut_marks import cut_tags
from sawdesk.drawing.sheets.layout import Page, Strip
from sawdesk.drawing.sheets.pattern_sheet import PatternSheet
from sawdesk.drawing.sheets.report import Picture, Report
from sawdesk.drawing.sheets.scaled_diagram import PT_PER_MM, paper_style
from sawdesk.drawing.sheets.text import Text
from sawdesk.drawing.side_view import paint_side_views
from sawdesk.model.language import set_language, tr
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from tests.drawing.by_hand import hardwood, resawn_beside_empty_flitches
from tests.drawing.sheets.reading import page_texts, squeezed
from tests.drawing.sheets.test_pattern_sheet import holds, sheet_text
from tests.samples import small_job
from tests.sawing.test_balance import one_timber


def text_of(printed, job, log, pattern, **more):
    return " ".join(page_texts(printed(Report("Sheet", [PatternSheet(job, log, pattern, **more)]))))


def test_one_thickness_is_written_one_way(printed):
    job = replace(small_job([(19.05, 88.9)], 200, kerf=3.1), unit="mm")
    (pattern,) = sawdesk.solve(job)
    text = text_of(printed, job, job.logs[0], pattern)
    assert text.count("19.05") > len(pattern.blocks)
    assert set(re.findall(r"thickness\s([\d.]+)", text)) == {"19.05"}
    assert "19.1" not in text[: text.index("scale")]


def test_a_metric_job_in_inches_has_no_long_decimals(printed):
    job = replace(small_job([(19, 100)], 200, kerf=3), unit="in")
    text = text_of(printed, job, job.logs[0], sawdesk.solve(job)[0])
    assert holds(squeezed(text), "0.748 × 3.937", "Kerf 0.118 in", "Small end 7.874 in", "9.843 ft")
    assert not re.search(r"\.\d{5}", text)


@pytest.mark.parametrize("reduction", [1, 2, 4.5])
def test_cut_numbers_leave_most_of_every_small_board_in_view(reduction):
    job = small_job([(8, 20), (100, 120), (22, 95)], 260, "cant", kerf=2)
    scene, frame = Scene(job, job.logs[0], sawdesk.solve(job)[0]), Frame(QPointF(), PT_PER_MM / reduction)
    tags = cut_tags(frame, scene, paper_style())
    assert {cut.number for cut in scene.cuts if cut.stage == "log"} <= {tag.cut.number for tag in tags}
    for place in scene.places:
        board = frame.transform.mapRect(place.rect)
        hidden = [board.intersected(tag.box) for tag in tags]
        assert sum(each.width() * each.height() for each in hidden) <= 0.251 * board.width() * board.height()
    if reduction == 1:
        assert {tag.cut.number for tag in tags} == {cut.number for cut in scene.cuts}


@pytest.mark.parametrize("language", ["en", "pt_BR", "es"])
def test_a_narrow_side_view_keeps_its_titles_and_its_room(printed, language):
    set_language(language)
    job, log, pattern = one_timber(Piece("Post", 150, 200), LogClass("log", 300, 5029.2, taper_mm_per_m=10))
    scene = Scene(replace(job, unit="in"), log, pattern)

    def paint(painter, rect):
        paint_side_views(painter, rect.adjusted(0, 0, 185 - rect.width(), 0), scene, paper_style())

    text = squeezed(page_texts(printed(Report("Sheet", [Picture(paint, 76)])))[0])
    assert holds(text, tr("From the side"), tr("From above"))
    image = Page([(Strip(76, lambda painter: paint(painter, QRectF(0, 0, 185, 76))), 0, 0)]).image(
        QSizeF(200, 76), 4
    )
    assert set(bytes(image.copy(4 * 185, 0, 60, 4 * 76).constBits())) == {255}


def test_a_sheet_says_when_the_kerf_costs_a_timber(printed):
    job = small_job([(150, 200)], 254)
    job = replace(job, pieces=(replace(job.pieces[0], lengths_mm=(1500,)),))
    assert holds(sheet_text(printed, job, sawdesk.solve(job)), "a log 5 mm longer would give 2 × 1.5 m")


def test_a_sheet_tallies_by_width_and_gives_both_faces(printed):
    job, log, pattern = hardwood(taper=30)
    assert holds(
        squeezed(text_of(printed, job, log, pattern)),
        "Plank (25 × 100–400): 0.0330 m³ sawn 27 thick and 5 wider",
        "25 × 180 2 m 2 25 × 300 2 m 1",
        "50 × 350 faces 300 and 400",
        "Post (120 × 120) boxed heart",
        "Rift (25 × 120) quartersawn",
    )


def test_an_inch_sheet_counts_board_feet(printed):
    timber = one_timber(Piece("6x8", 152.4, 203.2), LogClass("log", 304.8, 3657.6))
    assert holds(squeezed(text_of(printed, *timber)), "Length Count bd ft", "6 × 8 12 ft 1 48.0")
    assert holds(squeezed(text_of(printed, *timber, count=3)), "Count bd ft In all", "Total 1 48.0 3")


def test_the_main_saws_cuts_stand_beside_the_yield(printed):
    timber = one_timber(Piece("Post", 60, 80), LogClass("log", 100, 3000))
    assert holds(squeezed(text_of(printed, *timber)), "Yield 61.1 % Main-saw cuts: 2", "Cuts in all: 4.")


def test_the_dimensions_are_those_of_the_set_up(printed):
    assert holds(squeezed(text_of(printed, *resawn_beside_empty_flitches())), "75 75 50 75 Ø 380")


@pytest.mark.parametrize("width", range(130, 260, 10))
def test_a_line_of_facts_breaks_only_between_them(width):
    facts = ["Cant sawing", "Boards across 3", "Widest cut 700 mm", "Lowest setting 1 in"]
    lines = Text(" · ".join(facts), width).lines
    assert [fact for line in lines for fact in line.removesuffix(" ·").split(" · ")] == facts


def test_long_headings_leave_each_board_one_line():
    timber = one_timber(Piece("Viga", 60, 80), LogClass("log", 100, 3000))
    heights = [strip.height for strip in board_strips(*timber, 190, 4)]
    set_language("pt_BR")
    assert [strip.height for strip in board_strips(*timber, 190, 4)] == heights


def test_a_log_too_big_for_the_saw_is_told_first(printed):
    job = small_job([(25, 100)], 400, max_cut_mm=350)
    text = text_of(printed, job, job.logs[0], sawdesk.solve(job)[0])
    assert text.count("too big for the saw") == 1
    assert text.index("too big for the saw") < text.index("Sold volume")


def test_a_flitch_ripped_by_itself_is_no_stack(printed):
    job = small_job([(60, 80)], 100, max_rip_depth_mm=0)
    text = text_of(printed, job, job.logs[0], sawdesk.solve(job)[0])
    assert holds(squeezed(text), "Main saw · Flitch 1: rip, thickness 60 mm", "Stand it on edge.")
    assert "Stack" not in text and "Rip kerf" not in text
