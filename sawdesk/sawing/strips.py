"""What can be ripped from each thickness of flitch or slice, and the boards that each such item gives."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.sawing.items import Item, Part, every_stack, in_ring_order, ring_limits, undominated
from sawdesk.sawing.kernels.cylinder import Rows
from sawdesk.sawing.kernels.records import (
    FAR,
    ITEM,
    KIND,
    NM_PER_MM,
    SAME_VALUE,
    THINNED,
    Array,
    Strips,
    Workspace,
    to_nm,
)
from sawdesk.sawing.offers import Offer
from sawdesk.sawing.packing import MirroredPackings, Packings


class Lengthwise(NamedTuple):
    """The stretches of the log in which boards are tried: each extent at each anchor.

    An anchor is the share of the spare length that is left at the small end.
    """

    length: int
    extents: tuple[int, ...]
    anchors: tuple[float, ...]

    def start_mm(self, extent: int, anchor: float) -> float:
        return round((self.length - extent) * anchor) / NM_PER_MM

    def spans_mm(self) -> list[tuple[float, float]]:
        starts = (
            (self.start_mm(extent, anchor), extent) for extent in self.extents for anchor in self.anchors
        )
        return [(start, start + extent / NM_PER_MM) for start, extent in starts]


@dataclass(frozen=True)
class StripRules:
    kerf: int
    cut_cost: float
    widest: int
    resaw: bool
    is_slice: bool = False  # of a cant: its boards may be thinned, but there is no pass left to stack them
    either_way: bool = False
    mirrored: bool = False
    steep_rings: bool = False
    position_free: bool = False  # a cylinder with no wane and no pith clearance


class StripSet:
    """The kernels' view of one family of strips, with the way back from an item to its boards."""

    def __init__(
        self, offers: Sequence[Offer], lengthwise: Lengthwise, rules: StripRules, work: Workspace
    ) -> None:
        self._lengthwise, self._rules = lengthwise, rules
        sizes = {offer.thickness for offer in offers} | {offer.width for offer in offers if rules.either_way}
        self.thicknesses = sorted(sizes)
        found: list[list[tuple[Item, int]]] = [[] for _ in self.thicknesses]
        anchor_count = len(lengthwise.anchors)
        for index, extent in enumerate(lengthwise.extents):
            spans = range(index * anchor_count, (index + 1) * anchor_count)[
                : 1 if extent == lengthwise.length else None
            ]
            for kept, items in zip(found, self._items_by_kind(offers, extent, work), strict=True):
                kept += [(item, span) for item in items for span in spans]
        kinds = []
        self._items: list[tuple[Item, int]] = []
        for thickness, kept in zip(self.thicknesses, found, strict=True):
            kinds.append((thickness, rules.cut_cost, len(self._items), len(self._items) + len(kept)))
            self._items += sorted(kept, key=lambda pair: (pair[0].size, -pair[0].value))
        records = [
            (item.size, item.value, span, *item.wane, item.clearance, *self._ring_limits(item))
            for item, span in self._items
        ]
        self.strips = Strips(
            np.array(kinds, KIND), np.array(records, ITEM), rules.kerf, rules.mirrored and rules.is_slice
        )
        if rules.position_free and not rules.steep_rings:
            self.rows, self.row_counts = self._best_rows(kinds, work)

    def _items_by_kind(self, offers: Sequence[Offer], extent: int, work: Workspace) -> list[list[Item]]:
        parts = [part for offer in offers for part in self._parts(offer, extent)]
        by_kind: dict[int, list[Item]] = {thickness: [] for thickness in self.thicknesses}
        for part in parts:
            piece, value = part.offer.piece, part.run.value - self._rules.cut_cost
            clearance = to_nm(piece.pith_clearance_mm)
            wane = self._wane(part, work)
            by_kind[part.across].append(Item(part.along, value, clearance, wane, (part,)))
            if self._rules.resaw and self._rules.is_slice:
                thinned = Item(part.along, value - self._rules.cut_cost, clearance, (0, 0), (part,))
                for thickness in self.thicknesses[self.thicknesses.index(part.across) + 1 :]:
                    by_kind[thickness].append(thinned)
        if self._rules.resaw and not self._rules.is_slice and len(self.thicknesses) > 1:
            for thickness, item in self._resawn(parts, work):
                by_kind[thickness].append(item)
        return [undominated(items, self._ring_limits) for items in by_kind.values()]

    def _wane(self, part: Part, work: Workspace) -> tuple[int, int]:
        """The legs of the corner that the part may lack, across the strip and along it."""
        piece, rules = part.offer.piece, self._rules
        thickness, width = to_nm(piece.wane_thickness_mm), to_nm(piece.wane_width_mm)
        if rules.position_free or not (thickness and width):
            return 0, 0
        if abs(piece.sawn_thickness - piece.sawn_width) > TOLERANCE_MM:
            return (width, thickness) if part.turned else (thickness, width)
        # A square's thickness is taken to lie along x, and a quadrant's strips serve along both axes.
        if rules.steep_rings and thickness != width:
            work.tally[THINNED] = 1
            return min(thickness, width), min(thickness, width)
        return (width, thickness) if rules.is_slice else (thickness, width)

    def _resawn(self, parts: list[Part], work: Workspace) -> Iterator[tuple[int, Item]]:
        """Blocks of thinner pieces, each with the thickness of flitch that it is ripped from."""
        rules = self._rules
        parts = [part for part in parts if part.across < self.thicknesses[-1]]
        if rules.steep_rings:
            # The most valuable stack may be barred by its rings from a place where a lesser one can lie.
            stacks = every_stack(parts, self.thicknesses[-1], rules.kerf, rules.cut_cost)
            if stacks is not None:
                for used, item in stacks:
                    yield from ((thickness, item) for thickness in self.thicknesses if thickness >= used)
                return
            work.tally[THINNED] = 1
        for clearance in {part.offer.piece.pith_clearance_mm for part in parts}:
            allowed = [part for part in parts if part.offer.piece.pith_clearance_mm <= clearance]
            yield from self._best_stacks(allowed, to_nm(clearance), work)

    def _parts(self, offer: Offer, extent: int) -> Iterator[Part]:
        run = offer.best_run(extent)
        if run is not None:
            yield Part(offer, run, offer.thickness, offer.width, False)
            if self._rules.either_way and offer.thickness != offer.width:
                yield Part(offer, run, offer.width, offer.thickness, True)

    def _best_stacks(self, parts: list[Part], clearance: int, work: Workspace) -> Iterator[tuple[int, Item]]:
        """For each thickness, each width of block that resaws to more than a narrower one does."""
        rules = self._rules
        packer = MirroredPackings if rules.mirrored else Packings
        best_so_far = [0.0] * len(self.thicknesses)
        for width in sorted({part.along for part in parts}):
            if work.cancel[0]:
                return
            narrow = [part for part in parts if part.along <= width]
            things = [(part.across, part.run.value - 2 * rules.cut_cost) for part in narrow]
            packings = packer(things, rules.kerf, self.thicknesses[-1], work)
            best = packings.within(self.thicknesses)
            for kind, (packing, value) in enumerate(
                zip(best.tolist(), packings.values[best].tolist(), strict=True)
            ):
                if value > best_so_far[kind] + SAME_VALUE:
                    best_so_far[kind] = value
                    contents = tuple(narrow[index] for index in packings.contents(packing))
                    contents = in_ring_order(contents) if rules.steep_rings else contents
                    yield self.thicknesses[kind], Item(width, value, clearance, (0, 0), contents)

    def _ring_limits(self, item: Item) -> tuple[int, int]:
        return ring_limits(item, self._rules.kerf) if self._rules.steep_rings else (-FAR, FAR)

    def _best_rows(self, kinds: list[tuple[int, float, int, int]], work: Workspace) -> tuple[Rows, Array]:
        packer = MirroredPackings if self.strips.mirrored else Packings
        things = [(item.size, item.value) for item, _ in self._items]
        fronts = [
            packer(things[first:last], self._rules.kerf, self._rules.widest, work)
            for *_, first, last in kinds
        ]
        starts = np.cumsum([0] + [len(front.lengths) - 1 for front in fronts])
        widths = np.concatenate([front.lengths[1:] for front in fronts])
        values = np.concatenate([front.values[1:] for front in fronts])
        return Rows(self.strips.kinds, starts, widths, values), np.concatenate(
            [front.counts[1:] for front in fronts]
        )

    def widest_row(self, kind: int, room: float) -> int:
        """The width of the best row that fits the room, which must hold at least one."""
        widths, starts = self.rows.widths, self.rows.starts
        return int(widths[bisect_right(widths, int(room), starts[kind], starts[kind + 1]) - 1])

    def lay_out(
        self, item_index: int, face: int, thickness: int, lean: float
    ) -> list[tuple[Part, int, float]]:
        """The item's parts, each with its place across the strip and its start along the log in mm.

        `lean` is the share of any spare thickness that is left on the side of `face`.
        """
        item, span = self._items[item_index]
        kerf, anchors = self._rules.kerf, self._lengthwise.anchors
        place = face + math.floor(
            lean * (thickness + kerf - sum([part.across + kerf for part in item.parts]))
        )
        laid = []
        for part in item.parts:
            laid.append(
                (part, place, self._lengthwise.start_mm(part.run.extent, anchors[span % len(anchors)]))
            )
            place += part.across + kerf
        return laid
