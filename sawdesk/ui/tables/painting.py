"""How the tables' cells and headings look."""

from __future__ import annotations

from PySide6.QtCore import QRect, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPalette
from PySide6.QtWidgets import (
    QCompleter,
    QHeaderView,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from sawdesk.drawing.legend import paint_swatch
from sawdesk.drawing.style import DiagramStyle, blend
from sawdesk.files.tables.choices import choice_texts
from sawdesk.files.tables.columns import Kind
from sawdesk.files.tables.findings import Weight
from sawdesk.ui.palette import for_ticks, is_dark
from sawdesk.ui.tables.table_model import Index, TableModel

Align = Qt.AlignmentFlag
Colour = QPalette.ColorRole
PADDING = 5
_LIGHT_AND_DARK = {Weight.FAULT: ("#b42318", "#ff9c92"), Weight.QUESTION: ("#8a5a00", "#f2c261")}


def warning_ink(weight: Weight, palette: QPalette) -> QColor:
    if weight is Weight.NOTE:
        return palette.color(Colour.Text)
    return QColor(_LIGHT_AND_DARK[max(weight, Weight.FAULT)][is_dark(palette)])


def warning_tint(weight: Weight, palette: QPalette, share: float = 0.2) -> QColor:
    return blend(palette.color(Colour.Base), "#f5b301" if weight is Weight.QUESTION else "#f04438", share)


def quiet_ink(palette: QPalette) -> QColor:
    return blend(palette.color(Colour.Text), palette.color(Colour.Base), 0.36)


def small_font(font: QFont) -> QFont:
    small = QFont(font)
    if font.pointSizeF() > 0:
        small.setPointSizeF(font.pointSizeF() * 0.92)
    return small


def line_height(widget: QWidget) -> int:
    """The height of a row's cells. A row with a remark is taller, and has the remark under them."""
    return widget.fontMetrics().height() + 8


class CellDelegate(QStyledItemDelegate):
    def __init__(self, view: QTableView, model: TableModel) -> None:
        super().__init__(view)
        self._view, self._model = view, model

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        model, number, palette = self._model, index.row(), self._view.palette()
        column, remark = model.columns[index.column()], model.remark(number)
        option.rect = self._top_line(option.rect)
        # The view frames the cursor's cell itself.
        option.state &= ~QStyle.StateFlag.State_HasFocus
        option.displayAlignment = alignment(column.kind) | Align.AlignVCenter
        ink = palette.color(Colour.Text)
        if not option.text or not model.row(number).values.get("enabled", True):
            option.text = option.text or model.placeholder(number, index.column())
            ink = quiet_ink(palette)
        paper = palette.color(Colour.Base)
        if remark and column.key in remark.keys:
            paper = warning_tint(remark.weight, palette)
            option.backgroundBrush = paper  # type: ignore[assignment]
            ink = warning_ink(remark.weight, palette) if column.key in model.row(number).typed else ink
        # A light wash leaves the marks of a selected cell to be seen.
        colours = for_ticks(option.palette)
        colours.setColor(Colour.Highlight, blend(paper, palette.color(Colour.Highlight), 0.28))
        colours.setColor(Colour.Text, ink)
        colours.setColor(Colour.HighlightedText, ink)
        option.palette = colours

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
        editor.setAlignment(alignment(self._model.columns[index.column()].kind))
        editor.setAccessibleName(self._model.heading(index.column())[0])
        editor.setAcceptDrops(False)
        editor.setFrame(False)
        column = self._model.columns[index.column()]
        if column.kind is Kind.CHOICE:
            self._offer(editor, list(choice_texts(column.key).values()))
        return editor

    def _offer(self, editor: QLineEdit, words: list[str]) -> None:
        """A list drops from a cell that is opened with F2 or a double click, and goes when typing begins."""
        offer = QCompleter(words, editor)
        offer.setWidget(editor)
        popup = offer.popup()
        assert popup is not None

        def show() -> None:
            if not editor.isModified():
                width = max(editor.width(), popup.sizeHintForColumn(0) + 4 * PADDING)
                offer.complete(QRect(0, 0, width, editor.height()))

        def take(word: str) -> None:
            editor.setText(word)
            self.commitData.emit(editor)
            self.closeEditor.emit(editor)

        offer.activated.connect(take)
        editor.textEdited.connect(popup.hide)
        QTimer.singleShot(0, editor, show)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        # The job may change in mid-word, as when a plan is finished.
        if not (isinstance(editor, QLineEdit) and editor.isModified()):
            super().setEditorData(editor, index)

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(self._top_line(option.rect).adjusted(2, 2, -2, -2))

    def _top_line(self, rect: QRect) -> QRect:
        return QRect(rect.x(), rect.y(), rect.width(), line_height(self._view) - 1)


def alignment(kind: Kind) -> Qt.AlignmentFlag:
    return Align.AlignLeft if kind in (Kind.TEXT, Kind.CHOICE, Kind.LENGTHS) else Align.AlignRight


class ColumnHeader(QHeaderView):
    """Each column's title, with its unit in quieter type beneath."""

    def __init__(self, view: QTableView, model: TableModel) -> None:
        super().__init__(Qt.Orientation.Horizontal, view)
        self._model = model
        self.short_titles: dict[int, str] = {}
        self.setSectionsClickable(True)
        self.setMinimumSectionSize(24)

    def sizeHint(self) -> QSize:
        return QSize(0, 2 * QFontMetrics(small_font(self.font())).height() + 6)

    def paintSection(self, painter: QPainter, rect: QRect, column: int) -> None:
        palette, font = self.palette(), small_font(self.font())
        painter.save()
        _paint_margin(painter, rect, palette)
        painter.setFont(font)
        line = QRect(
            rect.x() + PADDING - 1, rect.y() + 2, rect.width() - 2 * PADDING + 2, QFontMetrics(font).height()
        )
        inks = (palette.color(Colour.Text), quiet_ink(palette))
        title, unit = self._model.heading(column)
        for text, ink in zip((self.short_titles.get(column, title), unit), inks, strict=True):
            painter.setPen(ink)
            shown = QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, line.width())
            painter.drawText(line, alignment(self._model.columns[column].kind), shown)
            line.translate(0, line.height())
        painter.restore()


