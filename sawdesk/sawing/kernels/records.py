"""The arrays that the kernels share.

A strip's thickness lies *across* it, and its blocks lie in a row *along* it. Lengths are whole nanometres, in
which inch fractions are exact. Values are scaled so that the most valuable board is worth about 1.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# One element of an array of records. Numba reads its fields as attributes.
Record = Any

# Numba compiles a kernel afresh for each constant that it is given, unless the constant is cast.
int64 = cast("Callable[[int], int]", np.int64)
flag = cast("Callable[[bool], bool]", np.bool_)

NM_PER_MM = 1_000_000
FAR = 10**12
# Values nearer than this are equal: it is above the rounding noise of a sum and below the cost of a cut.
SAME_VALUE = 1e-10


def to_nm(mm: float) -> int:
    """Always even, so that anything can be centred exactly."""
    return 2 * round(mm * (NM_PER_MM / 2))


def record(**fields: type) -> np.dtype[Any]:
    return np.dtype([(name, np.int64 if kind is int else np.float64) for name, kind in fields.items()])


# What a thing may be in a row: one of many, the middle of a mirrored row, or the one that the others flank.
SIDE, MIDDLE, ANCHOR = 1, 2, 4

# Something `size` long is worth `value` if it starts anywhere from `first` to `last`. `tag` says what it is.
# Segments of one size are quickest when they follow each other by rising position. `mix` counts the boards
# of the pieces that have caps, here and in every other record.
SEGMENT = record(size=int, first=int, last=int, value=float, tag=int, role=int, mix=int)
# The best row that ends by `end`: the row `previous`, and then `segment`.
ENTRY = record(end=int, value=float, segment=int, previous=int, count=int)


class RowRule(NamedTuple):
    """A row has at most `most` things, from `floor` on; or an anchor, with `most_beside` on each side."""

    kerf: int
    most: int = FAR
    most_beside: int = FAR
    floor: int = -FAR
    # The row must be its own mirror image.
    mirrored: bool = False
    # Each thing is worth as much at its mirror image, so one front serves for both sides.
    symmetric: bool = True
    # A gap is a whole number of steps. On a gang, so is each blade's distance from the middle.
    step: int = 0
    from_middle: bool = False


# The flitches, slices or cants of one `tag` whose high face lies from `first` to `last`, and whose size is up
# to `spread` more than `size`. None is worth more than `upper`, nor the rest of its row more than `beside`.
# The smallest is worth `lower`, as far as `sure_last`. No centre lies right of the middle: with a `side` of
# -1 the cell is seen in a mirror. A `steady` cell's value can only rise inward. No cell is cut below `grain`.
CELL = record(
    tag=int,
    size=int,
    spread=int,
    first=int,
    last=int,
    sure_last=int,
    side=int,
    role=int,
    centred=int,
    steady=int,
    grain=int,
    stale=int,
    lower=float,
    upper=float,
    beside=float,
    mix=int,
)
# Which of a cell's bounds are yet to be worked out. The last: its lower bound is the upper of the one before.
STALE_LOWER, STALE_UPPER, STALE_BEFORE = 1, 2, 4

# A cant with those faces, whose slices lie above `floor`, for a bound of that `cell`. It is worth from
# `lower` to `upper`, which need be no nearer together once `upper` is under `enough`.
CANT = record(low=int, high=int, floor=int, mirrored=int, cell=int, enough=float, lower=float, upper=float)

# How a hopeful bound lets the layers of a stack move: only with their lay, together, or each on its own.
FIXED, TOGETHER, EACH_ALONE = 0, 1, 2
# A size of strip: how it is ripped, and its seats, the depths of its stacks and its live-edged parts.
# `in_order`: the widest layer is best laid innermost. A block's widths differ by `mixed_widths` places at
# most, and it is at most `stagger` wider than its widest layer.
KIND = record(
    size=int,
    cost=float,
    kerf=int,
    step=int,
    most=int,
    mirrored=int,
    hope=int,
    leans_out=int,
    centres_stacks=int,
    in_order=int,
    mixed_widths=int,
    stagger=int,
    nodes=int,
    seats_from=int,
    seats_to=int,
    depths_from=int,
    depths_to=int,
    slabs_from=int,
    slabs_to=int,
)
# A place for one layer of a stack, `offset` behind the stack's inner face. The stacks that begin with it are
# kept at `node`, and go on with those of `next`. A seat of two `copies` has its mirror image too.
SEAT = record(
    node=int, next=int, offset=int, across=int, copies=int, cost=float, parts_from=int, parts_to=int
)
NO_NODE, WHOLE_STACKS, ONE_LAYER, FIRST_INNER_NODE = -1, 0, 1, 2
# Where a part's centre must lie: at least as far along the strip as across it, or at most as far.
ANY_GRAIN, FURTHER_ALONG, FURTHER_ACROSS = 0, 1, 2
# One width of a piece, one way up. `width` is the index of its size along. A live-edged board earns
# `per_width` for what it has over `priced_at`.
PART = record(
    across=int,
    along=int,
    width=int,
    wane_across=int,
    wane_along=int,
    clearance=int,
    grain=int,
    off_centre=int,
    boxed=int,
    per_width=float,
    priced_at=int,
    runs_from=int,
    runs_to=int,
)
# A part's boards end to end in one span. One that is as long as its log is worth `scaled` by its length.
RUN = record(part=int, span=int, value=float, scaled=int, mix=int)
# A stack fits any block that starts by `bottom` and ends from `top` on. Its first layer is `run` in `seat`,
# with limits of its own, and `rest` is the stack behind that.
STACK = record(
    top=int,
    bottom=int,
    value=float,
    lopsided=int,
    mix=int,
    run=int,
    seat=int,
    own_top=int,
    own_bottom=int,
    rest=int,
)
STACKS_PER_WIDTH = 128
# The most nodes times widths of any kind.
MOST_SHELVES = 8192


class Strips(NamedTuple):
    """No stack's mix passes `room`. With no caps there are no `guards`."""

    kinds: Array
    seats: Array
    depths: Array
    parts: Array
    runs: Array
    widths: Array
    room: int
    guards: int


