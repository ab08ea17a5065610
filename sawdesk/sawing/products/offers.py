"""Each width of each piece with the lengths that it is worth cutting, and which a very large search keeps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from sawdesk.model.piece import Piece
from sawdesk.sawing.control import Cancelled
from sawdesk.sawing.kernels.records import FAR, THINNED, Workspace, to_nm
from sawdesk.sawing.products.packing import Packings
from sawdesk.sawing.products.worth import TIE_BREAK, Worth

_MOST_RUNS = 64
# The random-width pieces of a job share this many widths.
_MOST_RANDOM_WIDTHS = 320
_FEWEST_WIDTHS = 6


class Run(NamedTuple):
    """Boards of one piece, end to end. `extent` includes the kerfs between them.

    A board that is as long as its log has no extent and no lengths.
    """

    extent: int
    value: float
    lengths_mm: tuple[float, ...]

    @property
    def boards(self) -> int:
        return len(self.lengths_mm) or 1


class Offer(NamedTuple):
    """One width of a piece, with its sawn size, and its runs by rising extent and value."""

    piece: Piece
    sold_width_mm: float
    thickness: int
    width: int
    runs: tuple[Run, ...]


def make_offers(
    pieces: Sequence[Piece], worth: Worth, length_mm: float, widest_mm: float, work: Workspace
) -> tuple[list[Offer], float]:
    """What is worth something in a log of that size, and the worth of the best board, whose value is 1."""
    random = max(sum(piece.width_count > 1 for piece in pieces), 1)
    boards = {
        (piece, width): [
            (length, value)
            for length in _lengths(piece, length_mm)
            if (value := worth.of(piece, width, length)) > 0
        ]
        for piece in pieces
        if worth.caps.most(piece.name) and not work.cancel[0]
        for width in _widths(piece, widest_mm, max(_MOST_RANDOM_WIDTHS // random, _FEWEST_WIDTHS), work)
    }
    unit = max((value for options in boards.values() for _, value in options), default=1.0)
    kerf, offers = to_nm(worth.job.saw.rip_kerf), []
    for (piece, width), options in boards.items():
        if work.cancel[0]:
            break
        values = [(length, value / unit) for length, value in options]
        if piece.lengths_mm and piece.edges != "live":
            runs = _runs(values, to_nm(length_mm), kerf, int(min(worth.caps.most(piece.name), FAR)), work)
        else:
            runs = tuple(Run(0, value, ()) for _, value in values)
        if runs:
            sawn_width = to_nm(width + piece.sawn_width - piece.width_mm)
            offers.append(Offer(piece, width, to_nm(piece.sawn_thickness), sawn_width, runs))
    if work.cancel[0]:
        raise Cancelled
    return offers, unit


def _lengths(piece: Piece, length_mm: float) -> list[float]:
    least = to_nm(length_mm) if piece.edges == "live" else 0
    return [
        each
        for each in sorted(set(piece.lengths_mm or (length_mm,)))
        if least <= to_nm(each) <= to_nm(length_mm)
    ]


def _widths(piece: Piece, widest_mm: float, most: int, work: Workspace) -> list[float]:
    # With wane a board's corners may lie outside the wood, but not its faces.
    count = min(piece.width_count, math.floor((widest_mm - piece.sawn_width) / piece.width_step_mm) + 1)
    count *= piece.sawn_thickness <= widest_mm
    steps = range(0, count, max(math.ceil(count / most), 1))
    work.meter[THINNED] |= steps.step > 1
    return [
        round(piece.width_mm + step * piece.width_step_mm, 6) if step else piece.width_mm for step in steps
    ]


def _runs(
    boards: list[tuple[float, float]], limit: int, kerf: int, most: int, work: Workspace
) -> tuple[Run, ...]:
    if most == 1 or all(2 * to_nm(length) + kerf > limit for length, _ in boards):
        return tuple(Run(to_nm(length), value, (length,)) for length, value in boards)
    things = [(to_nm(length), value - TIE_BREAK) for length, value in boards]
    packings = Packings(things, kerf, limit, work, most)
    stride = max(math.ceil(len(packings.lengths) / _MOST_RUNS), 1)
    work.meter[THINNED] |= stride > 1
    return tuple(
        Run(
            int(packings.lengths[packing]),
            float(packings.values[packing]) + TIE_BREAK,
            tuple(sorted((boards[board][0] for board in packings.contents(packing)), reverse=True)),
        )
        for packing in reversed(range(len(packings.lengths) - 1, 0, -stride))
    )


def size_combinations(offers: Sequence[Offer]) -> int:
    """Thicknesses times widths, which is what a search's time grows with."""
    return len({offer.thickness for offer in offers}) * len({offer.width for offer in offers})


def shortlist(offers: Sequence[Offer], count: int, kerf: int) -> list[Offer]:
    """`count` of the offers: from each band of sizes, the one worth most for the wood that it takes."""

    def wood(offer: Offer) -> int:
        return (offer.thickness + kerf) * (offer.width + kerf)

    by_size = sorted(offers, key=wood)
    bands = (
        by_size[len(offers) * band // count : len(offers) * (band + 1) // count] for band in range(count)
    )
    return [max(band, key=lambda offer: offer.runs[-1].value / wood(offer)) for band in bands if band]
