"""`read-tally`: a scaler's sheet, however it was saved, and a harvester's file."""

import json

import openpyxl
import pytest

from sawdesk.cli import main
from tests.harvester_files import STEMS, hpr, log, stem

SHEET = [
    ["Log no.", "Species", "Top diameter (cm)", "Length (m)", "Bark (mm)", "Count", "Price"],
    [1041, "Spruce", 24.5, 4.3, 6, 1, 31.5],
    [1042, "Spruce", 31, 4.9, 0, 2, 52],
    [1043, "Spruce", 28, 3.7, "", "", 40],
    [1044, "Spruce", 20, 3.7, 5, 0, 40],
]
WANTED = [
    {"name": "1041", "diameter_mm": 245, "length_mm": 4300, "bark_mm": 6},
    {"name": "1042-1", "diameter_mm": 310, "length_mm": 4900, "bark_mm": 0},
    {"name": "1042-2", "diameter_mm": 310, "length_mm": 4900, "bark_mm": 0},
    {"name": "1043", "diameter_mm": 280, "length_mm": 3700},
]


@pytest.fixture
def read(tmp_path, capsys):
    def run(content, name="tally.csv"):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        code = main(["read-tally", str(path), "--json"])
        out, err = capsys.readouterr()
        return (json.loads(out)["tally"], err) if code == 0 else (code, err)

    return run


def as_text(between, mark=".", end="\n"):
    def cell(value):
        return value if isinstance(value, str) else str(value).replace(".", mark)

    return "".join(between.join(map(cell, row)) + end for row in SHEET)


@pytest.mark.parametrize(
    "content",
    [
        as_text(","),
        as_text(";", ",", "\r\n").encode("cp1252"),
        as_text("\t").encode("utf-16"),
        ("Scaled on Monday\n\n" + as_text(",")).encode("utf-8-sig"),
    ],
    ids=["commas", "semicolons", "utf-16", "titled"],
)
def test_a_sheet_reads_the_same_however_it_was_saved(read, content):
    assert read(content)[0] == WANTED


def test_a_workbook_reads_the_same(read, tmp_path):
    book = openpyxl.Workbook()
    for row in SHEET:
        book.active.append(row)
    book.save(tmp_path / "tally.xlsx")
    assert read(None, "tally.xlsx")[0] == WANTED


def test_every_log_gets_a_name_of_its_own(read):
    logs, _ = read("Name,Diameter,Length,Qty\n,200,4,2\nlog 2,210,4,\nfir,220,4,1\nfir,230,4,1\n")
    assert [log["name"] for log in logs] == ["log 1", "log 3", "log 2", "fir-1", "fir-2"]


def test_a_grid_of_counts_by_diameter_and_length_becomes_single_logs(read):
    logs, _ = read("Diameter (cm),3 m,4 m\n20,2,1\n22,,1\n")
    assert [(log["diameter_mm"], log["length_mm"]) for log in logs] == [
        (200, 3000), (200, 3000), (200, 4000), (220, 4000)
    ]  # fmt: skip


def test_a_diameter_under_bark_keeps_the_class_from_taking_bark_off_again(read):
    assert read("Diameter under bark,Length\n200,4\n")[0][0]["bark_mm"] == 0


def test_an_odd_log_is_noted_but_an_odd_unit_is_asked_about(read):
    logs, notes = read("Diameter,Length\n200,4\n45,4\n220,4\n")
    assert len(logs) == 3 and "really 45 mm" in notes
    code, message = read("Diameter,Length\n20,4\n24,4\n220,4\n")
    assert code == 2 and "really 20 mm" in message and "--unit" in message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Diameter,Length,Count\n200,4,15000\n220,4,5001\n", "20001 tally logs are over the limit of 20000"),
        ("Diameter,Length,Count\n200,4,2\n220,4,2.5\n", "Row 3"),
        ("Diameter,Length\n200,4\n2600,4\n", "over the limit"),
    ],
)
def test_bad_input_is_named(read, text, message):
    code, told = read(text)
    assert code == 2 and message in told


def test_a_tally_may_be_longer_than_any_other_table(read):
    logs, _ = read("Diameter,Length\n" + "".join(f"{200 + row % 90},4\n" for row in range(2100)))
    assert len({log["name"] for log in logs}) == 2100


def test_a_harvesters_file_gives_every_log_and_tells_of_the_unusable(read):
    logs, notes = read(hpr(*STEMS, stem(3, log(0, top_ob=90))), "day.hpr")
    assert [log["diameter_mm"] for log in logs] == [300, 240, 210]
    assert "left out: 1" in notes and "stem 3 log 1" in notes
    assert read(hpr(stem(1, "<Log></Log>" * 20_001)), "day.hpr")[1].startswith("day.hpr: 20001 tally logs")
