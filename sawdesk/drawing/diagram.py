"""The one painter of the end view. Screen, printer, PDF and SVG all come through here."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from sawdesk.drawing import outlines
from sawdesk.drawing.boards import dark_wood_ink, paint_board_labels, paint_boards
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.labels import fitted_labels
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern

_RINGS = 16


def paint_diagram(
    painter: QPainter, rect: QRectF, job: Job, log: LogClass, pattern: Pattern | None, style: DiagramStyle
) -> Frame:
    """Paint the log's small end, or its quarter, in the middle of `rect`. None gives the bare log."""
    return paint_fitted(painter, rect, Scene(job, log, pattern), style)


def paint_fitted(painter: QPainter, rect: QRectF, scene: Scene, style: DiagramStyle) -> Frame:
    edge = style.text_size / 10
    frame = Frame.fitting(scene.bounds, rect.adjusted(edge, edge, -edge, -edge), style.scale)
    paint_scene(painter, frame, scene, style)
    return frame


def paint_scene(
    painter: QPainter,
    frame: Frame,
    scene: Scene,
    style: DiagramStyle,
    *,
    visible: QRectF | None = None,
) -> None:
    """The whole diagram. Boards outside `visible`, which is in device units, may be left out."""
    area = None if visible is None else frame.transform.inverted()[0].mapRect(visible)
    places = scene.places if area is None else scene.places_in(area)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    paint_wood(painter, frame, scene.log, scene.quarter, style, scene.kerfs if style.labels else [])
    if scene.quarter is not None:
        _paint_faces(painter, frame, scene, style)
        if style.labels:
            _paint_locator(painter, frame, scene, scene.quarter, style)
    paint_boards(painter, frame, scene, places, style)
    if style.rings:
        paint_rings(painter, frame, scene.log, scene.quarter, style)
    elif style.labels and not style.monochrome and not scene.dense:
        _paint_grain(painter, frame, scene, style)
    if style.labels:
        _paint_pith(painter, frame, scene, style)
        paint_board_labels(painter, frame, scene, places, style)
    painter.restore()


def paint_wood(
    painter: QPainter,
    frame: Frame,
    log: LogClass,
    wood: QPainterPath | None,
    style: DiagramStyle,
    kerfs: list[QPainterPath],
) -> None:
    """The part of the log that lies in `wood`: the small end, and paler behind it the rest of its length."""
    inks = style.inks

    def on_device(outline: QPainterPath) -> QPainterPath:
        return frame.transform.map(outlines.cut_to(outline, wood))

    outer = near = on_device(outlines.section_path(log, 0, log.bark_mm))
    if outlines.shows_behind(log):
        outer = on_device(outlines.silhouette(log, log.bark_mm))
        _fill_wood(painter, outer, on_device(outlines.silhouette(log)), inks.far_bark, inks.far_wood)
    _fill_wood(painter, near, on_device(outlines.section_path(log, 0)), inks.bark, inks.wood)
    if kerfs:
        painter.save()
        painter.setClipPath(outer, Qt.ClipOperation.IntersectClip)
        painter.setTransform(frame.transform, combine=True)
        for kerf in kerfs:
            painter.fillPath(kerf, QColor(inks.kerf))
        painter.restore()
    if outer is not near:
        large_end = outlines.section_path(log, log.length_mm, log.bark_mm)
        painter.strokePath(outer, style.pen(inks.far_bark))
        painter.strokePath(on_device(large_end), far_end_pen(style))
    painter.strokePath(near, style.pen(inks.outline, 1.3 if style.labels else 0.8))


def far_end_pen(style: DiagramStyle) -> QPen:
    return style.pen(style.inks.outline, 1 if style.labels else 0.5, Qt.PenStyle.DashLine)


def _fill_wood(
    painter: QPainter, over_bark: QPainterPath, under_bark: QPainterPath, bark: str, wood: str
) -> None:
    painter.fillPath(over_bark, QColor(bark))
    painter.fillPath(under_bark, QColor(wood))


