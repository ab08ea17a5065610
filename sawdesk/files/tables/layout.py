"""Finds the table in a sheet: its headings, its first row, and what each column holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import get_args

from sawdesk.files.tables.blocks import stacked_blocks
from sawdesk.files.tables.cells import SECTION_KEYS, keys_of
from sawdesk.files.tables.columns import required_keys
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.guessing import guess_roles, is_data, is_numeric, is_section, mostly
from sawdesk.files.tables.headed_roles import headed_roles
from sawdesk.files.tables.headings import (
    Heading,
    Role,
    match_headings,
    missing_keys,
    parse_heading,
    says_thickness,
    sure_role,
)
from sawdesk.files.tables.log_ends import SMALL_END_ROLES, is_numbered
from sawdesk.files.tables.series import section_within
from sawdesk.files.tables.stated import Statement, statements, with_stated_column
from sawdesk.files.tables.titles import Titles
from sawdesk.files.tables.typed_lines import typed_table
from sawdesk.files.tables.unfolding import unfold_grid, unfold_tally
from sawdesk.files.tables.widths import no_width_note
from sawdesk.model.job import Table

_SAMPLE_ROWS = 30


@dataclass(frozen=True)
class Layout:
    """`grid` is the sheet, reshaped if need be to one row for each piece or class. Rows count from 0.

    `labels` are the headings' texts, and are empty if `header` is None. `either_way` tells that the
    headings do not say which of two columns is the thickness, or the small end. `stating` are the rows
    that only state a value for the others.
    """

    grid: Grid
    table: Table
    header: int | None
    first_row: int
    roles: tuple[Role, ...]
    labels: tuple[str, ...]
    title_unit: str | None = None
    in_doubt: bool = False
    either_way: bool = False
    stating: frozenset[int] = frozenset()
    is_typed: bool = False
    is_unfolded: bool = False

    def heading(self, column: int) -> Heading:
        return parse_heading(self.labels[column])

    @property
    def is_complete(self) -> bool:
        return not missing_keys(self.table, self.roles)

    @property
    def is_headed(self) -> bool:
        """Whether headings name all the columns that the table needs."""
        return self.header is not None and self.is_complete

    @cached_property
    def titles(self) -> Titles:
        return Titles(self.grid, self.first_row if self.header is None else self.header)

    @property
    def unknown_headings(self) -> list[str]:
        if self.header is None:
            return _row_above(self.grid, self.first_row, self.roles) if self.in_doubt else []
        spare = (label for label, role in zip(self.labels, self.roles, strict=True) if label and not role)
        return [label for label in spare if not any(match_headings(self.table, [label]))]


def find_layout(grid: Grid, table: Table) -> Layout:
    headed = _find_headings(grid, table)
    if headed and headed.header is not None and _may_be_one_block(headed):
        stacked = stacked_blocks(grid, headed.header, headed.first_row)
        if stacked is not None:
            return _find_headings(stacked, table) or _guess(stacked, table)
    is_plain = headed is not None and headed.is_complete and _role_count(headed) > 1
    if not is_plain and (typed := typed_table(grid, table)):
        roles = typed[1]
        # A heading over bare sizes may tell their order.
        if not (
            headed
            and headed.is_complete
            and {"quantity", "stock"}.isdisjoint(roles)
            and grid.width == 1
            and mostly(is_section, grid.column(0))
        ):
            return _of_typed(table, *typed)
    layout = headed or _guess(grid, table)
    unfolded = None if is_plain and _role_count(layout) > 2 else unfold_grid(grid, table)
    if unfolded is None and not layout.grid.sources:
        unfolded = unfold_tally(grid, table, layout.header, layout.roles)
    if unfolded is None:
        is_lost = not headed and not layout.is_complete and grid.sentences
        typed = typed_table(grid, table, as_last_resort=True) if is_lost else None
        return _of_typed(table, *typed) if typed else layout
    return replace(_find_headings(unfolded, table) or _guess(unfolded, table), is_unfolded=True)


def _of_typed(table: Table, lines: Grid, roles: Sequence[Role], first_row: int) -> Layout:
    labels, unit = ("",) * len(roles), Titles(lines, first_row).size_unit
    layout = Layout(lines, table, None, first_row, tuple(roles), labels, unit, is_typed=True)
    return _with_stated(layout, statements(lines, table))


def _may_be_one_block(layout: Layout) -> bool:
    """Sizes that stand twice with no counts may be the sawn ones and the sold ones."""
    return layout.is_complete and (layout.table == "logs" or "quantity" in layout.roles)


def _find_headings(grid: Grid, table: Table) -> Layout | None:
    candidates = [
        _under_headings(grid, table, row) for row in islice(grid.rows, 600) if _could_head(grid.rows[row])
    ]
    counts = {layout.header: _role_count(layout) for layout in candidates}
    # Of headings in two rows, the lower has taken in the upper.
    candidates = [layout for layout in candidates if counts.get(layout.first_row, 0) < _role_count(layout)]
    candidates = sorted(candidates, key=_plainness, reverse=True)[:5]
    stated = statements(grid, table) if candidates else []
    known = [_with_random_width(_with_stated(layout, stated)) for layout in candidates]
    return max(
        (one for one in known if one.is_complete or _role_count(one) >= 2), key=_plainness, default=None
    )


def _plainness(layout: Layout) -> tuple[bool, int]:
    return layout.is_complete, min(_role_count(layout), 3)


def _guess(grid: Grid, table: Table) -> Layout:
    first_row = next((row for row, cells in islice(grid.rows.items(), 100) if is_data(cells)), 0)
    stated = [one for one in statements(grid, table) if one.row < first_row and one.role != "thickness_mm"]
    roles, in_doubt = guess_roles(table, grid, first_row, has_length=bool(stated))
    above = [cells for row, cells in grid.rows.items() if row < first_row]
    other: Table = "logs" if table == "pieces" else "pieces"
    if any(heads_table(cells, other) and sum(map(bool, cells)) > 1 for cells in above):
        roles = [None] * grid.width
    # Headings that we do not know may put the columns in any order. Only a whole size speaks for itself.
    if _row_above(grid, first_row, roles) and not any(one.row == first_row - 1 for one in stated):
        in_doubt = True
        if set(roles).isdisjoint(SECTION_KEYS):
            header = max(row for row in grid.rows if row < first_row)
            labels = grid.row(header, range(grid.width))
            named = tuple(headed_roles(table, labels, _first_cells(grid, header + 1)))
            return Layout(
                grid, table, header, header + 1, named, tuple(labels), Titles(grid, header).size_unit
            )
    unit = Titles(grid, first_row).size_unit
    layout = Layout(grid, table, None, first_row, tuple(roles), ("",) * grid.width, unit, in_doubt)
    return _with_stated(layout, stated)


def _row_above(grid: Grid, first_row: int, roles: Sequence[Role]) -> list[str]:
    """The cells of the last row above the table, if they are enough to be its headings."""
    above = [cells for row, cells in grid.rows.items() if row < first_row]
    filled = list(filter(None, above[-1])) if above else []
    return filled if len(filled) >= max(2, sum(map(bool, roles))) else []


def _with_stated(layout: Layout, stated: Sequence[Statement]) -> Layout:
    """The layout with a column for each value that it lacks and that the sheet states once."""
    for role in dict.fromkeys(one.role for one in stated):
        grid, required = layout.grid, required_keys(layout.table)
        given = {at: keys_of(one) for at, one in enumerate(layout.roles) if one}
        sizes = [at for at, keys in given.items() if keys[0] in required]
        own = [one for one in stated if one.role == role and (one.fills_row or one.row < layout.first_row)]
        stating = layout.stating | {one.row for one in own}
        below = [row for row in grid.rows if row >= layout.first_row and row not in stating]
        rows = [row for row in below if re.search(r"\d", " ".join(grid.row(row, sizes)))]
        has_own = any(role in keys[:2] for keys in given.values()) or any(
            role in given[at] and section_within(cell).count("x") > 1
            for at in sizes
            for cell in grid.column(at, rows)
        )
        if own and rows and rows[0] in below[: 1 if layout.header is not None else None] and not has_own:
            grid = with_stated_column(grid, own, rows)
            roles, labels = (*layout.roles, role), (*layout.labels, "")
            layout = replace(layout, grid=grid, roles=roles, labels=labels, stating=stating)
            layout = replace(layout, either_way=layout.either_way and role != "thickness_mm")
    return layout


def _with_random_width(layout: Layout) -> Layout:
    """A hardwood order gives a thickness and a volume, and no width."""
    grid, roles = layout.grid, layout.roles
    if missing_keys(layout.table, roles) != ["width_mm"]:
        return layout
    is_by_volume = any(
        role in ("quantity", "quantity_m3") and layout.heading(at).volume for at, role in enumerate(roles)
    )
    below = [row for row in grid.rows if row >= layout.first_row]
    # Numbers under a heading that we do not know may be the widths.
    if not is_by_volume or any(
        not role and mostly(is_numeric, grid.column(at, below)) for at, role in enumerate(roles)
    ):
        return layout
    sized = (row for row in below if is_numeric(grid.cell(row, roles.index("thickness_mm"))))
    grid = grid.with_column(dict.fromkeys(sized, "RW"), [Finding(Weight.NOTE, no_width_note())])
    return replace(layout, grid=grid, roles=(*roles, "width_mm"), labels=(*layout.labels, ""))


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
        return Layout(grid, table, header, header + 1, (), ())
    first_row = header + 1
    below = grid.rows.get(first_row, [])
    if below and all(_is_unit_only(cell) for cell in below if cell):
        labels = [
            f"{label} ({unit})" if (unit := grid.cell(first_row, at)) else label
            for at, label in enumerate(labels)
        ]
        first_row += 1
    roles = headed_roles(table, labels, _first_cells(grid, first_row))
    titles = Titles(grid, header)
    if "diameter_mm" in roles and titles.say_girth:
        at = roles.index("diameter_mm")
        roles[at] = "girth" if parse_heading(labels[at]).words <= {"size", "class", "small"} else roles[at]
    layout = Layout(grid, table, header, first_row, tuple(roles), tuple(labels), titles.size_unit)
    return replace(layout, either_way=_is_either_way(layout))


def _first_cells(grid: Grid, first_row: int) -> list[list[str]]:
    sample = list(islice((row for row in grid.rows if row >= first_row), _SAMPLE_ROWS))
    return [grid.column(at, sample) for at in range(grid.width)]


def _is_either_way(layout: Layout) -> bool:
    headings = {role: layout.heading(at) for at, role in enumerate(layout.roles) if role}
    if layout.table == "logs":
        return any(is_numbered(headings[role].words) for role in SMALL_END_ROLES if role in headings)
    sides = [headings[role] for role in ("thickness_mm", "width_mm") if role in headings]
    return len(sides) == 2 and not any(map(says_thickness, sides))


def _with_groups(labels: list[str], above: Sequence[str], table: Table) -> list[str]:
    """Headings in two rows: “Green” over “Thickness” and “Width”, beside a “Quantity” that spans both."""
    if not any(above[1:]):
        return labels
    joined, group = [], ""
    for label, upper in zip(labels, above, strict=True):
        # “Length: 2.60” beside a title states a value, and heads no column.
        upper = "" if not label and re.search(r"[: ]\d", upper) else upper
        group = upper or (group if label else "")
        whole = f"{group} {label}".strip()
        joined.append(whole if sure_role(table, whole) or not label else label)
    before, after = (sum(map(bool, match_headings(table, row))) for row in (labels, joined))
    is_group = any(label and label != whole for label, whole in zip(labels, joined, strict=True))
    return joined if after > before and (is_group or before > 1) else labels


def _is_unit_only(cell: str) -> bool:
    words = parse_heading(cell).words
    return words <= {"pieces", "logs", "unit", "each", "log", "price", "running"} and not cell[0].isdigit()
