"""The printed cut list for the chainsaw: each stem with its running distances, and then the totals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from sawdesk.drawing.sheets.facts import saw_line
from sawdesk.drawing.sheets.layout import PADDING, Flow, Strip, row_strip, text_strip
from sawdesk.drawing.sheets.report import Element, Heading, Paragraph, Report, Title
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.drawing.sheets.text import SHADE, Text, font
from sawdesk.drawing.stem_view import StemView
from sawdesk.drawing.style import DiagramStyle
from sawdesk.files.bucking_tables import part_table, total_tables
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import Bucked, BuckedStem

_PICTURE_PT = 60
_CUT_COLUMN = 1


def cut_list_report(job: Job, bucked: Bucked) -> Report:
    title = tr("Cut list")
    figures = (
        tr("{label}: {figure}", label=name, figure=figure)
        for name, figure in wording.main_figures(job, bucked)
    )
    elements: list[Element] = [
        Title(title, job),
        Paragraph(
            tr("Hook the tape on the butt and mark every cut before sawing. The distances include the trim."),
            bold=True,
        ),
        Paragraph(wording.rules_line(job)),
        *(Paragraph(words, bold=True, boxed=True) for words in wording.warnings(bucked)),
        *(_StemCuts(job, cut) for cut in bucked.stems),
        Heading(tr("Totals")),
        Paragraph("  ·  ".join(figures), bold=True),
        Paragraph(saw_line(job)),
    ]
    for table in total_tables(job, bucked):
        elements += [Heading(table.title), table_element(table)]
    return Report(" · ".join(filter(None, (title, job.name))), elements)


@dataclass(frozen=True)
class _StemCuts:
    """One stem, kept on one page."""

    job: Job
    cut: BuckedStem

    def lay_out(self, flow: Flow, date: str) -> None:
        units, stem, table = self.job.units, self.cut.stem, part_table(self.job, self.cut)
        name = tr(
            "{stem}: {length} long, butt {diameter}",
            stem=stem.name,
            length=wording.tape(units, stem.top_mm),
            diameter=wording.diameter(units, stem.profile[0][1]),
        )
        rect, width = QRectF(0, 0, flow.width, _PICTURE_PT), flow.width / len(table.columns) - 2 * PADDING

        def paint(painter: QPainter) -> None:
            style = DiagramStyle(monochrome=True, font=font())
            StemView(self.job, stem, self.cut, rect, style, captions=False).paint(painter)

        def cells(row: Sequence[str], *, head: bool = False) -> list[Text]:
            # The distance is what is read in the woods.
            large = None if head else _CUT_COLUMN
            return [
                Text(cell, width, 12 if at == large else 9, head or at == large, "right" if at else "left")
                for at, cell in enumerate(row)
            ]

        title = text_strip(Text(name, flow.width, 12, bold=True), 14)
        head = replace(row_strip(cells(table.headings, head=True), shade=SHADE), space_before=2)
        *rows, last = (replace(row_strip(cells(row)), headings=(title, head)) for row in table.text_rows)
        flow.add([*(strip.kept() for strip in (title, Strip(_PICTURE_PT, paint), head, *rows)), last])
