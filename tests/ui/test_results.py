from dataclasses import replace

from msgspec import structs

from sawdesk.model import limits
from sawdesk.model.piece import Piece
from sawdesk.sawing.solver import Solver, solve_job
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results
from sawdesk.ui.tasks import kernels_ready


def with_saw(job, **changes):
    return replace(job, saw=replace(job.saw, **changes))


def shown(results, job):
    return [results.pattern(log.name) for log in job.logs]


def test_patterns_are_those_of_solving_the_job(document, results):
    assert shown(results, document.job) == solve_job(document.job)
    assert all(results.is_final(log.name) for log in document.job.logs)


def test_only_the_last_of_many_edits_is_answered(document, results, settle):
    for kerf in range(1, 12):
        document.edit(with_saw(document.job, kerf_mm=kerf + 0.5), "kerf")
        assert set(shown(results, document.job)) == {None}
    settle(results)
    assert shown(results, document.job) == solve_job(document.job)


def test_a_listener_that_hears_of_an_edit_first_gets_no_stale_pattern(document, settle):
    seen = []
    document.job_changed.connect(lambda: seen.append(results.pattern(document.selected_log)))
    results = Results(document)
    settle(results)
    document.edit(with_saw(document.job, kerf_mm=9), "kerf")
    assert seen == [None]


def test_edits_that_change_no_pattern_and_undo_start_no_search(document, results, settle):
    job, before = document.job, shown(results, document.job)
    pieces = (replace(job.pieces[0], quantity=7), *job.pieces[1:])
    logs = (replace(job.logs[0], stock=3, cost=1), *job.logs[1:])
    document.edit(replace(with_saw(job, kind="gang"), name="x", unit="in", pieces=pieces, logs=logs), "edit")
    assert not results.busy
    document.edit(with_saw(job, kerf_mm=9), "kerf")
    settle(results)
    document.undo_stack.undo()
    assert not results.busy
    assert shown(results, job) == before


def test_the_selected_class_is_answered_first(document, results, settle):
    last, order = document.job.logs[-1].name, []
    document.select_log(last)
    document.edit(with_saw(document.job, kerf_mm=9), "kerf")
    results.changed.connect(lambda: order.append({p.log for p in shown(results, document.job) if p}))
    settle(results)
    assert order[0] == {last}


def test_a_cancelled_search_can_be_resumed(document, results, settle):
    kernels_ready.clear()
    document.edit(with_saw(document.job, kerf_mm=9), "kerf")
    results.cancel()
    kernels_ready.set()
    assert (results.busy, results.final_count) == (False, 0)
    results.resume()
    settle(results)
    assert shown(results, document.job) == solve_job(document.job)


def test_a_choice_is_shown_until_an_edit_outdates_it(document, results, settle, qtbot):
    log = document.job.logs[-1]
    document.select_log(log.name)
    qtbot.waitUntil(lambda: bool(results.alternatives(log.name)))
    best, other, *_ = results.alternatives(log.name)
    assert results.pattern(log.name) == best
    document.edit(document.job.with_choice(log, other), "choose")
    assert results.pattern(log.name) == other
    document.edit(with_saw(document.job, kerf_mm=9), "kerf")
    settle(results)
    assert results.pattern(log.name) == Solver(document.job).best(log)


def test_a_saved_choice_that_cannot_be_sawn_is_not_shown(document, settle):
    job = document.job
    too_large = structs.replace(Solver(job).best(job.logs[-1]), log=job.logs[0].name)
    results = Results(opened := Document(job.with_choice(job.logs[0], too_large)))
    settle(results)
    assert results.pattern(opened.selected_log) == Solver(job).best(job.logs[0])


def test_after_sorting_the_pieces_a_tie_falls_as_it_will_when_the_job_is_reopened(document, results, settle):
    twins = tuple(replace(document.job.pieces[0], name=name) for name in ("first grade", "second grade"))
    for pieces in (twins, twins[::-1]):
        document.edit(replace(document.job, pieces=pieces), "sort")
        settle(results)
        assert shown(results, document.job) == solve_job(document.job)


def test_a_pattern_found_on_a_share_of_the_effort_is_sought_again_when_it_has_all(
    document, results, settle, monkeypatch
):
    monkeypatch.setattr(limits, "_MAX_BOARDS_IN_A_JOB", 60)
    job = replace(document.job, pieces=(Piece("lath", 20, 20),))
    patterns = []
    for logs in (job.logs, job.logs[:1]):
        document.edit(replace(job, logs=logs), "delete")
        settle(results)
        patterns.append(results.pattern(logs[0].name))
    assert patterns[0] != patterns[1] == solve_job(document.job)[0]
