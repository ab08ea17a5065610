"""Saws the set-up under the mouse, off the window's thread."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from sawdesk.drawing.scene import Scene
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.sawing.control import Control
from sawdesk.ui.diagram.figures import work_out
from sawdesk.ui.tasks import TaskRunner

if TYPE_CHECKING:
    from sawdesk.sawing.solver import Solver

# Figures take longer than the picture, and cannot be read at the pace of the mouse.
_FIGURES_EVERY_MS = 200


class Preview(QObject):
    """`sawn` gives a `Scene` at each move, and `figured` its `Details` now and then.

    Work under way is finished, or a moving mouse would never see a picture.
    """

    sawn = Signal(object)
    figured = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: tuple[Job, LogClass] | None = None
        # One solver serves a whole drag, which spares preparing the pieces at each move.
        self._solvers: list[Solver] = []
        self._runner = TaskRunner(self)
        self._scene: Scene | None = None
        self._figures_soon = QTimer(self, singleShot=True, interval=_FIGURES_EVERY_MS)
        self._figures_soon.timeout.connect(self._figure)
        self._runner.finished.connect(self._show)
        self._runner.busy_changed.connect(self._start)

    @property
    def busy(self) -> bool:
        return self._runner.busy or self._figures_soon.isActive()

    def ask(self, job: Job, log: LogClass) -> None:
        self._waiting = job, log
        self._start()

    def cancel(self) -> None:
        self._waiting, self._solvers = None, []
        self._runner.cancel()
        self._figures_soon.stop()

    def _show(self, scene: Scene) -> None:
        self._scene = scene
        self.sawn.emit(scene)
        if not self._figures_soon.isActive():
            self._figures_soon.start()

    def _figure(self) -> None:
        # Those of a dense pattern would hold up the window, and wait for the end of the drag.
        if self._scene is not None and not self._scene.dense:
            self.figured.emit(work_out(self._scene, Control()))

    def _start(self) -> None:
        if self._waiting is None or self._runner.busy:
            return
        (job, log), self._waiting, solvers = self._waiting, None, self._solvers

        def saw(control: Control, _report: object) -> Scene:
            from sawdesk.sawing.solver import Solver

            if not solvers:
                solvers.append(Solver(job))
            scene = Scene(job, log, solvers[0].best(log))
            scene.prepare(control)
            return scene

        self._runner.start(saw)
