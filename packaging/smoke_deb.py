"""Install the .deb in a bare Debian that has only its Depends, use SawDesk, and remove it. Needs root."""

from __future__ import annotations

import configparser
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from installers import workshop
from installers.workshop import DEB_FILE, run
from smoke.desktop import TOOLS, check, open_desktop
from smoke.tour import USER, check_start_time, read_options, take_tour, users_files
from smoke.upgrade import upgrade

_USER_ID = "1000"


class OnDebian:
    def __init__(self, root: Path, display: str) -> None:
        self.root, self._display = root, display
        self._home = root / "home" / USER
        self.program = root / "usr/lib/sawdesk"
        self.documents = self._home / "Serraria São João"
        self.settings = self._home / ".config/SawDesk/SawDesk.ini"
        self.error_log = self._home / ".local/share/SawDesk/errors.log"
        self.menu_entry = root / "usr/share/applications/sawdesk.desktop"
        self.documents.mkdir(parents=True)
        run("chown", "-R", f"{_USER_ID}:{_USER_ID}", self._home)

    def command(self, *arguments: str) -> str:
        return run(*self._as_user(self.documents), "sawdesk", *arguments)

    def start(self, folder: Path) -> subprocess.Popen[bytes]:
        return subprocess.Popen([*self._as_user(folder), "sawdesk"])

    def double_click(self, name: str) -> subprocess.Popen[bytes]:
        """As a file manager would: from the name to its type, and from the type to the command."""
        entry = configparser.ConfigParser(interpolation=None)
        entry.read(self.menu_entry, "utf-8")
        (kind,) = ElementTree.parse(self.root / "usr/share/mime/packages/sawdesk.xml").getroot()
        matches = any(Path(name).match(glob.attrib["pattern"]) for glob in kind.findall("{*}glob"))
        check(matches and kind.get("type") in entry["Desktop Entry"]["MimeType"].split(";"), "the file type")
        run("chown", f"{_USER_ID}:{_USER_ID}", self.documents / name)
        command = [word.replace("%f", name) for word in shlex.split(entry["Desktop Entry"]["Exec"])]
        return subprocess.Popen([*self._as_user(self.documents), *command])

    def install(self, package: Path) -> None:
        shutil.copy(package, self.root)
        self.as_root("dpkg", "--install", f"/{package.name}")

    def as_root(self, *command: str) -> str:
        return run(*self._enter(self.root), "env", "-i", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", *command)

    def _as_user(self, folder: Path) -> list[str]:
        settings = (f"HOME=/home/{USER}", f"USER={USER}", f"DISPLAY={self._display}", "LANG=C.UTF-8")
        user = ("--setuid", _USER_ID, "--setgid", _USER_ID)
        return [*self._enter(folder), *user, "env", "-i", "PATH=/usr/bin", *settings]

    def _enter(self, folder: Path) -> list[str]:
        apart = ("--mount", "--pid", "--fork", "--kill-child", "--mount-proc")
        return ["unshare", *apart, f"--root={self.root}", f"--wd=/{folder.relative_to(self.root)}"]


def main() -> None:
    options = read_options(__doc__)
    work = options.work
    if sys.platform != "linux" or os.geteuid() or not DEB_FILE.exists():
        sys.exit("This runs on Debian, as root, after build_deb.py.")
    workshop.require_tools(TOOLS | {"mmdebstrap": "mmdebstrap"})
    folder = workshop.emptied(work / "smoke-deb")
    run("tar", "--extract", "--file", _bare_debian(work), cwd=workshop.emptied(folder / "root"))
    with open_desktop(folder / "screen") as desktop:
        sawdesk = OnDebian(folder / "root", desktop.display)
        _install(sawdesk)
        start_seconds = take_tour(sawdesk, desktop, work)
        if options.earlier:
            sawdesk.as_root("dpkg", "--purge", "sawdesk")
            upgrade(sawdesk, desktop, sawdesk.install, options.earlier, DEB_FILE)
    kept = users_files(sawdesk)
    sawdesk.install(DEB_FILE)
    check(users_files(sawdesk) == kept, "installing again leaves jobs and settings")
    sawdesk.as_root("dpkg", "--purge", "sawdesk")
    check(not any((sawdesk.root / "usr").rglob("*sawdesk*")), "it is removed whole")
    check(users_files(sawdesk) == kept, "jobs and settings stay")
    check_start_time(start_seconds, options.start_limit)
    print("The .deb passes.")


def _bare_debian(work: Path) -> Path:
    """An archive of the least system that meets the package's Depends, kept until they change."""
    depends = re.sub(r" |\(.*?\)", "", run("dpkg-deb", "--field", DEB_FILE, "Depends").strip())
    archive, stamp = work / "bare-debian.tar", work / "bare-debian.txt"
    if not (stamp.exists() and stamp.read_text() == depends):
        print("Setting up a bare Debian...", flush=True)
        release = platform.freedesktop_os_release()["VERSION_CODENAME"]
        run("mmdebstrap", "--variant=essential", f"--include={depends}", release, archive)
        stamp.write_text(depends)
    return archive


def _install(sawdesk: OnDebian) -> None:
    sawdesk.install(DEB_FILE)
    workshop.tell_sizes(DEB_FILE, sawdesk.program)
    icon = sawdesk.root / "usr/share/icons/hicolor/48x48/apps/sawdesk.png"
    check(sawdesk.menu_entry.exists() and icon.exists(), "installed, with its desktop entry and icon")
    libraries = [f"/{path.relative_to(sawdesk.root)}" for path in sawdesk.program.rglob("*.so*")]
    needs = sawdesk.as_root("LD_LIBRARY_PATH=/usr/lib/sawdesk/_internal", "ldd", *libraries)
    lacking = set(re.findall(r"(\S+) => not found", needs))
    check(not lacking, f"the Depends bring every library {' '.join(lacking)}")


if __name__ == "__main__":
    main()
