"""Reads numbers and measures as people type them: the reverse of `units`.

Either decimal mark is understood wherever it cannot be a thousands mark. Only forms such as `1.250` need
to know the writer's mark; it is the `mark` argument, and the language's own by default.
"""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from sawdesk.model.errors import UserError
from sawdesk.model.language import decimal_mark, tr
from sawdesk.model.limits import quoted
from sawdesk.model.units import MM_PER_FOOT, MM_PER_INCH, Units, number

MM_PER = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1000.0, "in": MM_PER_INCH, "ft": MM_PER_FOOT}
_SPELLINGS = {
    "mm": "mm mms milimetro milimetros millimeter millimeters millimetre millimetres",
    "cm": "cm cms centimetro centimetros centimeter centimeters centimetre centimetres",
    "dm": "dm",
    "m": "m mt mts mtr mtrs metro metros meter meters metre metres",
    "in": '" in ins inch inches pol polegada polegadas pulg plg pulgada pulgadas',
    "ft": "' ft foot feet pe pes pie pies",
}
UNIT_BY_WORD = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
UNIT_PATTERN = rf"""(?:["']|(?:{"|".join(filter(str.isalpha, UNIT_BY_WORD))})\b\.?)"""
COUNT_WORDS = (
    r"(?:x|pcs?|pieces?|boards?|logs?|ea|each|units?|un|und|unds|unid|unidades?|uds?|pecas?|pzas?|pzs?"
    r"|piezas?|tabuas?|tablas?|toras?|trozas?)\.?"
)
CURRENCY = r"(?:[a-z]{0,3}\$|[€£¥₲]|s/\.?|usd|eur|brl|gbp|cad|aud|nzd|mxn|ars|clp|cop|pen|chf|sek|kr|reais)"

_LOOKALIKES = str.maketrans(
    dict.fromkeys("″“”„", '"')
    | dict.fromkeys("′‘’´`", "'")
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("×✕", "x")
    | dict.fromkeys("⁄∕", "/")
)
_SMALL_FRACTION = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+")
_TWO_WAY = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![.,]?\d)")
_DIGITS = re.compile(r"([-+]?) ?(\d[\d.,' ]*|[.,]\d+)(e[-+]?\d{1,2})?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*")
_FRACTION = re.compile(r"(?:(\d+)(?: ?[-+.] ?| ))?(\d+) ?/ ?(\d+)", re.ASCII)
_WITH_UNIT = re.compile(rf"(.*\d) ?({UNIT_PATTERN})")
_FEET_AND_INCHES = re.compile(rf"(\d+) ?({UNIT_PATTERN})[ -]*(\d[\d.,/ -]*?) ?({UNIT_PATTERN})?")
_MONTH = r"(?:jan|ene|fe[bv]|mar|a[pb]r|ma[iy]|jun|jul|aug|ago|se[pt]|o[cu]t|nov|de[cz]|dic)[a-z]*\.?"
_DATE = re.compile(
    rf"\d{{1,2}}([-/.])\d{{1,2}}\1\d{{2,4}}(?: .*)?|\d{{4}}([-/])\d\d?\2\d\d?(?:[ t].*)?|0\d/\d\d"
    rf"|\d{{1,2}}[-/. ]+(?:de )?{_MONTH}(?:[-/ ]\d+)?|{_MONTH}[-/ ]\d{{1,4}}(?:, \d+)?"
)
# Most cells are like this, and a long paste is much quicker for not trying every other form on them.
_PLAIN = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,2})?")
_LONGEST = 60


class ParseError(UserError, ValueError):
    """Text that is not the value asked for. The message is the cause, without the place."""


class Measure(NamedTuple):
    """A measure as it was written: `unit` is a key of `MM_PER`, or None if it names none."""

    amount: float
    unit: str | None = None
    is_fraction: bool = False

    def mm(self, bare_unit: str) -> float:
        unit = self.unit or bare_unit
        mm = self.amount * MM_PER[unit]
        # Inches are shown to 5 decimals and feet to 6, so “0.98425” stands for 25 mm exactly.
        rounding = {"in": 0.5e-5, "ft": 0.5e-6}.get(unit, 0) * MM_PER[unit]
        if not (self.amount * 64).is_integer() and abs(mm - round(mm, 3)) <= rounding + 1e-9:
            mm = round(mm, 3)
        return tidy(mm)


def tidy(value: float) -> float:
    """`value` without the noise of binary arithmetic, and whole if it can be, as job files show it."""
    value = round(value, 6)
    return int(value) if value == int(value) else value


def fold(text: str) -> str:
    """`text` in lower case, with single spaces, no accents, and plain forms of quotes and fractions."""
    if not text.isascii():
        text = _SMALL_FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
        # A power must not run into the digits before it.
        text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹₀-₉])", "^", text).translate(_LOOKALIKES)
        letters = unicodedata.normalize("NFKD", text).translate(_LOOKALIKES)
        text = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return " ".join(text.lower().replace("''", '"').split())


def parse_number(text: str, mark: str | None = None) -> float:
    return _number(fold(text), mark, text)


def parse_count(text: str, mark: str | None = None) -> int:
    """A number of boards or logs: `1000`, `1.000` where the decimal mark is a comma, `40 pcs`."""
    digits = re.sub(rf"(?<=\d) ?{COUNT_WORDS}$", "", fold(text))
    value = _number(digits, mark, text)
    if _TWO_WAY.fullmatch(digits) and value < 1000:
        raise two_way_error(text)
    if not value.is_integer():
        raise ParseError(tr("{text} is not a whole number.", text=quoted(text)))
    return int(value)


