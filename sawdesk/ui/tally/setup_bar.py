"""The set-up that the selected class is simulated with, to be typed over or kept."""

from __future__ import annotations

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from sawdesk.model.language import tr
from sawdesk.model.setup import Setup
from sawdesk.model.setup_rows import with_setup
from sawdesk.ui.compare.fields import button
from sawdesk.ui.diagram.own_setup.bar import SetupBar
from sawdesk.ui.diagram.own_setup.editing import Editing
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.results import Results
from sawdesk.ui.tally.simulating import Simulating


class ClassEditing(Editing):
    """Where the class has no set-up of its own, the one in hand is the best for all its logs."""

    def __init__(self, document: Document, results: Results, simulating: Simulating, parent: QObject) -> None:
        super().__init__(document, results, parent)
        self._simulating = simulating
        simulating.changed.connect(self.changed)

    @property
    def setup(self) -> Setup:
        log = self.log
        if log is None or not self.editable:
            return Setup()
        outlook = self._simulating.outlooks.get(log.name)
        is_current = outlook is not None and self._simulating.job is self.document.job
        return log.setup or (outlook.run.setup if outlook and is_current else Setup())

    def use_best(self) -> None:
        if (log := self.log) is not None:
            self.document.edit(with_setup(self.document.job, log.name, None), tr("Use the best set-up"))


class ClassSetupBar(SetupBar):
    """One row, with no parts to pick. Its message takes room only when something is wrong."""

    def __init__(self, editing: ClassEditing) -> None:
        self.use_best = button(
            tr("Use the best set-up"), editing.use_best, tr("Gives up the class’s own set-up.")
        )
        super().__init__(editing)

    def _lay_out(self) -> None:
        self.keep.setSizePolicy(self.use_best.sizePolicy())
        row = QHBoxLayout()
        for field in (self.first_pass, self.cants):
            row.addWidget(plain_label(field.accessibleName(), wrap=False))
            row.addWidget(field, 1)
        row.addWidget(self.keep)
        row.addWidget(self.use_best)
        self.message.setMinimumWidth(1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(row)
        column.addWidget(self.message)

    def _show_message(self) -> None:
        super()._show_message()
        log = self._editing.log
        is_own = log is not None and log.setup is not None
        had_focus = self.keep.hasFocus() or self.use_best.hasFocus()
        self.message.setVisible(bool(self.message.styleSheet()))
        self.use_best.setVisible(is_own)
        self.keep.setVisible(not is_own)
        if had_focus and is_own:
            self.use_best.setFocus()
