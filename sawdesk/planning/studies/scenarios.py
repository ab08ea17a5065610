"""Which pieces earn their place: every class sawn with only some of the pieces."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_SCENARIO_PIECES
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Pattern
from sawdesk.model.setup import Setup
from sawdesk.planning.studies.figures import Figures, figures
from sawdesk.sawing.control import Control

PieceSet = tuple[str, ...]


@dataclass(frozen=True)
class Scenario:
    """The best pattern of each class, in the job's order, when only these pieces are sawn."""

    pieces: PieceSet
    patterns: tuple[Pattern, ...]


def every_set(job: Job) -> list[PieceSet]:
    """The non-empty sets in Novak's order: largest first, then by the pieces left out or kept, if fewer."""
    names = [piece.name for piece in job.enabled_pieces]
    if len(names) > MAX_SCENARIO_PIECES:
        raise JobError(
            tr(
                "{count} pieces are switched on, which is over the limit of {limit} for scenarios.",
                count=len(names),
                limit=MAX_SCENARIO_PIECES,
            )
        )
    sets: list[PieceSet] = []
    for size in range(len(names), 0, -1):
        kept = list(combinations(names, size))
        # Reversed, the sets are in the order of the pieces that they lack.
        sets += reversed(kept) if 2 * size >= len(names) else kept
    return sets


def all_but_one(job: Job) -> list[PieceSet]:
    """All the enabled pieces, then the set that lacks each in turn."""
    names = tuple(piece.name for piece in job.enabled_pieces)
    return [names, *(names[:index] + names[index + 1 :] for index in range(len(names)))]


def with_only(job: Job, names: Iterable[str]) -> Job:
    """The job with the other pieces switched off. If no price is left, its search goes by volume."""
    left_out = {piece.name for piece in job.enabled_pieces}.difference(names)
    pieces = (replace(piece, enabled=False) if piece.name in left_out else piece for piece in job.pieces)
    return replace(job, pieces=tuple(pieces))


def solve_sets(job: Job, sets: Iterable[PieceSet], control: Control | None = None) -> Iterator[Scenario]:
    """One scenario at a time, so that a large study need not be held in memory. Picks play no part."""
    from sawdesk.sawing.solver import Solver

    for names in sets:
        fewer = with_only(job, names)
        logs = [_without_thick_flitches(fewer, log) for log in job.logs]
        yield Scenario(names, tuple(Solver(fewer, control).best_of_each(logs)))


def _without_thick_flitches(job: Job, log: LogClass) -> LogClass:
    """In an own set-up, a flitch for a piece that is left out goes to waste if no other is as thick."""
    if log.setup is None:
        return log
    thickest = max((piece.sawn_thickness for piece in job.enabled_pieces), default=0)
    most = thickest + (job.saw.setting_step_mm or 0) + TOLERANCE_MM
    return replace(log, setup=Setup(block for block in log.setup if block.slices or block.size_mm <= most))


def set_figures(
    job: Job, sets: Iterable[PieceSet], control: Control | None = None
) -> Iterator[dict[PieceSet, list[Figures]]]:
    """The figures of each class, for one set at a time."""
    for scenario in solve_sets(job, sets, control):
        solved = zip(job.logs, scenario.patterns, strict=True)
        yield {scenario.pieces: [figures(job, log, pattern) for log, pattern in solved]}
