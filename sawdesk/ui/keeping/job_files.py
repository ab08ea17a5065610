"""New, Open and Save, with the questions that keep work from being lost."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from sawdesk.files.job_file import SUFFIX, decode_job, save_job
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.keeping import starting_jobs
from sawdesk.ui.keeping.preferences import note_recent, recent_files
from sawdesk.ui.keeping.slow_disks import NoAnswer, is_reachable_folder, read_in_time
from sawdesk.ui.plain_text import ask, show_error

_LONGEST_FILE_NAME = 80


def read_job_file(path: Path) -> tuple[Job, str]:
    return job_and_digest(read_in_time(path))


def job_and_digest(content: bytes) -> tuple[Job, str]:
    """A later change to the job's file is noticed by the digest."""
    return starting_jobs.with_fixed_unit(decode_job(content)), _digest(content)


def tell_unopened(window: QWidget, path: Path, error: UserError) -> None:
    show_error(window, tr("{file} could not be opened.", file=path.name), str(error))
    if not isinstance(error, NoAnswer) and not os.path.exists(path):
        note_recent(path, keep=False)


def job_title(job: Job, path: Path | None) -> str:
    return path.name if path else job.name.strip() or tr("New job")


class JobFiles(QObject):
    """Each command gives True if it was carried out, and otherwise leaves the open job as it was."""

    done = Signal(str)

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    def start_from(self, make_job: Callable[[], Job]) -> bool:
        try:
            job = make_job()
        except UserError as error:
            show_error(self._window, tr("The new job could not be started."), str(error))
            return False
        if not self.may_drop_job():
            return False
        self._document.replace(job)
        return True

    def choose_and_open(self) -> bool:
        kinds = f"{_job_filter()};;{tr('All files')} (*)"
        chosen, _ = QFileDialog.getOpenFileName(self._window, tr("Open a job"), str(self._folder()), kinds)
        return bool(chosen) and self.open(Path(chosen))

    def open(self, path: Path) -> bool:
        path = Path(os.path.abspath(path))
        try:
            # A damaged file is refused before any question. It is read again, as the answer may save to it.
            if self._document.modified and read_job_file(path) and not self.may_drop_job():
                return False
            job, digest = read_job_file(path)
        except UserError as error:
            tell_unopened(self._window, path, error)
            return False
        self._document.replace(job, path, digest)
        note_recent(path)
        return True

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        try:
            is_changed = self._changed_by_another(path)
        except NoAnswer as error:
            return self._tell_unsaved(error)
        if not is_changed:
            return self._write(path)
        keep_both, overwrite = tr("Save under another name…"), tr("Replace their changes")
        question = tr("{file} was changed by someone else after you opened it.", file=path.name)
        answer = ask(self._window, question, keep_both, overwrite)
        return self.save_as() if answer == keep_both else answer == overwrite and self._write(path)

    def save_as(self) -> bool:
        name = re.sub(r'[\\/:*?"<>|\s]+', " ", job_title(self._document.job, None))[:_LONGEST_FILE_NAME]
        own = self._document.path
        offered = self._folder() / (own.name if own else name.strip(" .") + SUFFIX)
        chosen, _ = QFileDialog.getSaveFileName(self._window, tr("Save the job"), str(offered), _job_filter())
        if not chosen:
            return False
        path = Path(chosen if chosen.lower().endswith(SUFFIX) else chosen + SUFFIX)
        # The dialog has asked about the name as it was typed, and not about this one.
        if path != Path(chosen) and os.path.exists(path):
            question = tr("There is already a file called {file}.", file=path.name)
            if not ask(self._window, question, tr("Replace it")):
                return False
        return self._write(path)

    def keep_for_new_jobs(self) -> bool:
        question = tr("Start every new job with these pieces, logs, saw settings and prices?")
        detail = tr("The quantities are left out. This replaces any that you kept before.")
        if not ask(self._window, question, tr("Keep them"), detail=detail):
            return False
        try:
            starting_jobs.keep_for_new_jobs(self._document.job)
        except UserError as error:
            show_error(self._window, str(error))
            return False
        self.done.emit(tr("New jobs will start from this one."))
        return True

    def may_drop_job(self) -> bool:
        document = self._document
        if not document.modified:
            return True
        save, drop = tr("Save"), tr("Don't save")
        question = tr("Save the changes to “{job}”?", job=job_title(document.job, document.path))
        answer = ask(self._window, question, save, drop)
        return self.save() if answer == save else answer == drop

    def _changed_by_another(self, path: Path) -> bool:
        try:
            return _digest(read_in_time(path)) != self._document.file_digest
        except NoAnswer:
            raise
        except UserError:
            return os.path.isfile(path)

    def _write(self, path: Path) -> bool:
        self._document.about_to_save.emit()
        try:
            content = save_job(self._document.job, path)
        except UserError as error:
            return self._tell_unsaved(error)
        self._document.mark_saved(path, _digest(content))
        note_recent(path)
        self.done.emit(tr("Saved in {file}", file=path))
        return True

    def _tell_unsaved(self, error: UserError) -> bool:
        advice = tr("Your work is still open, and any earlier file is as it was. Try Save as.")
        show_error(self._window, str(error), advice)
        return False

    def _folder(self) -> Path:
        last = self._document.path or next(iter(recent_files()), None)
        if last is not None and is_reachable_folder(last.parent):
            return last.parent
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return Path(documents) if is_reachable_folder(Path(documents)) else Path.home()


def _job_filter() -> str:
    return f"{tr('SawDesk jobs')} (*{SUFFIX})"


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
