"""Drives the real window for the `window` benchmark, and prints one line of figures."""

import sys
import time
from itertools import pairwise

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer

import sawdesk.cli  # noqa: F401 - A real start pays for this import too.
from sawdesk.model.saw import METHODS
from sawdesk.ui.app import Desk, start_application
from sawdesk.ui.keeping.starting_jobs import example_job

SCREEN = (1366, 730)
EDITS = 30


class Painted(QObject):
    """Ends `loop` once the canvas has painted the final pattern of the job as it now stands."""

    def __init__(self, desk):
        super().__init__()
        self.desk, self.canvas, self.loop = desk, desk.window.tabs.contents[0].canvas, QEventLoop()
        self.canvas.viewport().installEventFilter(self)

    def eventFilter(self, _watched, event):
        if event.type() == QEvent.Type.Paint:
            scene, results = self.canvas.shown, self.desk.results
            current = scene and scene.job is self.desk.document.job and results.is_final(scene.log.name)
            if current and scene.pattern is results.pattern(scene.log.name):
                QTimer.singleShot(0, self.loop.quit)
        return False


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def edit(desk, painted):
    from PySide6.QtTest import QTest

    view, seconds = desk.window.pieces.view, []
    width = [column.key for column in view.model().columns].index("width_mm")
    for number in range(EDITS):
        cell = view.model().index(0, width)
        view.setCurrentIndex(cell)
        view.edit(cell)
        editor = view.focusWidget()
        editor.setText(str(90 + number))
        pause(250)
        began = time.perf_counter()
        QTest.keyClick(editor, Qt.Key.Key_Return)
        painted.loop.exec()
        seconds.append(time.perf_counter() - began)
        assert painted.canvas.shown.job.pieces[0].width_mm == 90 + number
    return seconds


def catalogue(desk, _painted):
    ticks, clock = [], QTimer(interval=5)
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start()
    desk.document.replace(example_job("catalogue"))
    for row in range(len(METHODS)):
        desk.window.toolbar.method.activated.emit(row)
        while not desk.results.alternatives(desk.document.selected_log):
            pause(20)
    return [peak_megabytes(), max(later - earlier for earlier, later in pairwise(ticks))]


def peak_megabytes():
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset / 1e6
    import resource

    return (
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    )


def main(errand):
    _application = start_application()
    desk = Desk(None)
    desk.window.showNormal()
    desk.window.resize(*SCREEN)
    painted = Painted(desk)
    painted.loop.exec()
    figures = {"start": lambda *_: [], "edit": edit, "catalogue": catalogue}[errand](desk, painted)
    print(*figures, flush=True)
    desk.close()


if __name__ == "__main__":
    main(sys.argv[1])
