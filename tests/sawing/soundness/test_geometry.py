"""The check's geometry is right, and its own."""

import ast
from pathlib import Path

import numpy as np
from hypothesis import given, settings

from sawdesk.model.log import LogClass
from sawdesk.sawing import soundness
from sawdesk.sawing.soundness.geometry import UsableWood
from tests.random_jobs import seeds

# The model's geometry, on which the searches rest.
SHARED = {"section", "wood_radius", "volume_m3", "ring_angle", "split_boards", "make_pattern", "extent"}


@settings(max_examples=300)
@given(seeds)
def test_the_edge_of_the_wood_is_where_many_sections_put_it(rng):
    shape = {"taper_mm_per_m": rng.choice([0, rng.uniform(0, 30)]), "ovality": rng.uniform(0.7, 1.4)}
    log = LogClass("log", 300, 4000, 10, sweep_mm=rng.choice([1e-200, 0.01, rng.uniform(0, 60)]), **shape)
    start, x = rng.choice([0, rng.uniform(0, 2500)]), rng.uniform(-50, 50)
    length = rng.uniform(500, 4000 - start)
    radius_x, radius_y, pith = log.section(np.linspace(start, start + length, 2001))
    half = radius_y * np.sqrt(1 - (x / radius_x) ** 2)
    bottom, top = (pith - half).max(), (pith + half).min()
    wood = UsableWood(log, 0)
    assert wood.holds(x, bottom, top, start, length)
    assert not wood.holds(x, bottom - 0.01, top, start, length)
    assert not wood.holds(x, bottom, top + 0.01, start, length)


def test_it_calls_none_of_the_models_geometry():
    """`lint-imports` keeps it from the searches themselves."""
    trees = [ast.parse(path.read_text("utf-8")) for path in Path(soundness.__file__).parent.glob("*.py")]
    nodes = [node for tree in trees for node in ast.walk(tree)]
    used = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    used |= {node.name for node in nodes if isinstance(node, ast.alias)}
    assert "sweep_mm" in used
    assert not used & SHARED
