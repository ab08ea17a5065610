"""A sheet of cells as text, from whatever kind of file it came."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_LOGS, MAX_PIECES

# Room for the longest table with titles, notes and other tables around it.
MAX_ROWS = 4 * MAX_PIECES
MAX_COLUMNS = 200
# Empty rows count too, or a file of nothing else would take long to get through.
_LAST_ROW = 100_000


class Number(str):
    """A cell that a workbook holds as a number, so its point is a decimal point for certain."""


@dataclass(frozen=True)
class Grid:
    """`rows` holds the rows that are not empty, by their number from 0.

    `delimiter` is what parted the cells of a text file. `refusal` says why a sheet could not be read.
    """

    rows: dict[int, list[str]] = field(default_factory=dict)
    name: str = ""
    delimiter: str = ""
    refusal: str = ""

    @classmethod
    def of(cls, rows: Iterable[Sequence[str]], name: str = "", delimiter: str = "") -> Grid:
        filled: dict[int, list[str]] = {}
        for number, cells in enumerate(rows):
            if number > _LAST_ROW:
                return cls.too_large(name)
            if "".join(cells).strip():
                if len(filled) == MAX_ROWS or "".join(cells[MAX_COLUMNS:]).strip():
                    return cls.too_large(name)
                filled[number] = [
                    cell if isinstance(cell, Number) else cell.strip() for cell in cells[:MAX_COLUMNS]
                ]
        return cls(filled, name, delimiter)

    @classmethod
    def too_large(cls, name: str) -> Grid:
        refusal = tr(
            "The table is over the limit of {pieces} pieces, {logs} log classes or {columns} columns.",
            pieces=MAX_PIECES,
            logs=MAX_LOGS,
            columns=MAX_COLUMNS,
        )
        return cls(name=name, refusal=refusal)

    @cached_property
    def width(self) -> int:
        """The number of columns up to the last that holds anything."""
        return max(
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


def column_letters(column: int) -> str:
    """A, B … Z, AA, as a spreadsheet names a column that is counted from 0."""
    before, letter = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + letter)
