"""The names that rows get when nobody gives them one."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from typing import Any

from sawdesk.files.tables.widths import width_text
from sawdesk.model.job import Table
from sawdesk.model.limits import MAX_NAME_CHARACTERS
from sawdesk.model.units import MM_PER_FOOT, MM_PER_UNIT, Units, is_inch_fraction

_COPY_NUMBER = re.compile(r" \(\d{1,3}\)$")
# Another code page, read as Windows-1252, gives words of accented letters only, or signs amid the letters.
_GARBLED = re.compile(r"[À-ÿ]{4}|[^\W\d][¡-©¬¯±³¶¸¹¿†‡‰ƒ]+[^\W\d]")


def default_name(table: Table, values: Mapping[str, Any], units: Units) -> str:
    """`25x125` or `30 cm`; empty while the size is not known."""
    if table == "logs":
        mm = values.get("diameter_mm")
        spoken = units if units.inches else Units("cm")
        return spoken.size(mm if units.inches else round(mm, 1)) if mm else ""
    if "thickness_mm" not in values or "width_mm" not in values:
        return ""
    return f"{units.size_number(values['thickness_mm'])}x{width_text(values, units)}"


def telling_apart(table: Table, rows: Sequence[Mapping[str, Any]], units: Units) -> list[str]:
    """Names for the rows of a grid or a tally, with the size or the length that sets each apart."""
    spoken = [spoken_units(values, units) for values in rows]
    sizes = [default_name(table, values, unit) for values, unit in zip(rows, spoken, strict=True)]
    names = [values.get("name") or size for values, size in zip(rows, sizes, strict=True)]
    sizes_of = Counter(name for name, _ in set(zip(names, sizes, strict=True)))
    names = [
        f"{name} {size}" if sizes_of[name] > 1 else name for name, size in zip(names, sizes, strict=True)
    ]
    shared = Counter(names)
    for at, values in enumerate(rows):
        length = values.get("length_mm") or max(values.get("lengths_mm", ()), default=0)
        if length and names[at] and shared[names[at]] > 1:
            in_feet = spoken[at].inches and round(length / MM_PER_FOOT, 6) % 0.5 == 0
            names[at] += f" x {Units('in' if in_feet else 'mm').length(length)}"
    return [name[:MAX_NAME_CHARACTERS] for name in names]


def spoken_units(values: Mapping[str, Any], units: Units) -> Units:
    """Inch boards are a `1x4` in a metric job too, and not a `25.4x101.6`; and the reverse."""
    sizes = [values[key] for key in ("thickness_mm", "width_mm", "diameter_mm") if key in values]
    in_inches = all(is_inch_fraction(size, 16) for size in sizes)
    in_mm = not any(size % 0.5 for size in sizes)
    if in_inches == in_mm or in_inches == units.inches:
        return units
    return Units("in" if in_inches else "mm")


def units_of_name(table: Table, values: Mapping[str, Any]) -> Units | None:
    """If the row's name only states its size, the units that it does so in."""
    name = _plain(values.get("name", ""))
    if not name[:1].isdigit():
        return None
    candidates = (Units(unit) for unit in MM_PER_UNIT)
    return next((units for units in candidates if _plain(default_name(table, values, units)) == name), None)


def unique_name(name: str, taken: Container[str]) -> str:
    """`name`, or `name (2)`, `name (3)`… if that is taken."""
    stem, copy = _COPY_NUMBER.sub("", name)[: MAX_NAME_CHARACTERS - 7], 1
    while name in taken:
        copy += 1
        name = f"{stem} ({copy})"
    return name


def looks_garbled(name: str) -> bool:
    return _GARBLED.search(name) is not None


def _plain(name: str) -> str:
    return _COPY_NUMBER.sub("", name).replace(",", ".").replace(" ", "").replace("×", "x").replace("–", "-")
