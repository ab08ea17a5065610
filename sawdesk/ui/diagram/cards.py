"""A row or a column of small diagrams to choose from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSize,
    Qt,
)
from PySide6.QtGui import QPainter, QPixmap, QWheelEvent
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.scene import sketch
from sawdesk.drawing.style import DiagramStyle, blend
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.ui.diagram.rows import PickList, Rows
from sawdesk.ui.diagram.screen_style import screen_style

_PADDING = 5
_WHEEL_NOTCH = 120


@dataclass(eq=False)
class Card:
    """Its picture is painted when it first comes into view."""

    job: Job
    log: LogClass
    pattern: Pattern | None
    lines: tuple[str, ...]
    tip: str
    _pictures: dict[tuple[int, float, bool], QPixmap] = field(default_factory=dict)

    def picture(self, side: int, ratio: float, style: DiagramStyle) -> QPixmap:
        if (key := (side, ratio, style.dark)) not in self._pictures:
            picture = QPixmap(QSize(side, side) * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                painter.setOpacity(0.4 if self.pattern is None else 1)
                paint_fitted(
                    painter, QRectF(0, 0, side, side), sketch(self.job, self.log, self.pattern), style
                )
            self._pictures = {key: picture}
        return self._pictures[key]


class CardList(PickList):
    def __init__(self, flow: QListView.Flow, *, letters: int, lines: int, bold_line: int) -> None:
        super().__init__()
        self.cards = Rows[Card](self, lambda card: ", ".join(card.lines), lambda card: card.tip)
        self.bold_line, self._letters, self._lines = bold_line, letters, lines
        self.low = False
        self.setModel(self.cards)
        self.setItemDelegate(_CardDelegate(self))
        self.setFlow(flow)
        self.setUniformItemSizes(True)
        self.viewport().setAutoFillBackground(False)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        if flow == QListView.Flow.LeftToRight:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.horizontalScrollBar().rangeChanged.connect(self._fit_cards)
        else:
            self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._fit_cards()

    @property
    def picture_side(self) -> int:
        return round((max(self._lines, 2.4) if self.low else 3.5) * self.fontMetrics().height())

    @property
    def card_size(self) -> QSize:
        metrics, side = self.fontMetrics(), self.picture_side
        width = self._letters * metrics.horizontalAdvance("0")
        if self.low:
            return QSize(side + width + _PADDING, side + 2 * _PADDING)
        return QSize(
            max(width, side) + 2 * _PADDING, side + self._lines * metrics.height() + 2 * _PADDING + 2
        )

    def set_low(self, low: bool) -> None:
        """Low cards, for a small window, have their words beside the picture instead of under it."""
        if low != self.low:
            self.low = low
            self._fit_cards()
            self.scheduleDelayedItemsLayout()

    def _fit_cards(self) -> None:
        if self.flow() == QListView.Flow.LeftToRight:
            bar = self.horizontalScrollBar()
            self.setFixedHeight(self.card_size.height() + (bar.sizeHint().height() if bar.maximum() else 0))
        else:
            self.setMinimumWidth(0 if self.low else self.card_size.width())
            self.setMaximumWidth(self.screen().virtualSize().width() if self.low else self.card_size.width())

    def show_cards(self, cards: Sequence[Card], current: int | None) -> None:
        if list(cards) != list(self.cards.rows):
            self.show_rows(cards)
        self.select(current)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.flow() == QListView.Flow.LeftToRight and event.angleDelta().y():
            bar = self.horizontalScrollBar()
            bar.setValue(bar.value() - event.angleDelta().y() * self.card_size.width() // _WHEEL_NOTCH)
        else:
            super().wheelEvent(event)


class _CardDelegate(QStyledItemDelegate):
    def __init__(self, view: CardList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        size = self._view.card_size
        return size if self._view.flow() == QListView.Flow.LeftToRight else QSize(1, size.height())

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        view, rect, card = self._view, option.rect, self._view.cards.rows[index.row()]
        palette, style, side = view.palette(), screen_style(view, labels=False), view.picture_side
        accent = palette.highlight().color()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        focused = bool(option.state & QStyle.StateFlag.State_HasFocus)
        if selected or focused or option.state & QStyle.StateFlag.State_MouseOver:
            painter.setPen(
                style.pen(accent, 2 if focused else 1) if selected or focused else Qt.PenStyle.NoPen
            )
            painter.setBrush(blend(palette.base().color(), accent, 0.14 if selected else 0.07))
            painter.drawRoundedRect(QRectF(rect).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6)
        picture = card.picture(side, view.devicePixelRatioF(), style)
        line = QRect(
            rect.left() + 3, rect.top() + _PADDING + side + 1, rect.width() - 6, view.fontMetrics().height()
        )
        if view.low:
            painter.drawPixmap(rect.left() + _PADDING, rect.top() + _PADDING, picture)
            line.setLeft(rect.left() + side + 2 * _PADDING)
            line.moveTop(rect.center().y() + 1 - len(card.lines) * line.height() // 2)
        else:
            painter.drawPixmap(rect.center().x() - side // 2 + 1, rect.top() + _PADDING, picture)
        across = Qt.AlignmentFlag.AlignLeft if view.low else Qt.AlignmentFlag.AlignHCenter
        painter.setPen(palette.text().color())
        for number, text in enumerate(card.lines):
            painter.setFont(style.sized_font(bold=number == view.bold_line))
            shown = painter.fontMetrics().elidedText(
                " ".join(text.split()), Qt.TextElideMode.ElideRight, line.width()
            )
            painter.drawText(line, across | Qt.AlignmentFlag.AlignVCenter, shown)
            line.translate(0, line.height())
        painter.restore()
