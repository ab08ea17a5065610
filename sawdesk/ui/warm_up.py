"""Compiles the kernels in a child process, which neither holds up the window nor delays its closing."""

from __future__ import annotations

import logging
import sys
from pathlib import Path

from PySide6.QtCore import QObject, QProcess, Signal

import sawdesk
from sawdesk.sawing.cache import kernels_are_cached
from sawdesk.ui.tasks import kernels_ready


class WarmUp(QObject):
    finished = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._process = QProcess(self)
        if kernels_are_cached():
            return
        kernels_ready.clear()
        self._process.stateChanged.connect(self._follow)
        self._process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        if getattr(sys, "frozen", False):
            self._process.start(sys.executable, ["warm-up"])
        else:
            # From here `-m` finds this very copy of the package, whether or not it is installed.
            self._process.setWorkingDirectory(str(Path(sawdesk.__file__).parent.parent))
            self._process.start(sys.executable, ["-m", "sawdesk", "warm-up"])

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

    def _follow(self) -> None:
        if self.busy:
            return
        if not kernels_are_cached():
            # The first search will compile them instead.
            told = bytes(self._process.readAll().data()).decode(errors="replace")
            logging.getLogger("sawdesk").warning("The warm-up left no cache: %s", told)
        kernels_ready.set()
        self.finished.emit()
