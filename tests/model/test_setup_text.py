from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.model.setup_rows import Part, Row, lay, with_saw, with_setup
from sawdesk.model.setup_text import SetupTextError, read_rows, read_setup, write_setup

INCH = 25.4
PINE = Job(
    Saw("cant", 3),
    (Piece("a", 19, 76, 21, 81), Piece("b", 25, 114, 27, 120), Piece("c", 38, 114, 41, 120)),
    (LogClass("log", 200, 2400),),
    unit="mm",
)
INCHES = Job(
    Saw("cant", INCH / 8),
    (Piece("a", 0.75 * INCH, 6 * INCH), Piece("b", INCH, 8 * INCH, 1.125 * INCH)),
    unit="in",
)


def places(setup):
    parts = [(block.x_mm, block.size_mm) for block in setup]
    parts += [(part.y_mm, part.size_mm) for block in setup for part in block.slices]
    return [number for part in parts for number in part] + [len(block.slices) for block in setup]


def test_the_sawyers_form_gives_the_cuts_that_were_worked_out_by_hand():
    lows = (-124.5, -100.5, -76.5, -32.5, 11.5, 55.5, 79.5, 103.5)
    slices = tuple(map(Slice, lows, (21, 21, 41, 41, 41, 21, 21, 21)))
    setup = Setup([SetupBlock(-90, 27), SetupBlock(-60, 120, slices), SetupBlock(63, 27)])
    assert read_setup(PINE, "25/114/25", "2*19 3*38 3*19") == setup
    assert read_setup(PINE, "27 120mm 2.7 cm; 2x21, 3 × 41 + 21/21/21") == setup
    assert write_setup(PINE, setup) == ("25/114/25", "2*19 3*38 3*19")
    assert str(write_setup(PINE, setup, sawn=True)) == "27/120/27; 2*21 3*41 3*21"


def test_the_cant_is_centred_unless_shifted():
    assert [block.x_mm for block in read_setup(PINE, "114/2*25", "38")] == [-60, 63, 93]
    (cant,) = read_setup(PINE, "114 @-5", "38 (7) =25 @ +2")
    assert (cant.x_mm, cant.slices) == (-65, (Slice(-36, 41), Slice(15, 25)))


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("1/8/1", [1.125, 8, 1.125]),
        ("2*1/8/2*1", [1.125, 1.125, 8, 1.125, 1.125]),
        ("4/4 6 5/4", [1.125, 6, 1.25]),
        ('1 1/8 / 6" / 1-1/8', [1.125, 6, 1.125]),
        ("2*¾ 1½ 2 4/4", [0.75, 0.75, 1.5, 2, 1.125]),
        ("=1 / 3/4 / 50.8 mm", [1, 0.75, 2]),
    ],
)
def test_fractions_of_an_inch_are_told_from_the_slashes_between_sizes(text, inches):
    assert [part.size_mm / INCH for part in read_rows(INCHES, text).parts] == pytest.approx(inches)


@pytest.mark.parametrize(
    ("job", "first_pass", "cants", "cause", "in_cants"),
    [
        (PINE, "", "", "such as 25/114/25", False),
        (PINE, "25/abc/25", "", "“abc/25” is not a size", False),
        (PINE, "25/114", "2*", "“2*” is not a size", True),
        (PINE, "0*25", "", "is not a size", False),
        (PINE, "25/1", "", "from 3 mm to 2500 mm", False),
        (PINE, "9999*25", "", "at most 2000 cuts", False),
        (PINE, "1000*25", "", "too large", False),
        (PINE, "[114]", "", "slices too", True),
        (PINE, "114", "19; 25", "square brackets", True),
        (PINE, "25 (5)", "", "between two sizes", False),
        (PINE, "25 @", "", "off centre", False),
        (INCHES, "3/4/6/3/4", "", "fraction or two sizes", False),
        (INCHES, "1 1/8/6/1 1/8", "", "fraction or two sizes", False),
    ],
)
def test_a_mistake_is_named_with_the_text_that_holds_it(job, first_pass, cants, cause, in_cants):
    with pytest.raises(SetupTextError) as raised:
        read_setup(job, first_pass, cants)
    assert cause in str(raised.value)
    assert raised.value.in_cants == in_cants


def rows(slices):
    sizes = st.sampled_from([19, 21, 25, 27, 41, 120, 114, 19.05, 28.575, 25.4, 152.4, 33.3])
    parts = st.lists(
        st.builds(Part, sizes, st.sampled_from([0, 0, 0, 6.35, 11]), slices), min_size=1, max_size=6
    )
    return st.builds(Row, parts.map(tuple), st.sampled_from([0, 0, -3.175, 12.5]))


any_row = rows(st.none() | rows(st.none()))


@given(any_row, st.sampled_from([PINE, INCHES, replace(PINE, unit="cm")]), st.booleans(), st.booleans())
def test_what_is_written_reads_back_the_same(row, job, several, sawn):
    job = replace(job, saw=replace(job.saw, method="multi-cant" if several else "cant"))
    setup = lay(job.saw, row)
    text = write_setup(job, setup, sawn=sawn, exact=True)
    assert places(read_setup(job, *text)) == pytest.approx(places(setup), abs=1e-3)
    assert read_setup(job, str(text)) == read_setup(job, *text)


@given(st.text('0123456789/*x @()[]=;,.-+"½m', max_size=14), st.sampled_from([PINE, INCHES]))
def test_any_text_gives_a_set_up_with_room_for_its_kerfs_or_a_message(text, job):
    try:
        setup = read_setup(job, text)
    except SetupTextError as error:
        assert str(error).endswith(".")
    else:
        assert all(after.x_mm - block.high_mm > job.saw.kerf_mm - 1e-3 for block, after in pairwise(setup))


def test_on_a_scale_the_cant_and_each_drop_are_whole_marks_and_the_oversize_is_not_written():
    job = replace(PINE, saw=Saw("cant", 2.2, setting_step_mm=2, min_last_mm=25))
    setup = read_setup(job, "25/114/25", "19 2*38")
    assert [block.size_mm for block in setup] == [27.8, 120, 27.8]
    assert [part.size_mm for part in setup[1].slices] == [21.8, 42, 41.8]
    assert write_setup(job, setup) == ("25/114/25", "19 2*38")


@given(any_row, st.booleans())
def test_a_gangs_blades_stand_on_the_scale(row, symmetric):
    saw = Saw("multi-cant", 3.3, kind="gang", setting_step_mm=0.5, symmetric=symmetric)
    for block, part in zip(lay(saw, row), row.parts, strict=True):
        assert block.size_mm > part.size_mm - 1e-3
        for blade in (block.x_mm - 1.65, block.high_mm + 1.65):
            assert blade * 2 == pytest.approx(round(blade * 2), abs=1e-3)


def test_another_kerf_keeps_the_sizes_of_an_own_set_up():
    job = with_setup(PINE, "log", read_setup(PINE, "25/114/25", "2*38 @4"))
    for kerf in (2, 5):
        changed = with_saw(job, Saw("cant", kerf))
        assert changed.logs[0].setup[2].x_mm == 60 + kerf
        assert write_setup(changed, changed.logs[0].setup) == ("25/114/25", "2*38 @4")


def test_a_shift_is_written_as_a_scale_can_show_it():
    assert write_setup(INCHES, read_setup(INCHES, "2*1 @-0.34211")).first_pass == "2*1 @-11/32"
    assert write_setup(PINE, read_setup(PINE, "25 (0.02) 25 @-0.03")).first_pass == "2*25"
