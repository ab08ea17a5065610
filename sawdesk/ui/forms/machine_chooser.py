"""The one choice that fills in all of the saw's limits."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from sawdesk.model.language import tr
from sawdesk.model.machine import LIMITS, is_set, setting_words
from sawdesk.model.presets import PRESETS, on_machine, preset_name, preset_of, with_preset
from sawdesk.model.saw import Saw
from sawdesk.model.setup_rows import with_saw
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.own_machine import MachineKeeper, typed_machine
from sawdesk.ui.plain_text import tooltip


class MachineChooser(QComboBox):
    """After the presets comes the mill's own machine, once some limit has been typed."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._keeper = MachineKeeper(document, self)
        self.addItems([preset_name(preset) for preset in PRESETS])
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setAccessibleName(tr("Machine"))
        tip = tr(
            "Fills in typical kerfs and limits, which More settings shows. New jobs start with this machine."
        )
        self.setToolTip(tooltip(tip))
        self.activated.connect(self._choose)
        document.job_changed.connect(self._follow)
        self._follow()

    def showPopup(self) -> None:
        units = self._document.job.units
        for row in range(self.count()):
            saw = self._saw_of(row)
            figures = [
                tr("Kerf {size}", size=units.size(saw.kerf_mm)),
                *(
                    []
                    if saw.max_rip_depth_mm == 0
                    else [tr("Rip kerf {size}", size=units.size(saw.rip_kerf))]
                ),
                *(setting_words(saw, key, units) for key in ("cant_kerf_mm", *LIMITS) if is_set(saw, key)),
            ]
            self.setItemData(row, tooltip("\n".join(figures)), Qt.ItemDataRole.ToolTipRole)
        super().showPopup()

    def _saw_of(self, row: int) -> Saw:
        job = self._document.job
        if row < len(PRESETS):
            return with_preset(job.saw, PRESETS[row], job.units)
        machine = typed_machine()
        return job.saw if machine is None or preset_of(job.saw) is None else on_machine(job.saw, machine)

    def _choose(self, row: int) -> None:
        self._document.edit(with_saw(self._document.job, self._saw_of(row)), tr("Change the machine"))
        self._follow()

    def _follow(self) -> None:
        preset = preset_of(self._document.job.saw)
        if preset is not None and typed_machine() is None:
            self.removeItem(len(PRESETS))
        elif self.count() == len(PRESETS):
            self.addItem(tr("Our own machine"))
        self.setCurrentIndex(len(PRESETS) if preset is None else PRESETS.index(preset))
