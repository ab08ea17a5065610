from dataclasses import replace

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from sawdesk.model.job import Prices
from sawdesk.model.piece import Piece
from tests.samples import small_job


def solved(job, tmp_path, capsys):
    save_job(job, tmp_path / "job.sawdesk")
    main(["solve", str(tmp_path / "job.sawdesk")])
    return capsys.readouterr()


def test_solve_gives_the_cuts_and_the_profit(tmp_path, capsys):
    job = replace(
        small_job([], 100),
        pieces=(Piece("beam", 60, 80, price_per_m3=500),),
        objective="profit",
        prices=Prices(sawing_per_log=1, per_cut=0.25),
    )
    heading, row, *_ = solved(job, tmp_path, capsys).out.splitlines()
    # The beam fetches 7.20, and two of its four cuts are the main saw's.
    assert ("Cuts  Profit" in heading, row.split()[5:7]) == (True, ["4", "5.70"])


def test_solve_says_what_the_saw_shuts_out(tmp_path, capsys):
    job = small_job([(25, 310), (25, 100)], 500, max_cut_mm=300)
    printed = solved(job, tmp_path, capsys).out
    assert "log: This log is too big for the saw" in printed
    assert "25x310: Never cut, because of the saw: Widest cut 300 mm." in printed
    assert "25x100:" not in printed
    job = small_job([(25, 100)], 200, "cant", max_cant_mm=50, min_last_mm=60)
    assert "“Lowest setting 60 mm” conflicts with “Widest cant 50 mm”" in solved(job, tmp_path, capsys).err
