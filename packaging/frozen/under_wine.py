"""A runtime hook. Wine 8 aborts when Qt asks for the desktop's settings; real Windows is left alone."""

import ctypes
import sys

if sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version"):
    from PySide6.QtGui import QGuiApplication

    QGuiApplication.setDesktopSettingsAware(False)
