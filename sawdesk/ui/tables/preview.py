"""A file's cells as the reader understood them, under a chooser for what each column holds."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QSize, Qt, Signal
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableView, QWidget

from sawdesk.files.tables.cells import keys_of
from sawdesk.files.tables.columns import COLUMN, Column, Kind, cell_text, titles, unit_text
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.headings import possible_roles
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.log_ends import LARGE_END
from sawdesk.files.tables.piece_cells import shown_cell
from sawdesk.files.tables.reader import Reading
from sawdesk.model.language import tr
from sawdesk.model.units import Units
from sawdesk.ui.plain_text import tooltip
from sawdesk.ui.tables.painting import line_height, quiet_ink, warning_tint
from sawdesk.ui.tables.table_model import Index, ItemRole

_ROOT = QModelIndex()
_MEASURED_ROWS = 20


class _PreviewModel(QAbstractTableModel):
    def __init__(self, view: QWidget, layout: Layout, reading: Reading, units: Units) -> None:
        super().__init__(view)
        grid = layout.grid
        self.numbers = list(grid.rows)
        self._view, self._grid, self._layout, self._reading, self._units = (
            view,
            grid,
            layout,
            reading,
            units.briefly,
        )
        self._findings = {
            (finding.row, finding.column): finding
            for finding in reversed(reading.findings)
            if finding.weight is not Weight.NOTE
        }

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.numbers)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._grid.width

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = ItemRole.DisplayRole) -> Any:
        is_row = orientation == Qt.Orientation.Vertical and role == ItemRole.DisplayRole
        return str(self._grid.line(self.numbers[section])) if is_row else None

    def data(self, index: Index, role: int = ItemRole.DisplayRole) -> Any:
        number, column = self.numbers[index.row()], index.column()
        written = self._grid.cell(number, column)[:200]
        finding = self._findings.get((number, column)) or self._findings.get((number, None))
        if role == ItemRole.DisplayRole:
            return (written and self._understood(number, column)) or " ".join(written.split())
        if role == ItemRole.ToolTipRole and (finding or written):
            return tooltip(finding.text if finding else tr("In the file: {text}", text=written))
        if role == ItemRole.BackgroundRole and finding:
            return warning_tint(finding.weight, self._view.palette())
        if role == ItemRole.ForegroundRole and not (
            number in self._reading.rows and self._layout.roles[column]
        ):
            return quiet_ink(self._view.palette())
        return None

    def _understood(self, number: int, column: int) -> str:
        row, roles = self._reading.rows.get(number), self._layout.roles
        role = roles[column]
        if row is None or role is None:
            return ""
        values = row.values
        if number in self._reading.large_ends:
            values = values | {LARGE_END: self._reading.large_ends[number]}
        if role == "quantity":
            return shown_cell(role, values, self._units)
        keys = [key for key in keys_of(role) if key in values and (key == role or key not in roles)]
        sizes = " × ".join(self._with_unit(COLUMN[key], values) for key in keys)
        return f"{row.name}: {sizes}" if role == "named_size" and sizes else sizes

    def _with_unit(self, column: Column, values: dict[str, Any]) -> str:
        unit = "" if column.kind in (Kind.COUNT, Kind.MONEY) else unit_text(column, self._units)
        if column.key == "width_mm" and values.get("edges") == "live":
            return tr("{width}+ live", width=self._units.size(values[column.key]))
        text = shown_cell(column.key, values, self._units) or cell_text(
            column, values[column.key], self._units
        )
        return f"{text} {unit}".strip()


class _ChooserHeader(QHeaderView):
    def __init__(self, view: QTableView) -> None:
        super().__init__(Qt.Orientation.Horizontal, view)
        self.choosers: list[QComboBox] = []
        self.sectionResized.connect(self.place_choosers)
        view.horizontalScrollBar().valueChanged.connect(self.place_choosers)

    def sizeHint(self) -> QSize:
        return QSize(0, line_height(self) + 8)

    def place_choosers(self) -> None:
        for at, chooser in enumerate(self.choosers):
            left, width = self.sectionViewportPosition(at), self.sectionSize(at)
            chooser.setGeometry(left + 1, 2, width - 3, self.sizeHint().height() - 4)


class Preview(QTableView):
    role_chosen = Signal(int, object)

    def __init__(self) -> None:
        super().__init__()
        self._header = _ChooserHeader(self)
        self._shown: _PreviewModel | None = None
        self._chosen_for: tuple[Grid, str] | None = None
        self.setHorizontalHeader(self._header)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(line_height(self))
        self.verticalHeader().setMinimumWidth(line_height(self) + 6)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setAccessibleName(tr("Preview"))

    @property
    def choosers(self) -> list[QComboBox]:
        return self._header.choosers

    def show_reading(self, layout: Layout, reading: Reading, units: Units) -> None:
        grid = layout.grid
        old, self._shown = self._shown, _PreviewModel(self, layout, reading, units)
        self.setModel(self._shown)
        if old is not None:
            old.deleteLater()
        if self._chosen_for != (grid, layout.table):
            self._chosen_for = (grid, layout.table)
            self._make_choosers(grid.width, layout)
        metrics = self.fontMetrics()
        for at, chooser in enumerate(self.choosers):
            chooser.setCurrentIndex(max(chooser.findData(layout.roles[at]), 0))
            # The rows above the table hold titles, which may be cut short.
            rows = list(reading.rows or grid.rows)[:_MEASURED_ROWS]
            texts = (self._shown.index(self._shown.numbers.index(row), at).data() for row in rows)
            widest = min(
                max(map(metrics.horizontalAdvance, texts), default=0), 40 * metrics.averageCharWidth()
            )
            self.setColumnWidth(at, max(metrics.horizontalAdvance(chooser.currentText()) + 36, widest + 14))
        self._header.place_choosers()

    def show_cell(self, row: int | None, column: int | None) -> None:
        if self._shown is not None and (row, column) != (None, None):
            self.setCurrentIndex(
                self._shown.index(0 if row is None else self._shown.numbers.index(row), column or 0)
            )

    def _make_choosers(self, count: int, layout: Layout) -> None:
        for chooser in self.choosers:
            chooser.hide()
            chooser.deleteLater()
        self.choosers.clear()
        shown = titles()
        for at in range(count):
            chooser, letter = QComboBox(self._header), layout.grid.letters(at)
            chooser.setAccessibleName(tr("Column {letter}", letter=letter or at + 1))
            prefix = f"{letter}: " if letter else ""
            chooser.addItem(prefix + tr("Leave out"), None)
            for role in possible_roles(layout.table):
                chooser.addItem(prefix + shown[role], role)
            chooser.setMaxVisibleItems(chooser.count())
            chooser.view().setMinimumWidth(chooser.view().sizeHintForColumn(0) + 30)
            chooser.activated.connect(self._tell_choice)
            chooser.show()
            self.choosers.append(chooser)

    def _tell_choice(self) -> None:
        chooser = self.sender()
        assert isinstance(chooser, QComboBox)
        self.role_chosen.emit(self.choosers.index(chooser), chooser.currentData())
