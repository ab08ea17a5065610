"""A job's table as its rows stand on screen: the finished and the unfinished together."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import msgspec

from sawdesk.files.tables.cells import Notation, parse_whole_size, split_price
from sawdesk.files.tables.choices import choice_texts
from sawdesk.files.tables.columns import (
    COLUMN,
    COLUMNS,
    DEFAULTS,
    RECORD,
    Column,
    Kind,
    Record,
    required_keys,
    titles,
)
from sawdesk.files.tables.names import default_name, spoken_units, unique_name, units_of_name
from sawdesk.files.tables.piece_cells import DEPENDENT_KEYS, keys_in_cell, read_cell, with_other_widths
from sawdesk.files.tables.single_logs import Namer, counted_out
from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.job import Edited, Job, UnfinishedRow, changed_fields, check_row_count
from sawdesk.model.language import tr
from sawdesk.model.parsing import ParseError, reads_two_ways
from sawdesk.model.setup import Setup
from sawdesk.model.units import Units


@dataclass(frozen=True)
class Row:
    """`values` are the cells that were understood and `typed` the text of the others, by their keys.

    `record` is the row's piece, class or log in the job. An unfinished or newly changed row has none.
    """

    values: dict[str, Any] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)
    record: Record | None = None

    @classmethod
    def of(cls, record: Record) -> Row:
        return cls(changed_fields(record), {}, record)

    @property
    def name(self) -> str:
        return str(self.values.get("name", ""))

    def with_value(self, table: Edited, key: str, value: Any) -> Row:
        """None empties the cell."""
        values = {other: kept for other, kept in self.values.items() if other != key}
        if value is not None and value != DEFAULTS[table].get(key):
            values[key] = value
        typed = {other: text for other, text in self.typed.items() if other != key}
        return self if (values, typed) == (self.values, self.typed) else Row(values, typed)

    def with_values(self, table: Edited, values: Mapping[str, Any]) -> Row:
        row = self
        for key, value in values.items():
            row = row.with_value(table, key, value)
        return row

    def with_text(self, table: Edited, key: str, text: str, notation: Notation) -> Row:
        """The row after `text` is entered in a cell. Text that is not understood is kept as it is."""
        try:
            if table == "pieces" and (sizes := self._whole_size(key, text, notation)):
                row = self.with_value(table, "name", text.strip()) if key == "name" else self
                if "width_mm" in sizes:
                    sizes = with_other_widths(sizes, self.values, notation.units)
                return row.with_values(table, sizes)
            return self.with_values(table, read_cell(key, text, self.values, notation))
        except ParseError:
            kept = text.strip()[: 4 * limits.MAX_NAME_CHARACTERS].encode(errors="replace").decode()
            emptied = self.with_values(table, dict.fromkeys(keys_in_cell(key)))
            if key == "width_mm":
                emptied = self.with_values(table, with_other_widths({}, self.values, notation.units))
            return Row(emptied.values, emptied.typed | {key: kept})

    def with_waiting_cells(self, table: Edited, notation: Notation) -> Row:
        """A cell such as `12 each` is read again, as the row may by now have the length that it needs."""
        row = self
        for key in DEPENDENT_KEYS:
            text = self.typed.get(key, "")
            # One that names no unit, or that depends on the decimal mark, may have meant something else.
            names_unit = split_price(text)[1] if key == "price_per_m3" else re.search(r"\d ?[^\W\d]", text)
            if names_unit and not reads_two_ways(text):
                row = row.with_text(table, key, text, notation)
        return row

    def _whole_size(self, key: str, text: str, notation: Notation) -> dict[str, Any] | None:
        if text.isdigit():
            return None
        if key in ("thickness_mm", "sawn_thickness_mm"):
            return parse_whole_size("size" if key == "thickness_mm" else "sawn_size", text, notation)
        if key == "name" and not {"thickness_mm", "width_mm"} & {*self.values, *self.typed}:
            with suppress(ParseError):
                return parse_whole_size("size", text, notation)
        return None


def rows_of(job: Job, table: Edited, known: Sequence[Row] = ()) -> list[Row]:
    """`known` rows are used again where their record is unchanged, which a long tally needs."""
    by_record = {id(row.record): row for row in known}
    rows = [by_record.get(id(record)) or Row.of(record) for record in getattr(job, table)]
    unfinished = (row for row in job.unfinished if row.table == table)
    for row in sorted(unfinished, key=lambda row: row.position):
        rows.insert(min(max(row.position, 0), len(rows)), _from_unfinished(row))
    return rows


def with_rows(job: Job, table: Edited, rows: Sequence[Row]) -> Job:
    """The job with these rows as its table. Those that are not whole and right wait in `unfinished`."""
    rows = [row for row in rows if row.values or row.typed]
    rows = single_logs(rows) if table == "tally" else rows
    check_row_count(table, len(rows))
    # A row that has its name already keeps it, wherever the newcomer stands.
    taken = {row.name for row in rows if row.record is not None}
    records: list[Any] = []
    unfinished = [row for row in job.unfinished if row.table != table]
    for position, row in enumerate(rows):
        record = row.record
        if record is None and not row.typed and row.name not in taken:
            with suppress(FieldError):
                record = build_record(table, row.values)
                taken.add(row.name)
        if record is None:
            values = {key: list(value) if key == "lengths_mm" else value for key, value in row.values.items()}
            if "setup" in values:
                values["setup"] = row.values["setup"].as_json()
            unfinished.append(UnfinishedRow(table, position, values, row.typed))
        else:
            records.append(record)
    unfinished.sort(key=lambda row: row.table)
    changes: dict[str, Any] = {table: tuple(records), "unfinished": tuple(unfinished)}
    changed = replace(job, **changes)
    # A job that names no unit takes it from its pieces: an edit must not change what the next one means.
    return changed if changed.units == job.units else replace(changed, unit=job.units.unit)


def single_logs(rows: Sequence[Row]) -> list[Row]:
    """A tally's rows, once each whole one has a name and each with a count has become that many."""
    waiting = {
        at: row.values
        for at, row in enumerate(rows)
        if row.record is None and not row.typed and {"diameter_mm", "length_mm"} <= row.values.keys()
    }
    logs = counted_out(list(waiting.values()), Namer(row.name for row in rows), len(rows) - len(waiting))
    new = {at: [Row(dict(values)) for values in each] for at, each in zip(waiting, logs, strict=True)}
    return [single for at, row in enumerate(rows) for single in new.get(at, (row,))]


