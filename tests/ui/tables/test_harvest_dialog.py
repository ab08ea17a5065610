"""Picking a harvester's logs by species and product."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from sawdesk.model.tally import Tally, TallyLog
from sawdesk.ui.tables.harvest_dialog import HarvestDialog
from tests.harvester_files import STEMS, hpr


@pytest.fixture
def opened(qtbot, document, tmp_path, settle):
    def open_file(content):
        (tmp_path / "day.hpr").write_bytes(content)
        dialog = HarvestDialog(None, document, tmp_path / "day.hpr")
        qtbot.addWidget(dialog)
        dialog.show()
        settle(dialog.runner)
        return dialog

    return open_file


def test_pulpwood_stays_out_and_a_species_can_be_unticked(opened, document):
    dialog = opened(hpr(*STEMS))
    assert dialog.summary.text() == "Logs ticked: 2 of 3."
    birch = dialog.tree.topLevelItem(0)
    assert [birch.text(column) for column in range(4)] == ["Björk", "1", "210 – 210 mm", "5 – 5 m"]
    birch.setCheckState(0, Qt.CheckState.Unchecked)
    dialog.buttons.add_button.click()
    assert document.job.tally == (TallyLog("stem 1 log 1", 300, 4000, 6.5, 10),)
    document.undo_stack.undo()
    assert not document.job.tally


def test_added_logs_get_free_names_and_replacing_drops_the_old(opened, document):
    document.edit(replace(document.job, tally=Tally([TallyLog("stem 1 log 1", 111, 3000)])), "")
    opened(hpr(*STEMS)).buttons.add_button.click()
    assert [log.name for log in document.job.tally] == ["stem 1 log 1", "stem 1 log 1 (2)", "stem 2 log 1"]
    opened(hpr(*STEMS)).buttons.replace_button.click()
    assert [log.diameter_mm for log in document.job.tally] == [300, 210]


def test_a_damaged_file_is_named_and_brings_nothing(opened):
    dialog = opened(hpr(*STEMS)[:-50])
    assert dialog.summary.text().startswith("day.hpr: The file is damaged")
    assert not dialog.buttons.add_button.isEnabled()


@pytest.mark.parametrize(("key", "name"), [(b"164", "Product 164"), (b"2147483647", "Unclassified")])
def test_a_product_that_the_file_does_not_define_is_not_a_bare_number(opened, key, name):
    dialog = opened(re.sub(rb"(<Log><ProductKey>)\d+", rb"\g<1>" + key, hpr(*STEMS)))
    assert {leaf.text(0) for leaf in dialog.products.values()} == {name}
