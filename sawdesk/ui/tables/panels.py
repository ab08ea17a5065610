"""The piece table and the log table, each with its title and tools."""

from __future__ import annotations

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QHBoxLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from sawdesk.files.tables.columns import titles
from sawdesk.model.job import Edited
from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label, show_error
from sawdesk.ui.tables.commands import TableCommands
from sawdesk.ui.tables.helpers import LogRangeDialog, SawnSizesDialog
from sawdesk.ui.tables.import_dialog import choose_and_import
from sawdesk.ui.tables.table_model import TableModel
from sawdesk.ui.tables.table_view import TableView


class TablePanel(QWidget):
    def __init__(self, document: Document, table: Edited, title: str) -> None:
        super().__init__()
        self.document = document
        self.model = TableModel(document, table, self)
        self.view = TableView(self.model, self)
        self.view.setAccessibleName(title)
        self.commands = TableCommands(self.view)
        self.import_action = self.commands.action(tr("Import…"), self._import)
        self._is_following = False
        self.model.refused.connect(self._show_refusal)
        self.model.edited.connect(self._share_selection)
        self.view.pressed.connect(self._share_selection)
        self.view.selectionModel().selectionChanged.connect(self._share_selection)
        self.column_actions = {
            column.key: self._column_action(column.key) for column in self.model.columns if column.rare
        }
        self.columns_menu = QMenu(tr("Columns"), self)
        self.columns_menu.addActions(list(self.column_actions.values()))
        self.columns_menu.aboutToShow.connect(self._tick_columns)
        self.menu = QMenu(tr("More"), self)
        for group in self.commands.groups:
            self.menu.addActions(group)
            self.menu.addSeparator()
        for widget, show_menu in (
            (self.view, self._show_cell_menu),
            (self.view.verticalHeader(), self._show_row_menu),
            (self.view.horizontalHeader(), self._show_column_menu),
        ):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            widget.customContextMenuRequested.connect(show_menu)
        self._lay_out(title)

    @property
    def edit_actions(self) -> list[QAction]:
        """The table's commands, with separators, for the Edit menu."""
        return self.menu.actions()

    def commit_pending_edit(self) -> None:
        self.view.commit_pending_edit()

    def share_selection(self) -> None:
        raise NotImplementedError

    def _lay_out(self, title: str) -> None:
        label = plain_label(title, wrap=False)
        font = label.font()
        font.setBold(True)
        label.setFont(font)
        bar = QHBoxLayout()
        bar.setSpacing(0)
        bar.addWidget(label, 1)
        for tool in (self.import_action, self.columns_menu, self.menu):
            button = QToolButton()
            button.setAutoRaise(True)
            if isinstance(tool, QMenu):
                button.setText(tool.title() + " ▾")
                button.setMenu(tool)
                button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
                button.setStyleSheet("QToolButton::menu-indicator { image: none; }")
            else:
                button.setDefaultAction(tool)
            bar.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(bar)
        column.addWidget(self.view)
        self.setFocusProxy(self.view)

    def _column_action(self, key: str) -> QAction:
        action = QAction(titles()[key], self, checkable=True)
        action.triggered.connect(lambda: self.view.ask_for(key, action.isChecked()))
        return action

    def _tick_columns(self) -> None:
        for at, column in enumerate(self.model.columns):
            if column.rare:
                action = self.column_actions[column.key]
                action.setChecked(not self.view.isColumnHidden(at))
                action.setEnabled(not self.model.is_filled(column.key))

    def _show_cell_menu(self, place: QPoint) -> None:
        self.menu.popup(self.view.viewport().mapToGlobal(place))

    def _show_row_menu(self, place: QPoint) -> None:
        row = self.view.rowAt(place.y())
        if row >= 0 and row not in self.view.selected_rows():
            self.view.select([row])
        self.menu.popup(self.view.verticalHeader().mapToGlobal(place))

    def _show_column_menu(self, place: QPoint) -> None:
        self.view.selectColumn(max(self.view.columnAt(place.x()), 0))
        self.menu.popup(self.view.horizontalHeader().mapToGlobal(place))

    def _show_refusal(self, text: str) -> None:
        show_error(self, text)

    def _import(self) -> None:
        choose_and_import(self, self.document, self.model.table)

    def _share_selection(self) -> None:
        # After an edit, the diagram stays with the row that was edited.
        if not self._is_following and not self.view.is_moving_on:
            self.share_selection()

    def _follow(self, rows: list[int], columns: list[int] | None) -> None:
        """Select what was chosen elsewhere in the window, unless that would cut a word short."""
        if self.view.is_typing():
            return
        self._is_following = True
        self.view.select(rows, columns)
        self._is_following = False

    def _run(self, dialog: QDialog) -> None:
        dialog.exec()
        dialog.deleteLater()


class PiecesPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "pieces", tr("Pieces"))
        self.toggle_action = self.commands.action(tr("Switch on or off"), self.view.toggle_rows)
        self.sawn_action = self.commands.action(tr("Fill sawn sizes…"), self._fill_sawn_sizes)
        self.menu.addActions([self.toggle_action, self.sawn_action])
        self.columns_menu.addSeparator()
        self.columns_menu.addAction(self.sawn_action)
        document.pieces_selected.connect(self._follow_document)
        self.view.left.connect(self._put_out_edited_piece)
        self._follow_document()

    def share_selection(self) -> None:
        self.document.select_pieces(self._selected_names())

    def _selected_names(self) -> frozenset[str]:
        rows = (self.model.row(number) for number in self.view.selected_rows())
        return frozenset(row.name for row in rows if row.record is not None)

    def _follow_document(self) -> None:
        names = self.document.selected_pieces
        if not self.model.is_editing and names != self._selected_names():
            self._follow(
                [at for at, row in enumerate(self.model.rows) if row.record and row.name in names], None
            )

    def _put_out_edited_piece(self) -> None:
        """It stays lit after Enter has moved the cursor on, but no longer than the work in this table."""
        if self.document.selected_pieces != self._selected_names():
            self.document.select_pieces([])

    def _fill_sawn_sizes(self) -> None:
        self._run(SawnSizesDialog(self, self.model, self.view.selected_rows()))


class LogsPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "logs", tr("Log classes"))
        self.range_action = self.commands.action(tr("Add a range of log classes…"), self._add_range)
        self.menu.addAction(self.range_action)
        self.view.selectionModel().currentChanged.connect(self._share_selection)
        document.log_selected.connect(self._follow_document)
        document.replaced.connect(self._follow_document)
        self.model.refreshed.connect(self._follow_document)
        self._follow_document()

    def share_selection(self) -> None:
        row = self.model.row(self.view.currentIndex().row())
        if row.record is not None:
            self.document.select_log(row.name)

    def _follow_document(self) -> None:
        current, name = self.view.currentIndex(), self.document.selected_log
        if not self.model.is_editing and self.model.row(current.row()).name != name:
            rows = [at for at, row in enumerate(self.model.rows) if row.record and row.name == name]
            self._follow(rows, [current.column()] if self.view.hasFocus() and current.isValid() else None)

    def _add_range(self) -> None:
        self._run(LogRangeDialog(self, self.model))
