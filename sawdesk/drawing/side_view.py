"""The log along its length, with where each board lies. Its girth is enlarged to fill the room."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QTransform

from sawdesk.drawing.boards import board_paints, is_faded
from sawdesk.drawing.labels import fit_label, paint_label
from sawdesk.drawing.legend import HATCH_INK, LABEL_INK, hatching, piece_letter
from sawdesk.drawing.outlines import polygon_path
from sawdesk.drawing.scene import Scene
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis, Board
from sawdesk.sawing.overlap import chord_mm

_SECTIONS = 24


def paint_side_views(
    painter: QPainter,
    rect: QRectF,
    scene: Scene,
    style: DiagramStyle,
    *,
    marked: Sequence[Board] = (),
    blade_mm: float | None = None,
) -> None:
    """From the side and from above, as each hides boards that the other shows. The small end is at the left.

    `marked` boards stand out in front, and `blade_mm` is the place of a cross-cut.
    """
    gap, line = 1.5 * style.text_size, 1.4 * style.text_size
    # The outlines are drawn astride the log's edge.
    rect = rect.adjusted(1, 1, -1, -1)
    width, length = (rect.width() - gap) / 2, scene.job.units.length(scene.log.length_mm)
    views: tuple[tuple[Axis, str], ...] = (("y", tr("From the side")), ("x", tr("From above")))
    metrics = QFontMetricsF(style.sized_font())
    wanted = max(metrics.horizontalAdvance(f"0{title}{length}") for _, title in views) + 2 * style.text_size
    # A title with no room between the log's measures goes above the log.
    above = line if wanted > width else 0
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for column, (axis, title) in enumerate(views):
        view = QRectF(
            rect.left() + column * (width + gap), rect.top() + above, width, rect.height() - line - above
        )
        to_device = _paint_log(painter, view, scene, axis, style)
        _paint_boards(painter, to_device, scene, axis, style)
        for board in marked:
            painter.setBrush(board_paints(scene.job, board.piece, style)[0])
            painter.setPen(style.pen(LABEL_INK, 2))
            painter.drawPath(to_device.map(_outline(scene, board, axis)))
        if blade_mm is not None:
            x = to_device.map(QPointF(blade_mm, 0)).x()
            painter.setPen(style.pen(style.inks.blade, 2.5))
            painter.drawLine(QPointF(x, view.top()), QPointF(x, view.bottom()))
        caption = QRectF(view.left(), view.bottom() + 1, width, line)
        _paint_caption(painter, caption, "" if above else title, length, style)
        if above:
            painter.drawText(
                QRectF(view.left(), rect.top(), width, line), Qt.AlignmentFlag.AlignCenter, title
            )
    painter.restore()


def _along(board: Board, axis: Axis) -> QRectF:
    low, high = board.extent(axis)
    return QRectF(board.start_mm, low, board.length_mm, high - low)


def _outline(scene: Scene, board: Board, axis: Axis) -> QPainterPath:
    """From the side, a live-edged board shows its wide face."""
    log, path = scene.log, QPainterPath()
    if axis == "x" or not scene.is_live_edged(board):
        path.addRect(_along(board, axis))
        return path
    places = [log.length_mm * step / _SECTIONS for step in range(_SECTIONS + 1)]
    halves = [max(chord_mm(log, x, along) for x in board.extent("x")) / 2 for along in places]
    edges = [
        [(along, log.section(along).pith_y + side * half) for along, half in zip(places, halves, strict=True)]
        for side in (1, -1)
    ]
    return polygon_path(edges[0] + edges[1][::-1])


def _profile(log: LogClass, axis: Axis, bark_mm: float) -> QPainterPath:
    upper, lower = [], []
    for step in range(_SECTIONS + 1):
        along = log.length_mm * step / _SECTIONS
        radius_x, radius_y, pith_y = log.section(along)
        middle, radius = (pith_y, radius_y) if axis == "y" else (0, radius_x)
        upper.append((along, middle + radius + bark_mm))
        lower.append((along, middle - radius - bark_mm))
    return polygon_path(upper + lower[::-1])


def _paint_log(painter: QPainter, view: QRectF, scene: Scene, axis: Axis, style: DiagramStyle) -> QTransform:
    """Paint the log to fill `view`, and give the map from (along, across) in mm to the device."""
    over_bark, under_bark = (_profile(scene.log, axis, bark) for bark in (scene.log.bark_mm, 0))
    bounds = over_bark.boundingRect()
    to_device = QTransform.fromTranslate(view.left(), view.bottom())
    to_device.scale(view.width() / bounds.width(), -view.height() / bounds.height())
    to_device.translate(0, -bounds.top())
    painter.fillPath(to_device.map(over_bark), QColor(style.inks.bark))
    painter.fillPath(to_device.map(under_bark), QColor(style.inks.wood))
    painter.strokePath(to_device.map(over_bark), style.pen(style.inks.outline))
    return to_device


def _paint_boards(
    painter: QPainter, to_device: QTransform, scene: Scene, axis: Axis, style: DiagramStyle
) -> None:
    # Of boards that hide one another, one is enough. Short ones go in front, as they do in the log.
    boards = sorted(
        scene.seen_along[axis],
        key=lambda board: (board.piece in style.highlight, -board.length_mm, not scene.is_live_edged(board)),
    )
    paints = {name: board_paints(scene.job, name, style) for name in scene.pieces}
    rects = [to_device.mapRect(_along(board, axis)) for board in boards]
    for board, rect in zip(boards, rects, strict=True):
        fill, edge = paints[board.piece]
        edge.setWidthF(min(style.text_size / 16, rect.height() / 5))
        painter.setPen(edge)
        painter.setBrush(fill)
        if scene.is_live_edged(board):
            painter.drawPath(to_device.map(_outline(scene, board, axis)))
        else:
            painter.drawRect(rect)
        if style.monochrome and not scene.dense:
            lines = hatching(scene.job, board.piece, rect.width(), rect.height(), style.text_size)
            painter.strokePath(lines.translated(rect.center()), style.pen(HATCH_INK, 0.5))
    if not scene.dense:
        for row, board in enumerate(boards):
            _paint_letter(painter, scene.job, board, rects[row], rects[row + 1 :], style)


def _paint_letter(
    painter: QPainter, job: Job, board: Board, rect: QRectF, in_front: Sequence[QRectF], style: DiagramStyle
) -> None:
    """At the end nearer the small end, which shorter boards leave in view, unless one hides it there."""
    room = QRectF(rect.left(), rect.top(), min(rect.width(), 2 * style.text_size), rect.height())
    # A larger letter would only crowd so small a picture.
    height = min(room.height(), 1.2 * style.text_size)
    label = fit_label([[(piece_letter(job, board.piece),)]], room.width(), height, style)
    # A letter on its side would read as another.
    if label is None or label.degrees:
        return
    if not any(label.box_at(room.center()).intersects(other) for other in in_front):
        paint_label(painter, room.center(), label, style, is_faded(board.piece, style))


def _paint_caption(painter: QPainter, rect: QRectF, title: str, length: str, style: DiagramStyle) -> None:
    font = style.sized_font()
    metrics = QFontMetricsF(font)
    painter.setFont(font)
    painter.setPen(QColor(style.inks.quiet_text))
    middle = Qt.AlignmentFlag.AlignVCenter
    between = rect.adjusted(metrics.horizontalAdvance("0"), 0, -metrics.horizontalAdvance(length), 0)
    painter.drawText(rect, Qt.AlignmentFlag.AlignLeft | middle, "0")
    painter.drawText(between, Qt.AlignmentFlag.AlignCenter, title)
    painter.drawText(rect, Qt.AlignmentFlag.AlignRight | middle, length)
