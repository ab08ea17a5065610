import errno
import os
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QFileDialog, QWidget

from sawdesk.files import job_file
from sawdesk.files.job_file import load_job, save_job
from sawdesk.ui.keeping import starting_jobs
from sawdesk.ui.keeping.job_files import JobFiles
from sawdesk.ui.keeping.preferences import note_recent, recent_files


@pytest.fixture
def files(document, qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    yield JobFiles(parent, document)


@pytest.fixture
def path(tmp_path, document, files):
    """The file of the open job, which has an unsaved change."""
    path = tmp_path / "Ordem nº 1, São João.sawdesk"
    save_job(document.job, path)
    assert files.open(path)
    document.edit(replace(document.job, mill="Mine"), "edit")
    return path


@pytest.fixture
def choose_name(monkeypatch):
    return lambda name: monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(name), ""))


def test_save_writes_the_job_and_can_be_repeated(document, files, path):
    assert files.save()
    assert (load_job(path), document.modified) == (document.job, False)
    document.undo_stack.undo()
    assert document.modified
    assert files.save()


def test_a_first_save_asks_for_a_name_and_adds_the_suffix(document, files, tmp_path, choose_name):
    choose_name(tmp_path / "Order 2.5")
    assert files.save()
    assert recent_files() == [document.path] == [tmp_path / "Order 2.5.sawdesk"]


def test_the_added_suffix_does_not_replace_a_file_unasked(files, tmp_path, choose_name, dialogs):
    (tmp_path / "a.sawdesk").write_text("theirs")
    choose_name(tmp_path / "a")
    dialogs.answers = ["Cancel"]
    assert not files.save_as()
    assert (tmp_path / "a.sawdesk").read_text() == "theirs"


@pytest.mark.parametrize(
    ("answer", "dropped", "mill"), [("Cancel", False, ""), ("Don't save", True, ""), ("Save", True, "Mine")]
)
def test_unsaved_work_is_asked_about(document, files, path, dialogs, answer, dropped, mill):
    dialogs.answers = [answer]
    assert files.start_from(starting_jobs.new_job) == dropped
    assert (document.path is None, load_job(path).mill) == (dropped, mill)


def test_work_is_not_dropped_when_its_save_is_cancelled(document, files, choose_name, dialogs):
    document.edit(replace(document.job, mill="Mine"), "edit")
    choose_name("")
    dialogs.answers = ["Save"]
    assert not files.start_from(starting_jobs.new_job)
    assert document.job.mill == "Mine"


def test_opening_the_same_file_again_shows_what_was_just_saved(document, files, path, dialogs):
    dialogs.answers = ["Save"]
    assert files.open(path)
    assert document.job.mill == "Mine"


@pytest.mark.parametrize("content", [b"", b'{"format": "sawdesk-job", "vers', b"\x89PNG\0\1\2", None])
def test_a_damaged_or_missing_file_leaves_the_open_job_alone(document, files, path, dialogs, content):
    bad, job = path.with_name("bad.sawdesk"), document.job
    if content is not None:
        bad.write_bytes(content)
    assert not files.open(bad)
    assert (document.job, document.path, document.modified) == (job, path, True)
    assert [text.splitlines()[0] for text in dialogs.texts] == ["bad.sawdesk could not be opened."]


@pytest.mark.parametrize(
    ("answer", "mill"),
    [("Cancel", "Theirs"), ("Save under another name…", "Theirs"), ("Replace their changes", "Mine")],
)
def test_save_asks_if_someone_else_changed_the_file(files, path, dialogs, choose_name, answer, mill):
    save_job(replace(load_job(path), mill="Theirs"), path)
    choose_name(path.with_name("copy"))
    dialogs.answers = [answer]
    files.save()
    assert load_job(path).mill == mill
    assert path.with_name("copy.sawdesk").exists() == answer.startswith("Save")


def test_a_full_disk_leaves_the_old_file_whole(document, files, path, dialogs, monkeypatch):
    def full(_file):
        raise OSError(errno.ENOSPC, "")

    before = path.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    assert not files.save()
    assert (path.read_bytes(), document.modified, list(path.parent.iterdir())) == (before, True, [path])
    assert "the disk is full" in dialogs.texts[0]


def test_save_never_writes_what_would_not_open_again(document, files, path, dialogs, monkeypatch):
    before = path.read_bytes()
    monkeypatch.setattr(job_file, "as_json", lambda job: {"saw": "?"})
    assert not files.save()
    assert (path.read_bytes(), document.modified) == (before, True)
    assert "Your work is still open" in dialogs.texts[0]


def test_new_jobs_start_from_the_mills_own_without_the_order(document, files, dialogs):
    own = document.job
    dialogs.answers = ["Keep them"]
    assert files.keep_for_new_jobs()
    files.start_from(starting_jobs.new_job)
    assert (document.job.saw, document.job.logs, document.job.name) == (own.saw, own.logs, "")
    assert document.job.pieces == tuple(replace(piece, quantity=0) for piece in own.pieces)


def test_recent_files_are_few_and_newest_first(tmp_path):
    paths = [tmp_path / f"{number}, a.sawdesk" for number in range(12)]
    for path in [*paths, paths[9]]:
        note_recent(path)
    assert recent_files() == [paths[number] for number in (9, 11, 10, 8, 7, 6, 5, 4)]


@pytest.mark.parametrize("name", starting_jobs.example_titles())
def test_an_example_is_never_saved_over(document, files, name):
    assert files.start_from(lambda: starting_jobs.example_job(name))
    assert (document.path, bool(document.job.pieces), document.modified) == (None, True, False)
