"""A sheet of cells as text, from whatever kind of file it came."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from sawdesk.files.tables.findings import Finding
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_LOGS, MAX_PIECES, MAX_TALLY

# Room for the longest table with titles, notes and other tables around it.
MAX_ROWS = MAX_TALLY + 2000
MAX_COLUMNS = 200
# Empty rows count too, or a file of nothing else would take long to get through.
LAST_ROW = 100_000
MAX_FILLED_CELLS = 200_000
_ERROR = re.compile(r"#[¡¿]?(?:[A-ZÚ][A-ZÚ/0]+[!?]|N/[AD]|#+)|Err:\d{3}")


class Room(NamedTuple):
    """The most that a sheet may hold. `last_row` counts empty rows too."""

    rows: int
    columns: int
    last_row: int


LIST_ROOM = Room(MAX_ROWS, MAX_COLUMNS, LAST_ROW)
# Stems take a row, or a column, for each measure.
STEM_ROOM = Room(500_000, 700, 550_000)


class Number(str):
    """A cell that a workbook holds as a number, so its point is a decimal point for certain."""


@dataclass(frozen=True)
class Grid:
    """`rows` holds the rows that are not empty, by their number from 0.

    `delimiter` is what parted the cells of a text file. `refusal` says why a sheet could not be read.
    `sentences` are the lines of a text that may be prose, and `hidden` the file's rows that it hides.

    A grid that was reshaped from another knows where its cells stand in the file: `lines` gives each
    row's, `sources` each column's, or None for one that was made, and `moved` single cells' places.
    Its `findings` tell what the reshaping assumed.
    """

    rows: dict[int, list[str]] = field(default_factory=dict)
    name: str = ""
    delimiter: str = ""
    refusal: str = ""
    sentences: dict[int, str] = field(default_factory=dict)
    hidden: frozenset[int] = frozenset()
    lines: dict[int, int] = field(default_factory=dict)
    sources: tuple[int | None, ...] = ()
    moved: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()

    @classmethod
    def of(
        cls, rows: Iterable[Sequence[str]], name: str = "", delimiter: str = "", room: Room = LIST_ROOM
    ) -> Grid:
        filled: dict[int, list[str]] = {}
        for number, cells in enumerate(rows):
            if number > room.last_row:
                return cls.too_large(name, room)
            if "".join(cells).strip():
                if len(filled) == room.rows or "".join(cells[room.columns :]).strip():
                    return cls.too_large(name, room)
                filled[number] = [
                    cell if isinstance(cell, Number) else cell.strip() for cell in cells[: room.columns]
                ]
        return cls(filled, name, delimiter)

    @classmethod
    def too_large(cls, name: str, room: Room = LIST_ROOM) -> Grid:
        if room is STEM_ROOM:
            words = tr(
                "The table is over the limit of {rows} rows, {columns} columns or {cells} workbook cells.",
                rows=room.rows,
                columns=room.columns,
                cells=MAX_FILLED_CELLS,
            )
            return cls(name=name, refusal=words)
        refusal = tr(
            "The table is over the limit of {pieces} pieces, {logs} log classes, {tally} tally logs "
            "or {columns} columns.",
            pieces=MAX_PIECES,
            logs=MAX_LOGS,
            tally=MAX_TALLY,
            columns=MAX_COLUMNS,
        )
        return cls(name=name, refusal=refusal)

    @cached_property
    def width(self) -> int:
        """The number of columns up to the last that holds anything."""
        return len(self.sources) or max(
            (at + 1 for cells in self.rows.values() for at, cell in enumerate(cells) if cell), default=0
        )

    def cell(self, row: int, column: int) -> str:
        cells = self.rows.get(row, ())
        return cells[column] if column < len(cells) else ""

    def row(self, row: int, columns: Iterable[int]) -> list[str]:
        return [self.cell(row, column) for column in columns]

    def column(self, column: int, rows: Iterable[int] | None = None) -> list[str]:
        """The cells that are not empty, in those rows or in all."""
        return [cell for row in (self.rows if rows is None else rows) if (cell := self.cell(row, column))]

    def with_column(self, cells: Mapping[int, str], findings: Iterable[Finding]) -> Grid:
        """The grid with a made column after its own."""
        rows = self.rows | {row: [*self.row(row, range(self.width)), cell] for row, cell in cells.items()}
        sources = (*map(self.source, range(self.width)), None)
        return replace(self, rows=rows, sources=sources, findings=(*self.findings, *findings))

    def line(self, row: int) -> int:
        """The row's number in the file, from 1."""
        return self.lines.get(row, row) + 1

    def is_hidden(self, row: int) -> bool:
        return self.lines.get(row, row) in self.hidden

    def source(self, column: int) -> int | None:
        return self.sources[column] if self.sources else column

    def letters(self, column: int) -> str:
        """The column's name in the file, if it has one."""
        source = self.source(column)
        return "" if source is None else column_letters(source)

    def place(self, row: int, column: int) -> tuple[int, int] | None:
        """The cell's row and column in the file, if it is one of the file's."""
        source = self.source(column)
        return self.moved.get((row, column), None if source is None else (self.lines.get(row, row), source))

    def address(self, row: int, column: int) -> str:
        place = self.place(row, column)
        return "" if place is None else f"{column_letters(place[1])}{place[0] + 1}"


def is_error(cell: str) -> bool:
    """Whether the cell shows a spreadsheet's error, such as `#REF!`."""
    return _ERROR.fullmatch(cell) is not None


def column_letters(column: int) -> str:
    """A, B … Z, AA, as a spreadsheet names a column that is counted from 0."""
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)
