import pytest

from sawdesk.ui.diagram.tab import DiagramTab


@pytest.fixture
def tab(document, results, qtbot):
    tab = DiagramTab(document, results)
    tab.resize(1100, 720)
    tab.show()
    qtbot.waitExposed(tab)
    qtbot.wait(1)
    yield tab
    tab.hide()
    tab.deleteLater()


@pytest.fixture
def open_job(tab, document, results, qtbot):
    """Opens a job, and waits until the tab shows its answer."""

    def is_shown():
        scene = tab.canvas.shown
        if results.busy or scene is None:
            return not results.busy and not document.job.logs
        return scene.job is document.job and scene.pattern is results.pattern(scene.log.name)

    def open_and_wait(job):
        document.replace(job)
        qtbot.waitUntil(is_shown)
        qtbot.wait(1)

    return open_and_wait
