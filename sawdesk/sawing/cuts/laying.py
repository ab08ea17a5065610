"""Chooses how wood lies on a saw while it is divided along one axis.

One rule serves the log, its cants and the flitches. Wood that has a board against a sawn face rests on that
face and is cut from the far side in, so the face stays to the last cut. Other wood is first opened from what
it does have (bark, the centre line, a bevel), then turned onto the new face. The main saw's scale and dogs
decide among such ways: what lies on the bed at the end must be a whole number of steps, and clear the dogs.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, other_axis
from sawdesk.model.saw import Saw
from sawdesk.sawing.cuts import wood as shape
from sawdesk.sawing.cuts.strokes import ON_MARK_MM, SKIN_MM, Blade, Flaw, Row, Share, Spacing
from sawdesk.sawing.cuts.wood import SIGNS, UNSAWN, Region, Sign, Span, facing, opposite
from sawdesk.sawing.cuts.workpiece import MachineName, Pass, Reference, Side, Stroke, Workpiece

# A narrower face is no guide for a fence.
LEAST_FACE_MM = 3.0


def blade_of(saw: Saw, machine: MachineName, kerf_mm: float, slack_mm: float = 0) -> Blade:
    if machine == "main":
        return Blade(kerf_mm, slack_mm, saw.setting_step_mm, saw.lowest_setting)
    return Blade(kerf_mm, slack_mm)


class _Start(NamedTuple):
    """What to measure from, the direction of measuring, where the reference is, and the small end's lift."""

    reference: Reference
    sign: Sign
    origin_mm: float = 0
    lift_mm: float = 0


class _Way(NamedTuple):
    """One pass, or an opening pass and one from its new face."""

    passes: Sequence[tuple[_Start, Spacing]]

    @property
    def flaw(self) -> Flaw:
        return max(spacing.flaw for _, spacing in self.passes)


