"""The Tally tab, through its real widgets."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from sawdesk.model.errors import UserError
from sawdesk.model.tally import Tally
from sawdesk.planning.tally.simulation import Simulator
from sawdesk.sawing.control import Cancelled
from sawdesk.ui.document import Document
from sawdesk.ui.tables.import_dialog import ImportDialog
from sawdesk.ui.tally.generator_dialog import GeneratorDialog
from sawdesk.ui.tally.tab import RESULTS
from sawdesk.ui.window.tabs import COMPARE, TALLY
from tests.tallies import yard


@pytest.fixture
def document():
    return Document(yard())


@pytest.fixture
def tab(window, settle, qtbot):
    window.tabs.setCurrentIndex(TALLY)
    qtbot.waitUntil(window.tabs.contents[TALLY].isVisible)
    settle(window.tabs.contents[TALLY])
    return window.tabs.contents[TALLY]


def column(view, heading):
    return [row[view.table.headings.index(heading)] for row in view.table.text_rows]


def type_keys(window, *texts):
    for text in texts:
        if isinstance(text, str):
            for letter in text:
                QTest.keyClick(window.focusWidget(), letter)
        else:
            QTest.keyClick(window.focusWidget(), text)


def test_a_typed_setup_is_weighed_against_the_best_and_can_be_given_up(tab, window, document, settle):
    page = tab.results
    assert column(page.ways, "Value") == ["24.00", "28.00"]
    assert page.setup_bar.first_pass.text().startswith("2*50")
    page.setup_bar.first_pass.setFocus()
    page.setup_bar.first_pass.selectAll()
    type_keys(window, "50", Qt.Key.Key_Return)
    settle(tab)
    assert column(page.ways, "Gain") == ["", "+8.00", "+12.00"]
    assert column(page.boards, "Boards") == ["4"]
    assert column(page.classes, "Set-up")[0] == "50 (yours)"
    page.setup_bar.use_best.click()
    settle(tab)
    assert document.job.logs[0].setup is None
    page.setup_bar.keep.click()
    assert [block.size_mm for block in document.job.logs[0].setup] == [50, 50]


def test_a_click_or_an_arrow_key_opens_a_logs_diagram(tab):
    chart, panel = tab.results.yields, tab.results.panel
    QTest.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=chart.position_of_row(3).toPoint())
    assert (panel.solved.log.name, len(panel.solved.pattern.boards)) == ("c", 2)
    QTest.keyClick(chart, Qt.Key.Key_PageDown)
    assert (panel.solved.log.name, len(panel.solved.pattern.boards)) == ("a", 0)
    tab.results.ways.selectRow(1)
    assert len(panel.solved.pattern.boards) == 1


def test_only_the_class_that_an_edit_touches_is_simulated_again(tab, document, settle, monkeypatch):
    runs, run = [], Simulator.run
    monkeypatch.setattr(
        Simulator, "run", lambda self, pile, *rest: runs.append(pile) or run(self, pile, *rest)
    )
    tab.logs.panel.stock_action.trigger()
    document.edit(replace(document.job, name="renamed", tally=Tally(document.job.tally[:-1])), "")
    settle(tab)
    assert [pile.home.name for pile in runs] == ["small"]
    assert column(tab.results.classes, "Logs") == ["3", "0", "3"]
    assert document.job.logs[0].stock == 4


def test_stopped_work_shows_no_stale_figures_and_cannot_be_printed(tab, document, settle):
    document.edit(replace(document.job, saw=replace(document.job.saw, kerf_mm=3)), "")
    tab.stop_button.click()
    settle(tab)
    assert (tab.status.text(), column(tab.results.classes, "Yield")) == ("Stopped.", ["–"] * 3)
    with pytest.raises(UserError, match="not finished"):
        tab.report()
    tab.resume_button.click()
    settle(tab)
    assert tab.sheets()[0].rows[0][2] == 4


def test_figures_can_be_exported_before_the_scanner_is_done_and_say_so(tab, document, settle, monkeypatch):
    def stopped(*_):
        raise Cancelled

    monkeypatch.setattr(Simulator, "own_patterns", stopped)
    document.edit(replace(document.job, saw=replace(document.job.saw, kerf_mm=3)), "")
    settle(tab)
    classes, *_, notes = tab.sheets()
    assert classes.rows[0][-3:] == [pytest.approx(0.12), None, None]
    assert notes.rows[0][0].startswith("Not complete")


def test_a_setup_that_an_edit_spoils_is_named_and_the_other_classes_go_on(tab, document, settle):
    tab.results.setup_bar.keep.click()
    document.edit(replace(document.job, saw=replace(document.job.saw, kerf_mm=9)), "")
    settle(tab)
    assert "small" in tab.results.headline.text()
    assert list(tab.simulating.outlooks) == ["none"]


def test_the_logs_page_lists_logs_in_no_class_and_finds_them_in_the_table(tab):
    tab.show_logs()
    page = tab.logs
    assert page.summary.text() == "Logs: 5. In no class: 1."
    assert page.unsorted.table.text_rows == [["thin", "100 mm", "4 m", "thinner than any class"]]
    page.unsorted.selectRow(0)
    assert page.panel.view.selected_rows() == [2]


def test_an_empty_tally_invites_and_takes_typed_logs_with_a_count(tab, window, document, settle):
    document.replace(yard(tally=Tally(), logs=()))
    window.tabs.setCurrentIndex(TALLY)
    assert tab.invitation.isVisible()
    tab.type_button.click()
    tab_key = Qt.Key.Key_Tab
    type_keys(window, "150", tab_key, "4", tab_key, "0", tab_key, "3", Qt.Key.Key_Return)
    assert [(log.name, log.bark_mm) for log in document.job.tally] == [(f"log 1-{n}", 0) for n in (1, 2, 3)]
    tab.views.setCurrentIndex(RESULTS)
    tab.classes_button.click()
    settle(tab)
    assert column(tab.results.classes, "Boards") == ["0.1200 m³"]


def test_a_pasted_sheet_joins_the_tally_and_not_the_classes(tab, document, monkeypatch):
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: dialog.add_button.click())
    tab.show_logs()
    QGuiApplication.clipboard().setText("Diameter (cm)\tLength (m)\tCount\n20\t4\t2\n")
    tab.logs.panel.commands.paste.trigger()
    assert [(log.name, log.diameter_mm) for log in document.job.tally[5:]] == [("log 1", 200), ("log 2", 200)]
    assert len(document.job.logs) == 2


def test_the_generator_names_a_bad_range_and_marks_its_logs(tab, document, settle):
    tab.show_logs()
    dialog = GeneratorDialog(tab, document)
    dialog.spans["sweep_mm"][0].setText("90")
    dialog.buttons.replace_button.click()
    assert dialog.fault.text().startswith("Sweep: the first number") and document.job == yard()
    dialog.spans["sweep_mm"][0].setText("0")
    dialog.count.setValue(12)
    dialog.buttons.replace_button.click()
    assert tab.status.text() == "Logs that were generated, not measured: 12."


def test_the_sorting_study_counts_the_tallys_logs_until_told_not_to(window, qtbot, settle):
    window.tabs.setCurrentIndex(COMPARE)
    compare = window.tabs.contents[COMPARE]
    next(asked for asked in compare.questions.buttons() if "sort" in asked.text()).click()
    qtbot.waitUntil(compare.view.isVisible)
    settle(compare.view)
    assert compare.view.proposal.proposed.count == 5
    compare.view.from_tally.click()
    assert "equally common" in compare.view.note.text()


def test_the_invitation_opens_the_example(tab, window, document):
    document.replace(yard(tally=Tally()))
    window.tabs.setCurrentIndex(TALLY)
    tab.example_button.click()
    assert (len(document.job.tally), window.tabs.currentIndex()) == (300, TALLY)
    assert tab.results.isVisible()


def test_with_no_classes_the_logs_are_not_listed_twice(tab, document, qtbot):
    document.replace(replace(document.job, logs=()))
    tab.window().tabs.setCurrentIndex(TALLY)
    tab.show_logs()
    qtbot.waitUntil(tab.logs.classes_button.isVisible)
    assert not tab.logs.unsorted.isVisible()
