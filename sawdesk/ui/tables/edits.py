"""What the spreadsheet commands do to a table's rows. Each gives new rows and leaves the old ones alone."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from sawdesk.files.tables.cells import Notation
from sawdesk.files.tables.columns import DEFAULTS
from sawdesk.files.tables.names import unique_name
from sawdesk.files.tables.piece_cells import DEPENDENT_KEYS, keys_in_cell, shown_cell
from sawdesk.files.tables.rows import Row, with_names
from sawdesk.model.job import Edited, check_row_count
from sawdesk.model.parsing import MM_PER, fold, tidy
from sawdesk.model.units import Units

# A row's number from 0, and a column's key.
Cell = tuple[int, str]


def shown_text(row: Row, key: str, units: Units) -> str:
    return row.typed[key] if key in row.typed else shown_cell(key, row.values, units)


def enter_texts(
    table: Edited, rows: Sequence[Row], texts: dict[Cell, str], notation: Notation, units: Units
) -> list[Row]:
    """Enter each text in its cell, adding rows as needed."""
    count = max((number + 1 for number, _ in texts), default=0)
    check_row_count(table, count if count > len(rows) else 0)
    changed = [*rows, *(Row() for _ in range(count - len(rows)))]
    empty, is_other_unit = Row(), notation.units != units
    for (number, key), text in sorted(texts.items(), key=lambda entry: entry[0][1] in DEPENDENT_KEYS):
        old = rows[number] if number < len(rows) else empty
        # A cell shows its value rounded, so its own text must not replace that value.
        if key in old.typed or is_other_unit or text.strip() != shown_text(old, key, units):
            changed[number] = changed[number].with_text(table, key, text, notation)
            if (table, key) == ("logs", "name"):
                changed[number] = _with_diameter_of_name(changed[number], notation)
    for number in {number for number, _ in texts}:
        changed[number] = changed[number].with_waiting_cells(table, notation)
    return with_names(table, changed, rows, units)


def _with_diameter_of_name(row: Row, notation: Notation) -> Row:
    """A class named `30 cm` need not have that typed twice. A bare number may be only its number."""
    if "diameter_mm" in {*row.values, *row.typed} or row.name[-1:].isdigit():
        return row
    sized = row.with_text("logs", "diameter_mm", row.name, notation)
    return row if "diameter_mm" in sized.typed else sized


def set_values(table: Edited, rows: Sequence[Row], values: dict[Cell, Any], units: Units) -> list[Row]:
    changed = list(rows)
    for (number, key), value in values.items():
        changed[number] = changed[number].with_value(table, key, value)
    return with_names(table, changed, rows, units)


def fill_down(table: Edited, rows: Sequence[Row], cells: Collection[Cell], units: Units) -> list[Row]:
    """Copy the top cell of each column down the selection; a single cell takes the one above it."""
    changed = list(rows)
    for key in {key for _, key in cells} - {"name"}:
        first, *others = sorted(number for number, other in cells if other == key)
        source, targets = (first, others) if others else (first - 1, [first])
        if source < 0:
            continue
        for number in targets:
            if number == len(changed):
                changed.append(Row())
            keys = keys_in_cell(key)
            if key == "width_mm" and any(
                "max_width_mm" in row.values for row in (rows[source], changed[number])
            ):
                keys.append("width_step_mm")
            row = changed[number].with_values(table, {one: rows[source].values.get(one) for one in keys})
            if key in rows[source].typed:
                row = Row(row.values, row.typed | {key: rows[source].typed[key]})
            changed[number] = row
    return with_names(table, changed, rows, units)


def duplicate(table: Edited, rows: Sequence[Row], numbers: Sequence[int]) -> list[Row]:
    """Put copies of those rows after the last of them."""
    copies = renamed(table, (rows[number] for number in numbers), {row.name for row in rows})
    return [*rows[: numbers[-1] + 1], *copies, *rows[numbers[-1] + 1 :]]


def renamed(table: Edited, rows: Iterable[Row], taken: set[str]) -> list[Row]:
    """Rows that are to join a table, each with a name that is not taken."""
    newcomers = []
    for row in rows:
        name = row.name and unique_name(row.name, taken)
        taken.add(name)
        newcomers.append(Row(row.with_value(table, "name", name).values if name else row.values, row.typed))
    return newcomers


def sort_rows(table: Edited, rows: Sequence[Row], key: str, *, descending: bool) -> list[Row]:
    """Names sort with their numbers by value, so that 50x60 comes before 50x150. Bad cells come last."""

    def order(row: Row) -> Any:
        if key == "name":
            parts = re.split(r"([0-9]+(?:[.,][0-9]+)?)", fold(row.name))
            return [float(part.replace(",", ".")) if at % 2 else part for at, part in enumerate(parts)]
        if key == "quantity":
            # Counts and volumes cannot be compared, so the volumes come after the counts.
            return row.values.get("quantity_m3", 0), row.values.get(key, 0)
        default = math.inf if key in ("stock", "max_quantity_m3") else DEFAULTS[table].get(key)
        return row.values.get(key, row.values.get(key.removeprefix("sawn_"), default))

    known = [row for row in rows if key not in row.typed and order(row) is not None]
    others = [row for row in rows if key in row.typed or order(row) is None]
    return sorted(known, key=order, reverse=descending) + others


def sawn_size(sold_mm: float, shrinkage_percent: float, allowance_mm: float, units: Units) -> float:
    """The green size that shrinks to the sold size plus the allowance, up to the next 0.1 mm or 1/32 in."""
    step = MM_PER["in"] / 32 if units.inches else 0.1
    green_mm = (sold_mm + allowance_mm) / (1 - shrinkage_percent / 100)
    return sold_mm if green_mm == sold_mm else tidy(math.ceil(green_mm / step - 1e-6) * step)
