"""A log's sawing as a tree: each part is sawn in passes, whose strokes free smaller parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from sawdesk.model.pattern import Board
from sawdesk.sawing.cuts.wood import Point, Wood

# A block is ripped but still to be resawn. A blank needs only cross-cutting.
Kind = Literal["log", "quarter", "cant", "flitch", "slice", "block", "blank", "board"]
Stage = Literal["quarter", "log", "cant", "rip", "resaw", "cross-cut"]
HEAVY_STAGES: tuple[Stage, ...] = ("quarter", "log", "cant")
# What a pass is measured from. The point is a wedge's, and the bevel is that of a flitch from a wedge.
Reference = Literal[
    "bark", "point", "centre", "bevel", "face", "new face", "small end", "large end", "tip", "new end"
]
# How the sawyer tells the side nearest to the reference from the opposite one.
Side = Literal["either", "only", "other", "inner", "outer", "belly", "hollow"]


class Stroke(NamedTuple):
    """One cut. Its kerf begins at `near_mm`, counted along the pass's direction from the log's centre."""

    near_mm: float
    kerf_mm: float
    off: Part | Literal["waste", "rest", "halves", "quarters"]


class Pass(NamedTuple):
    """The cuts made while the wood lies one way, the farthest from the reference first.

    `away` points from the reference toward the blade; a cross-cut has none. `left` is what lies against
    the reference at the end, once that is a part of its own.
    """

    wood: Wood
    away: Point | None
    reference: Reference
    side: Side
    origin_mm: float
    strokes: Sequence[Stroke]
    left: Part | None = None
    lift_mm: float = 0
    all_at_once: bool = False

    def setting_mm(self, stroke: Stroke) -> float:
        """To the blade's near side, or to its middle where a gang of blades is set from the centre line."""
        return stroke.near_mm - self.origin_mm + (stroke.kerf_mm / 2 if self.all_at_once else 0)


class Part(NamedTuple):
    kind: Kind
    wood: Wood
    boards: Sequence[Board]
    passes: Sequence[Pass] = ()
    stage: Stage = "log"

    @property
    def is_heavy(self) -> bool:
        return self.stage in HEAVY_STAGES

    def children(self) -> Iterator[Part]:
        for each in self.passes:
            yield from (stroke.off for stroke in each.strokes if isinstance(stroke.off, Part))
            if each.left is not None:
                yield each.left

    def cut_count(self) -> int:
        own = sum(len(each.strokes) for each in self.passes)
        return own + sum(child.cut_count() for child in self.children() if child.passes)

    def turn_count(self) -> int:
        """Turns of heavy wood. A log is loaded the way that it is first sawn; a cant or quarter is turned."""
        if not self.passes or self.kind not in ("log", "quarter", "cant"):
            return 0
        return len(self.passes) - (self.kind == "log") + sum(child.turn_count() for child in self.children())
