"""The Order plan tab."""

from __future__ import annotations

from dataclasses import replace
from typing import get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QSpinBox,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from sawdesk.drawing.sheets.plan_report import plan_report
from sawdesk.drawing.sheets.report import Report
from sawdesk.files.plan_tables import plan_sheets
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model import limits
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, PlanAim, SavedPlan
from sawdesk.model.language import tr
from sawdesk.planning.order import wording
from sawdesk.planning.order.accounts import market_m3
from sawdesk.planning.order.saved import at_todays_prices, can_plan, has_order, has_side_lumber
from sawdesk.ui.compare.fields import button, chooser, label, named, quiet_label
from sawdesk.ui.document import Document
from sawdesk.ui.order.plan_view import PlanView
from sawdesk.ui.order.planning import Planning
from sawdesk.ui.plain_text import tooltip

_AMBER, _RED, _BLUE = "229, 160, 47", "217, 72, 59", "74, 144, 217"
_LONGEST_BANNER = 520
_AIMS: tuple[PlanAim, ...] = get_args(PlanAim)


class OrderTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.planning = Planning(document, self)
        self.plan_button = button(tr("Plan the order"), self._start)
        self.cancel_button = button(tr("Cancel"), self._cancel, tr("Stop, and keep the best plan so far."))
        self.aim = chooser(
            lambda: self._set_aim(_AIMS[self.aim.currentIndex()]), *map(wording.aim_name, _AIMS)
        )
        self.sides_button = button(tr("Saw side lumber too"), self._add_sides)
        self.fewest_button = button(
            tr("Fewer patterns"),
            self._find_fewest,
            tr("Find the plan with fewest patterns that is within half a percent of the best."),
        )
        self.limit = QSpinBox()
        self.limit.setKeyboardTracking(False)
        self.limit.setSpecialValueText(tr("No limit"))
        self.limit.setRange(0, int(limits.PATTERNS.most))
        self.limit.setToolTip(tooltip(tr("Each pattern is a change of the saw’s set-up.")))
        self.limit.valueChanged.connect(self._set_limit)
        # Emptying the box is the natural way to ask for no limit.
        if (text := self.limit.lineEdit()) is not None:
            text.textEdited.connect(self._clear_limit)
        self.status, self.bar = quiet_label(), QProgressBar(minimum=0, maximum=0, textVisible=False)
        self.notice, self.warning = _banner(_AMBER), _banner(_RED)
        self.view, self.message = PlanView(), label()
        self._lay_out()
        self.setFocusProxy(self.plan_button)
        self.planning.changed.connect(self._show)
        self._show()

    @property
    def busy(self) -> bool:
        return self.planning.busy

    def report(self) -> Report | None:
        saved = self._printable()
        return plan_report(self._job_of(saved), saved.plan, saved.date, self._edit_warnings())

    def sheets(self) -> list[Sheet]:
        saved = self._printable()
        return plan_sheets(self._job_of(saved), saved.plan, self._edit_warnings())

    def _printable(self) -> SavedPlan:
        if self.busy:
            raise UserError(tr("The plan is still being worked out. Wait for it, or press Cancel."))
        if self.planning.saved is None:
            raise UserError(
                self.planning.problem or tr("There is no plan yet. Press “Plan the order” first.")
            )
        return self.planning.saved

    def _edit_warnings(self) -> list[str]:
        edited = tr("OUT OF DATE: the job has been edited since. This is the plan as it was made.")
        return [edited] if self.planning.outdated else []

    def _job_of(self, saved: SavedPlan) -> Job:
        """The job that the plan was made for. While the plan is current, it is written in today's units."""
        job = self._document.job
        if self.planning.outdated:
            return saved.job
        return replace(at_todays_prices(saved.job, job), unit=job.unit, name=job.name, mill=job.mill)

    def _start(self) -> None:
        # Where buttons take no focus, a cell that is being typed in would otherwise be left out.
        if (typing := QApplication.focusWidget()) is not None:
            typing.clearFocus()
        self.planning.start()
        self.cancel_button.setFocus()

    def _cancel(self) -> None:
        self.planning.stop()

    def _clear_limit(self, text: str) -> None:
        if not text.strip():
            self.limit.setValue(0)
            self.limit.selectAll()

    def _find_fewest(self) -> None:
        self.planning.start(fewest_patterns=True)
        self.cancel_button.setFocus()

    def _set_limit(self, most: int) -> None:
        self._edit(replace(self._document.job, max_patterns=most or None), tr("Limit the patterns"))

    def _set_aim(self, aim: PlanAim) -> None:
        self._edit(replace(self._document.job, plan_aim=aim), tr("Change the aim of the plan"))

    def _add_sides(self) -> None:
        self._set_aim("order-and-sides")
        if not self.busy:
            self._start()

    def _edit(self, job: Job, name: str) -> None:
        """A plan that was current is made again."""
        if job != self._document.job:
            was_current = self.planning.saved is not None and not self.planning.outdated
            self._document.edit(job, name)
            if was_current and self.planning.outdated and can_plan(job) and not self.busy:
                self.planning.start()

    def _show(self) -> None:
        job, planning, saved = self._document.job, self.planning, self.planning.saved
        if self.limit.value() != (job.max_patterns or 0):
            self.limit.setValue(job.max_patterns or 0)
        had_focus = self.cancel_button.hasFocus()
        self.aim.setCurrentIndex(_AIMS.index(job.plan_aim))
        self._aim_row.setVisible(job.plan_aim != "order" or any(map(market_m3, job.pieces)))
        self.offer.setVisible(job.plan_aim == "order" and has_order(job) and has_side_lumber(job))
        current = None if saved is None or planning.outdated else saved.plan
        self.fewest_button.setVisible(current is not None and len(current.lines) > 1 and not self.busy)
        self.fewest_button.setEnabled(current is not planning.fewest)
        self.plan_button.setEnabled(can_plan(job) and not self.busy)
        self.plan_button.setDefault(saved is None or planning.outdated)
        for widget in (self.bar, self.cancel_button):
            widget.setVisible(self.busy)
        if had_focus and not self.busy:
            self.plan_button.setFocus()
        self.status.setText(self._progress_words() if self.busy else "")
        warnings = [] if saved is None else wording.warnings(self._job_of(saved), saved.plan)
        _write(self.notice, self._notices())
        _write(self.warning, [planning.problem, *warnings])
        if saved is not None:
            self.view.show_plan(self._job_of(saved), saved.plan)
        self.message.setText(self._invitation())
        self._pages.setCurrentWidget(self.message if saved is None else self.view)

    def _notices(self) -> list[str]:
        notices = []
        if self.planning.outdated and self.busy:
            notices.append(tr("Out of date: this plan stays until the new one is ready."))
        elif self.planning.outdated:
            notices.append(
                tr("Out of date: the job has been edited since this plan was made. Plan the order again.")
            )
        elif (
            (saved := self.planning.saved) and saved.plan is self.planning.fewest and not saved.plan.uncapped
        ):
            notices.append(tr("No plan with fewer patterns was found within half a percent of the best."))
        if not self.planning.fits_in_job:
            notices.append(tr("This plan is too large to be saved with the job. Export it to keep it."))
        return notices

    def _invitation(self) -> str:
        if self.busy:
            return tr("Planning the order…")
        job = self._document.job
        if job.plan_aim == "margin":
            if not can_plan(job):
                return tr("Nothing sells yet. Type a price for each piece in the table of pieces.")
            return tr(
                "Press “Plan the order” to find which logs in stock to saw, and how, for the greatest margin "
                "at today’s prices. Whatever is ordered is made first."
            )
        if not has_order(job):
            return tr("Nothing is ordered yet. Type a quantity for each piece in the table of pieces.")
        return tr(
            "Press “Plan the order” to find which logs to saw, and how, so that the quantities in the table "
            "of pieces are made from the stock at the least cost."
        )

    def _progress_words(self) -> str:
        progress = self.planning.progress
        stage = {
            "patterns": tr("Finding patterns…"),
            "whole logs": tr("Fitting the order to whole logs…"),
            "fewer patterns": tr("Trying fewer patterns…"),
            "limit": tr("Keeping to the limit on patterns…"),
            "side lumber": tr("Finding side lumber…"),
            "missing boards": tr("Finding logs for the missing boards…"),
        }["patterns" if progress is None else progress.stage]
        if progress is None or progress.plan is None or progress.plan.partial:
            return stage
        figure = wording.goal_figure(self._document.job, progress.plan)
        return tr("{stage} Best so far: {amount}", stage=stage, amount=figure)

    def _lay_out(self) -> None:
        self.limit.setFixedWidth(self.fontMetrics().horizontalAdvance(self.limit.specialValueText()) + 44)
        self.bar.setFixedSize(90, 8)
        self.status.setWordWrap(False)
        self.status.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(70)
        controls = QHBoxLayout()
        controls.addWidget(self.plan_button)
        controls.addSpacing(12)
        self._aim_row = named(tr("Plan for"), self.aim)
        controls.addWidget(self._aim_row)
        controls.addWidget(named(tr("Most patterns"), self.limit))
        controls.addWidget(self.fewest_button)
        controls.addWidget(self.status, 1)
        controls.addWidget(self.bar)
        controls.addWidget(self.cancel_button)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.message)
        self._pages.addWidget(self.view)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 8, 8, 2)
        column.addLayout(controls)
        self.offer = _offer(
            tr("Some pieces have a price but no order. The same logs may give them as side lumber."),
            self.sides_button,
        )
        column.addWidget(self.offer)
        column.addWidget(self.notice)
        column.addWidget(self.warning)
        column.addWidget(self._pages, 1)


def _tint(colour: str) -> str:
    return f"background: rgba({colour}, 50); border: 1px solid rgba({colour}, 170); border-radius: 4px;"


def _banner(colour: str) -> QLabel:
    banner = label()
    banner.setStyleSheet(f"QLabel {{ {_tint(colour)} padding: 5px; }}")
    return banner


def _offer(words: str, action: QWidget) -> QWidget:
    offer = QFrame()
    offer.setObjectName("offer")
    offer.setStyleSheet(f"#offer {{ {_tint(_BLUE)} }}")
    row = QHBoxLayout(offer)
    row.setContentsMargins(8, 3, 4, 3)
    row.addWidget(label(words), 1)
    row.addWidget(action)
    return offer


def _write(banner: QLabel, sentences: list[str]) -> None:
    """Very long names must not push the plan out of the window."""
    text = " ".join(" ".join(sentences).split())
    is_long = len(text) > _LONGEST_BANNER
    banner.setText(text[:_LONGEST_BANNER] + "…" if is_long else text)
    banner.setToolTip(tooltip(text) if is_long else "")
    banner.setVisible(bool(text))