def with_names(table: Edited, rows: Sequence[Row], before: Sequence[Row], units: Units) -> list[Row]:
    """`rows`, with the nameless named by their size. A name that stated the size `before` follows it."""
    named = list(rows)
    if table == "tally":
        return named
    taken = {row.name for row in rows}
    for index, row in enumerate(rows):
        if row.record is not None or "name" in row.typed:
            continue
        old = before[index] if index < len(before) else Row()
        name_units = units_of_name(table, old.values) if old.name == row.name else None
        if row.name and name_units is None:
            continue
        name = default_name(table, row.values, name_units or spoken_units(row.values, units))
        if name_units is None or name != default_name(table, old.values, name_units):
            name = name and unique_name(name, taken)
            taken.add(name)
            named[index] = row.with_value(table, "name", name or None)
    return named


def build_record(table: Edited, values: dict[str, Any]) -> Record:
    for key in (*required_keys(table), "name"):
        if key not in values:
            raise FieldError(key, tr("is missing"))
    return RECORD[table](**{key: value for key, value in values.items() if key != "count"})


def row_faults(table: Edited, row: Row, job: Job) -> dict[str, str]:
    """Why an unfinished row is left out: the cause for each bad cell, by its key. Empty cells give ""."""
    faults = {key: _cause(key, text, row, notation_of(job)) for key, text in row.typed.items()}
    faults |= {key: "" for key in required_keys(table) if key not in row.values and key not in row.typed}
    if any(record.name == row.name for record in getattr(job, table)):
        faults["name"] = tr("Another row has this name already.")
    if not faults:
        try:
            build_record(table, row.values)
        except FieldError as error:
            return conflict(error)
    return faults or {"name": tr("Enter this cell again to use the row.")}


def conflict(error: FieldError) -> dict[str, str]:
    """The cause, with columns by their titles, for the cell at fault; and "" for the cells that it names."""
    shown = titles()
    named = [word for word in re.findall(r"\w+_\w+", error.cause) if word in shown]
    cause = re.sub(
        r"\w+_\w+", lambda word: f"“{shown[word[0]]}”" if word[0] in named else word[0], error.cause
    )
    first, *others = (COLUMN[key].within or key if key in COLUMN else key for key in (error.field, *named))
    return {first: cause} | {key: "" for key in others if key != first}


def notation_of(job: Job) -> Notation:
    return replace(Notation.of(job.units), log_lengths_mm=tuple({log.length_mm for log in job.logs}))


def _cause(key: str, text: str, row: Row, notation: Notation) -> str:
    try:
        if key in ("thickness_mm", "sawn_thickness_mm"):
            parse_whole_size("size", text, notation)
        read_cell(key, text, row.values, notation)
    except ParseError as error:
        return str(error)
    # It was typed in another unit or language, so it must not come to life with a new meaning.
    return tr("Enter this cell again to use the row.")


def _from_unfinished(row: UnfinishedRow) -> Row:
    """A file may have been edited by hand: a value that its column cannot hold becomes typed text."""
    values, typed = {}, {}
    for column in COLUMNS[row.table]:
        value = row.values.get(column.key)
        if column.key in row.typed:
            typed[column.within or column.key] = row.typed[column.key]
        elif value is not None and _holds(column, value):
            values[column.key] = tuple(value) if column.kind is Kind.LENGTHS else value
        elif value is not None:
            typed[column.within or column.key] = str(value)[: limits.MAX_NAME_CHARACTERS + 1]
    if typed.pop("enabled", None) is not None:
        values["enabled"] = False
    if row.table == "logs" and row.values.get("setup"):
        # It has no column, and must outlast a slip in another cell.
        with suppress(msgspec.ValidationError):
            values["setup"] = Setup.from_json(row.values["setup"])
    return Row(values, typed)


def _holds(column: Column, value: Any) -> bool:
    try:
        if column.kind is Kind.TEXT:
            limits.check_text(column.key, value, required=True)
        elif column.kind is Kind.CHOICE:
            limits.check_option(column.key, value, choice_texts(column.key))
        elif column.allowed is None:
            limits.check_flag(column.key, value)
        elif column.kind is Kind.COUNT:
            limits.check_count(column.key, value)
        elif column.kind is not Kind.LENGTHS:
            limits.check_number(column.key, value, column.allowed)
        elif isinstance(value, list | tuple):
            for length in value:
                limits.check_number(column.key, length, column.allowed)
        else:
            return False
    except FieldError:
        return False
    return True
