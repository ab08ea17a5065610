"""What a plan is to supply, and from what, as arrays.

A *want* is a piece's order, which is firm, or its limited market, which pays for what it gets. Wants are
counted in boards. One for a volume of boards that vary in size counts each as so many of the smallest.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sawdesk.model.job import Job, PlanAim
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.plan import TOLERANCE_M3
from sawdesk.planning.order.accounts import by_products_and_cuts, handling_cost, is_ordered, market_m3

Array = NDArray[Any]

# Beside logs that cost money, a free log weighs this share of the cheapest wood: enough to break ties.
_FREE_SHARE = 1e-4
_HEAVIEST_LOG = 1000.0


class Want(NamedTuple):
    """`unit_m3` is 0 where every board counts as one. `price` is for a unit, and 0 for an order."""

    piece: Piece
    demand: float
    unit_m3: float
    price: float


class Values(NamedTuple):
    """What the solver is to go by: each piece's worth for a board and for a sold m³, and a cut's cost."""

    boards: dict[str, float]
    volumes: dict[str, float]
    per_cut: float = 0


class Order:
    """The plan makes least the `costs` of its logs, less what its boards earn if the `aim` is to sell.

    For the aim `order-and-sides` the logs are paid for already. With no costs, `order` goes by their volume.
    """

    def __init__(self, job: Job, aim: PlanAim = "order") -> None:
        self.job, self.aim, self.logs, self.parts = job, aim, job.logs, job.saw.parts_per_log
        self.selling = aim != "order"
        sold = [piece for piece in job.enabled_pieces if self.selling and market_m3(piece)]
        self.pieces = tuple(piece for piece in job.enabled_pieces if is_ordered(piece) or piece in sold)
        self.unlimited = tuple(piece for piece in sold if piece.max_quantity_m3 is None)
        self._lengths = sorted({log.length_mm for log in job.logs}) or [1000]
        self.wants = [self._ordered(piece) for piece in self.pieces if is_ordered(piece)]
        self.wants += [self._market(piece) for piece in sold if piece.max_quantity_m3 is not None]
        self.demand = np.array([want.demand for want in self.wants], float)
        self.prices = np.array([want.price for want in self.wants], float)
        self.firm = self.prices == 0
        self.areas = np.array([self.area(want.piece) for want in self.wants], float)
        self.worths = self._worths()
        # A log that supplies no want is never sawn, unless its stock is limited: see `Pricing.require_limit`.
        boards = int(np.ceil(self.demand).sum())
        self.stock = np.array([boards if log.stock is None else log.stock for log in job.logs], np.int64)
        self.stock = self.stock if self.selling else np.minimum(self.stock, boards)
        self._weigh_logs(sold)

    def _weigh_logs(self, sold: list[Piece]) -> None:
        """`weights` are the costs, times a `scale` that suits HiGHS."""
        self.volumes = np.array([log.volume_m3 for log in self.logs], float)
        self.costs = np.array([log.cost for log in self.logs], float)
        if self.aim == "margin":
            self.costs += [handling_cost(self.job, log) for log in self.logs]
        elif self.selling:
            self.costs *= 0
        elif not self.costs.any():
            self.costs = self.volumes
        self.free_volumes = np.where(self.costs > 0, 0, self.volumes)
        rates = np.array([*(self.costs / self.volumes)[self.costs > 0], *(p.price_per_m3 for p in sold)])
        weights = self.costs + _FREE_SHARE * min(rates, default=1) * self.free_volumes
        dearest = max((piece.price_per_m3 for piece in sold), default=0) * self.volumes
        self.scale = _HEAVIEST_LOG / float(np.maximum(weights, dearest).max(initial=1e-30))
        self.weights = weights * self.scale

    def varies(self, piece: Piece) -> bool:
        """Whether its boards differ in volume."""
        return (
            len(set(piece.lengths_mm or self._lengths)) > 1 or piece.width_count > 1 or piece.edges == "live"
        )

    def least_m3(self, piece: Piece) -> float:
        # A slab is sold at no less than its narrow face, which is the sawn width.
        narrowing = min(piece.sawn_width / piece.width_mm, 1) if piece.edges == "live" else 1
        return piece.sold_m3(min(piece.lengths_mm or self._lengths)) * narrowing

    def area(self, piece: Piece) -> float:
        """The room that its smallest board takes, with its kerfs, spread along the longest log."""
        kerf, share = self.job.saw.rip_kerf, min(piece.lengths_mm or self._lengths) / self._lengths[-1]
        return (piece.sawn_thickness + kerf) * (piece.sawn_width + kerf) * share

    def _ordered(self, piece: Piece) -> Want:
        if piece.quantity:
            return Want(piece, piece.quantity, 0, 0)
        unit = self.least_m3(piece)
        units = max(piece.quantity_m3 - TOLERANCE_M3 / 2, 0) / unit
        return Want(piece, units, unit, 0) if self.varies(piece) else Want(piece, math.ceil(units), 0, 0)

    def _market(self, piece: Piece) -> Want:
        unit = self.least_m3(piece)
        return Want(piece, market_m3(piece) / unit, unit * self.varies(piece), piece.price_per_m3 * unit)

    def _worths(self) -> Array:
        """What a missing unit of each order counts for: its volume, or its price in a job by value."""
        volumes = self.firm * np.array(
            [w.unit_m3 or w.piece.sold_m3(max(w.piece.lengths_mm or self._lengths)) for w in self.wants]
        )
        worths = volumes * np.array([self.job.worth_per_m3(want.piece) for want in self.wants])
        if not worths.any():
            worths = volumes
        # A board with no price is still ordered.
        return np.asarray(np.maximum(worths / worths.max(initial=1e-30), 1e-3) * self.firm)

    def supply(self, pattern: Pattern) -> tuple[list[float], float]:
        """What the pattern gives toward each want, and the money that it earns besides."""
        counts, pieces = pattern.counts(), self.job.piece_by_name
        volumes = dict.fromkeys(counts, 0.0)
        for board in pattern.boards:
            volumes[board.piece] += board.sold_m3(pieces[board.piece])
        units = [
            round(volumes.get(piece.name, 0) / unit, 11) if unit else counts.get(piece.name, 0)
            for piece, _, unit, _ in self.wants
        ]
        residues, cuts = by_products_and_cuts(self.job, pattern) if self.aim == "margin" else (0, 0)
        sales = sum(volumes.get(piece.name, 0) * piece.price_per_m3 for piece in self.unlimited)
        return units, float(f"{sales + residues - cuts:.12g}")

    @property
    def has_extras(self) -> bool:
        """Whether a pattern earns or costs anything but through its boards."""
        return bool(self.residue_price or (self.aim == "margin" and self.job.prices.per_cut))

    @property
    def residue_price(self) -> float:
        """The most that a cubic metre of wood earns outside the boards."""
        prices = self.job.prices
        return max(prices.chips_per_m3, prices.sawdust_per_m3) if self.aim == "margin" else 0.0

    def values(self, want_values: Array) -> Values:
        """The boards' worth, on the scale of the weights, if a unit of each want has that value.

        With the whole log counted at `residue_price`, it is never less than what a pattern earns.
        """
        boards = dict.fromkeys((piece.name for piece in self.pieces), 0.0)
        volumes = {
            piece.name: self.scale * (piece.price_per_m3 * (piece in self.unlimited) - self._displaced(piece))
            for piece in self.pieces
            if self.selling
        }
        for (piece, _, unit, _), value in zip(self.wants, want_values.tolist(), strict=True):
            table = volumes if unit else boards
            table[piece.name] = table.get(piece.name, 0) + value / (unit or 1)
        for piece in self.pieces:
            if piece.name in volumes and not self.varies(piece):
                boards[piece.name] = max(
                    boards[piece.name] + volumes.pop(piece.name) * self.least_m3(piece), 0
                )
        return Values(boards, volumes, self.scale * self.job.prices.per_cut * (self.aim == "margin"))

    def _displaced(self, piece: Piece) -> float:
        """The least that a sold cubic metre takes from the by-products."""
        if piece.edges == "live":
            # It is sold by its width at mid-length, and however the log tapers it holds half as much wood.
            return self.residue_price * piece.sawn_thickness / piece.thickness_mm / 2
        wane = 2 * piece.wane_thickness_mm * piece.wane_width_mm
        allowance = piece.sawn_width - piece.width_mm
        widths = (piece.width_mm, piece.max_width_mm or piece.width_mm)
        shares = ((piece.sawn_thickness * (w + allowance) - wane) / (piece.thickness_mm * w) for w in widths)
        return self.residue_price * min(shares)

    def caps(self, lacking: Array) -> dict[str, int]:
        """The most boards of each piece that are of use. An open order comes before a market."""
        caps = {piece.name: 0 for piece in self.pieces if piece not in self.unlimited}
        for want, units in zip(self.wants[::-1], lacking[::-1].tolist(), strict=True):
            if units:
                # Mirrored boards come in pairs, so an odd order may need one more.
                caps[want.piece.name] = math.ceil(units) + math.ceil(units) % 2 * self.job.saw.mirrored
        return caps
