"""What a board and a cut are worth to the search."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from sawdesk.model.job import Job
from sawdesk.model.pattern import Board
from sawdesk.model.piece import Piece
from sawdesk.sawing.products.caps import NO_CAPS, Caps

# The least that a cut costs, as a share of the best board: enough to break ties and nothing more.
TIE_BREAK = 1e-8
# Where boards are counted whatever their size, this much of the value leans toward the larger one.
_SIZE_BONUS = 5e-7
_WIDEST_MM = 2500


@dataclass(frozen=True)
class Worth:
    """The job's own objective, unless values for each board or each sold cubic metre are given.

    `per_cut` is what a cut of the main saw costs. `cut_share` is what any cut must earn besides, as a share
    of the best board.
    """

    job: Job
    board_values: Mapping[str, float] | None = None
    volume_values: Mapping[str, float] | None = None
    per_cut: float = 0
    cut_share: float = TIE_BREAK
    caps: Caps = NO_CAPS

    @property
    def _is_the_jobs(self) -> bool:
        return self.board_values is None and self.volume_values is None

    @property
    def is_true(self) -> bool:
        """Whether the best by this worth is the best by the objective. Profit counts sawdust only roughly."""
        prices, by_profit = self.job.prices, self._is_the_jobs and self.job.by_profit
        return self.cut_share == TIE_BREAK and not (
            by_profit and (prices.chips_per_m3 or prices.sawdust_per_m3)
        )

    def of(self, piece: Piece, width_mm: float, length_mm: float) -> float:
        """Of one board, by its sold width."""
        job, sold_m3 = self.job, piece.thickness_mm * width_mm * length_mm / 1e9
        if self._is_the_jobs:
            price = sold_m3 * job.worth_per_m3(piece)
            return price - self._lost_chips(piece, width_mm, length_mm) if job.by_profit else price
        size = length_mm / max(piece.lengths_mm) if piece.lengths_mm else 0
        size += (width_mm - piece.width_mm) / _WIDEST_MM
        each, per_m3 = (
            (values or {}).get(piece.name, 0) for values in (self.board_values, self.volume_values)
        )
        return each * (1 + _SIZE_BONUS * size) + per_m3 * sold_m3

    def _lost_chips(self, piece: Piece, width_mm: float, length_mm: float) -> float:
        """A board takes wood from the chipper, and its kerfs make sawdust of some more."""
        saw, prices = self.job.saw, self.job.prices
        thickness, width = piece.sawn_thickness, width_mm + piece.sawn_width - piece.width_mm
        kerfs = width * saw.kerf_mm + thickness * saw.rip_kerf * (piece.edges != "live")
        lost = thickness * width * prices.chips_per_m3 + kerfs * (prices.chips_per_m3 - prices.sawdust_per_m3)
        return lost * length_mm / 1e9

    def of_boards(self, boards: Iterable[Board]) -> float:
        pieces = self.job.piece_by_name
        return math.fsum(
            [self.of(pieces[board.piece], board.sold_width_mm, board.length_mm) for board in boards]
        )
