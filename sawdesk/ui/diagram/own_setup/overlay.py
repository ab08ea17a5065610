"""The set-up's cuts over the diagram, to be picked and dragged by mouse or keyboard."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QApplication, QWidget

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.setup import Setup
from sawdesk.model.setup_edits import Pick, RowEdit, fine_step, outer_sides, picks, span_of
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.diagram.own_setup.editing import Editing

_GRAB_PIXELS, _SNAP_PIXELS = 5, 8
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Hold(NamedTuple):
    """What the mouse is on: a face of a part, or with no `side` the part itself."""

    pick: Pick
    side: int = 0


class _Drag(NamedTuple):
    """How things stood when the button went down. `start` is in pixels."""

    job: Job
    setup: Setup
    hold: _Hold
    start: QPointF


class SetupOverlay(QWidget):
    """What it does not use, such as the wheel or a drag beside the log, goes on to the canvas."""

    def __init__(self, canvas: DiagramCanvas, editing: Editing) -> None:
        super().__init__(canvas.viewport())
        self._canvas, self._editing = canvas, editing
        self._drag: _Drag | None = None
        self._row: tuple[RowEdit, bool] | None = None
        self.setAccessibleName(tr("Cuts of the set-up"))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        canvas.viewport().installEventFilter(self)
        self.resize(canvas.viewport().size())
        editing.changed.connect(self.update)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.resize(watched.size())
        return False

    def _setup(self) -> Setup:
        """Empty while the canvas shows something else than the log's end as it lies."""
        return self._editing.setup if self._canvas.shown and self._canvas.cut is None else Setup()

    def _box(self, setup: Setup, pick: Pick) -> QRectF:
        assert self._canvas.shown is not None
        bounds, block = self._canvas.shown.bounds, setup[pick.block]
        low, size = (bounds.top(), bounds.height()) if pick.slice is None else span_of(setup, pick)
        return self._canvas.frame().transform.mapRect(QRectF(block.x_mm, low, block.size_mm, size))

    def _handles(self, setup: Setup) -> Iterator[tuple[_Hold, QLineF]]:
        for pick in picks(setup):
            box = self._box(setup, pick)
            for side in outer_sides(setup, pick):
                if pick.slice is None:
                    x = box.right() if side > 0 else box.left()
                    yield _Hold(pick, side), QLineF(x, box.top(), x, box.bottom())
                else:
                    y = box.top() if side > 0 else box.bottom()
                    yield _Hold(pick, side), QLineF(box.left(), y, box.right(), y)

    def _hold_at(self, at: QPointF) -> _Hold | None:
        setup = self._setup()
        near = [(_distance(line, at), hold) for hold, line in self._handles(setup)]
        distance, hold = min(near, key=lambda pair: pair[0], default=(0, None))
        if hold is not None and distance <= _GRAB_PIXELS:
            return hold
        inside = [pick for pick in picks(setup) if self._box(setup, pick).contains(at)]
        return _Hold(inside[-1]) if inside else None

    def paintEvent(self, event: QPaintEvent) -> None:
        setup, pick = self._setup(), self._editing.pick
        if not setup or pick is None or (self._canvas.message and not self._editing.dragging):
            return
        accent = self.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(accent, 1, Qt.PenStyle.DashLine))
            painter.drawLines([line for _, line in self._handles(setup)])
            box, tint = self._box(setup, pick), QColor(accent)
            tint.setAlpha(40)
            painter.fillRect(box, tint)
            # A pale rim keeps the outline clear of boards of any colour.
            painter.setPen(QPen(self.palette().base(), 5))
            painter.drawRect(box)
            painter.setPen(QPen(accent, 3 if self.hasFocus() else 1.5))
            painter.drawRect(box)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hold = self._hold_at(event.position()) if event.button() == Qt.MouseButton.LeftButton else None
        if hold is None:
            event.ignore()
            return
        self._editing.select(hold.pick)
        self._drag = _Drag(self._editing.document.job, self._editing.setup, hold, event.position())
        self._row = None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        drag = self._drag
        if drag is None:
            hold = self._hold_at(event.position())
            across = hold is not None and hold.pick.slice is None
            split = Qt.CursorShape.SplitHCursor if across else Qt.CursorShape.SplitVCursor
            self.setCursor(split if hold and hold.side else Qt.CursorShape.ArrowCursor)
            event.ignore()
        elif drag.job is self._editing.document.job:
            self._follow(drag, event.position() - drag.start)

    def _follow(self, drag: _Drag, moved: QPointF) -> None:
        pick, side = drag.hold
        if self._row is None:
            if moved.manhattanLength() < (2 if side else QApplication.startDragDistance()):
                return
            # A slice that is dragged sideways takes the whole first pass with it.
            upward = pick.slice is not None and bool(side or abs(moved.y()) > abs(moved.x()))
            self._row = RowEdit(drag.job, drag.setup, pick if upward else Pick(pick.block)), upward
        (row, upward), scale = self._row, self._canvas.frame().scale
        distance, reach = (-moved.y() if upward else moved.x()) / scale, _SNAP_PIXELS / scale
        if side:
            size = row.snapped(row.size_mm + side * distance * (2 if row.grows_both_ways else 1), reach)
            setup = drag.setup if size == row.size_mm else row.resized(size, side)
        else:
            shift, step = row.shift_mm + distance, fine_step(drag.job)
            setup = row.shifted(0 if abs(shift) <= reach / 2 else round(shift / step) * step)
        self._editing.drag_to(setup)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._drag is None:
            event.ignore()
        elif event.button() == Qt.MouseButton.LeftButton:
            self._end_drag(keep=True)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def hideEvent(self, event: QEvent) -> None:
        self._end_drag(keep=False)

    def _end_drag(self, *, keep: bool) -> None:
        self._drag = None
        self._editing.end_drag(keep=keep)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing, key = self._editing, event.key()
        commands = {
            Qt.Key.Key_PageUp: lambda: editing.resize(1),
            Qt.Key.Key_PageDown: lambda: editing.resize(-1),
            Qt.Key.Key_Insert: editing.add,
            Qt.Key.Key_Delete: editing.remove,
            Qt.Key.Key_Home: editing.centre,
        }
        if self._drag is not None:
            if key == Qt.Key.Key_Escape:
                self._end_drag(keep=False)
        elif not self._setup():
            event.ignore()
        elif key in _ARROWS:
            moving = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            (editing.nudge if moving else editing.step_pick)(*_ARROWS[key])
        elif key in commands:
            commands[Qt.Key(key)]()
        else:
            event.ignore()


def _distance(line: QLineF, point: QPointF) -> float:
    """From a level or upright line that runs left to right, or down."""
    across = max(line.x1() - point.x(), point.x() - line.x2(), 0)
    return across + max(line.y1() - point.y(), point.y() - line.y2(), 0)
