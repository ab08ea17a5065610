"""A true lower bound on what any plan costs, net of what it earns.

Give each want any value. If no log of a class can yield more than its ceiling, then every plan must saw logs
whose ceilings add up to the value of what it supplies. That holds for all values, so it holds at any moment.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.planning.order.highs import INFINITY, Program
from sawdesk.planning.order.order import Array, Order
from sawdesk.sawing.control import Control
from sawdesk.sawing.shape.log_shape import widest_mm

_LATEST = 24
_NODES = 300
_TOLERANCE = 1e-6


class _Valuation(NamedTuple):
    want_values: Array
    ceilings: Array


class Bound:
    """It is `rough` while some class is judged by a ceiling that no known pattern comes near."""

    def __init__(self, order: Order, control: Control) -> None:
        self._order, self._control, saw = order, control, order.job.saw
        self._kerf = min(saw.kerf_mm, saw.rip_kerf, saw.cant_kerf)
        # The most boards, and sold volume, of each piece (a column) that one log (a row) has room for.
        most = np.array([[self._most(piece, log) for piece in order.pieces] for log in order.logs])
        self.most_boards, self._most_m3 = most.reshape(len(order.logs), len(order.pieces), 2).transpose(
            2, 0, 1
        )
        self.rough = True
        self._by_room = [self._valuation(order.areas / order.areas.max(initial=1), {})]
        if order.selling:
            self._by_room += [self._valuation(share * order.scale * order.prices, {}) for share in (0, 1)]
        self._valuations: list[_Valuation] = []

    def _most(self, piece: Piece, log: LogClass) -> tuple[float, float]:
        """Each board takes its own wood and half a kerf around it, of the log's wood and half a kerf more."""
        length, widest = min(piece.lengths_mm, default=log.length_mm), widest_mm(log)
        if length > log.length_mm + 0.01 or max(piece.sawn_thickness, piece.sawn_width) > widest + 0.01:
            return 0, 0
        kerf, parts = self._kerf, self._order.parts
        outline = (2 if parts == 1 else 2 * (1 + math.sqrt(2))) * widest
        room = (log.volume_m3 * 1e9 + (kerf * outline + parts * kerf**2) * log.length_mm) * (1 + 1e-4)
        wane = 2 * piece.wane_thickness_mm * piece.wane_width_mm
        spread = (piece.max_width_mm or piece.width_mm) - piece.width_mm
        least, most = (
            (piece.sawn_thickness + kerf) * (piece.sawn_width + more + kerf) - wane for more in (0, spread)
        )
        sold_width = widest if piece.edges == "live" else piece.width_mm + spread
        sold_share = piece.thickness_mm * max(piece.width_mm / least, sold_width / most)
        return room / (least * length), room * sold_share / 1e9

    def note(self, want_values: Array, ceilings: Mapping[int, float], *, reached: bool) -> None:
        """`ceilings` holds, for some classes, a worth that the boards of no log or quarter pass.

        `reached` tells that each class in stock has a pattern of about that worth.
        """
        self._valuations.append(self._valuation(want_values, ceilings))
        self.rough = not reached

    def _valuation(self, want_values: Array, known: Mapping[int, float]) -> _Valuation:
        order, values = self._order, self._order.values(want_values)
        boards, volumes = (
            [max(table.get(piece.name, 0), 0) for piece in order.pieces] for table in values[:2]
        )
        ceilings = (self.most_boards * boards + self._most_m3 * volumes).max(axis=1, initial=0)
        for log, worth in known.items():
            ceilings[log] = min(ceilings[log], order.parts * worth)
        return _Valuation(want_values, ceilings + order.scale * order.residue_price * order.volumes)

    def least_cost(self, supplied: Array, *, whole: bool) -> float:
        """Of any plan that supplies so much of the firm wants, in fractions of logs or `whole` ones."""
        order = self._order
        program = self._program(supplied, self._valuations, whole=False)
        values = program.solve()
        if values is None or not program.proved:
            return -math.inf
        least = program.objective
        if whole:
            binding = np.flatnonzero(program.duals[: len(self._valuations)])
            chosen = {*binding.tolist(), *range(len(self._valuations))[-_LATEST:]}
            program = self._program(supplied, [self._valuations[at] for at in sorted(chosen)], whole=True)
            if program.solve_whole(_NODES) is not None:
                # HiGHS's own figures may be too high by its tolerance.
                unproved = program.proved_least - _TOLERANCE * order.weights.sum()
                least = max(least, program.objective if program.proved else unproved)
        return float(least / order.scale)

    def _program(self, supplied: Array, valuations: list[_Valuation], *, whole: bool) -> Program:
        """The cheapest logs that meet all the valuations at once."""
        order, program = self._order, Program(self._control)
        stock = [INFINITY if log.stock is None else log.stock for log in order.logs]
        logs = program.add_variables(order.scale * order.costs, stock, whole=whole)
        sold = program.add_variables(-order.scale * order.prices, order.demand * ~order.firm)
        earned = program.add_variables(
            [-1], INFINITY if order.selling else 0, least=-INFINITY if order.selling else 0
        )
        for want_values, ceilings in (*valuations, *self._by_room):
            top = ceilings.max(initial=0) or 1
            # HiGHS drops a tiny factor, which would make the row too strict, so it is raised instead.
            factors = np.where(ceilings > 0, np.maximum(ceilings / top, 1e-6), 0)
            program.add_row(
                np.concatenate([logs, sold, earned]),
                np.concatenate([factors, -want_values / top, [-float(order.selling) / top]]),
                least=want_values @ (supplied * order.firm) / top * (1 - 1e-12) - 1e-9,
            )
        return program
