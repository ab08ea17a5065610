"""Cells that hold several measures: a whole size, a list, or a range with its step."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from sawdesk.files.tables.phrases import BY, LONG_UNIT, LUMBER_CODE, MEASURE, MORE_THAN, OR_MORE, SECTION, TO
from sawdesk.files.tables.widths import split_widths, with_lumber_code
from sawdesk.model.language import current_language, decimal_mark, tr
from sawdesk.model.limits import MAX_LENGTHS, quoted
from sawdesk.model.parsing import (
    MM_PER,
    UNIT_PATTERN,
    Measure,
    ParseError,
    fold,
    parse_measure,
    reads_two_ways,
    tidy,
)
from sawdesk.model.units import Units

_LONGEST = 4000
_COUNT_AND_LENGTH = (
    rf"(\d+(?:[.,]\d+)?)(?: ?(?:pcs?|pecas|pzas|piezas|un)\.?)?"
    rf"(?: ?[/@] ?| (?:de|of|at) | ?x ?(?=[\d.,]+ ?{LONG_UNIT}))"
    rf"(\d+(?:\.\d+|,\d\d?(?![\d/@]))?(?: ?{LONG_UNIT})?)"
)
COUNTS_BY_LENGTH = rf"{_COUNT_AND_LENGTH}(?:(?:[ ,;+]+(?:and |e |y )?){_COUNT_AND_LENGTH})*"
_HYPHEN = re.compile(rf"(?<=\d)-(?={UNIT_PATTERN})")
_TIMES = re.compile(r" ?(?:[x*]|\bby\b|\bpor\b) ?(?=[\d.,])")
# A measure under 25 in or 1000 mm may be a spacing.
_LONE_LENGTH = re.compile(
    r"\D*(?<!\w)(\d+(?:[.,]\d+)? ?(?:(?:m|mts?|metros|ft|feet|pies)\b|')(?:[ -]*\d\d?\")?|\d{4} ?mm\b"
    r"|(?:2[5-9]|[3-9]\d|[12]\d\d)(?:[ -]\d+/\d+|\.\d+)? ?(?:\"|in\b))\D*"
)
_RANGE = re.compile(
    rf"(?:from |de |desde )?(?P<first>\d[^;]{{0,20}}?){TO}(?P<last>\d[^;]{{0,20}}?)"
    rf"(?:{BY} (?P<step>[\d.,][^;]{{0,20}}?)(?: e[mn] (?P<again>[\d.,][^;]{{0,20}}?))?\)?)?"
)
_THOUSANDS = re.compile(r"(?:1?[1-9]|[12]0) \d{3}(?: ?mm)?")
# A space parts two measures unless a fraction or the inches of a length in feet follow it.
_BETWEEN = re.compile(
    r" ?[;|] ?|,? (?:and|or|e|ou|y|o) |, | / |(?<=[a-z'\"]),"
    rf"|(?<!')(?<!ft) (?=\d)(?!\d+/\d)| (?=[\d.,]+ ?(?:'|ft))|(?<=\d) (?=\d+ \d+/\d+ ?{UNIT_PATTERN})"
)


def parse_section(text: str, mark: str | None = None) -> list[Measure] | None:
    """The two or three measures of `2,5 x 12,5 cm` or `2x4x8'`; None if `text` is no whole size."""
    if not re.search(r"[^\d.,]", text):
        return None
    plain = split_widths(unhyphenated(fold(text[:_LONGEST])))[0]
    code = re.fullmatch(LUMBER_CODE, plain)
    measures = split_section(f"{code[1]} x {code[2]} ft" if code else plain, mark)
    if measures is None:
        return None
    if length_comes_first(measures):
        length = measures[0]._replace(unit=measures[0].unit or measures[2].unit)
        if measures[2].is_fraction:
            length = length._replace(unit=length.unit or "in")
        return [*sorted(_share_unit(measures[1:]), key=lambda side: side.mm("mm")), length]
    # The unit of a length says nothing of the sizes before it, unless it is one that sizes come in.
    shared = len(measures) if measures[-1].unit in ("mm", "cm", "in") else 2
    return _share_unit(measures[:shared]) + measures[shared:]


def unhyphenated(folded: str) -> str:
    """`2-in x 6-in` as `2 in x 6 in`."""
    return _HYPHEN.sub(" ", folded) if "-" in folded else folded


def length_comes_first(measures: Sequence[Measure]) -> bool:
    """As in a cut list's `2400 x 95 x 32`, which no other order makes a board of."""
    if len(measures) != 3 or measures[2].unit in ("m", "ft"):
        return False
    first, second, third = measures
    if first.unit in ("m", "ft"):
        return second.unit not in ("m", "ft")
    if third.unit == "in" or (third.is_fraction and third.amount < 2):
        # `29 x 3 1/2 x 3/4`
        is_inches = all(measure.unit in (None, "in") for measure in measures)
        return is_inches and third.amount <= 4 and first.amount > max(second.amount, third.amount, 8)
    is_mm = all(measure.unit in (None, "mm") for measure in measures)
    is_thickness = third.amount > 20 or first.amount > 1000
    return is_mm and first.amount >= 500 and is_thickness and first.amount > max(second.amount, third.amount)


