"""Shows the stems of a file or of pasted text as they were read, before they join the job."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cache, partial

from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from sawdesk.files.bucking_tables import measures_table
from sawdesk.files.harvester.stream import is_harvester_file
from sawdesk.files.reading import check_size
from sawdesk.files.stems.reader import read_harvested_stems
from sawdesk.files.stems.reading import StemReading
from sawdesk.files.stems.table import read_stem_grids
from sawdesk.files.tables.column_reader import unit_label
from sawdesk.files.tables.conventions import SIZE_UNITS, Corrections
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.grid import STEM_ROOM, Grid
from sawdesk.files.tables.reader import read_grids
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.parsing import MM_PER
from sawdesk.model.stem import Stem
from sawdesk.sawing.control import Control
from sawdesk.ui.compare.fields import chooser, label, named
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import menu_text
from sawdesk.ui.stems.edits import with_new_stems
from sawdesk.ui.tables.painting import warning_ink
from sawdesk.ui.tasks import TaskRunner

_STEPS = 1000
_MOST_SPECIES = 8
Role = QDialogButtonBox.ButtonRole


def choose_and_import_stems(parent: QWidget, document: Document) -> None:
    patterns = tr("Harvester files and spreadsheets") + " (*.hpr *.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)"
    path, _ = QFileDialog.getOpenFileName(parent, tr("Import"), "", f"{patterns};;{tr('All files')} (*)")
    if path:
        import_stems(parent, document, path)


def import_stems(parent: QWidget, document: Document, path: str | os.PathLike[str]) -> None:
    source = path if is_harvester_file(path) else partial(read_grids, path, STEM_ROOM)
    _run(StemImportDialog(parent, document, os.path.basename(path), source))


def paste_stems(parent: QWidget, document: Document) -> None:
    text = QApplication.clipboard().text()

    def grids() -> list[Grid]:
        check_size(text.encode(errors="replace"))
        if not text.strip():
            raise UserError(tr("There is nothing to paste. Copy the stems in your spreadsheet first."))
        return [text_grid(text, STEM_ROOM)]

    _run(StemImportDialog(parent, document, tr("Pasted stems"), grids))


def _run(dialog: QDialog) -> None:
    dialog.exec()
    dialog.deleteLater()


class StemImportDialog(QDialog):
    """`source` is a harvester's file, or gives the sheets of a table. Either is read in the worker."""

    def __init__(
        self,
        parent: QWidget | None,
        document: Document,
        name: str,
        source: str | os.PathLike[str] | Callable[[], list[Grid]],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import: {name}", name=name))
        self._document, self._reading = document, StemReading()
        self._source = cache(source) if callable(source) else source
        self.species: dict[str, QCheckBox] = {}
        self.diameter_unit = chooser(self._read, tr("As read"), *map(unit_label, SIZE_UNITS))
        self.place_unit = chooser(self._read, tr("As read"), *map(unit_label, MM_PER))
        self.preview, self.notes, self.problem = FigureTable(tr("Stems")), label(), label(bold=True)
        self.problem.setStyleSheet(f"color: {warning_ink(Weight.FAULT, self.palette()).name()}")
        self.bar, self.buttons = QProgressBar(textVisible=False), QDialogButtonBox()
        self.add_button = self.buttons.addButton(tr("Add the stems"), Role.ActionRole)
        self.replace_button = self.buttons.addButton(tr("Replace the job’s stems"), Role.ActionRole)
        self.add_button.clicked.connect(partial(self._import, keep=True))
        self.replace_button.clicked.connect(partial(self._import, keep=False))
        self._lay_out()
        self.runner = TaskRunner(self)
        self.runner.progressed.connect(self._show_progress)
        self.runner.busy_changed.connect(lambda: self.bar.setVisible(self.runner.busy))
        self.runner.finished.connect(self._show)
        self.runner.failed.connect(self.problem.setText)
        self.finished.connect(self.runner.cancel)
        self._read()

    def _read(self) -> None:
        source, units = self._source, self._document.job.units
        size_unit = (None, *SIZE_UNITS)[self.diameter_unit.currentIndex()]
        place_unit = (None, *MM_PER)[self.place_unit.currentIndex()]

        def read(control: Control, report: Callable[[float], None]) -> StemReading:
            def progress(share: float) -> None:
                control.check()
                report(share)

            if callable(source):
                return read_stem_grids(source(), units, Corrections(size_unit, place_unit))
            return read_harvested_stems(source, progress)

        self._show(StemReading())
        self.bar.setMaximum(0)
        self.runner.start(read)

    def _show_progress(self, share: float) -> None:
        self.bar.setMaximum(_STEPS)
        self.bar.setValue(round(share * _STEPS))

    def _show(self, reading: StemReading) -> None:
        self._reading = reading
        if 1 < len(species := sorted(set(reading.species))) <= _MOST_SPECIES:
            for name in species:
                tick = self.species[name] = QCheckBox(menu_text(name[:24] or "–"))
                tick.setChecked(True)
                tick.toggled.connect(self._show_picked)
                self._choices.insertWidget(len(self.species) - 1, tick)
        self.problem.setText(" ".join(reading.questions))
        self._show_picked()
        self.add_button.setDefault(not reading.questions)

    def _picked(self) -> list[Stem]:
        reading = self._reading
        if not self.species:
            return reading.stems
        return [
            s
            for s, kind in zip(reading.stems, reading.species, strict=True)
            if self.species[kind].isChecked()
        ]

    def _show_picked(self) -> None:
        stems = self._picked()
        self.preview.show_table(measures_table(stems, self._document.job.units))
        count = [tr("Stems: {count}.", count=len(stems))] if self._reading.stems else []
        self.notes.setText(" ".join([*count, *self._reading.notes]))
        for each in (self.add_button, self.replace_button):
            each.setEnabled(bool(stems))

    def _import(self, *_: object, keep: bool) -> None:
        try:
            self._document.edit(
                with_new_stems(self._document.job, self._picked(), keep=keep), tr("Import stems")
            )
        except UserError as error:
            self.problem.setText(str(error))
        else:
            self.accept()

    def _lay_out(self) -> None:
        self.buttons.addButton(tr("Cancel"), Role.RejectRole)
        self.buttons.rejected.connect(self.reject)
        self._choices = QHBoxLayout()
        units = named(tr("Diameters in"), self.diameter_unit), named(tr("Places in"), self.place_unit)
        column = QVBoxLayout(self)
        column.addLayout(self._choices)
        for pair in units:
            self._choices.addWidget(pair)
            pair.setVisible(callable(self._source))
        self._choices.addStretch()
        for widget in (self.preview, self.bar, self.problem, self.notes, self.buttons):
            column.addWidget(widget)
        self.replace_button.setVisible(bool(self._document.job.stems))
        self.resize(700, 480)
