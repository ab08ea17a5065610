"""Chooses each stem's cuts, sawing as few cones as it can.

The best path is found with every unsawn cone at its ceiling. Its cones are then sawn, which lowers the
ceilings of all the cones inside them. Once a best path has only sawn cones, no other path can beat it.
"""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from statistics import mode

from msgspec import structs

from sawdesk.model import limits
from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking.choices import Choices, Path, Pick
from sawdesk.planning.bucking.cone_table import Cone, ConeTable, log_worth
from sawdesk.planning.bucking.result import Bucked, BuckedLog, BuckedStem, SingleLength, log_name, pulp_price
from sawdesk.planning.bucking.rules import bucking_inputs, what_is_missing
from sawdesk.sawing.control import Control
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import require_sound

# Stems are searched side by side so that every core has cones to saw. More would saw cones in vain.
_STEMS_AT_ONCE = 6
# Work is counted in the solver's steps, of which a hundred million take about a second.
_STEP_BUDGET, _MORE_STEPS_FOR_A_STEM, _MOST_STEPS = 3_000_000_000, 30_000_000, 15_000_000_000
_SHARE_AT_FULL_EFFORT = 0.25
_MOST_GUESSES = 3
_STEPS_FOR_A_CONE = 200_000
_STEPS_FOR_A_STRETCH = 25
_SPARE_STEMS_KEPT = 500
_POLL_SECONDS = 0.02


class _Search:
    """One run, and the work that it has done. A long run shortens each cone's search, and then hurries."""

    def __init__(self, job: Job, control: Control | None, stems: int) -> None:
        self._control = control or Control()
        self._solvers = Solver(job, self._control), Solver(job, self._control, quick=True)
        self._budget = min(_STEP_BUDGET + _MORE_STEPS_FOR_A_STEM * stems, _MOST_STEPS)
        self._steps = 0

    @property
    def hurried(self) -> bool:
        return self._share_spent > 1

    @property
    def _share_spent(self) -> float:
        return (self._steps + sum(solver.steps for solver in self._solvers)) / self._budget

    def saw(self, cones: Iterable[tuple[ConeTable, list[Cone]]]) -> None:
        wanted: dict[ConeTable, set[Cone]] = {}
        for table, some in cones:
            wanted.setdefault(table, set()).update(cone for cone in some if not table.knows(cone))
        for table, new in wanted.items():
            table.saw(self._solvers[self._share_spent > _SHARE_AT_FULL_EFFORT], new)
            self._steps += _STEPS_FOR_A_CONE * len(new)

    def settle(self, stems: Sequence[Choices]) -> list[Path]:
        """The best path of each. Once the run is hurried, it is the best by estimate."""
        paths: dict[Choices, Path] = {}
        waiting, guesses = list(stems), 0
        while waiting:
            hurried = self.hurried
            guesses += hurried
            for choices in waiting:
                self._control.check()
                paths[choices] = choices.best(choices.table.estimates if hurried else choices.table.ceilings)
                self._steps += _STEPS_FOR_A_STRETCH * choices.size
            unsawn = {
                each: [p.cone for p in paths[each].picks if not each.table.knows(p.cone)] for each in waiting
            }
            waiting = [choices for choices in waiting if unsawn[choices] and guesses < _MOST_GUESSES]
            self.saw((choices.table, unsawn[choices]) for choices in waiting)
        return [paths[choices] for choices in stems]


