"""A list model over plain Python rows, for views whose delegates paint the rows themselves."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractListModel,
    QItemSelection,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtWidgets import QFrame, QListView

from sawdesk.ui.plain_text import tooltip

Row = TypeVar("Row")
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class Rows(QAbstractListModel, Generic[Row]):
    """`text` is what screen readers say and what typing finds; `tip` is plain text."""

    def __init__(self, parent: QObject, text: Callable[[Row], str], tip: Callable[[Row], str]) -> None:
        super().__init__(parent)
        self.rows: Sequence[Row] = ()
        self._text, self._tip = text, tip

    def replace(self, rows: Sequence[Row]) -> None:
        """As many rows as before keep the view's scroll position and selection."""
        if rows and len(rows) == len(self.rows):
            self.rows = rows
            self.dataChanged.emit(self.index(0), self.index(len(rows) - 1))
        else:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._text(self.rows[index.row()])
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(self._tip(self.rows[index.row()]))
        return None


class PickList(QListView):
    """`picked` gives the row that the user chose, by click or by key."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._quiet = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)

    def show_rows(self, rows: Sequence[Any]) -> None:
        model = self.model()
        assert isinstance(model, Rows)
        model.replace(rows)
        # Left to Qt, the rows would be laid out during the next paint, and then painted again.
        self.doItemsLayout()

    def select(self, row: int | None) -> None:
        """Show a choice that was made elsewhere."""
        self._quiet = True
        if row is None:
            self.selectionModel().clear()
        elif row != self.currentIndex().row() or not self.selectedIndexes():
            self.setCurrentIndex(self.model().index(row, 0))
        self._quiet = False

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._quiet and selected.indexes():
            self.picked.emit(selected.indexes()[0].row())
