"""Writes tables as xlsx and CSV. Numbers stay numbers, and text never becomes a formula or a link."""

from __future__ import annotations

import csv
import io
import math
import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sawdesk.files.atomic import WriteError, write_bytes
from sawdesk.model.language import decimal_mark, tr
from sawdesk.sawing.control import Control

Cell = str | int | float | bool | None
MAX_ROWS = 1_048_575
_MAX_TITLE = 31
_FORMULA_STARTS = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Sheet:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]


class RowsOnDemand(Sequence[list[Cell]]):
    """The window asks for a sheet, and the worker that writes it pays for the rows."""

    def __init__(self, make: Callable[[], Iterable[list[Cell]]]) -> None:
        self._make = make

    @cached_property
    def _rows(self) -> list[list[Cell]]:
        return list(self._make())

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: Any) -> Any:
        return self._rows[index]


def write_xlsx(path: str | os.PathLike[str], sheets: Sequence[Sheet], control: Control | None = None) -> None:
    """One worksheet for each sheet, with a frozen heading row and filters."""
    import xlsxwriter  # Slow to load, and the window imports this module as it starts.

    if any(len(sheet.rows) > MAX_ROWS for sheet in sheets):
        raise WriteError(tr("Could not write {file}: a worksheet cannot hold so many rows.", file=path))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        for title, sheet in zip(_worksheet_titles(sheets), sheets, strict=True):
            _fill(workbook, workbook.add_worksheet(title), sheet)
    _save(path, content.getvalue(), control)


def write_csv(path: str | os.PathLike[str], sheet: Sheet, control: Control | None = None) -> None:
    """The form that Excel opens on a double click: a BOM, and semicolons beside decimal commas."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark() == "," else ",")
    writer.writerows([_csv_cell(cell) for cell in row] for row in (sheet.headings, *sheet.rows))
    _save(path, text.getvalue().encode("utf-8-sig"), control)


def _save(path: str | os.PathLike[str], content: bytes, control: Control | None) -> None:
    if control is not None:
        control.check()
    write_bytes(path, content)


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        # CSV has no types: only a leading apostrophe stops a spreadsheet from running a name as a formula.
        return f"'{cell}" if cell.lstrip().startswith(_FORMULA_STARTS) else cell
    if isinstance(cell, bool):
        return tr("Yes") if cell else tr("No")
    if cell is None or not math.isfinite(cell):
        return ""
    return f"{cell:z.15g}".replace(".", decimal_mark())


def _worksheet_titles(sheets: Iterable[Sheet]) -> list[str]:
    """Titles that Excel accepts: short, unlike each other, and without its reserved marks."""
    titles: list[str] = []
    taken = {"history"}
    for sheet in sheets:
        stem = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", sheet.title).split())
        title = stem = stem[:_MAX_TITLE].strip("' ") or "1"
        copy = 1
        while title.lower() in taken:
            copy += 1
            title = f"{stem[: _MAX_TITLE - len(str(copy)) - 1]} {copy}"
        taken.add(title.lower())
        titles.append(title)
    return titles


def _fill(workbook: Any, worksheet: Any, sheet: Sheet) -> None:
    heading = workbook.add_format(
        {"bold": True, "bg_color": "#E7E2D8", "bottom": 1, "text_wrap": True, "valign": "top"}
    )
    text = workbook.add_format({"num_format": "@"})
    for column, title in enumerate(sheet.headings):
        cells = [row[column] if column < len(row) else None for row in sheet.rows]
        decimals = max((_decimals(cell) for cell in cells if isinstance(cell, float)), default=0)
        figure = workbook.add_format({"num_format": f"#,##0.{'0' * decimals}".rstrip(".")})
        longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
        worksheet.set_column(column, column, min(60, max(11, longest + 2, min(len(title), 22) + 4)))
        _write_text(worksheet, 0, column, title, heading)
        for row, cell in enumerate(cells, 1):
            if isinstance(cell, str):
                _write_text(worksheet, row, column, cell, text)
            elif isinstance(cell, bool):
                worksheet.write_boolean(row, column, cell)
            elif cell is not None and math.isfinite(cell):
                worksheet.write_number(row, column, cell, figure)
    worksheet.freeze_panes(1, 0)
    worksheet.autofilter(0, 0, len(sheet.rows), max(len(sheet.headings) - 1, 0))
    worksheet.repeat_rows(0)
    worksheet.set_landscape()
    worksheet.fit_to_pages(1, 0)


def _write_text(worksheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own rich-text markup, and would store it unescaped.
        worksheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    elif text:
        worksheet.write_string(row, column, text, style)


def _decimals(value: float) -> int:
    """How many decimals to show. The cell keeps them all."""
    return len(f"{value:.4f}".rstrip("0").partition(".")[2])
