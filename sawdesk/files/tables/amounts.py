"""Reads how much is ordered or in stock, with its unit: boards, a running length or a volume."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import (
    COUNT_WORDS,
    MM_PER,
    ParseError,
    fold,
    parse_count,
    parse_number,
    reads_two_ways,
    two_way_error,
)
from sawdesk.model.units import M3_PER_BOARD_FOOT, MM_PER_FOOT

M3_PER = {"m3": 1.0, "mbf": 1000 * M3_PER_BOARD_FOOT, "bf": M3_PER_BOARD_FOOT}


class Basis(Enum):
    """What a unit measures. `OTHER` is packs, areas and weights, which do not tell the boards."""

    COUNT = auto()
    RUNNING = auto()
    VOLUME = auto()
    OTHER = auto()


class AmountUnit(NamedTuple):
    """`size` is in mm for a running length, and in m³ for a volume."""

    basis: Basis
    size: float = 1


class Amount(NamedTuple):
    """`text` is the number and `unit_text` its unit, as they were written."""

    value: float
    unit: AmountUnit
    text: str
    unit_text: str = ""

    @property
    def quoted(self) -> str:
        return quoted(f"{self.text} {self.unit_text}")


_FEET = r"(?:ft|f[oe]+t)"
_METRES = r"(?:m|mtr?s?|met(?:er|re|ro)s?)"
_LINEAR = r"(?:lin(?:ea[rl](?:es)?|eais)?|running|run|corridos?)"
_BOARD_FEET = (
    rf"(?:b\.?f|bft|fbm|p\.?t|(?:bd|brd|board)[-. ]*{_FEET}|p(?:ie|e)s?[- ](?:tablar|madere|tabua)\w*)"
)
VOLUME_WORDS = {
    "mbf": rf"(?:mbf|mbm|mpt|mfbm|(?:1[.,]?000|thousand|mil) ?(?:{_BOARD_FEET}|bd|board|pes|pies))",
    "bf": _BOARD_FEET,
    "m3": rf"(?:{_METRES}\^?3|cbm|(?:cu|cubic)[-. ]*{_METRES}|{_METRES}[. ]*cub(?:icos?)?|cubes?)",
}
_PIECES = r"(?:pces?|pcas?|no|nos|nr|off|lengths?|sticks?|items?|u|unids|pza|cada|trozos?|rollizos?|toros?)"
_UNITS = {
    **{words: AmountUnit(Basis.VOLUME, M3_PER[key]) for key, words in VOLUME_WORDS.items()},
    rf"(?:ft\^?3|cft|(?:cu|cubic)[-. ]*{_FEET}|(?:pes|pies) cubicos)": AmountUnit(
        Basis.VOLUME, (MM_PER_FOOT / 1000) ** 3
    ),
    rf"(?:l[./]?m|m[./]?l|rm|{_LINEAR}[-. ]*{_METRES}|{_METRES}[-. ]*{_LINEAR})": AmountUnit(
        Basis.RUNNING, MM_PER["m"]
    ),
    rf"(?:l[./]?ft?|rft|{_LINEAR}[-. ]*{_FEET}|(?:pes|pies|{_FEET}) {_LINEAR})": AmountUnit(
        Basis.RUNNING, MM_PER_FOOT
    ),
    rf"(?:{_METRES}\^?2|ft\^?2|sf|sqm|(?:sq|square)[-. ]*(?:{_FEET}|{_METRES})|metros? [cq]uadrados?"
    r"|kgs?|lbs?|t|tons?|tonnes?|toneladas?|st|estereos?|cords?|dza?s?|doz|dozens?|duzias?|docenas?|centos?"
    r"|milheiros?|millar(?:es)?|pcts?|pks?|pkgs?|packs?|packets?|packages?|pacotes?|paquetes?|bdls?|bundles?"
    r"|fardos?|feixes?|atados?|lifts?|bunks?|skids?|pallets?|pal+etes?|palets?|tarimas?|(?:truck)?loads?"
    r"|cargas?|camion(?:es)?|caminh(?:ao|oes)|containers?|box(?:es)?|caixas?|cajas?|sets?|pairs?|pares"
    r"|jogos?|juegos?)": AmountUnit(Basis.OTHER),
    rf"(?:{_PIECES}|{COUNT_WORDS})": AmountUnit(Basis.COUNT),
}
# The units that make a number an amount wherever it stands. A bare “m” or “ft” may be a board's length.
AMOUNT_UNIT = rf"(?:{'|'.join(_UNITS)})"
_BARE_LENGTHS = {
    _METRES: AmountUnit(Basis.RUNNING, MM_PER["m"]),
    rf"{_FEET}|'": AmountUnit(Basis.RUNNING, MM_PER_FOOT),
}
_WITH_UNIT = re.compile(r"([-+]?[\d.,](?:[\d.,' ]*\d)?) ?(?![eE][-+]?\d)([^\W\d].*|')")
_LONGEST = 60


def volume_named(folded: str) -> str | None:
    """The key of `M3_PER` that a heading or the end of a price names."""
    return next((key for key, words in VOLUME_WORDS.items() if re.search(rf"\b{words}\b", folded)), None)


def amount_unit(text: str) -> AmountUnit | None:
    folded = fold(text[:_LONGEST]).replace("(s)", "").strip(".() ")
    units = (unit for words, unit in (_UNITS | _BARE_LENGTHS).items() if re.fullmatch(words, folded))
    return next(units, None)


def basis_of(cell: str) -> Basis | None:
    """What a cell such as `40 pcs` or `1200 BF` measures, if its own unit makes it an amount."""
    found = _WITH_UNIT.fullmatch(cell) if len(cell) <= _LONGEST else None
    unit = amount_unit(found[2]) if found and re.fullmatch(AMOUNT_UNIT + r"\.?", fold(found[2])) else None
    return unit.basis if unit else None


def parse_amount(text: str, mark: str | None = None, unit_text: str = "") -> Amount:
    """`unit_text` is the unit that the row or the heading names. The cell's own holds over it."""
    if found := _WITH_UNIT.fullmatch(text.strip()) if len(text) <= _LONGEST else None:
        text, unit_text = found.groups()
    unit = amount_unit(unit_text) if unit_text else AmountUnit(Basis.COUNT)
    if unit is None or unit.basis is Basis.OTHER:
        raise unit_error(unit_text)
    if unit.basis is Basis.COUNT:
        return Amount(parse_count(text, mark), unit, text, unit_text)
    value = parse_number(text, mark)
    # Only cubic metres and thousands of feet are written to three decimals.
    if reads_two_ways(text) and value < 1000 and not (unit.basis is Basis.VOLUME and unit.size >= 1):
        raise two_way_error(text)
    return Amount(value, unit, text, unit_text)


