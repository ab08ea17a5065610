"""Runs the searches for some logs, saws each set-up that they find, and keeps the best."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from sawdesk.model.limits import most_boards
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Pattern, make_pattern
from sawdesk.model.saw import Method
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import main_cut_count, stack_count
from sawdesk.sawing.kernels.records import STEPS, Stock
from sawdesk.sawing.kernels.shaped_cants import STEPS_FOR_ONE_CANT
from sawdesk.sawing.outcome.sawyer import Sawyer, Shares, sawyers_of
from sawdesk.sawing.products.assortment import Assortments
from sawdesk.sawing.products.lengthwise import Along
from sawdesk.sawing.products.strips import Stacking, StripSet
from sawdesk.sawing.products.worth import TIE_BREAK
from sawdesk.sawing.search.ceilings import ALLOWANCE
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.search.stages import Stage
from sawdesk.sawing.search.tidying import tidier, without_empty_strips, without_needless_resawing
from sawdesk.sawing.shape.log_shape import LogShape
from sawdesk.sawing.soundness import setup_faults
from sawdesk.sawing.workspace import new_workspace

# One worth must be this many times another to count as more, whatever the rounding of their sums.
MORE = 1 + 1e-12
_HURRIED_STACKING = Stacking(200, "singles")


class Entrant(NamedTuple):
    """A set-up with its blocks in each log, and their worth less the cost of the cuts."""

    setup: Setup
    blocks: list[list[Block]]
    score: float


class Effort(NamedTuple):
    """The steps for one search, and the share of its usual list of pieces that it takes."""

    steps: float
    share_of_pieces: float
    quick: bool = False


class Contest:
    def __init__(
        self, logs: Sequence[LogClass], assortments: Assortments, control: Control, effort: Effort
    ) -> None:
        self._assortments, self._control, self._effort = assortments, control, effort
        self._worth, self._job = assortments.worth, assortments.worth.job
        self.shape, self._work = LogShape(logs, self._job.saw), new_workspace(control)
        self.sawyers = sawyers_of(logs, assortments, self._work, most_boards(len(self._job.logs)))
        self._logs = logs
        self.best = Entrant(Setup(), [[] for _ in logs], 0.0)
        # No set-up has a higher score.
        self.ceiling = math.inf
        self._stocks: dict[StripSet, Stock] = {}
        self._searched = 0

    @property
    def steps(self) -> int:
        return self._searched + int(self._work.meter[STEPS])

    @property
    def is_proved(self) -> bool:
        return self._worth.is_true and self.best.score * MORE >= self.ceiling

    @property
    def safe_ceiling(self) -> float:
        return max(self.ceiling, self.best.score) * (1 + ALLOWANCE)

    def run(self, stages: Iterable[Stage], on_better: Callable[[], None] | None = None) -> None:
        if self._job.saw.parts_per_log > 1 and not self.shape.can_be_quartered():
            self.ceiling = 0.0
            return
        spent = None
        for stage in stages:
            # Wider cants are not tried once the narrow ones have used up their steps.
            if spent == (stage.method, stage.in_cylinder):
                continue
            if self.is_proved:
                return
            search = self.search(stage)
            for found in stage.run(search):
                if found.setup is not None and self.enter(found.setup, stage.method) and on_better:
                    on_better()
                if stage.decides:
                    self._note_ceiling(found.ceiling * search.assortment.unit)
            self._searched += search.steps
            spent = (stage.method, stage.in_cylinder) if search.is_spent else None

    def search(self, stage: Stage) -> Search:
        most = int(stage.most_combinations * self._effort.share_of_pieces)
        along: Along | None = "same" if stage.in_cylinder else None
        is_hurried = (self._effort.quick or len(self._logs) > 1) and not stage.proving
        if self.shape.is_swept:
            along = "swept anywhere" if stage.proving else "swept roughly" if is_hurried else "swept"
        assortment = self._assortments.of(self._assortments.needs(self.shape, along), most)
        # The searches leave out the one cut that opens a log.
        enough = (self.best.score + self._worth.per_cut * len(self._logs)) / assortment.unit
        return Search(
            stage.method,
            self.shape,
            assortment,
            self._control,
            new_workspace(self._control),
            step_budget=self._effort.steps * stage.share_of_steps,
            slicing_steps=min(STEPS_FOR_ONE_CANT, self._effort.steps / 2),
            enough=enough,
            stacking=_HURRIED_STACKING if is_hurried else stage.stacking,
            most_blocks=stage.most_blocks,
            wide_middle=stage.wide_middle or stage.method == "cant",
            proving=stage.proving,
            stocks=self._stocks,
        )

    def ask_for_more_than(self, enough: float) -> None:
        """Only a set-up with a higher score will be taken, and the ceiling will be no lower."""
        self.best = self.best._replace(score=enough)

    def _note_ceiling(self, value: float) -> None:
        saw, per_cut = self._job.saw, self._worth.per_cut
        if saw.widens_a_kerf:
            return
        # The search counts cuts exactly only for flitches that go to the edger and whose faces are all wood.
        thicknesses = {piece.sawn_thickness for piece in self._job.enabled_pieces}
        in_bark = (saw.resaw and len(thicknesses) > 1) or saw.setting_step_mm
        if not per_cut or (saw.method == "live" and not saw.rips_on_main(math.inf) and not in_bark):
            self.ceiling = min(self.ceiling, max(value - per_cut * len(self._logs), 0.0))

    def enter(self, setup: Setup, method: Method) -> bool:
        """Whether the set-up is the best so far. Of equals the later is kept, for its fewer cuts."""
        entrant = self.sawn(setup, method)
        if entrant is None or entrant.score * MORE < self.best.score:
            return False
        is_better, self.best = entrant.score > self.best.score * MORE, entrant
        return is_better

    def sawn(self, setup: Setup, method: Method, shares: Shares | None = None) -> Entrant | None:
        """None if the saw cannot be set so for these logs."""
        saw = self._job.saw
        if (saw.beyond_three_phase or saw.max_side_flitches is not None) and any(
            setup_faults(self._job, setup, log) for log in self._logs
        ):
            return None
        sawn = [
            (sawyer, log, blocks)
            for sawyer in self.sawyers
            for log, blocks in zip(sawyer.logs, sawyer.saw(setup, method, shares), strict=True)
        ]
        self._control.check()
        score = math.fsum(self._score(setup, *each) for each in sawn)
        return Entrant(setup, [blocks for _, _, blocks in sawn], score)

    def total(self, setup: Setup) -> float:
        entrant = self.sawn(setup, self._job.saw.method)
        return -math.inf if entrant is None else entrant.score

    def _score(self, setup: Setup, sawyer: Sawyer, log: LogClass, blocks: list[Block]) -> float:
        worth, boards = self._worth, [board for block in blocks for board in block.boards]
        score = worth.of_boards(boards)
        if worth.per_cut and blocks:
            cuts = main_cut_count(self._job, log, self._pattern(log, blocks, setup))
            score -= worth.per_cut * cuts / self._job.saw.parts_per_log
        if worth.cut_share != TIE_BREAK:
            cuts = len({(board.x_mm, board.y_mm) for board in boards}) + sum(
                1 + len(each.slices) for each in setup
            )
            score -= worth.cut_share * sawyer.assortment.unit * cuts
        return score

    def tidy(self) -> None:
        """Take the tidiest form of the best set-up that loses nothing."""
        job, method = self._job, self._job.saw.method
        for simplify in (without_empty_strips, without_needless_resawing):
            simpler = simplify(self.best.setup, [block for blocks in self.best.blocks for block in blocks])
            if simpler != self.best.setup and not setup_faults(job, simpler):
                self.enter(simpler, method)
        for setup in tidier(self.best.setup, job.saw):
            if not setup_faults(job, setup):
                self.enter(setup, method)
                if self.best.setup is setup:
                    return

    def prefer_fewer_stacks(self, setup: Setup) -> None:
        """Take a set-up of equal worth if fewer stacks of flitches are then clamped on the main saw."""
        rival, log = self.sawn(setup, self._job.saw.method), self._logs[0]
        if rival is not None and rival.score * MORE >= self.best.score:
            patterns = (self._pattern(log, each.blocks[0], each.setup) for each in (rival, self.best))
            its, ours = (stack_count(self._job, log, pattern) for pattern in patterns)
            self.best = rival if its < ours or rival.score > self.best.score * MORE else self.best

    def pattern(self, entrant: Entrant | None = None) -> Pattern:
        """That of the entrant, or of the best so far, in the first log."""
        setup, blocks, _ = entrant or self.best
        return self._pattern(self._logs[0], blocks[0], setup)

    def _pattern(self, log: LogClass, blocks: list[Block], setup: Setup) -> Pattern:
        return make_pattern(self._job.piece_by_name, log, self._job.saw.method, blocks, setup)
