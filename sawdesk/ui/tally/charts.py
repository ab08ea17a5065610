"""The tally's two charts: the logs by diameter, and a dot for what each log gives."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Signal
from PySide6.QtGui import QColor, QKeyEvent

from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.files.result_table import ResultTable, Value, count_column, size_column
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.planning.tally.yard import Bar
from sawdesk.ui.compare.chart import CURVE, KEY_STEPS, MARKER, Chart


class Histogram(Chart):
    """Logs in no class stand on top of the others, in the second colour."""

    def __init__(self) -> None:
        super().__init__(tr("Logs by diameter"), pickable=False)
        self._bars: Sequence[Bar] = ()
        self._items: list[Any] = []

    def show_bars(self, job: Job, bars: Sequence[Bar]) -> None:
        self._bars = bars
        counts = [count_column(tr("In a class")), count_column(tr("In no class"))]
        rows: list[list[Value]] = [[bar.low_mm, bar.in_classes, bar.unsorted] for bar in bars]
        table = ResultTable("", [size_column(tr("Diameter"), job), *counts], rows)
        marks = {home.diameter_mm: home.name for home in reversed(job.logs)}
        span = (bars[0].low_mm, bars[-1].high_mm) if bars else (min(marks, default=0), max(marks, default=1))
        self.show_chart(ChartData(table, [Plot(count_column(tr("Logs")), ())], span, marks))

    def show_chart(self, data: ChartData, picked: float | None = None) -> None:
        super().show_chart(data, picked)
        plot, bars = self.plots[0], self._bars
        low, high, inside, outside = np.array(bars, float).reshape(-1, 4).T
        across = {"x0": low * data.on_axis(1), "x1": high * data.on_axis(1)}
        pen = pg.mkPen(self.palette().base().color())
        for item in self._items:
            plot.removeItem(item)
        self._items = [
            pg.BarGraphItem(**across, y0=bottom, height=height, brush=ink, pen=pen)
            for bottom, height, ink in ((0, inside, CURVE), (inside, outside, MARKER))
            if height.any()
        ]
        for item in self._items:
            item.setZValue(-1)
            plot.addItem(item)
        plot.setYRange(0, 1.06 * (inside + outside).max(initial=5), padding=0)
        plot.getAxis("left").setStyle(showValues=True)

    def _row_near(self, x: float) -> int:
        return max(int(np.searchsorted([bar.low_mm for bar in self._bars], x, "right")) - 1, 0)

    def _row_under(self, position: QPointF) -> int | None:
        return super()._row_under(position) if self._bars else None


class Scatter(Chart):
    """A dot for each row of the table. A click or an arrow key gives `row_picked`."""

    row_picked = Signal(int)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setMinimumHeight(150)
        self._row = 0
        self._points = np.zeros((0, 2))
        self._dots: Any = None
        self._ring: Any = None

    def show_chart(self, data: ChartData, picked: float | None = None) -> None:
        super().show_chart(data)
        self._points = np.array(data.points(data.plots[0].curves[0]), float).reshape(-1, 2)
        many, ink = len(self._points) > 1000, QColor(CURVE)
        ink.setAlpha(90 if many else 190)
        self._dots.setData(pos=self._points, size=4 if many else 8, pen=None, brush=ink)
        self.mark(self._row)

    def mark(self, row: int) -> None:
        self._row = row
        self._ring.setData(pos=self._points[row : row + 1])

    def position_of_row(self, row: int) -> QPointF:
        return QPointF(self.mapFromScene(self.plots[0].vb.mapViewToScene(QPointF(*self._points[row]))))

    def _add_curves(self, plot: Any, data: ChartData, shown: Plot) -> None:
        self._dots = pg.ScatterPlotItem()
        self._ring = pg.ScatterPlotItem(size=15, pen=pg.mkPen(MARKER, width=2.5), brush=None)
        for item in (self._dots, self._ring):
            plot.addItem(item)

    def _row_under(self, position: QPointF) -> int | None:
        """The nearest dot as the eye sees it."""
        if not len(self._points):
            return None
        spot, box = self.mapToScene(position.toPoint()), self.plots[0].vb
        if not box.sceneBoundingRect().contains(spot):
            return None
        pixels = (self._points - box.mapSceneToView(spot).toTuple()) / box.viewPixelSize()
        return int((pixels**2).sum(axis=1).argmin())

    def _pick(self, row: int | None) -> None:
        if row is not None and len(self._points):
            self.row_picked.emit(min(max(row, 0), len(self._points) - 1))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in KEY_STEPS:
            self._pick(self._row + KEY_STEPS[event.key()])
        else:
            event.ignore()
