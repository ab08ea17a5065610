"""The program on a Linux that lacks something. An empty file hides the library of its name."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Qt brings all that it needs elsewhere")


def start(folder, platform, hidden):
    for library in hidden:
        (folder / library).touch()
    environment = {key: value for key, value in os.environ.items() if "DISPLAY" not in key}
    environment.update(QT_QPA_PLATFORM=platform, LD_LIBRARY_PATH=str(folder), SAWDESK_HOME=str(folder))
    command, checkout = [sys.executable, "-m", "sawdesk"], Path(__file__).parent.parent
    return subprocess.run(command, env=environment, cwd=checkout, capture_output=True, text=True, timeout=120)


@pytest.mark.parametrize(
    ("library", "package"), [("libxcb-cursor.so.0", "libxcb-cursor0"), ("libEGL.so.1", "libegl1")]
)
def test_a_missing_library_is_named_with_the_command_that_installs_it(tmp_path, library, package):
    done = start(tmp_path, "xcb", [library])
    advice, command = done.stderr.splitlines()
    assert (done.returncode, "libraries that are missing" in advice) == (2, True)
    assert package in command.partition("apt-get install")[2].split()


def test_with_no_way_to_a_screen_the_program_ends_without_a_crash(tmp_path):
    done = start(tmp_path, "no-such-platform", [])
    assert (done.returncode, done.stderr[:7]) == (2, "SawDesk")
