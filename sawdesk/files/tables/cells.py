"""Reads the text of one cell as the value of its column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from sawdesk.files.tables.amounts import M3_PER, count_of, m3_of, parse_amount
from sawdesk.files.tables.choices import parse_choice
from sawdesk.files.tables.columns import COLUMN, Column, Kind, cell_text, unit_text
from sawdesk.files.tables.log_ends import LARGE_END
from sawdesk.files.tables.series import (
    length_unit_of,
    list_error,
    parse_section,
    parse_series,
    section_within,
    split_section,
)
from sawdesk.files.tables.widths import (
    ANY_WIDTH_MM,
    split_widths,
    usual_least_mm,
    usual_step_mm,
    widths_in_cell,
)
from sawdesk.model import limits
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import (
    MM_PER,
    UNIT_PATTERN,
    Measure,
    ParseError,
    bare_fraction_error,
    fold,
    parse_measure,
    parse_money,
    parse_number,
    tidy,
    unit_named,
)
from sawdesk.model.units import Units

SECTION_KEYS = {
    "size": ("thickness_mm", "width_mm", "lengths_mm"),
    "sawn_size": ("sawn_thickness_mm", "sawn_width_mm", "lengths_mm"),
    "named_size": ("thickness_mm", "width_mm", "lengths_mm"),
    "log_size": ("diameter_mm", "length_mm"),
}
_KEY_OF = {"diameter_under_bark": "diameter_mm", "girth": "diameter_mm", "large_girth": LARGE_END}
_PER = r" ?(?:/|per |por )"
# As lengths, “3/4” and “8/10 ft” are two of them, or a date, and no fraction.
_SLASHED = re.compile(r"\d+(?:,\d+)?(?:/\d+(?:,\d+)?)+ ?(?:m|ft|')?")
_YES = {"yes", "y", "true", "on", "x", "1", "sim", "s", "si", "verdadeiro", "verdadero", "✓", "✔"}
_NO = {"no", "n", "false", "off", "0", "nao", "falso"}
_NOTHING = {"", "-", "--", "n/a", "n/d"}
_UNLIMITED = {"∞", "unlimited", "any", "ilimitado", "ilimitada", "sem limite", "sin limite"}
_ANY_LENGTH = {
    "rl",
    "r/l",
    "random",
    "random length",
    "random lengths",
    "any",
    "as the log",
    "variado",
    "variable",
}
_OPEN_ENDED = {"stock": _UNLIMITED, "max_quantity_m3": _UNLIMITED, "lengths_mm": _ANY_LENGTH}
# Excel's day numbers for this century's first half: a date that has lost its format.
_DATE_SERIALS = range(36_526, 55_000)


class UnitError(ParseError):
    """A number that would be usable in another unit."""


@dataclass(frozen=True)
class Notation:
    """What a cell leaves unsaid. `units` are those that messages speak in.

    `log_lengths_mm` are the lengths of boards that have none of their own.
    """

    units: Units
    size_unit: str
    length_unit: str
    price_unit: str
    mark: str | None = None
    metric_fractions: bool = False
    volume_unit: str = "m3"
    log_lengths_mm: tuple[float, ...] = ()

    @classmethod
    def of(cls, units: Units, mark: str | None = None) -> Notation:
        price_unit, volume_unit = ("mbf", "bf") if units.inches else ("m3", "m3")
        return cls(units, units.unit, length_unit_of(units), price_unit, mark, volume_unit=volume_unit)


def is_flag(text: str) -> bool:
    return fold(text) in _YES | _NO


def is_tick(text: str) -> bool:
    return text in ("x", "X", "✓", "✔", "•", "*") or (fold(text) in _YES and text != "1")


def is_blank(text: str) -> bool:
    return fold(text) in _NOTHING


def parse_cell(column: Column, text: str, notation: Notation) -> Any:
    """The cell's value within the column's limits, or None for a blank cell."""
    if column.kind is Kind.TEXT:
        return _parse_name(text)
    if is_blank(text) or (column.key in _OPEN_ENDED and fold(text) in _OPEN_ENDED[column.key]):
        return None
    value = _parse_value(column, text, notation)
    for part in value if isinstance(value, tuple) else (value,):
        check_range(column, part, text, notation.units)
    return value


def parse_whole_size(role: str, text: str, notation: Notation) -> dict[str, Any] | None:
    """The values that `50 x 150` or `2x4x8'` gives, by their keys; None if `text` is no whole size."""
    measures = section_of(role, text, notation.mark)
    if measures is None:
        return None
    values: dict[str, Any] = {"name": _parse_name(text)} if role == "named_size" else {}
    for key, measure in zip(SECTION_KEYS[role], measures, strict=False):
        is_length = COLUMN[key].kind is not Kind.SIZE
        mm = measure.mm(notation.length_unit) if is_length else _size(measure, text, notation)
        check_range(COLUMN[key], mm, text, notation.units)
        values[key] = (mm,) if key == "lengths_mm" else mm
    widths = split_widths(fold(text))[1]
    if widths and "width_mm" in values:
        values |= parse_widths(
            widths, replace(notation, size_unit=measures[1].unit or notation.size_unit), {}
        )
    return values


def parse_widths(text: str, notation: Notation, row: Mapping[str, Any]) -> dict[str, Any]:
    """The values that `4-12`, `4+`, `RW` or `live` gives; none for one size. `row` tells the rest."""
    widths = widths_in_cell(text)
    if widths is None:
        return {}
    if widths.is_live and widths.most:
        raise ParseError(tr("Live edges are not ripped, so give only the least width, as in “16+ live”."))
    keys = ("width_mm", "max_width_mm", "width_step_mm")
    measures = {
        key: parse_measure(part, notation.mark) for key, part in zip(keys, widths[:3], strict=True) if part
    }
    unit = next((measure.unit for measure in measures.values() if measure.unit), notation.size_unit)
    values: dict[str, Any] = {"width_mm": row.get("width_mm") or usual_least_mm(inches=unit == "in")}
    if widths.is_live:
        values["edges"] = "live"
    else:
        values["max_width_mm"] = ANY_WIDTH_MM
        usual = usual_step_mm(inches=unit == "in" and "max_width_mm" not in row)
        values["width_step_mm"] = row.get("width_step_mm", usual)
    for key, measure in measures.items():
        values[key] = _size(measure, text, replace(notation, size_unit=unit))
        check_range(COLUMN[key], values[key], text, notation.units)
    if values.get("max_width_mm", ANY_WIDTH_MM) < values["width_mm"]:
        raise ParseError(tr("{text} must rise from the first value to the last.", text=quoted(text)))
    return values


def section_of(role: str, text: str, mark: str | None = None) -> list[Measure] | None:
    """The measures in a cell of one of the roles of `SECTION_KEYS`."""
    if role == "log_size":
        measures = split_section(text, mark)
        return measures if measures and len(measures) == 2 else None
    return parse_section(section_within(text) if role == "named_size" else text, mark)


def keys_of(role: str) -> tuple[str, ...]:
    """The keys of the values that a file's column gives."""
    return SECTION_KEYS.get(role, (_KEY_OF.get(role, role),))


