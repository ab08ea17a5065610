import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.files.tables.series import format_lengths, length_unit_of, parse_series
from sawdesk.model.language import set_language
from sawdesk.model.parsing import ParseError
from sawdesk.model.units import Units

METRIC = (2400, 2700, 3000)
FEET = (2438.4, 3048, 3657.6)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *(
            (text, "m", METRIC)
            for text in (
                "2.4; 2.7; 3",
                "2,4; 2,7; 3",
                "2.4, 2.7, 3",
                "2,4, 2,7, 3",
                "2.4,2.7,3",
                "3 2,7 2,4 3",
                "2,4 / 2,7 / 3",
                "2,4, 2,7 e 3 m",
                "2400, 2700, 3000 mm",
                "2400mm,2700mm,3000mm",
                "2.4 to 3 by 0.3",
                "from 2.4 m to 3 m, step 30 cm",
                "2.4–3 by 0.3",
                "de 2,4 a 3 de 0,3 em 0,3",
                "2,4 até 3 a cada 0,3",
                "2,4 hasta 3 paso 0,3",
            )
        ),
        ("[2400, 2700, 3000]", "mm", METRIC),
        ("2400,2700,3000", "mm", METRIC),
        *((text, "ft", FEET) for text in ("8,10,12", "8 10 12", "8' 10' 12'", "8', 10', 12'", "8-12 by 2")),
        ("8' 6\"; 8 1/2", "ft", (2590.8,)),
        ("30 to 40 cm by 2", "mm", (300, 320, 340, 360, 380, 400)),
        ("11-1/2 to 12-1/2 by 1/2", "in", (292.1, 304.8, 317.5)),
    ],
)
def test_lists_and_ranges(text, unit, expected):
    assert parse_series(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 to 6", "needs a step"),
        ("8-16", "needs a step"),
        ("6 to 2 by 1", "must rise"),
        ("2 to 6 by 0", "must rise"),
        ("2 to 6 by 3", "do not end"),
        ("1 to 20 by 0.001", "limit of 200"),
        ("8,10", "ambiguous"),
        ("2; three", "not a number"),
        ("2024-05-04", "date"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_series(text, "m")


def test_even_steps_are_written_as_a_range():
    assert format_lengths(range(2400, 4801, 300), Units("mm")) == "2.4 to 4.8 by 0.3"
    assert format_lengths(FEET, Units("in")) == "8; 10; 12"


@given(
    st.sets(st.integers(100, 20_000), min_size=1, max_size=8).map(sorted)
    | st.builds(
        lambda first, step, count: [first + step * n for n in range(count)], *[st.integers(1, 140)] * 3
    ),
    st.sampled_from(["mm", "cm", "in"]).map(Units),
    st.sampled_from(".,"),
)
def test_written_lengths_read_back(lengths, units, mark):
    set_language("en", mark)
    assert parse_series(format_lengths(lengths, units), length_unit_of(units)) == pytest.approx(
        lengths, abs=2e-4
    )
