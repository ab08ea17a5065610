"""Copy and paste, the row commands, and the helpers that fill many cells."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication

from sawdesk.model.language import set_language
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.units import Units
from sawdesk.ui.tables.edits import sawn_size
from tests.samples import example


def test_a_block_is_copied_as_a_spreadsheet_takes_it(pieces):
    pieces.drag((0, "thickness_mm"), (1, "quantity"))
    pieces.press("Ctrl+C")
    assert QGuiApplication.clipboard().text() == "25\t125\t1000\n75\t75\t1000\n"


def test_a_pasted_block_overwrites_and_adds_in_one_step(pieces, document):
    before = document.job
    pieces.click(3, "thickness_mm")
    pieces.paste("22,5\t100\t1.200\r\n38\t150\t20\r\n38\twide\t5\r\n")
    assert document.job.pieces[3:] == (
        Piece("22.5x100", 22.5, 100, quantity=1200),
        Piece("38x150", 38, 150, quantity=20),
    )
    assert "“wide” is not a number" in pieces.remark(5)
    document.undo_stack.undo()
    assert document.job == before


def test_a_block_may_be_pasted_into_an_open_cell(pieces, document):
    pieces.click(0, "name")
    pieces.press("Ins")
    pieces.paste("22\t100\n38\t150\n")
    assert pieces.texts("name")[4:] == ["22x100", "38x150"]


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("quantity", "7\r\n", ["1000", "7", "7", "500"]),
        ("quantity", "7\n\n9\n", ["1000", "7", "", "9"]),
        ("price_per_m3", "R$ 1.250,00\nR$ 980,50\n", ["", "1250.00", "980.50", ""]),
        ("name", "Board, planed\nJoist 2\n", ["25x125", "Board, planed", "Joist 2", "50x150"]),
        (
            "name",
            "Stud 2x4 grade 2\nJoist 2x8 grade 1\n",
            ["25x125", "Stud 2x4 grade 2", "Joist 2x8 grade 1", "50x150"],
        ),
    ],
)
def test_one_value_or_one_column_is_pasted(pieces, key, text, expected):
    pieces.drag((1, key), (2, key))
    pieces.paste(text)
    assert pieces.texts(key) == expected


def test_a_copy_keeps_its_sizes_in_another_unit_and_language(pieces, document):
    document.edit(replace(document.job, unit="cm"), "Units")
    set_language("en", ",")
    pieces.drag((0, "name"), (0, "quantity"))
    pieces.press("Ctrl+C")
    set_language("en")
    document.replace(example("inches"))
    pieces.click(5, "name")
    pieces.press("Ctrl+V")
    assert document.job.pieces[5] == Piece("25x125", 25, 125, quantity=1000)


@pytest.mark.parametrize("name", ["shaped", "inches"])
@pytest.mark.parametrize("table", ["pieces", "logs"])
def test_a_table_copied_with_headings_comes_back_through_a_spreadsheet(
    request, document, on_dialog, name, table
):
    sheet = request.getfixturevalue(table)
    document.replace(example(name))
    before = [sheet.texts(column.key) for column in sheet.model.columns]
    sheet.panel.commands.copy_table.trigger()
    text = QGuiApplication.clipboard().text()
    sheet.panel.commands.delete.trigger()
    assert getattr(document.job, table) == ()
    on_dialog(lambda dialog: dialog.add_button.click())
    sheet.click(0, "name")
    sheet.paste(text)
    assert [sheet.texts(column.key) for column in sheet.model.columns] == before


@pytest.mark.parametrize(
    "text",
    [
        "Largura (cm)\tEspessura (cm)\tQtd\n10\t2,2\t40\n15\t3,8\t20\n",
        "22\t100\t40\n38\t150\t20\n",
        "22,100,40\n38,150,20\n",
        "Please send\n40 pcs 22 x 100\n20 pcs 38x150\n",
    ],
)
def test_a_pasted_list_with_its_own_shape_is_previewed(pieces, document, on_dialog, text):
    on_dialog(lambda dialog: dialog.add_button.click())
    pieces.click(4, "name")
    pieces.paste(text)
    assert document.job.pieces[4:] == (
        Piece("22x100", 22, 100, quantity=40),
        Piece("38x150", 38, 150, quantity=20),
    )


def test_a_paste_past_the_limit_is_refused_whole(pieces, document, dialogs):
    before = document.job
    pieces.click(4, "thickness_mm")
    pieces.paste("25\t100\n" * 497)
    assert (document.job, dialogs.texts) == (before, ["501 pieces are over the limit of 500"])


def test_fill_down(logs):
    logs.drag((1, "stock"), (3, "cost"))
    logs.press("Ctrl+D")
    assert logs.texts("stock") == ["200", "150", "150", "150", "180", "170"]
    logs.click(4, "cost")
    logs.press("Ctrl+D")
    assert logs.texts("cost") == ["12.70", *["14.50"] * 4, "22.50"]


def test_duplicate_clear_cut_and_delete(pieces):
    pieces.click(0, "width_mm")
    pieces.press("Ctrl+Shift+D")
    assert pieces.texts("name")[:3] == ["25x125", "25x125 (2)", "75x75"]
    pieces.enter(1, "width_mm", "200")
    pieces.click(0, "quantity")
    pieces.press("Del")
    pieces.drag((2, "name"), (2, "price_per_m3"))
    pieces.press("Ctrl+X")
    assert QGuiApplication.clipboard().text() == "75x75\t75\t75\t1000\t\n"
    pieces.press("Ctrl+Del")
    assert pieces.texts("name") == ["25x125", "25x200", "50x150"]
    assert pieces.texts("quantity") == ["", "1000", "500"]


def test_sorting_goes_by_value_and_puts_bad_cells_last(pieces):
    pieces.click(0, "name")
    pieces.panel.commands.sort_up.trigger()
    assert pieces.texts("name") == ["25x125", "50x60", "50x150", "75x75"]
    pieces.enter(0, "width_mm", "wide")
    pieces.panel.commands.sort_down.trigger()
    assert pieces.texts("width_mm") == ["150", "75", "60", "wide"]


def test_log_classes_from_a_range(logs, document, on_dialog):
    def fill(dialog):
        dialog.diameters.setText("40 to 45 cm by 2")
        assert "do not end" in dialog.outcome.text()
        assert not dialog.ok_button.isEnabled()
        dialog.diameters.setText("40 to 44 cm by 2")
        dialog.shared["length_mm"].setText("4,2")
        dialog.ok_button.click()

    on_dialog(fill)
    logs.panel.range_action.trigger()
    names = {400: "40 cm (2)", 420: "42 cm", 440: "44 cm"}
    assert document.job.logs[6:] == tuple(LogClass(name, size, 4200, 10) for size, name in names.items())
    assert document.undo_stack.count() == 1


def test_sawn_sizes_from_shrinkage_and_allowance(pieces, document, on_dialog):
    def fill(dialog):
        dialog.shrinkage.setText("90")
        assert not dialog.ok_button.isEnabled()
        dialog.shrinkage.setText("5 %")
        dialog.thickness_allowance.setText("1")
        dialog.ok_button.click()

    pieces.drag((0, "name"), (1, "name"))
    on_dialog(fill)
    pieces.panel.sawn_action.trigger()
    # 26 / 0.95 = 27.37, 125 / 0.95 = 131.58, 76 / 0.95 = 80 and 75 / 0.95 = 78.95
    sawn = [(piece.sawn_thickness, piece.sawn_width) for piece in document.job.pieces]
    assert sawn == [(27.4, 131.6), (80, 79), (50, 60), (50, 150)]


def test_a_sawn_size_in_inches_is_a_fraction():
    # 1 / 0.94 = 1.064, between 1 1/16 and 1 3/32
    assert Units("in").size_number(sawn_size(25.4, 6, 0, Units("in"))) == "1 3/32"
