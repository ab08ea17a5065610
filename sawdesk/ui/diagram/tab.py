"""The Diagram tab: the selected class's pattern, its figures, and a thumbnail of each class."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QListView, QVBoxLayout, QWidget

from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.summary import pattern_notes
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.units import percent
from sawdesk.ui.diagram.alternatives import Alternatives
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.diagram.cards import Card, CardList
from sawdesk.ui.diagram.figures import Details, FiguresPanel, work_out
from sawdesk.ui.diagram.strips import SideStrip, StepBar
from sawdesk.ui.diagram.view_bar import ViewBar
from sawdesk.ui.diagram.words import Message, log_size, standing, why_empty
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results
from sawdesk.ui.tasks import TaskRunner

# After an edit the last picture stands this long, so that a quick answer replaces it without a flicker.
# Then it gives way to the bare log, so that it is never taken for the answer.
HOLD_MS = 200
_STEP_KEYS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class DiagramTab(QWidget):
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
        self.thumbnails = CardList(QListView.Flow.LeftToRight, letters=10, lines=2, bold_line=1)
        self.thumbnails.setAccessibleName(tr("Log classes"))
        self._runner = TaskRunner(self)
        self._hold, self._soon = (
            QTimer(self, singleShot=True, interval=HOLD_MS),
            QTimer(self, singleShot=True),
        )
        self._lay_out()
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
        stage = QVBoxLayout()
        stage.addWidget(sheet, 1)
        stage.addWidget(self.step_bar)
        middle = QHBoxLayout()
        middle.addLayout(stage, 1)
        middle.addWidget(self.alternatives)
        main = QVBoxLayout()
        main.setSpacing(4)
        main.addWidget(self.view_bar)
        main.addLayout(middle, 1)
        main.addWidget(self.thumbnails)
        whole = QHBoxLayout(self)
        whole.setContentsMargins(6, 6, 6, 6)
        whole.addLayout(main, 1)
        whole.addWidget(self.figures)
        self.setFocusProxy(self.canvas)

    def _connect(self) -> None:
        document, results = self._document, self._results
        # One edit brings a burst of signals, up to one for each class. They are answered together.
        for signal in (document.job_changed, results.changed, results.busy_changed):
            signal.connect(self._refresh_soon)
        for signal in (document.log_selected, self._soon.timeout, self._hold.timeout):
            signal.connect(self._refresh)
        document.pieces_selected.connect(self._mark)
        self.view_bar.toggled.connect(self._mark)
        self._runner.finished.connect(self._show)
        self._runner.failed.connect(self._show_failure)
        self.thumbnails.picked.connect(
            lambda row: document.select_log(self.thumbnails.cards.rows[row].log.name)
        )
        self.canvas.clicked.connect(self._select_piece_at)
        boards = self.figures.boards
        boards.picked.connect(lambda row: document.select_pieces([boards.boards.rows[row].piece]))
        self.figures.cuts.picked.connect(lambda row: self.step_bar.slider.setValue(row + 1))
        self.step_bar.slider.valueChanged.connect(self._show_cut)

    def _refresh_soon(self) -> None:
        self._soon.start()

    def _refresh(self) -> None:
        job, shown = self._document.job, self.canvas.shown
        if job is not self._job:
            if shown is not None and shown.boards and shown.job is self._job:
                self._hold.start()
            self._job = job
        log = job.log_by_name.get(self._document.selected_log or "") or next(iter(job.logs), None)
        pattern = None if log is None else self._results.pattern(log.name)
        self._refresh_thumbnails(job, log)
        self.view_bar.show_log(job, log)
        if log is None:
            self._wanted = None
            self._runner.cancel()
            self._show(None)
        elif pattern is not None or not (
            self._hold.isActive() and shown is not None and shown.job is not job
        ):
            self._want(Scene(job, log, pattern))

    def _want(self, scene: Scene) -> None:
        wanted, shown = self._wanted, self.canvas.shown
        if not (
            wanted and wanted.job is scene.job and wanted.log is scene.log and wanted.pattern is scene.pattern
        ):
            self._wanted = scene
            if not scene.dense:
                self._runner.cancel()
                self._show(work_out(scene))
                return
            self._runner.start(lambda _control, _report: work_out(scene))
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
            self.side_strip.setVisible(scene is not None and scene.varies_along)
        self.figures.show_details(details)
        self.step_bar.slider.setValue(cut_number)
        self._describe()

    def _describe(self) -> None:
        """What changes while the picture stays: how far the search is, and what else it has found."""
        scene, results = self.canvas.shown, self._results
        if scene is None or scene.pattern is None or not scene.boards:
            log, pattern = (scene.log, scene.pattern) if scene else (None, None)
            searching = self._runner.busy or (results.busy and not (log and results.is_final(log.name)))
            self.canvas.show_message(why_empty(self._job, log, pattern, searching=searching))
            self.figures.show_standing([])
            self.alternatives.withdraw()
            return
        job, log, pattern = scene.job, scene.log, scene.pattern
        state = standing(job, log, pattern, final=results.is_final(log.name), searching=results.busy)
        self.figures.show_standing([state, *pattern_notes(job, log, pattern)])
        self.alternatives.offer(job, log, pattern, results.alternatives(log.name))

    def _show_failure(self, cause: str) -> None:
        self._show(None)
        self.canvas.show_message(Message(tr("This pattern cannot be shown"), cause))

    def _refresh_thumbnails(self, job: Job, selected: LogClass | None) -> None:
        before = {card.log.name: card for card in self.thumbnails.cards.rows}
        cards = []
        for log in job.logs:
            pattern, card = self._results.pattern(log.name), before.get(log.name)
            held = pattern is None and self._hold.isActive()
            if card is None or not (held or (card.job is job and card.pattern is pattern)):
                card = _thumbnail(job, log, pattern)
            cards.append(card)
        self.thumbnails.show_cards(cards, None if selected is None else job.logs.index(selected))
        self.thumbnails.setVisible(len(cards) > 1)

    def _mark(self) -> None:
        pieces, bar, boards = self._document.selected_pieces, self.view_bar, self.figures.boards
        self.canvas.set_marks(
            rings=bar.rings.isChecked(), cut_numbers=bar.cut_numbers.isChecked(), highlight=pieces
        )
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


def _thumbnail(job: Job, log: LogClass, pattern: Pattern | None) -> Card:
    share = "…" if pattern is None else percent(pattern.yield_percent)
    return Card(job, log, pattern, (log.name, share), f"{log.name}\n{log_size(job, log)}\n{share}")
