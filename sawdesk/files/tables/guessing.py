"""Tells the columns of a table that has no headings, from what they hold."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import product

from sawdesk.files.tables.amounts import amount_unit, basis_of
from sawdesk.files.tables.cells import SECTION_KEYS, split_price
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.headings import Role, is_total
from sawdesk.files.tables.series import least_of_class, parse_section, section_within, split_series
from sawdesk.files.tables.widths import widths_in_cell
from sawdesk.model.job import Table
from sawdesk.model.parsing import (
    CURRENCY,
    Measure,
    ParseError,
    fold,
    looks_like_date,
    parse_measure,
    parse_money,
    unit_named,
)

_SAMPLE_ROWS = 30
# Unless its cells say otherwise, a file's numbers stand in the order of our own tables.
_ORDER: dict[Table, tuple[str, ...]] = {
    "pieces": ("thickness_mm", "width_mm", "quantity", "price_per_m3"),
    "logs": ("diameter_mm", "length_mm", "bark_mm", "stock", "cost"),
}
_THICKEST_BARK = 50
_DIGIT = re.compile(r"[\d¼-¾⅐-⅞]")


def is_section(cell: str) -> bool:
    try:
        return parse_section(cell) is not None
    except ParseError:
        return False


def is_numeric(cell: str) -> bool:
    return _measure(cell) is not None or _is_count(cell) or is_money(cell)


def is_amount_unit(cell: str) -> bool:
    """Whether the cell is a unit such as `pcs` or `lm`. A bare “m” beside a number may be a length's."""
    return (
        unit_named(fold(cell)) is None
        and amount_unit(cell) is not None
        and fold(cell) not in ("no", "x", "t")
    )


def is_data(cells: Sequence[str]) -> bool:
    """Whether a row could be a piece or a log class, and is no title."""
    cells = [cell for cell in cells if _DIGIT.search(cell)]
    numbers = sum(is_numeric(cell) or looks_like_date(cell) for cell in cells)
    return numbers >= 2 or any(is_section(section_within(cell) if numbers else cell) for cell in cells)


def mostly(test: Callable[[str], object], cells: Sequence[str]) -> bool:
    sample = cells[:_SAMPLE_ROWS]
    return 2 * sum(bool(test(cell)) for cell in sample) > len(sample)


def guess_roles(
    table: Table, grid: Grid, first_row: int, *, has_length: bool = False
) -> tuple[list[Role], bool]:
    """Each column's role, and whether another reading is as likely. With `has_length`, none gives it."""
    rows = [row for row, cells in grid.rows.items() if row >= first_row and not any(map(is_total, cells))]
    rows = [row for row in rows[: 2 * _SAMPLE_ROWS] if is_data(grid.rows[row])][:_SAMPLE_ROWS]
    table_cells = [[grid.cell(row, at) for row in rows] for at in range(grid.width)]
    columns = {
        at: filled
        for at, cells in enumerate(table_cells)
        # Some lists give the “x” between two sizes a column of its own.
        if (filled := [cell for cell in cells if fold(cell) not in ("", "x")])
    }
    roles: list[Role] = [None] * grid.width
    spans = least_of_class if table == "logs" else widths_in_cell
    numeric = [
        at for at, cells in columns.items() if mostly(lambda cell: _is_value(cell) or spans(cell), cells)
    ]
    if units := [at for at in columns if at - 1 in numeric and mostly(is_amount_unit, columns[at])]:
        roles[units[-1]], roles[units[-1] - 1] = "unit", "quantity" if table == "pieces" else "stock"
    in_doubt = False
    if len(numeric) > 2 - _has_sections(columns) and _counts_rows(columns[numeric[0]]):
        # Row numbers, or inches of thickness.
        in_doubt = table == "pieces" and len(rows) < 7 and not _has_sections(columns)
        del columns[numeric.pop(0)]
    if table == "logs" and len(numeric) > 2 and _restates(columns[numeric[0]], columns[numeric[1]]):
        roles[numeric.pop(0)] = "name"
    whole_size = "size" if table == "pieces" else "log_size"
    for at in (at for at in columns if at not in numeric and roles[at] is None):
        is_size = whole_size not in roles and mostly(is_section, columns[at])
        if is_size and not _spelled_out(columns[at], [columns[n] for n in numeric]):
            roles[at] = whole_size
        elif "name" not in roles:
            roles[at] = "name"
    if table == "pieces" and "name" in roles and "size" not in roles:
        at = roles.index("name")
        sections = [section_within(name) for name in columns[at]]
        if mostly(is_section, sections) and not _spelled_out(sections, [columns[n] for n in numeric]):
            roles[at], in_doubt = "named_size", in_doubt or len(numeric) > 1
    order = list(_ORDER[table][0 if set(roles).isdisjoint(SECTION_KEYS) else 2 :])
    for at in numeric:
        role = _marked_role(table, columns[at])
        if role and not roles[at] and role not in roles and not (role == "length_mm" and whole_size in roles):
            roles[at] = role
    plain = [at for at in numeric if roles[at] is None]
    order = [role for role in order if role not in roles and not (has_length and role == "length_mm")]
    if "bark_mm" in order and order.index("bark_mm") < len(plain) < len(order):
        is_bark, in_doubt = _is_bark([columns[at] for at in plain[order.index("bark_mm") :]])
        order = order if is_bark else [role for role in order if role != "bark_mm"]
    if "quantity" in order and len(plain) > order.index("quantity"):
        after_sizes = [columns[at] for at in plain[order.index("quantity") :]]
        if "lengths_mm" not in roles and _could_be_lengths(after_sizes[0]) and len(after_sizes) > 1:
            in_doubt = in_doubt or all(map(_is_whole, after_sizes[1]))
    for at, role in zip(plain, order, strict=False):
        roles[at] = role
    if "width_mm" in roles:
        in_doubt = in_doubt or _is_thicker(*(columns[roles.index(key)] for key in _ORDER[table][:2]))
    return roles, in_doubt or len(plain) > len(order)


