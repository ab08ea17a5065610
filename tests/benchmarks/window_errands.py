"""Drives the real window for the `window` benchmark, and prints its figures as one line of JSON."""

import json
import sys
import time
from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop, QObject, Qt, QTimer

import sawdesk.cli  # noqa: F401 - A real start pays for this import too.
from sawdesk.model.saw import METHODS
from sawdesk.ui.app import Desk, start_application
from sawdesk.ui.keeping.starting_jobs import example_job

SCREEN = (1366, 730)
EDITS, LONG_SEARCHES = 30, 12


class Painted(QObject):
    """Tells when the canvas has painted the final pattern, or any, of the job as it stands."""

    def __init__(self, desk):
        super().__init__()
        self.desk, self.canvas, self.loop = desk, desk.window.tabs.contents[0].canvas, QEventLoop()
        self.any_will_do, self.at = False, None
        self.canvas.viewport().installEventFilter(self)

    def eventFilter(self, _watched, event):
        if event.type() == QEvent.Type.Paint and self._is_awaited(self.canvas.shown):
            # This comes as soon as the rest of the window has been painted too.
            QCoreApplication.postEvent(
                self, QEvent(QEvent.Type.User), Qt.EventPriority.HighEventPriority.value
            )
        return False

    def customEvent(self, _event):
        if self.loop.isRunning() and self.at is None:
            self.at = clocks()
            self.loop.quit()

    def wait(self):
        """The clocks at the paint."""
        self.at = None
        self.loop.exec()
        return self.at

    def _is_awaited(self, scene):
        results = self.desk.results
        if not (scene and scene.boards and scene.job is self.desk.document.job):
            return False
        name = scene.log.name
        return self.any_will_do or (results.is_final(name) and scene.pattern is results.pattern(name))


def clocks():
    return time.perf_counter(), time.process_time()


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def type_width(desk, painted, width_mm):
    """The seconds, by the clock and of processor time, from Enter in the first piece's width to the paint."""
    from PySide6.QtTest import QTest

    view = desk.window.pieces.view
    cell = view.model().index(0, [column.key for column in view.model().columns].index("width_mm"))
    view.setCurrentIndex(cell)
    view.edit(cell)
    editor = view.focusWidget()
    editor.setText(str(width_mm))
    pause(250)
    began = clocks()
    QTest.keyClick(editor, Qt.Key.Key_Return)
    waited = [end - start for start, end in zip(began, painted.wait(), strict=True)]
    assert painted.canvas.shown.job.pieces[0].width_mm == width_mm
    return waited


def edit(desk, painted):
    return [type_width(desk, painted, 90 + number) for number in range(EDITS)]


def long_search(desk, painted):
    """Each class is the selected one in turn."""
    job, waits, painted.any_will_do = example_job("catalogue"), [], True
    desk.document.replace(replace(job, saw=replace(job.saw, method="multi-cant")))
    painted.wait()
    for number in range(LONG_SEARCHES):
        desk.document.select_log(job.logs[number % len(job.logs)].name)
        desk.results.cancel()
        waits.append(type_width(desk, painted, 76 + number))
    return waits


def catalogue(desk, _painted):
    from tests.benchmarks.measure import peak_megabytes

    ticks, clock = [], QTimer(interval=5)
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start()
    desk.document.replace(example_job("catalogue"))
    for row in range(len(METHODS)):
        desk.window.toolbar.method.activated.emit(row)
        while not desk.results.alternatives(desk.document.selected_log):
            pause(20)
    return [peak_megabytes(), max(later - earlier for earlier, later in pairwise(ticks))]


def start(_desk, _painted):
    return time.process_time()


def main(errand, runs=(start, edit, long_search, catalogue)):
    _application = start_application()
    desk = Desk(None)
    desk.window.showNormal()
    desk.window.resize(*SCREEN)
    painted = Painted(desk)
    painted.wait()
    errands = {run.__name__: run for run in runs}
    print(json.dumps(errands[errand](desk, painted)), flush=True)
    desk.close()


if __name__ == "__main__":
    main(sys.argv[1])
