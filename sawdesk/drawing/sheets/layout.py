"""Flows strips of print down columns and on to new pages. All measures are in points."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial

from PySide6.QtCore import QLineF, QRectF, QSizeF
from PySide6.QtGui import QColor, QImage, QPainter

from sawdesk.drawing.sheets.text import LEAST_SIZE, PAPER, RULE, SHADE, Text, pen
from sawdesk.sawing.control import Control

PADDING = 3.0
# More strips than any page holds. Looking no further keeps a very long list quick.
_MOST_ON_A_PAGE = 400
# A full page holds about half a megabyte. Sheets after this many pages are laid out again when painted.
_KEPT_PAGES = 60


@dataclass(frozen=True)
class Strip:
    """Print that is never split. It paints itself with its top left corner at the origin.

    `headings` are put above it when it is the first in a column.
    """

    height: float
    paint: Callable[[QPainter], None]
    space_before: float = 0
    keep_with_next: bool = False
    headings: Sequence[Strip] = ()

    def kept(self) -> Strip:
        return replace(self, keep_with_next=True)


@dataclass
class Page:
    strips: list[tuple[Strip, float, float]] = field(default_factory=list)

    def put(self, strip: Strip, left: float, top: float) -> float:
        """Gives the height at which the strip ends."""
        self.strips.append((strip, left, top))
        return top + strip.height

    def paint(self, painter: QPainter) -> None:
        for strip, left, top in self.strips:
            painter.save()
            painter.translate(left, top)
            strip.paint(painter)
            painter.restore()

    def image(self, size_pt: QSizeF, pixels_per_point: float) -> QImage:
        image = QImage((size_pt * pixels_per_point).toSize(), QImage.Format.Format_RGB32)
        image.fill(PAPER)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(pixels_per_point, pixels_per_point)
            self.paint(painter)
        return image


class Flow:
    """The pages so far, and the place on the last one where print goes next."""

    def __init__(self, body: QRectF, control: Control) -> None:
        self.body, self.control = body, control
        self._pages: list[Page] = []
        self._top = body.bottom()
        self._held: list[Strip] = []
        self._laid_out_again = lru_cache(maxsize=1)(lambda lay_out: list(lay_out()))

    @property
    def width(self) -> float:
        return self.body.width()

    def add(self, strips: Iterable[Strip]) -> None:
        """Put strips across the whole width. A heading at their end waits for what follows it."""
        waiting, self._held = [*self._held, *strips], []
        while waiting and waiting[-1].keep_with_next:
            self._held.insert(0, waiting.pop())
        self._place(waiting)

    def add_pages(self, pages: Iterable[Page]) -> None:
        """Pages that an element has laid out by itself."""
        self.end_page()
        for page in pages:
            self.control.check()
            self._pages.append(page)

    def add_sheet(self, lay_out: Callable[[], Iterable[Page]]) -> None:
        """The pages that `lay_out` gives, which must be the same each time."""
        again = self._laid_out_again

        def paint(index: int, painter: QPainter) -> None:
            again(lay_out)[index].paint(painter)

        pages = lay_out()
        if len(self._pages) >= _KEPT_PAGES:
            pages = (Page([(Strip(0, partial(paint, index)), 0, 0)]) for index, _ in enumerate(pages))
        self.add_pages(pages)

    def end_page(self) -> None:
        held, self._held = self._held, []
        self._place(held)
        self._top = self.body.bottom()

    def finish(self) -> list[Page]:
        self.end_page()
        return self._pages or [Page()]

    def _place(self, waiting: list[Strip]) -> None:
        if waiting and self._top < self.body.bottom():
            room = self.body.adjusted(0, self._top - self.body.top(), 0, 0)
            waiting, self._top = fill(self._pages[-1], room, waiting, fresh=False)
        while waiting:
            self.control.check()
            self._pages.append(Page())
            waiting, self._top = fill(self._pages[-1], self.body, waiting, must=True)


def fill(
    page: Page, room: QRectF, strips: Sequence[Strip], *, fresh: bool = True, must: bool = False
) -> tuple[list[Strip], float]:
    """Put as many strips in `room` as fit, and give the rest with the height reached.

    `fresh` is for the top of a column. With `must`, at least one strip goes in.
    """
    top, placed = room.top(), 0
    for run in _runs(strips):
        lead = run[0].headings if fresh and not placed else ()
        skipped = run[0].space_before if fresh and not placed else 0
        if top + total_height([*lead, *run]) - skipped > room.bottom() + 0.01:
            if placed or not must:
                break
            if len(run) > 1:
                loose = [replace(strip, keep_with_next=False) for strip in run]
                return fill(page, room, [*loose, *strips[len(run) :]], must=True)
        top -= skipped
        for strip in (*lead, *run):
            top = page.put(strip, room.left(), top + strip.space_before)
        placed += len(run)
    return list(strips[placed:]), top


def fill_evenly(
    page: Page, columns: Sequence[QRectF], strips: list[Strip], *, must: bool = False
) -> list[Strip]:
    """Where all the strips fit, the columns end level. Gives those that do not fit."""
    near, far = strips[:_MOST_ON_A_PAGE], strips[_MOST_ON_A_PAGE:]

    def spread(on: Page, height: float, must: bool = False) -> list[Strip]:
        waiting = near
        for column in columns:
            room = QRectF(column.left(), column.top(), column.width(), height)
            waiting, _ = fill(on, room, waiting, must=must)
        return waiting

    height = total_height(near) / len(columns)
    while height < columns[0].height():
        if not spread(Page(), height):
            return spread(page, height) + far
        height += 6
    return spread(page, columns[0].height(), must) + far


def _runs(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if not strip.keep_with_next:
            yield run
            run = []
    if run:
        yield run


def total_height(strips: Iterable[Strip]) -> float:
    return sum(strip.space_before + strip.height for strip in strips)


def text_strip(text: Text, space_before: float = 0) -> Strip:
    return Strip(text.height, lambda painter: text.paint(painter, 0, 0), space_before)


def row_strip(cells: Sequence[Text], *, shade: QColor | None = None, padding: float = 1.3) -> Strip:
    """A ruled table row. Each cell takes its text's width and `PADDING` on both sides."""
    first_line = max(cell.line_height for cell in cells)
    drops = [0.8 * (first_line - cell.line_height) for cell in cells]
    height = max(drop + cell.height for drop, cell in zip(drops, cells, strict=True)) + 2 * padding
    width = sum(cell.width + cell.spare + 2 * PADDING for cell in cells)

    def paint(painter: QPainter) -> None:
        if shade is not None:
            painter.fillRect(QRectF(0, 0, width, height), shade)
        left = PADDING
        for drop, cell in zip(drops, cells, strict=True):
            cell.paint(painter, left, padding + drop)
            left += cell.width + cell.spare + 2 * PADDING

    return ruled(Strip(height, paint), width)


