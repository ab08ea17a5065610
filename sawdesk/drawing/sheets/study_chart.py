"""What a study's chart shows, and its painter for paper, which draws vectors in black and grey."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from sawdesk.drawing.sheets.report import Picture
from sawdesk.drawing.sheets.text import RULE, SHADE, Text, pen, text_width
from sawdesk.files.result_table import Column, ResultTable
from sawdesk.model.units import number

_AXIS_WIDTH, _TITLE_HEIGHT, _FOOT_HEIGHT = 44.0, 18.0, 28.0
_MANY_DOTS = 300


class Plot(NamedTuple):
    """One pair of axes. `curves` are columns of the table, the leading one first.

    `stairs` rise in steps. With `dots`, the rows are not joined.
    """

    axis: Column
    curves: tuple[int, ...]
    stairs: tuple[int, ...] = ()
    dots: bool = False


@dataclass(frozen=True)
class ChartData:
    """Plots, one above the other, against the table's first column. `marks` name today's values."""

    table: ResultTable
    plots: Sequence[Plot]
    span: tuple[float, float]
    marks: Mapping[float, str]

    @cached_property
    def places(self) -> list[float]:
        return [float(row[0] or 0) for row in self.table.rows]

    def on_axis(self, x: float) -> float:
        return x / self.table.columns[0].per_unit

    def points(self, curve: int) -> list[tuple[float, float]]:
        """In the units of the axes."""
        per_unit = self.table.columns[curve].per_unit
        rows = (row for row in self.table.rows if row[curve] is not None)
        points = [(self.on_axis(float(row[0] or 0)), float(row[curve] or 0) / per_unit) for row in rows]
        if not any(curve in plot.stairs for plot in self.plots):
            return points
        return points[:1] + [
            corner for (_, y), after in pairwise(points) for corner in ((after[0], y), after)
        ]

    def picture(self) -> Picture:
        return Picture(self._paint, 70 + 115 * len(self.plots))

    def _paint(self, painter: QPainter, rect: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        height = (rect.height() - _FOOT_HEIGHT) / len(self.plots)
        area = QRectF(
            rect.left() + _AXIS_WIDTH, 0, rect.width() - _AXIS_WIDTH - 12, height - _TITLE_HEIGHT - 6
        )
        across = _Scale([self.on_axis(x) for x in self.span], area.left(), area.right(), 10)
        for place, plot in enumerate(self.plots):
            area.moveTop(rect.top() + place * height + _TITLE_HEIGHT + 6)
            self._paint_plot(painter, area, plot, across)
        for x in across.ticks:
            Text(number(x, 4), 60, align="centre").paint(painter, across.at(x) - 30, area.bottom() + 3)
        title = Text(self.table.columns[0].heading_with_unit, area.width(), bold=True, align="centre")
        title.paint(painter, area.left(), area.bottom() + 16)

    def _paint_plot(self, painter: QPainter, area: QRectF, plot: Plot, across: _Scale) -> None:
        curves = [self.points(curve) for curve in plot.curves]
        up = _Scale([y for points in curves for _, y in points], area.bottom(), area.top(), 6)
        title_top = area.top() - _TITLE_HEIGHT
        Text(plot.axis.heading_with_unit, area.width(), bold=True).paint(painter, area.left(), title_top)
        for y in up.ticks:
            painter.setPen(pen(0.5, SHADE))
            painter.drawLine(QLineF(area.left(), up.at(y), area.right(), up.at(y)))
            label = Text(number(y, 4), _AXIS_WIDTH - 4, align="right")
            label.paint(painter, area.left() - _AXIS_WIDTH, up.at(y) - label.line_height / 2)
        for mark in self.marks:
            if self.span[0] <= mark <= self.span[1]:
                painter.setPen(_dashed(pen(0.7, RULE)))
                x = across.at(self.on_axis(mark))
                painter.drawLine(QLineF(x, area.top(), x, area.bottom()))
        painter.setPen(pen(0.6))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(area)
        painter.drawLines(
            [QLineF(x, area.bottom(), x, area.bottom() + 2) for x in map(across.at, across.ticks)]
        )

        pens, right = (pen(1.4), _dashed(pen(0.9)), pen(0.7, RULE)), area.right()
        for curve, points, line in reversed(list(zip(plot.curves, curves, pens, strict=False))):
            placed = [QPointF(across.at(x), up.at(y)) for x, y in points]
            if plot.dots:
                line.setWidthF(3.5 if len(placed) < _MANY_DOTS else 1.2)
                line.setCapStyle(Qt.PenCapStyle.RoundCap)
            painter.setPen(line)
            (painter.drawPoints if plot.dots else painter.drawPolyline)(placed)
            if len(curves) > 1:
                name = self.table.columns[curve].heading
                right -= text_width(name) + 34
                painter.drawLine(QLineF(right + 10, title_top + 6, right + 30, title_top + 6))
                Text(name, area.width()).paint(painter, right + 34, title_top)


class _Scale:
    """Maps values onto the page, from one round number to another."""

    def __init__(self, values: Sequence[float], start: float, end: float, most_steps: int) -> None:
        low, high = min(values, default=0), max(values, default=1)
        if math.isclose(low, high, abs_tol=1e-6):
            low, high = low - 1, high + 1
        decade = 10 ** math.floor(math.log10((high - low) / most_steps))
        step = next(size * decade for size in (1, 2, 5, 10, 20) if size * decade * most_steps >= high - low)
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        self.ticks: list[float] = [count * step for count in range(first, last + 1)]
        self.at: Callable[[float], float] = lambda value: (
            start + (end - start) * (value / step - first) / (last - first)
        )


def _dashed(line: QPen) -> QPen:
    line.setStyle(Qt.PenStyle.DashLine)
    return line
