from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QSize, Qt, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from sawdesk.files.job_file import load_job, save_job
from sawdesk.model.saw import METHODS, Saw, method_name
from sawdesk.planning.order.saved import current_plan
from sawdesk.sawing.solver import Solver, solve_job
from sawdesk.ui.forms.job_dialog import JobDialog
from sawdesk.ui.keeping.starting_jobs import empty_job
from sawdesk.ui.output.print_dialog import PrintDialog
from sawdesk.ui.stems.import_dialog import StemImportDialog
from sawdesk.ui.tables.import_dialog import ImportDialog
from sawdesk.ui.tasks import kernels_ready
from sawdesk.ui.window.help import Guide
from sawdesk.ui.window.tabs import DIAGRAM, ORDER, STEMS, TALLY
from tests.samples import example

CTRL = Qt.KeyboardModifier.ControlModifier


def drop(window, qtbot, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    for kind in (QDragEnterEvent, QDropEvent):
        actions = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
        event = kind(
            QPoint(5, 5), actions, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
        )
        QApplication.sendEvent(window, event)
        assert (event.isAccepted(), event.dropAction()) == (True, Qt.DropAction.CopyAction)
    qtbot.wait(5)


def test_the_diagram_follows_a_typed_kerf_and_its_undo(window, qtbot):
    canvas, before = window.tabs.contents[0].canvas, window.results.pattern("30 cm")
    window.saw.kerf.setFocus()
    window.saw.kerf.selectAll()
    qtbot.keyClicks(window.saw.kerf, "2\r")
    expected = solve_job(example("novak-plain", kerf_mm=2))[0]
    qtbot.waitUntil(lambda: canvas.shown.pattern == expected)
    assert window.isWindowModified()
    assert window.menus.undo.text() == "&Undo: Change “Kerf”"
    qtbot.keyClick(window.saw.kerf, Qt.Key.Key_Z, CTRL)
    qtbot.waitUntil(lambda: canvas.shown.pattern == before)
    assert not window.isWindowModified()


def test_save_takes_the_cell_that_is_being_typed(window, qtbot, tmp_path):
    save_job(window.document.job, path := tmp_path / "a.sawdesk")
    window.files.open(path)
    view = window.pieces.view
    view.setCurrentIndex(view.model().index(0, 0))
    qtbot.keyClick(view, "L")
    qtbot.keyClicks(window.focusWidget(), "ath")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_S, CTRL)
    assert load_job(path).pieces[0].name == "Lath"


def test_a_cant_method_ends_three_phase_in_the_same_step(window, qtbot):
    document = window.document
    document.edit(example("novak-plain", optimizer="three-phase"), "optimizer")
    qtbot.keyClick(window.toolbar.method, Qt.Key.Key_Down)
    assert (document.job.saw.method, document.job.saw.optimizer) == ("cant", "exact")
    window.menus.undo.trigger()
    assert (window.toolbar.method.currentText(), document.job.saw.optimizer) == ("Live sawing", "three-phase")


def test_a_first_tally_is_brought_into_view(window):
    document = window.document
    document.edit(replace(document.job, tally=example("pine-tally").tally), "Import a tally")
    assert window.tabs.currentIndex() == TALLY
    window.tabs.setCurrentIndex(DIAGRAM)
    document.edit(replace(document.job, name="Pine"), "Rename")
    assert window.tabs.currentIndex() == DIAGRAM


def test_the_unit_menu_changes_no_size(window):
    before = window.document.job
    window.menus.units["cm"].trigger()
    assert window.document.job == replace(before, unit="cm")
    assert window.saw.kerf.text() == "0.5 cm"
    window.menus.undo.trigger()
    assert window.menus.units["mm"].isChecked()


def test_a_long_search_can_be_cancelled_and_continued(window, qtbot, settle):
    status = window.search_status
    assert not status.button.isVisible()
    kernels_ready.clear()
    try:
        window.document.edit(example("novak-plain", kerf_mm=2), "kerf")
        qtbot.waitUntil(status.bar.isVisible)
        status.button.click()
    finally:
        kernels_ready.set()
    assert (window.results.busy, status.label.text()) == (False, "Stopped. Log classes done: 0 of 6")
    status.button.click()
    settle(window.results)
    assert (window.results.final_count, status.button.isVisible()) == (6, False)


def test_a_failed_search_is_told_and_shows_no_pattern_until_the_next_edit(window, settle, monkeypatch):
    monkeypatch.setattr(Solver, "best", lambda *_: 1 / 0)
    window.document.edit(example("novak-plain", kerf_mm=2), "kerf")
    settle(window.results)
    assert (window.notice.isVisible(), window.results.pattern("30 cm")) == (True, None)
    window.menus.undo.trigger()
    assert (window.notice.isVisible(), window.results.final_count) == (False, 6)


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")
def test_a_dropped_job_opens_and_a_dropped_table_is_previewed(window, qtbot, tmp_path, monkeypatch):
    save_job(example("inches"), job := tmp_path / "a.SAWDESK")
    (table := tmp_path / "list.csv").write_text("thickness,width\n1,4\n")
    previews = []
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: previews.append(dialog.windowTitle()))
    drop(window, qtbot, table, job)
    assert (window.document.path, previews) == (job, ["Import: list.csv"])


def test_f6_visits_every_part(window, qtbot):
    for part in (window.logs, window.saw, window.tabs, window.toolbar, window.pieces):
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_F6)
        assert part.isAncestorOf(window.focusWidget())


