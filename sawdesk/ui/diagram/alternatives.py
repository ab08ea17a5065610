"""The patterns that are nearly as good as the best, and what each gives up."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtWidgets import QListView

from sawdesk.drawing.scene import DENSE_BOARDS, Scene
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.units import fixed, money, percent, rounded
from sawdesk.sawing.control import Control
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.figures.money import aimed_worth
from sawdesk.ui.diagram.cards import Card, CardList
from sawdesk.ui.diagram.words import effort
from sawdesk.ui.document import Document
from sawdesk.ui.tasks import TaskRunner


def alternative_cards(shown: Scene, patterns: Sequence[Pattern], control: Control) -> list[Card]:
    """The first of the patterns is the best. It touches no widget, so it may run in a worker."""
    job, log, sequences = shown.job, shown.log, []
    for pattern in patterns:
        control.check()
        known = shown.sequence if pattern is shown.pattern else None
        sequences.append(known or cut_sequence(job, log, pattern))
    easiest = min(sequences, key=lambda sequence: sequence.cut_count + sequence.turn_count, default=None)
    cards = []
    for pattern, sequence in zip(patterns, sequences, strict=True):
        if pattern is patterns[0]:
            title = tr("Best: {percent}", percent=percent(pattern.yield_percent))
            loss = (
                tr("Most profit") if job.by_profit else tr("Most value") if job.by_value else tr("Most wood")
            )
            if sequence is easiest and len(patterns) > 1:
                loss = tr("Also the easiest")
        else:
            share, loss = percent(pattern.yield_percent), _loss(job, log, patterns[0], pattern)
            title = tr("Easiest: {percent}", percent=share) if sequence is easiest else share
        lines = (title, effort(sequence), loss)
        tip = "\n".join(
            (*lines, tr("The pattern that you pick is saved with the job, and is the one that prints."))
        )
        cards.append(Card(job, log, pattern, lines, tip))
    return cards


def _loss(job: Job, log: LogClass, best: Pattern, pattern: Pattern) -> str:
    """What a whole log gives less, in the measure that the search goes by."""
    lost = aimed_worth(job, log, best) - aimed_worth(job, log, pattern)
    if lost < 1e-9:
        return tr("Gives up nothing")
    if job.by_value:
        return tr("Worth {amount} less", amount=money(lost, job.currency))
    # The difference of the two yields as they are written, unless that hides it.
    written = rounded(best.yield_percent, 1) - rounded(pattern.yield_percent, 1)
    points = fixed(written, 1) if written else fixed(max(best.yield_percent - pattern.yield_percent, 0.01), 2)
    return tr("Gives up {points} points", points=points)


class Alternatives(CardList):
    """Picking a card stores the choice in the job, as one undo step."""

    def __init__(self, document: Document) -> None:
        super().__init__(QListView.Flow.TopToBottom, letters=17, lines=3, bold_line=0)
        self.setAccessibleName(tr("Patterns to choose from"))
        self._document = document
        self._offered: tuple[str, Sequence[Pattern]] = ("", ())
        self._subject: tuple[Job, Pattern, list[Pattern]] | None = None
        self._runner = TaskRunner(self)
        self._runner.finished.connect(self._show)
        self.picked.connect(self._choose)

    def offer(self, scene: Scene, patterns: Sequence[Pattern]) -> None:
        """`patterns` is empty while they are being sought."""
        job, log, shown = scene.job, scene.log, scene.pattern
        assert shown is not None
        # An edit that leaves the log's sawing alone, such as a pick, leaves them as good as they were.
        key = job.sawing_key(log)
        if patterns or key != self._offered[0]:
            self._offered = key, patterns
        patterns = list(self._offered[1])
        if not patterns and job.chosen_pattern(log) is not None:
            self.withdraw()
            return
        if all(pattern.blocks != shown.blocks for pattern in patterns):
            patterns.append(shown)
        if self._subject == (job, shown, patterns):
            return
        self._subject = job, shown, patterns
        if sum(len(pattern.boards) for pattern in patterns) > DENSE_BOARDS:
            self.show_cards([], None)
            self._runner.start(lambda control, _report: alternative_cards(scene, patterns, control))
        else:
            self._runner.cancel()
            self._show(alternative_cards(scene, patterns, Control()))

    def withdraw(self) -> None:
        self._subject = None
        self._runner.cancel()
        self.show_cards([], None)

    def _show(self, cards: list[Card]) -> None:
        if self._subject is not None:
            _, shown, patterns = self._subject
            self.show_cards(cards, [pattern.blocks for pattern in patterns].index(shown.blocks))

    def _choose(self, row: int) -> None:
        card, job = self.cards.rows[row], self._document.job
        # For a moment after an edit, the cards on show are still those of the job before it.
        if job.log_by_name.get(card.log.name) != card.log or job.sawing_key(card.log) != self._offered[0]:
            return
        chosen = job.with_choice(card.log, card.pattern if row else None)
        if chosen != job:
            self._document.edit(chosen, tr("Choose a pattern"))
