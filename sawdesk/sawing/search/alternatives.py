"""Patterns that are nearly as good as the best and really different from it, the easiest among them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern, make_pattern
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.products.worth import TIE_BREAK
from sawdesk.sawing.soundness import faults

MOST_ALTERNATIVES = 3
# An alternative keeps at least this share of the best pattern's worth.
NEARLY_AS_GOOD = 0.93
# Two patterns are really different if this share of the volume is in other pieces.
_DIFFERENT_SHARE = 0.2
_CUT_COSTS = (0.02, 0.06, 0.15)
_PIECES_LEFT_OUT = 3


def alternatives(
    job: Job, log: LogClass, best: Pattern, solve: Callable[[Job, float], Pattern]
) -> list[Pattern]:
    """`best`, the pattern found with the fewest cuts and turns, and the next best unlike both.

    `solve(job, cut_cost)` searches the log with a variant of the job.
    """
    if not best.blocks:
        return [best]
    found = (solve(variant, cut_cost) for variant, cut_cost in _variants(job, best))
    as_the_jobs = (
        make_pattern(job.piece_by_name, log, best.method, pattern.blocks, pattern.setup) for pattern in found
    )
    floor = NEARLY_AS_GOOD * job.worth(best)
    near = [
        pattern for pattern in as_the_jobs if job.worth(pattern) >= floor and not faults(job, log, pattern)
    ]
    near.sort(key=job.worth, reverse=True)

    def handling(pattern: Pattern) -> int:
        sequence = cut_sequence(job, log, pattern)
        return sequence.cut_count + sequence.turn_count

    easiest = min([best, *near], key=handling)
    others = [] if easiest is best else [easiest]
    for pattern in near:
        if len(others) < MOST_ALTERNATIVES and all(_differ(job, pattern, kept) for kept in (best, *others)):
            others.append(pattern)
    return [best, *sorted(others, key=job.worth, reverse=True)]


def _variants(job: Job, best: Pattern) -> Iterator[tuple[Job, float]]:
    saw = job.saw
    if saw.optimizer == "exact":
        for cut_cost in _CUT_COSTS:
            yield job, cut_cost
        if saw.method.endswith("cant"):
            yield replace(job, saw=replace(saw, method="live")), TIE_BREAK
        if saw.method == "multi-cant":
            yield replace(job, saw=replace(saw, method="cant")), TIE_BREAK
        yield replace(job, saw=replace(saw, resaw=False, symmetric=True)), _CUT_COSTS[0]
    for name, _ in _volumes(job, best).most_common(_PIECES_LEFT_OUT):
        yield replace(job, pieces=tuple(piece for piece in job.pieces if piece.name != name)), TIE_BREAK


def _volumes(job: Job, pattern: Pattern) -> Counter[str]:
    """Each piece's volume in whole cubic millimetres."""
    volumes: Counter[str] = Counter()
    for board in pattern.boards:
        volumes[board.piece] += round(board.sold_m3(job.piece_by_name[board.piece]) * 1e9)
    return volumes


def _differ(job: Job, one: Pattern, other: Pattern) -> bool:
    def cants(pattern: Pattern) -> int:
        return sum(block.kind == "cant" for block in pattern.blocks)

    ones, others = _volumes(job, one), _volumes(job, other)
    shared = (ones & others).total() / max(ones.total(), others.total())
    return shared <= 1 - _DIFFERENT_SHARE or cants(one) != cants(other)
