"""The one reader of piece, log and tally tables: for files, the clipboard and the commands."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Any

from sawdesk.files.reading import decode_text, read_bytes
from sawdesk.files.tables.amounts import Amount, Basis, order_of, unit_error
from sawdesk.files.tables.cells import SECTION_KEYS, UnitError, is_blank, keys_of
from sawdesk.files.tables.column_findings import at_cell, column_findings, missing_column, shifted_rows
from sawdesk.files.tables.column_reader import ColumnReader, column_readers, unit_label
from sawdesk.files.tables.columns import COLUMN, Kind, Record, required_keys
from sawdesk.files.tables.conventions import Corrections
from sawdesk.files.tables.data_rows import data_rows
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import LIST_ROOM, Grid, Room
from sawdesk.files.tables.headings import kind_of, says_thickness
from sawdesk.files.tables.layout import Layout, choose_sheet
from sawdesk.files.tables.log_ends import CROSSWISE, LARGE_END, OVER_BARK, SMALL_END_ROLES, settle_ends
from sawdesk.files.tables.names import default_name, looks_garbled, spoken_units, telling_apart, unique_name
from sawdesk.files.tables.prices import PriceReader
from sawdesk.files.tables.rows import Row, build_record, conflict, single_logs
from sawdesk.files.tables.single_logs import as_single_log, told_apart, unlimited_single_logs, weighed_doubts
from sawdesk.files.tables.tally_layout import laid_out_for, read_as
from sawdesk.files.tables.widths import usual_step_mm
from sawdesk.files.tables.workbook import is_workbook, workbook_grids
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.job import Edited, check_row_count
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import ParseError, tidy
from sawdesk.model.units import Units, is_inch_fraction

# A board's volume in a catalogue may be rounded, or reckoned on its sawn size.
_ONE_BOARD = 1.5
_ACROSS = ("size", "named_size", "thickness_mm", "width_mm", "log_size", *SMALL_END_ROLES)


@dataclass
class Reading:
    """`rows` are by their number in the layout's grid, and `readers` tell how each column was understood.

    `unlikely` are the columns in which a number is past its limits or is questioned.
    `large_ends` are the diameters that gave the rows their taper.
    """

    rows: dict[int, Row] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    readers: list[ColumnReader] = field(default_factory=list)
    unlikely: set[int] = field(default_factory=set)
    large_ends: dict[int, float] = field(default_factory=dict)

    def texts(self, *weights: Weight) -> list[str]:
        return [finding.text for finding in self.findings if finding.weight in weights]

    @property
    def is_in_inches(self) -> bool:
        units = {reader.notation.size_unit for reader in self.readers if reader.role in _ACROSS}
        return bool(self.rows) and units == {"in"}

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


def read_grids(path: str | os.PathLike[str], room: Room = LIST_ROOM) -> list[Grid]:
    """The sheets of a file. Its content tells its kind, as a name such as `.xls` is often wrong."""
    content = read_bytes(path)
    if is_workbook(content):
        return workbook_grids(content, room) or [Grid()]
    text = decode_text(content)
    if text.lstrip()[:20].lower().startswith(("<html", "<?xml", "<!doctype", "<table", "%pdf", "{")):
        raise JobError(tr("This is not a table that SawDesk reads. Save it as xlsx or CSV."))
    return [text_grid(text, room)]


def read_table(
    layout: Layout, units: Units, corrections: Corrections | None = None, *, as_tally: bool = False
) -> Reading:
    """Read the rows. `units` serve where the file names none, and are those of names and messages."""
    reader = _TableReader(layout, units, "tally" if as_tally else layout.table)
    try:
        reader.read(corrections or Corrections())
    except JobError as error:
        return Reading(findings=[Finding(Weight.REFUSAL, str(error))], readers=reader.reading.readers)
    # A doubt about the whole table comes first, as it may be the cause of the faults in its cells.
    reader.reading.findings = sorted(
        dict.fromkeys(reader.reading.findings),
        key=lambda one: ((one.weight, one.row, one.column) != (Weight.QUESTION, None, None), one.weight),
    )
    return reader.reading


def read_records(
    path: str | os.PathLike[str], table: Edited, units: Units, *, skip_hidden: bool = False
) -> tuple[list[Record], list[str]]:
    """A file's rows and the notes on them, for a caller who cannot be asked: any doubt is an error."""
    grids = read_grids(path)
    sheet, layout = choose_sheet(grids, read_as(table))
    layout = laid_out_for(table, layout)
    reading = read_table(layout, units, Corrections(skip_hidden=skip_hidden), as_tally=table == "tally")
    place = tr("Sheet {name}", name=quoted(grids[sheet].name)) + ": " if len(grids) > 1 else ""
    if reading.findings and reading.findings[0].weight is not Weight.NOTE:
        raise JobError(f"{place}{reading.findings[0].text} {_advice(layout, reading)}".strip())
    notes = reading.texts(Weight.NOTE)
    if any(map(layout.grid.is_hidden, reading.rows)):
        notes.append(tr("To leave out the hidden rows, add --skip-hidden."))
    if sum(bool(grid.rows) for grid in grids) > 1:
        notes.insert(0, tr("Only the sheet {name} was read.", name=quoted(grids[sheet].name)))
    rows = list(reading.rows.values())
    rows = single_logs(rows) if table == "tally" else rows
    return [build_record(table, row.values) for row in rows], notes


