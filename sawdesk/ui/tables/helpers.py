"""Small dialogs that fill many cells at once: sawn sizes, and log classes from a range."""

from __future__ import annotations

from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from sawdesk.files.tables.cells import Notation, parse_cell
from sawdesk.files.tables.columns import COLUMN, titles
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.names import default_name
from sawdesk.files.tables.rows import Row, build_record
from sawdesk.files.tables.series import parse_series
from sawdesk.model.errors import FieldError, UserError
from sawdesk.model.job import check_row_count
from sawdesk.model.language import tr
from sawdesk.model.parsing import ParseError, parse_number, parse_size
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.tables import edits
from sawdesk.ui.tables.table_model import TableModel

_MOST_SHRINKAGE_PERCENT = 30
_EXAMPLES = 3


class _HelperDialog(QDialog):
    """A form that shows, as it is typed in, what it would do or why it cannot."""

    def __init__(self, parent: QWidget, model: TableModel, title: str, purpose: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.rows = model
        self.form = QFormLayout()
        intro, self.outcome = plain_label(purpose), plain_label("")
        self.outcome.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        buttons = QDialogButtonBox()
        self.ok_button = buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self._apply)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(intro)
        column.addLayout(self.form)
        column.addWidget(self.outcome, 1)
        column.addWidget(buttons)
        self.ok_button.setDefault(True)
        self.setMinimumWidth(440)

    def work_out(self) -> tuple[list[Row], str]:
        """The table's new rows and a line about them; or a `UserError`."""
        raise NotImplementedError

    def add_field(self, title: str, unit: str, text: str = "") -> QLineEdit:
        field = QLineEdit(text)
        field.setAccessibleName(title)
        field.textChanged.connect(self.show_outcome)
        self.form.addRow(plain_label(f"{title} ({unit})", wrap=False), field)
        return field

    def show_outcome(self) -> None:
        try:
            outcome, can_apply = self.work_out()[1], True
        except FieldError as error:
            outcome, can_apply = (
                tr("{column}: {cause}", column=titles()[error.field], cause=error.cause),
                False,
            )
        except UserError as error:
            outcome, can_apply = str(error), False
        self.outcome.setText(outcome)
        self.ok_button.setEnabled(can_apply)

    def _apply(self) -> None:
        if self.rows.change(self.windowTitle(), lambda: self.work_out()[0]):
            self.accept()


class SawnSizesDialog(_HelperDialog):
    def __init__(self, parent: QWidget, model: TableModel, selected: list[int]) -> None:
        purpose = tr(
            "Boards are sawn oversize, so that they still have their sold size after drying and planing. "
            "The sawn size is the one that shrinks to the sold size plus the allowance."
        )
        super().__init__(parent, model, tr("Fill sawn sizes"), purpose, tr("Fill"))
        self._selected = selected
        self.shrinkage = self.add_field(tr("Shrinkage"), "%", "4")
        self.thickness_allowance = self.add_field(tr("Allowance on thickness"), model.units.size_unit, "0")
        self.width_allowance = self.add_field(tr("Allowance on width"), model.units.size_unit, "0")
        self.only_selected = QCheckBox(tr("Only the selected pieces"))
        self.only_selected.setEnabled(bool(selected))
        self.only_selected.setChecked(len(selected) > 1)
        self.only_selected.toggled.connect(self.show_outcome)
        self.form.addRow(self.only_selected)
        self.shrinkage.selectAll()
        self.show_outcome()

    def work_out(self) -> tuple[list[Row], str]:
        model, units = self.rows, self.rows.units
        shrinkage = parse_number(self.shrinkage.text().replace("%", "").strip() or "0")
        if not 0 <= shrinkage <= _MOST_SHRINKAGE_PERCENT:
            raise UserError(tr("Shrinkage must be from 0 to {most} %.", most=_MOST_SHRINKAGE_PERCENT))
        fields = {"thickness_mm": self.thickness_allowance, "width_mm": self.width_allowance}
        allowances = {key: parse_size(field.text().strip() or "0", units) for key, field in fields.items()}
        if min(allowances.values()) < 0:
            raise UserError(tr("An allowance cannot be negative."))
        rows, examples = list(model.rows), []
        for number in self._selected if self.only_selected.isChecked() else range(len(rows)):
            sold = {key: rows[number].values[key] for key in allowances if key in rows[number].values}
            if len(sold) < len(allowances):
                continue
            sawn = {key: edits.sawn_size(sold[key], shrinkage, allowances[key], units) for key in sold}
            build_record("pieces", {"name": "-"} | sold | {f"sawn_{key}": size for key, size in sawn.items()})
            for key, size in sawn.items():
                rows[number] = rows[number].with_value(
                    "pieces", f"sawn_{key}", None if size == sold[key] else size
                )
            examples.append(
                f"{units.section(*sold.values())}  →  {units.section(*sawn.values())} {units.size_unit}"
            )
        if not examples:
            raise UserError(tr("There are no pieces to fill."))
        return rows, "\n".join(examples[:_EXAMPLES] + ["…"] * (len(examples) > _EXAMPLES))


class LogRangeDialog(_HelperDialog):
    _SHARED = ("length_mm", "bark_mm", "taper_mm_per_m")

    def __init__(self, parent: QWidget, model: TableModel) -> None:
        purpose = tr("Make one log class for each diameter of a range or a list.")
        super().__init__(parent, model, tr("Add a range of log classes"), purpose, tr("Add"))
        units, keys = model.units, [column.key for column in model.columns]
        self.diameters = self.add_field(tr("Diameters"), units.size_unit)
        self.diameters.setPlaceholderText(tr("12 to 20 by 2") if units.inches else tr("30 to 40 cm by 2"))
        last = len(model.rows) - 1
        self.shared = {
            key: self.add_field(*model.heading(keys.index(key)), model.text(last, keys.index(key)))
            for key in self._SHARED
            if not COLUMN[key].rare or model.is_filled(key)
        }
        self.show_outcome()

    def work_out(self) -> tuple[list[Row], str]:
        model, units = self.rows, self.rows.units
        if not self.diameters.text().strip():
            raise UserError(
                tr("Type the diameters, as in “{example}”.", example=self.diameters.placeholderText())
            )
        shared = Row()
        for key, field in self.shared.items():
            try:
                shared = shared.with_value(
                    "logs", key, parse_cell(COLUMN[key], field.text(), Notation.of(units))
                )
            except ParseError as error:
                raise FieldError(key, str(error)) from None
        new_rows = []
        for diameter in parse_series(self.diameters.text(), units.unit):
            values: dict[str, Any] = shared.values | {"diameter_mm": diameter}
            values["name"] = default_name("logs", values, units)
            build_record("logs", values)
            new_rows.append(Row(values))
        check_row_count("logs", len(model.rows) + len(new_rows))
        names = [row.name for row in new_rows]
        listed = "; ".join(names if len(names) <= 12 else [*names[:10], "…", names[-1]])
        question = next(iter(doubts(new_rows[0].values, units).values()), "")
        rows = model.rows + edits.renamed("logs", new_rows, {row.name for row in model.rows})
        return rows, f"{tr('New classes: {names}', names=listed)}\n{question}".strip()
