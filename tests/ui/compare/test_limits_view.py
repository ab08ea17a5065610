from dataclasses import replace

from sawdesk.model.job import Job, Prices
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.presets import with_preset
from sawdesk.model.saw import Saw
from sawdesk.model.setup_rows import with_setup
from sawdesk.model.setup_text import read_setup
from tests.random_jobs import with_saw

# The log holds 0.0942 m³. Its one 100 mm flitch is 173 mm wide: two boards of 0.024 m³, at 12.00 each.
JOB = Job(
    Saw("live", 3, max_boards_across=1, max_cut_mm=500),
    (Piece("beam", 100, 80, price_per_m3=500),),
    (LogClass("log", 200, 3000),),
    unit="mm",
)


def test_each_limit_is_lifted_alone_and_the_dearest_is_named(office):
    view = office.ask("limits", JOB)
    assert office.cells(view.table) == [
        ["Today", "25.5 %", "–", "–", "2"],
        ["Without: Boards across 1", "50.9 %", "+25.5 pts", "+12.00", "2"],
        ["Without: Widest cut 500 mm", "25.5 %", "0.0 pts", "0.00", "2"],
        ["No limits at all", "50.9 %", "+25.5 pts", "+12.00", "2"],
        ["A thinner blade: 2 mm", "25.5 %", "0.0 pts", "0.00", "2"],
    ]
    assert "+25.5 pts of yield and +12.00 a log: “Without: Boards across 1”" in view.headline.text()
    office.click_cell(view.table, 1, 0)
    assert len(view.panel.solved.pattern.boards) == 2


def test_an_edger_is_worth_the_main_saws_cuts_that_it_saves(office):
    job = replace(JOB, saw=Saw("live", 3, max_rip_depth_mm=0), prices=Prices(per_cut=1), objective="profit")
    # A 120 mm log gives one 50 × 100 board, of 0.015 m³ in 0.0339 m³.
    pieces, logs = (Piece("joist", 50, 100, price_per_m3=500),), (LogClass("log", 120, 3000),)
    view = office.ask("limits", replace(job, pieces=pieces, logs=logs))
    assert office.cells(view.table)[:2] == [
        ["Today", "44.2 %", "–", "–", "4"],
        ["With an edger", "44.2 %", "0.0 pts", "+2.00", "2"],
    ]


def test_methods_are_compared_on_the_machine_without_three_phase_or_own_set_ups(office):
    job = with_saw(JOB, method="cant")
    job = replace(job, saw=with_preset(job.saw, "portable", job.units))
    view = office.ask("method", with_setup(job, "log", read_setup(job, "80", "100")))
    assert view.complete and sum(card.isVisible() for card in view.cards) == 5
    assert "Three-phase is left out" in view.note.text() and "own set-ups play no part" in view.note.text()
