"""What the machine allows of one row of parallel cuts: the first pass, or a cant's slices."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sawdesk.model.saw import Method, Saw
from sawdesk.model.setup import Axis
from sawdesk.sawing.kernels.records import ANCHOR, FAR, MIDDLE, SIDE, RowRule, to_nm
from sawdesk.sawing.products.assortment import Assortment
from sawdesk.sawing.products.kinds import Kind
from sawdesk.sawing.products.parts import Holder
from sawdesk.sawing.shape.log_shape import LogShape


class Option(NamedTuple):
    """A kind of strip with its role in the row. One that is `centred` lies only on the very middle."""

    kind: Kind
    role: int
    centred: bool


class Pass:
    """On a scale, each part and its kerf are whole steps, except that the part on the bed is so by itself.

    That part is the row's anchor, and must clear the dogs. A row without one lies on its bark, and then its
    lowest cut must clear them. A gang has no bed.
    """

    def __init__(self, saw: Saw, method: Method, shape: LogShape, across: Axis) -> None:
        first, self._shape, self._across = across == "x", shape, across
        on_main = first or saw.slices_on_main
        self.kerf = to_nm(saw.kerf_mm if first else saw.cant_kerf)
        self.step = to_nm(saw.setting_step_mm or 0) * on_main
        self._is_gang = saw.kind == "gang"
        self._lowest = to_nm(saw.lowest_setting) * on_main
        # A quarter is packed up clear of the dogs.
        self._dogs = to_nm(saw.min_last_mm) * bool(self._lowest and saw.parts_per_log == 1)
        self.has_bed = not self._is_gang and bool(self._dogs or (self.step and self.kerf % self.step))
        # No face may lie nearer to the middle than this.
        self.clear = shape.too_wide_within() if first and saw.parts_per_log == 1 else 0
        beside = saw.max_side_flitches if first and method == "cant" else None
        self.rule = RowRule(
            self.kerf,
            FAR if beside is None else 2 * beside + 1,
            FAR if beside is None else beside,
            self._floor(0),
            first and saw.mirrored,
            first or not shape.is_swept,
            self.step,
            self._is_gang and bool(self.step),
        )
        self.pitch = self.step if self.rule.from_middle else 1

    def _floor(self, away: int) -> int:
        """The lowest face of a row that lies on its bark, in wood at least `away` from the middle."""
        return self._dogs + self.kerf - self._shape.underside(self._across, away) if self._dogs else -FAR

    def rule_in_cant(self, high: int) -> RowRule:
        """For the slices of a cant with that high face."""
        rule = self.rule
        return rule if high >= 0 or rule.floor == -FAR else rule._replace(floor=self._floor(-high))

    def side_size(self, thickness: int) -> int:
        return thickness + (-(thickness + self.kerf) % self.step if self.step else 0)

    def bed_size(self, thickness: int) -> int:
        return max(thickness + (-thickness % self.step if self.step else 0), self._lowest)

    def roles(self, thickness: int) -> dict[int, int]:
        """The sizes that a strip for that thickness may have, each with its role."""
        roles, bed = {self.side_size(thickness): SIDE}, self.bed_size(thickness)
        if self.has_bed and bed - thickness <= self.step:
            roles[bed] = roles.get(bed, 0) | ANCHOR
        return roles

    def options(self, assortment: Assortment, holder: Holder, in_mirrored_cant: bool = False) -> list[Option]:
        options = []
        for thickness in assortment.thicknesses(holder):
            for size, role in self.roles(thickness).items():
                if self.rule.mirrored:
                    kind = assortment.kind(holder, size, thickness, mirrored=True)
                    options.append(Option(kind, self.middle_role(role), True))
                    role &= SIDE
                if role:
                    options.append(
                        Option(assortment.kind(holder, size, thickness, in_mirrored_cant), role, False)
                    )
        return options

    def middle_role(self, role: int) -> int:
        """The role of a part that is centred."""
        return role & ANCHOR | (MIDDLE if role & SIDE else 0) if self.rule.mirrored else role

    def can_centre(self, size: int) -> bool:
        return size >= 2 * self.clear and not (size + self.kerf) // 2 % self.pitch

    def ranges(self, size: int, outermost: int = -FAR) -> Iterator[tuple[int, int]]:
        """Where the high face of a part of that size may lie, with its centre left of the middle."""
        first = max(outermost, -self._shape.widest // 2 - self._shape.sweep)
        last = -self.kerf // 2 if self.rule.mirrored else size // 2 - 1
        both = [(first, min(last, -self.clear)), (max(first, self.clear), last)]
        for low, high in both if self.clear else [(first, last)]:
            low, high = self.on_marks(low, high)
            if low <= high:
                yield low, high

    def on_marks(self, first: int, last: int) -> tuple[int, int]:
        """The first and the last of those places at which a high face can lie."""
        half = self.kerf // 2
        return first + -(first + half) % self.pitch, last - (last + half) % self.pitch
