"""The tables, worked as a person works them. The job has 4 pieces, and 6 log classes of 30 to 40 cm."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from sawdesk.files.job_file import load_job, save_job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from tests.samples import example


def test_typing_in_the_last_row_adds_pieces_named_by_their_size(pieces, document):
    pieces.click(4, "thickness_mm")
    pieces.type('2,5 cm\t100\t40\n1-1/8"\t6"\n')
    assert document.job.pieces[4:] == (
        Piece("25x100", 25, 100, quantity=40),
        Piece("1 1/8x6", 28.575, 152.4),
    )
    assert pieces.cursor == (6, "thickness_mm")
    assert pieces.model.rowCount() == 7


@pytest.mark.parametrize(("key", "name"), [("name", "32 x 100"), ("thickness_mm", "32x100")])
def test_a_whole_size_fills_both_cells(pieces, document, key, name):
    pieces.enter(4, key, "32 x 100")
    assert document.job.pieces[4] == Piece(name, 32, 100)


def test_only_a_name_that_states_the_size_follows_it(pieces):
    pieces.enter(1, "name", "Post")
    for row in (0, 1):
        pieces.enter(row, "width_mm", "100")
    assert pieces.texts("name")[:2] == ["25x100", "Post"]


def test_each_edit_is_one_undo_step(pieces, document):
    jobs = [document.job]
    for cell in [(0, "quantity", "7"), (1, "width_mm", "wide"), (4, "thickness_mm", "20")]:
        pieces.enter(*cell)
        jobs.append(document.job)
    for job in jobs[-2::-1]:
        document.undo_stack.undo()
        assert document.job == job
    assert pieces.texts("width_mm") == ["125", "75", "60", "150"]


def test_keys_move_as_in_a_spreadsheet(pieces, document):
    pieces.click(0, "price_per_m3")
    pieces.type("\t")
    assert pieces.cursor == (1, "name")
    pieces.press("Shift+Backtab")
    pieces.type("800")
    pieces.press("Left")
    assert (pieces.cursor, document.job.pieces[0].price_per_m3) == ((0, "quantity"), 800)
    pieces.type("5")
    pieces.press("Esc")
    assert document.job.pieces[0].quantity == 1000
    for keys in ("F2", "End", "Left", "5", "Down"):
        pieces.press(keys)
    assert (pieces.cursor, document.job.pieces[0].quantity) == ((1, "quantity"), 10050)


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("width_mm", "<b>x", "Width: “<b>x” is not a number."),
        ("width_mm", "2", "under the limit of 3 mm"),
        ("width_mm", "04-May", "is a date"),
        ("quantity", "-4", "negative"),
        ("name", "50x60", "Another row has this name"),
    ],
)
def test_a_bad_cell_is_marked_and_saved_and_the_rest_stands(pieces, document, tmp_path, key, text, cause):
    before = document.job.pieces
    pieces.enter(1, key, text)
    assert document.job.pieces == before[:1] + before[2:]
    save_job(document.job, tmp_path / "job.sawdesk")
    document.replace(load_job(tmp_path / "job.sawdesk"))
    assert pieces.texts(key)[1] == text
    assert cause in pieces.remark(1)
    assert pieces.view.rowHeight(1) > pieces.view.rowHeight(0)
    assert "<b>" not in pieces.model.index(1, 0).data(Qt.ToolTipRole)
    pieces.enter(1, key, str(getattr(before[1], key)))
    assert (document.job.pieces, document.job.unfinished) == (before, ())


def test_the_rest_still_solves_beside_a_bad_cell(pieces, document, results, settle):
    pieces.enter(0, "width_mm", "wide")
    settle(results)
    sawn = {board.piece for board in results.pattern("40 cm").boards}
    assert sawn and sawn <= {"75x75", "50x60", "50x150"}


def test_a_piece_that_fits_no_log_gives_its_least_diameter(pieces, logs):
    pieces.enter(4, "thickness_mm", "300x400")
    # A diagonal of 500 mm, and 10 mm of bark on each side.
    assert pieces.remark(4) == "Fits no log: it needs a diameter of 520 mm."
    logs.enter(5, "diameter_mm", "520")
    assert pieces.remark(4) == ""


def test_an_unlikely_size_brings_a_question(logs):
    logs.enter(0, "diameter_mm", "30")
    assert logs.remark(0) == "Is this log really 30 mm in diameter?"


def test_pieces_turn_off_and_on(pieces, document, qtbot):
    tick = pieces.view.visualRect(pieces.model.index(2, 0)).topLeft() + QPoint(10, 10)
    qtbot.mouseClick(pieces.view.viewport(), Qt.LeftButton, pos=tick)
    pieces.click(0, "name")
    pieces.type(" ")
    assert [piece.enabled for piece in document.job.pieces] == [False, True, False, True]


def test_selection_is_shared_both_ways(pieces, logs, document):
    pieces.drag((1, "width_mm"), (2, "width_mm"))
    logs.click(3, "cost")
    assert (document.selected_pieces, document.selected_log) == ({"75x75", "50x60"}, "36 cm")
    document.select_pieces(["50x150"])
    document.select_log("32 cm")
    assert (pieces.view.selected_rows(), logs.view.selected_rows()) == ([3], [1])


def test_the_diagram_stays_with_the_class_that_was_edited(logs, document):
    logs.enter(2, "diameter_mm", "350")
    assert (logs.cursor, document.selected_log) == ((3, "diameter_mm"), "35 cm")
    logs.click(3, "diameter_mm")
    assert document.selected_log == "36 cm"


def test_escape_lets_go_of_the_pieces(pieces, document):
    pieces.click(1, "name")
    pieces.press("Esc")
    assert document.selected_pieces == frozenset()


def test_a_table_is_not_told_of_edits_that_leave_it_alone(pieces, logs, qtbot):
    with qtbot.assertNotEmitted(logs.model.dataChanged):
        pieces.enter(0, "quantity", "3")


def test_a_change_from_elsewhere_does_not_cut_typing_short(logs, document):
    logs.click(6, "diameter_mm")
    logs.type("4")
    document.edit(replace(document.job, name="Renamed"), "Rename")
    logs.type("50\t4\n")
    assert document.job.logs[6] == LogClass("45 cm", 450, 4000)


def test_typing_never_lands_in_another_job(pieces, document):
    pieces.click(0, "quantity")
    pieces.type("7")
    pieces.panel.commit_pending_edit()
    assert document.job.pieces[0].quantity == 7
    pieces.type("8")
    document.replace(example("inches"))
    pieces.panel.commit_pending_edit()
    assert document.job == example("inches")


def test_rare_columns_show_when_asked_for_or_filled(pieces, document):
    def shown():
        return [pieces.model.columns[at].key for at in pieces.view.shown_columns()[5:]]

    assert shown() == []
    pieces.panel.column_actions["lengths_mm"].trigger()
    pieces.enter(0, "lengths_mm", "2 to 3 by 0.5")
    assert document.job.pieces[0].lengths_mm == (2000, 2500, 3000)
    pieces.panel.column_actions["lengths_mm"].trigger()
    assert shown() == ["lengths_mm"]
    document.undo_stack.undo()
    assert shown() == []


def test_the_shape_of_a_log_is_typed_in_its_columns(logs, document):
    for action in logs.panel.column_actions.values():
        action.trigger()
    logs.click(0, "stock")
    logs.type("any\tR$ 9,50\t1 cm/m\t1.05\t12\n")
    assert document.job.logs[0] == LogClass("30 cm", 300, 3000, 10, None, 9.5, 10, 1.05, 12)


def test_units_change_what_is_shown_and_never_what_is_stored(pieces, document):
    pieces.enter(0, "price_per_m3", "333.33")
    before = document.job.pieces
    for unit, shown in (("cm", ("2.5", "333.33")), ("in", ("0.984", "786.57"))):
        document.edit(replace(document.job, unit=unit), "Units")
        assert (pieces.texts("thickness_mm")[0], pieces.texts("price_per_m3")[0]) == shown
        for key in ("thickness_mm", "price_per_m3"):
            pieces.click(0, key)
            pieces.press("F2")
            pieces.type("\n")
    assert document.job.pieces == before
    pieces.enter(4, "thickness_mm", "5/4 x 5 1/2")
    pieces.enter(5, "thickness_mm", "22 x 100 mm")
    assert document.job.pieces[4:] == (Piece("1 1/4x5 1/2", 31.75, 139.7), Piece("22x100", 22, 100))


def test_headings_and_names_give_way_before_the_table_scrolls(pieces):
    pieces.enter(0, "name", "Planed pine board, kiln dried, first grade")
    view = pieces.view
    pieces.panel.resize(55 * view.fontMetrics().horizontalAdvance("0"), 400)
    assert view.horizontalHeader().short_titles
    assert view.horizontalHeader().length() == view.viewport().width()
    pieces.panel.resize(2000, 400)
    assert not view.horizontalHeader().short_titles


@pytest.mark.parametrize(("name", "diameter"), [("45 cm", "450"), ('18"', "457.2"), ("7", ""), ("Pine", "")])
def test_a_new_class_takes_the_diameter_that_its_name_states(logs, name, diameter):
    logs.enter(6, "name", name)
    logs.enter(0, "name", "99 cm")
    assert (logs.texts("diameter_mm")[0], logs.texts("diameter_mm")[6]) == ("300", diameter)


def test_another_job_opens_with_the_cursor_in_the_first_cell(pieces, logs, document):
    logs.click(2, "name")
    pieces.click(3, "width_mm")
    document.replace(document.job)
    assert (pieces.cursor, document.selected_pieces) == ((0, "name"), set())
    assert (pieces.view.selected_rows(), logs.view.selected_rows()) == ([], [0])
