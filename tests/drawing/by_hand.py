"""Patterns laid out by hand, so that what is shown of them can be worked out by hand too."""

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Block, Board, make_pattern
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock

LENGTH = 2000


def laid_out(job, flitches):
    """Each flitch is its low face, its size and its boards: (piece, x, y, dx, dy, sold width)."""
    blocks = [
        Block("flitch", "x", low, low + size, tuple(Board(*each[:5], 0, LENGTH, each[5]) for each in boards))
        for low, size, boards in flitches
        if boards
    ]
    setup = Setup(SetupBlock(low, size) for low, size, _ in flitches)
    return job, job.logs[0], make_pattern(job.piece_by_name, job.logs[0], "live", blocks, setup)


def hardwood(taper=0):
    """At mid-length the wood is 500 across, so the slab's faces at x = 150 and 200 are 400 and 300 wide."""
    pieces = (
        Piece("Plank", 25, 100, 27, 105, max_width_mm=400, price_per_m3=500),
        Piece("Slab", 50, 200, edges="live", price_per_m3=1000),
        Piece("Post", 120, 120, heart="boxed"),
        Piece("Rift", 25, 120, grain="quarter"),
    )
    log = LogClass("oak", 520 - taper, LENGTH, bark_mm=10, taper_mm_per_m=taper)
    return laid_out(
        Job(Saw("live", 4), pieces, (log,), unit="mm"),
        [
            (-151, 27, [("Plank", -151, -152.5, 27, 305, 300)]),
            (-120, 27, [("Plank", -120, -187, 27, 185, 180), ("Plank", -120, 2, 27, 185, 180)]),
            (-89, 25, [("Rift", -89, -210, 25, 120, 120), ("Rift", -89, 90, 25, 120, 120)]),
            (-60, 120, [("Post", -60, -60, 120, 120, 120)]),
            (150, 50, [("Slab", 150, -120, 50, 240, 350)]),
        ],
    )


def resawn_beside_empty_flitches():
    """The flitch from 110 to 185 gives thin boards where its outer face is in bark. Three give nothing."""
    pieces = (Piece("Thick", 75, 75), Piece("Thin", 50, 44))
    job = Job(Saw("live", 4), pieces, (LogClass("log", 380, LENGTH),))
    thin = [("Thin", 110, y, 50, 44, 44) for y in (-85.5, 41.5)]
    return laid_out(
        job,
        [
            (-300, 75, []),
            (-221, 75, []),
            (-127, 75, [("Thick", -127, -37.5, 75, 75, 75)]),
            (-48, 50, []),
            (110, 75, [thin[0], ("Thick", 110, -37.5, 75, 75, 75), thin[1]]),
        ],
    )
