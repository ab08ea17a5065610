"""A plan in words, the same on the screen, on paper and in the console."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping

from sawdesk.model.job import Job, PlanAim
from sawdesk.model.language import tr
from sawdesk.model.log import is_number
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.plan import TOLERANCE_M3, Plan, PlanLine
from sawdesk.model.units import fixed, money, percent, whole
from sawdesk.planning.order.accounts import market_m3, outputs
from sawdesk.sawing.obstacles import why_never_cut

_MOST_NAMED = 6


def aim_name(aim: PlanAim) -> str:
    return {
        "order": tr("The order only"),
        "order-and-sides": tr("Order and side lumber"),
        "margin": tr("Greatest margin"),
    }[aim]


def pattern_number(index: int) -> str:
    return str(index + 1)


def line_words(line: PlanLine, index: int, job: Job | None = None) -> str:
    count, log, number = whole(line.count), line.pattern.log, pattern_number(index)
    if line.pattern.parts_per_log > 1:
        if line.count == 1:
            return tr("1 quarter of {log}, pattern {number}", log=log, number=number)
        return tr("{count} quarters of {log}, pattern {number}", count=count, log=log, number=number)
    if job and job.log_by_name[log].stock == 1 and is_number(log):
        return tr("Log {log}, pattern {number}", log=log, number=number)
    if line.count == 1:
        return tr("1 log of {log}, pattern {number}", log=log, number=number)
    return tr("{count} logs of {log}, pattern {number}", count=count, log=log, number=number)


def board_words(job: Job, pattern: Pattern) -> str:
    counts = pattern.counts()
    return ", ".join(f"{counts[piece.name]} × {piece.name}" for piece in job.pieces if counts[piece.name])


def plan_title(plan: Plan) -> str:
    if plan.partial:
        return tr("Partial order plan")
    return tr("Order plan") if plan.margin is None else tr("Plan for margin")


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
    if job.plan_aim == "order-and-sides":
        sides = sum(output.side_value for output in outputs(job, plan).values())
        figures.insert(0, (tr("Side lumber"), money(sides, job.currency)))
    if not plan.by_volume:
        figures.insert(0, (tr("Cost of the logs"), money(plan.cost, job.currency)))
    return figures if plan.margin is None else [(tr("Margin"), money(plan.margin, job.currency)), *figures]


def goal_figure(job: Job, plan: Plan) -> str:
    """The figure that the plan makes least, or its margin."""
    if plan.margin is not None:
        return money(plan.margin, job.currency)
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


def _counted(amounts: Mapping[str, str]) -> str:
    return _listed(tr("{count} of {name}", count=amount, name=name) for name, amount in amounts.items())


def missing_words(job: Job, plan: Plan) -> str:
    return _amount(job, sum(plan.shortfall.values()), sum(plan.shortfall_m3.values())) or whole(0)


def _amount(job: Job, boards: int, m3: float) -> str:
    """So many boards and so much volume besides. Nothing if neither is more than none."""
    return " + ".join([whole(boards)] * (boards > 0) + [job.units.volume(m3)] * (m3 > TOLERANCE_M3))


def warnings(job: Job, plan: Plan) -> list[str]:
    """What must not be overlooked by whoever saws to this plan."""
    found = [" ".join(_shortfall_words(job, plan))] if plan.partial else []
    if plan.stopped:
        found.append(tr("The search was stopped early. This plan can be sawn, but a better one may exist."))
    if job.unfinished:
        found.append(tr("Rows with a bad or missing cell are left out."))
    return found


def _shortfall_words(job: Job, plan: Plan) -> Iterator[str]:
    missing = {name: whole(boards) for name, boards in plan.shortfall.items()}
    missing |= {name: job.units.volume(m3) for name, m3 in plan.shortfall_m3.items()}
    yield tr("PARTIAL PLAN: it does not fill the order. Missing boards: {boards}.", boards=_counted(missing))
    if plan.uncapped is not None and not (plan.uncapped.missing_boards or plan.uncapped.missing_m3):
        yield tr("The stock would fill it if more patterns were allowed.")
    if plan.extra_logs:
        logs = _counted({name: whole(count) for name, count in plan.extra_logs.items()})
        yield tr("Further logs that would make it up: {logs}.", logs=logs)
    if not job.logs:
        yield tr("The job has no log classes.")
    obstacles = [words for name in missing if (words := _obstacle(job, plan, job.piece_by_name[name]))]
    yield from obstacles[:_MOST_NAMED]


def _obstacle(job: Job, plan: Plan, piece: Piece) -> str:
    """Why no number of the job's logs would give the piece, if that is so."""
    if not piece.enabled:
        return tr("{piece} is switched off.", piece=piece.name)
    if piece.name not in plan.unfit or not job.logs:
        return ""
    if obstacle := why_never_cut(job, piece):
        return f"{piece.name}: {obstacle.text}"
    if all(log.setup for log in job.logs):
        return tr("No class’s own set-up gives {piece}.", piece=piece.name)
    return tr("No pattern with {piece} was found: it needs a larger or straighter log.", piece=piece.name)


