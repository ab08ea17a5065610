import threading
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage, QPageRanges, QPdfWriter
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMainWindow, QProgressDialog, QPushButton

from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.report import Paragraph, Report
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model.errors import UserError
from sawdesk.ui import tasks
from sawdesk.ui.output import destinations
from sawdesk.ui.output.actions import OutputActions
from sawdesk.ui.output.print_dialog import PrintDialog
from tests.drawing.sheets.reading import page_texts, squeezed


class Office(QMainWindow):
    """A bare window with the commands. `tab` is the tab in front, and None the Diagram tab."""

    def __init__(self, document, results):
        super().__init__()
        self.tab = None
        self.output = OutputActions(self, document, results, lambda: self.tab)


class Tab:
    def __init__(self, *elements):
        self.elements = elements

    def report(self):
        return Report("Plan", self.elements) if self.elements else None

    def sheets(self):
        return [Sheet("Plan", ["Logs"], [[42]])] if self.elements else []


class Printer(QPdfWriter):
    """Stands in for a printer whose dialog has been answered."""

    def setFullPage(self, _whole):
        self.setPageLayout(Paper("Letter").page_layout())

    def pageRanges(self):
        return QPageRanges.fromString("2-3")

    def supportsMultipleCopies(self):
        return False

    def copyCount(self):
        return 2

    def abort(self):
        pass

    def outputFormat(self):
        return None

    def printerState(self):
        return None


@pytest.fixture
def office(document, results):
    office = Office(document, results)
    office.show()
    yield office
    for dialog in office.findChildren(PrintDialog):
        dialog.reject()
    office.deleteLater()


@pytest.fixture
def save_as(monkeypatch, tmp_path):
    def answer(name):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (name and str(tmp_path / name), ""))
        return tmp_path / name

    return answer


@pytest.fixture
def opened(office, settle):
    def open_with(action):
        action.trigger()
        (dialog,) = (each for each in office.findChildren(PrintDialog) if each.isVisible())
        settle(dialog)
        return dialog

    return open_with


@pytest.fixture
def save_pdf(qtbot, settle, save_as):
    def save(dialog):
        path = save_as("sheets.pdf")
        settle(dialog)
        with qtbot.waitSignal(dialog.accepted):
            dialog.pdf_button.click()
        return [squeezed(text) for text in page_texts(path)]

    return save


@pytest.fixture
def held_up():
    """Holds every new task back until the test sets the event."""
    tasks.kernels_ready.clear()
    yield tasks.kernels_ready
    tasks.kernels_ready.set()


def thicker_kerf(document):
    document.edit(replace(document.job, saw=replace(document.job.saw, kerf_mm=6.5)), "kerf")


def test_export_pdf_writes_every_class(office, opened, save_pdf):
    dialog = opened(office.output.pdf_action)
    assert dialog.pdf_button.isDefault()
    assert len(save_pdf(dialog)) == 6
    assert "sheets.pdf" in office.statusBar().currentMessage()


def test_one_class_some_or_the_wall_chart(office, document, opened, save_pdf):
    document.select_log("34 cm")
    dialog = opened(office.output.print_action)
    dialog.options.one.click()
    assert [page[:12] for page in save_pdf(dialog)] == ["Logclass34cm"]
    dialog = opened(office.output.print_action)
    for row in (0, 2, 3, 4):
        dialog.options.classes.item(row).setCheckState(Qt.CheckState.Unchecked)
    assert dialog.options.some.isChecked()
    assert [page[:12] for page in save_pdf(dialog)] == ["Logclass32cm", "Logclass40cm"]
    dialog = opened(office.output.print_action)
    dialog.options.wall_chart.click()
    (chart,) = save_pdf(dialog)
    assert all(squeezed(log.name) in chart for log in document.job.logs)


def test_the_preview_turns_pages_and_remembers_the_paper(office, opened, settle):
    dialog = opened(office.output.preview_action)
    preview = dialog.preview
    first = preview.desk.image
    assert first.height() > first.width() and not preview.back.isEnabled()
    preview.forward.click()
    settle(dialog)
    assert preview.number.value() == 2 and preview.desk.image != first
    dialog.paper_options.size_box.setCurrentIndex(1)
    dialog.paper_options.way_box.setCurrentIndex(1)
    settle(dialog)
    assert preview.desk.image.width() / preview.desk.image.height() == pytest.approx(11 / 8.5, abs=0.01)
    dialog.reject()
    assert opened(office.output.preview_action).paper_options.paper == Paper("Letter", True)


def test_nothing_prints_until_the_search_has_ended(
    office, document, results, held_up, opened, settle, save_pdf, dialogs
):
    thicker_kerf(document)
    for action in (office.output.xlsx_action, office.output.copy_action):
        action.trigger()
        assert "still being searched" in dialogs.texts.pop()
    dialog = opened(office.output.print_action)
    assert "still being searched" in dialog.preview.desk.message
    assert not dialog.print_button.isEnabled() and not dialog.pdf_button.isEnabled()
    held_up.set()
    settle(results)
    assert all("Kerf6.5mm" in page for page in save_pdf(dialog))


def test_a_stopped_search_does_not_print_the_old_patterns(office, document, results, held_up, opened):
    thicker_kerf(document)
    results.cancel()
    dialog = opened(office.output.print_action)
    assert "stopped" in dialog.preview.desk.message and not dialog.pdf_button.isEnabled()


def test_an_edit_closes_the_preview(office, document, opened):
    dialog = opened(office.output.preview_action)
    thicker_kerf(document)
    assert not dialog.isVisible()


