"""Bucks the job's stems in the worker, and tries out a stem with other cuts."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from sawdesk.model.job import Job
from sawdesk.model.stem import Stem, Stems
from sawdesk.planning.bucking.result import Bucked, BuckedStem
from sawdesk.planning.bucking.rules import bucking_inputs, what_is_missing
from sawdesk.sawing.control import Control
from sawdesk.ui.tasks import TaskRunner

if TYPE_CHECKING:
    from sawdesk.planning.bucking.bucker import Bucker


class Trial(NamedTuple):
    """A stem with its forced cuts, and the same stem with none."""

    forced: BuckedStem
    free: BuckedStem


class _Keeper:
    """Holds the search from one task to the next. Only workers call it, as it loads the solver."""

    def __init__(self) -> None:
        self._bucker: Bucker | None = None
        self._lock = threading.Lock()

    def bucker(self, job: Job, control: Control) -> Bucker:
        from sawdesk.planning.bucking.bucker import Bucker

        with self._lock:
            control.check()
            if self._bucker is None or not self._bucker.suits(job):
                self._bucker = Bucker(job)
            return self._bucker


class Cutting(QObject):
    """`cuts` holds the stems that are done. `bucked` is there once all are, and `trial` once it is."""

    changed = Signal()
    tried = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.cuts: dict[Stem, BuckedStem] = {}
        self.bucked: Bucked | None = None
        self.trial: Trial | None = None
        self.failure, self.stopped = "", False
        self._asked: tuple[Job, Stems] | None = None
        self._keeper = _Keeper()
        self._runner, self._trials = TaskRunner(self), TaskRunner(self)
        self._runner.progressed.connect(self._note)
        self._runner.finished.connect(self._finish)
        self._runner.failed.connect(self._fail)
        self._runner.busy_changed.connect(self.changed)
        self._trials.finished.connect(self._note_trial)
        self._trials.failed.connect(self._fail)

    @property
    def busy(self) -> bool:
        return self._runner.busy

    @property
    def trying(self) -> bool:
        return self._trials.busy

    def follow(self, job: Job) -> None:
        """Start on the job, unless nothing that decides its cuts has changed."""
        asked = bucking_inputs(job), job.stems
        if asked != self._asked:
            same_rules = self._asked is not None and asked[0] == self._asked[0]
            kept = {stem: self.cuts[stem] for stem in job.stems if same_rules and stem in self.cuts}
            # A cut that was dragged has been worked out already.
            if same_rules and self.trial is not None and self.trial.forced.stem in job.stems:
                kept[self.trial.forced.stem] = self.trial.forced
            self._asked, self.cuts, self.bucked = asked, kept, None
            self.trial = self.trial if same_rules else None
            self._trials.cancel()
            self.start(job)

    def start(self, job: Job) -> None:
        self.failure, self.stopped, keeper = "", False, self._keeper

        def buck(control: Control, report: Callable[[list[BuckedStem]], None]) -> Bucked:
            bucker = keeper.bucker(job, control)
            stems = bucker.buck(job.stems, control, report)
            return Bucked(tuple(stems), bucker.best_single_length(job.stems, control))

        if what_is_missing(job):
            self._runner.cancel()
        else:
            self._runner.start(buck)
        self.changed.emit()

    def stop(self) -> None:
        self.stopped = self.busy
        self._runner.cancel()

    def forget(self) -> None:
        """Drop the work under way. The next `follow` starts again, from the cones that are known."""
        self._trials.cancel()
        if self.busy:
            self._runner.cancel()
            self._asked = None

    def try_out(self, job: Job, stem: Stem) -> None:
        keeper = self._keeper

        def buck(control: Control, _: object) -> Trial:
            return Trial(*keeper.bucker(job, control).buck([stem, replace(stem, cuts_mm=())], control))

        self._trials.start(buck)

    def _note(self, cuts: list[BuckedStem]) -> None:
        self.cuts.update((cut.stem, cut) for cut in cuts)
        self.changed.emit()

    def _finish(self, bucked: Bucked) -> None:
        self.bucked = bucked

    def _note_trial(self, trial: Trial) -> None:
        self.trial = trial
        self.tried.emit()

    def _fail(self, failure: str) -> None:
        self.failure = failure
        self.changed.emit()