def _advice(layout: Layout, reading: Reading) -> str:
    if layout.unknown_headings and not layout.is_complete:
        return tr("Rename the headings, or import the file in the window, where you can choose the columns.")
    first = reading.findings[0]
    if first.column in reading.unlikely and (unit := reading.suspect_unit()):
        return tr(
            "The sizes were read as “{unit}”. Name their unit in the heading, or with --unit.", unit=unit
        )
    if first.weight is Weight.QUESTION:
        return tr("Make that clear in the file, or import it in the window, which asks.")
    return ""


class _TableReader:
    def __init__(self, layout: Layout, units: Units, table: Edited) -> None:
        self.grid, self.layout, self.units = layout.grid, layout, units
        self.table = table
        self.reading = Reading()
        self._cells: dict[object, dict[str, Any]] = {}
        self._doubts: list[Finding] = []
        self.prices: PriceReader | None = None
        self.either_way = layout.either_way or any(
            role in SECTION_KEYS and not says_thickness(layout.heading(at))
            for at, role in enumerate(layout.roles)
        )

    def read(self, corrections: Corrections) -> None:
        if self.grid.refusal or not self.grid.rows:
            raise JobError(self.grid.refusal or tr("The file is empty."))
        if not self.layout.is_complete:
            raise JobError(missing_column(self.layout))
        rows, self.reading.findings = data_rows(self.layout, skip_hidden=corrections.skip_hidden)
        if not rows:
            raise JobError(tr("The table has no rows."))
        check_row_count(self.table, len(rows))
        self.reading.readers = column_readers(self.layout, rows, self.units, corrections)
        self.reading.findings += column_findings(self.layout, rows, self.reading.readers)
        self.reading.findings += shifted_rows(self.layout, rows)
        for reader in self.reading.readers:
            if kind_of(reader.role) in (Kind.PRICE, Kind.MONEY):
                self.prices = PriceReader(self.layout, reader, corrections.price_unit)
        for number in rows:
            self.reading.rows[number] = self._read_row(number)
        if self.table == "tally":
            self._settle_tally()
        else:
            self._name_rows()
        if self.table == "logs" and "stock" not in self.layout.roles:
            self.reading.findings += unlimited_single_logs([row.values for row in self.reading.rows.values()])
        if name := next((row.name for row in self.reading.rows.values() if looks_garbled(row.name)), None):
            self._note(
                tr("The name {name} looks garbled. Save the file as xlsx or as UTF-8.", name=quoted(name))
            )

    def _add(self, weight: Weight, cause: str, row: int, column: int) -> None:
        self.reading.findings.append(at_cell(self.layout, weight, cause, row, column))

    def _note(self, text: str, row: int | None = None) -> None:
        self.reading.findings.append(Finding(Weight.NOTE, text, row))

    def _read_cell(self, reader: ColumnReader, text: str, unit_cell: str) -> dict[str, Any]:
        """A long tally holds the same few hundred numbers again and again."""
        cell = reader.column, type(text), text, unit_cell
        if cell not in self._cells:
            self._cells[cell] = reader.read(text, unit_cell)
        return self._cells[cell]

    def _read_row(self, number: int) -> Row:
        values: dict[str, Any] = {}
        typed: dict[str, str] = {}
        places: dict[str, int] = {}
        roles = self.layout.roles
        unit_cell = self.grid.cell(number, roles.index("unit")) if "unit" in roles else ""
        assumed: set[str] = set()

        def spoil(key: str, error: ParseError) -> None:
            self._add(Weight.FAULT, str(error), number, places[key])
            if key == "enabled":
                values[key] = False
                return
            # The text keeps its unit, so that it cannot pass for a count.
            unit = unit_cell if kind_of(key) in (Kind.COUNT, Kind.MONEY) else ""
            text = f"{self.grid.cell(number, places[key])} {unit}"
            key = "bark_mm" if key == OVER_BARK else CROSSWISE.get(key, key)
            typed["taper_mm_per_m" if key == LARGE_END else COLUMN[key].within or key] = text.strip()[:200]

        for reader in self.reading.readers:
            text = self.grid.cell(number, reader.column)
            keys = keys_of(reader.role)
            places |= {key: reader.column for key in keys if text or key not in places}
            try:
                values |= {
                    key: part
                    for key, part in self._read_cell(reader, text, unit_cell).items()
                    if part is not None
                }
            except ParseError as error:
                spoil(keys[0], error)
                if isinstance(error, UnitError) and reader.assumes_unit(text, unit_cell):
                    self.reading.unlikely.add(reader.column)
            if reader.assumes_unit(text, unit_cell):
                assumed.update(keys)
        if self.layout.table == "logs":
            self._settle_log(number, values, places)
        elif "max_width_mm" in values:
            column = places.get("max_width_mm")
            inches = any(
                one.column == column and one.notation.size_unit == "in" for one in self.reading.readers
            )
            values.setdefault("width_step_mm", usual_step_mm(inches=inches))
        elif self.either_way and values.get("edges") != "live":
            self._settle_sides(values)
        try:
            self._settle_amount(values)
        except ParseError as error:
            spoil("quantity", error)
        try:
            self._settle_price(number, values, unit_cell)
        except ParseError as error:
            spoil("cost" if self.table == "logs" else "price_per_m3", error)
        if self.table == "tally":
            as_single_log(values, typed, under_bark="diameter_under_bark" in roles)
        row = Row(Row().with_values(self.table, values).values, typed)
        self._check_row(number, row, places, frozenset(assumed))
        return row

    def _settle_log(self, number: int, values: dict[str, Any], places: dict[str, int]) -> None:
        if question := settle_ends(values, either_way=self.layout.either_way):
            self._add(Weight.QUESTION, question, number, places[LARGE_END])
        if LARGE_END in places:
            places.setdefault("taper_mm_per_m", places[LARGE_END])
        if OVER_BARK in places:
            places.setdefault("bark_mm", places[OVER_BARK])
        if LARGE_END in values:
            self.reading.large_ends[number] = values.pop(LARGE_END)
        if "diameter_under_bark" in self.layout.roles and "diameter_mm" in values:
            values["diameter_mm"] = tidy(values["diameter_mm"] + 2 * values.get("bark_mm", 0))

    def _settle_sides(self, values: dict[str, Any]) -> None:
        if values.get("thickness_mm", 0) > values.get("width_mm", float("inf")):
            self._note(tr("The smaller size of each piece was read as its thickness."))
            for one, other in (("thickness_mm", "width_mm"), ("sawn_thickness_mm", "sawn_width_mm")):
                values |= {new: values.pop(old) for old, new in ((one, other), (other, one)) if old in values}
        if values.get("sawn_thickness_mm", 0) > values.get("sawn_width_mm", float("inf")):
            values["sawn_thickness_mm"], values["sawn_width_mm"] = (
                values["sawn_width_mm"],
                values["sawn_thickness_mm"],
            )

    def _settle_amount(self, values: dict[str, Any]) -> None:
        amount: Amount | None = values.pop("quantity", None)
        if amount is None:
            self._settle_lone_volume(values)
            return
        lengths = values.get("lengths_mm", ())
        if amount.unit_text == "M" and lengths and all(is_inch_fraction(one, 8) for one in lengths):
            # Among feet it may be a thousand board feet, or a thousand running feet.
            raise unit_error(amount.unit_text)
        if amount.unit.basis is Basis.RUNNING and 0 < amount.value * amount.unit.size < min(
            lengths, default=0
        ):
            # Brazil's yards say “2 metros” for cubic metres.
            raise ParseError(
                tr("{text} is less than one board. For a volume, write m³ or bf.", text=amount.quoted)
            )
        if amount.value:
            # Beside a count, a volume only restates it.
            values.pop("quantity_m3", None)
        values |= order_of(amount, values.get("lengths_mm", ()))
        if amount.unit.basis is Basis.RUNNING:
            self._note(
                tr("Running lengths were turned into boards of the shortest length given, rounding up.")
            )

    def _settle_lone_volume(self, values: dict[str, Any]) -> None:
        """A column headed only “Volume” gives the order, unless it gives the volume of one board."""
        if "quantity_m3" not in values:
            return
        if self.layout.heading(self.layout.roles.index("quantity_m3")).words & {"quantity", "order"}:
            return
        section = values.get("thickness_mm", 0) * values.get("width_mm", 0) / 1e9
        if values["quantity_m3"] < _ONE_BOARD * section * max(values.get("lengths_mm", (0,))):
            del values["quantity_m3"]
            self._note(tr("Volumes that are those of one board were left out."))
        else:
            self._note(tr("The list has no counts, so its volumes were read as the order."))

    def _settle_price(self, number: int, values: dict[str, Any], unit_cell: str) -> None:
        if self.prices and (remark := self.prices.settle(number, values, unit_cell)):
            if remark[0] is Weight.NOTE:
                self._note(remark[1])
            else:
                self._add(*remark, number, self.prices.column)

    def _check_row(self, number: int, row: Row, places: dict[str, int], assumed: frozenset[str]) -> None:
        spoiled = {places.get(key) for key in row.typed}
        missing = {places[key] for key in required_keys(self.table) if key not in row.values} - spoiled
        for column in sorted(missing):
            cause = tr("A number is needed.") if self.grid.cell(number, column) else tr("The cell is empty.")
            self._add(Weight.FAULT, cause, number, column)
        if not missing and not row.typed:
            try:
                build_record(self.table, {"name": "-"} | row.values)
            except FieldError as error:
                key, cause = next(iter(conflict(error).items()))
                self._add(Weight.FAULT, cause, number, places.get(error.field, places.get(key, 0)))
        for key, question in doubts(row.values, self.units, assumed).items():
            found = self._doubts if self.table == "tally" else self.reading.findings
            found.append(at_cell(self.layout, Weight.QUESTION, question, number, places[key]))
            if key in assumed:
                self.reading.unlikely.add(places[key])

    def _settle_tally(self) -> None:
        reading = self.reading
        reading.findings += weighed_doubts(self._doubts, len(reading.rows))
        check_row_count("tally", sum(row.values.get("count", 1) for row in reading.rows.values()))
        if any(row.values.get("count", 1) > 1 for row in reading.rows.values()):
            self._note(tr("A row with a count became that many logs."))
        if "stock" in self.layout.roles:
            counts = self.grid.column(self.layout.roles.index("stock"), reading.rows)
            if sum(not is_blank(count) for count in counts) < len(reading.rows):
                self._note(tr("A row with no count was read as one log."))
        names = told_apart([row.name for row in reading.rows.values()])
        for (number, row), name in zip(reading.rows.items(), names, strict=True):
            if name != row.name:
                reading.rows[number] = row.with_value("tally", "name", name)

    def _name_rows(self) -> None:
        rows = self.reading.rows
        roles = self.layout.roles
        is_by_wood = "name" in roles and self.layout.heading(roles.index("name")).words & {
            "material",
            "species",
        }
        if is_by_wood or self.layout.is_unfolded or len(set(map(self.grid.line, rows))) < len(rows):
            names = telling_apart(self.layout.table, [row.values for row in rows.values()], self.units)
            for (number, row), name in zip(rows.items(), names, strict=True):
                rows[number] = row.with_value(self.table, "name", name or None)
        given = {row.name for row in rows.values()}
        taken: set[str] = set()
        for number, row in rows.items():
            wanted = row.name or default_name(
                self.layout.table, row.values, spoken_units(row.values, self.units)
            )
            name = wanted if row.name and wanted not in taken else wanted and unique_name(wanted, given)
            if row.name and name != wanted:
                text = tr(
                    "Row {row} repeats the name {name}, so it became {new}.",
                    row=self.grid.line(number),
                    name=quoted(wanted),
                    new=quoted(name),
                )
                self._note(text, number)
            taken.add(name)
            given.add(name)
            if name and "name" not in row.typed:
                self.reading.rows[number] = row.with_value(self.table, "name", name)
