"""The light and dark themes, and icons in the theme's ink."""

from __future__ import annotations

from PySide6.QtCore import QByteArray, QEvent, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from sawdesk.model.resources import resource
from sawdesk.ui.keeping.preferences import preference
from sawdesk.ui.palette import for_ticks

ICON_PX = 20
_Role = QPalette.ColorRole
# For each group of roles: the light theme's colour, and the dark one's.
_COLOURS = {
    (_Role.Window,): ("#f2f3f5", "#33373d"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1f2226"),
    (_Role.AlternateBase,): ("#f6f7f9", "#25282d"),
    (_Role.Button,): ("#f7f8fa", "#383c43"),
    (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText): ("#23272e", "#e8eaed"),
    (_Role.PlaceholderText,): ("#666c75", "#aeb4bc"),
    (_Role.Highlight, _Role.Accent): ("#23755d", "#2f8a6f"),
    (_Role.HighlightedText, _Role.BrightText): ("#ffffff", "#ffffff"),
    (_Role.Link, _Role.LinkVisited): ("#1b6650", "#6fd0b2"),
    (_Role.Light,): ("#ffffff", "#565c66"),
    (_Role.Midlight,): ("#e3e6ea", "#454a52"),
    (_Role.Mid,): ("#c9cdd3", "#565c66"),
    (_Role.Dark,): ("#9da3ac", "#17191c"),
    (_Role.Shadow,): ("#6b7079", "#0c0d0f"),
}
_DISABLED_TEXT = ("#9da3ac", "#7d838d")
_SCHEMES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}


def apply_theme() -> None:
    """Follow the user's choice, or else the system."""
    chosen, hints = preference("theme"), QGuiApplication.styleHints()
    # This turns the title bar and the system's own dialogs as well.
    hints.setColorScheme(_SCHEMES.get(chosen, Qt.ColorScheme.Unknown))
    dark = _SCHEMES.get(chosen, hints.colorScheme()) == Qt.ColorScheme.Dark
    palette = QPalette()
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.PlaceholderText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    palette.setColor(QPalette.ColorGroup.Disabled, _Role.Base, palette.color(_Role.Window))
    # Without these two steps, a widget with a style sheet would keep the colours that it began with.
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    QApplication.setPalette(palette)
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(for_ticks(palette), kind)  # type: ignore[arg-type]
    QApplication.sendPostedEvents(None, QEvent.Type.ApplicationPaletteChange)
    for widget in QApplication.allWidgets():
        if sheet := widget.styleSheet():
            widget.setStyleSheet("")
            widget.setStyleSheet(sheet)


def app_icon() -> QIcon:
    return QIcon(str(resource("icons", "sawdesk.svg")))


def themed_icon(name: str) -> QIcon:
    drawing, icon = resource("icons", f"{name}.svg").read_text(encoding="utf-8"), QIcon()
    for mode, group in (
        (QIcon.Mode.Normal, QPalette.ColorGroup.Active),
        (QIcon.Mode.Disabled, QPalette.ColorGroup.Disabled),
    ):
        ink = QApplication.palette().color(group, _Role.ButtonText).name()
        renderer = QSvgRenderer(QByteArray(drawing.replace("currentColor", ink).encode()))
        for scale in (1, 2, 3):
            picture = QPixmap(ICON_PX * scale, ICON_PX * scale)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                renderer.render(painter)
            icon.addPixmap(picture, mode)
    return icon
