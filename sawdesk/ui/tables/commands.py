"""The spreadsheet commands of a table, as actions."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.ui.tables import clipboard, edits
from sawdesk.ui.tables.table_view import TableView

Standard = QKeySequence.StandardKey


class TableCommands(QObject):
    def __init__(self, view: TableView) -> None:
        super().__init__(view)
        self._view, self._model = view, view.rows
        self.cut = self.action(tr("Cut cells"), self._cut, Standard.Cut)
        self.copy = self.action(tr("Copy"), lambda: clipboard.copy(view), Standard.Copy)
        self.copy_table = self.action(tr("Copy table with headings"), self._copy_table)
        self.paste = self.action(tr("Paste"), lambda: clipboard.paste(view), Standard.Paste)
        self.clear = self.action(tr("Clear cells"), self._clear, "Del", "Backspace")
        self.fill_down = self.action(tr("Fill down"), self._fill_down, "Ctrl+D")
        self.add = self.action(tr("Add a row"), self._add, "Ins")
        self.duplicate = self.action(tr("Duplicate rows"), self._duplicate, "Ctrl+Shift+D")
        self.delete = self.action(tr("Delete rows"), self._delete, "Ctrl+Del")
        self.sort_up = self.action(tr("Sort smallest first"), lambda: self._sort(descending=False))
        self.sort_down = self.action(tr("Sort largest first"), lambda: self._sort(descending=True))
        self.groups = [
            [self.cut, self.copy, self.copy_table, self.paste, self.clear, self.fill_down],
            [self.add, self.duplicate, self.delete],
            [self.sort_up, self.sort_down],
        ]
        view.block_pasted.connect(self.paste.trigger)
        view.selectionModel().selectionChanged.connect(self._enable)
        self._model.refreshed.connect(self._enable)
        self._enable()

    def action(self, text: str, run: Callable[[], object], *keys: str | QKeySequence.StandardKey) -> QAction:
        """An action that first takes what is being typed. Its keys work while the table has the focus."""

        def run_safely() -> None:
            self._view.commit_pending_edit()
            try:
                run()
            except UserError as error:
                self._model.refused.emit(str(error))

        action = QAction(text, self)
        action.setShortcuts(
            [
                bound
                for key in keys
                for bound in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
            ]
        )
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        action.triggered.connect(run_safely)
        self._view.addAction(action)
        return action

    def _enable(self) -> None:
        has_rows = bool(self._view.selected_rows())
        for action in (self.cut, self.copy, self.clear, self.duplicate, self.delete):
            action.setEnabled(has_rows)
        for action in (self.copy_table, self.fill_down, self.sort_up, self.sort_down):
            action.setEnabled(bool(self._model.rows))

    def _cut(self) -> None:
        clipboard.copy(self._view)
        self._clear()

    def _copy_table(self) -> None:
        self._view.selectAll()
        clipboard.copy(self._view, headings=True)

    def _clear(self) -> None:
        rows = set(self._view.selected_rows())
        cells = [cell for cell in self._view.selected_cells() if cell[0] in rows]
        if len(cells) == len(rows) * len(self._view.shown_columns()):
            self._delete()
        else:
            self._model.enter(dict.fromkeys(cells, ""), tr("Clear cells"))

    def _fill_down(self) -> None:
        model, cells = self._model, self._view.selected_cells()
        # A whole column is selected with its empty last row, which is not meant to become a row.
        if self._view.selected_rows():
            cells = [cell for cell in cells if cell[0] < len(model.rows)]
        model.change(tr("Fill down"), lambda: edits.fill_down(model.table, model.rows, cells, model.units))

    def _add(self) -> None:
        self._view.setFocus()
        self._view.select([len(self._model.rows)], [1])
        self._view.edit(self._view.currentIndex())

    def _duplicate(self) -> None:
        model, rows = self._model, self._view.selected_rows()
        if rows and model.change(
            tr("Duplicate rows"), lambda: edits.duplicate(model.table, model.rows, rows)
        ):
            self._view.select([rows[-1] + 1 + at for at in range(len(rows))])

    def _delete(self) -> None:
        model, rows = self._model, set(self._view.selected_rows())
        if rows:
            column = max(self._view.currentIndex().column(), 0)
            model.change(
                tr("Delete rows"), lambda: [row for at, row in enumerate(model.rows) if at not in rows]
            )
            self._view.select([min(*rows, len(model.rows))], [column])

    def _sort(self, *, descending: bool) -> None:
        model = self._model
        key = model.columns[max(self._view.currentIndex().column(), 0)].key
        model.change(tr("Sort"), lambda: edits.sort_rows(model.table, model.rows, key, descending=descending))
