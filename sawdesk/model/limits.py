"""The limits of a job, and the checks that name the one which is passed."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr
from sawdesk.model.units import number

MAX_PIECES = 500
MAX_LOGS = 200
MAX_TALLY = 20_000
MAX_STEMS = 2000
MAX_STEM_MEASURES = 6001
MAX_STEM_MARKS = 50
MAX_LENGTHS = 200
MAX_SETUP_CUTS = 2000
MAX_NAME_CHARACTERS = 500
MAX_FILE_BYTES = 10 * 1024 * 1024
MAX_HARVESTER_BYTES = 200 * 1024 * 1024
MAX_SCENARIO_PIECES = 10
_MAX_BOARDS = 20_000
_MAX_BOARDS_IN_A_JOB = 600_000


class Range(NamedTuple):
    least: float
    most: float
    unit: str = ""


SIZE = Range(3, 2500, "mm")
DIAMETER = Range(3, 2500, "mm")
LENGTH = Range(3, 20_000, "mm")
ALONG_STEM = Range(0, 60_000, "mm")
STEM_DIAMETER = Range(0, 2500, "mm")
TRIM = Range(0, 2000, "mm")
MARGIN = Range(0, 1250, "mm")
PLACE = Range(0, 5000, "mm")
DEPTH = Range(0, 5000, "mm")
STEP = Range(0.01, 100, "mm")
WIDTH_STEP = Range(0.1, 2500, "mm")
VOLUME = Range(0, 1e9, "m³")
KERF = Range(0, 20, "mm")
TAPER = Range(0, 200, "mm/m")
OVALITY = Range(0.5, 2)
MONEY = Range(0, 1e12)
COUNT = Range(0, 1e9)
PATTERNS = Range(1, 1e9)


def quoted(value: object) -> str:
    """`value` as a message shows it: short, on one line."""
    text = " ".join(str(value).split()).encode("utf-8", "replace").decode()
    return f"“{text[:40]}…”" if len(text) > 41 else f"“{text}”"


def most_boards(log_classes: int) -> int:
    """The most boards in one pattern, which keeps the patterns of the largest job within memory."""
    return min(_MAX_BOARDS, _MAX_BOARDS_IN_A_JOB // max(log_classes, 1))


def check_number(field: str, value: object, allowed: Range) -> None:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise FieldError(field, tr("must be a number, not {value}", value=quoted(value)))
    if isinstance(value, float) and not math.isfinite(value):
        raise FieldError(field, tr("must be a number, not {value}", value=str(value).replace("nan", "NaN")))
    if allowed.least <= value <= allowed.most:
        return
    given = f"{number(value, 3)} {allowed.unit}".strip() if abs(value) < 1e15 else quoted(value)
    if value < 0:
        raise FieldError(field, tr("cannot be negative ({value})", value=given))
    if value < allowed.least:
        least = f"{number(allowed.least, 3)} {allowed.unit}".strip()
        raise FieldError(field, tr("{value} is under the limit of {limit}", value=given, limit=least))
    most = f"{number(allowed.most, 3)} {allowed.unit}".strip()
    raise FieldError(field, tr("{value} is over the limit of {limit}", value=given, limit=most))


def check_count(field: str, value: object, allowed: Range = COUNT) -> None:
    check_number(field, value, allowed)
    if not isinstance(value, int):
        raise FieldError(field, tr("must be a whole number, not {value}", value=quoted(value)))


def check_lengths(field: str, lengths: object) -> None:
    if not isinstance(lengths, tuple):
        raise FieldError(field, tr("must be a list of lengths"))
    if len(lengths) > MAX_LENGTHS:
        raise FieldError(field, tr("is over the limit of {limit} lengths", limit=MAX_LENGTHS))
    for length in lengths:
        check_number(field, length, LENGTH)


def check_flag(field: str, value: object) -> None:
    if not isinstance(value, bool):
        raise FieldError(field, tr("must be true or false, not {value}", value=quoted(value)))


def check_option(field: str, value: object, options: Collection[str]) -> None:
    if not isinstance(value, str) or value not in options:
        cause = tr("must be one of {options}, not {value}", options=", ".join(options), value=quoted(value))
        raise FieldError(field, cause)


def check_text(field: str, value: object, *, required: bool = False) -> None:
    if not isinstance(value, str):
        raise FieldError(field, tr("must be text, not {value}", value=quoted(value)))
    if required and not value.strip():
        raise FieldError(field, tr("is empty"))
    if len(value) > MAX_NAME_CHARACTERS:
        raise FieldError(field, tr("is over the limit of {limit} characters", limit=MAX_NAME_CHARACTERS))
    if not value.isascii() and any(unicodedata.category(character) == "Cs" for character in value):
        raise FieldError(field, tr("holds a damaged character"))
