"""Tells what a row of headings says each column holds, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, get_args

from sawdesk.files.tables.amounts import VOLUME_WORDS, volume_named
from sawdesk.files.tables.cells import SECTION_KEYS, keys_of
from sawdesk.files.tables.columns import COLUMN, COLUMNS, Kind, required_keys, titles
from sawdesk.files.tables.log_ends import CROSSWISE, LARGE_END, OVER_BARK, claim_log_ends
from sawdesk.files.tables.vocabulary import (
    FILLERS,
    KEY_WORDS,
    LIKELY,
    OTHER_MEASURES,
    SIZE_LETTERS,
    SURE,
    WOOD_WORDS,
    WORD,
)
from sawdesk.model.job import Table
from sawdesk.model.language import current_language
from sawdesk.model.parsing import CURRENCY, UNIT_BY_WORD, fold

# What a column of a file holds: a column's key, one of `_FILE_ONLY_ROLES` or `UNIT_ROLES`, or None.
Role = str | None
_VOLUME = re.compile(rf"\b(?:{'|'.join(VOLUME_WORDS.values())})\b")
_RESPELLED = [
    (re.compile(pattern), words)
    for pattern, words in (
        # “s/ casca” and “c/c” are without and with bark.
        (r"\bs/ ?c(?:asca|orteza)?\b", "sem casca"),
        (r"\bc/ ?c(?:asca|orteza)?\b", "com casca"),
        (r"\b(?:[ui][./]?b|sc)\b", "under bark"),
        (r"\b(?:o[./]?b|cc|outside bark)\b", "over bark"),
        (r"\bdi?sc\b", "diameter under bark"),
        (r"\bdi?cc\b", "diameter over bark"),
        (r"\b(?:ft|feet)\.? ?(?:[-/&,]|and)? ?in(?:ches|s)?\b", "ft"),
        (
            r"\b(?:quarters|qtrs|cuartos|quartos)\b(?: of an inch| de p\w+)?|\b1?/4\b(?: ?(?:in\b|\"))?",
            "quarters",
        ),
        # The foot of a log is no unit.
        (
            r"^((?:diam\w*|circ\w*|rodo|ø)\.? (?:do |no |del |al )?)(?:pe|pie)\b"
            r"|^(?:pe|pie)(?= ?\(?[cm]m| ?[12]\b)|^pe$",
            r"\1 base",
        ),
        (r"\bd ?([1-4])(?!\d)", r"diameter \1 "),
        (r"\b(?:lm|ml)\b", "running m"),
        (r"\b(?:lft?|rft)\b", "running ft"),
        (r"\bu/m\b|\bu\.m\b|\bunit of measure\b|\bunid\w*\.? (?:de )?medida\b", "unit"),
        (r"\breq'd\b", "required"),
        (r"\bmetra(?:gem|je)(?: linear| lineal)?$", "running m"),
        (r"^dm\b", "mean diameter"),
        ("#", " number "),
    )
]
_MEASURED = {
    "thickness",
    "width",
    "height",
    "length",
    "diameter",
    "girth",
    "bark",
    "size",
    "small",
    "large",
    "sweep",
}
COUNT_ROLES = ("quantity", "stock")
_LONGEST = 80
_SIZE_ORDER = ("thickness", "width", "length")
_FILE_ONLY_ROLES: dict[Table, tuple[str, ...]] = {
    "pieces": ("size", "sawn_size", "named_size"),
    "logs": ("log_size", "diameter_under_bark", "girth", LARGE_END, "large_girth", OVER_BARK, *CROSSWISE),
}
# The first holds for the row's amount, and for its price too unless there is the second.
UNIT_ROLES = ("unit", "price_unit")


class Heading(NamedTuple):
    """`units` are the keys of `MM_PER` that it names, in order, and `volume` the key of `M3_PER`.

    `places` tell where thickness, width and length stand in a heading such as “Width x Thickness”.
    """

    words: frozenset[str]
    units: tuple[str, ...] = ()
    volume: str | None = None
    is_percent: bool = False
    places: tuple[int, ...] = ()
    says_each: bool = False
    # As an amount, Spanish “pies” are more often board feet than running feet.
    says_pies: bool = False


@lru_cache(maxsize=4096)
def parse_heading(text: str) -> Heading:
    folded = fold(re.sub(r"(?<=[a-zà-ÿ])(?=[A-ZÀ-Ý])|_|[º°ª]", " ", text[:_LONGEST]))
    folded = re.sub(r"[a-z]{3,}\d?", lambda word: _unglued(word[0]) or word[0], folded)
    for pattern, spelling in _RESPELLED:
        folded = pattern.sub(spelling, folded)
    volume = volume_named(folded)
    has_currency = re.search(rf"(?<![a-z]){CURRENCY}(?![a-z])", folded)
    plain = re.sub(rf"(?<![a-z]){CURRENCY}(?![a-z])", " ", _VOLUME.sub(" ", folded))
    tokens = re.findall(r"""[^\W_]+|⌀|(?<![a-z])["'](?![a-z])|(?<!s)["']$""", plain)
    # “in” is a unit at the end of a heading and before a slash, and a preposition elsewhere.
    is_inches = re.search(r"\bin\b\.? ?(?:[)\]/]|per\b|$)", plain)
    units = tuple(
        UNIT_BY_WORD[token] for token in tokens if token in UNIT_BY_WORD and (token != "in" or is_inches)
    )
    words = {WORD.get(token, token) for token in tokens if token not in UNIT_BY_WORD and token not in FILLERS}
    if folded in WOOD_WORDS:
        words = {"material"}
    if "wane" in words:
        words.discard("number")  # Portuguese “no canto”
    if "length" in words and "total" not in words:
        words.discard("running")
    if has_currency and not words - {"log"}:
        words = {"price"}
    elif has_currency and words <= {"piece", "each", "unit", "running"}:
        words.add("price")
    places = _places(tokens) if "x" in words else ()
    units = tuple(units[at] for at in places) if len(units) == len(places) else units
    says_each = not {"each", "ea", "cada"}.isdisjoint(tokens)
    return Heading(frozenset(words), units, volume, "%" in folded, places, says_each, "pies" in tokens)


def _unglued(word: str) -> str:
    """The known words of `topdiameter`, `lengthmm` or `diametro1`, or else ""."""
    if word in WORD or word in UNIT_BY_WORD or word in FILLERS:
        return word
    if re.fullmatch(r"[a-z][cm]m", word):
        return f"{word[0]} {word[1:]}"
    for end in range(len(word) - 1, 2, -1):
        head, rest = word[:end], word[end:]
        if head not in WORD:
            continue
        is_unit = rest in ("mm", "cm", "m", "in", "ft", "pol", "pulg") and WORD[head] in _MEASURED
        if is_unit or rest.isdigit() or rest in ("no", "m3"):
            return f"{head} {rest}"
        if len(rest) > 2 and rest not in FILLERS and (tail := _unglued(rest)):
            return f"{head} {tail}"
    return ""


def _places(tokens: Sequence[str]) -> tuple[int, ...]:
    named = [SIZE_LETTERS.get(token) or WORD.get(token, token) for token in tokens]
    sizes = [word for word in named if word in (*_SIZE_ORDER, "height", "l")]
    # Portuguese “L” is the width.
    stand_ins = {"l": "length" if len(sizes) > 2 and "length" not in sizes else "width"}
    stand_ins["height"] = "width" if "thickness" in sizes else "thickness"
    sizes = [stand_ins.get(word, word) for word in sizes]
    if "l" in named and sizes.count("thickness") > 1:
        sizes[sizes.index("thickness")] = "width"
    return tuple(sizes.index(word) for word in _SIZE_ORDER if word in sizes)


def says_thickness(heading: Heading) -> bool:
    return not heading.words.isdisjoint({"thickness", "t", "e"})


def match_headings(table: Table, cells: Sequence[str], counts: Sequence[bool] = ()) -> list[Role]:
    """Each cell's role. `counts` tells which columns hold plain numbers, where that is known."""
    headings = [parse_heading(cell) for cell in cells]
    roles: list[Role] = [None] * len(cells)

    def claim(at: int, role: Role) -> None:
        if role and roles[at] is None and _is_free(role, roles) and _suits(role, headings[at]):
            roles[at] = role

    sure = [sure_role(table, cell) for cell in cells]
    for at in sorted(range(len(cells)), key=lambda at: _precedence(table, headings[at])):
        claim(at, sure[at])
    letters = [heading.words for heading in headings]
    if (
        table == "pieces"
        and all({letter} in letters for letter in "al")
        and not any(map(_is_upright, headings))
    ):
        # Portuguese largura and altura.
        claim(letters.index(frozenset("a")), "thickness_mm")
    # Row numbers serve as names only where no column of words does.
    for takes_numbers in (False, True):
        for words, candidates in _likely(table, letters):
            for at in (at for at, heading in enumerate(headings) if _is_phrase(heading, words)):
                # “Pieces” heads either their number or their names, and the cells tell which.
                is_either = at < len(counts) and candidates[0] in (*COUNT_ROLES, "diameter_mm")
                for role in candidates[not counts[at] :][:1] or candidates if is_either else candidates:
                    if role != "name" or takes_numbers or not (at < len(counts) and counts[at]):
                        claim(at, role)
    for sawn in ("sawn_thickness_mm", "sawn_width_mm", "sawn_size"):
        # A list that gives only sawn sizes sells them as they are.
        if sawn in roles and _is_free(sawn.removeprefix("sawn_"), roles):
            roles[roles.index(sawn)] = sawn.removeprefix("sawn_")
    for at, cell in enumerate(cells):
        claim(at, key_role(table, cell))
    if table == "logs":
        claim_log_ends(letters, roles)
    else:
        _claim_amounts(headings, roles)
    return roles


def _claim_amounts(headings: Sequence[Heading], roles: list[Role]) -> None:
    """A plain “Volume” is the order only in a list that has no counts."""
    for at, heading in enumerate(headings):
        if not roles[at] and amount_named(heading):
            role = "quantity" if "quantity" not in roles else "quantity_m3" if heading.volume else None
            roles[at] = None if role in roles else role
    for at, heading in enumerate(headings):
        is_volume = heading.volume and heading.words <= {"volume", "total"}
        if is_volume and not roles[at] and {"quantity", "quantity_m3"}.isdisjoint(roles) and any(roles):
            roles[at] = "quantity_m3"
    for at, heading in enumerate(headings):
        is_unordered = "lengths_mm" in roles and {"quantity", "quantity_m3"}.isdisjoint(roles)
        if is_unordered and not roles[at] and is_bare_run(heading):
            roles[at] = "quantity"


def is_bare_run(heading: Heading) -> bool:
    """Beside the boards' length, “Metres” or “Total m” is a running length."""
    return heading.words <= {"total"} and heading.units == ("m",) and not heading.volume


def price_named(heading: Heading) -> str:
    """What a heading such as “Price each” or “$/LF” says that its prices are per, or else ""."""
    if heading.volume:
        return heading.volume
    if heading.units in (("m",), ("ft",)):
        return heading.units[0]
    return "each" if heading.words & {"piece", "pieces", "part"} or heading.says_each else ""


def amount_named(heading: Heading) -> str:
    """The unit of a heading such as “Qty (m³)” or “Linear feet”, which orders by a measure."""
    ordering = {"quantity", "order", "running"}
    is_amount = heading.words & ordering and heading.words <= ordering | {"total", "volume"}
    if not is_amount and heading.words - {"running"} != {"total", "length"}:
        return ""
    if heading.says_pies and heading.words.isdisjoint({"running", "length"}):
        return ""
    return heading.volume or {"m": "lm", "ft": "LF"}.get(" ".join(heading.units), "")


def _precedence(table: Table, heading: Heading) -> int:
    """Of two such columns, a price per m³ and a diameter under bark leave nothing to assume.

    The length to cut is the raw one, and the cost of one log needs no volume.
    """
    if heading.volume:
        return 0 if table == "pieces" else 2
    if heading.words == {"sold", "length"}:
        return 2
    return 0 if heading.words & {"under", "dib"} or heading.words == {"sawn", "length"} else 1


def _likely(table: Table, headings: Sequence[frozenset[str]]) -> list[tuple[frozenset[str], tuple[str, ...]]]:
    """The likely phrases that these headings use."""
    used = {*headings, *(words - {"log"} for words in headings)}
    return [entry for entry in LIKELY[table].items() if entry[0] in used]


def _is_upright(heading: Heading) -> bool:
    return says_thickness(heading) or bool(heading.words & {"height", "h"})


def key_role(table: Table, cell: str) -> Role:
    """The column that one word of the heading points to, whatever its other words mean."""
    words = parse_heading(cell).words
    roles = (role for word, role in KEY_WORDS[table].items() if word in words)
    return None if words & OTHER_MEASURES[table] else next(roles, None)


def sure_role(table: Table, cell: str) -> Role:
    heading = parse_heading(cell)
    words = heading.words
    role = SURE[table].get(words) or _own_headings(table, current_language()).get(words)
    # “Board width”, “Log length”; but “Price per piece” gives way to a price by volume.
    role = role or SURE[table].get(words - {"log"} if table == "logs" else words - {"piece", "part"})
    prices = {"price", "value"} if table == "pieces" else {"price", "value", "cost"}
    if heading.volume and words & prices and words <= prices | {"unit", "each"}:
        return "price_per_m3" if table == "pieces" else "cost"
    if role == "price_per_m3" and (words & {"piece", "part"} or heading.units):
        return None
    return role if role and _suits(role, heading) else None


def known_headings(cells: Sequence[str]) -> int:
    """How many of the cells are headings that we know."""
    if sum(cell[:1].isdigit() for cell in cells) > len(cells) / 2:
        return 0
    return max(sum(map(bool, match_headings(table, cells[:60]))) for table in get_args(Table))


def missing_keys(table: Table, roles: Sequence[Role]) -> list[str]:
    given = {key for role in roles if role for key in keys_of(role)}
    return [key for key in required_keys(table) if key not in given]


def possible_roles(table: Table) -> list[str]:
    return [*(column.key for column in COLUMNS[table]), *_FILE_ONLY_ROLES[table], *UNIT_ROLES]


def rival_roles(role: str) -> set[str]:
    """The roles that give some of the same values, the role itself among them."""
    keys = set(keys_of(role)[:2])
    others = (other for roles in _FILE_ONLY_ROLES.values() for other in roles)
    return keys | {other for other in others if keys.intersection(keys_of(other)[:2])}


def kind_of(role: str) -> Kind:
    return Kind.TEXT if role in UNIT_ROLES else COLUMN[keys_of(role)[0]].kind


def is_total(cell: str) -> bool:
    # Spares the parsing of every tag in a long tally.
    if cell[-1:].isdigit() and cell[-2:] != "m3":
        return False
    words = parse_heading(cell).words
    others = {"total", "grand", "geral", "general", "sub", "pieces", "logs", "order", "quantity", "stock"}
    return "total" in words and words <= others


@lru_cache
def _own_headings(table: Table, language: str) -> dict[frozenset[str], str]:
    """The tables' own headings, however they are translated."""
    shown = titles()
    roles = (role for role in possible_roles(table) if role not in (*UNIT_ROLES, OVER_BARK))
    return {parse_heading(shown[role]).words: role for role in roles}


def _is_phrase(heading: Heading, words: frozenset[str]) -> bool:
    return heading.words == words or (len(heading.words) > 1 and heading.words - {"log"} == words)


def _is_free(role: str, roles: Sequence[Role]) -> bool:
    return rival_roles(role).isdisjoint(roles)


def _suits(role: str, heading: Heading) -> bool:
    """Whether the column can be in the heading's unit: a quantity in m³ is no number of boards."""
    kind = kind_of(role)
    if heading.volume:
        return kind in (Kind.PRICE, Kind.MONEY, Kind.VOLUME)
    if heading.is_percent:
        return kind is Kind.TAPER
    if kind in (Kind.SIZE, Kind.LENGTH, Kind.LENGTHS):
        return len(set(heading.units)) < 2 or role in SECTION_KEYS
    if kind in (Kind.PRICE, Kind.MONEY):
        return heading.units in ((), ("m",), ("ft",))
    return kind in (Kind.TAPER, Kind.TEXT) or not heading.units