def split_price(text: str) -> tuple[str, str]:
    """A price, and what it says that it is per: `180/m3`, `$12 each`."""
    found = re.fullmatch(
        rf"(.*\d.*?)(?:{_PER} ?| (?:el|la|o|a) | (?=each|ea\b|cada|(?:un|und|unid|pc|pza)\b))(.+)",
        fold(text[:100]),
    )
    if each := re.fullmatch(r"(.*\d.*) (?:c/u|apiece)", fold(text[:100])):
        return each[1], "each"
    return (found[1], found[2]) if found else (text, "")


def _parse_value(column: Column, text: str, notation: Notation) -> Any:
    mark = notation.mark
    match column.kind:
        case Kind.SIZE:
            return _size(parse_measure(text, mark), text, notation)
        case Kind.LENGTH:
            return parse_measure(text, mark).mm(notation.length_unit)
        case Kind.LENGTHS:
            return _parse_lengths(text, notation)
        case Kind.COUNT:
            return count_of(parse_amount(text, mark))
        case Kind.PRICE:
            return tidy(parse_money(text, mark) / M3_PER[notation.price_unit])
        case Kind.VOLUME:
            return m3_of(parse_amount(text, mark, notation.volume_unit))
        case Kind.CHOICE:
            return parse_choice(column.key, text)
        case Kind.MONEY:
            return tidy(parse_money(re.sub(rf"(?i){_PER}(log|tora|troza)$", "", text.strip()), mark))
        case Kind.TAPER:
            return _parse_taper(text, notation)
        case Kind.FLAG:
            return _parse_flag(text)
    return tidy(parse_number(text, mark))


