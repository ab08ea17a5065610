"""Install the Windows installer in a new Wine prefix, use SawDesk, upgrade it and uninstall it."""

from __future__ import annotations

import shutil
import subprocess
import sys
import time
from pathlib import Path

from installers import wine, workshop
from installers.workshop import SETUP_FILE, VERSION, run
from launch import FONT_PACKAGE
from smoke.desktop import TOOLS, Desktop, check, open_desktop
from smoke.tour import JOB, USER, check_start_time, read_options, take_tour, users_files
from smoke.upgrade import upgrade

_APPS_ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\SawDesk"
_FILE_TYPE = r"HKCU\Software\Classes\.sawdesk"
# Wine has its own copies of these, which would hide any that the installer lacks.
_RUNTIME = "msvcp140,msvcp140_1,msvcp140_2,vcruntime140,vcruntime140_1,vcomp140"
_EXIT_REFUSED = 2
# Twice the target, which is missed under Wine: there each file that is opened costs calls to Wine's server.
_START_LIMIT_SECONDS = 6
_FONT = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")
# The start of a PNG of 24 × 24, a size that PyInstaller's own icon does not hold as one.
_ICON_PICTURE = b"IHDR" + (24).to_bytes(4) * 2


class OnWindows:
    def __init__(self, windows: wine.Wine) -> None:
        self.windows = windows
        home = windows.prefix / "drive_c/users" / USER
        self.program = home / "AppData/Local/Programs/SawDesk"
        self.documents = home / "Serraria São João"
        self.settings = home / "AppData/Roaming/SawDesk/SawDesk.ini"
        self.error_log = home / "AppData/Local/SawDesk/errors.log"
        self.kernels = self.error_log.with_name("kernels")
        self.menu_entry = home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/SawDesk.lnk"
        self.desktop_icon = home / "Desktop/SawDesk.lnk"

    def command(self, *arguments: str) -> str:
        console_program = self.program / "sawdesk-cli.exe"
        return run("wine", console_program, *arguments, env=self.windows.env, cwd=self.documents)

    def start(self, folder: Path) -> subprocess.Popen[bytes]:
        return self.spawn(folder, self.program / "SawDesk.exe")

    def double_click(self, name: str) -> subprocess.Popen[bytes]:
        # Windows reads the user's file types together with the machine's, and Wine only the machine's.
        self.windows.run("reg", "copy", r"HKCU\Software\Classes", r"HKLM\Software\Classes", "/s", "/f")
        return self.spawn(self.documents, "start", "/wait", name)

    def spawn(self, folder: Path, *command: workshop.Command) -> subprocess.Popen[bytes]:
        quiet = subprocess.DEVNULL
        return subprocess.Popen(
            ["wine", *command], env=self.windows.env, cwd=folder, stdin=quiet, stdout=quiet, stderr=quiet
        )

    def registry(self, key: str) -> str:
        query = ["wine", "reg", "query", key]
        done = subprocess.run(query, env=self.windows.env, capture_output=True, stdin=subprocess.DEVNULL)
        return "" if done.returncode else done.stdout.decode(errors="replace")


def main() -> None:
    options = read_options(__doc__, _START_LIMIT_SECONDS)
    work = options.work
    if sys.platform != "linux" or not SETUP_FILE.exists():
        sys.exit("This runs on Linux, after build_windows.py.")
    workshop.require_tools(wine.TOOLS | TOOLS)
    folder = workshop.emptied(work / "smoke-windows")
    with open_desktop(folder / "screen") as desktop:
        # With its own HOME, the prefix's Desktop and Documents are not those of whoever runs this.
        windows = wine.Wine(folder / "prefix", desktop.display, {"USER": USER, "HOME": str(folder)})
        try:
            windows.prepare()
            _add_fonts(windows)
            windows.keep_running()
            windows.settings["WINEDLLOVERRIDES"] = f"{windows.env['WINEDLLOVERRIDES']};{_RUNTIME}=n"
            sawdesk = OnWindows(windows)
            _install(sawdesk)
            run("chmod", "-R", "a-w", sawdesk.program)
            try:
                start_seconds = take_tour(sawdesk, desktop, work)
            finally:
                run("chmod", "-R", "u+w", sawdesk.program)
            _upgrade(sawdesk, desktop)
            _uninstall(sawdesk, desktop)
            if options.earlier:
                upgrade(sawdesk, desktop, lambda setup: windows.run(setup, "/S"), options.earlier, SETUP_FILE)
        finally:
            windows.stop()
    check_start_time(start_seconds, options.start_limit)
    print("The Windows installer passes under Wine.")


