"""Random days of work in the whole program. `HYPOTHESIS_PROFILE=thorough` makes them many and long."""

import os

import openpyxl
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QGuiApplication

from sawdesk import solve
from sawdesk.files.job_file import load_job
from sawdesk.files.tables.rows import rows_of
from sawdesk.planning.order.saved import current_plan
from sawdesk.sawing.soundness import faults
from sawdesk.ui.compare.tab import CompareTab
from sawdesk.ui.output.saw_sheets import settled_patterns
from sawdesk.ui.window.tabs import COMPARE, DIAGRAM, ORDER
from tests.ui.clerk import Clerk

DAYS, STEPS = (40, 200) if os.environ.get("HYPOTHESIS_PROFILE") == "thorough" else (2, 45)
STEPS_BETWEEN_RESTS = 20


@pytest.mark.parametrize("seed", range(DAYS))
def test_a_day_of_hurried_work_shows_nothing_stale_and_loses_nothing(
    start, qtbot, settle, monkeypatch, tmp_path, caplog, seed
):
    desk = start()
    clerk, opened = Clerk(desk, seed, tmp_path, monkeypatch), [desk.document.job]
    desk.document.replaced.connect(lambda: opened.append(desk.document.job))
    for step in range(1, STEPS + 1):
        action = clerk.random.choice(Clerk.ACTIONS)
        print(step, action)
        getattr(clerk, action)()
        qtbot.wait(1)
        check_nothing_stale_shows(desk)
        if step % STEPS_BETWEEN_RESTS == 0:
            check_at_rest(clerk, qtbot, settle)
        assert not caplog.records
    desk.window.commit_pending_edits()
    while desk.window.menus.undo.isEnabled():
        desk.window.menus.undo.trigger()
    assert desk.document.job == opened[-1]
    clerk.set_method()
    assert desk.close()
    assert not caplog.records
    for path in filter(os.path.exists, clerk.files):
        assert {".pdf": PdfReader, ".xlsx": openpyxl.load_workbook}.get(path.suffix, os.path.getsize)(path)
    QGuiApplication.clipboard().clear()


def check_nothing_stale_shows(desk):
    window, job = desk.window, desk.document.job
    for panel in (window.pieces, window.logs):
        assert panel.model.rows == rows_of(job, panel.model.table)
    assert window.isWindowModified() == desk.document.modified
    for log in job.logs:
        pattern = desk.results.pattern(log.name)
        assert pattern is None or not faults(job, log, pattern)
    diagram = window.tabs.contents[DIAGRAM]
    if (scene := diagram.canvas.shown) is not None and diagram.veil.isHidden():
        assert (scene.job.inputs(), scene.log.name) == (job.inputs(), desk.document.selected_log)
        assert scene.pattern is None or not faults(job, scene.log, scene.pattern)
    if (order := window.tabs.contents.get(ORDER)) is not None:
        assert order.planning.saved == job.plan
        assert order.notice.isHidden() == (job.plan is None or current_plan(job) is not None)


def check_at_rest(clerk, qtbot, settle):
    window, document, results = clerk.window, clerk.document, clerk.desk.results
    window.commit_pending_edits()
    results.resume()
    for worker in (results, window.output.errand, window.tabs.contents.get(ORDER, results)):
        settle(worker)
    job = document.job
    assert settled_patterns(results, job.log_by_name) == solve(job)
    diagram = window.tabs.contents[DIAGRAM]
    if job.logs:
        pattern = results.pattern(document.selected_log)
        qtbot.waitUntil(lambda: diagram.canvas.shown.pattern == pattern and diagram.veil.isHidden())
    if window.tabs.currentIndex() == COMPARE:
        check_comparison(window.tabs.contents[COMPARE], settle)
    window.menus.save.trigger()
    assert not document.modified
    assert load_job(document.path) == job


def check_comparison(tab, settle):
    """Against a tab that has seen no earlier job. A range that was typed or adopted is the view's own."""
    if tab.questions.checkedButton() not in tab.questions.buttons()[:4]:
        return
    fresh = CompareTab(tab.view.document, tab.view.results)
    fresh.questions.buttons()[tab.questions.buttons().index(tab.questions.checkedButton())].click()
    fresh.show()
    tab.view.resume_button.click()
    for view in (tab.view, fresh.view):
        settle(view)
    assert tab.view.problem == fresh.view.problem
    assert tab.view.problem or tab.sheets() == fresh.sheets()
    fresh.close()
    fresh.deleteLater()
