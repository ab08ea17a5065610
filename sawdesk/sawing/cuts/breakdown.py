"""Works out what is sawn from what, and on which machine: the set-up's cuts, then each strip's boards."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, Board, Pattern, other_axis, split_boards
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.sawing.cuts import wood as shape
from sawdesk.sawing.cuts.cross_cuts import trimmed
from sawdesk.sawing.cuts.laying import LEAST_FACE_MM, Division, blade_of
from sawdesk.sawing.cuts.strokes import SKIN_MM, Flaw, Row, Share
from sawdesk.sawing.cuts.wood import DIAGONAL, SIGNS, UNSAWN, Region, Span, facing
from sawdesk.sawing.cuts.workpiece import Kind, MachineName, Pass, Side, Stage, Stroke, Workpiece


def break_down(job: Job, log: LogClass, pattern: Pattern) -> Workpiece:
    """The whole log. Of a quarter method's four quarters, it holds the one that the pattern describes."""
    if not pattern.blocks:
        return Workpiece("log", Region(), ())
    boards: dict[SetupBlock, Sequence[Board]] = {}
    for block in pattern.blocks:
        middle = (block.low_mm + block.high_mm) / 2
        homes = (
            each for each in pattern.setup if each.axis == block.axis and each.x_mm < middle < each.high_mm
        )
        if (home := next(homes, None)) is None:
            raise _cannot_be_sawn()
        boards[home] = block.boards
    return _Breakdown(job, log, boards).whole_log(pattern.setup)


def break_down_setup(job: Job, log: LogClass, setup: Setup) -> Workpiece:
    """As far as the flitches and slices, for any log up to this one's size."""
    return _Breakdown(job, log, {}).whole_log(setup) if setup else Workpiece("log", Region(), ())


def _cannot_be_sawn() -> JobError:
    return JobError(tr("This pattern cannot be sawn: no straight cut parts its boards."))


class _Wanted(NamedTuple):
    """A span that a pass must free, and how its wood is sawn from there on. Only a strip has `boards`."""

    span: Span
    onward: Callable[[Region], Workpiece]
    boards: Sequence[Board] = ()


class _Strip(NamedTuple):
    """A flitch or slice of the set-up. Its size decides which saw rips it, and with what kerf."""

    thick: Axis
    size_mm: float


