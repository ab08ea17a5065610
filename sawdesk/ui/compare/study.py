"""Answers that fill in from the worker, and are dropped the moment that they no longer hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from sawdesk.sawing.control import Control
from sawdesk.ui.tasks import TaskRunner

Key = TypeVar("Key")
Answer = TypeVar("Answer")
Solve = Callable[[list[Key], Control], Iterable[Mapping[Key, Answer]]]
# A held key or a run of undo steps then starts one search, not one for each step.
_START_AFTER_MS = 30


@dataclass(frozen=True)
class _Batch:
    answers: Mapping[Any, Any]


class Study(QObject, Generic[Key, Answer]):
    """`found` outlives a stop and a change of what is wanted, so nothing is solved twice."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.found: dict[Key, Answer] = {}
        self.error = ""
        self.stopped = False
        self._basis: object = None
        self._wanted: Sequence[Key] = ()
        self._solve: Solve[Key, Answer] = lambda keys, control: ()
        self._start_soon = QTimer(self, singleShot=True, interval=_START_AFTER_MS)
        self._start_soon.timeout.connect(self._start)
        self._runner = TaskRunner(self)
        self._runner.progressed.connect(self._keep)
        self._runner.failed.connect(self._fail)
        self._runner.busy_changed.connect(self.changed)

    @property
    def busy(self) -> bool:
        return self._runner.busy or self._start_soon.isActive()

    @property
    def missing(self) -> list[Key]:
        return [key for key in self._wanted if key not in self.found]

    @property
    def wanted_count(self) -> int:
        return len(self._wanted)

    def ask(self, basis: object, wanted: Sequence[Key], solve: Solve[Key, Answer]) -> None:
        """`basis` is all that the answers depend on. `solve` runs in the worker, on the missing keys."""
        if basis != self._basis:
            self.found, self._basis = {}, basis
            self.drop()
        if wanted != self._wanted:
            self.drop()
        self._wanted, self._solve = wanted, solve
        if not self.stopped and not self.error:
            self.resume()

    def drop(self) -> None:
        """Want nothing for now."""
        self.pause()
        self._wanted, self.stopped, self.error = (), False, ""

    def pause(self) -> None:
        """Rest until it is asked again."""
        self._start_soon.stop()
        self._runner.cancel()

    def stop(self) -> None:
        """Rest until it is resumed, or asked something else."""
        self.stopped = self.busy
        self.pause()

    def resume(self) -> None:
        self.stopped, self.error = False, ""
        if self.missing and not self.busy:
            self._start_soon.start()

    def _start(self) -> None:
        missing, solve = self.missing, self._solve

        def task(control: Control, report: Callable[[_Batch], None]) -> None:
            for answers in solve(missing, control):
                control.check()
                report(_Batch(answers))

        self._runner.start(task)

    def _keep(self, batch: _Batch) -> None:
        self.found.update(batch.answers)
        self.changed.emit()

    def _fail(self, text: str) -> None:
        self.error = text
