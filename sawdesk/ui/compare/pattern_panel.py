"""One pattern of a study, with its caption and its main figures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.result_elements import board_list
from sawdesk.drawing.sheets.text import unbroken
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.units import money, percent
from sawdesk.planning.studies.figures import Solved, solve_log
from sawdesk.sawing.control import Control
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.compare.fields import label, quiet_label
from sawdesk.ui.compare.study import Study
from sawdesk.ui.diagram.picture import PatternPicture
from sawdesk.ui.plain_text import tooltip

_SIDE_WIDTH = 280
_LONGEST_CAPTION, _LONGEST_LIST = 70, 130


def ask_pattern(study: Study[LogClass, Solved], job: Job, log: LogClass) -> None:
    """Have the study solve that one log."""

    def solve(logs: list[LogClass], control: Control) -> Iterator[dict[LogClass, Solved]]:
        yield {log: solve_log(job, log, control)}

    study.ask((job, log), [log], solve)


def in_a_row(parts: Iterable[str]) -> str:
    """A line that wraps only between its parts."""
    return "    ".join(part.replace(" ", "\N{NO-BREAK SPACE}") for part in parts)


def main_figures(solved: Solved) -> str:
    if not solved.pattern.blocks:
        return tr("Nothing fits this log")
    parts = [tr("Yield {percent}", percent=percent(solved.figures.yield_percent))]
    if has_prices(solved.job):
        parts.append(tr("Margin {amount}", amount=money(solved.figures.margin, solved.job.currency)))
    return in_a_row(parts)


def _cut_short(text: str, letters: int) -> str:
    return text if len(text) <= letters else text[: letters - 1] + "…"


class PatternPanel(QWidget):
    """Buttons may be added to `column`. A `marked` panel has a coloured edge."""

    def __init__(self) -> None:
        super().__init__()
        self.solved: Solved | None = None
        self.marked = False
        self._drawn: object = None
        self.caption, self.picture = label(bold=True), PatternPicture()
        self.figures, self.details = label(), quiet_label()
        self.picture.setMinimumHeight(0)
        self.picture.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(7, 6, 7, 7)
        self.column.setSpacing(3)
        self.column.addWidget(self.caption)
        self.column.addWidget(self.picture, 1)
        self.column.addWidget(self.figures)
        self.column.addWidget(self.details)
        for text in (self.caption, self.figures, self.details):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)

    def show_pattern(
        self,
        caption: str,
        job: Job,
        log: LogClass,
        solved: Solved | None,
        words: tuple[str, str] | None = None,
    ) -> None:
        """Until it is solved, the log shows bare. `words` replace the two usual lines under the picture."""
        self.solved = solved
        pattern = None if solved is None else solved.pattern
        if self._drawn != (job, log, pattern):
            self._drawn = job, log, pattern
            self.picture.show_pattern(job, log, pattern)
        usual = ("…", "") if solved is None else (main_figures(solved), board_list(solved))
        self._write(caption, *(words or usual))

    def show_message(self, caption: str, message: str) -> None:
        self.solved = self._drawn = None
        self.picture.clear()
        self._write(caption, message, "")

    def stand_beside(self, main: QWidget, parent: QWidget, *above: QWidget) -> None:
        """Fill `parent` with `main`, and with this panel at its side."""
        self.setMaximumWidth(_SIDE_WIDTH)
        side = QVBoxLayout()
        for widget in above:
            side.addWidget(widget)
        side.addWidget(self, 1)
        row = QHBoxLayout(parent)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(main, 2)
        row.addLayout(side, 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen((self.palette().highlight() if self.marked else self.palette().mid()).color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)

    def _write(self, caption: str, figures: str, details: str) -> None:
        self.caption.setText(unbroken(_cut_short(caption, _LONGEST_CAPTION)))
        self.figures.setText(figures)
        self.details.setText(_cut_short(details, _LONGEST_LIST))
        self.picture.setToolTip(tooltip(f"{caption}\n{board_list(self.solved)}" if self.solved else ""))
