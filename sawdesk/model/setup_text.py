"""Reads and writes a set-up as sawyers do: `25/114/25` for the first pass, `2*19 3*38 3*19` for the cant.

`[114]` marks a cant that is not the widest part, `(10)` is waste between two parts, `=25` is a size that is
not to be taken as a sold one, `@-5` shifts the row, and `;` parts one cant's slices from the next's.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import UNIT_PATTERN, ParseError, fold, parse_size
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.setup import Setup
from sawdesk.model.setup_rows import Part, Role, Row, lay, rows_of, sold_sizes
from sawdesk.model.units import MM_PER_INCH

_LONGEST = 20_000
_BELOW = r"(?:64|32|16|8|4|2)(?![\d.,]\d|\d)"
_DECIMAL = r"\d+(?:[.,]\d+)?|[.,]\d+"
_MIXED = re.compile(rf"(\d+)[ -](\d+)/({_BELOW})(?!/)", re.ASCII)
_FRACTION = re.compile(rf"(?<!/)\d+/{_BELOW}(?!/)", re.ASCII)
_NUMBER = re.compile(_DECIMAL, re.ASCII)
_UNIT = re.compile(f" ?{UNIT_PATTERN}")
_INCH_MARK = re.compile(r' ?(?:"|in|pol|pulg|plg)')
# Whatever could be read as a fraction, wherever it stands among slashes.
_ANY_FRACTION = re.compile(rf"(?<![\d.,])(?=(?:(\d+)[ -])?(\d+)/({_BELOW}))", re.ASCII)
_OPENING = re.compile(r"(?:(\d{1,6}) ?[*x] ?)?([\[(]?) ?(=?) ?", re.ASCII)
_CLOSING = {"[": re.compile(r" ?\]"), "(": re.compile(r" ?\)"), "": re.compile("")}
_BETWEEN = re.compile(r"(?:[ /+]|, )*")


class SetupText(NamedTuple):
    """`cants` is empty where there is none."""

    first_pass: str
    cants: str = ""

    def __str__(self) -> str:
        return "; ".join(filter(None, self))


class SetupTextError(ParseError):
    """`in_cants` says which of the two texts is at fault."""

    def __init__(self, cause: str, in_cants: bool) -> None:
        super().__init__(cause)
        self.in_cants = in_cants


class _Typed(NamedTuple):
    size_mm: float
    gap_mm: float
    exact: bool
    marked: bool


def read_setup(job: Job, first_pass: str, cants: str = "") -> Setup:
    """The set-up on this job's saw. Whether the saw can make it is for the soundness check to say."""
    setup = lay(job.saw, read_rows(job, first_pass, cants))
    try:
        setup.check_sizes()
    except FieldError as error:
        raise SetupTextError(tr("The set-up is too large: {cause}.", cause=error.cause), False) from None
    return setup


def read_rows(job: Job, first_pass: str, cants: str = "") -> Row:
    """Slices that follow a `;` in the first pass take the place of `cants`."""
    first_pass, _, slices = first_pass.partition(";")
    in_cants = False
    try:
        typed, shift = _scan(job, first_pass)
        in_cants = not slices.strip()
        rows = [_slices(job, text) for text in (cants if in_cants else slices).split(";") if text.strip()]
        return Row(_first_pass(job, typed, rows), shift)
    except ParseError as error:
        raise SetupTextError(str(error), in_cants) from None


def _slices(job: Job, text: str) -> Row:
    typed, shift = _scan(job, text)
    if any(part.marked for part in typed):
        raise ParseError(tr("Square brackets mark a cant, so they belong in the first pass."))
    sizes = sold_sizes(job, "slice")
    return Row(tuple(Part(_sawn(part, sizes), part.gap_mm) for part in typed), shift)


def _first_pass(job: Job, typed: list[_Typed], rows: list[Row]) -> tuple[Part, ...]:
    cants = [index for index, part in enumerate(typed) if part.marked]
    if rows and not cants:
        cants = _unmarked_cants(job, [part.size_mm for part in typed])
    if cants and not rows:
        raise ParseError(tr("Type the cant’s slices too, such as {example}.", example=example(job).cants))
    if len(rows) > 1 and len(rows) != len(cants):
        raise ParseError(
            tr(
                "Rows of slices: {rows}. Cants: {cants}. Put each cant of the first pass in square brackets.",
                rows=len(rows),
                cants=len(cants),
            )
        )
    slices = dict(zip(cants, rows * len(cants), strict=False))
    sizes = {False: sold_sizes(job, "flitch"), True: sold_sizes(job, "cant")}
    return tuple(
        Part(_sawn(part, sizes[index in slices]), part.gap_mm, slices.get(index))
        for index, part in enumerate(typed)
    )


