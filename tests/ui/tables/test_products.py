"""Typing random widths, volumes, prices per piece, grain and heart into the piece table."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from sawdesk.files.job_file import load_job, save_job
from sawdesk.model.piece import Piece

BF = 0.002359737216


@pytest.fixture
def inches(document):
    document.edit(replace(document.job, unit="in", pieces=(Piece("Oak", 25.4, 152.4),)), "")


def shown(sheet):
    return [sheet.model.columns[at].key for at in sheet.view.shown_columns()]


def test_a_hardwood_order_needs_no_more_columns(inches, pieces, document):
    before = shown(pieces)
    pieces.click(1, "thickness_mm")
    pieces.type("4/4\t4-12\t500 bf\t4.50/bf\n")
    piece = document.job.pieces[1]
    assert (piece.width_mm, piece.max_width_mm, piece.width_step_mm) == (101.6, 304.8, 25.4)
    assert (piece.quantity_m3, piece.price_per_m3) == pytest.approx((500 * BF, 4.5 / BF))
    assert [pieces.texts(key)[1] for key in before] == ["1x4–12", "1", "4–12", "500 bd ft", "4500.00"]
    assert shown(pieces) == before == ["name", "thickness_mm", "width_mm", "quantity", "price_per_m3"]


def test_the_step_shows_only_where_it_is_not_the_usual_one(inches, pieces, document):
    pieces.enter(0, "width_mm", "4-12 by 2")
    assert ("width_step_mm" in shown(pieces), pieces.texts("width_step_mm")) == (True, ["2"])
    pieces.click(0, "width_step_mm")
    pieces.press("Del")
    assert ("width_step_mm" in shown(pieces), document.job.pieces[0].width_step_mm) == (False, 25.4)
    pieces.enter(0, "width_mm", "6")
    assert document.job.pieces == (Piece("Oak", 25.4, 152.4),)


def test_clearing_filling_and_pasting_take_all_that_a_cell_holds(pieces, document):
    pieces.click(0, "width_mm")
    pieces.paste("100-300\t2.5 m³\nlive\t7")
    assert pieces.texts("width_mm")[:2] == ["100–300", "75+ live"]
    pieces.drag((0, "width_mm"), (1, "quantity"))
    pieces.press("Ctrl+D")
    second = document.job.pieces[1]
    assert (second.max_width_mm, second.edges, second.quantity, second.quantity_m3) == (300, "square", 0, 2.5)
    pieces.click(1, "quantity")
    pieces.press("Del")
    assert document.job.pieces[1].quantity_m3 == 0


def test_a_price_per_piece_waits_for_its_length(pieces, document):
    log = document.job.logs[0]
    logs = (replace(log, length_mm=4000), replace(log, name="Long", length_mm=5000))
    document.edit(replace(document.job, logs=logs), "")
    pieces.enter(0, "price_per_m3", "10 each")
    assert "needs one length" in pieces.remark(0)
    pieces.view.ask_for("lengths_mm", True)
    pieces.enter(0, "lengths_mm", "4")
    assert document.job.pieces[0].price_per_m3 == 800


def test_boards_with_no_length_are_as_long_as_the_logs(pieces, document):
    document.edit(replace(document.job, logs=(replace(document.job.logs[0], length_mm=4000),)), "")
    pieces.click(0, "quantity")
    pieces.type("600 lm\t10 each\n")
    assert (document.job.pieces[0].quantity, document.job.pieces[0].price_per_m3) == (150, 800)


def test_a_conflict_is_named_in_its_cells_and_survives_saving(pieces, document, tmp_path):
    for key, text in (("heart", "boxed"), ("pith_clearance_mm", "20")):
        pieces.view.ask_for(key, True)
        pieces.enter(0, key, text)
    assert pieces.remark(0) == "Heart: a boxed heart holds the pith, so it cannot go with “Pith clearance”"
    assert pieces.model.remark(0).keys == {"heart", "pith_clearance_mm"}
    save_job(document.job, tmp_path / "job.sawdesk")
    document.edit(load_job(tmp_path / "job.sawdesk"), "")
    pieces.enter(0, "pith_clearance_mm", "0")
    assert document.job.pieces[0].heart == "boxed"


def test_grain_can_be_picked_from_a_list(qtbot, pieces, document):
    pieces.view.ask_for("grain", True)
    pieces.click(0, "grain")
    pieces.press("F2")
    qtbot.waitUntil(lambda: QApplication.activePopupWidget() is not None)
    popup = QApplication.activePopupWidget()
    qtbot.mouseClick(
        popup.viewport(), Qt.LeftButton, pos=popup.visualRect(popup.model().index(1, 0)).center()
    )
    assert (document.job.pieces[0].grain, pieces.view.is_typing()) == ("quarter", False)
