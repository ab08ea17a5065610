import pytest

from sawdesk.planning.studies.kerfs import kerf_steps, with_kerf
from tests.samples import example


@pytest.mark.parametrize("name", ["novak-plain", "inches"])
@pytest.mark.parametrize("kerf", [0, 0.35, 3.175, 5, 19.99, 20])
def test_steps_hold_todays_kerf_and_stay_within_the_limits(name, kerf):
    steps = kerf_steps(example(name, kerf_mm=kerf), "main")
    assert steps.count(kerf) == 1 and steps == sorted(set(steps))
    assert 0 <= steps[0] <= 1.02 and 6.9 <= steps[-1] <= 20


def test_the_rip_kerf_follows_only_where_it_has_no_size_of_its_own():
    def kerfs(job, blade):
        saw = with_kerf(job, blade, 2).saw
        return saw.kerf_mm, saw.rip_kerf

    assert kerfs(example("novak-plain"), "main") == (2, 2)
    assert kerfs(example("catalogue"), "main") == (2, 4.4)
    assert kerfs(example("catalogue"), "rip") == (3.2, 2)
