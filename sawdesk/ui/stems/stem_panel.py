"""One stem: its picture, what its forced cuts lose, and the commands that mark it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QMenu, QVBoxLayout, QWidget

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.parsing import tidy
from sawdesk.model.stem import Defect, DefectKind, Stem
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import BuckedStem
from sawdesk.ui.compare.fields import button, label, quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import show_error, tooltip
from sawdesk.ui.stems.canvas import StemCanvas
from sawdesk.ui.stems.cutting import Cutting
from sawdesk.ui.stems.edits import with_cut, with_stem


class StemPanel(QWidget):
    """`cut` is what the picture shows: while a cut is dragged, the stem as it would then be cut."""

    shown = Signal()

    def __init__(self, document: Document, cutting: Cutting, edit_stem: Callable[[], object]) -> None:
        super().__init__()
        self._document, self._cutting = document, cutting
        self.stem: Stem | None = None
        self.cut: BuckedStem | None = None
        self._tried: Stem | None = None
        self.title, self.loss, self.canvas = label(bold=True), label(), StemCanvas()
        self.hint = quiet_label(
            tr("Drag a cut to see what it loses. Drag along the stem to mark rot or a crook.")
        )
        self.hint.setToolTip(
            tooltip(tr("Keys: ← and → pick a log, Shift with them moves its cut, Enter keeps it."))
        )
        self.thicken = QCheckBox(tr("Draw thicker"))
        self.free_button = button(tr("Free the cuts"), self._free_cuts)
        self.edit_button = button(tr("Measures and marks…"), edit_stem)
        self._lay_out()
        self.thicken.toggled.connect(self.canvas.thicken)
        self.canvas.cut_moved.connect(self._refresh)
        self.canvas.cut_dropped.connect(self._keep_cut)
        self.canvas.menu_wanted.connect(self._show_menu)
        cutting.tried.connect(self._refresh)

    def show_stem(self, stem: Stem) -> None:
        if stem != self.stem:
            self.stem = stem
            self.canvas.let_go()
        self._refresh()

    def menu_for(self, from_mm: float, to_mm: float) -> QMenu:
        """The commands for a stretch, or for one place."""
        stem, menu, tape = self.stem, QMenu(self), partial(wording.tape, self._document.job.units)
        assert stem is not None

        def offer(text: str, changed: Callable[[], Stem]) -> None:
            menu.addAction(text).triggered.connect(lambda: self._change(changed, text))

        def marked(kind: DefectKind) -> Stem:
            return replace(stem, defects=(*stem.defects, Defect(tidy(from_mm), tidy(to_mm), kind)))

        if from_mm < to_mm:
            ends = {"start": tape(from_mm), "end": tape(to_mm)}
            offer(tr("Mark rot from {start} to {end}", **ends), partial(marked, "rot"))
            offer(tr("Mark a crook from {start} to {end}", **ends), partial(marked, "crook"))
        elif from_mm not in stem.cuts_mm and stem.butt_mm < from_mm < stem.top_mm:
            offer(tr("Cut at {place}", place=tape(from_mm)), partial(with_cut, stem, from_mm))
        for place in stem.cuts_mm:
            if from_mm - 1e-3 <= place <= to_mm + 1e-3:
                offer(tr("Free the cut at {place}", place=tape(place)), partial(with_cut, stem, None, place))
        for mark in stem.defects:
            if mark.from_mm <= to_mm and mark.to_mm >= from_mm:
                others = tuple(other for other in stem.defects if other is not mark)
                text = tr(
                    "Clear the mark from {start} to {end}", start=tape(mark.from_mm), end=tape(mark.to_mm)
                )
                offer(text, partial(replace, stem, defects=others))
        menu.addAction(self.edit_button.text()).triggered.connect(self.edit_button.click)
        return menu

    def _refresh(self) -> None:
        job, cutting, stem, drag = self._document.job, self._cutting, self.stem, self.canvas.drag
        if stem is None:
            return
        wanted = self._as_dragged(stem)
        trial = cutting.trial if cutting.trial and cutting.trial.forced.stem == wanted else None
        needs_trial = trial is None and (drag or stem.cuts_mm) and stem in cutting.cuts
        if needs_trial and not cutting.failure and (wanted != self._tried or not cutting.trying):
            self._tried = wanted
            cutting.try_out(job, wanted)
        # Until the next trial is ready the last one stays, so the picture does not flicker.
        if trial is not None or drag is None or self.cut is None or stem not in cutting.cuts:
            self.cut = trial.forced if trial else cutting.cuts.get(stem)
        self.canvas.show_stem(job, self.cut.stem if self.cut else stem, self.cut)
        worth = f"  ·  {wording.worth(job, self.cut.worth)}" if self.cut else ""
        self.title.setText(
            f"{' '.join(stem.name.split())[:60]}  ·  {wording.tape(job.units, stem.top_mm)}{worth}"
        )
        loss = wording.loss_words(job, trial.free.worth, trial.forced.worth) if trial else "…"
        if drag is not None:
            self.loss.setText(
                tr("A cut at {place} loses {loss}.", place=wording.tape(job.units, drag[1]), loss=loss)
            )
        else:
            self.loss.setText(tr("The forced cuts lose {loss}.", loss=loss) if stem.cuts_mm else "")
        self.loss.setVisible(bool(self.loss.text()))
        self.hint.setVisible(not self.loss.text())
        self.free_button.setVisible(bool(stem.cuts_mm))
        self.shown.emit()

    def _as_dragged(self, stem: Stem) -> Stem:
        drag = self.canvas.drag
        try:
            return stem if drag is None else with_cut(stem, drag[1], drag[0])
        except UserError:
            return stem

    def _keep_cut(self, taken_from_mm: float, place_mm: float) -> None:
        assert self.stem is not None
        self._change(partial(with_cut, self.stem, place_mm, taken_from_mm), tr("Move a cut"))

    def _free_cuts(self) -> None:
        assert self.stem is not None
        self._change(partial(replace, self.stem, cuts_mm=()), self.free_button.text())
        self.canvas.setFocus()

    def _change(self, changed: Callable[[], Stem], text: str) -> None:
        assert self.stem is not None
        try:
            self._document.edit(with_stem(self._document.job, self.stem, changed()), text)
        except UserError as error:
            show_error(self, str(error))

    def _show_menu(self, from_mm: float, to_mm: float, at: QPoint) -> None:
        menu = self.menu_for(from_mm, to_mm)
        menu.exec(at)
        menu.deleteLater()

    def _lay_out(self) -> None:
        for text in (self.title, self.loss, self.hint):
            text.setWordWrap(False)
        head, foot = QHBoxLayout(), QHBoxLayout()
        head.addWidget(self.title, 1)
        head.addWidget(self.free_button)
        head.addWidget(self.edit_button)
        foot.addWidget(self.loss, 1)
        foot.addWidget(self.hint, 1)
        foot.addWidget(self.thicken)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(head)
        column.addWidget(self.canvas)
        column.addLayout(foot)
