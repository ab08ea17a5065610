"""The check of a whole pattern: its set-up, its strips, its boards and its figures."""

from __future__ import annotations

import math
from collections.abc import Sequence

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Board, Pattern
from sawdesk.sawing.soundness.boards import board_faults
from sawdesk.sawing.soundness.geometry import wood_m3
from sawdesk.sawing.soundness.setups import setup_faults
from sawdesk.sawing.soundness.strips import filled_strips, strip_faults


class UnsoundPattern(UserError):
    """A pattern that must not reach the saw."""


def require_sound(job: Job, log: LogClass, pattern: Pattern) -> None:
    for fault in faults(job, log, pattern):
        raise UnsoundPattern(
            tr(
                "The pattern for {log} cannot be sawn, so it is withheld. {fault}",
                log=quoted(log.name),
                fault=fault,
            )
        )


def faults(job: Job, log: LogClass, pattern: Pattern) -> list[str]:
    """What is wrong with the pattern, in words; nothing if it is sound."""
    pieces, boards, saw = job.piece_by_name, pattern.boards, job.saw
    if pattern.log != log.name or pattern.method != saw.method:
        return [tr("It was made for another log class or method.")]
    sold_mm3 = places = 0.0
    for board in boards:
        piece = pieces.get(board.piece)
        if piece is None or not piece.enabled:
            return [tr("It holds a piece that the job does not offer.")]
        sold_mm3 += piece.thickness_mm * board.sold_width_mm * board.length_mm
        places += board.x_mm + board.y_mm + board.dx_mm + board.dy_mm + board.start_mm
    if not math.isfinite(sold_mm3 + places):
        return [tr("Its figures do not match its boards.")]
    found = board_faults(boards, pieces, log, saw)
    strips = filled_strips(pattern)
    if strips is None:
        found += setup_faults(job, pattern.setup)
        found.append(tr("A board lies in no flitch or slice of the set-up."))
    else:
        # A log that gives no board need not go on the saw at all.
        found += setup_faults(job, pattern.setup, log if boards else None, strips=strips)
        found += strip_faults(pattern.setup, strips, pieces, saw)
    if saw.mirrored and not _is_own_mirror(boards):
        found.append(tr("It is not its own mirror image."))
    recovered_m3 = sold_mm3 / 1e9
    yield_percent = 100 * recovered_m3 * saw.parts_per_log / wood_m3(log)
    if not abs(recovered_m3 - pattern.recovered_m3) + abs(yield_percent - pattern.yield_percent) < 1e-6:
        found.append(tr("Its figures do not match its boards."))
    return list(dict.fromkeys(found))


def _is_own_mirror(boards: Sequence[Board]) -> bool:
    rows: dict[tuple[str, float, float], list[float]] = {}
    for board in boards:
        row = board.piece, round(board.y_mm, 4), round(board.dx_mm, 4)
        rows.setdefault(row, []).append(board.x_mm + board.dx_mm / 2)
    return all(
        abs(left + right) <= TOLERANCE_MM
        for centres in map(sorted, rows.values())
        for left, right in zip(centres, reversed(centres), strict=True)
    )
