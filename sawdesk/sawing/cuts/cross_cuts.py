"""Cuts wood at its final section to the lengths of its boards."""

from __future__ import annotations

from collections.abc import Sequence

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board
from sawdesk.model.saw import Saw
from sawdesk.sawing.cuts import wood as shape
from sawdesk.sawing.cuts.strokes import SKIN_MM, Blade, Row, Share
from sawdesk.sawing.cuts.wood import Region, Sign, Span, facing, opposite
from sawdesk.sawing.cuts.workpiece import Pass, Reference, Stroke, Workpiece


def trimmed(saw: Saw, log: LogClass, wood: Region, boards: Sequence[Board]) -> Workpiece:
    """A board already, or a blank that must be cross-cut."""
    if boards[0].length_mm >= log.length_mm - SKIN_MM:
        return Workpiece("board", wood, boards)
    in_order = sorted(boards, key=lambda board: board.start_mm)
    spans = [(board.start_mm, board.start_mm + board.length_mm) for board in in_order]

    def from_end(reference: Reference, sign: Sign, end: float) -> Pass:
        def board(share: Share) -> Workpiece:
            return Workpiece("board", wood, (in_order[::sign][share.wanted],))

        wanted = [facing(span, sign) for span in spans[::sign]]
        row = Row((end, facing((0, log.length_mm), sign)[1]), wanted, rests=True)
        cuts, left, *_ = row.spaced(Blade(saw.rip_kerf), end)
        strokes = [Stroke(near, saw.rip_kerf, board(share) if share else "waste") for near, share in cuts]
        return Pass(wood, None, reference, "only", end, strokes, board(left) if left else None)

    reference, sign, origin = _end_to_measure_from(saw, log, wood, spans)
    near, far = facing((spans[0][0], spans[-1][1]), sign)
    if near - facing((0, log.length_mm), sign)[0] <= SKIN_MM:
        passes = [from_end(reference, sign, origin)]
    else:
        opening = Pass(wood, None, reference, "only", origin, [Stroke(far, saw.rip_kerf, "waste")])
        passes = [opening, from_end("new end", opposite(sign), -far)]
    return Workpiece("blank", wood, boards, passes, "cross-cut", "trimmer")


def _end_to_measure_from(
    saw: Saw, log: LogClass, wood: Region, spans: Sequence[Span]
) -> tuple[Reference, Sign, float]:
    # An oval log's quarters lie both ways up.
    places = (wood, Region(wood.y, wood.x)) if saw.parts_per_log > 1 else (wood,)
    if spans[0][0] <= SKIN_MM:
        return "small end", 1, 0
    if log.length_mm - spans[-1][1] > SKIN_MM:
        if all(shape.reaches(log, place, 0) for place in places):
            return "small end", 1, 0
        if not shape.reaches(log, wood, log.length_mm):
            return "tip", 1, shape.tip(log, wood, spans[0][0])
    return "large end", -1, -log.length_mm