class RowHeader(QHeaderView):
    """A piece's colour and letter as the diagram shows them, or a log class's number, lit if it is shown."""

    def __init__(self, view: QTableView, model: TableModel) -> None:
        super().__init__(Qt.Orientation.Vertical, view)
        self._model = model
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        model.document.log_selected.connect(self.redraw)

    def redraw(self) -> None:
        self.viewport().update()

    def sizeHint(self) -> QSize:
        return QSize(
            self.fontMetrics().horizontalAdvance("00000" if self._model.table == "tally" else "WW") + 4, 0
        )

    def paintSection(self, painter: QPainter, rect: QRect, number: int) -> None:
        model, palette = self._model, self.palette()
        row, remark = model.row(number), model.remark(number)
        painter.save()
        _paint_margin(painter, rect, palette)
        spot = QRectF(rect.x(), rect.y(), rect.width() - 1, line_height(self) - 1).adjusted(
            2.5, 2.5, -2.5, -2.5
        )
        painter.setFont(small_font(self.font()))
        if row.record is not None and model.table == "pieces":
            painter.setOpacity(1 if row.values.get("enabled", True) else 0.3)
            style = DiagramStyle(dark=is_dark(palette), font=painter.font())
            paint_swatch(painter, spot, model.job, row.name, style)
        elif row.record is None and remark:
            painter.setPen(warning_ink(remark.weight, palette))
            painter.drawText(spot, Align.AlignCenter, "!")
        elif model.table == "logs" and row.record is not None and row.name == model.document.selected_log:
            painter.fillRect(spot, palette.color(Colour.Highlight))
            painter.setPen(palette.color(Colour.HighlightedText))
            painter.drawText(spot, Align.AlignCenter, str(number + 1))
        else:
            painter.setPen(quiet_ink(palette))
            painter.drawText(spot, Align.AlignCenter, str(number + 1) if row.record else "+")
        painter.restore()


def grid_ink(palette: QPalette) -> QColor:
    return blend(palette.color(Colour.Base), palette.color(Colour.Text), 0.14)


def _paint_margin(painter: QPainter, rect: QRect, palette: QPalette) -> None:
    painter.fillRect(rect, blend(palette.color(Colour.Base), palette.color(Colour.Text), 0.04))
    painter.setPen(grid_ink(palette))
    painter.drawLine(rect.bottomLeft(), rect.bottomRight())
    painter.drawLine(rect.topRight(), rect.bottomRight())
