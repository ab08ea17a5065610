"""The Stems tab, driven through its widgets. One post of 100 × 100 is worth 1.00 for each metre of log."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QDialog, QMenu, QTableWidgetItem

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.stem import NO_BUCKING, Bucking, Defect, Stem
from sawdesk.model.tally import TallyLog
from sawdesk.ui.document import Document
from sawdesk.ui.stems.import_dialog import StemImportDialog
from sawdesk.ui.stems.stem_dialog import StemDialog
from sawdesk.ui.window.tabs import STEMS, TALLY
from tests import harvester_files

LEFT = Qt.MouseButton.LeftButton
JOB = Job(
    Saw("live", 3),
    (Piece("post", 100, 100, price_per_m3=100),),
    objective="value",
    unit="mm",
    bucking=Bucking((2000, 3000)),
    stems=(Stem("<b>a", ((0, 150), (5000, 150), (6000, 60))), Stem("b", ((0, 150), (4000, 150)))),
)


@pytest.fixture
def document():
    return Document(JOB)


@pytest.fixture
def tab(window, settle):
    assert window.tabs.currentIndex() == STEMS
    settle(window.tabs.contents[STEMS])
    return window.tabs.contents[STEMS]


@pytest.fixture
def in_dialog(monkeypatch, qtbot):
    """`in_dialog(act)` has `act` called on the next dialog that opens, once that has read its file."""

    def expect(act):
        def run(dialog):
            dialog.show()
            if isinstance(dialog, StemImportDialog):
                qtbot.waitUntil(lambda: not dialog.runner.busy)
            act(dialog)
            dialog.hide()
            return dialog.result()

        for kind in (StemDialog, StemImportDialog):
            monkeypatch.setattr(kind, "exec", run)

    return expect


def at(tab, along_mm):
    canvas = tab.page.panel.canvas
    return QPoint(round(canvas.view().x(along_mm)), canvas.height() // 2)


def cuts(tab):
    return [row[:2] for row in tab.page.parts.table.text_rows]


def figures(tab):
    return {name.text(): figure.text() for figure, name in tab.figures.figures}


def test_it_shows_the_cuts_the_totals_and_a_clicked_logs_diagram(tab, qtbot):
    assert cuts(tab) == [["Log 1", "3.00 m"], ["Log 2", "5.00 m"], ["Waste", "–"]]
    assert (figures(tab)["Worth"], figures(tab)["Gain over 2 m logs only"]) == ("9.00", "+12.5 %")
    qtbot.mouseClick(tab.page.panel.canvas, LEFT, pos=at(tab, 4000))
    assert "Log 2: 2.00 m" in " ".join(tab.page.caption.text().split())
    assert [board.length_mm for board in tab.page.diagram.shown.boards] == [2000]
    tab.page.lists.setCurrentWidget(tab.page.sizes)
    assert tab.page.sizes.table.text_rows == [["140 mm", "3", "1", "4"], ["Total", "3", "1", "4"]]


def test_a_dragged_cut_shows_its_loss_and_is_kept_as_one_undo_step(tab, document, qtbot, settle):
    panel = tab.page.panel
    qtbot.mousePress(panel.canvas, LEFT, pos=at(tab, 3000))
    qtbot.mouseMove(panel.canvas, at(tab, 2500))
    settle(tab)
    assert panel.loss.text() == "A cut at 2.50 m loses 1.00 (20.0 %)."
    assert document.job == JOB
    qtbot.mouseRelease(panel.canvas, LEFT, pos=at(tab, 2500))
    settle(tab)
    assert document.job.stems[0].cuts_mm == (2500,)
    assert (panel.loss.text(), figures(tab)["Worth"]) == ("The forced cuts lose 1.00 (20.0 %).", "8.00")
    document.undo_stack.undo()
    settle(tab)
    assert (panel.loss.text(), figures(tab)["Worth"]) == ("", "9.00")


def test_a_cut_is_moved_by_the_keys_and_escape_leaves_it(tab, document, qtbot, settle):
    canvas = tab.page.panel.canvas
    for last, kept in ((Qt.Key.Key_Escape, ()), (Qt.Key.Key_Return, (2800,))):
        for _ in range(2):
            qtbot.keyClick(canvas, Qt.Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
        settle(tab)
        qtbot.keyClick(canvas, last)
        settle(tab)
        assert document.job.stems[0].cuts_mm == kept
        assert cuts(tab)[0] == ["Log 1", "2.00 m" if kept else "3.00 m"]
    tab.page.panel.free_button.click()
    assert document.job == JOB


def test_a_swept_stretch_is_marked_as_rot(tab, document, qtbot, settle, monkeypatch):
    panel = tab.page.panel
    menu_for = panel.menu_for

    def first_command(*stretch):
        menu = menu_for(*stretch)
        menu.exec = lambda _: QMenu.actions(menu)[0].trigger()
        return menu

    monkeypatch.setattr(panel, "menu_for", first_command)
    qtbot.mousePress(panel.canvas, LEFT, pos=at(tab, 1000))
    qtbot.mouseMove(panel.canvas, at(tab, 0))
    qtbot.mouseRelease(panel.canvas, LEFT, pos=at(tab, 0))
    settle(tab)
    assert document.job.stems[0].defects == (Defect(0, 1000),)
    assert cuts(tab)[:2] == [["Rot", "1.00 m"], ["Log 1", "3.00 m"]]


def test_the_rules_are_typed_and_a_missing_one_is_named(tab, window, document, settle):
    tab.rules.lengths.setText("2.5")
    window.commit_pending_edits()
    settle(tab)
    assert cuts(tab)[:2] == [["Log 1", "2.50 m"], ["Log 2", "5.00 m"]]
    tab.rules.lengths.setText("")
    window.commit_pending_edits()
    settle(tab)
    assert "No log lengths" in tab.status.text()
    with pytest.raises(UserError, match="No log lengths"):
        tab.report()


def test_cancelled_work_is_not_printed_and_can_go_on(tab, document, settle):
    document.edit(replace(JOB, bucking=Bucking((1000,))), "")
    tab.cancel_button.click()
    settle(tab)
    assert "Stopped after 0 of 2" in tab.status.text()
    with pytest.raises(UserError, match="not all bucked"):
        tab.sheets()
    tab.resume_button.click()
    settle(tab)
    assert len(tab.sheets()[0].rows) == 10


def test_an_empty_tab_invites_and_takes_a_paste(tab, document, settle, in_dialog):
    document.replace(replace(JOB, stems=(), bucking=NO_BUCKING))
    tab.window().tabs.setCurrentIndex(STEMS)
    assert tab.pages.currentWidget() is tab.invitation
    QApplication.clipboard().setText("Stem\tButt\tTop\tLength\nfir\t19\t15\t6.2")

    def say_centimetres(dialog):
        assert "really 19 mm" in dialog.problem.text()
        dialog.diameter_unit.setCurrentText("cm")
        dialog.diameter_unit.activated.emit(2)
        settle(dialog.runner)
        dialog.add_button.click()

    in_dialog(say_centimetres)
    tab.paste_action.trigger()
    settle(tab)
    assert document.job.stems == (Stem("fir", ((0, 190), (6200, 150))),)
    assert cuts(tab) == [["Log 1", "3.10 m"], ["Log 2", "–"]]


def test_a_harvesters_stems_are_picked_by_species(tab, window, document, in_dialog, tmp_path):
    def only_spruce(dialog):
        dialog.species["Björk"].click()
        dialog.replace_button.click()

    (tmp_path / "day.hpr").write_bytes(harvester_files.hpr(*harvester_files.STEMS))
    in_dialog(only_spruce)
    window._take_files([tmp_path / "day.hpr"])
    assert [stem.name for stem in document.job.stems] == ["stem 1"]


def test_a_typed_stem_stays_in_its_dialog_until_it_is_sound(tab, document, in_dialog, settle):
    def type_in(dialog):
        for row, column, text in ((0, 1, "160"), (1, 0, "4"), (1, 1, "1500")):
            dialog.measures.setItem(row, column, QTableWidgetItem(text))
        dialog.accept()
        assert "Measures, row 2: 1500 mm cannot be" in dialog.problem.text()
        dialog.measures.item(1, 1).setText("150")
        dialog.marks.setItem(0, 0, QTableWidgetItem("1"))
        dialog.marks.chooser(0).setCurrentText("Forced cut")
        dialog.accept()
        assert dialog.result() == QDialog.DialogCode.Accepted

    in_dialog(type_in)
    tab.type_action.trigger()
    settle(tab)
    assert document.job.stems[2] == Stem("stem 3", ((0, 160), (4000, 150)), cuts_mm=(1000,))
    assert cuts(tab) == [["Waste", "1.00 m"], ["Log 1", "–"]]
    tab.delete_action.trigger()
    assert document.job == JOB


def test_the_logs_go_to_the_tally_beside_those_that_are_there(tab, document, dialogs, settle):
    document.edit(replace(JOB, tally=(TallyLog("mine", 300, 3000),)), "")
    settle(tab)
    dialogs.answers.append("Keep the others")
    tab.send_button.click()
    assert tab.window().tabs.currentIndex() == TALLY
    sent = [(log.name, log.length_mm) for log in document.job.tally]
    assert sent == [("mine", 3000), ("<b>a/1", 3000), ("<b>a/2", 2000), ("b/1", 2000), ("b/2", 2000)]
