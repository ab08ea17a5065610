import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.ui import tasks
from sawdesk.ui.diagram import figures
from sawdesk.ui.diagram import tab as tab_module
from sawdesk.ui.diagram.cards import Card
from tests.samples import example, small_job
from tests.ui.conftest import PATIENCE_MS


def click_row(qtbot, view, row):
    centre = view.visualRect(view.model().index(row, 0)).center()
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=centre)


def wait_for_alternatives(tab, qtbot):
    qtbot.waitUntil(lambda: len(tab.alternatives.cards.rows) > 1)
    return tab.alternatives.cards.rows


def shown_tabs(tab):
    tabs = tab.figures.tabs
    return [tabs.tabText(index) for index in range(tabs.count()) if tabs.isTabVisible(index)]


def test_each_class_has_a_thumbnail_with_its_yield_that_selects_it(tab, document, results, qtbot):
    yields = [(log.name, f"{results.pattern(log.name).yield_percent:.1f} %") for log in document.job.logs]
    assert [card.lines for card in tab.thumbnails.cards.rows] == yields
    click_row(qtbot, tab.thumbnails, 3)
    assert document.selected_log == tab.canvas.shown.log.name == yields[3][0]
    assert tab.figures.yield_label.text() == f"{yields[3][1]} yield"


def test_a_plain_job_looks_simple_and_a_shaped_one_tells_more(tab, open_job):
    assert (shown_tabs(tab), tab.side_strip.isVisible()) == (["Cuts", "Wood"], False)
    job = example("shaped", method="live", optimizer="three-phase")
    open_job(job)
    assert (shown_tabs(tab), tab.side_strip.isVisible()) == (["Cuts", "Wood", "Money"], True)
    assert "largest cylinder" in tab.figures.proof_label.text()
    assert tab.figures.headline.figures.rows[0].label == "Yield at sawn sizes"
    tab.figures.tabs.setCurrentWidget(tab.figures.money)
    open_job(example("novak-plain"))
    assert tab.figures.cuts.isVisible()


def test_an_outdated_pattern_is_greyed_at_once_and_then_taken_away(tab, document, qtbot, qapp, monkeypatch):
    go_on = threading.Event()
    monkeypatch.setattr(tasks, "kernels_ready", go_on)
    document.edit(example("novak-plain", kerf_mm=9), "kerf")
    qapp.sendPostedEvents()
    assert tab.veil.isVisible()
    qtbot.waitUntil(lambda: not tab.veil.isVisible())
    assert (tab.canvas.shown.pattern, tab.canvas.message.title) == (None, "Searching…")
    assert not tab.figures.yield_label.text()
    assert not tab.figures.cuts.cuts.rows
    assert not tab.alternatives.cards.rows
    assert all(card.pattern is None for card in tab.thumbnails.cards.rows)
    go_on.set()
    qtbot.waitUntil(lambda: tab.canvas.shown.pattern is not None)
    assert tab.canvas.shown.job is document.job
    assert tab.canvas.message is None


def test_a_stopped_search_says_so(tab, document, results, qtbot, monkeypatch):
    monkeypatch.setattr(tasks, "kernels_ready", threading.Event())
    document.edit(example("novak-plain", kerf_mm=9), "kerf")
    results.cancel()
    qtbot.waitUntil(lambda: tab.canvas.message is not None)
    assert tab.canvas.message.title == "The search was stopped"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"logs": ()}, "No logs yet"),
        ({"pieces": ()}, "No pieces yet"),
        ({"pieces": (), "logs": ()}, "No pieces yet"),
        ({"pieces": (Piece("a", 20, 50, enabled=False),)}, "switched off"),
        ({"pieces": (Piece("huge", 500, 500),)}, "huge"),
        ({"pieces": (Piece("a", 20, 50, lengths_mm=(6000,)),)}, "shorter than every allowed length"),
    ],
)
def test_an_empty_diagram_says_why(tab, document, open_job, changes, reason):
    open_job(replace(document.job, **changes))
    tab.grab()
    assert reason in " ".join(tab.canvas.message)
    assert not tab.figures.boards.isVisible()
    assert not tab.step_bar.slider.isEnabled()


