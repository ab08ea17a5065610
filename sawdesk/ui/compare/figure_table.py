"""A study's table on the screen."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from sawdesk.drawing.style import blend
from sawdesk.files.result_table import ResultTable
from sawdesk.ui.plain_text import tooltip

Index = QModelIndex | QPersistentModelIndex
# How strongly a cell is tinted, from -1 (the worst loss) to 1 (the best).
Heat = Callable[[int, int], float]
_GOOD, _BAD = "#1f9d55", "#d9483b"
_MEASURED_ROWS, _WIDEST, _PADDING = 40, 210, 16
_NO_PARENT = QModelIndex()
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class _Model(QAbstractTableModel):
    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self.table = ResultTable("", (), ())
        self.heat: Heat | None = None
        self._view = view

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        column, value = self.table.columns[index.column()], self.table.rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.DisplayRole:
            return column.text(value)
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(value) if isinstance(value, str) else None
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return _LEFT if column.write is None else _RIGHT
        if value is None or isinstance(value, str):
            return None
        if role == Qt.ItemDataRole.BackgroundRole and self.heat is not None:
            heat = self.heat(index.row(), index.column())
            return blend(self._view.palette().base().color(), _ink(heat), 0.6 * abs(heat))
        if role == Qt.ItemDataRole.ForegroundRole and column.signed and self.heat is None:
            changed = column.text(value) != column.text(0)
            return blend(_ink(value), self._view.palette().text().color(), 0.25) if changed else None
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if not 0 <= section < len(self.table.columns if across else self.table.rows):
            return None
        text = self.table.columns[section].heading if across else str(self.table.rows[section][0])
        if role == Qt.ItemDataRole.DisplayRole:
            return text
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(text)
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return _RIGHT if across and self.table.columns[section].write is not None else _LEFT
        return None


def _ink(sign: float) -> QColor:
    return QColor(_GOOD if sign > 0 else _BAD)


class FigureTable(QTableView):
    """`picked` gives the row and column that the user moved to.

    With `cells`, single cells are picked, and the first column stays in view as the rows' headings.
    """

    picked = Signal(int, int)

    def __init__(self, name: str, *, cells: bool = False, widest: int = _WIDEST) -> None:
        super().__init__()
        self._cells, self._widest, self._quiet = cells, widest, False
        self._model = _Model(self)
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setShowGrid(cells)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        if not cells:
            self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
            header.setSectionsClickable(False)
            header.setHighlightSections(False)
            header.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.verticalHeader().setVisible(cells)
        self.verticalHeader().setMaximumWidth(_WIDEST)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    @property
    def table(self) -> ResultTable:
        return self._model.table

    def show_table(
        self, table: ResultTable, current: tuple[int, int] | None = None, heat: Heat | None = None
    ) -> None:
        model, self._quiet = self._model, True
        alike = (table.headings, len(table.rows)) == (model.table.headings, len(model.table.rows))
        if alike and table.rows:
            model.table, model.heat = table, heat
            model.dataChanged.emit(
                model.index(0, 0), model.index(len(table.rows) - 1, len(table.columns) - 1)
            )
            model.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(table.rows) - 1)
        else:
            model.beginResetModel()
            model.table, model.heat = table, heat
            model.endResetModel()
        self.setColumnHidden(0, self._cells)
        index = self.currentIndex()
        if current is None:
            self.selectionModel().clear()
        elif current[0] != index.row() or (self._cells and current[1] != index.column()):
            self.setCurrentIndex(model.index(*current))
        self._fit_columns()
        self._quiet = False

    def height_for(self, rows: int) -> int:
        body = rows * self.verticalHeader().defaultSectionSize()
        return body + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if not self._quiet and current.isValid():
            self.picked.emit(current.row(), current.column())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Each column gets what its text needs, and they share the room that is left."""
        table, needs = self.table, {}
        cell_width = self.fontMetrics().horizontalAdvance
        for place in range(self._cells, len(table.columns)):
            column = table.columns[place]
            widths = [cell_width(column.text(row[place])) + _PADDING for row in table.rows[:_MEASURED_ROWS]]
            needs[place] = min(max([self.horizontalHeader().sectionSizeHint(place), *widths]), self._widest)
        spare = max(self.viewport().width() - sum(needs.values()), 0)
        for place, need in needs.items():
            self.setColumnWidth(place, need + spare // len(needs))
