"""Gives a row of its own to each count of a stock grid, or of a tally such as `120/8 80/10`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice, takewhile
from typing import NamedTuple

from sawdesk.files.tables.amounts import volume_named
from sawdesk.files.tables.cells import is_blank, is_tick
from sawdesk.files.tables.columns import titles
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import MAX_ROWS, Grid, is_error
from sawdesk.files.tables.guessing import is_money, is_numeric, is_section, mostly
from sawdesk.files.tables.headings import COUNT_ROLES, is_total, match_headings, missing_keys, parse_heading
from sawdesk.files.tables.phrases import LONG_UNIT, MEASURE
from sawdesk.files.tables.series import counts_by_length, least_of_class, section_within, single_measure
from sawdesk.files.tables.vocabulary import spellings
from sawdesk.model.job import Table
from sawdesk.model.language import tr
from sawdesk.model.parsing import fold

_HEADING_ROWS = 30
_LENGTH_WORD = rf"(?:{spellings('length')}|[lc])"
_NAMED_LENGTH = re.compile(
    rf"(?:(?:{_LENGTH_WORD}|{spellings('quantity', 'pieces', 'logs')})[.:= ]*(?:de |at )?)?"
    rf"({MEASURE})(?: (?:de )?(?:{_LENGTH_WORD}|{spellings('quantity', 'pieces')}))?"
)
_WORD_ROLES = {"thickness": "thickness_mm", "width": "width_mm", "diameter": "diameter_mm"}


class _Entry(NamedTuple):
    """What one new row takes from the headings or a tally, and its count. Each has its place in the file."""

    measure: str
    boards: str
    measure_at: tuple[int, int]
    count_at: tuple[int, int]


def unfold_grid(grid: Grid, table: Table) -> Grid | None:
    """The list that a grid stands for: sizes or diameters down the side, and lengths or widths across."""
    for header, cells in islice(grid.rows.items(), _HEADING_ROWS):
        first = next((at for at, cell in enumerate(cells) if _measure_in(cell)), 0)
        across = [first + at for at, _ in enumerate(takewhile(_measure_in, cells[first:]))]
        if first and len(set(grid.row(header, across))) == len(across) > 1:
            unfolded = _unfold_under(grid, table, header, across)
            if unfolded or (any(cells[:first]) and _has_numbers_only_across(grid, header, across)):
                return unfolded
    return None


def unfold_tally(grid: Grid, table: Table, header: int | None, roles: Sequence[str | None]) -> Grid | None:
    """The list that a column of counts by length stands for."""
    rows = [row for row in grid.rows if header is None or row > header]
    for at, role in enumerate(roles):
        if role not in (None, "name", "lengths_mm", "length_mm", *COUNT_ROLES):
            continue
        sample = [counts_by_length(cell) for cell in grid.column(at, rows[:_HEADING_ROWS])]
        is_counted = header is not None and role in COUNT_ROLES
        if 2 * sum(map(bool, sample)) >= len(sample) and max(map(len, sample), default=0) > (not is_counted):
            entries = {
                row: [
                    _Entry(single_measure(length), count, (row, at), (row, at))
                    for count, length in counts_by_length(cell) or [(cell, "")]
                ]
                for row in rows
                if (cell := grid.cell(row, at))
            }
            labels = grid.row(-1 if header is None else header, range(grid.width))
            made = (titles()[_length_role(table)], titles()[_count_role(table)])
            note = tr("Each count, such as 120/8, was read as a number and a length, and became a row.")
            return _as_list(grid, table, header, labels, [at], made, entries, Finding(Weight.NOTE, note))
    return None


def _has_numbers_only_across(grid: Grid, header: int, across: Sequence[int]) -> bool:
    """Whether this is a row of an ordinary table, below which no grid is looked for."""
    return all(map(is_numeric, grid.row(header, across))) and not grid.cell(header, 0).endswith(":")


def _unfold_under(grid: Grid, table: Table, header: int, across: list[int]) -> Grid | None:
    first, rows = across[0], [row for row in grid.rows if row > header]
    above = grid.row(header - 1, range(grid.width))
    is_spanned = any(map(_names_axis, above[first : across[-1] + 1])) and sum(map(bool, above[first:])) <= 3
    labels = [
        grid.cell(header, at) or (above[at] if is_spanned and at not in across else "")
        for at in range(grid.width)
    ]
    if is_spanned and all(above[first : across[-1] + 1]):
        return None
    span = next(filter(_names_axis, above[first:]), "") if is_spanned else ""
    sides = [grid.column(at, rows[:_HEADING_ROWS]) for at in range(first)]
    corner = next((at for at in reversed(range(first)) if _holds_sides(sides[at])), None)
    if corner is None or any(re.search(r"\d", re.sub(r"m3", "", label)) for label in labels[:first]):
        return None
    has_sections = table == "pieces" and any(
        mostly(lambda c: bool(section_within(c)), side) for side in sides
    )
    halves = re.split(r" ?[/\\|] ?| [x×] | by | por ", labels[corner], maxsplit=1)
    if (
        len(halves) == 2
        and _names_axis(halves[1])
        and not (has_sections and _named_role(halves[1], table) != "lengths_mm")
    ):
        labels[corner], span = _sharing_unit(*halves), halves[1]
    heads = [_measure_in(cell) for cell in grid.row(header, across)]
    is_long = all(re.search(rf"\d ?{LONG_UNIT}", fold(head)) for head in heads)
    roles = match_headings(table, labels[:first])
    is_unnamed = len(missing_keys(table, roles)) == 2 and "lengths_mm" not in roles and not has_sections
    if is_unnamed and (labels[corner] or (table == "pieces" and is_long)):
        return None
    if is_unnamed or (has_sections and not labels[corner]):
        if not (is_long or span or _rises(heads)):
            return None
        side = "size" if has_sections else "thickness_mm" if table == "pieces" else "diameter_mm"
        labels[corner], roles[corner] = titles()[side], side
    elif has_sections and not any(roles):
        return None
    role = _named_role(span, table) or _role_across(table, roles, heads, has_sections, is_long=is_long)
    if role in roles:
        return None
    unit = "".join(f" ({unit})" for unit in parse_heading(span).units[-1:])
    entries = _grid_entries(grid, header, across, single=role == "lengths_mm")
    counted = _counted(grid, table, header, labels[corner] + " " + span, entries)
    text = tr(
        "The table was read as a grid. Its headings give “{across}”, and its cells “{cells}”.",
        across=titles()[role],
        cells=counted,
    )
    finding = Finding(Weight.NOTE, text)
    if is_unnamed and not (is_long or span):
        finding = Finding(Weight.QUESTION, text + " " + tr("Is that right?"))
    if is_spanned:
        grid = replace(grid, rows={row: cells for row, cells in grid.rows.items() if row != header - 1})
    return _as_list(grid, table, header, labels, across, (titles()[role] + unit, counted), entries, finding)


def _role_across(
    table: Table, roles: Sequence[str | None], heads: Sequence[str], has_sections: bool, *, is_long: bool
) -> str:
    if table == "logs":
        return "diameter_mm" if "length_mm" in roles else "length_mm"
    if all(map(is_section, heads)):
        return "size"
    if has_sections or is_long or {"thickness_mm", "width_mm"} <= set(roles):
        return "lengths_mm"
    return "thickness_mm" if "width_mm" in roles else "width_mm"


def _grid_entries(grid: Grid, header: int, across: list[int], *, single: bool) -> dict[int, list[_Entry]]:
    entries: dict[int, list[_Entry]] = {}
    corner = grid.row(header, range(across[0]))
    for row in (row for row in grid.rows if row > header):
        side = grid.row(row, range(across[0]))
        if side == corner and any(side):
            # A second grid may have other lengths.
            header, entries[row] = row, []
        elif _has_counts(grid, row, side, across) and not any(map(is_total, side)):
            entries[row] = [
                _Entry(single_measure(head) if single else head, cell, (header, at), (row, at))
                for at in across
                if not is_blank(cell := grid.cell(row, at)) and cell.strip("0.,")
                for head in [_measure_in(grid.cell(header, at))]
            ]
    return entries


def _has_counts(grid: Grid, row: int, side: Sequence[str], across: Sequence[int]) -> bool:
    """Counts beside a bad or missing size are a fault of that row, unless they are the sums at the foot."""
    if any(re.search(r"\d", cell) for cell in side):
        return True
    below = (cell for other in grid.rows if other > row for cell in grid.row(other, range(len(side))))
    is_within = any(map(is_error, side)) or any(cell[:1].isdigit() for cell in below)
    return is_within and any(map(is_numeric, grid.row(row, across)))


def _counted(grid: Grid, table: Table, header: int, corner: str, entries: dict[int, list[_Entry]]) -> str:
    """The heading for the grid's cells: counts, unless they or a title show prices or volumes."""
    title = fold(" ".join([corner, *(" ".join(cells) for row, cells in grid.rows.items() if row < header)]))
    volume = volume_named(title[:2000])
    unit = f" ({volume})" if volume else ""
    cells = [entry.boards for row in islice(entries.values(), _HEADING_ROWS) for entry in row]
    says_count = re.search(spellings("quantity", "stock", "order", "pieces"), title)
    if mostly(is_money, cells) or (re.search(spellings("price"), title) and not says_count):
        return titles()["price_per_m3"] + unit
    is_by_volume = not re.search(spellings("pieces", "logs", "number"), title)
    return titles()[_count_role(table)] + unit * is_by_volume


