import threading
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from sawdesk.drawing.sheets.pdf import write_pdf
from sawdesk.files import reading
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.search import PlanSearch
from sawdesk.ui.document import Document
from sawdesk.ui.order.tab import OrderTab

# A 100 mm log gives one 60 × 80 and a 150 mm log two, so three of the larger and one smaller are cheapest.
JOB = Job(
    Saw("live", 5),
    (Piece("<b>post", 60, 80, quantity=7),),
    (LogClass("10 cm", 100, 3000, stock=5, cost=10), LogClass("15 cm", 150, 3000, cost=16)),
    currency="R$",
)


@pytest.fixture
def document():
    return Document(JOB)


@pytest.fixture
def tab(qtbot, document):
    tab = OrderTab(document)
    qtbot.addWidget(tab)
    tab.show()
    return tab


@pytest.fixture
def planned(qtbot, tab, settle):
    qtbot.mouseClick(tab.plan_button, Qt.MouseButton.LeftButton)
    settle(tab)
    return tab


@pytest.fixture
def gate(monkeypatch):
    """Holds the search once it has a first plan, until the gate is set."""
    gate, make_whole = threading.Event(), PlanSearch.make_whole
    monkeypatch.setattr(PlanSearch, "make_whole", lambda search: (gate.wait(60), make_whole(search)))
    yield gate
    gate.set()


def ordering(job, quantity):
    return replace(job, pieces=(replace(job.pieces[0], quantity=quantity),))


def printed(tab, path):
    write_pdf(tab.report(), path)
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_the_plan_is_listed_and_a_line_opens_its_diagram(qtbot, planned):
    view = planned.view
    assert [row[0] for row in view.lines.table.rows] == [
        "1 log of 10 cm, pattern 1",
        "3 logs of 15 cm, pattern 2",
    ]
    assert view.pieces.table.text_rows == [["<b>post", "7", "7", "0", "R$ 8.00"]]
    assert view.logs.table.text_rows == [
        ["10 cm", "5", "1", "4", "R$ 10.00"],
        ["15 cm", "–", "3", "–", "R$ 48.00"],
    ]
    assert view.figures[0][0].text() == "R$ 58.00"
    assert view.canvas.shown.log.name == "15 cm"
    qtbot.keyClick(view.lines, Qt.Key.Key_Up)
    assert view.canvas.shown.log.name == "10 cm"


def test_an_edit_marks_the_plan_out_of_date_until_it_is_undone(planned, document, tmp_path):
    assert planned.notice.isHidden()
    document.edit(ordering(document.job, 9), "More")
    assert "Out of date" in planned.notice.text() and planned.notice.isVisible()
    assert "OUT OF DATE" in printed(planned, tmp_path / "plan.pdf")[0]
    document.undo_stack.undo()
    assert planned.notice.isHidden()


def test_a_saved_plan_reopens_and_reprints_as_it_was(planned, document, tmp_path):
    document.edit(replace(document.job, plan=replace(document.job.plan, date="2020-03-04")), "Date")
    before, content = printed(planned, tmp_path / "plan.pdf"), encode_job(document.job)
    document.replace(JOB)
    with pytest.raises(UserError, match="no plan yet"):
        planned.report()
    document.replace(decode_job(content))
    assert not planned.busy and planned.notice.isHidden()
    assert printed(planned, tmp_path / "again.pdf") == before
    assert len(before) == 3 and "4 Mar 2020" in before[0] and "3 logs of 15 cm, pattern 2" in before[2]


def test_a_partial_plan_says_so_on_screen_and_on_every_page(tab, document, settle, tmp_path):
    document.edit(replace(JOB, logs=JOB.logs[:1]), "Fewer logs")
    tab.plan_button.click()
    settle(tab)
    pages = printed(tab, tmp_path / "plan.pdf")
    for text in (tab.warning.text(), pages[0]):
        assert "PARTIAL PLAN" in text and "2 of <b>post" in text and "2 of 10 cm" in text
    assert all("Partial order plan" in page for page in pages)
    assert list(tab.view.pieces.table.headings[:5]) == ["Piece", "Ordered", "Made", "Surplus", "Missing"]


