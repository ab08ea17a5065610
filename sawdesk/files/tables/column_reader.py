"""Reads the cells of one column of a file, in the unit and with the decimal mark that the file uses."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from sawdesk.files.tables.cells import (
    SECTION_KEYS,
    Notation,
    is_blank,
    keys_of,
    parse_cell,
    parse_whole_size,
    price_unit_named,
)
from sawdesk.files.tables.columns import COLUMN, Kind, required_keys, titles
from sawdesk.files.tables.conventions import (
    SIZE_UNITS,
    Corrections,
    bare_lengths,
    likely_length_unit,
    mark_hinted,
    mark_shown,
    named_size_unit,
)
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.headings import kind_of
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.series import least_of_class
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import UNIT_PATTERN, ParseError, fold, reads_two_ways, two_way_error, unit_named
from sawdesk.model.units import Units

_LENGTH_KINDS = (Kind.LENGTH, Kind.LENGTHS)


@dataclass(frozen=True)
class ColumnReader:
    """`notation.mark` is the decimal mark that the file's numbers show, and `hint` the one that its
    language points to. `own_mark` tells that this very column shows it and no other gainsays it,
    or that the person chose it.
    """

    column: int
    role: str
    notation: Notation
    hint: str | None
    own_mark: bool
    unit_is_named: bool
    note: str = ""

    def read(self, text: str, unit_cell: str = "") -> dict[str, Any]:
        """The values that the cell gives, by their keys. `unit_cell` is the row's own unit, if it has one."""
        if not text:
            return {}
        notation = self._for_row(text, unit_cell) if unit_cell else self.notation
        if isinstance(text, Number):
            return self._parse(text, replace(notation, mark="."), is_sure=True)
        if self.role == "name" or not reads_two_ways(text):
            return self._parse(text, replace(notation, mark=notation.mark or self.hint))
        if notation.mark:
            return self._parse(text, notation, is_sure=self.own_mark)
        return self._parse_two_ways(text, notation)

    def assumes_unit(self, text: str, unit_cell: str) -> bool:
        if self.unit_is_named or unit_named(fold(unit_cell)):
            return False
        return text.isdigit() or not re.search(UNIT_PATTERN, fold(text[:200]))

    def _for_row(self, text: str, unit_cell: str) -> Notation:
        unit, kind = unit_named(fold(unit_cell)), kind_of(self.role)
        if kind is Kind.COUNT and price_unit_named(fold(unit_cell)):
            raise ParseError(tr("{text} is a volume, not a count.", text=quoted(f"{text} {unit_cell}")))
        if kind is Kind.SIZE and unit in SIZE_UNITS and not self.unit_is_named:
            return replace(self.notation, size_unit=unit, metric_fractions=True)
        return self.notation

    def _parse(self, text: str, notation: Notation, *, is_sure: bool = False) -> dict[str, Any]:
        if self.role in SECTION_KEYS:
            values = {} if is_blank(text) else parse_whole_size(self.role, text, notation)
            if values is None:
                example = "30 cm x 3 m" if self.role == "log_size" else "50 x 150"
                raise ParseError(
                    tr("{text} is not a size such as {example}.", text=quoted(text), example=example)
                )
            return values
        if is_sure and kind_of(self.role) is Kind.COUNT:
            text = text.removesuffix(f"{notation.mark}000")
        key = keys_of(self.role)[0]
        if key == "diameter_mm":
            text = least_of_class(text) or text
        return {key: parse_cell(COLUMN[key], text, notation)}

    def _parse_two_ways(self, text: str, notation: Notation) -> dict[str, Any]:
        """`1.250` in a file whose other numbers do not show what the point means."""
        if kind_of(self.role) is Kind.COUNT and self.hint:
            return self._parse(text, replace(notation, mark=self.hint))
        readings, errors = {}, []
        for mark in ".,":
            try:
                readings[mark] = self._parse(text, replace(notation, mark=mark))
            except ParseError as error:
                errors.append(error)
        if not readings:
            raise errors[self.hint == ","]
        likely = [values for values in readings.values() if not doubts(values, notation.units)]
        if len(likely) == 1 and not (self.hint and self._is_huge(likely[0])):
            return likely[0]
        if self.hint:
            return self._parse(text, replace(notation, mark=self.hint))
        if len(readings) == 2 and readings["."] == readings[","]:
            return readings["."]
        raise two_way_error(text)

    def _is_huge(self, values: dict[str, Any]) -> bool:
        """A board of 1.125 mm is too thin, but that does not make it one of 1125 mm."""
        return any(values.get(key, 0) > 1000 for key in ("thickness_mm", "width_mm"))


