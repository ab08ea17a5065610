"""Run SawDesk from a checkout, with nothing installed but Python.

python packaging/launch.py [ARGS]         the same as `sawdesk [ARGS]`
python packaging/launch.py test [ARGS]    the same as `pytest [ARGS]`
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.append(str(ROOT))

from sawdesk.ui.qt_libraries import apt_line, missing_libraries  # noqa: E402

OLDEST_PYTHON = (3, 11)
FONT_PACKAGE = "fonts-dejavu-core"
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
    missing = missing_libraries(for_screen=for_screen)
    has_font = any(any(Path(os.path.expanduser(folder)).rglob("*.[ot]t[fc]")) for folder in _FONT_FOLDERS)
    return missing if has_font else [*missing, FONT_PACKAGE]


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
    return f"Some system packages are missing. Run this, then try again:\n{apt_line(packages)}"


def _as_root() -> list[str] | None:
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    return ["sudo", "-n"] if _succeeds("sudo", "-n", "true") else None


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
