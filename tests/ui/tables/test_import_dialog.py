from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt

from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.ui.tables.import_dialog import import_file


@pytest.fixture
def bring(pieces, document, on_dialog, tmp_path):
    """Imports the text as a file, with `act(dialog)` for the user."""

    def bring(text, act, table=None):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        on_dialog(act)
        import_file(pieces.panel, document, tmp_path / "list.csv", table)

    return bring


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def shown_row(dialog, row):
    model = dialog.preview.model()
    return [model.index(row, column).data() for column in range(model.columnCount())]


@pytest.mark.parametrize(
    ("button", "names"),
    [("add_button", ["25x125", "75x75", "50x60", "50x150", "25x125 (2)"]), ("replace_button", ["25x125"])],
)
def test_adding_or_replacing_is_one_step(bring, pieces, document, button, names):
    def act(dialog):
        assert shown_row(dialog, 1) == ["25 mm × 125 mm", "3 m", "1200"]
        getattr(dialog, button).click()

    bring("Bitola (cm);Comprimento;Qtd\n2,5 x 12,5;3;1.200", act)
    assert (pieces.texts("name"), document.undo_stack.count()) == (names, 1)


def test_added_rows_are_brought_into_view(bring, pieces):
    for _ in range(2):
        bring("Thickness,Width\n" + "22,100\n" * 40, lambda dialog: dialog.add_button.click())
    assert pieces.view.rowAt(0) == 44


@pytest.mark.parametrize(
    ("text", "unit"),
    [("6 - 8x8 @ 10' posts", "in"), ("Diameter (in),Length\n16,12", "in"), ("Thickness,Width\n22,100", "mm")],
)
def test_a_blank_job_takes_inches_from_its_first_list(bring, document, text, unit):
    document.edit(replace(document.job, pieces=(), logs=(), unit="mm"), "Clear")
    bring(text, lambda dialog: dialog.add_button.click())
    assert document.job.unit == unit
    document.undo_stack.undo()
    assert document.job.unit == "mm"


def test_a_job_with_rows_keeps_its_unit(bring, document):
    bring("6 - 8x8 @ 10' posts", lambda dialog: dialog.add_button.click())
    assert not document.job.units.inches and document.job.pieces[-1].width_mm == 203.2


def test_an_import_keeps_what_reached_the_job_while_its_preview_was_open(bring, document):
    def act(dialog):
        document.edit(replace(document.job, name="Changed meanwhile"), "Rename")
        dialog.add_button.click()

    bring("Thickness,Width\n22,100", act)
    assert (document.job.name, document.job.pieces[-1].name) == ("Changed meanwhile", "22x100")


def test_cancel_changes_nothing(bring, document):
    bring("Thickness,Width\n22,100", lambda dialog: dialog.reject())
    assert document.undo_stack.count() == 0


def test_logs_are_known_for_logs_and_their_unit_can_be_put_right(bring, document):
    def act(dialog):
        assert "really 30 mm in diameter" in dialog.findings.item(0).text()
        assert dialog.unit_hint.isVisible()
        assert not dialog.replace_button.isEnabled()
        choose(dialog.size_box, "cm")
        assert not dialog.unit_hint.isVisible()
        dialog.replace_button.click()

    bring("Diameter,Length,Bark (mm)\n30,3,2", act, "pieces")
    assert document.job.logs == (LogClass("30 cm", 300, 3000, 2),)


def test_a_question_can_be_answered_yes(bring, document):
    def act(dialog):
        dialog.confirmed.click()
        dialog.replace_button.click()

    bring("Thickness,Width\n4,100", act)
    assert document.job.pieces == (Piece("4x100", 4, 100),)


def test_columns_and_the_decimal_mark_can_be_put_right(bring, document):
    def act(dialog):
        for chooser, role in zip(
            dialog.preview.choosers, ("width_mm", "thickness_mm", "price_per_m3"), strict=True
        ):
            choose(chooser, role)
        choose(dialog.mark_box, ",")
        dialog.replace_button.click()

    bring("Breite|Dicke|Preis\n125|25|1.250", act, "pieces")
    assert document.job.pieces == (Piece("25x125", 25, 125, price_per_m3=1250),)


