"""The kinds of flitch and slice, and the seats in which their blocks' layers can lie."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from sawdesk.sawing.kernels.records import (
    EACH_ALONE,
    FAR,
    FIXED,
    FURTHER_ACROSS,
    KIND,
    MOST_SHELVES,
    NO_NODE,
    SEAT,
    TOGETHER,
    WHOLE_STACKS,
    Array,
    Strips,
    to_nm,
)
from sawdesk.sawing.products.parts import Parts

# Stacks are centred one depth at a time. Past this many depths, only single boards are.
_MOST_DEPTHS = 14
_FIRST_INNER_NODE = 2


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
    mirrored_across: bool = False
    mirrored_along: bool = False

    def holds(self, thickness: int) -> bool:
        return thickness <= self.size if self.resaw else thickness == self.thickness


class Seating(NamedTuple):
    """A kind's seats, the deepest first. It is `complete` if they allow every stack."""

    kind: Kind
    seats: Array
    depths: list[int]
    nodes: int
    complete: bool
    hope: int
    leans_out: bool
    # A strip whose high face is no further right than this can only gain by moving inward.
    steady_below: int
    slabs: range


# A seat's layers before it, or just its offset where they do not matter; its offset, thickness and copies.
_Seat = tuple[object, int, int, int]


def every_seat(kind: Kind, parts: Parts, most_work: int) -> dict[_Seat, object] | None:
    """Each seat with the node that follows it, or None if working through them would take too long."""
    thicknesses = [thickness for thickness in parts.by_thickness if kind.holds(thickness)]
    seats: dict[_Seat, object] = {}
    waiting, seen, work = [None], set[int | None](), 0
    for node in waiting:
        for thickness in thicknesses:
            for offset, copies in _offsets(kind, node, thickness):
                after = offset + kind.ripping.pitch(thickness)
                goes_on = kind.resaw and after + thicknesses[0] <= kind.size
                seats[node, offset, thickness, copies] = after if goes_on else None
                work += len(parts.by_thickness[thickness]) * len(parts.widths) * (goes_on or node is not None)
                if goes_on and after not in seen:
                    seen.add(after)
                    waiting.append(after)  # type: ignore[arg-type]
        if work > most_work or (len(seen) + _FIRST_INNER_NODE) * len(parts.widths) > MOST_SHELVES:
            return None
    return seats


def _offsets(kind: Kind, node: int | None, thickness: int) -> list[tuple[int, int]]:
    """A mirrored stack is built from the middle: on one layer, or on the kerf between two."""
    if node is not None:
        places = [(node, 1 + kind.mirrored_across)]
    elif kind.mirrored_across:
        places = [
            ((kind.size - thickness) // 2, 1),
            *[((kind.size + kind.ripping.kerf) // 2, 2)] * kind.resaw,
        ]
    else:
        places = [(0, 1)]
    return [(offset, copies) for offset, copies in places if offset + thickness <= kind.size]


def some_seats(kind: Kind, parts: Parts, stacks: Iterable[Sequence[int]]) -> dict[_Seat, object]:
    """The seats of every single board, and of the stacks with those thicknesses while there is room."""
    seats: dict[_Seat, object] = {}
    nodes = {None}
    for stack in (*([each] for each in parts.by_thickness if kind.holds(each)), *stacks):
        layers = stack[len(stack) // 2 :] if kind.mirrored_across else stack
        if (len(nodes) + len(layers) + _FIRST_INNER_NODE) * len(parts.widths) > MOST_SHELVES and len(
            stack
        ) > 1:
            continue
        node: object = None
        offset, copies = _offsets(kind, None, layers[0])[-1 if len(stack) % 2 == 0 else 0]
        for count, thickness in enumerate(layers, 1):
            seat = node, offset, thickness, copies
            offset, copies = offset + kind.ripping.pitch(thickness), 1 + kind.mirrored_across
            if count < len(layers) and offset + layers[count] <= kind.size:
                node = seats[seat] = seat
                nodes.add(seat)  # type: ignore[arg-type]
            else:
                seats.setdefault(seat, None)
                break
    return seats


def make_seating(
    kind: Kind, parts: Parts, seats: dict[_Seat, object], complete: bool, sways: bool
) -> Seating:
    """`sways` if the middle of the wood lies at different places across the strip along the log."""
    nodes = {None: WHOLE_STACKS} | {
        node: index
        for index, node in enumerate(dict.fromkeys(filter(None, seats.values())), _FIRST_INNER_NODE)
    }
    records = []
    for (node, offset, thickness, copies), after in sorted(seats.items(), key=lambda seat: -seat[0][1]):
        cost, own = kind.ripping.cost * (1 + (thickness != kind.thickness)), parts.by_thickness[thickness]
        following = NO_NODE if after is None else nodes[after]
        records.append((nodes[node], following, offset, thickness, copies, cost, own.start, own.stop))
    thicknesses = {thickness for _, _, thickness, _ in seats}
    depths = {offset + thickness for _, offset, thickness, _ in seats}
    depths = (depths if len(depths) <= _MOST_DEPTHS else thicknesses) - {kind.size}
    slabs = [
        len(parts.ripped) + index for index, slab in enumerate(parts.slabs) if slab.across == kind.thickness
    ]
    held = [part for part in parts.ripped if part.across in thicknesses] + parts.slabs * bool(slabs)
    has_rule = any(part.has_rule for part in held)
    steady_below = 0 if has_rule or sways or len(nodes) > 1 else FAR
    if has_rule:
        steady_below = -max(to_nm(part.offer.piece.pith_clearance_mm) for part in held)
    return Seating(
        kind,
        np.array(records, SEAT),
        [] if kind.mirrored_across else sorted(depths)[-4 * _MOST_DEPTHS :],
        len(nodes) + 1,
        complete,
        EACH_ALONE if has_rule or sways else FIXED if kind.mirrored_across else TOGETHER,
        any(part.seeks_bark for part in held),
        -FAR if any(part.grain == FURTHER_ACROSS for part in held) else steady_below,
        range(slabs[0], slabs[-1] + 1) if slabs else range(0),
    )


def kernel_strips(parts: Parts, seatings: Sequence[Seating]) -> Strips:
    kinds, seats, depths = [], 0, 0
    for seating in seatings:
        kind, (kerf, step, most, _) = seating.kind, seating.kind.ripping
        manner = kind.mirrored_along, seating.hope, seating.leans_out, seating.nodes
        ranges = seats, seats + len(seating.seats), depths, depths + len(seating.depths)
        _, seats, _, depths = ranges
        kinds.append(
            (
                kind.size,
                kind.cost,
                kerf,
                step,
                most,
                *manner,
                *ranges,
                seating.slabs.start,
                seating.slabs.stop,
            )
        )
    return Strips(
        np.array(kinds, KIND),
        np.concatenate([np.empty(0, SEAT), *(seating.seats for seating in seatings)], dtype=SEAT),
        np.array([depth for seating in seatings for depth in seating.depths], np.int64),
        parts.records,
        parts.runs,
        parts.widths,
    )
