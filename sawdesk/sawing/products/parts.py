"""The offers as they lie in a flitch or a slice. Each rule of a piece is handed to the kernels here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from sawdesk.model.piece import Piece
from sawdesk.sawing.kernels.records import (
    ANY_GRAIN,
    FURTHER_ACROSS,
    FURTHER_ALONG,
    NM_PER_MM,
    PART,
    RUN,
    to_nm,
)
from sawdesk.sawing.products.lengthwise import Lengthwise
from sawdesk.sawing.products.offers import Offer, Run
from sawdesk.sawing.products.worth import Worth

# What the parts lie in. The slices of `multi-cant` take them either way up.
Holder = Literal["flitch", "wedge", "quadrant", "slice", "any slice"]

_WIDER_NM = 2000


class Part(NamedTuple):
    """One offer, one way up."""

    across: int
    wane: tuple[int, int]
    along: int
    grain: int
    offer: Offer
    runs: list[tuple[Run, int, float]]

    @property
    def has_rule(self) -> bool:
        piece = self.offer.piece
        return bool(self.grain or piece.pith_clearance_mm or piece.heart == "boxed")

    @property
    def seeks_bark(self) -> bool:
        """Whether it may fit better further from the middle."""
        return bool(self.grain == FURTHER_ACROSS or self.offer.piece.pith_clearance_mm)


class Parts:
    """`ripped` by rising thickness, then the live-edged `slabs`, with the arrays that the kernels read."""

    def __init__(
        self, offers: Sequence[Offer], lengthwise: Lengthwise, holder: Holder, worth: Worth, unit: float
    ) -> None:
        self._holder, self.caps, self.complete = holder, worth.caps, True
        parts = [part for each in zip(offers, lengthwise.runs, strict=True) for part in self._parts(*each)]
        parts.sort(key=lambda part: part[:3])
        self.ripped = [part for part in parts if part.offer.piece.edges != "live"]
        self.slabs = [part for part in parts if part.offer.piece.edges == "live"]
        widths = {width: index for index, width in enumerate(sorted({part.along for part in self.ripped}))}
        self.widths = np.array(list(widths), np.int64)
        # Where the ripped parts of each thickness are.
        self.by_thickness: dict[int, range] = {}
        for index, part in enumerate(self.ripped):
            self.by_thickness[part.across] = range(self.by_thickness.get(part.across, (index,))[0], index + 1)
        self.laid: list[tuple[Part, Run, float]] = []
        records, runs = [], list[tuple[float, ...]]()
        for index, part in enumerate(self.ripped + self.slabs):
            piece, first = part.offer.piece, len(runs)
            runs += [
                (index, span, run.value, not run.extent, worth.caps.mix(piece.name, run.boards))
                for run, span, _ in part.runs
            ]
            self.laid += [(part, run, anchor) for run, _, anchor in part.runs]
            rules = (
                to_nm(piece.pith_clearance_mm),
                part.grain,
                piece.grain == "quarter",
                piece.heart == "boxed",
            )
            per_width = _per_width(piece, worth, lengthwise.stretches.valued_mm) / unit
            sizes = part.across, part.along, widths.get(part.along, 0)
            records.append((*sizes, *part.wane, *rules, per_width, to_nm(piece.width_mm), first, len(runs)))
        self.records, self.runs = np.array(records, PART), np.array(runs, RUN)

    def _parts(self, offer: Offer, runs: list[tuple[Run, int, float]]) -> Iterator[Part]:
        piece, holder = offer.piece, self._holder
        in_quarter = holder in ("wedge", "quadrant")
        if (
            not runs
            or (piece.edges == "live" and holder != "flitch")
            or (piece.heart == "boxed" and in_quarter)
        ):
            return
        square = offer.thickness == offer.width and piece.edges != "live"
        if holder == "quadrant" and piece.grain == "flat" and not square:
            # Only a board whose centre is on the very diagonal is both flatsawn and steep enough.
            self.complete = False
            return
        grain = "any" if square else "quarter" if holder == "quadrant" else piece.grain
        if piece.edges == "live" and grain != "any" and offer.width <= offer.thickness:
            # Its wide face would depend on its band, so only slabs wider than they are thick are tried.
            offer, self.complete = offer._replace(width=offer.thickness + _WIDER_NM), False
        wane = to_nm(piece.wane_thickness_mm), to_nm(piece.wane_width_mm)
        wane = wane if all(wane) and piece.edges != "live" else (0, 0)
        # A square's thickness is taken to lie along x, and a quadrant's strips serve along both axes.
        if square and holder == "quadrant" and wane[0] != wane[1]:
            wane, self.complete = (min(wane), min(wane)), False
        elif square and holder.endswith("slice"):
            wane = wane[1], wane[0]
        yield Part(
            offer.thickness, wane, offer.width, _grain(grain, offer.thickness <= offer.width), offer, runs
        )
        if holder == "any slice" and not square:
            turned = _grain(grain, offer.width < offer.thickness)
            yield Part(offer.width, (wane[1], wane[0]), offer.thickness, turned, offer, runs)


def _grain(grain: str, wide_face_along: bool) -> int:
    """Rings are steep to the wide face of a board that lies further out along that face than across it."""
    if grain == "any":
        return ANY_GRAIN
    return FURTHER_ALONG if (grain == "quarter") == wide_face_along else FURTHER_ACROSS


def _per_width(piece: Piece, worth: Worth, length_mm: float) -> float:
    if piece.edges != "live":
        return 0.0
    return (
        worth.of(piece, piece.width_mm + 1, length_mm) - worth.of(piece, piece.width_mm, length_mm)
    ) / NM_PER_MM
