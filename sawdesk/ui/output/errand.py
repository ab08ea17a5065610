"""Prints or writes a file in the background, with a way to cancel if that takes long."""

from __future__ import annotations

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget

from sawdesk.model.language import tr
from sawdesk.sawing.control import Control
from sawdesk.ui.plain_text import plain_label, show_error
from sawdesk.ui.tasks import TaskRunner

_QUIET_MS = 300


class Errand(QObject):
    """`done` gives what the work returned. A failure is shown to the user."""

    done = Signal(object)
    _committed = Signal()

    def __init__(self, window: QWidget, parent: QObject) -> None:
        super().__init__(parent)
        self._window = window
        self._waiting: list[Callable[[Control], object]] = []
        self._afterwards: Callable[[], object] | None = None
        self._progress: QProgressDialog | None = None
        self._deciding, self._is_committed = threading.Lock(), False
        self._committed.connect(self._withdraw_cancel, Qt.ConnectionType.QueuedConnection)
        self._runner = TaskRunner(self)
        self._runner.finished.connect(self._finish)
        self._runner.failed.connect(self._fail)
        self._slow = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._slow.timeout.connect(self._show_progress)

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def start(self, work: Callable[[Control], object]) -> None:
        """Work that is asked for while other work runs waits its turn, so that no file is dropped."""
        self._waiting.append(work)
        if len(self._waiting) == 1:
            self._run_first()

    def after_success(self, action: Callable[[], object]) -> None:
        """Do that once the work that is waiting is done, unless some of it fails or is cancelled."""
        self._afterwards = action

    def commit(self, control: Control) -> None:
        """Work calls this before a step that cannot be undone. It raises `Cancelled`, or bars cancelling."""
        with self._deciding:
            control.check()
            self._is_committed = True
        self._committed.emit()

    def cancel(self) -> bool:
        """False if it is too late, and the work's outcome will be told."""
        with self._deciding:
            if self._is_committed:
                return False
            self._runner.cancel()
        self._afterwards = None
        self._waiting.clear()
        self._hide_progress()
        return True

    def _run_first(self) -> None:
        work = self._waiting[0]
        self._runner.start(lambda control, _report: work(control))
        self._slow.start()

    def _finish(self, result: object) -> None:
        self._move_on()
        self.done.emit(result)
        if not self.busy and (action := self._afterwards) is not None:
            self._afterwards = None
            action()

    def _fail(self, cause: str) -> None:
        self._afterwards = None
        self._move_on()
        show_error(self._window, cause)

    def _move_on(self) -> None:
        self._is_committed = False
        self._hide_progress()
        del self._waiting[0]
        if self._waiting:
            self._run_first()

    def _show_progress(self) -> None:
        self._progress = QProgressDialog("", tr("Cancel"), 0, 0, self._window)
        self._progress.setLabel(plain_label(tr("Preparing the output…")))
        self._progress.setWindowTitle("SawDesk")
        self._progress.setWindowModality(Qt.WindowModality.WindowModal)
        self._progress.setMinimumWidth(320)
        self._progress.canceled.connect(self.cancel)
        self._withdraw_cancel()
        self._progress.show()

    def _withdraw_cancel(self) -> None:
        if self._is_committed and self._progress is not None:
            self._progress.setCancelButton(None)

    def _hide_progress(self) -> None:
        self._slow.stop()
        if self._progress is not None:
            self._progress.hide()
            self._progress.deleteLater()
            self._progress = None
