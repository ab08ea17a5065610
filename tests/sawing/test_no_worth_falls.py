"""What release 0.1 found in each class of its examples is a floor for every later search."""

import json
from pathlib import Path

import pytest

from sawdesk import solve
from sawdesk.model.saw import METHODS
from tests.samples import example

WORTHS = json.loads(Path(__file__).with_name("worths-0.1.json").read_text("utf-8"))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", WORTHS)
def test_no_class_is_worth_less_than_in_the_first_release(name, method):
    job = example(name, method=method)
    floors = zip(solve(job), WORTHS[name][method], strict=True)
    assert [pattern.log for pattern, floor in floors if job.worth(pattern) < floor * (1 - 1e-7)] == []
