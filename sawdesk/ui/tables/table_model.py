"""The pieces, log classes or tally of a document, for Qt's views. Its last row is empty, to add to."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from sawdesk.files.tables.cells import Notation
from sawdesk.files.tables.choices import choice_texts
from sawdesk.files.tables.columns import COLUMNS, DEFAULTS, Kind, cell_text, titles, unit_text
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.piece_cells import has_own_step
from sawdesk.files.tables.rows import Row, notation_of, row_faults, rows_of, with_rows
from sawdesk.files.tables.widths import usual_step_mm
from sawdesk.model.errors import UserError
from sawdesk.model.job import Edited, Job
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_LOGS
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.tally import sort_tally
from sawdesk.model.units import Units
from sawdesk.sawing.obstacles import too_big_words, why_never_cut
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import tooltip
from sawdesk.ui.tables import edits
from sawdesk.ui.tables.wording import column_tips

Index = QModelIndex | QPersistentModelIndex
ItemRole = Qt.ItemDataRole
_ROOT = QModelIndex()
_COMPARED_REMARKS = 60
_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable


class Remark(NamedTuple):
    """What a row has to say, and the keys of the cells that it is about."""

    weight: Weight
    text: str
    keys: frozenset[str] = frozenset()


def _logs_at_hand(job: Job) -> list[LogClass]:
    """A piece that fits no class's own log may still be cut from the larger logs of the tally."""
    by_class = sort_tally(job.tally.largest, job.logs).by_class
    logs = [*job.logs, *(log.sawn_as(home) for home in job.logs for log in by_class[home.name])]
    if len(logs) == len(job.logs):
        return logs
    # They are judged as the classes of one job, whose names differ.
    return [replace(log, name=str(number)) for number, log in enumerate(logs[:MAX_LOGS])]


def _tally_basis(job: Job) -> object:
    """All that the tally's table shows. Other edits pass its thousands of rows by."""
    return job.tally, job.units, [row for row in job.unfinished if row.table == "tally"]


