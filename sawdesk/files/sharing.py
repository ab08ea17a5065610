"""Who owns a file and who may use it, which a new version of the file must not change."""

from __future__ import annotations

import contextlib
import ctypes
import os
import shutil
import sys
from pathlib import Path


def pass_on_rights(old: Path, new: Path) -> bool:
    """Give `new` the rights of `old`, if that exists. False if the owner could not be given too."""
    if not old.exists():
        return True
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.chown(new, old.stat().st_uid, old.stat().st_gid)
    with contextlib.suppress(OSError):
        shutil.copymode(old, new)
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            os.setxattr(new, "system.posix_acl_access", os.getxattr(old, "system.posix_acl_access"))
    return _owner(old) == _owner(new)


def _owner(path: Path) -> object:
    if sys.platform == "win32":
        only_the_owner, description, size = 1, ctypes.create_string_buffer(256), ctypes.c_ulong()
        # On a disk that keeps no owners this fails, and leaves the same zeros for every file.
        ctypes.windll.advapi32.GetFileSecurityW(
            str(path), only_the_owner, description, len(description), ctypes.byref(size)
        )
        return description.raw
    status = path.stat()
    return status.st_uid, status.st_gid
