"""The Compare tab: seven questions, each with its view."""

from __future__ import annotations

from typing import cast

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import (
    QAbstractButton,
    QButtonGroup,
    QHBoxLayout,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from sawdesk.drawing.sheets.report import Report
from sawdesk.drawing.style import blend
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model.language import tr
from sawdesk.ui.compare.baseline_view import BaselineView
from sawdesk.ui.compare.buying_view import BuyingView
from sawdesk.ui.compare.kerf_view import KerfView
from sawdesk.ui.compare.limits_view import LimitsView
from sawdesk.ui.compare.method_view import MethodView
from sawdesk.ui.compare.pieces_view import PiecesView
from sawdesk.ui.compare.sorting_view import SortingView
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

_WRAPPED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap


class CompareTab(QWidget):
    """A view is built when its question is first asked."""

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document, self._results = document, results
        self._kinds: dict[str, type[StudyView]] = {
            tr("Is this better than before?"): BaselineView,
            tr("Which method?"): MethodView,
            tr("Which pieces earn their place?"): PiecesView,
            tr("Which logs should we buy?"): BuyingView,
            tr("Where should we sort?"): SortingView,
            tr("What is a thinner blade worth?"): KerfView,
            tr("What do the saw’s limits cost?"): LimitsView,
        }
        self._views: dict[str, StudyView] = {}
        self._pages, self.questions = QStackedWidget(), QButtonGroup(self)
        row = QHBoxLayout()
        row.setSpacing(4)
        for question in self._kinds:
            row.addWidget(asked := _Question(question))
            self.questions.addButton(asked)
        self.questions.buttonToggled.connect(self._show_answer)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 8, 10, 8)
        layout.setSpacing(8)
        layout.addLayout(row)
        layout.addWidget(self._pages, 1)
        # Long captions in some view or language must not push the window past a small screen's edge.
        self.setMinimumSize(600, 440)
        self.questions.buttons()[0].setChecked(True)

    @property
    def view(self) -> StudyView:
        return cast(StudyView, self._pages.currentWidget())

    def report(self) -> Report | None:
        return self.view.report()

    def sheets(self) -> list[Sheet]:
        return self.view.sheets()

    def _show_answer(self, asked: QAbstractButton, checked: bool) -> None:
        if not checked:
            return
        question = asked.text()
        if question not in self._views:
            self._views[question] = self._kinds[question](self._document, self._results, question)
            self._pages.addWidget(self._views[question])
        self._pages.setCurrentWidget(self._views[question])


class _Question(QAbstractButton):
    """Qt's own buttons do not wrap their text, and all the questions must fit in one row."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.setText(text)
        self.setCheckable(True)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def heightForWidth(self, width: int) -> int:
        metrics = self.fontMetrics()
        needed = metrics.boundingRect(0, 0, width - 12, 0, _WRAPPED, self.text()).height()
        return max(needed, 2 * metrics.height()) + 10

    def sizeHint(self) -> QSize:
        return QSize(140, self.heightForWidth(140))

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, checked = self.palette(), self.isChecked()
        base, text = palette.base().color(), palette.text().color()
        accent = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight)
        focused = self.hasFocus() and self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(
                QPen(accent if checked or focused else blend(base, text, 0.18), 2 if focused else 1)
            )
            painter.setBrush(blend(base, accent, 0.2 if checked else 0.07 if self.underMouse() else 0))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6)
            painter.setPen(text)
            painter.drawText(self.rect().adjusted(6, 2, -6, -2), _WRAPPED, self.text())
