"""The Tally tab."""

from __future__ import annotations

from time import perf_counter

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.report import Report
from sawdesk.drawing.sheets.tally_report import tally_report
from sawdesk.files.spreadsheet import Sheet
from sawdesk.files.tally_tables import simulation_sheets
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.tally import Tally
from sawdesk.planning.tally import wording
from sawdesk.planning.tally.outlook import Outlook
from sawdesk.planning.tally.simulation import piles_of
from sawdesk.ui.compare.fields import button, label, quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results
from sawdesk.ui.tally.logs_page import LogsPage, classes_button
from sawdesk.ui.tally.results_page import ResultsPage
from sawdesk.ui.tally.simulating import Simulating

EXAMPLE = "spruce-tally"
LOGS, RESULTS = range(2)
_STEPS = 1000
_REDRAW_MS = 30


class TallyTab(QWidget):
    """It simulates only while the results are in view."""

    example_wanted = Signal(str)

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document = document
        self._is_typing_in = False
        self.simulating = Simulating(document.job, self)
        self.logs, self.results = LogsPage(document), ResultsPage(document, results, self.simulating)
        self.views = QTabBar(drawBase=False, expanding=False)
        for title in (tr("Logs"), tr("Simulate")):
            self.views.addTab(title)
        self.views.setCurrentIndex(RESULTS if document.job.tally else LOGS)
        self.status, self.note, self.message = label(), quiet_label(), label()
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.stop_button = button(tr("Stop"), self.simulating.stop)
        self.resume_button = button(tr("Continue"), self.simulating.resume)
        self.classes_button = classes_button(document)
        self.invitation, self.obstacle = self._invitation(), _centred(self.message, self.classes_button)
        self._lay_out()
        self._redraw_soon = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw_soon.timeout.connect(self._redraw)
        self.simulating.changed.connect(self._changed)
        self.simulating.stepped.connect(self._show_progress)
        for signal in (self.views.currentChanged, document.job_changed, document.log_selected):
            signal.connect(self._refresh)
        document.replaced.connect(self._start_afresh)

    @property
    def busy(self) -> bool:
        return self.simulating.busy or self._redraw_soon.isActive()

    def commit_pending_edit(self) -> None:
        self.logs.panel.commit_pending_edit()
        if self.results.isVisible():
            self.results.setup_bar.commit()

    def show_logs(self) -> None:
        self.views.setCurrentIndex(LOGS)

    def report(self) -> Report:
        return tally_report(*self._printable())

    def sheets(self) -> list[Sheet]:
        return simulation_sheets(*self._printable())

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        # Long work goes on while the window is minimised.
        if not event.spontaneous():
            self.simulating.pause()

    def _printable(self) -> tuple[Job, list[Outlook], Tally]:
        job, simulating = self._document.job, self.simulating
        if problem := _problem(job):
            raise UserError(problem)
        self.views.setCurrentIndex(RESULTS)
        simulating.ask(job, self._document.selected_log)
        for fault in simulating.faults.values():
            raise UserError(fault)
        if len(simulating.outlooks) < len(job.logs):
            raise UserError(tr("The simulation is not finished. Let it finish, and try again."))
        return job, list(simulating.outlooks.values()), piles_of(job)[1]

    def _invitation(self) -> QWidget:
        sentence = label(
            tr(
                "List your real logs, and SawDesk finds the one set-up for each class that gives most "
                "from all of them."
            )
        )
        panel = self.logs.panel
        self.example_button = button(tr("Open an example"), lambda: self.example_wanted.emit(EXAMPLE))
        self.type_button = button(tr("Type or paste"), self._type_in)
        importing, generating = (
            button(action.text(), action.trigger) for action in (panel.import_action, panel.generate_action)
        )
        invitation = _centred(sentence, self.example_button, importing, self.type_button, generating)
        keys = QShortcut(QKeySequence.StandardKey.Paste, invitation, self._paste)
        keys.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        return invitation

    def _lay_out(self) -> None:
        self.bar.setFixedSize(110, 8)
        self.status.setWordWrap(False)
        self.status.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._head = QWidget()
        row = QHBoxLayout(self._head)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.views)
        row.addWidget(self.status, 1)
        for widget in (self.bar, self.stop_button, self.resume_button):
            row.addWidget(widget)
        self.pages = QStackedWidget()
        for page in (self.invitation, self.logs, self.results, self.obstacle):
            self.pages.addWidget(page)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 6, 8, 2)
        column.setSpacing(5)
        column.addWidget(self._head)
        column.addWidget(self.pages, 1)
        column.addWidget(self.note)
        # Long captions in some language must not push the window past a small screen's edge.
        self.setMinimumSize(600, 440)

    def _type_in(self) -> None:
        self._is_typing_in = True
        self._refresh()
        self.logs.panel.view.select([0], [1])
        self.logs.setFocus()

    def _paste(self) -> None:
        self._type_in()
        self.logs.panel.commands.paste.trigger()

    def _start_afresh(self) -> None:
        self._is_typing_in = False
        self.views.setCurrentIndex(RESULTS if self._document.job.tally else LOGS)
        self._refresh()

    def _page(self) -> QWidget:
        if not self.logs.panel.model.rows and not self._is_typing_in:
            return self.invitation
        if self.views.currentIndex() == LOGS:
            return self.logs
        return self.obstacle if _problem(self._document.job) else self.results

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        page = self._page()
        if page is self.invitation:
            self.show_logs()
        self.pages.setCurrentWidget(page)
        self.setFocusProxy(page if page in (self.invitation, self.logs) else self.views)
        self._head.setVisible(page is not self.invitation)
        self.message.setText(_problem(self._document.job))
        self.classes_button.setVisible(bool(self._document.job.tally and not self._document.job.logs))
        if page is self.results:
            self.simulating.ask(self._document.job, self._document.selected_log)
        else:
            self.simulating.pause()
        self._redraw()

    def _changed(self) -> None:
        if not self._redraw_soon.isActive():
            self._redraw_soon.start()

    def _redraw(self) -> None:
        self._redraw_soon.stop()
        started, job, notes = perf_counter(), self._document.job, []
        if self.isVisible() and self.pages.currentWidget() is self.results:
            self.results.draw()
            notes = wording.notes(job, list(self.simulating.outlooks.values()), piles_of(job)[1])
        self.note.setText(" ".join(notes))
        self.note.setVisible(bool(notes))
        self._show_progress()
        # Long tables are redrawn less often, which keeps the window free.
        self._redraw_soon.setInterval(max(_REDRAW_MS, round(5000 * (perf_counter() - started))))

    def _show_progress(self) -> None:
        simulating, step = self.simulating, self.simulating.step
        in_view = self.pages.currentWidget() is self.results
        working = in_view and simulating.busy
        resting = in_view and not working and not simulating.complete
        if working and step is not None:
            name = {"name": quoted(step.log_class)}
            text = tr("Comparing {name}…", **name) if step.comparing else tr("Sawing {name}…", **name)
        elif working:
            text = tr("Simulating…")
        elif resting:
            text = simulating.failure or tr("Stopped.")
        else:
            text = " ".join(wording.warnings(self._document.job))
        had_focus = self.stop_button.hasFocus() or self.resume_button.hasFocus()
        self.status.setText(text)
        self.bar.setValue(round(step.share * _STEPS) if step else 0)
        for widget, shown in (
            (self.bar, working),
            (self.stop_button, working),
            (self.resume_button, resting),
        ):
            widget.setVisible(shown)
        if had_focus:
            (self.stop_button if working else self.resume_button if resting else self.views).setFocus()


def _centred(sentence: QLabel, *buttons: QWidget) -> QWidget:
    sentence.setAlignment(Qt.AlignmentFlag.AlignCenter)
    row = QHBoxLayout()
    row.addStretch()
    for each in buttons:
        row.addWidget(each)
    row.addStretch()
    page = QWidget()
    column = QVBoxLayout(page)
    column.setSpacing(14)
    column.addStretch(2)
    column.addWidget(sentence)
    column.addLayout(row)
    column.addStretch(3)
    page.setFocusProxy(buttons[0])
    return page


def _problem(job: Job) -> str:
    if not job.tally:
        return tr("There is nothing to simulate yet. Add logs to the tally.")
    if not job.logs:
        return tr("There is nothing to simulate yet. Add a class to the table of log classes.")
    if not job.enabled_pieces:
        return tr("There is nothing to simulate yet. Add or tick a piece in the table of pieces.")
    return ""
