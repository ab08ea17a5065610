"""Asks where output should go: to which file, or to which printer."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QDialog, QFileDialog, QWidget

from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pdf import PrintError, pdf_content
from sawdesk.drawing.sheets.report import Report
from sawdesk.drawing.sheets.text import one_line
from sawdesk.model.language import tr
from sawdesk.sawing.control import Control
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.slow_disks import is_reachable_folder
from sawdesk.ui.output.spooler import send_pages
from sawdesk.ui.plain_text import ask

_FOLDER = "output/folder"
_LONGEST_STEM = 80


def choose_file(parent: QWidget, document: Document, name: str, suffix: str) -> Path | None:
    """`name` is the suggestion. None if the user cancels."""
    kind = {
        "pdf": tr("PDF document"),
        "xlsx": tr("Excel workbook"),
        "csv": tr("CSV table"),
        "svg": tr("SVG drawing"),
        "png": tr("PNG picture"),
    }[suffix]
    stem = one_line(re.sub(r'[<>:"/\\|?*]', " ", name))[:_LONGEST_STEM].strip(" .") or "SawDesk"
    suggestion = _folder(document) / f"{stem}.{suffix}"
    typed, _ = QFileDialog.getSaveFileName(parent, tr("Export"), str(suggestion), f"{kind} (*.{suffix})")
    if not typed:
        return None
    path = Path(typed)
    if path.suffix.lower() != f".{suffix}":
        # The file dialog asked only about the name as it was typed.
        path = Path(f"{typed}.{suffix}")
        if path.exists() and not ask(parent, tr("{file} exists already.", file=path.name), tr("Replace")):
            return None
    QSettings().setValue(_FOLDER, str(path.parent))
    return path


def _folder(document: Document) -> Path:
    if document.path is not None and is_reachable_folder(document.path.parent):
        return document.path.parent
    last = str(QSettings().value(_FOLDER, ""))
    if last and is_reachable_folder(Path(last)):
        return Path(last)
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))


def choose_printer(parent: QWidget, title: str, paper: Paper, page_count: int) -> QPrinter | None:
    if not QPrinterInfo.availablePrinterNames():
        raise PrintError(
            tr("No printer is installed on this computer. Save a PDF, and print it from another one.")
        )
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(one_line(title))
    printer.setPageSize(paper.page_layout().pageSize())
    printer.setPageOrientation(paper.page_layout().orientation())
    dialog = QPrintDialog(printer, parent)
    # Files are made by Save PDF, which never leaves one half written.
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintToFile, False)
    dialog.setMinMax(1, page_count)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return printer if accepted else None


def print_report(
    report: Report, printer: QPrinter, control: Control, commit: Callable[[Control], None] = Control.check
) -> None:
    """Laid out afresh, as the printer's own dialog may have changed the paper.

    `commit` is the last chance to cancel, and the printer hears of nothing before it.
    """
    printer.setFullPage(True)
    pages = report.pages(printer.pageLayout().fullRect(QPageLayout.Unit.Point).size(), control)
    ranges = printer.pageRanges()
    pages = [page for number, page in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(number)]
    if not pages:
        raise PrintError(tr("There are no pages with those numbers."))
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    # Qt cannot call back a page on Windows or Linux, so any page that would fail must fail here.
    pdf_content(report.title, pages, printer.pageLayout(), control)
    commit(control)
    send_pages(printer, pages * copies)