def count_of(amount: Amount) -> int:
    """The amount, where only a number of boards or logs will do."""
    if amount.unit.basis is Basis.VOLUME:
        raise ParseError(tr("{text} is a volume, not a count.", text=amount.quoted))
    if amount.unit.basis is Basis.RUNNING:
        raise ParseError(tr("{text} is a running length, not a count.", text=amount.quoted))
    return int(amount.value)


def m3_of(amount: Amount) -> float:
    if amount.unit.basis is not Basis.VOLUME:
        raise ParseError(tr("{text} is not a volume, such as 2.5 m³ or 500 bf.", text=amount.quoted))
    # A millionth of a cubic metre would show in the board feet.
    m3 = round(amount.value * amount.unit.size, 9)
    return int(m3) if m3.is_integer() else m3


def order_of(amount: Amount, lengths_mm: Sequence[float]) -> dict[str, float]:
    """The keys of a piece that order this amount. Boards of the shortest length make up a running length."""
    if amount.unit.basis is Basis.VOLUME:
        return {"quantity_m3": m3_of(amount)}
    if amount.unit.basis is Basis.COUNT:
        return {"quantity": count_of(amount)}
    if not lengths_mm:
        raise ParseError(
            tr(
                "The unit is {unit}, a running length. Give the boards’ length too, or their number.",
                unit=quoted(amount.unit_text),
            )
        )
    return {"quantity": math.ceil(round(amount.value * amount.unit.size / min(lengths_mm), 6))}


def unit_error(unit_text: str) -> ParseError:
    return ParseError(
        tr(
            "The unit is {unit}, which SawDesk cannot turn into boards, logs or a volume.",
            unit=quoted(unit_text),
        )
    )
