"""The commands on a system that is not in English."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from tests.drawing.sheets.reading import page_texts, squeezed
from tests.samples import small_job


@pytest.fixture
def job(tmp_path):
    save_job(small_job([(60, 80)], 100), path := tmp_path / "job.sawdesk")
    return str(path)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux takes its locale from the environment")
@pytest.mark.parametrize(
    ("system", "heading", "figure", "paper_width_pt"),
    [
        ("pt_BR.UTF-8", "Classe de toras", "61,12 %", 595),
        ("es_MX.UTF-8", "Clase de trozas", "61.12 %", 612),
        ("de_DE.UTF-8", "Log class", "61,12 %", 595),
    ],
)
def test_the_system_gives_language_numbers_and_paper(job, tmp_path, system, heading, figure, paper_width_pt):
    environment = os.environ | {"SAWDESK_LANGUAGE": "", "LC_ALL": system, "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "sawdesk", "solve", job, "--pdf", pdf := tmp_path / "sheet.pdf"]
    table = subprocess.check_output(command, cwd=Path(__file__).parents[2], env=environment).decode()
    assert table.startswith(heading)
    assert figure in " ".join(table.split())
    assert squeezed(heading) in squeezed(page_texts(pdf)[0])
    assert round(PdfReader(pdf).pages[0].mediabox.width) == paper_width_pt


@pytest.mark.parametrize("command", ["solve", "scenarios", "plan", "read-pieces"])
def test_json_is_the_same_in_every_language(job, tmp_path, command, capsys, monkeypatch):
    (pieces := tmp_path / "pieces.csv").write_text("Thickness (mm);Width (mm);Quantity\n22,5;100;3\n")
    printed = set()
    for language in ("en", "pt_BR", "es"):
        monkeypatch.setenv("SAWDESK_LANGUAGE", language)
        assert main([command, str(pieces) if command == "read-pieces" else job, "--json"]) == 0
        printed.add(capsys.readouterr().out)
    assert len(printed) == 1


def test_messages_are_translated(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("SAWDESK_LANGUAGE", "es")
    assert main(["solve", str(tmp_path / "none.sawdesk"), "--json"]) == 2
    assert "Ese archivo no existe." in capsys.readouterr().err
    with pytest.raises(SystemExit):
        main(["solve"])
    assert capsys.readouterr().err.endswith("sawdesk solve: error: falta: JOB\n")


@pytest.mark.parametrize("command", [[], ["solve"], ["scenarios"], ["plan"], ["read-pieces"]])
def test_no_line_of_the_help_stays_in_english(command, capsys, monkeypatch):
    def worded_lines(language):
        monkeypatch.setenv("SAWDESK_LANGUAGE", language)
        with pytest.raises(SystemExit):
            main([*command, "--help"])
        return {line for line in capsys.readouterr().out.splitlines() if len(line.split()) > 3}

    monkeypatch.setenv("COLUMNS", "200")
    assert worded_lines("en")
    assert worded_lines("en") & worded_lines("pt_BR") == set()
