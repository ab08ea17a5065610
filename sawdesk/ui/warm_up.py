"""Compiles the kernels in a child process, which neither holds up the window nor delays its closing."""

from __future__ import annotations

import logging
import sys
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QProcess, Signal

import sawdesk
from sawdesk.files.job_file import encode_job
from sawdesk.model.job import Job
from sawdesk.sawing.cache import can_keep_kernels, kernels_are_cached
from sawdesk.ui.tasks import kernels_ready


class WarmUp(QObject):
    """Tasks wait until the child has compiled what `first_job` needs. After that, one that lacks a kernel
    compiles it itself.
    """

    finished = Signal()

    def __init__(self, first_job: Job) -> None:
        super().__init__()
        self._process = QProcess(self)
        if kernels_are_cached() or not can_keep_kernels():
            return
        kernels_ready.clear()
        self._process.stateChanged.connect(self._follow)
        self._process.readyReadStandardOutput.connect(self._let_tasks_go)
        has_diagram = bool(first_job.pieces and first_job.logs)
        arguments = ["warm-up", "--job-first"] if has_diagram else ["warm-up"]
        if not getattr(sys, "frozen", False):
            # From here `-m` finds this very copy of the package, whether or not it is installed.
            self._process.setWorkingDirectory(str(Path(sawdesk.__file__).parent.parent))
            arguments = ["-m", "sawdesk", *arguments]
        self._process.start(sys.executable, arguments)
        if has_diagram:
            self._process.write(encode_job(replace(first_job.inputs(), logs=first_job.logs[:1], choices=())))
        self._process.closeWriteChannel()

    @property
    def busy(self) -> bool:
        return self._process.state() != QProcess.ProcessState.NotRunning

    def stop(self) -> None:
        """What is compiled so far stays in the cache, and the next start goes on from there."""
        if self.busy:
            self._process.stateChanged.disconnect(self._follow)
            self._process.kill()
            self._process.waitForFinished()
        kernels_ready.set()

    def _let_tasks_go(self) -> None:
        kernels_ready.set()

    def _follow(self) -> None:
        if self.busy:
            return
        if not kernels_are_cached():
            # The first search will compile them instead.
            told = bytes(self._process.readAllStandardError().data()).decode(errors="replace")
            logging.getLogger("sawdesk").warning("The warm-up left no cache: %s", told)
        kernels_ready.set()
        self.finished.emit()
