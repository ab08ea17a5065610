"""Run SawDesk from a checkout, with nothing installed but Python.

python packaging/launch.py [ARGS]         the same as `sawdesk [ARGS]`
python packaging/launch.py test [ARGS]    the same as `pytest [ARGS]`
"""

from __future__ import annotations

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OLDEST_PYTHON = (3, 11)
FONT_PACKAGE = "fonts-dejavu-core"
# What Qt's wheels expect of Linux: each library, and the Debian package that has it.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
SCREEN_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libcups.so.2": "libcups2",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts")


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"SawDesk needs Python 3.11 or later. This is Python {sys.version.split()[0]}.")
    testing = arguments[:1] == ["test"]
    python = environment(ROOT / ".venv", "--editable", f"{ROOT}[test]" if testing else str(ROOT))
    advice = provide_packages(missing_packages(for_screen=_has_screen())) if sys.platform == "linux" else ""
    if advice:
        say(advice)
    if testing:
        status = subprocess.call([python, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    else:
        status = subprocess.call([python, "-m", "sawdesk", *arguments])
    if status and advice:
        say(advice)  # Again, as Qt's own complaint has pushed it off the screen.
    return status


def say(text: str) -> None:
    """On stderr, so that stdout holds only what the command prints, which may be JSON."""
    print(text, file=sys.stderr, flush=True)


def environment(folder: Path, *wanted: str, listed_in: Path = ROOT / "pyproject.toml") -> Path:
    """The Python of an environment that has had `pip install WANTED` since `listed_in` last changed."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    digest = hashlib.sha256(listed_in.read_bytes() + ascii(wanted).encode()).hexdigest()
    stamp = folder / f"installed-{digest[:12]}"
    if stamp.exists() and _succeeds(python, "-c", ""):
        return python
    if not _succeeds(python, "-c", "import pip"):
        _create(folder)
    _forget_older(folder, listed_in)
    say(f"Installing what SawDesk needs in {folder}. The first time, this takes a minute or two.")
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, *wanted], stdout=sys.stderr):
        sys.exit("pip could not install them. It needs the internet: check the connection, and try again.")
    stamp.write_bytes(listed_in.read_bytes())
    return python


def _forget_older(folder: Path, listed_in: Path) -> None:
    """Going back to an earlier list must install again."""
    for stamp in folder.glob("installed-*"):
        if stamp.read_bytes() != listed_in.read_bytes():
            stamp.unlink()


def _create(folder: Path) -> None:
    if importlib.util.find_spec("ensurepip") is None:
        if sys.platform != "linux":
            sys.exit("This Python cannot make environments. Install the full one from python.org.")
        # Debian keeps this part of Python apart. With Qt's libraries named too, one command is enough.
        package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
        if advice := provide_packages([package, *missing_packages(for_screen=_has_screen())]):
            sys.exit(advice)
    if subprocess.call([sys.executable, "-m", "venv", "--clear", folder], stdout=sys.stderr):
        sys.exit(f"The environment could not be made in {folder}. Is that folder read-only?")


def _succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL).returncode == 0
    except OSError:
        return False


def _has_screen() -> bool:
    return bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


def missing_packages(*, for_screen: bool) -> list[str]:
    libraries = QT_LIBRARIES | SCREEN_LIBRARIES if for_screen else QT_LIBRARIES
    missing = [package for library, package in libraries.items() if not _loads(library)]
    has_font = any(any(Path(os.path.expanduser(folder)).rglob("*.[ot]t[fc]")) for folder in _FONT_FOLDERS)
    return missing if has_font else [*missing, FONT_PACKAGE]


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def provide_packages(packages: list[str]) -> str:
    """Install Debian packages if that needs no password. Otherwise, return what to tell the user."""
    if not packages:
        return ""
    if not shutil.which("apt-get"):
        return f"Some system packages are missing. Debian calls them: {' '.join(packages)}"
    if (as_root := _as_root()) is not None:
        say(f"Installing system packages: {' '.join(packages)}")
        apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        # One stale source fails the update, but seldom the install.
        subprocess.call([*apt, "update"], stdout=sys.stderr)
        if not subprocess.call(
            [*apt, "install", "--no-install-recommends", *packages], stdout=subprocess.DEVNULL
        ):
            return ""
    return f"Some system packages are missing. Run this, then try again:\n{_apt_line(packages)}"


def _as_root() -> list[str] | None:
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    return ["sudo", "-n"] if _succeeds("sudo", "-n", "true") else None


def _apt_line(packages: list[str]) -> str:
    return f"    sudo apt-get update && sudo apt-get install {' '.join(packages)}"


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
