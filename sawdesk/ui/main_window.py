"""The main window: the tables and the saw on the left, and what comes of them on the right."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QSettings, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from sawdesk.files.job_file import SUFFIX
from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.job_files import job_title
from sawdesk.ui.results import Results
from sawdesk.ui.tables.import_dialog import import_file
from sawdesk.ui.window.menus import Menus
from sawdesk.ui.window.tabs import STEMS, TALLY
from sawdesk.ui.window.toolbar import Toolbar
from sawdesk.ui.window.workspace import Workspace

_FIRST_SIZE = QSize(1440, 860)
_SIDE_PX = 420
_MESSAGE_MS = 6000


class MainWindow(Workspace):
    """A view of a document and its results. Both outlive it when the language is changed."""

    closed = Signal()

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__(document, results)
        self.menus = Menus(self)
        self.toolbar = Toolbar(self.menus, self.method, self.output)
        self._splitters = {"window/tables": QSplitter(Qt.Orientation.Vertical), "window/sides": QSplitter()}
        self._lay_out()
        self._restore_layout()
        self.setAcceptDrops(True)
        self.files.done.connect(self._show_message)
        results.failed.connect(self.notice.tell_of_failure)
        document.job_changed.connect(self.notice.end_failure)
        document.replaced.connect(self._show_new_job)
        for signal in (document.job_changed, document.saved, document.undo_stack.cleanChanged):
            signal.connect(self._show_title)
        self._show_title()
        self.pieces.setFocus()

    def save_layout(self) -> None:
        settings = QSettings()
        settings.setValue("window/geometry", self.saveGeometry())
        for key, splitter in self._splitters.items():
            settings.setValue(key, splitter.saveState())

    def _lay_out(self) -> None:
        tables, sides = self._splitters.values()
        tables.addWidget(self.pieces)
        tables.addWidget(self.logs)
        sides.addWidget(_column((8, 4, 0, 0), tables, self.saw, stretched=tables))
        sides.addWidget(_column((0, 0, 0, 0), self.notice, self.tabs, stretched=self.tabs))
        sides.setStretchFactor(1, 1)
        tables.setSizes([_SIDE_PX, _SIDE_PX])
        sides.setSizes([_SIDE_PX, _SIDE_PX])
        for splitter in (tables, sides):
            splitter.setChildrenCollapsible(False)
        self.setCentralWidget(sides)
        self.addToolBar(self.toolbar)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.statusBar().addPermanentWidget(self.search_status)

    def _restore_layout(self) -> None:
        settings = QSettings()
        if not self.restoreGeometry(_saved_bytes(settings, "window/geometry")):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE.boundedTo(room * 0.9))
            if room.boundedTo(_FIRST_SIZE * 1.1) != _FIRST_SIZE * 1.1:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        for key, splitter in self._splitters.items():
            splitter.restoreState(_saved_bytes(settings, key))

    def _show_title(self) -> None:
        # Qt puts the mark of unsaved work in place of [*], and shows one that is doubled as it is.
        title = " ".join(job_title(self.document.job, self.document.path).split()).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{title}[*] – SawDesk")
        self.setWindowModified(self.document.modified)

    def _show_new_job(self) -> None:
        self._show_title()
        self.statusBar().clearMessage()
        self.tabs.show_first()
        self.pieces.setFocus()

    def _show_message(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MS)

    def _take_files(self, paths: list[Path]) -> None:
        self.commit_pending_edits()
        jobs = [path for path in paths if path.suffix.lower() == SUFFIX]
        if jobs and not self.files.open(jobs[0]):
            return
        for path in paths:
            if path not in jobs:
                self._import(path)
        if len(jobs) > 1:
            self.notice.tell(tr("One job is open at a time, so only {file} was opened.", file=jobs[0].name))

    def _import(self, path: Path) -> None:
        if self.tabs.currentIndex() == STEMS:
            from sawdesk.ui.stems.import_dialog import import_stems

            import_stems(self, self.document, path)
        else:
            import_file(self, self.document, path, "tally" if self.tabs.currentIndex() == TALLY else None)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _local_files(event.mimeData()):
            _accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _local_files(event.mimeData())
        _accept_as_copy(event)
        # The program that the files came from is frozen until this returns, so any question comes later.
        QTimer.singleShot(0, self, lambda: self._take_files(paths))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "toolbar"):
            self.toolbar.paint_icons()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()
        self.commit_pending_edits()
        if self.output.errand.busy:
            self.output.errand.after_success(self.close)
        elif self.files.may_drop_job():
            self.save_layout()
            event.accept()
            self.closed.emit()


def _column(margins: tuple[int, int, int, int], *parts: QWidget, stretched: QWidget) -> QWidget:
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(*margins)
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part, int(part is stretched))
    return column


def _saved_bytes(settings: QSettings, key: str) -> QByteArray:
    value = settings.value(key)
    return value if isinstance(value, QByteArray) else QByteArray()


def _local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def _accept_as_copy(event: QDropEvent) -> None:
    # A drop that was accepted as a move would let the file manager delete the file.
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
