"""The saw's folded settings, each with a sentence that says what it is."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QScrollArea, QSizePolicy, QWidget

from sawdesk.model.language import tr
from sawdesk.model.machine import has_bearing, setting_name
from sawdesk.ui.document import Document
from sawdesk.ui.forms.fields import CountField, FlagField, OptionField, Setting, SizeField, TextField
from sawdesk.ui.plain_text import plain_label

Field = TextField | OptionField | FlagField
# The tables above keep most of a small screen.
_SHARE_OF_WINDOW = 0.36


def _sentences() -> dict[str, str]:
    return {
        "kind": tr("Says from where the sheets measure each setting."),
        "max_cut_mm": tr("The most wood and bark that passes between the main saw’s guides."),
        "setting_step_mm": tr("The finest mark on the main saw’s scale. Boards may come out this much over."),
        "min_last_mm": tr("How near the blade can come to the bed or the knees and still clear the dogs."),
        "max_rip_depth_mm": tr("The thickest flitch that the edger takes. Type 0 if there is no edger."),
        "max_boards_across": tr("The most boards that the edger rips from one flitch: its blades, less one."),
        "slicing_saw": tr("The saw that slices cants, and rips what the edger cannot take."),
        "cant_kerf_mm": tr("The kerf of that saw."),
        "max_cant_mm": tr("The widest cant that the second saw takes."),
        "max_side_flitches": tr("The most flitches on each side of the cant."),
        "bark_margin_mm": tr("Boards stay this far inside the wood, to allow for uneven logs."),
        "quartering_kerf_mm": tr(
            "The kerf of the cuts that split the log in four. Leave it empty if it is the same."
        ),
        "resaw": tr("A block ripped from a flitch may be cut down to thinner pieces."),
        "symmetric": tr("The left of the pattern mirrors the right, as twin and gang saws need."),
        "optimizer": tr("Three-phase is the older, published method. It is here for comparison."),
    }


class _SlicingField(OptionField):
    """Shows the saw that the job uses, also where it names none."""

    def shown_value(self) -> str:
        return "main" if self._document.job.saw.slices_on_main else "second"


def _field(document: Document, key: str) -> Field:
    setting = Setting("saw", key, setting_name(key))
    if key == "kind":
        kinds = {
            "band": tr("Band mill: height above the bed"),
            "carriage": tr("Carriage: distance from the knees"),
            "gang": tr("Twin or gang: from the centre line"),
        }
        return OptionField(document, setting, kinds)
    if key == "optimizer":
        searches = {"exact": tr("Exact"), "three-phase": tr("Three-phase, for comparison")}
        return OptionField(document, setting, searches)
    if key == "slicing_saw":
        return _SlicingField(document, setting, {"main": tr("The main saw"), "second": tr("A second saw")})
    if key in ("resaw", "symmetric"):
        return FlagField(document, setting)
    field = SizeField(document, setting) if key.endswith("_mm") else CountField(document, setting)
    field.setPlaceholderText(tr("No limit"))
    return field


class SawDetails(QScrollArea):
    """`fields` are by their keys in the job file. Those with no bearing on the job are hidden."""

    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self._document = document
        self.fields: dict[str, Field] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(6, 6, 6, 0)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(1, 1)
        for key, sentence in _sentences().items():
            self._add_row(grid, key, sentence)
        self.setWidget(page)
        document.job_changed.connect(self._follow)
        self._follow()

    def sizeHint(self) -> QSize:
        return QSize(0, round(self.window().height() * _SHARE_OF_WINDOW))

    def _add_row(self, grid: QGridLayout, key: str, sentence: str) -> None:
        field, row = _field(self._document, key), grid.rowCount()
        field.setAccessibleDescription(sentence)
        note = plain_label(sentence)
        note.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        note.setContentsMargins(0, 0, 0, 7)
        self.fields[key], self._rows[key] = field, [field, note]
        if isinstance(field, FlagField):
            grid.addWidget(field, row, 0, 1, 2)
        else:
            title = plain_label(field.setting.title, wrap=False)
            title.setBuddy(field)
            self._rows[key].append(title)
            grid.addWidget(title, row, 0)
            grid.addWidget(field, row, 1)
        grid.addWidget(note, row + 1, 0, 1, 2)

    def _follow(self) -> None:
        job = self._document.job
        usual = {"quartering_kerf_mm": job.saw.kerf_mm, "cant_kerf_mm": job.saw.rip_kerf}
        for key, field in self.fields.items():
            shown = has_bearing(job.saw, key)
            for widget in self._rows[key]:
                widget.setVisible(shown)
            if isinstance(field, TextField) and key in usual:
                field.setPlaceholderText(job.units.size(usual[key]))
            if isinstance(field, TextField) and not shown:
                field.revert()
