"""What the workbook reader does not tell: which cells hold an error, and which rows are hidden."""

from __future__ import annotations

import html
import re
from collections import defaultdict
from dataclasses import dataclass, field

from sawdesk.files.tables.grid import LAST_ROW, MAX_COLUMNS, MAX_ROWS, is_error
from sawdesk.files.tables.xls_records import sheet_records

# An error, and a formula whose result was never saved.
_XLSX_FAILED = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,9})"(?:[^>]* t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)'
    rb'|(?: s="\d+")?><f>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>)'
)
_XLSX_ROW = re.compile(rb"<(?:\w+:)?row(?=[\s/>])([^>]*)>")
_XLS_ROW, _XLS_CONSTANT, _XLS_FORMULA = 0x0208, 0x0205, 0x0006
_XLS_HIDDEN = 0x20
_XLS_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
ODS_TAG = re.compile(
    rb"<table:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^>]*)>(?:\s*<text:p>([^<]*))?"
)


@dataclass
class Marks:
    """Rows and columns count from 0. `failed` holds the text that the spreadsheet shows in the cell."""

    failed: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden: set[int] = field(default_factory=set)


def xlsx_marks(xml: bytes) -> Marks:
    marks, number = Marks(), 0
    for letters, row, error, formula in _XLSX_FAILED.findall(xml):
        place = int(row) - 1, column_number(letters) - 1
        marks.failed[place] = html.unescape((error or b"=" + formula).decode())
    for attributes in _XLSX_ROW.findall(xml) if b"hidden=" in xml or b'ht="0"' in xml else ():
        given = re.search(rb"""\br=["'](\d{1,9})""", attributes)
        number = int(given[1]) if given else number + 1
        if re.search(rb"""\b(?:hidden=["'](?:1|true)|ht=["']0)["']""", attributes):
            marks.hidden.add(number - 1)
    return marks


def ods_marks(xml: bytes) -> dict[str, Marks]:
    """By the sheet's name."""
    sheets: dict[str, Marks] = {}
    marks, rows, column = Marks(), range(0), 0
    for tag, attributes, shown in ODS_TAG.findall(xml):
        if tag == b"table":
            name = re.search(rb'table:name="([^"]*)"', attributes)
            marks = sheets[html.unescape(name[1].decode()) if name else ""] = Marks()
            rows = range(0)
        elif tag == b"table-row":
            rows, column = range(rows.stop, min(rows.stop + ods_repeats(attributes), LAST_ROW)), 0
            if re.search(rb"""visibility=["'](?:collapse|filter)""", attributes):
                marks.hidden.update(rows)
        else:
            columns = range(column, min(column + ods_repeats(attributes), MAX_COLUMNS))
            column, text = columns.stop, html.unescape(shown.decode())
            if b'value-type="error"' in attributes or (is_error(text) and b"value" in attributes):
                marks.failed |= {(row, at): text or "#N/A" for row in rows[:MAX_ROWS] for at in columns}
    return sheets


def xls_marks(content: bytes) -> dict[str, Marks]:
    """By the sheet's name."""
    sheets: defaultdict[str, Marks] = defaultdict(Marks)
    for name, number, body in sheet_records(content):
        row, column = int.from_bytes(body[:2], "little"), int.from_bytes(body[2:4], "little")
        if number == _XLS_ROW and body[12] & _XLS_HIDDEN:
            sheets[name].hidden.add(row)
        elif number == _XLS_CONSTANT and body[7] and column < MAX_COLUMNS:
            sheets[name].failed[row, column] = _XLS_ERRORS.get(body[6], "#N/A")
        elif number == _XLS_FORMULA and (body[6], body[12:14]) == (2, b"\xff\xff") and column < MAX_COLUMNS:
            sheets[name].failed[row, column] = _XLS_ERRORS.get(body[8], "#N/A")
    return sheets


def ods_repeats(attributes: bytes) -> int:
    repeated = re.search(rb"""-repeated\s*=\s*["'](\d{1,18})""", attributes)
    return int(repeated[1]) if repeated else 1


def column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
