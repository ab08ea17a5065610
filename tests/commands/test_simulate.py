"""`sawdesk simulate`: its JSON, its tables, its PDF and its workbook."""

import json
import re
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from sawdesk.model.setup_rows import with_setup
from sawdesk.model.setup_text import read_setup
from sawdesk.model.tally import Tally, TallyLog
from tests.tallies import yard


@pytest.fixture
def simulate(tmp_path, capsys):
    def run(job, *flags):
        save_job(job, tmp_path / "job.sawdesk")
        code = main(["simulate", str(tmp_path / "job.sawdesk"), *map(str, flags)])
        return code, *capsys.readouterr()

    return run


def test_the_json_has_each_class_with_a_pattern_for_each_log(simulate):
    result = json.loads(simulate(yard(), "--json")[1])
    small, empty = result["classes"]
    assert [pattern["log"] for pattern in small["patterns"]] == ["a", "b", "c", "d"]
    assert [block["size_mm"] for block in small["setup"]] == [50, 50]
    assert small["recovered_m3"] == pytest.approx(0.12)
    assert (empty["log"], empty["patterns"], result["unsorted"]) == ("none", [], ["thin"])


def test_the_tables_weigh_an_own_setup_against_the_best_and_a_scanner(simulate):
    lines = simulate(with_setup(yard(), "small", read_setup(yard(), "50")))[1].splitlines()
    gains = {line.split("  ")[0]: line.split()[-1] for line in lines if "pts" in line}
    assert gains == {"Best set-up found": "+8.00", "With a scanner": "+12.00"}
    assert "Logs in no class: thin" in lines


def test_the_workbook_lists_logs_and_boards_and_keeps_names_as_text(simulate, tmp_path):
    tally = Tally([replace(yard().tally[1], name="=1+1"), *yard().tally[2:]])
    assert simulate(yard(tally=tally), "--xlsx", tmp_path / "out.xlsx")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    headings, *rows = book["Logs"].values
    assert [(row[0], row[headings.index("Value")]) for row in rows] == [("=1+1", 8), ("c", 8), ("d", 8)]
    assert book["Logs"]["A2"].data_type == "s"
    assert list(book["Boards"].values)[1] == ("small", "plank", 50, 100, 4, 6, pytest.approx(0.12), 24)
    assert book["Boards of each log"].max_row == 4
    assert book["Logs in no class"]["A2"].value == "thin"


def test_the_setup_sheet_has_no_rips_and_says_that_logs_were_generated(simulate, tmp_path, qapp):
    tally = Tally(replace(log, generated_seed=1) for log in yard().tally)
    assert simulate(yard(tally=tally), "--pdf", tmp_path / "out.pdf")[0] == 0
    first, *_, last = (
        " ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "out.pdf").pages
    )
    assert "generated, not measured: 5" in first and "generated, not measured: 5" in last
    assert "Set-up for class small" in last and "Main saw" in last and "2*50" in last
    assert "Edger" not in last


def test_the_setup_sheet_leaves_room_for_the_widest_log_though_another_is_taller(simulate, tmp_path, qapp):
    tally = Tally([TallyLog("wide", 200, 4000, taper_mm_per_m=10), TallyLog("tall", 210, 4000, ovality=1.5)])
    job = yard(tally=tally)
    assert simulate(with_setup(job, "small", read_setup(job, "50/50")), "--pdf", tmp_path / "out.pdf")[0] == 0
    sheet = " ".join(PdfReader(tmp_path / "out.pdf").pages[-1].extract_text().split())
    assert float(re.search(r"Centre line ([\d.]+) mm above the bed", sheet)[1]) >= 120
    assert "Pack the wood up" in sheet and "at both ends" in sheet


def test_a_job_without_a_tally_is_refused(simulate):
    code, out, err = simulate(yard(tally=Tally()), "--json")
    assert (code, out) == (2, "") and "no tally" in err
