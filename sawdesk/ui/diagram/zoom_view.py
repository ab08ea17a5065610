"""Pan and zoom over a drawing in mm, by wheel, drag and keys."""

from __future__ import annotations

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from sawdesk.drawing.frame import Frame

_ZOOM_STEP = 1.4
# A notch of the wheel enlarges by a fifth. At pyqtgraph's own pace, one flick leaves a single board in view.
_WHEEL_PACE = -1 / 13
_MOST_PIXELS_PER_MM = 80
_PAN_SHARE = 0.12
_PAN_KEYS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class ZoomView(pg.GraphicsView):  # type: ignore[misc]
    """It keeps the drawing fitted until the user moves it. Subclasses paint through `frame()`."""

    def __init__(self, parent: QWidget | None = None) -> None:
        self._bounds, self._margins = QRectF(-1, -1, 2, 2), QMarginsF()
        self.fitted = True
        self._box: Any = None
        super().__init__(parent, background=None)
        self._box = pg.ViewBox(lockAspect=True, enableMenu=False, defaultPadding=0)
        self._box.disableAutoRange()
        self._box.state["wheelScaleFactor"] = _WHEEL_PACE
        self.setCentralItem(self._box)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self._box.sigRangeChangedManually.connect(self._moved)

    def set_bounds(self, bounds: QRectF, margins: QMarginsF) -> None:
        """What Fit shows, in mm, and the pixels that it keeps free around that."""
        self._bounds, self._margins = bounds, margins
        if self.fitted:
            self.fit()

    def frame(self) -> Frame:
        if self.fitted:
            return self._fitting()
        return Frame.fitting(self._box.viewRect(), QRectF(self.rect()))

    def fit(self) -> None:
        self.fitted = True
        self._show_range(self._fitting())

    def zoom_in(self) -> None:
        self._box.scaleBy((1 / _ZOOM_STEP, 1 / _ZOOM_STEP))
        self._moved()

    def zoom_out(self) -> None:
        self._box.scaleBy((_ZOOM_STEP, _ZOOM_STEP))
        self._moved()

    def _fitting(self) -> Frame:
        return Frame.fitting(self._bounds, QRectF(self.rect()).marginsRemoved(self._margins))

    def _show_range(self, frame: Frame) -> None:
        self._box.setRange(frame.transform.inverted()[0].mapRect(QRectF(self.rect())), padding=0)
        self.viewport().update()

    def _moved(self, *_: object) -> None:
        """Zooming out ends at Fit, zooming in at a useful size, and the drawing never leaves the view."""
        self.fitted = False
        scale, least = self.frame().scale, self._fitting().scale
        if scale < least * 1.001:
            self.fit()
            return
        centre, bounds = self._box.viewRect().center(), self._bounds
        x = min(max(centre.x(), bounds.left()), bounds.right())
        y = min(max(centre.y(), bounds.top()), bounds.bottom())
        scale = min(scale, max(_MOST_PIXELS_PER_MM, 4 * least))
        self._show_range(Frame(QRectF(self.rect()).center() - QPointF(x, -y) * scale, scale))

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self._box is not None and self.fitted:
            self.fit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal):
            self.zoom_in()
        elif key == Qt.Key.Key_Minus:
            self.zoom_out()
        elif key in (Qt.Key.Key_0, Qt.Key.Key_F):
            self.fit()
        elif key in _PAN_KEYS and not self.fitted:
            step = _PAN_SHARE * self._box.viewRect().height()
            self._box.translateBy([step * sign for sign in _PAN_KEYS[key]])
            self._moved()
        else:
            event.ignore()
