"""Tells which form a table of stems has, and which of its columns hold places and diameters.

Every form comes down to one thing: each row gives some measures, and a measure is a place with a diameter.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from sawdesk.files.tables.cells import is_blank
from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.headings import parse_heading
from sawdesk.model.parsing import UNIT_PATTERN, ParseError, fold, parse_measure, unit_named

Role = Literal["name", "place", "length", "diameter", "butt", "middle", "top", "bark", "plot", ""]
Form = Literal["measures", "stems", "ends", "columns"]

_HEADING_ROWS = 30


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# As `parse_heading` gives them: it reads “distance” as “clearance”, and “butt” as “large”.
_NAME = _words("stem stems tree trees fuste arvore arbol arv log name code number key item")
_PLOT = _words("plot stand parcela talhao rodal")
_ROW_NUMBER = _words("number item code")
_PLACE = _words("position pos place along clearance dist station hi posicao posicion from offset x")
_DIAMETER = _words("diameter d di dob dib girth")
_UNDER_BARK = _words("under dib")
_ELSEWHERE = _words("relative relativa breast stump toco tocon crown volume taper class")
_ENDS: tuple[Role, ...] = "butt", "middle", "top"
_PLACE_IN_HEADING = re.compile(
    rf"(?:(?:d|dob|dia\w*|ø|⌀|h|at)\.?[ _]?(?:\(\w+\) ?)?(?:(?:at|a|aos|em|en|@)[ _]?)?)?"
    rf"(\d[\d.,]*(?:e[-+]\d+)?(?: ?{UNIT_PATTERN})?)(?:[ _]?[(\[]?({UNIT_PATTERN})[)\]]?)?"
)


class Slot(NamedTuple):
    """A row's measure. Its place is `share` of what the `place` column holds, or else is `stated`."""

    diameters: tuple[int, ...]
    place: int | None = None
    share: float = 1
    stated: str = "0"


@dataclass
class StemLayout:
    """`heading_row` is the last row of headings, and `labels` are the columns' headings."""

    form: Form
    slots: list[Slot]
    heading_row: int = -1
    labels: list[str] = field(default_factory=list)
    name: int | None = None
    bark: int | None = None
    plot: int | None = None
    # Beside one column of diameters over bark, it gives the bark.
    under_bark: int | None = None

    def label(self, column: int) -> str:
        return self.labels[column] if column < len(self.labels) else ""

    def used(self) -> set[int | None]:
        return {
            self.name,
            self.bark,
            self.plot,
            self.under_bark,
            *(at for slot in self.slots for at in (slot.place, *slot.diameters)),
        }


def find_stem_layout(grid: Grid, *, guess: bool = True) -> StemLayout | None:
    """With `guess`, a table with no headings is told by its numbers."""
    for row in islice(grid.rows, _HEADING_ROWS):
        labels, below = grid.row(row, range(grid.width)), _next_row(grid, row)
        units = ["" if is_blank(cell) else cell.strip("()[]") for cell in grid.row(below, range(grid.width))]
        if any(units) and all(not unit or unit_named(fold(unit)) for unit in units):
            labels = [
                f"{label} ({unit})" if unit else label for label, unit in zip(labels, units, strict=True)
            ]
            row = below
        if layout := _Headings(grid, row, labels).layout():
            return layout
    return _unheaded(grid) if guess else None


def place_in_heading(label: str) -> tuple[str, str]:
    """The place that a heading such as “D 1.3 m (cm)” states, and the unit of the diameters under it."""
    if isinstance(label, Number):
        return label, ""
    found = _PLACE_IN_HEADING.fullmatch(fold(label[:60]))
    if found is None:
        return "", ""
    before = re.search(r"\((\w+)\)", found.string[: found.start(1)])
    if found[2] and found[2].rstrip(".") in ("m", "ft", "'"):
        return f"{found[1]} {found[2]}", before[1] if before else ""
    return found[1], found[2] or (before[1] if before else "")


def is_under_bark(label: str) -> bool:
    return not _UNDER_BARK.isdisjoint(parse_heading(label).words)


