"""Shows what a file or a pasted list would bring in, and asks whether to add it or replace the table."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from sawdesk.files.harvester.stream import is_harvester_file
from sawdesk.files.tables.amounts import M3_PER
from sawdesk.files.tables.column_reader import unit_label
from sawdesk.files.tables.conventions import SIZE_UNITS, Corrections
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.headings import Role, rival_roles
from sawdesk.files.tables.layout import choose_sheet, find_layout
from sawdesk.files.tables.prices import EACH
from sawdesk.files.tables.reader import Reading, read_grids, read_table
from sawdesk.files.tables.rows import rows_of, with_rows
from sawdesk.files.tables.tally_layout import laid_out_for, read_as
from sawdesk.model.errors import UserError
from sawdesk.model.job import Edited, Job
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_LOGS
from sawdesk.model.parsing import MM_PER
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label, show_error
from sawdesk.ui.tables.edits import renamed
from sawdesk.ui.tables.harvest_dialog import HarvestDialog
from sawdesk.ui.tables.painting import warning_ink
from sawdesk.ui.tables.preview import Preview
from sawdesk.ui.unit_change import in_unit, is_blank

_MOST_FINDINGS = 200
_FIRST_SIZE = QSize(860, 580)


def choose_and_import(parent: QWidget, document: Document, table: Edited | None = None) -> None:
    patterns = tr("Spreadsheets and lists") + " (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt *.hpr)"
    path, _ = QFileDialog.getOpenFileName(
        parent, tr("Import"), "", patterns + ";;" + tr("All files") + " (*)"
    )
    if path:
        import_file(parent, document, path, table)


def import_file(
    parent: QWidget, document: Document, path: str | os.PathLike[str], table: Edited | None = None
) -> None:
    """With no `table`, the file's headings tell whether it holds pieces or logs."""
    name = os.path.basename(path)
    if is_harvester_file(path):
        harvest = HarvestDialog(parent, document, path)
        harvest.exec()
        harvest.deleteLater()
        return
    try:
        grids = read_grids(path)
    except UserError as error:
        show_error(parent, f"{name}: {error}")
        return
    if any(grid.rows for grid in grids):
        import_grids(parent, document, grids, name, table)
    else:
        show_error(parent, f"{name}: " + (max(grid.refusal for grid in grids) or tr("The file is empty.")))


def import_grids(
    parent: QWidget, document: Document, grids: Sequence[Grid], name: str, table: Edited | None
) -> None:
    dialog = ImportDialog(parent, document, grids, name, table)
    dialog.exec()
    dialog.deleteLater()


