import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QLockFile

from sawdesk.files.job_file import load_job, save_job
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.autosave import Autosave
from tests.samples import example


def copies(home):
    return sorted(home.glob("unsaved/*.autosave"))


def leave_behind(mill):
    document = Document(example("novak-plain"))
    autosave = Autosave(document)
    document.edit(replace(document.job, mill=mill), "edit")
    autosave.close(keep=True)


@pytest.fixture
def autosave(document):
    autosave = Autosave(document)
    yield autosave
    autosave.close(keep=False)


@pytest.mark.parametrize("stage", ["edit", "save"])
def test_work_comes_back_after_the_process_is_killed(
    stage, tmp_path, own_settings, document, autosave, dialogs, qtbot
):
    path = tmp_path / "order.sawdesk"
    save_job(example("novak-quarter"), path)
    before = path.read_bytes()
    command = [sys.executable, "-m", "tests.ui.keeping.doomed", str(path), stage]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=Path(__file__).parents[3], text=True, **pipes) as other_window:
        assert other_window.stdout.readline() == "now\n"
        autosave.offer_back(None)
        assert dialogs.texts == [], "the work of a window that is still open was offered"
        other_window.kill()
    # On Windows the process that was killed is only a launcher, and Python follows it a moment later.
    lock = QLockFile(str(copies(own_settings)[0].with_suffix(".lock")))
    qtbot.waitUntil(lambda: lock.tryLock(0))
    lock.unlock()
    assert path.read_bytes() == before
    dialogs.answers = ["Restore my work"]
    autosave.offer_back(None)
    assert document.job == replace(example("novak-quarter", kerf_mm=3.5), unit="mm")
    assert (document.path, document.modified, len(copies(own_settings))) == (path, True, 1)


def test_restored_work_saves_to_its_file_with_no_question(tmp_path, start, dialogs, own_settings):
    path = tmp_path / "order.sawdesk"
    save_job(example("novak-plain"), path)
    first = start(path)
    first.document.edit(replace(first.document.job, mill="Mine"), "edit")
    first.close()
    dialogs.answers = ["Restore my work"]
    second = start()
    assert second.window.isWindowModified()
    second.window.menus.save.trigger()
    second.autosave.flush()
    assert (load_job(path).mill, copies(own_settings)) == ("Mine", [])


def test_the_work_of_two_windows_is_offered_one_at_a_time(document, autosave, dialogs):
    leave_behind("One")
    leave_behind("Two")
    restored = set()
    for _ in range(2):
        dialogs.answers = ["Restore my work"]
        autosave.offer_back(None)
        restored.add(document.job.mill)
    assert restored == {"One", "Two"}


@pytest.mark.parametrize(("answer", "left"), [("Discard it", 0), ("Ask me next time", 1)])
def test_work_is_thrown_away_only_on_request(document, autosave, dialogs, own_settings, answer, left):
    leave_behind("Mine")
    dialogs.answers = [answer]
    autosave.offer_back(None)
    assert (document.modified, len(copies(own_settings))) == (False, left)


@pytest.mark.parametrize("lock", [b"", b"\0" * 80, b"1\nsawdesk\nthe-old-name\n\n\n"])
def test_work_comes_back_whatever_its_lock_file_holds(document, autosave, dialogs, own_settings, lock):
    leave_behind("Mine")
    copies(own_settings)[0].with_suffix(".lock").write_bytes(lock)
    dialogs.answers = ["Restore my work"]
    autosave.offer_back(None)
    assert document.job.mill == "Mine"


def test_a_damaged_copy_does_not_stop_the_start(autosave, dialogs, own_settings):
    leave_behind("Mine")
    copies(own_settings)[0].write_bytes(b"\0" * 500)
    autosave.offer_back(None)
    assert dialogs.texts == []


def test_no_copy_is_left_once_the_edit_is_undone(document, autosave, own_settings, qtbot):
    document.edit(replace(document.job, mill="Mine"), "edit")
    autosave.flush()
    document.undo_stack.undo()
    qtbot.waitUntil(lambda: not copies(own_settings))


def test_the_user_is_told_when_no_copy_can_be_kept(start, own_settings, qtbot):
    (own_settings / "unsaved").write_text("a file in the folder's place")
    desk = start()
    desk.document.edit(replace(desk.document.job, mill="Mine"), "edit")
    assert not desk.autosave.flush()
    qtbot.waitUntil(lambda: "save often" in desk.window.notice.label.text())
