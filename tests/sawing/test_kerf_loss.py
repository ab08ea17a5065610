from dataclasses import replace

import pytest

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.sawing.figures.kerf_loss import kerf_loss_note
from tests.sawing.test_balance import one_timber

FOOT = 304.8


def note(lengths, log_mm, spans, kerf=4, diameter=300, taper=0, unit="mm"):
    piece, log = (
        Piece("Post", 150, 200, lengths_mm=lengths),
        LogClass("log", diameter, log_mm, taper_mm_per_m=taper),
    )
    job, log, pattern = one_timber(piece, log, kerf, spans)
    return kerf_loss_note(replace(job, unit=unit), log, pattern)


def test_a_16_ft_log_lacks_a_kerf_for_two_eights():
    words = note((8 * FOOT,), 16 * FOOT, [(0, 8 * FOOT)], kerf=3.175, unit="in")
    assert "kerf" in words and "a log 1/8 in longer would give 2 × 8 ft of “Post”" in words


def test_it_counts_every_kerf_and_tries_unlike_lengths():
    assert "8 mm longer would give 3 × 1 m" in note((1000,), 3000, [(0, 1000), (1004, 1000)])
    assert "2 mm longer would give 1 × 2.4 m + 1 × 3 m" in note((2400, 3000), 5402, [(0, 2400), (2404, 2400)])


@pytest.mark.parametrize(
    "case",
    [
        {"lengths": (2000,), "log_mm": 4004, "spans": [(0, 2000), (2004, 2000)]},
        {"lengths": (2000, 4000), "log_mm": 4000, "spans": [(0, 4000)]},
        {"lengths": (2000,), "log_mm": 3900, "spans": [(0, 2000)]},
        {"lengths": (2000,), "log_mm": 4000, "spans": [(0, 2000), (2000, 2000)], "kerf": 0},
        {"lengths": (2000,), "log_mm": 4000, "spans": [(2000, 2000)], "diameter": 230, "taper": 15},
    ],
    ids=["both fit", "a long one does as well", "too short anyway", "no kerf", "too thin at the top"],
)
def test_the_kerf_is_not_blamed_for_what_it_does_not_cost(case):
    assert note(**case) == ""
