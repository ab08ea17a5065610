from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sawdesk import solve
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.files.tables.rows import Row, rows_of, with_rows
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup_rows import with_setup, without_setups
from sawdesk.model.setup_text import read_setup, write_setup
from sawdesk.model.units import fixed
from tests.random_jobs import with_saw

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton
JOB = Job(
    Saw("cant", 4),
    (Piece("board", 25, 100, price_per_m3=200), Piece("plank", 50, 150, price_per_m3=300)),
    (LogClass("small", 280, 3000), LogClass("large", 340, 3000)),
    objective="value",
    unit="mm",
)


class Sawyer:
    def __init__(self, tab, document, results, qtbot):
        self.tab, self.document, self._results, self._qtbot = tab, document, results, qtbot

    def wait(self):
        tab = self.tab
        self._qtbot.waitUntil(lambda: not (self._results.busy or tab.editing.preview.busy))
        self._qtbot.waitUntil(lambda: tab.canvas.shown.job is self.document.job and not tab.best.busy)
        self._qtbot.wait(1)

    def type(self, first_pass, cants=""):
        for field, text in ((self.tab.setup_bar.first_pass, first_pass), (self.tab.setup_bar.cants, cants)):
            field.clear()
            QTest.keyClicks(field, text)
        QTest.keyClick(field, Key.Key_Return)
        self.wait()

    def press(self, *keys, shift=False):
        for key in keys:
            modifier = Qt.KeyboardModifier.ShiftModifier if shift else Qt.KeyboardModifier.NoModifier
            QTest.keyClick(self.tab.overlay, key, modifier)
        self.wait()

    def drag(self, start, *ends):
        """The button stays down."""
        overlay, point = self.tab.overlay, self.tab.canvas.frame().point
        QTest.mousePress(overlay, LEFT, pos=point(*start).toPoint())
        for end in ends:
            QTest.mouseMove(overlay, point(*end).toPoint())
        self.wait()

    def let_go(self):
        QTest.mouseRelease(self.tab.overlay, LEFT)
        self.wait()

    @property
    def own(self):
        setup = self.document.job.logs[0].setup
        return setup and str(write_setup(self.document.job, setup))

    @property
    def boards(self):
        return dict(self.tab.canvas.shown.pattern.counts())


@pytest.fixture
def sawyer(tab, document, results, open_job, qtbot):
    open_job(JOB)
    assert not (tab.setup_bar.isVisible() or tab.overlay.isVisible() or tab.best.isVisible())
    tab.view_bar.own_setup.click()
    qtbot.wait(1)
    return Sawyer(tab, document, results, qtbot)


def test_a_typed_set_up_is_sawn_and_weighed_against_the_best(sawyer, tab):
    sawyer.type("25/150/25", "3*50")
    # Each side flitch is 187 mm wide at its outer face, which gives one board.
    assert sawyer.boards == {"plank": 3, "board": 2}
    best, own_m3 = solve(JOB)[0], 3 * 0.0225 + 2 * 0.0075
    points = best.yield_percent - 100 * own_m3 / JOB.logs[0].volume_m3
    money = JOB.worth(best) - (3 * 0.0225 * 300 + 2 * 0.0075 * 200)
    assert tab.best.difference.text() == f"Yours: −{fixed(points, 1)} pts\n−{fixed(money, 2)} a log"
    assert tab.best.isVisible() and not tab.alternatives.isVisible()
    assert "Your own set-up" in tab.figures.proof_label.text()


def test_a_found_set_up_can_be_kept_and_given_back_to_the_search(sawyer, tab, document):
    best = solve(JOB)[0]
    tab.setup_bar.keep.click()
    assert decode_job(encode_job(document.job)).logs[0].setup == best.setup
    sawyer.type("3*50")
    tab.best.keep.click()
    sawyer.wait()
    assert (document.job.logs[0].setup, tab.best.difference.text()) == (
        best.setup,
        "Yours is as good",
    )
    tab.best.back.click()
    sawyer.wait()
    assert document.job == JOB and not tab.best.isVisible()


