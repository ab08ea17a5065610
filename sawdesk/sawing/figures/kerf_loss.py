"""Tells when boards add up to the log's length, so that only the cross-cut's kerf keeps one out."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Board, Pattern
from sawdesk.model.units import MM_PER_INCH
from sawdesk.sawing.overlap import runs_through


class _NearMiss(NamedTuple):
    """Boards end to end that the log would hold if cross-cuts took no wood, and the length that it lacks."""

    total_mm: float
    lacking_mm: float
    lengths: tuple[tuple[int, float], ...]


def kerf_loss_note(job: Job, log: LogClass, pattern: Pattern) -> str:
    """Of the piece that loses the most wood this way. Empty if none does."""
    places: dict[tuple[float, float], list[Board]] = defaultdict(list)
    misses = {
        piece.name: miss
        for piece in job.enabled_pieces
        if (miss := _near_miss(piece.lengths_mm, log.length_mm, job.saw.rip_kerf))
    }
    for board in pattern.boards if misses else ():
        if board.piece in misses:
            places[board.x_mm, board.y_mm].append(board)

    def lost(boards: list[Board]) -> float:
        shorter_by = misses[boards[0].piece].total_mm - sum(board.length_mm for board in boards)
        return shorter_by * boards[0].dx_mm * boards[0].dy_mm if shorter_by > TOLERANCE_MM else 0

    losing = sorted(filter(lost, places.values()), key=lost, reverse=True)
    # Where taper or sweep is what shortens a board, a longer log would not help.
    name = next((boards[0].piece for boards in losing if runs_through(job, log, boards[0])), None)
    if name is None:
        return ""
    units, miss = job.units, misses[name]
    step = MM_PER_INCH / 16 if units.inches else 1
    return tr(
        "The cross-cut’s kerf costs wood: a log {more} longer would give {lengths} of {piece} end to end.",
        more=units.size(math.ceil((miss.lacking_mm - TOLERANCE_MM) / step) * step),
        lengths=" + ".join(f"{count} × {units.length(mm)}" for count, mm in miss.lengths),
        piece=quoted(name),
    )


@lru_cache(maxsize=1024)
def _near_miss(lengths_mm: tuple[float, ...], log_mm: float, kerf_mm: float) -> _NearMiss | None:
    """The longest, of boards of one length with at most one of another."""
    misses = []
    for length in lengths_mm:
        for other in (0, *(other for other in lengths_mm if other != length)):
            count = math.floor((log_mm - other + TOLERANCE_MM) / length)
            total, cuts = count * length + other, count - (not other)
            if count > 0 and (lacking := total + cuts * kerf_mm - log_mm) > TOLERANCE_MM:
                others = ((1, other),) if other else ()
                misses.append(_NearMiss(total, lacking, ((count, length), *others)))
    # Many short boards lose one of their number to the kerfs as a matter of course.
    near = (miss for miss in misses if miss.lacking_mm < 0.01 * log_mm)
    return max(
        near,
        key=lambda miss: (round(miss.total_mm, 3), -round(miss.lacking_mm, 3), -len(miss.lengths)),
        default=None,
    )
