"""The cells of a piece that give several keys, or whose meaning depends on the rest of the row."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from sawdesk.files.tables.amounts import M3_PER, AmountUnit, Basis, amount_unit, order_of, parse_amount
from sawdesk.files.tables.cells import (
    Notation,
    check_range,
    is_blank,
    parse_cell,
    parse_widths,
    split_price,
)
from sawdesk.files.tables.columns import COLUMN, COLUMNS, cell_text
from sawdesk.files.tables.widths import usual_step_mm, width_text
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import ParseError, tidy
from sawdesk.model.units import Units

Values = Mapping[str, Any]
# These are read last, as `600 lm` and `12 each` need the row's sizes and length.
DEPENDENT_KEYS = ("quantity", "price_per_m3")


def keys_in_cell(key: str) -> list[str]:
    return [key, *(column.key for column in COLUMNS["pieces"] if column.within == key)]


def read_cell(key: str, text: str, row: Values, notation: Notation) -> dict[str, Any]:
    """The values that the text gives, by their keys. None empties one."""
    emptied: dict[str, Any] = dict.fromkeys(keys_in_cell(key))
    if key == "width_mm":
        widths = parse_widths(text, notation, row) or {key: parse_cell(COLUMN[key], text, notation)}
        return with_other_widths(widths, row, notation.units)
    if key == "width_step_mm" and is_blank(text) and "max_width_mm" in row:
        return {key: usual_step_mm(inches=notation.units.inches)}
    if key == "quantity" and re.search(r"\d", text):
        amount = parse_amount(text, notation.mark)
        check_range(COLUMN[key], amount.value, text, notation.units)
        return emptied | order_of(amount, _lengths(row, notation))
    if key == "price_per_m3" and (per := split_price(text)[1]):
        # The lumber trade's M is a thousand board feet.
        per = "mbf" if notation.units.inches and text.rstrip().endswith("M") and per == "m" else per
        price = parse_cell(COLUMN["cost"], split_price(text)[0], notation)
        return {key: tidy(price / m3_priced(price_unit(text, per), row, _lengths(row, notation)))}
    return emptied | {key: parse_cell(COLUMN[key], text, notation)}


def with_other_widths(values: Values, row: Values, units: Units) -> dict[str, Any]:
    """New widths put an end to the row's old range or live edges, and to a step that nobody chose."""
    ended: dict[str, Any] = dict.fromkeys(keys_in_cell("width_mm"))
    if "max_width_mm" in row and not has_own_step(row, units):
        ended["width_step_mm"] = None
    return ended | dict(values)


def has_own_step(row: Values, units: Units) -> bool:
    unset = usual_step_mm(inches=units.inches and "max_width_mm" not in row)
    return bool(row.get("width_step_mm", unset) != usual_step_mm(inches=units.inches))


def shown_cell(key: str, row: Values, units: Units) -> str:
    """The cell's text, which reads back as the same values."""
    if key == "width_mm":
        return width_text(row, units)
    if key == "width_step_mm":
        return (
            units.size_number(row.get(key, usual_step_mm(inches=False))) if has_own_step(row, units) else ""
        )
    if key == "quantity" and "quantity_m3" in row and key not in row:
        return f"{cell_text(COLUMN['quantity_m3'], row['quantity_m3'], units)} {units.volume_unit}"
    return cell_text(COLUMN[key], row.get(key), units)


def price_unit(text: str, per: str) -> AmountUnit:
    unit = AmountUnit(Basis.VOLUME, M3_PER[per]) if per in M3_PER else amount_unit(per)
    if unit is None or unit.basis is Basis.OTHER:
        raise ParseError(
            tr(
                "{text} is not a price per m³, board foot, MBF, running metre or foot, or piece.",
                text=quoted(text),
            )
        )
    return unit


def m3_priced(unit: AmountUnit, row: Values, lengths_mm: tuple[float, ...]) -> float:
    """The sold volume that a price per this unit pays for."""
    if unit.basis is Basis.VOLUME:
        return unit.size
    if row.get("max_width_mm") or row.get("edges") == "live":
        raise ParseError(tr("These boards have no single width, so give their price by volume."))
    if not {"thickness_mm", "width_mm"} <= row.keys():
        raise ParseError(tr("A price per piece or per length needs the thickness and the width."))
    if unit.basis is Basis.COUNT and len(lengths_mm) != 1:
        raise ParseError(tr("A price per piece needs one length, in the column “Lengths”."))
    length_mm = lengths_mm[0] if unit.basis is Basis.COUNT else unit.size
    return float(row["thickness_mm"] * row["width_mm"] * length_mm / 1e9)


def _lengths(row: Values, notation: Notation) -> tuple[float, ...]:
    return tuple(row.get("lengths_mm", notation.log_lengths_mm))
