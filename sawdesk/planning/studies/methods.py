"""Which method: one class sawn in every way."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw, method_name
from sawdesk.planning.studies.figures import Solved, solve_log
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import cut_sequence

_SLOWNESS = {"cant": 1, "quarter-alternating": 2, "multi-cant": 3}


@dataclass(frozen=True)
class MethodResult:
    """Cuts and turns are those of a whole log."""

    solved: Solved
    cuts: int
    turns: int
    quartersawn_percent: float


def every_method(saw: Saw) -> list[Saw]:
    """The saw set to each method and to the paper's three-phase forms: for whole logs, then for quarters."""
    exact = [replace(saw, method=method, optimizer="exact") for method in METHODS]
    paper_methods = () if saw.beyond_three_phase else THREE_PHASE_METHODS
    paper = [replace(saw, method=method, optimizer="three-phase") for method in paper_methods]
    return sorted(exact + paper, key=lambda saw: saw.parts_per_log)


def method_title(saw: Saw) -> str:
    if saw.optimizer == "exact":
        return method_name(saw.method)
    return tr("Live, three-phase") if saw.method == "live" else tr("Quarter, three-phase")


def compare_methods(
    job: Job, log: LogClass, saws: Iterable[Saw], control: Control | None = None
) -> Iterator[dict[Saw, MethodResult]]:
    """The quick methods come first, so that the long searches hold nothing up."""
    for saw in sorted(saws, key=lambda saw: _SLOWNESS.get(saw.method, 0)):
        solved = solve_log(replace(job, saw=saw), log, control)
        sequence = cut_sequence(solved.job, log, solved.pattern)
        quartersawn = solved.pattern.quartersawn_percent(job.piece_by_name)
        yield {saw: MethodResult(solved, sequence.cut_count, sequence.turn_count, quartersawn)}
