"""A pattern's diagram in colour, with its legend, for a file or the clipboard."""

from __future__ import annotations

from dataclasses import dataclass

from PySide6.QtCore import QBuffer, QIODevice, QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets import facts
from sawdesk.drawing.sheets.board_table import board_strips
from sawdesk.drawing.sheets.layout import Page, fill, text_strip
from sawdesk.drawing.sheets.scaled_diagram import PT_PER_MM, ScaledDiagram
from sawdesk.drawing.sheets.text import PAPER, Text, one_line
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.soundness import require_sound

_LOG, _LEGEND, _MARGIN = 420.0, 220.0, 16.0
_PIXELS_PER_POINT = 2.5


@dataclass(frozen=True)
class DiagramPicture:
    job: Job
    log: LogClass
    pattern: Pattern

    def image(self) -> QImage:
        page, size = self._page()
        return page.image(size, _PIXELS_PER_POINT)

    def png(self) -> bytes:
        content = QBuffer()
        QImageWriter(content, b"png").write(self.image())
        return bytes(content.data().data())

    def svg(self) -> bytes:
        page, size = self._page()
        content, whole = QBuffer(), QRectF(QPointF(), size)
        content.open(QIODevice.OpenModeFlag.WriteOnly)
        # SVG Tiny, Qt's default, cannot clip the kerfs to the log.
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        drawing.setOutputDevice(content)
        drawing.setTitle(one_line(self.log.name))
        drawing.setDescription(facts.saw_line(self.job))
        drawing.setSize(size.toSize())
        drawing.setViewBox(whole)
        with QPainter(drawing) as painter:
            painter.fillRect(whole, PAPER)
            page.paint(painter)
        return bytes(content.data().data())

    def _page(self) -> tuple[Page, QSizeF]:
        job, log, pattern = self.job, self.log, self.pattern
        require_sound(job, log, pattern)
        scene, page = Scene(job, log, pattern), Page()
        reduction = max(scene.bounds.width(), scene.bounds.height()) * PT_PER_MM / _LOG
        diagram = ScaledDiagram(scene, reduction, on_paper=False)
        beside = diagram.size.width() + _MARGIN
        room = QRectF(_MARGIN, _MARGIN, beside + _LEGEND, 1e6)
        title = Text(tr("Log class {name}", name=log.name), room.width(), 15, bold=True)
        lines = [Text(line, room.width(), 10) for line in facts.heading_lines(job, log, None)]
        _, top = fill(page, room, [text_strip(text, 2) for text in (title, *lines)])
        bottom = page.put(diagram.strip(diagram.size.width()), room.left(), top)
        legend = [
            *facts.yield_strips(scene, _LEGEND),
            *board_strips(job, log, pattern, _LEGEND, on_paper=False),
        ]
        _, reached = fill(page, room.adjusted(beside, top, 0, 0), legend)
        return page, QSizeF(room.right() + _MARGIN, max(bottom, reached) + _MARGIN)
