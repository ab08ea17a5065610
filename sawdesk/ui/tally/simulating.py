"""Keeps each class's outlook up to date in a worker, and never works out the same one twice."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.planning.tally.outlook import STAGES, Memory, Outlook, advanced
from sawdesk.planning.tally.simulation import Pile, Simulator, piles_of
from sawdesk.sawing.control import Control
from sawdesk.ui.tasks import TaskRunner

# A held key or a run of undo steps then starts one search, not one for each step.
_START_AFTER_MS = 30


class _Found(NamedTuple):
    """An outlook, or the reason why the class has none."""

    pile: Pile
    answer: Outlook | str


class _Step(NamedTuple):
    log_class: str
    comparing: bool
    share: float


class Simulating(QObject):
    """`changed` tells of new outlooks and of starting and stopping, and `stepped` of the progress between."""

    changed = Signal()
    stepped = Signal()

    def __init__(self, job: Job, parent: QObject) -> None:
        super().__init__(parent)
        self.job = job
        self.stopped, self.failure = False, ""
        self.step: _Step | None = None
        self._piles: list[Pile] = []
        self._basis: object = None
        self._first: str | None = None
        self._found: dict[Pile, Outlook | str] = {}
        self._memory = Memory({}, {})
        self._start_soon = QTimer(self, singleShot=True, interval=_START_AFTER_MS)
        self._start_soon.timeout.connect(self._start)
        self._runner = TaskRunner(self)
        self._runner.progressed.connect(self._hear)
        self._runner.failed.connect(self._fail)
        self._runner.busy_changed.connect(self.changed)

    @property
    def busy(self) -> bool:
        return self._runner.busy or self._start_soon.isActive()

    @property
    def outlooks(self) -> dict[str, Outlook]:
        return {name: answer for name, answer in self._answers().items() if isinstance(answer, Outlook)}

    @property
    def faults(self) -> dict[str, str]:
        return {name: answer for name, answer in self._answers().items() if isinstance(answer, str)}

    @property
    def complete(self) -> bool:
        return all(_stages_done(self._found.get(pile)) == STAGES for pile in self._piles)

    def ask(self, job: Job, first: str | None) -> None:
        """Work out what `job` lacks, the class named `first` before the others."""
        basis = job.saw, job.pieces, job.objective, job.prices, job.choices, len(job.logs)
        piles = piles_of(job)[0] if job.tally and job.enabled_pieces else []
        if basis != self._basis:
            self._found, self._memory = {}, Memory({}, {})
        if (basis, piles) != (self._basis, self._piles):
            self.pause()
            self.stopped, self.failure = False, ""
            self._found = {pile: self._found[pile] for pile in piles if pile in self._found}
            self._memory = self._memory.keep_only(piles)
        self.job, self._basis, self._piles, self._first = job, basis, piles, first
        if not self.stopped and not self.failure:
            self.resume()

    def pause(self) -> None:
        """Rest until it is asked again."""
        self._start_soon.stop()
        self._runner.cancel()

    def stop(self) -> None:
        """Rest until it is resumed, or the job changes."""
        self.stopped = self.busy
        self.pause()
        self.changed.emit()

    def resume(self) -> None:
        self.stopped, self.failure = False, ""
        if not self.complete and not self.busy:
            self.step = None
            self._start_soon.start()
        self.changed.emit()

    def _answers(self) -> dict[str, Outlook | str | None]:
        return {pile.home.name: self._found.get(pile) for pile in self._piles}

    def _start(self) -> None:
        piles = sorted(self._piles, key=lambda pile: pile.home.name != self._first)
        self._runner.start(partial(_work, self.job, piles, dict(self._found), self._memory))

    def _hear(self, news: _Found | _Step) -> None:
        if isinstance(news, _Step):
            self.step = news
            self.stepped.emit()
        else:
            self._found[news.pile] = news.answer
            self.changed.emit()

    def _fail(self, text: str) -> None:
        self.failure = text


def _stages_done(answer: Outlook | str | None) -> int:
    return 0 if answer is None else STAGES if isinstance(answer, str) else answer.stages_done


def _work(
    job: Job,
    piles: Sequence[Pile],
    found: dict[Pile, Outlook | str],
    memory: Memory,
    control: Control,
    report: Callable[[_Found | _Step], None],
) -> None:
    """Every class gets its figures before any is compared, which takes longer."""
    simulator = Simulator(job, control)
    steps = [
        (pile, stage > 0)
        for stage in range(STAGES)
        for pile in piles
        if _stages_done(found.get(pile)) <= stage
    ]
    for done, (pile, comparing) in enumerate(steps):

        def progress(share: float, done: int = done, pile: Pile = pile, comparing: bool = comparing) -> None:
            report(_Step(pile.home.name, comparing, (done + share) / len(steps)))

        progress(0)
        known = found.get(pile)
        try:
            if not isinstance(known, str):
                known = advanced(simulator, pile, known, memory, progress)
        except UserError as error:
            known = str(error)
        found[pile] = known
        report(_Found(pile, known))
