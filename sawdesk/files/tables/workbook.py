"""Reads xlsx, xls and ods workbooks, after making sure that doing so is quick and takes little memory."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from sawdesk.files.tables.grid import LAST_ROW, LIST_ROOM, Grid, Number, Room
from sawdesk.files.tables.sheet_marks import (
    ODS_TAG,
    Marks,
    column_number,
    ods_marks,
    ods_repeats,
    xls_marks,
    xlsx_marks,
)
from sawdesk.model.errors import JobError
from sawdesk.model.language import tr

MAX_UNPACKED_BYTES = 30 * 1024 * 1024
# The reader lays out every cell between a sheet's corners, however few of them are filled.
MAX_CELLS = 1_000_000
# Twenty columns of the longest tally.
_MOST_FILLED_CELLS = 400_100
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c [^>]*?\br=["']([A-Z]{1,3})(\d{1,9})["'][^>]*(?<!/)>""")


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def workbook_grids(content: bytes, room: Room = LIST_ROOM) -> list[Grid]:
    """The workbook's visible sheets."""
    try:
        parts = _unpack(content) if content.startswith(_ZIP) else {}
        if _ods_cells(parts.get("content.xml", b"")) > MAX_CELLS:
            return [Grid.too_large("", room)]
        sheets = _xlsx_sheets(parts)
        with CalamineWorkbook.from_filelike(io.BytesIO(_repack(parts) if parts else content)) as book:
            marks = ods_marks(parts.get("content.xml", b"")) if parts else xls_marks(content)
            return [
                _grid(book, sheet.name, sheets.get(sheet.name, b""), marks.get(sheet.name), room)
                for sheet in book.sheets_metadata
                if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
            ]
    except PasswordError:
        raise JobError(tr("The workbook has a password. Save a copy without one.")) from None
    except (JobError, KeyboardInterrupt, SystemExit):
        raise
    # The reader is written in Rust, and its panics on a damaged file are not `Exception`s.
    except BaseException:
        raise JobError(tr("The file is damaged, or it is not a workbook.")) from None


def _unpack(content: bytes) -> dict[str, bytes]:
    """The parts that hold data. Pictures may be large, and are not needed."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        entries = [
            entry
            for entry in archive.infolist()
            if entry.filename.endswith((".xml", ".rels", ".bin", "mimetype"))
        ]
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
            raise JobError(
                tr(
                    "The workbook unpacks to more than the limit of {limit} MB.",
                    limit=MAX_UNPACKED_BYTES // 2**20,
                )
            )
        if not entries:
            raise zipfile.BadZipFile
        return {entry.filename: archive.open(entry).read(entry.file_size) for entry in entries}


def _repack(parts: dict[str, bytes]) -> bytes:
    """The reader gets only what was measured, whatever sizes the archive claimed."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return packed.getvalue()


def _xlsx_sheets(parts: dict[str, bytes]) -> dict[str, bytes]:
    """Each sheet's XML, by the sheet's name."""
    if "xl/workbook.xml" not in parts:
        return {}
    links = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    paths = {link.get("Id"): link.get("Target", "").removeprefix("/").removeprefix("xl/") for link in links}
    return {
        sheet.get("name", ""): parts.get(f"xl/{paths.get(link)}", b"")
        for sheet in ElementTree.fromstring(parts["xl/workbook.xml"]).iterfind("{*}sheets/{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id")
    }


def _grid(book: CalamineWorkbook, name: str, xml: bytes, marks: Marks | None, room: Room) -> Grid:
    if _xlsx_cells(xml) > MAX_CELLS:
        return Grid.too_large(name, room)
    sheet = book.get_sheet_by_name(name)
    last_row, last_column = sheet.end or (0, 0)
    if (last_row + 1) * (last_column + 1) > MAX_CELLS:
        return Grid.too_large(name, room)
    marks = marks or xlsx_marks(xml)
    grid = Grid.of(_texts(sheet.to_python(skip_empty_area=False), marks.failed), name, room=room)
    return replace(grid, hidden=frozenset(marks.hidden & grid.rows.keys()))


def _texts(rows: Sequence[Sequence[object]], failed: dict[tuple[int, int], str]) -> Iterator[list[str]]:
    height = min(max((row + 1 for row, _ in failed), default=0), LAST_ROW)
    width = max((column + 1 for _, column in failed), default=0)
    for number, values in enumerate([*rows, *[()] * (height - len(rows))]):
        padded = [*values, *[""] * (width - len(values))]
        yield [failed.get((number, at)) or _text(value) for at, value in enumerate(padded)]


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Number(f"{value:.15g}")
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return str(value)


def _xlsx_cells(xml: bytes) -> int:
    """The number of cells from A1 to the sheet's far corner."""
    if xml.count(b"</c>") > _MOST_FILLED_CELLS:
        return MAX_CELLS + 1
    places = _FILLED_CELL.findall(xml)
    columns = max(map(column_number, {letters for letters, _ in places}), default=0)
    return columns * max(map(int, {row for _, row in places}), default=0)


def _ods_cells(xml: bytes) -> int:
    """The same for all the sheets of an ods file, where one tag can stand for a million rows."""
    if xml.count(b"<table:table-cell") > _MOST_FILLED_CELLS:
        return MAX_CELLS + 1
    earlier_sheets = row = column = rows = columns = 0
    for tag, attributes, _ in ODS_TAG.findall(xml):
        count = ods_repeats(attributes)
        if tag == b"table":
            earlier_sheets, row, rows, columns = earlier_sheets + rows * columns, 0, 0, 0
        elif tag == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in attributes or b"formula" in attributes:
                rows, columns = row, max(columns, column)
    return earlier_sheets + rows * columns
