"""Starts and ends the program with a window."""

from __future__ import annotations

import gc
import os
import signal
import sys
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QSettings, Qt, QTimer
from PySide6.QtWidgets import QApplication

from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.keeping import starting_jobs
from sawdesk.ui.keeping.autosave import Autosave
from sawdesk.ui.keeping.error_log import ErrorLog
from sawdesk.ui.keeping.first_job import FirstJob
from sawdesk.ui.keeping.preferences import set_up_storage
from sawdesk.ui.results import Results
from sawdesk.ui.start_failure import explaining_qt_abort
from sawdesk.ui.tasks import stop_all_tasks
from sawdesk.ui.warm_up import WarmUp
from sawdesk.ui.window.languages import apply_language
from sawdesk.ui.window.theme import app_icon, apply_theme

if TYPE_CHECKING:
    from sawdesk.ui.main_window import MainWindow

_STOP_SECONDS = 2
_COLLECT_EVERY_MS = 1000
_FULL_COLLECTION_EVERY = 20
# Python's own 5 ms would make the window wait that long for a busy worker at each call out of Qt.
_THREAD_TURN_SECONDS = 0.0005


class Desk(QObject):
    """All that lasts as long as the program. The window does not: each language has its own."""

    def __init__(self, path: str | None) -> None:
        super().__init__()
        apply_language()
        apply_theme()
        self._errors = ErrorLog()
        self.document = Document(starting_jobs.empty_job(), self)
        self._first_job = FirstJob(self.document, path)
        self.warm_up = WarmUp(self.document.job)
        self.results = Results(self.document)
        self.autosave = Autosave(self.document)
        self._is_let_go = False
        self.window = self._open_window()
        QTimer.singleShot(0, self, self._greet)

    def close(self) -> bool:
        """Stop all work. False if some could not be stopped."""
        # A window that the system or a lost screen took away has asked nothing, so its work is kept.
        self.autosave.close(keep=not self._is_let_go)
        self._first_job.stop()
        self.results.cancel()
        # Qt empties the stack as it destroys it, and would tell that to a window that is half gone.
        self.document.undo_stack.blockSignals(True)
        stopped = stop_all_tasks(_STOP_SECONDS)
        self.warm_up.stop()
        self._errors.close()
        QSettings().sync()
        return stopped

    def _greet(self) -> None:
        self._first_job.follow_up(self.window)
        self.autosave.offer_back(self.window)

    def _open_window(self) -> MainWindow:
        # Imported this late so that the first search loads its kernels meanwhile.
        from sawdesk.ui.main_window import MainWindow

        window = MainWindow(self.document, self.results)
        window.language_changed.connect(self._change_language, Qt.ConnectionType.QueuedConnection)
        window.closed.connect(self._let_go)
        self.autosave.failed.connect(window.notice.tell)
        self._first_job.news.connect(window.notice.tell)
        self._first_job.arriving.connect(window.commit_pending_edits)
        self.warm_up.finished.connect(window.notice.end_wait)
        if self.warm_up.busy:
            window.notice.tell_of_wait(
                tr("SawDesk is getting ready, which takes a minute the first time. You can type meanwhile.")
            )
        window.show()
        return window

    def _change_language(self) -> None:
        before = self.window
        before.save_layout()
        apply_language()
        self.window = self._open_window()
        self.window.tabs.setCurrentIndex(before.tabs.currentIndex())
        before.hide()
        before.deleteLater()

    def _let_go(self) -> None:
        self._is_let_go = True


class _Collector(QTimer):
    """Collects garbage on the window's thread alone, as a Qt object that dies on a worker's can crash."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=_COLLECT_EVERY_MS)
        self._turns = 0
        gc.disable()
        self.timeout.connect(self._collect)
        self.start()

    def _collect(self) -> None:
        if gc.get_count()[0] > gc.get_threshold()[0]:
            self._turns += 1
            gc.collect(1 if self._turns % _FULL_COLLECTION_EVERY else 2)


def start_application() -> QApplication:
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    set_up_storage()
    with explaining_qt_abort():
        application = QApplication(sys.argv[:1])
    application.setStyle("Fusion")
    application.setDesktopFileName("sawdesk")
    application.setWindowIcon(app_icon())
    application.styleHints().colorSchemeChanged.connect(apply_theme, Qt.ConnectionType.QueuedConnection)
    _Collector(application)
    return application


def run(path: str | None) -> int:
    application = start_application()
    desk = Desk(path)
    status = application.exec()
    if not desk.close():
        # All is saved by now, and a search that will not stop must not keep the program alive unseen.
        os._exit(status)
    return status