class ImportDialog(QDialog):
    def __init__(
        self,
        parent: QWidget | None,
        document: Document,
        grids: Sequence[Grid],
        name: str,
        table: Edited | None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import: {name}", name=name))
        self._document, self._grids = document, grids
        sheet, self._layout = choose_sheet(grids, table and read_as(table))
        if table and not self._layout.is_headed:
            # Logs that were pasted on the piece table are still logs.
            other_sheet, other = choose_sheet(grids, None)
            if other.is_headed or (other.is_typed and other.is_complete and not self._layout.is_complete):
                sheet, self._layout = other_sheet, other
        # No mill has so many classes.
        is_long = table != "logs" and len(self._layout.grid.rows) > MAX_LOGS
        is_tally = self._layout.table == "logs" and (table == "tally" or is_long)
        self._table: Edited = "tally" if is_tally else self._layout.table
        self._layout = laid_out_for(self._table, self._layout)
        self.reading = Reading()
        self._build(self._choices(sheet))
        self._read()
        self.add_button.setDefault(True)
        (self.add_button if self.add_button.isEnabled() else self.table_box).setFocus()
        self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize() * 0.92))

    def _choices(self, sheet: int) -> QGridLayout:
        choices = QGridLayout()
        choices.setVerticalSpacing(2)
        found = [(tr("As in the file"), None)]
        self.table_box = _chooser(
            choices,
            tr("Import as"),
            [(tr("Pieces"), "pieces"), (tr("Log classes"), "logs"), (tr("Tally"), "tally")],
        )
        self.table_box.setCurrentIndex(self.table_box.findData(self._table))
        sheets = [(grid.name, at) for at, grid in enumerate(self._grids)]
        self.sheet_box = _chooser(choices, tr("Sheet"), sheets, shown=len(sheets) > 1)
        self.sheet_box.setCurrentIndex(sheet)
        self.size_box, self.length_box, self.price_box = (
            _chooser(choices, title, found + [(unit_label(unit), unit) for unit in units])
            for title, units in (
                (tr("Sizes in"), (*SIZE_UNITS, "m")),
                (tr("Lengths in"), MM_PER),
                (tr("Prices per"), (*M3_PER, "m", "ft")),
            )
        )
        self.price_box.addItem(tr("Log or board"), EACH)
        self.mark_box = _chooser(choices, tr("Numbers like"), [*found, ("1,234.5", "."), ("1.234,5", ",")])
        for box in (self.table_box, self.sheet_box):
            box.currentIndexChanged.connect(self._find_layout)
        for box in (self.size_box, self.length_box, self.price_box, self.mark_box):
            box.currentIndexChanged.connect(self._read)
        return choices

    def _build(self, choices: QGridLayout) -> None:
        self.preview = Preview()
        self.preview.role_chosen.connect(self._set_role)
        self.findings = QListWidget()
        self.findings.setAccessibleName(tr("Remarks"))
        self.findings.setWordWrap(True)
        self.findings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.findings.setMaximumHeight(6 * self.fontMetrics().height() + 12)
        self.findings.currentRowChanged.connect(self._show_finding)
        self.skip_hidden = QCheckBox(tr("Leave out the hidden rows"))
        self.skip_hidden.toggled.connect(self._read)
        self.confirmed = QCheckBox(tr("Yes, it is right as shown"))
        self.confirmed.toggled.connect(self._enable)
        self.summary = plain_label("")
        self.unit_hint = plain_label()
        self.unit_hint.setStyleSheet(
            f"font-weight: bold; color: {warning_ink(Weight.QUESTION, self.palette()).name()}"
        )
        column = QVBoxLayout(self)
        column.addLayout(choices)
        column.addWidget(self.unit_hint)
        column.addWidget(self.preview, 1)
        for widget in (self.findings, self.skip_hidden, self.confirmed, self.summary, self._buttons()):
            column.addWidget(widget)

    def _buttons(self) -> QDialogButtonBox:
        buttons = QDialogButtonBox()
        self.add_button = buttons.addButton(tr("Add to the table"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.replace_button = buttons.addButton(
            tr("Replace the table"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.add_button.clicked.connect(self._add)
        self.replace_button.clicked.connect(self._replace)
        buttons.rejected.connect(self.reject)
        return buttons

    @property
    def _grid(self) -> Grid:
        return self._grids[self.sheet_box.currentIndex()]

    def _find_layout(self) -> None:
        self._table = self.table_box.currentData()
        self._layout = laid_out_for(self._table, find_layout(self._grid, read_as(self._table)))
        self._read()

    def _set_role(self, column: int, role: Role) -> None:
        rivals = rival_roles(role) if role else set()
        roles = [None if other in rivals else other for other in self._layout.roles]
        roles[column] = role
        # Whoever names the thickness or the width means it.
        either_way = self._layout.either_way and role not in ("thickness_mm", "width_mm")
        self._layout = replace(self._layout, roles=tuple(roles), in_doubt=False, either_way=either_way)
        self._read()

    def _read(self) -> None:
        job, as_tally = self._document.job, self._table == "tally"
        corrections = Corrections(
            size_unit=self.size_box.currentData(),
            length_unit=self.length_box.currentData(),
            price_unit=self.price_box.currentData(),
            mark=self.mark_box.currentData(),
            skip_hidden=self.skip_hidden.isChecked(),
        )
        # The longest tally takes a few seconds.
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            self.reading = read_table(self._layout, job.units, corrections, as_tally=as_tally)
            # Whoever starts a job with a list in inches works in inches.
            self._takes_inches = is_blank(job) and self.reading.is_in_inches and not job.units.inches
            if self._takes_inches:
                self.reading = read_table(self._layout, self._job.units, corrections, as_tally=as_tally)
        finally:
            QApplication.restoreOverrideCursor()
        self.preview.show_reading(self._layout, self.reading, self._job.units)
        self.price_box.setEnabled(not {"price_per_m3", "cost"}.isdisjoint(self._layout.roles))
        self.skip_hidden.setVisible(bool(self._grid.hidden))
        self.findings.clear()
        for finding in self.reading.findings[:_MOST_FINDINGS]:
            item = QListWidgetItem(finding.text, self.findings)
            item.setForeground(warning_ink(finding.weight, self.palette()))
        self.findings.setVisible(bool(self.reading.findings))
        self.confirmed.setChecked(False)
        self.confirmed.setVisible(bool(self.reading.texts(Weight.QUESTION)))
        self.summary.setText(self._summary())
        self._show_unit_hint()
        self._enable()

    @property
    def _job(self) -> Job:
        """The job that the rows join, as it is now: a plan may have been added since they were read."""
        return in_unit(self._document.job, "in") if self._takes_inches else self._document.job

    def _summary(self) -> str:
        if not self.reading.rows:
            is_unclear = self._grid.rows and not self._layout.is_complete
            return tr("Choose what each column holds, in the box above it.") if is_unclear else ""
        summary = tr("Rows read: {count}.", count=len(self.reading.rows))
        if bad := {finding.row for finding in self.reading.findings if finding.weight is Weight.FAULT}:
            return summary + " " + tr("With bad cells, to mend in the table: {count}.", count=len(bad))
        return summary

    def _show_unit_hint(self) -> None:
        unit = self.reading.suspect_unit()
        self.unit_hint.setVisible(unit is not None)
        self.unit_hint.setText(
            tr(
                "The sizes name no unit, and some are unlikely in “{unit}”. Choose their unit above.",
                unit=unit,
            )
        )

    def _enable(self) -> None:
        is_answered = self.confirmed.isChecked() or not self.reading.texts(Weight.QUESTION)
        for button in (self.add_button, self.replace_button):
            button.setEnabled(bool(self.reading.rows) and is_answered)
        self.replace_button.setVisible(bool(self._rows_there()))

    def _rows_there(self) -> int:
        job = self._document.job
        return len(getattr(job, self._table)) + sum(row.table == self._table for row in job.unfinished)

    def _show_finding(self, at: int) -> None:
        if 0 <= at < len(self.reading.findings):
            self.preview.show_cell(self.reading.findings[at].row, self.reading.findings[at].column)

    def _add(self) -> None:
        self._import(keep=True)

    def _replace(self) -> None:
        self._import(keep=False)

    def _import(self, *, keep: bool) -> None:
        job, table = self._job, self._table
        kept = rows_of(job, table) if keep else []
        newcomers = renamed(table, self.reading.rows.values(), {row.name for row in kept})
        try:
            job = with_rows(job, table, kept + newcomers)
        except UserError as error:
            show_error(self, str(error))
            return
        texts = {
            "pieces": tr("Import pieces"),
            "logs": tr("Import log classes"),
            "tally": tr("Import a tally"),
        }
        self._document.edit(job, texts[table])
        self.accept()


def _chooser(
    grid: QGridLayout, title: str, options: Sequence[tuple[str, object]], *, shown: bool = True
) -> QComboBox:
    """A labelled box in the grid's next column."""
    box, label, column = QComboBox(), plain_label(title, wrap=False), grid.count() // 2
    for text, value in options:
        box.addItem(text, value)
    box.setAccessibleName(title)
    box.setMaximumWidth(220)
    label.setBuddy(box)
    for row, widget in enumerate((label, box)):
        grid.addWidget(widget, row, column)
        if not shown:
            widget.hide()
    return box
