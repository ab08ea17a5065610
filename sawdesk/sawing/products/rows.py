"""The best blocks and rows of a strip that is wood throughout, wherever it lies."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.records import SAME_VALUE, Array, Workspace
from sawdesk.sawing.products.kinds import Kind, Ripping
from sawdesk.sawing.products.packing import MirroredPackings, Packings
from sawdesk.sawing.products.parts import Parts


class Stack(NamedTuple):
    width: int
    value: float
    thicknesses: tuple[int, ...]


class SoundRows:
    """No wane is used and no rule is kept."""

    def __init__(self, parts: Parts, thickest: int, widest: int) -> None:
        self.parts, self._thickest, self._widest = parts, thickest, widest
        self._layers: dict[tuple[Ripping, bool], list[tuple[int, list[int], Packings]]] = {}
        self._rows: dict[Kind, tuple[Array, Array]] = {}

    def stacks(self, kind: Kind, work: Workspace) -> list[Stack]:
        """Each width of block that resaws into more than a narrower one does."""
        stacks: list[Stack] = []
        for width, thicknesses, packings in self._by_width(kind, work) if kind.resaw else ():
            best = int(packings.within(kind.ripping.pitch(kind.thickness) - kind.ripping.kerf))
            if packings.values[best] > (stacks[-1].value if stacks else 0) + SAME_VALUE:
                layers = tuple(thicknesses[thing] for thing in packings.contents(best))
                stacks.append(Stack(width, float(packings.values[best]), layers))
        return stacks

    def _by_width(self, kind: Kind, work: Workspace) -> list[tuple[int, list[int], Packings]]:
        ripping, key = kind.ripping, (kind.ripping, kind.mirrored_across)
        if key not in self._layers:
            packer, found = MirroredPackings if kind.mirrored_across else Packings, []
            best: dict[int, float] = {}
            thin = [part for part in self.parts.ripped if part.across < self._thickest]
            thin.sort(key=lambda part: part.along)
            changed = False
            for index, part in enumerate(thin):
                value = part.runs[0][0].value - 2 * ripping.cost
                if value > best.get(part.across, 0):
                    best[part.across], changed = value, True
                if changed and (index + 1 == len(thin) or thin[index + 1].along > part.along):
                    things = [(ripping.pitch(each) - ripping.kerf, value) for each, value in best.items()]
                    limit, changed = ripping.pitch(self._thickest), False
                    found.append((part.along, list(best), packer(things, ripping.kerf, limit, work)))
            if work.cancel[0]:
                return []
            self._layers[key] = found
        return self._layers[key]

    def rows(self, kind: Kind, work: Workspace) -> tuple[Array, Array]:
        """The widths and the values of the rows that no narrower one matches."""
        if kind not in self._rows:
            ripping, own = kind.ripping, self.parts.by_thickness.get(kind.thickness, ())
            singles = (self.parts.ripped[index] for index in own)
            blocks = [(part.along, part.runs[0][0].value - ripping.cost) for part in singles]
            blocks += [stack[:2] for stack in self.stacks(kind, work)]
            kept: list[tuple[int, float]] = []
            for width, value in sorted(blocks, key=lambda block: (block[0], -block[1])):
                if value > (kept[-1][1] if kept else 0) + SAME_VALUE:
                    kept.append((width, value))
            things = [(ripping.pitch(width) - ripping.kerf, value) for width, value in kept]
            packer = MirroredPackings if kind.mirrored_along else Packings
            rows = packer(things, ripping.kerf, self._widest, work, ripping.most)
            widths, values = rows.lengths[1:], rows.values[1:]
            if ripping.step and kept:
                # What the scale adds to the outermost block may lie beyond the wood.
                spare = np.array([thing[0] - block[0] for thing, block in zip(things, kept, strict=True)])
                widths = np.minimum.accumulate((widths - spare[rows.lasts[1:]])[::-1])[::-1]
                last_of_width = np.diff(widths, append=widths[-1:] + 1) > 0
                widths, values = widths[last_of_width], values[last_of_width]
            if work.cancel[0]:
                return widths, values
            self._rows[kind] = widths, values
        return self._rows[kind]
