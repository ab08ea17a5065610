"""The guide and the About box. Both work with no internet."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QTextBrowser, QVBoxLayout, QWidget

from sawdesk import __version__
from sawdesk.drawing.method_pictures import method_advice, method_picture
from sawdesk.model.language import tr
from sawdesk.model.saw import METHODS, method_name
from sawdesk.ui.keeping.preferences import data_folder
from sawdesk.ui.window import guide
from sawdesk.ui.window.theme import app_icon

_PICTURE_PX = 84
_LIBRARIES = {
    "Qt, PySide6": "LGPL 3",
    "Python": "PSF",
    "NumPy, msgspec": "BSD 3-Clause",
    "Numba, llvmlite, XlsxWriter": "BSD 2-Clause",
    "LLVM": "Apache 2.0 with LLVM Exceptions",
    "HiGHS, pyqtgraph, python-calamine": "MIT",
}


class Guide(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SawDesk guide"))
        self.page = QTextBrowser()
        self.page.document().setDocumentMargin(18)
        for method in METHODS:
            picture = method_picture(method, _PICTURE_PX)
            self.page.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(method), picture)
        self.page.setHtml(_guide_html())
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.page)
        column.addWidget(buttons)
        self.resize(760, min(760, round(parent.height() * 0.9)))


def show_guide(parent: QWidget) -> None:
    """The guide stays open beside the work."""
    window = parent.findChild(Guide) or Guide(parent)
    window.show()
    window.raise_()
    window.activateWindow()


def show_about(parent: QWidget) -> None:
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About SawDesk"))
    box.setIconPixmap(app_icon().pixmap(72))
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    lines = [
        tr("Sawing patterns, order plans and operator sheets for the sawmill office."),
        tr("SawDesk is free software under the MIT licence. It uses these, each under its own licence:"),
    ]
    folder = tr("Safety copies and the error log are kept in {folder}", folder=data_folder())
    libraries = _table(_LIBRARIES, padding=1)
    box.setText(f"<h2>SawDesk {__version__}</h2>{_each('p', lines)}{libraries}{_each('p', [folder])}")
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def _guide_html() -> str:
    methods = "".join(
        f"<tr><td><img src='{method}' width='{_PICTURE_PX}' height='{_PICTURE_PX}'></td>"
        f"<td valign='middle'><b>{escape(method_name(method))}</b><br>"
        f"{escape(method_advice(method))}</td></tr>"
        for method in METHODS
    )
    sections = {
        tr("First steps"): f"<ol>{_each('li', guide.first_steps())}</ol>",
        tr("Sawing methods"): f"<table cellpadding='6'>{methods}</table>",
        tr("Terms"): _table(guide.terms(), padding=4),
        tr("Keeping your work"): _each("p", guide.keeping_work()),
        tr("Keys"): _table(guide.keys(), padding=4),
    }
    style = "<style>h2 { margin-top: 22px; } li { margin-bottom: 5px; }</style>"
    return style + "".join(f"<h2>{escape(title)}</h2>{body}" for title, body in sections.items())


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def _table(rows: Mapping[str, str], padding: int) -> str:
    cells = "".join(
        f"<tr><td style='white-space:pre'><b>{escape(name)}</b>  </td><td>{escape(text)}</td></tr>"
        for name, text in rows.items()
    )
    return f"<table cellpadding='{padding}'>{cells}</table>"
