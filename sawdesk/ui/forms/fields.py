"""Fields that each show one value of a job and change it in one undo step."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLabel, QLineEdit

from sawdesk.model.errors import ConflictError, FieldError, UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.machine import changed, conflict_words
from sawdesk.model.parsing import parse_count, parse_money, parse_size, tidy
from sawdesk.model.setup_rows import with_saw
from sawdesk.model.units import Units, number
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label, tooltip

# A red that can be read on the light theme and on the dark one.
_RED = "#e0443a"
MARKED = f"QLineEdit {{ border: 2px solid {_RED}; border-radius: 3px; padding: 1px; }}"
PROBLEM_INK = f"color: {_RED}"


def is_undo_or_redo(event: QEvent) -> bool:
    """Whether a field is being asked if it wants one of these keys for itself."""
    keys = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
    asked = event.type() == QEvent.Type.ShortcutOverride
    return asked and isinstance(event, QKeyEvent) and any(event.matches(key) for key in keys)


@dataclass(frozen=True)
class Setting:
    """The value called `key` in the job itself, or in its `part`."""

    part: Literal["", "saw", "prices", "bucking"]
    key: str
    title: str
    tip: str = ""

    def value(self, job: Job) -> Any:
        return getattr(self._holder(job), self.key)

    def default(self, job: Job) -> Any:
        return getattr(type(self._holder(job)), self.key, None)

    def _holder(self, job: Job) -> Any:
        return getattr(job, self.part) if self.part else job

    def change(self, document: Document, value: Any) -> None:
        job, changes = document.job, {self.key: value}
        if self.part == "saw":
            job = with_saw(job, changed(job.saw, **changes))
        elif self.part:
            job = replace(job, **{self.part: replace(self._holder(job), **changes)})
        else:
            job = replace(job, **changes)
        document.edit(job, tr("Change “{setting}”", setting=self.title))


class TextField(QLineEdit):
    """A value that cannot be used stays in the field, marked, and `problem` says why."""

    problem_changed = Signal()

    def __init__(self, document: Document, setting: Setting) -> None:
        super().__init__()
        self.setting, self.problem = setting, ""
        self._document = document
        self._shown: str | None = None
        self.setAccessibleName(setting.title)
        self.setToolTip(tooltip(setting.tip))
        # A file dropped here is meant for the window.
        self.setAcceptDrops(False)
        self.editingFinished.connect(self.commit)
        document.job_changed.connect(self._follow)
        document.replaced.connect(self.revert)
        self.revert()

    def write(self, value: Any, units: Units) -> str:
        return str(value)

    def read(self, text: str, units: Units) -> Any:
        return text

    def commit(self) -> None:
        # Text that was not touched is never read back, as showing it may have rounded it.
        if self.text() != self._shown:
            try:
                self.setting.change(self._document, self.read(self.text().strip(), self._document.job.units))
            except UserError as error:
                self._mark(self._explain(error))
                return
        self.revert()

    def revert(self) -> None:
        self._shown = self._written()
        if self.text() != self._shown:
            self.setText(self._shown)
            self.setCursorPosition(0)
        self._mark("")

    def event(self, event: QEvent) -> bool:
        # With nothing typed, Undo and Redo are the job's and not this field's.
        return False if is_undo_or_redo(event) and self.text() == self._shown else super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != self._shown:
            self.revert()
        else:
            super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self.selectAll()

    def _explain(self, error: UserError) -> str:
        cause = error.cause if isinstance(error, FieldError) else str(error)
        named = f"{self.setting.title}: {cause.rstrip('.')}."
        problem = conflict_words(error) if isinstance(error, ConflictError) else named
        kept = self._shown or self.placeholderText()
        return f"{problem} {tr('Still in use: {value}', value=kept)}" if kept else problem

    def _written(self) -> str:
        job = self._document.job
        return self.write(self.setting.value(job), job.units)

    def _follow(self) -> None:
        if self._written() != self._shown:
            self.revert()

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.setStyleSheet(MARKED if problem else "")
            self.setAccessibleDescription(problem)
            self.problem_changed.emit()


class SizeField(TextField):
    """It is empty at its default, and may be emptied if it has a placeholder to say what that means."""

    def write(self, value: float | None, units: Units) -> str:
        return "" if value is None or value == self.setting.default(self._document.job) else units.size(value)

    def read(self, text: str, units: Units) -> Any:
        if text or not self.placeholderText():
            return parse_size(text, units)
        return self.setting.default(self._document.job)


class CountField(TextField):
    def write(self, value: int | None, units: Units) -> str:
        return "" if value is None else str(value)

    def read(self, text: str, units: Units) -> int | None:
        return parse_count(text) if text else None


class MoneyField(TextField):
    def write(self, value: float, units: Units) -> str:
        return number(value * self._m3(units), 4) if value else ""

    def read(self, text: str, units: Units) -> float:
        return tidy(parse_money(text) / self._m3(units)) if text else 0

    def _m3(self, units: Units) -> float:
        return units.m3_per_price_unit if self.setting.key.endswith("_per_m3") else 1


class OptionField(QComboBox):
    """An option that conflicts with another setting is not taken, and `problem` says why."""

    problem_changed = Signal()

    def __init__(self, document: Document, setting: Setting, options: Mapping[str, str]) -> None:
        super().__init__()
        self.setting, self._document, self._values = setting, document, list(options)
        self.problem = ""
        self.addItems(list(options.values()))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # A long translation must not make the window wider than a small screen.
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setAccessibleName(setting.title)
        self.setToolTip(tooltip(setting.tip))
        self.activated.connect(self._choose)
        document.job_changed.connect(self.revert)
        self.revert()

    def shown_value(self) -> str:
        return str(self.setting.value(self._document.job))

    def revert(self, problem: str = "") -> None:
        self.setCurrentIndex(self._values.index(self.shown_value()))
        if problem != self.problem:
            self.problem = problem
            self.problem_changed.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling past the field must not change the job.
        event.ignore()

    def _choose(self, row: int) -> None:
        try:
            if self._values[row] != self.shown_value():
                self.setting.change(self._document, self._values[row])
        except ConflictError as error:
            self.revert(conflict_words(error))


class FlagField(QCheckBox):
    def __init__(self, document: Document, setting: Setting) -> None:
        super().__init__(setting.title)
        self.setting, self._document = setting, document
        self.setToolTip(tooltip(setting.tip))
        self.clicked.connect(self._choose)
        document.job_changed.connect(self._follow)
        self._follow()

    def _choose(self) -> None:
        self.setting.change(self._document, self.isChecked())

    def _follow(self) -> None:
        self.setChecked(self.setting.value(self._document.job))


def problem_label(fields: Sequence[TextField | OptionField]) -> QLabel:
    """A label that lists what is wrong in those fields, and is hidden while nothing is."""
    label = plain_label()
    label.setStyleSheet(PROBLEM_INK)

    def show() -> None:
        label.setText("\n".join(field.problem for field in fields if field.problem))
        label.setVisible(bool(label.text()))

    for field in fields:
        field.problem_changed.connect(show)
    label.hide()
    return label
