import json
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from sawdesk.model.job import Job
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.stem import Bucking, Defect, Stem
from tests.drawing.sheets.reading import page_texts, squeezed

JOB = Job(
    Saw("live", 3),
    (Piece("post", 100, 100, price_per_m3=100),),
    objective="value",
    bucking=Bucking((2000, 3000), 100),
    stems=(Stem("=oak", ((0, 150), (5700, 150), (6000, 50)), defects=(Defect(0, 500),)),),
)


@pytest.fixture
def path(tmp_path):
    save_job(JOB, tmp_path / "job.sawdesk")
    return str(tmp_path / "job.sawdesk")


def test_buck_gives_its_logs_as_json_and_its_cuts_in_a_workbook(path, tmp_path, capsys):
    assert main(["buck", path, "--json", "--xlsx", str(tmp_path / "cuts.xlsx")]) == 0
    (stem,) = json.loads(capsys.readouterr().out)["stems"]
    logs = [(log["from_mm"], log["length_mm"], log["diameter_mm"]) for log in stem["logs"]]
    assert (stem["stem"], logs) == ("=oak", [(500, 3000, 150), (3600, 2000, 150)])
    book = CalamineWorkbook.from_path(tmp_path / "cuts.xlsx")
    assert [row[:4] for row in book.get_sheet_by_name("Cut list").to_python()] == [
        ["Stem", "Part", "Starts at (m)", "Cut at (m)"],
        ["=oak", "Rot", 0, 0.5],
        ["=oak", "Log 1", 0.5, 3.6],
        ["=oak", "Log 2", 3.6, 5.7],
        ["=oak", "Waste", 5.7, ""],
    ]
    assert book.get_sheet_by_name("Boards").to_python()[1] == pytest.approx(["post", 2, 0.05, 5])


def test_buck_prints_the_gain_and_writes_the_running_distances(path, tmp_path, capsys, qapp):
    assert main(["buck", path, "--pdf", str(tmp_path / "cuts.pdf")]) == 0
    assert "+25.0 %" in capsys.readouterr().out
    text = squeezed(page_texts(tmp_path / "cuts.pdf")[0])
    assert all(
        squeezed(words) in text for words in ("=oak", "0.50 m", "3.60 m", "5.70 m", "Gain over 2 m logs only")
    )


def test_distances_in_feet_are_written_as_a_tape_shows_them(path, capsys):
    rules, stem = Bucking((2438.4,), 101.6), Stem("a", ((0, 152.4), (6000, 152.4)))
    save_job(replace(JOB, unit="in", bucking=rules, stems=(stem,)), path)
    assert main(["buck", path]) == 0
    assert "8 ft 4 in  16 ft 8 in" in capsys.readouterr().out


def test_read_stems_asks_about_an_unlikely_unit(tmp_path, capsys):
    table = tmp_path / "stems.csv"
    table.write_text("Stem,Butt,Top,Length\nA,42,18,14\n")
    assert main(["read-stems", str(table), "--json"]) == 2
    assert "really 42 mm in diameter?" in capsys.readouterr().err
    assert main(["read-stems", str(table), "--json", "--unit", "cm"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "stems": [{"name": "A", "profile": [[0, 420], [14000, 180]]}]
    }
