"""Reads the cells of one column of a file, in the unit and with the decimal mark that the file uses."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from sawdesk.files.tables.amounts import M3_PER, Amount, Basis, count_of, m3_of, parse_amount
from sawdesk.files.tables.cells import (
    SECTION_KEYS,
    Notation,
    check_range,
    is_blank,
    keys_of,
    parse_cell,
    parse_whole_size,
    parse_widths,
    split_price,
)
from sawdesk.files.tables.columns import COLUMN, Kind, required_keys, titles
from sawdesk.files.tables.conventions import (
    SIZE_UNITS,
    Corrections,
    cells_say_inches,
    could_be_cm,
    could_be_imperial,
    likely_length_unit,
    mark_hinted,
    mark_shown,
    measures_in,
    named_size_unit,
    shows_inches,
    shows_metres,
)
from sawdesk.files.tables.doubts import doubts
from sawdesk.files.tables.grid import Number, is_error
from sawdesk.files.tables.headings import UNIT_ROLES, Heading, amount_named, is_bare_run, kind_of
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.log_ends import GIRTH_ROLES, LARGE_END, SMALL_END_ROLES, is_mean, small_end_note
from sawdesk.files.tables.series import in_order, least_of_class
from sawdesk.files.tables.vocabulary import GIRTH
from sawdesk.files.tables.widths import section_note
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import (
    UNIT_PATTERN,
    ParseError,
    fold,
    reads_two_ways,
    tidy,
    two_way_error,
    unit_named,
)
from sawdesk.model.units import Units

# Cubic metres are written to three decimals far more often than they are ordered by the thousand.
_HUGE_ORDER_M3 = 1000
_REFINING = ("max_width_mm", "width_step_mm")
_LENGTH_KINDS = (Kind.LENGTH, Kind.LENGTHS)
_OPEN_BELOW = re.compile(r"(?:[<≤]=?|up to|under|below|ate|hasta|abaixo de|menos de|menor (?:que|a|de)) ?\d")
_SAYS_GIRTH = re.compile(rf" ?(?:de |(?<!\d )(?<!\d)in )?{GIRTH} ?")


@dataclass(frozen=True)
class ColumnReader:
    """`notation.mark` is the decimal mark that the file's numbers show, and `hint` the one that its
    language points to. `own_mark` tells that this very column shows it and no other gainsays it,
    or that the person chose it. `places` are those of the heading, and `amount_unit` is the unit that
    it or a title gives to amounts.
    """

    column: int
    role: str
    notation: Notation
    hint: str | None
    own_mark: bool
    unit_is_named: bool
    note: str = ""
    places: tuple[int, ...] = ()
    blank_is_no: bool = False
    amount_unit: str = ""
    in_quarters: bool = False

    def read(self, text: str, unit_cell: str = "") -> dict[str, Any]:
        """The values that the cell gives, by their keys. `unit_cell` is the row's own unit, if it has one.

        A quantity is an `Amount` and a price is the number written: the rest of the row may be needed.
        """
        if not text:
            return {self.role: False} if self.blank_is_no else {}
        if is_error(text):
            raise ParseError(
                tr("{text} is an error in the spreadsheet. Mend its formula.", text=quoted(text))
            )
        if unit_cell and kind_of(self.role) is Kind.COUNT and unit_named(fold(unit_cell)) not in SIZE_UNITS:
            return (
                replace(self, amount_unit=unit_cell).read(text)
                if not is_blank(unit_cell)
                else self.read(text)
            )
        if text[0] in "~≈" and self.role != "name":
            # Cut-list programs mark a rounded size so.
            text = text[1:].strip()
        if self.in_quarters and text.isdigit():
            text = f'{int(text[:9]) / 4}"'
        text = in_order(text, self.places) if self.places else text
        notation = self._for_row(unit_cell) if unit_cell else self.notation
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
        if self.role in SECTION_KEYS:
            # The unit of a length says nothing of the sizes before it.
            sizes = measures_in([in_order(text, self.places)], self.role, self.notation.mark)
            return not sizes or sizes[0][1].unit is None
        return text.isdigit() or not re.search(UNIT_PATTERN, fold(text[:200]))

    def _for_row(self, unit_cell: str) -> Notation:
        unit, kind = unit_named(fold(unit_cell)), kind_of(self.role)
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
        if kind_of(key) is Kind.COUNT and re.search(r"\d", text):
            amount = parse_amount(text, notation.mark, self.amount_unit)
            check_range(COLUMN[key], amount.value, text, notation.units)
            return {key: amount if key == "quantity" else count_of(amount)}
        if key in ("diameter_mm", LARGE_END):
            return {key: self._diameter(text, notation)}
        if key == "width_mm" and (widths := parse_widths(text, notation, {})):
            return widths
        is_price = key in ("cost", "price_per_m3")
        # What a price is per is settled with the rest of its row.
        return {
            key: parse_cell(
                COLUMN["cost" if is_price else key], split_price(text)[0] if is_price else text, notation
            )
        }

    def _diameter(self, text: str, notation: Notation) -> float | None:
        column, is_girth = COLUMN["diameter_mm"], self.role in GIRTH_ROLES
        if _SAYS_GIRTH.search(fold(text[:100])):
            text, is_girth = _SAYS_GIRTH.sub("", fold(text)), True
        if _OPEN_BELOW.match(fold(text[:100])):
            raise ParseError(
                tr("{text} gives no least diameter. Write one, as in “12 to 18”.", text=quoted(text))
            )
        size = parse_cell(
            replace(column, allowed=None), least_of_class(text) or text.lstrip("Øø⌀ "), notation
        )
        if size is None:
            return None
        mm = tidy(round(size / math.pi, 3)) if is_girth else size
        check_range(column, mm, text, notation.units)
        return tidy(mm)

    def _parse_two_ways(self, text: str, notation: Notation) -> dict[str, Any]:
        """`1.250` in a file whose other numbers do not show what the point means."""
        if kind_of(self.role) in (Kind.COUNT, Kind.VOLUME) and self.hint:
            values = self._parse(text, replace(notation, mark=self.hint))
            if _m3_in(values) >= _HUGE_ORDER_M3:
                raise two_way_error(text)
            return values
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


def _m3_in(values: dict[str, Any]) -> float:
    amount = values.get("quantity")
    if isinstance(amount, Amount) and amount.unit.basis is Basis.VOLUME:
        return m3_of(amount)
    return float(values.get("quantity_m3") or 0)


def column_readers(
    layout: Layout, rows: Sequence[int], units: Units, corrections: Corrections
) -> list[ColumnReader]:
    grid = layout.grid
    roles = {at: role for at, role in enumerate(layout.roles) if role and role not in UNIT_ROLES}
    cells = {at: grid.column(at, rows) for at in roles}
    numeric = [
        at for at, role in roles.items() if kind_of(role) not in (Kind.TEXT, Kind.CHOICE, Kind.LENGTHS)
    ]
    file_mark = mark_shown(cell for at in numeric for cell in cells[at])
    hint = mark_hinted(layout)
    file_unit = named_size_unit(layout)
    if not file_unit and units.unit == "mm" and shows_inches(layout, cells):
        file_unit = "in"
    if not (file_unit or units.inches) and shows_metres(layout, cells):
        file_unit = "m"
    in_inches = cells_say_inches(layout, cells)
    readers = []
    # Cells that give several values come first, so that a column of lengths or of steps holds over them.
    for at, role in sorted(
        roles.items(), key=lambda entry: (entry[1] not in SECTION_KEYS, entry[1] in _REFINING)
    ):
        kind, heading = kind_of(role), layout.heading(at)
        own_mark = corrections.mark or (mark_shown(cells[at]) if at in numeric else None)
        named = heading.units[0] if heading.units else None
        own_unit = named if kind not in (*_LENGTH_KINDS, Kind.PRICE) else None
        # Bark in mm stays so when the diameters are put right to cm.
        stands_apart = own_unit not in (None, file_unit) and keys_of(role)[0] not in required_keys(
            layout.table
        )
        size_named = own_unit if stands_apart else corrections.size_unit or own_unit or layout.title_unit
        size_unit = size_named or file_unit or units.unit
        notation = Notation(units, size_unit, "m", "m3", own_mark or file_mark, size_named is not None)
        is_sure = own_mark is not None and own_mark == (corrections.mark or file_mark)
        reader = ColumnReader(at, role, notation, hint, is_sure, size_named is not None)
        if role == "thickness_mm" and "quarters" in heading.words:
            reader = replace(reader, in_quarters=True, unit_is_named=True)
        elif kind is Kind.TAPER:
            reader = _for_taper(reader, heading.units, is_percent=heading.is_percent)
        elif kind is Kind.FLAG:
            # Where rows are ticked, the others are not in use.
            reader = replace(reader, blank_is_no=bool(cells[at]) and set(cells[at]) <= set("xX✓✔"))
        elif kind is Kind.PRICE:
            chosen = corrections.price_unit if corrections.price_unit in M3_PER else None
            per = chosen or heading.volume or ("mbf" if size_unit == "in" else "m3")
            reader = replace(reader, notation=replace(notation, price_unit=per))
        elif kind is Kind.VOLUME:
            reader = _for_volumes(reader, heading, has_cells=bool(cells[at]))
        elif kind is Kind.COUNT:
            reader = _for_amounts(reader, heading, layout.titles.amount_unit)
        elif kind in _LENGTH_KINDS:
            named = corrections.length_unit or named or layout.titles.length_unit
            reader = _for_lengths(layout, reader, named, cells[at], in_inches=in_inches)
        elif role in SECTION_KEYS:
            last = heading.units[-1] if len(heading.units) > 1 else layout.titles.length_unit
            sizes = [in_order(cell, heading.places) for cell in cells[at]]
            reader = _for_lengths(layout, reader, corrections.length_unit or last, sizes, in_inches=in_inches)
            reader = _for_whole_sizes(replace(reader, places=heading.places), sizes, file_unit)
        elif kind is Kind.SIZE and not size_named and file_unit and cells[at]:
            reader = replace(reader, note=_unit_note(role, file_unit))
        if size_unit == "mm" and not (size_named or file_unit) and could_be_cm(cells[at], role):
            reader = _noted(reader, _unit_note(role, size_unit))
        if keys_of(role) == ("diameter_mm",) and any(map(least_of_class, cells[at])):
            reader = _noted(
                reader, tr("A class that spans several diameters was given the smallest of them.")
            )
        if role in SMALL_END_ROLES:
            words = heading.words | {"mean"} if layout.titles.say_mid_length else heading.words
            reader = _noted(reader, _end_note(role, words, cells[at]))
        readers.append(reader)
    return readers


def _end_note(role: str, words: frozenset[str], cells: Sequence[str]) -> str:
    if role == "girth" or any(_SAYS_GIRTH.search(fold(cell[:100])) for cell in cells):
        girth = tr("Girths were turned into diameters.")
        return girth if "small" in words else f"{girth} {small_end_note()}"
    return small_end_note() if is_mean(words) else ""


def unit_label(unit: str) -> str:
    """A key of `MM_PER` or `M3_PER`, as people read it."""
    return {"in": tr("in"), "ft": tr("ft"), "m3": "m³", "mbf": tr("MBF"), "bf": tr("bd ft")}.get(unit, unit)


def _unit_note(role: str, unit: str) -> str:
    return tr(
        "“{column}” names no unit, and was read as “{unit}”.", column=titles()[role], unit=unit_label(unit)
    )


def _noted(reader: ColumnReader, note: str) -> ColumnReader:
    return replace(reader, note=f"{reader.note} {note}".strip())


def _for_amounts(reader: ColumnReader, heading: Heading, titled: str) -> ColumnReader:
    unit = amount_named(heading) or ("lm" if is_bare_run(heading) else "")
    if unit or not titled or heading.words & {"pieces", "logs", "number"}:
        return replace(reader, amount_unit=unit)
    return replace(reader, amount_unit=titled, note=_unit_note(reader.role, titled))


def _for_volumes(reader: ColumnReader, heading: Heading, *, has_cells: bool) -> ColumnReader:
    unit = heading.volume or ("bf" if reader.notation.size_unit == "in" else "m3")
    if has_cells and not heading.volume:
        reader = _noted(reader, _unit_note(reader.role, unit))
    return replace(reader, notation=replace(reader.notation, volume_unit=unit))


def _for_whole_sizes(reader: ColumnReader, cells: Sequence[str], file_unit: str | None) -> ColumnReader:
    for note in sorted({section_note(fold(cell[:200])) for cell in cells}):
        reader = _noted(reader, note)
    if file_unit and any(reader.assumes_unit(cell, "") for cell in cells):
        reader = _noted(reader, _unit_note(reader.role, file_unit))
    return reader


def _for_lengths(
    layout: Layout, reader: ColumnReader, named: str | None, cells: Sequence[str], *, in_inches: bool
) -> ColumnReader:
    notation, length_key = reader.notation, keys_of(reader.role)[-1]
    mark = notation.mark or reader.hint or "."
    measures = [] if named else measures_in(cells, reader.role, mark)
    amounts = [measure.amount for key, measure in measures if key == length_key and measure.unit is None]
    size_unit = "in" if in_inches and could_be_imperial(amounts) else notation.size_unit
    all_inches = layout.titles.say_all_inches
    unit = named or likely_length_unit(layout.table, amounts, size_unit, mark, all_inches=all_inches)
    # Nobody writes a length as 17 1/4 ft.
    if (unit, layout.table) == ("ft", "pieces") and any(
        key == length_key and measure.unit is None and measure.is_fraction and measure.amount % 0.5
        for key, measure in measures
    ):
        unit = "in"
    is_whole_size = reader.role in SECTION_KEYS
    note = _unit_note(length_key, unit) if amounts else ""
    if amounts and unit == "ft" and layout.table == "pieces":
        note += " " + tr("If they are inches, say so.")
    is_named = reader.unit_is_named if is_whole_size else named is not None
    return replace(reader, notation=replace(notation, length_unit=unit), unit_is_named=is_named, note=note)


def _for_taper(reader: ColumnReader, named: tuple[str, ...], *, is_percent: bool) -> ColumnReader:
    # One per cent is a centimetre in a metre.
    growth = "cm" if is_percent else named[0] if named else reader.notation.size_unit
    along = named[1] if len(named) > 1 else "ft" if growth == "in" else "m"
    note = ""
    if len(named) < 2 and not is_percent:
        note = _unit_note(reader.role, f"{unit_label(growth)}/{unit_label(along)}")
    notation = replace(reader.notation, size_unit=growth, length_unit=along, metric_fractions=bool(named))
    return replace(reader, notation=notation, unit_is_named=not note, note=note)
