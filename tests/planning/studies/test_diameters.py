from dataclasses import replace

import hypothesis
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sawdesk
from sawdesk.model.errors import UserError
from sawdesk.model.log import LogClass
from sawdesk.planning.studies.diameters import LogSeries, coarse_first, sweep
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.figures.money import earnings
from tests.samples import example

NOVAK = example("novak-plain")


def test_a_log_between_two_classes_is_between_them_in_shape_and_in_cost_by_volume():
    small = LogClass("small", 200, 4000, bark_mm=4, taper_mm_per_m=8)
    large = LogClass("large", 300, 4000, bark_mm=8, taper_mm_per_m=12, ovality=1.2)
    logs = replace(small, cost=100 * small.volume_m3), replace(large, cost=200 * large.volume_m3)
    series = LogSeries(replace(NOVAK, logs=(*logs, LogClass("short", 250, 2000))), logs[0])

    log = series.log_at(225)
    assert (log.name, log.length_mm, log.bark_mm, log.taper_mm_per_m, log.ovality) == (
        "225 mm",
        4000,
        5,
        9,
        1.05,
    )
    assert log.cost == round(125 * log.volume_m3, 2)
    assert series.log_at(300) is logs[1]
    assert (series.log_at(100).bark_mm, series.log_at(900).bark_mm) == (4, 8)


def test_steps_are_a_millimetre_or_finer_and_meet_every_class():
    assert LogSeries(NOVAK, NOVAK.logs[0]).steps(200, 600) == list(range(200, 601))
    job = example("inches")
    steps = LogSeries(job, job.logs[0]).steps(12 * 25.4, 20 * 25.4)
    assert len(steps) == 8 * 32 + 1
    assert {log.diameter_mm for log in job.logs} <= set(steps)


@pytest.mark.parametrize(
    ("low", "high", "cause"), [(400, 300, "larger"), (300, 2501, "2500"), (20, 90, "no wood")]
)
def test_an_impossible_range_is_refused(low, high, cause):
    with pytest.raises(UserError, match=cause):
        LogSeries(NOVAK, NOVAK.logs[0]).steps(low, high)


@given(st.floats(3, 2500), st.floats(3, 2500), st.floats(0, 0.49), st.booleans())
@hypothesis.example(3.0078125, 4, 0.375, False)
def test_the_opening_ranges_suit_any_classes(first, second, bark_share, inches):
    logs = LogClass("a", first, 3000, bark_share * first), LogClass("b", second, 3000)
    series = LogSeries(replace(NOVAK, logs=logs, unit="in" if inches else "mm"), logs[0])
    for span in (series.buying_range(), series.sorted_range()):
        steps = series.steps(*span)
        assert all(series.log_at(size).volume_m3 > 0 for size in steps[:: len(steps) // 9 + 1])


@pytest.mark.parametrize(
    ("name", "method"),
    [("novak-plain", "live"), ("novak-quarter", "quarter"), ("inches", "cant"), ("shaped", "live")],
)
def test_a_sweep_equals_solving_each_log_as_a_job_of_its_own(name, method):
    job = example(name, method=method)
    series = LogSeries(job, job.logs[0])
    diameters = series.steps(*series.buying_range())[::23]
    found = {size: figures for batch in sweep(series, diameters) for size, figures in batch.items()}
    assert sorted(found) == diameters
    for size, figures in found.items():
        log = series.log_at(size)
        (pattern,) = sawdesk.solve(replace(job, logs=(log,)))
        assert (figures.yield_percent, figures.margin) == (
            pattern.yield_percent,
            earnings(job, log, pattern).margin,
        )
        assert figures.recovered_m3 == pytest.approx(pattern.yield_percent / 100 * log.volume_m3)


def test_a_cancelled_sweep_stops():
    control, series = Control(), LogSeries(NOVAK, NOVAK.logs[0])
    batches = sweep(series, series.steps(200, 600), control)
    assert set(next(batches)) <= {log.diameter_mm for log in NOVAK.logs}
    control.cancel()
    with pytest.raises(Cancelled):
        next(batches)


def test_coarse_steps_come_first():
    assert coarse_first(range(9)) == [0, 8, 4, 2, 6, 1, 3, 5, 7]