def split_section(text: str, mark: str | None = None) -> list[Measure] | None:
    """Those measures as written, each with its own unit or none."""
    parts = _TIMES.split(fold(text[:_LONGEST]))
    if len(parts) not in (2, 3) or not all(re.match(r"[.,]?\d", part) for part in parts):
        return None
    return [parse_measure(part, mark) for part in parts]


def section_within(text: str) -> str:
    """The one whole size in a name such as `Joist 47 x 200 C24`, or else "".

    A length with its unit elsewhere in the name belongs to it: `2x4 stud, 8 ft`.
    """
    folded = re.sub(r"(\d ?[cm]?m)x(?=\d)", r"\1 x", split_widths(unhyphenated(fold(text[:200])))[0])
    parts = re.split(rf"(?<![\w.,/])({SECTION})(?![.,/]?\d| ?[x*] ?\d)", folded)
    if len(parts) != 3:
        return ""
    before, section, after = parts
    if lumber := re.fullmatch(rf"{LUMBER_CODE}(?: \D.*)?", with_lumber_code(section + after)):
        return f"{section} x {lumber[2]} ft"
    # Beside another number it may be part of a list or a range.
    length = _LONE_LENGTH.fullmatch(re.sub(r"\b[a-z]+\d+\b", "", f"{before} {after}"))
    return f"{section} x {length[1]}" if length and len(_TIMES.split(section)) == 2 else section


def in_order(text: str, places: Sequence[int]) -> str:
    """A whole size with its parts taken from those places: `150 x 50` under “Width x Thickness”."""
    parts = _TIMES.split(fold(text[:_LONGEST]))
    if len(parts) < len(places) or list(places) == sorted(places):
        return text
    return " x ".join([*(parts[at] for at in places), *parts[len(places) :]])


def least_of_class(text: str) -> str | None:
    """The smallest diameter of a class that is written `18 a 25 cm`, `18-25`, `>35` or `35 and up`."""
    folded = fold(text[:60]).lstrip("ø⌀ ")
    if found := re.fullmatch(
        rf"{MORE_THAN} ?({MEASURE})|(?:de |from )?({MEASURE}) ?{OR_MORE}(?: ?({UNIT_PATTERN}))?", folded
    ):
        return found[1] or found[2] + (found[3] or "")
    folded = re.sub(r"^(?:entre|between) (.+) (?:e|y|and) ", r"\1 a ", folded)
    bound = rf"(\d+(?:[.,]\d+)?) ?({UNIT_PATTERN})?"
    found = re.fullmatch(rf"(?:from |de )?{bound}{TO}{bound}", folded)
    # “05-06” may be a date, and “30-20” is no class.
    if not found or not 0 < parse_measure(found[1]).amount < parse_measure(found[3]).amount:
        return None
    return None if found[1][0] == "0" else found[1] + (found[2] or found[4] or "")


def counts_by_length(text: str) -> list[tuple[str, str]]:
    """The counts and the lengths of a tally such as `120/8 80/10` or `10 @ 3.6 m, 5 @ 4.2 m`."""
    folded = fold(text[:_LONGEST])
    if not re.fullmatch(COUNTS_BY_LENGTH, folded):
        return []
    pairs = re.findall(_COUNT_AND_LENGTH, folded)
    # Some put the length first: `3.6/10`.
    if any(re.search(r"[.,]\d\d?$", first) for first, _ in pairs):
        return [(count, length) for length, count in pairs]
    return pairs


def single_measure(text: str) -> str:
    """A measure that is known to be one, so that `2,4` is not taken for a list."""
    return re.sub(r"(?<=\d),(?=\d\d?(?!\d))", ".", text) if "," in text else text