def test_with_no_printer_the_user_is_pointed_to_a_pdf(office, opened, dialogs, monkeypatch):
    monkeypatch.setattr(destinations.QPrinterInfo, "availablePrinterNames", list)
    dialog = opened(office.output.print_action)
    dialog.print_button.click()
    assert "No printer" in dialogs.texts[0] and dialog.isVisible()


def test_the_printer_gets_its_pages_and_copies(office, opened, monkeypatch, tmp_path, qtbot):
    monkeypatch.setattr(destinations, "choose_printer", lambda *_: Printer(str(tmp_path / "paper.pdf")))
    dialog = opened(office.output.print_action)
    with qtbot.waitSignal(dialog.accepted):
        dialog.print_button.click()
    assert [squeezed(text)[8:12] for text in page_texts(tmp_path / "paper.pdf")] == ["32cm", "34cm"] * 2


def test_a_failed_save_keeps_the_dialog_open(office, opened, settle, save_as, dialogs):
    dialog = opened(office.output.pdf_action)
    save_as("gone/sheets.pdf")
    dialog.pdf_button.click()
    settle(dialog)
    assert "folder does not exist" in dialogs.texts[0] and dialog.isVisible()


def test_tables_go_to_a_workbook_or_csv(office, settle, save_as, monkeypatch, tmp_path):
    save_as("order 2.5")
    office.output.xlsx_action.trigger()
    monkeypatch.setattr(QInputDialog, "getItem", lambda *_: ("Cuts", True))
    path = save_as("cuts.csv")
    office.output.csv_action.trigger()
    settle(office.output.errand)
    assert openpyxl.load_workbook(tmp_path / "order 2.5.xlsx").sheetnames == ["Boards", "Cuts", "Yield"]
    assert path.read_text("utf-8-sig").splitlines()[1].startswith("30 cm,1,Main saw · Saw the log,1,275,")


def test_an_added_suffix_replaces_no_file_unasked(office, save_as, dialogs, tmp_path):
    (tmp_path / "old.xlsx").write_text("mine")
    save_as("old")
    dialogs.answers = ["Cancel"]
    office.output.xlsx_action.trigger()
    assert not office.output.errand.busy and (tmp_path / "old.xlsx").read_text() == "mine"


def test_the_diagram_goes_to_svg_png_and_the_clipboard(office, document, results, settle, save_as):
    name = "<b>x & =A1"
    document.edit(replace(document.job, logs=(replace(document.job.logs[0], name=name),)), "rename")
    settle(results)
    svg = save_as("a.svg")
    office.output.svg_action.trigger()
    png = save_as("a.png")
    office.output.png_action.trigger()
    office.output.copy_action.trigger()
    settle(office.output.errand)
    texts = [text.text for text in ElementTree.parse(svg).iterfind(".//{*}text")]
    assert f"Log class {name}" in texts and "50 × 60" in texts
    picture = QImage(str(png))
    assert picture.width() > 1000 and not picture.allGray()
    assert QGuiApplication.clipboard().image() == picture
    QGuiApplication.clipboard().clear()


def test_another_tab_prints_and_exports_its_own(office, opened, save_pdf, save_as, settle):
    office.tab = Tab(Paragraph("42 logs of 38 cm"))
    dialog = opened(office.output.pdf_action)
    assert dialog.options is None and "42logsof38cm" in save_pdf(dialog)[0]
    path = save_as("plan.csv")
    office.output.csv_action.trigger()
    settle(office.output.errand)
    assert path.read_text("utf-8-sig").split() == ["Logs", "42"]


def test_with_nothing_to_print_the_user_is_told(office, document, dialogs):
    document.edit(replace(document.job, logs=()), "clear")
    office.output.print_action.trigger()
    office.tab = Tab()
    office.output.print_action.trigger()
    office.output.xlsx_action.trigger()
    assert ["log class" in text for text in dialogs.texts] == [True, False, False]


def test_a_report_that_is_refused_shows_why(office, opened):
    class Refused:
        def lay_out(self, flow, date):
            raise UserError("It cannot be sawn.")

    office.tab = Tab(Refused())
    dialog = opened(office.output.print_action)
    assert dialog.preview.desk.message == "It cannot be sawn." and not dialog.print_button.isEnabled()


def test_a_long_export_leaves_the_window_alive_and_can_be_cancelled(office, save_as, qtbot):
    go_on = threading.Event()

    class Slow(list):
        def __len__(self):
            go_on.wait(30)
            return 0

    office.tab = Tab("anything")
    office.tab.sheets = lambda: [Sheet("Plan", ["Logs"], Slow())]
    path = save_as("plan.xlsx")
    office.output.xlsx_action.trigger()
    qtbot.waitUntil(lambda: office.findChild(QProgressDialog) is not None)
    office.findChild(QProgressDialog).findChild(QPushButton).click()
    go_on.set()
    assert tasks.stop_all_tasks(30) and not office.output.errand.busy and not path.exists()


def test_a_second_press_while_the_pdf_is_written_opens_nothing(office, opened, save_as, qtbot, dialogs):
    dialog, first = opened(office.output.pdf_action), save_as("first.pdf")
    with qtbot.waitSignal(dialog.accepted):
        dialog.pdf_button.click()
        second = save_as("second.pdf")
        dialog.pdf_button.click()
        dialog.print_button.click()
        assert not dialogs.texts
    assert (first.exists(), second.exists()) == (True, False)
