"""The list of sawing methods, each with its picture and a line on when to use it."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QIcon, QPainter, QPalette
from PySide6.QtWidgets import QComboBox, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from sawdesk.drawing.method_pictures import method_advice, method_picture
from sawdesk.model.language import tr
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, method_name
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import tooltip

_PICTURE_PX, _SMALL_PICTURE_PX, _GAP = 48, 24, 8
_Index = QModelIndex | QPersistentModelIndex


class MethodChooser(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(tr("Sawing method"))
        self.setIconSize(QSize(_SMALL_PICTURE_PX, _SMALL_PICTURE_PX))
        for method in METHODS:
            self.addItem(QIcon(method_picture(method, _SMALL_PICTURE_PX)), method_name(method))
        self.setItemDelegate(_MethodRow(self))
        self.activated.connect(self._choose)
        document.job_changed.connect(self._follow)
        self._follow()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0))
        super().showPopup()

    def _follow(self) -> None:
        method = self._document.job.saw.method
        self.setCurrentIndex(METHODS.index(method))
        self.setToolTip(tooltip(method_advice(method)))

    def _choose(self, row: int) -> None:
        job, method = self._document.job, METHODS[row]
        optimizer = job.saw.optimizer if method in THREE_PHASE_METHODS else "exact"
        saw = replace(job.saw, method=method, optimizer=optimizer)
        self._document.edit(replace(job, saw=saw), tr("Change the method"))


class _MethodRow(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        metrics = QFontMetrics(option.font)
        width = max(metrics.horizontalAdvance(method_advice(method)) for method in METHODS)
        return QSize(_PICTURE_PX + width + 4 * _GAP, max(_PICTURE_PX, 2 * metrics.height()) + _GAP)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        method, box = METHODS[index.row()], option.rect
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        painter.save()
        painter.fillRect(box, option.palette.highlight() if selected else option.palette.base())
        top = box.center().y() - _PICTURE_PX // 2 + 1
        painter.drawPixmap(box.left() + _GAP, top, method_picture(method, _PICTURE_PX))
        ink = QPalette.ColorRole.HighlightedText if selected else QPalette.ColorRole.Text
        painter.setPen(option.palette.color(ink))
        left, half, bold = _PICTURE_PX + 2 * _GAP, box.height() // 2, QFont(option.font)
        bold.setBold(True)
        painter.setFont(bold)
        painter.drawText(box.adjusted(left, 0, 0, -half), Qt.AlignmentFlag.AlignBottom, method_name(method))
        painter.setFont(option.font)
        painter.drawText(box.adjusted(left, half + 1, 0, 0), Qt.AlignmentFlag.AlignTop, method_advice(method))
        painter.restore()
