"""The sheet's diagram: at a stated scale, with its cut numbers and dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QLineF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.key import paint_key
from sawdesk.drawing.scene import Scene, Span
from sawdesk.drawing.sheets.cut_marks import paint_cut_numbers
from sawdesk.drawing.sheets.facts import sizes_note
from sawdesk.drawing.sheets.layout import Strip
from sawdesk.drawing.sheets.text import Text, font, pen, text_width
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.language import tr
from sawdesk.model.units import MM_PER_INCH, number

PT_PER_MM = 72 / MM_PER_INCH
# Millimetres of log to one of paper.
REDUCTIONS = (0.1, 0.2, 0.5, *(half / 2 for half in range(2, 16)), *range(8, 11), 12, 15, 20, 25, 30, 50, 100)
_ABOVE, _CHAIN, _BESIDE, _CAPTION, _KEY = 26.0, 30.0, 20.0, 11.0, 14.0


def paper_style(scale: float | None = None) -> DiagramStyle:
    return DiagramStyle(monochrome=True, font=font(), scale=scale)


@dataclass(frozen=True)
class ScaledDiagram:
    """Off paper it is in colour, and claims no scale."""

    scene: Scene
    reduction: float
    on_paper: bool = True

    @property
    def log_size(self) -> QSizeF:
        return self.scene.bounds.size() * (PT_PER_MM / self.reduction)

    @property
    def size(self) -> QSizeF:
        return self.log_size + QSizeF(self._left + self._right, _ABOVE + _CHAIN + _CAPTION + self._key_height)

    @property
    def _left(self) -> float:
        return _CHAIN if self.scene.strips["y"] else _BESIDE if self.scene.quarter is not None else 2

    @property
    def _right(self) -> float:
        return _BESIDE if self.scene.quarter is None else _ABOVE + 4

    def strip(self, width: float) -> Strip:
        scene, caption = self.scene, Text(self._caption(), width, align="centre")
        style = replace(paper_style(PT_PER_MM / self.reduction), monochrome=self.on_paper)
        rect = QRectF(0, 0, self.log_size.width(), self.log_size.height())
        rect.translate((width - self.size.width()) / 2 + self._left, _ABOVE)
        below = rect.bottom() + _CHAIN + caption.height

        def paint(painter: QPainter) -> None:
            frame = paint_fitted(painter, rect, scene, style)
            paint_cut_numbers(painter, frame, scene, style)
            self._paint_dimensions(painter, frame, rect)
            caption.paint(painter, 0, rect.bottom() + _CHAIN)
            paint_key(painter, QRectF(0, below, width, _KEY), scene, style)

        return Strip(below + self._key_height, paint)

    @property
    def _key_height(self) -> float:
        return (
            _KEY
            if self.scene.varies_along or any(place.waney or place.boxed for place in self.scene.places)
            else 0
        )

    def _caption(self) -> str:
        ratio = f"1:{number(self.reduction)}" if self.reduction >= 1 else f"{number(1 / self.reduction)}:1"
        view = tr("Small end, scale {ratio}.", ratio=ratio) if self.on_paper else tr("Small end.")
        return f"{view} {sizes_note(self.scene.job)}"

    def _paint_dimensions(self, painter: QPainter, frame: Frame, rect: QRectF) -> None:
        """The set-up below and at the left, and the diameter at the right."""
        units, log, strips = self.scene.job.units, self.scene.log, self.scene.strips
        across = [
            (frame.point(low, 0).x(), frame.point(high, 0).x(), units.dimension(high - low))
            for low, high in strips["x"]
        ]
        _paint_chain(painter, across, (rect.left(), rect.right()), rect.bottom() + 5, 1)
        painter.save()
        # Turned a quarter turn, so that x runs up the page and y to the right.
        painter.rotate(-90)
        rising = [
            (-frame.point(0, low).y(), -frame.point(0, high).y(), units.dimension(high - low))
            for low, high in strips["y"]
        ]
        height = (-rect.bottom(), -rect.top())
        _paint_chain(painter, rising, height, rect.left() - 5, -1)
        if self.scene.quarter is None:
            radius = log.section().radius_y + log.bark_mm
            ends = (-frame.point(0, -radius).y(), -frame.point(0, radius).y())
            diameter = units.dimension(log.diameter_mm) if log.ovality == 1 else units.taped(2 * radius)
            _paint_chain(painter, [(*ends, f"Ø {diameter}")], height, rect.right() + 6, 1)
        painter.restore()


def _paint_chain(
    painter: QPainter, spans: Sequence[tuple[float, float, str]], within: Span, level: float, side: int
) -> None:
    """Dimensions along x. A figure that would touch the last goes in a second row, or is left out.

    A strip that runs out past the log is drawn as far as `within`, and has no tick at that end.
    """
    free_from = [-1e9, -1e9]
    for low, high, figure in spans:
        start, end = max(low, within[0]), min(high, within[1])
        painter.setPen(pen())
        painter.drawLine(QLineF(start, level, end, level))
        for tick in (face for face in (low, high) if start - 0.01 <= face <= end + 0.01):
            painter.drawLine(QLineF(tick, level - 3, tick, level + 3))
        text = Text(figure, text_width(figure))
        left = (start + end - text.width) / 2
        row = next((row for row, free in enumerate(free_from) if left >= free), None)
        if row is not None:
            away = 3 + row * 10
            text.paint(painter, left, level + away if side == 1 else level - away - text.height)
            free_from[row] = left + text.width + 5
