"""A named pipe that nobody writes to stands in for a file on a share that is gone."""

import os
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from sawdesk.files.job_file import encode_job
from sawdesk.ui.keeping import slow_disks
from sawdesk.ui.keeping.preferences import note_recent, recent_files
from tests.samples import example

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs named pipes")


@pytest.fixture
def far(tmp_path, monkeypatch):
    monkeypatch.setattr(slow_disks, "_MOMENT_SECONDS", 0.05)
    monkeypatch.setattr(slow_disks, "_READ_SECONDS", 0.05)
    os.mkfifo(path := tmp_path / "far.sawdesk")
    note_recent(path)
    yield path
    os.close(os.open(path, os.O_RDWR))


@pytest.mark.parametrize("asked_for", [False, True])
def test_the_window_shows_first_and_the_job_follows(far, start, qtbot, asked_for):
    desk = start(far if asked_for else None)
    assert desk.window.isVisible()
    assert "Waiting for far.sawdesk" in desk.window.notice.label.text()
    far.write_bytes(encode_job(example("inches")))
    qtbot.waitUntil(lambda: desk.document.path == far)
    assert (desk.document.job.pieces, desk.window.notice.isVisible()) == (example("inches").pieces, False)


def test_a_late_job_does_not_replace_what_is_being_typed(far, start, qtbot):
    desk = start()
    desk.window.saw.kerf.selectAll()
    qtbot.keyClicks(desk.window.saw.kerf, "7")
    far.write_bytes(encode_job(example("inches")))
    qtbot.waitUntil(lambda: "can be opened now" in desk.window.notice.label.text())
    assert (desk.document.path, desk.document.job.saw.kerf_mm) == (None, 7)


def test_a_late_failure_is_told(far, start, qtbot):
    desk = start()
    far.write_bytes(b"")
    qtbot.waitUntil(lambda: "far.sawdesk could not be opened" in desk.window.notice.label.text())


def test_open_and_save_give_up_and_lose_nothing(far, window, document, dialogs):
    assert not window.files.open(far)
    document.replace(replace(document.job, mill="Mine"), far, modified=True)
    assert not window.files.save()
    assert ["does not answer" in text for text in dialogs.texts] == [True, True]
    assert (recent_files(), document.modified) == ([far], True)


def test_save_as_starts_elsewhere(far, window, document, monkeypatch):
    is_back, offered = threading.Event(), []
    monkeypatch.setattr(os.path, "isdir", lambda path: Path(path) != far.parent or is_back.wait(30))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *given: (offered.append(Path(given[2])), ""))
    document.replace(document.job, far)
    window.files.save_as()
    is_back.set()
    assert offered[0].name == far.name and offered[0].parent != far.parent
