"""The buttons of a dialog that brings logs: add them to the tally, or put them in its place."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox

from sawdesk.files.tables.rows import Row, rows_of, with_rows
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.tally import TallyLog
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import show_error
from sawdesk.ui.tables.edits import renamed


class JoinButtons(QDialogButtonBox):
    """`chosen` tells whether today's logs are to be kept."""

    chosen = Signal(bool)

    def __init__(self, dialog: QDialog, document: Document, undo_text: str) -> None:
        super().__init__(dialog)
        self._dialog, self._document, self._undo_text = dialog, document, undo_text
        self._rows = rows_of(document.job, "tally")
        self.add_button = self.addButton(tr("Add to the tally"), self.ButtonRole.ActionRole)
        self.replace_button = self.addButton(tr("Replace the tally"), self.ButtonRole.ActionRole)
        self.addButton(tr("Cancel"), self.ButtonRole.RejectRole)
        self.replace_button.setVisible(bool(self._rows))
        self.add_button.setDefault(True)
        self.add_button.clicked.connect(lambda: self.chosen.emit(True))
        self.replace_button.clicked.connect(lambda: self.chosen.emit(False))
        self.rejected.connect(dialog.reject)

    def taken(self, keep: bool) -> set[str]:
        return {row.name for row in self._rows if keep}

    def join(self, logs: Sequence[TallyLog], keep: bool) -> None:
        rows = [*(self._rows if keep else ()), *renamed("tally", map(Row.of, logs), self.taken(keep))]
        try:
            job = with_rows(self._document.job, "tally", rows)
        except UserError as error:
            show_error(self._dialog, str(error))
            return
        self._document.edit(job, self._undo_text)
        self._dialog.accept()
