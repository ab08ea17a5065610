"""What each piece is worth in a log of a given length, and which pieces a very large search keeps."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from sawdesk.model.piece import Piece
from sawdesk.sawing.control import Cancelled
from sawdesk.sawing.kernels.records import THINNED, Workspace, to_nm
from sawdesk.sawing.packing import Packings

# The worth of one board of a piece, given its length in mm.
BoardWorth = Callable[[Piece, float], float]

# The least that a cut costs, as a share of the best board: enough to break ties and nothing more.
TIE_BREAK = 1e-8
_MOST_RUNS = 64


class Run(NamedTuple):
    """Boards of one piece, end to end. `extent` includes the kerfs between them."""

    extent: int
    value: float
    lengths_mm: tuple[float, ...]


class Offer(NamedTuple):
    """A piece with its sawn size, and its runs by rising extent and value."""

    piece: Piece
    thickness: int
    width: int
    runs: tuple[Run, ...]

    def best_run(self, extent: int) -> Run | None:
        index = bisect_right(self.runs, extent, key=lambda run: run.extent)
        return self.runs[index - 1] if index else None


def make_offers(
    pieces: Iterable[Piece], worth: BoardWorth, length_mm: float, kerf: int, work: Workspace
) -> list[Offer]:
    """The pieces that are worth something in a log of that length, the best single board being worth 1."""
    boards = {
        piece: [
            (length, value)
            for length in sorted(set(piece.lengths_mm or (length_mm,)))
            if to_nm(length) <= to_nm(length_mm) and (value := worth(piece, length)) > 0
        ]
        for piece in pieces
        if not work.cancel[0]
    }
    best = max((value for options in boards.values() for _, value in options), default=1.0)
    offers = []
    for piece, options in boards.items():
        if work.cancel[0]:
            break
        runs = _runs([(length, value / best) for length, value in options], to_nm(length_mm), kerf, work)
        if runs:
            offers.append(Offer(piece, to_nm(piece.sawn_thickness), to_nm(piece.sawn_width), runs))
    if work.cancel[0]:
        raise Cancelled
    return offers


def _runs(boards: list[tuple[float, float]], limit: int, kerf: int, work: Workspace) -> tuple[Run, ...]:
    if all(2 * to_nm(length) + kerf > limit for length, _ in boards):
        return tuple(Run(to_nm(length), value, (length,)) for length, value in boards)
    packings = Packings([(to_nm(length), value - TIE_BREAK) for length, value in boards], kerf, limit, work)
    stride = math.ceil(len(packings.lengths) / _MOST_RUNS)
    work.tally[THINNED] |= stride > 1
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
