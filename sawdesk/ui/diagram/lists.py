"""The lists of a pattern's boards, cuts and figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from sawdesk.drawing.legend import paint_swatch
from sawdesk.drawing.sheets.text import unbroken
from sawdesk.drawing.style import blend
from sawdesk.drawing.summary import BoardRow, Figure, group_title
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.sawing.cuts.sequence import Cut
from sawdesk.ui.diagram.rows import Index, PickList, Rows
from sawdesk.ui.diagram.screen_style import screen_style

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
_MARGIN = 6


class _PaintedList(PickList):
    def __init__(self) -> None:
        super().__init__()
        self.setItemDelegate(_RowDelegate(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def line_height(self) -> int:
        return self.fontMetrics().height() + _MARGIN

    def row_height(self, row: int) -> int:
        return self.line_height

    def paint_row(self, painter: QPainter, rect: QRect, row: int, selected: bool) -> None:
        raise NotImplementedError

    def _fill_selection(self, painter: QPainter, rect: QRect) -> None:
        palette = self.palette()
        painter.fillRect(
            rect, blend(palette.base().color(), palette.highlight().color(), 0.3 if self.hasFocus() else 0.18)
        )

    def _write(
        self, painter: QPainter, rect: QRect, flags: Qt.AlignmentFlag, text: str, *, bold: bool = False
    ) -> int:
        """Write one line, cut short if need be, and give its width."""
        font = QFont(self.font())
        font.setBold(bold)
        painter.setFont(font)
        shown = painter.fontMetrics().elidedText(
            " ".join(text.split()), Qt.TextElideMode.ElideRight, rect.width()
        )
        painter.drawText(rect, flags, shown)
        return painter.fontMetrics().horizontalAdvance(shown)


class _RowDelegate(QStyledItemDelegate):
    def __init__(self, view: _PaintedList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(1, self._view.row_height(index.row()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        painter.setPen(self._view.palette().text().color())
        self._view.paint_row(
            painter, option.rect, index.row(), bool(option.state & QStyle.StateFlag.State_Selected)
        )
        painter.restore()


class BoardList(_PaintedList):
    """It is also the diagram's legend."""

    def __init__(self) -> None:
        super().__init__()
        self._job: Job | None = None
        self._volume_width = 0
        self.boards = Rows[BoardRow](
            self,
            lambda row: f"{row.letter} {row.size}, {row.length}: {row.count}",
            lambda row: "\n".join(
                filter(None, (row.piece, f"{row.size}, {row.length}", row.details, row.volume))
            ),
        )
        self.setModel(self.boards)
        self.setUniformItemSizes(True)
        self.setAccessibleName(tr("Boards"))

    def show_boards(self, job: Job, rows: Sequence[BoardRow]) -> None:
        self._job = job
        advance = self.fontMetrics().horizontalAdvance
        volume = max((advance(row.volume) for row in rows), default=0) + 1
        words = max((advance(row.size) + advance(row.length) for row in rows), default=0)
        # Board feet are how an inch mill counts, but the sizes come first.
        fits = volume + words + 6 * advance("0") + 5 * _MARGIN <= self._room()
        self._volume_width = volume if job.units.inches and fits else 0
        self.show_rows(rows)

    def _room(self) -> int:
        panel = self.parentWidget() or self
        return panel.width() - self.verticalScrollBar().sizeHint().width()

    def paint_row(self, painter: QPainter, rect: QRect, row: int, selected: bool) -> None:
        board, digit = self.boards.rows[row], self.fontMetrics().horizontalAdvance("0")
        if selected:
            self._fill_selection(painter, rect)
        swatch = QRectF(rect.left() + _MARGIN + 0.5, rect.top() + 2.5, 3 * digit, rect.height() - 5)
        if self._job is not None:
            paint_swatch(painter, swatch, self._job, board.piece, screen_style(self))
        rest = rect.adjusted(2 * _MARGIN + 3 * digit, 0, -_MARGIN, 0)
        used = self._write(painter, rest, _RIGHT, board.count, bold=True)
        rest.adjust(0, 0, -max(used + _MARGIN, (3 if self._volume_width else 5) * digit), 0)
        if self._volume_width:
            ink = painter.pen()
            painter.setPen(self.palette().placeholderText().color())
            self._write(painter, rest, _RIGHT, board.volume)
            painter.setPen(ink)
            rest.adjust(0, 0, -self._volume_width - _MARGIN, 0)
        rest.adjust(0, 0, -self._write(painter, rest, _RIGHT, board.length) - _MARGIN, 0)
        self._write(painter, rest, _LEFT, board.size)


