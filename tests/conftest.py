import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# English whatever the machine speaks, here and in the programs that the tests start.
os.environ.update(SAWDESK_LANGUAGE="en", LC_ALL="C.UTF-8", LANGUAGE="")

import pytest
from hypothesis import HealthCheck, settings

from sawdesk.model.language import set_language

settings.register_profile(
    "quick",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("thorough", settings.get_profile("quick"), derandomize=False, max_examples=1500)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(autouse=True)
def english():
    yield
    set_language("en")