def _unmarked_cants(job: Job, sizes: Sequence[float]) -> list[int]:
    """The widest parts. Where the method has one cant, the one of them nearest the middle."""
    most = max(sizes)
    widest = [index for index, size in enumerate(sizes) if size == most]
    if job.saw.method == "multi-cant":
        return widest
    return [min(widest, key=lambda index: abs(2 * index + 1 - len(sizes)))]


def _sawn(part: _Typed, sold_by_sawn: dict[float, float]) -> float:
    """A piece's sawn size stands for itself, even if another piece is sold at it."""
    if part.exact:
        return part.size_mm
    itself = [sawn for sawn in sold_by_sawn if _same(sawn, part.size_mm)]
    as_sold = [sawn for sawn, sold in sold_by_sawn.items() if _same(sold, part.size_mm)]
    return max(itself or as_sold, default=part.size_mm)


def _same(size: float, other: float) -> bool:
    return abs(size - other) < TOLERANCE_MM / 2


def _scan(job: Job, text: str) -> tuple[list[_Typed], float]:
    """One row's parts and its shift."""
    if len(text) > _LONGEST:
        raise ParseError(tr("The text is over the limit of {limit} characters.", limit=_LONGEST))
    sizes, at_sign, shift = fold(text).partition("@")
    if job.units.inches:
        _refuse_hidden_fractions(job, sizes)
    parts: list[_Typed] = []
    gap = 0.0
    for count, bracket, exact, size in _terms(job, sizes):
        if bracket == "(":
            gap += count * size
            continue
        if not limits.SIZE.least <= size <= limits.SIZE.most:
            least, most = (job.units.setting(limit) for limit in limits.SIZE[:2])
            cause = tr(
                "{size} is no size to saw: it must be from {least} to {most}.",
                size=job.units.size(size),
                least=least,
                most=most,
            )
            raise ParseError(cause)
        if len(parts) + count > limits.MAX_SETUP_CUTS:
            raise ParseError(tr("A set-up has at most {limit} cuts.", limit=limits.MAX_SETUP_CUTS))
        if gap and not parts:
            break
        parts += [_Typed(size, 0 if index else gap, exact, bracket == "[") for index in range(count)]
        gap = 0
    if gap:
        raise ParseError(tr("Waste, in round brackets, must lie between two sizes."))
    if not parts:
        raise ParseError(tr("Type the sizes in order, such as {example}.", example=example(job).first_pass))
    return parts, _shift(job, shift) if at_sign else 0


def _shift(job: Job, text: str) -> float:
    size = text.strip().lstrip("+-").strip()
    if not size:
        raise ParseError(tr("After @, type how far the sizes lie off centre."))
    return parse_size(size, job.units) * (-1 if text.strip().startswith("-") else 1)


def _terms(job: Job, text: str) -> Iterator[tuple[int, str, bool, float]]:
    """The count, the opening bracket, whether it has `=`, and the size of each term."""
    at = _end(_BETWEEN, text, 0) or 0
    while at < len(text):
        opening = _OPENING.match(text, at)
        assert opening is not None
        count, bracket, exact = int(opening[1] or 1), opening[2], bool(opening[3])
        size_end = _size_end(text, opening.end(), job.units.inches)
        closed = size_end and _end(_CLOSING[bracket], text, size_end)
        following = closed and _end(_BETWEEN, text, closed)
        if not following or not count or (following == closed and following < len(text)):
            raise ParseError(
                tr(
                    "{text} is not a size. Write sizes as in {example}.",
                    text=quoted(text[at:]),
                    example=example(job),
                )
            )
        yield count, bracket, exact, parse_size(text[opening.end() : size_end], job.units)
        at = following


def _size_end(text: str, start: int, inches: bool) -> int | None:
    """A slash makes a fraction only of inches, and only where no other slash touches it."""
    mixed = _MIXED.match(text, start)
    end = mixed.end() if mixed and int(mixed[2]) < int(mixed[3]) else _end(_FRACTION, text, start)
    if not end or not (inches or _INCH_MARK.match(text, end)):
        end = _end(_NUMBER, text, start)
    return end and (_end(_UNIT, text, end) or end)


