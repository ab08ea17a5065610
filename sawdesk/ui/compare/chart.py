"""A study's chart on the screen: values on hover, and a click or the arrow keys to pick a place."""

from __future__ import annotations

import html
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QResizeEvent, QTextOption, QWheelEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.drawing.style import blend
from sawdesk.model.units import number
from sawdesk.ui.plain_text import plain_label

_AXIS_WIDTH = 76
CURVE, MARKER = "#2f80d0", "#e07b1a"
KEY_STEPS: dict[int, int] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_PageDown: -10,
    Qt.Key.Key_PageUp: 10,
}


class _Axis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [number(value, 4) for value in values]

    def resizeEvent(self, event: object = None) -> None:
        """A title longer than an upright axis is wrapped, or it would run into the next plot's."""
        if self.orientation == "left" and self.label is not None:
            self.label.setTextWidth(self.size().height())
            self.label.document().setDefaultTextOption(QTextOption(Qt.AlignmentFlag.AlignHCenter))
        super().resizeEvent(event)


class Chart(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    """`picked` gives a value of the table's first column."""

    picked = Signal(float)

    def __init__(self, name: str, *, pickable: bool = True) -> None:
        self.data: ChartData | None = None
        self.plots: list[Any] = []
        self.curves: dict[int, Any] = {}
        self._pickable = pickable
        self._picked: float | None = None
        self._built_for: object = None
        self._mouse = QPointF(-1, -1)
        self._pointers: list[tuple[Any, Any]] = []
        super().__init__()
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAntialiasing(True)
        self.setMinimumSize(200, 220)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if pickable else Qt.FocusPolicy.NoFocus)
        self.ci.setContentsMargins(4, 6, 14, 4)
        self.readout = plain_label(wrap=False)
        self.readout.setParent(self)
        self.readout.setMargin(5)
        self.readout.setFrameShape(QFrame.Shape.StyledPanel)
        self.readout.setAutoFillBackground(True)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.readout.hide()

    def show_chart(self, data: ChartData, picked: float | None = None) -> None:
        self.data, self._picked = data, picked
        headings = [column.heading_with_unit for column in data.table.columns]
        frame = (headings, [plot.curves for plot in data.plots], data.span, data.marks, self.palette())
        if frame != self._built_for:
            self._built_for = frame
            self._build(data)
        for column, curve in self.curves.items():
            points = data.points(column)
            curve.setData([x for x, _ in points], [y for _, y in points])
            curve.setSymbol("o" if len(points) == 1 else None)
        for plot, shown in zip(self.plots, data.plots, strict=True):
            _fit_height(plot, [y for column in shown.curves for _, y in data.points(column)])
        for _, pick in self._pointers:
            pick.setPos(data.on_axis(picked or 0))
            pick.setVisible(picked is not None)
        self._name_marks()
        if self.readout.isVisible():
            self._hover(self._mouse)

    def position_of(self, x: float) -> QPointF:
        """Where a value of the first column lies in the widget, halfway up the first plot."""
        assert self.data is not None
        box = self.plots[0].vb
        return QPointF(
            self.mapFromScene(box.mapViewToScene(QPointF(self.data.on_axis(x), box.viewRect().center().y())))
        )

    def _build(self, data: ChartData) -> None:
        self.clear()
        self.plots, self.curves, self._pointers = [], {}, []
        self.setBackground(self.palette().base().color())
        low, high = (data.on_axis(x) for x in data.span)
        for row, shown in enumerate(data.plots):
            plot = self._add_plot(row, data, shown)
            plot.setXRange(low, high, padding=0.02)
            plot.getAxis("bottom").setStyle(showValues=row == len(data.plots) - 1)
            self.plots.append(plot)
        self._name_axis(self.plots[-1], "bottom", data.table.columns[0].heading_with_unit)

    def _add_plot(self, row: int, data: ChartData, shown: Plot) -> Any:
        text, faint = self.palette().text().color(), self._grey(0.45)
        axes = {side: _Axis(side, pen=self._grey(0.35), textPen=text) for side in ("left", "bottom", "top")}
        plot = self.addPlot(row, 0, axisItems=axes, enableMenu=False)
        plot.hideButtons()
        plot.setMouseEnabled(False, False)
        plot.disableAutoRange()
        plot.showAxis("top", row == 0 and bool(data.marks))
        plot.showGrid(y=True, alpha=0.3)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=0, tickFont=self.font())
            axis.setTickDensity(1.6)
        axes["top"].setPen(self._grey(0))
        # The name of a mark at either end reaches past the plot.
        axes["top"].setStyle(hideOverlappingLabels=False)
        axes["left"].setWidth(_AXIS_WIDTH)
        self._name_axis(plot, "left", shown.axis.heading_with_unit)
        for mark in data.marks:
            plot.addItem(pg.InfiniteLine(data.on_axis(mark), pen=pg.mkPen(faint, style=Qt.PenStyle.DashLine)))
        self._add_curves(plot, data, shown)
        pointers = pg.InfiniteLine(pen=pg.mkPen(text)), pg.InfiniteLine(pen=pg.mkPen(MARKER, width=2))
        for pointer in pointers:
            pointer.hide()
            plot.addItem(pointer)
        self._pointers.append(pointers)
        return plot

    def _add_curves(self, plot: Any, data: ChartData, shown: Plot) -> None:
        pens = pg.mkPen(CURVE, width=2), pg.mkPen(MARKER, width=1.5), pg.mkPen(self._grey(0.55))
        if len(shown.curves) > 1:
            plot.addLegend(
                offset=(8, 4),
                labelTextColor=self.palette().text().color(),
                brush=self._grey(0.04),
                verSpacing=-4,
            )
        for place, (column, pen) in enumerate(zip(shown.curves, pens, strict=False)):
            name = html.escape(data.table.columns[column].heading)
            self.curves[column] = plot.plot(pen=pen, name=name, antialias=True)
            self.curves[column].setZValue(len(pens) - place)

    def _name_axis(self, plot: Any, side: str, text: str) -> None:
        plot.setLabel(side, html.escape(text), color=self.palette().text().color().name())

    def _grey(self, strength: float) -> QColor:
        return blend(self.palette().base().color(), self.palette().text().color(), strength)

    def _name_marks(self) -> None:
        """Above the chart, as many of the marks' names as there is room for."""
        if self.data is None or not self.plots:
            return
        data, metrics, ticks, taken = self.data, self.fontMetrics(), [], -_AXIS_WIDTH / 2
        low, high = data.span
        for mark, name in sorted(data.marks.items()):
            text = metrics.elidedText(" ".join(name.split()), Qt.TextElideMode.ElideRight, 90)
            centre = (self.width() - _AXIS_WIDTH - 40) * (mark - low) / ((high - low) or 1)
            half = metrics.horizontalAdvance(text) / 2 + 2
            if low <= mark <= high and centre - half >= taken:
                ticks.append((data.on_axis(mark), text))
                taken = centre + half
        self.plots[0].getAxis("top").setTicks([ticks])

    def _row_near(self, x: float) -> int:
        assert self.data is not None
        places = self.data.places
        return min(range(len(places)), key=lambda row: abs(places[row] - x))

    def _row_under(self, position: QPointF) -> int | None:
        if self.data is None:
            return None
        spot, box = self.mapToScene(position.toPoint()), self.plots[0].vb
        area = box.sceneBoundingRect().united(self.plots[-1].vb.sceneBoundingRect())
        if not area.contains(spot):
            return None
        return self._row_near(box.mapSceneToView(spot).x() * self.data.table.columns[0].per_unit)

    def _hover(self, position: QPointF) -> None:
        self._mouse, row = position, self._row_under(position)
        self.readout.setVisible(row is not None)
        for pointer, _ in self._pointers:
            pointer.setVisible(row is not None)
        if row is None or self.data is None:
            return
        table, x = self.data.table, self.data.places[row]
        for pointer, _ in self._pointers:
            pointer.setPos(self.data.on_axis(x))
        lines = zip(table.headings, table.texts(table.rows[row]), strict=True)
        self.readout.setText("\n".join(f"{heading}: {text}" for heading, text in lines))
        self.readout.adjustSize()
        spot, size = position.toPoint(), self.readout.size()
        left = spot.x() + 16 if spot.x() + 20 + size.width() < self.width() else spot.x() - 16 - size.width()
        self.readout.move(max(left, 0), max(min(spot.y() + 12, self.height() - size.height() - 4), 0))

    def _pick(self, row: int | None) -> None:
        if self._pickable and self.data is not None and row is not None:
            places = self.data.places
            self.picked.emit(places[min(max(row, 0), len(places) - 1)])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pick(self._row_under(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(QPointF(-1, -1))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in KEY_STEPS and self.data is not None:
            self._pick(self._row_near(self._picked or 0) + KEY_STEPS[event.key()])
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._name_marks()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.data is not None:
            self.show_chart(self.data, self._picked)


def _fit_height(plot: Any, values: list[float]) -> None:
    """A flat curve gets some room, so that the noise in its last digits is not drawn as hills."""
    low, high = min(values, default=0), max(values, default=1)
    room = 0.06 * (high - low) if high - low > 1e-6 else max(0.05 * abs(high), 0.1)
    plot.setYRange(low - room, high + room, padding=0)
    plot.getAxis("left").setStyle(showValues=bool(values))
