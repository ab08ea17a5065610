"""Pasting and importing the longest table, and refusing files that are too large."""

import os
import statistics
import tempfile
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from sawdesk.files.spreadsheet import Sheet, write_xlsx
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.reader import read_records
from sawdesk.model.errors import JobError
from sawdesk.model.units import Units
from sawdesk.ui.app import Desk, start_application
from sawdesk.ui.tables.import_dialog import ImportDialog
from tests.benchmarks.measure import best_of, report
from tests.benchmarks.window_errands import SCREEN, pause
from tests.samples import example

HEADINGS = ["Name", "Thickness", "Width", "Quantity", "Price"]
ROWS = [[f"Board {row}", 16 + row % 25 * 3, 95 + row // 25 * 10, 20 + row, 200.5 + row] for row in range(500)]


def as_text(rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def time_pastes(app, desk):
    """In the whole window, with the search starting on the new rows as it does for a user."""
    empty, document, panel = replace(example("catalogue"), pieces=()), desk.document, desk.window.pieces
    desk.window.showNormal()
    desk.window.resize(*SCREEN)

    def paste():
        panel.commands.paste.trigger()
        app.processEvents()
        panel.grab()
        assert len(document.job.pieces) == 500

    def preview():
        dialog = ImportDialog(panel, document, [text_grid(as_text([HEADINGS, *ROWS]))], "", "pieces")
        dialog.grab()
        assert len(dialog.reading.rows) == 500

    def from_rest(work):
        document.replace(empty)
        panel.view.select([0], [0])
        pause(500)
        return best_of(work, 1)

    app.clipboard().setText(as_text(ROWS))
    for title, work in (
        ("until the window is painted", paste),
        ("with headings, until the preview is painted", preview),
    ):
        report(f"Paste 500 rows, {title}", statistics.median(from_rest(work) for _ in range(5)), 0.2)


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
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        time_files(Path(folder))
        os.environ["SAWDESK_HOME"] = folder
        app, desk = start_application(), Desk(None)
        time_pastes(app, desk)
        desk.close()
