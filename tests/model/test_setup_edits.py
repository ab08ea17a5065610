from dataclasses import replace

import pytest
from hypothesis import given

from sawdesk.model.presets import PRESETS, with_preset
from sawdesk.model.setup_edits import Pick, RowEdit, picks, span_of
from sawdesk.model.setup_text import read_setup, write_setup
from sawdesk.sawing.soundness import setup_faults
from tests.model.test_setup_text import PINE
from tests.random_jobs import seeds, with_saw

TWIN = with_saw(PINE, symmetric=True)


def editing(text, *pick, job=PINE):
    return RowEdit(job, read_setup(job, text), Pick(*pick))


def written(setup):
    return str(write_setup(PINE, setup))


def test_a_dragged_face_leaves_the_inner_parts_and_pushes_the_outer_ones():
    setup = editing("4*25", 2).resized(41, side=1)
    assert [(block.x_mm, block.size_mm) for block in setup] == [
        (-58.5, 27),
        (-28.5, 27),
        (1.5, 41),
        (45.5, 27),
    ]


def test_a_cant_stays_centred_and_so_does_a_row_that_is_not_dragged():
    assert written(editing("25/114/25; 38", 1).resized(81, side=1)) == "25/76/25; 38"
    assert written(editing("114; 3*25", 0, 2).resized(41)) == "114; 2*25 38"


def test_adding_and_removing_keep_the_inner_parts_in_place():
    setup, pick = editing("114; 19 38 19", 0, 0).added()
    assert (written(setup), pick) == ("114; 2*19 38 19 @-12", Pick(0, 0))
    assert written(RowEdit(PINE, setup, pick).removed()) == "114; 19 38 19"
    setup, pick = editing("114/25; 38", 0).added()
    assert (written(setup), pick) == ("19/114/25; 38", Pick(0))
    assert not editing("114; 38", 0, 0).can_remove


def test_a_symmetric_saw_changes_both_sides():
    assert written(editing("25/114/25; 38", 0, job=TWIN).resized(41, side=-1)) == "38/114/38; 38"
    setup, pick = editing("25/114/25; 38", 2, job=TWIN).added()
    assert (written(setup), pick) == ("2*25/114/2*25; 38", Pick(4))
    assert written(editing("25/114/25; 38", 2, job=TWIN).removed()) == "114; 38"


@pytest.mark.parametrize(("size", "snapped"), [(29.5, 27), (33.4, 33), (38.2, 41), (90, 41), (1, 21)])
def test_a_flitch_snaps_to_the_pieces_and_is_never_thicker_than_all(size, snapped):
    assert editing("25", 0).snapped(size, reach_mm=3) == snapped


@given(seeds)
def test_any_run_of_edits_keeps_to_the_kerfs_the_scale_and_the_symmetry(rng):
    saw = with_preset(replace(PINE.saw, method="multi-cant"), rng.choice(PRESETS), PINE.units)
    job = replace(PINE, saw=replace(saw, min_last_mm=0))
    setup = read_setup(job, "2*25/114/2*25; 2*19 3*38 3*19")
    for _ in range(6):
        pick = rng.choice(picks(setup))
        row, change = RowEdit(job, setup, pick), rng.randrange(4)
        if change == 0:
            size = row.snapped(rng.uniform(10, 130), 3)
            setup = row.resized(size, rng.choice([-1, 0, 1]))
            assert span_of(setup, pick)[1] == pytest.approx(size + 0.5, abs=0.501)
        elif change == 1:
            setup, _ = row.added()
        elif change == 2 and row.can_remove:
            setup = row.removed()
        else:
            setup = row.shifted(rng.randint(-9, 9))
        assert not setup_faults(job, setup)
