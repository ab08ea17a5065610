from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sawdesk
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.saw import Saw
from sawdesk.model.tally import TallyLog
from sawdesk.planning.studies.diameters import LogSeries, sweep
from sawdesk.planning.studies.sorting import (
    adopt,
    best_boundaries,
    counts_in_range,
    counts_of_tally,
    needed_first,
    propose,
    read_counts,
)
from tests.samples import example

NOVAK = example("novak-plain")
SERIES = LogSeries(NOVAK, NOVAK.logs[0])


def total(worths, counts, starts):
    return sum(worths[low] * sum(counts[low:high]) for low, high in pairwise([*starts, len(worths)]))


def exhaustive(worths, counts, bins):
    """The most, and the fewest bins that give it."""
    others = (rest for size in range(bins) for rest in combinations(range(1, len(worths)), size))
    best = max(others, key=lambda rest: total(worths, counts, (0, *rest)))
    return total(worths, counts, (0, *best)), len(best) + 1


def proposal_for(series, tally, bins):
    diameters = sorted({*tally, *needed_first(series, tally)})
    solved = {size: figures for batch in sweep(series, diameters) for size, figures in batch.items()}
    return propose(series, tally, solved, bins)


@given(
    st.lists(st.tuples(st.integers(0, 12), st.integers(1, 9)), min_size=1, max_size=11),
    st.integers(1, 6),
    st.booleans(),
)
def test_boundaries_equal_an_exhaustive_search(logs, bins, rising):
    worths, counts = zip(*(sorted(logs) if rising else logs), strict=True)
    starts = best_boundaries(worths, counts, bins)
    assert starts[0] == 0 and starts == sorted(set(starts)) and len(starts) <= bins
    assert total(worths, counts, starts) == exhaustive(worths, counts, bins)[0]
    assert all(worths[low] < worths[high] for low, high in pairwise(starts))


@pytest.mark.parametrize("bins", [1, 2, 3, 4])
def test_proposal_equals_an_exhaustive_search_over_directly_solved_logs(bins):
    tally = {size: 1 + size % 7 for size in range(303, 380, 4)}
    logs = tuple(LogClass(str(size), size, 3000, 10) for size in tally)
    worths = [pattern.recovered_m3 for pattern in sawdesk.solve(replace(NOVAK, logs=logs))]
    proposed, today = proposal_for(SERIES, tally, bins)

    assert proposed.worth == pytest.approx(exhaustive(worths, list(tally.values()), bins)[0])
    wood = sum(tally[log.diameter_mm] * log.volume_m3 for log in logs)
    assert proposed.yield_percent == pytest.approx(100 * proposed.worth / wood)
    classes = sawdesk.solve(NOVAK)
    assert today.worth == pytest.approx(
        sum(count * classes[(size - 300) // 20].recovered_m3 for size, count in tally.items())
    )


def test_logs_below_the_smallest_class_give_nothing_today():
    _, today = proposal_for(SERIES, {280: 3, 310: 1}, 2)
    assert (today.unsawn, today.count, today.bin_of(280)) == (3, 4, None)
    assert today.worth == pytest.approx(sawdesk.solve(NOVAK)[0].recovered_m3)


def test_adopting_keeps_every_log_in_stock_and_the_classes_outside_the_range():
    tally = counts_in_range(SERIES, {}, 320, 379)
    proposed, _ = proposal_for(SERIES, tally, 4)
    logs = adopt(SERIES, tally, proposed).logs
    assert logs[0] == NOVAK.logs[0] and logs[-2:] == NOVAK.logs[-2:]
    assert [log.diameter_mm for log in logs[1:-2]] == [bin.log.diameter_mm for bin in proposed.bins]
    assert sum(log.stock for log in logs) == sum(log.stock for log in NOVAK.logs)


def test_stock_is_shared_out_as_the_logs_were_counted():
    job = replace(NOVAK, logs=NOVAK.logs[:1])
    series, tally = LogSeries(job, job.logs[0]), {300: 3, 350: 1}
    logs = adopt(series, tally, proposal_for(series, tally, 2).proposed).logs
    assert [(log.name, log.stock) for log in logs] == [("30 cm", 150), ("350 mm", 50)]


def test_unlimited_stock_stays_unlimited_and_a_taken_name_is_avoided():
    job = replace(NOVAK, logs=(LogClass("a", 300, 3000), LogClass("350 mm", 350, 4000, stock=7)))
    series, tally = LogSeries(job, job.logs[0]), {300: 1, 350: 1}
    logs = adopt(series, tally, proposal_for(series, tally, 2).proposed).logs
    assert [(log.name, log.stock) for log in logs] == [("a", None), ("350 mm′", None), ("350 mm", 7)]


@pytest.mark.parametrize(
    ("name", "text", "tally"),
    [
        ("novak-plain", " \n", {}),
        ("novak-plain", "Diameter\tLogs\r\n310\t4\r\n\r\n305\t2\r\n310\t1\r\n400\t0", {305: 2, 310: 5}),
        ("novak-plain", "31 cm 4\n32,5 cm; 6;", {310: 4, 325: 6}),
        ("inches", '12 1/2 40\n14"\t3', {317.5: 40, 355.6: 3}),
    ],
)
def test_counts_are_read_as_typed_or_pasted(name, text, tally):
    job = example(name)
    assert read_counts(text, LogSeries(job, job.logs[0])) == tally


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("300 4\n310", "line 2: Give a diameter"),
        ("12 1/2", "line 1: Give a diameter"),
        ("300\t3000\t12", "line 1: Give a diameter"),
        ("300 4\n\nbig 2", "line 3"),
        ("300 -4", "line 1"),
        ("300 2.5", "line 1"),
        ("9000 1", "2500 mm"),
        ("15 1", "no wood"),
        ("300 0", "all zero"),
    ],
)
def test_bad_counts_name_the_line_and_the_cause(text, cause):
    with pytest.raises(UserError, match=cause):
        read_counts(text, SERIES)


def test_the_range_limits_the_counts():
    assert counts_in_range(SERIES, {300: 1, 350: 2, 351: 3}, 301, 350) == {350: 2}
    with pytest.raises(UserError, match="None of the counted logs"):
        counts_in_range(SERIES, {300: 1}, 301, 350)


def test_the_tally_gives_the_logs_that_belong_to_the_series():
    classes = (LogClass("thin", 200.5, 3000), LogClass("thick", 250, 3000), LogClass("long", 300, 5000))
    series = LogSeries(Job(Saw("live", 3), logs=classes), classes[0])
    sizes = [(200.7, 3000), (260.9, 4000), (260, 3100), (150, 3000), (320, 4000), (320, 5000), (260, 2900)]
    tally = [TallyLog(str(size), *size) for size in sizes]
    assert counts_of_tally(tally, series) == {150: 1, 200.5: 1, 260: 2, 320: 1}
    with pytest.raises(UserError, match="No log of the tally"):
        counts_of_tally(tally[-2:], series)
