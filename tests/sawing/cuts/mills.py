"""Mills with limits, and sound but wasteful patterns for them: gaps, empty strips and boards anywhere."""

import math

from sawdesk.model.job import Job
from sawdesk.model.pattern import Block, Board, make_pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice
from tests.random_jobs import random_log, random_size

INCH = 25.4
MILLS = {
    "portable": {"kerf_mm": 2.286, "max_rip_depth_mm": 0, "setting_step_mm": INCH / 16, "min_last_mm": INCH},
    "band and edger": {
        "kerf_mm": 2.2,
        "rip_kerf_mm": 4.5,
        "cant_kerf_mm": 2.2,
        "max_rip_depth_mm": 50,
        "setting_step_mm": 1,
        "min_last_mm": 30,
    },
    "carriage and resaw": {
        "kind": "carriage",
        "kerf_mm": 6.35,
        "rip_kerf_mm": 5,
        "cant_kerf_mm": 3.2,
        "slicing_saw": "second",
        "max_rip_depth_mm": 60,
        "setting_step_mm": INCH / 32,
        "min_last_mm": 40,
    },
    "carriage alone": {"kind": "carriage", "kerf_mm": 7, "max_rip_depth_mm": 0, "setting_step_mm": 5},
    "gang": {
        "kind": "gang",
        "kerf_mm": 4.4,
        "cant_kerf_mm": 3.6,
        "max_rip_depth_mm": 60,
        "setting_step_mm": 1,
    },
    "gang alone": {
        "kind": "gang",
        "kerf_mm": 3.3,
        "slicing_saw": "main",
        "max_rip_depth_mm": 0,
        "setting_step_mm": 2,
    },
}


def _row(rng, saw, sizes, kerf, on_main, bed):
    """The low face and the size of each, from 0. On the main saw, the one at `bed` is whole steps."""
    up = saw.up_to_scale if on_main else float
    low, row = 0, []
    for index, size in enumerate(sizes):
        size = up(size) if index == bed and saw.kind != "gang" else up(size + kerf) - kerf
        row.append((low, size))
        low += size + kerf + up(rng.choice([0, 0, 0, 0, 1, 12]))
    return row


def _across_the_log(rng, saw, sizes, kerf, on_main, bed):
    row = _row(rng, saw, sizes, kerf, on_main, bed)
    shift = kerf / 2 - saw.up_to_scale(sum(row[-1]) / 2 + rng.uniform(-9, 9))
    return [(round(low + shift, 6), round(size, 6)) for low, size in row]


def _is_wood(log, board):
    def holds(along, x, y):
        radius_x, radius_y, pith = log.section(along)
        return math.hypot(x / radius_x, (y - pith) / radius_y) < 1

    places = (board.start_mm + board.length_mm * at / 8 for at in range(9))
    return all(holds(at, x, y) for at in places for x in board.extent("x") for y in board.extent("y"))


def _strip(rng, job, low, size, room, turned):
    """Blocks side by side within `room`, each with one board against either face or between them."""
    saw, log = job.saw, job.logs[0]
    pieces = [each for each in job.pieces if each.sawn_thickness <= size + 1e-6 and each.edges != "live"]
    if not pieces or rng.random() < 0.1:
        return []
    chosen = [
        (piece := rng.choice(pieces), rng.randrange(piece.width_count) * piece.width_step_mm)
        for _ in range(rng.randint(1, 3))
    ]
    row = _row(
        rng,
        saw,
        [piece.sawn_width + more for piece, more in chosen],
        saw.strip_kerf(size),
        saw.rips_on_main(size),
        0,
    )
    spare = room[1] - room[0] - sum(row[-1])
    start, boards = room[0] + spare * rng.choice([0.5, 0.4, 0, 1] if turned else [0.5, 0.45]), []
    for (piece, more), (at, _) in zip(chosen, row, strict=True):
        face = low + (size - piece.sawn_thickness) * rng.choice([low < 0, low < 0, low > 0, 0.3])
        corner, extent = (face, start + at), (piece.sawn_thickness, piece.sawn_width + more)
        length = min(piece.lengths_mm, default=log.length_mm)
        way, along = -1 if turned else 1, (log.length_mm - length) * rng.choice([0, 1, 0.5])
        boards.append(Board(piece.name, *corner[::way], *extent[::way], along, length, piece.width_mm + more))
    return [board for board in boards if _is_wood(log, board)] if spare >= 0 else []


def hand_laid(rng, mill):
    """A job of one log, and a pattern that keeps the mill's scale and kerfs."""
    saw = Saw("multi-cant", **MILLS[mill])
    thin, thick, slab = (random_size(rng, *limits) for limits in ((16, 30), (35, 75), (40, 60)))
    pieces = (
        Piece("thin", thin, random_size(rng, 40, 110), lengths_mm=rng.choice([(), (), (1800,)])),
        Piece("thick", thick, random_size(rng, 50, 120)),
        Piece("random", thin, 50, max_width_mm=130, width_step_mm=20),
        Piece("slab", slab, 30, edges="live"),
    )
    log = random_log(rng, random_size(rng, 220, 420), rng.random() < 0.5)
    job = Job(saw, pieces, (log,), unit="in" if "portable" in mill or "resaw" in mill else "mm")

    def sizes(most):
        return [rng.choice([thin, thin, thick, slab]) for _ in range(rng.randint(1, most))]

    first = sizes(8)
    cant = rng.choice([None, len(first) // 2])
    if cant is not None:
        first[cant] = rng.choice([pieces[0].sawn_width, pieces[1].sawn_width, 170])
    bed = rng.choice([cant, cant, rng.randrange(len(first))])
    setup, blocks = [], []
    for index, (low, size) in enumerate(_across_the_log(rng, saw, first, saw.kerf_mm, True, bed)):
        slices = []
        if index == cant:
            row = sizes(8)
            slices = _across_the_log(rng, saw, row, saw.cant_kerf, saw.slices_on_main, rng.randrange(9))
            boards = [board for each in slices for board in _strip(rng, job, *each, (low, low + size), True)]
        elif first[index] == slab and _is_wood(
            log, live := Board("slab", low, -15, slab, 30, 0, log.length_mm, 99)
        ):
            boards = [live]
        else:
            boards = _strip(rng, job, low, size, (-log.diameter_mm / 2, log.diameter_mm / 2), False)
        setup.append(SetupBlock(low, size, tuple(Slice(*each) for each in slices)))
        if boards:
            blocks.append(Block("cant" if slices else "flitch", "x", low, low + size, tuple(boards)))
    return job, make_pattern(job.piece_by_name, log, saw.method, blocks, Setup(setup))