def test_alternatives_tell_what_they_give_up_and_which_is_easiest(tab, qtbot):
    best, *others = cards = wait_for_alternatives(tab, qtbot)

    def handling(card):
        sequence = cut_sequence(card.job, card.log, card.pattern)
        return sequence.cut_count + sequence.turn_count

    assert [card for card in cards if "easiest" in " ".join(card.lines).lower()] == [min(cards, key=handling)]
    for card in others:
        points = float(card.lines[2].removeprefix("Gives up ").removesuffix(" points"))
        assert points == pytest.approx(best.pattern.yield_percent - card.pattern.yield_percent, abs=0.1)


def test_a_pick_is_saved_in_the_job_until_an_edit_outdates_it(tab, document, results, qtbot, settle):
    best, picked, *_ = (card.pattern for card in wait_for_alternatives(tab, qtbot))
    log = document.job.logs[0]
    click_row(qtbot, tab.alternatives, 1)
    qtbot.waitUntil(lambda: tab.canvas.shown.pattern == picked)
    assert document.job.chosen_pattern(log) == tab.thumbnails.cards.rows[0].pattern == picked
    assert "Your own pick" in tab.figures.proof_label.text()
    document.edit(replace(document.job, saw=replace(document.job.saw, kerf_mm=4)), "kerf")
    settle(results)
    qtbot.waitUntil(lambda: "Proved" in tab.figures.proof_label.text())
    document.undo_stack.undo()
    qtbot.waitUntil(lambda: tab.canvas.shown.pattern == picked)
    wait_for_alternatives(tab, qtbot)
    click_row(qtbot, tab.alternatives, 0)
    qtbot.waitUntil(lambda: tab.canvas.shown.pattern == best)
    assert not document.job.choices


def test_a_small_window_keeps_every_part_within_reach(tab, qtbot):
    wait_for_alternatives(tab, qtbot)
    tab.resize(660, 450)
    qtbot.wait(1)
    assert shown_tabs(tab) == ["Cuts", "Wood", "Choices"]
    assert "Quartersawn share" in [figure.label for figure in tab.figures.wood.figures.rows]
    assert tab.step_bar.slider.width() > tab.canvas.width() / 3
    assert tab.view_bar.title.shown == "30 cm"
    tab.resize(1100, 720)
    qtbot.wait(1)
    assert tab.view_bar.title.shown == "30 cm · Ø 300 mm × 3 m"
    assert (shown_tabs(tab), tab.alternatives.isVisible()) == (["Cuts", "Wood"], True)


def test_a_dense_pattern_is_prepared_off_the_window_s_thread(tab, open_job, monkeypatch):
    on_main_thread = []

    def work_out(scene, control):
        if scene.boards:
            on_main_thread.append(threading.current_thread() is threading.main_thread())
        return figures.work_out(scene, control)

    monkeypatch.setattr(tab_module, "work_out", work_out)
    open_job(small_job([(8, 10)], 500, kerf=2))
    tab.grab()
    assert int(tab.figures.board_count_label.text()) > 1000
    assert set(on_main_thread) == {False}


def test_of_200_classes_only_the_thumbnails_in_view_are_painted(tab, open_job, monkeypatch):
    logs = tuple(LogClass(str(row), 200 + row, 3000) for row in range(200))
    open_job(replace(example("novak-plain"), logs=logs))
    painted = set()
    monkeypatch.setattr(Card, "picture", lambda card, *_: painted.add(card.log.name) or QPixmap())
    tab.thumbnails.grab()
    assert len(tab.thumbnails.cards.rows) == 200
    assert 0 < len(painted) < 20


def test_an_answer_found_in_the_head_start_is_shown_before_anything_is_painted(
    tab, document, results, qtbot, monkeypatch
):
    monkeypatch.setattr("sawdesk.ui.results._HEAD_START_MS", PATIENCE_MS)
    shown = []
    results.head_start_over.connect(lambda: shown.append(tab.canvas.shown))
    document.edit(example("novak-plain", kerf_mm=2), "kerf")
    qtbot.waitUntil(lambda: bool(shown))
    assert shown[0].pattern is results.pattern("30 cm")
    assert not tab.veil.isVisible()
