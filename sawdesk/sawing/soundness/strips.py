"""The rules for a flitch or a slice: through cuts of a full kerf must free each of its boards."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from sawdesk.model.language import tr
from sawdesk.model.pattern import TOLERANCE_MM, Axis, Block, Board, Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice

_EXTENT = {"x": attrgetter("x_mm", "dx_mm"), "y": attrgetter("y_mm", "dy_mm")}
_OTHER: dict[Axis, Axis] = {"x": "y", "y": "x"}
# A flitch or a slice that gives boards: its block, the slice if it is one, and the boards.
Strip = tuple[SetupBlock, Slice | None, Sequence[Board]]


class _Group(NamedTuple):
    """Boards that a pass leaves together, and the span that they fill."""

    low: float
    high: float
    boards: list[Board]


def filled_strips(pattern: Pattern) -> list[Strip] | None:
    """The set-up's strips that give boards, in order. None if a board lies in no strip."""
    strips: list[Strip] = []
    places = iter(pattern.setup)
    for block in pattern.blocks:
        for place in places:
            if abs(place.x_mm - block.low_mm) <= TOLERANCE_MM and place.axis == block.axis:
                break
        else:
            return None
        if not _fills(block, place):
            return None
        if not place.slices:
            strips.append((place, None, block.boards))
            continue
        unplaced = sorted(block.boards, key=_EXTENT["y"], reverse=True)
        for part in place.slices:
            low, high = part.y_mm - TOLERANCE_MM, part.y_mm + part.size_mm + TOLERANCE_MM
            inside = []
            while unplaced and low <= unplaced[-1].y_mm <= high - unplaced[-1].dy_mm:
                inside.append(unplaced.pop())
            if inside:
                strips.append((place, part, inside))
        if unplaced:
            return None
    return strips


def _fills(block: Block, place: SetupBlock) -> bool:
    low, high = place.x_mm - TOLERANCE_MM, place.x_mm + place.size_mm + TOLERANCE_MM
    for start, size in map(_EXTENT[block.axis], block.boards):
        if not low <= start <= high - size:
            return False
    same_size = abs(place.x_mm + place.size_mm - block.high_mm) <= TOLERANCE_MM
    return same_size and bool(block.boards) and (block.kind == "cant") == bool(place.slices)


def strip_faults(setup: Setup, strips: Sequence[Strip], pieces: Mapping[str, Piece], saw: Saw) -> list[str]:
    found = []
    if saw.method == "quarter-alternating" and not _keep_behind_faces(setup, strips, saw.kerf_mm):
        found.append(tr("Boards overlap, or no through cut of a full kerf parts them."))
    for place, part, boards in strips:
        size, across = (place.size_mm, place.axis) if part is None else (part.size_mm, "y")
        fault = _stance_fault(boards, size, across, part is None, pieces, saw)
        if fault is None and len(boards) > 1:
            fault = _parting_fault(boards, size, across, saw)
        if fault is not None:
            found.append(fault)
    return found


def _keep_behind_faces(setup: Setup, strips: Sequence[Strip], kerf: float) -> bool:
    """Whether each flitch's boards lie in what the earlier flitches left of the quarter."""
    boards_of = {place: boards for place, _, boards in strips}
    faces = {"x": -math.inf, "y": -math.inf}
    for place in setup:
        if any(board.x_mm < faces["x"] or board.y_mm < faces["y"] for board in boards_of.get(place, ())):
            return False
        faces[place.axis] = place.x_mm + place.size_mm + kerf - TOLERANCE_MM
    return True


def _stance_fault(
    boards: Sequence[Board], size: float, across: Axis, is_flitch: bool, pieces: Mapping[str, Piece], saw: Saw
) -> str | None:
    """Whether the boards lie the right way up, and are as thick as the strip where they must be."""
    least_whole = size - (saw.setting_step_mm or 0) - TOLERANCE_MM
    first_depth = boards[0].dx_mm if across == "x" else boards[0].dy_mm
    for board in boards:
        piece, depth = pieces[board.piece], board.dx_mm if across == "x" else board.dy_mm
        if abs(depth - piece.sawn_thickness) > TOLERANCE_MM and (is_flitch or saw.method == "cant"):
            return tr("It is not sawn by the job's method.")
        if not saw.resaw and (depth < least_whole or abs(depth - first_depth) > TOLERANCE_MM):
            return tr("A board is thinner than its flitch or slice, and resawing is off.")
        if piece.edges == "live" and (
            not is_flitch or len(boards) > 1 or depth < least_whole or saw.parts_per_log > 1
        ):
            return tr("A live-edged board is not a whole flitch of a whole log.")
    return None


def _parting_fault(boards: Sequence[Board], size: float, across: Axis, saw: Saw) -> str | None:
    kerf, along = saw.strip_kerf(size), _OTHER[across]
    step = saw.setting_step_mm if saw.setting_step_mm and saw.rips_on_main(size) else None
    passes = [along, across, along] if saw.optimizer == "three-phase" else [along, across]
    joined = [boards]
    for number, axis in enumerate(passes if saw.resaw else passes[:1]):
        parted = [_part(group, axis, kerf) for group in joined]
        if not number and len(parted[0]) > (saw.max_boards_across or math.inf) and saw.on_edger(size):
            return tr("A flitch or slice has more boards across than the edger rips.")
        if step and not all(_fits_scale(groups, step, kerf) for groups in parted):
            return tr("The main saw cannot rip or resaw it with settings on its scale.")
        joined = [group.boards for groups in parted for group in groups if len(group.boards) > 1]
        if not joined:
            return None
    if all(_lie_end_to_end(group, saw.rip_kerf) for group in joined):
        return None
    return tr("Boards overlap, or no through cut of a full kerf parts them.")


def _part(boards: Sequence[Board], axis: Axis, kerf: float) -> list[_Group]:
    """What is left, in rising order, once every through cut that fits across `axis` is made."""
    extent = _EXTENT[axis]
    groups: list[_Group] = []
    first, *others = sorted(boards, key=extent)
    low, size = extent(first)
    high, together = low + size, [first]
    for board in others:
        start, size = extent(board)
        if start >= high + kerf - TOLERANCE_MM:
            groups.append(_Group(low, high, together))
            low, together = start, []
        together.append(board)
        if start + size > high:
            high = start + size
    groups.append(_Group(low, high, together))
    return groups


def _fits_scale(groups: Sequence[_Group], step: float, kerf: float) -> bool:
    """Whether a blade that is set whole steps apart can pass between each two groups.

    If any such marks do, they can be slid until one meets the high side of a group, so only those are tried.
    """

    def fits(mark: float) -> bool:
        return all(
            before.high + (mark - before.high + TOLERANCE_MM) % step + kerf <= after.low + 2 * TOLERANCE_MM
            for before, after in pairwise(groups)
        )

    return any(fits(group.high) for group in groups)


def _lie_end_to_end(boards: Sequence[Board], kerf: float) -> bool:
    return all(
        (first.piece, first.x_mm, first.y_mm, first.dx_mm, first.dy_mm)
        == (second.piece, second.x_mm, second.y_mm, second.dx_mm, second.dy_mm)
        and second.start_mm >= first.start_mm + first.length_mm + kerf - TOLERANCE_MM
        for first, second in pairwise(sorted(boards, key=attrgetter("start_mm")))
    )
