"""The Diagram, Order plan and Compare tabs."""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from sawdesk.model.language import tr
from sawdesk.ui.diagram.tab import DiagramTab
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

DIAGRAM, ORDER, COMPARE = range(3)
_TAB_STYLE = """
QTabBar::tab { padding: 7px 18px; border: none; border-bottom: 2px solid palette(midlight);
               color: palette(placeholder-text); }
QTabBar::tab:hover { color: palette(text); }
QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(highlight); }
QTabBar::tab:selected:focus { background: palette(midlight); }
"""


class Tabs(QTabWidget):
    """A tab's content is imported and built when it is first shown, which keeps the start quick."""

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.contents: dict[int, QWidget] = {}
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)
        self.tabBar().setStyleSheet(_TAB_STYLE)
        for title in (tr("Diagram"), tr("Order plan"), tr("Compare")):
            page = QWidget()
            QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
            self.addTab(page, title)
        self.currentChanged.connect(self._build)
        self._build(DIAGRAM)

    def _build(self, index: int) -> None:
        page = self.widget(index)
        layout = page.layout() if page else None
        if index not in self.contents and page is not None and layout is not None:
            self.contents[index] = self._content(index)
            layout.addWidget(self.contents[index])
            page.setFocusProxy(self.contents[index])

    def _content(self, index: int) -> QWidget:
        if index == ORDER:
            from sawdesk.ui.order.tab import OrderTab

            return OrderTab(self._document)
        if index == COMPARE:
            from sawdesk.ui.compare.tab import CompareTab

            return CompareTab(self._document, self._results)
        return DiagramTab(self._document, self._results)
