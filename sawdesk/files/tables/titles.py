"""What the titles above a table and the remarks at its foot say of all its rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice, takewhile

from sawdesk.files.tables.amounts import Basis, amount_unit
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.vocabulary import GIRTH, spellings
from sawdesk.model.parsing import CURRENCY, UNIT_PATTERN, fold, unit_named

# A unit that a title sets for the sheet: “Sizes in cm”, “Order 12 (mm)”; but not “Logs over 30 cm”.
_SIZE_UNIT = re.compile(
    rf"(?:\b(?:in|em|en|units?|unidades?|unidad|medidas):? |[(\[] ?|^)({UNIT_PATTERN})(?: ?[)\],;.]|$)"
    rf"|\b(?:sizes|dimensions|medidas|dimensoes|dimensiones|bitolas) (?:are )?(?:in|em|en) ({UNIT_PATTERN})"
)
_IN = r"\.?(?: (?:are|sao|son))?(?: (?:in|em|en) | ?[:(] ?| )"
_PHRASE = r"([^,;()]+)"
_AMOUNT_UNIT = re.compile(
    rf"{spellings('quantity')}{_IN}{_PHRASE}|{spellings('order')}(?: (?:in|em|en) | ?\(){_PHRASE}"
)
_LENGTH_UNIT = re.compile(rf"{spellings('length')}{_IN}({UNIT_PATTERN})(?= ?(?:[),;.]|$|(?:and|e|y) ))")
_PRICE_UNIT = re.compile(rf"{spellings('price', 'cost')}{_IN}(?:{CURRENCY} ?)?(?:/ ?|per |por ){_PHRASE}")
_SUM = re.compile(rf"{spellings('total')}|[a-z3)][:= ]+[\d.,]+$")
_ALL_IN_INCHES = re.compile(r"\ball (?:dimensions|measurements) (?:are )?in inches")
_MID_LENGTH = re.compile(
    rf"{spellings('diameter')}.{{0,20}}{spellings('mean')}|{spellings('mean')} {spellings('diameter')}"
)


class Titles:
    """`top` is the table's first row, or that of its headings."""

    def __init__(self, grid: Grid, top: int) -> None:
        above = [cells for row, cells in grid.rows.items() if row < top][-20:]
        foot = takewhile(lambda cells: sum(map(bool, cells)) == 1, islice(reversed(grid.rows.values()), 5))
        rows = [[fold(cell[:200]) for cell in cells if cell] for cells in (*above, *foot)]
        self._texts = [text for texts in rows for text in texts]
        # “Order (m³): 12.5” gives a sum, and not the unit of the rows.
        self._not_sums = [text for texts in rows if not _SUM.search(" ".join(texts)) for text in texts]

    @cached_property
    def size_unit(self) -> str | None:
        """The one unit that they name for sizes."""
        texts = (_LENGTH_UNIT.sub("", text) for text in self._texts)
        words = ("".join(found) for text in texts for found in _SIZE_UNIT.findall(text))
        units = {unit_named(word) for word in words} & {"mm", "cm", "in"}
        return units.pop() if len(units) == 1 else None

    @cached_property
    def length_unit(self) -> str | None:
        return next(map(unit_named, _found(_LENGTH_UNIT, self._texts)), None)

    @cached_property
    def amount_unit(self) -> str:
        """That of “Quantities in m³”. In “Order (m)” the unit may be the lengths'."""
        named = (text for text in _found(_AMOUNT_UNIT, self._not_sums) if text not in ("m", "ft"))
        return next(filter(amount_unit, named), "")

    @cached_property
    def price_unit(self) -> str:
        """That of “Prices per running metre”."""
        named = ((text, amount_unit(text)) for text in _found(_PRICE_UNIT, self._texts))
        return next((text for text, unit in named if unit and unit.basis is not Basis.OTHER), "")

    @property
    def say_all_inches(self) -> bool:
        return any(map(_ALL_IN_INCHES.search, self._texts))

    @property
    def say_girth(self) -> bool:
        return any(re.search(GIRTH, text) for text in self._texts)

    @property
    def say_mid_length(self) -> bool:
        return any(_MID_LENGTH.search(text) for text in self._texts if not re.search(r"\d", text))


def _found(pattern: re.Pattern[str], texts: list[str]) -> Iterator[str]:
    return (found[found.lastindex or 0].strip(" .") for text in texts for found in pattern.finditer(text))
