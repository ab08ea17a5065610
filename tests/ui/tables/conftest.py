import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QApplication, QDialog

from sawdesk.ui.tables.panels import LogsPanel, PiecesPanel


class Sheet:
    """Works a panel's table with the mouse and the keyboard."""

    def __init__(self, qtbot, panel):
        self.qtbot, self.panel, self.view, self.model = qtbot, panel, panel.view, panel.model
        qtbot.addWidget(panel)
        panel.resize(388, 400)
        panel.show()

    def column(self, key):
        return [column.key for column in self.model.columns].index(key)

    def click(self, row, key, modifier=Qt.NoModifier):
        self.panel.activateWindow()
        self.qtbot.waitUntil(self.panel.isActiveWindow)
        index = self.model.index(row, self.column(key))
        self.view.scrollTo(index)
        cell = self.view.visualRect(index)
        spot = cell.topRight() + QPoint(-6, 8)
        self.qtbot.mouseClick(self.view.viewport(), Qt.LeftButton, modifier, spot)

    def drag(self, first, last):
        self.click(*first)
        self.click(*last, Qt.ShiftModifier)

    def type(self, text):
        for letter in text:
            key = {"\t": Qt.Key_Tab, "\n": Qt.Key_Return}.get(letter, letter)
            self.qtbot.keyClick(QApplication.focusWidget(), key)

    def press(self, keys):
        stroke = QKeySequence(keys)[0]
        self.qtbot.keyClick(QApplication.focusWidget(), stroke.key(), stroke.keyboardModifiers())

    def enter(self, row, key, text):
        self.click(row, key)
        self.type(text + "\n")

    def paste(self, text):
        QGuiApplication.clipboard().setText(text)
        self.press("Ctrl+V")

    def texts(self, key):
        return [self.model.index(row, self.column(key)).data() for row in range(len(self.model.rows))]

    def remark(self, row):
        return self.model.index(row, 0).data(Qt.AccessibleDescriptionRole)

    @property
    def cursor(self):
        return self.view.currentIndex().row(), self.model.columns[self.view.currentIndex().column()].key


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    yield
    # Qt would outlive the Python object that holds the last copy.
    QGuiApplication.clipboard().clear()


@pytest.fixture
def pieces(qtbot, document):
    return Sheet(qtbot, PiecesPanel(document))


@pytest.fixture
def logs(qtbot, document):
    return Sheet(qtbot, LogsPanel(document))


@pytest.fixture(autouse=True)
def on_dialog(monkeypatch):
    """`on_dialog(act)` has `act(dialog)` stand in for the user at the next dialog."""
    acts = []

    def run(dialog):
        dialog.show()
        acts.pop(0)(dialog)
        dialog.close()

    monkeypatch.setattr(QDialog, "exec", run)
    yield acts.append
    assert not acts, "a dialog that was expected did not open"
