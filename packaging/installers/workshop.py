"""What every build and smoke run starts from: the project's facts, a work folder, and running tools."""

from __future__ import annotations

import argparse
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from launch import ROOT, environment, provide_packages
from sawdesk.sawing.cache import ANY_CPU

PACKAGING = ROOT / "packaging"
REQUIREMENTS = PACKAGING / "frozen" / "requirements.txt"
ICON = ROOT / "resources" / "icons" / "sawdesk.svg"
VERSION: str = re.findall(r'__version__ = "(.+)"', (ROOT / "sawdesk/__init__.py").read_text("utf-8"))[0]
VERSION_NUMBERS = (*map(int, re.findall(r"\d+", VERSION)[:3]), 0)
COPYRIGHT: str = re.findall(r"Copyright .+", (ROOT / "LICENSE").read_text("utf-8"))[0]
SETUP_FILE = ROOT / "dist" / f"SawDesk-{VERSION}-setup.exe"
DEB_FILE = ROOT / "dist" / f"sawdesk_{VERSION}_amd64.deb"

Command = str | Path


def option_parser(purpose: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=purpose)
    parser.add_argument(
        "--work",
        type=lambda folder: Path(folder).resolve(),
        default=ROOT / "build",
        metavar="FOLDER",
        help="where downloads and working files are kept from run to run (default: build)",
    )
    return parser


def run(*command: Command, env: Mapping[str, str] | None = None, cwd: Path | None = None) -> str:
    """What the command prints. If it fails, all that it said is shown, and the run ends."""
    done = subprocess.run(
        command,
        env=env,
        cwd=cwd,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        words = " ".join(map(str, command))
        sys.exit(f"{done.stdout}{done.stderr}\nFailed with exit code {done.returncode}: {words}")
    return done.stdout


def require_tools(packages: Mapping[str, str]) -> None:
    """`packages` gives the Debian package of each tool."""
    require_packages([package for tool, package in packages.items() if not shutil.which(tool)])


def require_packages(packages: list[str]) -> None:
    if advice := provide_packages(packages):
        sys.exit(advice)


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def pinned_python(work: Path) -> Path:
    """This system's Python, with the installers' versions of every library."""
    return environment(work / "pinned", "--requirement", str(REQUIREMENTS), listed_in=REQUIREMENTS)


def freeze(*python: Command, folder: Path, env: Mapping[str, str] | None = None) -> Path:
    """Returns the folder that holds sawdesk/, the program, and icons/."""
    print("Freezing the program...", flush=True)
    frozen = emptied(folder / "frozen")
    spec = PACKAGING / "frozen" / "sawdesk.spec"
    # Paths from `folder`, and a spec with no drive, mean the same to Python under Wine.
    places = ("--distpath", "frozen", "--workpath", "analysis")
    run(*python, "-m", "PyInstaller", "--noconfirm", "--clean", *places, spec, env=env, cwd=folder)
    return frozen


def ship_kernels(*program: Command, frozen: Path, env: Mapping[str, str] | None = None) -> None:
    """Have the frozen program compile its kernels for any processor, and put them where it looks."""
    print("Compiling the kernels...", flush=True)
    settings = {key: value for key, value in (env or os.environ).items() if not key.startswith("NUMBA_")}
    settings.update(NUMBA_CPU_NAME=ANY_CPU, NUMBA_CACHE_DIR="compiled")
    run(*program, "warm-up", env=settings, cwd=frozen)
    shipped = frozen / "sawdesk/_internal/sawdesk/sawing/kernels/shipped"
    (frozen / "compiled/sawdesk").rename(shipped)
    if not any(shipped.glob(f"*-{ANY_CPU}/complete")):
        sys.exit("The kernels could not all be written. Is the disk full?")


def size_of(path: Path) -> int:
    files = path.rglob("*") if path.is_dir() else [path]
    return sum(file.lstat().st_size for file in files if not file.is_dir())


def tell_sizes(package: Path, program: Path) -> None:
    print(f"{package}: {size_of(package) / 1e6:.1f} MB, and {size_of(program) / 1e6:.0f} MB installed")
