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
from sawdesk.sawing.kernels.records import FAR, SAME_VALUE, Array, Strips, Wood, Workspace, int64
from sawdesk.sawing.kernels.row import best_front
from sawdesk.sawing.kernels.strip import strip_segments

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
            segments = strip_segments(strips, wood, kind, float(faces[face]), 0.0, int64(-FAR), -faces[0])
            starts[face, kind], edges[count], values[count] = count, face_count, 0.0
            edge = face_count - 1
            for entry in best_front(segments, strips.kerf, work)[1:]:
                while edge >= 0 and faces[edge] > -entry.end:
                    edge -= 1
                if edge >= 0 and entry.value > strips.kinds[kind].cost:
                    count += edge < edges[count]
                    edges[count], values[count] = edge, entry.value - strips.kinds[kind].cost
            edges[count + 1] = -1
            count += 2
    return starts, edges, values


@kernel
def best_moves(strips: Strips, wood: Wood, faces: Array, after: Array, skips: bool, work: Workspace) -> Array:
    """The first move from each corner (faces[i], faces[j]) with i <= j.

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
    return moves
