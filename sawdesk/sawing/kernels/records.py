"""The arrays that the kernels share.

A *strip* is a flitch, or a slice of a cant. Its thickness lies *across* it, and its items lie in a row
*along* it. Lengths are whole nanometres, in which inch fractions are exact. Values are scaled so that
the most valuable board is worth about 1.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# Numba compiles a kernel afresh for each constant that it is given, unless the constant is cast.
int64 = cast("Callable[[int], int]", np.int64)

NM_PER_MM = 1_000_000
FAR = 10**12
# Values nearer than this are equal: it is above the rounding noise of a sum and below the cost of a cut.
SAME_VALUE = 1e-10
FRONT_CAPACITY = 16_384


def to_nm(mm: float) -> int:
    """Always even, so that anything can be centred exactly."""
    return 2 * round(mm * (NM_PER_MM / 2))


def _record(**fields: type) -> np.dtype[Any]:
    return np.dtype([(name, np.int64 if kind is int else np.float64) for name, kind in fields.items()])


# Something `size` long is worth `value` if it starts anywhere from `first` to `last`. `tag` says what it is.
# Segments of one size follow each other by rising position and do not overlap.
SEGMENT = _record(size=int, first=int, last=int, value=float, tag=int)
# The best row that ends by `end`: the row `previous`, and then `segment` placed at `start`.
ENTRY = _record(end=int, value=float, start=int, segment=int, previous=int, count=int)
PLACEMENT = _record(tag=int, start=int, size=int)
# A segment whose value is known only to lie between two bounds. `lower` holds from `first` to `sure_last`.
CELL = _record(size=int, first=int, last=int, sure_last=int, lower=float, upper=float, tag=int)

# A strip's thickness, the cost of cutting it off, and its items: by rising size, then by falling value.
KIND = _record(thickness=int, cost=float, items_from=int, items_to=int)
# What can be ripped from a strip. To keep its rings steep it must start from `ring_least` to `ring_most`
# further along than the strip's face lies across.
ITEM = _record(
    size=int,
    value=float,
    span=int,
    wane_across=int,
    wane_along=int,
    clearance=int,
    ring_least=int,
    ring_most=int,
)
# A stretch of the log's length: the wood common to all of it, and a box that holds its pith.
SPAN = _record(
    ellipses_from=int,
    ellipses_to=int,
    pith_across=float,
    pith_along=float,
    pith_half_across=float,
    pith_half_along=float,
)
ELLIPSE = _record(centre_across=float, centre_along=float, radius_across=float, radius_along=float)

WHOLE_LOG, WEDGE, QUADRANT = 0, 1, 2


class Strips(NamedTuple):
    kinds: Array
    items: Array
    kerf: int
    mirrored: bool  # whether each row must be its own mirror image


class Wood(NamedTuple):
    spans: Array
    ellipses: Array
    part: int  # WHOLE_LOG, WEDGE or QUADRANT
    inset: int  # how far the quartering kerf moves the part's faces in


class Workspace(NamedTuple):
    """One thread's scratch space, with the cancel flag and the tally of its search."""

    front: Array
    cancel: Array
    tally: Array


# The places in `tally`: the steps taken, and whether any front was too long to keep exact.
STEPS, THINNED = 0, 1
