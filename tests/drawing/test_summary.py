from dataclasses import replace
from decimal import Decimal

import pytest

from sawdesk.drawing.summary import figure_rows, pattern_notes, yield_basis
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.sawing.solver import Solver
from tests.samples import example, small_job
from tests.sawing.test_balance import one_timber


def figures_of(job, log):
    return figure_rows(job, log, Solver(job, quick=True).best(log))


def notes_of(job):
    return " ".join(pattern_notes(job, job.logs[0], Solver(job).best(job.logs[0])))


@pytest.mark.parametrize("name", ["novak-quarter", "inches", "shaped"])
def test_the_balance_adds_up_as_it_is_written(name):
    job = example(name)
    for log in job.logs:
        *parts, total = (figure for figure in figures_of(job, log) if figure.group == "balance")
        assert sum(Decimal(part.amount.split()[0]) for part in parts) == Decimal(total.amount.split()[0])
        assert sum(Decimal(part.share.split()[0]) for part in parts) == 100


def test_a_plain_job_has_no_money_no_scales_and_one_yield():
    job = example("novak-plain")
    figures = figures_of(job, job.logs[0])
    assert {figure.group for figure in figures} == {"yield", "balance"}
    assert sum(figure.label.startswith("Yield") for figure in figures) == 1


def test_a_nominal_timber_in_inches():
    # An 8 × 8 of 16 ft is 85.3 bd ft, and 75 as sawn. The log is π × 36 × 16 / 12 = 150.8 bd ft.
    timber = Piece("8x8", 203.2, 203.2, 190.5, 190.5)
    shown = {row.label: row.value for row in figure_rows(*one_timber(timber, LogClass("log", 304.8, 4876.8)))}
    assert shown["Volume of boards"] == "85.3 bd ft"
    assert (shown["Yield, of the log under bark"], shown["Yield at sawn sizes"]) == ("56.6 %", "49.7 %")
    assert (shown["Doyle"], shown["International 1/4"]) == ("64 bd ft (+33 %)", "95 bd ft (-10 %)")


def test_the_base_of_a_yield_is_named():
    job = example("novak-plain")
    assert "0.2878 m³ under bark (Smalian)" in yield_basis(job, LogClass("log", 250, 5000, taper_mm_per_m=8))


def test_three_phase_tells_of_its_cylinder_only_for_a_shaped_log():
    assert "largest cylinder" in notes_of(example("shaped", method="live", optimizer="three-phase"))
    assert not notes_of(example("novak-plain", optimizer="three-phase"))


def test_a_pattern_cut_short_by_the_limit_on_boards_says_so():
    job = small_job([(5, 5)], 600, kerf=1)
    many = replace(job, logs=tuple(replace(job.logs[0], name=str(row)) for row in range(200)))
    assert "at most 3000 boards" in notes_of(many)
    assert not notes_of(job)