def column_readers(
    grid: Grid, layout: Layout, rows: Sequence[int], units: Units, corrections: Corrections
) -> list[ColumnReader]:
    roles = {at: role for at, role in enumerate(layout.roles) if role and role != "unit"}
    cells = {at: grid.column(at, rows) for at in roles}
    numeric = [at for at, role in roles.items() if kind_of(role) not in (Kind.TEXT, Kind.LENGTHS)]
    file_mark = mark_shown(cell for at in numeric for cell in cells[at])
    hint = mark_hinted(grid, layout)
    file_unit = named_size_unit(layout)
    readers = []
    # Whole sizes come first, so that a column of lengths holds over the length within a size.
    for at, role in sorted(roles.items(), key=lambda entry: entry[1] not in SECTION_KEYS):
        kind, heading = kind_of(role), layout.heading(at)
        own_mark = corrections.mark or (mark_shown(cells[at]) if at in numeric else None)
        named = heading.units[0] if heading.units else None
        own_unit = named if kind not in _LENGTH_KINDS else None
        # Bark in mm stays so when the diameters are put right to cm.
        stands_apart = own_unit not in (None, file_unit) and keys_of(role)[0] not in required_keys(
            layout.table
        )
        size_named = own_unit if stands_apart else corrections.size_unit or own_unit or layout.title_unit
        size_unit = size_named or file_unit or units.unit
        notation = Notation(units, size_unit, "m", "m3", own_mark or file_mark, size_named is not None)
        is_sure = own_mark is not None and own_mark == (corrections.mark or file_mark)
        reader = ColumnReader(at, role, notation, hint, is_sure, size_named is not None)
        if kind is Kind.TAPER:
            reader = _for_taper(reader, heading.units, is_percent=heading.is_percent)
        elif kind is Kind.PRICE:
            reader = _for_prices(reader, corrections.price_unit or heading.volume, cells[at])
        elif kind in _LENGTH_KINDS:
            reader = _for_lengths(reader, corrections.length_unit or named, cells[at])
        elif role in SECTION_KEYS:
            last = heading.units[-1] if len(heading.units) > 1 else None
            reader = _for_lengths(reader, corrections.length_unit or last, cells[at])
        elif kind is Kind.SIZE and not size_named and file_unit and cells[at]:
            reader = replace(reader, note=_unit_note(role, file_unit))
        if keys_of(role) == ("diameter_mm",) and any(map(least_of_class, cells[at])):
            note = tr("A class that spans several diameters was given the smallest of them.")
            reader = replace(reader, note=f"{reader.note} {note}".strip())
        readers.append(reader)
    return readers


def unit_label(unit: str) -> str:
    """A key of `MM_PER` or `M3_PER`, as people read it."""
    return {"in": tr("in"), "ft": tr("ft"), "m3": "m³", "mbf": tr("MBF"), "bf": tr("bd ft")}.get(unit, unit)


def _unit_note(role: str, unit: str) -> str:
    return tr(
        "“{column}” names no unit, and was read in {unit}.", column=titles()[role], unit=unit_label(unit)
    )


def _for_lengths(reader: ColumnReader, named: str | None, cells: Sequence[str]) -> ColumnReader:
    notation = reader.notation
    amounts = [] if named else bare_lengths(cells, reader.role, notation.mark or reader.hint or ".")
    unit = named or likely_length_unit(amounts, notation.size_unit)
    is_whole_size = reader.role in SECTION_KEYS
    note = _unit_note(keys_of(reader.role)[-1], unit) if amounts else ""
    is_named = reader.unit_is_named if is_whole_size else named is not None
    return replace(reader, notation=replace(notation, length_unit=unit), unit_is_named=is_named, note=note)


def _for_taper(reader: ColumnReader, named: tuple[str, ...], *, is_percent: bool) -> ColumnReader:
    # One per cent is a centimetre in a metre.
    growth = "cm" if is_percent else named[0] if named else reader.notation.size_unit
    along = named[1] if len(named) > 1 else "ft" if growth == "in" else "m"
    note = ""
    if len(named) < 2 and not is_percent:
        note = _unit_note(reader.role, f"{unit_label(growth)}/{unit_label(along)}")
    return replace(reader, notation=replace(reader.notation, size_unit=growth, length_unit=along), note=note)


def _for_prices(reader: ColumnReader, named: str | None, cells: Sequence[str]) -> ColumnReader:
    unit = named or ("mbf" if reader.notation.size_unit == "in" else "m3")
    is_assumed = named is None and any("/" not in cell for cell in cells)
    note = tr("The prices were read as prices per {unit}.", unit=unit_label(unit)) if is_assumed else ""
    return replace(reader, notation=replace(reader.notation, price_unit=unit), note=note)
