"""Stems read the same from every form of table, however it was saved."""

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.files.stems.reader import read_stems
from sawdesk.files.stems.table import read_stem_grids
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.grid import STEM_ROOM
from sawdesk.model.errors import JobError
from sawdesk.model.stem import Stem
from sawdesk.model.units import Units, number
from tests import harvester_files

A, B = ((0, 382), (1500, 340), (3000, 345), (4500, 301)), ((0, 300), (1500, 300), (3000, 262))
BY_MEASURE = (
    "Stem,Position (m),Diameter (mm)\nA,0,382\nA,1.5,340\nA,3,345\nA,4.5,301\nB,0,300\nB,1.5,300\nB,3,262"
)


def read(text, unit="mm"):
    return read_stem_grids([text_grid(text, STEM_ROOM)], Units(unit))


@pytest.mark.parametrize(
    "text",
    [
        BY_MEASURE,
        BY_MEASURE.split("\n", 1)[1],
        "stem,along_mm,diameter_mm\nA,0,382\nB,0,300\nA,1500,340\nB,1500,300\nA,3000,345\nB,3000,262\nA,4500,301",
        "Cubagem\n\nÁrvore;DAP;Ht;hi (m);di (cm)\nA;35;20;0;38,2\n;;;1,5;34\n;;;3;34,5\n;;;4,5;30,1\n"
        "B;30;18;0;30\n;;;1,5;30\n;;;3;26,2\nTotal;;;;",
        'Tree,Height,Dia\n,mm,mm\nA,0,382\nA,"1,500",340\nA,"3,000",345\nA,"4,500",301\n'
        'Tree,Height,Dia\nB,0,300\nB,"1,500",300\nB,"3,000",262',
        "Stamm,0,1.5E+00,3,4.5\nA,382,340,345,301\nB,300,300,262",
        BY_MEASURE.replace("Stem", "Stamm"),
        "Stem\t0\t1.5\t3\t4.5\nA\t382\t340\t345\t301\nB\t300\t300\t262\t0",
        "Fuste;D 0 m (cm);D 1,5 m (cm);D 3 m (cm);D 4,5 m (cm)\nA;38,2;34;34,5;30,1\nB;30;30;26,2;-",
        "Diameters (cm)\nStem,0 mm,1500 mm,3000 mm,4500 mm\nA,38.2,34,34.5,30.1\nB,30,30,26.2",
        "Stem,Butt,D1.5,D3,Top,Length\nA,382,340,345,301,4.5\nB,300,300,,262,3",
        "Stem,Pos 1,Dia 1,Pos 2,Dia 2,Pos 3,Dia 3,Pos 4,Dia 4\nA,0,382,1.5,340,3,345,4.5,301\n"
        "B,0,300,1.5,300,3,262",
        "Distance from butt (cm),A,B\n0,382,300\n150,340,300\n300,345,262\n450,301,",
        "Stem,Distance,D1,D2\nA,0,380,384\nA,1.5,340,340\nA,3,340,350\nA,4.5,301,\nB,0,300,\nB,1.5,300,\nB,3,260,264",
    ],
)
def test_every_form_of_profile_gives_the_same_stems(text):
    reading = read(text)
    assert (reading.stems, reading.questions) == ([Stem("A", A), Stem("B", B)], [])


@pytest.mark.parametrize(
    "text",
    [
        "Stem,Butt diameter,Top diameter,Length,Bark\nA,420,180,14.5,6",
        "Nome;Comprimento (m);Diâmetro da ponta (cm);Diâmetro da base (cm);Casca (mm)\nA;14,5;18;42;6",
        "name,butt_diameter_mm,top_diameter_mm,length_mm,bark_mm\nA,420,180,14500,6",
        "Stem,Butt,Top,Length,Bark\n-,cm,cm,m,mm\nA,42,18,14.5,6",
        "Stem,D1,D2,Length,Double bark\nA,180,420,14.5 m,12",
        "Stem,Butt dib,Top dib,Length,Bark\nA,408,168,14.5,6",
    ],
)
def test_two_ends_and_a_length_are_a_stem(text):
    assert read(text).stems == [Stem("A", ((0, 420), (14500, 180)), 6)]


def test_inches_go_with_feet():
    assert read("Butt,Top,Length\n16,8 1/2,40", "in").stems == [Stem("stem 1", ((0, 406.4), (12192, 215.9)))]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "xlsx"])
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, encoding):
    rows = [["Árvore", "Posição", "Diâmetro"], *(["Ñ", along / 1000, size] for along, size in A)]
    path = tmp_path / "stems"
    if encoding == "xlsx":
        with xlsxwriter.Workbook(path) as book:
            book.add_worksheet().write(0, 0, "Notes")
            sheet = book.add_worksheet()
            for row, cells in enumerate(rows, 2):
                sheet.write_row(row, 1, cells)
    else:
        path.write_bytes(
            "\r\n".join(";".join(map(str, row)).replace(".", ",") for row in rows).encode(encoding)
        )
    assert read_stems(path, Units()).stems == [Stem("Ñ", A)]