def paint_rings(
    painter: QPainter, frame: Frame, log: LogClass, wood: QPainterPath | None, style: DiagramStyle
) -> None:
    radius_x, radius_y, _ = log.section()
    painter.save()
    if wood is not None:
        painter.setClipPath(frame.transform.map(wood), Qt.ClipOperation.IntersectClip)
    painter.setTransform(frame.transform, combine=True)
    painter.setPen(style.pen(style.inks.ring, 0.9 / frame.scale))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for ring in range(1, _RINGS):
        # Rings crowd toward the bark, as a tree's do.
        share = (ring / _RINGS) ** 0.85
        painter.drawEllipse(QPointF(), radius_x * share, radius_y * share)
    painter.restore()


def _paint_grain(painter: QPainter, frame: Frame, scene: Scene, style: DiagramStyle) -> None:
    """Boards that are sold for their grain always show their rings."""
    chosen = QPainterPath()
    for place in scene.places:
        if scene.job.piece_by_name[place.piece].grain != "any":
            chosen.addPath(place.outline)
    if not chosen.isEmpty():
        paint_rings(painter, frame, scene.log, chosen, style)


def _paint_pith(painter: QPainter, frame: Frame, scene: Scene, style: DiagramStyle) -> None:
    """A dot; in a bent log, with a line to where the pith sags. Inside a board it gives way to the label."""
    centre, radius = frame.point(0, 0), style.text_size / 3.5
    place = scene.place_at(QPointF())
    for labelled, label in fitted_labels(
        frame, scene, [] if place is None or place.boxed else [place], style
    ):
        box = label.box_at(frame.transform.map(labelled.rect.center()))
        if box.adjusted(-radius, -radius, radius, radius).contains(centre):
            return
    if scene.log.sweep_mm and scene.quarter is None:
        painter.setPen(style.pen(style.inks.bark, 1.2, Qt.PenStyle.DotLine))
        painter.drawLine(centre, frame.point(0, -scene.log.sweep_mm))
    painter.setPen(style.pen(style.inks.wood))
    painter.setBrush(QColor(dark_wood_ink(style)))
    painter.drawEllipse(centre, radius, radius)


def _paint_faces(painter: QPainter, frame: Frame, scene: Scene, style: DiagramStyle) -> None:
    """The two sawn faces of a quarter."""
    apex, first, _, last = outlines.quarter_corners(scene.job.saw, outlines.reach_mm(scene.log))
    faces = QPainterPath(frame.point(*first))
    faces.lineTo(frame.point(*apex))
    faces.lineTo(frame.point(*last))
    painter.save()
    whole = outlines.silhouette(scene.log, scene.log.bark_mm)
    painter.setClipPath(frame.transform.map(whole), Qt.ClipOperation.IntersectClip)
    painter.strokePath(faces, style.pen(style.inks.face, 2.2 if style.labels else 1))
    painter.restore()


def _paint_locator(
    painter: QPainter, frame: Frame, scene: Scene, quarter: QPainterPath, style: DiagramStyle
) -> None:
    """A small whole log with the quarter filled in, in the corner that the quarter leaves free."""
    bounds, log = scene.bounds, scene.log
    side = 0.24 * min(bounds.width(), bounds.height())
    if side * frame.scale < 1.5 * style.text_size:
        return
    spot = QRectF(0, 0, side, side)
    if scene.job.saw.method == "quarter":
        spot.moveTopRight(bounds.topRight())
    else:
        spot.moveBottomRight(bounds.bottomRight())
    end = outlines.section_path(log, 0, log.bark_mm)
    inset = Frame.fitting(end.boundingRect(), frame.transform.mapRect(spot))
    painter.setPen(style.pen(style.inks.quiet_text, 0.8))
    for turns in (1, 2, 3, 0):
        square = QTransform().rotate(90 * turns).map(quarter)
        painter.setBrush(QColor(style.inks.paper if turns else style.inks.bark))
        painter.drawPath(inset.transform.map(outlines.cut_to(end, square)))
