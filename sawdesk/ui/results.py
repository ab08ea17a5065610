"""The patterns of the open job, kept up with every edit."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern, make_pattern
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.soundness import faults
from sawdesk.ui.document import Document
from sawdesk.ui.tasks import TaskRunner

# Alternatives wait this long, so that they do not compete with the painting of the pattern itself.
_ALTERNATIVES_AFTER_MS = 120
# Most searches are over within this. Waiting for them saves painting the window once before and once after.
_HEAD_START_MS = 12
# Python runs one thread at a time, so the search pauses while its first pattern is painted.
# The painting begins within the first of these, and the pause's timer then waits for its end.
_PAUSE_MS, _LONGEST_PAUSE_SECONDS = 20, 0.1
# Answers to earlier jobs are kept up to this many boards, which makes undo instant.
_REMEMBERED_BOARDS = 50_000
_Key = tuple[str, tuple[str, ...], LogClass]


@dataclass(eq=False)
class _Answer:
    """What is known for one log, saw and set of pieces."""

    best: Pattern | None = None
    final: bool = False
    alternatives: list[Pattern] = field(default_factory=list)
    weight: int = 20
    class_count: int = 0
    fault: str = ""

    def holds_among(self, class_count: int) -> bool:
        """A job's classes share its effort, so their number decides any pattern that is not proved."""
        return class_count == self.class_count or (self.final and self.best is not None and self.best.optimal)


@dataclass(frozen=True)
class _Found:
    answer: _Answer
    pattern: Pattern
    final: bool


@dataclass(frozen=True)
class _Refused:
    answer: _Answer
    fault: str


