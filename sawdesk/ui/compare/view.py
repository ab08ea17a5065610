"""What the views share: when they work, how they say so, and the frame of their printed pages."""

from __future__ import annotations

from dataclasses import replace
from time import perf_counter
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QScrollArea, QStackedWidget, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.facts import saw_line
from sawdesk.drawing.sheets.report import Element, Paragraph, Report, Title
from sawdesk.files.result_table import ResultTable
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, UnfinishedRow
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.setup_rows import without_setups
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.compare.fields import button, label, quiet_label
from sawdesk.ui.compare.study import Study
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

_REDRAW_MS = 60


class StudyView(QWidget):
    """A view works only while it is shown. `job` is the one that its figures belong to.

    A subclass fills `controls` and `body`, and may add a panel to `beside`, which stays when a message takes
    the body's place.
    """

    # An own set-up suits one saw, method and log, which most questions change.
    keeps_setups = False

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__()
        self.document, self.results, self.question = document, results, question
        self.job = self._studied(document.job)
        self.problem = ""
        self._asked_of: Job | None = None
        self._studies: list[Study[Any, Any]] = []
        self._counted_studies: list[Study[Any, Any]] = []
        self._redraw_soon = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw_soon.timeout.connect(self._redraw)
        self._lay_out()
        document.job_changed.connect(self.refresh)
        document.log_selected.connect(self.refresh)
        document.replaced.connect(self._start_afresh)

    def ask(self) -> None:
        """Tell the studies what is wanted of `job`, or raise a `UserError` that says why not."""
        raise NotImplementedError

    def follow_up(self) -> None:
        """Do what depends on the answers found so far. It comes before each `draw`."""

    def draw(self) -> None:
        """Show what the studies have found so far."""
        raise NotImplementedError

    def answer(self) -> str:
        """The question's answer in a sentence or two. It is asked for only once the studies are complete."""
        raise NotImplementedError

    def notes(self) -> list[str]:
        """What a reader must know so as not to misread the figures."""
        raise NotImplementedError

    def tables(self) -> list[ResultTable]:
        raise NotImplementedError

    def elements(self) -> list[Element]:
        raise NotImplementedError

    def forget_entries(self) -> None:
        """Another job was opened, and what was typed or clicked for the last one does not apply."""

    @property
    def busy(self) -> bool:
        return self._redraw_soon.isActive() or any(study.busy for study in self._studies)

    @property
    def complete(self) -> bool:
        """Whether the question can be answered."""
        return not any(study.missing for study in self._counted_studies)

    @property
    def priced(self) -> bool:
        return has_prices(self.job)

    @property
    def log(self) -> LogClass:
        return self.job.log_by_name[self.document.selected_log or ""]

    def new_study(self, *, counted: bool = True) -> Study[Any, Any]:
        """One that is not `counted` does a small side job, which the progress leaves out."""
        study = Study[Any, Any](self)
        study.changed.connect(self._study_changed)
        self._studies.append(study)
        if counted:
            self._counted_studies.append(study)
        return study

    def refresh(self) -> None:
        if not self.isVisible():
            self._asked_of = None
            return
        self._asked_of, self.job, self.problem = self.document.job, self._studied(self.document.job), ""
        try:
            self.ask()
        except UserError as error:
            self.problem = str(error)
            for study in self._studies:
                study.drop()
        self._redraw()

    def require_wood(self) -> None:
        if not self.job.logs:
            raise UserError(tr("There is nothing to compare yet. Add a class to the table of log classes."))
        if not self.job.enabled_pieces:
            raise UserError(
                tr("There is nothing to compare yet. Add or tick a piece in the table of pieces.")
            )

    def report(self) -> Report | None:
        if not self._has_figures():
            return None
        headline = Paragraph(self._headline_on_paper(), bold=True, boxed=not self.complete)
        head: list[Element] = [Title(self.question, self.job), Paragraph(saw_line(self.job)), headline]
        return Report(self.question, [*head, Paragraph(" ".join(self._all_notes())), *self.elements()])

    def sheets(self) -> list[Sheet]:
        if not self._has_figures():
            return []
        about = [self.job.name, saw_line(self.job), self._headline_on_paper(), *self._all_notes()]
        return [
            *(table.sheet() for table in self.tables()),
            Sheet(tr("Notes"), [self.question], [[line] for line in about if line]),
        ]

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        # A long study goes on while the window is minimised.
        if not event.spontaneous():
            for study in self._studies:
                study.pause()

    def _has_figures(self) -> bool:
        if self._asked_of is not self.document.job:
            return False
        if self.problem:
            raise UserError(self.problem)
        return self._count()[0] > 0

    def _all_notes(self) -> list[str]:
        notes = self.notes()
        # Otherwise a reader would wonder why the margin can fall as the yield rises.
        if self.priced and not self.job.by_value:
            notes.append(tr("Patterns are chosen for volume, not value."))
        if not self.keeps_setups and any(log.setup for log in self.document.job.logs):
            notes.append(tr("Your own set-ups play no part here: each log gets its best."))
        return notes

    def _count(self) -> tuple[int, int]:
        wanted = sum(study.wanted_count for study in self._counted_studies)
        return wanted - sum(len(study.missing) for study in self._counted_studies), wanted

    def _headline_on_paper(self) -> str:
        if self.complete:
            return self.answer()
        done, wanted = self._count()
        return tr("Not complete: {done} of {count} are worked out.", done=done, count=wanted)

    def _lay_out(self) -> None:
        self.controls, self.beside = QHBoxLayout(), QHBoxLayout()
        self.headline, self.note, self.message = label(bold=True), quiet_label(), label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(60)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedSize(140, 8)
        self.stop_button = button(tr("Stop"), self._stop)
        self.resume_button = button(tr("Continue"), self._resume)
        self.headline.setMinimumHeight(self.stop_button.sizeHint().height())
        status = QHBoxLayout()
        status.addWidget(self.headline, 1)
        for widget in (self.progress, self.stop_button, self.resume_button):
            status.addWidget(widget)
        self.body, self._pages = QWidget(), QStackedWidget()
        # In a small window the body scrolls, where its parts would otherwise overlap.
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        self._scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroller.setWidget(self.body)
        self._pages.addWidget(self._scroller)
        self._pages.addWidget(self.message)
        self.beside.addWidget(self._pages, 1)
        self.beside.setSpacing(10)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self.controls)
        layout.addLayout(status)
        layout.addLayout(self.beside, 1)
        layout.addWidget(self.note)

    def _study_changed(self) -> None:
        if not self._redraw_soon.isActive():
            self._redraw_soon.start()

    def _redraw(self) -> None:
        self._redraw_soon.stop()
        if self._asked_of is not self.document.job or not self.isVisible():
            return
        started = perf_counter()
        self.message.setText(self.problem)
        self._pages.setCurrentWidget(self.message if self.problem else self._scroller)
        if not self.problem:
            self.follow_up()
            self.draw()
        self.note.setText("" if self.problem else " ".join(self._all_notes()))
        self._show_progress()
        # A large table is redrawn less often, which keeps the window free.
        self._redraw_soon.setInterval(max(_REDRAW_MS, round(5000 * (perf_counter() - started))))

    def _show_progress(self) -> None:
        done, wanted = self._count()
        unfinished = [study for study in self._studies if study.missing]
        working = any(study.busy for study in unfinished)
        if error := next((study.error for study in unfinished if study.error), ""):
            text = error
        elif self.problem:
            text = ""
        elif self.complete:
            text = self.answer()
        elif working:
            text = tr("Working… {done} of {count}", done=done, count=wanted)
        else:
            text = tr("Stopped at {done} of {count}.", done=done, count=wanted)
        self.headline.setText(text)
        self.progress.setRange(0, max(wanted, 1))
        self.progress.setValue(done)
        self.progress.setVisible(working and not self.complete)
        self.stop_button.setVisible(working and not self.complete)
        self.resume_button.setVisible(bool(unfinished) and not working)

    def _stop(self) -> None:
        for study in self._studies:
            study.stop()
        self._redraw()
        self.resume_button.setFocus()

    def _resume(self) -> None:
        for study in self._studies:
            study.resume()
        self._redraw()
        self.stop_button.setFocus()

    def _start_afresh(self) -> None:
        self.forget_entries()
        self.refresh()

    def _studied(self, job: Job) -> Job:
        """Unfinished pieces keep their places, which decide the others' letters, but not their cells."""
        places = (UnfinishedRow("pieces", row.position) for row in job.unfinished if row.table == "pieces")
        last = len(job.pieces)
        kept = tuple(place for earlier, place in enumerate(places) if place.position - earlier < last)
        return replace((job if self.keeps_setups else without_setups(job)).inputs(), unfinished=kept)
