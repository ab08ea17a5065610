"""An upgrade from an earlier release, after that release has been used."""

from __future__ import annotations

import configparser
import json
from collections.abc import Callable
from pathlib import Path

from installers.workshop import VERSION
from smoke.desktop import Desktop, check
from smoke.tour import JOB, Installation, plan_and_save, put_examples, quit_window, users_files

_CHOICES = "[General]\ndecimal_mark=comma\ntheme=dark\n"


def upgrade(
    sawdesk: Installation, desktop: Desktop, install: Callable[[Path], object], earlier: Path, new: Path
) -> None:
    """SawDesk must not be installed when this begins."""
    put_examples(sawdesk)
    sawdesk.settings.write_text(_CHOICES, "utf-8")
    install(earlier)
    check(VERSION not in sawdesk.command("--version"), "the earlier release is installed")
    window = sawdesk.double_click(JOB)
    desktop.wait_for_window(f"^{JOB} – SawDesk")
    plan_and_save(desktop)
    quit_window(window, desktop)
    kept, settings = users_files(sawdesk), _settings(sawdesk)
    cost = json.loads(sawdesk.command("plan", JOB, "--json"))["cost"]

    install(new)
    check(VERSION in sawdesk.command("--version"), "it is upgraded")
    check(users_files(sawdesk) == kept, "the upgrade leaves jobs and settings")
    check(json.loads(sawdesk.command("plan", JOB, "--json"))["cost"] == cost, "the saved plan is kept")
    window = sawdesk.start(sawdesk.documents)
    desktop.wait_for_window(f"^{JOB} – SawDesk")
    desktop.press("ctrl+2")
    desktop.photograph("upgraded")
    quit_window(window, desktop)
    now = _settings(sawdesk)
    check(settings.keys() <= now.keys(), "the last job reopens, and no setting is lost")
    check((now["decimal_mark"], now["theme"]) == ("comma", "dark"), "the user's choices hold")


def _settings(sawdesk: Installation) -> dict[str, str]:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(sawdesk.settings, "utf-8")
    return {key: value for section in parser.values() for key, value in section.items()}
