"""A finished plan: its figures, its tables, and the diagram of the line that is picked."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSplitter, QTabWidget, QVBoxLayout, QWidget

from sawdesk.drawing.summary import board_rows
from sawdesk.files.plan_tables import log_table, output_table, piece_table
from sawdesk.files.result_table import Column, ResultTable, count_column, percent_column
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.plan import Plan
from sawdesk.planning.order import wording
from sawdesk.ui.compare.fields import label, quiet_label
from sawdesk.ui.compare.figure_table import FigureTable
from sawdesk.ui.diagram.canvas import DiagramCanvas
from sawdesk.ui.diagram.lists import BoardList
from sawdesk.ui.plain_text import plain_label, tooltip

_MOST_FIGURES = 6
_BOARD_ROWS = 4
_LONGEST_CAPTION = 80


class PlanView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Job, Plan] | None = None
        self.figures = [(plain_label(wrap=False), quiet_label()) for _ in range(_MOST_FIGURES)]
        self.notes, self.caption = label(), label(bold=True)
        self.lines = FigureTable(tr("What to saw"))
        self.pieces, self.logs = FigureTable(tr("Pieces")), FigureTable(tr("Log classes"))
        self.output = FigureTable(tr("Where the boards go"))
        self.canvas, self.boards = DiagramCanvas(), BoardList()
        self.lines.picked.connect(self._show_line)
        self._body = QSplitter(childrenCollapsible=False)
        self._body.addWidget(self._tables())
        self._diagram = self._diagram_panel()
        self._body.addWidget(self._diagram)
        self._body.setSizes([540, 420])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(self._figure_row())
        column.addWidget(self.notes)
        column.addSpacing(4)
        column.addWidget(self._body, 1)

    def show_plan(self, job: Job, plan: Plan) -> None:
        if self._shown == (job, plan):
            return
        same_lines = self._shown is not None and self._shown[1] is plan
        row = max(self.lines.currentIndex().row(), 0) if same_lines else _main_line(plan)
        self._shown = job, plan
        figures = wording.main_figures(job, plan)
        for place, (figure, name) in enumerate(self.figures):
            for text, words in zip(
                (name, figure), figures[place] if place < len(figures) else ("", ""), strict=True
            ):
                text.setText(words)
        self.notes.setText(" ".join(wording.notes(job, plan)))
        lines = [
            (wording.line_words(line, index, job), line.pattern.yield_percent, len(line.pattern.boards))
            for index, line in enumerate(plan.lines)
        ]
        columns = Column(tr("What to saw")), percent_column(tr("Yield")), count_column(tr("Boards from each"))
        self.lines.show_table(ResultTable("", columns, lines), (row, 0) if lines else None)
        self.pieces.show_table(piece_table(job, plan))
        self.logs.show_table(log_table(job, plan))
        output = output_table(job, plan)
        self.output.show_table(output)
        self._lists.setTabText(self._lists.indexOf(self.output), output.title)
        self._lists.setToolTip(tooltip("\n".join(wording.table_notes(job, plan)[1:])))
        self.lines.setVisible(bool(lines))
        self._diagram.setVisible(bool(lines))
        if lines:
            self._show_line(row)

    def _show_line(self, row: int) -> None:
        assert self._shown is not None
        job, plan = self._shown
        pattern, caption = plan.lines[row].pattern, wording.line_words(plan.lines[row], row, job)
        self.caption.setText(
            caption if len(caption) <= _LONGEST_CAPTION else f"{caption[:50]}…{caption[-25:]}"
        )
        self.canvas.show_pattern(job, job.log_by_name[pattern.log], pattern)
        self.boards.show_boards(job, board_rows(job, pattern))

    def _figure_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        row.setSpacing(24)
        for figure, name in self.figures:
            pair = QVBoxLayout()
            pair.setSpacing(0)
            name.setWordWrap(False)
            for text in (_enlarged(figure), name):
                text.setMinimumWidth(1)
                pair.addWidget(text)
            row.addLayout(pair)
        row.addStretch(1)
        return row

    def _tables(self) -> QWidget:
        self._lists = QTabWidget(documentMode=True)
        self._lists.tabBar().setDrawBase(False)
        self._lists.addTab(self.pieces, tr("Pieces"))
        self._lists.addTab(self.logs, tr("Log classes"))
        self._lists.addTab(self.output, "")
        tables = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        tables.addWidget(self.lines)
        tables.addWidget(self._lists)
        tables.setSizes([250, 250])
        return tables

    def _diagram_panel(self) -> QWidget:
        panel = QWidget(autoFillBackground=True)
        panel.setBackgroundRole(self.boards.viewport().backgroundRole())
        self.caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.canvas.setMinimumHeight(80)
        self.boards.setMinimumHeight(self.boards.line_height)
        self.boards.setMaximumHeight(_BOARD_ROWS * self.boards.line_height)
        self.boards.setSelectionMode(BoardList.SelectionMode.NoSelection)
        column = QVBoxLayout(panel)
        column.setContentsMargins(4, 8, 4, 4)
        column.setSpacing(2)
        column.addWidget(self.caption)
        column.addWidget(self.canvas, 1)
        column.addWidget(self.boards)
        return panel


def _main_line(plan: Plan) -> int:
    return max(range(len(plan.lines)), key=lambda row: plan.lines[row].count, default=0)


def _enlarged(text: QLabel) -> QLabel:
    font = text.font()
    font.setPointSizeF(font.pointSizeF() * 1.5)
    font.setBold(True)
    text.setFont(font)
    return text
