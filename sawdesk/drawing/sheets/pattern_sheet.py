"""The operator's sheet for one pattern."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from PySide6.QtCore import QRectF

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets import facts
from sawdesk.drawing.sheets.board_table import board_strips
from sawdesk.drawing.sheets.cut_table import LARGE, SMALL, Type, cut_groups, cut_strips
from sawdesk.drawing.sheets.figure_table import figure_groups, figure_paragraph, figure_table
from sawdesk.drawing.sheets.layout import Flow, Page, Strip, fill, fill_evenly, text_strip, total_height
from sawdesk.drawing.sheets.report import Report, title_strips
from sawdesk.drawing.sheets.scaled_diagram import PT_PER_MM, REDUCTIONS, ScaledDiagram, paper_style
from sawdesk.drawing.sheets.text import Text, shortened
from sawdesk.drawing.side_view import paint_side_views
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.soundness import require_sound

_GUTTER = 12.0
_LEAST_COLUMN = 208.0
_LEAST_PANEL = 185.0
# To keep a sheet on one page the log may shrink to this size, as long as its thinnest board holds a letter.
_LEAST_LOG = 185.0
_LEAST_BOARD = 9.0
_SIDE_VIEW = 76.0
# More cuts than this fit no page, however it is arranged.
_MOST_ON_A_PAGE = 130
# What the sheet says on one subject, set to a width.
_Topic = Callable[[float], list[Strip]]


def pattern_report(job: Job, patterns: Iterable[Pattern], *, money: bool = True) -> Report:
    sheets = [PatternSheet(job, job.log_by_name[pattern.log], pattern, money=money) for pattern in patterns]
    return Report(job.name or tr("Sawing patterns"), sheets)


@dataclass(frozen=True)
class PatternSheet:
    """Starts its own page. `count` is how many logs, or quarters, a plan saws this way.

    A plan's sheet has no balance or money: those of the whole order stand on its summary.
    """

    job: Job
    log: LogClass
    pattern: Pattern
    heading: str = ""
    count: int | None = None
    money: bool = True

    def lay_out(self, flow: Flow, date: str) -> None:
        require_sound(self.job, self.log, self.pattern)
        body = flow.body
        flow.add_sheet(lambda: _SheetLayout(self, body, date).pages())


class _Look(NamedTuple):
    """One way to set the sheet. Figures that are not `tabled` run together along the foot of the page.

    The side view then stays only if it is needed to place short boards.
    """

    diagram: ScaledDiagram
    type: Type
    tabled: bool


class _SheetLayout:
    """Finds the most legible look at which the sheet takes one page. If there is none, the list runs on."""

    def __init__(self, sheet: PatternSheet, body: QRectF, date: str) -> None:
        job, log, pattern = sheet.job, sheet.log, sheet.pattern
        # The topics must not refer to `self`: a cycle would leave the freeing of the sheet to the window.
        scene = Scene(job, log, pattern)
        self._body, self._scene = body, scene
        self._sideways = body.width() > body.height()
        self._title = sheet.heading or tr("Log class {name}", name=log.name)
        lines = facts.heading_lines(job, log, sheet.heading)
        self._head = [
            *title_strips(self._title, job, date, body.width()),
            *(text_strip(Text(line, body.width(), 10), 1) for line in lines),
        ]
        sequence = self._scene.sequence
        self._cuts = cache(partial(cut_strips, job, cut_groups(job, sequence) if sequence else []))
        notes = " ".join(sequence.notes) if sequence else ""
        self._yield: _Topic = cache(lambda width: facts.yield_strips(scene, width, sheet.count))
        self._boards: _Topic = cache(lambda width: board_strips(job, log, pattern, width, sheet.count))
        self._notes: _Topic = cache(lambda width: [text_strip(Text(notes, width), 6)] if notes else [])
        groups = figure_groups(self._scene, money=sheet.money) if sheet.count is None else []
        self._tables: list[_Topic] = [cache(partial(figure_table, group)) for group in groups]
        self._foot = [strip for group in groups for strip in figure_paragraph(group, body.width())]

    def pages(self) -> Iterator[Page]:
        largest, *smaller = self._diagrams()
        looks = [_Look(largest, sizes, tabled) for sizes in (LARGE, SMALL) for tabled in (True, False)]
        looks += [_Look(diagram, SMALL, tabled) for diagram in smaller for tabled in (True, False)]
        for look in looks if len(self._scene.cuts) <= _MOST_ON_A_PAGE else ():
            page, waiting, _ = self._first_page(look)
            if not waiting:
                yield page
                return
        page, waiting, width = self._first_page(_Look(largest, SMALL, True))
        yield page
        yield from self._later_pages(waiting, width)

    def _diagrams(self) -> Iterator[ScaledDiagram]:
        """The scales worth trying, the largest first."""
        below_head = self._body.height() - total_height(self._head)
        width, height = self._body.width() - _GUTTER - _LEAST_PANEL, 0.62 * below_head
        if self._sideways:
            width, height = 0.6 * self._body.width(), below_head - total_height(self._foot) - 4
        every = [ScaledDiagram(self._scene, reduction) for reduction in REDUCTIONS]
        largest, *smaller = [
            diagram for diagram in every if diagram.size.width() <= width and diagram.size.height() <= height
        ] or every[-1:]
        yield largest
        thinnest = min((min(board.dx_mm, board.dy_mm) for board in self._scene.boards), default=0)
        for diagram in smaller:
            log_size = max(diagram.log_size.width(), diagram.log_size.height())
            if log_size >= _LEAST_LOG and thinnest * PT_PER_MM / diagram.reduction >= _LEAST_BOARD:
                yield diagram

    def _first_page(self, look: _Look) -> tuple[Page, list[Strip], float]:
        """The page, the strips that found no room on it, and their width."""
        page, body = Page(), self._body
        _, top = fill(page, body, self._head, must=True)
        foot = [] if look.tabled else self._foot
        room = body.adjusted(0, top - body.top(), 0, -total_height(foot) - (4 if foot else 0))
        before = [self._yield, self._boards, self._notes]
        after: list[_Topic] = [self._side_view] if look.tabled or self._scene.has_short_boards else []
        after += self._tables if look.tabled else []
        arrange = self._arrange_sideways if self._sideways else self._arrange_upright
        room, left_over = arrange(page, room, look.diagram, before + after)
        columns = _columns(room)
        width = columns[0].width()
        waiting = [strip for topic in left_over if topic in before for strip in topic(width)]
        waiting += self._cuts(width, look.type)
        waiting += [strip for topic in left_over if topic in after for strip in topic(width)]
        waiting = fill_evenly(page, columns, waiting)
        fill(page, body.adjusted(0, body.height() - total_height(foot), 0, 0), foot, fresh=False)
        return page, waiting, width

    def _arrange_upright(
        self, page: Page, room: QRectF, diagram: ScaledDiagram, topics: Sequence[_Topic]
    ) -> tuple[QRectF, list[_Topic]]:
        """The diagram with the yield and the boards beside it. Gives the room and the topics left."""
        width = max(diagram.size.width(), 0.5 * room.width())
        bottom = page.put(diagram.strip(width), room.left(), room.top())
        panel = room.adjusted(width + _GUTTER, 0, 0, 0)
        needed = total_height([*self._yield(panel.width()), *self._boards(panel.width())])
        panel.setBottom(max(bottom, panel.top() + (needed if needed <= 0.6 * room.height() else 0)))
        # Below the panel a topic would be shared by two columns, so half of it may as well stand out.
        left_over, reached = _fill_panel(
            page, panel, topics, overhang=0.5 if needed < 0.6 * room.height() else 0
        )
        return room.adjusted(0, max(bottom, reached) + 4 - room.top(), 0, 0), left_over

    def _arrange_sideways(
        self, page: Page, room: QRectF, diagram: ScaledDiagram, topics: Sequence[_Topic]
    ) -> tuple[QRectF, list[_Topic]]:
        """The diagram at the left, with as much under it as there is room for."""
        width = max(diagram.size.width(), room.width() / 3 - _GUTTER)
        if room.width() - width < 2 * (_LEAST_COLUMN + _GUTTER):
            # One column is left. It takes half the page at most, so that a later page holds two.
            width = max(width, (room.width() - _GUTTER) / 2)
        bottom = page.put(diagram.strip(width), room.left(), room.top())
        left_over, _ = _fill_panel(page, QRectF(room.left(), bottom, width, room.bottom() - bottom), topics)
        return room.adjusted(width + _GUTTER, 6, 0, 0), left_over

    def _side_view(self, width: float) -> list[Strip]:
        rect = QRectF(0, 0, width, _SIDE_VIEW)
        paint = partial(paint_side_views, rect=rect, scene=self._scene, style=paper_style())
        return [Strip(_SIDE_VIEW, paint, 6)] if self._scene.varies_along and self._scene.boards else []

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
            waiting = fill_evenly(page, columns, waiting, must=True)
            yield page


def _fill_panel(
    page: Page, panel: QRectF, topics: Sequence[_Topic], overhang: float = 0
) -> tuple[list[_Topic], float]:
    """Each topic goes in whole or is left for the columns. `overhang` is the share of it that may jut out."""
    left_over: list[_Topic] = []
    top = panel.top()
    for topic in topics:
        strips = topic(panel.width())
        if top + (1 - overhang) * total_height(strips) > panel.bottom() + 0.005:
            left_over.append(topic)
            continue
        for strip in strips:
            top = page.put(strip, panel.left(), top + strip.space_before)
    return left_over, top


def _columns(room: QRectF) -> list[QRectF]:
    count = max(1, int((room.width() + _GUTTER) // (_LEAST_COLUMN + _GUTTER)))
    pitch = (room.width() + _GUTTER) / count
    return [
        QRectF(room.left() + index * pitch, room.top(), pitch - _GUTTER, room.height())
        for index in range(count)
    ]
