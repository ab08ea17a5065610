"""The numbered cuts that saw a pattern, with like flitches grouped."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, get_args

from sawdesk.model.caching import lock_free_cached
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board, Pattern
from sawdesk.sawing.cuts import wording
from sawdesk.sawing.cuts.breakdown import break_down
from sawdesk.sawing.cuts.parts import HEAVY_STAGES, Kind, Part, Pass, Stage
from sawdesk.sawing.cuts.places import Place
from sawdesk.sawing.cuts.wood import Point, Polygon

_KINDS: tuple[Kind, ...] = get_args(Kind)


class Product(NamedTuple):
    """What a cut frees. `board` is set where that is a finished board."""

    name: str
    board: Board | None = None


@dataclass(frozen=True)
class Cut:
    """One setting of the saw, used once on each of `count` like parts.

    `spacer_mm` is the wood between this blade of a gang and the one before. `left` is what stays against the
    reference after a part's last cut. Polygons are on the end view and may reach beyond the log.
    """

    number: int
    stage: Stage
    title: str
    lay: str
    first_of_step: bool
    setting_mm: float
    setting: str
    measured_from: str
    spacer_mm: float | None
    off: Product
    left: Product | None
    places: tuple[Place, ...]

    @property
    def count(self) -> int:
        return len(self.places)

    @property
    def on_head_saw(self) -> bool:
        return self.stage in HEAVY_STAGES

    @property
    def scale_mm(self) -> float:
        """The setting as the saw's scale shows it: `measured_from` names a gang blade's side."""
        return abs(self.setting_mm) if self.places[0].sawing.all_at_once else self.setting_mm

    @property
    def instruction(self) -> str:
        return f"{self.title}. {self.lay}"

    @property
    def comes_off(self) -> str:
        if self.left is None:
            return self.off.name
        return tr("{off}, leaving {left}", off=self.off.name, left=self.left.name)

    @property
    def words(self) -> str:
        return f"{self.setting}: {self.comes_off}"

    @lock_free_cached
    def kerfs(self) -> tuple[Polygon, ...]:
        return () if self.stage == "cross-cut" else tuple(place.kerf() for place in self.places)

    @lock_free_cached
    def lines(self) -> tuple[tuple[Point, Point], ...]:
        return () if self.stage == "cross-cut" else tuple(place.line() for place in self.places)

    @property
    def wood_before(self) -> Polygon:
        return self.places[0].wood_before()

    @property
    def wood_left(self) -> Polygon:
        return self.places[0].wood_left()

    @property
    def wood_off(self) -> Polygon:
        return self.places[0].wood_off()

    @property
    def rotation_degrees(self) -> float:
        return self.places[0].rotation_degrees()

    @property
    def support_mm(self) -> float | None:
        return self.places[0].support_mm()

    @property
    def along_mm(self) -> float | None:
        return self.places[0].along_mm()


class Step(NamedTuple):
    """The cuts made while the wood lies one way. The steps of one part share its name and title."""

    name: str
    title: str
    lay: str
    cuts: Sequence[Cut]

    @property
    def lay_adds_more(self) -> bool:
        """Whether `lay` says more than each cut's `measured_from`."""
        each = self.cuts[0].places[0].sawing
        told_by_the_cut = ("either",) if each.all_at_once else ("either", "belly", "hollow")
        return self.cuts[0].on_head_saw or (each.reference == "centre" and each.side not in told_by_the_cut)


