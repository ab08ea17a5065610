"""Widths that are not one size, such as `4-12`, `4+`, `RW` and `live`: how they are worded and written."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from sawdesk.files.tables.amounts import AMOUNT_UNIT
from sawdesk.files.tables.phrases import AMOUNT, BY, LONG_UNIT, LUMBER_CODE, MORE_THAN, OR_MORE, TO
from sawdesk.model import limits
from sawdesk.model.language import tr
from sawdesk.model.parsing import UNIT_PATTERN, ParseError, fold, parse_measure
from sawdesk.model.piece import Piece
from sawdesk.model.units import MM_PER_INCH, Units

# No log is wider, so this stands for no upper limit.
ANY_WIDTH_MM = limits.SIZE.most

_WIDTH = r"(?:larg(?:uras?|\.)?|anchos?|anchuras?)"
_VARIED = r"(?:varia(?:d[ao]s?|vel|veis|bles?)|aleatori[ao]s?|s[ou]rtid[ao]s?|divers[ao]s|li[vb]res?)"
_RANDOM = rf"(?:r[./]?w|rwl|(?:random|mixed)[- ]widths?|{_WIDTH} ?{_VARIED}|(?:vari|divers)[ao]s {_WIDTH})"
_LIVE = (
    r"(?:(?:live|natural|wane?y)[- ]?edge[ds]?|unedged|(?:sem refil|nao refilad|sin cante|no cantead)\w+"
    r"|(?:bordas?|bordes?|orillas?) (?:natura(?:l|is|les)|viv[ao]s?|organic[ao]s?)|cantos? natural(?:es)?)"
)
# These say so only where a width is expected. Elsewhere “live” may be an oak, and “canto vivo” a sharp edge.
_RANDOM_ALONE = rf"(?:{_RANDOM}|{_VARIED}|random|vari[ao]s|l\.?v|a\.?v)"
LIVE_ALONE = rf"(?:{_LIVE}|live|le|slabs?|natural|com casca|con corteza|(?:cantos? )?viv[ao]s?)"
_SIZE = rf"{AMOUNT}(?: ?(?!{LONG_UNIT}){UNIT_PATTERN})?"
_WIDE = rf"(?:wide|widths?|(?:de )?{_WIDTH})"
_OPEN = re.compile(
    rf"{MORE_THAN} ?({_SIZE})|(?:de )?({_SIZE}) ?(?:{OR_MORE}|min(?:\.|imum|im[ao])?)(?: ?({UNIT_PATTERN}))?"
)
_RANGE = re.compile(rf"(?:from |de |desde )?({_SIZE}){TO}({_SIZE})(?:{BY} ({_SIZE})(?: e[mn] {_SIZE})?\)?)?")
_START = r"(?<![\w.,/])"
# Narrower than what a cell takes: `2x6 over 10 ft` and `25x100 mais grossa` are one size.
_AND_WIDER = (
    r"(?:(?:(?:and|or|&) ?)?(?:wider|wdr)|(?:and|or|&) ?(?:up|over|more)|(?:ou|o|e|y) (?:mais|mas)"
    rf"(?: larg[ao]s?| anch[ao]s?)?|(?:e |pa?ra )?a?cima|em diante|en adelante)"
    rf"(?! (?:to|than|d[eoa])\b(?! {_WIDTH}))"
)
# In running text a dash or a plus with spaces around it parts two things.
_SPAN = (
    rf"(?P<least>{_SIZE})(?:(?:-(?!\d+/\d)| (?:to|a|ate|hasta) )(?P<most>{_SIZE})"
    rf"(?![\w/]|[.,]\d| ?(?:{LONG_UNIT}|{AMOUNT_UNIT}\b(?<!x)))"
    rf"|(?:\+| ?{_AND_WIDER})(?!\w)(?: ?(?P<unit>[cm]m\b|\"))?)"
)
_TIMES_SPAN = re.compile(rf"{_START}(?P<thickness>{_SIZE}) ?[x*] ?{_SPAN}")
_TIMES_WORD = re.compile(rf"{_START}({_SIZE}) ?[x*] ?({_RANDOM_ALONE}|{LIVE_ALONE})(?![a-wyz])")
_SECTION = re.compile(rf"{_START}{_SIZE} ?[x*] ?({_SIZE})")
_THICKNESS = re.compile(rf"{_START}(?:(?:[4-9]|1[026])/4\b\"?|{AMOUNT} ?(?!{LONG_UNIT}){UNIT_PATTERN})")
_SPACED_CODE = re.compile(rf"(?<=\d) (?=\d\d?(?: (?!{AMOUNT_UNIT}\b)|$))")
_WIDEST_SPAN = 1000
_LONGEST = 600


class Widths(NamedTuple):
    """The sizes as they were written. `least` is empty if none is given, and `most` if there is no limit."""

    least: str = ""
    most: str = ""
    step: str = ""
    is_live: bool = False


def usual_step_mm(*, inches: bool) -> float:
    return MM_PER_INCH if inches else Piece.width_step_mm


def usual_least_mm(*, inches: bool) -> float:
    return 4 * MM_PER_INCH if inches else 100


def width_text(values: Mapping[str, Any], units: Units) -> str:
    """A piece's widths as the table shows them, from its values by their keys."""
    if "width_mm" not in values:
        return ""
    least, most = units.size_number(values["width_mm"]), values.get("max_width_mm")
    if values.get("edges") == "live":
        return tr("{width}+ live", width=least)
    if most is None:
        return least
    return f"{least}+" if most >= ANY_WIDTH_MM else f"{least}–{units.size_number(most)}"


