import pytest
from PySide6.QtCore import Qt

from sawdesk.ui.compare.tab import CompareTab


class Office:
    """Works the Compare tab as a user does, and waits for it after each step."""

    def __init__(self, qtbot, document, results, settle):
        self._qtbot, self._document, self._settle = qtbot, document, settle
        self.tab = CompareTab(document, results)
        self.tab.resize(930, 640)
        self.tab.show()

    def ask(self, words, job=None, wait=True):
        """The view of the question that has those words."""
        if job is not None:
            self._document.replace(job)
        (question,) = (each for each in self.tab.questions.buttons() if words in each.text())
        self.click(question, wait=wait)
        return self.tab.view

    def wait(self):
        self._settle(self.tab.view)

    def click(self, widget, wait=True, **where):
        assert widget.isVisible() and widget.isEnabled()
        self._qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, **where)
        if wait:
            self.wait()

    def click_cell(self, table, row, column):
        self.click(table.viewport(), pos=table.visualRect(table.model().index(row, column)).center())

    def click_chart(self, chart, x):
        self.click(chart.viewport(), pos=chart.position_of(x).toPoint())

    def press(self, widget, key):
        self._qtbot.keyClick(widget, key)
        self.wait()

    def type(self, field, text):
        field.selectAll()
        self._qtbot.keyClick(field, Qt.Key.Key_Delete)
        self._qtbot.keyClicks(field, text)
        self.press(field, Qt.Key.Key_Return)

    @staticmethod
    def cells(table):
        model = table.model()
        columns = range(model.columnCount())
        return [[model.index(row, column).data() for column in columns] for row in range(model.rowCount())]

    @staticmethod
    def curve(chart, column):
        return dict(zip(*(axis.tolist() for axis in chart.curves[column].getOriginalDataset()), strict=True))


@pytest.fixture
def office(qtbot, document, results, settle):
    office = Office(qtbot, document, results, settle)
    yield office
    office.tab.close()
    office.tab.deleteLater()