@pytest.mark.parametrize(
    ("typed", "cause"), [(("25/x", ""), "is not a size"), (("150 @90", "50"), "does not span the centre")]
)
def test_a_faulty_text_gets_its_message_and_nothing_is_lost(sawyer, tab, document, typed, cause):
    bar = tab.setup_bar
    sawyer.type("3*50")
    sawyer.type(*typed)
    for name in ("large", "small"):
        document.select_log(name)
    assert cause in bar.message.text()
    assert (bar.first_pass.text(), bar.cants.text(), sawyer.own) == (*typed, "3*50")
    QTest.keyClick(bar.first_pass, Key.Key_Escape)
    assert bar.first_pass.text() == "3*50" and cause not in bar.message.text()


def test_the_boards_follow_a_dragged_cut_which_snaps_and_is_one_undo_step(sawyer, document):
    sawyer.type("3*25")
    sawyer.drag((41.5, 20), (50, 20), (64, 20))
    assert (sawyer.boards["plank"], sawyer.own) == (1, "3*25")
    sawyer.let_go()
    assert (sawyer.own, document.undo_stack.count()) == ("2*25/50 @12.5", 2)
    document.undo_stack.undo()
    sawyer.wait()
    assert (sawyer.boards, sawyer.own) == ({"board": 6}, "3*25")


def test_escape_gives_up_a_drag_and_a_dragged_slice_moves_its_row(sawyer, document):
    sawyer.type("150", "3*50")
    sawyer.drag((75, 10), (50, 10))
    assert "plank" not in sawyer.boards
    sawyer.press(Key.Key_Escape)
    sawyer.let_go()
    assert (sawyer.boards, document.undo_stack.count()) == ({"plank": 3}, 1)
    sawyer.drag((0, 0), (1, 20))
    sawyer.let_go()
    assert document.job.logs[0].setup[0].slices[1].y_mm == pytest.approx(-5, abs=1)


def test_every_edit_can_be_made_from_the_keyboard(sawyer, document):
    sawyer.type("25/150/25", "3*50")
    sawyer.press(Key.Key_Right, Key.Key_PageUp, Key.Key_Insert, Key.Key_PageDown)
    assert sawyer.own == "25/150/50/25; 3*50"
    sawyer.press(Key.Key_Left, Key.Key_Left, Key.Key_Down, Key.Key_Delete)
    assert sawyer.own == "25/150/50/25; 2*50 @-27"
    sawyer.press(Key.Key_Home)
    sawyer.press(Key.Key_Up, Key.Key_Left, Key.Key_Left, shift=True)
    assert sawyer.own == "25/150/50/25 @-2; 2*50 @1"
    document.undo_stack.setIndex(0)
    assert document.job == JOB


def test_a_set_up_that_an_edit_spoils_says_why_and_the_other_classes_are_sawn(sawyer, tab, document, results):
    sawyer.type("25/150/25", "3*50")
    document.edit(with_saw(document.job, method="live"), "method")
    sawyer.wait()
    assert "has a cant" in tab.canvas.message.text and sawyer.own
    assert results.pattern("small") is None and results.pattern("large").boards
    tab.best.back.click()
    sawyer.wait()
    assert document.job == without_setups(document.job) and sawyer.boards


def test_a_class_keeps_its_set_up_while_one_of_its_cells_is_bad_and_the_job_is_saved():
    job = with_setup(JOB, "small", read_setup(JOB, "25/150/25", "3*50"))
    good, other = rows_of(job, "logs")
    saved = decode_job(encode_job(with_rows(job, "logs", [Row(good.values, {"cost": "?"}), other])))
    bad, other = rows_of(saved, "logs")
    assert with_rows(saved, "logs", [replace(bad, typed={}), other]).logs == job.logs