def test_the_edit_menu_serves_the_table_in_use(window):
    window.logs.setFocus()
    window.menus.edit_menu.aboutToShow.emit()
    offered = window.menus.edit_menu.actions()
    assert window.logs.commands.paste in offered
    assert window.pieces.commands.paste not in offered


def test_no_two_commands_share_a_key(window):
    def keys(actions):
        return [key.toString() for action in actions for key in action.shortcuts()]

    everywhere = Qt.ShortcutContext.WindowShortcut
    actions = [action for action in window.findChildren(QAction) if action.shortcutContext() == everywhere]
    used = keys(actions) + keys(window.pieces.view.actions())
    assert sorted(used) == sorted(set(used))


@pytest.mark.parametrize(("answer", "stays"), [("Cancel", True), ("Don't save", False)])
def test_closing_asks_about_unsaved_work(window, dialogs, answer, stays):
    window.document.edit(replace(window.document.job, name="<b>x [*]"), "name")
    assert window.windowHandle().title() == "<b>x [*]* – SawDesk"
    dialogs.answers = [answer]
    window.close()
    assert (window.isVisible(), dialogs.texts) == (stays, ["Save the changes to “<b>x [*]”?"])


def test_help_has_every_method_and_about_names_the_licences(window, dialogs):
    window.menus.guide.trigger()
    page = window.findChild(Guide).page
    assert all(method_name(method) in page.toPlainText() for method in METHODS)
    assert page.toHtml().count("<img") == len(METHODS)
    window.menus.about.trigger()
    assert all(licence in dialogs.texts[0] for licence in ("MIT", "LGPL"))


def test_an_edited_piece_stays_lit_only_while_its_table_is_worked_in(window, qtbot):
    view, document = window.pieces.view, window.document
    view.setCurrentIndex(view.model().index(0, 0))
    qtbot.keyClick(view, "L")
    qtbot.keyClicks(window.focusWidget(), "ath\r")
    assert document.selected_pieces == {"Lath"}
    qtbot.keyClick(view, Qt.Key.Key_F6)
    assert not document.selected_pieces
    view.setFocus()
    view.select([2])
    qtbot.keyClick(view, Qt.Key.Key_F6)
    assert document.selected_pieces == {"50x60"}


def test_every_tab_fits_a_small_laptop_at_125_percent(window, qtbot):
    window.document.replace(example("shaped", method="live"))
    window.showNormal()
    window.resize(1093, 560)
    for index in range(window.tabs.count()):
        window.tabs.setCurrentIndex(index)
        qtbot.wait(5)
        assert window.minimumSizeHint().boundedTo(QSize(1093, 580)) == window.minimumSizeHint()


def test_a_plan_that_ends_behind_a_dialog_is_kept_and_leaves_the_dialog_alone(window, settle):
    window.tabs.setCurrentIndex(ORDER)
    window.tabs.contents[ORDER].plan_button.click()
    window.tabs.setCurrentIndex(DIAGRAM)
    window.output.pdf_action.trigger()
    printing, details = window.findChild(PrintDialog), JobDialog(window, window.document)
    settle(window.tabs.contents[ORDER])
    assert printing.isVisible()
    details.fields["mill"].setText("Mine")
    details.accept()
    assert (window.document.job.mill, current_plan(window.document.job) is not None) == ("Mine", True)
    assert not printing.isVisible()


@pytest.mark.parametrize(("name", "closes"), [("boards.xlsx", True), ("no folder/boards.xlsx", False)])
def test_closing_waits_for_an_export_and_stays_if_it_fails(
    window, settle, monkeypatch, tmp_path, name, closes
):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / name), ""))
    window.output.xlsx_action.trigger()
    assert not window.close()
    settle(window.output.errand)
    assert ((tmp_path / name).exists(), window.isHidden()) == (closes, closes)


@pytest.mark.parametrize(("machine", "kerf", "step"), [(0, "3/32 in", 25.4 / 16), (4, "1/8 in", None)])
def test_a_blank_job_takes_the_typical_saw_of_its_new_unit(window, machine, kerf, step):
    window.document.replace(empty_job())
    window.saw.machine.activated.emit(machine)
    before = window.document.job
    window.menus.units["in"].trigger()
    assert (window.saw.kerf.text(), window.document.job.saw.setting_step_mm) == (kerf, pytest.approx(step))
    window.menus.undo.trigger()
    assert window.document.job == before


def test_a_kerf_typed_in_a_blank_job_outlasts_a_change_of_unit(window):
    window.document.replace(replace(empty_job(), saw=Saw("live", 2)))
    window.menus.units["in"].trigger()
    assert window.document.job.saw.kerf_mm == 2


@pytest.mark.parametrize(("index", "table"), [(TALLY, "tally"), (STEMS, "stems")])
def test_a_paste_goes_to_the_tab_that_was_clicked(window, qtbot, settle, monkeypatch, index, table):
    def accept(dialog):
        if table == "stems":
            settle(dialog.runner)
        dialog.add_button.click()
        return dialog.result()

    for dialog in (ImportDialog, StemImportDialog):
        monkeypatch.setattr(dialog, "exec", accept)
    before, bar = window.document.job, window.tabs.tabBar()
    QApplication.clipboard().setText(
        "Diameter (cm)\tLength (m)\n31\t4.1"
        if table == "tally"
        else "Butt (cm)\tTop (cm)\tLength (m)\n31\t25\t9"
    )
    qtbot.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(index).center())
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_V, CTRL)
    assert len(getattr(window.document.job, table)) == 1 and window.document.job.logs == before.logs
