"""A plan's tables, and its workbook."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sawdesk.files.exports import Sawn, board_sheet, cut_sheet
from sawdesk.files.result_table import (
    Column,
    ResultTable,
    Value,
    count_column,
    money_column,
    percent_column,
    volume_column,
)
from sawdesk.files.spreadsheet import Cell, Sheet
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order import wording
from sawdesk.planning.order.wording import pattern_letter

_Filled = tuple[Column, Sequence[Value]]


def _table(title: str, filled: Sequence[_Filled]) -> ResultTable:
    columns, values = zip(*filled, strict=True)
    return ResultTable(title, columns, list(zip(*values, strict=True)))


def _tally(heading: str) -> Column:
    return replace(count_column(heading), summed=True)


def line_table(job: Job, plan: Plan) -> ResultTable:
    quartered, patterns = job.saw.parts_per_log > 1, [line.pattern for line in plan.lines]
    boards = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    columns: list[_Filled] = [
        (Column(tr("Pattern")), [pattern_letter(index) for index in range(len(patterns))]),
        (Column(tr("Log class")), [pattern.log for pattern in patterns]),
        (Column(boards), [wording.board_words(job, pattern) for pattern in patterns]),
        (percent_column(tr("Yield")), [pattern.yield_percent for pattern in patterns]),
        (_tally(tr("Quarters") if quartered else tr("Logs")), [line.count for line in plan.lines]),
    ]
    return _table(tr("What to saw"), columns)


def piece_table(job: Job, plan: Plan) -> ResultTable:
    made = plan.made()
    pieces = [piece for piece in job.pieces if piece.quantity or made[piece.name]]
    columns: list[_Filled] = [
        (Column(tr("Piece")), [piece.name for piece in pieces]),
        (_tally(tr("Ordered")), [piece.quantity for piece in pieces]),
        (_tally(tr("Made")), [made[piece.name] for piece in pieces]),
        (_tally(tr("Surplus")), [max(made[piece.name] - piece.quantity, 0) for piece in pieces]),
    ]
    if plan.shortfall:
        columns.append((_tally(tr("Missing")), [plan.shortfall.get(piece.name, 0) for piece in pieces]))
    if plan.one_more:
        one_more = (volume_column if plan.by_volume else money_column)(tr("One more board"), job)
        columns.append((one_more, [plan.one_more.get(piece.name) for piece in pieces]))
    return _table(tr("Pieces"), columns)


def log_table(job: Job, plan: Plan) -> ResultTable:
    """A class with no limit to its stock has no figure for it."""
    used, parts, logs = plan.logs_used(), plan.parts_sawn(), job.logs
    columns: list[_Filled] = [
        (Column(tr("Log class")), [log.name for log in logs]),
        (count_column(tr("Stock")), [log.stock for log in logs]),
        (_tally(tr("Used")), [used[log.name] for log in logs]),
        (
            count_column(tr("Left")),
            [None if log.stock is None else log.stock - used[log.name] for log in logs],
        ),
    ]
    unsawn = [used[log.name] * job.saw.parts_per_log - parts[log.name] for log in logs]
    if any(unsawn):
        columns.append((_tally(tr("Spare quarters")), unsawn))
    if plan.extra_logs:
        columns.append((_tally(tr("Further needed")), [plan.extra_logs.get(log.name, 0) for log in logs]))
    spent = volume_column(tr("Log volume"), job) if plan.by_volume else money_column(tr("Cost"), job)
    amounts = [used[log.name] * (log.volume_m3 if plan.by_volume else log.cost) for log in logs]
    return _table(tr("Log classes"), [*columns, (replace(spent, summed=True), amounts)])


def plan_tables(job: Job, plan: Plan) -> list[ResultTable]:
    """Those that have rows."""
    tables = (line_table(job, plan), piece_table(job, plan), log_table(job, plan))
    return [table for table in tables if table.rows]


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
    bound = tr("Lower bound")
    figures = [
        *(() if plan.by_volume else [(money_column(tr("Cost of the logs"), job), plan.cost)]),
        (count_column(tr("Logs")), plan.logs_used().total()),
        (volume_column(tr("Log volume"), job), plan.log_m3),
        (percent_column(tr("Yield")), wording.yield_percent(plan)),
        (count_column(tr("Patterns")), len(plan.lines)),
        (count_column(tr("Missing boards")), sum(plan.shortfall.values())),
        (volume_column(bound, job), plan.least_log_m3)
        if plan.by_volume
        else (money_column(bound, job), plan.lower_bound),
        (percent_column(tr("Gap")), plan.gap_percent),
    ]
    rows: list[list[Cell]] = [
        [words] for words in (job.name, *more_warnings, *wording.warnings(job, plan)) if words
    ]
    rows += [[column.heading, column.cell(value), column.unit] for column, value in figures]
    rows += [[words] for words in (*wording.notes(job, plan), *wording.table_notes(job, plan))]
    title = wording.plan_title(plan)
    return Sheet(title, [title, tr("Figure"), tr("Unit")], [[*row, None, None][:3] for row in rows])