def _role(label: str) -> Role:
    words = parse_heading(label).words
    # A height in per cent of the tree's is no place.
    if not words or words & _ELSEWHERE or parse_heading(label).is_percent:
        return ""
    if words & _PLACE and (not words & _DIAMETER or "position" in words):
        return "place"
    if not words & _DIAMETER:
        if "bark" in words:
            return "bark"
        if words & {"length", "height", "h", "l", "c"}:
            return "length"
    for role, word in zip(_ENDS, ("large", "mean", "small"), strict=True):
        if word in words:
            return role
    if words & _DIAMETER:
        return "diameter"
    if words & _PLOT and words <= _PLOT | _ROW_NUMBER:
        return "plot"
    return "name" if words <= _NAME else ""


class _Headings:
    """One row of the sheet, tried as the headings of each form in turn."""

    def __init__(self, grid: Grid, row: int, labels: list[str]) -> None:
        self._grid, self._row, self._labels = grid, row, labels
        self._columns: dict[Role, list[int]] = defaultdict(list)
        for at, label in enumerate(labels):
            self._columns[_role(label)].append(at)
        # “Tree” names a stem better than a row's “No.”.
        self._name = min(
            self._columns["name"], key=lambda at: parse_heading(labels[at]).words <= _ROW_NUMBER, default=None
        )
        over_bark = [at for at in self._columns["diameter"] if not is_under_bark(labels[at])]
        self._diameters = over_bark or self._columns["diameter"]
        self._ends = {role: self._columns[role][0] for role in _ENDS if self._columns[role]}
        self._places, self._lengths = self._columns["place"], self._columns["length"]

    def layout(self) -> StemLayout | None:
        forms: list[tuple[Form, Callable[[], list[Slot]]]] = [
            ("stems", self._stated_places),
            ("stems", self._pairs),
            ("ends", self._two_ends),
            ("columns", self._column_for_each_stem),
            ("measures", self._row_for_each_measure),
        ]
        for form, find_slots in forms:
            if slots := find_slots():
                bark = next(iter(self._columns["bark"]), None)
                layout = StemLayout(form, slots, self._row, self._labels, self._name, bark)
                layout.plot = self._plot()
                under = [at for at in self._columns["diameter"] if at not in self._diameters]
                if (
                    form == "measures"
                    and bark is None
                    and under
                    and slots[0].diameters == (*self._diameters[:1],)
                ):
                    layout.under_bark = under[0]
                if layout.name is None and form != "columns":
                    layout.name = self._unknown_name(layout)
                return layout
        return None

    def _plot(self) -> int | None:
        """Trees are often numbered afresh in each plot, which is then a part of their names."""
        if self._name is None:
            return None
        rows = [row for row in self._grid.rows if row > self._row]
        for at in self._columns["plot"]:
            pairs = {tuple(pair) for row in rows if all(pair := self._grid.row(row, (at, self._name)))}
            if len(pairs) > len({name for _, name in pairs}):
                return at
        return None

    def _stated_places(self) -> list[Slot]:
        """The headings are places, and neither a row of figures nor the numbers of “D1, D2”."""
        labels, ends = self._labels, self._ends
        stated = {at: place for at, label in enumerate(labels) if (place := place_in_heading(label)[0])}
        amounts = [_amount(place) for place in stated.values()]
        if len(stated) < 2:
            return []
        if not any(re.fullmatch(r"[\d.,]+", labels[at]) for at in stated):
            if list(stated.values()) == [str(count) for count in range(1, len(stated) + 1)]:
                return []
        elif self._name is None and (len(stated) < 4 or any(low >= high for low, high in pairwise(amounts))):
            return []
        # A heading among them that is no place is refused later, so that no measure is dropped unseen.
        among = (at for at in range(min(stated), max(stated) + 1) if at in stated or not _role(labels[at]))
        slots = [Slot((at,), stated=stated.get(at, labels[at])) for at in among]
        butt = [Slot((ends["butt"],))] if "butt" in ends else []
        return (
            butt
            + slots
            + ([Slot((ends["top"],), self._lengths[0])] if self._lengths and "top" in ends else [])
        )

    def _pairs(self) -> list[Slot]:
        places, diameters = self._places or self._lengths, self._diameters
        pairs = list(zip(places, diameters, strict=True)) if len(places) == len(diameters) > 1 else []
        side_by_side = all(abs(place - diameter) == 1 for place, diameter in pairs)
        return [Slot((diameter,), place) for place, diameter in pairs if side_by_side]

    def _two_ends(self) -> list[Slot]:
        """Two diameters beside a length are a stem's ends, unless several rows measure one stem crosswise."""
        grid, ends = self._grid, dict(self._ends)
        if self._places or not self._lengths:
            return []
        if not {"butt", "top"} & ends.keys() and self._name is not None and self._repeats(self._name):
            return []
        first = _next_row(grid, self._row)
        spare = sorted(self._diameters, key=lambda at: -_amount(grid.cell(first, at)))
        missing: list[Role] = [role for role in _ENDS[::2] if role not in ends]
        if missing and len(spare) != len(missing):
            return []
        ends.update(zip(missing, spare, strict=False))
        middle = [Slot((ends["middle"],), self._lengths[0], 0.5)] if "middle" in ends else []
        return [Slot((ends["butt"],)), *middle, Slot((ends["top"],), self._lengths[0])]

    def _column_for_each_stem(self) -> list[Slot]:
        if (place := self._place()) is None or self._name is not None:
            return []
        others = [at for at, label in enumerate(self._labels) if label and at != place]
        return (
            [Slot((at,), place) for at in others]
            if all(_names_a_stem(self._labels[at]) for at in others)
            else []
        )

    def _row_for_each_measure(self) -> list[Slot]:
        diameters = (self._ends["middle"],) if "middle" in self._ends else tuple(self._diameters[:2])
        return [Slot(diameters, place)] if diameters and (place := self._place()) is not None else []

    def _place(self) -> int | None:
        """Of “Total height” and “Height”, the place is the one that changes from row to row."""
        lengths = sorted(self._lengths, key=lambda at: -len(set(self._grid.column(at))))
        lengths = [at for at in lengths if "total" not in parse_heading(self._labels[at]).words]
        return next(iter(self._places or lengths), None)

    def _unknown_name(self, layout: StemLayout) -> int | None:
        """The first column names the stems whatever its heading, if it holds nothing else."""
        cells = self._grid.row(_next_row(self._grid, self._row), range(self._grid.width))
        first = next((at for at, cell in enumerate(cells) if cell), None)
        if first is None or first in layout.used() or _role(self._labels[first]) not in ("", "plot"):
            return None
        return first if layout.form != "measures" or self._repeats(first) else None

    def _repeats(self, column: int) -> bool:
        rows = [row for row in self._grid.rows if row > self._row]
        return len(set(self._grid.column(column, rows))) <= len(rows) / 2 + 0.5 < len(rows)


