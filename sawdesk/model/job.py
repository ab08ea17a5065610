"""A job: the pieces, the logs, the saw, and what the user has saved with them."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable
from dataclasses import MISSING, dataclass, field, fields, replace
from functools import cached_property
from typing import Any, Literal, get_args

from msgspec import to_builtins

from sawdesk.model import limits
from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.plan import Plan
from sawdesk.model.saw import Saw
from sawdesk.model.stem import NO_BUCKING, NO_STEMS, Bucking, Stems
from sawdesk.model.tally import NO_TALLY, Tally
from sawdesk.model.units import Unit, Units, is_inch_fraction

Objective = Literal["volume", "value", "profit"]
PlanAim = Literal["order", "order-and-sides", "margin"]
Table = Literal["pieces", "logs"]
# What a spreadsheet-like table in the window holds.
Edited = Literal[Table, "tally"]
# Every list of named rows in a job.
Rows = Literal[Edited, "stems"]


@dataclass(frozen=True)
class Prices:
    """What by-products fetch for a solid cubic metre, and what sawing costs. `per_cut` is the main saw's."""

    chips_per_m3: float = 0
    sawdust_per_m3: float = 0
    sawing_per_log: float = 0
    sawing_per_m3: float = 0
    per_cut: float = 0

    def __post_init__(self) -> None:
        for price in fields(self):
            limits.check_number(price.name, getattr(self, price.name), limits.MONEY)


@dataclass(frozen=True)
class UnfinishedRow:
    """A table row with a bad or missing cell. It is saved, but never solved.

    `position` counts all of the table's rows from 0. `values` holds the cells that were understood and
    `typed` the text of those that were not, both by their keys in the job file.
    """

    table: Edited
    position: int
    values: dict[str, Any] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Choice:
    """A pattern that the user picked. It holds while `Job.sawing_key` of its log still gives `key`."""

    key: str
    pattern: Pattern


@dataclass(frozen=True)
class SavedPlan:
    """A plan with the job as it stood then, so that a reprint matches the sheets on the floor."""

    job: Job
    plan: Plan
    date: str


@dataclass(frozen=True)
class Variant:
    name: str
    job: Job

    def __post_init__(self) -> None:
        limits.check_text("name", self.name, required=True)


