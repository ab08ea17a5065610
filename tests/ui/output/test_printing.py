"""Real `QPrinter`s, which print to a file."""

import ctypes.util
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from PySide6.QtCore import qWarning
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QProgressDialog, QPushButton, QWidget

from sawdesk.drawing.sheets.layout import Strip
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pdf import PrintError
from sawdesk.drawing.sheets.report import Report
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.ui.output import destinations, spooler
from sawdesk.ui.output.print_dialog import PrintDialog
from tests.drawing.sheets.reading import page_texts


class ThreePages:
    """Calls `on_paint(page number, device)` as each page is painted."""

    def __init__(self, on_paint=lambda number, device: None):
        self.on_paint = on_paint

    def lay_out(self, flow, date):
        for number in (1, 2, 3):
            flow.add([Strip(20, lambda painter, number=number: self.on_paint(number, painter.device()))])
            flow.end_page()


def three_pages(*on_paint):
    return Report("Plan", [ThreePages(*on_paint)])


@pytest.fixture(autouse=True)
def no_real_printer(monkeypatch, tmp_path):
    monkeypatch.setenv("CUPS_SERVER", str(tmp_path / "no-server"))
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path / 'no-bus'}")


@pytest.fixture
def paper(tmp_path):
    return tmp_path / "paper.pdf"


@pytest.fixture
def printer(paper):
    printer = QPrinter()
    printer.setOutputFileName(str(paper))
    return printer


@pytest.fixture
def press_print(document, results, printer, settle, monkeypatch):
    parent = QWidget()

    def press(report):
        monkeypatch.setattr(destinations, "choose_printer", lambda *_: printer)
        dialog, told = PrintDialog(parent, document, results, report), []
        dialog.delivered.connect(told.append)
        dialog.show()
        settle(dialog)
        dialog.print_button.click()
        return dialog, told

    yield press
    parent.deleteLater()


@pytest.mark.parametrize("page", [1, 2, 3])
def test_a_cancelled_print_delivers_no_page(printer, paper, page):
    control = Control()
    report = three_pages(lambda number, _: number == page and control.cancel())
    with pytest.raises(Cancelled):
        destinations.print_report(report, printer, control)
    assert not paper.exists()


def test_a_page_that_cannot_be_painted_keeps_the_earlier_ones_from_the_printer(printer, paper):
    with pytest.raises(ZeroDivisionError):
        destinations.print_report(three_pages(lambda number, _: 1 / (3 - number)), printer, Control())
    assert not paper.exists()


def test_a_printer_that_fails_half_way_is_told_to_abort(printer):
    aborted_while_active = []
    printer.newPage = lambda: False
    printer.abort = lambda: aborted_while_active.append(printer.paintingActive())
    with pytest.raises(PrintError, match="did not take"):
        destinations.print_report(three_pages(), printer, Control())
    assert aborted_while_active == [True]


def test_a_print_that_is_being_sent_offers_no_cancel_and_is_reported(press_print, printer, paper, qtbot):
    sending, go_on = threading.Event(), threading.Event()

    def hold(_number, _device):
        if printer.paintingActive():
            sending.set()
            go_on.wait(30)

    dialog, told = press_print(three_pages(hold))
    qtbot.waitUntil(lambda: sending.is_set() and dialog.findChild(QProgressDialog) is not None)
    qtbot.wait(1)
    cancel = dialog.findChild(QProgressDialog).findChild(QPushButton)
    dialog.reject()
    is_open = dialog.isVisible()
    go_on.set()
    assert (cancel, is_open) == (None, True)
    qtbot.waitUntil(lambda: bool(told))
    assert (told, len(page_texts(paper))) == (["Sent to the printer."], 3)


@pytest.mark.parametrize("failure", ["state", "windows", "cups"])
def test_a_failed_job_is_not_called_sent(press_print, printer, settle, dialogs, monkeypatch, failure):
    def on_paint(_number, _device):
        if failure == "windows" and printer.paintingActive():
            qWarning("QWin32PrintEngine::end: EndDoc failed")

    if failure == "state":
        printer.printerState = lambda: QPrinter.PrinterState.Error
    if failure == "cups":
        printer.outputFormat = lambda: QPrinter.OutputFormat.NativeFormat
        monkeypatch.setattr(spooler, "_cups_refusal", lambda: "CUPS: not accepting jobs")
    dialog, told = press_print(three_pages(on_paint))
    settle(dialog)
    assert (told, dialog.isVisible()) == ([], True)
    assert "did not take the pages" in dialogs.texts[0]


@pytest.mark.skipif(not ctypes.util.find_library("cups") or sys.platform != "linux", reason="needs CUPS")
def test_cups_tells_of_a_server_that_is_gone(tmp_path):
    def print_to_no_server():
        cups = ctypes.CDLL("libcups.so.2")
        cups.cupsSetServer(bytes(tmp_path / "no-server"))
        before = spooler._cups_refusal()
        cups.cupsPrintFile(b"saw", __file__.encode(), b"Plan", 0, None)
        return before, spooler._cups_refusal()

    with ThreadPoolExecutor(1) as thread:
        before, after = thread.submit(print_to_no_server).result()
    assert (before, after[:5]) == ("", "CUPS:")


@pytest.mark.parametrize("answer", [QPrintDialog.DialogCode.Accepted, QPrintDialog.DialogCode.Rejected])
def test_the_printer_is_chosen_with_the_previews_paper_and_pages(monkeypatch, qtbot, answer):
    shown = []

    def press(dialog):
        to_file = dialog.testOption(QPrintDialog.PrintDialogOption.PrintToFile)
        shown.append((dialog.minPage(), dialog.maxPage(), to_file))
        return answer

    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: ["Office"])
    monkeypatch.setattr(QPrintDialog, "exec", press)
    qtbot.addWidget(parent := QWidget())
    printer = destinations.choose_printer(parent, "Order\n12", Paper("Letter", True), 7)
    assert shown == [(1, 7, False)]
    if answer == QPrintDialog.DialogCode.Rejected:
        assert printer is None
    else:
        layout = printer.pageLayout()
        assert layout.pageSize().id() == QPageSize.PageSizeId.Letter
        assert (printer.docName(), layout.orientation()) == ("Order 12", QPageLayout.Orientation.Landscape)
