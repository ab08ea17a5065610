"""Some kinds of strip as the kernels see them, with as many ways to resaw a block as the work can afford."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import permutations
from typing import Literal, NamedTuple

import numpy as np

from sawdesk.sawing.kernels.records import (
    EACH_ALONE,
    FAR,
    FIRST_INNER_NODE,
    FIXED,
    FURTHER_ACROSS,
    KIND,
    SEAT,
    TOGETHER,
    Strips,
    Workspace,
    to_nm,
)
from sawdesk.sawing.products.kinds import Kind
from sawdesk.sawing.products.parts import Part
from sawdesk.sawing.products.rows import SoundRows
from sawdesk.sawing.products.seats import Seats, every_seat, some_seats

# Stacks are centred one depth at a time. Past this many depths, only single boards are.
_MOST_DEPTHS = 14
_MOST_REORDERED = 4


class Stacking(NamedTuple):
    """Every stack is tried if that is no more than `most_work` in any kind.

    Otherwise only single boards are; or also the stacks that are best in sound wood; or these and all pairs.
    """

    most_work: int
    otherwise: Literal["singles", "sound", "pairs"]


# A set-up is sawn with this, so it must hold all that any search tries.
EVERY_STACK = Stacking(40_000, "pairs")


class StripSet:
    """`sways` if the middle of the wood lies at different places across the strip along the log."""

    def __init__(
        self, rows: SoundRows, kinds: Sequence[Kind], stacking: Stacking, sways: bool, work: Workspace
    ) -> None:
        self._parts = parts = rows.parts
        every = [every_seat(kind, parts, stacking.most_work) for kind in kinds]
        self.complete = parts.complete and None not in every
        self._sways, self._is_short = sways, None in every
        # For each kind: a strip whose high face is no further right than this can only gain by moving inward.
        self.steady_below: list[int] = []
        # For each kind: the least high face that is tried.
        self.outermost: list[int] = []
        self._kinds: list[tuple[float, ...]] = []
        self._seats: list[tuple[float, ...]] = []
        self._depths: list[int] = []
        for kind, seats in zip(kinds, every, strict=True):
            if seats is None or (self._is_short and stacking.otherwise != "pairs"):
                stacks = _some_stacks(rows, kind, stacking.otherwise, work)
                seats = some_seats(kind, parts, stacks)
            self._add(kind, seats)
        records = np.array(self._kinds, KIND), np.array(self._seats, SEAT), np.array(self._depths, np.int64)
        # Their upper bounds are true ones.
        self.proving = Strips(
            *records, parts.records, parts.runs, parts.widths, parts.caps.room, parts.caps.guards
        )
        # Their upper bounds hold only for stacks that lie as the search lays them, and so meet the lower.
        self.seeking = self.proving._replace(kinds=records[0].copy())
        self.seeking.kinds["hope"] = FIXED

    def _add(self, kind: Kind, seats: Seats) -> None:
        parts, seats_from, depths_from = self._parts, len(self._seats), len(self._depths)
        for seat, following in sorted(seats.items(), key=lambda item: -item[0].offset):
            cost = kind.ripping.cost * (1 + (seat.thickness != kind.thickness))
            own = parts.by_thickness[seat.thickness]
            self._seats.append((seat.node, following, *seat[1:], cost, own.start, own.stop))
        thicknesses = {seat.thickness for seat in seats}
        depths = {seat.offset + seat.thickness for seat in seats}
        centres_stacks = len(depths) <= _MOST_DEPTHS and not self._is_short
        if not kind.mirrored_across:
            self._depths += sorted((depths if centres_stacks else thicknesses) - {kind.size})
        slabs = [index for index, slab in enumerate(parts.slabs) if slab.across == kind.thickness]
        held = [part for part in parts.ripped if part.across in thicknesses] + [
            parts.slabs[at] for at in slabs
        ]
        nodes = max([FIRST_INNER_NODE - 1, *seats.values()]) + 1
        free = self._sways or any(part.has_rule for part in held)
        hope = EACH_ALONE if free else FIXED if kind.mirrored_across else TOGETHER
        self.steady_below.append(_steady_below(held) if free or nodes > FIRST_INNER_NODE else FAR)
        pieces = [part.offer.piece for part in held if part.across == kind.thickness]
        # Away from the pith, a strip for boxed hearts holds only what thinner strips would.
        for_hearts = self._is_short and pieces and all(piece.heart == "boxed" for piece in pieces)
        self.outermost.append(kind.size // 4 if for_hearts else -FAR)
        # Where boards differ only in size, the widest layer is best laid innermost.
        in_order = not free and all(
            not any(span for _, span, _ in part.runs) and not part.wane[0] for part in held
        )
        # Random widths lie so close together that a block seldom gains by mixing them.
        mixed = 0 if self._is_short and any(part.offer.piece.width_count > 1 for part in held) else FAR
        manner = (
            kind.mirrored_along,
            hope,
            any(part.seeks_bark for part in held),
            centres_stacks,
            in_order,
            mixed,
            0 if self._is_short and free else FAR,
        )
        first_slab = len(parts.ripped) + min(slabs, default=0)
        ranges = (
            seats_from,
            len(self._seats),
            depths_from,
            len(self._depths),
            first_slab,
            first_slab + len(slabs),
        )
        self._kinds.append((kind.size, kind.cost, *kind.ripping[:3], *manner, nodes, *ranges))


def _steady_below(parts: list[Part]) -> int:
    if any(part.grain == FURTHER_ACROSS for part in parts):
        return -FAR
    return -max((to_nm(part.offer.piece.pith_clearance_mm) for part in parts), default=0)


def _some_stacks(rows: SoundRows, kind: Kind, which: str, work: Workspace) -> list[Sequence[int]]:
    if which == "singles" or not kind.resaw:
        return []
    stacks: list[Sequence[int]] = [stack.thicknesses for stack in rows.stacks(kind, work)]
    if which == "pairs":
        thin = [thickness for thickness in rows.parts.by_thickness if thickness < kind.size]
        stacks += [
            order for stack in stacks for order in sorted(set(permutations(stack[:_MOST_REORDERED])))
        ] + [(first, second) for first in thin for second in thin]
    return stacks
