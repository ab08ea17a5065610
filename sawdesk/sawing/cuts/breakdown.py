"""Works out the passes that break a log down to a pattern's boards.

One rule serves the log, its cants, the flitches and the cross-cuts. Wood that has a board against a sawn
face rests on that face and is cut from the far side in, so the face stays to the last cut. Other wood is
first opened from what it does have (bark, the centre line, a bevel), then turned onto the new face.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, Block, Board, Pattern, other_axis, split_boards
from sawdesk.model.saw import Saw
from sawdesk.sawing.cuts import wood as shape
from sawdesk.sawing.cuts.parts import Kind, Part, Pass, Reference, Side, Stage, Stroke
from sawdesk.sawing.cuts.wood import DIAGONAL, Sign, Span, Wood

# A skin thinner than this cannot be set on any saw's scale, so it gets no cut.
SKIN_MM = 0.02
# A narrower face is no guide for a fence.
LEAST_FACE_MM = 3.0
LEAST_SPACER_MM = 2.0
_SIGNS: tuple[Sign, Sign] = (1, -1)


class _Group(NamedTuple):
    """Boards that a pass leaves together, and the span that they fill."""

    low: float
    high: float
    boards: Sequence[Board]
    kind: Kind


def break_down(saw: Saw, log: LogClass, pattern: Pattern) -> Part:
    """The whole log. Of a quarter method's four quarters, it holds the one that the pattern describes."""
    if not pattern.blocks:
        return Part("log", Wood(), ())
    return _Breakdown(saw, log, pattern).whole_log()


def _facing(span: Span | _Group, sign: Sign) -> Span:
    """The near and the far end of a span, counted in the direction of `sign`."""
    return (span[0], span[1]) if sign == 1 else (-span[1], -span[0])


def _is_flush(span: Span, groups: Sequence[_Group], sign: Sign) -> bool:
    return _facing(groups[0 if sign == 1 else -1], sign)[0] - _facing(span, sign)[0] <= SKIN_MM


def _saw_inward(
    span: Span,
    sign: Sign,
    groups: Sequence[_Group],
    kerf: float,
    make: Callable[[_Group, Span], Part],
    *,
    keep: int = 0,
    least_waste: float = SKIN_MM,
) -> tuple[list[Stroke], Part | None]:
    """Cut from the far side in, up to the face of the `keep` nearest groups. Also gives the last part."""
    bottom, top = _facing(span, sign)
    strokes: list[Stroke] = []
    for index in reversed(range(len(groups))):
        group = groups[index if sign == 1 else -1 - index]
        near, far = _facing(group, sign)
        if top - far > (least_waste if strokes else SKIN_MM):
            strokes.append(Stroke(far, kerf, "waste"))
            top = far
        if index < keep:
            break
        part = make(group, _facing((near, top), sign))
        if near - bottom <= SKIN_MM:
            return strokes, part
        strokes.append(Stroke(near - kerf, kerf, part))
        top = near - kerf
    return strokes, None


