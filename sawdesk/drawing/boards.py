"""Paints the boards of an end view."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from sawdesk.drawing import outlines
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.labels import fitted_labels, paint_label
from sawdesk.drawing.legend import HATCH_INK, LABEL_INK, hatching, piece_colour
from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.style import DiagramStyle, blend
from sawdesk.model.job import Job

# Under this many device units a board's edge would hide its colour.
_LEAST_EDGED = 2.5


def is_faded(name: str, style: DiagramStyle) -> bool:
    return bool(style.highlight) and name not in style.highlight


def board_paints(job: Job, name: str, style: DiagramStyle, *, short: bool = False) -> tuple[QColor, QPen]:
    """The fill and the edge of a piece's boards."""
    dashes = Qt.PenStyle.DashLine if short else None
    if style.monochrome:
        return QColor(style.inks.paper), style.pen(style.inks.outline, 1.6 if short else 1.2, dashes)
    colour = piece_colour(job, name)
    if is_faded(name, style):
        faded = blend(colour, style.inks.wood, 0.6)
        return faded, style.pen(faded.darker(125), 1, dashes)
    if style.highlight:
        return colour, style.pen(LABEL_INK, 1.8, dashes)
    return colour, style.pen(LABEL_INK, 1.3, dashes) if short else style.pen(colour.darker(165))


def paint_boards(
    painter: QPainter, frame: Frame, scene: Scene, places: Sequence[Place], style: DiagramStyle
) -> None:
    alike: dict[tuple[str, float, float, bool], list[Place]] = defaultdict(list)
    for place in places:
        if place.live_edges is None:
            alike[place.piece, place.boards[0].dx_mm, place.boards[0].dy_mm, place.short].append(place)
    painter.save()
    painter.setTransform(frame.transform, combine=True)
    for place in places:
        if place.live_edges is not None:
            _paint_live_edged(painter, frame, scene, place, style)
    # The lit boards come last, so that no neighbour covers their edges. In a sketch, thick ones cover thin.
    in_order = sorted(alike.items(), key=lambda each: (each[0][0] in style.highlight, min(each[0][1:3])))
    for (name, *_, short), group in in_order:
        fill, edge = board_paints(scene.job, name, style, short=short and style.labels)
        rects = [place.rect for place in group]
        least_side = min(rects[0].width(), rects[0].height()) * frame.scale
        edge.setWidthF(min(edge.widthF(), least_side / 6) / frame.scale)
        painter.setPen(edge if style.monochrome or least_side >= _LEAST_EDGED else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(fill)
        painter.drawRects(rects)
        if style.monochrome and least_side >= _LEAST_EDGED:
            _hatch(painter, frame, scene.job, name, rects, style)
    _paint_wane(painter, frame, scene.job, places, style)
    if style.labels:
        _paint_hearts(painter, frame, places, style)
    painter.restore()


def paint_board_labels(
    painter: QPainter, frame: Frame, scene: Scene, places: Sequence[Place], style: DiagramStyle
) -> None:
    for place, label in fitted_labels(frame, scene, places, style):
        centre = frame.transform.map(place.label_room.center())
        paint_label(painter, centre, label, style, is_faded(place.piece, style))


def _paint_live_edged(
    painter: QPainter, frame: Frame, scene: Scene, place: Place, style: DiagramStyle
) -> None:
    """Out to the bark, and paler where it widens behind the small end."""
    fill, edge = board_paints(scene.job, place.piece, style)
    edge.setWidthF(min(edge.widthF() / frame.scale, place.rect.width() / 6))
    if outlines.shows_behind(scene.log):
        behind = outlines.live_edged_behind(scene.log, place.boards[0])
        painter.fillPath(behind, blend(fill, style.inks.far_wood, 0.5))
    outline = place.outline
    painter.fillPath(outline, fill)
    if style.monochrome:
        painter.save()
        painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
        _hatch(painter, frame, scene.job, place.piece, [outline.boundingRect()], style)
        painter.restore()
    painter.strokePath(outline, edge)


def _paint_hearts(painter: QPainter, frame: Frame, places: Sequence[Place], style: DiagramStyle) -> None:
    """The middle third of each boxed heart, clear of hatching."""
    painter.setPen(style.pen(LABEL_INK, 1 / frame.scale, Qt.PenStyle.DotLine))
    painter.setBrush(QColor(255, 255, 255, 255 if style.monochrome else 70))
    for place in places:
        if place.boxed:
            painter.drawRect(place.middle_third)


def _hatch(
    painter: QPainter, frame: Frame, job: Job, name: str, rects: Sequence[QRectF], style: DiagramStyle
) -> None:
    lines = hatching(job, name, rects[0].width(), rects[0].height(), style.text_size / frame.scale, y_up=True)
    pen = style.pen(HATCH_INK, 0.5 / frame.scale)
    for rect in rects:
        painter.strokePath(lines.translated(rect.center()), pen)


def _paint_wane(
    painter: QPainter, frame: Frame, job: Job, places: Sequence[Place], style: DiagramStyle
) -> None:
    """Each waney corner gets the triangle that its piece may lack, enlarged where that would not be seen."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(dark_wood_ink(style)))
    least_mm = 0.5 * style.text_size / frame.scale
    for place in places:
        for sign_x, sign_y in place.waney:
            board, piece = place.boards[0], job.piece_by_name[place.piece]
            legs = (piece.wane_thickness_mm, piece.wane_width_mm)
            leg_x, leg_y = legs[::-1] if board.is_turned(piece) else legs
            leg_x = min(max(leg_x, least_mm), board.dx_mm / 2)
            leg_y = min(max(leg_y, least_mm), board.dy_mm / 2)
            corner = place.rect.center() + QPointF(sign_x * board.dx_mm, sign_y * board.dy_mm) / 2
            ends = (corner - QPointF(sign_x * leg_x, 0), corner - QPointF(0, sign_y * leg_y))
            painter.drawPolygon(QPolygonF([corner, *ends]))


def dark_wood_ink(style: DiagramStyle) -> str:
    return style.inks.outline if style.monochrome else "#4a3019"
