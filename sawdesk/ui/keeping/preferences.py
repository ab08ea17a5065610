"""What is remembered from one start to the next, and where."""

from __future__ import annotations

import os
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QSettings, QStandardPaths

_RECENT_FILES = 8


def set_up_storage() -> None:
    """Settings go in a plain file on every system. `SAWDESK_HOME` moves them, with all else that is kept."""
    QCoreApplication.setOrganizationName("SawDesk")
    QCoreApplication.setApplicationName("SawDesk")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    if home := os.environ.get("SAWDESK_HOME"):
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, home)


def data_folder() -> Path:
    shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("SAWDESK_HOME") or Path(shared) / "SawDesk")


def preference(key: str) -> str:
    """The user's choice, or "" where the system decides."""
    value = QSettings().value(key)
    return value if isinstance(value, str) else ""


def set_preference(key: str, value: str) -> None:
    QSettings().setValue(key, value)


def recent_files() -> list[Path]:
    return [Path(line) for line in preference("recent").split("\n") if line]


def note_recent(path: Path, *, keep: bool = True) -> None:
    """Put `path` first among the recent files, or take it off the list."""
    paths = ([path] if keep else []) + [other for other in recent_files() if other != path]
    set_preference("recent", "\n".join(map(str, paths[:_RECENT_FILES])))
