"""A true lower bound on what any plan costs.

Give each board any value. If no log of a class can yield more than its ceiling, then every plan must saw
logs whose ceilings add up to the value of the order. That holds for all values, so it holds at any moment.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.order import Array, Order
from sawdesk.sawing.control import Control
from sawdesk.sawing.offers import TIE_BREAK
from sawdesk.sawing.wood import widest_mm

# A search gives up this much for longer boards, and a tie-break for each of this many cuts to a board.
_LENGTH_SLACK = 2e-6
_CUTS_TO_A_BOARD = 10
_STRONGEST = 12
_NODES = 300
_TOLERANCE = 1e-6


class _Valuation(NamedTuple):
    board_values: Array
    ceilings: Array
    proved: bool


class Bound:
    def __init__(self, order: Order) -> None:
        self._order = order
        self._kerf = min(order.job.saw.kerf_mm, order.job.saw.rip_kerf)
        # At most this many boards of each piece (a column) come from one log (a row), by their room alone.
        self.most_boards = np.array(
            [
                [self._room_in(log) / self._room_for(piece, log) for piece in order.pieces]
                for log in order.logs
            ]
        ).reshape(len(order.logs), len(order.pieces))
        self._valuations: list[_Valuation] = []
        self.note(1 / self.most_boards.max(axis=0, initial=1e-9), {})

    def _room_in(self, log: LogClass) -> float:
        """The wood with half a kerf around it, or around each quarter."""
        outline = (2 if self._order.parts == 1 else 2 * (1 + math.sqrt(2))) * widest_mm(log)
        margin = self._kerf * outline + self._order.parts * self._kerf**2
        return (log.volume_m3 * 1e9 + margin * log.length_mm) * (1 + 1e-4)

    def _room_for(self, piece: Piece, log: LogClass) -> float:
        """The shortest board with half a kerf around it, less its wane. No two boards share any of it."""
        length = min(piece.lengths_mm, default=log.length_mm)
        if (
            length > log.length_mm + 0.01
            or max(piece.sawn_thickness, piece.sawn_width) > widest_mm(log) + 0.01
        ):
            return math.inf
        area = (piece.sawn_thickness + self._kerf) * (piece.sawn_width + self._kerf)
        return (area - 2 * piece.wane_thickness_mm * piece.wane_width_mm) * length

    def note(self, board_values: Array, proved: Mapping[int, float], *, reached: bool = True) -> None:
        """`proved` holds, for some classes, a worth at these values that no pattern passes.

        `reached` tells that each of them has a pattern of that worth.
        """
        if not board_values.any():
            return
        ceilings = (self.most_boards * board_values).max(axis=1)
        for log, worth in proved.items():
            tie_breaks = TIE_BREAK * _CUTS_TO_A_BOARD * self.most_boards[log].max() * board_values.max()
            ceilings[log] = min(ceilings[log], self._order.parts * worth * (1 + _LENGTH_SLACK) + tie_breaks)
        every_class = set(np.flatnonzero(self._order.stock).tolist()) <= set(proved)
        self._valuations.append(_Valuation(board_values, ceilings, every_class and reached))

    @property
    def rough(self) -> bool:
        """Whether some class has always been judged by a ceiling that no known pattern reaches."""
        return not any(valuation.proved for valuation in self._valuations)

    def in_fractions(self, demand: Array) -> float:
        return max((self._least_cost(valuation, demand) for valuation in self._valuations), default=0.0)

    def in_whole_logs(self, demand: Array, control: Control) -> float:
        """The cheapest whole logs that meet the strongest valuations all at once."""
        order, program = self._order, Program(control)
        if not order.costs.any() or not demand.any():
            return 0.0
        scale = order.weights.max() / order.costs.max()
        logs = program.add_variables(order.costs * scale, order.stock, whole=True)
        ranked = sorted(self._valuations, key=lambda valuation: -self._least_cost(valuation, demand))
        for board_values, ceilings, _ in ranked[:_STRONGEST]:
            if ceilings.any():
                # HiGHS drops a tiny factor, which would make the row too strict, so it is raised instead.
                factors = np.where(ceilings > 0, np.maximum(ceilings / ceilings.max(), 1e-6), 0)
                program.add_row(logs, factors, least=board_values @ demand / ceilings.max() * (1 - 1e-9))
        counts = program.solve_whole(_NODES)
        whole = 0.0
        if counts is not None:
            # HiGHS's own figures may be too high by its tolerance.
            unproved = float(program.proved_least / scale - _TOLERANCE * order.costs.sum())
            whole = float(counts.round() @ order.costs) if program.proved else unproved
        return max(whole, self.in_fractions(demand))

    def _least_cost(self, valuation: _Valuation, demand: Array) -> float:
        """The order's value bought from the classes that give it cheapest, as far as their stock goes."""
        order, ceilings = self._order, valuation.ceilings
        wanted, cost = float(valuation.board_values @ demand) * (1 - 1e-12), 0.0
        for log in sorted(np.flatnonzero(ceilings), key=lambda log: order.costs[log] / ceilings[log]):
            if wanted <= order.stock[log] * ceilings[log]:
                return float(cost + wanted / ceilings[log] * order.costs[log])
            wanted -= order.stock[log] * ceilings[log]
            cost += order.stock[log] * order.costs[log]
        return float(cost)
