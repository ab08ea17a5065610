import csv
import math
from dataclasses import replace

import openpyxl
import pytest

import sawdesk
from sawdesk.files.atomic import WriteError
from sawdesk.files.exports import Sawn, board_sheet, cut_sheet, yield_sheet
from sawdesk.files.spreadsheet import Sheet, write_csv, write_xlsx
from sawdesk.model.language import set_language
from sawdesk.sawing.soundness import UnsoundPattern
from tests.samples import example, small_job

NAMES = ["=A1", "<b>x", "<r>x</r>", "+1", "@me", "007", "https://example.invalid", 'a "b", c; d', "Três"]


def sawn(job, **more):
    return [Sawn(log, pattern, **more) for log, pattern in zip(job.logs, sawdesk.solve(job), strict=True)]


def records(sheet):
    return [dict(zip(sheet.headings, row, strict=True)) for row in sheet.rows]


def test_one_board_worked_by_hand():
    job = replace(small_job([(60, 80)], 100), unit="cm")
    assert records(board_sheet(job, sawn(job))) == [
        {
            "Log class": "log",
            "Piece": "60x80",
            "Thickness (cm)": 6,
            "Width (cm)": 8,
            "Sawn thickness (cm)": 6,
            "Sawn width (cm)": 8,
            "Length (m)": 3,
            "Boards from one log": 1,
            "Volume from one log (m³)": pytest.approx(0.0144),
        }
    ]
    cuts = records(cut_sheet(job, sawn(job)))
    assert [cut["Setting (cm)"] for cut in cuts] == pytest.approx([8, 6, 4, 8])
    assert [cut["From"] for cut in cuts] == ["bed", "bed", "centre line", "new edge"]
    (whole,) = records(yield_sheet(job, sawn(job)))
    assert whole["Yield, of the log under bark (%)"] == pytest.approx(100 * 4800 / (math.pi * 50**2))


def test_quarters_are_totalled_by_the_log_or_by_the_plans_count():
    job = small_job([(60, 80)], 260, "quarter")
    (alone,), (planned,) = (
        records(board_sheet(job, sawn(job, **more))) for more in ({}, {"label": "B", "count": 7})
    )
    assert (alone["Boards from one quarter"], alone["Boards from one log"]) == (1, 4)
    assert (planned["Pattern"], planned["Boards from one quarter"], planned["Boards in all"]) == ("B", 1, 7)
    assert planned["Volume in all (m³)"] == pytest.approx(7 * 0.0144)


def test_the_balance_closes_and_a_gang_has_spacers():
    job = example("inches", kind="gang")
    for row in records(yield_sheet(job, sawn(job))):
        log, *shares = (value for heading, value in row.items() if heading.endswith("(bd ft)"))
        assert sum(shares) == pytest.approx(log) and "Margin for a log ($)" in row
    spacers = [cut["Spacer (in)"] for cut in records(cut_sheet(job, sawn(job)))]
    assert pytest.approx(1.75) in spacers


def test_an_unsound_pattern_is_not_exported(tmp_path):
    job = example("novak-plain")
    with pytest.raises(UnsoundPattern):
        write_xlsx(tmp_path / "a.xlsx", [cut_sheet(replace(job, saw=replace(job.saw, kerf_mm=9)), sawn(job))])
    assert not list(tmp_path.iterdir())


def test_a_workbook_keeps_text_as_text_and_numbers_whole(tmp_path):
    rows = [[name, 1 / 3, 12, None] for name in NAMES]
    write_xlsx(
        tmp_path / "a.xlsx", [Sheet("a/b", ["=B2", "Share", "Count", "Empty"], rows), Sheet("A b", ["x"], [])]
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["a b", "A b 2"]
    head, *body = book.active.iter_rows()
    assert head[0].font.bold and head[0].data_type == "s" and book.active.freeze_panes == "A2"
    assert [(row[0].value, row[0].data_type, row[0].hyperlink) for row in body] == [
        (name, "s", None) for name in NAMES
    ]
    assert [cell.value for cell in body[0][1:]] == [pytest.approx(1 / 3, rel=1e-15), 12, None]


@pytest.mark.parametrize(("mark", "separator"), [(".", ","), (",", ";")])
def test_csv_follows_the_decimal_mark_and_runs_no_formula(tmp_path, mark, separator):
    set_language("en", mark)
    write_csv(tmp_path / "a.csv", Sheet("t", ["Name", "Share"], [[name, -1 / 3] for name in NAMES]))
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        _, *rows = csv.reader(file, delimiter=separator)
    assert [row[0].removeprefix("'") for row in rows] == NAMES
    assert not any(row[0].startswith(("=", "+", "@")) for row in rows)
    assert rows[0][1] == f"-0{mark}333333333333333"


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(WriteError, match="folder does not exist"):
        write_csv(tmp_path / "gone" / "a.csv", Sheet("t", ["x"], []))
