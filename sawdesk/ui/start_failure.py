"""Says in plain words why Qt cannot start on Linux. Imports no Qt until it is asked to guard it."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterator

from sawdesk.model.language import tr
from sawdesk.ui.qt_libraries import apt_line, missing_libraries

_EXIT_CANNOT_START = 2


def what_to_install(*, for_screen: bool) -> str:
    """Empty if no library is missing."""
    packages = missing_libraries(for_screen=for_screen) if sys.platform == "linux" else []
    advice = tr("SawDesk needs some system libraries that are missing. On Debian or Ubuntu, run:")
    return f"{advice}\n{apt_line(packages)}" if packages else ""


@contextlib.contextmanager
def explaining_qt_abort() -> Iterator[None]:
    """Qt ends the process when it finds no way to a screen, so there is no exception to catch."""
    if sys.platform != "linux":
        yield
        return
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler

    said: list[str] = []

    def hear(kind: QtMsgType, _place: object, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            said.append(message)
            return
        no_screen = tr("SawDesk cannot open its window on this screen. Check DISPLAY and QT_QPA_PLATFORM.")
        print(what_to_install(for_screen=True) or no_screen, file=sys.stderr, flush=True)
        os._exit(_EXIT_CANNOT_START)

    before = qInstallMessageHandler(hear)
    try:
        yield
    finally:
        qInstallMessageHandler(before)
        for message in said:
            print(message, file=sys.stderr)
