"""Asks for the ranges that a tally is generated from."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QDialog, QGridLayout, QLineEdit, QSpinBox, QVBoxLayout, QWidget

from sawdesk.files.tables.cells import Notation, parse_cell
from sawdesk.files.tables.columns import COLUMN, cell_text, titles, unit_text
from sawdesk.model import limits
from sawdesk.model.errors import FieldError, UserError
from sawdesk.model.language import tr
from sawdesk.planning.tally.generator import SPAN_LIMITS, Recipe, generate, usual_recipe
from sawdesk.ui.compare.fields import label, quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.tables.joining import JoinButtons


class GeneratorDialog(QDialog):
    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Generate a tally"))
        self._units, self._usual = document.job.units, usual_recipe(document.job)
        self.count = QSpinBox(minimum=1, maximum=limits.MAX_TALLY, value=self._usual.logs)
        self.seed = QSpinBox(minimum=0, maximum=int(limits.COUNT.most), value=self._usual.seed)
        self.spans = {
            key: tuple(self._field(key, value) for value in getattr(self._usual, key)) for key in SPAN_LIMITS
        }
        self.length_step = self._field("length_mm", self._usual.length_step_mm)
        self.fault = label(bold=True)
        self.buttons = JoinButtons(self, document, tr("Generate a tally"))
        self.buttons.chosen.connect(self._generate)
        about = tr(
            "Each measure is drawn evenly from its range, and the bark is the class’s. "
            "The same seed gives the same logs. They are marked as generated."
        )
        column = QVBoxLayout(self)
        column.addWidget(quiet_label(about))
        column.addLayout(self._form())
        column.addWidget(self.fault)
        column.addWidget(self.buttons)

    def _field(self, key: str, value: float) -> QLineEdit:
        field = QLineEdit(cell_text(COLUMN[key], value, self._units))
        field.textEdited.connect(lambda: self.fault.clear())
        return field

    def _form(self) -> QGridLayout:
        def unit(key: str) -> str:
            return unit_text(COLUMN[key], self._units)

        rows: list[tuple[str, tuple[QWidget, ...], str]] = [
            (tr("Number of logs"), (self.count,), ""),
            *((titles()[key], fields, unit(key)) for key, fields in self.spans.items()),
            (tr("Seed"), (self.seed,), ""),
        ]
        rows.insert(3, (tr("Step between lengths"), (self.length_step,), unit("length_mm")))
        grid = QGridLayout()
        for row, (title, fields, unit_word) in enumerate(rows):
            grid.addWidget(plain_label(title, wrap=False), row, 0)
            for place, field in enumerate(fields):
                field.setAccessibleName(f"{title}, {tr('up to')}" if place else title)
                grid.addWidget(field, row, 1 + 2 * place)
            if len(fields) > 1:
                grid.addWidget(plain_label(tr("up to"), wrap=False), row, 2)
            grid.addWidget(plain_label(unit_word, wrap=False), row, 2 * len(fields))
        return grid

    def _read(self, key: str, field: QLineEdit, named: str) -> Any:
        try:
            value = parse_cell(COLUMN[key], field.text(), Notation.of(self._units))
        except UserError as error:
            raise FieldError(named, str(error)) from None
        if value is None:
            raise FieldError(named, tr("A number is needed."))
        return value

    def _recipe(self) -> Recipe:
        spans: dict[str, Any] = {
            key: tuple(self._read(key, field, key) for field in fields) for key, fields in self.spans.items()
        }
        step = self._read("length_mm", self.length_step, "length_step_mm")
        return replace(
            self._usual, logs=self.count.value(), seed=self.seed.value(), length_step_mm=step, **spans
        )

    def _generate(self, keep: bool) -> None:
        try:
            recipe = self._recipe()
        except FieldError as error:
            title = titles().get(error.field, tr("Step between lengths"))
            self.fault.setText(tr("{column}: {cause}", column=title, cause=error.cause))
            self.spans.get(error.field, (self.length_step,))[0].setFocus()
            return
        self.buttons.join(generate(recipe, self.buttons.taken(keep)), keep)