class CutList(_PaintedList):
    """One row for each cut. The first cut of a step carries how the wood is to lie."""

    def __init__(self) -> None:
        super().__init__()
        self.cuts = Rows[Cut](
            self, lambda cut: f"{cut.number} {cut.words}", lambda cut: f"{cut.instruction}\n{cut.words}"
        )
        self.setModel(self.cuts)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setBatchSize(200)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setAccessibleName(tr("Cuts"))
        self._setting_width = 0

    def show_rows(self, rows: Sequence[Cut]) -> None:
        bold = QFont(self.font())
        bold.setBold(True)
        widths = map(QFontMetrics(bold).horizontalAdvance, {cut.setting for cut in rows})
        self._setting_width = max(widths, default=0)
        super().show_rows(rows)

    def _opens_part(self, row: int) -> bool:
        return row == 0 or self.cuts.rows[row - 1].title != self.cuts.rows[row].title

    def _headings(self, row: int) -> Iterator[tuple[str, QFont, int]]:
        """What stands above the cut's own line, each with its font and its wrapped height."""
        cut, room = self.cuts.rows[row], QRect(0, 0, self.viewport().width() - 2 * _MARGIN, 0)
        for text, bold in ((cut.title * self._opens_part(row), True), (cut.lay * cut.first_of_step, False)):
            if text := unbroken(text):
                font = QFont(self.font())
                font.setBold(bold)
                height = QFontMetrics(font).boundingRect(room, _WRAPPED, text).height()
                yield text, font, height + (_MARGIN if bold else 2)

    @property
    def _number_width(self) -> int:
        return self.fontMetrics().horizontalAdvance("0") * max(2, len(str(len(self.cuts.rows)))) + 2

    def words_box(self, row: int) -> QRect:
        """Where what comes off is written, whole, from the top left corner of the cut's own line."""
        cut, metrics = self.cuts.rows[row], self.fontMetrics()
        left = _MARGIN + self._number_width + 2 * metrics.horizontalAdvance("0") + self._setting_width
        box = QRect(left, _MARGIN // 2, self.viewport().width() - _MARGIN - left, 0)
        box.setHeight(metrics.boundingRect(box, _WRAPPED, _words(cut)).height())
        return box

    def row_height(self, row: int) -> int:
        return self.words_box(row).height() + _MARGIN + sum(height for _, _, height in self._headings(row))

    def paint_row(self, painter: QPainter, rect: QRect, row: int, selected: bool) -> None:
        cut, digit = self.cuts.rows[row], self.fontMetrics().horizontalAdvance("0")
        ink, quiet = painter.pen(), self.palette().placeholderText().color()
        line = QRect(rect.left() + _MARGIN, rect.top(), rect.width() - 2 * _MARGIN, self.line_height)
        for text, font, height in self._headings(row):
            painter.setFont(font)
            painter.setPen(ink if font.bold() else quiet)
            flags = _WRAPPED | Qt.AlignmentFlag.AlignBottom
            painter.drawText(line.left(), line.top(), line.width(), height, flags, text)
            line.translate(0, height)
        if selected:
            self._fill_selection(painter, rect.adjusted(0, line.top() - rect.top(), 0, 0))
        painter.setPen(quiet)
        self._write(
            painter, QRect(line.topLeft(), QSize(self._number_width, line.height())), _RIGHT, str(cut.number)
        )
        painter.setPen(ink)
        painter.drawText(self.words_box(row).translated(rect.left(), line.top()), _WRAPPED, _words(cut))
        self._write(
            painter, line.adjusted(self._number_width + digit, 0, 0, 0), _LEFT, cut.setting, bold=True
        )


def _words(cut: Cut) -> str:
    return unbroken(" ".join(cut.comes_off.split()))


class FigureList(_PaintedList):
    def __init__(self) -> None:
        super().__init__()
        self._titled = True
        self.figures = Rows[Figure](self, _figure_text, _figure_text)
        self.setModel(self.figures)
        self.setSelectionMode(QListView.SelectionMode.NoSelection)

    def show_figures(self, figures: Sequence[Figure], *, titled: bool = True) -> None:
        self._titled = titled
        self.show_rows(figures)

    @property
    def line_height(self) -> int:
        return self.fontMetrics().height() + _MARGIN - 2

    def full_height(self) -> int:
        return sum(self.row_height(row) for row in range(len(self.figures.rows)))

    def _opens_group(self, row: int) -> bool:
        return self._titled and (row == 0 or self.figures.rows[row - 1].group != self.figures.rows[row].group)

    def row_height(self, row: int) -> int:
        return self.line_height + (self.line_height + _MARGIN) * self._opens_group(row)

    def paint_row(self, painter: QPainter, rect: QRect, row: int, selected: bool) -> None:
        figure, ink = self.figures.rows[row], painter.pen()
        line = QRect(
            rect.left() + _MARGIN, rect.top() + _MARGIN, rect.width() - 2 * _MARGIN, self.line_height
        )
        if self._opens_group(row):
            self._write(painter, line, _LEFT, group_title(figure.group), bold=True)
        line.moveBottom(rect.bottom())
        painter.setPen(self.palette().placeholderText().color())
        if figure.total:
            painter.drawLine(line.topLeft(), line.topRight())
        if figure.share:
            self._write(painter, line, _RIGHT, figure.share)
            line.adjust(0, 0, -self.fontMetrics().horizontalAdvance("000.0 %") - _MARGIN, 0)
        painter.setPen(ink)
        line.adjust(0, 0, -self._write(painter, line, _RIGHT, figure.amount) - _MARGIN, 0)
        self._write(painter, line, _LEFT, figure.label)


def _figure_text(figure: Figure) -> str:
    return f"{figure.label}: {figure.value}"
