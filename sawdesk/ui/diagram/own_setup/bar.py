"""The set-up as text that can be typed over, and the buttons that change the picked part."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.setup import Setup
from sawdesk.model.setup_edits import Pick, RowEdit, role_of
from sawdesk.model.setup_rows import sold_sizes
from sawdesk.model.setup_text import SetupText, SetupTextError, example, read_setup, write_setup
from sawdesk.ui.diagram.own_setup.editing import Editing
from sawdesk.ui.forms.fields import MARKED, PROBLEM_INK, is_undo_or_redo
from sawdesk.ui.plain_text import plain_label, tooltip


class _SizesField(QLineEdit):
    escaped = Signal()

    def __init__(self, name: str, tip: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(tooltip(tip))
        self.setAcceptDrops(False)

    def event(self, event: QEvent) -> bool:
        # With nothing typed, Undo and Redo are the job's and not this field's.
        return False if is_undo_or_redo(event) and not self.isModified() else super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)


class SetupBar(QWidget):
    """Text that cannot be sawn stays in the fields with its message, for each class, until Escape."""

    def __init__(self, editing: Editing) -> None:
        super().__init__()
        self._editing = editing
        self._shown: tuple[str | None, SetupText] = (None, SetupText(""))
        # By class: the text that was refused, why, and whether the cant's text is at fault, if that is known.
        self._refused: dict[str | None, tuple[SetupText, str, bool | None]] = {}
        tip = tr(
            "Sold or sawn sizes, in order. 2*25 is two alike, (10) is waste, and @5 at the end "
            "shifts them all off centre. The widest is the cant, unless you put another in [ ]."
        )
        self.first_pass = _SizesField(tr("First pass"), tip)
        tip = tr("The cant’s slices, from the bottom up. Leave it empty if there is no cant.")
        self.cants = _SizesField(tr("Slices"), tip)
        self.picked, self.message = plain_label(wrap=False), plain_label()
        self.thinner = _button(
            tr("Thinner"), tr("The next size down (Page Down)"), partial(editing.resize, -1)
        )
        self.thicker = _button(tr("Thicker"), tr("The next size up (Page Up)"), partial(editing.resize, 1))
        self.add = _button(tr("Add"), tr("Add a flitch or slice beside this one (Insert)"), editing.add)
        self.remove = _button(tr("Remove"), tr("Take this one out (Delete)"), editing.remove)
        self.centre = _button(tr("Centre"), tr("Centre this row on the log (Home)"), editing.centre)
        tip = tr("Saw this class to these cuts from now on, in place of the search’s")
        self.keep = _button(tr("Keep this set-up"), tip, editing.keep)
        self._lay_out()
        for field in (self.first_pass, self.cants):
            field.editingFinished.connect(self.commit)
            field.escaped.connect(self._revert)
        editing.changed.connect(self._follow)
        editing.document.replaced.connect(self._forget)
        self.setFocusProxy(self.first_pass)

    def _lay_out(self) -> None:
        fields, buttons = QHBoxLayout(), QHBoxLayout()
        for field in (self.first_pass, self.cants):
            fields.addWidget(plain_label(field.accessibleName(), wrap=False))
            fields.addWidget(field, 1)
        self.picked.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        buttons.setSpacing(2)
        buttons.addWidget(self.picked, 1)
        for button in (self.thinner, self.thicker, self.add, self.remove, self.centre, self.keep):
            buttons.addWidget(button)
        # A message that comes and goes in a drag must not move the diagram under the mouse.
        self.message.setMinimumSize(1, 2 * self.fontMetrics().lineSpacing())
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(fields)
        column.addLayout(buttons)
        column.addWidget(self.message)

    @property
    def _typed(self) -> SetupText:
        return SetupText(self.first_pass.text(), self.cants.text())

    def commit(self) -> None:
        editing, (name, shown), typed = self._editing, self._shown, self._typed
        if self.isHidden() or name != editing.document.selected_log:
            return
        self._refused.pop(name, None)
        if typed != shown:
            # A text that was not touched is not read back, as showing it may have rounded its shift.
            job = editing.document.job
            exact = write_setup(job, editing.setup, exact=True)
            texts = (
                whole if new == old else new for new, old, whole in zip(typed, shown, exact, strict=True)
            )
            try:
                setup = read_setup(job, *texts)
                if not editing.apply(setup, tr("Type a set-up")):
                    self._refused[name] = typed, editing.problem + _cant_hint(job, setup), None
            except SetupTextError as error:
                self._refused[name] = typed, str(error), error.in_cants
        self._show_texts()
        self._follow()

    def showEvent(self, event: QEvent) -> None:
        self._follow()

    def _revert(self) -> None:
        self._refused.pop(self._shown[0], None)
        self._show_texts()
        self._editing.select(self._editing.pick)

    def _forget(self) -> None:
        self._refused.clear()
        self._revert()

    def _follow(self) -> None:
        if self.isHidden():
            return
        editing = self._editing
        job, name = editing.document.job, editing.document.selected_log
        now = name, write_setup(job, editing.setup)
        if now != self._shown:
            same_class, self._shown = name == self._shown[0], now
            log = editing.log
            # The search's set-up may change under the typist, and must not take the text away.
            found = same_class and log is not None and log.setup is None and not editing.dragging
            if same_class and not found:
                self._refused.pop(name, None)
            if not (found and (self.first_pass.isModified() or self.cants.isModified())):
                self._show_texts()
        self.first_pass.setPlaceholderText(example(job).first_pass)
        self.cants.setPlaceholderText(tr("No cant") if editing.setup else example(job).cants)
        self._show_message()
        self._show_pick(editing.pick, editing.row)

    def _show_texts(self) -> None:
        name, shown = self._shown
        texts = self._refused[name][0] if name in self._refused else shown
        for field, text in zip((self.first_pass, self.cants), texts, strict=True):
            if field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)
            field.setModified(name in self._refused)

    def _show_message(self) -> None:
        _, problem, in_cants = self._refused.get(self._shown[0], (None, "", None))
        for field, at_fault in ((self.first_pass, not in_cants), (self.cants, in_cants is not False)):
            _restyle(field, MARKED if problem and at_fault else "")
        if problem:
            problem += " " + tr("Escape brings back the set-up in use.")
        problem = problem or self._editing.problem
        hint = tr(
            "Type the sizes, or drag a cut in the diagram. There, the arrow keys pick a part, "
            "and with Shift they move its row."
        )
        self.message.setText(problem or hint)
        roles = QPalette.ColorRole
        self.message.setForegroundRole(roles.WindowText if problem else roles.PlaceholderText)
        _restyle(self.message, PROBLEM_INK if problem else "")

    def _show_pick(self, pick: Pick | None, row: RowEdit | None) -> None:
        editing = self._editing
        self.picked.setText("" if pick is None or row is None else self._pick_words(pick, row))
        self.thinner.setEnabled(row is not None and row.next_size(-1) is not None)
        self.thicker.setEnabled(row is not None and row.next_size(1) is not None)
        self.add.setEnabled(row is not None)
        self.remove.setEnabled(row is not None and row.can_remove)
        self.centre.setEnabled(row is not None and bool(row.shift_mm))
        self.keep.setVisible(row is not None and editing.log is not None and editing.log.setup is None)

    def _pick_words(self, pick: Pick, row: RowEdit) -> str:
        size = self._editing.document.job.units.size(row.size_mm)
        names = {"flitch": tr("Flitch"), "cant": tr("Cant"), "slice": tr("Slice")}
        return f"{names[role_of(self._editing.setup, pick)]}: {size}"


def _cant_hint(job: Job, setup: Setup) -> str:
    """For one who has typed the first pass, and not yet the slices."""
    thickest = max(sold_sizes(job, "flitch")) + (job.saw.setting_step_mm or 0)
    if setup.cants or all(block.size_mm <= thickest for block in setup):
        return ""
    return " " + tr("If it is the cant, type its slices too.")


class _Button(QToolButton):
    def focusNextPrevChild(self, forward: bool) -> bool:
        """Qt would pass a spent button's focus on to a table, where a stray key edits the job."""
        if (self.isHidden() or not self.isEnabled()) and (bar := self.parentWidget()) is not None:
            bar.setFocus()
            return True
        return super().focusNextPrevChild(forward)


def _button(text: str, tip: str, pressed: Callable[[], object]) -> QToolButton:
    button = _Button()
    button.setText(text)
    button.setToolTip(tooltip(tip))
    button.clicked.connect(lambda: pressed())
    return button


def _restyle(widget: QWidget, style: str) -> None:
    if widget.styleSheet() != style:
        widget.setStyleSheet(style)
