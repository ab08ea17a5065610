"""The tabs that show what comes of the job."""

from __future__ import annotations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from sawdesk.model.language import tr
from sawdesk.ui.diagram.tab import DiagramTab
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

DIAGRAM, ORDER, COMPARE, TALLY, STEMS = range(5)
_TAB_STYLE = """
QTabBar::tab { padding: 7px 18px; border: none; border-bottom: 2px solid palette(midlight);
               color: palette(placeholder-text); }
QTabBar::tab:hover { color: palette(text); }
QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(highlight); }
QTabBar::tab:selected:focus { background: palette(midlight); }
"""


class Tabs(QTabWidget):
    """A tab's content is imported and built when it is first shown, which keeps the start quick."""

    example_wanted = Signal(str)

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.contents: dict[int, QWidget] = {}
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)
        self.tabBar().setStyleSheet(_TAB_STYLE)
        for title in (tr("Diagram"), tr("Order plan"), tr("Compare"), tr("Tally"), tr("Stems")):
            page = QWidget()
            QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
            self.addTab(page, title)
        self.currentChanged.connect(self._build)
        self.tabBarClicked.connect(self._enter)
        document.undo_stack.indexChanged.connect(self._follow_tally)
        self._build(DIAGRAM)
        self.show_first()

    def commit_pending_edit(self) -> None:
        if commit := getattr(self.contents.get(self.currentIndex()), "commit_pending_edit", None):
            commit()

    def show_first(self) -> None:
        """The tab that a job opens on. A job of stems or single logs may have no log class to draw."""
        job = self._document.job
        self._had_tally = bool(job.tally)
        self.setCurrentIndex(DIAGRAM if job.logs else STEMS if job.stems else TALLY if job.tally else DIAGRAM)

    def _follow_tally(self) -> None:
        """A tally that is imported beside the diagram would otherwise seem to have gone nowhere."""
        has_tally = bool(self._document.job.tally)
        if has_tally and not self._had_tally:
            self.setCurrentIndex(TALLY)
        self._had_tally = has_tally

    def _enter(self, index: int) -> None:
        """A list that is pasted next must go to the tab that was clicked, and not to the table last used."""
        if index in (TALLY, STEMS):
            self.setCurrentIndex(index)
            # A tab that was just built knows where its focus goes only once it is shown.
            self.contents[index].show()
            self.contents[index].setFocus()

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
        if index == TALLY:
            from sawdesk.ui.tally.tab import TallyTab

            tally = TallyTab(self._document, self._results)
            tally.example_wanted.connect(self.example_wanted)
            return tally
        if index == STEMS:
            from sawdesk.ui.stems.tab import StemsTab

            stems = StemsTab(self._document)
            stems.example_wanted.connect(self.example_wanted)
            stems.sent_to_tally.connect(lambda: self.setCurrentIndex(TALLY))
            return stems
        return DiagramTab(self._document, self._results)
