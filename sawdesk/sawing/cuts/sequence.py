"""The numbered cuts that saw a pattern, with like flitches grouped."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sawdesk.model.caching import lock_free_cached
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.setup import Setup
from sawdesk.sawing.cuts import wording
from sawdesk.sawing.cuts.batches import Batch, Batches, stacks
from sawdesk.sawing.cuts.breakdown import break_down, break_down_setup
from sawdesk.sawing.cuts.cut import Cut as Cut
from sawdesk.sawing.cuts.cut import Product, Products
from sawdesk.sawing.cuts.instructions import Instruction
from sawdesk.sawing.cuts.places import CutPlace
from sawdesk.sawing.cuts.workpiece import MachineName, Pass, Workpiece


class Step(NamedTuple):
    """The cuts made while the wood lies one way. The steps of one batch share its name and title."""

    name: str
    title: str
    lay: str
    lay_adds_more: bool
    cuts: Sequence[Cut]


class CutSequence:
    """Counting cuts, turns and stacks is cheap: the words are made only when they are asked for.

    Counts are those of one whole log, with its like flitches and all four quarters.
    """

    def __init__(self, job: Job, log: LogClass, whole: Workpiece) -> None:
        self._job, self._log, self.whole = job, log, whole
        self._parts = job.saw.parts_per_log

    @lock_free_cached
    def cut_count(self) -> int:
        return self._strokes.total()

    @lock_free_cached
    def main_cut_count(self) -> int:
        return self._strokes["main"]

    @lock_free_cached
    def stack_count(self) -> int:
        return self._parts * len(self._stacks)

    @lock_free_cached
    def turn_count(self) -> int:
        """How often the log, its cants and its quarters are turned on the saw."""
        quarters = (each for each in self.whole.children() if each.kind == "quarter")
        return self.whole.turn_count() + 3 * sum(quarter.turn_count() for quarter in quarters)

    @lock_free_cached
    def cuts(self) -> tuple[Cut, ...]:
        return tuple(cut for step in self.steps for cut in step.cuts)

    @lock_free_cached
    def steps(self) -> tuple[Step, ...]:
        steps: list[Step] = []
        number, stack = 1, 0
        for batch in self._batches.in_sawing_order:
            # A flitch that is stood on edge by itself goes by its own name.
            is_stack = batch.is_stack and len(batch.members) > 1
            stack += is_stack
            name, title = self._heading(batch, stack if is_stack else None)
            for passes in batch.passes():
                stacked = len(passes) if batch.is_stack else 0
                lay = Instruction(self._job, self._log, batch.members[0], passes[0], stacked)
                cuts = list(self._cuts(batch, passes, number, title, lay.text))
                steps.append(Step(name, title, cuts[0].lay, lay.adds_more, cuts))
                number += len(cuts)
        return tuple(steps)

    @property
    def notes(self) -> list[str]:
        sawn = [member for batch in self._batches.in_sawing_order for member in batch.members]
        return wording.notes(self._job, self._log, sawn) if sawn else []

    @lock_free_cached
    def _stacks(self) -> list[Batch]:
        return stacks(self._job.saw, self.whole)

    @lock_free_cached
    def _strokes(self) -> Counter[MachineName]:
        strokes: Counter[MachineName] = Counter()
        for workpiece in self.whole.family():
            strokes[workpiece.machine] += workpiece.stroke_count() * (
                1 if workpiece is self.whole else self._parts
            )
        for stack in self._stacks:
            strokes["main"] -= self._parts * sum(member.stroke_count() for member in stack.members[1:])
        return strokes

    @lock_free_cached
    def _batches(self) -> Batches:
        return Batches(self._job.saw, self.whole)

    def _name(self, workpiece: Workpiece) -> str:
        return wording.workpiece_name(workpiece.kind, self._batches.number(workpiece))

    def _sorts(self, batch: Batch) -> list[list[int]]:
        """The indices of the members that share a name, for each name."""
        by_number: dict[int, list[int]] = {}
        for index, member in enumerate(batch.members):
            by_number.setdefault(self._batches.number(member), []).append(index)
        return [by_number[number] for number in sorted(by_number)]

    def _heading(self, batch: Batch, stack: int | None) -> tuple[str, str]:
        first = batch.members[0]
        if stack is not None:
            name = tr("Stack {number}", number=stack)
            sorts = ((len(sort), batch.members[sort[0]]) for sort in self._sorts(batch))
            strips = [(count, self._name(strip), strip.thickness_mm) for count, strip in sorts]
            work = wording.stack_title(self._job, name, strips)
        else:
            name = wording.counted(self._name(first), len(batch.members))
            work = wording.title(self._job, first, name)
        return name, wording.heading(first.machine, work)

    def _cuts(self, batch: Batch, passes: Sequence[Pass], first: int, title: str, lay: str) -> Iterator[Cut]:
        job, workpiece, each = self._job, batch.members[0], passes[0]
        sorts = [passes[sort[0]] for sort in self._sorts(batch)]
        for index, stroke in enumerate(each.strokes):
            off = Products(
                self._product(freed, like)
                if isinstance(freed := like.strokes[index].off, Workpiece)
                else Product(wording.waste_name(job, workpiece, like, freed, is_outermost=index == 0))
                for like in sorts
            )
            left = None
            if index == len(each.strokes) - 1 and workpiece.stage != "quarter":
                left = Products(self._product(like.left, like) for like in sorts if like.left) or None
            spacer = None
            if each.all_at_once and index:
                spacer = each.strokes[index - 1].near_mm - stroke.near_mm - stroke.kerf_mm
            setting = each.setting_mm(stroke)
            yield Cut(
                number=first + index,
                stage=workpiece.stage,
                machine=workpiece.machine,
                times=1 if batch.is_stack else len(passes),
                title=title,
                lay=lay,
                first_of_step=index == 0,
                setting_mm=setting,
                setting=wording.setting_text(job, workpiece.machine, each, setting),
                scale_number=wording.setting_number(
                    job, workpiece.machine, abs(setting) if each.all_at_once else setting
                ),
                measured_from=wording.measured_from(job, workpiece, each, setting),
                spacer_mm=spacer,
                off=off,
                left=left,
                places=tuple(CutPlace(self._log, job.saw.kind, like, index) for like in passes),
            )

    def _product(self, freed: Workpiece, each: Pass) -> Product:
        remarks = wording.remarks(self._job, freed, each)
        if freed.kind == "board":
            return Product(freed.boards[0].piece, freed.boards[0], remarks)
        if freed.passes:
            return Product(self._name(freed), None, remarks)
        return Product(wording.strip_name(self._job, freed, each.axis, any_log=not self.whole.boards))


def cut_sequence(job: Job, log: LogClass, pattern: Pattern) -> CutSequence:
    return CutSequence(job, log, break_down(job, log, pattern))


def setup_sequence(job: Job, log: LogClass, setup: Setup) -> CutSequence:
    """Only the first pass and the slices, with settings that serve every log up to the size of `log`."""
    return CutSequence(job, log, break_down_setup(job, log, setup))


def main_cut_count(job: Job, log: LogClass, pattern: Pattern) -> int:
    return cut_sequence(job, log, pattern).main_cut_count


def stack_count(job: Job, log: LogClass, pattern: Pattern) -> int:
    return 0 if job.saw.max_rip_depth_mm is None else cut_sequence(job, log, pattern).stack_count
