from dataclasses import replace


def test_an_edit_is_one_undo_step_and_no_change_is_none(document):
    before = document.job
    document.edit(replace(before), "nothing")
    assert not document.modified
    document.edit(replace(before, name="Other"), "rename")
    assert (document.job.name, document.modified) == ("Other", True)
    document.undo_stack.undo()
    assert document.job is before
    assert not document.modified


def test_the_selection_stays_in_place_when_its_class_is_renamed_or_deleted(document):
    job = document.job
    document.select_log("40 cm")
    document.edit(replace(job, logs=(*job.logs[:-1], replace(job.logs[-1], name="Large"))), "rename")
    assert document.selected_log == "Large"
    document.edit(replace(job, logs=job.logs[:2]), "delete")
    assert document.selected_log == "32 cm"
    document.edit(replace(job, logs=()), "delete")
    assert document.selected_log is None
    document.undo_stack.undo()
    assert document.selected_log == "30 cm"


def test_only_pieces_of_the_job_stay_selected(document):
    document.select_pieces(["25x125", "75x75", "no such"])
    document.edit(replace(document.job, pieces=document.job.pieces[1:]), "delete")
    assert document.selected_pieces == {"75x75"}
