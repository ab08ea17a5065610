"""What holds for all the views."""

import threading
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

import sawdesk
from sawdesk.drawing.sheets.pdf import write_pdf
from sawdesk.files.spreadsheet import write_xlsx
from sawdesk.model.errors import UserError
from sawdesk.model.log import LogClass
from sawdesk.planning.studies import scenarios
from sawdesk.ui.window.tabs import COMPARE
from tests.samples import example

QUESTIONS = ["before", "method", "pieces", "buy", "sort", "blade", "limits"]
NOVAK = example("novak-plain")
SMALL = replace(
    NOVAK,
    pieces=tuple(replace(piece, quantity=0) for piece in NOVAK.pieces[:2]),
    logs=(replace(NOVAK.logs[0], name="=A1 <b>&{x}"),),
)
THICK = replace(SMALL, saw=replace(SMALL.saw, kerf_mm=7))


def figures_in(sheet):
    return [cell for row in sheet.rows for cell in row[1:] if isinstance(cell, float)]


def written(sheets):
    return [(sheet.title, sheet.headings, sheet.rows) for sheet in sheets]


@pytest.fixture
def gate(monkeypatch):
    """Holds the pieces study back until `gate.release()` lets one more set through."""
    gate, solve_sets = threading.Semaphore(0), scenarios.solve_sets
    gate.solved = []

    def held_back(job, sets, control):
        for scenario in solve_sets(job, sets, control):
            while not gate.acquire(timeout=0.005):
                control.check()
            gate.solved.append(scenario.pieces)
            assert threading.current_thread() is not threading.main_thread()
            yield scenario

    monkeypatch.setattr(scenarios, "solve_sets", held_back)
    return gate


def pdf_text(report, path):
    write_pdf(report, path)
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_view_prints_and_exports_what_it_shows(office, question, tmp_path):
    view = office.ask(question, replace(SMALL, baseline=THICK))
    text = pdf_text(office.tab.report(), tmp_path / "study.pdf")
    assert view.question in text and view.headline.text() in text
    assert f"{sawdesk.solve(SMALL)[0].yield_percent:.1f} %" in text or question == "sort"
    assert "Margin" not in text

    sheets = office.tab.sheets()
    write_xlsx(tmp_path / "study.xlsx", sheets)
    book = openpyxl.load_workbook(tmp_path / "study.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert all(cell.data_type != "f" for cell in cells)
    direct = sawdesk.solve(SMALL)[0]
    wanted = direct.recovered_m3 if question == "sort" else direct.yield_percent
    assert pytest.approx(wanted, rel=1e-14) in [cell.value for cell in cells]
    assert view.headline.text() in [cell.value for cell in cells]


@pytest.mark.parametrize("question", QUESTIONS)
def test_an_edit_drops_the_figures_at_once_and_new_ones_follow(office, document, question):
    job = replace(SMALL, baseline=THICK)
    edited = replace(job, pieces=job.pieces[1:], baseline=replace(THICK, pieces=job.pieces[:1]))
    office.ask(question, edited)
    afresh = written(office.tab.sheets())
    view = office.ask(question, job)
    assert written(office.tab.sheets()) != afresh

    document.edit(edited, "edit")
    assert view.headline.text().startswith("Working… 0 of")
    assert not any(figures_in(table.sheet()) for table in view.tables())
    assert office.tab.report() is None and office.tab.sheets() == []
    office.wait()
    assert written(office.tab.sheets()) == afresh


@pytest.mark.parametrize("question", QUESTIONS)
def test_empty_jobs_and_logs_that_give_nothing_are_explained(office, question):
    for job in (replace(SMALL, logs=()), replace(SMALL, pieces=()), replace(SMALL, logs=(), pieces=())):
        view = office.ask(question, job)
        assert view.message.isVisible() and view.message.text() and not view.headline.text()
        with pytest.raises(UserError):
            office.tab.report()
    twig = replace(SMALL, logs=(LogClass("twig", 20, 3000),))
    view = office.ask(question, replace(twig, baseline=replace(twig, saw=THICK.saw)))
    assert view.body.isVisible() and view.headline.text().startswith(("No ", "On average", "A kerf"))
    assert office.tab.report() is not None


def test_a_study_fills_in_stops_prints_as_incomplete_and_goes_on(office, qtbot, gate, tmp_path):
    view = office.ask("pieces", wait=False)
    gate.release(4)
    qtbot.waitUntil(lambda: view.headline.text() == "Working… 4 of 15")
    assert [row[1] != "–" for row in office.cells(view.heat_map)] == [True] * 4 + [False] * 11

    office.click(view.stop_button)
    assert view.headline.text() == "Stopped at 4 of 15."
    assert "Not complete: 4 of 15" in pdf_text(office.tab.report(), tmp_path / "part.pdf")
    office.click_cell(view.heat_map, 1, 3)
    assert view.headline.text() == "Stopped at 4 of 15." and view.panel.solved is not None

    qtbot.wait(30)
    gate.release(11)
    office.click(view.resume_button)
    assert view.complete and len(gate.solved) == len(set(gate.solved)) == 15


def test_a_view_works_only_while_it_is_shown(office, qtbot, document, gate):
    view = office.ask("pieces", wait=False)
    qtbot.waitUntil(lambda: view.panel.solved is not None)
    office.ask("method")
    document.edit(SMALL, "edit")
    assert not view.study.busy and view.report() is None
    office.wait()
    gate.release(3)
    assert len(office.cells(office.ask("pieces").heat_map)) == len(gate.solved) == 3


def test_keeping_a_variant_solves_nothing_again(office, document):
    view = office.ask("buy", SMALL)
    document.edit(replace(SMALL, baseline=THICK), "pin")
    assert view.complete and not view.study.busy


def test_a_failure_is_shown_and_can_be_tried_again(office, monkeypatch):
    def refuse(*_):
        raise UserError("Out of luck.")

    with monkeypatch.context() as patch:
        patch.setattr(scenarios, "solve_sets", refuse)
        view = office.ask("pieces", SMALL)
    assert view.headline.text() == "Out of luck."
    office.click(view.resume_button)
    assert view.complete


def test_opening_another_job_forgets_what_was_typed(office, document):
    view = office.ask("buy", SMALL)
    office.type(view.range.high, "260")
    document.edit(replace(SMALL, unit="cm"), "unit")
    assert view.range.high.text() == "26 cm"
    document.replace(SMALL)
    assert view.range.high.text() == "350 mm"


def test_the_window_reaches_the_questions_by_keyboard(window, qtbot, settle):
    window.tabs.setCurrentIndex(COMPARE)
    tab = window.tabs.contents[COMPARE]
    first = tab.questions.buttons()[0]
    first.setFocus()
    qtbot.waitUntil(lambda: first.hasFocus() and tab.questions.buttons()[1].x() > first.x())
    qtbot.keyClick(first, Qt.Key.Key_Right)
    settle(tab.view)
    assert tab.report().title == "Which method?"

    adopt = tab.view.cards[-1].adopt_button
    adopt.setFocus()
    qtbot.keyClick(adopt, Qt.Key.Key_Space)
    assert not adopt.isEnabled() and tab.isAncestorOf(window.focusWidget())
