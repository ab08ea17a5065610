"""Reading harvesters' files, against figures worked by hand."""

import re

import pytest

from sawdesk.files.harvester import stream
from sawdesk.files.harvester.stems import harvested_stems
from sawdesk.files.harvester.tally import read_harvest
from sawdesk.model.errors import JobError
from sawdesk.model.tally import TallyLog
from tests.harvester_files import PROFILE, STEMS, hpr, log, stem

WANTED = [
    (("Spruce", "Saw & ply"), TallyLog("stem 1 log 1", 300, 4000, 6.5, 10)),
    (("Spruce", "Pulp"), TallyLog("stem 1 log 2", 240, 3000, 5, 20)),
    (("Björk", "Saw & ply"), TallyLog("stem 2 log 1", 210, 5000, 5)),
]


@pytest.fixture
def file(tmp_path):
    def write(content, name="day.hpr"):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return write


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_a_file_that_notepad_saved_against_its_declaration_reads_the_same(file, encoding):
    assert read_harvest(file(hpr(*STEMS).decode().encode(encoding))).logs == WANTED


@pytest.mark.parametrize(
    "content",
    [
        hpr(*STEMS),
        hpr(*STEMS, encoding="utf-16"),
        hpr(*STEMS, encoding="iso-8859-1"),
        b"\xef\xbb\xbf" + hpr(*STEMS).replace(b"\n", b"\r\n"),
        re.sub(rb"<(/?)(?=[A-Z])", rb"<\1sf:", hpr(*STEMS)).replace(b"xmlns=", b"xmlns:sf="),
    ],
    ids=["plain", "utf-16", "latin-1", "windows", "prefixed"],
)
def test_logs_read_the_same_however_the_file_was_saved(file, content, monkeypatch):
    monkeypatch.setattr(stream, "_CHUNK_BYTES", 37)
    path = file(content, "renamed.xml")
    assert stream.is_harvester_file(path)
    assert read_harvest(path) == (WANTED, [])


def test_the_files_units_are_honoured(file):
    tree = stem(1, log(10, top_ob=10, top_ub=9.5), profile=((0, 11), (10, 10)))
    path = file(hpr(tree, diameter_unit="inch", length_unit="feet"))
    assert read_harvest(path).logs[0][1] == TallyLog("stem 1 log 1", 254, 3048, 6.35, 8.3)
    assert next(harvested_stems(path)).profile == ((0, 279.4), (3048, 254))


def test_a_profile_under_bark_gains_the_bark_of_its_logs(file):
    tree = stem(1, log(400, top_ob=310, top_ub=300), profile=PROFILE, category="Under bark")
    found = next(harvested_stems(file(hpr(tree))))
    assert (found.profile[0], found.profile[-1], found.bark_mm) == ((0, 410), (7000, 250), 5)


def test_odd_logs(file):
    trees = (
        stem(1, log(400, top_ob=200, mid_ob=216), log(30, top_ob=0)),
        stem(1, log(400, 99, top_ub=190, mid_ub=185)),
    )
    harvest = read_harvest(file(hpr(*trees)))
    assert harvest.logs == [
        (("Spruce", "Saw & ply"), TallyLog("stem 1 log 1", 200, 4000, None, 8)),
        (("Spruce", "99"), TallyLog("stem 1 (2) log 1", 190, 4000, 0, 0)),
    ]
    assert harvest.left_out == ["stem 1 log 2, diameter_mm: 0 mm is under the limit of 3 mm"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"110 1 ~ an old StanForD file", "not a harvester's production file"),
        (b"<ForwardedProduction/>", "not a harvester's production file"),
        (hpr(*STEMS)[:-60], "cut short at line 1[0-9]"),
        (hpr(), "no measured logs"),
        (hpr(*STEMS, length_unit="ell"), "lengthUnit: “ell” is not a unit"),
        (hpr(stem(7, log("long", top_ob=200))), "Stem 7, LogLength: must be a number, not “long”"),
        (hpr(stem(7, log(400, top_ob="NaN"))), "Stem 7, LogDiameter: must be a number"),
        (hpr(*STEMS).replace(b"?>", b'?><!DOCTYPE a [<!ENTITY e "Pulp">]>'), "DOCTYPE"),
        (hpr("<a>" * 200), "damaged"),
    ],
    ids=range(10),
)
def test_a_bad_file_is_refused_with_its_cause(file, content, message):
    with pytest.raises(JobError, match=message):
        read_harvest(file(content))


def test_a_file_over_the_limit_is_refused_unread(file):
    path = file(hpr(*STEMS))
    with open(path, "ab") as grown:
        grown.truncate(200 * 2**20 + 1)
    with pytest.raises(JobError, match="over the limit of 200 MB"):
        read_harvest(path)


def test_records_are_counted_across_chunks_and_progress_rises_to_the_end(file, monkeypatch):
    monkeypatch.setattr(stream, "_CHUNK_BYTES", 7)
    path, shares = file(hpr(*STEMS)), []
    assert (stream.count_records(path, "Log"), stream.count_records(path, "Stem")) == (3, 2)
    read_harvest(path, shares.append)
    assert shares == sorted(shares) and shares[0] < 0.1 and shares[-1] == 1
