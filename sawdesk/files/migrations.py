"""Brings the patterns and plans that release 0.1 saved up to date.

Its patterns have no set-up and its boards no sold width. It did not search for thinner boards in the wany
edge of a thick flitch, so where resawing is allowed its proofs and bounds no longer hold.
"""

from __future__ import annotations

from dataclasses import replace

from msgspec import structs

from sawdesk.model.job import Job, SavedPlan
from sawdesk.model.pattern import Board, Pattern, setup_around


def up_to_date(job: Job) -> Job:
    choices = tuple(replace(choice, pattern=_pattern(job, choice.pattern)) for choice in job.choices)
    plan = job.plan and _plan(job.plan)
    return job if (choices, plan) == (job.choices, job.plan) else replace(job, choices=choices, plan=plan)


def _is_old(pattern: Pattern) -> bool:
    return bool(pattern.blocks) and not pattern.setup


def _pattern(job: Job, pattern: Pattern) -> Pattern:
    if not _is_old(pattern):
        return pattern

    def with_width(board: Board) -> Board:
        piece = job.piece_by_name.get(board.piece)
        return board if piece is None else structs.replace(board, sold_width_mm=float(piece.width_mm))

    blocks = tuple(
        structs.replace(block, boards=tuple(map(with_width, block.boards))) for block in pattern.blocks
    )
    optimal = pattern.optimal and not job.saw.resaw
    return structs.replace(
        pattern, blocks=blocks, setup=setup_around(blocks, job.saw.rip_kerf), optimal=optimal
    )


def _plan(saved: SavedPlan) -> SavedPlan:
    job, plan = saved.job, saved.plan
    if not any(_is_old(line.pattern) for line in plan.lines):
        return saved
    lines = tuple(structs.replace(line, pattern=_pattern(job, line.pattern)) for line in plan.lines)
    plan = structs.replace(plan, lines=lines)
    if job.saw.resaw:
        plan = structs.replace(plan, lower_bound=0.0, least_log_m3=0.0, rough_bound=True)
    return replace(saved, plan=plan)
