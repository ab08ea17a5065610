"""Keeps the window from hanging on a network share that is gone, where a call can take minutes to fail."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from pathlib import Path
from typing import TypeVar

from sawdesk.files.reading import read_bytes
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr

Answer = TypeVar("Answer")
_MOMENT_SECONDS = 0.5
_READ_SECONDS = 10


class NoAnswer(UserError):
    """A file may well be there, but its disk does not say."""


def in_background(call: Callable[[Path], Answer], path: Path) -> Future[Answer]:
    """On a thread that cannot be stopped, and so must not keep the program from ending."""
    future: Future[Answer] = Future()

    def run() -> None:
        try:
            future.set_result(call(path))
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, name="sawdesk-disk", daemon=True).start()
    return future


def answers_at_once(future: Future[Answer]) -> bool:
    return bool(wait([future], _MOMENT_SECONDS).done)


def is_reachable_folder(path: Path) -> bool:
    is_folder = in_background(os.path.isdir, path)
    return answers_at_once(is_folder) and is_folder.result()


def read_in_time(path: Path) -> bytes:
    reading = in_background(read_bytes, path)
    if not wait([reading], _READ_SECONDS).done:
        raise NoAnswer(tr("The drive or network folder does not answer. Check the connection and try again."))
    return reading.result()
