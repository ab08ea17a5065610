"""The open job, its undo history and what is selected in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from sawdesk.model.job import Job

_UNDO_STEPS = 1000


class _Edit(QUndoCommand):
    """Jobs are frozen, so every edit is undone in the same way: by showing the job from before it."""

    def __init__(self, show: Callable[[Job], None], before: Job, after: Job, text: str) -> None:
        super().__init__(text)
        self._show, self._before, self._after = show, before, after

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)


class Document(QObject):
    """`selected_log` names a class of the job whenever it has one, and `selected_pieces` only its pieces."""

    job_changed = Signal()
    log_selected = Signal()
    pieces_selected = Signal()
    replaced = Signal()
    about_to_save = Signal()
    saved = Signal()

    def __init__(self, job: Job, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.job = job
        self.path: Path | None = None
        self.file_digest = ""
        self.selected_log: str | None = job.logs[0].name if job.logs else None
        self.selected_pieces: frozenset[str] = frozenset()
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def edit(self, job: Job, text: str) -> None:
        """Make `job` the open job, as one undo step called `text`."""
        if job != self.job:
            self.undo_stack.push(_Edit(self._show, self.job, job, text))

    def replace(
        self, job: Job, path: Path | None = None, digest: str = "", *, modified: bool = False
    ) -> None:
        """Open another job, with no history. `digest` is that of the file as it was read."""
        self.path, self.file_digest = path, digest
        self.undo_stack.clear()
        self._show(job, afresh=True)
        if modified:
            self.undo_stack.resetClean()
        self.replaced.emit()

    def mark_saved(self, path: Path, digest: str) -> None:
        self.path, self.file_digest = path, digest
        self.undo_stack.setClean()
        self.saved.emit()

    def select_log(self, name: str | None) -> None:
        if name != self.selected_log and name in self.job.log_by_name:
            self.selected_log = name
            self.log_selected.emit()

    def select_pieces(self, names: Iterable[str]) -> None:
        known = frozenset(names).intersection(self.job.piece_by_name)
        if known != self.selected_pieces:
            self.selected_pieces = known
            self.pieces_selected.emit()

    def _show(self, job: Job, *, afresh: bool = False) -> None:
        log, pieces = self.selected_log, self.selected_pieces
        if afresh or log not in job.log_by_name:
            # A class that is renamed or deleted hands the selection to the one in its place.
            place = 0 if afresh or log is None else list(self.job.log_by_name).index(log)
            self.selected_log = job.logs[min(place, len(job.logs) - 1)].name if job.logs else None
        self.selected_pieces = frozenset() if afresh else pieces.intersection(job.piece_by_name)
        self.job = job
        self.job_changed.emit()
        if self.selected_log != log:
            self.log_selected.emit()
        if self.selected_pieces != pieces:
            self.pieces_selected.emit()
