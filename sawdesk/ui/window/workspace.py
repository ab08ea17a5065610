"""The parts of the main window, which its menus and toolbar act on."""

from __future__ import annotations

from functools import partial
from typing import cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMainWindow, QWidget

from sawdesk.ui.diagram.tab import DiagramTab
from sawdesk.ui.document import Document
from sawdesk.ui.forms.saw_panel import SawPanel
from sawdesk.ui.keeping.job_files import JobFiles
from sawdesk.ui.keeping.starting_jobs import example_job
from sawdesk.ui.output.actions import OutputActions
from sawdesk.ui.output.printable import Printable
from sawdesk.ui.results import Results
from sawdesk.ui.tables.panels import LogsPanel, PiecesPanel
from sawdesk.ui.window.method_chooser import MethodChooser
from sawdesk.ui.window.notices import Notice, SearchStatus
from sawdesk.ui.window.tabs import DIAGRAM, TALLY, Tabs


class Workspace(QMainWindow):
    """Knows of no menu and no toolbar. `MainWindow` adds those, and lays the parts out."""

    language_changed = Signal()

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self.document, self.results = document, results
        self.pieces, self.logs, self.saw = PiecesPanel(document), LogsPanel(document), SawPanel(document)
        self.tabs, self.notice = Tabs(document, results), Notice()
        self.search_status = SearchStatus(document, results)
        self.files = JobFiles(self, document)
        self.output = OutputActions(self, document, results, self._current_printable)
        self.method = MethodChooser(document)
        self.tabs.example_wanted.connect(self.open_example)

    @property
    def diagram(self) -> DiagramTab:
        return cast(DiagramTab, self.tabs.contents[DIAGRAM])

    def commit_pending_edits(self) -> None:
        """Take what is being typed, so that it is saved or printed with the rest."""
        for panel in (self.pieces, self.logs, self.saw, self.tabs):
            panel.commit_pending_edit()
        self.diagram.setup_bar.commit()

    def focus_next_part(self, step: int) -> None:
        parts: list[QWidget] = [self.pieces, self.logs, self.saw, self.tabs, self.method]
        focus = self.focusWidget()
        now = next((at for at, part in enumerate(parts) if focus and part.isAncestorOf(focus)), -1)
        part = parts[(now + step) % len(parts)]
        (self.tabs.currentWidget() if part is self.tabs else part).setFocus(Qt.FocusReason.TabFocusReason)

    def open_example(self, name: str) -> None:
        self.commit_pending_edits()
        before = self.document.job
        self.files.start_from(partial(example_job, name))
        if self.document.job is not before and self.document.job.tally:
            self.tabs.setCurrentIndex(TALLY)

    def _current_printable(self) -> Printable | None:
        self.commit_pending_edits()
        index = self.tabs.currentIndex()
        return None if index == DIAGRAM else cast(Printable, self.tabs.contents[index])
