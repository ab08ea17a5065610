"""A tally that is small enough to work by hand."""

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.tally import Tally, TallyLog


def yard(**changes):
    """A 50 × 100 board needs a log of 112 mm, two side by side 145 mm, and three 189 mm.

    So the class's ideal log gives one board, and its logs give 1, 2, 2 and 2 at their best. Two flitches
    give 0, 2, 2 and 2, and no set-up gives more than those 6. A board is 0.02 m³, worth 4.
    """
    sizes = {"a": 120, "b": 150, "thin": 100, "c": 160, "d": 150}
    job = {
        "saw": Saw("live", 4, resaw=False),
        "pieces": (Piece("plank", 50, 100, price_per_m3=200),),
        "logs": (LogClass("small", 115, 4000), LogClass("none", 400, 4000)),
        "tally": Tally(TallyLog(name, diameter, 4000) for name, diameter in sizes.items()),
    }
    return Job(**(job | changes))