@dataclass(frozen=True)
class Job:
    saw: Saw
    pieces: tuple[Piece, ...] = ()
    logs: tuple[LogClass, ...] = ()
    name: str = ""
    objective: Objective = "volume"
    mill: str = ""
    unit: Unit | None = None
    currency: str = ""
    prices: Prices = Prices()
    max_patterns: int | None = None
    plan_aim: PlanAim = "order"
    choices: tuple[Choice, ...] = ()
    unfinished: tuple[UnfinishedRow, ...] = ()
    plan: SavedPlan | None = None
    baseline: Job | None = None
    variants: tuple[Variant, ...] = ()
    tally: Tally = NO_TALLY
    bucking: Bucking = NO_BUCKING
    stems: Stems = NO_STEMS

    def __post_init__(self) -> None:
        for text in ("name", "mill", "currency"):
            limits.check_text(text, getattr(self, text))
        limits.check_option("objective", self.objective, get_args(Objective))
        limits.check_option("plan_aim", self.plan_aim, get_args(PlanAim))
        if self.unit is not None:
            limits.check_option("unit", self.unit, get_args(Unit))
        if self.max_patterns is not None:
            limits.check_count("max_patterns", self.max_patterns, limits.PATTERNS)
        for table in get_args(Table):
            check_row_count(table, len(getattr(self, table)))
            _check_unique(table, (row.name for row in getattr(self, table)))
        if not isinstance(self.tally, Tally):
            object.__setattr__(self, "tally", Tally(self.tally))
        check_row_count("tally", len(self.tally))
        if self.tally.repeats_a_name:
            _check_unique("tally", (log.name for log in self.tally))
        if not isinstance(self.stems, Stems):
            object.__setattr__(self, "stems", Stems(self.stems))
        check_row_count("stems", len(self.stems))
        _check_unique("stems", (stem.name for stem in self.stems))

    @cached_property
    def piece_by_name(self) -> dict[str, Piece]:
        return {piece.name: piece for piece in self.pieces}

    @cached_property
    def log_by_name(self) -> dict[str, LogClass]:
        return {log.name: log for log in self.logs}

    @cached_property
    def enabled_pieces(self) -> tuple[Piece, ...]:
        return tuple(piece for piece in self.pieces if piece.enabled)

    @cached_property
    def units(self) -> Units:
        """The job's own unit. A job that names none is in inches if all its pieces are, else in mm."""
        sizes = [size for piece in self.pieces for size in (piece.thickness_mm, piece.width_mm)]
        in_inches = bool(sizes) and all(is_inch_fraction(size, 16) for size in sizes)
        return Units(self.unit or ("in" if in_inches else "mm"))

    @cached_property
    def by_value(self) -> bool:
        """Whether the search goes by price. With no prices at all it goes by volume, whatever was asked."""
        return self.objective != "volume" and any(piece.price_per_m3 for piece in self.enabled_pieces)

    @property
    def by_profit(self) -> bool:
        return self.by_value and self.objective == "profit"

    def worth_per_m3(self, piece: Piece) -> float:
        return piece.price_per_m3 if self.by_value else 1.0

    def worth(self, pattern: Pattern) -> float:
        """The boards' cubic metres, or their price where the job goes by value or profit."""
        boards = ((board, self.piece_by_name[board.piece]) for board in pattern.boards)
        return sum(board.sold_m3(piece) * self.worth_per_m3(piece) for board, piece in boards)

    def inputs(self) -> Job:
        """The job without its tally, its stems and its saved results: what a plan or variant keeps."""
        bare = replace(self, unfinished=(), plan=None, baseline=None, variants=())
        return replace(bare, tally=NO_TALLY, stems=NO_STEMS, bucking=NO_BUCKING)

    def sawing_key(self, log: LogClass) -> str:
        """A digest of all that decides this log's pattern.

        Job files hold it, so it must stay the same across releases: values at their default are left out.
        """
        parts = [
            # The kind of saw changes a pattern only through the limits.
            _canonical(changed_fields(self.saw, *(() if self.saw.beyond_three_phase else ("kind",)))),
            _canonical(changed_fields(log, "stock", "cost")),
            *self._canonical_pieces,
            *([_canonical(changed_fields(self.prices))] if self.by_profit else []),
        ]
        return hashlib.sha256(f"[{', '.join(parts)}]".encode()).hexdigest()[:16]

    @cached_property
    def _canonical_pieces(self) -> list[str]:
        """As one text, or as none if there is no piece."""
        unused = ("quantity", "quantity_m3", "max_quantity_m3", *(() if self.by_value else ("price_per_m3",)))
        pieces = sorted(self.enabled_pieces, key=lambda piece: piece.name)
        return [_canonical([changed_fields(piece, *unused) for piece in pieces])[1:-1]] if pieces else []

    def chosen_pattern(self, log: LogClass) -> Pattern | None:
        """The user's own pick for this class, unless an edit has outdated it."""
        for choice in self.choices:
            if choice.pattern.log == log.name and choice.key == self.sawing_key(log):
                return choice.pattern
        return None

    def with_choice(self, log: LogClass, pattern: Pattern | None) -> Job:
        """The job with `pattern` picked for the class, or with the search's best for `None`."""
        others = tuple(choice for choice in self.choices if choice.pattern.log != log.name)
        picked = () if pattern is None else (Choice(self.sawing_key(log), pattern),)
        return replace(self, choices=others + picked)


def _canonical(value: object) -> str:
    # 25 and 25.0 are the same size.
    return json.dumps(json.loads(json.dumps(value, default=to_builtins), parse_int=float), sort_keys=True)


def changed_fields(record: Any, *left_out: str) -> dict[str, Any]:
    """The fields of a dataclass that differ from their defaults."""
    return {
        entry.name: getattr(record, entry.name)
        for entry in fields(record)
        if entry.name not in left_out
        and (entry.default is MISSING or getattr(record, entry.name) != entry.default)
    }


def row_label(table: Rows, row: int, name: object = None) -> str:
    """A row, counted from 1, as messages name it."""
    if table == "pieces":
        label = tr("Piece {row}", row=row)
    elif table == "logs":
        label = tr("Log class {row}", row=row)
    elif table == "stems":
        label = tr("Stem {row}", row=row)
    else:
        label = tr("Tally row {row}", row=row)
    return f"{label} ({limits.quoted(name)})" if isinstance(name, str) and name.strip() else label


def check_row_count(table: Rows, count: int) -> None:
    if table == "pieces" and count > limits.MAX_PIECES:
        raise JobError(
            tr("{count} pieces are over the limit of {limit}", count=count, limit=limits.MAX_PIECES)
        )
    if table == "logs" and count > limits.MAX_LOGS:
        raise JobError(
            tr("{count} log classes are over the limit of {limit}", count=count, limit=limits.MAX_LOGS)
        )
    if table == "tally" and count > limits.MAX_TALLY:
        raise JobError(
            tr("{count} tally logs are over the limit of {limit}", count=count, limit=limits.MAX_TALLY)
        )
    if table == "stems" and count > limits.MAX_STEMS:
        raise JobError(tr("{count} stems are over the limit of {limit}", count=count, limit=limits.MAX_STEMS))


def _check_unique(table: Rows, names: Iterable[str]) -> None:
    first_row: dict[str, int] = {}
    for row, name in enumerate(names, 1):
        if first_row.setdefault(name, row) != row:
            cause = tr("duplicate name: row {row} has it already", row=first_row[name])
            raise JobError(f"{row_label(table, row, name)}: {cause}")
