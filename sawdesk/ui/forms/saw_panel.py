"""The saw's settings, with the rare ones folded away."""

from __future__ import annotations

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.saw import THREE_PHASE_METHODS
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import FlagField, OptionField, Setting, SizeField, TextField, problem_label
from sawdesk.ui.plain_text import plain_label


class SawPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._labels: dict[QWidget, QLabel] = {}
        self.fold = QToolButton(autoRaise=True)
        self.fold.setCheckable(True)
        self._make_common_fields(document)
        self._make_rare_fields(document)
        self._sizes: list[TextField] = [self.kerf, self.rip_kerf, self.quartering_kerf, self.max_cant]
        self.problems, self.note = problem_label(self._sizes), plain_label()
        self.note.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self._lay_out()
        self.setFocusProxy(self.kerf)
        self.fold.toggled.connect(self._follow)
        document.job_changed.connect(self._follow)
        self._follow()

    def commit_pending_edit(self) -> None:
        for field in self._sizes:
            field.commit()

    def _make_common_fields(self, document: Document) -> None:
        tip = tr("The width of wood that the blade takes, in the first cuts through the log.")
        self.kerf = SizeField(document, Setting("saw", "kerf_mm", tr("Kerf"), tip))
        tip = tr("The kerf of every later cut. Leave it empty if it is the same.")
        self.rip_kerf = SizeField(document, Setting("saw", "rip_kerf_mm", tr("Rip kerf"), tip))
        tip = tr("What makes one pattern better than another. Value needs prices in the piece table.")
        aims = {"volume": tr("The most volume"), "value": tr("The most value")}
        self.objective = OptionField(document, Setting("", "objective", tr("Aim for"), tip), aims)
        tip = tr("How the sheets give the setting for each cut. It does not change the pattern.")
        kinds = {
            "band": tr("Band mill: height above the bed"),
            "carriage": tr("Carriage: distance from the knees"),
            "gang": tr("Twin or gang: from the centre line"),
        }
        self.kind = OptionField(document, Setting("saw", "kind", tr("Kind of saw"), tip), kinds)

    def _make_rare_fields(self, document: Document) -> None:
        tip = tr("The kerf of the cuts that split the log in four. Leave it empty if it is the same.")
        setting = Setting("saw", "quartering_kerf_mm", tr("Quartering kerf"), tip)
        self.quartering_kerf = SizeField(document, setting)
        tip = tr("The widest cant that the second saw takes.")
        self.max_cant = SizeField(document, Setting("saw", "max_cant_mm", tr("Widest cant"), tip))
        self.max_cant.setPlaceholderText(tr("No limit"))
        tip = tr("Three-phase is the older, published method. It is here for comparison.")
        searches = {"exact": tr("Exact"), "three-phase": tr("Three-phase, for comparison")}
        self.optimizer = OptionField(document, Setting("saw", "optimizer", tr("Optimizer"), tip), searches)
        tip = tr("A block ripped from a flitch may be cut down to thinner pieces.")
        self.resaw = FlagField(document, Setting("saw", "resaw", tr("Resaw to thinner pieces"), tip))
        tip = tr("The left of the pattern mirrors the right, as twin and gang saws need.")
        self.symmetric = FlagField(document, Setting("saw", "symmetric", tr("Symmetric pattern"), tip))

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
        self._place(grid, self.kerf, 0, 0, 1)
        self._place(grid, self.rip_kerf, 0, 2, 1)
        wide: list[SizeField | OptionField] = [self.objective, self.kind]
        wide += [self.quartering_kerf, self.max_cant, self.optimizer]
        for row, field in enumerate(wide, 1):
            self._place(grid, field, row, 0, 3)
        for flag in (self.resaw, self.symmetric):
            grid.addWidget(flag, grid.rowCount(), 1, 1, 3)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(bar)
        column.addLayout(grid)
        column.addWidget(self.problems)
        column.addWidget(self.note)

    def _place(self, grid: QGridLayout, field: SizeField | OptionField, row: int, at: int, span: int) -> None:
        label = self._labels[field] = plain_label(field.setting.title, wrap=False)
        label.setBuddy(field)
        label.setToolTip(field.toolTip())
        grid.addWidget(label, row, at)
        grid.addWidget(field, row, at + 1, 1, span)

    def _follow(self) -> None:
        job, unfolded = self._document.job, self.fold.isChecked()
        for field in (self.rip_kerf, self.quartering_kerf):
            field.setPlaceholderText(job.units.size(job.saw.kerf_mm))
        self.fold.setText(tr("Fewer settings") + " ▴" if unfolded else tr("More settings") + " ▾")
        for rare, applies in self._rare_fields(job).items():
            for widget in (rare, self._labels.get(rare, rare)):
                widget.setVisible(unfolded and applies)
            if isinstance(rare, TextField) and rare.isHidden():
                rare.revert()
        notes = [] if unfolded else self._folded_notes(job)
        if job.objective == "value" and not job.by_value:
            notes.append(tr("No piece has a price yet, so volume decides."))
        self.note.setText(" · ".join(notes))
        self.note.setVisible(bool(notes))

    def _rare_fields(self, job: Job) -> dict[QWidget, bool]:
        """Each folded field, and whether it has any bearing on the job's method."""
        saw = job.saw
        return {
            self.quartering_kerf: saw.parts_per_log > 1,
            self.max_cant: saw.method in ("cant", "multi-cant"),
            self.optimizer: saw.method in THREE_PHASE_METHODS,
            self.resaw: True,
            self.symmetric: saw.parts_per_log == 1,
        }

    def _folded_notes(self, job: Job) -> list[str]:
        """A setting that shapes the pattern is never wholly out of sight."""
        saw, applies = job.saw, self._rare_fields(job)
        notes = [
            f"{field.setting.title} {job.units.size(field.setting.value(job))}"
            for field in (self.quartering_kerf, self.max_cant)
            if applies[field] and field.setting.value(job) is not None
        ]
        flags = (
            (saw.optimizer == "three-phase", tr("Three-phase, for comparison")),
            (not saw.resaw, tr("No resawing")),
            (saw.mirrored, tr("Symmetric pattern")),
        )
        return notes + [text for holds, text in flags if holds]
