"""The Stems tab."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAction, QHideEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QProgressBar,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from sawdesk.drawing.sheets.cut_list import cut_list_report
from sawdesk.drawing.sheets.report import Report
from sawdesk.files.bucking_tables import bucking_sheets
from sawdesk.files.job_file import encode_job
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import Bucked
from sawdesk.planning.bucking.rules import what_is_missing
from sawdesk.planning.bucking.to_tally import other_logs, with_logs_in_tally
from sawdesk.ui.compare.fields import button, label
from sawdesk.ui.document import Document
from sawdesk.ui.figure_row import FigureRow
from sawdesk.ui.plain_text import ask, show_error
from sawdesk.ui.stems.cuts_page import CutsPage
from sawdesk.ui.stems.cutting import Cutting
from sawdesk.ui.stems.edits import without_stems
from sawdesk.ui.stems.import_dialog import choose_and_import_stems, paste_stems
from sawdesk.ui.stems.rules_bar import RulesBar
from sawdesk.ui.stems.stem_dialog import StemDialog

EXAMPLE = "spruce-stems"
_REDRAW_MS = 60


class StemsTab(QWidget):
    """It bucks only while it is in view."""

    example_wanted = Signal(str)
    sent_to_tally = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.cutting, self.rules = Cutting(self), RulesBar(document)
        self.page = CutsPage(document, self.cutting, self._edit_stem)
        self.import_action = self._action(tr("Import…"), partial(choose_and_import_stems, self, document))
        self.paste_action = self._action(tr("Paste"), partial(paste_stems, self, document))
        self.type_action = self._action(tr("Type a stem…"), self._add_stem)
        self.delete_action = self._action(tr("Delete the selected stems"), self._delete_stems)
        self.paste_action.setShortcut(QKeySequence.StandardKey.Paste)
        self.delete_action.setShortcut(QKeySequence.StandardKey.Delete)
        self.example_button = button(tr("Open an example"), partial(self.example_wanted.emit, EXAMPLE))
        self.send_button = button(tr("Send logs to the tally"), self._send)
        self.cancel_button = button(tr("Cancel"), self.cutting.stop)
        self.resume_button = button(tr("Continue"), lambda: self.cutting.start(document.job))
        self.figures, self.status, self.bar = FigureRow(), label(), QProgressBar(textVisible=False)
        self.invitation, self.work, self.pages = self._invitation(), QWidget(), QStackedWidget()
        self._lay_out()
        self._redraw_soon = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw_soon.timeout.connect(self._redraw)
        self.cutting.changed.connect(self._changed)
        document.job_changed.connect(self._follow)
        document.replaced.connect(self._start_afresh)

    @property
    def busy(self) -> bool:
        return self.cutting.busy or self.cutting.trying or self._redraw_soon.isActive()

    def commit_pending_edit(self) -> None:
        self.rules.commit()

    def report(self) -> Report:
        return cut_list_report(self._document.job, self._finished())

    def sheets(self) -> list[Sheet]:
        return bucking_sheets(self._document.job, self._finished())

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        # Long work goes on while the window is minimised.
        if not event.spontaneous():
            self.cutting.forget()

    def _finished(self) -> Bucked:
        if self.cutting.bucked is None:
            unfinished = tr("The stems are not all bucked yet. Let that finish, and try again.")
            raise UserError(what_is_missing(self._document.job) or self.cutting.failure or unfinished)
        return self.cutting.bucked

    def _follow(self) -> None:
        if self.isVisible():
            self.cutting.follow(self._document.job)
            self._redraw()

    def _start_afresh(self) -> None:
        if self.isVisible():
            self.page.pick_stem(0)
            self._redraw()

    def _changed(self) -> None:
        if not self._redraw_soon.isActive():
            self._redraw_soon.start(_REDRAW_MS if self.cutting.busy else 0)

    def _redraw(self) -> None:
        self._redraw_soon.stop()
        if not self.isVisible():
            return
        job, cutting, bucked = self._document.job, self.cutting, self.cutting.bucked
        self.pages.setCurrentWidget(self.work if job.stems else self.invitation)
        self.setFocusProxy(self.page if job.stems else self.example_button)
        if not job.stems:
            return
        self.page.draw()
        if bucked or not cutting.busy:
            self.figures.show_figures(wording.main_figures(job, bucked) if bucked else [])
        elif len(cutting.cuts) < len(job.stems) - 1:
            # While one edited stem is bucked again, the last figures stay, so that they do not flicker.
            self.figures.show_figures([(tr("Stems"), f"{len(cutting.cuts)} / {len(job.stems)}")])
        self.figures.setEnabled(bucked is not None)
        self.send_button.setEnabled(bucked is not None and any(cut.logs for cut in bucked.stems))
        counts = {"done": len(cutting.cuts), "count": len(job.stems)}
        stopped = tr("Stopped after {done} of {count} stems.", **counts) if cutting.stopped else ""
        notes = what_is_missing(job), cutting.failure, stopped, *(wording.warnings(bucked) if bucked else ())
        self.status.setText(" ".join(filter(None, notes)))
        self.status.setVisible(bool(self.status.text()))
        self.bar.setRange(0, len(job.stems) * (len(cutting.cuts) < len(job.stems)))
        self.bar.setValue(len(cutting.cuts))
        had_focus = self.cancel_button.hasFocus() or self.resume_button.hasFocus()
        self.bar.setVisible(cutting.busy)
        self.cancel_button.setVisible(cutting.busy)
        self.resume_button.setVisible(cutting.stopped)
        self.send_button.setVisible(not cutting.busy and not cutting.stopped)
        if had_focus:
            (
                self.cancel_button if cutting.busy else self.resume_button if cutting.stopped else self.page
            ).setFocus()

    def _action(self, text: str, run: Callable[[], object]) -> QAction:
        action = QAction(text, self)
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        action.triggered.connect(lambda: run())
        return action

    def _add_stem(self) -> None:
        dialog = StemDialog(self, self._document)
        if dialog.exec():
            self.page.pick_stem(len(self._document.job.stems) - 1)
            self._redraw()
        dialog.deleteLater()

    def _edit_stem(self) -> None:
        dialog = StemDialog(self, self._document, self.page.panel.stem)
        dialog.exec()
        dialog.deleteLater()

    def _delete_stems(self) -> None:
        if self._document.job.stems:
            self._document.edit(
                without_stems(self._document.job, self.page.selected_stems()), tr("Delete stems")
            )

    def _send(self) -> None:
        job, keep = self._document.job, tr("Keep the others")
        answer: str | None = keep
        if others := len(other_logs(job)):
            answer = ask(
                self, tr("The tally has other logs already: {count}.", count=others), keep, tr("Replace them")
            )
        if answer is None:
            return
        try:
            sent = with_logs_in_tally(job, self._finished(), keep_others=answer == keep)
            encode_job(sent)
        except UserError as error:
            show_error(self, str(error))
        else:
            self._document.edit(sent, self.send_button.text())
            self.sent_to_tally.emit()

    def _invitation(self) -> QWidget:
        sentence = label(
            tr("Give SawDesk your tree stems, and it finds the cuts whose logs saw into the most.")
        )
        sentence.setAlignment(Qt.AlignmentFlag.AlignCenter)
        row = QHBoxLayout()
        row.addStretch()
        row.addWidget(self.example_button)
        for action in (self.import_action, self.paste_action, self.type_action):
            row.addWidget(button(action.text(), action.trigger))
        row.addStretch()
        invitation = QWidget()
        column = QVBoxLayout(invitation)
        column.setSpacing(14)
        column.addStretch(2)
        column.addWidget(sentence)
        column.addLayout(row)
        column.addStretch(3)
        return invitation

    def _lay_out(self) -> None:
        commands = [self.import_action, self.paste_action, self.type_action, self.delete_action]
        self.addAction(self.paste_action)
        self.page.stems.addActions(commands)
        self.page.stems.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        stems_button = QPushButton(tr("Add or delete stems"))
        stems_button.setMenu(menu := QMenu(stems_button))
        menu.addActions(commands)
        self.bar.setFixedSize(110, 8)
        rules, totals = QHBoxLayout(), QHBoxLayout()
        rules.addWidget(self.rules, 1)
        rules.addSpacing(12)
        rules.addWidget(stems_button, 0, Qt.AlignmentFlag.AlignBottom)
        totals.addWidget(self.figures, 1)
        for widget in (self.bar, self.cancel_button, self.resume_button, self.send_button):
            totals.addWidget(widget)
        column = QVBoxLayout(self.work)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(rules)
        column.addLayout(totals)
        column.addWidget(self.status)
        column.addWidget(self.page, 1)
        self.pages.addWidget(self.invitation)
        self.pages.addWidget(self.work)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(8, 6, 8, 2)
        outer.addWidget(self.pages)
        # Long captions in some language must not push the window past a small screen's edge.
        self.setMinimumSize(600, 440)