def parse_series(text: str, bare_unit: str, mark: str | None = None) -> tuple[float, ...]:
    """The measures of `2.4; 3; 3.6` or `30 to 40 cm by 2`, in mm, rising and each once."""
    measures, is_range = split_series(text, mark)
    values = [measure.mm(bare_unit) for measure in measures]
    if not is_range:
        return tuple(sorted(set(values)))
    first, last, step = values
    if step <= 0 or last < first:
        raise ParseError(tr("{text} must rise from the first value to the last.", text=quoted(text)))
    steps = math.floor((last - first) / step + 1e-6)
    if steps >= MAX_LENGTHS:
        raise _too_many(text)
    if abs(first + steps * step - last) > 0.01:
        raise ParseError(tr("The steps of {text} do not end on its last value.", text=quoted(text)))
    return tuple(tidy(first + index * step) for index in range(steps + 1))


def split_series(text: str, mark: str | None = None) -> tuple[list[Measure], bool]:
    """The measures as written, and whether they are the first, last and step of a range."""
    if len(text) > _LONGEST:
        raise ParseError(tr("{text} is too long.", text=quoted(text)))
    folded = fold(text).strip("[]() ;")
    found = _RANGE.fullmatch(folded)
    if found and found["step"]:
        first, last, step, again = (
            parse_measure(found[part] or found["step"], mark) for part in ("first", "last", "step", "again")
        )
        if again.amount == step.amount:
            ends = _share_unit([first, last])
            return [*ends, step._replace(unit=step.unit or again.unit or ends[1].unit)], True
    parts = [folded] if _THOUSANDS.fullmatch(folded) else _BETWEEN.split(folded)
    if len(parts) > MAX_LENGTHS:
        raise _too_many(text)
    try:
        parts = parts if len(parts) > 1 else _split_at_commas(folded, mark)
        # A message quotes a single value as it was typed.
        measures = [parse_measure(part, mark) for part in ([text] if parts == [fold(text)] else parts)]
        return (_share_unit(measures) if measures[-1].unit else measures), False
    except ParseError:
        if found and not found["step"] and not re.search(r"[-/]\d+[-/]|[a-z]{3}", folded.replace("ate", "")):
            raise ParseError(tr("{text} needs a step, as in “2 to 6 by 0.5”.", text=quoted(text))) from None
        raise


def format_lengths(lengths_mm: Sequence[float], units: Units) -> str:
    return _format_lengths(tuple(lengths_mm), units, current_language(), decimal_mark())


@lru_cache(maxsize=1024)
def _format_lengths(lengths_mm: tuple[float, ...], units: Units, language: str, mark: str) -> str:
    """A range where that is shorter and reads back as the same lengths, else a list."""
    if len(lengths_mm) > 3:
        first, last, step = lengths_mm[0], lengths_mm[-1], lengths_mm[1] - lengths_mm[0]
        text = tr(
            "{first} to {last} by {step}",
            first=units.length_number(first),
            last=units.length_number(last),
            step=units.length_number(step),
        )
        try:
            if parse_series(text, length_unit_of(units), mark) == lengths_mm:
                return text
        except ParseError:
            pass
    return "; ".join(units.length_number(length) for length in lengths_mm)


def length_unit_of(units: Units) -> str:
    """The key of `MM_PER` for the lengths of a job."""
    return next(unit for unit, mm in MM_PER.items() if mm == units.mm_per_length_unit)


def list_error(text: str, mark: str | None) -> ParseError:
    return ParseError(
        tr(
            "{text} is ambiguous: put semicolons between values, and use “{mark}” for decimals.",
            text=quoted(text),
            mark=mark or decimal_mark(),
        )
    )


def _too_many(text: str) -> ParseError:
    return ParseError(
        tr("{text} gives more than the limit of {limit} values.", text=quoted(text), limit=MAX_LENGTHS)
    )


def _split_at_commas(text: str, mark: str | None) -> list[str]:
    """Tell the commas of `8,10,12` from that of `2,4`."""
    if "," not in text or reads_two_ways(text):
        return [text]
    if "." in text or re.fullmatch(r"\d{4,}(,\d{4,})+\D*", text):
        return text.split(",")
    comma_is_decimal = (mark or decimal_mark()) == ","
    if text.count(",") > 1 and not comma_is_decimal:
        return text.split(",")
    pair = re.match(r"(\d+),(\d+)", text)
    could_be_list = pair is not None and not comma_is_decimal and int(pair[1]) < int(pair[2]) <= 40
    if could_be_list or text.count(",") > 1:
        raise list_error(text, mark)
    return [text]


def _share_unit(measures: list[Measure]) -> list[Measure]:
    """A unit that is written once holds for all."""
    named = {measure.unit for measure in measures} - {None}
    if len(named) != 1:
        return measures
    unit = named.pop()
    return [measure._replace(unit=unit) for measure in measures]