class Results(QObject):
    """Answers are filed under all that decides them, so one for another job cannot be looked up."""

    changed = Signal()
    busy_changed = Signal()
    failed = Signal(str)
    # The window is about to be painted, with whatever the search has found by now.
    head_start_over = Signal()
    _search_started = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._remembered: dict[_Key, _Answer] = {}
        self._answers: dict[str, _Answer] = {}
        self._chosen: dict[str, Pattern] = {}
        self._job: Job | None = None
        self._search, self._variants = TaskRunner(self), TaskRunner(self)
        self._variants_soon = QTimer(self, singleShot=True, interval=_ALTERNATIVES_AFTER_MS)
        self._variants_soon.timeout.connect(self._find_alternatives)
        self._may_go_on = threading.Event()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._end_pause)
        self._variants.finished.connect(self._keep_alternatives)
        self._search.progressed.connect(self._keep_pattern)
        self._search.finished.connect(self._follow_selection)
        self._search.busy_changed.connect(self.busy_changed)
        self._search.failed.connect(self.failed)
        self._search_started.connect(self._give_head_start, Qt.ConnectionType.QueuedConnection)
        document.job_changed.connect(self._follow_job)
        document.log_selected.connect(self._follow_selection)
        self._follow_job()

    @property
    def busy(self) -> bool:
        """Whether patterns are being searched for. The search for alternatives does not count."""
        return self._search.busy

    @property
    def final_count(self) -> int:
        return sum(answer.final for answer in self._answers.values())

    def pattern(self, log_name: str) -> Pattern | None:
        """The user's choice if one holds, else the best so far."""
        best = self._answer(log_name).best
        return self._chosen.get(log_name, best)

    def is_final(self, log_name: str) -> bool:
        return self._answer(log_name).final or log_name in self._chosen

    def fault(self, log_name: str) -> str:
        """Why the class's own set-up cannot be sawn, if that is so. It then has no pattern."""
        return self._answer(log_name).fault

    def alternatives(self, log_name: str) -> list[Pattern]:
        """The best pattern and then others. Empty until the class has been selected and they are found."""
        return self._answer(log_name).alternatives

    def cancel(self) -> None:
        """Stop searching, and keep the patterns found so far."""
        self._variants_soon.stop()
        self._variants.cancel()
        self._search.cancel()
        self._end_pause()

    def resume(self) -> None:
        """Search every class that has no final pattern, the selected one first."""
        job, selected = self._document.job, self._document.selected_log
        answers = {name: answer for name, answer in self._answers.items() if not answer.final}
        if not answers:
            self._search.cancel()
            self._follow_selection()
            return
        logs = [job.log_by_name[name] for name in sorted(answers, key=lambda name: name != selected)]
        self._variants.cancel()
        may_go_on = self._may_go_on
        may_go_on.set()
        self._search.start(lambda control, report: _search(job, logs, answers, control, report, may_go_on))
        self._search_started.emit()

    def shutdown(self) -> None:
        self.cancel()
        self._search.shutdown()
        self._variants.shutdown()

    def _answer(self, log_name: str) -> _Answer:
        # Another listener may hear of an edit first, and must not be told the old job's pattern.
        self._follow_job()
        return self._answers.get(log_name) or _Answer()

    def _follow_job(self) -> None:
        job = self._document.job
        if job is self._job:
            return
        before, self._job = self._answers, job
        self._answers = self._answers_for(job)
        self._chosen = self._sound_choices(job, before)
        if self._answers != before:
            self.resume()
        self.changed.emit()

    def _answers_for(self, job: Job) -> dict[str, _Answer]:
        # The key of one fixed log stands for the saw and the pieces, and is far quicker than one for each.
        sawing = job.sawing_key(LogClass("any", 100, 1000))
        # The order of the pieces decides between patterns of equal worth.
        order = tuple(piece.name for piece in job.enabled_pieces)
        keys = {log.name: (sawing, order, replace(log, stock=None, cost=0)) for log in job.logs}
        current = {}
        for key in keys.values():
            known = self._remembered.pop(key, _Answer())
            current[key] = known if known.holds_among(len(keys)) else _Answer(class_count=len(keys))
        weight = sum(answer.weight for answer in self._remembered.values())
        while weight > _REMEMBERED_BOARDS:
            weight -= self._remembered.pop(next(iter(self._remembered))).weight
        self._remembered.update(current)
        return {name: current[key] for name, key in keys.items()}

    def _sound_choices(self, job: Job, answers_before: dict[str, _Answer]) -> dict[str, Pattern]:
        chosen = {}
        for choice in job.choices:
            name, pattern = choice.pattern.log, choice.pattern
            log = job.log_by_name.get(name)
            if log is None:
                continue
            checked = self._chosen.get(name) is pattern and answers_before[name] is self._answers[name]
            if checked or (job.chosen_pattern(log) is pattern and not faults(job, log, pattern)):
                chosen[name] = pattern
        return chosen

    def _give_head_start(self) -> None:
        self._search.wait(_HEAD_START_MS)
        self.head_start_over.emit()

    def _follow_selection(self) -> None:
        if not self.busy:
            self._variants_soon.start()
        elif (answer := self._answer(self._document.selected_log or "")).best is None and not answer.final:
            self.resume()

    def _keep_pattern(self, found: _Found | _Refused) -> None:
        answer, job = found.answer, self._document.job
        if isinstance(found, _Refused):
            answer.fault, answer.final = found.fault, True
            self.changed.emit()
            return
        if answer.best is None and found.pattern.log == self._document.selected_log:
            self._may_go_on.clear()
            self._pause.start()
        # A search that starts again passes through patterns worse than the one already on the screen.
        if found.final or answer.best is None or job.worth(found.pattern) > job.worth(answer.best):
            answer.best, answer.final = found.pattern, found.final
            answer.weight += sum(len(block.boards) for block in found.pattern.blocks) if found.final else 0
            self.changed.emit()

    def _end_pause(self) -> None:
        self._may_go_on.set()

    def _find_alternatives(self) -> None:
        job, name = self._document.job, self._document.selected_log or ""
        answer = self._answer(name)
        best = answer.best
        if (
            best is None
            or self.busy
            or not answer.final
            or answer.alternatives
            or job.log_by_name[name].setup
        ):
            return

        def find(control: Control, _report: object) -> _Answer:
            from sawdesk.sawing.solver import Solver

            return _Answer(best, True, Solver(job, control).alternatives(job.log_by_name[name], best))

        self._variants.start(find)

    def _keep_alternatives(self, found: _Answer) -> None:
        for answer in self._answers.values():
            if answer.best is found.best:
                answer.alternatives = found.alternatives
                answer.weight *= len(found.alternatives)
                self.changed.emit()


def _search(
    job: Job,
    logs: list[LogClass],
    answers: dict[str, _Answer],
    control: Control,
    report: Callable[[_Found | _Refused], None],
    may_go_on: threading.Event,
) -> None:
    from sawdesk.sawing.solver import Solver

    solver = Solver(job, control)

    def tell(log: LogClass, pattern: Pattern, final: bool) -> None:
        report(_Found(answers[log.name], pattern, final))
        may_go_on.wait(_LONGEST_PAUSE_SECONDS)

    def solve(log: LogClass) -> Pattern:
        try:
            best = solver.best(log, lambda better: tell(log, better, False))
        except JobError as error:
            if log.setup is None:
                raise
            # One class's faulty set-up does not keep the others from being sawn.
            report(_Refused(answers[log.name], str(error)))
            return make_pattern({}, log, job.saw.method, (), Setup())
        tell(log, best, True)
        return best

    solver.map(solve, logs)
