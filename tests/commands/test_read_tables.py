import json

import pytest

from sawdesk.cli import main


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, text, *options):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        return main([command, str(tmp_path / "list.csv"), *options]), *capsys.readouterr()

    return run


def test_pieces_are_given_as_in_a_job_and_notes_stay_out_of_the_json(run):
    code, out, err = run("read-pieces", "Size,Qty\n5/4 x 6,20\nTotal,20", "--unit", "in", "--json")
    piece = {"name": "1 1/4x6", "thickness_mm": 31.75, "width_mm": 152.4, "quantity": 20}
    assert code == 0
    assert [row.items() >= piece.items() for row in json.loads(out)["pieces"]] == [True]
    assert "Row 3 holds totals" in err


def test_logs_are_printed_as_a_table(run):
    code, out, _ = run("read-logs", "Diâmetro;Comprimento (m)\n30;3,6", "--unit", "cm")
    assert code == 0
    assert "Diameter (cm)" in out
    assert out.splitlines()[1].split()[:4] == ["30", "cm", "30", "3.6"]


@pytest.mark.parametrize("text", ["Diameter,Length\n30,3", "Diameter,Length\n2.5,3"])
def test_a_doubt_names_the_cell_and_the_way_out(run, text):
    code, out, err = run("read-logs", text, "--json")
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert err.startswith("list.csv: Row 2, cell A2 (Diameter)")
    assert "--unit" in err
