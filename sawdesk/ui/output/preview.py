"""Shows a report's pages, one at a time. They are laid out and painted in the background."""

from __future__ import annotations

from PySide6.QtCore import QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeySequence, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QScrollArea, QSpinBox, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.layout import Page
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.report import Report
from sawdesk.model.language import tr
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.tasks import TaskRunner

_DESK = QColor("#6b7078")
_EDGE = 12
_WHEEL_NOTCH = 120


class Preview(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pages: list[Page] = []
        self._paper_pt = QSizeF(1, 1)
        self._layout_task, self._paint_task = TaskRunner(self), TaskRunner(self)
        self.desk = _Desk()
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setWidget(self.desk)
        self.number = QSpinBox(minimum=1, maximum=1)
        self.number.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.number.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.number.setAccessibleName(tr("Page"))
        self.number.setMinimumWidth(52)
        self._count = plain_label(wrap=False)
        self.back, self.forward = QPushButton(tr("Previous page")), QPushButton(tr("Next page"))
        self.back.setShortcut(QKeySequence(Qt.Key.Key_PageUp))
        self.forward.setShortcut(QKeySequence(Qt.Key.Key_PageDown))
        self.enlarge = QPushButton(tr("Enlarge"))
        self.enlarge.setCheckable(True)
        self._arrange()
        self._layout_task.finished.connect(self._take_pages)
        self._paint_task.finished.connect(self.desk.show_image)
        for task in (self._layout_task, self._paint_task):
            task.failed.connect(self.show_message)
        self.back.clicked.connect(lambda: self._turn(-1))
        self.forward.clicked.connect(lambda: self._turn(1))
        self.desk.turned.connect(self._turn)
        self.number.valueChanged.connect(self._paint_page)
        self.enlarge.toggled.connect(self._paint_page)

    def _arrange(self) -> None:
        bar = QHBoxLayout()
        for widget in (self.back, self.number, self._count, self.forward):
            bar.addWidget(widget)
        bar.addStretch()
        bar.addWidget(self.enlarge)
        for button in (self.back, self.forward, self.enlarge):
            button.setAutoDefault(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self._scroll)

    @property
    def busy(self) -> bool:
        return self._layout_task.busy or self._paint_task.busy

    def show_report(self, report: Report, paper: Paper) -> None:
        self.show_message(tr("Preparing the pages…"))
        size = self._paper_pt = paper.size_pt()
        self._layout_task.start(lambda control, _report: report.pages(size, control))

    def show_message(self, text: str) -> None:
        """In place of the pages."""
        self.stop()
        self.desk.show_message(text)
        self._take_pages([])

    def stop(self) -> None:
        self._layout_task.cancel()
        self._paint_task.cancel()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._paint_page()

    def _turn(self, pages: int) -> None:
        self.number.setValue(self.number.value() + pages)

    def _take_pages(self, pages: list[Page]) -> None:
        self.pages = pages
        if pages:
            self.number.setMaximum(len(pages))
            self._count.setText(tr("of {count}", count=len(pages)))
        self._paint_page()
        self.changed.emit()

    def _paint_page(self) -> None:
        number, enlarged = self.number.value(), self.enlarge.isChecked()
        self.back.setEnabled(bool(self.pages) and number > 1)
        self.forward.setEnabled(number < len(self.pages))
        self.number.setEnabled(bool(self.pages))
        if not self.pages:
            return
        room, paper = self._scroll.maximumViewportSize() - QSize(2 * _EDGE, 2 * _EDGE), self._paper_pt
        if enlarged:
            scale = (room.width() - self._scroll.verticalScrollBar().sizeHint().width()) / paper.width()
        else:
            scale = min(room.width() / paper.width(), room.height() / paper.height())
        self.desk.setMinimumHeight(round(paper.height() * scale) + 2 * _EDGE if enlarged else 0)
        page, ratio = self.pages[number - 1], self.devicePixelRatioF()
        self._paint_task.start(lambda _control, _report: _on_screen(page, paper, max(scale, 0.1), ratio))


def _on_screen(page: Page, paper_pt: QSizeF, scale: float, pixel_ratio: float) -> QImage:
    image = page.image(paper_pt, scale * pixel_ratio)
    image.setDevicePixelRatio(pixel_ratio)
    return image


class _Desk(QWidget):
    """A page on a grey ground, or a message."""

    turned = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.image: QImage | None = None
        self.message = ""
        self._wheeled = 0

    def show_image(self, image: QImage) -> None:
        self.image, self.message = image, ""
        self.update()

    def show_message(self, text: str) -> None:
        self.image, self.message = None, text
        self.setMinimumHeight(0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), _DESK)
            if self.image is None:
                painter.setPen(Qt.GlobalColor.white)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(40, 0, -40, 0), flags, self.message)
                return
            place = QRectF(self.rect().topLeft(), self.image.deviceIndependentSize())
            place.moveCenter(QRectF(self.rect()).center())
            painter.fillRect(place.translated(2, 2), _DESK.darker(150))
            painter.drawImage(place.topLeft().toPoint(), self.image)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel turns the pages, unless the page is enlarged and has to be scrolled."""
        if self.minimumHeight():
            event.ignore()
            return
        self._wheeled += event.angleDelta().y()
        if notches := int(self._wheeled / _WHEEL_NOTCH):
            self._wheeled = 0
            self.turned.emit(-notches)
