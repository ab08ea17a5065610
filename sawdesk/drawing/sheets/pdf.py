"""Puts a report on a printer or in a PDF, with or without a screen."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QFontDatabase, QGuiApplication, QPagedPaintDevice, QPageLayout, QPainter, QPdfWriter

import sawdesk
from sawdesk.drawing.sheets.layout import Page
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.report import Report
from sawdesk.drawing.sheets.text import one_line
from sawdesk.files.atomic import write_bytes
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.sawing.control import Control

_WINDOWS_FONTS = ("arial.ttf", "arialbd.ttf", "segoeui.ttf", "segoeuib.ttf", "tahoma.ttf", "tahomabd.ttf")
_own_application: list[QGuiApplication] = []


class PrintError(UserError):
    """Nothing could be printed."""


def not_taken(cause: str = "") -> PrintError:
    message = tr("The printer did not take the pages. Check that it is on and connected.")
    return PrintError(f"{message}\n\n{cause}".strip())


def write_pdf(
    report: Report, path: str | os.PathLike[str], paper: Paper | None = None, control: Control | None = None
) -> None:
    prepare_fonts()
    paper = paper or Paper.of_the_system()
    pages = report.pages(paper.size_pt(), control)
    # Qt does not report a failed write, so the file is made in memory.
    write_bytes(path, pdf_content(report.title, pages, paper.page_layout(), control or Control()))


def pdf_content(title: str, pages: Sequence[Page], layout: QPageLayout, control: Control) -> bytes:
    content = QBuffer()
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(content)
    writer.setTitle(one_line(title))
    writer.setCreator(f"SawDesk {sawdesk.__version__}")
    writer.setPageLayout(layout)
    paint_pages(writer, pages, control)
    control.check()
    return bytes(content.data().data())


def paint_pages(
    device: QPagedPaintDevice,
    pages: Sequence[Page],
    control: Control,
    abort: Callable[[], object] | None = None,
) -> None:
    """The device's origin must be the paper's corner. `abort` is called if any page fails."""
    failed = not_taken()
    painter = QPainter()
    if not painter.begin(device):
        raise failed
    try:
        for index, page in enumerate(pages):
            control.check()
            if index and not device.newPage():
                raise failed
            painter.resetTransform()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(device.logicalDpiX() / 72, device.logicalDpiY() / 72)
            page.paint(painter)
    except BaseException:
        if abort is not None:
            abort()
        raise
    finally:
        ended = painter.end()
    if not ended:
        raise failed


def prepare_fonts() -> None:
    """Text needs a Qt application, and on Windows one without a screen finds no fonts by itself."""
    if QGuiApplication.instance() is None:
        _own_application.append(QGuiApplication(["sawdesk", "-platform", "offscreen"]))
    if sys.platform == "win32" and not QFontDatabase.families():
        folder = Path(os.environ.get("SYSTEMROOT", r"C:\Windows"), "Fonts")
        known = [folder / name for name in _WINDOWS_FONTS if (folder / name).is_file()]
        for file in known or sorted(folder.glob("*.ttf"))[:20]:
            QFontDatabase.addApplicationFont(str(file))
    if not QFontDatabase.families():
        raise PrintError(
            tr("No font is installed, so the sheets would have no text. Install one, such as DejaVu Sans.")
        )
