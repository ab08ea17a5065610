from dataclasses import replace

import pytest

import sawdesk
from sawdesk.model.errors import JobError
from sawdesk.planning.studies.scenarios import all_but_one, every_set, solve_sets, with_only
from tests.samples import example, small_job


def test_four_pieces_make_the_papers_fifteen_sets():
    sets = every_set(example("novak-plain"))
    assert len(set(sets)) == 15
    assert [len(names) for names in sets] == [4] + [3] * 4 + [2] * 6 + [1] * 4


def test_a_piece_that_is_off_is_in_no_set():
    job = with_only(small_job([(20, 40), (30, 40), (40, 40)], 200), ["20x40", "40x40"])
    assert sorted(every_set(job)) == [("20x40",), ("20x40", "40x40"), ("40x40",)]
    assert all_but_one(job) == [("20x40", "40x40"), ("40x40",), ("20x40",)]


def test_eleven_pieces_are_refused():
    with pytest.raises(JobError, match="limit of 10"):
        every_set(small_job([(20, 40 + more) for more in range(11)], 200))


@pytest.mark.parametrize("name", ["novak-plain", "novak-quarter"])
def test_each_scenario_equals_a_job_with_only_those_pieces(name):
    job = example(name)
    for scenario in solve_sets(job, every_set(job)):
        alone = replace(job, pieces=tuple(job.piece_by_name[name] for name in scenario.pieces))
        assert list(scenario.patterns) == sawdesk.solve(alone)
