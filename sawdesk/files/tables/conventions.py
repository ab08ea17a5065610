"""Works out what a file's numbers leave unsaid: their units and their decimal mark."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from sawdesk.files.tables.amounts import volume_named
from sawdesk.files.tables.cells import SECTION_KEYS, keys_of, section_of
from sawdesk.files.tables.columns import Kind, required_keys
from sawdesk.files.tables.grid import Number
from sawdesk.files.tables.headings import kind_of
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.series import least_of_class, split_series
from sawdesk.files.tables.widths import widths_in_cell
from sawdesk.model.job import Table
from sawdesk.model.parsing import MM_PER, Measure, ParseError, fold, marks_shown, parse_measure

SIZE_UNITS = ("mm", "cm", "in")
_PORTUGUESE = re.compile(
    r"espessura|largura|comprimento|quantidade|qtde?\b|preco|estoque|bitola|\btoras?\b|r\$|\bpecas\b|\btabuas\b"
)
_ENGLISH = re.compile(r"thick|width|length|diameter|quantity|qty|price|\bsize|\bpieces\b")
_LIKELY_LENGTH_MM = (300, 20_000)
# A greater number is a length in inches: few boards are longer than 40 ft, and few logs shorter than 4 ft.
_MOST_FEET = {"pieces": 40, "logs": 47}
# “All dimensions in inches” often stands over lengths of 8 to 20 ft all the same.
_USUAL_FEET = 20
_MOST_METRES = 6.5
_MOST_METRES_ACROSS = {"thickness_mm": 0.45, "width_mm": 0.7, "diameter_mm": 2.5, "girth": 7.5}
_LONGEST_INCHES = 240
_WIDEST_CM = 40
# No list in millimetres has only sizes this small.
_MOST_INCHES = {"pieces": 24, "logs": 60}


@dataclass(frozen=True)
class Corrections:
    """What the person has said of the file. Each holds over what the file's headings say."""

    size_unit: str | None = None
    length_unit: str | None = None
    price_unit: str | None = None
    mark: str | None = None
    skip_hidden: bool = False


def named_size_unit(layout: Layout) -> str | None:
    """The unit that the file names for sizes, if it names just one: for the columns that name none."""
    sizes = ("thickness_mm", "width_mm", "diameter_mm")
    main = [at for at, role in enumerate(layout.roles) if role and keys_of(role)[0] in sizes]
    named = {unit for at in main for unit in layout.heading(at).units[:1]}
    return layout.title_unit or (named.pop() if len(named) == 1 and named <= set(SIZE_UNITS) else None)


def shows_inches(layout: Layout, cells: Mapping[int, Sequence[str]]) -> bool:
    """Whether the file speaks only of feet and inches, and its bare sizes are too small for millimetres."""
    units: set[str | None] = set()
    bare: list[float] = []
    for at, column in cells.items():
        role = layout.roles[at] or "name"
        if kind_of(role) in (Kind.SIZE, Kind.LENGTH, Kind.LENGTHS):
            units.update(layout.heading(at).units)
            for key, measure in measures_in(column, role, "."):
                units.add(measure.unit)
                if key in required_keys(layout.table) and key != "length_mm" and measure.unit is None:
                    bare.append(measure.amount)
            if max(bare, default=0) > _MOST_INCHES[layout.table]:
                return False
    for at, other in enumerate(layout.roles):
        if other in ("quantity", "quantity_m3", "unit", None):
            texts = (fold(text[:80]) for text in (layout.labels[at], *layout.grid.column(at)[:30]))
            if any(volume_named(text.lstrip("0123456789.,")) in ("bf", "mbf") for text in texts):
                units.add("in")
    units.discard(None)
    return bool(bare and units) and units <= {"in", "ft"}


def shows_metres(layout: Layout, cells: Mapping[int, Sequence[str]]) -> bool:
    """Whether the bare sizes are too small for any other unit, as Brazil's `0,45` and `0,025 x 0,30` are."""
    are_small = []
    for at, column in cells.items():
        role, sample = layout.roles[at] or "name", column[:30]
        if keys_of(role)[0] in _MOST_METRES_ACROSS:
            for key, measure in measures_in(sample, role, "." if "." in "".join(sample) else ","):
                if most := _MOST_METRES_ACROSS.get("girth" if role == "girth" else key):
                    are_small.append(not measure.unit and not measure.is_fraction and measure.amount <= most)
    return bool(are_small) and all(are_small)


