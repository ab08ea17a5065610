"""The printed plan: a summary, then the operator's sheet for each pattern."""

from __future__ import annotations

from collections.abc import Sequence

from sawdesk.drawing.sheets.facts import saw_line
from sawdesk.drawing.sheets.pattern_sheet import PatternSheet
from sawdesk.drawing.sheets.report import Element, Heading, Paragraph, Report, Title
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.files.plan_tables import plan_tables
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order import wording


def plan_report(job: Job, plan: Plan, date: str = "", more_warnings: Sequence[str] = ()) -> Report:
    """The title stands in the foot of every page, so no sheet of a partial plan passes for a whole one."""
    title = wording.plan_title(plan)
    figures = (
        tr("{label}: {figure}", label=label, figure=figure).replace(" ", "\N{NO-BREAK SPACE}")
        for label, figure in wording.main_figures(job, plan)
    )
    elements: list[Element] = [
        Title(title, job),
        Paragraph(saw_line(job)),
        *(
            Paragraph(words, bold=True, boxed=True)
            for words in (*more_warnings, *wording.warnings(job, plan))
        ),
        Paragraph("  ·  ".join(figures), bold=True),
    ]
    notes, table_notes = (" ".join(words(job, plan)) for words in (wording.notes, wording.table_notes))
    elements += [Paragraph(notes)] if notes else []
    for table in plan_tables(job, plan):
        elements += [Heading(table.title), table_element(table)]
    elements += [Paragraph(table_notes)] if table_notes else []
    for index, line in enumerate(plan.lines):
        heading = wording.line_words(line, index, job)
        if plan.partial:
            heading = tr("{line} (partial plan)", line=heading)
        elements.append(
            PatternSheet(job, job.log_by_name[line.pattern.log], line.pattern, heading, line.count)
        )
    return Report(" · ".join(filter(None, (title, job.name))), elements, date)
