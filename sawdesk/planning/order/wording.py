"""A plan in words, the same on the screen, on paper and in the console."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from string import ascii_uppercase

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.plan import Plan, PlanLine
from sawdesk.model.units import fixed, money, percent, whole
from sawdesk.sawing.fit import least_diameter

_MOST_NAMED = 6


def pattern_letter(index: int) -> str:
    """A to Z, then AA, AB and so on."""
    before, last = divmod(index, len(ascii_uppercase))
    return (pattern_letter(before - 1) if before else "") + ascii_uppercase[last]


def line_words(line: PlanLine, index: int) -> str:
    count, log, letter = whole(line.count), line.pattern.log, pattern_letter(index)
    if line.pattern.parts_per_log > 1:
        if line.count == 1:
            return tr("1 quarter of {log}, pattern {letter}", log=log, letter=letter)
        return tr("{count} quarters of {log}, pattern {letter}", count=count, log=log, letter=letter)
    if line.count == 1:
        return tr("1 log of {log}, pattern {letter}", log=log, letter=letter)
    return tr("{count} logs of {log}, pattern {letter}", count=count, log=log, letter=letter)


def board_words(job: Job, pattern: Pattern) -> str:
    counts = pattern.counts()
    return ", ".join(f"{counts[piece.name]} × {piece.name}" for piece in job.pieces if counts[piece.name])


def plan_title(plan: Plan) -> str:
    return tr("Partial order plan") if plan.shortfall else tr("Order plan")


def yield_percent(plan: Plan) -> float:
    """The boards as sold, over the whole logs under bark."""
    boards_m3 = sum(line.count * line.pattern.recovered_m3 for line in plan.lines)
    return 100 * boards_m3 / plan.log_m3 if plan.log_m3 else 0.0


def main_figures(job: Job, plan: Plan) -> list[tuple[str, str]]:
    """Each is a label and its figure."""
    figures = [
        (tr("Logs"), whole(plan.logs_used().total())),
        (tr("Log volume"), _volume(job, plan.log_m3)),
        (tr("Yield"), percent(yield_percent(plan))),
        (tr("Patterns"), whole(len(plan.lines))),
    ]
    return figures if plan.by_volume else [(tr("Cost of the logs"), money(plan.cost, job.currency)), *figures]


def spent(job: Job, plan: Plan) -> str:
    """The figure that the plan makes least."""
    return _volume(job, plan.log_m3) if plan.by_volume else money(plan.cost, job.currency)


def _volume(job: Job, m3: float) -> str:
    units = job.units
    return (
        f"{fixed(m3 / units.m3_per_volume_unit, 0 if units.inches else 2, grouped=True)} {units.volume_unit}"
    )


def _listed(names: Iterable[str]) -> str:
    """A long list is cut short, as the plan's tables hold all of it."""
    names = list(names)
    if len(names) <= _MOST_NAMED + 1:
        return "; ".join(names)
    return tr("{list} and {count} more", list="; ".join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)


def _counted(counts: dict[str, int]) -> str:
    return _listed(tr("{count} of {name}", count=whole(count), name=name) for name, count in counts.items())


def warnings(job: Job, plan: Plan) -> list[str]:
    """What must not be overlooked by whoever saws to this plan."""
    found = [" ".join(_shortfall_words(job, plan))] if plan.shortfall else []
    if plan.stopped:
        found.append(tr("The search was stopped early. This plan can be sawn, but a better one may exist."))
    if job.unfinished:
        found.append(tr("Rows with a bad or missing cell are left out."))
    return found


def _shortfall_words(job: Job, plan: Plan) -> Iterator[str]:
    missing = _counted(plan.shortfall)
    yield tr("PARTIAL PLAN: it does not fill the order. Missing boards: {boards}.", boards=missing)
    if plan.uncapped is not None and not plan.uncapped.missing_boards:
        yield tr("The stock would fill it if more patterns were allowed.")
    if plan.extra_logs:
        logs = _counted(plan.extra_logs)
        yield tr("Further logs that would make it up: {logs}.", logs=logs)
    if not job.logs:
        yield tr("The job has no log classes.")
    obstacles = [words for name in plan.shortfall if (words := _obstacle(job, plan, job.piece_by_name[name]))]
    yield from obstacles[:_MOST_NAMED]


