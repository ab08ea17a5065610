"""The seats in which the layers of a strip's blocks can lie: all that there are, or a few good ones."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sawdesk.sawing.kernels.records import FIRST_INNER_NODE, MOST_SHELVES, NO_NODE, WHOLE_STACKS
from sawdesk.sawing.products.kinds import Kind
from sawdesk.sawing.products.parts import Parts

# Few of a part's lengths are ever both worth having in one seat.
_MOST_USEFUL_RUNS = 8
# A rule parts a window in two, and lets layers lie in more ways.
_WORK_OF_RULES = 6


class Seat(NamedTuple):
    node: int
    offset: int
    thickness: int
    copies: int


# Each seat, with the node that follows it.
Seats = dict[Seat, int]


def every_seat(kind: Kind, parts: Parts, most_work: int) -> Seats | None:
    """None if working through them would take too long. Stacks that reach the same depth share a node."""
    thicknesses = [thickness for thickness in parts.by_thickness if kind.holds(thickness)]
    boards = {
        thickness: sum(min(len(parts.ripped[part].runs), _MOST_USEFUL_RUNS) for part in own)
        for thickness, own in parts.by_thickness.items()
    }
    behind = len(parts.widths) * sum(boards.values()) / max(len(parts.ripped), 1)
    behind *= _WORK_OF_RULES if any(part.has_rule for part in parts.ripped) else 1
    seats: Seats = {}
    nodes: dict[int, int] = {}
    waiting, work = [seat for thickness in thicknesses for seat in _first_seats(kind, thickness)], 0.0
    for seat in waiting:
        after = seat.offset + kind.ripping.pitch(seat.thickness)
        fitting = [thickness for thickness in thicknesses if kind.resaw and after + thickness <= kind.size]
        if fitting and after not in nodes:
            nodes[after] = FIRST_INNER_NODE + len(nodes)
            waiting += [Seat(nodes[after], after, each, 1 + kind.mirrored_across) for each in fitting]
        seats[seat] = nodes.get(after, NO_NODE)
        work += boards[seat.thickness] * behind * bool(fitting)
        if work > most_work or not _has_room(len(nodes), parts):
            return None
    return seats


def some_seats(kind: Kind, parts: Parts, stacks: Iterable[Sequence[int]]) -> Seats:
    """The seats of every single board, and of the stacks with those thicknesses while there is room."""
    seats = {_first_seats(kind, each)[0]: NO_NODE for each in parts.by_thickness if kind.holds(each)}
    nodes = 0
    for stack in stacks:
        layers = stack[len(stack) // 2 :] if kind.mirrored_across else stack
        if not _has_room(nodes + len(layers), parts):
            break
        seat = _first_seats(kind, layers[0])[0 if len(stack) % 2 else -1]
        for thickness in layers[1:]:
            after = seat.offset + kind.ripping.pitch(seat.thickness)
            if after + thickness > kind.size:
                break
            if seats.get(seat, NO_NODE) == NO_NODE:
                seats[seat], nodes = FIRST_INNER_NODE + nodes, nodes + 1
            seat = Seat(seats[seat], after, thickness, 1 + kind.mirrored_across)
        seats.setdefault(seat, NO_NODE)
    return seats


def _first_seats(kind: Kind, thickness: int) -> list[Seat]:
    """A mirrored stack is built from the middle: on one layer, or on the kerf between two."""
    if not kind.mirrored_across:
        return [Seat(WHOLE_STACKS, 0, thickness, 1)]
    paired = Seat(WHOLE_STACKS, (kind.size + kind.ripping.kerf) // 2, thickness, 2)
    fits = kind.resaw and paired.offset + thickness <= kind.size
    return [Seat(WHOLE_STACKS, (kind.size - thickness) // 2, thickness, 1), *[paired] * fits]


def _has_room(inner_nodes: int, parts: Parts) -> bool:
    return (FIRST_INNER_NODE + inner_nodes) * len(parts.widths) <= MOST_SHELVES
