"""The one reader of piece and log tables: for files, the clipboard and the commands."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from itertools import pairwise

from sawdesk.files.reading import decode_text, read_bytes
from sawdesk.files.tables.cells import UnitError, keys_of
from sawdesk.files.tables.column_reader import ColumnReader, column_readers, unit_label
from sawdesk.files.tables.columns import Kind, required_keys, titles
from sawdesk.files.tables.conventions import Corrections
from sawdesk.files.tables.data_rows import data_rows
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import Grid, column_letters
from sawdesk.files.tables.headings import COUNT_ROLES, key_role, kind_of, missing_keys, sure_role
from sawdesk.files.tables.layout import Layout, choose_sheet
from sawdesk.files.tables.names import default_name, looks_garbled, spoken_units, unique_name
from sawdesk.files.tables.rows import Row, build_record
from sawdesk.files.tables.workbook import is_workbook, workbook_grids
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.job import Table, check_row_count
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.parsing import ParseError, tidy
from sawdesk.model.piece import Piece
from sawdesk.model.units import Units


@dataclass
class Reading:
    """`rows` are by their number in the file, and `readers` tell how each column was understood.

    `unlikely` are the columns in which a number is past its limits or is questioned.
    """

    rows: dict[int, Row] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    readers: list[ColumnReader] = field(default_factory=list)
    unlikely: set[int] = field(default_factory=set)

    def texts(self, *weights: Weight) -> list[str]:
        return [finding.text for finding in self.findings if finding.weight in weights]

    def suspect_unit(self) -> str | None:
        """The unit that was assumed for sizes, if some of them are unlikely in it."""
        for reader in self.readers:
            if (
                kind_of(reader.role) is Kind.SIZE
                and not reader.unit_is_named
                and reader.column in self.unlikely
            ):
                return unit_label(reader.notation.size_unit)
        return None


def read_grids(path: str | os.PathLike[str]) -> list[Grid]:
    """The sheets of a file. Its content tells its kind, as a name such as `.xls` is often wrong."""
    content = read_bytes(path)
    if is_workbook(content):
        return workbook_grids(content) or [Grid()]
    text = decode_text(content)
    if text.lstrip()[:20].lower().startswith(("<html", "<?xml", "<!doctype", "<table", "%pdf", "{")):
        raise JobError(tr("This is not a table that SawDesk reads. Save it as xlsx or CSV."))
    return [text_grid(text)]


def read_table(grid: Grid, layout: Layout, units: Units, corrections: Corrections | None = None) -> Reading:
    """Read the rows. `units` serve where the file names none, and are those of names and messages."""
    reader = _TableReader(grid, layout, units)
    try:
        reader.read(corrections or Corrections())
    except JobError as error:
        return Reading(findings=[Finding(Weight.REFUSAL, str(error))], readers=reader.reading.readers)
    reader.reading.findings.sort(key=lambda finding: finding.weight)
    return reader.reading


def read_records(
    path: str | os.PathLike[str], table: Table, units: Units
) -> tuple[list[Piece | LogClass], list[str]]:
    """A file's rows and the notes on them, for a caller who cannot be asked: any doubt is an error."""
    grids = read_grids(path)
    sheet, layout = choose_sheet(grids, table)
    reading = read_table(grids[sheet], layout, units)
    place = tr("Sheet {name}", name=quoted(grids[sheet].name)) + ": " if len(grids) > 1 else ""
    if reading.findings and reading.findings[0].weight is not Weight.NOTE:
        raise JobError(f"{place}{reading.findings[0].text} {_advice(reading)}".strip())
    notes = reading.texts(Weight.NOTE)
    if sum(bool(grid.rows) for grid in grids) > 1:
        notes.insert(0, tr("Only the sheet {name} was read.", name=quoted(grids[sheet].name)))
    return [build_record(table, row.values) for row in reading.rows.values()], notes


def _advice(reading: Reading) -> str:
    first = reading.findings[0]
    if first.column in reading.unlikely and (unit := reading.suspect_unit()):
        return tr(
            "The sizes were read as “{unit}”. Name their unit in the heading, or with --unit.", unit=unit
        )
    if first.weight is Weight.QUESTION:
        return tr("Make that clear in the file, or import it in the window, which asks.")
    return ""


