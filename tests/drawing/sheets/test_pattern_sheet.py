import datetime
import itertools
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from msgspec import structs
from pypdf import PdfReader
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage

import sawdesk
from sawdesk.drawing.sheets.cut_table import CutRow, cut_groups
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pattern_sheet import PatternSheet, pattern_report
from sawdesk.drawing.sheets.report import MARGIN, Report
from sawdesk.drawing.sheets.scaled_diagram import PT_PER_MM, paper_style
from sawdesk.drawing.sheets.wall_chart import wall_chart
from sawdesk.model import language
from sawdesk.model.log import LogClass
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.soundness import UnsoundPattern
from tests.drawing.sheets.reading import page_texts, runs_of, squeezed
from tests.samples import example, small_job

PAPERS = [Paper(size, sideways) for size in ("A4", "Letter") for sideways in (False, True)]
AWKWARD = "=A1 <b>x</b> & {name} "


@cache
def solved(name, last_only=True, **saw):
    job = example(name, **saw)
    job = replace(job, logs=job.logs[-1:]) if last_only else job
    return job, sawdesk.solve(job)


@cache
def with_long_names():
    job = example("inches")

    def long(name):
        return (f"{name} {AWKWARD}" + "Southern yellow pine for the bridge order " * 12)[:500].strip()

    pieces = tuple(replace(piece, name=long(piece.name)) for piece in job.pieces)
    job = replace(
        job, name=long("Job"), mill="W" * 500, pieces=pieces, logs=(replace(job.logs[2], name=long("Log")),)
    )
    return job, sawdesk.solve(job)


def sheet_text(printed, job, patterns, **options):
    return squeezed(" ".join(page_texts(printed(pattern_report(job, patterns, **options)))))


def holds(text, *phrases):
    return all(squeezed(phrase) in text for phrase in phrases)


@pytest.mark.parametrize(
    ("paper", "size"),
    list(zip(PAPERS, [(595, 842), (842, 595), (612, 792), (792, 612)], strict=True)),
    ids=str,
)
def test_each_class_takes_one_vector_page(printed, paper, size):
    job, patterns = solved("novak-plain", last_only=False)
    pages = PdfReader(printed(pattern_report(job, patterns), paper)).pages
    assert len(pages) == len(job.logs)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {size}
    assert not any(page["/Resources"].get("/XObject") for page in pages)
    assert squeezed("Log class 32 cm") in squeezed(pages[1].extract_text())


@pytest.mark.parametrize("name", ["novak-plain", "novak-quarter", "inches"])
def test_an_ordinary_sheet_has_room_for_longer_words(name, monkeypatch):
    class Longer(dict):
        def get(self, text, _default=None):
            return text + " ao" * (len(re.sub(r"{\w+}", "", text)) // 10)

    job, patterns = solved(name)
    monkeypatch.setattr(language._locale, "translations", Longer())
    assert len(pattern_report(job, patterns).pages(Paper().size_pt())) == 1


def test_the_sheet_says_what_is_sawn_and_what_it_gives(printed):
    job = replace(
        small_job([(60, 80)], 100, kerf=3.2, rip_kerf_mm=4), mill="Serraria Três Pinheiros", name="Posts"
    )
    text = sheet_text(printed, job, sawdesk.solve(job))
    assert holds(text, "Serraria Três Pinheiros", "Posts", str(datetime.date.today().year), "Log class log")
    assert holds(
        text, "Small end 100 mm over bark", "Live sawing", "Band mill", "Kerf 3.2 mm", "Rip kerf 4 mm"
    )
    # 60 × 80 of π × 50².
    assert holds(
        text, "Yield 61.1 %", "under bark", "60 × 80 3 m 1", "Total 1", "Sawdust", "Slabs and edgings"
    )
    assert holds(text, "1 80 bed Slab", "2 60 bed Slab + Flitch 1", "4 80 new edge Edging + Board A")
    assert not holds(text, "Margin")


def test_the_diagram_is_at_the_stated_scale(printed):
    job = small_job([(50, 100)], 260)
    (pattern,) = sawdesk.solve(job)
    report, size = pattern_report(job, [pattern]), Paper().size_pt()
    reduction = float(re.search(r"scale1:([\d.]+)\.", squeezed(page_texts(printed(report))[0]))[1])
    image = report.pages(size)[0].image(size, 2).convertToFormat(QImage.Format.Format_Grayscale8)
    greys = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)
    # Left of the board list, only the log has tall patches of the wood's grey.
    is_wood = greys[:, :700] == QColor(paper_style().inks.wood).red()
    columns = np.flatnonzero(
        (np.lib.stride_tricks.sliding_window_view(is_wood, 8, axis=0).all(axis=2)).any(axis=0)
    )
    assert (columns[-1] - columns[0]) / 2 == pytest.approx(260 * PT_PER_MM / reduction, rel=0.015)


