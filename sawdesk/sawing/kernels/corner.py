"""A quadrant sawn off its two flat faces in any order.

What is left after some flitches is the corner (x, y), and

    best(x, y) = max over thicknesses t of   flitch(x, t, y) + best(x + t + kerf, y)
                                       and   flitch(y, t, x) + best(x, y + t + kerf),

where flitch(u, t, v) is the best row in the flitch with its face at u and its sawn edge at v. The wood is
the same with x and y swapped, so best(x, y) = best(y, x) and both faces share their flitches.
"""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import (
    FAR,
    FOUND,
    SAME_VALUE,
    SIDE,
    Array,
    Place,
    Strips,
    Wood,
    Workspace,
    flag,
    int64,
)
from sawdesk.sawing.kernels.row import Rows, best_front
from sawdesk.sawing.kernels.strip import clip, find_blocks

NO_MOVE = -1


@kernel
def _flitch_steps(strips: Strips, wood: Wood, faces: Array, work: Workspace) -> tuple[Array, Array, Array]:
    """flitch(u, t, v) as a staircase in v for each (u, t): from `starts[u, t]` on, `values` holds while
    the index of v is at most `edges`. Each staircase begins at 0 and ends with an edge of -1."""
    face_count, kind_count = len(faces), len(strips.kinds)
    starts = np.zeros((face_count, kind_count), np.int64)
    edges = np.empty(face_count * kind_count * (face_count + 2), np.int32)
    values = np.empty(len(edges))
    count = 0
    for face in range(face_count):
        if work.cancel[0]:
            break
        for kind in range(kind_count):
            # The flitch is seen in a mirror, so that its row runs from the bark to its sawn edge.
            place, found = (
                Place(kind, -faces[face], -faces[face], int64(-1), flag(False)),
                work.segments[FOUND],
            )
            blocks = found[: find_blocks(strips, wood, place, int64(0), work)]
            blocks = found[: clip(blocks, int64(-FAR), -faces[0], found)]
            rows = Rows(strips.kinds[kind].kerf, int64(SIDE), strips.kinds[kind].most, int64(-FAR))
            start, stop = best_front(blocks, rows, work.fronts[0], work)
            starts[face, kind], edges[count], values[count] = count, face_count, 0.0
            edge = face_count - 1
            for entry in work.fronts[0][start + 1 : stop]:
                while edge >= 0 and faces[edge] > -entry.end:
                    edge -= 1
                if edge >= 0 and entry.value > strips.kinds[kind].cost:
                    count += edge < edges[count]
                    edges[count], values[count] = edge, entry.value - strips.kinds[kind].cost
            edges[count + 1] = -1
            count += 2
    return starts, edges, values


@kernel
def best_moves(
    strips: Strips, wood: Wood, faces: Array, after: Array, skips: bool, work: Workspace
) -> tuple[Array, float]:
    """The first move from each corner (faces[i], faces[j]) with i <= j, and the value of the first corner.

    A move is 2 * kind for a flitch off face i, and one more for a flitch off face j. `after[i, kind]` is the
    face that it leaves, or len(faces) for none. With `skips` the kind after the last is a slab of waste.
    """
    face_count, kind_count = len(faces), len(strips.kinds)
    moves = np.full((face_count, face_count), NO_MOVE, np.int16)
    starts, edges, values = _flitch_steps(strips, wood, faces, work)
    best = np.zeros((face_count + 1, face_count + 1))
    # The corners are visited from the bark inward, so each staircase is climbed once.
    steps = starts.copy()
    for near in range(face_count - 1, -1, -1):
        if work.cancel[0]:
            break
        for far in range(face_count - 1, near - 1, -1):
            top, move = 0.0, NO_MOVE
            for side in range(2):
                face, edge = (far, near) if side else (near, far)
                for kind in range(kind_count):
                    step = steps[face, kind]
                    while edges[step + 1] >= edge:
                        step += 1
                    steps[face, kind] = step
                    total = values[step] + best[edge, after[face, kind]]
                    if values[step] > 0 and total > top + SAME_VALUE:
                        top, move = total, 2 * kind + side
                if skips and best[edge, after[face, kind_count]] > top + SAME_VALUE:
                    top, move = best[edge, after[face, kind_count]], 2 * kind_count + side
            best[near, far] = best[far, near] = top
            moves[near, far] = move
    return moves, best[0, 0]
