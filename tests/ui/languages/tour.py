"""Visits every part of the window, and reads what it says."""

import re
from html import unescape

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialogButtonBox,
    QGraphicsScene,
    QHeaderView,
    QTabBar,
    QTextBrowser,
    QWidget,
)

from sawdesk.files.tables.reader import read_grids
from sawdesk.ui.forms.job_dialog import JobDialog
from sawdesk.ui.output.print_dialog import PrintDialog
from sawdesk.ui.tables.helpers import LogRangeDialog, SawnSizesDialog
from sawdesk.ui.tables.import_dialog import ImportDialog
from sawdesk.ui.window.help import Guide
from sawdesk.ui.window.tabs import COMPARE, DIAGRAM, ORDER

_PROPERTIES = (
    *("text", "title", "windowTitle", "toolTip", "placeholderText"),
    *("accessibleName", "specialValueText", "suffix"),
)
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


def tour(window, qtbot, settle, spreadsheet):
    """Each tab, view and dialog in turn, once it has its figures."""
    document, tabs = window.document, window.tabs
    settle(window.results)
    qtbot.waitUntil(lambda: bool(tabs.contents[DIAGRAM].canvas.shown.boards))
    yield window
    tabs.setCurrentIndex(ORDER)
    tabs.contents[ORDER].plan_button.click()
    settle(tabs.contents[ORDER])
    yield window
    tabs.setCurrentIndex(COMPARE)
    for question in tabs.contents[COMPARE].questions.buttons():
        question.click()
        settle(tabs.contents[COMPARE].view)
        yield window
    tabs.setCurrentIndex(DIAGRAM)
    for dialog in (
        JobDialog(window, document),
        SawnSizesDialog(window, window.pieces.view.rows, [0]),
        LogRangeDialog(window, window.logs.view.rows),
        ImportDialog(window, document, read_grids(spreadsheet), spreadsheet.stem, None),
        Guide(window),
        PrintDialog(window, document, window.results, None),
    ):
        dialog.show()
        if hasattr(dialog, "busy"):
            settle(dialog)
        yield dialog
        dialog.reject()
        dialog.deleteLater()


def texts_in(top):
    """All that the widgets and commands under `top` hold, but for what a library words."""
    texts = []
    for part in (top, *top.findChildren(QWidget), *top.findChildren(QAction)):
        if _is_worded_by_a_library(part):
            continue
        texts += map(part.property, _PROPERTIES)
        if isinstance(part, QTabBar):
            texts += map(part.tabText, range(part.count()))
        elif isinstance(part, QTextBrowser):
            texts.append(part.toPlainText())
        elif isinstance(part, QHeaderView) and part.model():
            way = part.orientation()
            texts += (part.model().headerData(at, way, role) for at in range(part.count()) for role in _ROLES)
        elif isinstance(part, QAbstractItemView | QComboBox) and part.model():
            texts += _cells(part.model())
    return {unescape(re.sub("<[^>]*>", " ", text)) for text in texts if isinstance(text, str)}


def _is_worded_by_a_library(part):
    """OK and Cancel, a tab bar's arrows, and the menu of a chart, which is never shown."""
    parent = part.parent()
    if isinstance(parent, QDialogButtonBox):
        return bool(parent.standardButton(part))
    return isinstance(parent, QTabBar | QGraphicsScene)


def _cells(model):
    for row in range(model.rowCount()):
        column = 0
        while model.hasIndex(row, column):
            yield from map(model.index(row, column).data, _ROLES)
            column += 1
