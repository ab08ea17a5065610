import threading

from PySide6.QtCore import QEvent

from sawdesk.model.errors import UserError
from sawdesk.ui.tasks import TaskRunner, stop_all_tasks


def listen(runner):
    heard = []
    for name in ("progressed", "finished", "failed"):
        getattr(runner, name).connect(lambda value, name=name: heard.append((name, value)))
    return heard


def until_cancelled(started):
    def task(control, report):
        started.set()
        while not control.cancelled:
            threading.Event().wait(0.001)
        report("late")
        return "late"

    return task


def test_a_task_runs_on_another_thread_and_its_values_arrive_unchanged(settle):
    runner, step = TaskRunner(), {"sizes": (1, 2)}
    heard = listen(runner)
    runner.start(lambda _control, report: report(step) or threading.get_ident())
    settle(runner)
    assert [name for name, _ in heard] == ["progressed", "finished"]
    assert heard[0][1] is step
    assert heard[1][1] != threading.get_ident()


def test_a_new_task_silences_the_one_before(settle):
    runner, started = TaskRunner(), threading.Event()
    heard = listen(runner)
    runner.start(until_cancelled(started))
    started.wait()
    runner.start(lambda _control, _report: "new")
    settle(runner)
    runner.shutdown()
    assert heard == [("finished", "new")]


def test_a_result_already_on_its_way_is_dropped_by_cancel(qtbot):
    runner, reported = TaskRunner(), threading.Event()
    heard = listen(runner)
    runner.start(lambda _control, report: report("early") or reported.set())
    reported.wait()
    runner.shutdown()
    qtbot.wait(5)
    assert heard == []


def test_errors_become_messages_and_only_unexpected_ones_are_logged(settle, caplog):
    def refuse(_control, _report):
        raise UserError("No logs.")

    runner = TaskRunner()
    heard = listen(runner)
    runner.start(refuse)
    settle(runner)
    assert (heard, caplog.text) == ([("failed", "No logs.")], "")
    runner.start(lambda _control, _report: 1 / 0)
    settle(runner)
    assert "unexpected error" in heard[1][1]
    assert "ZeroDivisionError" in caplog.text


def test_deleting_a_runner_cancels_its_task(qapp):
    runner, started, controls = TaskRunner(), threading.Event(), []
    runner.start(
        lambda control, report: controls.append(control) or until_cancelled(started)(control, report)
    )
    started.wait()
    runner.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert controls[0].cancelled
    assert stop_all_tasks(60)
