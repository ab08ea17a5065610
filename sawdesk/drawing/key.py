"""The key to the marks that a tapered or bent log, a short board, wane and a boxed heart get."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from sawdesk.drawing.boards import dark_wood_ink
from sawdesk.drawing.diagram import far_end_pen
from sawdesk.drawing.outlines import shows_behind
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.language import tr


def paint_key(painter: QPainter, rect: QRectF, scene: Scene, style: DiagramStyle) -> None:
    """One line, centred in `rect`, of the marks that this diagram has. What does not fit is left off."""
    inks, em = style.inks, style.text_size
    edge = style.pen(inks.quiet_text)
    # The words, the edge and fill of the sample, and whether that is a log's end, a board or a waney board.
    marks: list[tuple[str, QPen, str, str]] = []
    if scene.log.taper_mm_per_m:
        marks.append((tr("Small end"), style.pen(inks.outline, 1.3), inks.wood, "end"))
        marks.append((tr("Large end"), far_end_pen(style), inks.far_wood, "end"))
    elif shows_behind(scene.log):
        marks.append((tr("Ends"), style.pen(inks.outline, 1.3), inks.wood, "end"))
        marks.append((tr("Bend"), style.pen(inks.far_bark), inks.far_wood, "end"))
    if any(place.short for place in scene.places):
        marks.append(
            (tr("Short board"), style.pen(inks.text, 1.3, Qt.PenStyle.DashLine), inks.paper, "board")
        )
    if any(place.waney for place in scene.places):
        marks.append((tr("Wane"), edge, inks.wood, "waney"))
    if any(place.boxed for place in scene.places):
        marks.append((tr("Boxed heart"), style.pen(inks.text, 1, Qt.PenStyle.DotLine), inks.paper, "board"))
    font = style.sized_font()
    widths = [QFontMetricsF(font).horizontalAdvance(text) + 1.6 * em for text, *_ in marks]
    gap = em if sum(widths) + (len(widths) - 1) * em <= rect.width() else 0.4 * em
    while widths and sum(widths) + (len(widths) - 1) * gap > rect.width():
        widths.pop()
    left = rect.center().x() - (sum(widths) + (len(widths) - 1) * gap) / 2
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(font)
    for (text, pen, fill, shape), width in zip(marks, widths, strict=False):
        sample = QRectF(left, rect.center().y() - em / 2, 1.3 * em, em)
        painter.setPen(pen)
        painter.setBrush(QColor(fill))
        if shape == "end":
            painter.drawEllipse(sample.center(), 0.55 * em, 0.55 * em)
        else:
            painter.drawRect(sample)
        if shape == "waney":
            corner = sample.topRight()
            painter.setBrush(QColor(dark_wood_ink(style)))
            painter.drawPolygon(
                QPolygonF([corner, corner - QPointF(0.7 * em, 0), corner + QPointF(0, 0.7 * em)])
            )
        painter.setPen(QColor(inks.quiet_text))
        painter.drawText(
            QRectF(left + 1.6 * em, rect.top(), width, rect.height()), Qt.AlignmentFlag.AlignVCenter, text
        )
        left += width + gap
    painter.restore()
