"""Finds the table in a sheet: its headings, its first row, and what each column holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import get_args

from sawdesk.files.tables.cells import is_flag, keys_of
from sawdesk.files.tables.columns import required_keys
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.guessing import guess_roles, is_data, is_numeric, is_section, mostly
from sawdesk.files.tables.headings import (
    COUNT_ROLES,
    Heading,
    Role,
    match_headings,
    missing_keys,
    parse_heading,
    sure_role,
)
from sawdesk.files.tables.series import section_within
from sawdesk.model.job import Table
from sawdesk.model.parsing import UNIT_PATTERN, fold, unit_named

# A unit that a title sets for the sheet: “Sizes in cm”, “Order 12 (mm)”; but not “Logs over 30 cm”.
_TITLE_UNIT = re.compile(
    rf"(?:\b(?:in|em|en|units?|unidades?|unidad|medidas):? |[(\[] ?|^)({UNIT_PATTERN})(?: ?[)\],;.]|$)"
    rf"|\b(?:sizes|dimensions|medidas|dimensoes|dimensiones|bitolas) (?:are )?(?:in|em|en) ({UNIT_PATTERN})"
)
_SAMPLE_ROWS = 30


@dataclass(frozen=True)
class Layout:
    """Rows are counted from 0. `labels` are the headings' texts, and are empty if `header` is None."""

    table: Table
    header: int | None
    first_row: int
    roles: tuple[Role, ...]
    labels: tuple[str, ...]
    title_unit: str | None = None
    in_doubt: bool = False

    def heading(self, column: int) -> Heading:
        return parse_heading(self.labels[column])

    @property
    def is_complete(self) -> bool:
        return not missing_keys(self.table, self.roles)

    @property
    def is_headed(self) -> bool:
        """Whether headings name all the columns that the table needs."""
        return self.header is not None and self.is_complete


def find_layout(grid: Grid, table: Table) -> Layout:
    candidates = [
        _under_headings(grid, table, row) for row in islice(grid.rows, 600) if _could_head(grid.rows[row])
    ]
    counts = {layout.header: _role_count(layout) for layout in candidates}
    known = [
        layout
        for layout in candidates
        # Of headings in two rows, the lower has taken in the upper.
        if (layout.is_complete or _role_count(layout) >= 2)
        and counts.get(layout.first_row, 0) < _role_count(layout)
    ]
    if known:
        return max(known, key=lambda layout: (layout.is_complete, min(_role_count(layout), 3)))
    first_row = next((row for row, cells in islice(grid.rows.items(), 100) if is_data(cells)), 0)
    roles, in_doubt = guess_roles(table, grid, first_row)
    above = [cells for row, cells in grid.rows.items() if row < first_row]
    other: Table = "logs" if table == "pieces" else "pieces"
    if any(heads_table(cells, other) and sum(map(bool, cells)) > 1 for cells in above):
        roles = [None] * grid.width
    # Headings that we do not know may well put the columns in another order.
    in_doubt = in_doubt or (bool(above) and sum(map(bool, above[-1])) >= max(2, sum(map(bool, roles))))
    unit = _title_unit(grid, first_row)
    return Layout(table, None, first_row, tuple(roles), ("",) * grid.width, unit, in_doubt)


def choose_sheet(grids: Sequence[Grid], table: Table | None) -> tuple[int, Layout]:
    """The sheet, and the table if none is given, that the file most plainly holds."""
    tables: tuple[Table, ...] = (table,) if table else get_args(Table)
    layouts = [(at, find_layout(grid, kind)) for at, grid in enumerate(grids) for kind in tables]

    def plainness(choice: tuple[int, Layout]) -> tuple[bool, ...]:
        grid, layout = grids[choice[0]], choice[1]
        headed = layout.header is not None
        return layout.is_headed, bool(grid.refusal), layout.is_complete, headed, bool(grid.rows)

    return max(layouts, key=plainness)


def heads_table(cells: Sequence[str], table: Table) -> bool:
    """Whether the row is the headings of a whole table of that kind."""
    return _could_head(cells) and not missing_keys(table, match_headings(table, cells))


def _role_count(layout: Layout) -> int:
    return sum(map(bool, layout.roles))