def test_a_row_with_a_bad_cell_comes_in_marked(bring, pieces, document):
    def act(dialog):
        dialog.findings.setCurrentRow(0)
        assert dialog.preview.currentIndex().data() == "04-May"
        dialog.replace_button.click()

    bring("Thickness (in),Width (in)\n04-May,6\n2,4", act)
    assert document.job.pieces == (Piece("2x4", 50.8, 101.6),)
    assert "is a date" in pieces.remark(0)


def test_another_sheet_can_be_chosen(pieces, document, on_dialog, tmp_path):
    book = openpyxl.Workbook()
    for name, size in (("May", [22, 100]), ("June", [38, 150])):
        sheet = book.create_sheet(name)
        sheet.append(["Thickness", "Width"])
        sheet.append(size)
    book.save(tmp_path / "orders.xlsx")

    def act(dialog):
        assert dialog.sheet_box.currentText() == "May"
        dialog.sheet_box.setCurrentIndex(0)
        assert not dialog.add_button.isEnabled()
        dialog.sheet_box.setCurrentText("June")
        dialog.replace_button.click()

    on_dialog(act)
    import_file(pieces.panel, document, tmp_path / "orders.xlsx")
    assert document.job.pieces == (Piece("38x150", 38, 150),)


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"PK\x03\x04 cut short", "damaged"), (b"25,125\n" * 1_600_000, "limit of 10 MB")],
    ids=["empty", "damaged", "large"],
)
def test_a_file_that_cannot_be_read_leaves_the_job_alone(pieces, document, dialogs, tmp_path, content, cause):
    (tmp_path / "list.csv").write_bytes(content)
    import_file(pieces.panel, document, tmp_path / "list.csv")
    assert cause in dialogs.texts[0]
    assert document.undo_stack.count() == 0


def test_enter_adds_the_rows(bring, pieces, qtbot):
    bring("thickness,width\n20,90\n", lambda dialog: qtbot.keyClick(dialog.focusWidget(), Qt.Key_Return))
    assert pieces.texts("name")[3:] == ["50x150", "20x90"]


def test_hidden_rows_can_be_left_out(pieces, document, on_dialog, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Name", "Thickness", "Width"], ["a", 25, 100], ["b", 25, 150]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.save(tmp_path / "list.xlsx")

    def act(dialog):
        assert "read too: 2" in dialog.findings.item(0).text()
        dialog.skip_hidden.click()
        dialog.replace_button.click()

    on_dialog(act)
    import_file(pieces.panel, document, tmp_path / "list.xlsx")
    assert pieces.texts("name") == ["b"]


def test_columns_under_unknown_headings_can_be_assigned(bring, document):
    def act(dialog):
        assert "“Breite”, “Stärke”" in dialog.findings.item(0).text()
        assert dialog.preview.choosers[0].currentData() is None
        for at, role in enumerate(("name", "width_mm", "thickness_mm", "quantity"), 1):
            choose(dialog.preview.choosers[at], role)
        dialog.replace_button.click()

    bring("Nr;Teil;Breite;Stärke;Stück\n1;Latte;60;40;50", act)
    assert document.job.pieces == (Piece("Latte", 40, 60, quantity=50),)


@pytest.mark.parametrize(
    "text", ["Member\tQty\tWidth\tDepth\nJoist\t60\t50\t200", "60 Joist 50 by 200", "Joist\t50x200\t60\tpcs"]
)
def test_a_pasted_list_is_read_as_a_file_is(pieces, document, on_dialog, text):
    on_dialog(lambda dialog: dialog.replace_button.click())
    pieces.click(len(pieces.model.rows), "name")
    pieces.paste(text)
    assert document.job.pieces == (Piece("Joist", 50, 200, quantity=60),)