class TableModel(QAbstractTableModel):
    refused = Signal(str)
    refreshed = Signal()
    edited = Signal()
    appended = Signal(int)

    def __init__(self, document: Document, table: Edited, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document, self.table = document, table
        # Whether a piece is in use is the tick beside its name.
        self.columns = [
            column for column in COLUMNS[table] if column.kind is not Kind.FLAG and not column.within
        ]
        self.job = document.job
        self.rows = rows_of(self.job, table)
        self.is_editing = False
        self._remarks: dict[int, Remark | None] = {}
        document.job_changed.connect(self._refresh)

    @property
    def units(self) -> Units:
        return self.job.units

    def row(self, number: int) -> Row:
        return self.rows[number] if 0 <= number < len(self.rows) else Row()

    def change(self, description: str, new_rows: Callable[[], Sequence[Row]]) -> bool:
        """Make one undo step of `new_rows()`, or say why that cannot be."""
        try:
            job = with_rows(self.job, self.table, new_rows())
        except UserError as error:
            self.refused.emit(str(error))
            return False
        if job != self.job:
            self.is_editing = True
            try:
                self.document.edit(job, description)
            finally:
                self.is_editing = False
            self.edited.emit()
        return True

    def enter(self, texts: dict[edits.Cell, str], description: str, notation: Notation | None = None) -> bool:
        own = notation_of(self.job)
        read_as = replace(notation or own, log_lengths_mm=own.log_lengths_mm)
        return self.change(
            description, lambda: edits.enter_texts(self.table, self.rows, texts, read_as, self.units)
        )

    def set_values(self, values: dict[edits.Cell, Any], description: str) -> bool:
        return self.change(description, lambda: edits.set_values(self.table, self.rows, values, self.units))

    def set_enabled(self, numbers: Sequence[int], enabled: bool) -> None:
        description = tr("Switch pieces on") if enabled else tr("Switch pieces off")
        self.set_values({(number, "enabled"): enabled for number in numbers}, description)

    def remark(self, number: int) -> Remark | None:
        if number not in self._remarks:
            self._remarks[number] = (
                self._find_remark(self.rows[number]) if 0 <= number < len(self.rows) else None
            )
        return self._remarks[number]

    def is_filled(self, key: str) -> bool:
        if key == "width_step_mm":
            return any(key in row.typed or has_own_step(row.values, self.units) for row in self.rows)
        return any(key in row.values or key in row.typed for row in self.rows)

    def text(self, number: int, column: int) -> str:
        return edits.shown_text(self.row(number), self.columns[column].key, self.units)

    def brief_text(self, number: int, column: int) -> str:
        """As in a spreadsheet, a cell shows fewer decimals than editing or copying it gives."""
        return edits.shown_text(self.row(number), self.columns[column].key, self.units.briefly)

    def placeholder(self, number: int, column: int) -> str:
        """What an empty cell stands for, where that is not plain."""
        key, row = self.columns[column].key, self.row(number)
        if number == len(self.rows):
            return tr("Add…") if key == "name" else ""
        if key.startswith("sawn_"):
            return cell_text(
                self.columns[column], row.values.get(key.removeprefix("sawn_")), self.units.briefly
            )
        if self.table == "tally":
            return "1" if key == "count" else ""
        if key == "ovality":
            return str(DEFAULTS[self.table][key])
        if key == "width_step_mm" and "max_width_mm" in row.values:
            return self.units.size_number(usual_step_mm(inches=self.units.inches))
        if self.columns[column].kind is Kind.CHOICE:
            return choice_texts(key)[DEFAULTS[self.table][key]]
        return {"stock": "∞", "max_quantity_m3": "∞", "lengths_mm": tr("as the log")}.get(key, "")

    def heading(self, column: int) -> tuple[str, str]:
        """The column's title and its unit."""
        shown = self.columns[column]
        return titles()[shown.key], unit_text(shown, self.units, self.job.currency[:8])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows) + 1

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE | Qt.ItemFlag.ItemIsUserCheckable if self._has_tick(index) else _EDITABLE

    def data(self, index: Index, role: int = ItemRole.DisplayRole) -> Any:
        if role == ItemRole.DisplayRole:
            return self.brief_text(index.row(), index.column())
        if role == ItemRole.EditRole:
            return self.text(index.row(), index.column())
        if role == ItemRole.CheckStateRole and self._has_tick(index):
            is_on = self.rows[index.row()].values.get("enabled", True)
            return Qt.CheckState.Checked if is_on else Qt.CheckState.Unchecked
        if role in (ItemRole.ToolTipRole, ItemRole.AccessibleDescriptionRole):
            remark, text = self.remark(index.row()), self.brief_text(index.row(), index.column())
            told = remark.text if remark else text if len(text) > 10 else ""
            return tooltip(told) if told and role == ItemRole.ToolTipRole else told
        return None

    def setData(self, index: Index, value: Any, role: int = ItemRole.EditRole) -> bool:
        if role == ItemRole.CheckStateRole and self._has_tick(index):
            self.set_enabled([index.row()], Qt.CheckState(value) == Qt.CheckState.Checked)
            return True
        if role != ItemRole.EditRole:
            return False
        key = self.columns[index.column()].key
        return self.enter({(index.row(), key): str(value)}, tr("Edit “{column}”", column=titles()[key]))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = ItemRole.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == ItemRole.DisplayRole:
            return "\n".join(self.heading(section))
        key = self.columns[section].key
        return (
            tooltip(f"{titles()[key]}\n{column_tips(self.table)[key]}")
            if role == ItemRole.ToolTipRole
            else None
        )

    def _has_tick(self, index: Index) -> bool:
        return self.table == "pieces" and index.column() == 0 and 0 <= index.row() < len(self.rows)

    def _refresh(self) -> None:
        """Tell only of what has changed: painting a table takes longer than most searches."""
        job, rows, remarks = self.job, self.rows, self._remarks
        if self.table == "tally" and _tally_basis(job) == _tally_basis(self.document.job):
            self.job = self.document.job
            return
        self._take(self.document.job)
        changed = [
            at for at, (old, new) in enumerate(zip_longest(rows, self.rows)) if old is not new and old != new
        ]
        # Finding a remark takes time, so a long table is simply painted again.
        is_short = len(remarks) <= _COMPARED_REMARKS
        changed += [at for at, remark in remarks.items() if not is_short or remark != self.remark(at)]
        if (job.units, job.currency) != (self.units, self.job.currency):
            changed += [0, len(self.rows)]
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.columns) - 1)
        if changed:
            first, last = min(*changed, len(self.rows)), min(max(changed), len(self.rows))
            # The empty last row has moved if the table has grown or shrunk.
            last = last if len(rows) == len(self.rows) else len(self.rows)
            self.dataChanged.emit(self.index(first, 0), self.index(last, len(self.columns) - 1))
            self.refreshed.emit()
            if first == len(rows) < len(self.rows) - 1:
                self.appended.emit(first)

    def _take(self, job: Job) -> None:
        """Rows come and go at the end, so that the cursor stays where it is, as in a spreadsheet."""
        rows, before = rows_of(job, self.table, self.rows), len(self.rows)
        if len(rows) > before:
            self.beginInsertRows(_ROOT, before + 1, len(rows))
        elif len(rows) < before:
            self.beginRemoveRows(_ROOT, len(rows) + 1, before)
        self.job, self.rows, self._remarks = job, rows, {}
        if len(rows) > before:
            self.endInsertRows()
        elif len(rows) < before:
            self.endRemoveRows()

    def _find_remark(self, row: Row) -> Remark | None:
        if row.record is None:
            faults, shown = row_faults(self.table, row, self.job), titles()
            for key, cause in faults.items():
                if cause:
                    text = tr("{column}: {cause}", column=shown.get(key, key), cause=cause)
                    return Remark(Weight.FAULT, text, frozenset(faults))
            missing = ", ".join(shown[key] for key in faults)
            return Remark(Weight.QUESTION, tr("Still needed: {columns}.", columns=missing), frozenset(faults))
        # A measured log may well have next to no taper.
        measured = row.values | {"taper_mm_per_m": 0} if self.table == "tally" else row.values
        if questions := doubts(measured, self.units):
            return Remark(Weight.QUESTION, next(iter(questions.values())), frozenset(questions))
        if isinstance(row.record, Piece) and row.record.enabled:
            return self._piece_remark(row.record)
        if isinstance(row.record, LogClass) and (text := too_big_words(self.job, row.record)):
            return Remark(Weight.QUESTION, text, frozenset({"diameter_mm"}))
        return None

    def _piece_remark(self, piece: Piece) -> Remark | None:
        if obstacle := why_never_cut(self.job, piece, _logs_at_hand(self.job)):
            return Remark(Weight.QUESTION, obstacle.text, obstacle.keys)
        if self.job.by_value and not piece.price_per_m3:
            text = tr("Has no price, so it is not sawn while the aim is the most value.")
            return Remark(Weight.QUESTION, text, frozenset({"price_per_m3"}))
        return None
