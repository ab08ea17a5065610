"""Tells how the search is going, and what the user should know, without getting in the way."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QPushButton, QWidget

from sawdesk.model.language import tr
from sawdesk.ui.document import Document
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.results import Results

# Most searches are over sooner than this, and a bar that flashed at every edit would only distract.
_PROGRESS_AFTER_MS = 300
_BAR_SIZE = (140, 10)


class SearchStatus(QWidget):
    """Progress and Cancel during a long search, and Continue after one that was cancelled."""

    def __init__(self, document: Document, results: Results) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.label, self.bar, self.button = plain_label(wrap=False), _progress_bar(), QPushButton()
        self.button.clicked.connect(self._cancel_or_continue)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 4, 0)
        row.addStretch(1)
        for widget in (self.label, self.bar, self.button):
            row.addWidget(widget)
        # Room is kept for the button, so that the diagram does not jump when it appears.
        self.button.setFixedHeight(self.fontMetrics().height() + 6)
        self.setFixedHeight(self.button.height())
        self._is_long = False
        self._wait = QTimer(self, singleShot=True, interval=_PROGRESS_AFTER_MS)
        self._wait.timeout.connect(self._note_long_search)
        results.busy_changed.connect(self._follow_search)
        results.changed.connect(self._show)
        self._follow_search()

    def _follow_search(self) -> None:
        self._is_long = False
        if self._results.busy:
            self._wait.start()
        self._show()

    def _note_long_search(self) -> None:
        self._is_long = True
        self._show()

    def _show(self) -> None:
        busy, done, total = self._results.busy, self._results.final_count, len(self._document.job.logs)
        running, stopped = busy and self._is_long, not busy and done < total
        self.bar.setVisible(running)
        self.button.setVisible(running or stopped)
        self.label.setVisible(running or stopped)
        if running:
            self.label.setText(tr("Searching. Log classes done: {done} of {total}", done=done, total=total))
            self.bar.setRange(0, total if done else 0)
            self.bar.setValue(done)
            self.button.setText(tr("Cancel"))
        elif stopped:
            self.label.setText(tr("Stopped. Log classes done: {done} of {total}", done=done, total=total))
            self.button.setText(tr("Continue"))

    def _cancel_or_continue(self) -> None:
        if self._results.busy:
            self._results.cancel()
        else:
            self._results.resume()


class Notice(QFrame):
    """A strip above the tabs. It stays until it is dismissed, or until what it tells of is over."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(
            "Notice { background: rgba(229, 160, 47, 60); border: 1px solid rgba(229, 160, 47, 170);"
            " border-radius: 4px; margin: 4px 6px; }"
        )
        self.label, self._bar, self._dismiss = plain_label(), _progress_bar(), QPushButton(tr("Close"))
        self._bar.setRange(0, 0)
        self._is_of_failure = False
        self._dismiss.clicked.connect(self.hide)
        row = QHBoxLayout(self)
        row.addWidget(self.label, 1)
        row.addWidget(self._bar)
        row.addWidget(self._dismiss)
        self.hide()

    def tell(self, text: str) -> None:
        """An empty text takes the notice away."""
        self._open(text, waiting=False)

    def tell_of_failure(self, text: str) -> None:
        self.tell(text)
        self._is_of_failure = True

    def end_failure(self) -> None:
        if self._is_of_failure:
            self.hide()

    def tell_of_wait(self, text: str) -> None:
        self._open(text, waiting=True)

    def end_wait(self) -> None:
        if self._dismiss.isHidden():
            self.hide()

    def _open(self, text: str, *, waiting: bool) -> None:
        self._is_of_failure = False
        self.label.setText(text)
        self._bar.setVisible(waiting)
        self._dismiss.setVisible(not waiting)
        self.setVisible(bool(text))


def _progress_bar() -> QProgressBar:
    bar = QProgressBar()
    bar.setTextVisible(False)
    bar.setFixedSize(*_BAR_SIZE)
    return bar
