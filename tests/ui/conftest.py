import gc
from functools import partialmethod

import pytest
from PySide6.QtCore import QEvent, QLocale, QSettings, QTranslator
from PySide6.QtWidgets import QMessageBox
from pytestqt.qtbot import QtBot

from sawdesk.ui.document import Document
from sawdesk.ui.results import Results
from sawdesk.ui.tasks import stop_all_tasks
from tests.samples import example

# Long enough for the first search of a fresh checkout, which compiles the kernels.
PATIENCE_MS = 180_000


@pytest.fixture(autouse=True)
def patience(monkeypatch):
    """A busy machine can take more than pytest-qt's five seconds, or spend a short wait on one event."""
    wait = QtBot.wait

    def wait_and_catch_up(qtbot, milliseconds):
        wait(qtbot, milliseconds)
        for _ in range(3):
            wait(qtbot, 0)

    monkeypatch.setattr(QtBot, "wait", wait_and_catch_up)
    for name in ("waitUntil", "waitSignal"):
        monkeypatch.setattr(QtBot, name, partialmethod(getattr(QtBot, name), timeout=PATIENCE_MS))


@pytest.fixture(autouse=True)
def own_settings(qapp, tmp_path_factory, monkeypatch):
    """Keeps settings, autosaves and logs in a folder of this test's own."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("SAWDESK_HOME", str(folder))
    qapp.setOrganizationName("SawDesk")
    qapp.setApplicationName("SawDesk")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    monkeypatch.setattr(QLocale, "system", QLocale.c)
    return folder


@pytest.fixture(autouse=True)
def no_leaked_thread(qapp):
    # As in the program, garbage is collected only on this thread: Qt objects must not die on a worker.
    gc.disable()
    yield
    stopped = stop_all_tasks(PATIENCE_MS / 1000)
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(0)
    gc.enable()
    assert stopped, "a task went on running after it was cancelled"


class Dialogs:
    """Stands in for the user at message boxes: presses the buttons named in `answers`, in turn."""

    def __init__(self):
        self.texts, self.answers = [], []

    def answer(self, box):
        self.texts.append(box.text())
        buttons = {button.text().replace("&", ""): button for button in box.buttons()}
        assert self.answers or len(buttons) == 1, f"unexpected question: {box.text()}"
        buttons[self.answers.pop(0) if len(buttons) > 1 else next(iter(buttons))].click()
        return 0


@pytest.fixture(autouse=True)
def dialogs(monkeypatch):
    user = Dialogs()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: user.answer(box))
    return user


@pytest.fixture
def document():
    return Document(example("novak-plain"))


@pytest.fixture
def settle(qtbot):
    """`settle(results)`, or any other thing with `busy`, waits until it is idle."""

    def wait(worker):
        qtbot.waitUntil(lambda: not worker.busy)
        qtbot.wait(1)

    return wait


@pytest.fixture
def results(document, settle):
    """The document's results, solved."""
    results = Results(document)
    settle(results)
    yield results
    results.shutdown()


@pytest.fixture
def window(document, results, qtbot):
    from sawdesk.ui.main_window import MainWindow

    window = MainWindow(document, results)
    window.show()
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    yield window
    window.hide()
    window.deleteLater()


@pytest.fixture
def start(qtbot, qapp):
    """`start(path)` gives the whole program, as `sawdesk [JOB]` starts it."""
    from sawdesk.ui.app import Desk

    desks, palette = [], qapp.palette()

    def start_desk(path=None):
        desks.append(Desk(path and str(path)))
        qtbot.wait(1)
        return desks[-1]

    yield start_desk
    for desk in reversed(desks):
        desk.close()
        desk.window.hide()
        desk.window.deleteLater()
    qapp.setPalette(palette)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)