def _obstacle(job: Job, plan: Plan, piece: Piece) -> str:
    """Why no number of the job's logs would give the piece, if that is so."""
    if not piece.enabled:
        return tr("{piece} is switched off.", piece=piece.name)
    if piece.name not in plan.unfit or not job.logs:
        return ""
    diameter, units = least_diameter(job, piece), job.units
    if diameter is None:
        return tr("No pattern with {piece} was found: it needs a larger or straighter log.", piece=piece.name)
    if diameter == math.inf:
        length = units.length(min(piece.lengths_mm))
        return tr("{piece} fits no log: it needs one {length} long.", piece=piece.name, length=length)
    # Rounded up, so that a log of the diameter shown does take the piece.
    step = units.mm_per_size_unit / 8 if units.inches else 1
    size = units.size(math.ceil(diameter / step - 1e-6) * step)
    return tr("{piece} fits no log: it needs a diameter of {size}.", piece=piece.name, size=size)


def notes(job: Job, plan: Plan) -> list[str]:
    """What the plan aims at, how near it is to the best, and what the limit on patterns costs."""
    if not plan.lines:
        return [] if plan.shortfall else [tr("Nothing is ordered: no piece has a quantity.")]
    found = []
    free = [log.name for log in job.logs if not log.cost and log.stock != 0]
    if plan.by_volume:
        found.append(tr("No log has a cost, so the plan uses the least log volume."))
    elif free:
        found.append(tr("These classes have no cost, so they count as free: {logs}.", logs=_listed(free)))
    return [*found, *_cap_words(job, plan), *_bound_words(job, plan)]


def _cap_words(job: Job, plan: Plan) -> Iterator[str]:
    free = plan.uncapped
    if free is None:
        return
    more_missing = sum(plan.shortfall.values()) - free.missing_boards
    if more_missing > 0:
        yield tr(
            "Boards lost to the limit on patterns: {boards}. Without it the plan has {count} patterns.",
            boards=whole(more_missing),
            count=free.patterns,
        )
        return
    extra = max(plan.log_m3 - free.log_m3 if plan.by_volume else plan.cost - free.cost, 0)
    yield tr(
        "The limit on patterns adds {amount} ({percent}). Without it the plan has {count} patterns.",
        amount=_volume(job, extra) if plan.by_volume else money(extra, job.currency),
        percent=percent(100 * extra / ((free.log_m3 if plan.by_volume else free.cost) or math.inf), 2),
        count=free.patterns,
    )


def _bound_words(job: Job, plan: Plan) -> Iterator[str]:
    if not plan.gap_percent:
        yield (
            tr("No plan makes these boards from less wood.")
            if plan.by_volume
            else tr("No plan makes these boards for less.")
        )
        return
    # The bound is rounded down and the gap up, so that both stay true as they are written.
    gap = percent(math.ceil(plan.gap_percent * 100 - 1e-9) / 100, 2)
    if plan.by_volume:
        step = job.units.m3_per_volume_unit if job.units.inches else 0.01
        least = _volume(job, math.floor(plan.least_log_m3 / step) * step)
        yield tr(
            "No plan makes these boards from under {volume} of logs: a gap of {gap}.", volume=least, gap=gap
        )
    else:
        least = money(math.floor(plan.lower_bound * 100 + 1e-6) / 100, job.currency)
        yield tr("No plan makes these boards for under {cost}: a gap of {gap}.", cost=least, gap=gap)
    if plan.rough_bound:
        yield tr("That is a cautious figure: a better plan would probably save much less.")


def table_notes(job: Job, plan: Plan) -> list[str]:
    """How to read the plan's tables."""
    found = [tr("Yield is the sold volume over the log's volume under bark.")]
    if plan.one_more:
        found.append(tr("One more board is an average over many, as logs are sawn whole."))
    if job.saw.parts_per_log > 1:
        found.append(tr("The four quarters of a log may be sawn to different patterns."))
    return found if plan.lines else []
