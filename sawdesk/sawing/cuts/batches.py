"""Sorts workpieces into batches that take the same settings: like ones, and stacks for the main saw."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple, get_args

from sawdesk.model.saw import Saw
from sawdesk.sawing.cuts.strokes import SKIN_MM
from sawdesk.sawing.cuts.workpiece import Kind, Pass, Stroke, Workpiece

_KINDS: tuple[Kind, ...] = get_args(Kind)


class Batch(NamedTuple):
    """Workpieces under one heading. A stack is clamped together, so that one stroke cuts it all."""

    members: Sequence[Workpiece]
    is_stack: bool = False

    def passes(self) -> list[list[Pass]]:
        """Each pass, as it is for each member. The widest flitch of a stack sets the height for all."""
        passes = [list(like) for like in zip(*(member.passes for member in self.members), strict=True)]
        if passes[0][0].reference == "clamp":
            origin = min(each.origin_mm for each in passes[0])
            passes[0] = [each._replace(origin_mm=origin) for each in passes[0]]
        return passes


def stacks(saw: Saw, whole: Workpiece) -> list[Batch]:
    """Strips that the main saw rips at the same heights go together, as many as its widest cut takes."""
    by_settings: dict[Hashable, list[list[Workpiece]]] = defaultdict(list)
    for strip in whole.family():
        if not is_stacked(saw, strip):
            continue
        started = by_settings[strip.kind, *map(_settings, strip.passes)]
        for members in started:
            if sum(each.thickness_mm for each in (*members, strip)) <= (saw.max_cut_mm or 1e9) + SKIN_MM:
                members.append(strip)
                break
        else:
            started.append([strip])
    return [Batch(members, True) for started in by_settings.values() for members in started]


def is_stacked(saw: Saw, workpiece: Workpiece) -> bool:
    """A gang is fed one strip at a time."""
    is_strip = workpiece.kind in ("flitch", "slice")
    return is_strip and workpiece.stage == "rip" and workpiece.machine == "main" and saw.kind != "gang"


def _settings(each: Pass) -> Hashable:
    def setting(stroke: Stroke) -> float:
        return stroke.near_mm if each.reference == "clamp" else each.setting_mm(stroke)

    height = each.origin_mm if each.reference == "bark" else 0
    packing = 0 if each.reference == "clamp" else each.packing_mm
    strokes = tuple((round(setting(stroke), 2), stroke.off == "waste") for stroke in each.strokes)
    return each.reference, each.side, round(height, 2), round(packing, 2), strokes


class Batches:
    """Workpieces are alike when the same settings, measured the same way, free like workpieces from them."""

    def __init__(self, saw: Saw, whole: Workpiece) -> None:
        self._saw = saw
        self._group_by_likeness: dict[Hashable, int] = {}
        self._group_of: dict[int, int] = {}
        self._members: dict[int, list[Workpiece]] = {}
        self._sort(whole)
        # A workpiece that is only skimmed keeps its kind, and must come before the one that it becomes.
        groups = sorted(
            (members for members in self._members.values() if members[0].passes),
            key=lambda members: (_KINDS.index(members[0].kind), -_generations_of_its_kind(members[0])),
        )
        self._numbers: dict[int, int] = {}
        last = dict.fromkeys(_KINDS, 0)
        for first, *_ in groups:
            last[first.kind] += 1
            self._numbers[self._group_of[id(first)]] = last[first.kind]
        heavy = [Batch(group) for group in groups if group[0].kind in ("log", "quarter", "cant")]
        later = [Batch(group) for group in groups[len(heavy) :] if not is_stacked(saw, group[0])]
        self.in_sawing_order = [*heavy, *stacks(saw, whole), *later]

    def number(self, workpiece: Workpiece) -> int:
        """Like workpieces share one, counted within their kind."""
        return self._numbers[self._group_of[id(workpiece)]]

    def _sort(self, workpiece: Workpiece) -> int:
        likeness: Hashable = workpiece.kind
        if workpiece.passes:
            size = round(workpiece.thickness_mm, 2) if workpiece.stage in ("cant", "rip", "resaw") else 0
            passes = tuple(self._likeness(each) for each in workpiece.passes)
            likeness = (workpiece.kind, workpiece.stage, workpiece.machine, size, passes)
        elif workpiece.boards:
            board = workpiece.boards[0]
            likeness = (board.piece, board.length_mm, board.sold_width_mm)
        group = self._group_by_likeness.setdefault(likeness, len(self._group_by_likeness))
        self._group_of[id(workpiece)] = group
        self._members.setdefault(group, []).append(workpiece)
        return group

    def _likeness(self, each: Pass) -> Hashable:
        sizes = tuple(round(child.size_mm(each.axis), 2) for child in each.freed() if each.away)
        return _settings(each), sizes, tuple(map(self._sort, each.freed()))


def _generations_of_its_kind(workpiece: Workpiece) -> int:
    heirs = (child for child in workpiece.children() if child.kind == workpiece.kind and child.passes)
    return 1 + max(map(_generations_of_its_kind, heirs), default=0)
