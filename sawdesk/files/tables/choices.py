"""The cells that take one of a few words: a piece's grain, heart and edges."""

from __future__ import annotations

import re

from sawdesk.files.tables.widths import LIVE_ALONE
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import ParseError, fold

_ANY = r"any|either|mixed|qualquer|cualquiera?|indiferente|indistint[ao]|mist[ao]|mixt[ao]"
_YES, _NO = r"yes|y|x|true|sim|si|s|✓|✔", r"no|n|nao|false"
# These say so in running text too.
_SAID = {
    "grain": {
        "quarter": r"(?:quarter|qtr|rift)[- ]?(?:sawn|sawed|cut)|(?:vertical|edge)[- ]grain|q/?s|vg"
        r"|(?:corte )?radia(?:l|is|les)|cuartead[ao]s?",
        "flat": r"(?:flat|plain|back)[- ]?(?:sawn|sawed|grain)"
        r"|(?:corte )?tangencia(?:l|is|les)|floread[ao]s?",
    },
    "heart": {
        "boxed": r"box(?:ed)?[- ]heart"
        r"|(?:medula|coracao|corazon) (?:centra(?:l|d[ao])|inclu[is]\w+|encerrad[ao])"
    },
}
_ALONE = {
    "grain": {"quarter": r"quarter(?:ed)?|rift|q|r", "flat": r"flat|plain|tangential|f/?s|f|t", "any": _ANY},
    "heart": {
        "boxed": rf"box(?:ed)?|bh|b|c|centre?e?d|centra(?:l|d[ao])|inclu[is]\w+|encerrad[ao]|{_YES}",
        "any": rf"{_ANY}|{_NO}",
    },
    "edges": {
        "square": rf"square(?:d|[- ]edged?)?|edged|se|re[c]?t[ao]s?|refilad[ao]s?|cantead[ao]s?|{_NO}"
        r"|(?:cantos?|quinas?|aristas?) viv[ao]s?",
        "live": rf"{LIVE_ALONE}|{_YES}",
    },
}


def choice_texts(key: str) -> dict[str, str]:
    """The column's words by their values in the job file. The first is what an empty cell stands for."""
    if key == "edges":
        return {"square": tr("square-edged"), "live": tr("live-edged")}
    if key == "heart":
        return {"any": tr("any"), "boxed": tr("boxed")}
    return {"any": tr("any"), "quarter": tr("quartersawn"), "flat": tr("flatsawn")}


def choice_named(key: str, text: str) -> str | None:
    folded = fold(text[:60]).rstrip(".")
    for words in (_SAID.get(key, {}), _ALONE[key]):
        for value, pattern in words.items():
            if re.fullmatch(pattern, folded):
                return value
    return next((value for value, shown in choice_texts(key).items() if fold(shown) == folded), None)


def choice_said(key: str, folded: str) -> str:
    """The value that a typed line asks for, or else ""."""
    said = [value for value, pattern in _SAID[key].items() if re.search(rf"\b(?:{pattern})\b", folded)]
    return said[0] if len(said) == 1 else ""


def is_free_of_heart(text: str) -> bool:
    return re.search(r"\bfoh|\bfree\b|\b(?:sem|sin|li[vb]re)\b", fold(text[:60])) is not None


def parse_choice(key: str, text: str) -> str:
    if value := choice_named(key, text):
        return value
    if key == "heart" and is_free_of_heart(text):
        raise ParseError(tr("For boards free of heart, give a pith clearance."))
    options = ", ".join(choice_texts(key).values())
    raise ParseError(tr("{text} is none of these: {options}.", text=quoted(text), options=options))