@dataclass
class Division:
    """Wood that one machine divides into the `wanted` spans, which are in rising order.

    `lone_cant` is the index of the span that is best left on the bed. Where `any_log` is set, the settings
    must serve every log up to this one's size. `spare_mm` is how much thicker the first and the last span
    may come out, on their bark side.
    """

    saw: Saw
    log: LogClass
    wood: Region
    axis: Axis
    wanted: Sequence[Span]
    machine: MachineName
    blade: Blade
    is_heavy: bool = False
    lone_cant: int | None = None
    any_log: bool = False
    spare_mm: tuple[float, float] = (0, 0)

    def __post_init__(self) -> None:
        self._span, self._quartered = self.wood.span(self.axis), self.saw.parts_per_log > 1
        self._is_bent = self.axis == "y" and bool(self.log.sweep_mm) and not self._quartered
        self._way = self._best_way()

    @property
    def flaw(self) -> Flaw:
        return self._way.flaw

    def passes(self, make: Callable[[Share], Workpiece]) -> list[Pass]:
        """`make` gets each share with its index and span counted along the rising axis."""

        def made(share: Share, sign: Sign) -> Workpiece:
            index = share.wanted if sign == 1 else len(self.wanted) - 1 - share.wanted
            return make(Share(index, facing(share.span, sign), share.has_skin))

        passes, wood = [], self.wood
        for (reference, sign, origin, lift), spacing in self._way.passes:
            if reference == "new face":
                wood = wood.between(self.axis, *facing((origin, facing(self._span, sign)[1]), sign))
            strokes = [
                Stroke(near, self.blade.kerf_mm, "waste" if share is None else made(share, sign))
                for near, share in spacing.cuts
            ]
            passes.append(
                Pass(
                    wood,
                    shape.direction(self.axis, sign),
                    reference,
                    self._side(reference, sign),
                    origin - spacing.packing_mm,
                    strokes,
                    None if spacing.left is None else made(spacing.left, sign),
                    lift,
                    self._is_ganged(reference),
                    spacing.packing_mm,
                )
            )
        return passes

    def _best_way(self) -> _Way:
        ways = []
        for way in self._ways():
            if way.flaw == Flaw.NONE:
                return way
            ways.append(way)
        return min(ways, key=lambda way: (way.flaw, sum(spacing.flaw for _, spacing in way.passes)))

    def _ways(self) -> Iterator[_Way]:
        """The handiest first."""
        inner_first = sorted(SIGNS, key=lambda sign: abs(facing(self._span, sign)[0]))
        gaps = {sign: self._wanted(sign)[0][0] - facing(self._span, sign)[0] for sign in inner_first}
        for least, most in pairwise((-math.inf, SKIN_MM, SKIN_MM + self.blade.slack_mm)):
            for sign in (sign for sign, gap in gaps.items() if least < gap <= most):
                yield self._one_pass(_Start("face", sign, facing(self._span, sign)[0]))
        starts = self._starts(inner_first[0])
        if self._is_ganged(starts[0].reference):
            yield self._one_pass(starts[0])
        elif self.is_heavy and starts[0].reference in ("bark", "clamp", "point"):
            turns = list(self._turns(starts))
            yield from (self._turned(start, keep) for start, keep in turns)
            for start, keep in turns:
                if keep == len(self.wanted):
                    yield from self._onto_a_thicker_strip(start)
            yield from map(self._one_pass, starts)
        else:
            for start in starts:
                if gaps[opposite(start.sign)] > SKIN_MM:
                    yield from self._opened(start)

    def _onto_a_thicker_strip(self, start: _Start) -> Iterator[_Way]:
        """Wood lies firmer on a face than on its bark, so an outer strip takes whole steps if it may."""
        near, far = self._wanted(start.sign)[-1]
        more = self.blade.mark_above(far, near) - far
        if 0 < more <= self.spare_mm[start.sign == 1] + ON_MARK_MM:
            yield self._turned(start, len(self.wanted), more)

    def _opened(self, start: _Start) -> Iterator[_Way]:
        """A little oversize is handier than a shim under a sawn edge, before the turn or after it."""
        exact = self._turned(start, len(self.wanted))
        yield exact
        if (step := self.blade.step_mm) and self.blade.slack_mm:
            far, top = self._wanted(start.sign)[-1][1], facing(self._span, start.sign)[1]
            shims = (exact.passes[-1][1].packing_mm % step, self.blade.mark_above(far, start.origin_mm) - far)
            for more in shims:
                if ON_MARK_MM < more < top - far - SKIN_MM:
                    yield self._turned(start, len(self.wanted), more)

    def _one_pass(self, start: _Start) -> _Way:
        row = self._row(start.sign)._replace(
            rests=start.reference == "face", all_at_once=self._is_ganged(start.reference)
        )
        return _Way([(start, row.spaced(self.blade, start.origin_mm))])

    def _turned(self, start: _Start, keep: int, more: float = 0) -> _Way:
        """Opened at the far face of the `keep` nearest spans. If that is the last, `more` may stay on it."""
        row = self._row(start.sign)
        *others, (near, far) = row.wanted
        row = row._replace(wanted=[*others, (near, far + more)], keep=keep)
        opening = row.spaced(self.blade, start.origin_mm)
        if opening.packing_mm and start.reference in ("face", "bevel"):
            opening = opening._replace(flaw=max(opening.flaw, Flaw.PACKED))
        back = _Start("new face", opposite(start.sign), -opening.cuts[-1][0])
        row = self._row(back.sign)
        skipped = len(self.wanted) - keep
        (near, far), *others = row.wanted[skipped:]
        wanted = [(near - more if self.is_heavy else near, far), *others]
        row = row._replace(span=(back.origin_mm, row.span[1]), wanted=wanted, rests=True)
        turned = row.spaced(self.blade, back.origin_mm)
        if not turned.cuts:
            # No mark of the scale lies in what is left to take off.
            left = Share(0, facing(row.span, -1), has_skin=False)
            return _Way([(start, opening._replace(left=left, flaw=max(opening.flaw, turned.flaw)))])

        def renumbered(share: Share | None) -> Share | None:
            return None if share is None else share._replace(wanted=share.wanted + skipped)

        cuts = [(near, renumbered(share)) for near, share in turned.cuts]
        return _Way([(start, opening), (back, turned._replace(cuts=cuts, left=renumbered(turned.left)))])

    def _wanted(self, sign: Sign) -> list[Span]:
        return [facing(span, sign) for span in self.wanted[::sign]]

    def _row(self, sign: Sign) -> Row:
        reach = UNSAWN
        if self.is_heavy and not self._quartered and not self.any_log:
            reach = (-self._reach(opposite(sign)), self._reach(sign))
        return Row(facing(self._span, sign), self._wanted(sign), reach=reach)

    def _reach(self, sign: Sign) -> float:
        if self._quartered:
            return min(shape.outer_reach(self.log), facing(self._span, sign)[1])
        return shape.bark_reach(self.log, self.wood, self.axis, sign)

    def _is_ganged(self, reference: Reference) -> bool:
        return reference == "centre" and self.saw.kind == "gang"

    def _starts(self, inner: Sign) -> list[_Start]:
        """What wood with no board against a sawn face can be opened from, the best first."""
        log, wood, axis = self.log, self.wood, self.axis
        has_bed = (self.is_heavy or self.machine == "main") and self.saw.kind != "gang"
        if face := self._face(inner):
            outer = opposite(inner)
            other = self._face(outer) or (self._clamp(outer) if has_bed else None)
            return [face, other] if other and not self._quartered else [face]
        if axis == "y" and (edge := wood.sharp_edge()) is not None:
            return [_Start("bevel", 1, edge)]
        # Wood on the bed lies belly up, so that a bent log rests on both of its ends.
        sign: Sign = -1
        if not self.is_heavy and not (has_bed and self._is_bent):
            sign = 1 if self.wanted[-1][1] >= -self.wanted[0][0] - SKIN_MM else -1
        if not has_bed:
            return [_Start("centre", sign)]
        signs = [sign] if self._is_bent and self.is_heavy else [sign, opposite(sign)]
        if self.is_heavy and wood.point_y is not None:
            return [_Start("point", sign, -shape.wedge_depth(log, wood.point_y)) for sign in signs]
        small, large = (shape.bark_depth(log, wood, axis, end) for end in (0, log.length_mm))
        if self.is_heavy and small > 0 and not self.any_log:
            return [_Start("bark", sign, -large, large - small) for sign in signs]
        return [self._clamp(sign) for sign in signs]

    def _face(self, sign: Sign) -> _Start | None:
        """A face between the pith and the boards runs their whole length. Any other may have run out."""
        face = facing(self._span, sign)[0]
        if face < 0 and (
            math.isinf(face) or shape.face_width(self.log, self.wood, self.axis, face * sign) < LEAST_FACE_MM
        ):
            return None
        return _Start("face", sign, face)

    def _clamp(self, sign: Sign) -> _Start:
        return _Start("clamp", sign, -self._reach(opposite(sign)))

    def _turns(self, starts: Sequence[_Start]) -> Iterator[tuple[_Start, int]]:
        """Side boards come off until a lone cant is reached, or until the face is wide enough to lie on."""
        low, high = self.wood.span(other_axis(self.axis))
        firm = min(self.log.wood_radius() / (2 if self._quartered else 1), 0.8 * (high - low))
        if self.any_log:
            # The smallest log must have the face too.
            firm = math.inf
        turns = []
        for start in starts:
            for keep, (_, far) in enumerate(self._wanted(start.sign), 1):
                width = shape.face_width(self.log, self.wood, self.axis, start.sign * far)
                is_cant = self.lone_cant == (keep - 1 if start.sign == 1 else len(self.wanted) - keep)
                if width >= LEAST_FACE_MM:
                    turns.append(((is_cant, min(width, firm), keep), start, keep))
        for _, start, keep in sorted(turns, key=lambda turn: turn[0], reverse=True):
            yield start, keep

    def _side(self, reference: Reference, sign: Sign) -> Side:
        if reference == "new face":
            return "only"
        (low, high), span = self._span, self._span
        # Boards that fit on both sides of the centre line need no side named, which could not be seen anyway.
        if reference in ("centre", "clamp") and low < -self.wanted[-1][1] and -self.wanted[0][0] < high:
            span = UNSAWN
        near, far = (abs(end) for end in facing(span, sign))
        if near == far or abs(near - far) <= SKIN_MM:
            return ("belly" if sign == 1 else "hollow") if self._is_bent else "either"
        if math.isinf(far):
            return "only"
        return "inner" if near < far else "outer"