def cells_say_inches(layout: Layout, cells: Mapping[int, Sequence[str]]) -> bool:
    """Whether each size across carries its own inch mark, as in `2"x6"`."""
    across = ("thickness_mm", "width_mm", "diameter_mm")
    units = {
        measure.unit
        for at, column in cells.items()
        if (role := layout.roles[at]) and keys_of(role)[0] in across
        for key, measure in measures_in([least_of_class(cell) or cell for cell in column[:30]], role, ".")
        if key in across
    }
    return units == {"in"}


def could_be_imperial(lengths: Sequence[float]) -> bool:
    """Whether bare lengths are too great for metres and too small for centimetres."""
    return _MOST_METRES < max(lengths, default=0) <= _LONGEST_INCHES


def could_be_cm(cells: Sequence[str], role: str) -> bool:
    """Whether all the bare widths are those of slats in millimetres, and of beams in centimetres."""
    measures = measures_in(cells, role, ".") if "width_mm" in keys_of(role) else []
    widths = [measure.amount for key, measure in measures if key == "width_mm" and measure.unit is None]
    return 0 < max(widths, default=0) <= _WIDEST_CM


def measures_in(cells: Iterable[str], role: str, mark: str | None) -> list[tuple[str, Measure]]:
    """The measures in a column as they are written, each with the key of the value that it gives."""
    keys = keys_of(role)
    measures: list[tuple[str, Measure]] = []
    for cell in set(cells):
        with suppress(ParseError):
            cell_mark = "." if isinstance(cell, Number) else mark
            if role == "width_mm" and (widths := widths_in_cell(cell)):
                measures += [(role, parse_measure(widths.most or widths.least, cell_mark))]
            elif role in SECTION_KEYS:
                measures += zip(keys, section_of(role, cell, cell_mark) or [], strict=False)
            else:
                series, is_range = split_series(cell, cell_mark)
                measures += [(keys[0], measure) for measure in (series[:2] if is_range else series)]
    return measures


def likely_length_unit(
    table: Table, amounts: Sequence[float], size_unit: str, mark: str, *, all_inches: bool = False
) -> str:
    """The unit in which most of these numbers are lengths of logs or boards: 3 is m, and 3000 is mm."""
    if size_unit == "in":
        # South America sells inch sizes in metre lengths: 2 x 4 x 3,20.
        if 0 < max(amounts, default=0) <= _MOST_METRES and (mark == "," or any(a % 0.25 for a in amounts)):
            return "m"
        most_feet = _USUAL_FEET if all_inches else _MOST_FEET[table]
        return "ft" if max(amounts, default=0) <= most_feet else "in"
    least, most = _LIKELY_LENGTH_MM
    return max(
        (size_unit, "m", "mm"),
        key=lambda unit: sum(least <= amount * MM_PER[unit] <= most for amount in amounts),
    )


def mark_shown(cells: Iterable[str]) -> str | None:
    """The decimal mark, if the cells give away one and only one."""
    texts = {cell for cell in cells if not isinstance(cell, Number) and ("," in cell or "." in cell)}
    marks = {mark for cell in texts for mark in marks_shown(cell[:200])}
    return marks.pop() if len(marks) == 1 else None


def mark_hinted(layout: Layout) -> str | None:
    """The decimal mark that the file's delimiter and language point to, if they agree."""
    grid = layout.grid
    first_cells = next((cells for row, cells in grid.rows.items() if row >= layout.first_row), [])
    sentences = grid.sentences.values() if layout.is_typed else ()
    words = fold(
        " ".join([*(label for at, label in enumerate(layout.labels) if grid.letters(at)), *sentences])[:2000]
    )
    marks = set()
    if grid.delimiter == ";" or _PORTUGUESE.search(words) or any("R$" in cell for cell in first_cells):
        marks.add(",")
    if _ENGLISH.search(words):
        marks.add(".")
    return marks.pop() if len(marks) == 1 else None
