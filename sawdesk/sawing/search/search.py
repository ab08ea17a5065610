"""What the search of some logs by one method has to hand, and what it finds."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from sawdesk.model.saw import Method, Saw
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.kernels.records import STEPS, THINNED, Stock, Workspace
from sawdesk.sawing.products.assortment import Assortment
from sawdesk.sawing.products.strips import Stacking, StripSet
from sawdesk.sawing.shape.log_shape import LogShape


class Found(NamedTuple):
    """A set-up, unless none is worth enough; and a value that no set-up passes, if that is known."""

    setup: Setup | None
    ceiling: float = math.inf


@dataclass
class Search:
    """Only a set-up whose value is over `enough` is of use.

    `step_budget` bounds the work by counted steps, not by the clock, so a job always gives one pattern.
    """

    method: Method
    shape: LogShape
    assortment: Assortment
    control: Control
    work: Workspace
    step_budget: float
    # For placing the slices of a cant that has been chosen.
    slicing_steps: float
    enough: float
    stacking: Stacking
    # The most blocks in the row that sets a cant's width.
    most_blocks: int
    # Whether a cant of any width may lie across the middle, as the anchor of the row.
    wide_middle: bool
    # Whether every upper value must be a true bound.
    proving: bool
    # What the searches of these logs have worked out already.
    stocks: dict[StripSet, Stock]

    @property
    def saw(self) -> Saw:
        return self.assortment.worth.job.saw

    @property
    def steps(self) -> int:
        return int(self.work.meter[STEPS])

    @property
    def is_spent(self) -> bool:
        return self.steps > self.step_budget

    def ceiling(self, value: float) -> float:
        """The value as a bound, unless anything was left out, as places along a swept log are."""
        whole = self.assortment.complete and not self.work.meter[THINNED]
        return value if whole and (self.proving or not self.shape.is_swept) else math.inf

    def give_up_proof(self) -> None:
        self.work.meter[THINNED] = 1