def _parse_name(text: str) -> str | None:
    name = unicodedata.normalize("NFC", " ".join(text.split()).encode(errors="replace").decode())
    if len(name) > limits.MAX_NAME_CHARACTERS:
        raise ParseError(tr("A name can have at most {limit} characters.", limit=limits.MAX_NAME_CHARACTERS))
    return name or None


def _parse_flag(text: str) -> bool:
    if not is_flag(text):
        raise ParseError(tr("{text} is neither yes nor no.", text=quoted(text)))
    return fold(text) in _YES


def _size(measure: Measure, text: str, notation: Notation) -> float:
    is_metric = notation.size_unit not in ("in", "ft")
    if measure.is_fraction and measure.unit is None and is_metric and not notation.metric_fractions:
        raise UnitError(*bare_fraction_error(text).args)
    return measure.mm(notation.size_unit)


def _parse_lengths(text: str, notation: Notation) -> tuple[float, ...]:
    if _SLASHED.fullmatch(fold(text[:100])):
        raise list_error(text, notation.mark)
    # `12 6` and `12-6` fall, so they are neither a list nor a range.
    both = re.fullmatch(r"(\d\d?)[ -](\d\d?)", text) if notation.length_unit == "ft" else None
    if both and int(both[2]) < min(int(both[1]), 12) and (int(both[2]) < 8 or "-" in text):
        return (tidy(int(both[1]) * MM_PER["ft"] + int(both[2]) * MM_PER["in"]),)
    lengths = parse_series(text, notation.length_unit, notation.mark)
    if len(lengths) > limits.MAX_LENGTHS:
        raise ParseError(tr("A piece can have at most {limit} lengths.", limit=limits.MAX_LENGTHS))
    return lengths


def _parse_taper(text: str, notation: Notation) -> float:
    """`10`, `1 cm/m`, `1 %` or `1" per 8'`, in mm for each metre."""
    if text.endswith("%"):
        return tidy(10 * parse_number(text[:-1], notation.mark))
    growth, along_mm = text, MM_PER[notation.length_unit]
    if found := re.fullmatch(rf"(.*?{UNIT_PATTERN}){_PER} ?(\d*) ?({UNIT_PATTERN})", fold(text[:100])):
        growth, along_mm = found[1], (int(found[2] or 1) or 1) * MM_PER[unit_named(found[3]) or "m"]
    return tidy(_size(parse_measure(growth, notation.mark), text, notation) * 1000 / along_mm)


def check_range(column: Column, value: float, text: str, units: Units) -> None:
    allowed = column.allowed
    if allowed is None or allowed.least <= value <= allowed.most:
        return
    if value < 0:
        raise ParseError(tr("{text} cannot be negative.", text=quoted(text)))
    limit = allowed.least if value < allowed.least else allowed.most
    shown = cell_text(column, (limit,) if column.kind is Kind.LENGTHS else limit, units)
    shown = f"{shown} {unit_text(column, units)}".strip()
    if value < allowed.least:
        raise UnitError(tr("{text} is under the limit of {limit}.", text=quoted(text), limit=shown))
    if column.kind is Kind.SIZE and re.fullmatch(r"[0-9]{5}", text) and int(text) in _DATE_SERIALS:
        raise ParseError(
            tr(
                "{text} is over the limit of {limit}. Excel may have turned a fraction into a date.",
                text=quoted(text),
                limit=shown,
            )
        )
    raise UnitError(tr("{text} is over the limit of {limit}.", text=quoted(text), limit=shown))
