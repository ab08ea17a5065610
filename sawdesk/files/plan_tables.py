"""A plan's tables, and its workbook."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from sawdesk.files.exports import Sawn, board_sheet, cut_sheet, width_table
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
from sawdesk.model.plan import TOLERANCE_M3, Plan
from sawdesk.planning.order import wording
from sawdesk.planning.order.accounts import accounts, is_ordered, outputs
from sawdesk.planning.order.wording import pattern_number

_Filled = tuple[Column, Sequence[Value]]


def _table(title: str, filled: Sequence[_Filled]) -> ResultTable:
    columns, values = zip(*filled, strict=True)
    return ResultTable(title, columns, list(zip(*values, strict=True)))


def _tally(heading: str) -> Column:
    return _summed(count_column(heading))


def _summed(column: Column) -> Column:
    return replace(column, summed=True)


def line_table(job: Job, plan: Plan) -> ResultTable:
    quartered, patterns = job.saw.parts_per_log > 1, [line.pattern for line in plan.lines]
    boards = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    columns: list[_Filled] = [
        (Column(tr("Pattern")), [pattern_number(index) for index in range(len(patterns))]),
        (Column(tr("Log class")), [pattern.log for pattern in patterns]),
        (Column(boards), [wording.board_words(job, pattern) for pattern in patterns]),
        (percent_column(tr("Yield")), [pattern.yield_percent for pattern in patterns]),
        (_tally(tr("Quarters") if quartered else tr("Logs")), [line.count for line in plan.lines]),
    ]
    return _table(tr("What to saw"), columns)


def piece_table(job: Job, plan: Plan) -> ResultTable:
    """In boards where only boards are ordered, and else in volume too."""
    made, made_m3, output = plan.made(), plan.made_m3(job.piece_by_name), outputs(job, plan)
    pieces = [piece for piece in job.pieces if is_ordered(piece) or made[piece.name]]
    names, by_volume = [piece.name for piece in pieces], any(piece.quantity_m3 for piece in pieces)

    def volumes(heading: str, m3: Iterable[float | None]) -> _Filled:
        return _summed(volume_column(heading, job)), list(m3)

    columns: list[_Filled] = [(Column(tr("Piece")), names)]
    if any(piece.quantity for piece in pieces):
        columns.append((_tally(tr("Ordered")), [piece.quantity or None for piece in pieces]))
    if by_volume:
        heading = tr("Volume ordered") if len(columns) > 1 else tr("Ordered")
        columns.append(volumes(heading, (piece.quantity_m3 or None for piece in pieces)))
    # Beside an order by volume, “Made” would read as a volume too.
    columns.append((_tally(tr("Boards") if by_volume else tr("Made")), [made[name] for name in names]))
    is_plain = not by_volume and job.plan_aim == "order"
    if is_plain:
        columns.append((_tally(tr("Surplus")), [max(made[p.name] - p.quantity, 0) for p in pieces]))
    if plan.shortfall:
        missing = [None if piece.quantity_m3 else plan.shortfall.get(piece.name, 0) for piece in pieces]
        columns.append((_tally(tr("Missing")), missing))
    if plan.shortfall_m3:
        missing_m3 = (plan.shortfall_m3.get(p.name, 0) if p.quantity_m3 else None for p in pieces)
        columns.append(volumes(tr("Volume missing"), missing_m3))
    if not is_plain:
        columns.append(volumes(tr("Volume"), (made_m3[name] for name in names)))
        for heading, part in ((tr("Side lumber"), "side_m3"), (tr("Unsold surplus"), "unsold_m3")):
            if max(m3 := [getattr(output[name], part) for name in names], default=0) > TOLERANCE_M3:
                columns.append(volumes(heading, m3))
    if plan.one_more:
        one_more = (volume_column if plan.by_volume else money_column)(tr("One more board"), job)
        columns.append((one_more, [plan.one_more.get(name) for name in names]))
    return _table(tr("Pieces"), columns)


def output_table(job: Job, plan: Plan) -> ResultTable:
    """Where the boards go and, if they have prices, what they fetch. A plan for margin adds its costs."""
    parts = zip(*outputs(job, plan).values(), strict=True) if job.pieces else [()] * 5
    ordered_m3, side_m3, unsold_m3, ordered_value, side_value = map(math.fsum, parts)
    rows: list[tuple[str, float | None, float]] = [
        (tr("Ordered boards"), ordered_m3, ordered_value),
        (tr("Side lumber"), side_m3, side_value),
        (tr("Unsold surplus"), unsold_m3, 0),
    ]
    if plan.margin is not None:
        _, by_products, sawing, logs = accounts(job, plan)
        others = (tr("Chips and sawdust"), by_products), (tr("Sawing"), -sawing), (tr("Logs"), -logs)
        rows += [(name, None, amount) for name, amount in others if amount]
    columns = [Column(tr("Item")), _summed(volume_column(tr("Volume"), job))]
    if plan.margin is not None or any(piece.price_per_m3 for piece in job.enabled_pieces):
        columns.append(_summed(money_column(tr("Value"), job)))
    title = tr("Where the boards go") if plan.margin is None else tr("Margin")
    return ResultTable(title, columns, [row[: len(columns)] for row in rows if plan.lines])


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
    columns.append((_summed(spent), amounts))
    if plan.one_more_log:
        columns.append((money_column(tr("Cost of one"), job), [log.cost for log in logs]))
        columns.append(
            (money_column(tr("Worth paying"), job), [plan.one_more_log.get(log.name) for log in logs])
        )
    return _table(tr("Log classes"), columns)


def _sawn(job: Job, plan: Plan) -> list[Sawn]:
    return [
        Sawn(job.log_by_name[line.pattern.log], line.pattern, pattern_number(index), line.count)
        for index, line in enumerate(plan.lines)
    ]


def plan_tables(job: Job, plan: Plan) -> list[ResultTable]:
    """Those that have rows."""
    tables = [table(job, plan) for table in (line_table, output_table, piece_table)]
    tables += [width_table(job, _sawn(job, plan)), log_table(job, plan)]
    return [table for table in tables if table.rows]


def plan_sheets(job: Job, plan: Plan, more_warnings: Sequence[str] = ()) -> list[Sheet]:
    """A summary, the plan's tables, and the boards and the cuts of every pattern."""
    sawn = _sawn(job, plan)
    details = [board_sheet(job, sawn), cut_sheet(job, sawn)] if sawn else []
    return [
        _summary(job, plan, more_warnings),
        *(table.sheet() for table in plan_tables(job, plan)),
        *details,
    ]


