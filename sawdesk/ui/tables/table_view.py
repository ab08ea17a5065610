"""A table that moves like a spreadsheet, and writes each row's remark under its cells."""

from __future__ import annotations

import re

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QRect,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QFocusEvent,
    QFontMetrics,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QLineEdit, QTableView, QWidget

from sawdesk.ui.tables import painting
from sawdesk.ui.tables.column_widths import fit_columns
from sawdesk.ui.tables.edits import Cell
from sawdesk.ui.tables.painting import PADDING, CellDelegate, ColumnHeader, RowHeader, line_height
from sawdesk.ui.tables.table_model import TableModel

Key = Qt.Key
Trigger = QAbstractItemView.EditTrigger
_ENTER = (Key.Key_Return, Key.Key_Enter)
_ARROWS: dict[int, tuple[int, int]] = {
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
}
_GOING_ELSEWHERE = (
    Qt.FocusReason.MouseFocusReason,
    Qt.FocusReason.TabFocusReason,
    Qt.FocusReason.BacktabFocusReason,
)
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap


class TableView(QTableView):
    block_pasted = Signal()
    left = Signal()

    def __init__(self, model: TableModel, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.rows = model
        self._asked_for: set[str] = set()
        self._dragged_widths: dict[int, int] = {}
        self._is_fitting = False
        # Enter goes back to the column in which a run of Tabs began.
        self._run_start: int | None = None
        self._typed_over = False
        # While Enter leaves a cell that was typed in.
        self.is_moving_on = False
        self._header = ColumnHeader(self, model)
        self.setHorizontalHeader(self._header)
        self.setVerticalHeader(RowHeader(self, model))
        self.setModel(model)
        self.setItemDelegate(CellDelegate(self, model))
        self.setEditTriggers(Trigger.AnyKeyPressed | Trigger.DoubleClicked | Trigger.EditKeyPressed)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(line_height(self))
        self._header.sectionResized.connect(self._keep_width)
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)
        self.horizontalScrollBar().valueChanged.connect(self._repaint)
        self.pressed.connect(self._end_run)
        self._header.sectionHandleDoubleClicked.connect(self._forget_width)
        model.refreshed.connect(self.fit)
        model.appended.connect(self._show_from)
        model.document.replaced.connect(self._start_afresh)
        self.fit()

    def shown_columns(self) -> list[int]:
        return [at for at in range(len(self.rows.columns)) if not self.isColumnHidden(at)]

    def ask_for(self, key: str, shown: bool) -> None:
        """Show or hide a rare column. One that is filled is always shown."""
        self._asked_for = self._asked_for | {key} if shown else self._asked_for - {key}
        self.fit()
        if shown:
            column = [column.key for column in self.rows.columns].index(key)
            self.scrollTo(self.rows.index(max(self.rowAt(0), 0), column))

    def selected_places(self) -> list[tuple[int, int]]:
        """The row and column of each selected cell that is shown, in reading order."""
        shown, spans = self.shown_columns(), self.selectionModel().selection().toList()
        blocks = [
            (range(span.top(), span.bottom() + 1), range(span.left(), span.right() + 1)) for span in spans
        ]
        return sorted(
            {(row, at) for rows, columns in blocks for row in rows for at in shown if at in columns}
        )

    def selected_cells(self) -> list[Cell]:
        return [(row, self.rows.columns[at].key) for row, at in self.selected_places()]

    def selected_rows(self) -> list[int]:
        """Those with a selected cell, but for the empty last row."""
        spans = self.selectionModel().selection().toList()
        numbers = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return sorted(numbers - {len(self.rows.rows)})

    def select(self, rows: list[int], columns: list[int] | None = None) -> None:
        """Select those rows, whole or in those columns, with the cursor on the first."""
        model, selection = self.rows, QItemSelection()
        left, right = (columns[0], columns[-1]) if columns else (0, len(model.columns) - 1)
        rows = [row for row in rows if row < model.rowCount()]
        members = set(rows)
        firsts = (row for row in rows if row - 1 not in members)
        for first, last in zip(firsts, (row for row in rows if row + 1 not in members), strict=True):
            selection.select(model.index(first, left), model.index(last, right))
        flags = QItemSelectionModel.SelectionFlag
        if rows:
            self.selectionModel().setCurrentIndex(model.index(rows[0], left), flags.NoUpdate)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def is_typing(self) -> bool:
        return self._editor() is not None

    def commit_pending_edit(self) -> None:
        if (editor := self._editor()) is not None:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def fit(self) -> None:
        self._fit_columns()
        self._fit_rows()
        self.verticalHeader().viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Key.Key_Space and self.currentIndex().column() == 0 and self.toggle_rows():
            return
        if event.key() == Key.Key_Escape:
            self.clearSelection()
        if self._move_by(event):
            return
        if event.key() in _ARROWS:
            self._run_start = None
        was_editing = self.is_typing()
        super().keyPressEvent(event)
        if not was_editing:
            self._typed_over = bool(event.text())

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab leaves the table from its last cell, so that the keyboard is never trapped in it."""
        if self._tab(1 if forward else -1):
            return True
        return QWidget.focusNextPrevChild(self, forward)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() in _GOING_ELSEWHERE:
            self.left.emit()

    def edit(self, index: QModelIndex, *how: object) -> bool:  # type: ignore[override]
        """Watch each new editor's keys, before the delegate does."""
        began = super().edit(index, *how)
        if (editor := self._editor()) is not None:
            editor.installEventFilter(self)
        return bool(began)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        self._typed_over = False
        super().closeEditor(editor, hint)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not isinstance(watched, QLineEdit):
            return super().eventFilter(watched, event)
        assert isinstance(event, QKeyEvent)
        if event.matches(QKeySequence.StandardKey.Paste) and re.search(
            r"\S\s*[\t\n]\s*\S", QGuiApplication.clipboard().text()[:1000]
        ):
            self.block_pasted.emit()
            return True
        key = event.key()
        is_plain = event.modifiers() in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.KeypadModifier)
        if key in _ARROWS and is_plain and (self._typed_over or key in (Key.Key_Up, Key.Key_Down)):
            self.commit_pending_edit()
            self._run_start = None
            self._step(*_ARROWS[key])
            return True
        return self._move_by(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setFont(painting.small_font(self.font()))
            for number in self._rows_in_view():
                self._paint_remark(painter, number)
            if (self.hasFocus() or self.is_typing()) and self.currentIndex().isValid():
                cell = self.visualRect(self.currentIndex())
                pen = QPen(self.palette().color(QPalette.ColorRole.Highlight), 2)
                pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
                painter.setPen(pen)
                painter.drawRect(cell.x() + 1, cell.y() + 1, cell.width() - 2, line_height(self) - 3)

    def _editor(self) -> QWidget | None:
        is_editing = self.state() == QAbstractItemView.State.EditingState
        return self.indexWidget(self.currentIndex()) if is_editing else None

    def _move_by(self, event: QKeyEvent) -> bool:
        backward = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if event.key() in _ENTER:
            was_typing = self.is_typing() or self._run_start is not None
            self.commit_pending_edit()
            self.is_moving_on = was_typing
            self._step(-1 if backward else 1, 0, self._run_start)
            self.is_moving_on, self._run_start = False, None
            return True
        if event.key() in (Key.Key_Tab, Key.Key_Backtab) and self.is_typing():
            self.commit_pending_edit()
            self._tab(-1 if event.key() == Key.Key_Backtab else 1)
            return True
        return False

    def _tab(self, direction: int) -> bool:
        shown, current = self.shown_columns(), self.currentIndex()
        if current.column() not in shown or not self.hasFocus():
            return False
        row, place = divmod(
            current.row() * len(shown) + shown.index(current.column()) + direction, len(shown)
        )
        if not 0 <= row < self.rows.rowCount():
            return False
        if row != current.row():
            self._run_start = None
        elif self._run_start is None and direction > 0:
            self._run_start = current.column()
        self._go_to(row, shown[place])
        return True

    def _step(self, down: int, across: int, column: int | None = None) -> None:
        shown, current = self.shown_columns(), self.currentIndex()
        column = current.column() if column is None else column
        place = shown.index(column) + across if column in shown else 0
        row = min(max(current.row() + down, 0), len(self.rows.rows))
        self._go_to(row, shown[min(max(place, 0), len(shown) - 1)])

    def _go_to(self, row: int, column: int) -> None:
        # The view's own call would extend the selection while Shift is held.
        command = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(self.rows.index(row, column), command)

    def _end_run(self) -> None:
        self._run_start = None

    def toggle_rows(self) -> bool:
        rows = self.selected_rows()
        if self.rows.table == "pieces" and rows:
            self.rows.set_enabled(rows, not self.rows.row(rows[0]).values.get("enabled", True))
        return self.rows.table == "pieces" and bool(rows)

    def _repaint(self) -> None:
        self.viewport().update()

    def _keep_width(self, column: int, _old: int, width: int) -> None:
        if not self._is_fitting:
            self._dragged_widths[column] = width
            self._fit_rows()

    def _show_from(self, row: int) -> None:
        if row + 1 not in self._rows_in_view()[:-3]:
            self.updateGeometries()
            self.scrollTo(self.rows.index(row, 0), QAbstractItemView.ScrollHint.PositionAtTop)

    def _forget_width(self, column: int) -> None:
        self._dragged_widths.pop(column, None)
        self.fit()

    def _start_afresh(self) -> None:
        """What was being typed belongs to the job before."""
        if (editor := self._editor()) is not None:
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        self._asked_for.clear()
        self.fit()
        first = self.rows.index(0, 0)
        self.selectionModel().setCurrentIndex(first, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.scrollTo(first)

    def _fit_columns(self) -> None:
        model = self.rows
        shown = [
            at
            for at, column in enumerate(model.columns)
            if not column.rare or column.key in self._asked_for or model.is_filled(column.key)
        ]
        widths, self._header.short_titles = fit_columns(
            model, shown, self.font(), self.viewport().width(), self._dragged_widths
        )
        self._is_fitting = True
        for at in range(len(model.columns)):
            self.setColumnHidden(at, at not in widths)
            if at in widths:
                self.setColumnWidth(at, widths[at])
        self._is_fitting = False

    def _rows_in_view(self) -> range:
        first = max(self.rowAt(0), 0)
        return range(
            first, min(first + self.viewport().height() // line_height(self) + 2, self.rows.rowCount())
        )

    def _remark_width(self) -> int:
        return max(min(self.viewport().width(), self._header.length()), 100)

    def _fit_rows(self) -> None:
        """Only the rows in view: finding whether a piece fits any log takes time."""
        metrics = QFontMetrics(painting.small_font(self.font()))
        space = QRect(0, 0, self._remark_width() - 2 * PADDING, 0)
        for number in self._rows_in_view():
            remark = self.rows.remark(number)
            extra = metrics.boundingRect(space, _WRAPPED, remark.text).height() + 5 if remark else 0
            self.setRowHeight(number, line_height(self) + extra)

    def _paint_remark(self, painter: QPainter, number: int) -> None:
        if (remark := self.rows.remark(number)) is None:
            return
        top, height = (
            self.rowViewportPosition(number) + line_height(self) - 1,
            self.rowHeight(number) - line_height(self),
        )
        strip = QRect(0, top, self._remark_width(), height)
        painter.fillRect(strip, painting.warning_tint(remark.weight, self.palette(), 0.1))
        painter.setPen(painting.warning_ink(remark.weight, self.palette()))
        painter.drawText(strip.adjusted(PADDING, 2, -PADDING, 0), _WRAPPED, remark.text)
