"""The generator, the stock, the histogram, and classes made to fit."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.model.errors import FieldError
from sawdesk.model.piece import Piece
from sawdesk.model.tally import Tally, TallyLog, sort_tally
from sawdesk.model.units import Units
from sawdesk.planning.tally.generator import Recipe, generate, usual_recipe
from sawdesk.planning.tally.yard import histogram, with_fitting_classes, with_stock
from tests.samples import example
from tests.tallies import yard

RECIPE = Recipe(300, 7, (200, 204), (3000, 3700), (5, 15), (0, 30), (0.9, 1.1))
tallies = st.lists(st.tuples(st.floats(3, 2500), st.floats(3, 20_000)), min_size=1, max_size=50).map(
    lambda sizes: Tally(TallyLog(str(number), *size) for number, size in enumerate(sizes))
)


def test_generated_logs_fill_their_ranges_in_steps_and_are_marked():
    logs = generate(RECIPE, taken={"generated 2"})
    assert {log.diameter_mm for log in logs} == {200, 201, 202, 203, 204}
    assert {log.length_mm for log in logs} == {3000, 3300, 3600}
    assert all(5 <= log.taper_mm_per_m <= 15 and 0.9 <= log.ovality <= 1.1 for log in logs)
    assert [log.name for log in logs[:2]] == ["generated 1", "generated 3"]
    assert Tally(logs).generated == 300


def test_the_seed_decides_the_logs():
    assert generate(RECIPE) == generate(RECIPE)
    other = generate(replace(RECIPE, seed=8))
    assert [log.sweep_mm for log in other] != [log.sweep_mm for log in generate(RECIPE)]


def test_a_range_the_wrong_way_round_is_refused():
    with pytest.raises(FieldError, match="sweep_mm: the first number"):
        replace(RECIPE, sweep_mm=(9, 3))


@pytest.mark.parametrize("name", ["novak-plain", "inches"])
def test_the_usual_ranges_give_logs_for_the_jobs_classes(name):
    job = example(name)
    assert all(sort_tally(generate(usual_recipe(job)), job.logs).by_class.values())


def test_the_stock_is_counted_from_the_tally():
    assert [home.stock for home in with_stock(yard()).logs] == [4, 0]


@given(tallies, st.sampled_from(["mm", "in"]))
def test_each_log_is_in_one_bar_and_in_one_fitting_class(tally, unit):
    bars = histogram(tally, tally[:1], Units(unit))
    assert (sum(bar.in_classes for bar in bars), sum(bar.unsorted for bar in bars)) == (len(tally) - 1, 1)
    assert all(any(bar.low_mm - 1e-6 <= log.diameter_mm < bar.high_mm for bar in bars) for log in tally)
    assert not sort_tally(tally, with_fitting_classes(yard(logs=(), tally=tally, unit=unit)).logs).unsorted


@pytest.mark.parametrize(
    ("quantity", "classes"),
    [(0, [("30 cm", 3100, 3)]), (5, [("30 cm × 3.1 m", 3100, 1), ("30 cm × 4.1 m", 4100, 2)])],
)
def test_fitting_classes_keep_the_long_logs_that_an_order_needs(quantity, classes):
    tally = Tally(TallyLog(str(length), 300, length) for length in (3150, 4100, 4250))
    beam = Piece("beam", 60, 120, quantity=quantity, lengths_mm=(4000,))
    job = with_fitting_classes(replace(yard(logs=(), tally=tally), pieces=(beam,)))
    assert [(log.name, log.length_mm, log.stock) for log in job.logs] == classes
