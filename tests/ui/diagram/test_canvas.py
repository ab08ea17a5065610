from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from sawdesk.drawing.cut_view import places_in_hand
from sawdesk.model.saw import METHODS
from sawdesk.ui.diagram.words import cut_caption
from tests.samples import example, small_job

LEFT, NONE, PLAIN = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier


def centre_of(canvas, place):
    return canvas.frame().transform.map(place.rect.center())


def move(canvas, to, buttons=NONE):
    event = QMouseEvent(QEvent.Type.MouseMove, to, canvas.mapToGlobal(to), NONE, buttons, PLAIN)
    QApplication.sendEvent(canvas.viewport(), event)


def turn_wheel(canvas, at, notches):
    turn = QPoint(0, 120 * notches)
    event = QWheelEvent(
        at, canvas.mapToGlobal(at), QPoint(), turn, NONE, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(canvas.viewport(), event)


def test_the_wheel_zooms_about_the_pointer_and_back_no_further_than_fit(tab):
    canvas, pointer = tab.canvas, QPointF(200, 180)
    fitted = canvas.frame()
    turn_wheel(canvas, pointer, 3)
    assert canvas.frame().scale > 1.5 * fitted.scale
    assert (canvas.frame().to_mm(pointer) - fitted.to_mm(pointer)).manhattanLength() < 2
    turn_wheel(canvas, pointer, -30)
    assert canvas.frame() == fitted


def test_a_drag_moves_the_zoomed_diagram_and_selects_nothing(tab, document, qtbot):
    canvas = tab.canvas
    tab.view_bar.zoom_in.click()
    before = canvas.frame().origin
    qtbot.mousePress(canvas.viewport(), LEFT, pos=QPoint(250, 250))
    for x in (270, 290):
        # pyqtgraph drops moves that come in a rush.
        qtbot.wait(20)
        move(canvas, QPointF(x, 250), LEFT)
    qtbot.mouseRelease(canvas.viewport(), LEFT, pos=QPoint(290, 250))
    assert (canvas.frame().origin - before).x() == pytest.approx(40, abs=2)
    assert not document.selected_pieces


def test_keys_zoom_pan_and_fit(tab, qtbot):
    canvas = tab.canvas
    fitted = canvas.frame()
    qtbot.keyClick(canvas, Qt.Key.Key_Plus)
    zoomed = canvas.frame()
    assert zoomed.scale == pytest.approx(1.4 * fitted.scale, rel=0.01)
    qtbot.keyClick(canvas, Qt.Key.Key_Right)
    assert canvas.frame().origin.x() < zoomed.origin.x()
    assert canvas.cut is None
    qtbot.keyClick(canvas, Qt.Key.Key_F)
    assert canvas.frame() == fitted


def test_hover_tells_of_the_board_in_plain_text_and_stays(tab, open_job):
    job = small_job([(60, 80)], 100)
    open_job(replace(job, pieces=(replace(job.pieces[0], name="<b>x", price_per_m3=500),)))
    canvas = tab.canvas
    at = centre_of(canvas, canvas.shown.places[0])
    move(canvas, at)
    resting = QHelpEvent(QEvent.Type.ToolTip, at.toPoint(), canvas.mapToGlobal(at).toPoint())
    QApplication.sendEvent(canvas.viewport(), resting)
    for detail in ("A: &lt;b&gt;x", "60 × 80 mm, 3 m", "Rings at 0°", "0.0144 m³, 7.20"):
        assert detail in QToolTip.text()
    QToolTip.hideText()


def test_a_click_lights_up_a_piece_and_escape_puts_it_out(tab, document, qtbot):
    canvas, place = tab.canvas, tab.canvas.shown.places[0]
    plain = canvas.grab().toImage()
    qtbot.mouseClick(canvas.viewport(), LEFT, pos=centre_of(canvas, place).toPoint())
    assert document.selected_pieces == canvas.diagram_style().highlight == {place.piece}
    assert canvas.grab().toImage() != plain
    qtbot.keyClick(canvas, Qt.Key.Key_Escape)
    assert not document.selected_pieces


def test_arrow_keys_the_slider_and_the_cut_list_keep_in_step(tab, qtbot):
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Left):
        qtbot.keyClick(tab.canvas, key)
    cuts = tab.figures.cuts
    assert (tab.canvas.cut.number, tab.step_bar.slider.value(), cuts.currentIndex().row()) == (2, 2, 1)
    qtbot.keyClick(cuts, Qt.Key.Key_Down)
    assert tab.canvas.cut.number == 3
    assert tab.step_bar.label.text().startswith("Cut 3 of")
    tab.step_bar.whole.click()
    assert tab.canvas.cut is None


@pytest.mark.parametrize(
    ("method", "kind"), list(zip(METHODS, ["carriage", "band", "gang", "band", "carriage"], strict=True))
)
def test_each_cut_shows_the_wood_as_it_lies_with_the_blade_at_its_setting(tab, open_job, method, kind):
    job = example("shaped", method=method, kind=kind)
    open_job(
        replace(
            job,
            pieces=job.pieces[:1],
            logs=(replace(job.logs[2], length_mm=3000, diameter_mm=220 if "cant" in method else 330),),
        )
    )
    canvas, scene = tab.canvas, tab.canvas.shown
    assert len(scene.cuts) > 5
    for cut in scene.cuts:
        tab.step_bar.slider.setValue(cut.number)
        tab.grab()
        frame = canvas.frame()
        for place in places_in_hand(scene, cut.wood_before):
            assert QRectF(canvas.rect()).contains(centre_of(canvas, place))
        if cut.lines and cut.support_mm is not None and kind != "gang":
            support = replace(frame, rotation_degrees=0).point(cut.support_mm, cut.support_mm)
            kerf = [frame.point(*corner) - support for corner in cut.kerfs[0]]
            nearest = min(-corner.y() if kind == "band" else corner.x() for corner in kerf)
            assert nearest / frame.scale == pytest.approx(cut.setting_mm, abs=1e-3)


def test_a_turn_is_told_only_at_the_cut_that_follows_it(tab):
    turned = [cut for cut in tab.canvas.shown.cuts if "Turn" in cut.lay]
    assert len(turned) > 1
    assert [cut for cut in turned if "Turn" in cut_caption(cut).text] == turned[:1]
