"""Turns counts of patterns into the lines of a plan."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable

from sawdesk.model.job import Job
from sawdesk.model.pattern import Block, Board, Pattern, make_pattern, setup_around
from sawdesk.model.plan import PlanLine
from sawdesk.sawing.blocks import closed_up, tight_block
from sawdesk.sawing.control import Control
from sawdesk.sawing.soundness import faults


def plan_lines(job: Job, lines: Iterable[PlanLine], control: Control) -> tuple[PlanLine, ...]:
    """The lines in the order of the log classes, without the boards that a whole line can do without."""
    lines = sorted(lines, key=lambda line: -line.count)
    surplus = Counter({piece.name: -piece.quantity for piece in job.pieces})
    for line in lines:
        surplus.update({piece: line.count * each for piece, each in line.pattern.counts().items()})
    alike: dict[tuple[str, frozenset[tuple[str, int]]], PlanLine] = {}
    for line in lines:
        control.check()
        pattern = _without(
            job, line.pattern, {piece: spare // line.count for piece, spare in surplus.items()}
        )
        dropped = line.pattern.counts() - pattern.counts()
        surplus.subtract({piece: line.count * each for piece, each in dropped.items()})
        key = pattern.log, frozenset(pattern.counts().items())
        if pattern.blocks:
            alike[key] = PlanLine(line.count + (alike[key].count if key in alike else 0), pattern)
    classes = list(job.log_by_name)
    return tuple(sorted(alike.values(), key=lambda line: (classes.index(line.pattern.log), -line.count)))


def _without(job: Job, pattern: Pattern, spare: dict[str, int]) -> Pattern:
    """The pattern less up to that many boards of each piece. The shortest and outermost go first."""
    # A mirrored pattern loses a board and its mirror image together.
    groups: dict[tuple[object, ...], list[Board]] = defaultdict(list)
    for board in pattern.boards:
        x = round(board.x_mm + board.dx_mm / 2, 3)
        groups[
            board.length_mm, -abs(x), -abs(board.y_mm), board.y_mm, -board.start_mm, job.saw.mirrored or x
        ].append(board)
    dropped: set[Board] = set()
    for _, boards in sorted(groups.items()):
        if spare[boards[0].piece] >= len(boards):
            spare[boards[0].piece] -= len(boards)
            dropped.update(boards)
    if not dropped:
        return pattern
    kept = [(block, [board for board in block.boards if board not in dropped]) for block in pattern.blocks]
    blocks = [tight_block(block.kind, block.axis, boards) for block, boards in kept if boards]
    options: list[list[Block] | None] = [blocks]
    if blocks and job.saw.method != "quarter-alternating":
        options.insert(0, closed_up(blocks, job.saw.kerf_mm, job.saw.mirrored))
    log = job.log_by_name[pattern.log]
    trimmed = (
        make_pattern(job.piece_by_name, log, pattern.method, each, setup_around(each, job.saw.cant_kerf))
        for each in options
        if each is not None
    )
    return next((each for each in trimmed if not faults(job, log, each)), pattern)