def _end(pattern: re.Pattern[str], text: str, start: int) -> int | None:
    found = pattern.match(text, start)
    return found.end() if found else None


def _refuse_hidden_fractions(job: Job, text: str) -> None:
    """`1/8/1` is three sizes, but in `3/4/6/3/4` the sawyer may well mean the 3/4 in that the mill cuts."""
    sizes = [size for piece in job.enabled_pieces for size in (piece.thickness_mm, piece.sawn_thickness)]
    for found in _ANY_FRACTION.finditer(text):
        among_slashes = "/" in (text[found.start() - 1 : found.start()], text[found.end(3) :][:1])
        whole, above, below = (int(digits[:9]) for digits in found.groups("0"))
        usual = above < below or below == 4
        if (
            among_slashes
            and usual
            and any(_same(size, (whole + above / below) * MM_PER_INCH) for size in sizes)
        ):
            raise ParseError(
                tr(
                    "{text} could be a fraction or two sizes. Put a space on each side of a slash that "
                    "parts two sizes.",
                    text=quoted(text[found.start() : found.end(3)]),
                )
            )


def example(job: Job) -> SetupText:
    if job.units.inches:
        return SetupText("1 / 6 / 1", "2*1 / 3*2 / 2*1")
    size = job.units.size_number
    return SetupText(f"{size(25)}/{size(114)}/{size(25)}", f"2*{size(19)} 3*{size(38)} 3*{size(19)}")


def write_setup(job: Job, setup: Setup, *, sawn: bool = False, exact: bool = False) -> SetupText:
    """A whole log's set-up, without the scale's oversize.

    It is in sold sizes if all of them read back rightly, and else, or if `sawn` is asked for, in sawn sizes.
    Shifts and waste are rounded to what a scale can show, unless they must be `exact`.
    """
    row = rows_of(job, setup)
    if not row.parts:
        return SetupText("")
    sizes: dict[Role, dict[float, float]] = {
        role: sold_sizes(job, role) for role in ("flitch", "cant", "slice")
    }
    cants = [part.slices for part in row.parts if part.slices is not None]
    parts: list[tuple[Role, Part]] = [("cant" if part.slices else "flitch", part) for part in row.parts]
    parts += [("slice", part) for cant in cants for part in cant.parts]

    def reads_back(role: Role, part: Part, number: float) -> bool:
        return _same(_sawn(_Typed(number, 0, False, False), sizes[role]), part.size_mm)

    as_sold = not sawn and all(
        part.size_mm in sizes[role] and reads_back(role, part, sizes[role][part.size_mm])
        for role, part in parts
    )

    def typed(role: Role, part: Part) -> _Typed:
        number = sizes[role][part.size_mm] if as_sold else part.size_mm
        return _Typed(number, part.gap_mm, not reads_back(role, part, number), False)

    first = [typed(*each) for each in parts[: len(row.parts)]]
    if cants and _unmarked_cants(job, [part.size_mm for part in first]) != row.cants:
        first = [part._replace(marked=index in row.cants) for index, part in enumerate(first)]
    slash, space = (" / ", " / ") if job.units.inches else ("/", " ")
    written = partial(
        _written, job.units.size_number, job.units.size_number if exact else job.units.setting_number
    )
    rows = [written((typed("slice", part) for part in cant.parts), cant, space) for cant in cants]
    return SetupText(written(first, row, slash), "; ".join(rows[:1] if len(set(rows)) == 1 else rows))


def _written(
    size: Callable[[float], str],
    distance: Callable[[float], str],
    parts: Iterable[_Typed],
    row: Row,
    between: str,
) -> str:
    words = []
    for part in parts:
        word, gap = "=" * part.exact + size(part.size_mm), distance(part.gap_mm)
        words += [] if gap == "0" else [f"({gap})"]
        words.append(f"[{word}]" if part.marked else word)
    runs = ((word, len(list(run))) for word, run in groupby(words))
    text = between.join(f"{count}*{word}" if count > 1 else word for word, count in runs)
    shift = distance(row.shift_mm)
    return text if shift == "0" else f"{text} @{shift}"
