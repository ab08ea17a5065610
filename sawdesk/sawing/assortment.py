"""The pieces as one search sees them. It is built once and shared by all logs of a like length and size."""

from __future__ import annotations

import math
import threading
from dataclasses import replace
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Board
from sawdesk.model.saw import Method
from sawdesk.sawing.control import Control
from sawdesk.sawing.kernels.records import NM_PER_MM, THINNED, Workspace, to_nm
from sawdesk.sawing.offers import BoardWorth, Offer, make_offers, shortlist, size_combinations
from sawdesk.sawing.strips import Lengthwise, StripRules, StripSet
from sawdesk.sawing.wood import widest_mm

_SWEPT_ANCHORS = (1.0, 0.75, 0.5, 0.25, 0.0)
# The most thicknesses times widths that each method searches in full in a cylinder.
_MOST_COMBINATIONS: dict[Method, int] = {
    "live": 40_000,
    "quarter": 40_000,
    "cant": 2500,
    "multi-cant": 900,
    "quarter-alternating": 900,
}
_MOST_SHAPED_COMBINATIONS = 900
_MOST_SHAPED_ITEMS = 40_000
_FEWEST_PIECES = 12
_FEWEST_EXTENTS = 6


class Needs(NamedTuple):
    """All that an assortment depends on besides the job."""

    method: Method
    length_mm: float
    widest_mm: int
    anchors: tuple[float, ...]  # none where a board fits the whole length or not at all
    position_free: bool

    @classmethod
    def of(cls, log: LogClass, method: Method, position_free: bool) -> Needs:
        anchors = _SWEPT_ANCHORS if log.sweep_mm else (1.0,) if log.taper_mm_per_m else ()
        # Rounded up, so that classes share their work and a log's pattern never depends on the others.
        widest = 2 ** math.ceil(math.log2(max(widest_mm(log), 512)))
        return cls(method, log.length_mm, widest, anchors, position_free)


class Assortment:
    def __init__(
        self, job: Job, needs: Needs, worth: BoardWorth, cut_cost: float, effort: float, work: Workspace
    ) -> None:
        saw, kerf = job.saw, to_nm(job.saw.rip_kerf)
        widest = min(needs.widest_mm, 2500 if needs.position_free else math.inf)
        pieces = (
            piece for piece in job.enabled_pieces if max(piece.sawn_thickness, piece.sawn_width) <= widest
        )
        offers = make_offers(pieces, worth, needs.length_mm, kerf, work)
        allowed = _MOST_COMBINATIONS[needs.method] if needs.position_free else _MOST_SHAPED_COMBINATIONS
        allowed = max(int(allowed * effort), _FEWEST_PIECES**2)
        self.offers = offers
        if size_combinations(offers) > allowed:
            self.offers = shortlist(offers, math.isqrt(allowed), kerf)
        all_extents = _extents(self.offers, needs)
        size = size_combinations(self.offers) * max(len(needs.anchors), 1)
        stride = math.ceil(
            len(all_extents) / max(_MOST_SHAPED_ITEMS * effort / max(size, 1), _FEWEST_EXTENTS)
        )
        extents = tuple(all_extents[::-1][:: max(stride, 1)])
        self.lengthwise = Lengthwise(to_nm(needs.length_mm), extents, needs.anchors or (0.0,))
        self.complete = len(self.offers) == len(offers) and stride <= 1 and not work.tally[THINNED]
        self.clearance = max((to_nm(offer.piece.pith_clearance_mm) for offer in self.offers), default=0)
        self._rules = StripRules(
            kerf,
            cut_cost,
            int(widest * NM_PER_MM),
            saw.resaw,
            steep_rings=needs.method == "quarter-alternating",
            position_free=needs.position_free,
        )
        # The boards of a flitch in the middle of a cylinder, by its kind and the width of its row.
        self.centred_flitches: dict[tuple[int, int], list[list[Board]]] = {}
        self._strip_sets: dict[tuple[bool, bool, bool], tuple[StripSet, bool]] = {}
        self._lock = threading.Lock()

    def strips(
        self,
        work: Workspace,
        control: Control,
        is_slice: bool = False,
        either_way: bool = False,
        mirrored: bool = False,
    ) -> StripSet:
        key = (is_slice, either_way, mirrored)
        with self._lock:
            if key not in self._strip_sets:
                own = work._replace(tally=work.tally * 0)
                rules = replace(self._rules, is_slice=is_slice, either_way=either_way, mirrored=mirrored)
                strip_set = StripSet(self.offers, self.lengthwise, rules, own)
                control.check()
                self._strip_sets[key] = strip_set, bool(own.tally[THINNED])
        strip_set, thinned = self._strip_sets[key]
        if thinned:
            work.tally[THINNED] = 1
        return strip_set


def _extents(offers: list[Offer], needs: Needs) -> list[int]:
    if not needs.anchors:
        return [to_nm(needs.length_mm)]
    return sorted({run.extent for offer in offers for run in offer.runs})