class Bucker:
    """Keeps the cones that it has sawn and the stems that it has cut, so edits cost little. Thread-safe."""

    def __init__(self, job: Job) -> None:
        self._job, self._usual_bark_mm = bucking_inputs(job), _usual_bark_mm(job)
        self._tables: dict[float, ConeTable] = {}
        self._cut: dict[Stem, BuckedStem] = {}
        self._single_ceilings: dict[Stem, list[float]] = {}
        self._single_worths: dict[Stem, dict[int, float]] = {}
        self._lock = threading.Lock()

    def suits(self, job: Job) -> bool:
        return self._job == bucking_inputs(job) and self._usual_bark_mm == _usual_bark_mm(job)

    def buck(
        self,
        stems: Sequence[Stem],
        control: Control | None = None,
        on_progress: Callable[[list[BuckedStem]], None] | None = None,
    ) -> list[BuckedStem]:
        """`on_progress` gets the stems a few at a time, as they are done. Raises `Cancelled`."""
        tell = on_progress or (lambda _: None)
        with self._turn(control):
            tell([self._cut[stem] for stem in stems if stem in self._cut])
            search = _Search(self._job, control, len(stems))
            for batch in _batches([stem for stem in stems if stem not in self._cut]):
                tell(self._buck_batch(search, batch))
            return [self._cut[stem] for stem in stems]

    def best_single_length(
        self, stems: Sequence[Stem], control: Control | None = None
    ) -> SingleLength | None:
        """For stems that have been bucked. None if there is only one length, or it would take too long."""
        lengths_mm = self._job.bucking.distinct_lengths_mm
        with self._turn(control):
            self._forget_all_but(stems)
            if len(lengths_mm) < 2 or any(self._cut[stem].hurried for stem in stems):
                return None
            used = Counter(log.length_mm for stem in stems for log in self._cut[stem].logs)
            search, best = _Search(self._job, control, len(stems)), SingleLength(0, -1)
            for length in sorted(
                range(len(lengths_mm)), key=lambda at: -used[lengths_mm[at]] * lengths_mm[at]
            ):
                worth = self._worth_in_one_length(search, stems, length, best.worth)
                if search.hurried:
                    return None
                best = SingleLength(lengths_mm[length], worth) if worth > best.worth else best
            return best

    @contextmanager
    def _turn(self, control: Control | None) -> Iterator[None]:
        """One run at a time. A run that waits for another can still be cancelled."""
        control = control or Control()
        while not self._lock.acquire(timeout=_POLL_SECONDS):
            control.check()
        try:
            control.check()
            yield
        finally:
            self._lock.release()

    def _buck_batch(self, search: _Search, stems: Sequence[Stem]) -> list[BuckedStem]:
        choices = [Choices(self._job, stem, self._table(stem)) for stem in stems]
        paths = dict(zip(choices, search.settle(choices), strict=True))
        hurried = search.hurried
        search.saw((each.table, [pick.cone for pick in path.picks]) for each, path in paths.items())
        for each, path in paths.items():
            self._single_ceilings[each.stem], self._single_worths[each.stem] = each.ceilings_by_length(), {}
            self._cut[each.stem] = self._bucked(each, path, hurried)
        return [self._cut[stem] for stem in stems]

    def _bucked(self, choices: Choices, path: Path, hurried: bool) -> BuckedStem:
        stem, table = choices.stem, choices.table
        # Only a log that was picked by estimate can turn out to be worth nothing.
        paying = [pick for pick in path.picks if not hurried or self._log(stem, table, pick, 0).worth > 0]
        picks = choices.without_slivers(paying)
        logs = tuple(self._log(stem, table, pick, number) for number, pick in enumerate(picks, 1))
        pulp_m3 = choices.pulp_m3(picks)
        return BuckedStem(stem, logs, pulp_m3, pulp_m3 * pulp_price(self._job), hurried)

    def _log(self, stem: Stem, table: ConeTable, pick: Pick, number: int) -> BuckedLog:
        log = table.log(pick.cone, stem.bark_mm, log_name(stem, number))
        pattern = structs.replace(table.pattern(pick.cone), log=log.name)
        if stem.bark_mm != table.bark_mm:
            require_sound(self._job, log, pattern)
        return BuckedLog(pick.from_mm, pick.to_mm, log, pattern, log_worth(self._job, log, pattern))

    def _worth_in_one_length(
        self, search: _Search, stems: Sequence[Stem], length: int, rival: float
    ) -> float:
        """The stems' worth, or a ceiling on it as soon as that is no more than `rival`."""
        worths = {
            stem: self._single_worths[stem].get(length, self._single_ceilings[stem][length]) for stem in stems
        }
        total = sum(worths.values())
        for batch in _batches([stem for stem in stems if length not in self._single_worths[stem]]):
            if total <= rival:
                break
            paths = search.settle([Choices(self._job, stem, self._table(stem), length) for stem in batch])
            if search.hurried:
                break
            for stem, path in zip(batch, paths, strict=True):
                self._single_worths[stem][length] = path.worth
                total += path.worth - worths[stem]
        return total

    def _table(self, stem: Stem) -> ConeTable:
        """Stems share one table whatever their bark, unless the saw has a limit that goes by the bark."""
        saw = self._job.saw
        bark_counts = saw.max_cut_mm or saw.min_last_mm or saw.setting_step_mm
        too_thick = stem.thickest_mm + 2 * (self._usual_bark_mm - stem.bark_mm) > limits.DIAMETER.most
        bark_mm = stem.bark_mm if bark_counts or too_thick else self._usual_bark_mm
        if bark_mm not in self._tables:
            self._tables[bark_mm] = ConeTable(self._job, bark_mm)
        table = self._tables[bark_mm]
        table.make_room(stem.thickest_mm + 2 * (bark_mm - stem.bark_mm))
        return table

    def _forget_all_but(self, stems: Sequence[Stem]) -> None:
        if len(self._cut) > len(stems) + _SPARE_STEMS_KEPT:
            for stem in self._cut.keys() - set(stems):
                del self._cut[stem], self._single_ceilings[stem], self._single_worths[stem]


def buck_job(job: Job, control: Control | None = None) -> Bucked:
    if missing := what_is_missing(job):
        raise JobError(missing)
    bucker = Bucker(job)
    stems = bucker.buck(job.stems, control)
    return Bucked(tuple(stems), bucker.best_single_length(job.stems, control))


def _usual_bark_mm(job: Job) -> float:
    return mode(stem.bark_mm for stem in job.stems) if job.stems else 0


def _batches(stems: Sequence[Stem]) -> Iterator[Sequence[Stem]]:
    return (stems[first : first + _STEMS_AT_ONCE] for first in range(0, len(stems), _STEMS_AT_ONCE))
