"""Labels, tips and messages that show a name such as `<b>x` or `A & B` just as it was typed."""

from __future__ import annotations

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from sawdesk.model.language import tr

_SHORT_TIP = 70


def plain_label(text: str = "", *, wrap: bool = True) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def tooltip(text: str) -> str:
    """`text` as a tooltip. Qt guesses whether a tip is markup, so it is always given as escaped markup."""
    if not text:
        return ""
    spacing = "pre" if max(map(len, text.splitlines())) <= _SHORT_TIP else "pre-wrap"
    return f"<p style='white-space:{spacing}'>{html.escape(text, quote=False)}</p>"


def menu_text(text: str) -> str:
    """`text` for a menu, a button or a tab, where a single & would mark the shortcut letter."""
    return " ".join(text.split()).replace("&", "&&")


def show_error(parent: QWidget | None, text: str, detail: str = "") -> None:
    box = _message_box(parent, QMessageBox.Icon.Warning, text, detail)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget | None, text: str, *answers: str, detail: str = "", cancel: str = "") -> str | None:
    """The one of `answers` that the user picks, or None for Cancel. The first is the default."""
    box = _message_box(parent, QMessageBox.Icon.Question, text, detail)
    buttons = [box.addButton(menu_text(answer), QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((answer for answer, button in zip(answers, buttons, strict=True) if button is clicked), None)


def _message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str, detail: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("SawDesk")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{text}\n\n{detail}" if detail else text)
    return box
