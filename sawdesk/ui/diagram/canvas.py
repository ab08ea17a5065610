"""The zoomable diagram, with details on hover."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QEvent, QMarginsF, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QMouseEvent,
    QPainter,
    QPixmap,
    QResizeEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from sawdesk.drawing.cut_view import cut_bounds, first_of_step, paint_cut, places_in_hand
from sawdesk.drawing.diagram import paint_scene
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.legend import LABEL_INK
from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.sheets.cut_marks import paint_cut_numbers
from sawdesk.drawing.style import DiagramStyle
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.sawing.cuts.sequence import Cut
from sawdesk.ui.diagram.screen_style import screen_style
from sawdesk.ui.diagram.words import Message, board_details, cut_caption
from sawdesk.ui.diagram.zoom_view import ZoomView
from sawdesk.ui.plain_text import tooltip

_CLICK_PIXELS = 4
# In text heights: on a smaller diagram the numbers of the rips would hide the boards.
_ROOMY = 24
_CENTRED = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap


class DiagramCanvas(ZoomView):
    """`hovered` and `clicked` give the `Place` under the pointer, or None."""

    hovered = Signal(object)
    clicked = Signal(object)
    redrawn = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        self.shown: Scene | None = None
        self.cut: Cut | None = None
        self.message: Message | None = None
        self.rings = self.cut_numbers = False
        self.highlight: frozenset[str] = frozenset()
        self._hovered: Place | None = None
        self._pressed_at = QPointF()
        self._picture, self._picture_of = QPixmap(), tuple[object, ...]()
        super().__init__(parent)
        self.setAccessibleName(tr("Diagram"))
        self.setMinimumSize(200, 160)

    def show_pattern(self, job: Job, log: LogClass, pattern: Pattern | None) -> None:
        """With no pattern, it shows the bare log."""
        self.show_scene(Scene(job, log, pattern))

    def show_scene(self, scene: Scene | None) -> None:
        """The zoom is kept while the log's outline stays the same."""
        if scene is None or self.shown is None or self.cut is not None or scene.bounds != self.shown.bounds:
            self.fitted = True
        self.shown, self.message, self.cut = scene, None, None
        self._redraw()

    def show_message(self, message: Message) -> None:
        """It stands over the log until another scene is shown."""
        self.message = message
        self.viewport().update()

    def show_cut(self, cut: Cut | None) -> None:
        """One cut of the pattern on show, or the whole pattern for None."""
        self.cut, self.fitted = cut, True
        self._redraw()

    def set_marks(self, *, rings: bool, cut_numbers: bool, highlight: frozenset[str]) -> None:
        self.rings, self.cut_numbers, self.highlight = rings, cut_numbers, highlight
        self._redraw()

    def diagram_style(self) -> DiagramStyle:
        # A selection that has no boards here would only fade the whole diagram.
        lit = self.highlight & self.shown.pieces if self.shown else frozenset()
        return replace(screen_style(self), rings=self.rings, highlight=lit)

    def frame(self) -> Frame:
        return replace(super().frame(), rotation_degrees=self.cut.rotation_degrees if self.cut else 0)

    def place_at(self, position: QPointF) -> Place | None:
        if self.shown is None:
            return None
        place = self.shown.place_at(self.frame().to_mm(position))
        if place and self.cut and place not in places_in_hand(self.shown, self.cut.wood_before):
            return None
        return place

    def _redraw(self) -> None:
        self._hover(None)
        self._frame_the_drawing()
        self.viewport().update()
        self.redrawn.emit()

    def _frame_the_drawing(self) -> None:
        if self.shown is None:
            return
        style = screen_style(self)
        em = style.text_size
        if self.cut is None:
            numbered = self.cut_numbers and not self.shown.dense
            self.set_bounds(
                self.shown.bounds, QMarginsF(1.6, 3, 2.2, 1.2) * em if numbered else QMarginsF() + em
            )
        else:
            # The first cut's caption sets the room, so that the wood keeps still through a step.
            caption = cut_caption(first_of_step(self.shown, self.cut))
            _, text = _word_boxes(self._caption_room(em), caption, style)
            margins = QMarginsF(4.5 * em, text.bottom() + 4.5 * em, 3 * em, 2.5 * em)
            self.set_bounds(cut_bounds(self.shown, self.cut), margins)

    def _caption_room(self, em: float) -> QRectF:
        return QRectF(self.rect()).adjusted(em, em / 2, -em, 0)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._frame_the_drawing()

    def viewportEvent(self, event: QEvent) -> bool:
        # The scene has no tip of its own, and would close the board's as soon as the pointer rests.
        return event.type() == QEvent.Type.ToolTip or bool(super().viewportEvent(event))

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        frame, style, ratio = self.frame(), self.diagram_style(), self.devicePixelRatioF()
        # Hovering repaints often, so the diagram under the pointer's outline is kept as a picture.
        subject = (self.shown, self.cut, self.message, self.cut_numbers, frame, style, self.size(), ratio)
        if subject != self._picture_of:
            self._picture_of, self._picture = subject, QPixmap(self.size() * ratio)
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(self.palette().base().color())
            with QPainter(self._picture) as picture:
                self._paint(picture, frame, style)
        painter.save()
        painter.resetTransform()
        painter.drawPixmap(0, 0, self._picture)
        if self._hovered is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(style.pen(LABEL_INK, 2.2))
            painter.setBrush(QColor(255, 255, 255, 50))
            painter.drawPath(frame.transform.map(self._hovered.outline))
        painter.restore()

    def _paint(self, painter: QPainter, frame: Frame, style: DiagramStyle) -> None:
        scene, area = self.shown, QRectF(self.rect())
        if scene is not None and self.cut is not None:
            paint_cut(painter, frame, scene, self.cut, style)
            self._paint_words(painter, self._caption_room(style.text_size), cut_caption(self.cut), style)
        elif scene is not None:
            paint_scene(painter, frame, scene, style, visible=area)
            if self.cut_numbers and not scene.dense:
                across = max(scene.bounds.width(), scene.bounds.height()) * frame.scale
                paint_cut_numbers(painter, frame, scene, style, rips=across >= _ROOMY * style.text_size)
        if self.message is not None:
            painter.fillRect(area, style.veil())
            width = min(area.width() - 4 * style.text_size, 28 * style.text_size)
            box = QRectF(area.center().x() - width / 2, area.center().y() - 3 * style.text_size, width, 0)
            self._paint_words(painter, box, self.message, style, boxed=True)

    def _paint_words(
        self, painter: QPainter, rect: QRectF, words: Message, style: DiagramStyle, *, boxed: bool = False
    ) -> None:
        """A bold title and a paragraph, from the top of `rect`."""
        em, (bold, plain) = style.text_size, _word_fonts(style)
        head, body = _word_boxes(rect, words, style)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if not boxed:
            # A zoomed cut runs on under its caption.
            painter.fillRect(QRectF(0, 0, self.width(), body.bottom() + em / 2), self.palette().base())
        else:
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(head.united(body) + (QMarginsF() + em), em / 2, em / 2)
        for box, font, ink, text in (
            (head, bold, style.inks.text, words.title),
            (body, plain, style.inks.quiet_text if boxed else style.inks.text, words.text),
        ):
            painter.setFont(font)
            painter.setPen(QColor(ink))
            painter.drawText(box, _CENTRED, text)

    def _hover(self, place: Place | None, at: QPoint | None = None) -> None:
        if place is self._hovered:
            return
        self._hovered = place
        if place is None or self.shown is None or at is None:
            QToolTip.hideText()
        else:
            QToolTip.showText(at, tooltip(board_details(self.shown, place)), self)
        self.viewport().update()
        self.hovered.emit(place)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        dragging = event.buttons() != Qt.MouseButton.NoButton
        self._hover(None if dragging else self.place_at(event.position()), event.globalPosition().toPoint())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        moved = (event.position() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved <= _CLICK_PIXELS:
            self.clicked.emit(self.place_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hover(None)


def _word_fonts(style: DiagramStyle) -> tuple[QFont, QFont]:
    return style.sized_font(1.25, bold=True), style.sized_font(1.1)


def _word_boxes(rect: QRectF, words: Message, style: DiagramStyle) -> tuple[QRectF, QRectF]:
    """Where the title and the paragraph stand, wrapped, from the top of `rect`."""
    title, text = (
        QFontMetricsF(font).boundingRect(rect, _CENTRED, part).height() if part else 0
        for font, part in zip(_word_fonts(style), words, strict=True)
    )
    head = QRectF(rect.left(), rect.top(), rect.width(), title + (style.text_size / 3 if text else 0))
    return head, QRectF(head.left(), head.bottom(), head.width(), text)
