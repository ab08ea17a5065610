"""A log's sawing as a tree: each workpiece is sawn in passes, whose strokes free smaller workpieces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from sawdesk.model.pattern import Axis, Board, other_axis
from sawdesk.sawing.cuts.wood import Point, Region

# A block is ripped but still to be resawn. A blank needs only cross-cutting.
Kind = Literal["log", "quarter", "cant", "flitch", "slice", "block", "blank", "board"]
Stage = Literal["quarter", "log", "cant", "rip", "resaw", "cross-cut"]
HEAVY_STAGES: tuple[Stage, ...] = ("quarter", "log", "cant")
MachineName = Literal["main", "second", "edger", "resaw", "trimmer"]
# What a pass is measured from. The point is a wedge's, and the bevel is that of a flitch from a wedge.
# In a clamp the wood has nothing true to rest on, and is held with its centre line at a given height.
Reference = Literal[
    "bark",
    "clamp",
    "point",
    "centre",
    "bevel",
    "face",
    "new face",
    "small end",
    "large end",
    "tip",
    "new end",
]
# How the sawyer tells the side nearest to the reference from the opposite one.
Side = Literal["either", "only", "other", "inner", "outer", "belly", "hollow"]


class Stroke(NamedTuple):
    """One cut. Its kerf begins at `near_mm`, counted along the pass's direction from the log's centre."""

    near_mm: float
    kerf_mm: float
    off: Workpiece | Literal["waste", "rest", "halves", "quarters"]


class Pass(NamedTuple):
    """The cuts made while the wood lies one way, the farthest from the reference first.

    `away` points from the reference toward the blade; a cross-cut has none. `left` is what lies against
    the reference at the end, once that is a workpiece of its own. Settings count from `origin_mm`, which
    lies `packing_mm` behind the wood's own reference where the scale or the dogs ask for that.
    """

    wood: Region
    away: Point | None
    reference: Reference
    side: Side
    origin_mm: float
    strokes: Sequence[Stroke]
    left: Workpiece | None = None
    lift_mm: float = 0
    all_at_once: bool = False
    packing_mm: float = 0

    @property
    def axis(self) -> Axis:
        return "x" if self.away and self.away[0] else "y"

    def freed(self) -> list[Workpiece]:
        parted = (*(stroke.off for stroke in self.strokes), self.left)
        return [each for each in parted if isinstance(each, Workpiece)]

    def setting_mm(self, stroke: Stroke) -> float:
        """To the blade's near side, or to its middle where a gang of blades is set from the centre line."""
        return stroke.near_mm - self.origin_mm + (stroke.kerf_mm / 2 if self.all_at_once else 0)


class Workpiece(NamedTuple):
    """A flitch, slice or cant with no boards has no passes either."""

    kind: Kind
    wood: Region
    boards: Sequence[Board]
    passes: Sequence[Pass] = ()
    stage: Stage = "log"
    machine: MachineName = "main"

    @property
    def is_heavy(self) -> bool:
        return self.stage in HEAVY_STAGES

    @property
    def thickness_mm(self) -> float:
        """What a resaw divides, or what a rip or a cant's slicing leaves as it is."""
        axis = self.passes[0].axis
        return self.size_mm(axis if self.stage == "resaw" else other_axis(axis))

    def size_mm(self, axis: Axis) -> float:
        low, high = self.wood.span(axis)
        return high - low

    def children(self) -> list[Workpiece]:
        return [child for each in self.passes for child in each.freed()]

    def family(self) -> Iterator[Workpiece]:
        """Itself and all that is sawn from it."""
        yield self
        for child in self.children():
            yield from child.family()

    def stroke_count(self) -> int:
        return sum(len(each.strokes) for each in self.passes)

    def turn_count(self) -> int:
        """Turns of heavy wood. A log is loaded the way that it is first sawn; a cant or quarter is turned."""
        if not self.passes or self.kind not in ("log", "quarter", "cant"):
            return 0
        return len(self.passes) - (self.kind == "log") + sum(child.turn_count() for child in self.children())

    def oversize_mm(self, axis: Axis) -> float:
        """The most that its size along `axis` exceeds the sawn size of a board that keeps both faces."""
        span = self.wood.span(axis)
        finished = (each for each in self.family() if each.kind == "board" and each.wood.span(axis) == span)
        extents = (each.boards[0].extent(axis) for each in finished)
        return max((span[1] - span[0] - (high - low) for low, high in extents), default=0)
