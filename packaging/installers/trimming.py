"""What is left out of the frozen program."""

from __future__ import annotations

import re
from pathlib import PurePosixPath

UNUSED_MODULES = [
    *("_hashlib", "_ssl", "ssl", "_uuid", "sqlite3", "readline", "curses", "tkinter"),
    *("setuptools", "pkg_resources", "distutils", "pip", "pytest"),
    *("numba.np.ufunc.omppool", "numba.np.ufunc.tbbpool", "numba.tests", "numba.pycc", "numpy.f2py"),
    *("PySide6.QtNetwork", "PySide6.QtDBus", "PySide6.QtUiTools", "pyqtgraph.examples", "pyqtgraph.opengl"),
]
# pyqtgraph imports the OpenGL and Test modules, though SawDesk uses neither.
_QT_LIBRARIES = {
    *("Core", "Gui", "Widgets", "Svg", "PrintSupport", "DBus", "XcbQpa"),
    *("OpenGL", "OpenGLWidgets", "Test"),
}
_QT_PLUGINS = {
    *("qwindows", "qxcb", "qoffscreen", "qsvg", "qsvgicon", "qjpeg", "cupsprintersupport"),
    # The desktop's own file dialogs, and the dead keys that accents are typed with.
    *("qxdgdesktopportal", "composeplatforminputcontextplugin", "ibusplatforminputcontextplugin"),
}
_QT_TRANSLATIONS = {"qtbase_es", "qtbase_pt_BR"}
_UNUSED_FILES = re.compile(r"opengl32sw\.dll$|^pyqtgraph/(colors/maps|icons/peegee)/|^lib(ssl|crypto)-")
_SYSTEM_LIBRARY = re.compile(r"(/usr)?/lib(64)?/(\w+-linux-gnu/)?(\w+/)?lib(?!python)[^/]+$")


def is_needed(name: str, source: str) -> bool:
    """Whether to keep the file that PyInstaller would copy from `source` to `name`."""
    path = PurePosixPath(name.replace("\\", "/"))
    # The .deb depends on the system's libraries, which then get the system's security updates.
    if _SYSTEM_LIBRARY.match(source) or _UNUSED_FILES.search(str(path)):
        return False
    if library := re.match(r"(?:lib)?Qt6(\w+)\.", path.name):
        return library[1] in _QT_LIBRARIES
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return path.stem.removeprefix("lib") in _QT_PLUGINS
    if path.parts[0] == "PySide6" and "translations" in path.parts:
        return path.stem in _QT_TRANSLATIONS
    return True
