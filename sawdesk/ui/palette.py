"""What a widget needs to know of the theme that it is painted in."""

from __future__ import annotations

from PySide6.QtGui import QPalette

_Role = QPalette.ColorRole


def is_dark(palette: QPalette) -> bool:
    return palette.color(_Role.Base).lightness() < 128


def for_ticks(palette: QPalette) -> QPalette:
    """A tick's box is outlined in a shade of the window's colour, which hardly shows in the dark theme."""
    changed = QPalette(palette)
    if is_dark(palette):
        changed.setColor(_Role.Window, palette.color(_Role.Text))
    return changed
