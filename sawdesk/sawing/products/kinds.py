"""A kind of flitch or slice: its size, and how the machine rips it."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.model.saw import Saw
from sawdesk.sawing.kernels.records import FAR, NM_PER_MM, to_nm

# Flitches are ripped on the main saw a few at a time, so each bears only a part of a cut.
_SHARE_OF_A_STACKED_CUT = 0.5


class CutCosts(NamedTuple):
    """The value that any cut must earn, and what a cut of the main saw costs besides."""

    any_cut: float
    main_cut: float


class Ripping(NamedTuple):
    """How the machine rips and resaws a strip: into `most` blocks, on a scale of `step`, at `cost` a cut."""

    kerf: int
    step: int
    most: int
    cost: float

    def pitch(self, size: int) -> int:
        """From one layer or block to the next."""
        return size + self.kerf + (-(size + self.kerf) % self.step if self.step else 0)


class Kind(NamedTuple):
    """A flitch or slice of that `size` for boards of that `thickness`, or with `resaw` for thinner ones too.

    The strip on a mirrored pattern's middle is `mirrored_across` if a flitch, `mirrored_along` if a slice.
    """

    size: int
    thickness: int
    resaw: bool
    ripping: Ripping
    cost: float
    mirrored_across: bool
    mirrored_along: bool

    def holds(self, thickness: int) -> bool:
        return thickness <= self.size if self.resaw else thickness == self.thickness


def make_kind(saw: Saw, costs: CutCosts, size: int, thickness: int, is_slice: bool, mirrored: bool) -> Kind:
    size_mm = size / NM_PER_MM
    on_main = saw.rips_on_main(size_mm)
    ripping = Ripping(
        to_nm(saw.strip_kerf(size_mm)),
        to_nm(saw.setting_step_mm or 0) * on_main,
        (saw.on_edger(size_mm) and saw.max_boards_across) or FAR,
        costs.any_cut + costs.main_cut * _SHARE_OF_A_STACKED_CUT * on_main,
    )
    cost = costs.any_cut + costs.main_cut * (saw.slices_on_main or not is_slice)
    return Kind(size, thickness, saw.resaw, ripping, cost, mirrored and not is_slice, mirrored and is_slice)