def band_strip(title: str, width: float, size: int = LEAST_SIZE) -> Strip:
    """The shaded heading of a part of a table."""
    return row_strip([Text(title, width - 2 * PADDING, size, bold=True)], shade=SHADE)


def ruled(strip: Strip, width: float) -> Strip:
    def underline(painter: QPainter) -> None:
        painter.setPen(pen(0.4, RULE))
        painter.drawLine(QLineF(0, strip.height, width, strip.height))

    return decorated(strip, underline)


def decorated(strip: Strip, paint_more: Callable[[QPainter], None], *, first: bool = False) -> Strip:
    """The order of painting is also the order in which a PDF's text is read."""

    def paint(painter: QPainter) -> None:
        for each in (paint_more, strip.paint) if first else (strip.paint, paint_more):
            each(painter)

    return replace(strip, paint=paint)


def share_width(wanted: Sequence[float], width: float) -> list[float]:
    """Column widths that add up to `width`. Narrow columns get all they want, and wide ones wrap."""
    if sum(wanted) <= width:
        return [each * width / sum(wanted) for each in wanted]
    room = width
    for given, each in enumerate(sorted(wanted)):
        cap = room / (len(wanted) - given)
        if each > cap:
            break
        room -= each
    return [min(each, cap) for each in wanted]