def _as_list(
    grid: Grid,
    table: Table,
    header: int | None,
    labels: Sequence[str],
    folded: Sequence[int],
    made: tuple[str, str],
    entries: dict[int, list[_Entry]],
    finding: Finding,
) -> Grid:
    """The grid with two made columns in place of the `folded` ones, and a row for each entry."""
    if sum(map(len, entries.values())) > MAX_ROWS:
        return Grid.too_large(grid.name)
    # A row's sums hold for none of its entries.
    kept = [at for at in range(grid.width) if at not in folded and not _sums_row(table, labels[at])]
    rows: dict[int, list[str]] = {}
    lines: dict[int, int] = {}
    moved: dict[tuple[int, int], tuple[int, int]] = {}
    added = 0
    for row, cells in grid.rows.items():
        if row == header:
            new = [[*(labels[at] for at in kept), *made]]
        elif row not in entries:
            new = [cells if header is not None and row < header else _remark(grid, row, kept)]
        else:
            new = [[*grid.row(row, kept), entry.measure, _count(entry.boards)] for entry in entries[row]]
            for index, entry in enumerate(entries[row]):
                moved[row + added + index, len(kept)] = entry.measure_at
                moved[row + added + index, len(kept) + 1] = entry.count_at
        for index, one in enumerate(new):
            rows[row + added + index], lines[row + added + index] = one, row
        added += max(len(new) - 1, 0)
    return replace(
        grid,
        rows=rows,
        lines=lines,
        moved=moved,
        sources=(*kept, None, None),
        findings=(finding,),
        sentences={},
    )


