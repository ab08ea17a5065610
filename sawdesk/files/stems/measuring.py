"""Reads the cells of a table of stems as millimetres, in the units that it names or that it must mean."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache

from sawdesk.files.stems.forms import StemLayout, place_in_heading
from sawdesk.files.tables.conventions import SIZE_UNITS, Corrections
from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.headings import parse_heading
from sawdesk.model import limits
from sawdesk.model.parsing import MM_PER, Measure, ParseError, parse_measure, unit_named
from sawdesk.model.units import Units

# A stem a little over the limit must be refused, not read in a smaller unit.
_MOST_MM = {"m": 1.5 * limits.ALONG_STEM.most, "ft": 1.5 * limits.ALONG_STEM.most}
_SHORTEST_STEM_MM = 3000


class Measuring:
    """A unit is `named` if the table or the user gives it. Both methods raise `ParseError`."""

    def __init__(
        self, grid: Grid, layout: StemLayout, rows: Sequence[int], units: Units, told: Corrections, mark: str
    ) -> None:
        self._grid, self._layout, self._rows, self._told = grid, layout, rows, told
        self._mark = mark
        self._unit_of = cache(self._column_unit)
        # A long table holds the same few hundred numbers over and over.
        self._mm = lru_cache(maxsize=None, typed=True)(lambda cell, unit: self._measure(cell).mm(unit))
        titles = [cell for row, cells in grid.rows.items() if row < layout.heading_row for cell in cells]
        # A corner such as “Stem / diameter (cm)” speaks for the columns beside it.
        titles += [layout.label(layout.name or 0)] if layout.form == "stems" else []
        titled = [unit for title in titles for unit in parse_heading(title).units]
        for_diameters = [told.size_unit, *(self._in_heading(slot.diameters[0]) for slot in layout.slots)]
        for_diameters += [unit for unit in titled if unit in SIZE_UNITS]
        for_places = [told.length_unit, *self._units_of_places()]
        for_places += [unit for unit in titled if unit not in SIZE_UNITS]
        self.diameter_unit_named, self.place_unit_named = any(for_diameters), any(for_places)
        self.diameter_unit = next(filter(None, for_diameters), units.unit)
        self.place_unit = next(filter(None, for_places), None) or self._likely_place_unit()

    def cell_mm(self, row: int, column: int) -> float:
        return self._mm(self._grid.cell(row, column), self._unit_of(column))

    def stated_mm(self, place: str) -> float:
        return self._mm(place, self.place_unit)

    def _measure(self, cell: str) -> Measure:
        return parse_measure(cell, "." if isinstance(cell, Number) else self._mark)

    def _in_heading(self, column: int) -> str | None:
        label = self._layout.label(column)
        if any(slot.place is None and column in slot.diameters for slot in self._layout.slots):
            place, unit = place_in_heading(label)
            if place:
                return unit_named(unit)
        return next(iter(parse_heading(label).units), None)

    def _column_unit(self, column: int) -> str:
        if any(slot.place == column for slot in self._layout.slots):
            return self._told.length_unit or self._in_heading(column) or self.place_unit
        told = None if column == self._layout.bark else self._told.size_unit
        return told or self._in_heading(column) or self.diameter_unit

    def _units_of_places(self) -> list[str | None]:
        """Where the headings state places, the unit of a column of lengths says nothing of theirs."""
        found = []
        for slot in self._layout.slots:
            with suppress(ParseError):
                if slot.place is None:
                    found.append(self._measure(slot.stated).unit)
                elif not self._stated_places():
                    last = self._grid.cell(self._rows[-1], slot.place) if self._rows else ""
                    found.append(self._in_heading(slot.place) or self._measure(last).unit)
        return found

    def _stated_places(self) -> set[str]:
        return {slot.stated for slot in self._layout.slots if slot.place is None} - {"0"}

    def _likely_place_unit(self) -> str:
        """The largest unit in which no stem is too long: 18.6 is m, and 18600 is mm."""
        columns = {slot.place for slot in self._layout.slots if slot.place is not None}
        furthest = 0.0
        for cell in self._stated_places() or {c for at in columns for c in self._grid.column(at, self._rows)}:
            with suppress(ParseError):
                furthest = max(furthest, self._measure(cell).amount)
        # Harvesters give diameters in mm and places in cm.
        middle = "cm" if furthest < _SHORTEST_STEM_MM else self.diameter_unit
        units = ("ft", "in") if self.diameter_unit == "in" else ("m", middle, "mm")
        fitting = (u for u in units if furthest * MM_PER[u] <= _MOST_MM.get(u, limits.ALONG_STEM.most))
        return next(fitting, units[-1])
