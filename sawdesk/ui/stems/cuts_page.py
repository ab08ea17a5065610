"""The stems as they are cut: the totals, the picked stem, the tables and the picked log's diagram."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.text import unbroken
from sawdesk.files.bucking_tables import board_table, part_table, size_table, stem_table
from sawdesk.files.result_table import ResultTable
from sawdesk.model.language import tr
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import Bucked
from sawdesk.ui.compare.fields import label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.document import Document
from sawdesk.ui.stems.cutting import Cutting
from sawdesk.ui.stems.stem_panel import StemPanel

_NO_TABLE = ResultTable("", (), ())


class CutsPage(QWidget):
    def __init__(self, document: Document, cutting: Cutting, edit_stem: Callable[[], object]) -> None:
        super().__init__()
        self._document, self._cutting = document, cutting
        self._row = 0
        self._part: int | None = None
        self._totalled: object = None
        self._drawn: object = None
        self.panel = StemPanel(document, cutting, edit_stem)
        self.stems, self.parts = FigureTable(tr("Stems"), widest=110), FigureTable(tr("Cuts"))
        self.sizes, self.boards = FigureTable(tr("Logs by size")), FigureTable(tr("Boards"))
        self.caption, self.diagram = label(bold=True), DiagramCanvas()
        self.lists = QTabWidget(documentMode=True)
        self._lay_out()
        self.stems.setSelectionMode(FigureTable.SelectionMode.ExtendedSelection)
        self.stems.picked.connect(self.pick_stem)
        self.stems.activated.connect(lambda _: edit_stem())
        self.parts.picked.connect(self._pick_part)
        self.panel.canvas.part_picked.connect(self._pick_part)
        self.panel.shown.connect(self._show_parts)
        self.lists.currentChanged.connect(self._show_totals)
        self.setFocusProxy(self.stems)

    def selected_stems(self) -> list[Stem]:
        stems = self._document.job.stems
        return [stems[index.row()] for index in self.stems.selectionModel().selectedRows()] or [
            stems[self._row]
        ]

    def pick_stem(self, row: int) -> None:
        self._row, self._part = row, None
        if row < len(self._document.job.stems):
            self.panel.show_stem(self._document.job.stems[row])

    def draw(self) -> None:
        job = self._document.job
        self._row = min(self._row, len(job.stems) - 1)
        self.stems.show_table(stem_table(job, self._cutting.cuts), (self._row, 0))
        self.panel.show_stem(job.stems[self._row])
        self._show_totals()

    def _pick_part(self, part: int) -> None:
        self._part = part
        self.panel.canvas.update()
        self._show_parts()

    def _show_parts(self) -> None:
        job, cut, canvas = self._document.job, self.panel.cut, self.panel.canvas
        parts = cut.parts() if cut else []
        first_log = next((at for at, part in enumerate(parts) if part.number), 0)
        canvas.part = first_log if self._part is None else max(min(self._part, len(parts) - 1), 0)
        self.parts.show_table(part_table(job, cut) if cut else _NO_TABLE, (canvas.part, 0) if cut else None)
        number = parts[canvas.part].number if parts else 0
        log = cut.logs[number - 1] if cut and number else None
        unsawn = tr("This part is not sawn.") if parts else ""
        caption = wording.log_caption(job, log, number) if log else unsawn
        self.caption.setText(unbroken(caption).replace("/", "/\N{WORD JOINER}"))
        if self._drawn != (drawn := (log, job.pieces, job.units)):
            self._drawn = drawn
            if log is None:
                self.diagram.show_scene(None)
            else:
                self.diagram.show_pattern(job, log.cone, log.pattern)

    def _show_totals(self) -> None:
        """Only the table in view is added up, as that takes a pass over every board."""
        job, bucked, view = self._document.job, self._cutting.bucked, self.lists.currentWidget()
        asked = id(bucked), view, job.units, job.currency
        if (
            isinstance(view, FigureTable)
            and view is not self.parts
            and (bucked is None or asked != self._totalled)
        ):
            self._totalled = asked
            table = (size_table if view is self.sizes else board_table)(job, bucked or Bucked(()))
            view.show_table(_with_total(table))

    def _lay_out(self) -> None:
        self.lists.tabBar().setDrawBase(False)
        for table in (self.parts, self.sizes, self.boards):
            self.lists.addTab(table, table.accessibleName())
        side = QWidget(autoFillBackground=True)
        side.setBackgroundRole(self.stems.viewport().backgroundRole())
        self.caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.diagram.setMinimumSize(120, 80)
        picture = QVBoxLayout(side)
        picture.setContentsMargins(4, 4, 4, 2)
        picture.addWidget(self.caption)
        picture.addWidget(self.diagram, 1)
        below = QSplitter(childrenCollapsible=False)
        for widget in (self.stems, self.lists, side):
            below.addWidget(widget)
        below.setSizes([215, 400, 305])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(self.panel)
        column.addWidget(below, 1)


def _with_total(table: ResultTable) -> ResultTable:
    total = table.total
    return ResultTable(table.title, table.columns, [*table.rows, total]) if total and table.rows else table