@given(
    st.lists(st.tuples(st.integers(600, 3000), st.integers(-3, 12)), min_size=2, max_size=8),
    st.sampled_from([("m", 1000), ("cm", 10), ("mm", 1)]),
    st.sampled_from([(";", ","), ("\t", ","), (",", "."), ("\t", ".")]),
    st.booleans(),
)
def test_any_profile_is_read_back(steps, unit, marks, across):
    profile = [(0, 400)]
    for step, fall in steps:
        profile.append((profile[-1][0] + step, profile[-1][1] - fall))
    places = [number(along / unit[1]).replace(".", marks[1]) for along, _ in profile]
    sizes = [str(size) for _, size in profile]
    rows = [["Stem", f"Position ({unit[0]})", "Diameter"], *zip("A" * 9, places, sizes, strict=False)]
    rows = [["Stem", *(f"{place} {unit[0]}" for place in places)], ["A", *sizes]] if across else rows
    assert read("\n".join(map(marks[0].join, rows))).stems == [Stem("A", tuple(profile))]


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("A,3,345", "A,1,345", r"“A” at 1 m \(row 4, cell B4\).*out of order: it follows 1.5 m"),
        ("A,3,345", "A,1.5,345", r"“A” at 1.5 m.*two diameters"),
        ("B,1.5,300", "B,1.5,-300", r"“B” at 1.5 m \(row 7, cell C7\).*cannot be -300 mm"),
        ("B,1.5,300", "B,1.5,0", r"“B” at 1.5 m.*cannot be 0 mm"),
        ("B,1.5,300", "B,1.5,3000", r"“B” at 1.5 m.*at most 2500 mm"),
        ("A,3,345", "A,3,845", r"“A” at 3 m.*845 mm cannot be, with 340 mm at 1.5 m"),
        ("A,1.5,340", "A,1.5,34", r"“A” at 1.5 m.*34 mm cannot be"),
        ("A,0,382", "A,0,38", r"“A” at 0 m.*38 mm cannot be"),
        ("A,3,345", "A,3,rot", r"“A” at 3 m.*“rot” is not a number"),
        ("A,3,345", "A,,345", r"“A” \(row 4, cell B4\).*number is needed"),
        ("A,4.5,301", "A,61,301", r"“A” at 61 m.*at most 60 m"),
        ("B,3,262", "B,3,390", r"“B”.*thicker than the butt"),
        ("B,3,262", "C,3,262", r"“C”.*two places"),
    ],
)
def test_a_fault_names_the_stem_and_the_place(right, wrong, words):
    with pytest.raises(JobError, match=words):
        read(BY_MEASURE.replace(right, wrong))


def test_an_unlikely_unit_is_questioned():
    assert read("Butt,Top,Length\n42,18,14").questions == ["Is the thickest stem really 42 mm in diameter?"]
    assert read("Butt,Top,Length\n420,180,1.45").questions == ["Is the longest stem really 1.45 m long?"]
    assert read("Butt (cm),Top (cm),Length,Bark\n42,18,14,8").questions == [
        "Stem “stem 1”: Is the bark really 80 mm thick?"
    ]


def test_places_may_be_in_centimetres_beside_diameters_in_millimetres():
    assert read("Stem,Height,Diameter (mm)\nA,0,400\nA,2600,150").stems[0].top_mm == 26_000


def test_diameters_over_and_under_bark_give_the_bark():
    (stem,) = read("Árvore;hi (m);dicc (cm);disc (cm)\n1;0;35;33\n1;5;25;24").stems
    assert (stem.profile, stem.bark_mm) == (((0, 350), (5000, 250)), 10)


@pytest.mark.parametrize("heading", ["Height (%)", "Relative height"])
def test_a_share_of_the_height_is_no_place(heading):
    with pytest.raises(JobError, match="No stems were found"):
        read(f"Stem,{heading},Diameter (cm),Total height (m)\nA,0,40,25\nA,25,35,25\nA,50,28,25")


def test_tables_that_are_no_stems_or_too_many_are_refused():
    with pytest.raises(JobError, match="No stems were found"):
        read("Thickness,Width\n25,100")
    with pytest.raises(JobError, match="limit of 2000"):
        read("Butt,Top,Length\n" + "420,180,14\n" * 2001)


def test_a_harvester_gives_profiles_or_else_its_logs_tops(tmp_path):
    path = tmp_path / "day.hpr"
    path.write_bytes(harvester_files.hpr(*harvester_files.STEMS, harvester_files.stem(3)))
    reading = read_stems(path, Units())
    assert reading.stems == [
        Stem("stem 1", ((0, 400), (500, 335), (4000, 300), (7000, 240)), 5.75),
        Stem("stem 2", ((0, 210), (5000, 210)), 5),
    ]
    assert reading.species == ["Spruce", "Björk"]
    assert "Left out: stem 3" in reading.notes[0]
