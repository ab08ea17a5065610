"""One set-up over many logs, against figures worked by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

import sawdesk
from sawdesk.model.job import Prices
from sawdesk.model.log import LogClass
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.model.setup_rows import with_setup
from sawdesk.model.setup_text import read_setup
from sawdesk.model.tally import Tally, TallyLog
from sawdesk.planning.tally import outlook as outlook_module
from sawdesk.planning.tally import simulation
from sawdesk.planning.tally.outlook import outlooks
from sawdesk.planning.tally.simulation import Simulator, piles_of, simulate_job
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.soundness import faults
from tests.samples import example
from tests.tallies import yard

LOG_M3 = sum(math.pi * radius**2 * 4 for radius in (0.06, 0.075, 0.08, 0.075))


def boards(run):
    return {pattern.log: len(pattern.boards) for pattern in run.patterns}


def outlook_of(job):
    return outlooks(Simulator(job), piles_of(job)[0])[0]


def test_the_best_setup_gives_up_a_log_where_the_others_gain_more():
    result = sawdesk.simulate(yard())
    small, empty = result.classes
    assert list(boards(small).items()) == [("a", 0), ("b", 2), ("c", 2), ("d", 2)]
    assert small.recovered_m3 == approx(0.12)
    assert (empty.log, empty.patterns, result.unsorted) == ("none", (), ("thin",))


def test_an_own_setup_is_sawn_as_it_stands_with_the_best_beside_it():
    job = with_setup(yard(), "small", read_setup(yard(), "50"))
    outlook = outlook_of(job)
    assert outlook.run.setup == job.logs[0].setup
    assert boards(outlook.run) == dict.fromkeys("abcd", 1)
    worths = [totals.value for totals in (outlook.totals, outlook.best_totals, outlook.scanner_totals)]
    assert worths == approx([16, 24, 28])
    assert outlook.totals.yield_percent == approx(100 * 0.08 / LOG_M3)
    assert outlook.boards == {("plank", 100, 4000): 4}


def test_an_own_setup_that_nothing_beats_is_the_best():
    outlook = outlook_of(with_setup(yard(), "small", read_setup(yard(), "50/50")))
    assert outlook.best is outlook.run


def test_the_balance_adds_up_and_the_margin_counts_costs():
    job = yard(prices=Prices(chips_per_m3=10, sawing_per_log=1), objective="profit")
    outlook = outlook_of(replace(job, logs=(replace(job.logs[0], cost=2),)))
    wood = outlook.balance
    assert wood.sold_m3 + wood.sawdust_m3 + wood.slabs_m3 == approx(LOG_M3)
    assert outlook.totals.margin == approx(24 + 10 * wood.slabs_m3 - 4 * (1 + 2))
    assert not outlook.is_estimate


def test_a_large_class_is_estimated_from_logs_of_all_its_sizes(monkeypatch):
    tally = Tally(replace(log, name=f"{log.name}{copy}") for copy in range(6) for log in yard().tally)
    exact = outlook_of(yard(tally=tally))
    monkeypatch.setattr(outlook_module, "MOST_SAMPLED", 8)
    sampled = outlook_of(yard(tally=tally))
    assert sampled.is_estimate and len(sampled.own_patterns) == 8
    assert sampled.scanner_totals == approx(exact.scanner_totals)
    assert sampled.balance == approx(exact.balance)


@pytest.mark.parametrize(
    "saw",
    [{"method": "live"}, {"symmetric": True}, {"method": "multi-cant"}, {"method": "quarter"}],
    ids=str,
)
def test_real_logs_are_sawn_soundly_and_never_worse_than_by_the_ideal_logs_setup(saw):
    job = example("spruce-tally", **saw)
    job = replace(job, pieces=job.pieces[2:4], logs=job.logs[2:3], tally=Tally(job.tally[:10]))
    (run,), ideal = sawdesk.simulate(job).classes, sawdesk.solve(job)[0].setup
    assert run.logs and not any(faults(job, *sawn) for sawn in zip(run.logs, run.patterns, strict=True))
    assert {pattern.setup for pattern in run.patterns} == {run.setup}
    if job.saw.parts_per_log > 1:
        assert run.setup == ideal
    else:
        (plain,) = sawdesk.simulate(with_setup(job, run.log, ideal)).classes
        assert sum(map(job.worth, run.patterns)) >= sum(map(job.worth, plain.patterns)) - 1e-9


def test_a_log_too_wide_for_the_saw_gives_nothing_and_stops_no_other():
    job = yard(tally=Tally([TallyLog("fits", 150, 4000), TallyLog("huge", 390, 4000)]))
    job = replace(job, saw=replace(job.saw, max_cut_mm=200))
    run = sawdesk.simulate(with_setup(job, "small", read_setup(job, "50/50"))).classes[0]
    assert boards(run) == {"fits": 2, "huge": 0}


def test_a_faulty_setup_and_a_missing_tally_are_named():
    overlapping = Setup([SetupBlock(-50, 50), SetupBlock(1, 50)])
    with pytest.raises(sawdesk.JobError, match="small"):
        sawdesk.simulate(yard(logs=(LogClass("small", 115, 4000, setup=overlapping),)))
    with pytest.raises(sawdesk.JobError, match="no tally"):
        sawdesk.simulate(yard(tally=Tally()))


def test_too_many_boards_are_refused_and_a_cancel_is_heard(monkeypatch):
    control = Control()
    control.cancel()
    with pytest.raises(Cancelled):
        simulate_job(yard(), control)
    monkeypatch.setattr(simulation, "_MOST_BOARDS", 3)
    with pytest.raises(sawdesk.JobError, match="over the limit of 3"):
        simulate_job(yard())
