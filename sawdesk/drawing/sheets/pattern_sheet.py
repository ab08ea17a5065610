"""The operator's sheet for one pattern."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QRectF

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets import facts
from sawdesk.drawing.sheets.board_table import board_strips
from sawdesk.drawing.sheets.cut_table import cut_strips
from sawdesk.drawing.sheets.layout import Flow, Page, Strip, fill, text_strip, total_height
from sawdesk.drawing.sheets.report import Report, title_strips
from sawdesk.drawing.sheets.scaled_diagram import REDUCTIONS, ScaledDiagram, paper_style
from sawdesk.drawing.sheets.text import Text, shortened
from sawdesk.drawing.side_view import paint_side_view
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.soundness import require_sound

_GUTTER = 12.0
_LEAST_COLUMN = 228.0
_LEAST_PANEL = 185.0
# To keep a sheet on one page the log may shrink to this size, and no further.
_LEAST_LOG = 185.0
_SIDE_VIEW = 96.0
# A part of the sheet, set to a width.
_Part = Callable[[float], list[Strip]]


def pattern_report(job: Job, patterns: Iterable[Pattern], *, money: bool = True) -> Report:
    sheets = [PatternSheet(job, job.log_by_name[pattern.log], pattern, money=money) for pattern in patterns]
    return Report(job.name or tr("Sawing patterns"), sheets)


@dataclass(frozen=True)
class PatternSheet:
    """Starts its own page. `count` is how many logs, or quarters, are to be sawn this way."""

    job: Job
    log: LogClass
    pattern: Pattern
    heading: str = ""
    count: int | None = None
    money: bool = True

    def lay_out(self, flow: Flow, date: str) -> None:
        require_sound(self.job, self.log, self.pattern)
        flow.add_pages(_SheetLayout(self, flow.body, date).pages())


class _SheetLayout:
    """Finds the largest scale at which the sheet takes one page. If there is none, the list runs on."""

    def __init__(self, sheet: PatternSheet, body: QRectF, date: str) -> None:
        job, log, pattern = sheet.job, sheet.log, sheet.pattern
        self._body, self._scene, self._pattern = body, Scene(job, log, pattern), pattern
        self._sideways = body.width() > body.height()
        self._title = sheet.heading or tr("Log class {name}", name=log.name)
        lines = facts.heading_lines(job, log, pattern, sheet.count, names_class=bool(sheet.heading))
        self._head = [
            *title_strips(self._title, job, date, body.width()),
            *(text_strip(Text(line, body.width(), 10), 1) for line in lines),
        ]
        sequence = self._scene.sequence
        self._cuts = cache(lambda width: cut_strips(job, sequence, width) if sequence else [])
        self._boards = cache(lambda width: board_strips(job, pattern, width, sheet.count))
        self._yield = cache(lambda width: facts.yield_strips(job, log, pattern, sequence, width))
        notes = " ".join(sequence.notes) if sequence else ""
        self._notes = cache(lambda width: [text_strip(Text(notes, width), 6)] if notes else [])

    def pages(self) -> list[Page]:
        diagrams = list(self._diagrams())
        for diagram in diagrams:
            page, waiting, _ = self._first_page(diagram)
            if not waiting:
                return [page]
        page, waiting, width = self._first_page(diagrams[0])
        return [page, *self._later_pages(waiting, width)]

    def _diagrams(self) -> Iterator[ScaledDiagram]:
        """The scales worth trying, the largest first."""
        width = self._body.width() - _GUTTER - _LEAST_PANEL
        height = min(self._body.height() * 0.55, self._body.height() - total_height(self._head) - 130)
        if self._sideways:
            width = self._body.width() - _GUTTER - _LEAST_COLUMN
            height = self._body.height() - total_height(self._head) - self._side_view_height()
        every = [ScaledDiagram(self._scene, reduction) for reduction in REDUCTIONS]
        largest, *smaller = [
            diagram for diagram in every if diagram.size.width() <= width and diagram.size.height() <= height
        ] or every[-1:]
        yield largest
        yield from (
            each for each in smaller if max(each.log_size.width(), each.log_size.height()) >= _LEAST_LOG
        )

    def _first_page(self, diagram: ScaledDiagram) -> tuple[Page, list[Strip], float]:
        """The page, the strips that found no room on it, and their width."""
        page = Page()
        _, top = fill(page, self._body, self._head, must=True)
        room = self._body.adjusted(0, top - self._body.top(), 0, 0)
        arrange = self._arrange_sideways if self._sideways else self._arrange_upright
        room, left_over = arrange(page, room, diagram)
        columns = _columns(room)
        width = columns[0].width()
        waiting = [strip for part in left_over for strip in part(width)] + self._cuts(width)
        return page, _fill_evenly(page, columns, waiting), width

    def _arrange_upright(
        self, page: Page, room: QRectF, diagram: ScaledDiagram
    ) -> tuple[QRectF, list[_Part]]:
        """The diagram with the yield and the boards beside it. Gives the room and the parts that are left."""
        width = max(diagram.size.width(), 0.5 * room.width())
        bottom = page.put(diagram.strip(width), room.left(), room.top())
        panel = room.adjusted(width + _GUTTER, 0, 0, 0)
        needed = total_height([*self._yield(panel.width()), *self._boards(panel.width())])
        panel.setBottom(max(bottom, panel.top() + (needed if needed <= 0.6 * room.height() else 0)))
        left_over, reached = self._fill_panel(page, panel)
        bottom = max(bottom, reached) + 4
        if self._side_view_height():
            bottom = page.put(self._side_view(room.width()), room.left(), bottom) + 4
        return room.adjusted(0, bottom - room.top(), 0, 0), left_over

    def _arrange_sideways(
        self, page: Page, room: QRectF, diagram: ScaledDiagram
    ) -> tuple[QRectF, list[_Part]]:
        """The diagram at the left, with as much under it as there is room for."""
        width = max(diagram.size.width(), _LEAST_COLUMN)
        bottom = page.put(diagram.strip(width), room.left(), room.top())
        if self._side_view_height():
            bottom = page.put(self._side_view(width), room.left(), bottom)
        left_over, _ = self._fill_panel(page, QRectF(room.left(), bottom, width, room.bottom() - bottom))
        return room.adjusted(width + _GUTTER, 6, 0, 0), left_over

    def _fill_panel(self, page: Page, panel: QRectF) -> tuple[list[_Part], float]:
        """Each part goes in whole, or is left for the columns."""
        left_over: list[_Part] = []
        top = panel.top()
        for part in (self._yield, self._boards, self._notes):
            strips = part(panel.width())
            if top + total_height(strips) > panel.bottom() + 0.005:
                left_over.append(part)
            else:
                _, top = fill(page, panel.adjusted(0, top - panel.top(), 0, 0), strips, fresh=False)
        return left_over, top

    def _side_view_height(self) -> float:
        return _SIDE_VIEW if self._scene.varies_along and self._pattern.blocks else 0

    def _side_view(self, width: float) -> Strip:
        scene, rect = self._scene, QRectF(0, 0, width, _SIDE_VIEW)
        return Strip(
            _SIDE_VIEW,
            lambda painter: paint_side_view(
                painter, rect, scene.job, scene.log, self._pattern, paper_style()
            ),
        )

    def _later_pages(self, waiting: list[Strip], width: float) -> Iterator[Page]:
        body = self._body
        title = tr("{title}, continued", title=shortened(self._title, 0.7 * body.width(), 13, True))
        head = text_strip(Text(title, body.width(), 13, bold=True))
        count = int((body.width() + _GUTTER + 0.01) // (width + _GUTTER))
        while waiting:
            page = Page()
            top = page.put(head, body.left(), body.top()) + 6
            columns = [
                QRectF(body.left() + index * (width + _GUTTER), top, width, body.bottom() - top)
                for index in range(count)
            ]
            waiting = _fill_evenly(page, columns, waiting, must=True)
            yield page


def _columns(room: QRectF) -> list[QRectF]:
    count = max(1, int((room.width() + _GUTTER) // (_LEAST_COLUMN + _GUTTER)))
    width = (room.width() + _GUTTER) / count - _GUTTER
    return [
        QRectF(room.left() + index * (width + _GUTTER), room.top(), width, room.height())
        for index in range(count)
    ]


def _fill_evenly(
    page: Page, columns: Sequence[QRectF], strips: list[Strip], *, must: bool = False
) -> list[Strip]:
    """Where all the strips fit, the columns end level. Gives those that do not fit."""

    def spread(on: Page, height: float, must: bool = False) -> list[Strip]:
        waiting = strips
        for column in columns:
            waiting, _ = fill(
                on, QRectF(column.left(), column.top(), column.width(), height), waiting, must=must
            )
        return waiting

    height = total_height(strips) / len(columns)
    while height < columns[0].height():
        if not spread(Page(), height):
            return spread(page, height)
        height += 6
    return spread(page, columns[0].height(), must)