def _remark(grid: Grid, row: int, kept: Sequence[int]) -> list[str]:
    """A row that has no entries: totals, a remark, or counts with no size beside them."""
    cells = grid.row(row, kept)
    return cells if any(cells) else [*cells, "", " ".join(filter(None, grid.rows[row]))]


def _count(cell: str) -> str:
    return "" if is_tick(cell) else cell


def _sums_row(table: Table, label: str) -> bool:
    heading = parse_heading(label)
    if heading.words & {"price", "cost"} and "total" not in heading.words:
        return False
    is_count = match_headings(table, [label])[0] in COUNT_ROLES
    return bool(is_count or heading.volume or heading.words & {"total", "volume"})


def _measure_in(cell: str) -> str:
    """The size, class or length that a heading such as `8'`, `20-24` or `Comp. 3 m` is, or else ""."""
    if len(cell) > 40 or not re.search(r"\d", cell):
        return ""
    if is_section(cell) or least_of_class(cell) or re.fullmatch(MEASURE, fold(cell)):
        return cell
    found = _NAMED_LENGTH.fullmatch(re.sub(r"[()]|(?<=\d)-(?=[a-z])", "", fold(cell)))
    return found[1] if found and re.search(LONG_UNIT, found[1]) else ""


def _holds_sides(cells: Sequence[str]) -> bool:
    """One bad cell of two must not hide the grid, or its headings would be read as a row."""
    return 0 < len(cells) <= 2 * sum(map(_is_side, cells))


def _is_side(cell: str) -> bool:
    return bool(is_numeric(cell) or section_within(cell) or least_of_class(cell)) or is_total(cell)


def _names_axis(label: str) -> bool:
    return not re.search(r"\d", label) and bool(_named_role(label, "pieces"))


def _named_role(label: str, table: Table) -> str | None:
    words = parse_heading(label).words
    if "length" in words or words == {"c"}:
        return _length_role(table)
    return next((role for word, role in _WORD_ROLES.items() if word in words), None)


def _sharing_unit(side: str, across: str) -> str:
    """In “Thickness/Width (mm)” the unit holds for both."""
    units = parse_heading(across).units
    is_shared = units and not parse_heading(side).units and units[0] in ("mm", "cm", "in")
    return f"{side} ({units[0]})" if is_shared else side


def _rises(heads: Iterable[str]) -> bool:
    numbers = [float(re.findall(r"\d+(?:\.\d+)?", head.replace(",", "."))[0]) for head in heads]
    return numbers == sorted(numbers)


def _length_role(table: Table) -> str:
    return "lengths_mm" if table == "pieces" else "length_mm"


def _count_role(table: Table) -> str:
    return "quantity" if table == "pieces" else "stock"
