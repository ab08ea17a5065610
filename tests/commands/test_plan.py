import json
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from sawdesk.files.plan_tables import line_table
from sawdesk.files.spreadsheet import write_csv
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.planner import plan_order
from sawdesk.planning.order.saved import saved_plan

# Each log gives two boards.
JOB = Job(
    Saw("live", 5), (Piece("=A1", 60, 80, quantity=7),), (LogClass("log", 150, 3000, stock=3, cost=16.125),)
)


@pytest.fixture
def run(tmp_path, capsys):
    def run(job, *options, exit_code=0):
        save_job(job, tmp_path / "job.sawdesk")
        assert main(["plan", str(tmp_path / "job.sawdesk"), *map(str, options)]) == exit_code
        return capsys.readouterr()

    return run


def test_json_gives_the_contracts_keys_even_with_a_shortfall(run):
    plan = json.loads(run(JOB, "--json").out)
    assert (plan["cost"], plan["lower_bound"], plan["shortfall"]) == (48.375, 48.375, {"=A1": 1})
    assert [(line["count"], len(line["pattern"]["boards"])) for line in plan["lines"]] == [(3, 2)]


def test_the_table_for_people_opens_with_what_is_missing(run):
    assert run(JOB).out.startswith("PARTIAL PLAN: it does not fill the order. Missing boards: 1 of =A1.")


def test_the_pdf_and_the_workbook(qapp, run, tmp_path):
    run(JOB, "--pdf", tmp_path / "plan.pdf", "--xlsx", tmp_path / "plan.xlsx")
    summary, sheet = (
        " ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "plan.pdf").pages
    )
    assert "PARTIAL PLAN" in summary and "3 logs of log, pattern 1 (partial plan)" in sheet
    workbook = openpyxl.load_workbook(tmp_path / "plan.xlsx")
    assert workbook.sheetnames == [
        "Partial order plan",
        "What to saw",
        "Where the boards go",
        "Pieces",
        "Log classes",
        "Boards",
        "Cuts",
    ]
    assert [cell.value for cell in workbook["Pieces"][2]] == ["=A1", 7, 6, 0, 1]
    assert workbook["Pieces"]["A2"].data_type == "s"
    assert [cell.value for cell in workbook["Log classes"][2]] == ["log", 3, 3, 0, 1, 48.375]


def test_the_lines_as_csv(tmp_path):
    write_csv(tmp_path / "plan.csv", line_table(JOB, plan_order(JOB)).sheet())
    number, log, boards, _, count = (tmp_path / "plan.csv").read_text("utf-8-sig").splitlines()[1].split(",")
    assert (number, log, boards, count) == ("1", "log", "2 × =A1", "3")


def test_a_current_saved_plan_is_reprinted_and_an_outdated_one_is_not(qapp, run, tmp_path):
    job = replace(JOB, plan=replace(saved_plan(JOB, plan_order(JOB)), date="2020-03-04"))
    run(job, "--pdf", tmp_path / "plan.pdf")
    assert "2020" in PdfReader(tmp_path / "plan.pdf").pages[0].extract_text()
    restocked = replace(job, logs=(replace(JOB.logs[0], stock=4),))
    assert json.loads(run(restocked, "--json").out)["shortfall"] == {}


def test_the_papers_model(run):
    assert "cannot make exactly" in run(JOB, "--paper-model", exit_code=2).err
    restocked = replace(JOB, logs=(replace(JOB.logs[0], stock=4),))
    assert json.loads(run(restocked, "--paper-model", "--json").out)["lines"][0]["count"] == 3.5
    assert "3.5" in run(restocked, "--paper-model").out
