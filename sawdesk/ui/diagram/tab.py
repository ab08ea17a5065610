"""The Diagram tab: the selected class's pattern, its figures, and a thumbnail of each class."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.summary import pattern_notes
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.sawing.control import Control
from sawdesk.ui.diagram.alternatives import Alternatives
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.diagram.figures import Details, FiguresPanel, work_out
from sawdesk.ui.diagram.own_setup.bar import SetupBar
from sawdesk.ui.diagram.own_setup.best_panel import BestPanel
from sawdesk.ui.diagram.own_setup.editing import Editing
from sawdesk.ui.diagram.own_setup.overlay import SetupOverlay
from sawdesk.ui.diagram.strips import SideStrip, StepBar
from sawdesk.ui.diagram.thumbnails import Thumbnails
from sawdesk.ui.diagram.veil import Veil
from sawdesk.ui.diagram.view_bar import ViewBar
from sawdesk.ui.diagram.words import Message, standing, unpriced_notes, why_empty
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results
from sawdesk.ui.tasks import TaskRunner

# After an edit the last picture stands this long, greyed, so that a quick answer replaces it with no jump.
# Then it gives way to the bare log.
HOLD_MS = 200
_STEP_KEYS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


# In digit widths and text lines: a smaller tab is packed more tightly.
_NARROW_LETTERS, _LOW_LINES = 104, 37


class DiagramTab(QWidget):
    _refresh_asked = Signal()

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document, self._results = document, results
        self._job: Job = document.job
        self._wanted: Scene | None = None
        self.canvas = DiagramCanvas()
        self.view_bar, self.side_strip, self.step_bar = (
            ViewBar(self.canvas),
            SideStrip(self.canvas),
            StepBar(),
        )
        self.alternatives, self.figures = Alternatives(document), FiguresPanel()
        self.editing = Editing(document, results, self)
        self.setup_bar, self.overlay = SetupBar(self.editing), SetupOverlay(self.canvas, self.editing)
        self.best = BestPanel(document)
        self.best.setFixedWidth(max(self.alternatives.card_size.width(), self.best.minimumSizeHint().width()))
        self.thumbnails = Thumbnails(results)
        self._runner = TaskRunner(self)
        self._hold = QTimer(self, singleShot=True, interval=HOLD_MS)
        self._refresh_due = False
        self._lay_out()
        self.veil = Veil(self)
        self.veil.hide()
        self._connect()
        self._mark()
        self._refresh()

    def _lay_out(self) -> None:
        sheet = QFrame()
        sheet.setFrameShape(QFrame.Shape.StyledPanel)
        drawings = QVBoxLayout(sheet)
        drawings.setContentsMargins(0, 0, 0, 0)
        drawings.setSpacing(0)
        drawings.addWidget(self.canvas, 1)
        drawings.addWidget(self.side_strip)
        self.side_strip.hide()
        self._middle = QHBoxLayout()
        self._middle.addWidget(sheet, 1)
        self._middle.addWidget(self.best)
        self._middle.addWidget(self.alternatives)
        main = QVBoxLayout()
        main.setSpacing(4)
        main.addWidget(self.view_bar)
        main.addWidget(self.setup_bar)
        main.addLayout(self._middle, 1)
        main.addWidget(self.step_bar)
        main.addWidget(self.thumbnails)
        whole = QHBoxLayout(self)
        whole.setContentsMargins(6, 6, 6, 6)
        whole.addLayout(main, 1)
        whole.addWidget(self.figures)
        self.setFocusProxy(self.canvas)

    def resizeEvent(self, event: QResizeEvent) -> None:
        metrics = self.fontMetrics()
        narrow = self.width() < _NARROW_LETTERS * metrics.horizontalAdvance("0")
        low = self.height() < _LOW_LINES * metrics.height()
        self.veil.setGeometry(self.rect())
        self.view_bar.set_narrow(narrow)
        self.step_bar.set_narrow(narrow)
        self.thumbnails.set_low(low)
        self.figures.set_low(low)
        if narrow != self.alternatives.low:
            self.alternatives.set_low(narrow)
            if narrow:
                self.figures.tabs.addTab(self.alternatives, tr("Choices"))
            else:
                self.figures.tabs.removeTab(self.figures.tabs.indexOf(self.alternatives))
                self._middle.addWidget(self.alternatives)
                self._show_parts()

    def _show_parts(self) -> None:
        """A job with nothing to saw gives the whole tab to the message that says so."""
        sawable = bool(self._job.logs and self._job.enabled_pieces)
        editing, log = self.editing, self.editing.log
        edited = editing.editable and self.view_bar.own_setup.isChecked()
        weighed = sawable and log is not None and (log.setup is not None or editing.dragging)
        self.view_bar.own_setup.setVisible(editing.editable)
        for part, shown in (
            (self.view_bar, sawable),
            (self.figures, sawable),
            (self.step_bar, sawable and not edited),
            (self.setup_bar, edited),
            (self.overlay, edited),
            (self.best, weighed),
        ):
            part.setVisible(shown)
        if edited == self.view_bar.cut_numbers.isEnabled():
            self._mark()
            self._show_side_strip()
        self.thumbnails.setVisible(sawable and len(self._job.logs) > 1)
        if not self.alternatives.low:
            self.alternatives.setVisible(sawable and not weighed)

    def _show_side_strip(self) -> None:
        """It makes room for the set-up's fields, and would move the diagram by coming and going in a drag."""
        scene = self.canvas.shown
        self.side_strip.setVisible(scene is not None and scene.varies_along and self.overlay.isHidden())

    def _connect(self) -> None:
        document, results = self._document, self._results
        # One edit brings a burst of signals, up to one for each class. They are answered together.
        for signal in (document.job_changed, results.changed, results.busy_changed):
            signal.connect(self._refresh_soon)
        # A posted call is answered before the window repaints, and a timer only after.
        self._refresh_asked.connect(self._refresh_if_due, Qt.ConnectionType.QueuedConnection)
        results.head_start_over.connect(self._refresh_if_due)
        for signal in (document.log_selected, self._hold.timeout):
            signal.connect(self._refresh)
        document.pieces_selected.connect(self._mark)
        self.view_bar.toggled.connect(self._mark)
        self.view_bar.own_setup.toggled.connect(self._open_setup)
        self.editing.preview.sawn.connect(self._show_dragged)
        self.editing.preview.figured.connect(self._show_dragged_figures)
        self.editing.drag_ended.connect(self._refresh_soon)
        self._runner.finished.connect(self._show)
        self._runner.finished.connect(self._refresh_soon)
        self._runner.failed.connect(self._show_failure)
        self.thumbnails.picked.connect(
            lambda row: document.select_log(self.thumbnails.cards.rows[row].log.name)
        )
        self.canvas.clicked.connect(self._select_piece_at)
        boards = self.figures.boards
        boards.picked.connect(lambda row: document.select_pieces([boards.boards.rows[row].piece]))
        self.figures.cuts.picked.connect(lambda row: self.step_bar.slider.setValue(row + 1))
        self.step_bar.slider.valueChanged.connect(self._show_cut)

    def _open_setup(self, opened: bool) -> None:
        self.step_bar.slider.setValue(0)
        (self.view_bar.own_setup if opened else self.canvas).setFocus()
        self._show_parts()
        if opened:
            self.setup_bar.setFocus(Qt.FocusReason.TabFocusReason)

    def _show_dragged(self, scene: Scene) -> None:
        self._wanted = None
        self._runner.cancel()
        self.canvas.show_scene(scene)

    def _show_dragged_figures(self, details: Details) -> None:
        self._show_parts()
        self._show(details)

    def _refresh_soon(self) -> None:
        if not self._refresh_due:
            self._refresh_due = True
            self._refresh_asked.emit()

    def _refresh_if_due(self) -> None:
        if self._refresh_due:
            self._refresh_due = False
            self._refresh()

    def _refresh(self) -> None:
        if self.editing.dragging:
            return
        job, shown = self._document.job, self.canvas.shown
        if job is not self._job:
            if shown is not None and shown.boards and shown.job is self._job:
                self._hold.start()
            self._job = job
        log = job.log_by_name.get(self._document.selected_log or "") or next(iter(job.logs), None)
        pattern = None if log is None else self._results.pattern(log.name)
        self.view_bar.show_log(job, log)
        self._show_parts()
        if log is None:
            self._wanted = None
            self._runner.cancel()
            self._show(None)
        elif (
            pattern is not None
            or self._results.fault(log.name)
            or not (self._hold.isActive() and shown is not None and shown.job is not job)
        ):
            self._want(Scene(job, log, pattern))
        self._veil_if_outdated()
        self.thumbnails.show_classes(job, log, hold=self.veil.isVisibleTo(self))

    def _veil_if_outdated(self) -> None:
        shown = self.canvas.shown
        self.veil.setVisible(shown is not None and shown.job is not self._job)

    def _want(self, scene: Scene) -> None:
        wanted, shown = self._wanted, self.canvas.shown
        if not (
            wanted and wanted.job is scene.job and wanted.log is scene.log and wanted.pattern is scene.pattern
        ):
            self._wanted = scene
            if not scene.dense:
                self._runner.cancel()
                self._show(work_out(scene, Control()))
                return
            self._runner.start(lambda control, _report: work_out(scene, control))
        if shown is self._wanted or (shown and shown.job is scene.job and shown.log is scene.log):
            self._describe()
        elif not self._hold.isActive():
            self._show(Details(Scene(scene.job, scene.log)))

    def _show(self, details: Details | None) -> None:
        scene, before = details.scene if details else None, self.canvas.shown
        same_cuts = bool(
            scene
            and before
            and scene.pattern
            and before.pattern
            and scene.pattern.blocks == before.pattern.blocks
        )
        cut_number = self.step_bar.slider.value() if same_cuts else 0
        self.step_bar.set_cut_count(len(scene.cuts) if scene else 0)
        self.canvas.show_scene(scene)
        if scene is None or scene.pattern is not None:
            self._show_side_strip()
        self.figures.show_details(details)
        self.step_bar.slider.setValue(cut_number)
        self._veil_if_outdated()
        self._describe()

    def _describe(self) -> None:
        """What changes while the picture stays: how far the search is, and what else it has found."""
        scene, results = self.canvas.shown, self._results
        if scene is not None and scene.log.setup is not None:
            self.best.weigh(scene)
        if scene is None or scene.pattern is None or not scene.boards:
            log, pattern = (scene.log, scene.pattern) if scene else (None, None)
            searching = self._runner.busy or (results.busy and not (log and results.is_final(log.name)))
            message = why_empty(self._job, log, pattern, searching=searching)
            if log and pattern is None and (fault := results.fault(log.name)):
                message = Message(tr("Your set-up cannot be sawn"), fault)
            self.canvas.show_message(message)
            self.figures.show_standing([])
            self.alternatives.withdraw()
            return
        job, log, pattern = scene.job, scene.log, scene.pattern
        state = standing(job, log, pattern, final=results.is_final(log.name), searching=results.busy)
        self.figures.show_standing([state, *pattern_notes(job, log, pattern), *unpriced_notes(job, pattern)])
        if log.setup is None:
            self.alternatives.offer(scene, results.alternatives(log.name))
        else:
            self.alternatives.withdraw()

    def _show_failure(self, cause: str) -> None:
        self._show(None)
        self.canvas.show_message(Message(tr("This pattern cannot be shown"), cause))

    def _mark(self) -> None:
        pieces, bar, boards = self._document.selected_pieces, self.view_bar, self.figures.boards
        # The numbers would lie under the cuts that are dragged.
        bar.cut_numbers.setEnabled(self.overlay.isHidden())
        numbered = bar.cut_numbers.isChecked() and self.overlay.isHidden()
        self.canvas.set_marks(rings=bar.rings.isChecked(), cut_numbers=numbered, highlight=pieces)
        if any(boards.boards.rows[index.row()].piece not in pieces for index in boards.selectedIndexes()):
            boards.select(None)

    def _select_piece_at(self, place: Place | None) -> None:
        lit = place is not None and self._document.selected_pieces != {place.piece}
        self._document.select_pieces([place.piece] if place and lit else [])

    def _show_cut(self, number: int) -> None:
        scene = self.canvas.shown
        self.canvas.show_cut(scene.cuts[number - 1] if scene and number else None)
        self.figures.cuts.select(number - 1 if number else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEP_KEYS:
            self.step_bar.step(_STEP_KEYS[event.key()])
        elif event.key() == Qt.Key.Key_Escape and self.canvas.cut is not None:
            self.step_bar.slider.setValue(0)
        elif event.key() == Qt.Key.Key_Escape:
            self._document.select_pieces([])
        else:
            super().keyPressEvent(event)
