"""Turns counts of patterns into the lines of a plan."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from msgspec import structs

from sawdesk.model.job import Job
from sawdesk.model.pattern import Board, Pattern, make_pattern
from sawdesk.model.plan import TOLERANCE_M3, Plan, PlanLine
from sawdesk.planning.order.accounts import market_m3
from sawdesk.sawing.control import Control
from sawdesk.sawing.search.tidying import without_empty_strips
from sawdesk.sawing.soundness import faults


def plan_lines(job: Job, lines: Iterable[PlanLine], control: Control) -> tuple[PlanLine, ...]:
    """The lines in the order of the log classes, without the boards that a whole line can do without."""
    plan, pieces = Plan(0, 0, {}, tuple(sorted(lines, key=lambda line: -line.count))), job.piece_by_name
    spare, spare_m3 = plan.made(), plan.made_m3(pieces)
    for piece in job.pieces:
        spare[piece.name] -= piece.quantity
        wanted_m3 = max(piece.quantity_m3, 0 if job.plan_aim == "order" else market_m3(piece))
        spare_m3[piece.name] -= wanted_m3 - TOLERANCE_M3 / 2
    alike: dict[object, PlanLine] = {}
    for line in plan.lines:
        control.check()
        pattern = without(
            job,
            line.pattern,
            {name: boards // line.count for name, boards in spare.items()},
            {name: m3 / line.count for name, m3 in spare_m3.items()},
        )
        for board in set(line.pattern.boards) - set(pattern.boards):
            spare[board.piece] -= line.count
            spare_m3[board.piece] -= line.count * board.sold_m3(pieces[board.piece])
        sizes = Counter((board.piece, board.sold_width_mm, board.length_mm) for board in pattern.boards)
        key = pattern.log, frozenset(sizes.items())
        alike[key] = PlanLine(line.count + (alike[key].count if key in alike else 0), pattern)
    classes = list(job.log_by_name)
    return tuple(sorted(alike.values(), key=lambda line: (classes.index(line.pattern.log), -line.count)))


def without(
    job: Job, pattern: Pattern, spare: Mapping[str, int], spare_m3: Mapping[str, float] | None = None
) -> Pattern:
    """The pattern less up to so much of each piece, the shortest and outermost boards going first.

    The cuts that remain stay where they are, so the set-up keeps to the saw's limits.
    """
    # A mirrored pattern loses a board and its mirror image together.
    groups: dict[tuple[object, ...], list[Board]] = defaultdict(list)
    for board in pattern.boards:
        x = round(board.x_mm + board.dx_mm / 2, 3)
        place = -abs(x), -abs(board.y_mm), board.y_mm, -board.start_mm, job.saw.mirrored or x
        groups[board.length_mm, *place].append(board)
    dropped: dict[str, list[Board]] = defaultdict(list)
    for _, boards in sorted(groups.items()):
        name = boards[0].piece
        going = dropped[name] + boards
        if len(going) <= spare[name] and (
            spare_m3 is None
            or sum(board.sold_m3(job.piece_by_name[name]) for board in going) <= spare_m3[name]
        ):
            dropped[name] = going
    gone = {board for boards in dropped.values() for board in boards}
    kept = ((block, tuple(b for b in block.boards if b not in gone)) for block in pattern.blocks)
    blocks = [structs.replace(block, boards=boards) for block, boards in kept if boards]
    if not gone or not blocks:
        return pattern
    log = job.log_by_name[pattern.log]
    setups = [pattern.setup] if log.setup else [without_empty_strips(pattern.setup, blocks), pattern.setup]
    trimmed = (make_pattern(job.piece_by_name, log, pattern.method, blocks, setup) for setup in setups)
    return next((each for each in trimmed if not faults(job, log, each)), pattern)
