"""Changes to a set-up: a part made thicker or thinner, added or removed, and a row moved.

The parts nearer the middle keep their places. Where the saw is symmetric, both sides change alike.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from sawdesk.model import limits
from sawdesk.model.job import Job
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.setup import Setup
from sawdesk.model.setup_rows import Part, Role, Row, Span, lay, rows_of, sold_sizes, spans
from sawdesk.model.units import MM_PER_INCH


class Pick(NamedTuple):
    """A flitch or cant by its place in the set-up, or one slice of a cant."""

    block: int
    slice: int | None = None


def role_of(setup: Setup, pick: Pick) -> Role:
    return "slice" if pick.slice is not None else "cant" if setup[pick.block].slices else "flitch"


def span_of(setup: Setup, pick: Pick) -> Span:
    block = setup[pick.block]
    if pick.slice is None:
        return block.x_mm, block.size_mm
    return block.slices[pick.slice].y_mm, block.slices[pick.slice].size_mm


def picks(setup: Setup) -> list[Pick]:
    """Each cant comes before its slices."""
    return [
        Pick(index, part) for index, block in enumerate(setup) for part in (None, *range(len(block.slices)))
    ]


def outer_sides(setup: Setup, pick: Pick) -> list[int]:
    """Its faces that look away from the middle: -1 for the low one and 1 for the high one."""
    low, size = span_of(setup, pick)
    cants = setup.cants if pick.slice is None else []
    middle = cants[0].x_mm + cants[0].size_mm / 2 if len(cants) == 1 else 0
    return [side for side, face in ((-1, low), (1, low + size)) if side * (face - middle) > 0]


def fine_step(job: Job) -> float:
    """What a size or a row moves by, away from the pieces' sizes."""
    return MM_PER_INCH / 16 if job.units.inches else 1.0


class RowEdit:
    """Changes to the row that holds `pick`. Each gives a new set-up, which may be beyond the saw."""

    def __init__(self, job: Job, setup: Setup, pick: Pick) -> None:
        self._job, self._setup, self._pick = job, setup, pick
        self._whole, self._slicing = rows_of(job, setup), pick.slice is not None
        self._row = (self._whole.parts[pick.block].slices if self._slicing else None) or self._whole
        self._index = pick.block if pick.slice is None else pick.slice
        self._role = role_of(setup, pick)
        self._sizes = list(sold_sizes(job, self._role))
        self.mirrored = job.saw.mirrored and not self._slicing

    @property
    def size_mm(self) -> float:
        """Without the scale's oversize."""
        return self._row.parts[self._index].size_mm

    @property
    def shift_mm(self) -> float:
        return self._row.shift_mm

    @property
    def can_remove(self) -> bool:
        return len(self._row.parts) > len(self._twins())

    @property
    def grows_both_ways(self) -> bool:
        """Whether it keeps its middle when one of its faces is dragged."""
        return self._row.cants == [self._index] or (self.mirrored and len(self._twins()) == 1)

    def next_size(self, step: int) -> float | None:
        """The next size of a piece, up for 1 and down for -1."""
        beyond = [size for size in self._sizes if step * (size - self.size_mm) > TOLERANCE_MM]
        return min(beyond, key=lambda size: step * size, default=None)

    def snapped(self, size_mm: float, reach_mm: float) -> float:
        """A piece's size if one is within reach, else a round one. No flitch is thicker than them all."""
        most = max(self._sizes) if self._role == "flitch" else limits.SIZE.most
        size_mm = min(max(size_mm, min(self._sizes, default=limits.SIZE.least)), most)
        nearest, step = (
            min(self._sizes, key=lambda size: abs(size - size_mm), default=0),
            fine_step(self._job),
        )
        return (
            nearest
            if abs(nearest - size_mm) <= max(reach_mm, step)
            else round(round(size_mm / step) * step, 6)
        )

    def resized(self, size_mm: float, side: int = 0) -> Setup:
        """`side` is the face that moves. With none, the row keeps its middle, as if it were typed again."""
        twins = self._twins()
        parts = [
            replace(part, size_mm=size_mm) if index in twins else part
            for index, part in enumerate(self._row.parts)
        ]
        if not side or self.grows_both_ways:
            return self._laid(parts)
        return self._laid(parts, still=(self._index, self._index, -side))

    def added(self) -> tuple[Setup, Pick]:
        """A like part on its outer side, or beside a cant the thinnest flitch, and where that is."""
        parts, index = list(self._row.parts), self._index
        sides = outer_sides(self._setup, self._pick)
        side = sides[0] if len(sides) == 1 else 1 if 2 * index + 1 >= len(parts) else -1
        size = min(sold_sizes(self._job, "flitch")) if self._role == "cant" else self.size_mm
        place = index + (side > 0)
        places = {place, len(parts) - place} if self.mirrored else {place}
        for at in sorted(places, reverse=True):
            parts.insert(at, Part(size))
        new = place + sum(at < place for at in places)
        setup = self._laid(parts, still=(index, new - side, -side))
        return setup, self._pick._replace(**{"slice" if self._slicing else "block": new})

    def removed(self) -> Setup:
        """The parts outside it close up."""
        twins, index = self._twins(), self._index
        parts = [part for at, part in enumerate(self._row.parts) if at not in twins]
        sides = outer_sides(self._setup, self._pick)
        inner = index - sides[0] if len(sides) == 1 else -1
        if not 0 <= inner < len(self._row.parts):
            return self._laid(parts)
        return self._laid(parts, still=(inner, inner - (inner > index), -1))

    def shifted(self, shift_mm: float) -> Setup:
        return (
            self._setup if self.mirrored else self._with_row(replace(self._row, shift_mm=round(shift_mm, 6)))
        )

    def _twins(self) -> set[int]:
        return {self._index, len(self._row.parts) - 1 - self._index} if self.mirrored else {self._index}

    def _laid(self, parts: list[Part], still: tuple[int, int, int] | None = None) -> Setup:
        """`still` is a face that stays where it is: its part's place before and after, and its side."""
        row = Row(tuple(parts), self._row.shift_mm)
        if still is not None and not self.mirrored and len(row.cants) != 1:
            before, after, side = still
            moved = self._face(row, after, side) - self._face(self._row, before, side)
            row = replace(row, shift_mm=round(row.shift_mm - moved, 6))
        return self._with_row(row)

    def _face(self, row: Row, index: int, side: int) -> float:
        low, size = spans(self._job.saw, row, slicing=self._slicing)[index]
        return low + size * (side > 0)

    def _with_row(self, row: Row) -> Setup:
        if not self._slicing:
            return lay(self._job.saw, row)
        parts, block = self._whole.parts, self._pick.block
        cants = {block, len(parts) - 1 - block} if self._job.saw.mirrored else {block}
        sliced = (replace(part, slices=row) if index in cants else part for index, part in enumerate(parts))
        return lay(self._job.saw, replace(self._whole, parts=tuple(sliced)))
