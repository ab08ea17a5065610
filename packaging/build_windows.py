"""Build dist/SawDesk-<version>-setup.exe, on Windows, or on Linux under Wine."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from installers import wine, workshop
from installers.display import virtual_display
from installers.workshop import PACKAGING, SETUP_FILE

_CONSOLE_PROGRAM = "sawdesk/sawdesk-cli.exe"


def main() -> None:
    parser = workshop.option_parser(__doc__)
    parser.add_argument(
        "--python-zip",
        type=Path,
        metavar="ZIP",
        help="on Linux, python.org's 64-bit embeddable package of Python 3.11, in place of a copy from PyPI",
    )
    parser.add_argument("--quick", action="store_true", help="pack in seconds, into a larger installer")
    options = parser.parse_args()
    folder = options.work / "windows"
    makensis = _find_makensis()
    if os.name == "nt":
        frozen = workshop.freeze(workshop.pinned_python(options.work), folder=folder)
        workshop.ship_kernels(frozen / _CONSOLE_PROGRAM, frozen=frozen)
    else:
        frozen = _freeze_under_wine(folder, options.python_zip)
    _pack(makensis, frozen, quick=options.quick)
    workshop.tell_sizes(SETUP_FILE, frozen / "sawdesk")


def _find_makensis() -> str:
    if os.name != "nt":
        workshop.require_tools({"makensis": "nsis", **wine.TOOLS})
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    return found or sys.exit("NSIS 3 is not installed. Run `winget install NSIS.NSIS`, then try again.")


def _freeze_under_wine(folder: Path, python_zip: Path | None) -> Path:
    python = wine.windows_python(folder, python_zip)
    with virtual_display(folder / "screen") as display:
        windows = wine.Wine(folder / "prefix", display)
        try:
            windows.prepare()
            frozen = workshop.freeze("wine", python, folder=folder, env=windows.env)
            workshop.ship_kernels("wine", frozen / _CONSOLE_PROGRAM, frozen=frozen, env=windows.env)
            return frozen
        finally:
            windows.stop()


def _pack(makensis: str, frozen: Path, *, quick: bool) -> None:
    print("Packing the installer...", flush=True)
    SETUP_FILE.parent.mkdir(exist_ok=True)
    facts = {
        "VERSION": workshop.VERSION,
        "VERSION_NUMBERS": ".".join(map(str, workshop.VERSION_NUMBERS)),
        "COPYRIGHT": workshop.COPYRIGHT,
        "FROZEN": frozen,
        "INSTALLED_KB": workshop.size_of(frozen / "sawdesk") // 1024,
        "SETUP_FILE": SETUP_FILE,
        "COMPRESSOR": "zlib" if quick else "lzma",
        # Wine without its 32-bit half needs a 64-bit installer, which NSIS for Windows cannot make.
        "TARGET": "x86-unicode" if os.name == "nt" else "amd64-unicode",
    }
    definitions = (f"-D{name}={value}" for name, value in facts.items())
    script = PACKAGING / "windows" / "installer.nsi"
    workshop.run(makensis, "-WX", "-INPUTCHARSET", "UTF8", *definitions, script)


if __name__ == "__main__":
    main()
