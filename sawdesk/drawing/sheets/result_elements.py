"""Tables of results and rows of diagrams, as elements of a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from sawdesk.drawing.diagram import paint_diagram
from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sheets.report import Picture, Table
from sawdesk.drawing.sheets.text import Text, font, shortened
from sawdesk.drawing.style import DiagramStyle
from sawdesk.files.result_table import ResultTable
from sawdesk.model.language import tr
from sawdesk.planning.studies.figures import Solved


def table_element(table: ResultTable) -> Table:
    return Table(table.headings, table.text_rows, table.numeric, table.total)


def board_list(solved: Solved) -> str:
    """How many boards of each piece, with the letter that marks a small board in the diagram."""
    job, counts = solved.job, solved.pattern.counts()
    names = (piece.name for piece in job.pieces if piece.name in counts)
    items = (f"{counts[name]} × {_short_name(name)} ({piece_letter(job, name)})" for name in names)
    boards = ",  ".join(item.replace(" ", "\N{NO-BREAK SPACE}") for item in items)
    if boards and solved.pattern.parts_per_log > 1:
        return tr("In each quarter: {boards}", boards=boards)
    return boards


def _short_name(name: str) -> str:
    """Names often differ only at the end, so the middle goes."""
    return name if len(name) <= 20 else f"{name[:10]}…{name[-9:]}"


def diagram_row(diagrams: Sequence[tuple[str, Solved]], across: int, height_pt: float) -> Picture:
    """Captioned diagrams side by side, in a row that has room for `across` of them."""

    def paint(painter: QPainter, rect: QRectF) -> None:
        step = rect.width() / across
        width, style = step - 10, DiagramStyle(monochrome=True, font=font())
        titles = [_few_lines(caption, width, 2, bold=True) for caption, _ in diagrams]
        lists = [_few_lines(board_list(solved), width, 5) for _, solved in diagrams]
        top = rect.top() + 6 + max((title.height for title in titles), default=0)
        bottom = rect.bottom() - max((boards.height for boards in lists), default=0)
        for place, ((_, solved), title, boards) in enumerate(zip(diagrams, titles, lists, strict=True)):
            left = rect.left() + place * step + 5
            title.paint(painter, left, top - title.height)
            paint_diagram(painter, QRectF(left, top + 3, width, bottom - top - 6), *solved[:3], style)
            boards.paint(painter, left, bottom)

    return Picture(paint, height_pt)


def _few_lines(words: str, width: float, most: int, *, bold: bool = False) -> Text:
    text = Text(words, width, bold=bold, align="centre")
    if len(text.lines) <= most:
        return text
    last = shortened(" ".join(text.lines[most - 1 :]), width - 2, bold=bold)
    return replace(text, words=" ".join([*text.lines[: most - 1], last]))
