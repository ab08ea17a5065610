"""Runs work off the window's thread, so that only the newest task is ever heard from."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable
from enum import Enum, auto
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QThread, Signal

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.sawing.control import Cancelled, Control

Task = Callable[[Control, Callable[[Any], None]], object]

# Cleared while a child process compiles the kernels. A task that compiled them itself could not be stopped.
kernels_ready = threading.Event()
kernels_ready.set()
_POLL_SECONDS = 0.02
# Threads belong to no widget, as Qt aborts if one is destroyed while it runs.
_threads: set[_TaskThread] = set()


class _News(Enum):
    PROGRESS = auto()
    RESULT = auto()
    FAILURE = auto()
    CANCELLED = auto()


class _TaskThread(QThread):
    told = Signal(object)

    def __init__(self, task: Task) -> None:
        super().__init__()
        self.control = Control()
        self._task: Task | None = task

    def run(self) -> None:
        task, self._task = self._task, None
        assert task is not None
        try:
            while not kernels_ready.wait(_POLL_SECONDS):
                self.control.check()
            self.control.check()
            self._tell(_News.RESULT, task(self.control, lambda step: self._tell(_News.PROGRESS, step)))
        except Cancelled:
            self._tell(_News.CANCELLED, None)
        except UserError as error:
            self._tell(_News.FAILURE, str(error))
        except Exception as error:
            logging.getLogger("sawdesk").exception("A task failed")
            self._tell(_News.FAILURE, tr("An unexpected error stopped the work: {cause}", cause=repr(error)))

    def _tell(self, news: _News, value: object) -> None:
        if not self.control.cancelled:
            self.told.emit(_Message(self.control, news, value))


class _Message:
    """An opaque wrapper, because Qt would copy a tuple or a dict into its own types on the way."""

    def __init__(self, control: Control, news: _News, value: object) -> None:
        self.control, self.news, self.value = control, news, value


class TaskRunner(QObject):
    """Runs one task at a time. `busy` is already false when `finished` or `failed` is emitted."""

    progressed = Signal(object)
    finished = Signal(object)
    failed = Signal(str)
    busy_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._control: Control | None = None
        self._started: list[_TaskThread] = []
        started = self._started
        self.destroyed.connect(lambda: _cancel(started))

    @property
    def busy(self) -> bool:
        return self._control is not None

    def start(self, task: Task) -> None:
        """Run `task(control, report)` in place of the one under way. Any thread may call `report`."""
        was_busy = self.busy
        _cancel(self._started)
        _threads.difference_update([thread for thread in _threads if thread.wait(0)])
        thread = _TaskThread(task)
        thread.told.connect(self._hear, Qt.ConnectionType.QueuedConnection)
        _threads.add(thread)
        self._started[:] = [*(earlier for earlier in self._started if earlier in _threads), thread]
        self._control = thread.control
        thread.start()
        if not was_busy:
            self.busy_changed.emit()

    def cancel(self) -> None:
        """Stop the task without waiting for it. Nothing more is heard from it."""
        if self._control is not None:
            self._control.cancel()
            self._control = None
            self.busy_changed.emit()

    def wait(self, milliseconds: int) -> None:
        """Give the task that long to end, and pass on at once whatever it has told so far."""
        if self.busy:
            self._started[-1].wait(milliseconds)
            QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)

    def shutdown(self) -> None:
        """Stop the task and wait until this runner's threads have ended."""
        self.cancel()
        for thread in self._started:
            thread.wait()

    def _hear(self, message: _Message) -> None:
        if message.control is not self._control:
            return
        if message.news is _News.PROGRESS:
            self.progressed.emit(message.value)
            return
        self._control = None
        if message.news is _News.RESULT:
            self.finished.emit(message.value)
        elif message.news is _News.FAILURE:
            self.failed.emit(message.value)
        self.busy_changed.emit()


def _cancel(threads: list[_TaskThread]) -> None:
    for thread in threads:
        thread.control.cancel()


def stop_all_tasks(seconds: float) -> bool:
    """Cancel every task of every runner. False if one was still running after that long."""
    _cancel(list(_threads))
    return all(thread.wait(round(seconds * 1000)) for thread in _threads)
