"""Tells which form a table of stems has, and which of its columns hold places and diameters.

Every form comes down to one thing: each row gives some measures, and a measure is a place with a diameter.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.headings import parse_heading
from sawdesk.model.parsing import UNIT_PATTERN, ParseError, fold, parse_measure

Role = Literal["name", "place", "length", "diameter", "butt", "middle", "top", "bark", ""]
Form = Literal["measures", "stems", "ends", "columns"]

_HEADING_ROWS = 30


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# As `parse_heading` gives them: it reads “distance” as “clearance”, and “butt” as “large”.
_NAME = _words("stem stems tree trees fuste arvore arbol arv log name code number key item")
_PLACE = _words("position pos place along clearance dist station hi posicao posicion from offset x")
_DIAMETER = _words("diameter d di dob dib dcc dsc girth")
_UNDER_BARK = _words("under ub ib dib dsc")
_ELSEWHERE = _words("breast stump toco tocon crown volume taper class")
_PLACE_IN_HEADING = re.compile(
    rf"(?:(?:d|dob|dia\w*|ø|⌀|h|at)\.?[ _]?(?:\(\w+\) ?)?(?:(?:at|a|aos|em|en|@)[ _]?)?)?"
    rf"(\d[\d.,]*(?: ?{UNIT_PATTERN})?)(?:[ _]?[(\[]?({UNIT_PATTERN})[)\]]?)?"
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

    def label(self, column: int) -> str:
        return self.labels[column] if column < len(self.labels) else ""

    def used(self) -> set[int | None]:
        return {self.name, self.bark, *(at for slot in self.slots for at in (slot.place, *slot.diameters))}


def find_stem_layout(grid: Grid, *, guess: bool = True) -> StemLayout | None:
    """With `guess`, a table with no headings is told by its numbers."""
    rows = list(islice(grid.rows, _HEADING_ROWS))
    for row, below in pairwise(rows):
        labels = grid.row(row, range(grid.width))
        under = grid.row(below, range(grid.width))
        if all(not cell or re.fullmatch(rf"[(\[]?{UNIT_PATTERN}[)\]]?", fold(cell)) for cell in under):
            labels = [
                f"{label} ({unit.strip('()[]')})" if unit else label
                for label, unit in zip(labels, under, strict=True)
            ]
            row = below
        if layout := _headed(grid, row, labels):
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
    if not words or words & _ELSEWHERE:
        return ""
    if words & _PLACE and (not words & _DIAMETER or "position" in words):
        return "place"
    if not words & _DIAMETER:
        if "bark" in words:
            return "bark"
        if words & {"length", "height", "h", "l", "c"}:
            return "length"
    for role, word in (("butt", "large"), ("top", "small"), ("middle", "mean")):
        if word in words:
            return role  # type: ignore[return-value]
    if words & _DIAMETER:
        return "diameter"
    return "name" if words <= _NAME else ""


def _headed(grid: Grid, row: int, labels: list[str]) -> StemLayout | None:
    stated = {at: place for at, label in enumerate(labels) if (place := place_in_heading(label)[0])}
    columns: dict[Role, list[int]] = {}
    for at, label in enumerate(labels):
        columns.setdefault(_role(label), []).append(at)
    # “Tree” names a stem better than a row's “No.”, and a place along it is not its “Total height”.
    names = sorted(
        columns.get("name", []), key=lambda at: parse_heading(labels[at]).words <= {"number", "item", "code"}
    )
    lengths = sorted(columns.get("length", []), key=lambda at: -len(set(grid.column(at))))
    name, bark = next(iter(names), None), next(iter(columns.get("bark", [])), None)
    if name is None and labels and not labels[0]:
        name = 0 if grid.cell(_next_row(grid, row), 0) else None
    diameters = columns.get("diameter", [])
    if not all(is_under_bark(labels[at]) for at in diameters):
        diameters = [at for at in diameters if not is_under_bark(labels[at])]
    ends = {role: columns[role][0] for role in ("butt", "middle", "top") if role in columns}  # type: ignore[index]
    places = columns.get("place", [])

    def layout(form: Form, slots: list[Slot]) -> StemLayout:
        return StemLayout(form, slots, row, labels, name, bark)

    if _are_places(grid, row, labels, stated, named=name is not None):
        slots = [Slot((ends["butt"],))] if "butt" in ends else []
        slots += [Slot((at,), stated=place) for at, place in stated.items()]
        return layout(
            "stems", slots + ([Slot((ends["top"],), lengths[0])] if lengths and "top" in ends else [])
        )
    if len(pairs := places or sorted(lengths)) == len(diameters) > 1 and all(
        abs(place - diameter) == 1 for place, diameter in zip(pairs, diameters, strict=True)
    ):
        return layout("stems", [Slot((d,), place) for place, d in zip(pairs, diameters, strict=True)])
    if (
        lengths
        and not places
        and ({"butt", "top"} & ends.keys() or _are_two_ends(grid, row, diameters, name))
    ):
        spare = sorted(diameters, key=lambda at: -_amount(grid.cell(_next_row(grid, row), at)))
        for role in ("butt", "top"):
            if role not in ends and spare:
                ends[role] = spare.pop(0)
        if not {"butt", "top"} <= ends.keys():
            return None
        middle = [Slot((ends["middle"],), lengths[0], 0.5)] if "middle" in ends else []
        return layout("ends", [Slot((ends["butt"],)), *middle, Slot((ends["top"],), lengths[0])])
    if not (places or lengths):
        return None
    place = (places or lengths)[0]
    others = [at for at, label in enumerate(labels) if label and at != place]
    if name is None and others and all(_names_a_stem(labels[at]) for at in others):
        return layout("columns", [Slot((at,), place) for at in others])
    if diameters or "middle" in ends:
        return layout(
            "measures", [Slot((ends["middle"],) if "middle" in ends else tuple(diameters[:2]), place)]
        )
    return None


def _are_places(grid: Grid, row: int, labels: list[str], stated: dict[int, str], *, named: bool) -> bool:
    """Whether these headings are places, and neither a row of figures nor the numbers of “D1, D2”."""
    amounts = [_amount(place) for place in stated.values()]
    if len(amounts) < 2:
        return False
    if all(not re.fullmatch(r"[\d.,]+", labels[at]) for at in stated):
        return list(stated.values()) != [str(count) for count in range(1, len(stated) + 1)]
    rising = sum(low < high for low, high in pairwise(amounts))
    return named or (len(amounts) > 3 and rising == len(amounts) - 1 and row == min(grid.rows))


def _are_two_ends(grid: Grid, row: int, diameters: list[int], name: int | None) -> bool:
    """Two diameters beside a length are a stem's ends, unless several rows measure one stem crosswise."""
    rows = [below for below in grid.rows if below > row]
    return len(diameters) == 2 and (name is None or len(set(grid.column(name, rows))) >= len(rows) - 1)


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
