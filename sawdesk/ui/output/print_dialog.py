"""The one window for Print, Print Preview and Export PDF: the choices, beside the pages that they give."""

from __future__ import annotations

from typing import Literal

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from sawdesk.drawing.sheets.pattern_sheet import pattern_report
from sawdesk.drawing.sheets.pdf import write_pdf
from sawdesk.drawing.sheets.report import Report
from sawdesk.drawing.sheets.wall_chart import wall_chart
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.sawing.control import Control
from sawdesk.ui.document import Document
from sawdesk.ui.output import destinations
from sawdesk.ui.output.errand import Errand
from sawdesk.ui.output.options import PaperOptions, SheetOptions
from sawdesk.ui.output.preview import Preview
from sawdesk.ui.output.saw_sheets import settled_patterns
from sawdesk.ui.plain_text import plain_label, show_error
from sawdesk.ui.results import Results

Purpose = Literal["print", "preview", "pdf"]
_COMFORTABLE = QSize(1080, 900)
_SIDE_WIDTH = 250


class PrintDialog(QDialog):
    """Shows a tab's `report`, or with None the job's own patterns. It stays open if the output fails."""

    delivered = Signal(str)

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        results: Results,
        report: Report | None,
        purpose: Purpose = "print",
    ) -> None:
        super().__init__(parent)
        titles = {"print": tr("Print"), "preview": tr("Print preview"), "pdf": tr("Export PDF")}
        self.setWindowTitle(titles[purpose])
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._document, self._results, self._report = document, results, report
        self._job = document.job
        self.options = SheetOptions(document.job, document.selected_log) if report is None else None
        self.paper_options, self.preview, self.errand = PaperOptions(), Preview(), Errand(self, self)
        self.note = plain_label()
        buttons = QDialogButtonBox()
        self.print_button = buttons.addButton(tr("Print…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.pdf_button = buttons.addButton(tr("Save PDF…"), QDialogButtonBox.ButtonRole.ActionRole)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        self._arrange(buttons)
        (self.pdf_button if purpose == "pdf" else self.print_button).setDefault(True)
        buttons.rejected.connect(self.reject)
        self.print_button.clicked.connect(self._print)
        self.pdf_button.clicked.connect(self._save_pdf)
        self.paper_options.changed.connect(self._show_pages)
        self.preview.changed.connect(self._enable_buttons)
        self.errand.done.connect(self._finish)
        document.job_changed.connect(self._close_if_outdated)
        if self.options is None:
            self._show_pages()
            return
        for signal in (self.options.changed, results.changed, results.busy_changed):
            signal.connect(self._follow_patterns)
        self._follow_patterns()

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        side = QWidget(minimumWidth=_SIDE_WIDTH)
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        if self.options is not None:
            column.addWidget(self.options, 1)
        column.addWidget(self.paper_options)
        column.addStretch()
        above, below, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        above.addWidget(side)
        above.addWidget(self.preview, 1)
        below.addWidget(self.note, 1)
        below.addWidget(buttons)
        layout.addLayout(above, 1)
        layout.addLayout(below)
        self.resize(_COMFORTABLE.boundedTo(self.screen().availableSize() * 0.92))

    @property
    def busy(self) -> bool:
        return self.preview.busy or self.errand.busy

    def done(self, result: int) -> None:
        if not self.errand.cancel():
            return
        self.preview.stop()
        self.options = None
        super().done(result)

    def _close_if_outdated(self) -> None:
        """The pages are of the job as it stood. A plan that is finished meanwhile changes none of them."""
        if self._document.job.inputs() != self._job.inputs():
            self.reject()

    def _follow_patterns(self) -> None:
        if self.options is None:
            return
        try:
            report = self._chosen_report(self.options)
        except UserError as error:
            self._report = None
            self.preview.show_message(str(error))
            return
        if report != self._report:
            self._report = report
            self._show_pages()

    def _chosen_report(self, options: SheetOptions) -> Report:
        job, names = self._job, options.names
        if not names:
            raise UserError(tr("Tick at least one log class."))
        patterns = settled_patterns(self._results, names)
        notes = [tr("Rows with a bad or missing cell are left out.")] if job.unfinished else []
        if not all(map(self._results.is_final, names)):
            notes.append(tr("The search was stopped: these are the best patterns that it had found."))
        self.note.setText(" ".join(notes))
        if options.wall_chart.isChecked():
            return wall_chart(job, patterns)
        return pattern_report(job, patterns, money=options.money.isChecked())

    def _show_pages(self) -> None:
        if self._report is not None:
            self.preview.show_report(self._report, self.paper_options.paper)

    def _enable_buttons(self) -> None:
        for button in (self.print_button, self.pdf_button):
            button.setEnabled(bool(self.preview.pages))

    @property
    def _ready_report(self) -> Report | None:
        """None during output, whose end would close this window under the dialog of a second press."""
        return None if self.errand.busy else self._report

    def _print(self) -> None:
        if (report := self._ready_report) is None:
            return
        try:
            printer = destinations.choose_printer(
                self, report.title, self.paper_options.paper, len(self.preview.pages)
            )
        except UserError as error:
            show_error(self, str(error))
            return
        if printer is None:
            return

        def send(control: Control) -> str:
            destinations.print_report(report, printer, control, self.errand.commit)
            return tr("Sent to the printer.")

        self.errand.start(send)

    def _save_pdf(self) -> None:
        report, paper = self._ready_report, self.paper_options.paper
        if report is None or not (
            path := destinations.choose_file(self, self._document, report.title, "pdf")
        ):
            return

        def save(control: Control) -> str:
            write_pdf(report, path, paper, control)
            return tr("Saved {file}", file=path)

        self.errand.start(save)

    def _finish(self, message: str) -> None:
        self.delivered.emit(message)
        self.accept()
