"""The tally's logs, the classes that they fall in, and their place in the job file."""

import json
from dataclasses import replace

import pytest

from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import JobError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.saw import Saw
from sawdesk.model.tally import Tally, TallyLog, sort_tally
from sawdesk.planning.studies.baseline import go_back, pin

CLASSES = (
    LogClass("thin", 200, 3000, bark_mm=5, taper_mm_per_m=8, cost=20),
    LogClass("thin and long", 200, 4000),
    LogClass("thick and long", 300, 4000),
)
TALLY = Tally([TallyLog("a", 250, 3500, bark_mm=0), TallyLog("ç", 310.5, 4100, generated_seed=7)])
JOB = Job(Saw("cant", 3), logs=CLASSES, tally=TALLY)


def file_with(rows):
    return json.dumps(json.loads(encode_job(JOB)) | {"tally": rows}).encode()


@pytest.mark.parametrize(
    ("diameter", "length", "home"),
    [
        (200, 3000, "thin"),
        (299, 4000, "thin and long"),
        (300, 4000, "thick and long"),
        (400, 3999, "thin"),
        (199.9, 5000, None),
        (400, 2999, None),
    ],
)
def test_a_log_falls_in_the_thickest_class_that_it_fills(diameter, length, home):
    log = TallyLog("log", diameter, length)
    found = sort_tally([log], CLASSES)
    assert [name for name, logs in found.by_class.items() if logs] == ([home] if home else [])
    assert found.unsorted == ([] if home else [log])


def test_a_log_takes_from_its_class_only_what_it_leaves_out():
    assert TALLY[0].sawn_as(CLASSES[0]) == LogClass("a", 250, 3500, bark_mm=0, taper_mm_per_m=8, cost=20)


def test_the_file_keeps_a_zero_apart_from_a_blank():
    assert decode_job(encode_job(JOB)) == JOB
    assert json.loads(encode_job(JOB))["tally"][0] == {
        "name": "a", "diameter_mm": 250, "length_mm": 3500, "bark_mm": 0
    }  # fmt: skip
    assert b"tally" not in encode_job(replace(JOB, tally=Tally()))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"diameter_mm": 2600}, r"Tally row 2 \(“b”\), diameter_mm: 2600 mm is over the limit"),
        ({"length_mm": None}, "Tally row 2.*length_mm: is missing"),
        ({"bark": 5}, "Did you mean “bark_mm”"),
        ({"bark_mm": 100}, "leaves no wood"),
        ({"ovality": "1"}, "ovality: must be a number"),
        ({"name": "a"}, "Tally row 2.*duplicate name: row 1"),
    ],
)
def test_a_bad_row_is_named(change, message):
    row = {"name": "a", "diameter_mm": 200, "length_mm": 3000}
    with pytest.raises(JobError, match=message):
        decode_job(file_with([row, row | {"name": "b"} | change]))


def test_too_many_logs_are_refused_by_the_limit():
    with pytest.raises(JobError, match="20001 tally logs are over the limit of 20000"):
        decode_job(file_with([{}] * 20_001))


def test_a_baseline_holds_no_copy_of_the_tally_and_going_back_keeps_it():
    pinned = pin(JOB)
    assert encode_job(pinned).count(b'"tally"') == 1
    assert go_back(pinned, pinned.baseline).tally is TALLY