def _is_thicker(thicknesses: Sequence[str], widths: Sequence[str]) -> bool:
    """Whether most pieces would be thicker than wide, as they are when the counts come first."""
    pairs = zip(map(_measure, thicknesses), map(_measure, widths), strict=False)
    thicker = [one.amount > other.amount for one, other in pairs if one and other and one.unit == other.unit]
    return 2 * sum(thicker) > len(thicker)


def _measure(cell: str) -> Measure | None:
    with suppress(ParseError):
        return parse_measure(cell)
    return None


def _is_count(cell: str) -> bool:
    return basis_of(cell) is not None


def is_money(cell: str) -> bool:
    with suppress(ParseError):
        price, per = split_price(cell)
        return bool(re.search(CURRENCY, fold(price)) or amount_unit(per)) and parse_money(price) >= 0
    return False


def _is_lengths(cell: str) -> bool:
    with suppress(ParseError):
        measures, _ = split_series(cell)
        return len(measures) > 1 or measures[0].unit in ("m", "ft")
    return False


def _is_value(cell: str) -> bool:
    return is_numeric(cell) or _is_lengths(cell) or looks_like_date(cell)


def _is_whole(cell: str) -> bool:
    return re.fullmatch(r"\d+|\d{1,3}([., ]\d{3})+", cell) is not None


def _has_sections(columns: dict[int, list[str]]) -> bool:
    return any(mostly(is_section, cells) for cells in columns.values())


def _counts_rows(cells: Sequence[str]) -> bool:
    return len(cells) > 2 and all(cell == str(number) for number, cell in enumerate(cells, 1))


def _marked_role(table: Table, cells: Sequence[str]) -> Role:
    if mostly(_is_count, cells):
        return "quantity" if table == "pieces" else "stock"
    if mostly(is_money, cells):
        return "price_per_m3" if table == "pieces" else "cost"
    if mostly(_is_lengths, cells):
        return "lengths_mm" if table == "pieces" else "length_mm"
    return None


def _is_near(named: float, cell: str, least: float, most: float) -> bool:
    """Whether the cell gives about the size that a name states, in whatever unit."""
    measure = _measure(cell)
    scales = (1, 10, 0.1, 25.4)
    return measure is not None and any(
        least <= measure.amount / scale / (named or 1) <= most for scale in scales
    )


def _restates(names: Sequence[str], diameters: Sequence[str]) -> bool:
    """Whether the first column holds names such as `30 cm`, as the second gives their diameters."""
    pairs = [(_measure(name), diameter) for name, diameter in zip(names, diameters, strict=False)]
    return all(name and name.unit and _is_near(name.amount, cell, 0.99, 1.01) for name, cell in pairs) and (
        len(set(diameters)) > 1 or not mostly(_is_lengths, diameters)
    )


def _spelled_out(sections: Sequence[str], numbers: Sequence[Sequence[str]]) -> bool:
    """Whether cells such as `2x4` are names, as the next two columns give about those sizes."""
    if len(numbers) < 2:
        return False
    agree = []
    for section, *cells in zip(sections, numbers[0], numbers[1], strict=False):
        measures = [_measure(cell) for cell in cells]
        named = parse_section(section) if is_section(section) else None
        if named and measures[0] and measures[1]:
            given = (measures[0].amount, measures[1].amount)
            agree.append(
                any(
                    all(
                        0.7 <= size / scale / (name.amount or 1) <= 1.3
                        for size, name in zip(sizes, named, strict=False)
                    )
                    for scale, sizes in product((1, 10, 0.1, 25.4), (given, given[::-1]))
                )
            )
    return 2 * sum(agree) > len(agree)


def _could_be_lengths(cells: Sequence[str]) -> bool:
    amounts = [measure.amount for cell in cells if (measure := _measure(cell))]
    return all(2 <= amount <= 20 or (1800 <= amount <= 7000 and amount % 100 == 0) for amount in amounts)


def _is_bark(columns: Sequence[Sequence[str]]) -> tuple[bool, bool]:
    """Whether the first of these columns is bark rather than stock, and whether that is in doubt."""
    measures = [measure for cell in columns[0] if (measure := _measure(cell))]
    if any(measure.unit or not measure.amount.is_integer() for measure in measures):
        return True, False
    if any(measure.amount > _THICKEST_BARK for measure in measures):
        return False, False
    if len(columns) > 1 and not all(map(_is_whole, columns[1])):
        return False, False
    return len(set(columns[0])) == 1, True
