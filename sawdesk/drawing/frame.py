"""Where the log's end lies on a device."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QTransform


@dataclass(frozen=True)
class Frame:
    """Maps mm on the end view (y up) to device units (y down), with the view turned anticlockwise."""

    origin: QPointF
    scale: float
    rotation_degrees: float = 0

    @classmethod
    def fitting(cls, bounds: QRectF, rect: QRectF, scale: float | None = None) -> Frame:
        """The frame that centres `bounds`, in mm, in `rect`: as large as fits, unless a scale is given."""
        if scale is None:
            scale = max(1e-6, min(rect.width() / bounds.width(), rect.height() / bounds.height()))
        centre = bounds.center()
        return cls(rect.center() - QPointF(centre.x(), -centre.y()) * scale, scale)

    @cached_property
    def transform(self) -> QTransform:
        shift = QTransform.fromTranslate(self.origin.x(), self.origin.y())
        return shift.scale(self.scale, -self.scale).rotate(self.rotation_degrees)

    def point(self, x_mm: float, y_mm: float) -> QPointF:
        return self.transform.map(QPointF(x_mm, y_mm))

    def to_mm(self, point: QPointF) -> QPointF:
        return self.transform.inverted()[0].map(point)
