"""Types or mends one stem: its name, its bark, its measures and its marks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from sawdesk.files.stems.reading import impossible_measure
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.names import unique_name
from sawdesk.files.tables.series import length_unit_of
from sawdesk.model.errors import FieldError, JobError, UserError
from sawdesk.model.language import tr
from sawdesk.model.parsing import parse_measure, parse_size
from sawdesk.model.stem import Defect, Profile, Stem
from sawdesk.ui.compare.fields import label, quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.stems.edits import with_new_stems, with_stem
from sawdesk.ui.tables.painting import warning_ink

_KINDS = "rot", "crook", "cut"


class _Rows(QTableWidget):
    """Two columns of typed measures, with an empty row always at the end."""

    def __init__(self, name: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        super().__init__(0, len(headings))
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(list(headings))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.setTabKeyNavigation(False)
        for cells in (*rows, ()):
            self.add_row(self.rowCount(), cells)
        self.cellChanged.connect(self._keep_an_empty_row)

    def add_row(self, row: int, cells: Sequence[str] = ()) -> None:
        self.insertRow(row)
        for column, cell in enumerate(cells):
            self.setItem(row, column, QTableWidgetItem(cell))

    def text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return "" if item is None else item.text().strip()

    def filled_rows(self) -> list[int]:
        return [row for row in range(self.rowCount()) if self.text(row, 0) or self.text(row, 1)]

    def read(self, row: int, column: int, parse: Callable[[str], float]) -> float:
        try:
            return parse(self.text(row, column))
        except UserError as error:
            raise self.fault(row, column, str(error)) from None

    def fault(self, row: int, column: int, cause: str) -> JobError:
        self.setCurrentCell(row, column)
        self.setFocus()
        return JobError(
            tr("{table}, row {row}: {cause}", table=self.accessibleName(), row=row + 1, cause=cause)
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Delete):
            for item in self.selectedItems():
                item.setText("")
        elif event.key() == Qt.Key.Key_Insert:
            self.add_row(max(self.currentRow(), 0))
        else:
            super().keyPressEvent(event)

    def _keep_an_empty_row(self, row: int) -> None:
        if row == self.rowCount() - 1 and (self.text(row, 0) or self.text(row, 1)):
            self.add_row(row + 1)


class _Marks(_Rows):
    def add_row(self, row: int, cells: Sequence[str] = ()) -> None:
        super().add_row(row, cells[:2])
        kind = QComboBox()
        kind.setAccessibleName(tr("Mark"))
        kind.addItems([tr("Rot"), tr("Crook"), tr("Forced cut")])
        kind.setCurrentIndex(_KINDS.index(cells[2]) if cells else 0)
        self.setCellWidget(row, 2, kind)

    def chooser(self, row: int) -> QComboBox:
        kind = self.cellWidget(row, 2)
        assert isinstance(kind, QComboBox)
        return kind


class StemDialog(QDialog):
    """With no `stem`, it adds one. It stays open until what is typed is a stem, so nothing is lost."""

    def __init__(self, parent: QWidget | None, document: Document, stem: Stem | None = None) -> None:
        super().__init__(parent)
        self._document, self._stem, job = document, stem, document.job
        self._units = units = job.units
        self.setWindowTitle(tr("Edit a stem") if stem else tr("Add a stem"))
        new_name = unique_name(
            tr("stem {number}", number=len(job.stems) + 1), {each.name for each in job.stems}
        )
        self.name = QLineEdit(stem.name if stem else new_name)
        last = stem or (job.stems[-1] if job.stems else None)
        self._bark_mm = last.bark_mm if last else 0
        self.bark = QLineEdit(units.size(self._bark_mm))
        place, size, along = units.length_number, units.size_number, f"({units.length_unit})"
        self.measures = _Rows(
            tr("Measures"),
            [f"{tr('From the butt')} {along}", f"{tr('Diameter')} ({units.size_unit})"],
            [(place(at), size(diameter)) for at, diameter in stem.profile] if stem else [("0", "")],
        )
        marks = [(place(m.from_mm), place(m.to_mm), str(m.kind)) for m in (stem.defects if stem else ())]
        marks += [(place(at), "", "cut") for at in (stem.cuts_mm if stem else ())]
        self.marks = _Marks(
            tr("Marks"), [f"{tr('Starts at')} {along}", f"{tr('Ends at')} {along}", tr("Mark")], marks
        )
        self.problem = label()
        self.problem.setStyleSheet(f"color: {warning_ink(Weight.FAULT, self.palette()).name()}")
        self._lay_out()
        self.measures.setCurrentCell(0, 1)
        self.measures.setFocus()

    def accept(self) -> None:
        job = self._document.job
        self.name.setFocus()
        try:
            stem = self._typed()
            changed = with_stem(job, self._stem, stem) if self._stem else with_new_stems(job, [stem])
        except FieldError as error:
            titles = {"name": tr("Name"), "bark_mm": tr("Bark"), "profile": tr("Measures")}
            self.problem.setText(f"{titles.get(error.field, tr('Marks'))}: {error.cause}")
        except UserError as error:
            self.problem.setText(str(error))
        else:
            self._document.edit(changed, self.windowTitle())
            super().accept()

    def _typed(self) -> Stem:
        # Text that was not touched is never read back, as showing it may have rounded it.
        bark, bark_mm = self.bark.text().strip(), self._bark_mm
        try:
            bark_mm = bark_mm if bark == self._units.size(bark_mm) else parse_size(bark or "0", self._units)
        except UserError as error:
            raise FieldError("bark_mm", str(error)) from None
        defects, cuts, marks = [], set(), self.marks
        for row in marks.filled_rows():
            start, kind = marks.read(row, 0, self._place_mm), _KINDS[marks.chooser(row).currentIndex()]
            if kind == "cut":
                cuts.add(start)
                continue
            try:
                defects.append(
                    Defect(start, marks.read(row, 1, self._place_mm), "rot" if kind == "rot" else "crook")
                )
            except FieldError as error:
                raise marks.fault(row, int(error.field == "to_mm"), error.cause) from None
        stem = Stem(
            " ".join(self.name.text().split()), self._profile(), bark_mm, tuple(defects), tuple(sorted(cuts))
        )
        # A harvester's odd measures were taken as they are, and must not stop a mark from being added.
        is_new = self._stem is None or stem.profile != self._stem.profile
        if is_new and (odd := impossible_measure(stem.profile, self._units)):
            raise self.measures.fault(self.measures.filled_rows()[odd[0]], 1, odd[1])
        return stem

    def _profile(self) -> Profile:
        table, size_mm = self.measures, partial(parse_size, units=self._units)
        return tuple(
            (table.read(row, 0, self._place_mm), table.read(row, 1, size_mm)) for row in table.filled_rows()
        )

    def _place_mm(self, text: str) -> float:
        return parse_measure(text).mm(length_unit_of(self._units))

    def _lay_out(self) -> None:
        form, tables = QFormLayout(), QGridLayout()
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Bark"), self.bark)
        hints = (
            tr("Over bark. The butt and the top are enough. The Insert key adds a row."),
            tr("No log includes rot or a crook, or runs across a forced cut."),
        )
        for at, (table, hint) in enumerate(zip((self.measures, self.marks), hints, strict=True)):
            for row, widget in enumerate(
                (label(table.accessibleName(), bold=True), table, quiet_label(hint))
            ):
                tables.addWidget(widget, row, at)
            tables.setColumnStretch(at, 4 + at)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("OK"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addLayout(tables, 1)
        column.addWidget(self.problem)
        column.addWidget(buttons)
        self.resize(780, 500)