class _Breakdown:
    def __init__(self, job: Job, log: LogClass, boards: dict[SetupBlock, Sequence[Board]]) -> None:
        self.job, self.saw, self.log, self.boards = job, job.saw, log, boards
        self.any_log = not boards
        self.slack = self.saw.setting_step_mm or 0
        self.slicer: MachineName = "main" if self.saw.slices_on_main else "second"

    def whole_log(self, setup: Setup) -> Workpiece:
        boards = [board for each in self.boards.values() for board in each]
        if self.saw.parts_per_log == 1:
            blocks = [block for block in setup if self._meets(Region(), "x", (block.x_mm, block.high_mm))]
            return Workpiece("log", Region(), boards, self._first_passes(Region(), blocks)[0])
        inset = self.saw.quartering_kerf / 2
        if self.saw.method == "quarter":
            wood = Region(point_y=inset / DIAGONAL)
            passes, _ = self._first_passes(wood, setup)
        else:
            wood = Region((inset, math.inf), (inset, math.inf))
            passes = self._alternating_passes(wood, setup)
        quarter = Workpiece("quarter", wood, boards, passes)
        return Workpiece("log", Region(), boards, self._quartering(quarter), "quarter")

    def _meets(self, wood: Region, axis: Axis, span: Span) -> bool:
        """Whether a strip has blades to be set for it: one that misses this log needs none, but on a gang."""
        if self.any_log or self.saw.kind == "gang":
            return True
        return all(facing(span, sign)[0] < shape.bark_reach(self.log, wood, axis, sign) for sign in SIGNS)

    def _quartering(self, quarter: Workpiece) -> list[Pass]:
        log, kerf, ends = self.log, self.saw.quartering_kerf, (0, self.log.length_mm)
        if quarter.wood.point_y is None:
            directions = [(-1.0, 0.0), (0.0, -1.0)]
            depths = list(zip(*(shape.bark_radii(log, end) for end in ends), strict=True))
        else:
            directions = [(DIAGONAL, -DIAGONAL), (-DIAGONAL, -DIAGONAL)]
            depths = [tuple(shape.diagonal_depth(log, end) for end in ends)] * 2
        strokes = (Stroke(-kerf / 2, kerf, "halves"), Stroke(-kerf / 2, kerf, "quarters"))
        passes = []
        for away, (small, large), stroke in zip(directions, depths, strokes, strict=True):
            each = Pass(Region(), away, "centre", "either", 0, [stroke], all_at_once=True)
            if self.saw.kind != "gang":
                half = Row(UNSAWN, [(-large, stroke.near_mm)], keep=1)
                packing = half.spaced(blade_of(self.saw, "main", kerf), -large).packing_mm
                each = Pass(Region(), away, "bark", "either", -large - packing, [stroke])
                each = each._replace(lift_mm=large - small, packing_mm=packing)
            passes.append(each)
        return [passes[0], passes[1]._replace(left=quarter)]

    def _alternating_passes(self, wood: Region, setup: Setup) -> list[Pass]:
        """Flitches that follow one another off one face leave the rest together, if the scale allows."""
        passes: list[Pass] = []
        runs = [list(run) for _, run in itertools.groupby(setup, lambda block: block.axis)]
        axis = None
        while runs:
            run = runs.pop(0)
            (first, *others), flaw = self._first_passes(wood, run)
            if flaw != Flaw.NONE and len(run) > 1:
                runs[:0] = [run[:-1], run[-1:]]
                continue
            strokes = list(first.strokes)
            if runs:
                strokes[0] = strokes[0]._replace(off="rest")
            side: Side = "either" if axis is None else "only" if axis == run[0].axis else "other"
            passes += [first._replace(side=side, strokes=strokes), *others]
            axis = run[0].axis
            wood = wood.between(axis, run[-1].high_mm + self.saw.kerf_mm, math.inf)
        return passes

    def _first_passes(self, wood: Region, blocks: Sequence[SetupBlock]) -> tuple[list[Pass], Flaw]:
        wanted = [
            _Wanted(
                (block.x_mm, block.high_mm),
                partial(self._block, block),
                () if block.slices else self.boards.get(block, ()),
            )
            for block in blocks
        ]
        cants = [index for index, block in enumerate(blocks) if block.slices]
        lone_cant = cants[0] if len(cants) == 1 else None
        division = self._heavy(wood, blocks[0].axis, wanted, "main", self.saw.kerf_mm, lone_cant)
        return self._passes(division, wanted, "resaw", "resaw"), division.flaw

    def _block(self, block: SetupBlock, wood: Region) -> Workpiece:
        boards = self.boards.get(block, ())
        if not block.slices:
            return self._strip("flitch", block.axis, (block.x_mm, block.high_mm), boards, wood)
        if not boards and not self.any_log:
            return Workpiece("cant", wood, ())
        wanted, placed = [], 0
        for each in block.slices:
            span = (each.y_mm, each.y_mm + each.size_mm)
            inside = [board for board in boards if span[0] < board.y_mm + board.dy_mm / 2 < span[1]]
            placed += len(inside)
            if inside or self._meets(wood, "y", span):
                wanted.append(_Wanted(span, partial(self._strip, "slice", "y", span, inside), inside))
        if placed != len(boards):
            raise _cannot_be_sawn()
        division = self._heavy(wood, "y", wanted, self.slicer, self.saw.cant_kerf, None)
        passes = self._passes(division, wanted, "resaw", "resaw")
        return Workpiece("cant", wood, boards, passes, "cant", self.slicer)

    def _heavy(
        self,
        wood: Region,
        axis: Axis,
        wanted: Sequence[_Wanted],
        machine: MachineName,
        kerf: float,
        lone_cant: int | None,
    ) -> Division:
        spans, blade = [each.span for each in wanted], blade_of(self.saw, machine, kerf)
        spare = (self._spare(wanted[0], axis), self._spare(wanted[-1], axis))
        return Division(
            self.saw, self.log, wood, axis, spans, machine, blade, True, lone_cant, self.any_log, spare
        )

    def _spare(self, strip: _Wanted, axis: Axis) -> float:
        """What a strip may gain and still go to the same saw, with its boards no more than a step over."""
        if not strip.boards or self.log.setup is not None:
            return 0
        size = strip.span[1] - strip.span[0]
        depths = [high - low for low, high in (board.extent(axis) for board in strip.boards)]
        spare = self.slack - (
            size - min((depth for depth in depths if self._fills((0, depth), (0, size))), default=size)
        )
        return spare if self.saw.on_edger(size) == self.saw.on_edger(size + spare) else 0

    def _passes(
        self, division: Division, wanted: Sequence[_Wanted], stage: Stage, machine: MachineName
    ) -> list[Pass]:
        """A gang leaves a skin on where two blades cannot stand close enough. That `machine` takes it off."""

        def make(share: Share) -> Workpiece:
            each, wood = wanted[share.wanted], division.wood.between(division.axis, *share.span)
            bare = each.onward(wood)
            if not share.has_skin or not bare.boards:
                return bare
            true_face = each.span[share.span[0] < each.span[0] - division.blade.slack_mm - SKIN_MM]
            if (
                division.is_heavy
                and shape.face_width(self.log, wood, division.axis, true_face) < LEAST_FACE_MM
            ):
                # With no face to guide a skim, the skin comes off each block in its resaw.
                return bare
            kind = "block" if bare.kind in ("blank", "board") else bare.kind
            blade = blade_of(self.saw, machine, division.blade.kerf_mm, division.blade.slack_mm)
            skim = Division(self.saw, self.log, wood, division.axis, [each.span], machine, blade)
            passes = self._passes(skim, [each], stage, machine)
            return Workpiece(kind, wood, bare.boards, passes, stage, machine) if passes[0].strokes else bare

        return division.passes(make)

    def _fills(self, boards: Span, wood: Span) -> bool:
        """Whether what lies beside the boards is oversize, and no waste to be cut off."""
        below, above = boards[0] - wood[0], wood[1] - boards[1]
        return max(below, above, below + above - SKIN_MM) <= self.slack + SKIN_MM

    def _strip(self, kind: Kind, thick: Axis, span: Span, boards: Sequence[Board], wood: Region) -> Workpiece:
        if not boards:
            return Workpiece(kind, wood, ())
        return self._freed(kind, _Strip(thick, span[1] - span[0]), thick, wood, boards, wood)

    def _freed(
        self, kind: Kind, strip: _Strip, made_across: Axis, aim: Region, boards: Sequence[Board], wood: Region
    ) -> Workpiece:
        """Rips and resaws take turns. `aim` is the wood less what the scale made earlier rips leave on it."""
        kerf = self.saw.strip_kerf(strip.size_mm)
        is_live = self.job.piece_by_name[boards[0].piece].edges == "live"
        for axis in (strip.thick,) if is_live else (other_axis(made_across), made_across):
            rows = split_boards(boards, axis, kerf) if len(boards) > 1 else [list(boards)]
            spans = [(row[0].extent(axis)[0], max(board.extent(axis)[1] for board in row)) for row in rows]
            if len(rows) == 1 and self._fills(spans[0], aim.span(axis)):
                continue
            wanted = [
                _Wanted(span, partial(self._freed, "block", strip, axis, aim.between(axis, *span), row))
                for span, row in zip(spans, rows, strict=True)
            ]
            stage: Stage = "resaw" if axis == strip.thick else "rip"
            machine: MachineName = "resaw" if stage == "resaw" else "edger"
            machine = machine if self.saw.on_edger(strip.size_mm) else self.slicer
            blade = blade_of(self.saw, machine, kerf, self.slack)
            division = Division(self.saw, self.log, wood, axis, spans, machine, blade)
            passes = self._passes(division, wanted, stage, machine)
            if not passes[0].strokes:
                return wanted[0].onward(wood)
            return Workpiece(kind, wood, boards, passes, stage, machine)
        if any(abs(board.x_mm - boards[0].x_mm) + abs(board.y_mm - boards[0].y_mm) >= 1 for board in boards):
            raise _cannot_be_sawn()
        return trimmed(self.saw, self.log, wood, boards)
