"""The stem from the side. A cut is dragged, a log is clicked, and a stretch is swept out to mark it."""

from __future__ import annotations

from PySide6.QtCore import QLineF, QPoint, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QWidget

from sawdesk.drawing.stem_view import StemView
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking.result import BuckedStem, Part
from sawdesk.planning.bucking.rules import cut_step_mm, spans_of
from sawdesk.ui.diagram.screen_style import screen_style

_GRIP_PX = 6
_THICKENING = 4
Key = Qt.Key


class StemCanvas(QWidget):
    """`drag` holds the place that a cut was taken from, and the place where it is now."""

    part_picked = Signal(int)
    cut_moved = Signal()
    cut_dropped = Signal(float, float)
    menu_wanted = Signal(float, float, QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.drag: tuple[float, float] | None = None
        self.part, self.thickened = 0, False
        self._shown: tuple[Job, Stem, BuckedStem | None] | None = None
        self._swept: tuple[float, float] | None = None
        self._pressed_x: float | None = None
        self._anchor_mm = 0.0
        self.setAccessibleName(tr("Stem"))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFixedHeight(round(10 * self.fontMetrics().height()))

    def show_stem(self, job: Job, stem: Stem, cut: BuckedStem | None) -> None:
        self._shown = job, stem, cut
        self.update()

    def thicken(self, thickened: bool) -> None:
        self.thickened = thickened
        self.update()

    def view(self) -> StemView:
        assert self._shown is not None
        rect = QRectF(self.rect()).adjusted(14, 2, -14, -4)
        return StemView(*self._shown, rect, screen_style(self), _THICKENING if self.thickened else 1)

    def parts(self) -> list[Part]:
        return self._shown[2].parts() if self._shown and self._shown[2] else []

    def let_go(self) -> None:
        """Leave the cut where it was."""
        dragged, self.drag, self._swept, self._pressed_x = self.drag, None, None, None
        if dragged:
            self.cut_moved.emit()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            palette = self.palette()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen((palette.highlight() if self.hasFocus() else palette.mid()).color())
            painter.setBrush(palette.base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            if self._shown is None:
                return
            view, parts, tint = self.view(), self.parts(), QColor(palette.highlight().color())
            tint.setAlpha(45)
            if self._swept:
                painter.fillRect(view.band(*sorted(self._swept)), tint)
            elif self.drag is None and self.part < len(parts):
                painter.fillRect(view.band(*parts[self.part][:2]), tint)
            view.paint(painter)
            if self.drag is not None:
                band = view.band(self.drag[1], self.drag[1])
                painter.setPen(view.style.pen(view.style.inks.blade, 1.5, Qt.PenStyle.DashLine))
                painter.drawLine(QLineF(band.topLeft(), band.bottomLeft()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._shown is None or event.button() != Qt.MouseButton.LeftButton:
            return
        self.let_go()
        self._pressed_x = x = event.position().x()
        if (cut := self._cut_near(x)) is not None:
            self._grab(cut)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if self._shown is None:
            return
        if self._pressed_x is None:
            over_cut = self._cut_near(x) is not None
            self.setCursor(Qt.CursorShape.SplitHCursor if over_cut else Qt.CursorShape.ArrowCursor)
        elif self.drag is not None:
            self._move(self._snapped(x, to_whole_logs=True))
        elif self._swept or abs(x - self._pressed_x) > _GRIP_PX:
            self._swept = self._snapped(self._pressed_x), self._snapped(x)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed_x is None or event.button() != Qt.MouseButton.LeftButton:
            return
        self._pressed_x = None
        if self.drag is not None:
            self._drop()
        elif self._swept and self._swept[0] != self._swept[1]:
            self.menu_wanted.emit(*sorted(self._swept), event.globalPosition().toPoint())
        else:
            along = self.view().along(event.position().x())
            for index, part in enumerate(self.parts()):
                if part.from_mm <= along <= part.to_mm:
                    self.part_picked.emit(index)
        self.let_go()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        parts = self.parts()
        if self._shown is None or self.drag is not None:
            return
        if event.reason() == QContextMenuEvent.Reason.Keyboard and self.part < len(parts):
            self.menu_wanted.emit(*parts[self.part][:2], event.globalPos())
        else:
            cut = self._cut_near(event.pos().x())
            place = self._snapped(event.pos().x()) if cut is None else cut
            self.menu_wanted.emit(place, place, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step, parts = {Key.Key_Left: -1, Key.Key_Right: 1}.get(Key(event.key()), 0), self.parts()
        if self.drag is not None and event.key() in (Key.Key_Return, Key.Key_Enter):
            self._drop()
        elif self.drag is not None and event.key() == Key.Key_Escape:
            self.let_go()
        elif not step or self.part >= len(parts):
            super().keyPressEvent(event)
        elif self.drag is not None or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            place = self.drag[1] if self.drag else self._grab(parts[self.part].to_mm)
            self._move(self._on_the_stem(place + step * self._step_mm))
        else:
            self.part_picked.emit(min(max(self.part + step, 0), len(parts) - 1))

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.let_go()
        self.update()

    @property
    def _step_mm(self) -> float:
        return cut_step_mm(spans_of(self.view().job.bucking))

    def _cut_near(self, x: float) -> float | None:
        view = self.view()
        nearest = min(view.cut_places(), key=lambda place: abs(view.x(place) - x), default=None)
        return nearest if view.cut and nearest is not None and abs(view.x(nearest) - x) <= _GRIP_PX else None

    def _grab(self, place: float) -> float:
        self._anchor_mm = max((part.from_mm for part in self.parts() if part.from_mm < place), default=0)
        self.drag = place, place
        return place

    def _snapped(self, x: float, *, to_whole_logs: bool = False) -> float:
        """To the grid, or where it is nearer, to the end of a log that starts at the cut before."""
        view = self.view()
        along, rules = view.along(x), view.job.bucking
        places = [self._anchor_mm + span for span in spans_of(rules) if to_whole_logs]
        places = [place for place in places if abs(place - along) <= self._step_mm / 2]
        places = places or [round(along / self._step_mm) * self._step_mm]
        return self._on_the_stem(min(places, key=lambda place: abs(place - along)))

    def _on_the_stem(self, place: float) -> float:
        stem = self.view().stem
        return round(min(max(place, stem.butt_mm), stem.top_mm), 6)

    def _move(self, place: float) -> None:
        if self.drag is not None and place != self.drag[1]:
            self.drag = self.drag[0], place
            self.cut_moved.emit()
            self.update()

    def _drop(self) -> None:
        assert self.drag is not None
        (taken_from, place), self.drag = self.drag, None
        if place != taken_from:
            self.cut_dropped.emit(taken_from, place)
        self.cut_moved.emit()