@pytest.mark.parametrize(
    ("name", "saw"),
    [
        ("novak-plain", {"kind": "carriage"}),
        ("novak-quarter", {"method": "quarter-alternating"}),
        ("inches", {"kind": "gang"}),
        ("shaped", {}),
        ("catalogue", {"method": "cant"}),
    ],
)
def test_the_pdf_holds_the_rows_that_are_replayed(printed, name, saw):
    job, patterns = solved(name, **saw)
    text, place = sheet_text(printed, job, patterns), 0
    for title, lines in cut_groups(job, cut_sequence(job, job.logs[0], patterns[0])):
        for line in (title, *lines):
            words = f"{line.cut.number}{''.join(line[1:])}" if isinstance(line, CutRow) else line
            place = text.index(squeezed(words), place)


@pytest.mark.parametrize("name", ["novak-plain", "novak-quarter", "inches", "shaped"])
def test_every_cut_has_its_number_on_the_diagram(printed, name):
    job, patterns = solved(name)
    page = PdfReader(printed(pattern_report(job, patterns))).pages[0]
    runs = runs_of(page)
    caption = next(index for index, run in enumerate(runs) if "scale" in run.words)
    words = {word for run in runs[:caption] for word in run.words.split()}
    cuts = cut_sequence(job, job.logs[0], patterns[0]).cuts
    assert {str(cut.number) for cut in cuts if cut.stage != "cross-cut"} <= words


@pytest.mark.parametrize("paper", [PAPERS[0], PAPERS[3]], ids=str)
@pytest.mark.parametrize("make", [pattern_report, wall_chart])
@pytest.mark.parametrize("name", ["novak-quarter", "inches", "shaped", "catalogue", "long names"])
def test_no_text_is_under_9_pt_and_no_ink_is_in_the_margins(printed, name, make, paper):
    report = make(*(with_long_names() if name == "long names" else solved(name)))
    sizes = [run.size for page in PdfReader(printed(report, paper)).pages for run in runs_of(page)]
    assert len(sizes) > 5 and 8.999 < min(sizes) < 9.001
    size, edge = paper.size_pt(), int(MARGIN) - 3
    for page in report.pages(size):
        image = page.image(size, 1)
        width, height = image.width(), image.height()
        for margin in (
            (0, 0, width, edge),
            (0, height - edge, width, edge),
            (0, 0, edge, height),
            (width - edge, 0, edge, height),
        ):
            assert set(bytes(image.copy(*margin).constBits())) == {255}
        column = itertools.combinations(page.strips, 2)
        for (upper, left, top), (lower, other_left, other_top) in column:
            first, second = QRectF(left, top, 5, upper.height), QRectF(other_left, other_top, 5, lower.height)
            in_foot = top > size.height() - MARGIN - 16
            assert in_foot or first.intersected(second).height() < 0.02


