import re
import shutil
import struct
import tomllib

import pytest
from packaging.requirements import Requirement
from PySide6.QtGui import QImage

import build_windows
from installers import icons, trimming, workshop
from launch import ROOT
from sawdesk import __version__
from sawdesk.model.language import LANGUAGES


def test_the_pins_meet_the_packages_own_ranges():
    lines = workshop.REQUIREMENTS.read_text("utf-8").splitlines()
    pins = dict(line.split("==") for line in lines if not line.startswith("#"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for needed in map(Requirement, project["dependencies"]):
        assert pins[needed.name] in needed.specifier
    assert __version__ == workshop.VERSION


@pytest.mark.parametrize(
    ("name", "source", "kept"),
    [
        (r"PySide6\plugins\platforms\qwindows.dll", "", True),
        (r"PySide6\plugins\platforms\qdirect2d.dll", "", False),
        ("PySide6/Qt/plugins/iconengines/libqsvgicon.so", "", True),
        ("PySide6/Qt/plugins/printsupport/libcupsprintersupport.so", "", True),
        ("PySide6/Qt/lib/libQt6Network.so.6", "", False),
        (r"PySide6\translations\qtbase_de.qm", "", False),
        (r"PySide6\opengl32sw.dll", "", False),
        ("libz.so.1", "/lib/x86_64-linux-gnu/libz.so.1", False),
        ("libpython3.11.so.1.0", "/usr/lib/x86_64-linux-gnu/libpython3.11.so.1.0", True),
        ("sawdesk/resources/translations/sawdesk_es.ts", "", True),
    ],
)
def test_trimming(name, source, kept):
    assert trimming.is_needed(name, source) == kept


def test_trimming_keeps_the_qt_modules_and_languages_in_use():
    source = "".join(file.read_text("utf-8") for file in ROOT.glob("sawdesk/**/*.py"))
    for module in set(re.findall(r"PySide6\.Qt(\w+)", source)):
        assert trimming.is_needed(f"PySide6/Qt6{module}.dll", "")
        assert f"PySide6.Qt{module}" not in trimming.UNUSED_MODULES
    for language in LANGUAGES.keys() - {"en"}:
        assert trimming.is_needed(f"PySide6/translations/qtbase_{language}.qm", "")


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
@pytest.mark.parametrize("quick", [True, False])
def test_the_installers_script_compiles_without_a_warning(tmp_path, monkeypatch, quick):
    icons.write_side_picture(icons.write_icons(tmp_path / "icons").with_name("side.bmp"))
    (tmp_path / "sawdesk").mkdir()
    (tmp_path / "sawdesk/SawDesk.exe").write_text("a program")
    monkeypatch.setattr(build_windows, "SETUP_FILE", tmp_path / "SawDesk-setup.exe")
    build_windows._pack("makensis", tmp_path, quick=quick)
    assert (tmp_path / "SawDesk-setup.exe").read_bytes().startswith(b"MZ")


def test_the_windows_icon_holds_a_picture_of_each_size(tmp_path):
    icon = icons.write_icons(tmp_path).read_bytes()
    widths = []
    for entry in range(icon[4]):
        length, offset = struct.unpack_from("<2I", icon, 6 + 16 * entry + 8)
        picture = QImage.fromData(icon[offset : offset + length])
        assert picture.pixelColor(picture.rect().center()).alpha() == 255
        widths.append(picture.width())
    assert widths == [16, 24, 32, 48, 64, 128, 256]
