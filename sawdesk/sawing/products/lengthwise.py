"""The stretches of a log's length in which runs of boards are tried."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

import numpy as np

from sawdesk.sawing.kernels.records import NM_PER_MM
from sawdesk.sawing.products.caps import Caps
from sawdesk.sawing.products.offers import Offer, Run
from sawdesk.sawing.shape.log_shape import Stretches

# How the wood changes along the log. A swept log's boards start at a few places; in a hurried search at
# fewer; and for a bound anywhere.
Along = Literal["same", "tapered", "swept", "swept roughly", "swept anywhere"]

_ANCHORS: dict[Along, tuple[float, ...]] = {"swept": (1.0, 0.75, 0.5, 0.25, 0.0), "swept roughly": (1.0, 0.5)}
_FEWEST_RANGES = 8
_MOST_SPANS = 330
_MOST_EXTENTS: dict[Along, int] = {"tapered": 96, "swept": 40, "swept roughly": 16, "swept anywhere": 96}


class Lengthwise:
    """Span 0 is the whole log. An anchor is the share of the spare length that is left at the small end."""

    def __init__(
        self, offers: Sequence[Offer], along: Along, length_mm: float, most_extents: int, caps: Caps
    ) -> None:
        self._along, self._length, self._caps = along, length_mm * NM_PER_MM, caps
        every = sorted({run.extent for offer in offers for run in offer.runs if run.extent})
        stride = math.ceil(len(every) / min(_MOST_EXTENTS.get(along, math.inf), most_extents))
        self._extents = every[::-1][:: max(stride, 1)][::-1]
        self.complete = along == "same" or stride <= 1
        self._spans: dict[tuple[int, int, float, float], int] = {(0, 0, 0.0, 0.0): 0}
        # For each offer, its runs by falling value, each with its span and its anchor.
        self.runs = [
            [placed for run in self._runs(offer) for placed in self._placed(run)] for offer in offers
        ]
        extents, covered, early, late = np.array(list(self._spans)).T
        self.stretches = Stretches(extents / NM_PER_MM, covered / NM_PER_MM, early, late, length_mm)

    def _runs(self, offer: Offer) -> list[Run]:
        """The best for each mix and each extent that matters."""
        name, alike = offer.piece.name, self._along == "same" or not offer.runs[-1].extent
        best = {(self._caps.mix(name, run.boards), alike or self._extent(run)): run for run in offer.runs}
        return sorted(best.values(), key=lambda run: -run.value)

    def _extent(self, run: Run) -> int:
        return self._extents[bisect_left(self._extents, run.extent)]

    def _placed(self, run: Run) -> list[tuple[Run, int, float]]:
        if self._along == "same" or not run.extent:
            return [(run, 0, 0.0)]
        extent = covered = self._extent(run)
        anchors = _ANCHORS.get(self._along, (1.0,)) if extent < self._length else (1.0,)
        ranges = [(anchor, anchor) for anchor in anchors]
        if self._along == "swept anywhere":
            # Boards end to end may lie apart, so only the first is sure to be where the run begins.
            if len(run.lengths_mm) > 1:
                covered = round(min(run.lengths_mm) * NM_PER_MM)
            count = max(math.ceil((self._length - extent) / covered), _FEWEST_RANGES)
            ranges = list(pairwise(step / count for step in range(count + 1)))
        if len(self._spans) + len(ranges) > _MOST_SPANS:
            self.complete = False
            return []
        spans = self._spans
        return [(run, spans.setdefault((extent, covered, *each), len(spans)), each[1]) for each in ranges]
