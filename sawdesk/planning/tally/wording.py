"""What the window, the console and the page say of a simulation."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import quantiles

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.setup import Setup
from sawdesk.model.setup_text import write_setup
from sawdesk.model.tally import TallyLog
from sawdesk.model.units import money, percent, whole
from sawdesk.planning.tally.outlook import MOST_SAMPLED, Outlook
from sawdesk.sawing.figures.money import has_prices

_FEWEST_FOR_TENTHS = 10


def setup_words(job: Job, setup: Setup) -> str:
    """As sawyers write it. A quarter's is its flitches, in sawn sizes."""
    if not setup:
        return tr("nothing fits")
    if job.saw.parts_per_log > 1:
        return " / ".join(job.units.size_number(block.size_mm) for block in setup)
    return str(write_setup(job, setup))


def setup_title(job: Job, outlook: Outlook) -> str:
    if outlook.run.home.setup:
        return tr("Your set-up")
    if job.saw.parts_per_log > 1 or not outlook.run.logs:
        return tr("The ideal log’s set-up")
    return tr("Best set-up found")


def spread(job: Job, outlook: Outlook) -> str:
    """The range of the logs' yields and values, without the tenth at each end where there are enough."""
    yields = [pattern.yield_percent for pattern in outlook.run.patterns]
    if not yields:
        return tr("No log of the tally falls in this class.")
    many = len(yields) >= _FEWEST_FOR_TENTHS

    def span(figures: Sequence[float]) -> tuple[float, float]:
        marks = quantiles(figures, n=10, method="inclusive") if many else sorted(figures)
        return marks[0], marks[-1]

    low, high = map(percent, span(yields))
    words = [
        tr("Eight in ten logs yield from {low} to {high}.", low=low, high=high)
        if many
        else tr("The logs yield from {low} to {high}.", low=low, high=high)
    ]
    if has_prices(job):
        low, high = (money(value, job.currency) for value in span(outlook.values))
        words.append(tr("Their boards are worth from {low} to {high} a log.", low=low, high=high))
    if barren := yields.count(0):
        words.append(tr("Logs that give no board: {count}.", count=whole(barren)))
    return " ".join(words)


def warnings(job: Job, outlooks: Sequence[Outlook] = ()) -> list[str]:
    words = []
    if not all(outlook.complete for outlook in outlooks):
        words.append(tr("Not complete: the figures marked – were still being worked out."))
    if job.tally.generated:
        count = whole(job.tally.generated)
        words.append(tr("Logs that were generated, not measured: {count}.", count=count))
    if job.unfinished:
        words.append(tr("Rows with a bad or missing cell are left out."))
    return words


def notes(job: Job, outlooks: Sequence[Outlook], unsorted: Sequence[TallyLog] = ()) -> list[str]:
    words = [tr("Yield is the sold volume over the log's volume under bark.")]
    if unsorted:
        words.append(tr("Logs in no class, which are left out: {count}.", count=whole(len(unsorted))))
    if has_prices(job) and not job.by_value:
        words.append(tr("Patterns are chosen for volume, not value."))
    if any(outlook.is_estimate for outlook in outlooks):
        words.append(
            tr(
                "In a class of over {count} logs, the scanner’s gain, the margin and the wood balance are "
                "estimated from {count} logs of all its sizes.",
                count=MOST_SAMPLED,
            )
        )
    return words
