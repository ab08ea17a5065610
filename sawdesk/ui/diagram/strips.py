"""The two strips under the diagram: the log along its length, and the slider that steps through the cuts."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QToolButton, QWidget

from sawdesk.drawing.cut_view import places_in_hand
from sawdesk.drawing.key import paint_key
from sawdesk.drawing.scene import Place
from sawdesk.drawing.side_view import paint_side_views
from sawdesk.model.language import tr
from sawdesk.model.pattern import Board
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.plain_text import plain_label


class SideStrip(QWidget):
    """The key and the side views of whatever the canvas shows."""

    def __init__(self, canvas: DiagramCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._hovered: Sequence[Board] = ()
        self.setFixedHeight(7 * self.fontMetrics().height())
        self.setAccessibleName(tr("Side view"))
        canvas.hovered.connect(self._mark)
        canvas.redrawn.connect(self.update)

    def _mark(self, place: Place | None) -> None:
        self._hovered = place.boards if place else ()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, cut, style = self._canvas.shown, self._canvas.cut, self._canvas.diagram_style()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if scene is None:
                return
            marked, blade = self._hovered, None if cut is None else cut.along_mm
            if cut is not None and blade is not None:
                marked = [board for place in places_in_hand(scene, cut.wood_before) for board in place.boards]
            em, area = style.text_size, QRectF(self.rect())
            paint_key(painter, QRectF(0, 0, area.width(), 1.5 * em), scene, style)
            paint_side_views(
                painter, area.adjusted(em, 2 * em, -em, -2), scene, style, marked=marked, blade_mm=blade
            )


class StepBar(QWidget):
    """The slider's value is the number of the cut on show, or 0 for the whole pattern."""

    def __init__(self) -> None:
        super().__init__()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Step through the cuts"))
        self.slider.setPageStep(5)
        self.label = plain_label("")
        self.label.setWordWrap(False)
        self.label.setMinimumWidth(self.fontMetrics().horizontalAdvance(tr("Step through the cuts")) + 4)
        self.whole, self.back, self.forward = QToolButton(), QToolButton(), QToolButton()
        self.whole.setText(tr("Whole pattern"))
        self.whole.setToolTip(tr("Back to the whole pattern (Esc)"))
        self.whole.clicked.connect(lambda: self.slider.setValue(0))
        for button, arrow, tip, step in (
            (self.back, Qt.ArrowType.LeftArrow, tr("Previous cut (left arrow key)"), -1),
            (self.forward, Qt.ArrowType.RightArrow, tr("Next cut (right arrow key)"), 1),
        ):
            button.setArrowType(arrow)
            button.setToolTip(tip)
            button.setAccessibleName(tip)
            button.setAutoRepeat(True)
            button.clicked.connect(lambda _=False, step=step: self.step(step))
        for button in (self.whole, self.back, self.forward):
            button.setAutoRaise(True)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 0, 0)
        row.setSpacing(2)
        for widget in (self.label, self.back, self.slider, self.forward, self.whole):
            row.addWidget(widget)
        self.slider.valueChanged.connect(self._describe)

    def set_cut_count(self, count: int) -> None:
        self.slider.setValue(0)
        self.slider.setRange(0, count)
        self.setEnabled(count > 0)
        self._describe()

    def set_narrow(self, narrow: bool) -> None:
        """The slider needs the button's room, and its left end does the same."""
        self.whole.setVisible(not narrow)

    def step(self, cuts: int) -> None:
        self.slider.setValue(self.slider.value() + cuts)

    def _describe(self) -> None:
        number, count = self.slider.value(), self.slider.maximum()
        self.label.setText(
            tr("Cut {number} of {count}", number=number, count=count)
            if number
            else tr("Step through the cuts")
        )
        self.whole.setEnabled(number > 0)
        self.back.setEnabled(number > 0)
        self.forward.setEnabled(number < count)
