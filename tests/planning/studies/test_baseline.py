from dataclasses import replace

import pytest

import sawdesk
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import UserError
from sawdesk.model.log import LogClass
from sawdesk.planning.studies.baseline import (
    changes,
    go_back,
    keep_variant,
    paired_classes,
    pin,
    rename_variant,
    solve_classes,
)
from tests.samples import example

NOVAK, THIN = example("novak-plain"), example("novak-plain", kerf_mm=3)


def test_the_baseline_and_variants_survive_the_job_file_and_never_nest():
    job = pin(keep_variant(keep_variant(pin(NOVAK), "=A1"), "second"))
    reopened = decode_job(encode_job(job))
    assert reopened == job
    assert [reopened.baseline, *(variant.job for variant in reopened.variants)] == [NOVAK] * 3


def test_a_name_is_held_by_one_variant():
    job = keep_variant(replace(keep_variant(keep_variant(NOVAK, "a"), "b"), saw=THIN.saw), "a")
    assert [(variant.name, variant.job) for variant in job.variants] == [("a", THIN), ("b", NOVAK)]
    with pytest.raises(UserError, match="already"):
        rename_variant(job, job.variants[0], "b")


def test_going_back_keeps_the_name_the_unit_and_all_that_is_saved():
    job = replace(keep_variant(pin(THIN), "thin"), name="Renamed", unit="cm", logs=())
    assert go_back(job, NOVAK) == replace(job, saw=NOVAK.saw, logs=NOVAK.logs)


def test_changes_are_named():
    assert changes(NOVAK, replace(NOVAK, name="Other", unit="cm")) == []
    now = replace(example("novak-plain", method="cant", kerf_mm=3.2, resaw=False), logs=NOVAK.logs[1:])
    assert changes(NOVAK, now) == [
        "Live sawing → Cant sawing",
        "kerf 5 mm → 3.2 mm",
        "saw settings",
        "log classes",
    ]


def test_classes_pair_by_name_and_then_by_size():
    first, second, third = NOVAK.logs[:3]
    grown, renamed, added = (
        replace(first, diameter_mm=310),
        replace(second, name="b"),
        LogClass("c", 90, 3000),
    )
    pairs = paired_classes(
        replace(NOVAK, logs=(first, second, third)), replace(NOVAK, logs=(renamed, grown, added))
    )
    assert list(pairs) == [(second, renamed), (first, grown), (None, added), (third, None)]


def test_a_picked_pattern_counts_but_an_unsound_one_never_does():
    log, best = NOVAK.logs[0], sawdesk.solve(NOVAK)[0]
    poorer = sawdesk.solve(replace(NOVAK, pieces=NOVAK.pieces[:1]))[0]
    unsound = sawdesk.solve(example("novak-plain", kerf_mm=0))[0]
    for picked, shown in ((poorer, poorer), (unsound, best)):
        (found,) = solve_classes(NOVAK.with_choice(log, picked), {}, [log])
        assert found[log].pattern == shown
