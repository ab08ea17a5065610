import gc
import os
import subprocess
import sys

import pytest

from sawdesk import solve
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets import layout
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pattern_sheet import pattern_report
from sawdesk.drawing.sheets.pdf import write_pdf
from sawdesk.drawing.sheets.report import Heading, Paragraph, Report, Table
from sawdesk.drawing.sheets.text import Text, text_width
from sawdesk.files.atomic import WriteError
from sawdesk.model.resources import resource
from sawdesk.sawing.control import Cancelled, Control
from tests.drawing.sheets.reading import page_texts, squeezed
from tests.samples import example

HELLO = Report("Title", [Paragraph("Hello")])


def test_a_table_repeats_its_headings_and_splits_no_row(printed):
    rows = [(f"<{row}>", "long words " * 30 + f"end{row}.") for row in range(60)]
    pages = page_texts(printed(Report("Title", [Table(["Number", "Words"], rows, total=["Sum", "60"])])))
    assert len(pages) > 1 and all(squeezed(page).startswith("NumberWords") for page in pages)
    for row in range(60):
        (page,) = (page for page in pages if f"<{row}>" in page)
        assert f"end{row}." in page
    assert "Sum" in pages[-1]


def test_columns_that_do_not_fit_follow_beside_the_first(printed):
    headings = ["Name", *(f"Column{number}." for number in range(30))]
    (page,) = page_texts(printed(Report("Title", [Table(headings, [["pine", *["1"] * 30]])])))
    assert all(heading in page for heading in headings) and page.count("pine") == page.count("Name") > 1


def test_a_heading_stays_with_what_follows_it(printed):
    elements = []
    for number in range(50):
        elements += [Heading(f"Head{number}."), Paragraph(f"Body{number}.")]
    pages = page_texts(printed(Report("Title", elements)))
    assert len(pages) > 1
    assert all(
        (f"Head{number}." in page) == (f"Body{number}." in page) for page in pages for number in range(50)
    )


@pytest.mark.parametrize("whole", ["12 3/8 in", "25 × 100", "Board AB"])
def test_a_measure_is_never_broken_across_lines(whole):
    for spare in range(0, 60, 3):
        lines = Text(f"saw until {whole} shows", text_width(whole) + 1 + spare).lines
        assert any(whole in line for line in lines)


def test_a_pdf_that_is_open_elsewhere_is_left_whole(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "in use")

    path = tmp_path / "sheets.pdf"
    path.write_bytes(b"old")
    monkeypatch.setattr("pathlib.Path.replace", refuse)
    with pytest.raises(WriteError, match="open in another program"):
        write_pdf(HELLO, path)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_a_cancelled_pdf_leaves_no_file(tmp_path):
    control = Control()
    control.cancel()
    with pytest.raises(Cancelled):
        write_pdf(HELLO, tmp_path / "sheets.pdf", Paper(), control)
    assert not list(tmp_path.iterdir())


def test_the_command_writes_its_pdf_with_no_screen(tmp_path):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    command = ["solve", str(resource("examples", "novak-plain.sawdesk")), "--pdf", str(tmp_path / "out.pdf")]
    environment = {name: value for name, value in os.environ.items() if name not in screens}
    subprocess.run(
        [sys.executable, "-m", "sawdesk", *command], env=environment, check=True, capture_output=True
    )
    pages = page_texts(tmp_path / "out.pdf")
    assert len(pages) == 6 and "Logclass40cm" in squeezed(pages[5])


def test_the_late_sheets_of_a_long_report_are_not_kept_and_print_the_same(qapp, monkeypatch):
    job, size = example("novak-plain"), Paper("A4").size_pt()
    report = pattern_report(job, solve(job))
    kept = report.pages(size)
    monkeypatch.setattr(layout, "_KEPT_PAGES", 1)
    gc.collect()
    scenes_before = sum(isinstance(each, Scene) for each in gc.get_objects())
    light = report.pages(size)
    gc.collect()
    # The first sheet's, and the last, which a cache still holds.
    assert sum(isinstance(each, Scene) for each in gc.get_objects()) <= scenes_before + 2
    assert [page.image(size, 1) for page in light[::-1]] == [page.image(size, 1) for page in kept[::-1]]
