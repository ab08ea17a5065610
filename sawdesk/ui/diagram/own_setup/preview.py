"""Saws the set-up under the mouse, off the window's thread."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from sawdesk.drawing.scene import Scene
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.sawing.control import Control
from sawdesk.ui.diagram.figures import Details, work_out
from sawdesk.ui.tasks import TaskRunner

if TYPE_CHECKING:
    from sawdesk.sawing.solver import Solver


class Preview(QObject):
    """`ready` gives `Details`. Work under way is finished, or a moving mouse would never see a picture."""

    ready = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: tuple[Job, LogClass] | None = None
        # One solver serves a whole drag, which spares preparing the pieces at each move.
        self._solvers: list[Solver] = []
        self._runner = TaskRunner(self)
        self._runner.finished.connect(self.ready)
        self._runner.busy_changed.connect(self._start)

    @property
    def busy(self) -> bool:
        return self._runner.busy

    def ask(self, job: Job, log: LogClass) -> None:
        self._waiting = job, log
        self._start()

    def cancel(self) -> None:
        self._waiting, self._solvers = None, []
        self._runner.cancel()

    def _start(self) -> None:
        if self._waiting is None or self._runner.busy:
            return
        (job, log), self._waiting, solvers = self._waiting, None, self._solvers

        def saw(control: Control, _report: object) -> Details:
            from sawdesk.sawing.solver import Solver

            if not solvers:
                solvers.append(Solver(job))
            return work_out(Scene(job, log, solvers[0].best(log)), control)

        self._runner.start(saw)
