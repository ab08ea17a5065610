import json

from sawdesk.cli import main
from sawdesk.files.job_file import save_job
from tests.samples import small_job


def solved(tmp_path, capsys, *flags, **saw):
    """One 60 × 80 mm board, which just fits its 100 mm log."""
    save_job(small_job([(60, 80)], 100, **saw), tmp_path / "job.sawdesk")
    assert main(["solve", str(tmp_path / "job.sawdesk"), "--cuts", *flags]) == 0
    return capsys.readouterr().out


def cuts(*arguments, **saw):
    (pattern,) = json.loads(solved(*arguments, "--json", **saw))["patterns"]
    return pattern["cuts"]


def test_each_cut_has_its_number_saw_and_setting(tmp_path, capsys):
    listed = [(cut["number"], cut["saw"], cut["setting_mm"]) for cut in cuts(tmp_path, capsys)]
    assert listed == [(1, "main", 80), (2, "main", 60), (3, "edger", 40), (4, "edger", 80)]
    assert {cut["saw"] for cut in cuts(tmp_path, capsys, max_rip_depth_mm=0)} == {"main"}


def test_the_blades_of_a_gang_have_sides(tmp_path, capsys):
    first_pass = cuts(tmp_path, capsys, kind="gang")[:2]
    assert [(cut["setting_mm"], cut["side"]) for cut in first_pass] == [(32.5, "left"), (32.5, "right")]


def test_people_get_the_list_with_its_headings(tmp_path, capsys):
    lines = [" ".join(line.split()) for line in solved(tmp_path, capsys).splitlines()]
    assert lines[-3:] == [
        "Edger · Flitch 1: rip, thickness 60 mm",
        "3 40 centre line Edging",
        "4 80 new edge Edging, leaving 60x80",
    ]