def _summary(job: Job, plan: Plan, more_warnings: Sequence[str]) -> Sheet:
    figures: list[tuple[Column, float | None]] = [
        (money_column(tr("Margin"), job), plan.margin),
        (money_column(tr("Cost of the logs"), job), None if plan.by_volume else plan.cost),
        (count_column(tr("Logs")), plan.logs_used().total()),
        (volume_column(tr("Log volume"), job), plan.log_m3),
        (percent_column(tr("Yield")), wording.yield_percent(plan)),
        (count_column(tr("Patterns")), len(plan.lines)),
        (count_column(tr("Missing boards")), sum(plan.shortfall.values())),
        (volume_column(tr("Volume missing"), job), sum(plan.shortfall_m3.values()) or None),
    ]
    if plan.has_bound:
        lower = (volume_column if plan.by_volume else money_column)(tr("Lower bound"), job), plan.least_spent
        upper = money_column(tr("Upper bound"), job), plan.margin_bound
        figures += [lower if plan.margin is None else upper, (percent_column(tr("Gap")), plan.gap_percent)]
    rows: list[list[Cell]] = [
        [words] for words in (job.name, *more_warnings, *wording.warnings(job, plan)) if words
    ]
    rows += [
        [column.heading, column.cell(value), column.unit] for column, value in figures if value is not None
    ]
    rows += [[words] for words in (*wording.notes(job, plan), *wording.table_notes(job, plan))]
    title = wording.plan_title(plan)
    return Sheet(title, [title, tr("Figure"), tr("Unit")], [[*row, None, None][:3] for row in rows])
