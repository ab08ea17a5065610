"""Chooses the job that the window starts with, and never makes the window wait for it."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from sawdesk.files.reading import read_bytes
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.keeping import starting_jobs
from sawdesk.ui.keeping.job_files import job_and_digest, tell_unopened
from sawdesk.ui.keeping.preferences import note_recent, recent_files
from sawdesk.ui.keeping.slow_disks import answers_at_once, in_background

_POLL_MS = 100


class FirstJob(QObject):
    """The file asked for, or else the last one, the mill's own start, or an example.

    A file that is slow to come opens when it does, unless the user has begun other work by then.
    """

    # What the user should know of a slow file, or "" once there is nothing to tell.
    news = Signal(str)
    arriving = Signal()

    def __init__(self, document: Document, asked_for: str | None) -> None:
        super().__init__(document)
        self._document, self._is_asked_for = document, bool(asked_for)
        self._error: UserError | None = None
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._open_late)
        self._is_slow = False
        for path in [Path(os.path.abspath(asked_for))] if asked_for else recent_files()[:1]:
            self._path, self._reading = path, in_background(read_bytes, path)
            self._is_slow = not answers_at_once(self._reading)
            if not self._is_slow and self._open():
                return
        with contextlib.suppress(UserError):
            if self._is_slow or starting_jobs.mill_file().exists():
                document.replace(starting_jobs.new_job())
            else:
                document.replace(starting_jobs.example_job(starting_jobs.FIRST_EXAMPLE))
        self._stand_in = document.job

    def follow_up(self, window: QWidget) -> None:
        """Now that there is a window, tell what is amiss."""
        if self._is_slow:
            waiting = tr(
                "Waiting for {file}: its drive or network folder is slow to answer. You can work meanwhile.",
                file=self._path.name,
            )
            self.news.emit(waiting)
            self._poll.start()
        elif self._error and self._is_asked_for:
            tell_unopened(window, self._path, self._error)

    def stop(self) -> None:
        self._poll.stop()

    def _open(self) -> bool:
        try:
            job, digest = job_and_digest(self._reading.result())
        except UserError as error:
            self._error = error
            return False
        self._document.replace(job, self._path, digest)
        note_recent(self._path)
        return True

    def _open_late(self) -> None:
        if not self._reading.done() or QApplication.activeModalWidget():
            return
        self.stop()
        document, file, error = self._document, self._path.name, self._reading.exception()
        if error is None:
            self.arriving.emit()
            if document.job is not self._stand_in or document.path:
                self.news.emit(tr("{file} can be opened now.", file=file))
                return
            error = None if self._open() else self._error
        self.news.emit(f"{tr('{file} could not be opened.', file=file)} {error}" if error else "")
