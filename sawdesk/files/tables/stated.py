"""A length or a thickness that is stated once, for all the rows below it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.headings import parse_heading
from sawdesk.files.tables.phrases import AMOUNT, LONG_UNIT, MEASURE
from sawdesk.files.tables.series import single_measure
from sawdesk.files.tables.vocabulary import PART_NAMES, spellings
from sawdesk.model.job import Table
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import UNIT_PATTERN, fold, unit_named

_ROLES: dict[Table, dict[str, str]] = {
    "pieces": {"length": "lengths_mm", "thickness": "thickness_mm"},
    "logs": {"length": "length_mm"},
}
_BESIDE = {"log", "logs", "piece", "pieces", "all", "standard", "sold", "sawn", "are", "is"}
_VALUE = rf"{MEASURE}(?: ?\d+ ?\")?"
_LABELLED = re.compile(rf"([^\d,;|]*?)[:= ]*({_VALUE})(?![\w/]|[.,]\d)")
_LONG = rf"(?<![\w.,])({AMOUNT}[ -]?{LONG_UNIT})"
_BOARDS = rf"(?:{spellings('pieces', 'piece')}|\b{PART_NAMES}\b)"
_IN_PASSING: dict[Table, re.Pattern[str]] = {
    "pieces": re.compile(
        rf"{_LONG} (?:(?:de |in )?{spellings('length')}|(?:\w+ )?{_BOARDS})|{_BOARDS}[^\d]{{0,30}} {_LONG}$"
    ),
    "logs": re.compile(
        rf"{_LONG} (?:(?:de |in )?{spellings('length')}|(?:\w+ )?(?:saw)?logs)"
        rf"|{spellings('logs', 'log')}[^\d]{{0,30}} {_LONG}"
    ),
}
# “3 to 4 m”, “over 3 m” and “total length” state no log's length.
_NOT_ONE = re.compile(
    rf"\d ?(?:{UNIT_PATTERN} ?)?(?:[-;x]|\b(?:to|a|or|ou|o|and|e|y)\b|, ) ?\d+(?:[.,]\d+)? ?{LONG_UNIT}"
    rf"|{spellings('total', 'mean', 'max')}|\b(?:min\w*|over|under|acima|up to)\b"
)
_MOST_CELLS = 12


class Statement(NamedTuple):
    """`fills_row` tells that the row holds no other number, so it is none of the table's own."""

    role: str
    text: str
    row: int
    column: int
    fills_row: bool


def statements(grid: Grid, table: Table) -> list[Statement]:
    found = []
    for row, cells in grid.rows.items():
        filled = [(at, cell) for at, cell in enumerate(cells) if cell]
        if len(filled) <= _MOST_CELLS:
            for word, text, at in _stated_in(filled, table):
                fills_row = not any(re.search(r"\d", cell) for other, cell in filled if other != at)
                text = single_measure(text) if table == "pieces" else text
                found.append(Statement(_ROLES[table][word], text, row, at, fills_row))
    return found


def with_stated_column(grid: Grid, stated: Sequence[Statement], rows: Sequence[int]) -> Grid:
    """The grid with one more column, which gives each of `rows` the last statement above it."""
    cells, moved = {}, dict(grid.moved)
    used: dict[Statement, None] = {}
    for row in rows:
        above = [one for one in stated if one.row < row] or (stated if len(stated) == 1 else [])
        if above:
            cells[row] = above[-1].text
            if place := grid.place(above[-1].row, above[-1].column):
                moved[row, grid.width] = place
            used[above[-1]] = None
    notes = (
        Finding(
            Weight.NOTE,
            tr(
                "Row {row} states {text} once. It was given to the rows that it stands for.",
                row=grid.line(one.row),
                text=quoted(one.text),
            ),
        )
        for one in used
    )
    return replace(grid.with_column(cells, notes), moved=moved)


def _stated_in(filled: Sequence[tuple[int, str]], table: Table) -> Iterator[tuple[str, str, int]]:
    """What is stated, its value and the value's column."""
    for index, (at, cell) in enumerate(filled):
        if not re.search(r"[^\W\d]{3}", cell):
            continue
        folded = fold(cell[:200])
        if not re.search(r"\d", folded):
            after = filled[index + 1 : index + 3]
            if after and re.fullmatch(_VALUE, fold(after[0][1][:60])) and (word := _label(cell, table)):
                unit = after[-1][1] if unit_named(fold(after[-1][1][:20])) else ""
                yield word, _with_unit(after[0][1], cell, unit), after[0][0]
        elif not _NOT_ONE.search(folded):
            labelled = [
                (word, _with_unit(value, label, ""), at)
                for label, value in _LABELLED.findall(folded)
                if (word := _label(re.split(r" - |\. (?=\w{3})|^[^(]*\((?![^(]*\))", label)[-1], table))
            ]
            yield from labelled
            if not labelled and (found := _IN_PASSING[table].search(folded)):
                yield "length", next(filter(None, found.groups())).replace("-", " "), at


def _label(text: str, table: Table) -> str | None:
    words = parse_heading(text).words - _BESIDE
    return next((word for word in _ROLES[table] if words == {word}), None)


def _with_unit(value: str, label: str, unit: str) -> str:
    unit = unit or "".join(parse_heading(label).units[:1])
    return f"{value} {unit}" if unit and value[-1].isdigit() else value
