import importlib.util
import subprocess
import tomllib

import pytest

import launch
from sawdesk.ui import qt_libraries


@pytest.fixture
def calls(monkeypatch):
    """The commands that were run. Each succeeds, and does nothing."""
    made = []
    monkeypatch.setattr(subprocess, "call", lambda command, **_: made.append(list(map(str, command))) or 0)
    return made


def test_the_environment_is_refreshed_only_when_its_list_changes(tmp_path, calls, monkeypatch):
    monkeypatch.setattr(launch, "_succeeds", lambda *_: True)
    listed = tmp_path / "list.txt"
    installs = []
    steps = [("a", "app"), ("a", "app"), ("a", "app[test]"), ("a", "app"), ("b", "app"), ("a", "app")]
    for text, wanted in steps:
        listed.write_text(text)
        launch.environment(tmp_path, wanted, listed_in=listed)
        installs.append(len(calls))
    assert installs == [1, 1, 2, 2, 3, 4]


def test_a_failed_install_is_tried_again(tmp_path, monkeypatch):
    monkeypatch.setattr(launch, "_succeeds", lambda *_: True)
    monkeypatch.setattr(subprocess, "call", lambda *_, **__: 1)
    for _ in range(2):
        with pytest.raises(SystemExit, match="pip could not install"):
            launch.environment(tmp_path, "app")


def test_a_python_without_venv_names_the_package(tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    monkeypatch.setattr(launch.sys, "platform", "linux")
    monkeypatch.setattr(launch.shutil, "which", lambda tool: tool)
    monkeypatch.setattr(launch, "_as_root", lambda: None)
    with pytest.raises(SystemExit, match=r"apt-get install python3\.\d+-venv"):
        launch.environment(tmp_path / "new", "app")


@pytest.mark.parametrize("as_root", [[], ["sudo", "-n"], None])
def test_system_packages_are_installed_or_named(as_root, calls, monkeypatch):
    monkeypatch.setattr(launch.shutil, "which", lambda tool: tool)
    monkeypatch.setattr(launch, "_as_root", lambda: as_root)
    advice = launch.provide_packages(["libegl1"])
    if as_root is None:
        assert advice.endswith("sudo apt-get install libegl1")
        assert not calls
    else:
        assert not advice
        assert calls[-1][: len(as_root)] == as_root
        assert calls[-1][-3:] == ["install", "--no-install-recommends", "libegl1"]


def test_the_libraries_for_a_window_are_wanted_only_with_a_screen(monkeypatch):
    monkeypatch.setattr(
        qt_libraries, "_loads", lambda library: library not in ("libxcb-cursor.so.0", "libEGL.so.1")
    )
    monkeypatch.setattr(launch, "_FONT_FOLDERS", ())
    assert launch.missing_packages(for_screen=False) == ["libegl1", "fonts-dejavu-core"]
    assert launch.missing_packages(for_screen=True) == ["libegl1", "libxcb-cursor0", "fonts-dejavu-core"]


def test_the_folder_does_not_hide_the_packaging_library():
    assert not importlib.util.find_spec("packaging.version").origin.startswith(str(launch.ROOT / "packaging"))


def test_a_wheel_would_hold_every_package():
    project = tomllib.loads((launch.ROOT / "pyproject.toml").read_text("utf-8"))
    folders = {file.parent.relative_to(launch.ROOT) for file in launch.ROOT.glob("sawdesk/**/*.py")}
    assert {".".join(folder.parts) for folder in folders} <= set(project["tool"]["setuptools"]["packages"])
