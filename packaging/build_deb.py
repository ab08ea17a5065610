"""Build dist/sawdesk_<version>_amd64.deb, on the oldest Debian or Ubuntu that it is to run on."""

from __future__ import annotations

import ctypes.util
import os
import platform
import shutil
import sys
from pathlib import Path

from installers import workshop
from installers.workshop import DEB_FILE, PACKAGING
from launch import FONT_PACKAGE, missing_packages
from sawdesk.ui.qt_libraries import QT_LIBRARIES, SCREEN_LIBRARIES

_SOURCES = PACKAGING / "debian"
_PYTHON_LIBRARIES = ("libbz2-1.0", "libexpat1", "libffi8", "liblzma5", "libstdc++6", "libzstd1", "zlib1g")


def main() -> None:
    work = workshop.option_parser(__doc__).parse_args().work
    if platform.machine() != "x86_64" or not shutil.which("dpkg-deb"):
        sys.exit("The .deb is built on Debian or Ubuntu for amd64.")
    os.umask(0o022)
    workshop.require_tools({"objdump": "binutils"})
    workshop.require_packages([*missing_packages(for_screen=True), *_missing_python_library()])
    frozen = workshop.freeze(workshop.pinned_python(work), folder=work / "debian")
    workshop.ship_kernels(frozen / "sawdesk/sawdesk", frozen=frozen)
    tree = workshop.emptied(work / "debian" / "tree")
    _lay_out(frozen, tree)
    _write_control(tree)
    print("Packing the .deb...", flush=True)
    DEB_FILE.parent.mkdir(exist_ok=True)
    workshop.run("dpkg-deb", "--root-owner-group", "-Zzstd", "-z9", "--build", tree, DEB_FILE)
    workshop.tell_sizes(DEB_FILE, tree)


def _missing_python_library() -> list[str]:
    """PyInstaller needs Python as a shared library, which Debian's own Python runs without."""
    name = f"python{sys.version_info.major}.{sys.version_info.minor}"
    return [f"lib{name}"] if sys.base_prefix == "/usr" and not ctypes.util.find_library(name) else []


def _lay_out(frozen: Path, tree: Path) -> None:
    icons = "share/icons/hicolor"
    copies = {
        "share/applications/sawdesk.desktop": _SOURCES / "sawdesk.desktop",
        "share/mime/packages/sawdesk.xml": _SOURCES / "sawdesk.xml",
        "share/doc/sawdesk/copyright": frozen / "sawdesk/licences/SawDesk.txt",
        f"{icons}/scalable/apps/sawdesk.svg": workshop.ICON,
        **{f"{icons}/{png.stem}x{png.stem}/apps/sawdesk.png": png for png in frozen.glob("icons/*.png")},
    }
    links = {
        "bin/sawdesk": "../lib/sawdesk/sawdesk",
        "share/doc/sawdesk/licences": "../../../lib/sawdesk/licences",
    }
    usr = tree / "usr"
    for name in (*copies, *links, "lib/sawdesk"):
        (usr / name).parent.mkdir(parents=True, exist_ok=True)
    for name, source in copies.items():
        shutil.copyfile(source, usr / name)
    for name, target in links.items():
        (usr / name).symlink_to(target)
    (frozen / "sawdesk").rename(usr / "lib/sawdesk")
    workshop.run("chmod", "-R", "u=rwX,go=rX", tree)


def _write_control(tree: Path) -> None:
    qt = (*QT_LIBRARIES.values(), *SCREEN_LIBRARIES.values(), FONT_PACKAGE)
    depends = (f"libc6 (>= {platform.libc_ver()[1]})", *sorted({*_PYTHON_LIBRARIES, *qt}))
    template = (_SOURCES / "control").read_text("utf-8")
    size_kb = workshop.size_of(tree) // 1024
    control = template.format(version=workshop.VERSION, size_kb=size_kb, depends=", ".join(depends))
    (tree / "DEBIAN").mkdir()
    (tree / "DEBIAN/control").write_text(control, "utf-8")


if __name__ == "__main__":
    main()
