"""The print and export commands of the window. They act on the tab in front."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QGuiApplication, QImage, QKeySequence
from PySide6.QtWidgets import QInputDialog, QMainWindow, QMenu

from sawdesk.drawing.sheets.diagram_picture import DiagramPicture
from sawdesk.files.atomic import write_bytes
from sawdesk.files.spreadsheet import Sheet, write_csv, write_xlsx
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.sawing.control import Control
from sawdesk.ui.document import Document
from sawdesk.ui.output.errand import Errand
from sawdesk.ui.output.printable import Printable
from sawdesk.ui.output.saw_sheets import pattern_tables, require_logs, settled_patterns
from sawdesk.ui.plain_text import show_error
from sawdesk.ui.results import Results

if TYPE_CHECKING:
    from sawdesk.ui.output.print_dialog import Purpose

_MESSAGE_MS = 8000


class OutputActions(QObject):
    """`current_printable` is called first by every command, and gives None for the Diagram tab."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        results: Results,
        current_printable: Callable[[], Printable | None],
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._results = window, document, results
        self._current_printable = current_printable
        self.errand = Errand(window, self)
        self.errand.done.connect(self._announce)
        self.print_action = self._action(tr("Print…"), partial(self._open_dialog, "print"))
        self.print_action.setShortcut(QKeySequence.StandardKey.Print)
        self.preview_action = self._action(tr("Print preview…"), partial(self._open_dialog, "preview"))
        self.pdf_action = self._action(tr("Export PDF…"), partial(self._open_dialog, "pdf"))
        self.xlsx_action = self._action(tr("Tables as an Excel workbook…"), self._export_xlsx)
        self.csv_action = self._action(tr("A table as CSV…"), self._export_csv)
        self.svg_action = self._action(tr("Diagram as SVG…"), partial(self._export_picture, "svg"))
        self.png_action = self._action(tr("Diagram as PNG…"), partial(self._export_picture, "png"))
        self.copy_action = self._action(tr("Copy diagram"), self._copy_picture)
        self.copy_action.setShortcut(QKeySequence("Ctrl+Shift+C"))
        self.export_menu = QMenu(tr("Export"), window)
        self.export_menu.addActions([self.xlsx_action, self.csv_action])
        self.export_menu.addSeparator()
        self.export_menu.addActions([self.svg_action, self.png_action, self.copy_action])
        self.destroyed.connect(self.export_menu.deleteLater)

    def _action(self, text: str, command: Callable[[], None]) -> QAction:
        def run() -> None:
            try:
                command()
            except UserError as error:
                show_error(self._window, str(error))

        action = QAction(text, self)
        action.triggered.connect(run)
        return action

    def _open_dialog(self, purpose: Purpose) -> None:
        # Loaded on demand, with Qt's print support, so that the window starts sooner.
        from sawdesk.ui.output.print_dialog import PrintDialog

        report = None
        if (tab := self._current_printable()) is None:
            require_logs(self._document.job)
        elif (report := tab.report()) is None:
            raise _no_result()
        dialog = PrintDialog(self._window, self._document, self._results, report, purpose)
        dialog.delivered.connect(self._announce)
        dialog.open()

    def _tables(self) -> list[Sheet]:
        tab = self._current_printable()
        tables = pattern_tables(self._document.job, self._results) if tab is None else tab.sheets()
        if not tables:
            raise _no_result()
        return tables

    def _export_xlsx(self) -> None:
        tables = self._tables()
        self._export(tables[0].title, "xlsx", lambda path, control: write_xlsx(path, tables, control))

    def _export_csv(self) -> None:
        tables = self._tables()
        titles, title = [table.title for table in tables], tables[0].title
        if len(tables) > 1:
            question = tr("A CSV file holds one table. Which one?")
            title, chosen = QInputDialog.getItem(self._window, tr("Export"), question, titles, 0, False)
            if not chosen:
                return
        table = tables[titles.index(title)]
        self._export(title, "csv", lambda path, control: write_csv(path, table, control))

    def _picture(self) -> DiagramPicture:
        if self._current_printable() is not None:
            raise UserError(tr("Open the Diagram tab first: it is the diagram shown there that is exported."))
        job = self._document.job
        require_logs(job)
        (pattern,) = settled_patterns(self._results, [self._document.selected_log or ""])
        return DiagramPicture(job, job.log_by_name[pattern.log], pattern)

    def _export_picture(self, suffix: str) -> None:
        picture = self._picture()

        def write(path: Path, control: Control) -> None:
            content = picture.svg() if suffix == "svg" else picture.png()
            control.check()
            write_bytes(path, content)

        self._export(picture.log.name, suffix, write)

    def _copy_picture(self) -> None:
        picture = self._picture()
        self.errand.start(lambda _control: picture.image())

    def _export(self, what: str, suffix: str, write: Callable[[Path, Control], None]) -> None:
        from sawdesk.ui.output.destinations import choose_file

        name = f"{self._document.job.name} - {what}".strip(" -")
        if (path := choose_file(self._window, self._document, name, suffix)) is None:
            return

        def save(control: Control) -> str:
            write(path, control)
            return tr("Saved {file}", file=path)

        self.errand.start(save)

    def _announce(self, outcome: str | QImage) -> None:
        if isinstance(outcome, QImage):
            QGuiApplication.clipboard().setImage(outcome)
            outcome = tr("The diagram is on the clipboard.")
        self._window.statusBar().showMessage(outcome, _MESSAGE_MS)


def _no_result() -> UserError:
    return UserError(tr("This tab has no finished result to print or export yet."))
