"""The set-up in hand, what is picked in it, and the commands that change it."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from sawdesk.model.errors import FieldError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.setup import Setup
from sawdesk.model.setup_edits import Pick, RowEdit, fine_step, picks
from sawdesk.model.setup_rows import with_setup
from sawdesk.sawing.soundness import setup_faults
from sawdesk.ui.diagram.own_setup.preview import Preview
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results


def first_fault(job: Job, log: LogClass, setup: Setup) -> str:
    try:
        setup.check_sizes()
    except FieldError as error:
        return tr("The set-up is too large: {cause}.", cause=error.cause)
    # Whether a cut on the bark clears the dogs depends on the boards, which only sawing tells.
    return next(iter(setup_faults(job, setup, log, strips=())), "")


class Editing(QObject):
    """The selected class's own set-up, or else the search's, which any change makes the class's own.

    `problem` says why the last change was not made.
    """

    changed = Signal()
    drag_ended = Signal()

    def __init__(self, document: Document, results: Results, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self._results = document, results
        self.preview = Preview(self)
        self.problem = ""
        self.dragging = False
        self._dragged: Setup | None = None
        self._pick: Pick | None = None
        document.job_changed.connect(self._start_over)
        document.log_selected.connect(self._start_over)
        results.changed.connect(self.changed)

    @property
    def log(self) -> LogClass | None:
        return self.document.job.log_by_name.get(self.document.selected_log or "")

    @property
    def editable(self) -> bool:
        job = self.document.job
        return self.log is not None and bool(job.enabled_pieces) and job.saw.parts_per_log == 1

    @property
    def setup(self) -> Setup:
        log = self.log
        if log is None or not self.editable:
            return Setup()
        pattern = self._results.pattern(log.name)
        return self._dragged or log.setup or (pattern.setup if pattern else Setup())

    @property
    def pick(self) -> Pick | None:
        """Until one is picked it is the cant, or the middle flitch."""
        setup, pick = self.setup, self._pick
        if not setup:
            return None
        if pick is None:
            return Pick(setup.index(setup.cants[0]) if setup.cants else len(setup) // 2)
        block = min(pick.block, len(setup) - 1)
        count = len(setup[block].slices)
        return Pick(block, min(pick.slice, count - 1) if count and pick.slice is not None else None)

    @property
    def row(self) -> RowEdit | None:
        pick = self.pick
        return None if pick is None else RowEdit(self.document.job, self.setup, pick)

    def select(self, pick: Pick | None) -> None:
        self._pick, self.problem = pick, ""
        self.changed.emit()

    def step_pick(self, across: int, up: int) -> None:
        setup, pick = self.setup, self.pick
        if pick is None:
            return
        if across:
            wanted = Pick(pick.block + across)
        elif pick.slice is None:
            wanted = Pick(pick.block, 0 if up > 0 else len(setup[pick.block].slices) - 1)
        else:
            wanted = Pick(pick.block, pick.slice + up)
        if wanted in picks(setup):
            self.select(wanted)
        elif up:
            self.select(Pick(pick.block))

    def resize(self, step: int) -> None:
        if (row := self.row) and (size := row.next_size(step)) is not None:
            self.apply(row.resized(size), tr("Change a size in the set-up"))

    def add(self) -> None:
        if row := self.row:
            setup, pick = row.added()
            if self.apply(setup, tr("Add to the set-up")):
                self.select(pick)

    def remove(self) -> None:
        if (row := self.row) and row.can_remove:
            self.apply(row.removed(), tr("Remove from the set-up"))

    def centre(self) -> None:
        if (row := self.row) and row.shift_mm:
            self.apply(row.shifted(0), tr("Move the set-up"))

    def nudge(self, across: int, up: int) -> None:
        """Move the first pass across, or the picked cant's slices up."""
        job, setup, pick = self.document.job, self.setup, self.pick
        if pick is None or (up and not setup[pick.block].slices):
            return
        row = RowEdit(job, setup, Pick(pick.block, 0 if up else None))
        if not row.mirrored:
            step = max(fine_step(job), job.saw.setting_step_mm or 0)
            self.apply(row.shifted(row.shift_mm + (across or up) * step), tr("Move the set-up"))

    def keep(self) -> None:
        self.apply(self.setup, tr("Keep this set-up"))

    def apply(self, setup: Setup, name: str) -> bool:
        """Make it the class's own, as one undo step, if the saw can make it."""
        log = self.log
        if log is None or not setup or not self._allows(setup):
            return False
        self.document.edit(with_setup(self.document.job, log.name, setup), name)
        return True

    def drag_to(self, setup: Setup) -> None:
        """Show it without changing the job. One that the saw cannot make leaves the last that it can."""
        log = self.log
        if log is not None and self._allows(setup) and setup != self.setup:
            self.dragging, self._dragged = True, setup
            self.preview.ask(self.document.job, replace(log, setup=setup))
            self.changed.emit()

    def end_drag(self, *, keep: bool) -> None:
        dragged, self._dragged, self.dragging = self._dragged, None, False
        if dragged is not None:
            self.preview.cancel()
            if keep and dragged != self.setup:
                self.apply(dragged, tr("Drag a cut"))
            self.drag_ended.emit()
            self.changed.emit()

    def _allows(self, setup: Setup) -> bool:
        log = self.log
        assert log is not None
        problem = first_fault(self.document.job, log, setup)
        if problem != self.problem:
            self.problem = problem
            self.changed.emit()
        return not problem

    def _start_over(self) -> None:
        self.problem = ""
        self.end_drag(keep=False)
        self.changed.emit()
