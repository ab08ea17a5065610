"""Where the wood of a log goes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Board, Pattern
from sawdesk.sawing.cuts.sequence import CutSequence, cut_sequence
from sawdesk.sawing.cuts.wood import outer_reach
from sawdesk.sawing.overlap import Polygon, board_outline, live_edged_outline, sawn_m3, waney_corners, wood_m3


class Balance(NamedTuple):
    """Cubic metres of one whole log, none of them negative.

    sold + oversize − nominal − wane + scale + sawdust + slabs = log. `nominal_m3` is what boards are sold as
    beyond their sawn size, and `wane_m3` what their corners lack: both are counted in boards, but are not
    wood. `scale_m3` stays on the boards beyond their sawn size, as settings are whole steps. The sawn size of
    a live-edged board is all the wood of its flitch.
    """

    log_m3: float
    sold_m3: float
    oversize_m3: float
    nominal_m3: float
    wane_m3: float
    sawdust_m3: float
    slabs_m3: float
    scale_m3: float = 0

    @property
    def sawn_m3(self) -> float:
        return self.sold_m3 + self.oversize_m3 - self.nominal_m3

    def percent(self, m3: float) -> float:
        return 100 * m3 / self.log_m3


def wood_balance(job: Job, log: LogClass, pattern: Pattern, sequence: CutSequence | None = None) -> Balance:
    """The balance of a sound pattern. Pass its cut sequence if that is at hand."""
    boards, parts = pattern.boards, pattern.parts_per_log
    if not boards:
        return Balance(log.volume_m3, 0, 0, 0, 0, 0, log.volume_m3)
    sequence = sequence or cut_sequence(job, log, pattern)
    sold = pattern.recovered_m3 * parts
    excesses = [_excess_m3(job, log, board, parts) for board in boards]
    oversize = math.fsum(excess for excess in excesses if excess > 0)
    nominal = math.fsum(-excess for excess in excesses if excess < 0)
    wane = _wane_m3(job, log, [board for board in boards if not _is_live(job, board)], parts)
    scale = _scale_m3(job, log, sequence) if job.saw.setting_step_mm else 0
    sawdust = _sawdust_m3(job, log, pattern, sequence)
    slabs = log.volume_m3 - (sold + oversize - nominal - wane) - scale - sawdust
    return Balance(log.volume_m3, sold, oversize, nominal, wane, sawdust, slabs, scale)


def _is_live(job: Job, board: Board) -> bool:
    return job.piece_by_name[board.piece].edges == "live"


def _sawn_outline(job: Job, log: LogClass, board: Board) -> Polygon:
    return live_edged_outline(log, board) if _is_live(job, board) else board_outline(board)


def _excess_m3(job: Job, log: LogClass, board: Board, parts: int) -> float:
    """Its volume as sawn less that as sold, in all the quarters."""
    piece = job.piece_by_name[board.piece]
    if _is_live(job, board):
        return (sawn_m3(job, log, board) - board.sold_m3(piece)) * parts
    sawn_width = board.sold_width_mm + (piece.sawn_width - piece.width_mm)
    excess_mm2 = piece.sawn_thickness * sawn_width - piece.thickness_mm * board.sold_width_mm
    return excess_mm2 * board.length_mm * parts / 1e9


def _scale_m3(job: Job, log: LogClass, sequence: CutSequence) -> float:
    finished = [(each.wood, each.boards[0]) for each in sequence.whole.family() if each.kind == "board"]
    spans = [(board.start_mm, board.start_mm + board.length_mm) for _, board in finished]
    as_cut = [wood.outline(outer_reach(log)) for wood, _ in finished]
    as_drawn = [_sawn_outline(job, log, board) for _, board in finished]
    parts = job.saw.parts_per_log
    return max(0.0, wood_m3(log, as_cut, spans, parts) - wood_m3(log, as_drawn, spans, parts))


def _wane_m3(job: Job, log: LogClass, boards: Sequence[Board], parts: int) -> float:
    waney = list(dict.fromkeys(board for board, _ in waney_corners(job, log, boards)))
    spans = [(board.start_mm, board.start_mm + board.length_mm) for board in waney]
    square_edged = parts * math.fsum(board.dx_mm * board.dy_mm * board.length_mm for board in waney) / 1e9
    return max(0.0, square_edged - wood_m3(log, [board_outline(board) for board in waney], spans, parts))


def _sawdust_m3(job: Job, log: LogClass, pattern: Pattern, sequence: CutSequence) -> float:
    parts = pattern.parts_per_log
    kerfs = [kerf for cut in sequence.cuts if cut.stage != "quarter" for kerf in cut.kerfs]
    lengthwise = wood_m3(log, kerfs, parts=parts)
    if parts > 1:
        lengthwise += wood_m3(log, _quartering_kerfs(job, log))
    cross_cuts = list(_cross_cuts(pattern.boards, log.length_mm, job.saw.rip_kerf))
    outlines = [board_outline(board) for board, _ in cross_cuts]
    return lengthwise + wood_m3(log, outlines, [span for _, span in cross_cuts], parts)


def _quartering_kerfs(job: Job, log: LogClass) -> list[Polygon]:
    """A cross in three strips, so that its middle counts once."""
    half = job.saw.quartering_kerf / 2
    far = half + 2 * (log.wood_radius(log.length_mm) + log.sweep_mm)
    turn = (1 + 1j) / math.sqrt(2) if job.saw.method == "quarter" else 1
    strips = ((-half, half, -far, far), (-far, -half, -half, half), (half, far, -half, half))
    corners = (
        [complex(*corner) * turn for corner in ((left, low), (right, low), (right, high), (left, high))]
        for left, right, low, high in strips
    )
    return [[(corner.real, corner.imag) for corner in strip] for strip in corners]


def _cross_cuts(
    boards: Sequence[Board], log_length: float, kerf: float
) -> Iterator[tuple[Board, tuple[float, float]]]:
    """The stretch that each cross-cut takes. One cut serves two boards that lie a kerf apart."""
    end_to_end: dict[tuple[float, float], list[Board]] = defaultdict(list)
    for board in sorted(boards, key=lambda board: board.start_mm):
        end_to_end[board.x_mm, board.y_mm].append(board)
    for row in end_to_end.values():
        gap_starts = [0.0, *(board.start_mm + board.length_mm for board in row)]
        gap_ends = [*(board.start_mm for board in row), log_length]
        for index, (start, end) in enumerate(zip(gap_starts, gap_ends, strict=True)):
            after_board = min(start + kerf, end) if index else start
            before_board = max(end - kerf, after_board) if index < len(row) else end
            for span in ((start, after_board), (before_board, end)):
                if span[1] - span[0] > TOLERANCE_MM:
                    yield row[0], span