def _add_fonts(windows: wine.Wine) -> None:
    """Every Windows has fonts of its own, and a new prefix has none."""
    workshop.require_packages([] if _FONT.exists() else [FONT_PACKAGE])
    for font in (_FONT, _FONT.with_stem("DejaVuSans-Bold")):
        shutil.copy(font, windows.prefix / "drive_c/windows/Fonts")
    for name in ("Arial", "Segoe UI", "Tahoma"):
        windows.run("reg", "add", r"HKCU\Software\Wine\Fonts\Replacements", "/v", name, "/d", "DejaVu Sans")


def _install(sawdesk: OnWindows) -> None:
    began = time.monotonic()
    sawdesk.windows.run(SETUP_FILE, "/S", "/NODESKTOPICON")
    check((sawdesk.program / "SawDesk.exe").exists(), f"installed in {time.monotonic() - began:.0f} s")
    workshop.tell_sizes(SETUP_FILE, sawdesk.program)
    check(sawdesk.menu_entry.exists() and not sawdesk.desktop_icon.exists(), "a Start-menu entry alone")
    check(VERSION in sawdesk.registry(_APPS_ENTRY), "it is in the list of installed apps")
    check(not _has_console(sawdesk.program / "SawDesk.exe"), "SawDesk.exe shows no console")
    check(_has_console(sawdesk.program / "sawdesk-cli.exe"), "sawdesk-cli.exe has one")
    content = (sawdesk.program / "SawDesk.exe").read_bytes()
    check(f"ProductVersion\0{VERSION}".encode("utf-16-le") in content, "SawDesk.exe states its version")
    check(_ICON_PICTURE in content, "and has its icon")


def _has_console(program: Path) -> bool:
    content = program.read_bytes()
    pe_header, subsystem_offset, console = int.from_bytes(content[60:64], "little"), 92, 3
    return content[pe_header + subsystem_offset] == console


def _upgrade(sawdesk: OnWindows, desktop: Desktop) -> None:
    older_file = sawdesk.program / "_internal/older.dll"
    older_file.touch()
    window = sawdesk.start(sawdesk.documents)
    desktop.wait_for_window("– SawDesk")
    status = sawdesk.spawn(sawdesk.documents, SETUP_FILE, "/S").wait()
    check(status == _EXIT_REFUSED and older_file.exists(), "no upgrade while SawDesk is open")
    desktop.wait_for_window("– SawDesk")
    desktop.press("ctrl+q")
    desktop.wait_until(lambda: window.poll() is not None, "the program's end")
    kept = users_files(sawdesk)
    (obstacle := sawdesk.program / "sawdesk-new").touch()
    status = sawdesk.spawn(sawdesk.documents, SETUP_FILE, "/S").wait()
    still_works = older_file.exists() and VERSION in sawdesk.command("--version")
    check(status == _EXIT_REFUSED and still_works, "an upgrade that cannot unpack leaves the program")
    obstacle.unlink()
    sawdesk.windows.run(SETUP_FILE, "/S")
    check(not older_file.exists() and sawdesk.desktop_icon.exists(), "an upgrade replaces the program")
    check(users_files(sawdesk) == kept and "40 cm" in sawdesk.command("solve", JOB), "and leaves the job")


def _uninstall(sawdesk: OnWindows, desktop: Desktop) -> None:
    kept, strayed = users_files(sawdesk), sawdesk.program / JOB
    strayed.touch()
    sawdesk.windows.run(sawdesk.program / "uninstall.exe", "/S")
    # The uninstaller returns at once, and a copy of it does the work.
    desktop.wait_until(lambda: not sawdesk.registry(_APPS_ENTRY), "the uninstaller")
    check(list(sawdesk.program.iterdir()) == [strayed], "uninstalled, but for a job saved beside the program")
    leftovers = (sawdesk.menu_entry, sawdesk.desktop_icon, sawdesk.kernels)
    check(not any(map(Path.exists, leftovers)) and not sawdesk.registry(_FILE_TYPE), "nothing else is left")
    check(users_files(sawdesk) == kept, "jobs and settings stay")


if __name__ == "__main__":
    main()