class CutSequence:
    """Counting cuts and turns is cheap: the words are made only when they are asked for."""

    def __init__(self, job: Job, log: LogClass, pattern: Pattern) -> None:
        self._job, self._log = job, log
        self._whole = break_down(job.saw, log, pattern)
        self._other_quarters = [part for part in self._whole.children() if part.kind == "quarter"] * 3

    @lock_free_cached
    def cut_count(self) -> int:
        """Every cut in one whole log, like flitches and all four quarters included."""
        return sum(part.cut_count() for part in (self._whole, *self._other_quarters))

    @lock_free_cached
    def turn_count(self) -> int:
        """How often a whole log, its cants and its quarters are turned on the saw."""
        return sum(part.turn_count() for part in (self._whole, *self._other_quarters))

    @lock_free_cached
    def cuts(self) -> tuple[Cut, ...]:
        return tuple(cut for step in self.steps for cut in step.cuts)

    @lock_free_cached
    def steps(self) -> tuple[Step, ...]:
        steps: list[Step] = []
        number = 1
        for parts in self._alike.in_sawing_order():
            name = wording.counted(self._alike.name(parts[0]), len(parts))
            title = wording.title(self._job, parts[0], name)
            for passes in zip(*(part.passes for part in parts), strict=True):
                lay = wording.instruction(self._job, self._log, parts[0], passes[0])
                steps.append(Step(name, title, lay, list(self._cuts(parts[0], passes, number, title, lay))))
                number += len(steps[-1].cuts)
        return tuple(steps)

    @property
    def notes(self) -> list[str]:
        parts = [part for alike in self._alike.in_sawing_order() for part in alike]
        return wording.notes(self._job, self._log, parts) if parts else []

    @lock_free_cached
    def _alike(self) -> _LikeParts:
        return _LikeParts(self._whole)

    def _cuts(self, part: Part, passes: Sequence[Pass], first: int, title: str, lay: str) -> Iterator[Cut]:
        each, last = passes[0], len(passes[0].strokes) - 1
        for index, stroke in enumerate(each.strokes):
            if isinstance(stroke.off, Part):
                off = self._product(stroke.off)
            else:
                off = Product(wording.waste_name(part, each, stroke.off, is_outermost=index == 0))
            spacer = None
            if each.all_at_once and index:
                spacer = each.strokes[index - 1].near_mm - stroke.near_mm - stroke.kerf_mm
            leaves = each.left if index == last and part.stage != "quarter" else None
            yield Cut(
                number=first + index,
                stage=part.stage,
                title=title,
                lay=lay,
                first_of_step=index == 0,
                setting_mm=each.setting_mm(stroke),
                setting=wording.setting_text(self._job, each, each.setting_mm(stroke)),
                measured_from=wording.measured_from(self._job, part, each, each.setting_mm(stroke)),
                spacer_mm=spacer,
                off=off,
                left=None if leaves is None else self._product(leaves),
                places=tuple(Place(self._log, self._job.saw.kind, like, index) for like in passes),
            )

    def _product(self, part: Part) -> Product:
        if part.kind == "board":
            return Product(part.boards[0].piece, part.boards[0])
        return Product(self._alike.name(part))


def cut_sequence(job: Job, log: LogClass, pattern: Pattern) -> CutSequence:
    return CutSequence(job, log, pattern)


class _LikeParts:
    """Parts are alike when the same settings, measured the same way, free like parts from them."""

    def __init__(self, whole: Part) -> None:
        self._group_by_likeness: dict[Hashable, int] = {}
        self._group_of: dict[int, int] = {}
        self._members: dict[int, list[Part]] = {}
        self._sort(whole)
        # A part that is only skimmed keeps its kind, and must come before the part that it becomes.
        self._groups = sorted(
            (parts for parts in self._members.values() if parts[0].passes),
            key=lambda parts: (_KINDS.index(parts[0].kind), -_generations_of_its_kind(parts[0])),
        )
        self._numbers: dict[int, int] = {}
        last = dict.fromkeys(_KINDS, 0)
        for part, *_ in self._groups:
            last[part.kind] += 1
            self._numbers[self._group_of[id(part)]] = last[part.kind]

    def in_sawing_order(self) -> list[list[Part]]:
        return self._groups

    def name(self, part: Part) -> str:
        return wording.part_name(part.kind, self._numbers[self._group_of[id(part)]])

    def _sort(self, part: Part) -> int:
        likeness: Hashable = (part.boards[0].piece, part.boards[0].length_mm) if part.kind == "board" else ()
        if part.passes:
            likeness = (part.kind, part.stage, *(self._likeness(each) for each in part.passes))
        if part.stage == "resaw":
            low, high = part.wood.x if part.passes[0].away in ((1, 0), (-1, 0)) else part.wood.y
            likeness = (likeness, round(high - low, 2))
        group = self._group_by_likeness.setdefault(likeness, len(self._group_by_likeness))
        self._group_of[id(part)] = group
        self._members.setdefault(group, []).append(part)
        return group

    def _likeness(self, each: Pass) -> Hashable:
        strokes = tuple(
            (
                round(each.setting_mm(stroke), 2),
                self._sort(stroke.off) if isinstance(stroke.off, Part) else -1,
            )
            for stroke in each.strokes
        )
        height = round(each.origin_mm, 2) if each.reference == "bark" else 0
        return each.reference, each.side, height, strokes, -1 if each.left is None else self._sort(each.left)


def _generations_of_its_kind(part: Part) -> int:
    heirs = (child for child in part.children() if child.kind == part.kind)
    return 1 + max(map(_generations_of_its_kind, heirs), default=0)
