"""Worths that no pattern passes, found with no search."""

from __future__ import annotations

import math

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.kernels.records import THINNED
from sawdesk.sawing.outcome.sawyer import Sawyer
from sawdesk.sawing.products.assortment import Assortments
from sawdesk.sawing.products.worth import Worth
from sawdesk.sawing.shape.log_shape import LogShape
from sawdesk.sawing.workspace import new_workspace

# The kernels count the least cost of each cut, so a true worth may lie this share above their values.
ALLOWANCE = 1e-6


def setup_ceiling(setup: Setup, log: LogClass, assortments: Assortments, control: Control) -> float:
    """Of the patterns with that set-up."""
    shape, work = LogShape([log], assortments.worth.job.saw), new_workspace(control)
    needs = assortments.needs(shape, "swept anywhere" if shape.is_swept else None)
    sawyer = Sawyer([log], assortments.of(needs), work, 0)
    strips = sawyer.strips(setup, assortments.worth.job.saw.method)
    value = math.fsum(sawyer.most_worth(strip) * (1 + len(twins)) for _, strip, twins in strips)
    control.check()
    return math.inf if work.meter[THINNED] else value * (1 + ALLOWANCE)


def rough_ceiling(worth: Worth, log: LogClass) -> float:
    """The whole log as the most valuable board.

    Boards, each with half a kerf around it, do not overlap, and lie within a little of the wood.
    """
    saw, pieces = worth.job.saw, worth.job.enabled_pieces
    apart = saw.parts_per_log == 1 and all(piece.edges != "live" for piece in pieces)
    kerf = min(saw.kerf_mm, saw.rip_kerf, saw.cant_kerf) if apart else 0
    beyond = kerf / math.sqrt(2) + max((min(p.wane_thickness_mm, p.wane_width_mm) for p in pieces), default=0)
    stretch = math.sqrt(max(log.ovality, 1 / log.ovality))
    small, large = (log.wood_radius(along) + beyond * stretch for along in (0, log.length_mm))
    room = math.pi * (small**2 + large**2) / 2 * log.length_mm / saw.parts_per_log
    return (
        room * max((_most_for_its_room(worth, piece, log, kerf) for piece in pieces), default=0) * (1 + 1e-5)
    )


def _most_for_its_room(worth: Worth, piece: Piece, log: LogClass, kerf: float) -> float:
    """Worth and room each grow evenly with the width, so the best is at the least width or the greatest."""
    widest = 10 * log.diameter_mm if piece.edges == "live" else piece.max_width_mm or piece.width_mm
    allowance = min(piece.sawn_width - piece.width_mm, 0 if piece.edges == "live" else math.inf)
    shares = (
        worth.of(piece, width, length) / ((piece.sawn_thickness + kerf) * (width + allowance + kerf) * length)
        for width in (piece.width_mm, max(widest, piece.width_mm))
        for length in piece.lengths_mm or (log.length_mm,)
        if length <= log.length_mm + 1e-3
    )
    return max(0.0, max(shares, default=0.0))
