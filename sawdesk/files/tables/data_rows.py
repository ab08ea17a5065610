"""Tells a table's own rows from the titles, totals and remarks around them."""

from __future__ import annotations

import re
from typing import get_args

from sawdesk.files.tables.cells import keys_of
from sawdesk.files.tables.columns import required_keys
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.guessing import is_data, is_numeric
from sawdesk.files.tables.headings import COUNT_ROLES, is_total, parse_heading
from sawdesk.files.tables.layout import Layout, heads_table
from sawdesk.files.tables.series import section_within
from sawdesk.model.job import Table
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted

_LISTED_ROWS = 12
_ZERO = re.compile(r"""(?i)(?:[-0.,x×~ "]|[cm]?m\b|in\b)*""")


def data_rows(layout: Layout, *, skip_hidden: bool) -> tuple[list[int], list[Finding]]:
    """The numbers of the rows to read, and a finding for each row that is left out."""
    rows, findings = _table_rows(layout)
    if hidden := [row for row in rows if layout.grid.is_hidden(row)]:
        lines = list(dict.fromkeys(str(layout.grid.line(row)) for row in hidden))
        listed = ", ".join(lines[:_LISTED_ROWS]) + "…" * (len(lines) > _LISTED_ROWS)
        if skip_hidden:
            rows = [row for row in rows if not layout.grid.is_hidden(row)]
            text = tr("Rows that the sheet hides or filters out were left out: {rows}.", rows=listed)
        else:
            text = tr("Rows that the sheet hides or filters out were read too: {rows}.", rows=listed)
        findings.insert(0, Finding(Weight.NOTE, text, hidden[0]))
    return rows, findings


def _table_rows(layout: Layout) -> tuple[list[int], list[Finding]]:
    grid = layout.grid
    rows: list[int] = []
    findings: list[Finding] = []
    required = required_keys(layout.table)
    sizes = [at for at, role in enumerate(layout.roles) if role and keys_of(role)[0] in required]
    across = [at for at in sizes if layout.roles[at] != "length_mm"]
    counts = [at for at, role in enumerate(layout.roles) if role in COUNT_ROLES]
    header = None if layout.header is None else grid.rows[layout.header]
    for number, cells in grid.rows.items():
        # Dashes stand for nothing, or rule a line under the headings.
        filled = [cell for cell in cells if cell.strip("-–—=_:")]
        has_sizes = all(grid.cell(number, at)[:1].isdigit() for at in sizes)
        weight, row = Weight.NOTE, grid.line(number)
        is_title = number < layout.first_row and not is_data(cells)
        if not filled or cells == header or is_title or number in layout.stating:
            continue
        if number < layout.first_row:
            text = tr("Row {row} is above the headings, and was left out.", row=row)
        elif _says_total(cells, sizes) or (not has_sizes and _sums_up(grid, number, rows, sizes, counts)):
            text = tr("Row {row} holds totals, and was left out.", row=row)
        elif _has_no_size(grid.row(number, across)):
            text = tr("Row {row} has sizes of zero, and was left out.", row=row)
        elif has_sizes:
            rows.append(number)
            continue
        elif len(filled) == 1 and not is_numeric(filled[0]) and not section_within(filled[0]):
            text = tr(
                "Row {row} holds only the text {text}, and was left out.", row=row, text=quoted(filled[0])
            )
        elif tables := [table for table in get_args(Table) if heads_table(cells, table)]:
            weight = Weight.QUESTION if layout.table in tables else Weight.NOTE
            text = tr("Another table begins in row {row}, and was left out.", row=row)
            return rows, [*findings, Finding(weight, text, number)]
        elif _is_remark(cells, grid.row(number, sizes), grid.row(number, counts)):
            text = tr("Row {row} gives no size, and was left out.", row=row)
        else:
            rows.append(number)
            continue
        findings.append(Finding(weight, text, number))
    return rows, findings


def _says_total(cells: list[str], sizes: list[int]) -> bool:
    """A row with sizes holds totals only if that word leads it. In one without, “Total pine” will do."""
    figures = [at for at in sizes if at < len(cells) and cells[at][:1].isdigit()]
    if not figures:
        return any("total" in parse_heading(cell).words for cell in cells if not section_within(cell))
    return any(map(is_total, cells[: figures[0]] if figures == sizes else cells))


def _has_no_size(sizes: list[str]) -> bool:
    """Whether the sizes are all zero, as those of hardware in a cut list are."""
    return any("0" in cell for cell in sizes) and all(_ZERO.fullmatch(cell) for cell in sizes)


def _is_remark(cells: list[str], sizes: list[str], counts: list[str]) -> bool:
    """Whether the row is a line such as “Delivery: 30 days”, or an unused one of a form."""
    if any(map(is_numeric, sizes)) or any(map(_digits, counts)) or any(map(section_within, cells)):
        return False
    return not any(sizes) or next(filter(None, cells)).endswith(":")


def _sums_up(grid: Grid, number: int, rows: list[int], sizes: list[int], counts: list[int]) -> bool:
    """Whether a row with no sizes holds the sum of the counts above it."""
    if len(rows) < 2 or not counts or any(grid.row(number, sizes)):
        return False
    total = _digits(grid.cell(number, counts[0]))
    return total > _digits(grid.cell(rows[-1], counts[0])) and total == sum(
        _digits(grid.cell(row, counts[0])) for row in rows
    )


def _digits(cell: str) -> int:
    return int("".join(filter(str.isdecimal, cell[:20])) or 0)
