import pytest

from sawdesk.model.log import LogClass
from sawdesk.model.scales import board_feet, doyle, international, overrun_percent


def log(inches, feet, bark_inches=0):
    return LogClass("log", inches * 25.4, feet * 304.8, bark_inches * 25.4)


@pytest.mark.parametrize(("inches", "by_doyle", "by_international"), [(12, 64, 95), (20, 256, 290)])
def test_16_ft_logs_scale_as_published(inches, by_doyle, by_international):
    assert (doyle(log(inches, 16)), international(log(inches, 16))) == (by_doyle, by_international)


def test_a_log_is_scaled_under_bark_in_whole_inches_and_feet():
    assert doyle(log(13.3, 16.5, bark_inches=0.5)) == 64


def test_a_last_short_section_counts_by_its_share():
    # 0.905 × (73.8 + 77.9 + 82.1 / 2) = 174.4
    assert international(log(20, 10)) == 175


def test_a_thin_log_scales_nothing_and_has_no_overrun():
    assert (doyle(log(3, 8)), international(log(2, 8)), overrun_percent(0.01, 0)) == (0, 0, None)


def test_overrun_is_the_boards_over_the_scale():
    two_by_twelve_m3 = 0.0508 * 0.3048 * 4.8768
    assert board_feet(two_by_twelve_m3) == pytest.approx(32)
    assert overrun_percent(3 * two_by_twelve_m3, 64) == pytest.approx(50)
