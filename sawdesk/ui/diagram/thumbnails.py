"""A small picture of each class, with its yield."""

from __future__ import annotations

from PySide6.QtWidgets import QListView

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.units import percent
from sawdesk.ui.diagram.cards import Card, CardList
from sawdesk.ui.diagram.words import log_size
from sawdesk.ui.results import Results


class Thumbnails(CardList):
    def __init__(self, results: Results) -> None:
        super().__init__(QListView.Flow.LeftToRight, letters=9, lines=2, bold_line=1)
        self.setAccessibleName(tr("Log classes"))
        self._results = results

    def show_classes(self, job: Job, selected: LogClass | None, *, hold: bool) -> None:
        """With `hold`, a class keeps its last picture until it has a new one."""
        before = {card.log.name: card for card in self.cards.rows}
        cards = []
        for log in job.logs:
            pattern, card = self._results.pattern(log.name), before.get(log.name)
            fault = self._results.fault(log.name)
            held = pattern is None and hold
            if card is None or fault or not (held or (card.job is job and card.pattern is pattern)):
                share = "–" if fault else "…" if pattern is None else percent(pattern.yield_percent)
                card = Card(
                    job,
                    log,
                    pattern,
                    (log.name, share),
                    f"{log.name}\n{log_size(job, log)}\n{fault or share}",
                )
            cards.append(card)
        self.show_cards(cards, None if selected is None else job.logs.index(selected))
