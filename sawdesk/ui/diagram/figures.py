"""The column of figures beside the diagram."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLabel, QTabWidget, QVBoxLayout, QWidget

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.summary import BoardRow, Figure, board_rows, figure_rows, yield_basis
from sawdesk.model.language import tr
from sawdesk.model.units import fixed, percent
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import CutSequence
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.diagram.lists import BoardList, CutList, FigureList
from sawdesk.ui.diagram.words import cuts_counted, effort
from sawdesk.ui.plain_text import plain_label

# Half a row shows that the list of boards runs on.
_MOST_BOARD_ROWS, _MOST_BOARD_ROWS_WHEN_LOW = 6.5, 3.5
_LETTERS_WIDE = 36


class Details(NamedTuple):
    """A scene with all that is slow about it worked out."""

    scene: Scene
    boards: Sequence[BoardRow] = ()
    figures: Sequence[Figure] = ()


def work_out(scene: Scene, control: Control) -> Details:
    """It touches no widget, so it may run in a worker."""
    if scene.pattern is None or not scene.boards:
        return Details(scene)
    scene.prepare(control)
    figures = figure_rows(scene.job, scene.log, scene.pattern, scene.sequence)
    return Details(scene, board_rows(scene.job, scene.pattern, scene.log), figures)


class FiguresPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.yield_label, self.basis_label, self.proof_label = (
            plain_label(""),
            plain_label(""),
            plain_label(""),
        )
        self.cuts_label = plain_label("", wrap=False)
        self.boards_label, self.board_count_label = plain_label(""), plain_label("")
        self.headline, self.wood, self.money = FigureList(), FigureList(), FigureList()
        self.boards, self.cuts = BoardList(), CutList()
        self._details: Details | None = None
        self._low = False
        self.tabs = QTabWidget()
        self.tabs.addTab(self.cuts, tr("Cuts"))
        self.tabs.addTab(self.wood, tr("Wood"))
        self.tabs.addTab(self.money, tr("Money"))
        _enlarge(self.yield_label, 2.1)
        for label in (self.boards_label, self.board_count_label):
            _enlarge(label, 1)
        for label in (self.yield_label, self.boards_label, self.board_count_label):
            label.setWordWrap(False)
        for label in (self.basis_label, self.proof_label):
            label.setWordWrap(True)
        self.headline.viewport().setAutoFillBackground(False)
        self.headline.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._lay_out()

    def _lay_out(self) -> None:
        self.setFixedWidth(_LETTERS_WIDE * self.fontMetrics().horizontalAdvance("0"))
        heading = QHBoxLayout()
        heading.addWidget(self.boards_label, 1)
        heading.addWidget(self.board_count_label)
        for label in (
            self.basis_label,
            self.proof_label,
            self.boards_label,
            self.board_count_label,
        ):
            label.setContentsMargins(5, 0, 5, 0)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        self._title = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._title.setSpacing(0)
        self._title.addWidget(self.yield_label, 1)
        self._title.addWidget(self.cuts_label)
        column.addLayout(self._title)
        for widget in (self.basis_label, self.proof_label, self.headline):
            column.addWidget(widget)
        column.addLayout(heading)
        column.addWidget(self.boards)
        column.addSpacing(4)
        column.addWidget(self.tabs, 1)
        column.addStretch()
        self._place_cuts()

    def show_standing(self, sentences: Sequence[str]) -> None:
        self.proof_label.setText(" ".join(sentences))

    def set_low(self, low: bool) -> None:
        """In a low window, all but the first of the headline figures move into the Wood tab."""
        if low != self._low:
            self._low = low
            self.show_details(self._details)

    def show_details(self, details: Details | None) -> None:
        """With no boards to tell of, nothing of an earlier pattern stays."""
        self._details = details
        scene = details.scene if details else None
        self.cuts.show_rows(scene.cuts if scene else ())
        self._show_yield(scene)
        self._show_figures(scene, details.figures if details else ())
        rows = len(details.boards) if details else 0
        if details:
            self.boards.show_boards(details.scene.job, details.boards)
        most = _MOST_BOARD_ROWS_WHEN_LOW if self._low else _MOST_BOARD_ROWS
        self.boards.setFixedHeight(round(min(rows, most) * self.boards.line_height))
        for widget in (self.boards_label, self.board_count_label, self.boards, self.tabs):
            widget.setVisible(rows > 0)

    def _show_yield(self, scene: Scene | None) -> None:
        self._show_cuts(scene.sequence if scene else None)
        if scene is None or scene.pattern is None:
            for label in (self.yield_label, self.basis_label, self.boards_label, self.board_count_label):
                label.clear()
            return
        self.yield_label.setText(tr("{percent} yield", percent=percent(scene.pattern.yield_percent)))
        self.basis_label.setText(yield_basis(scene.job, scene.log))
        quartered = scene.pattern.parts_per_log > 1
        self.boards_label.setText(tr("Boards in each quarter") if quartered else tr("Boards in this log"))
        self.board_count_label.setText(fixed(len(scene.boards), 0))

    def _place_cuts(self) -> None:
        """Beside the yield in two lines, or under it in a language that leaves no room."""
        wanted = self.yield_label.fontMetrics().horizontalAdvance(
            tr("{percent} yield", percent=percent(88.8))
        )
        wanted += self.fontMetrics().horizontalAdvance(tr("Main saw"))
        self._cuts_beside = wanted + 14 <= self.width()
        self.yield_label.setContentsMargins(5, 0, 0, 0)
        self.cuts_label.setContentsMargins(0 if self._cuts_beside else 5, 0, 5, 0)
        if self._cuts_beside:
            self.cuts_label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        else:
            self._title.setDirection(QBoxLayout.Direction.TopToBottom)

    def _show_cuts(self, sequence: CutSequence | None) -> None:
        words = (tr("Main saw"), cuts_counted(sequence.main_cut_count)) if sequence else ()
        self.cuts_label.setText(("\n" if self._cuts_beside else ": ").join(words))

    def _show_figures(self, scene: Scene | None, figures: Sequence[Figure]) -> None:
        headline = _headline(scene, figures) if scene else []
        moved = [figure for figure in headline[1:] if figure.group == "yield"] if self._low else []
        self.headline.show_figures(headline[:1] if self._low else headline, titled=False)
        self.headline.setFixedHeight(self.headline.full_height() + 4)
        self.wood.show_figures(moved + [figure for figure in figures if figure.group in ("balance", "scale")])
        self.money.show_figures([figure for figure in figures if figure.group == "money"])
        if scene is not None:
            if self.tabs.currentWidget() is self.money and not has_prices(scene.job):
                self.tabs.setCurrentWidget(self.cuts)
            self.tabs.setTabVisible(self.tabs.indexOf(self.money), has_prices(scene.job))


def _headline(scene: Scene, figures: Sequence[Figure]) -> list[Figure]:
    """The yield itself stands above these, in large type."""
    headline = [figure for figure in figures if figure.group == "yield"][1:]
    if scene.sequence is not None:
        headline.append(Figure("yield", tr("Sawing"), effort(scene.sequence)))
    return headline + [
        figure._replace(total=False) for figure in figures if figure.group == "money" and figure.total
    ]


def _enlarge(label: QLabel, growth: float) -> None:
    font = QFont(label.font())
    font.setPointSizeF(label.fontInfo().pointSizeF() * growth)
    font.setBold(True)
    label.setFont(font)
