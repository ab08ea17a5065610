import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.model.language import set_language
from sawdesk.model.parsing import (
    ParseError,
    parse_count,
    parse_measure,
    parse_money,
    parse_number,
    parse_size,
)
from sawdesk.model.units import Units, is_inch_fraction, money

MM, CM, INCHES = Units("mm"), Units("cm"), Units("in")
any_units = st.sampled_from([MM, CM, INCHES])
any_mark = st.sampled_from(".,")


@pytest.mark.parametrize(
    ("text", "units", "mm"),
    [
        ("25", MM, 25),
        ("2,5", CM, 25),
        ("2.5", CM, 25),
        (",5", CM, 5),
        (" 25\u00a0mm ", INCHES, 25),
        ("2,5CM", MM, 25),
        ("0.3 m", MM, 300),
        ("２５", MM, 25),
        ("2.5E+01", MM, 25),
        ("1 1/8", INCHES, 28.575),
        ('1-1/8"', MM, 28.575),
        ("1-1/8''", MM, 28.575),
        ("1 1/8”", MM, 28.575),
        ('1.1/2"', MM, 38.1),
        ("1½", INCHES, 38.1),
        ("1 ½ in.", MM, 38.1),
        ("1¹⁄₂", INCHES, 38.1),
        ("¾", INCHES, 19.05),
        ("5/4", INCHES, 31.75),
        ("12/4", INCHES, 76.2),
        ("11/16", INCHES, 17.4625),
        ("1/64", INCHES, 0.396875),
        ("2 pol", MM, 50.8),
        ("2 pulgadas", MM, 50.8),
        ("2 1/2 cm", MM, 25),
        ("0.1234", INCHES, 3.13436),
    ],
)
def test_sizes(text, units, mm):
    assert parse_size(text, units) == mm


@pytest.mark.parametrize(
    ("text", "units", "mm"),
    [
        ("3", MM, 3000),
        ("3 m", INCHES, 3000),
        ("4,8", CM, 4800),
        ("2400 mm", MM, 2400),
        ("2 400 mm", MM, 2400),
        ("12", INCHES, 3657.6),
        ("12'", MM, 3657.6),
        ("12′", MM, 3657.6),
        ("12 pés", MM, 3657.6),
        ("12' 6\"", MM, 3810),
        ("12'-6\"", MM, 3810),
        ("12 ft 6 in", MM, 3810),
        ("7' 8 5/8\"", MM, 2352.675),
    ],
)
def test_lengths(text, units, mm):
    assert parse_measure(text).mm("ft" if units.inches else "m") == mm


@pytest.mark.parametrize(
    ("text", "with_point", "with_comma"),
    [
        ("1.250", 1.25, 1250),
        ("1,250", 1250, 1.25),
        ("0,125", 0.125, 0.125),
        ("1.250,5", 1250.5, 1250.5),
        ("1,250.5", 1250.5, 1250.5),
        ("1.000.000", 1e6, 1e6),
        ("1 250,5", 1250.5, 1250.5),
        ("1'250", 1250, 1250),
        ("1250.500", 1250.5, 1250.5),
        ("−2", -2, -2),
    ],
)
def test_only_three_decimals_depend_on_the_mark(text, with_point, with_comma):
    assert (parse_number(text, "."), parse_number(text, ",")) == (with_point, with_comma)


def test_counts():
    assert [parse_count(text) for text in ("1000", "1,000", "1000.0", "40 pcs", "12 peças")] == [1000] * 3 + [
        40,
        12,
    ]
    assert parse_count("1.000", ",") == 1000
    with pytest.raises(ParseError, match="could mean 1 or 1000"):
        parse_count("1.000")
    with pytest.raises(ParseError, match="whole"):
        parse_count("2.5")


@pytest.mark.parametrize(
    ("text", "amount"),
    [("R$ 12,70", 12.7), ("$1,250.00", 1250), ("1.250,00 €", 1250), ("US$3", 3), ("$ -", 0)],
)
def test_money(text, amount):
    assert parse_money(text) == amount


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(
            (text, "not a number")
            for text in ("abc", "nan", "inf", "1_0", "2 5", "1,2,3", "25²", "1e999", "25 kg")
        ),
        *((text, "date") for text in ("04-May", "4-mai", "5/4/2024", "2024-05-04", "05/04", "May-04")),
        ("", "needed"),
        ("1/0", "not a fraction"),
        ("4/5", "not a fraction"),
        ("1 5/4", "not a fraction"),
        ("11/2", "1 1/2 or 5.5"),
        ("9" * 5000, "not a number"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_size(text, INCHES)


def test_a_bare_fraction_is_never_taken_for_millimetres():
    with pytest.raises(ParseError, match="inches"):
        parse_size("1/8", MM)


@given(st.integers(0, 2_500_000), any_units, any_mark)
def test_a_written_size_reads_back(micrometres, units, mark):
    set_language("en", mark)
    mm = micrometres / 1000
    # A size within 0.0006 mm of a fraction of an inch is written as that fraction.
    expected = pytest.approx(mm, abs=0.0006) if units.inches and is_inch_fraction(mm) else mm
    assert parse_size(units.size_number(mm), units) == expected
    assert parse_size(f"{units.size_number(mm)} {units.size_unit}", MM) == expected


@given(st.integers(1, 6000), any_units, any_mark)
def test_an_inch_fraction_reads_back(sixty_fourths, units, mark):
    set_language("en", mark)
    mm = round(sixty_fourths * 25.4 / 64, 6)
    assert parse_size(units.size_number(mm), units) == (
        mm if units.inches else pytest.approx(mm, abs=0.00051)
    )


@given(st.integers(3000, 20_000_000), any_units, any_mark)
def test_a_written_length_reads_back(micrometres, units, mark):
    set_language("en", mark)
    mm = micrometres / 1000
    read = parse_measure(units.length_number(mm)).mm("ft" if units.inches else "m")
    assert read == pytest.approx(mm, abs=0.0002 * units.inches)


@given(st.integers(0, 10**11), any_mark, st.sampled_from(["", "R$", "€"]))
def test_written_money_reads_back(cents, mark, currency):
    set_language("en", mark)
    assert parse_money(money(cents / 100, currency)) == cents / 100


@given(st.text("0123456789 .,/-'\"½em²٣", max_size=10) | st.text(max_size=8))
def test_any_text_gives_a_number_or_a_cause(text):
    try:
        assert abs(parse_size(text, INCHES)) < float("inf")
    except ParseError as error:
        assert str(error)
