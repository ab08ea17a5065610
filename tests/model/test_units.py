import pytest

from sawdesk.model.language import set_language
from sawdesk.model.units import Units, money, number, percent
from tests.samples import example


@pytest.mark.parametrize(
    ("unit", "mm", "text"),
    [
        ("mm", 25, "25 mm"),
        ("mm", 3.175, "3.175 mm"),
        ("cm", 125, "12.5 cm"),
        ("in", 28.575, "1 1/8 in"),
        ("in", 12.7, "1/2 in"),
        ("in", 50.8, "2 in"),
        ("in", 25, "0.984 in"),
    ],
)
def test_a_size_is_a_fraction_only_where_it_is_one(unit, mm, text):
    assert Units(unit).size(mm) == text


def test_a_setting_is_rounded_to_the_saws_scale():
    assert [Units(unit).setting(25.04) for unit in ("mm", "cm", "in")] == ["25 mm", "2.5 cm", "63/64 in"]
    assert Units("in").setting(-0.01) == Units("in").setting(0) == "0 in"


def test_a_metric_size_in_inches_is_short_to_read_and_whole_to_edit():
    inches = Units("in")
    assert (inches.section(19, 100), inches.length(3000)) == ("0.748 × 3.937", "9.843 ft")
    assert (inches.briefly.size_number(19), inches.briefly.length_number(3000)) == ("0.748", "9.843")
    assert (inches.size_number(19), inches.length_number(3000)) == ("0.74803", "9.84252")


def test_a_measure_is_written_alike_wherever_it_lies():
    lows = [round(-140 + 7.3 * step, 6) for step in range(40)]
    for unit, mm, text in (("mm", 19.05, "19.1"), ("cm", 19.05, "1.91"), ("in", 25.4 * 97 / 128, "49/64")):
        assert {Units(unit).setting_number(round(low + mm, 6) - low) for low in lows} == {text}
    assert {Units().size((low + 19.05) - low) for low in lows} == {"19.05 mm"}
    assert (money(2.675), money(-0.125), percent(0.25)) == ("2.68", "−0.13", "0.3 %")


def test_round_wood_is_measured_as_by_a_tape():
    assert [Units(unit).taped(437.5) for unit in ("mm", "cm", "in")] == ["438", "43.8", "17 1/4"]


def test_a_board_foot_is_a_foot_square_and_an_inch_thick():
    assert Units("in").volume(0.3048**2 * 0.0254 * 12) == "12.0 bd ft"
    assert Units("in").length(4876.8) == "16 ft"


def test_numbers_follow_the_decimal_mark():
    set_language("en", ",")
    assert (number(1200.5), percent(46.95, 2), money(4253, "R$")) == ("1200,5", "46,95 %", "R$ 4.253,00")


def test_a_loss_has_its_sign_before_the_currency():
    assert [money(-17, "€"), money(-17), money(-0.004, "€")] == ["−€ 17.00", "−17.00", "€ 0.00"]


def test_a_job_that_names_no_unit_is_in_inches_only_if_its_pieces_are():
    assert (example("inches").units.unit, example("catalogue").units.unit) == ("in", "mm")