def section_note(folded: str) -> str:
    """What was assumed of a whole size whose width has a second number, or else ""."""
    plain, widths = split_widths(folded)
    if re.fullmatch(r"[\d.,]+ to [\d.,]+", widths):
        return tr("A size such as 25x100-300 was read as a range of widths.")
    return lumber_code_note() if re.search(LUMBER_CODE, with_lumber_code(plain)) else ""


def with_lumber_code(folded: str) -> str:
    """`2x6 12` as `2x6-12`, unless the number is an amount."""
    return _SPACED_CODE.sub("-", folded)


def lumber_code_note() -> str:
    return tr("A size such as 2x6-12 was read as 12 ft long. For a range of widths, write 2 x 6 to 12.")


def no_width_note() -> str:
    return tr("A volume with no width was read as random width.")


def widths_in_cell(text: str) -> Widths | None:
    """None if the cell holds one size, or nothing that is understood."""
    if text.isdigit() or len(text) > 80:
        return None
    rest, live = re.subn(rf"(?<![a-z]){LIVE_ALONE}\b", " ", fold(text))
    rest, random = re.subn(rf"(?<![a-z]){_RANDOM_ALONE}\b\.?", " ", rest)
    rest = " ".join(re.sub(rf"\b{_WIDE}(?![a-z])|(?<=mais )larg[ao]s?|(?<=mas )anchas?", " ", rest).split())
    rest = rest.strip(" ,;:()")
    if found := _RANGE.fullmatch(rest):
        return Widths(found[1], found[2], found[3] or "", bool(live))
    if found := _OPEN.fullmatch(rest):
        return Widths(found[1] or found[2] + (found[3] or ""), is_live=bool(live))
    if (live or random) and re.fullmatch(rf"(?:{_SIZE})?", rest):
        return Widths(rest, is_live=bool(live))
    return None


def with_short_words(folded: str) -> str:
    """The text with one spelling for random width and one for live edges, neither of which says “width”."""
    return re.sub(rf"\b{_LIVE}\b", "unedged", re.sub(rf"(?<![a-wyz]){_RANDOM}(?![a-wyz])", "rw", folded))


def split_widths(folded: str) -> tuple[str, str]:
    """`oak 4/4 x 4-12` as `oak 4/4 x 4`, and what its width cell would hold: "" for one size.

    Where no least width is given, the thickness stands in for it.
    """
    if len(folded) > _LONGEST or not re.search(r"[-+&]|[a-wyz]{2}", folded):
        return folded, ""
    text = re.sub(r" ?x ?r[./]?l\b", "", with_short_words(folded))
    if found := _TIMES_WORD.search(text):
        return _with_section(text, found, found[1], found[1]), found[2]
    words = " ".join(dict.fromkeys(re.findall(r"\b(?:rw|unedged|(?<=\+ )(?:live|natural))\b", text)))
    text = re.sub(r",? ?\b(?:rw|unedged|(?<=\+ )(?:live|natural))\b", "", text).strip()
    found = _TIMES_SPAN.search(text)
    if found and (span := _span(found)) and (words or not re.search(LUMBER_CODE, text)):
        return _with_section(text, found, found["thickness"], span[0]), f"{span[1]} {words}".strip()
    if found := _SECTION.search(text):
        return (text, f"{found[1]} {words}") if words else (folded, "")
    return _with_lone_thickness(text, words) or (folded, "")


def _with_lone_thickness(text: str, words: str) -> tuple[str, str] | None:
    """`4/4, 4 in and wider` has no “x” between its sizes."""
    span = None
    text = re.sub(rf"\b{MORE_THAN} ?({_SIZE})(?![\w.,/]| ?{LONG_UNIT})", r"\1+", text)
    for found in re.finditer(rf"(?:\b{_WIDTH} )?(?:\bde |\bfrom )?{_START}{_SPAN}(?: {_WIDE})?", text):
        if span := _span(found):
            text = f"{text[: found.start()].rstrip(', ')} {text[found.end() :]}".strip()
            break
    thickness = _THICKNESS.search(text)
    if thickness is None or not (span or words):
        return None
    least, cell = span or (thickness[0], "")
    return _with_section(text, thickness, thickness[0], least), f"{cell} {words}".strip()


def _span(found: re.Match[str]) -> tuple[str, str] | None:
    """The least width with its unit, and the whole cell; None if the numbers are no widths."""
    least, most = found["least"], found["most"]
    if not most:
        least += found["unit"] or ""
        return least, f"{least}+"
    with suppress(ParseError):
        first, last = parse_measure(least), parse_measure(most)
        if first.amount < last.amount <= _WIDEST_SPAN:
            return f"{least} {last.unit}" if last.unit and not first.unit else least, f"{least} to {most}"
    return None


def _with_section(text: str, found: re.Match[str], thickness: str, width: str) -> str:
    return f"{text[: found.start()]}{thickness} x {width}{text[found.end() :]}"
