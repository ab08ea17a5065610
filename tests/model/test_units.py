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
        ("in", 25, "0.98425 in"),
    ],
)
def test_a_size_is_written_exactly(unit, mm, text):
    assert Units(unit).size(mm) == text


def test_a_setting_is_rounded_to_the_saws_scale():
    assert [Units(unit).setting(25.04) for unit in ("mm", "cm", "in")] == ["25 mm", "2.5 cm", "63/64 in"]
    assert Units("in").setting(-0.01) == Units("in").setting(0) == "0 in"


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
