"""Tells where on the log a column was measured, and works out the small end and the taper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from sawdesk.model.language import tr
from sawdesk.model.parsing import tidy

Words = frozenset[str]
LARGE_END = "large_diameter_mm"
# Scalers measure an end twice, at right angles. Each of these keys is the second measure of its end.
CROSSWISE = {"crosswise_diameter_mm": "diameter_mm", "large_crosswise_diameter_mm": LARGE_END}
# Beside a diameter under bark, it gives the bark.
OVER_BARK = "over_bark_diameter_mm"
GIRTH_ROLES = ("girth", "large_girth")
SMALL_END_ROLES = ("diameter_mm", "diameter_under_bark", "girth")
_AROUND = {"diameter", "d", "dib", "dob", "girth"}
_ENDS = {"large", "small"}
_NO_END = {"total", "x", "max", "breast", "quarter", "length", "price", "cost"}
_NUMBERS = {"1", "2", "3", "4", "a", "b"}


def claim_log_ends(headings: Sequence[Words], roles: list[str | None]) -> None:
    """A girth or a mean diameter stands in for the small end, and the other end gives the taper."""
    around = {at: words for at, words in enumerate(headings) if _is_around(words)}
    if set(roles).isdisjoint((*SMALL_END_ROLES, "log_size")):
        free = [at for at, words in around.items() if roles[at] is None and not _is_large(words)]
        for at in sorted(free, key=lambda at: (is_mean(around[at]), "girth" in around[at]))[:1]:
            is_under = {"under", "bark"} <= around[at] or "dib" in around[at]
            roles[at] = SMALL_END_ROLES[2 if "girth" in around[at] else is_under]
    small = next((headings[at] for at, role in enumerate(roles) if role in SMALL_END_ROLES), None)
    if "diameter_under_bark" in roles and "bark_mm" not in roles:
        free = [at for at, words in around.items() if roles[at] is None and _is_small_over_bark(words)]
        for at in free[:1]:
            roles[at] = OVER_BARK
    if small is None or _claim_crosswise(around, roles):
        return
    if is_mean(small):
        # Taper on top of a mid-length measure would promise still more wood that is not there.
        roles[:] = [None if role in (LARGE_END, "large_girth") else role for role in roles]
    if is_mean(small) or not set(roles).isdisjoint((LARGE_END, "large_girth")):
        return
    is_pair = is_numbered(small) and sum(map(is_numbered, around.values())) == 2
    for at, words in around.items():
        is_other_end = _is_large(words) or (is_pair and is_numbered(words))
        # Bark on one end only would be taken for taper.
        differs = "under" in small ^ words and ("bark" in words or OVER_BARK in roles)
        if roles[at] is None and is_other_end and not differs:
            is_girth = "girth" in (words if words & _AROUND else small)
            roles[at] = "large_girth" if is_girth else LARGE_END
            return


def _claim_crosswise(around: Mapping[int, Words], roles: list[str | None]) -> bool:
    """“Top 1, Top 2”, or “D1” to “D4”, give two measures of an end. Returns whether both ends are settled."""
    if "diameter_mm" not in roles:
        return False
    plain = {at: words for at, words in around.items() if words & _NUMBERS and "girth" not in words}
    small = [at for at, words in plain.items() if "small" in words and not _is_large(words)]
    large = [at for at, words in plain.items() if _is_large(words)]
    if len(numbered := [at for at, words in plain.items() if is_numbered(words)]) == 4:
        small, large = numbered[:2], numbered[2:]
    if len(small) != 2 or roles.index("diameter_mm") not in (*small, *large):
        return False
    has_both = len(large) == 2 and LARGE_END not in roles
    roles[roles.index("diameter_mm")] = None
    for columns, (second, first) in zip((small, large)[: 1 + has_both], CROSSWISE.items(), strict=False):
        roles[columns[0]], roles[columns[1]] = first, second
    return has_both


def is_numbered(words: Words) -> bool:
    """Whether a heading is like “Diameter 1”, which does not say which end it is."""
    return bool(words & _NUMBERS) and words.isdisjoint({"small", "large", "mean"})


def is_mean(words: Words) -> bool:
    """The mean of two measures across the small end is still the small end."""
    return "mean" in words and "small" not in words


def settle_ends(values: dict[str, Any], *, either_way: bool) -> str | None:
    """Work out the diameter, bark and taper. Returns a question if the ends seem the wrong way round."""
    for second, first in CROSSWISE.items():
        if (size := values.pop(second, None)) is not None:
            values[first] = tidy((values.get(first, size) + size) / 2)
    if (over := values.pop(OVER_BARK, None)) is not None and "diameter_mm" in values:
        values["bark_mm"] = tidy(max(over - values["diameter_mm"], 0) / 2)
    if not {"diameter_mm", LARGE_END} <= values.keys():
        return None
    is_reversed = values[LARGE_END] < values["diameter_mm"]
    small, large = values["diameter_mm"], values[LARGE_END] = sorted(
        (values["diameter_mm"], values[LARGE_END])
    )
    if "length_mm" in values:
        values.setdefault("taper_mm_per_m", tidy(round((large - small) * 1000 / values["length_mm"], 3)))
    if is_reversed and not either_way:
        return tr("The large end is the smaller of the two. Is it right to take it as the small end?")
    return None


def bark_note() -> str:
    return tr("The bark is half the difference between the diameters over and under it.")


def small_end_note() -> str:
    return tr(
        "The small end is smaller than a mean or mid-length measure, so reduce these diameters, "
        "or the patterns may not fit."
    )


def _is_around(words: Words) -> bool:
    return words.isdisjoint(_NO_END) and bool(
        words & _AROUND or (words & _ENDS and words <= _ENDS | _NUMBERS | {"log", "under", "over", "bark"})
    )


def _is_small_over_bark(words: Words) -> bool:
    is_over = "dob" in words or ("bark" in words and not words.isdisjoint({"over", "com", "con"}))
    return is_over and not (_is_large(words) or is_mean(words) or "girth" in words)


def _is_large(words: Words) -> bool:
    # Spanish “grueso” is both a thickness and the large end.
    return bool(words & {"large", "thickness"})
