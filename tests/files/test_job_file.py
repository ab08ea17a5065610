import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk import JobError, load_job, solve
from sawdesk.files.atomic import WriteError, replacing
from sawdesk.files.job_file import decode_job, encode_job, save_job
from sawdesk.model.errors import UserError
from sawdesk.planning.order.saved import current_plan
from tests.random_jobs import random_job, seeds
from tests.samples import example

VERSION_1 = Path(__file__).with_name("version-1.sawdesk")
ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=3,
)


def novak():
    return json.loads(encode_job(example("novak-plain")))


def refusal(document):
    with pytest.raises(JobError) as error:
        decode_job(document if isinstance(document, bytes) else json.dumps(document).encode())
    return str(error.value)


@given(seeds, st.text(max_size=20))
def test_a_saved_job_opens_as_it_was(rng, name):
    job = replace(random_job(rng, shaped=True), name=name)
    assert decode_job(encode_job(job)) == job


def test_a_version_1_file_opens_whole():
    """The sample was saved by release 0.1.0 and uses every key. It must never be rewritten."""
    job = load_job(VERSION_1)
    migrated = {"setup", "sold_width_mm", "optimal", "lower_bound", "rough_bound"}
    migrated |= {"shortfall_m3", "missing_m3", "margin", "margin_bound", "one_more_log"}

    def kept(content):
        return json.loads(content, object_hook=lambda keys: {k: keys[k] for k in keys.keys() - migrated})

    assert kept(encode_job(job)) == kept(VERSION_1.read_bytes())
    assert decode_job(encode_job(job)) == job
    assert job.plan.plan.lower_bound == 48.5
    assert job.chosen_pattern(job.logs[0]) == job.choices[0].pattern == solve(job)[0]
    assert current_plan(job) == job.plan.plan


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252"])
def test_a_job_saved_from_notepad_opens(encoding):
    job = replace(example("novak-plain"), name="Serraria São João")
    assert decode_job(encode_job(job).decode().replace("\n", "\r\n").encode(encoding)) == job


@pytest.mark.parametrize(
    ("table", "key", "value", "cause"),
    [
        ("pieces", "width_mm", float("nan"), "width_mm: must be a number, not NaN"),
        ("pieces", "width_mm", -60, "width_mm: cannot be negative"),
        ("pieces", "width_mm", "60", "width_mm: must be a number"),
        ("pieces", "width_mm", None, "width_mm: is missing"),
        ("pieces", "thickness_mm", 2.9, "under the limit of 3 mm"),
        ("pieces", "quantity", 1.5, "must be a whole number"),
        ("pieces", "name", "25x125", "duplicate name: row 1"),
        ("logs", "diameter_mm", 2501, "over the limit of 2500 mm"),
        ("logs", "length_mm", 20_001, "over the limit of 20000 mm"),
        ("logs", "bark_mm", 200, "leaves no wood"),
        ("logs", "bark", 10, "Did you mean “bark_mm”?"),
    ],
)
def test_a_bad_value_is_named_with_its_row(table, key, value, cause):
    document = novak()
    document[table][1][key] = value
    assert refusal(document).startswith("Piece 2" if table == "pieces" else "Log class 2")
    assert cause in refusal(document)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"version": 2}, "newer SawDesk"),
        ({"version": "1"}, "version"),
        ({"format": "other"}, "not a SawDesk job"),
        ({"saw": {"method": "live", "kerf_mm": 21}}, "over the limit of 20 mm"),
        ({"saw": {"method": "band", "kerf_mm": 2}}, "must be one of live"),
        ({"pieces": [{}] * 501}, "limit of 500"),
        ({"logs": [{}] * 201}, "limit of 200"),
    ],
)
def test_a_bad_job_is_refused_with_the_cause(changes, cause):
    assert cause in refusal(novak() | changes)


def test_spaces_and_capitals_in_an_option_are_accepted_but_a_name_keeps_them():
    saw = {"method": " live ", "kerf_mm": 3, "kind": "Gang"}
    job = decode_job(json.dumps(novak() | {"saw": saw, "unit": "CM ", "name": " Oak "}).encode())
    assert (job.saw.method, job.saw.kind, job.unit, job.name) == ("live", "gang", "cm", " Oak ")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"saw": {"kerf_mm": 3,}}', "There is a comma too many at line 1, column 22."),
        ('{"logs": [\n {},\n]}', "There is a comma too many at line 2, column 4."),
        ('{"logs": [],, "name": ""}', "There is a comma too many at line 1, column 12."),
        ('{"logs": [{}\n {}]}', "A comma is missing before line 2, column 2."),
        ('{"kerf_mm": 3,5}', "The number at line 1, column 15 needs a point, not a decimal comma."),
        ('{"name": “Oak”}', 'The text at line 1, column 10 needs straight double quotes (").'),
    ],
)
def test_a_slip_of_the_hand_is_named(text, message):
    assert refusal(text.encode()) == message


@pytest.mark.parametrize(
    "path",
    [
        ("choices", 0),
        ("choices", 0, "pattern", "blocks", 0, "boards", 1),
        ("unfinished", 0),
        ("plan", "plan"),
        ("plan", "plan", "lines", 0, "pattern", "blocks", 0, "boards", 0),
        ("variants", 0, "job", "saw"),
    ],
)
def test_an_unknown_key_is_refused_at_any_depth(path):
    document = part = json.loads(VERSION_1.read_bytes())
    for key in path:
        part = part[key]
    part["colour"] = "red"
    assert "“colour”: is not a key that SawDesk knows" in refusal(document)


def test_a_file_cut_short_anywhere_is_refused():
    content = encode_job(example("novak-plain")).rstrip()
    assert refusal(b"") == "The file is empty."
    assert all("cut short" in refusal(content[:length]) for length in range(1, len(content), 7))


def test_a_missing_or_huge_file_is_refused(tmp_path):
    with pytest.raises(JobError, match="no such file"):
        load_job(tmp_path / "job.sawdesk")
    (tmp_path / "job.sawdesk").write_bytes(b" " * (10 * 2**20 + 1))
    with pytest.raises(JobError, match="limit of 10 MB"):
        load_job(tmp_path / "job.sawdesk")


@given(st.data())
def test_any_damage_gives_a_message_or_a_job_that_can_be_saved(data):
    document = part = json.loads(VERSION_1.read_bytes())
    while True:
        key = data.draw(st.sampled_from(list(part) if isinstance(part, dict) else range(len(part))))
        if not (part[key] and isinstance(part[key], dict | list) and data.draw(st.integers(0, 4))):
            break
        part = part[key]
    part[key] = data.draw(ANY_JSON)
    with suppress(UserError):
        job = decode_job(json.dumps(document).encode())
        assert encode_job(decode_job(encode_job(job))) == encode_job(job)


def test_a_failed_save_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "job.sawdesk"
    save_job(example("inches"), path)
    with pytest.raises(WriteError, match="disk is full"), replacing(path) as draft:
        draft.write_text("{")
        raise OSError(28, "No space left on device")
    assert load_job(path) == example("inches")
    assert list(tmp_path.iterdir()) == [path]
