"""Every class's diagram on one page, to hang by the saw."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.legend import paint_swatch, piece_letter
from sawdesk.drawing.scene import Scene, sketch
from sawdesk.drawing.sheets import facts
from sawdesk.drawing.sheets.board_table import SWATCH
from sawdesk.drawing.sheets.layout import Flow, Page, Strip, fill, text_strip, total_height
from sawdesk.drawing.sheets.report import Report, title_strips
from sawdesk.drawing.sheets.scaled_diagram import paper_style
from sawdesk.drawing.sheets.text import RULE, Text, pen, shortened, text_width
from sawdesk.drawing.sizes import piece_words, unnamed_rules
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.model.units import percent
from sawdesk.sawing.soundness import require_sound

_INSET = 4.0
# Under this size a diagram tells nothing, and a further page is better.
_LEAST_LOG = 44.0
# Under this size no letter fits in a board, and the marks would only blot it.
_LEAST_LABELLED = 80.0
_LINE = 11.0


def wall_chart(job: Job, patterns: Sequence[Pattern]) -> Report:
    return Report(" - ".join(filter(None, (job.name, tr("Wall chart")))), [_WallChart(job, tuple(patterns))])


@dataclass(frozen=True)
class _Grid:
    """`lines` is the room under each diagram for its boards and first cuts."""

    columns: int
    rows: int
    cell: QSizeF
    lines: int

    @property
    def picture(self) -> QRectF:
        whole = QRectF(0, 0, self.cell.width(), self.cell.height())
        return whole.adjusted(_INSET, _INSET + 25, -_INSET, -_INSET - self.lines * _LINE - 2)

    def log_size(self, aspect: float) -> float:
        return min(self.picture.width(), self.picture.height() * aspect)


@dataclass(frozen=True)
class _WallChart:
    job: Job
    patterns: tuple[Pattern, ...]

    def lay_out(self, flow: Flow, date: str) -> None:
        job, body, scenes = self.job, flow.body, []
        for pattern in self.patterns:
            flow.control.check()
            require_sound(job, job.log_by_name[pattern.log], pattern)
            scenes.append(sketch(job, job.log_by_name[pattern.log], pattern))
        head = self._head(date, body.width())
        legend = _legend(job, {name for pattern in self.patterns for name in pattern.counts()}, body.width())
        # A legend that would crowd the diagrams out follows them instead.
        foot = legend if total_height(legend) < 0.35 * body.height() else []
        room = body.size() - QSizeF(0, total_height([*head, *foot]))
        grid = self._grid(scenes, room)
        for first in range(0, len(scenes), grid.columns * grid.rows):
            page = Page()
            _, top = fill(page, body, head, must=True)
            top += 4
            for index in range(first, min(first + grid.columns * grid.rows, len(scenes))):
                row, column = divmod(index - first, grid.columns)
                cell = _cell(scenes[index], self.patterns[index], grid)
                page.put(cell, body.left() + column * grid.cell.width(), top + row * grid.cell.height())
            fill(page, body.adjusted(0, top + room.height() - body.top(), 0, 0), foot, fresh=False)
            flow.add_pages([page])
        if not foot:
            flow.add(legend)

    def _head(self, date: str, width: float) -> list[Strip]:
        job = self.job
        notes = [
            tr("Small ends, each at its own scale. Yield is sold volume over the log’s volume under bark."),
            facts.sizes_note(job),
        ]
        if job.saw.parts_per_log > 1:
            notes.append(tr("The boards are those of one quarter."))
        logs = (job.log_by_name[pattern.log] for pattern in self.patterns)
        if job.saw.optimizer == "three-phase" and not all(log.is_cylinder for log in logs):
            notes.append(tr("Three-phase saws only the largest cylinder inside each log."))
        lines = (Text(facts.saw_line(job), width, 10), Text(" ".join(notes), width))
        return [*title_strips(tr("Wall chart"), job, date, width), *(text_strip(line, 1) for line in lines)]

    def _grid(self, scenes: Sequence[Scene], room: QSizeF) -> _Grid:
        """The grid with the largest diagrams. Words give way to diagrams, and last of all the one page."""
        aspect = scenes[0].bounds.width() / scenes[0].bounds.height() if scenes else 1
        words = [_cell_words(self.job, pattern) for pattern in self.patterns]

        def best(count: int, kept: int) -> _Grid:
            grids = []
            for columns in range(1, min(count, int(room.width() // _LEAST_LOG)) + 1):
                rows = math.ceil(count / columns)
                cell = QSizeF(room.width() / columns, room.height() / rows)
                width = cell.width() - 2 * _INSET
                lines = (sum(len(Text(line, width).lines) for line in each[:kept]) for each in words)
                grids.append(_Grid(columns, rows, cell, max(lines, default=0)))
            return max(grids, key=lambda grid: grid.log_size(aspect))

        count = max(len(scenes), 1)
        for kept in (2, 1):
            if (grid := best(count, kept)).log_size(aspect) >= _LEAST_LABELLED:
                return grid
        pages = 1
        while (grid := best(math.ceil(count / pages), 0)).log_size(aspect) < _LEAST_LOG and pages < count:
            pages += 1
        return grid


def _cell_words(job: Job, pattern: Pattern) -> list[str]:
    """Its boards, then the sizes of its first pass from left to right."""
    counts = pattern.counts()
    if not counts:
        return [tr("No piece fits this log.")]
    names = (piece.name for piece in job.pieces if piece.name in counts)
    boards = ", ".join(f"{counts[name]} {piece_letter(job, name)}" for name in names)
    sizes = " · ".join(job.units.dimension(block.size_mm) for block in pattern.setup)
    return [tr("Boards: {boards}", boards=boards), tr("First pass: {sizes}", sizes=sizes)]


def _cell(scene: Scene, pattern: Pattern, grid: _Grid) -> Strip:
    job, log, width, picture = scene.job, scene.log, grid.cell.width() - 2 * _INSET, grid.picture
    size = 12 if text_width(log.name, 12, True) <= width else 9
    name = Text(shortened(log.name, width, size, True), width, size, bold=True, align="centre")
    share = percent(pattern.yield_percent)
    about = f"Ø {job.units.size(log.diameter_mm)} × {job.units.length(log.length_mm)} · {share}"
    figures = Text(about if text_width(about) <= width else share, width, align="centre")
    style = replace(paper_style(), labels=min(picture.width(), picture.height()) >= 0.7 * _LEAST_LABELLED)

    def paint(painter: QPainter) -> None:
        painter.setPen(pen(0.5, RULE))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(0, 0, grid.cell.width(), grid.cell.height()))
        name.paint(painter, _INSET, _INSET + 12 - name.height)
        figures.paint(painter, _INSET, _INSET + 12)
        frame = paint_fitted(painter, picture, scene, style)
        top, lines = frame.transform.mapRect(scene.bounds).bottom() + 3, grid.lines
        for words in _cell_words(job, pattern):
            text = Text(words, width, align="centre")
            if (lines := lines - len(text.lines)) >= 0:
                text.paint(painter, _INSET, top)
                top += text.height

    return Strip(grid.cell.height(), paint)


def _legend(job: Job, names: set[str], width: float) -> list[Strip]:
    """The pieces in rows across the page."""
    pieces = [piece for piece in job.pieces if piece.name in names]
    words = {
        piece.name: ", ".join([piece_words(job.units, piece), *unnamed_rules(piece)]) for piece in pieces
    }
    widest = max(map(text_width, words.values()), default=0)
    columns = max(2, int(width // (widest + SWATCH.right() + 12)))
    pitch = width / columns

    def row(first: int) -> Strip:
        across = pieces[first : first + columns]
        texts = [Text(words[piece.name], pitch - SWATCH.right() - 10) for piece in across]

        def paint(painter: QPainter) -> None:
            for column, (piece, text) in enumerate(zip(across, texts, strict=True)):
                paint_swatch(painter, SWATCH.translated(column * pitch, 0), job, piece.name, paper_style())
                text.paint(painter, column * pitch + SWATCH.right() + 4, 2)

        return Strip(max(text.height for text in texts) + 4, paint, 0 if first else 6)

    return [row(first) for first in range(0, len(pieces), columns)]
