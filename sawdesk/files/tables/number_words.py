"""Numbers that a typed line spells out: `twenty-four 2x4`, `2 mil ripas`, `two by six`."""

from __future__ import annotations

import re

from sawdesk.files.tables.amounts import VOLUME_WORDS
from sawdesk.model.parsing import UNIT_PATTERN

_NUMBERS = """
    1 one um uma un una uno, 2 two dois duas dos, 3 three tres, 4 four quatro cuatro, 5 five cinco,
    6 six seis, 7 seven sete siete, 8 eight oito ocho, 9 nine nove nueve, 10 ten dez diez, 11 eleven onze,
    12 twelve doze doce, 13 thirteen treze trece, 14 fourteen catorze quatorze catorce,
    15 fifteen quinze quince, 16 sixteen dezesseis dieciseis, 17 seventeen dezessete diecisiete,
    18 eighteen dezoito dieciocho, 19 nineteen dezenove diecinueve, 20 twenty vinte veinte,
    22 veintidos, 24 veinticuatro, 25 veinticinco, 30 thirty trinta treinta, 40 forty quarenta cuarenta,
    50 fifty cinquenta cincuenta, 60 sixty sessenta sesenta, 70 seventy setenta, 80 eighty oitenta ochenta,
    90 ninety noventa, 100 cem cento cien ciento, 200 duzentas duzentos doscientas doscientos,
    300 trezentas trezentos trescientas trescientos, 400 quatrocentas quatrocentos cuatrocientas
    cuatrocientos, 500 quinhentas quinhentos quinientas quinientos
"""
_VALUE = {word: int(entry.split()[0]) for entry in _NUMBERS.split(",") for word in entry.split()[1:]}
_TIMES = {"hundred": 100, "thousand": 1000, "mil": 1000, "k": 1000}
_WORD = rf"(?:{'|'.join(_VALUE)})\b"
_IN_SIZE = re.compile(rf"\b{_WORD}(?=[ -]by[ -]| por (?:{_WORD}|\d))|(?:(?<=\bby[ -])|(?<=\bpor )){_WORD}")
# “2 thousand board feet” keeps its unit.
_FACTOR = rf"(?!{VOLUME_WORDS['mbf']})(?:hundred|thousand|mil)\b"
_LEADING = re.compile(
    rf"(?:\d+(?:[.,]\d)?(?:k\b| {_FACTOR})|(?:a )?{_FACTOR}|{_WORD})"
    rf"(?:[ -](?:(?:e|y|and) )?(?:{_WORD}|{_FACTOR}))*"
)
_TENS = "|".join(word for word, value in _VALUE.items() if value in (20, 30, 40))
_MEASURED = re.compile(rf"\b(?:({_TENS})[ -](?:[ey] )?)?({_WORD})(?=[ -](?!in\b){UNIT_PATTERN})")
_SOME_DOZENS = re.compile(r"^(?:(a)|half(?: a)?|meia|media) (?=dozen|duzia|docena)")


def with_digits(folded: str) -> str:
    """The line with digits for the count that leads it, and for the sides of a size."""
    text = _IN_SIZE.sub(lambda found: str(_VALUE[found[0]]), folded)
    text = re.sub(r"^(?:a pair of|a couple of|u[mn] par de)\b", "2", text)
    text = _SOME_DOZENS.sub(lambda found: "1 " if found[1] else "0.5 ", text)
    leading = _LEADING.match(text)
    if leading is None:
        return _with_measures(text)
    total, last = 0.0, float("inf")
    for part in re.finditer(r"[\d.,]+|[a-z]+", leading[0]):
        word = part[0]
        if word in _TIMES:
            total, last = (total or 1) * _TIMES[word], _TIMES[word]
        elif word[0].isdigit():
            total = float(word.replace(",", "."))
        elif word in _VALUE:
            # In “six eight-foot posts” the second number is a length.
            if last < 20 or _VALUE[word] >= last or re.match(r"[ -](?:f[oe]+t|inch)", text[part.end() :]):
                return f"{f'{total:.0f} ' if total else ''}{_VALUE[word]}{text[part.end() :]}"
            total, last = total + _VALUE[word], _VALUE[word]
    return f"{total:.0f}{_with_measures(text[leading.end() :])}"


def _with_measures(text: str) -> str:
    """`ten feet long`, `twenty-four foot`."""
    return _MEASURED.sub(lambda found: str(sum(_VALUE[word] for word in found.groups() if word)), text)
