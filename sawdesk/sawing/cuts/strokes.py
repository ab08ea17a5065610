"""Where the blade runs in one pass: around the wood that is wanted, on the scale and above the dogs.

All positions here count in the pass's own direction, from the reference toward the blade.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from sawdesk.sawing.cuts.wood import UNSAWN, Span

# A skin thinner than this cannot be set on any saw's scale, so it gets no cut.
SKIN_MM = 0.02
LEAST_SPACER_MM = 2.0
# A face this near to a mark is on it: typed sizes are rounded to the micrometre, and so are their sums.
ON_MARK_MM = 0.003
_MOST_PACKINGS = 8


class Flaw(IntEnum):
    """What is wrong with a way to saw, the least first."""

    NONE = 0
    PACKED = 1
    OVERSIZE = 2
    OFF_SCALE = 3


class Blade(NamedTuple):
    """`slack_mm` is the oversize that is not worth a cut. Only the main saw has a scale and dogs."""

    kerf_mm: float
    slack_mm: float = 0
    step_mm: float | None = None
    lowest_mm: float = -math.inf

    def mark_above(self, position: float, zero: float) -> float:
        step = self.step_mm
        return position if step is None else zero + math.ceil((position - zero - ON_MARK_MM) / step) * step

    def mark_below(self, position: float, zero: float) -> float:
        return -self.mark_above(-position, -zero)


class Share(NamedTuple):
    """The wood that one wanted span comes out with. It has a skin where two blades cannot stand so close."""

    wanted: int
    span: Span
    has_skin: bool


class Spacing(NamedTuple):
    """Each cut's near side with what it frees, the farthest first, and what then stays on the reference."""

    cuts: Sequence[tuple[float, Share | None]]
    left: Share | None
    flaw: Flaw
    packing_mm: float = 0


class Row(NamedTuple):
    """The wood from `span[0]` to `span[1]`, and the spans that are `wanted` from it, the nearest first.

    The cuts stop at the far face of the `keep` nearest spans. If the wood `rests` on a sawn face, that is the
    nearest span's own. A cut beyond `reach` would meet nothing.
    """

    span: Span
    wanted: Sequence[Span]
    keep: int = 0
    rests: bool = False
    all_at_once: bool = False
    reach: Span = UNSAWN

    def spaced(self, blade: Blade, origin_mm: float) -> Spacing:
        """No cut takes wanted wood. Where the scale leaves no room for that, the cuts ignore the scale."""
        zero = origin_mm - (blade.kerf_mm / 2 if self.all_at_once else 0)
        best = None
        for packing in self._packings(blade, zero):
            spacing = self._walk(blade, zero - packing)._replace(packing_mm=packing)
            if best is None or spacing.flaw < best.flaw:
                best = spacing
            if best.flaw == Flaw.NONE:
                break
        assert best is not None
        if best.flaw == Flaw.OFF_SCALE:
            best = self._walk(blade._replace(step_mm=None), zero)._replace(flaw=Flaw.OFF_SCALE)
        best = self._within_reach(best, blade.kerf_mm)
        too_low = blade.lowest_mm - (best.cuts[-1][0] - zero + best.packing_mm) if best.cuts else 0
        if too_low > ON_MARK_MM and not self.all_at_once:
            packing = best.packing_mm + blade.mark_above(too_low, 0)
            return best._replace(packing_mm=packing, flaw=max(best.flaw, Flaw.PACKED))
        return best._replace(flaw=max(best.flaw, Flaw.PACKED)) if self.rests and best.packing_mm else best

    def _packings(self, blade: Blade, zero: float) -> list[float]:
        """Those of under a step that bring some face onto a mark. A face to turn onto must be met exactly."""
        if blade.step_mm is None:
            return [0]
        if self.keep:
            faces = [self.wanted[self.keep - 1][1]]
        else:
            faces = [zero, *(face for near, far in self.wanted for face in (far, near - blade.kerf_mm))]
        gaps = (blade.mark_above(face, zero) - face for face in faces)
        packings = {round(gap, 3): gap for gap in (gap if gap > ON_MARK_MM else 0 for gap in gaps)}
        return list(packings.values())[:_MOST_PACKINGS]

    def _walk(self, blade: Blade, zero: float) -> Spacing:
        (bottom, top), kerf, slack = self.span, blade.kerf_mm, blade.slack_mm + SKIN_MM
        cuts: list[tuple[float, Share | None]] = []
        flaw = Flaw.NONE
        for index in reversed(range(len(self.wanted))):
            near, far = self.wanted[index]
            if top < far - 2 * ON_MARK_MM:
                flaw = Flaw.OFF_SCALE
            upper = blade.mark_above(far, zero)
            if index < self.keep:
                return Spacing([*cuts, (upper, None)] if top - upper > SKIN_MM else cuts, None, flaw)
            stays = index == 0 and (self.rests or near - bottom <= SKIN_MM)
            lower = bottom if stays else blade.mark_below(near - kerf, zero) + kerf
            has_waste = top - upper > SKIN_MM and top - lower - (far - near) > slack
            has_skin = has_waste and self.all_at_once and bool(cuts) and top - upper <= kerf + LEAST_SPACER_MM
            if has_waste and not has_skin:
                cuts.append((upper, None))
                top = upper
            if min(top, upper) - lower - (far - near) > slack:
                flaw = max(flaw, Flaw.OVERSIZE)
            share = Share(index, (lower, top), has_skin)
            if stays:
                return Spacing(cuts, share, flaw)
            top = lower - kerf
            cuts.append((top, share))
        return Spacing(cuts, None, flaw)

    def _within_reach(self, spacing: Spacing, kerf: float) -> Spacing:
        """A set-up made for larger logs has cuts in the air. A gang's blades stand there all the same."""
        cuts, left = list(spacing.cuts), spacing.left
        if self.all_at_once:
            return spacing
        while len(cuts) > 1 and cuts[0][0] >= self.reach[1] and cuts[0][1] is None:
            del cuts[0]
        if len(cuts) > 1 and left is None and not self.keep and cuts[-1][0] + kerf <= self.reach[0]:
            left = cuts.pop()[1]
        return spacing._replace(cuts=cuts, left=left)