class _TableReader:
    def __init__(self, grid: Grid, layout: Layout, units: Units) -> None:
        self.grid, self.layout, self.units = grid, layout, units
        self.table = layout.table
        self.titles = titles()
        self.reading = Reading()

    def read(self, corrections: Corrections) -> None:
        if self.grid.refusal or not self.grid.rows:
            raise JobError(self.grid.refusal or tr("The file is empty."))
        for key in missing_keys(self.table, self.layout.roles):
            raise JobError(tr("No column was found for “{column}”.", column=self.titles[key]))
        rows, self.reading.findings = data_rows(self.grid, self.layout)
        if not rows:
            raise JobError(tr("The table has no rows."))
        check_row_count(self.table, len(rows))
        self.reading.readers = column_readers(self.grid, self.layout, rows, self.units, corrections)
        self._report_columns(rows)
        for number in rows:
            self.reading.rows[number] = self._read_row(number)
        self._report_split_counts(rows)
        self._name_rows()
        self._report_garbled()

    def _report_split_counts(self, rows: list[int]) -> None:
        """An unquoted `1,000` in a comma file spills into the next column."""
        roles = self.layout.roles
        for at, (role, following) in enumerate(pairwise(roles)):
            if self.grid.delimiter != "," or role not in COUNT_ROLES or following not in (None, "name"):
                continue
            spills = {row: self.grid.cell(row, at + 1) for row in rows}
            are_codes = all(spill.isdecimal() for spill in spills.values()) and set(spills.values()) != {
                "000"
            }
            for row, spill in spills.items():
                joined = f"{self.grid.cell(row, at)},{spill}"
                if not are_codes and re.fullmatch(r"[1-9]\d?,\d{3}", joined) and not self._is_shifted(row):
                    text = tr("A comma may have split the number {text}.", text=quoted(joined))
                    self._add(Weight.QUESTION, text, row, at)

    def _report_garbled(self) -> None:
        if name := next((row.name for row in self.reading.rows.values() if looks_garbled(row.name)), None):
            text = tr("The name {name} looks garbled. Save the file as xlsx or as UTF-8.", name=quoted(name))
            self._add(Weight.NOTE, text)

    def _add(self, weight: Weight, text: str, row: int | None = None, column: int | None = None) -> None:
        if row is not None and column is not None:
            title = self.titles.get(self.layout.roles[column] or "") or self.layout.labels[column] or "?"
            cell = f"{column_letters(column)}{row + 1}"
            text = tr(
                "Row {row}, cell {cell} ({column}): {cause}", row=row + 1, cell=cell, column=title, cause=text
            )
        self.reading.findings.append(Finding(weight, text, row, column))

    def _report_columns(self, rows: list[int]) -> None:
        roles = self.layout.roles
        if self.layout.header is None:
            self._report_guess()
        for at, role in enumerate(roles):
            if role is None and any(self.grid.cell(row, at) for row in rows):
                self._report_left_out(at)
        for reader in self.reading.readers:
            if reader.note:
                self._add(Weight.NOTE, reader.note, None, reader.column)
        if "diameter_under_bark" in roles and "bark_mm" in roles:
            text = tr("The bark was added to the diameters, which are given under bark.")
            self._add(Weight.NOTE, text, None, roles.index("diameter_under_bark"))

    def _report_guess(self) -> None:
        taken = ", ".join(
            f"{column_letters(at)} = {self.titles[role]}" for at, role in enumerate(self.layout.roles) if role
        )
        if self.layout.in_doubt:
            text = tr("No known headings say what the columns hold. Are they {columns}?", columns=taken)
        else:
            text = tr("There are no headings. The columns were read as {columns}.", columns=taken)
        self._add(Weight.QUESTION if self.layout.in_doubt else Weight.NOTE, text)

    def _report_left_out(self, at: int) -> None:
        labels, letter, weight = self.layout.labels, column_letters(at), Weight.NOTE
        if twin := self._twin_role(at):
            weight = Weight.QUESTION
            text = tr(
                "Two columns give “{column}”. Is it right to leave out column {letter}?",
                column=self.titles[twin],
                letter=letter,
            )
        elif labels[at]:
            text = tr("Column {letter} ({heading}) was left out.", letter=letter, heading=quoted(labels[at]))
        else:
            text = tr("Column {letter} was left out.", letter=letter)
        self._add(weight, text, None, at)

    def _twin_role(self, at: int) -> str | None:
        """The role that a column which was left out has as good a claim to as the one that took it."""
        labels, roles = self.layout.labels, self.layout.roles
        sure = sure_role(self.table, labels[at])
        role = sure or key_role(self.table, labels[at])
        if role in (None, "name") or role not in roles:
            return None
        taken = roles.index(role)
        if self.layout.heading(taken).volume and not self.layout.heading(at).volume:
            return None
        return role if sure_role(self.table, labels[taken]) == sure else None

    def _read_row(self, number: int) -> Row:
        row = Row()
        places: dict[str, int] = {}
        unit_cell = (
            self.grid.cell(number, self.layout.roles.index("unit")) if "unit" in self.layout.roles else ""
        )
        assumed: set[str] = set()
        for reader in self.reading.readers:
            text = self.grid.cell(number, reader.column)
            keys = keys_of(reader.role)
            places |= {key: reader.column for key in keys if text or key not in places}
            try:
                for key, value in reader.read(text, unit_cell).items():
                    row = row.with_value(self.table, key, value) if value is not None else row
            except ParseError as error:
                self._add(Weight.FAULT, str(error), number, reader.column)
                if isinstance(error, UnitError) and reader.assumes_unit(text, unit_cell):
                    self.reading.unlikely.add(reader.column)
                typed = {} if reader.role == "enabled" else {keys[0]: str(text)[:200]}
                row = Row(row.values | ({} if typed else {"enabled": False}), row.typed | typed)
            if reader.assumes_unit(text, unit_cell):
                assumed.update(keys)
        if "diameter_under_bark" in self.layout.roles and "diameter_mm" in row.values:
            over_bark = tidy(row.values["diameter_mm"] + 2 * row.values.get("bark_mm", 0))
            row = row.with_value(self.table, "diameter_mm", over_bark)
        if self._is_shifted(number):
            text = tr(
                "Row {row} has more cells than there are headings. "
                "A comma in a number or a name may have split it.",
                row=number + 1,
            )
            self._add(Weight.QUESTION, text, number)
        self._check_row(number, row, places, frozenset(assumed))
        return row

    def _is_shifted(self, number: int) -> bool:
        if self.grid.delimiter != "," or self.layout.header is None:
            return False
        return any(self.grid.rows[number][len(self.grid.rows[self.layout.header]) :])

    def _check_row(self, number: int, row: Row, places: dict[str, int], assumed: frozenset[str]) -> None:
        spoiled = {places[key] for key in row.typed}
        missing = {places[key] for key in required_keys(self.table) if key not in row.values} - spoiled
        for column in sorted(missing):
            cause = tr("A number is needed.") if self.grid.cell(number, column) else tr("The cell is empty.")
            self._add(Weight.FAULT, cause, number, column)
        if not missing and not row.typed:
            try:
                build_record(self.table, {"name": "-"} | row.values)
            except FieldError as error:
                self._add(Weight.FAULT, error.cause, number, places.get(error.field, 0))
        for key, question in doubts(row.values, self.units, assumed).items():
            self._add(Weight.QUESTION, question, number, places[key])
            if key in assumed:
                self.reading.unlikely.add(places[key])

    def _name_rows(self) -> None:
        given = {row.name for row in self.reading.rows.values()}
        taken: set[str] = set()
        for number, row in self.reading.rows.items():
            wanted = row.name or default_name(self.table, row.values, spoken_units(row.values, self.units))
            name = wanted if row.name and wanted not in taken else wanted and unique_name(wanted, given)
            if row.name and name != wanted:
                text = tr(
                    "Row {row} repeats the name {name}, so it became {new}.",
                    row=number + 1,
                    name=quoted(wanted),
                    new=quoted(name),
                )
                self._add(Weight.NOTE, text, number)
            taken.add(name)
            given.add(name)
            if name and "name" not in row.typed:
                self.reading.rows[number] = row.with_value(self.table, "name", name)