def notes(job: Job, plan: Plan) -> list[str]:
    """What the plan aims at, how near it is to the best, and what the limit on patterns costs."""
    if plan.partial and not plan.lines:
        return []
    if not plan.lines and plan.margin is None:
        return [tr("Nothing is ordered: no piece has a quantity.")]
    if not plan.lines:
        sells = any(map(market_m3, job.pieces))
        return [
            tr("No log in stock pays for its sawing.")
            if sells
            else tr("Nothing sells: no piece has a price.")
        ]
    found = []
    free = [log.name for log in job.logs if not log.cost and log.stock != 0]
    if plan.by_volume and plan.margin is None:
        found.append(tr("No log has a cost, so the plan uses the least log volume."))
    elif free:
        found.append(tr("These classes have no cost, so they count as free: {logs}.", logs=_listed(free)))
    return [*found, *_cap_words(job, plan), *_bound_words(job, plan)]


def _cap_words(job: Job, plan: Plan) -> Iterator[str]:
    free = plan.uncapped
    if free is None:
        return
    more_missing = sum(plan.shortfall.values()) - free.missing_boards
    more_missing_m3 = sum(plan.shortfall_m3.values()) - free.missing_m3
    if lost := _amount(job, more_missing, more_missing_m3):
        yield tr(
            "Boards lost to the limit on patterns: {boards}. Without it the plan has {count} patterns.",
            boards=lost,
            count=free.patterns,
        )
    elif plan.margin is not None and free.margin is not None:
        yield tr(
            "The limit on patterns takes {amount} from the margin. Without it the plan has {count} patterns.",
            amount=money(max(free.margin - plan.margin, 0), job.currency),
            count=free.patterns,
        )
    else:
        least = free.log_m3 if plan.by_volume else free.cost
        extra = max(plan.spent - least, 0)
        yield tr(
            "The limit on patterns adds {amount} ({percent}). Without it the plan has {count} patterns.",
            amount=_volume(job, extra) if plan.by_volume else money(extra, job.currency),
            percent=percent(100 * extra / (least or math.inf), 2),
            count=free.patterns,
        )


def _bound_words(job: Job, plan: Plan) -> Iterator[str]:
    if not plan.has_bound:
        yield tr("It is not known how near this plan is to the best.")
    elif plan.gap_percent:
        yield _gap_words(job, plan)
        if plan.rough_bound:
            yield tr("That is a cautious figure: a better plan would probably gain much less.")
    elif plan.margin is not None:
        yield tr("No plan has a greater margin.")
    elif plan.by_volume:
        yield tr("No plan makes the ordered boards from less wood.")
    else:
        yield tr("No plan makes the ordered boards for less.")


def _gap_words(job: Job, plan: Plan) -> str:
    # The bound is rounded away from the plan and the gap up, so that both stay true as they are written.
    gap = percent(math.ceil(plan.gap_percent * 100 - 1e-9) / 100, 2)
    if plan.margin_bound is not None:
        most = money(math.ceil(plan.margin_bound * 100 - 1e-6) / 100, job.currency)
        return tr("No plan has a margin over {margin}: a gap of {gap}.", margin=most, gap=gap)
    if plan.by_volume:
        step = job.units.m3_per_volume_unit if job.units.inches else 0.01
        least = _volume(job, math.floor(plan.least_log_m3 / step) * step)
        return tr(
            "No plan makes the ordered boards from under {volume} of logs: a gap of {gap}.",
            volume=least,
            gap=gap,
        )
    least = money(math.floor(plan.lower_bound * 100 + 1e-6) / 100, job.currency)
    return tr("No plan makes the ordered boards for under {cost}: a gap of {gap}.", cost=least, gap=gap)


def table_notes(job: Job, plan: Plan) -> list[str]:
    """How to read the plan's tables."""
    found = [tr("Yield is the sold volume over the log's volume under bark.")]
    if plan.one_more:
        found.append(tr("One more board is an average over many, as logs are sawn whole."))
    if plan.one_more_log:
        found.append(
            tr("Worth paying is the most that one more log of the class adds to the margin, before its cost.")
        )
    if job.plan_aim != "order":
        found.append(tr("Side lumber is every priced board beyond the order, as far as its market goes."))
    if job.saw.parts_per_log > 1:
        found.append(tr("The four quarters of a log may be sawn to different patterns."))
    return found if plan.lines else []
