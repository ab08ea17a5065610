# PyInstaller's recipe for both systems. It runs in the Python that is being frozen.
import sys
from pathlib import Path

HERE = Path(SPECPATH)
sys.path.insert(0, str(HERE.parent))

from installers import icons, licences, trimming
from launch import ROOT

WINDOWS = sys.platform == "win32"

analysis = Analysis(
    [str(HERE / "start.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / "resources"), "sawdesk/resources")],
    excludes=trimming.UNUSED_MODULES,
    runtime_hooks=[str(HERE / "under_wine.py")] if WINDOWS else [],
    # The cache of compiled kernels is named for their source files.
    module_collection_mode={"sawdesk.sawing.kernels": "py"},
)
files = [entry for entry in analysis.binaries + analysis.datas if trimming.is_needed(*entry[:2])]
modules = PYZ(analysis.pure)
icon = icons.write_icons(Path(DISTPATH, "icons"))


def program(name, console):
    looks = {"icon": str(icon), "version": version_resource.describe(name)} if WINDOWS else {}
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, upx=False, **looks)


if WINDOWS:
    from installers import version_resource

    icons.write_side_picture(icon.with_name("side.bmp"))
    programs = [program("SawDesk", console=False), program("sawdesk-cli", console=True)]
else:
    programs = [program("sawdesk", console=True)]
folder = COLLECT(*programs, files, name="sawdesk", upx=False)
sources = [entry[1] for entry in analysis.pure + analysis.scripts + files]
licences.write_licences(Path(folder.name, "licences"), sources)
