"""The job's name, the mill, the currency, and the prices that belong to no table."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import MoneyField, Setting, TextField, problem_label
from sawdesk.ui.plain_text import plain_label

_WIDTH_IN_LETTERS = 92


class JobDialog(QDialog):
    """The fields edit a draft, which OK makes one undo step of the open job."""

    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Job and prices"))
        self._document, self._draft = document, Document(document.job, self)
        unit = document.job.units.price_unit
        texts = {"name": tr("Job name"), "mill": tr("Mill"), "currency": tr("Currency")}
        prices = {
            "chips_per_m3": tr("Chips sell for, per solid {unit}", unit=unit),
            "sawdust_per_m3": tr("Sawdust sells for, per solid {unit}", unit=unit),
            "sawing_per_log": tr("Sawing costs, per log"),
            "sawing_per_m3": tr("Sawing costs, per {unit} of log", unit=unit),
            "per_cut": tr("Sawing costs, per cut of the main saw"),
        }
        self.fields = {key: TextField(self._draft, Setting("", key, title)) for key, title in texts.items()}
        self.fields["currency"].setPlaceholderText(tr("Such as $, R$ or €"))
        form = QFormLayout(self)
        self._add_rows(form, list(self.fields.values()))
        hint = plain_label(tr("Board prices and log costs are columns of their tables."))
        hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        hint.setContentsMargins(0, 12, 0, 2)
        form.addRow(hint)
        money = {key: MoneyField(self._draft, Setting("prices", key, title)) for key, title in prices.items()}
        for field in money.values():
            field.setPlaceholderText("0")
        self._add_rows(form, list(money.values()))
        self.fields.update(money)
        self.problems = problem_label(list(self.fields.values()))
        form.addRow(self.problems)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("OK"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        self.resize(self.fontMetrics().averageCharWidth() * _WIDTH_IN_LETTERS, 0)

    def _add_rows(self, form: QFormLayout, fields: list[TextField]) -> None:
        for field in fields:
            form.addRow(field.setting.title, field)
            field.problem_changed.connect(self._make_room)

    def _make_room(self) -> None:
        self.resize(self.width(), self.heightForWidth(self.width()) + self.fontMetrics().height())

    def accept(self) -> None:
        for field in self.fields.values():
            field.commit()
        for field in self.fields.values():
            if field.problem:
                field.setFocus()
                return
        # A plan may have been finished while the dialog was open.
        job = replace(self._draft.job, plan=self._document.job.plan)
        self._document.edit(job, tr("Change the job and prices"))
        super().accept()
