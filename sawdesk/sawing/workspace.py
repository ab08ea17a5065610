"""Each thread's scratch space for the kernels."""

from __future__ import annotations

import threading

import numpy as np

from sawdesk.sawing.control import Control
from sawdesk.sawing.kernels.counted import COUNTED_ROW, ROOM_IN_BEAMS, Counting
from sawdesk.sawing.kernels.records import (
    ENTRY,
    MEMO_KEY,
    MOST_SHELVES,
    SEGMENT,
    STACK,
    STACKS_PER_WIDTH,
    Memo,
    Workspace,
)

_FRONT_ENTRIES = 16_384
_SEGMENTS = 65_536
# More than the ellipses of any log: 12 for each of its spans, and 32 for its stations.
_REACHES = 4096
# A counted row has room for this many things, if there is a whole beam of each length.
_LONGEST_ROW = 60
_scratch = threading.local()


def new_workspace(control: Control) -> Workspace:
    """The thread's buffers, with a meter of their own. Pages that a search never touches take no memory."""
    if not hasattr(_scratch, "buffers"):
        _scratch.buffers = (
            np.empty((4, _FRONT_ENTRIES), ENTRY),
            np.empty((_SEGMENTS, 5), np.int64),
            np.empty((4, _SEGMENTS), SEGMENT),
            np.empty(MOST_SHELVES * STACKS_PER_WIDTH, STACK),
            np.empty(MOST_SHELVES, np.int64),
            np.empty((_REACHES, 2)),
        )
    fronts, cursors, segments, stacks, shelves, reaches = _scratch.buffers
    return Workspace(fronts, cursors, segments, stacks, shelves, reaches, control.flag, np.zeros(2, np.int64))


def new_counting(room: int, guards: int, beam: int) -> Counting:
    """For caps with that `room` and those `guards`."""
    level = ROOM_IN_BEAMS * beam
    rows = np.empty(level + _LONGEST_ROW * beam + 2, COUNTED_ROW)
    return Counting(room, guards, beam, rows, np.zeros(2 * level + 1, np.int64))


def new_memo(places: int, segments: int) -> Memo:
    return Memo(np.zeros(places, MEMO_KEY), np.empty(segments, SEGMENT), np.zeros(1, np.int64))
