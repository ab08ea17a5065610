"""The order's plan beside that of the baseline, as a table and in words."""

from __future__ import annotations

from sawdesk.files.result_table import (
    Column,
    ResultTable,
    Value,
    count_column,
    difference,
    money_column,
    volume_column,
)
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order.wording import missing_words


def order_table(job: Job, before: Plan | None, now: Plan | None) -> ResultTable:
    def figures(plan: Plan | None) -> list[float | None]:
        if plan is None:
            return [None] * 4
        return [
            None if plan.by_volume else plan.cost,
            plan.log_m3,
            sum(plan.shortfall.values()),
            sum(plan.shortfall_m3.values()),
        ]

    columns = [
        Column(tr("Order")),
        money_column(tr("Cost of the logs"), job),
        volume_column(tr("Log volume"), job),
        count_column(tr("Missing boards")),
    ]
    if any(plan and plan.shortfall_m3 for plan in (before, now)):
        columns.append(volume_column(tr("Volume missing"), job))
    rows: list[list[Value]] = [
        [tr("Before"), *figures(before)],
        [tr("Now"), *figures(now)],
        [tr("Change"), *map(difference, figures(before), figures(now))],
    ]
    return ResultTable(tr("Order"), columns, [row[: len(columns)] for row in rows])


def order_sentence(job: Job, before: Plan | None, now: Plan | None) -> str:
    """By cost, or by the volume of the logs where either job has no costs."""
    if before is None or now is None:
        return tr("The cost of the order is not worked out yet.")
    by_volume = before.by_volume or now.by_volume
    column = volume_column("", job) if by_volume else money_column("", job)
    old, new = (before.log_m3, now.log_m3) if by_volume else (before.cost, now.cost)
    words = {"before": column.text(old), "now": column.text(new), "change": column.change("").text(new - old)}
    if by_volume:
        sentences = [tr("The order takes {now} of logs, against {before} before: {change}.", **words)]
    else:
        sentences = [tr("The order’s logs cost {now}, against {before} before: {change}.", **words)]
    dearer = before if old > new else now
    if before.partial or now.partial:
        missing = {"before": missing_words(job, before), "now": missing_words(job, now)}
        sentences.append(
            tr("The order is not filled. Missing boards: {before} before, {now} now.", **missing)
        )
    elif 1e-9 < abs(new - old) <= max(old, new) * dearer.gap_percent / 100:
        sentences.append(tr("The plans are not proved the best, so a change this small may be chance."))
    return " ".join(sentences)