class _Breakdown:
    def __init__(self, saw: Saw, log: LogClass, pattern: Pattern) -> None:
        self.saw, self.log, self.pattern = saw, log, pattern
        self.quartered = pattern.parts_per_log > 1

    def whole_log(self) -> Part:
        boards = self.pattern.boards
        if not self.quartered:
            return Part("log", Wood(), boards, self._first_passes("log", Wood(), self.pattern.blocks))
        inset = self.saw.quartering_kerf / 2
        if self.pattern.method == "quarter":
            wood = Wood(point_y=inset / DIAGONAL)
            passes = self._first_passes("quarter", wood, self.pattern.blocks)
        else:
            wood = Wood((inset, math.inf), (inset, math.inf))
            passes = self._alternating_passes(wood)
        return Part("log", Wood(), boards, self._quartering(Part("quarter", wood, boards, passes)), "quarter")

    def _quartering(self, quarter: Part) -> list[Pass]:
        log, kerf, ends = self.log, self.saw.quartering_kerf, (0, self.log.length_mm)
        if quarter.wood.point_y is None:
            directions = [(-1.0, 0.0), (0.0, -1.0)]
            depths = list(zip(*(shape.bark_radii(log, end) for end in ends), strict=True))
        else:
            directions = [(DIAGONAL, -DIAGONAL), (-DIAGONAL, -DIAGONAL)]
            depths = [tuple(shape.diagonal_depth(log, end) for end in ends)] * 2
        strokes = (Stroke(-kerf / 2, kerf, "halves"), Stroke(-kerf / 2, kerf, "quarters"))
        passes = [
            Pass(Wood(), away, "centre", "either", 0, [stroke], all_at_once=True)
            if self.saw.kind == "gang"
            else Pass(Wood(), away, "bark", "either", -large, [stroke], lift_mm=large - small)
            for away, (small, large), stroke in zip(directions, depths, strokes, strict=True)
        ]
        return [passes[0], passes[1]._replace(left=quarter)]

    def _alternating_passes(self, wood: Wood) -> list[Pass]:
        """Flitches that follow one another off one face are parted from the rest as a stack."""
        passes: list[Pass] = []
        runs = [list(run) for _, run in itertools.groupby(self.pattern.blocks, lambda block: block.axis)]
        for run in runs:
            first, *others = self._first_passes("quarter", wood, run)
            strokes = list(first.strokes)
            if run is not runs[-1]:
                strokes[0] = strokes[0]._replace(off="rest")
            passes += [first._replace(side="other" if passes else "either", strokes=strokes), *others]
            wood = wood.between(run[0].axis, run[-1].high_mm + self.saw.kerf_mm, math.inf)
        return passes

    def _first_passes(self, kind: Kind, wood: Wood, blocks: Sequence[Block]) -> list[Pass]:
        groups = [_Group(block.low_mm, block.high_mm, block.boards, block.kind) for block in blocks]
        return self._passes(kind, wood, blocks[0].axis, groups, self.saw.kerf_mm, blocks[0].axis)

    def _part(self, kind: Kind, wood: Wood, boards: Sequence[Board], made_across: Axis, thick: Axis) -> Part:
        """`thick` is the axis of its thickness: a cut across that resaws, and across the other rips."""
        onward = other_axis(made_across)
        groups = self._groups(boards, onward, "slice" if kind == "cant" else "block")
        back = (
            min(board.extent(made_across)[0] for board in boards),
            max(board.extent(made_across)[1] for board in boards),
        )
        # A gang leaves a skin on where two blades cannot stand close enough. That comes off first.
        if _has_waste(wood.span(made_across), [skinned := _Group(*back, boards, kind)]):
            onward, groups = made_across, [skinned]
        elif not _has_waste(wood.span(onward), groups):
            if all(
                abs(board.x_mm - boards[0].x_mm) + abs(board.y_mm - boards[0].y_mm) < 1 for board in boards
            ):
                return self._blank(wood, boards)
            onward, groups = made_across, self._groups(boards, made_across, "block")
            if len(groups) == 1:
                raise JobError(tr("This pattern cannot be sawn: no straight cut parts its boards."))
        stage: Stage = "resaw" if onward == thick else "cant" if kind == "cant" else "rip"
        passes = self._passes(kind, wood, onward, groups, self.saw.rip_kerf, thick)
        return Part(kind, wood, boards, passes, stage)

    def _groups(self, boards: Sequence[Board], axis: Axis, kind: Kind) -> list[_Group]:
        if len(boards) == 1:
            return [_Group(*boards[0].extent(axis), boards, kind)]
        return [
            _Group(row[0].extent(axis)[0], max(board.extent(axis)[1] for board in row), row, kind)
            for row in split_boards(boards, axis, self.saw.rip_kerf)
        ]

    def _passes(
        self, kind: Kind, wood: Wood, axis: Axis, groups: Sequence[_Group], kerf: float, thick: Axis
    ) -> list[Pass]:
        def make(group: _Group, span: Span) -> Part:
            faces = axis if group.kind == "slice" and kind == "cant" else thick
            return self._part(group.kind, wood.between(axis, *span), group.boards, axis, faces)

        span = wood.span(axis)
        reference, sign, origin, lift = self._reference(kind, wood, axis, groups)
        # Boards that fit on both sides of the centre line need no side named, which could not be seen anyway.
        either_way = reference == "centre" and span[0] < -groups[-1].high and -groups[0].low < span[1]
        side = self._side(shape.UNSAWN if either_way else span, axis, sign)
        first = Pass(wood, shape.direction(axis, sign), reference, side, origin, ())
        if reference == "centre" and self.saw.kind == "gang":
            strokes, left = _saw_inward(span, sign, groups, kerf, make, least_waste=kerf + LEAST_SPACER_MM)
            return [first._replace(strokes=strokes, left=left, all_at_once=True)]
        if reference == "face" and _is_flush(span, groups, sign):
            strokes, left = _saw_inward(span, sign, groups, kerf, make)
            return [first._replace(strokes=strokes, left=left)]

        keep = len(groups)
        if reference in ("bark", "point"):
            keep = self._kept_for_the_turn(wood, axis, groups, sign)
        opening, _ = _saw_inward(span, sign, groups, kerf, make, keep=keep)
        face = opening[-1].near_mm
        back: Sign = -1 if sign == 1 else 1
        span = _facing((_facing(span, sign)[0], face), sign)
        strokes, left = _saw_inward(span, back, groups[:keep] if sign == 1 else groups[-keep:], kerf, make)
        away = shape.direction(axis, back)
        turned = Pass(wood.between(axis, *span), away, "new face", "only", -face, strokes, left)
        return [first._replace(strokes=opening, lift_mm=lift), turned]

    def _reference(
        self, kind: Kind, wood: Wood, axis: Axis, groups: Sequence[_Group]
    ) -> tuple[Reference, Sign, float, float]:
        """What to measure from, the direction of measuring, where the reference is, and the lift."""
        span, log = wood.span(axis), self.log
        inner_first = sorted(_SIGNS, key=lambda sign: abs(_facing(span, sign)[0]))
        for sign in inner_first:
            if _is_flush(span, groups, sign):
                return "face", sign, _facing(span, sign)[0], 0
        sign = inner_first[0]
        face = _facing(span, sign)[0]
        # A face between the pith and the boards runs their whole length. Any other may have run out.
        if face >= 0 or (
            math.isfinite(face) and shape.face_width(log, wood, axis, face * sign) >= LEAST_FACE_MM
        ):
            return "face", sign, face, 0
        if axis == "y" and (edge := wood.sharp_edge()) is not None:
            return "bevel", 1, edge, 0
        if kind not in ("log", "quarter", "cant") or math.isfinite(face):
            return "centre", 1 if groups[-1].high >= -groups[0].low - SKIN_MM else -1, 0, 0
        # Heavy wood lies belly up, so that a bent log rests on both of its ends.
        if self.saw.kind != "gang":
            if wood.point_y is not None:
                return "point", -1, -shape.wedge_depth(log, wood.point_y), 0
            small, large = (shape.bark_depth(log, wood, axis, end) for end in (0, log.length_mm))
            if small > 0:
                return "bark", -1, -large, large - small
        return "centre", -1, 0, 0

    def _side(self, span: Span, axis: Axis, sign: Sign) -> Side:
        near, far = (abs(end) for end in _facing(span, sign))
        if near == far or abs(near - far) <= SKIN_MM:
            if axis == "y" and self.log.sweep_mm and not self.quartered:
                return "belly" if sign == 1 else "hollow"
            return "either"
        if math.isinf(far):
            return "only"
        return "inner" if near < far else "outer"

    def _kept_for_the_turn(self, wood: Wood, axis: Axis, groups: Sequence[_Group], sign: Sign) -> int:
        """Side boards come off until the face is wide enough to lie on, or until a lone cant is reached."""
        nearest_first = groups[::sign]
        cants = [count for count, group in enumerate(nearest_first, 1) if group.kind == "cant"]
        if len(cants) == 1:
            return cants[0]
        low, high = wood.span(other_axis(axis))
        firm = min(self.log.wood_radius() / (2 if self.quartered else 1), 0.8 * (high - low))
        faces = (sign * _facing(group, sign)[1] for group in nearest_first)
        widths = [min(shape.face_width(self.log, wood, axis, face), firm) for face in faces]
        return 1 + max(range(len(groups)), key=lambda index: (widths[index], index))

    def _blank(self, wood: Wood, boards: Sequence[Board]) -> Part:
        """Wood at its final section: a board already, or one that must be cross-cut."""
        span, kerf = (0.0, self.log.length_mm), self.saw.rip_kerf
        if boards[0].length_mm >= self.log.length_mm - SKIN_MM:
            return Part("board", wood, boards)

        def make(group: _Group, _: Span) -> Part:
            return Part("board", wood, group.boards)

        groups = sorted(
            (_Group(board.start_mm, board.start_mm + board.length_mm, (board,), "board") for board in boards),
            key=lambda group: group.low,
        )
        reference, sign, origin = self._end_to_measure_from(wood, groups)
        if _is_flush(span, groups, sign):
            sawn = _saw_inward(span, sign, groups, kerf, make)
            return Part(
                "blank", wood, boards, [Pass(wood, None, reference, "only", origin, *sawn)], "cross-cut"
            )
        face = _facing(groups[-1 if sign == 1 else 0], sign)[1]
        span = _facing((_facing(span, sign)[0], face), sign)
        sawn = _saw_inward(span, -1 if sign == 1 else 1, groups, kerf, make)
        opening = Pass(wood, None, reference, "only", origin, [Stroke(face, kerf, "waste")])
        turned = Pass(wood, None, "new end", "only", -face, *sawn)
        return Part("blank", wood, boards, [opening, turned], "cross-cut")

    def _end_to_measure_from(self, wood: Wood, groups: Sequence[_Group]) -> tuple[Reference, Sign, float]:
        length = self.log.length_mm
        # An oval log's quarters lie both ways up.
        places = (wood, Wood(wood.y, wood.x)) if self.quartered else (wood,)
        if _is_flush((0, length), groups, 1):
            return "small end", 1, 0
        if not _is_flush((0, length), groups, -1):
            if all(shape.reaches(self.log, place, 0) for place in places):
                return "small end", 1, 0
            if not shape.reaches(self.log, wood, length):
                return "tip", 1, shape.tip(self.log, wood, groups[0].low)
        return "large end", -1, -length


def _has_waste(span: Span, groups: Sequence[_Group]) -> bool:
    """Whether a pass over these groups would cut anything."""
    return len(groups) > 1 or not all(_is_flush(span, groups, sign) for sign in _SIGNS)
