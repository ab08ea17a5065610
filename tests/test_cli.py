import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from sawdesk.model.resources import resource
from tests.samples import example, small_job

NOVAK = str(resource("examples", "novak-plain.sawdesk"))
CHECKOUT = Path(__file__).resolve().parent.parent


def python(*arguments, folder=CHECKOUT):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in screens}
    environment["PYTHONPATH"] = str(CHECKOUT)
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=True)


def test_solve_prints_the_documented_json(tmp_path, capsys):
    save_job(small_job([(60, 80)], 100), tmp_path / "job.sawdesk")
    assert main(["solve", str(tmp_path / "job.sawdesk"), "--json"]) == 0
    board = {"x_mm": -30, "y_mm": -40, "dx_mm": 60, "dy_mm": 80, "start_mm": 0, "length_mm": 3000}
    assert json.loads(capsys.readouterr().out) == {
        "patterns": [
            {
                "log": "log",
                "recovered_m3": pytest.approx(0.0144),
                "yield_percent": pytest.approx(61.1155),
                "area_mm2": 4800,
                "optimal": True,
                "boards": [{"piece": "60x80", "sold_width_mm": 80, **board}],
                "setup": [{"x_mm": -30, "size_mm": 60}],
            }
        ]
    }


def test_solve_prints_a_table_for_people(tmp_path, capsys):
    save_job(small_job([(60, 80)], 100), tmp_path / "job.sawdesk")
    main(["solve", str(tmp_path / "job.sawdesk")])
    assert (
        " ".join(capsys.readouterr().out.splitlines()[1].split()) == "log 61.12 % 0.0144 m³ 4 yes 1 × 60x80"
    )


def test_a_nominal_size_brings_its_sawn_yield(tmp_path, capsys):
    job = small_job([(70, 90)], 100)
    nominal = replace(job.pieces[0], sawn_thickness_mm=60, sawn_width_mm=80)
    save_job(replace(job, pieces=(nominal,)), tmp_path / "job.sawdesk")
    main(["solve", str(tmp_path / "job.sawdesk")])
    assert capsys.readouterr().out.splitlines()[1].split()[1:5] == ["80.21", "%", "61.12", "%"]


def test_scenarios_cover_every_set_of_pieces(capsys):
    main(["scenarios", NOVAK, "--json"])
    scenarios = json.loads(capsys.readouterr().out)["scenarios"]
    assert len({frozenset(scenario["pieces"]) for scenario in scenarios}) == len(scenarios) == 15
    assert all(len(scenario["patterns"]) == 6 for scenario in scenarios)


@pytest.mark.usefixtures("qapp")
def test_bad_input_exits_with_2_and_one_message(tmp_path, capsys):
    save_job(example("catalogue"), tmp_path / "long.sawdesk")
    (tmp_path / "cut.sawdesk").write_text('{"format": "sawdesk-job", ')
    for arguments, cause in (
        (["solve", tmp_path / "cut.sawdesk"], "cut short"),
        (["solve", tmp_path / "none.sawdesk"], "no such file"),
        (["scenarios", tmp_path / "long.sawdesk"], "limit of 10"),
        (["solve", NOVAK, "--pdf", tmp_path / "none" / "out.pdf"], "folder does not exist"),
    ):
        assert main([*map(str, arguments), "--json"]) == 2
        out, error = capsys.readouterr()
        assert not out
        assert cause in error
        assert len(error.splitlines()) == 1


@pytest.mark.parametrize(("command", "option"), [("solve", "--pdf"), ("plan", "--pdf"), ("plan", "--xlsx")])
def test_no_output_takes_the_place_of_the_job(tmp_path, capsys, command, option):
    path = tmp_path / "job.sawdesk"
    save_job(small_job([(60, 80)], 100), path)
    content = path.read_bytes()
    assert main([command, str(path), option, str(path)]) == 2
    assert "the job itself" in capsys.readouterr().err
    assert path.read_bytes() == content


def read_pieces(tmp_path, stdout, **settings):
    (tmp_path / "list.csv").write_text("Name,Thickness,Width\nTábua 1×6 木,25,125", encoding="utf-8")
    return subprocess.run(
        [sys.executable, "-m", "sawdesk", "read-pieces", tmp_path / "list.csv"],
        cwd=CHECKOUT,
        env=os.environ | {"PYTHONUNBUFFERED": ""} | settings,
        stdout=stdout,
        stderr=subprocess.PIPE,
        text=True,
        check=False,
    )


def test_a_console_without_a_letter_gets_the_nearest(tmp_path):
    assert "Tabua 1x6 ?" in read_pieces(tmp_path, subprocess.PIPE, PYTHONIOENCODING="ascii").stdout


def test_a_closed_pipe_ends_the_command_quietly(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as pipe:
        done = read_pieces(tmp_path, pipe)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_output_to_a_full_disk_gives_one_message(tmp_path):
    with open("/dev/full", "w") as full:
        done = read_pieces(tmp_path, full)
    assert (done.returncode, done.stderr) == (2, "Could not write stdout: the disk is full.\n")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a screen")
def test_with_no_screen_the_example_is_printed_to_a_new_pdf(tmp_path):
    (tmp_path / "novak-plain.pdf").write_text("someone's file")
    done = python("-m", "sawdesk", folder=tmp_path)
    assert str(tmp_path / "novak-plain-2.pdf") in done.stdout
    assert len(PdfReader(tmp_path / "novak-plain-2.pdf").pages) == 6
    assert (tmp_path / "novak-plain.pdf").read_text() == "someone's file"


def test_the_python_functions_load_no_qt():
    script = (
        "import sawdesk, sys; job = sawdesk.load_job(sys.argv[1]);"
        "print(len(sawdesk.solve(job)), sawdesk.plan(job).shortfall, 'PySide6' in sys.modules)"
    )
    assert python("-c", script, NOVAK).stdout.split() == ["6", "{}", "False"]
