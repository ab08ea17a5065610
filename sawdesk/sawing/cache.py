"""Where the compiled kernels are kept. Imports no Numba, so the window can ask before it loads."""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import sys
import time
from functools import cache
from pathlib import Path

_KERNELS = Path(__file__).resolve().parent / "kernels"
_MARKER = "complete"
_UNUSED_SECONDS = 30 * 24 * 3600


@cache
def cache_folder() -> Path:
    """A folder for exactly these kernel sources.

    Numba notices a change in a kernel's own file but not in one that it calls, so an upgrade could
    otherwise run old code.
    """
    digest = hashlib.sha256(os.fsencode(f"{sys.version} {_KERNELS}"))
    for source in sorted(_KERNELS.glob("*.py")):
        digest.update(source.read_bytes() + str(source.stat().st_mtime).encode())
    return _cache_root() / digest.hexdigest()[:12]


def _cache_root() -> Path:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return Path(chosen) / "sawdesk"
    if not getattr(sys, "frozen", False) and os.access(_KERNELS, os.W_OK):
        return _KERNELS / "__pycache__" / "compiled"
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home()) / "SawDesk" / "kernels"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sawdesk" / "kernels"


def kernels_are_cached() -> bool:
    return (cache_folder() / _MARKER).exists()


def mark_cached() -> None:
    """Record that every kernel is compiled, and clear out those of older versions."""
    with contextlib.suppress(OSError):
        (cache_folder() / _MARKER).touch()
        for marker in cache_folder().parent.glob(f"*/{_MARKER}"):
            if time.time() - marker.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(marker.parent)
