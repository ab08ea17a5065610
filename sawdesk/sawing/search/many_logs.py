"""One set-up for many logs. A strip's worth is the sum of its worth in each, so the searches are the same."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sawdesk.model.log import LogClass
from sawdesk.model.setup import Setup
from sawdesk.sawing.control import Control
from sawdesk.sawing.products.assortment import Assortments
from sawdesk.sawing.search.contest import Contest, Effort
from sawdesk.sawing.search.stages import stages
from sawdesk.sawing.soundness import setup_faults

_MOST_SEARCHED = 150


def best_setup(
    logs: Sequence[LogClass],
    rivals: Iterable[Setup],
    assortments: Assortments,
    control: Control,
    effort: Effort,
) -> Setup:
    """Very many logs are searched by a sample. What that finds is held against the rivals in them all."""
    job = assortments.worth.job
    rivals = [rival for rival in dict.fromkeys(rivals) if not setup_faults(job, rival)]
    if not logs:
        return rivals[0] if rivals else Setup()
    contest = Contest(_sample(logs), assortments, control, effort)
    for rival in rivals:
        contest.enter(rival, job.saw.method)
    contest.run(stages(job, contest.shape))
    contest.tidy()
    if len(logs) <= _MOST_SEARCHED:
        return contest.best.setup
    setups = list(dict.fromkeys([contest.best.setup, *rivals]))
    totals = [0.0] * len(setups)
    for first in range(0, len(logs) if len(setups) > 1 else 0, _MOST_SEARCHED):
        some = Contest(logs[first : first + _MOST_SEARCHED], assortments, control, effort)
        totals = [total + some.total(setup) for total, setup in zip(totals, setups, strict=True)]
    return setups[totals.index(max(totals))]


def _sample(logs: Sequence[LogClass]) -> Sequence[LogClass]:
    """The thinnest and the thickest butt are kept, since the machine's limits must hold for them."""
    if len(logs) <= _MOST_SEARCHED:
        return logs
    ranked = sorted(logs, key=lambda log: (log.diameter_mm, log.length_mm, log.taper_mm_per_m))
    count = _MOST_SEARCHED - 4
    even = [ranked[(2 * share + 1) * len(logs) // (2 * count)] for share in range(count)]
    butts = [
        [(log.wood_radius(log.length_mm) + log.bark_mm) * log.ovality**way for log in logs]
        for way in (0.5, -0.5)
    ]
    return even + [logs[each.index(pick(each))] for each in butts for pick in (min, max)]
