"""Works out what a file's numbers leave unsaid: their units and their decimal mark."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from sawdesk.files.tables.cells import SECTION_KEYS, keys_of, section_of
from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.series import split_series
from sawdesk.model.parsing import MM_PER, Measure, ParseError, fold, marks_shown

SIZE_UNITS = ("mm", "cm", "in")
_PORTUGUESE = re.compile(
    r"espessura|largura|comprimento|quantidade|qtde?\b|preco|estoque|bitola|\btoras?\b|r\$"
)
_ENGLISH = re.compile(r"thick|width|length|diameter|quantity|qty|price|\bsize")
_LIKELY_LENGTH_MM = (300, 20_000)
# A greater number is a length in inches: few logs are sawn longer than 32 ft.
_MOST_FEET = 32


@dataclass(frozen=True)
class Corrections:
    """What the person has said of the file. Each holds over what the file's headings say."""

    size_unit: str | None = None
    length_unit: str | None = None
    price_unit: str | None = None
    mark: str | None = None


def named_size_unit(layout: Layout) -> str | None:
    """The unit that the file names for sizes, if it names just one: for the columns that name none."""
    sizes = ("thickness_mm", "width_mm", "diameter_mm")
    main = [at for at, role in enumerate(layout.roles) if role and keys_of(role)[0] in sizes]
    named = {unit for at in main for unit in layout.heading(at).units[:1]}
    return layout.title_unit or (named.pop() if len(named) == 1 and named <= set(SIZE_UNITS) else None)


def bare_lengths(cells: Iterable[str], role: str, mark: str | None) -> list[float]:
    """The lengths in a column that come without a unit."""
    measures: list[Measure] = []
    for cell in set(cells):
        with suppress(ParseError):
            cell_mark = "." if isinstance(cell, Number) else mark
            if role in SECTION_KEYS:
                measures += (section_of(role, cell, cell_mark) or [])[len(keys_of(role)) - 1 :]
            else:
                series, is_range = split_series(cell, cell_mark)
                measures += series[:2] if is_range else series
    return [measure.amount for measure in measures if measure.unit is None]


def likely_length_unit(amounts: Sequence[float], size_unit: str) -> str:
    """The unit in which most of these numbers are lengths of logs or boards: 3 is m, and 3000 is mm."""
    if size_unit == "in":
        return "ft" if 2 * sum(amount <= _MOST_FEET for amount in amounts) >= len(amounts) else "in"
    least, most = _LIKELY_LENGTH_MM
    return max(
        (size_unit, "m", "mm"),
        key=lambda unit: sum(least <= amount * MM_PER[unit] <= most for amount in amounts),
    )


def mark_shown(cells: Iterable[str]) -> str | None:
    """The decimal mark, if the cells give away one and only one."""
    texts = (cell for cell in cells if not isinstance(cell, Number) and ("," in cell or "." in cell))
    marks = {mark for cell in texts for mark in marks_shown(cell[:200])}
    return marks.pop() if len(marks) == 1 else None


def mark_hinted(grid: Grid, layout: Layout) -> str | None:
    """The decimal mark that the file's delimiter and language point to, if they agree."""
    first_cells = next((cells for row, cells in grid.rows.items() if row >= layout.first_row), [])
    words = fold(" ".join(layout.labels)[:2000])
    marks = set()
    if grid.delimiter == ";" or _PORTUGUESE.search(words) or any("R$" in cell for cell in first_cells):
        marks.add(",")
    if _ENGLISH.search(words):
        marks.add(".")
    return marks.pop() if len(marks) == 1 else None
