"""A row or a column of small diagrams to choose from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import (
    QItemSelection,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QPainter, QPixmap, QWheelEvent
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.scene import sketch
from sawdesk.drawing.style import DiagramStyle, blend
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.ui.diagram.rows import Rows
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


class CardList(QListView):
    """`picked` gives the row that the user chose, by click or by key."""

    picked = Signal(int)

    def __init__(self, flow: QListView.Flow, *, letters: int, lines: int, bold_line: int) -> None:
        super().__init__()
        self.cards = Rows[Card](self, lambda card: ", ".join(card.lines), lambda card: card.tip)
        self.bold_line, self._quiet = bold_line, False
        metrics = self.fontMetrics()
        self.picture_side = round(3.5 * metrics.height())
        self.card_size = QSize(
            max(letters * metrics.horizontalAdvance("0"), self.picture_side) + 2 * _PADDING,
            self.picture_side + lines * metrics.height() + 2 * _PADDING + 2,
        )
        self.setModel(self.cards)
        self.setItemDelegate(_CardDelegate(self))
        self.setFlow(flow)
        self.setUniformItemSizes(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.viewport().setAutoFillBackground(False)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        bar = self.style().pixelMetric(QStyle.PixelMetric.PM_ScrollBarExtent)
        if flow == QListView.Flow.LeftToRight:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.setFixedHeight(self.card_size.height())
            self.horizontalScrollBar().rangeChanged.connect(
                lambda _, most: self.setFixedHeight(self.card_size.height() + (bar if most else 0))
            )
        else:
            self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.setFixedWidth(self.card_size.width())

    def show_cards(self, cards: Sequence[Card], current: int | None) -> None:
        self._quiet = True
        self.cards.replace(cards)
        if current is None:
            self.selectionModel().clear()
        elif current != self.currentIndex().row() or not self.selectedIndexes():
            self.setCurrentIndex(self.cards.index(current))
        self._quiet = False

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._quiet and selected.indexes():
            self.picked.emit(selected.indexes()[0].row())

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
        painter.drawPixmap(rect.center().x() - side // 2 + 1, rect.top() + _PADDING, picture)
        line = QRect(
            rect.left() + 3, rect.top() + _PADDING + side + 1, rect.width() - 6, view.fontMetrics().height()
        )
        painter.setPen(palette.text().color())
        for number, text in enumerate(card.lines):
            painter.setFont(style.sized_font(bold=number == view.bold_line))
            shown = painter.fontMetrics().elidedText(
                " ".join(text.split()), Qt.TextElideMode.ElideRight, line.width()
            )
            painter.drawText(line, Qt.AlignmentFlag.AlignCenter, shown)
            line.translate(0, line.height())
        painter.restore()