def test_a_long_list_runs_on_under_its_headings(printed):
    job = small_job([(12, 20), (10, 31)], 420, kerf=2)
    (pattern,) = sawdesk.solve(job)
    pages = [squeezed(text) for text in page_texts(printed(pattern_report(job, [pattern])))]
    assert len(pages) > 2
    for number, text in enumerate(pages[1:], 2):
        assert holds(
            text, "Log class log, continued", "Cut Set, mm From Gives", f"Page {number} of {len(pages)}"
        )
    groups = cut_groups(job, cut_sequence(job, job.logs[0], pattern))
    for row in (line for group in groups for line in group.lines if isinstance(line, CutRow)):
        assert any(squeezed(f"{row.cut.number}{''.join(row[1:])}") in text for text in pages)


def test_names_stay_text_and_stand_whole(printed):
    job, patterns = with_long_names()
    names = [job.name, job.mill, job.logs[0].name, *patterns[0].counts()]
    assert holds(sheet_text(printed, job, patterns), *names)


def test_a_shaped_priced_job_shows_its_lift_side_view_balance_and_money(printed):
    job, patterns = solved("shaped")
    text = sheet_text(printed, job, patterns)
    # The 33 cm log grows 11 mm a metre over 4.8 m.
    assert holds(
        text, "Lift the small end 26.4 mm", "From the side", "Large end", "Oversize", "Margin for a log"
    )
    assert not holds(sheet_text(printed, job, patterns, money=False), "€")


def test_an_inch_job_shows_its_log_scales(printed):
    assert holds(
        sheet_text(printed, *solved("inches")),
        "Doyle 256 bd ft",
        "International 1/4 290 bd ft",
        "Yield at sawn sizes",
    )


def test_three_phase_says_that_it_saws_the_inner_cylinder(printed):
    job, patterns = solved("shaped", method="live", optimizer="three-phase")
    assert holds(sheet_text(printed, job, patterns), "largest cylinder")
    assert "largest cylinder" in page_texts(printed(wall_chart(job, patterns)))[0]


def test_a_plans_sheet_counts_quarters_and_claims_nothing_of_the_whole_log(printed):
    job, (pattern,) = solved("novak-quarter")
    sheet = PatternSheet(job, job.logs[0], pattern, "Pattern B", 42)
    text = squeezed(page_texts(printed(Report("Plan", [sheet], "2025-03-09")))[0])
    boards = len(pattern.boards)
    assert holds(
        text,
        "Pattern B",
        "Log class 40 cm",
        "Quarters to saw: 42",
        "9 Mar 2025",
        f"Total {boards} {42 * boards}",
    )
    assert not any(holds(text, phrase) for phrase in ("All four", "One log", "Wood of one log"))


def test_a_log_that_gives_nothing_says_so(printed):
    job = small_job([(200, 200)], 100)
    assert holds(sheet_text(printed, job, sawdesk.solve(job)), "No piece fits this log.")


@pytest.mark.parametrize("make", [pattern_report, wall_chart])
def test_an_unsound_pattern_is_not_printed(printed, tmp_path, make):
    job, (pattern,) = solved("novak-plain")
    with pytest.raises(UnsoundPattern):
        printed(make(replace(job, saw=replace(job.saw, kerf_mm=9)), [pattern]))
    with pytest.raises(UnsoundPattern):
        printed(make(job, [structs.replace(pattern, yield_percent=99)]))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("paper", PAPERS[:2], ids=str)
def test_the_wall_chart_has_every_class_on_one_page(printed, paper):
    job, patterns = solved("catalogue", last_only=False)
    (text,) = map(squeezed, page_texts(printed(wall_chart(job, patterns), paper)))
    assert holds(text, *(log.name for log in job.logs), *(f"{each.yield_percent:.1f} %" for each in patterns))
    assert holds(text, *(name.replace("x", "×") for each in patterns for name in each.counts()))


def test_a_wall_chart_runs_on_rather_than_lose_a_class(printed):
    logs = tuple(LogClass(f"L{mm}", mm, 3000) for mm in range(150, 350))
    job = replace(small_job([(50, 100)], 200), logs=logs)
    pages = page_texts(printed(wall_chart(job, sawdesk.solve(job))))
    assert 1 < len(pages) <= 4
    assert holds(squeezed("".join(pages)), *(log.name for log in logs))
