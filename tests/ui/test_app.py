import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QLocale, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from sawdesk.files.job_file import save_job
from sawdesk.model import language
from sawdesk.model.job import UnfinishedRow
from sawdesk.ui import warm_up
from sawdesk.ui.keeping.error_log import log_file
from sawdesk.ui.keeping.starting_jobs import empty_job
from sawdesk.ui.window import languages
from tests.samples import example

CHECKOUT = Path(__file__).parents[2]


@pytest.fixture
def three_languages(monkeypatch):
    """Stands in for the translations, so that these tests do not depend on their wording."""
    monkeypatch.setattr(language, "read_translations", lambda _language: {"&File": "&Arquivo"})
    monkeypatch.setattr(languages, "resource", lambda *_: language.resource("examples"))


def test_a_first_start_shows_a_solved_example(start, settle, qtbot):
    desk = start()
    settle(desk.results)
    qtbot.waitUntil(lambda: bool(desk.window.tabs.contents[0].canvas.shown.boards))
    assert (desk.document.job.pieces, desk.document.modified) == (example("novak-plain").pieces, False)


def test_a_later_start_opens_the_last_job(start, tmp_path):
    save_job(example("inches"), path := tmp_path / "a.sawdesk")
    start(path)
    assert start().document.path == path


def test_a_damaged_file_at_the_start_is_named_and_the_window_opens(start, tmp_path, dialogs):
    (path := tmp_path / "a.sawdesk").write_text("{")
    desk = start(path)
    assert "a.sawdesk could not be opened" in dialogs.texts[0]
    assert (desk.window.isVisible(), desk.document.path) == (True, None)


def test_closing_in_mid_search_stops_it_and_leaves_nothing_to_restore(start, qtbot, dialogs, settle):
    desk = start()
    settle(desk.results)
    desk.document.edit(example("catalogue", method="multi-cant"), "a long search")
    qtbot.waitUntil(lambda: desk.results.pattern(desk.document.selected_log) is not None)
    dialogs.answers = ["Don't save"]
    assert desk.window.close()
    assert desk.close()
    assert not start().document.modified


def test_the_first_compile_has_a_notice_and_the_search_follows_it(start, settle, monkeypatch):
    answers = iter([False, True])
    monkeypatch.setattr(warm_up, "kernels_are_cached", lambda: next(answers))
    desk = start()
    assert desk.window.notice.isVisible()
    assert desk.results.final_count == 0
    settle(desk.results)
    settle(desk.warm_up)
    assert (desk.window.notice.isVisible(), desk.results.final_count) == (False, 6)


def test_the_first_diagram_does_not_wait_for_the_other_kernels(start, settle, monkeypatch, tmp_path):
    # The child finds this in place of the package. It solves the job that it is sent, and never ends.
    (tmp_path / "sawdesk.py").write_text(
        f"import sys, time; sys.path.insert(0, {str(CHECKOUT)!r})\n"
        "from sawdesk import cli; from sawdesk.sawing import solver\n"
        "solver.warm_up = lambda: time.sleep(600); cli.main()"
    )
    monkeypatch.setattr(warm_up, "sawdesk", SimpleNamespace(__file__=tmp_path / "sawdesk/__init__.py"))
    monkeypatch.setattr(warm_up, "kernels_are_cached", lambda: False)
    desk = start()
    settle(desk.results)
    assert (desk.results.final_count, desk.warm_up.busy) == (6, True)


def test_no_child_compiles_what_could_not_be_kept(start, settle, monkeypatch):
    monkeypatch.setattr(warm_up, "kernels_are_cached", lambda: False)
    monkeypatch.setattr(warm_up, "can_keep_kernels", lambda: False)
    desk = start()
    assert not desk.warm_up.busy
    settle(desk.results)
    assert desk.results.final_count == 6


def test_closing_in_mid_compile_ends_the_child_process(start, monkeypatch, tmp_path):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(warm_up, "kernels_are_cached", lambda: False)
    desk = start()
    assert desk.warm_up.busy
    assert desk.close()
    assert not desk.warm_up.busy
    assert not list(tmp_path.rglob("complete"))


def test_switching_language_rebuilds_the_window_and_loses_nothing(three_languages, start, settle, qtbot):
    desk = start()
    before, document = desk.window, desk.document
    document.edit(
        replace(document.job, unfinished=(UnfinishedRow("pieces", 4, {}, {"width_mm": "?"}),)), "row"
    )
    document.select_log("36 cm")
    for index in reversed(range(before.tabs.count())):
        before.tabs.setCurrentIndex(index)
    before.saw.kerf.setText("3.5")
    before.menus.languages["pt_BR"].trigger()
    qtbot.waitUntil(lambda: desk.window is not before)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert desk.window.menus.file_menu.title() == "&Arquivo"
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancelar"
    assert (desk.window.saw.kerf.text(), document.selected_log) == ("3,5 mm", "36 cm")
    assert desk.window.isWindowModified()
    desk.window.menus.undo.trigger()
    document.select_log("30 cm")
    document.select_pieces(["75x75"])
    settle(desk.results)
    assert (desk.window.saw.kerf.text(), len(document.job.unfinished)) == ("5 mm", 1)
    assert not log_file().exists()


@pytest.mark.parametrize(
    ("system", "spoken", "mark", "unit"),
    [
        ("pt_PT", "pt_BR", ",", "mm"),
        ("es_MX", "es", ".", "mm"),
        ("de_DE", "en", ",", "mm"),
        ("en_US", "en", ".", "in"),
    ],
)
def test_the_system_gives_the_defaults(three_languages, start, monkeypatch, system, spoken, mark, unit):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    languages.apply_language()
    assert (language.current_language(), language.decimal_mark(), empty_job().unit) == (spoken, mark, unit)


def test_a_theme_reaches_every_widget_and_is_remembered(start, qtbot):
    def light_widgets(window):
        shown = (widget for widget in window.findChildren(QWidget) if widget.isVisible())
        return [
            widget for widget in shown if widget.palette().color(QPalette.ColorRole.Text).lightness() < 100
        ]

    window = start().window
    assert light_widgets(window)
    window.menus.themes["dark"].trigger()
    qtbot.wait(1)
    assert light_widgets(window) == []
    assert light_widgets(start().window) == []


def test_an_unticked_box_shows_in_the_dark_theme_and_light_comes_back_whole(start, qtbot):
    def shades(box):
        picture = box.grab().toImage()
        return sorted({picture.pixelColor(x, box.height() // 2).lightness() for x in range(box.height() - 4)})

    window = start().window
    rings = window.tabs.contents[0].view_bar.rings
    light = shades(rings)
    window.menus.themes["dark"].trigger()
    qtbot.wait(1)
    assert shades(rings)[-1] > window.palette().window().color().lightness() + 60
    window.menus.themes["light"].trigger()
    qtbot.wait(1)
    assert shades(rings) == light


def test_an_unexpected_error_is_told_once_and_logged_and_the_job_stays(start, dialogs, qtbot):
    desk = start()
    job = desk.document.job
    for _ in range(3):
        QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.wait(5)
    (told,) = dialogs.texts
    assert str(log_file()) in told
    assert "ZeroDivisionError" not in told
    assert "ZeroDivisionError" in log_file().read_text("utf-8")
    assert (desk.window.isVisible(), desk.document.job) == (True, job)


def test_the_window_loads_no_solver_library():
    check = (
        "import sys, sawdesk.ui.app, sawdesk.ui.main_window; print({'numba', 'highspy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"
