"""The toolbar."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolBar, QToolButton

from sawdesk.model.language import tr
from sawdesk.ui.output.actions import OutputActions
from sawdesk.ui.plain_text import plain_label, tooltip
from sawdesk.ui.window.menus import Menus
from sawdesk.ui.window.method_chooser import MethodChooser
from sawdesk.ui.window.theme import ICON_PX, themed_icon


class Toolbar(QToolBar):
    def __init__(self, menus: Menus, method: MethodChooser, output: OutputActions) -> None:
        super().__init__()
        self._icons: dict[QAction, str] = {}
        self.setMovable(False)
        self.setIconSize(QSize(ICON_PX, ICON_PX))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._add(menus.new, "new", tr("New"))
        self._add(menus.open, "open", tr("Open"))
        self._add(menus.save, "save", tr("Save"))
        self.addSeparator()
        for action, icon, text in ((menus.undo, "undo", tr("Undo")), (menus.redo, "redo", tr("Redo"))):
            self._add(action, icon, text).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        self.addSeparator()
        self.method, label = method, plain_label(tr("Method"), wrap=False)
        label.setContentsMargins(6, 0, 6, 0)
        self.addWidget(label)
        self.addWidget(self.method)
        self.addSeparator()
        self._add(menus.job_details, "prices", tr("Job and prices"))
        self.addSeparator()
        self._add(output.print_action, "print", tr("Print"))
        self._add(output.preview_action, "preview", tr("Preview"))
        self._add(output.pdf_action, "pdf", "PDF")
        self.paint_icons()

    def paint_icons(self) -> None:
        for action, name in self._icons.items():
            action.setIcon(themed_icon(name))

    def _add(self, action: QAction, icon: str, text: str) -> QToolButton:
        self._icons[action] = icon
        action.setIconText(text)
        if keys := action.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            action.setToolTip(tooltip(f"{text} ({keys})"))
        self.addAction(action)
        button = self.widgetForAction(action)
        assert isinstance(button, QToolButton)
        return button
