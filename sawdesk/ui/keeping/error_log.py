"""Turns an unexpected error into a log entry and a plain message, and lets the work go on."""

from __future__ import annotations

import logging
import platform
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path
from traceback import extract_tb
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from sawdesk import __version__
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.ui.keeping.preferences import data_folder
from sawdesk.ui.plain_text import show_error

_LOG_BYTES = 1_000_000
_log = logging.getLogger("sawdesk")


def log_file() -> Path:
    return data_folder() / "errors.log"


class ErrorLog(QObject):
    _caught = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self._places_told: set[str] = set()
        self._is_telling = False
        self._hook_before = sys.excepthook
        self._handler = _open_log()
        _log.addHandler(self._handler)
        # Queued, as the error may come from another thread or from the middle of painting.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = self._catch

    def close(self) -> None:
        sys.excepthook = self._hook_before
        _log.removeHandler(self._handler)
        self._handler.close()

    def _catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, UserError):
            self._caught.emit(str(error), "")
            return
        _log.error("Unexpected error", exc_info=(kind, error, trace))
        # An error in painting comes again as soon as its message is closed, so each is told only once.
        place = f"{kind} {extract_tb(trace)[-1:]}"
        if place not in self._places_told:
            self._places_told.add(place)
            self._caught.emit(
                tr("Something went wrong in SawDesk. Your job is still open, and you can save it."),
                tr("The details are in {file}. Please send it when you report this.", file=log_file()),
            )

    def _tell(self, text: str, detail: str) -> None:
        if not self._is_telling:
            self._is_telling = True
            try:
                show_error(QApplication.activeWindow(), text, detail)
            finally:
                self._is_telling = False


def _open_log() -> logging.Handler:
    handler: logging.Handler
    try:
        data_folder().mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            log_file(), maxBytes=_LOG_BYTES, backupCount=1, encoding="utf-8", delay=True
        )
    except OSError:
        handler = logging.StreamHandler()
    handler.setFormatter(
        logging.Formatter(f"%(asctime)s SawDesk {__version__} {platform.system()} %(message)s")
    )
    return handler
