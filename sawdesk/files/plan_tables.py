"""A plan's tables, held once for the screen, the printed page, the console and the spreadsheet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from sawdesk.files.exports import Sawn, board_sheet, cut_sheet
from sawdesk.files.spreadsheet import Cell, Sheet
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.model.units import money, percent
from sawdesk.planning.order import wording
from sawdesk.planning.order.wording import pattern_letter, whole


class _Column(NamedTuple):
    """`write` is None for words. A spreadsheet holds a value over `per_unit`, in `unit`."""

    heading: str
    values: Sequence[Cell]
    write: Callable[[Any], str] | None = whole
    unit: str = ""
    per_unit: float = 1
    summed: bool = False

    def text(self, value: Cell) -> str:
        return "–" if value is None else str(value) if self.write is None else self.write(value)

    def cells(self) -> list[Cell]:
        return [value / self.per_unit if isinstance(value, float) else value for value in self.values]


@dataclass(frozen=True)
class PlanTable:
    title: str
    columns: Sequence[_Column]

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    @property
    def numeric(self) -> list[int]:
        return [place for place, column in enumerate(self.columns) if column.write is not None]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        return list(zip(*(map(column.text, column.values) for column in self.columns), strict=True))

    @property
    def total(self) -> list[str]:
        sums = (sum(value for value in c.values if isinstance(value, int | float)) for c in self.columns[1:])
        texts = (c.text(total) if c.summed else "" for c, total in zip(self.columns[1:], sums, strict=True))
        return [tr("Total"), *texts]

    def sheet(self) -> Sheet:
        headings = [f"{c.heading} ({c.unit})" if c.unit else c.heading for c in self.columns]
        return Sheet(self.title, headings, list(zip(*(c.cells() for c in self.columns), strict=True)))


def _money(heading: str, values: Sequence[Cell], job: Job) -> _Column:
    return _Column(heading, values, partial(money, currency=job.currency), job.currency)


def _volume(heading: str, values: Sequence[Cell], job: Job) -> _Column:
    return _Column(heading, values, job.units.volume, job.units.volume_unit, job.units.m3_per_volume_unit)


def line_table(job: Job, plan: Plan) -> PlanTable:
    quartered, patterns = job.saw.parts_per_log > 1, [line.pattern for line in plan.lines]
    boards = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    return PlanTable(
        tr("What to saw"),
        [
            _Column(tr("Pattern"), [pattern_letter(index) for index in range(len(patterns))], None),
            _Column(tr("Log class"), [pattern.log for pattern in patterns], None),
            _Column(boards, [wording.board_words(job, pattern) for pattern in patterns], None),
            _Column(tr("Yield"), [pattern.yield_percent for pattern in patterns], percent, "%"),
            _Column(
                tr("Quarters") if quartered else tr("Logs"), [line.count for line in plan.lines], summed=True
            ),
        ],
    )


def piece_table(job: Job, plan: Plan) -> PlanTable:
    made = plan.made()
    pieces = [piece for piece in job.pieces if piece.quantity or made[piece.name]]
    columns = [
        _Column(tr("Piece"), [piece.name for piece in pieces], None),
        _Column(tr("Ordered"), [piece.quantity for piece in pieces], summed=True),
        _Column(tr("Made"), [made[piece.name] for piece in pieces], summed=True),
        _Column(tr("Surplus"), [max(made[piece.name] - piece.quantity, 0) for piece in pieces], summed=True),
    ]
    if plan.shortfall:
        columns.append(_Column(tr("Missing"), [plan.shortfall.get(p.name, 0) for p in pieces], summed=True))
    if plan.one_more:
        amounts = [plan.one_more.get(piece.name) for piece in pieces]
        columns.append((_volume if plan.by_volume else _money)(tr("One more board"), amounts, job))
    return PlanTable(tr("Pieces"), columns)


def log_table(job: Job, plan: Plan) -> PlanTable:
    """A class with no limit to its stock has no figure for it."""
    used, parts, logs = plan.logs_used(), plan.parts_sawn(), job.logs
    columns = [
        _Column(tr("Log class"), [log.name for log in logs], None),
        _Column(tr("Stock"), [log.stock for log in logs]),
        _Column(tr("Used"), [used[log.name] for log in logs], summed=True),
        _Column(tr("Left"), [None if log.stock is None else log.stock - used[log.name] for log in logs]),
    ]
    unsawn = [used[log.name] * job.saw.parts_per_log - parts[log.name] for log in logs]
    if any(unsawn):
        columns.append(_Column(tr("Spare quarters"), unsawn, summed=True))
    if plan.extra_logs:
        columns.append(
            _Column(tr("Further needed"), [plan.extra_logs.get(log.name, 0) for log in logs], summed=True)
        )
    if plan.by_volume:
        spent = _volume(tr("Log volume"), [used[log.name] * log.volume_m3 for log in logs], job)
    else:
        spent = _money(tr("Cost"), [used[log.name] * log.cost for log in logs], job)
    return PlanTable(tr("Log classes"), [*columns, spent._replace(summed=True)])


def plan_tables(job: Job, plan: Plan) -> list[PlanTable]:
    """Those that have rows."""
    tables = (line_table(job, plan), piece_table(job, plan), log_table(job, plan))
    return [table for table in tables if table.columns[0].values]


def plan_sheets(job: Job, plan: Plan, more_warnings: Sequence[str] = ()) -> list[Sheet]:
    """A summary, the plan's tables, and the boards and the cuts of every pattern."""
    sawn = [
        Sawn(job.log_by_name[line.pattern.log], line.pattern, pattern_letter(index), line.count)
        for index, line in enumerate(plan.lines)
    ]
    details = [board_sheet(job, sawn), cut_sheet(job, sawn)] if sawn else []
    return [
        _summary(job, plan, more_warnings),
        *(table.sheet() for table in plan_tables(job, plan)),
        *details,
    ]


def _summary(job: Job, plan: Plan, more_warnings: Sequence[str]) -> Sheet:
    least = _volume(tr("Lower bound"), [plan.least_log_m3], job)
    figures = [
        *(() if plan.by_volume else [_money(tr("Cost of the logs"), [plan.cost], job)]),
        _Column(tr("Logs"), [plan.logs_used().total()]),
        _volume(tr("Log volume"), [plan.log_m3], job),
        _Column(tr("Yield"), [wording.yield_percent(plan)], unit="%"),
        _Column(tr("Patterns"), [len(plan.lines)]),
        _Column(tr("Missing boards"), [sum(plan.shortfall.values())]),
        least if plan.by_volume else _money(tr("Lower bound"), [plan.lower_bound], job),
        _Column(tr("Gap"), [plan.gap_percent], unit="%"),
    ]
    rows: list[list[Cell]] = [
        [words] for words in (job.name, *more_warnings, *wording.warnings(job, plan)) if words
    ]
    rows += [[figure.heading, *figure.cells(), figure.unit] for figure in figures]
    rows += [[words] for words in (*wording.notes(job, plan), *wording.table_notes(job, plan))]
    title = wording.plan_title(plan)
    return Sheet(title, [title, tr("Figure"), tr("Unit")], [[*row, None, None][:3] for row in rows])
