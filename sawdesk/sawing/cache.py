"""Where the compiled kernels are kept. Imports no Numba, so the window can ask before it loads.

Every file carries a checksum, as loading machine code that a power cut has damaged would crash.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import platform
import shutil
import sys
import tempfile
import time
import zlib
from functools import cache
from importlib import metadata
from pathlib import Path

# Numba's name for code that any processor of the kind can run.
ANY_CPU = "generic"
SUFFIX = ".kernel"
_KERNELS = Path(__file__).resolve().parent / "kernels"
_MARKER = "complete"
_UNUSED_SECONDS = 30 * 24 * 3600
_unwritten: set[Path] = set()


@cache
def cache_folder() -> Path:
    """The user's own folder for exactly these kernels on this processor."""
    return _cache_root() / f"{_edition()}-{_processor()}"


@cache
def shipped_folder() -> Path:
    """Where an installer has put the same kernels, compiled for `ANY_CPU`. It is only ever read."""
    return _KERNELS / "shipped" / f"{_edition()}-{ANY_CPU}"


def digest(*facts: object) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:12]


@cache
def _edition() -> str:
    """A kernel holds the code of those that it calls, so a change in any source outdates them all."""
    sources = [source.read_bytes() for source in sorted(_KERNELS.rglob("*.py"))]
    return digest(sys.version, sys.platform, _version("numba"), _version("llvmlite"), sources)


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return ""


def _processor() -> str:
    chosen = os.environ.get("NUMBA_CPU_NAME"), os.environ.get("NUMBA_CPU_FEATURES")
    if chosen == (ANY_CPU, None):
        return ANY_CPU
    traits = [os.environ.get("PROCESSOR_IDENTIFIER") or platform.machine()]
    with contextlib.suppress(OSError), open("/proc/cpuinfo", encoding="ascii", errors="replace") as lines:
        first_core = iter(lambda: lines.readline().strip(), "")
        traits += [line for line in first_core if line.startswith(("model", "flags", "Features", "CPU part"))]
    return digest(chosen, traits)[:6]


def _cache_root() -> Path:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return Path(chosen) / "sawdesk"
    if not getattr(sys, "frozen", False) and os.access(_KERNELS, os.W_OK):
        return _KERNELS / "__pycache__" / "compiled"
    home = os.path.expanduser("~")
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or home, "SawDesk", "kernels")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path(home, ".cache"), "sawdesk", "kernels")


def read_checked(file: Path) -> bytes | None:
    """What `write_checked` wrote. None if the file is missing, cut short or changed."""
    with contextlib.suppress(OSError):
        whole = file.read_bytes()
        if whole[:4] == _checksum(whole[4:]):
            return whole[4:]
    return None


def write_checked(file: Path, content: bytes) -> None:
    """A full or read-only disk is no error: the next start compiles again."""
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.unlink(missing_ok=True)
        with file.open("xb") as written:
            written.write(_checksum(content) + content)
    except FileExistsError:
        pass  # Another process is writing the same.
    except OSError:
        _unwritten.add(file)
        with contextlib.suppress(OSError):
            file.unlink()


def _checksum(content: bytes) -> bytes:
    # The start value keeps a file of zeros from passing.
    return zlib.crc32(content, 1).to_bytes(4)


def can_keep_kernels() -> bool:
    try:
        cache_folder().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=cache_folder()) as probe:
            probe.write(bytes(2**20))
    except OSError:
        return False
    return True


def kernels_are_cached() -> bool:
    return _is_complete(shipped_folder()) or _is_complete(cache_folder())


def _is_complete(folder: Path) -> bool:
    listed = read_checked(folder / _MARKER)
    return listed is not None and all(read_checked(folder / name) for name in listed.decode().split())


def mark_cached() -> None:
    """Record that every kernel is compiled, and clear out those of older versions."""
    if _is_complete(shipped_folder()):
        return
    own = cache_folder()
    with contextlib.suppress(OSError):
        if not any(file.parent == own for file in _unwritten):
            names = sorted(file.name for file in own.glob(f"*{SUFFIX}") if read_checked(file))
            write_checked(own / _MARKER, "\n".join(names).encode())
        for folder in own.parent.iterdir():
            if folder != own and time.time() - folder.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(folder, ignore_errors=True)