def _names_a_stem(label: str) -> bool:
    words = parse_heading(label).words
    return _role(label) == "" and not words & _ELSEWHERE and bool(words & _NAME or len(label) <= 4)


def _unheaded(grid: Grid) -> StemLayout | None:
    """Two columns are a place and a diameter, after a name if it repeats. Three are butt, top and length."""
    filled = [at for at in range(grid.width) if grid.column(at)]
    if not filled or not all(_amount(cell) >= 0 for at in filled[1:] for cell in grid.column(at)[:50]):
        return None
    first = grid.column(filled[0])
    if len(filled) == 2 and _amount(first[0]) >= 0:
        return StemLayout("measures", [Slot((filled[1],), filled[0])])
    if len(filled) == 3 and len(set(first)) < len(grid.rows) and not _all_thicker(grid, *filled[:2]):
        return StemLayout("measures", [Slot((filled[2],), filled[1])], name=filled[0])
    if len(filled) in (3, 4) and _all_thicker(grid, *filled[-3:-1]):
        butt, top, length = filled[-3:]
        name = filled[0] if len(filled) == 4 else None
        return StemLayout("ends", [Slot((butt,)), Slot((top,), length)], name=name)
    return None


def _all_thicker(grid: Grid, butt: int, top: int) -> bool:
    return all(_amount(grid.cell(row, butt)) >= _amount(grid.cell(row, top)) > 0 for row in grid.rows)


def _next_row(grid: Grid, row: int) -> int:
    return next((below for below in grid.rows if below > row), row)


def _amount(cell: str) -> float:
    """-1 for what is no number."""
    with suppress(ParseError):
        return parse_measure(cell, "." if isinstance(cell, Number) else None).amount
    return -1
