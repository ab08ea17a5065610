"""The fields for the log lengths, the trim, the least top diameter and the price of pulp."""

from __future__ import annotations

from typing import Any

from PySide6.QtWidgets import QGridLayout, QWidget

from sawdesk.files.tables.cells import Notation, parse_cell
from sawdesk.files.tables.columns import COLUMN
from sawdesk.files.tables.series import format_lengths
from sawdesk.model.language import tr
from sawdesk.model.units import Units
from sawdesk.ui.compare.fields import quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import MoneyField, Setting, SizeField, TextField, problem_label


class _LengthsField(TextField):
    def write(self, value: tuple[float, ...], units: Units) -> str:
        return format_lengths(sorted(set(value)), units)

    def read(self, text: str, units: Units) -> Any:
        return parse_cell(COLUMN["lengths_mm"], text, Notation.of(units)) or ()


class RulesBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document

        def rule(key: str, title: str, tip: str) -> Setting:
            return Setting("bucking", key, title, tip)

        self.lengths = _LengthsField(
            document, rule("lengths_mm", tr("Log lengths"), tr("A list, or a range such as 3-5.4 by 0.3."))
        )
        self.trim = SizeField(
            document, rule("trim_mm", tr("Trim"), tr("Each log is cut this much longer than its length."))
        )
        self.least = SizeField(
            document,
            rule(
                "min_diameter_mm", tr("Least top"), tr("The least diameter of a log’s small end, over bark.")
            ),
        )
        self.pulp = MoneyField(
            document,
            rule(
                "pulp_per_m3",
                tr("Pulp price"),
                tr("For pulp or firewood, under bark. It counts where the job goes by value or profit."),
            ),
        )
        self._fields: list[TextField] = [self.lengths, self.trim, self.least, self.pulp]
        self._titles = [quiet_label() for _ in self._fields]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(1)
        for column, (title, field) in enumerate(zip(self._titles, self._fields, strict=True)):
            title.setWordWrap(False)
            title.setMinimumWidth(0)
            field.setMinimumWidth(70)
            field.setPlaceholderText("0" if column else "")
            grid.addWidget(title, 0, column)
            grid.addWidget(field, 1, column)
            grid.setColumnStretch(column, 1 if column else 3)
        grid.addWidget(problem_label(self._fields), 2, 0, 1, len(self._fields))
        document.job_changed.connect(self._follow)
        self._follow()

    def commit(self) -> None:
        for field in self._fields:
            field.commit()

    def _follow(self) -> None:
        job = self._document.job
        units = job.units.length_unit, "", "", tr("per {unit}", unit=job.units.price_unit)
        for title, field, unit in zip(self._titles, self._fields, units, strict=True):
            title.setText(f"{field.setting.title} ({unit})" if unit else field.setting.title)
        self.pulp.setEnabled(job.by_value)
