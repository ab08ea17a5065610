"""Plans the order in the worker, and keeps the result with the job."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from sawdesk.files.job_file import encode_job
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, SavedPlan
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order.saved import can_plan, require_sound_plan, same_order, saved_plan
from sawdesk.sawing.control import Control
from sawdesk.ui.document import Document
from sawdesk.ui.tasks import TaskRunner

if TYPE_CHECKING:
    from sawdesk.planning.order.planner import Progress


class Planning(QObject):
    """`saved` is the plan to show, which has passed the soundness check. `problem` says what went wrong."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._asked_of = document, document.job
        self.progress: Progress | None = None
        self.saved: SavedPlan | None = None
        self.problem = ""
        # The plan for which no fewer patterns were found.
        self.fewest: Plan | None = None
        self._fewest = self._refused = False
        self._in_job: SavedPlan | None = None
        self._runner = TaskRunner(self)
        self._runner.progressed.connect(self._note_progress)
        self._runner.finished.connect(self._finish)
        self._runner.failed.connect(self._fail)
        self._runner.busy_changed.connect(self.changed)
        document.job_changed.connect(self._follow_job)
        document.replaced.connect(self._start_afresh)
        self._follow_job()

    @property
    def busy(self) -> bool:
        return self._runner.busy

    @property
    def outdated(self) -> bool:
        return self.saved is not None and not same_order(self.saved.job, self._document.job)

    @property
    def fits_in_job(self) -> bool:
        return self.saved is None or self.saved is self._in_job

    def start(self, *, fewest_patterns: bool = False) -> None:
        """A plan with fewest patterns makes their number the job's limit."""
        job = self._asked_of = self._document.job
        self.progress, self._fewest = None, fewest_patterns
        if self.saved is not None or self._in_job is None:
            self.problem = ""

        def plan(control: Control, report: Callable[[Progress], None]) -> Plan:
            from sawdesk.planning.order.planner import plan_order

            return plan_order(job, control, report, fewest_patterns=fewest_patterns)

        self._runner.start(plan)
        self.changed.emit()

    def stop(self) -> None:
        """The best plan so far is kept, unless the job has a current one already."""
        best = self.progress.plan if self.busy and self.progress else None
        self._runner.cancel()
        if best is not None and (self.saved is None or self.outdated):
            self._keep(best, self._document.job)

    def _note_progress(self, progress: Progress) -> None:
        self.progress = progress
        self.changed.emit()

    def _finish(self, plan: Plan) -> None:
        job, shown = self._document.job, None if self.outdated else self.saved
        if self._fewest and shown is not None and len(shown.plan.lines) <= len(plan.lines):
            self.fewest = shown.plan
            self.changed.emit()
        elif self._fewest:
            self.fewest, self._asked_of = plan, replace(job, max_patterns=len(plan.lines) or None)
            self._keep(plan, self._asked_of)
        else:
            self._keep(plan, job)

    def _keep(self, plan: Plan, job: Job) -> None:
        """The same plan found again keeps its date, which is on the sheets that were printed."""
        if self.saved is None or self.outdated or self.saved.plan != plan:
            self.saved, self.problem = saved_plan(job, plan), ""
            job = replace(job, plan=self.saved)
            try:
                encode_job(job)
            except UserError:
                # A plan that takes the job past the limit of its file would stop the job from being saved.
                pass
            else:
                self._in_job = self.saved
                self._document.edit(job, tr("Plan the order"))
        self.changed.emit()

    def _fail(self, problem: str) -> None:
        self.problem, self._refused = problem, True
        self.changed.emit()

    def _follow_job(self) -> None:
        job = self._document.job
        if job.plan is not self._in_job:
            self._take(job.plan)
        if self._refused and not same_order(self._asked_of, job):
            self.problem, self._refused = "", False
        if self.busy and not same_order(self._asked_of, job):
            if can_plan(job):
                self.start()
            else:
                self._runner.cancel()
        self.changed.emit()

    def _take(self, saved: SavedPlan | None) -> None:
        self._in_job = self.saved = saved
        self.problem = ""
        try:
            if saved is not None:
                require_sound_plan(saved.job, saved.plan)
        except UserError as error:
            self.saved, self.problem = None, str(error)

    def _start_afresh(self) -> None:
        self._runner.cancel()
        self._take(self._document.job.plan)
        self.changed.emit()