# `centre` is the middle of the log's wood, across. `middle_*` are its radii under bark at mid-length.
LOG = record(scale=float, centre=int, middle_across=float, middle_along=float)
# A stretch of a log: the wood common to its own ellipses and its stations', and a box that holds its pith.
SPAN = record(
    fits=float,
    stations_from=float,
    stations_to=float,
    pith_across=float,
    pith_along=float,
    pith_half_across=float,
    pith_half_along=float,
)
ELLIPSE = record(centre_across=float, centre_along=float, radius_across=float, radius_along=float)


class Wood(NamedTuple):
    """Each log has a row of spans and one of ellipses: `per_span` for each span, and then its stations'."""

    logs: Array
    spans: Array
    ellipses: Array
    per_span: int
    # How far the quartering kerf lifts a wedge's faces, or -1 if there is no wedge.
    wedge_inset: int
    # No wood lies further along. A quadrant is seen in a mirror, so that its rows end on its flat face.
    end: int


class Place(NamedTuple):
    """A kind of strip with its high face anywhere from `first` to `last`, in a mirror if `side` is -1.

    What is found for it fits wherever it lies; or if `hopeful`, is at least all that fits anywhere.
    """

    kind: int
    first: int
    last: int
    side: int
    hopeful: bool


# A place, where its blocks are kept, how far they reach, and the strip's value if no sawn face cuts them.
MEMO_KEY = record(
    kind=int, first=int, last=int, manner=int, start=int, stop=int, low=int, high=int, value=float
)


class Memo(NamedTuple):
    """The blocks that fit at places already seen, since every cant asks about the same slices."""

    keys: Array
    segments: Array
    used: Array


class Stock(NamedTuple):
    """The wood that is sawn into strips, which run from its face `low` to its face `high`."""

    strips: Strips
    wood: Wood
    memo: Memo
    low: int
    high: int


class Workspace(NamedTuple):
    """One thread's scratch space, with the cancel flag and the meter of its search."""

    fronts: Array
    cursors: Array
    segments: Array
    stacks: Array
    shelves: Array
    reaches: Array
    cancel: Array
    meter: Array


# The places in `meter`: the steps taken, and whether any list was too long to keep exact.
STEPS, THINNED = 0, 1
# The rows of `segments`.
FOUND, CLIPPED, REFLECTED, OF_CELLS = 0, 1, 2, 3
