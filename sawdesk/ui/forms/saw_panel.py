"""The saw's settings: the machine, the kerfs and the aim, with the rest folded away."""

from __future__ import annotations

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.text import unbroken
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.machine import LIMITS, clashes, has_bearing, is_set, setting_words
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import FlagField, OptionField, Setting, SizeField, TextField, problem_label
from sawdesk.ui.forms.machine_chooser import MachineChooser
from sawdesk.ui.forms.saw_details import SawDetails
from sawdesk.ui.plain_text import plain_label

_NOTED = ("quartering_kerf_mm", "cant_kerf_mm", "slicing_saw", "optimizer", *LIMITS)


class SawPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.fold = QToolButton(autoRaise=True)
        self.fold.setCheckable(True)
        self.machine = MachineChooser(document)
        self._make_fields(document)
        self.details = SawDetails(document)
        folded = [field for field in self.details.fields.values() if not isinstance(field, FlagField)]
        self._fields: list[TextField | OptionField] = [self.kerf, self.rip_kerf, *folded]
        self.problems, self.warning, self.note = problem_label(self._fields), plain_label(), plain_label()
        self.note.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self._lay_out()
        self.setFocusProxy(self.kerf)
        self.fold.toggled.connect(self._fold)
        document.job_changed.connect(self._follow)
        self._follow()

    def commit_pending_edit(self) -> None:
        for field in self._fields:
            if isinstance(field, TextField):
                field.commit()

    def _make_fields(self, document: Document) -> None:
        tip = tr("The width of wood that the blade takes, in the first cuts through the log.")
        self.kerf = SizeField(document, Setting("saw", "kerf_mm", tr("Kerf"), tip))
        tip = tr("The kerf of every later cut. Leave it empty if it is the same.")
        self.rip_kerf = SizeField(document, Setting("saw", "rip_kerf_mm", tr("Rip kerf"), tip))
        tip = tr(
            "What makes one pattern better than another. Value needs prices in the piece table. "
            "Profit also counts chips, sawdust and the cost of each cut, from Edit > Job and prices."
        )
        aims = {
            "volume": tr("The most volume"),
            "value": tr("The most value"),
            "profit": tr("The most profit"),
        }
        self.objective = OptionField(document, Setting("", "objective", tr("Aim for"), tip), aims)

    def _lay_out(self) -> None:
        title = plain_label(tr("Saw"), wrap=False)
        font = title.font()
        font.setBold(True)
        title.setFont(font)
        bar = QHBoxLayout()
        bar.addWidget(title, 1)
        bar.addWidget(self.fold)
        grid = QGridLayout()
        grid.setHorizontalSpacing(8)
        grid.setVerticalSpacing(4)
        _place(grid, self.machine, 0, 0, 3)
        _place(grid, self.kerf, 1, 0, 1)
        _place(grid, self.rip_kerf, 1, 2, 1)
        _place(grid, self.objective, 2, 0, 3)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(bar)
        column.addLayout(grid)
        for part in (self.details, self.problems, self.warning, self.note):
            column.addWidget(part)

    def _fold(self, unfolded: bool) -> None:
        if not unfolded:
            for field in self.details.fields.values():
                if not isinstance(field, FlagField):
                    field.revert()
        self.details.updateGeometry()
        self._follow()

    def _follow(self) -> None:
        job, unfolded = self._document.job, self.fold.isChecked()
        self.rip_kerf.setPlaceholderText(job.units.size(job.saw.kerf_mm))
        self.fold.setText(tr("Fewer settings") + " ▴" if unfolded else tr("More settings") + " ▾")
        self.details.setVisible(unfolded)
        notes = ([] if unfolded else _folded_notes(job)) + _aim_notes(job)
        for label, text in (
            (self.note, unbroken(" · ".join(notes))),
            (self.warning, " ".join(clashes(job.saw, job.units))),
        ):
            label.setText(text)
            label.setVisible(bool(text))


def _place(grid: QGridLayout, field: QWidget, row: int, at: int, span: int) -> None:
    label = plain_label(field.accessibleName(), wrap=False)
    label.setBuddy(field)
    label.setToolTip(field.toolTip())
    grid.addWidget(label, row, at)
    grid.addWidget(field, row, at + 1, 1, span)


def _folded_notes(job: Job) -> list[str]:
    """A setting that shapes the pattern is never wholly out of sight."""
    saw = job.saw
    return [
        setting_words(saw, key, job.units) for key in _NOTED if is_set(saw, key) and has_bearing(saw, key)
    ]


def _aim_notes(job: Job) -> list[str]:
    prices = job.prices
    if job.objective != "volume" and not job.by_value:
        return [tr("No piece has a price yet, so volume decides.")]
    if job.by_profit and not (prices.per_cut or prices.chips_per_m3 or prices.sawdust_per_m3):
        return [tr("Give the cost of a cut in Edit > Job and prices.")]
    return []
