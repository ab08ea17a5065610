"""Pasting and importing the longest table, and refusing files that are too large."""

import tempfile
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from sawdesk.files.spreadsheet import Sheet, write_xlsx
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.reader import read_records
from sawdesk.model.errors import JobError
from sawdesk.model.units import Units
from sawdesk.ui.document import Document
from sawdesk.ui.tables.import_dialog import ImportDialog
from sawdesk.ui.tables.panels import PiecesPanel
from tests.benchmarks.measure import best_of, report
from tests.samples import example

HEADINGS = ["Name", "Thickness", "Width", "Quantity", "Price"]
ROWS = [[f"Board {row}", 16 + row % 25 * 3, 95 + row // 25 * 10, 20 + row, 200.5 + row] for row in range(500)]


def as_text(rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def time_pastes(app):
    empty = replace(example("catalogue"), pieces=())
    document = Document(empty)
    panel = PiecesPanel(document)
    panel.resize(400, 400)
    panel.show()
    app.clipboard().setText(as_text(ROWS))

    def paste():
        document.replace(empty)
        panel.view.select([0], [0])
        panel.commands.paste.trigger()
        panel.grab()
        assert len(document.job.pieces) == 500

    def preview():
        dialog = ImportDialog(panel, document, [text_grid(as_text([HEADINGS, *ROWS]))], "", "pieces")
        dialog.grab()
        assert len(dialog.reading.rows) == 500

    def edit():
        panel.model.enter({(0, "quantity"): str(document.undo_stack.count())}, "Edit")
        panel.grab()

    report("Paste 500 rows, until the table is painted", best_of(paste), 0.2)
    report("Paste 500 rows with headings, until the preview is painted", best_of(preview), 0.2)
    report("Edit one cell of 500 rows", best_of(edit))


def time_refusal(work, path):
    def refuse():
        with suppress(JobError):
            read_records(path, "pieces", Units())
            raise AssertionError(f"{path.name} was not refused")

    report(work, best_of(refuse, 3), 1)


def time_files(folder):
    book, text = folder / "list.xlsx", folder / "list.csv"
    write_xlsx(book, [Sheet("Pieces", HEADINGS, ROWS)])
    report("Read 500 rows from xlsx", best_of(lambda: read_records(book, "pieces", Units())))
    text.write_text("25,125,10\n" * 900_000)
    time_refusal("Refuse a CSV file of 900,000 rows", text)
    with (
        zipfile.ZipFile(book, "a", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/more.xml", "w") as part,
    ):
        for _ in range(300):
            part.write(b" " * 1_000_000)
    time_refusal("Refuse a workbook that unpacks to 300 MB", book)


def run() -> None:
    time_pastes(QApplication.instance() or QApplication([]))
    with tempfile.TemporaryDirectory() as folder:
        time_files(Path(folder))
