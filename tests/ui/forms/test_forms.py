from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from sawdesk.model.job import Prices
from sawdesk.ui.forms.job_dialog import JobDialog
from sawdesk.ui.forms.saw_panel import SawPanel


@pytest.fixture
def panel(document, qtbot):
    panel = SawPanel(document)
    qtbot.addWidget(panel)
    panel.show()
    return panel


@pytest.fixture
def enter(qtbot):
    def enter_text(field, text, key=Qt.Key.Key_Return):
        field.clear()
        qtbot.keyClicks(field, text)
        qtbot.keyClick(field, key)

    return enter_text


@pytest.mark.parametrize(("text", "mm"), [("3,2", 3.2), ("0.4 cm", 4), ('1/8"', 3.175), ("0", 0)])
def test_a_kerf_is_read_as_people_type_it_and_can_be_undone(document, panel, enter, text, mm):
    enter(panel.kerf, text)
    assert document.job.saw.kerf_mm == mm
    document.undo_stack.undo()
    assert (panel.kerf.text(), document.modified) == ("5 mm", False)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("abc", "not a number"), ("", "is needed"), ("-1", "negative"), ("25", "over the limit of 20 mm")],
)
def test_a_bad_kerf_stays_marked_with_its_cause_until_escape(document, panel, enter, qtbot, text, cause):
    enter(panel.kerf, text)
    assert (panel.kerf.text(), document.modified) == (text, False)
    assert panel.problems.isVisible()
    assert cause in panel.problems.text()
    assert "5 mm" in panel.problems.text()
    qtbot.keyClick(panel.kerf, Qt.Key.Key_Escape)
    assert (panel.kerf.text(), panel.problems.isVisible()) == ("5 mm", False)


def test_an_empty_rip_kerf_follows_the_kerf(document, panel, enter):
    enter(panel.rip_kerf, "3")
    assert document.job.saw.rip_kerf == 3
    enter(panel.rip_kerf, "")
    enter(panel.kerf, "4")
    assert (document.job.saw.rip_kerf_mm, panel.rip_kerf.placeholderText()) == (None, "4 mm")


def test_passing_through_a_field_in_another_unit_changes_no_size(document, panel, qtbot):
    document.edit(replace(document.job, unit="in", saw=replace(document.job.saw, kerf_mm=3.21234)), "unit")
    qtbot.keyClick(panel.kerf, Qt.Key.Key_Return)
    assert (document.job.saw.kerf_mm, document.undo_stack.count()) == (3.21234, 1)


def test_rare_settings_fold_away_but_are_named_when_set(document, panel, qtbot):
    assert not panel.details.fields["symmetric"].isVisible()
    panel.fold.click()
    assert not panel.details.fields["max_cant_mm"].isVisible()
    qtbot.keyClick(panel.details.fields["symmetric"], Qt.Key.Key_Space)
    qtbot.keyClick(panel.details.fields["optimizer"], Qt.Key.Key_Down)
    panel.fold.click()
    assert (document.job.saw.symmetric, document.job.saw.optimizer) == (True, "three-phase")
    assert panel.note.text() == "Three-phase, for comparison · Symmetric pattern"


def test_aiming_for_value_with_no_prices_says_so(document, panel, qtbot):
    qtbot.keyClick(panel.objective, Qt.Key.Key_Down)
    assert document.job.objective == "value"
    assert "volume decides" in panel.note.text()


def test_the_job_dialog_is_one_undo_step_and_refuses_a_bad_price(document, qtbot, enter):
    document.edit(replace(document.job, unit="in"), "unit")
    dialog = JobDialog(None, document)
    qtbot.addWidget(dialog)
    for key, text in {"mill": "<b>A & B", "sawing_per_log": "$ 2.50", "sawing_per_m3": "-1"}.items():
        enter(dialog.fields[key], text, Qt.Key.Key_Tab)
    dialog.accept()
    assert (document.job.mill, "negative" in dialog.problems.text()) == ("", True)
    enter(dialog.fields["sawing_per_m3"], "100", Qt.Key.Key_Tab)
    dialog.accept()
    # A thousand board feet are 2.359737 m³.
    assert document.job.prices == Prices(sawing_per_log=2.5, sawing_per_m3=42.3776)
    assert (document.job.mill, document.undo_stack.count()) == ("<b>A & B", 2)
    assert JobDialog(dialog, document).fields["sawing_per_m3"].text() == "100"