def parse_money(text: str, mark: str | None = None) -> float:
    """An amount, with or without its currency: `R$ 12,70`, `1,250.00 €`."""
    digits = re.sub(rf"^(-?) ?{CURRENCY} ?| ?{CURRENCY}$", r"\1", fold(text))
    # Excel's accounting format shows nothing as a dash.
    return 0.0 if digits == "-" else _number(digits, mark, text)


def parse_size(text: str, units: Units, mark: str | None = None) -> float:
    """A size across the log, in mm. A bare number is in the job's unit."""
    measure = parse_measure(text, mark)
    if measure.is_fraction and measure.unit is None and not units.inches:
        raise bare_fraction_error(text)
    return measure.mm(units.unit)


def parse_measure(text: str, mark: str | None = None) -> Measure:
    """`25`, `2,5 cm`, `1 1/8`, `1-1/8"`, `1½`, `5/4`, `12'` or `12' 6"`."""
    if _PLAIN.fullmatch(text):
        return Measure(float(text))
    folded = fold(text)
    if len(folded) > _LONGEST:
        raise _not_a_number(text)
    both = _FEET_AND_INCHES.fullmatch(folded)
    if both and (unit_named(both[2]), unit_named(both[4] or "in")) == ("ft", "in"):
        inches = _amount(both[3], mark, text).amount
        if inches >= 12:
            raise _not_a_number(text)
        return Measure(int(both[1]) * 12 + inches, "in")
    if with_unit := _WITH_UNIT.fullmatch(folded):
        return _amount(with_unit[1], mark, text)._replace(unit=unit_named(with_unit[2]))
    return _amount(folded, mark, text)


def unit_named(word: str) -> str | None:
    """The key of `MM_PER` that a folded word stands for."""
    return UNIT_BY_WORD.get(word.rstrip("."))


def reads_two_ways(text: str) -> bool:
    """Whether the value of `text` depends on the decimal mark."""
    return _TWO_WAY.search(text) is not None


def marks_shown(text: str) -> set[str]:
    """The decimal marks that the numbers in `text` give away: a comma for `2,5` and for `1.000.000`."""
    marks = set()
    for digits in re.findall(r"(?<![\d/.,])\d+(?:[.,]\d+)+(?![\d/]|[.,]\d)", text):
        if _GROUPED.fullmatch(digits):
            if len(digits) > 7:
                marks.add("," if "." in digits else ".")
        elif found := re.fullmatch(r"(?:\d+|\d{1,3}(?:[.,]\d{3})+)([.,])\d+", digits):
            marks.add(found[1])
    return marks


def looks_like_date(text: str) -> bool:
    return _DATE.fullmatch(fold(text)) is not None


def two_way_error(text: str) -> ParseError:
    found = _TWO_WAY.search(fold(text))
    digits = found[0].replace(",", ".") if found else "0"
    return ParseError(
        tr(
            "{text} is ambiguous: it could mean {small} or {large}. Write it without a thousands mark.",
            text=quoted(text),
            small=number(float(digits)),
            large=digits.replace(".", ""),
        )
    )


def bare_fraction_error(text: str) -> ParseError:
    return ParseError(tr('{text} looks like inches. If it is, add the inch mark (").', text=quoted(text)))


def _amount(folded: str, mark: str | None, text: str) -> Measure:
    fraction = _FRACTION.fullmatch(folded)
    if fraction is None or _DATE.fullmatch(folded):
        return Measure(_number(folded, mark, text))
    whole, above, below = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
    if below not in (2, 3, 4, 8, 10, 16, 32, 64) or (fraction[1] and above >= below):
        raise ParseError(tr("{text} is not a fraction that sizes are given in.", text=quoted(text)))
    # “11/2” is more often 1 1/2 with its space lost than 5 1/2; “12/4” is the trade's three inches.
    rest = fraction[2][1:]
    if above > below and above % 2 and rest and rest[0] != "0" and int(rest) < below:
        raise ParseError(
            tr(
                "{text} is ambiguous: write {mixed} or {decimal}.",
                text=quoted(text),
                mixed=f"{fraction[2][0]} {rest}/{below}",
                decimal=number(above / below, 6),
            )
        )
    return Measure(whole + above / below, None, True)


def _number(folded: str, mark: str | None, text: str) -> float:
    if _PLAIN.fullmatch(folded):
        return float(folded)
    found = _DIGITS.fullmatch(folded) if len(folded) <= _LONGEST else None
    if found is None:
        raise _not_a_number(text)
    sign, digits, exponent = found.groups("")
    whole, decimals = digits, ""
    place = max(digits.rfind("."), digits.rfind(","))
    if place >= 0 and digits.count(digits[place]) == 1:
        is_thousands = (
            _TWO_WAY.fullmatch(digits) and not exponent and digits[place] != (mark or decimal_mark())
        )
        if not is_thousands:
            whole, decimals = digits[:place] or "0", digits[place + 1 :]
    if _GROUPED.fullmatch(whole):
        whole = re.sub(r"\D", "", whole)
    if not whole.isdigit() or not (decimals or "0").isdigit():
        raise _not_a_number(text)
    return float(f"{sign}{whole}.{decimals}{exponent}")


def _not_a_number(text: str) -> ParseError:
    if not text.strip():
        return ParseError(tr("A number is needed."))
    if looks_like_date(text):
        return ParseError(
            tr(
                "{text} is a date. Excel turns 5/4 or 4-12 into one: "
                "format the column as Text and type the value again.",
                text=quoted(text),
            )
        )
    return ParseError(tr("{text} is not a number.", text=quoted(text)))
