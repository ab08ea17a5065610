"""Patterns drawn by hand, and what the check says of them."""

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern, setup_around
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.soundness import faults

PIECE = Piece("a", 20, 60)
THICK = Piece("thick", 50, 50)
LOG = LogClass("log", 300, 3000)


def board(x, y, dx=20, dy=60, start=0, length=3000, piece="a", sold=None):
    return Board(piece, x, y, dx, dy, start, length, sold or max(dx, dy))


def block(*boards, kind="flitch", faces=None):
    low, high = faces or (min(b.x_mm for b in boards), max(b.x_mm + b.dx_mm for b in boards))
    return Block(kind, "x", low, high, boards)


def typed(*blocks):
    """A set-up from (x, size) for a flitch and (x, size, (y, size), ...) for a cant."""
    return Setup(SetupBlock(x, size, tuple(Slice(*part) for part in slices)) for x, size, *slices in blocks)


def job_of(method="live", pieces=(PIECE,), log=LOG, **saw):
    """First-pass cuts take 5 mm, and the others 3 mm."""
    return Job(Saw(method, 5, 3, **saw), pieces, (log,))


def found(*blocks, method="live", piece=PIECE, others=(), log=LOG, setup=None, **saw):
    job = job_of(method, (piece, *others), log, **saw)
    setup = setup_around(blocks, job.saw.rip_kerf) if setup is None else setup
    return " ".join(faults(job, log, make_pattern(job.piece_by_name, log, method, blocks, setup)))