def _could_head(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 2 * sum(cell[0].isdigit() for cell in filled) < len(filled) and not is_data(filled)


def _under_headings(grid: Grid, table: Table, header: int) -> Layout:
    labels = [grid.cell(header, at) for at in range(grid.width)]
    labels = _with_groups(labels, [grid.cell(header - 1, at) for at in range(grid.width)], table)
    if not any(match_headings(table, labels)):
        return Layout(table, header, header + 1, (), ())
    first_row = header + 1
    below = grid.rows.get(first_row, [])
    if below and all(_is_unit_only(cell) for cell in below if cell):
        labels = [
            f"{label} ({unit})" if (unit := grid.cell(first_row, at)) else label
            for at, label in enumerate(labels)
        ]
        first_row += 1
    sample = list(islice((row for row in grid.rows if row >= first_row), _SAMPLE_ROWS))
    cells = [grid.column(at, sample) if label else [] for at, label in enumerate(labels)]
    roles = match_headings(table, labels, [mostly(is_numeric, column) for column in cells])
    for at, role in enumerate(roles):
        if role == "size" and cells[at] and not any(map(is_section, cells[at])):
            roles[at] = None
        elif role == "diameter_mm" and "length_mm" not in roles and mostly(is_section, cells[at]):
            roles[at] = "log_size"
        elif role == "enabled" and cells[at] and not any(map(is_flag, cells[at])):
            roles[at] = None
    if table == "pieces" and len(missing_keys(table, roles)) == 2:
        _find_sizes_in_names(roles, cells)
    for at, role in enumerate(roles):
        if role in COUNT_ROLES and _is_serial(table, labels[at], cells[at], roles[:at]):
            roles[at] = None
    return Layout(table, header, first_row, tuple(roles), tuple(labels), _title_unit(grid, header))


def _is_serial(table: Table, label: str, cells: Sequence[str], before: Sequence[Role]) -> bool:
    """Whether “No.” or “Order” numbers the rows or the orders, and does not count boards or logs."""
    words = parse_heading(label).words
    if words != {"number"} and fold(label) not in ("order", "pedido", "encomenda"):
        return words == {"number", "log"}
    numbers = [int(cell) for cell in cells if re.fullmatch(r"[0-9]{1,15}", cell)]
    follows_sizes = any(role and keys_of(role)[0] in required_keys(table) for role in before)
    return not follows_sizes and numbers == sorted(numbers)


def _with_groups(labels: list[str], above: Sequence[str], table: Table) -> list[str]:
    """Headings in two rows: “Green” over “Thickness” and “Width”, beside a “Quantity” that spans both."""
    if not any(above[1:]):
        return labels
    joined, group = [], ""
    for label, upper in zip(labels, above, strict=True):
        group = upper or (group if label else "")
        whole = f"{group} {label}".strip()
        joined.append(whole if sure_role(table, whole) or not label else label)
    before, after = (sum(map(bool, match_headings(table, row))) for row in (labels, joined))
    is_group = any(label and label != whole for label, whole in zip(labels, joined, strict=True))
    return joined if after > before and (is_group or before > 1) else labels


def _find_sizes_in_names(roles: list[Role], cells: Sequence[Sequence[str]]) -> None:
    """With no columns of sizes, a name such as `25x150` or `Joist 47 x 200` gives them."""
    for at in sorted(range(len(roles)), key=lambda at: roles[at] != "name"):
        if roles[at] in ("name", None) and mostly(lambda cell: bool(section_within(cell)), cells[at]):
            roles[at] = "size" if all(map(is_section, cells[at])) else "named_size"
            return


def _is_unit_only(cell: str) -> bool:
    words = parse_heading(cell).words
    return words <= {"pieces", "logs", "unit", "each", "log", "price"} and not cell[0].isdigit()


def _title_unit(grid: Grid, top: int) -> str | None:
    """The one unit that the titles above row `top` and the remarks at the sheet's foot name."""
    titles = [cells for row, cells in grid.rows.items() if row < top][-20:]
    remarks = takewhile(lambda cells: sum(map(bool, cells)) == 1, islice(reversed(grid.rows.values()), 5))
    texts = (fold(cell[:200]) for cells in (*titles, *remarks) for cell in cells if cell)
    words = ("".join(found) for text in texts for found in _TITLE_UNIT.findall(text))
    units = {unit_named(word) for word in words} & {"mm", "cm", "in"}
    return units.pop() if len(units) == 1 else None
