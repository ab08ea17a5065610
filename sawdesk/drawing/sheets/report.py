"""What prints: a report is a list of elements, laid out only once the paper is known."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from PySide6.QtCore import QLocale, QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from sawdesk.drawing.sheets.layout import (
    PADDING,
    Flow,
    Page,
    Strip,
    decorated,
    row_strip,
    ruled,
    share_width,
    text_strip,
)
from sawdesk.drawing.sheets.text import SHADE, Text, font, one_line, pen, shortened, text_width
from sawdesk.model.job import Job
from sawdesk.model.language import current_language, tr
from sawdesk.sawing.control import Control

MARGIN = 32.0
_FOOT = 16.0
_WIDEST_WORD = 110.0


class Element(Protocol):
    """A title, a paragraph, a table, a picture or a whole sheet."""

    def lay_out(self, flow: Flow, date: str) -> None: ...


@dataclass(frozen=True)
class Report:
    """`title` names the document and stands in each page's foot. `date` is ISO, or empty for today."""

    title: str
    elements: Sequence[Element]
    date: str = ""

    def pages(self, paper_pt: QSizeF, control: Control | None = None) -> list[Page]:
        body = QRectF(QPointF(), paper_pt).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN - _FOOT)
        flow = Flow(body, control or Control())
        date = _written_date(self.date)
        for element in self.elements:
            element.lay_out(flow, date)
        pages = flow.finish()
        for number, page in enumerate(pages, 1):
            count = tr("Page {number} of {count}", number=number, count=len(pages))
            name = shortened(self.title, flow.width - text_width(count) - 30)
            page.put(ruled(Strip(0, lambda _: None), flow.width), body.left(), body.bottom() + 3.5)
            for text in (Text(name, flow.width), Text(count, flow.width, align="right")):
                page.put(text_strip(text), body.left(), body.bottom() + _FOOT - text.height)
        return pages


def _written_date(iso: str) -> str:
    try:
        day = datetime.datetime.fromisoformat(iso) if iso else datetime.datetime.now()
    except ValueError:
        return iso
    # A month in letters cannot be mistaken for the day.
    month = QLocale(current_language()).monthName(day.month, QLocale.FormatType.ShortFormat)
    return f"{day.day} {month} {day.year}"


def title_strips(text: str, job: Job, date: str, width: float) -> list[Strip]:
    """The head of a first page. A title too long for large type is set smaller, never cut short."""
    size = next((size for size in (17, 13) if text_width(text, size, True) <= width), 11)
    about = Text("  ·  ".join(part for part in (job.mill, job.name, date) if part.strip()), width, 10)

    def underline(painter: QPainter) -> None:
        painter.setPen(pen(1.2))
        painter.drawLine(QPointF(0, about.height + 3), QPointF(width, about.height + 3))

    lined = replace(decorated(text_strip(about, 1), underline), height=about.height + 6)
    return [text_strip(Text(text, width, size, bold=True), 10).kept(), lined.kept()]


@dataclass(frozen=True)
class Title:
    text: str
    job: Job

    def lay_out(self, flow: Flow, date: str) -> None:
        flow.add(title_strips(self.text, self.job, date, flow.width))


@dataclass(frozen=True)
class Heading:
    text: str

    def lay_out(self, flow: Flow, date: str) -> None:
        flow.add([text_strip(Text(self.text, flow.width, 12, bold=True), 12).kept()])


@dataclass(frozen=True)
class Paragraph:
    text: str
    bold: bool = False
    boxed: bool = False

    def lay_out(self, flow: Flow, date: str) -> None:
        inset = 6 if self.boxed else 0
        text = Text(self.text, flow.width - 2 * inset, 10, self.bold)
        if not self.boxed or text.height > flow.body.height() / 2:
            lines = (replace(text, words=line, width=flow.width) for line in text.lines)
            flow.add(text_strip(line, 0 if index else 5) for index, line in enumerate(lines))
            return

        def paint(painter: QPainter) -> None:
            painter.setPen(pen(1.5))
            painter.drawRect(QRectF(0, 0, flow.width, text.height + 2 * inset))
            text.paint(painter, inset, inset)

        flow.add([Strip(text.height + 2 * inset, paint, 8)])


@dataclass(frozen=True)
class Table:
    """Cells wrap and the headings repeat. Columns that do not fit follow below, beside the first again."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Collection[int] = ()
    total: Sequence[str] | None = None

    def lay_out(self, flow: Flow, date: str) -> None:
        needs = [self._needs(column) for column in range(len(self.headings))]
        for columns in _column_sets([least for least, _ in needs], flow.width):
            least = [needs[column][0] for column in columns]
            more = [needs[column][1] - needs[column][0] + 1 for column in columns]
            spare = flow.width - sum(least)
            if sum(more) < spare:
                widths = share_width([needs[column][1] for column in columns], flow.width)
            else:
                widths = [a + b for a, b in zip(least, share_width(more, spare), strict=True)]
            flow.add(self._strips(dict(zip(columns, widths, strict=True)), flow.body.height() / 2))

    def _needs(self, column: int) -> tuple[float, float]:
        """The width at which no word is broken, and the width at which nothing wraps."""
        cells = {(row[column], False) for row in self.rows if column < len(row)}
        cells |= {(row[column], True) for row in (self.total or (),) if column < len(row)}
        whole = max((text_width(cell, bold=bold) for cell, bold in cells), default=0)
        heading = self.headings[column]
        word = max((text_width(word, bold=True) for word in heading.split()), default=0)
        least = min(max(whole, word), _WIDEST_WORD)
        return least + 2 * PADDING + 0.5, max(whole, text_width(heading, bold=True)) + 2 * PADDING + 0.5

    def _strips(self, widths: dict[int, float], tallest: float) -> Iterator[Strip]:
        def cells(row: Sequence[str], bold: bool, most: float) -> list[Text]:
            texts = (
                Text(row[at] if at < len(row) else "", width - 2 * PADDING, bold=bold)
                for at, width in widths.items()
            )
            return [
                replace(_no_taller(text, most), align="right" if at in self.numeric else "left")
                for at, text in zip(widths, texts, strict=True)
            ]

        head = row_strip(cells(self.headings, True, tallest / 2), shade=SHADE, padding=2.5)
        yield replace(head, space_before=6, keep_with_next=bool(self.rows))
        for row in self.rows:
            yield replace(row_strip(cells(row, False, tallest), padding=2), headings=(head,))
        if self.total is not None:
            yield replace(row_strip(cells(self.total, True, tallest), padding=2), headings=(head,))


def _no_taller(text: Text, most: float) -> Text:
    """A row is never split, so a cell that would fill the page loses its middle."""
    while text.height > most:
        words = one_line(text.words)
        half = int(len(words) * most / text.height * 0.45)
        text = replace(text, words=f"{words[:half]}…{words[len(words) - half :]}")
    return text


def _column_sets(least: Sequence[float], width: float) -> list[list[int]]:
    sets = [[0]] if least else []
    for column in range(1, len(least)):
        if sum(least[each] for each in sets[-1]) + least[column] > width:
            sets.append([0])
        sets[-1].append(column)
    return sets


@dataclass(frozen=True)
class Picture:
    paint: Callable[[QPainter, QRectF], None]
    height_pt: float

    def lay_out(self, flow: Flow, date: str) -> None:
        rect = QRectF(0, 0, flow.width, min(self.height_pt, flow.body.height() - 60))

        def paint(painter: QPainter) -> None:
            painter.setFont(font())
            self.paint(painter, rect)

        flow.add([Strip(rect.height(), paint, 6)])