@pytest.mark.parametrize("damage", ["board", "count", "class"])
def test_a_damaged_saved_plan_is_withheld(planned, document, damage):
    content = encode_job(document.job)
    old, new = {
        "board": (b'"dy_mm": 80', b'"dy_mm": 180'),
        "count": (b'"count": 3', b'"count": 2'),
        "class": (b'"log": "15 cm"', b'"log": "gone"'),
    }[damage]
    assert old in content
    document.replace(decode_job(content.replace(old, new)))
    assert "withheld" in planned.warning.text() and not planned.view.isVisible()
    with pytest.raises(UserError, match="withheld"):
        planned.sheets()


def test_a_limit_on_patterns_plans_again_and_tells_its_cost(qtbot, planned, document, settle):
    qtbot.keyClick(planned.limit, Qt.Key.Key_Up)
    settle(planned)
    assert document.job.max_patterns == 1 and planned.notice.isHidden()
    assert "adds R$ 6.00" in planned.view.notes.text()


def test_cancel_keeps_the_best_plan_so_far(qtbot, gate, tab, document):
    tab.plan_button.click()
    qtbot.waitUntil(lambda: "whole logs" in tab.status.text())
    tab.cancel_button.click()
    assert not tab.busy and "stopped early" in tab.warning.text()
    assert document.job.plan.plan.lower_bound <= 58 <= document.job.plan.plan.cost


def test_an_edit_in_mid_search_gives_the_plan_of_the_edited_job(gate, tab, document, settle):
    tab.plan_button.click()
    document.edit(ordering(JOB, 10), "More")
    gate.set()
    settle(tab)
    assert document.job.plan.plan.cost == 80 and tab.notice.isHidden()


def test_opening_another_job_stops_the_search(gate, tab, document):
    tab.plan_button.click()
    document.replace(ordering(JOB, 3))
    assert not tab.busy and document.job.plan is None


def test_a_plan_too_large_for_the_file_is_shown_but_not_kept(tab, document, settle, monkeypatch):
    monkeypatch.setattr(reading, "MAX_FILE_BYTES", len(encode_job(JOB)) + 100)
    tab.plan_button.click()
    settle(tab)
    assert document.job.plan is None and "too large" in tab.notice.text() and tab.view.isVisible()


def test_with_nothing_ordered_the_tab_says_what_to_do(tab, document):
    document.edit(ordering(JOB, 0), "None")
    assert not tab.plan_button.isEnabled() and "Type a quantity" in tab.message.text()


def test_a_job_without_prices_is_not_asked_for_an_aim(tab):
    assert not tab.aim.isVisible() and not tab.offer.isVisible()


def test_side_lumber_is_offered_and_one_click_plans_it(qtbot, tab, document, settle, tmp_path):
    document.edit(replace(JOB, pieces=(*JOB.pieces, Piece("lath", 10, 30, price_per_m3=900))), "Lath")
    qtbot.mouseClick(tab.sides_button, Qt.MouseButton.LeftButton)
    settle(tab)
    plan = document.job.plan.plan
    assert document.job.plan_aim == "order-and-sides" and not tab.offer.isVisible()
    assert plan.cost == 58 and plan.made()["lath"]
    page = printed(tab, tmp_path / "plan.pdf")[0]
    assert all(words in page for words in ("Ordered boards", "Side lumber", "Unsold surplus"))


def test_a_margin_without_end_is_explained_until_the_stock_has_a_limit(qtbot, tab, document, settle):
    document.edit(replace(JOB, pieces=(Piece("post", 60, 80, price_per_m3=1000),)), "Price")
    assert not tab.plan_button.isEnabled()
    qtbot.keyClick(tab.aim, Qt.Key.Key_End)
    tab.plan_button.click()
    settle(tab)
    assert "needs a limit" in tab.warning.text()
    document.edit(replace(document.job, logs=JOB.logs[:1]), "Stock")
    assert tab.warning.isHidden()
    tab.plan_button.click()
    settle(tab)
    assert [text.text() for text in tab.view.figures[0]] == ["R$ 22.00", "Margin"]


def test_one_click_gives_fewer_patterns_if_they_cost_little_and_can_be_undone(planned, document, settle):
    planned.fewest_button.click()
    settle(planned)
    assert "No plan with fewer" in planned.notice.text() and document.job.max_patterns is None
    document.edit(ordering(document.job, 201), "More")
    planned.plan_button.click()
    settle(planned)
    planned.fewest_button.click()
    settle(planned)
    assert (document.job.max_patterns, document.job.plan.plan.cost) == (1, 1616) and planned.notice.isHidden()
    document.undo_stack.undo()
    assert (document.job.max_patterns, document.job.plan.plan.cost) == (None, 1610)
