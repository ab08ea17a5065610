"""Gathers the licences of all that the frozen program contains."""

from __future__ import annotations

import os
import platform
import re
import shutil
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from installers.workshop import PACKAGING
from launch import ROOT

_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/|LICEN[CS]E|COPYING|NOTICE)", re.IGNORECASE)
# Their wheels hold no licence text.
_UNDER_LGPL = ("pyside6", "shiboken6")


def write_licences(folder: Path, sources: Iterable[str]) -> None:
    """`sources` are the paths that the program's modules and files were taken from."""
    shutil.copytree(PACKAGING / "licences", folder)
    shutil.copyfile(ROOT / "LICENSE", folder / "SawDesk.txt")
    texts = {f"Python {platform.python_version()}": [_python_licence()]}
    texts |= {f"{each.name} {each.version}": _licence_files(each) for each in _distributions_of(sources)}
    for title, files in texts.items():
        target = folder / title.split()[0]
        target.mkdir()
        for file in files:
            shutil.copyfile(file, target / file.name)
    with (folder / "README.txt").open("a", encoding="utf-8", newline="\n") as readme:
        readme.writelines(f"    {title}\n" for title in sorted(texts, key=str.lower))


def _distributions_of(sources: Iterable[str]) -> Iterator[metadata.Distribution]:
    bundled = {_comparable(source) for source in sources}
    for distribution in metadata.distributions():
        files = (_comparable(str(file.locate())) for file in distribution.files or [])
        if distribution.name != "sawdesk" and not bundled.isdisjoint(files):
            yield distribution


def _comparable(path: str) -> str:
    return os.path.normcase(os.path.abspath(path))


def _licence_files(distribution: metadata.Distribution) -> list[Path]:
    if distribution.name.lower().startswith(_UNDER_LGPL):
        return [PACKAGING / "licences" / "LGPL-3.0.txt"]
    files = [Path(file.locate()) for file in distribution.files or [] if _LICENCE_FILE.search(str(file))]
    if not files:
        sys.exit(f"{distribution.name} is in the program, but its licence was not found.")
    return files


def _python_licence() -> Path:
    folder = sys.base_prefix if os.name == "nt" else sysconfig.get_path("stdlib")
    return Path(folder, "LICENSE.txt")
