"""The named variants that a job keeps."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QInputDialog, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from sawdesk.model import limits
from sawdesk.model.errors import UserError
from sawdesk.model.job import Variant
from sawdesk.model.language import tr
from sawdesk.planning.studies.baseline import changes, drop_variant, go_back, keep_variant, rename_variant
from sawdesk.ui.compare.fields import button, label
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import ask, show_error, tooltip


class VariantsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Variants"))
        self.list.setSpacing(1)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._enable_buttons)
        self.list.itemDoubleClicked.connect(self._go_back)
        self.keep_button = button(
            tr("Keep as a variant…"),
            self._keep,
            tr("Saves the pieces, logs, saw and prices in this job, under a name."),
        )
        self.back_button = button(tr("Go back to it"), self._go_back)
        self.compare_button = button(
            tr("Compare with it"), self._compare, tr("Makes this variant the baseline.")
        )
        self.rename_button, self.delete_button = (
            button(tr("Rename…"), self._rename),
            button(tr("Delete"), self._delete),
        )
        pair = QHBoxLayout()
        pair.addWidget(self.rename_button)
        pair.addWidget(self.delete_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (
            label(tr("Variants"), bold=True),
            self.keep_button,
            self.list,
            self.back_button,
            self.compare_button,
        ):
            column.addWidget(widget)
        column.addLayout(pair)
        self.setFixedWidth(max(190, pair.sizeHint().width(), self.keep_button.sizeHint().width()))

    def show_variants(self) -> None:
        """A variant that the job is now the same as stands in bold."""
        job, row = self._document.job, self.list.currentRow()
        self.list.clear()
        for variant in job.variants:
            item, differences = QListWidgetItem(variant.name, self.list), changes(job, variant.job)
            font = item.font()
            font.setBold(not differences)
            item.setFont(font)
            about = tr("Going back changes: {changes}.", changes=", ".join(differences))
            item.setToolTip(
                tooltip(f"{variant.name}\n{about if differences else tr('The job is like this now.')}")
            )
        self.list.setCurrentRow(min(max(row, 0), len(job.variants) - 1))
        self._enable_buttons()

    @property
    def _variant(self) -> Variant:
        return self._document.job.variants[self.list.currentRow()]

    def _enable_buttons(self) -> None:
        for each in (self.back_button, self.compare_button, self.rename_button, self.delete_button):
            each.setEnabled(self.list.currentRow() >= 0)

    def _ask_name(self, name: str) -> str:
        """Empty if the user gives none."""
        typed, accepted = QInputDialog.getText(self, "SawDesk", tr("Name of the variant:"), text=name)
        return " ".join(typed.split())[: limits.MAX_NAME_CHARACTERS] if accepted else ""

    def _keep(self) -> None:
        taken = {variant.name for variant in self._document.job.variants}
        names = (
            tr("Variant {number}", number=number) for number in range(len(taken) + 1, 2 * len(taken) + 2)
        )
        if not (name := self._ask_name(next(name for name in names if name not in taken))):
            return
        question = tr("There is already a variant named {name}.", name=limits.quoted(name))
        if name in taken and ask(self, question, tr("Replace")) is None:
            return
        self._document.edit(keep_variant(self._document.job, name), tr("Keep a variant"))
        self.list.setCurrentRow([variant.name for variant in self._document.job.variants].index(name))

    def _go_back(self) -> None:
        self._document.edit(go_back(self._document.job, self._variant.job), tr("Go back to a variant"))

    def _compare(self) -> None:
        self._document.edit(replace(self._document.job, baseline=self._variant.job), tr("Pin a baseline"))

    def _rename(self) -> None:
        if name := self._ask_name(self._variant.name):
            try:
                self._document.edit(
                    rename_variant(self._document.job, self._variant, name), tr("Rename a variant")
                )
            except UserError as error:
                show_error(self, str(error))

    def _delete(self) -> None:
        self._document.edit(drop_variant(self._document.job, self._variant), tr("Delete a variant"))
