"""Keeps a copy of unsaved work, and offers it back after a crash or a power cut.

Each running window writes its own copy and holds a lock beside it. A copy whose lock can be taken has
lost its window.
"""

from __future__ import annotations

import contextlib
import logging
import secrets
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import msgspec
from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from sawdesk.files.atomic import write_bytes
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.job_files import job_title
from sawdesk.ui.keeping.preferences import data_folder
from sawdesk.ui.plain_text import ask

_WITHIN_MS = 700
_log = logging.getLogger("sawdesk")


class _Origin(msgspec.Struct):
    """The first line of a copy. The job file follows it."""

    path: str
    digest: str
    seconds: int


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._file = data_folder() / "unsaved" / f"{secrets.token_hex(6)}.autosave"
        self._lock = _lock_of(self._file)
        self._has_failed = False
        # One thread, so that copies land in order and a slow disk never holds up typing.
        self._writer = ThreadPoolExecutor(1, "sawdesk-autosave")
        self._soon = QTimer(self, singleShot=True, interval=_WITHIN_MS)
        self._soon.timeout.connect(self._update)
        document.job_changed.connect(self._update_soon)
        document.about_to_save.connect(self.flush)
        document.saved.connect(self._update)
        document.replaced.connect(self._update)

    def flush(self) -> bool:
        """Bring the copy up to date now. False if it could not be written."""
        return self._update().result()

    def close(self, *, keep: bool) -> None:
        """Stop for good. With `keep`, any unsaved work is left for the next start."""
        if self._document.disconnect(self):
            self._update()
            self._writer.shutdown()
        if not keep:
            _remove(self._file)
        self._lock.unlock()

    def offer_back(self, parent: QWidget | None) -> None:
        """Ask about each copy that has lost its window, newest first, until one is restored."""
        copies = [copy for copy in self._file.parent.glob("*.autosave") if copy != self._file]
        for copy in sorted(copies, key=_age):
            lock = _lock_of(copy)
            # Qt trusts a lock that is empty or names another computer, but removes none that is truly held.
            if lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0)):
                try:
                    if self._offer(parent, copy):
                        return
                finally:
                    lock.unlock()

    def _offer(self, parent: QWidget | None, copy: Path) -> bool:
        try:
            head, _, content = copy.read_bytes().partition(b"\n")
            origin, job = msgspec.json.decode(head, type=_Origin), decode_job(content)
        except (OSError, msgspec.DecodeError, UserError) as error:
            _log.warning("%s cannot be restored: %s", copy, error)
            return False
        path = Path(origin.path) if origin.path else None
        when = QLocale().toString(
            QDateTime.fromSecsSinceEpoch(origin.seconds), QLocale.FormatType.ShortFormat
        )
        restore, discard = tr("Restore my work"), tr("Discard it")
        question = tr("SawDesk closed before your changes to “{job}” were saved.", job=job_title(job, path))
        detail = tr("They were kept as they stood at {time}.", time=when)
        answer = ask(parent, question, restore, discard, detail=detail, cancel=tr("Ask me next time"))
        if answer == restore:
            self._document.replace(job, path, origin.digest, modified=True)
        if answer == discard or (answer == restore and self.flush()):
            _remove(copy)
        return answer == restore

    def _update_soon(self) -> None:
        # Not restarted by each edit, or steady typing would put the copy off for ever.
        if not self._soon.isActive():
            self._soon.start()

    def _update(self) -> Future[bool]:
        document = self._document
        self._soon.stop()
        if not document.modified:
            return self._writer.submit(_remove, self._file)
        path = str(document.path or "").encode(errors="replace").decode()
        origin = _Origin(path, document.file_digest, QDateTime.currentSecsSinceEpoch())
        return self._writer.submit(self._write, origin, document.job)

    def _write(self, origin: _Origin, job: Job) -> bool:
        try:
            self._file.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_bytes(self._file, msgspec.json.encode(origin) + b"\n" + encode_job(job))
        except Exception as error:
            # Whatever the cause, the user must not go on believing that the work is safe.
            if not self._has_failed:
                _log.exception("The safety copy could not be written")
                self.failed.emit(tr("SawDesk cannot keep a safety copy, so save often. {cause}", cause=error))
            self._has_failed = True
            return False
        self._has_failed = False
        return True


def _lock_of(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    # A lock is stale when its process is gone, and never by age.
    lock.setStaleLockTime(0)
    return lock


def _age(copy: Path) -> float:
    with contextlib.suppress(OSError):
        return -copy.stat().st_mtime
    return 0


def _remove(copy: Path) -> bool:
    with contextlib.suppress(OSError):
        copy.unlink()
    return True
