"""One cut: the wood in hand as it lies on the saw, the blade, and what comes off."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QTransform

from sawdesk.drawing import outlines
from sawdesk.drawing.boards import paint_board_labels, paint_boards
from sawdesk.drawing.diagram import paint_rings, paint_wood
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.sawing.cuts.sequence import Cut
from sawdesk.sawing.cuts.wood import Polygon


def first_of_step(scene: Scene, cut: Cut) -> Cut:
    """The first cut made while the wood lies as it does for this one."""
    while not cut.first_of_step:
        cut = scene.cuts[cut.number - 2]
    return cut


def cut_bounds(scene: Scene, cut: Cut) -> QRectF:
    """What to show of the turned view, in mm. It stays the same while the wood lies one way."""
    bounds = _turned_bounds(scene, first_of_step(scene, cut).wood_before, cut.rotation_degrees)
    if (datum := _datum(scene, cut)) is not None:
        if _blade_is_level(scene):
            bounds.setTop(min(bounds.top(), datum))
        else:
            bounds.setLeft(min(bounds.left(), datum))
    # A flitch is drawn somewhat larger than in the log, but not so large that it seems another thing.
    least = 0.6 * max(scene.bounds.width(), scene.bounds.height())
    grow_x, grow_y = (max(least - side, 0) / 2 for side in (bounds.width(), bounds.height()))
    return bounds.adjusted(-grow_x, -grow_y, grow_x, grow_y)


def places_in_hand(scene: Scene, wood: Polygon) -> list[Place]:
    path = outlines.polygon_path(wood)
    nearby = scene.places_in(path.boundingRect())
    return [place for place in nearby if path.contains(place.rect.center())]


def paint_cut(painter: QPainter, frame: Frame, scene: Scene, cut: Cut, style: DiagramStyle) -> None:
    """`frame` must be turned by the cut's rotation."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if cut.along_mm is not None:
        _paint_part(painter, frame, scene, cut.wood_before, style)
    else:
        _paint_part(painter, frame, scene, cut.wood_off, style)
        # Halves and quarters stay on the saw together.
        if cut.stage != "quarter":
            painter.fillPath(frame.transform.map(outlines.polygon_path(cut.wood_off)), style.veil())
        _paint_part(painter, frame, scene, cut.wood_left, style)
        _paint_saw(painter, frame, scene, cut, style)
    painter.restore()


def _paint_part(painter: QPainter, frame: Frame, scene: Scene, wood: Polygon, style: DiagramStyle) -> None:
    if not wood:
        return
    path, places = outlines.polygon_path(wood), places_in_hand(scene, wood)
    paint_wood(painter, frame, scene.log, path, style, [])
    paint_boards(painter, frame, scene, places, style)
    if style.rings:
        paint_rings(painter, frame, scene.log, path, style)
    paint_board_labels(painter, frame, scene, places, style)


def _blade_is_level(scene: Scene) -> bool:
    return scene.job.saw.kind == "band"


def _datum(scene: Scene, cut: Cut) -> float | None:
    """Where the setting is measured from, across the blade in the turned view."""
    return None if cut.along_mm is not None else cut.support_mm or 0.0


def _turned_bounds(scene: Scene, wood: Polygon, degrees: float) -> QRectF:
    in_hand = outlines.cut_to(outlines.silhouette(scene.log, scene.log.bark_mm), outlines.polygon_path(wood))
    return QTransform().rotate(degrees).map(in_hand).boundingRect()


def _paint_saw(painter: QPainter, frame: Frame, scene: Scene, cut: Cut, style: DiagramStyle) -> None:
    """The bed or the knees (or the centre line), the blade, and the setting between them."""
    level, em = _blade_is_level(scene), style.text_size
    upright = replace(frame, rotation_degrees=0)
    area = upright.transform.mapRect(cut_bounds(scene, cut))
    datum = upright.point(*[_datum(scene, cut) or 0] * 2)
    blade = frame.point(*cut.lines[0][0])
    # Work as for a band mill. An upright blade is the same drawing with x and y swapped.
    swap = QTransform() if level else QTransform(0, 1, 1, 0, 0, 0)
    area, datum_at, blade_at = swap.mapRect(area), swap.map(datum).y(), swap.map(blade).y()
    start, end = area.left() - 2 * em, area.right() + 2 * em

    def draw(colour: str, weight: float, line: QLineF, dashes: Qt.PenStyle | None = None) -> None:
        painter.setPen(style.pen(colour, weight, dashes))
        painter.drawLine(swap.map(line))

    if cut.support_mm is None:
        draw(style.inks.face, 1, QLineF(start, datum_at, end, datum_at), Qt.PenStyle.DashDotLine)
    else:
        behind = (1 if level else -1) * 0.6 * em
        draw(style.inks.face, 2, QLineF(start, datum_at, end, datum_at))
        for step in range(min(int((end - start) / (0.7 * em)), 2000)):
            x = start + (step + 1) * 0.7 * em
            draw(style.inks.quiet_text, 1, QLineF(x, datum_at, x - 0.6 * em, datum_at + behind))
    painter.fillPath(_kerf(frame, cut), QColor(style.inks.blade))
    draw(style.inks.blade, 2, QLineF(start, blade_at, end, blade_at))
    dimension = QLineF(start + 0.7 * em, datum_at, start + 0.7 * em, blade_at)
    draw(style.inks.text, 1, dimension)
    for tip in (dimension.p1(), dimension.p2()):
        draw(style.inks.text, 1.5, QLineF(tip - QPointF(em, -em) / 3, tip + QPointF(em, -em) / 3))
    _paint_setting(
        painter, swap.map(QPointF(start - 0.3 * em, dimension.center().y())), cut.setting, level, style
    )


def _kerf(frame: Frame, cut: Cut) -> QPainterPath:
    """The kerf between the ends of the cut's line."""
    kerf = frame.transform.map(outlines.polygon_path(cut.kerfs[0]))
    line = QLineF(*(frame.point(*end) for end in cut.lines[0]))
    within = QPainterPath()
    within.addEllipse(line.center(), line.length() / 2, line.length() / 2)
    return kerf.intersected(within)


def _paint_setting(painter: QPainter, anchor: QPointF, text: str, level: bool, style: DiagramStyle) -> None:
    """Along the dimension line, on its outer side."""
    font = style.sized_font(1.15, bold=True)
    painter.save()
    painter.translate(anchor)
    painter.rotate(-90 if level else 0)
    painter.setFont(font)
    painter.setPen(QColor(style.inks.text))
    painter.drawText(QPointF(-QFontMetricsF(font).horizontalAdvance(text) / 2, 0), text)
    painter.restore()
