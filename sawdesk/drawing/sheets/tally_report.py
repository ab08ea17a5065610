"""The printed simulation: the office's figures, then the operator's set-up sheet for each class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal

from sawdesk.drawing.sheets.facts import saw_line
from sawdesk.drawing.sheets.report import Element, Heading, Paragraph, Report, Title
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.drawing.sheets.setup_sheet import SetupSheet
from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.files.result_table import Column, ResultTable, Value, money_column, percent_column, size_column
from sawdesk.files.tally_tables import (
    balance_table,
    board_table,
    class_table,
    length_column,
    unsorted_table,
    way_table,
)
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.tally import TallyLog
from sawdesk.planning.tally import wording
from sawdesk.planning.tally.outlook import Outlook
from sawdesk.sawing.figures.money import has_prices

Measure = Literal["yield", "value"]
# The workbook lists them all.
_MOST_UNSORTED = 60


def tally_report(job: Job, outlooks: Sequence[Outlook], unsorted: Sequence[TallyLog]) -> Report:
    title = tr("Simulation of the tally")
    elements: list[Element] = [
        Title(title, job),
        Paragraph(saw_line(job)),
        *(Paragraph(words, bold=True, boxed=True) for words in wording.warnings(job, outlooks)),
        table_element(class_table(job, {outlook.run.log: outlook for outlook in outlooks})),
        Paragraph(" ".join(wording.notes(job, outlooks, unsorted))),
    ]
    filled = [outlook for outlook in outlooks if outlook.run.logs]
    for outlook in filled:
        elements += _class_elements(job, outlook)
    if unsorted:
        table = unsorted_table(job, unsorted[:_MOST_UNSORTED])
        elements += [Heading(table.title), table_element(table)]
        if len(unsorted) > _MOST_UNSORTED:
            elements.append(Paragraph(tr("The workbook lists all {count}.", count=len(unsorted))))
    elements += [SetupSheet(job, outlook) for outlook in filled if outlook.boards]
    return Report(" · ".join(filter(None, (title, job.name))), elements)


def by_diameter(outlook: Outlook) -> list[int]:
    """The class's logs, by their numbers, in the order of the chart's rows."""
    logs = outlook.run.logs
    return sorted(range(len(logs)), key=lambda at: logs[at].diameter_mm)


def spread_chart(job: Job, outlook: Outlook | None, *measures: Measure) -> ChartData:
    """A dot for each log, against its diameter."""
    columns = [size_column(tr("Diameter"), job), Column(tr("Log")), length_column(job)]
    columns += [percent_column(tr("Yield")), *([money_column(tr("Value"), job)] if has_prices(job) else [])]
    rows: list[list[Value]] = []
    classes = [home.diameter_mm for home in job.logs]
    span = min(classes, default=0) - 1, max(classes, default=0) + 1
    if outlook is not None and (logs := outlook.run.logs):
        order, patterns, values = by_diameter(outlook), outlook.run.patterns, outlook.values
        for at in order:
            row: list[Value] = [logs[at].diameter_mm, logs[at].name, logs[at].length_mm]
            rows.append([*row, patterns[at].yield_percent, values[at]][: len(columns)])
        span = logs[order[0]].diameter_mm - 1, logs[order[-1]].diameter_mm + 1
    shown = [len(columns) - 1 if measure == "value" else 3 for measure in measures]
    plots = [Plot(columns[at], (at,), dots=True) for at in shown]
    return ChartData(ResultTable("", columns, rows), plots, span, {})


def _class_elements(job: Job, outlook: Outlook) -> Iterator[Element]:
    yield Heading(tr("Log class {name}", name=outlook.run.log))
    yield table_element(way_table(job, outlook))
    yield Paragraph(wording.spread(job, outlook))
    measures: list[Measure] = ["yield", "value"] if has_prices(job) else ["yield"]
    yield spread_chart(job, outlook, *measures).picture()
    yield table_element(board_table(job, outlook))
    if outlook.balance is not None:
        yield table_element(balance_table(job, outlook))
