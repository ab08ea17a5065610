"""Stems in the job file: what is kept, and how a faulty one is named."""

import json
import math

import pytest

from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import JobError
from sawdesk.model.stem import Bucking, Defect, Stem


def job_with(*stems, **keys):
    head = {"format": "sawdesk-job", "version": 1, "saw": {"method": "live", "kerf_mm": 3}}
    return decode_job(json.dumps(head | {"stems": stems} | keys).encode())


def test_stems_and_their_marks_are_saved_and_opened_whole():
    marks = {"defects": [{"from_mm": 0, "to_mm": 700, "kind": "crook"}], "cuts_mm": [4000]}
    job = job_with(
        {"name": "à", "profile": [[0, 300], [500, 304.5], [9000, 0]], "bark_mm": 5} | marks,
        bucking={"lengths_mm": [3000], "trim_mm": 100, "pulp_per_m3": 30},
    )
    profile = (0, 300), (500, 304.5), (9000, 0)
    assert job.stems == (Stem("à", profile, 5, (Defect(0, 700, "crook"),), (4000,)),)
    assert job.bucking == Bucking((3000,), 100, 0, 30)
    assert decode_job(encode_job(job)) == job
    assert not job.inputs().stems


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"profile": [[0, 300], [2000, 280], [1500, 270]]}, "1500 mm is out of order: it follows 2000 mm"),
        ({"profile": [[0, 300], [2000, 280], [2000, 270]]}, "2000 mm is given twice"),
        ({"profile": [[0, 300], [2000, -280]]}, "diameter at 2000 mm: cannot be negative"),
        ({"profile": [[0, 300], [2000, 0], [3000, 200]]}, "diameter at 2000 mm: can be 0 only at the tip"),
        ({"profile": [[0, 3000], [2000, 280]]}, "diameter at 0 mm: 3000 mm is over the limit of 2500 mm"),
        ({"profile": [[0, 300], [2000, math.nan]]}, "diameter at 2000 mm: must be a number"),
        ({"profile": [[0, 300], [61000, 200]]}, "over the limit of 60000 mm"),
        ({"profile": [[0, 300], 7]}, "measure 2"),
        ({"profile": "300"}, "two places"),
        ({"bark_mm": 150}, "leaves no wood"),
        ({"cuts_mm": [9000]}, "9000 mm is not on the stem"),
        ({"defects": [{"from_mm": 900, "to_mm": 800}]}, "beyond the start"),
    ],
)
def test_a_faulty_stem_is_named_with_its_place(keys, words):
    with pytest.raises(JobError, match=f"Stem 1 .“oak”.*{words}"):
        job_with({"name": "oak", "profile": [[0, 300], [5000, 250]]} | keys)
