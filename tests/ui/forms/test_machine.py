from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import JobError
from sawdesk.model.presets import PRESETS, preset_of, with_preset
from sawdesk.model.saw import Saw
from sawdesk.model.units import Units, is_inch_fraction
from sawdesk.ui.forms.saw_panel import SawPanel
from sawdesk.ui.keeping.preferences import set_preference
from sawdesk.ui.keeping.starting_jobs import keep_for_new_jobs, new_job
from tests.samples import example


class Owner:
    def __init__(self, panel, qtbot):
        self.panel, self._qtbot = panel, qtbot

    def choose(self, words, field=None):
        field = field or self.panel.machine
        row = field.findText(words, Qt.MatchFlag.MatchContains)
        assert row >= 0
        field.setCurrentIndex(row)
        field.activated.emit(row)

    def enter(self, key, text):
        self.panel.fold.setChecked(True)
        field = self.panel.kerf if key == "kerf_mm" else self.panel.details.fields[key]
        assert field.isVisible()
        field.clear()
        self._qtbot.keyClicks(field, text)
        self._qtbot.keyClick(field, Qt.Key.Key_Return)


@pytest.fixture
def owner(document, qtbot):
    panel = SawPanel(document)
    qtbot.addWidget(panel)
    panel.show()
    return Owner(panel, qtbot)


def test_one_choice_fills_the_limits_states_them_and_is_one_undo_step(document, owner):
    panel = owner.panel
    assert (panel.machine.currentText(), panel.note.isVisible()) == ("No limits", False)
    owner.choose("Portable")
    # A line may end only at a plain space.
    limits = [words.replace("\N{NO-BREAK SPACE}", " ") for words in panel.note.text().split(" ")]
    assert limits == ["No edger ·", "Widest cut 660 mm ·", "Scale step 1 mm ·", "Lowest setting 25 mm"]
    assert (document.job.saw.kerf_mm, panel.details.isVisible()) == (2.2, False)
    document.undo_stack.undo()
    assert (document.modified, panel.machine.currentText()) == (False, "No limits")


@pytest.mark.parametrize("preset", PRESETS[:-1])
def test_a_preset_is_in_round_inches_in_an_inch_job_and_is_known_again(preset):
    saw = with_preset(Saw("live", 5, optimizer="three-phase"), preset, Units("in"))
    sizes = [size for key, size in vars(saw).items() if key.endswith("_mm") and size]
    assert len(sizes) >= 4 and all(is_inch_fraction(size, 32) for size in sizes)
    job = decode_job(encode_job(replace(example("inches"), saw=replace(saw, kerf_mm=2))))
    assert preset_of(job.saw) == preset
    assert preset_of(with_preset(saw, "none", Units("in"))) == "none"


def test_new_jobs_start_on_the_machine_that_was_set_last_and_old_jobs_keep_theirs(document, owner):
    keep_for_new_jobs(document.job)
    owner.choose("with an edger")
    owner.enter("max_cut_mm", "70 cm")
    document.replace(example("inches"))
    owner.enter("kerf_mm", "1/4")
    assert owner.panel.machine.currentText() == "No limits"
    assert (new_job().saw.max_cut_mm, new_job().saw.kerf_mm, len(new_job().logs)) == (700, 2.2, 6)
    owner.choose("gang")
    assert new_job().saw.kind == "gang"
    owner.choose("Our own")
    assert document.job.saw.max_cut_mm == new_job().saw.max_cut_mm == 700


def test_a_machine_that_was_undone_or_is_damaged_is_not_remembered(document, owner):
    plain = new_job().saw
    owner.choose("Carriage")
    document.undo_stack.undo()
    assert new_job().saw == plain
    for damaged in ("[1]", '{"kerf_mm": -1}', "x"):
        set_preference("machine/last", damaged)
        assert new_job().saw == plain


def test_the_blade_that_also_slices_the_cants_changes_both_kerfs(document, owner):
    owner.choose("with an edger")
    owner.enter("kerf_mm", "2.6")
    assert (document.job.saw.cant_kerf, document.job.saw.rip_kerf) == (2.6, 4.5)


def test_an_emptied_limit_is_lifted_and_zero_means_no_edger(document, owner):
    owner.choose("with an edger")
    for key, text in (("min_last_mm", ""), ("max_boards_across", ""), ("max_rip_depth_mm", "0")):
        owner.enter(key, text)
    saw = document.job.saw
    assert (saw.min_last_mm, saw.max_boards_across, saw.max_rip_depth_mm) == (0, None, 0)
    assert not owner.panel.details.fields["max_boards_across"].isVisible()


def test_impossible_settings_are_refused_with_both_names(document, owner):
    panel, optimizer = owner.panel, owner.panel.details.fields["optimizer"]
    owner.enter("max_cut_mm", "300")
    owner.choose("Three-phase", optimizer)
    assert "“Optimizer” conflicts with “Widest cut”" in panel.problems.text()
    assert (optimizer.currentText(), document.job.saw.optimizer) == ("Exact", "exact")
    owner.enter("bark_margin_mm", "150")
    assert "“Bark margin” conflicts with “Widest cut”" in panel.problems.text()
    assert (panel.details.fields["bark_margin_mm"].text(), document.undo_stack.count()) == ("150", 1)
    with pytest.raises(JobError, match="bark_margin_mm: conflicts with max_cut_mm"):
        replace(document.job.saw, bark_margin_mm=150)


def test_settings_that_only_waste_wood_are_taken_with_a_warning(document, owner):
    document.replace(example("inches"))
    owner.enter("max_cant_mm", "4")
    owner.enter("min_last_mm", "5")
    assert document.job.saw.min_last_mm == 127
    assert "“Lowest setting 5 in” conflicts with “Widest cant 4 in”" in owner.panel.warning.text()


def test_profit_asks_for_the_cost_of_a_cut(document, owner):
    document.replace(example("inches"))
    owner.choose("profit", owner.panel.objective)
    assert document.job.by_profit and "cost of a cut" in owner.panel.note.text()
