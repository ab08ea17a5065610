"""Hands pages to the system's print queue, and finds out whether it took them, which Qt keeps to itself."""

from __future__ import annotations

import contextlib
import ctypes
import logging
import sys
from collections.abc import Iterator, Sequence

from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtPrintSupport import QPrinter

from sawdesk.drawing.sheets.layout import Page
from sawdesk.drawing.sheets.pdf import not_taken, paint_pages
from sawdesk.sawing.control import Control

_FIRST_IPP_FAILURE = 0x100
_FAILED = (QPrinter.PrinterState.Error, QPrinter.PrinterState.Aborted)


def send_pages(printer: QPrinter, pages: Sequence[Page]) -> None:
    """Cannot be cancelled. Raises a `PrintError` unless the queue has the pages."""
    with _qt_messages() as messages:
        paint_pages(printer, pages, Control(), printer.abort)
    refusal = _cups_refusal() if printer.outputFormat() == QPrinter.OutputFormat.NativeFormat else ""
    # On Windows a warning is all that Qt gives of a document that could not be finished.
    unfinished = any("PrintEngine::end" in message for message in messages)
    if refusal or unfinished or printer.printerState() in _FAILED:
        raise not_taken(refusal)


@contextlib.contextmanager
def _qt_messages() -> Iterator[list[str]]:
    messages: list[str] = []
    before = qInstallMessageHandler(lambda _kind, _place, message: messages.append(message))
    try:
        yield messages
    finally:
        qInstallMessageHandler(before)
        for message in messages:
            logging.getLogger("sawdesk").warning("While printing: %s", message)


def _cups_refusal() -> str:
    """Why CUPS turned down this thread's last request, which was Qt's to print."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            cups = ctypes.CDLL("libcups.so.2")
            cups.cupsLastErrorString.restype = ctypes.c_char_p
            if (status := cups.cupsLastError()) >= _FIRST_IPP_FAILURE:
                return f"CUPS: {(cups.cupsLastErrorString() or b'').decode(errors='replace') or status}"
    return ""
