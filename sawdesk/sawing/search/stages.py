"""The searches whose best is the answer for some logs. Each need only better those before it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.saw import Method
from sawdesk.sawing.kernels.records import FAR
from sawdesk.sawing.products.strips import EVERY_STACK, Stacking
from sawdesk.sawing.search.alternating import Alternating
from sawdesk.sawing.search.cylinder import CylinderWood
from sawdesk.sawing.search.first_pass import first_pass
from sawdesk.sawing.search.search import Found, Search
from sawdesk.sawing.search.shaped import ShapedWood
from sawdesk.sawing.shape.log_shape import LogShape

# A search is held against the simpler methods, so it is never worse than they are.
_SIMPLER: dict[Method, tuple[Method, ...]] = {"cant": ("live",), "multi-cant": ("live", "cant")}
# The most thicknesses times widths that each method searches in full in a cylinder.
_MOST_COMBINATIONS: dict[Method, int] = {"live": 40_000, "quarter": 40_000, "cant": 2500, "multi-cant": 900}
_MOST_SHAPED_COMBINATIONS = 900
# The share of the steps for cants in a cylinder's true shape, where little is left to gain.
_SHARE_AFTER_CYLINDER = 0.012
_MANY_PIECES = 60
_SHARE_FOR_MANY_CANTS = 0.25
_FEW_PIECES = 12
_MOST_STACKS = Stacking(3000, "sound")


class Stage(NamedTuple):
    method: Method
    in_cylinder: bool
    # Whether its ceiling holds for the job's own method in the true shape.
    decides: bool
    share_of_steps: float = 1.0
    most_blocks: int = FAR
    proving: bool = False
    stacking: Stacking = _MOST_STACKS
    wide_middle: bool = False

    @property
    def most_combinations(self) -> int:
        return _MOST_COMBINATIONS[self.method] if self.in_cylinder else _MOST_SHAPED_COMBINATIONS

    def run(self, search: Search) -> Iterator[Found]:
        if self.method == "quarter-alternating":
            return Alternating(search).improving_setups()
        return first_pass(search, CylinderWood(search) if self.in_cylinder else ShapedWood(search))


def bounding_stage(method: Method) -> Stage:
    """A search for the lowest true ceiling, however long its lists."""
    return Stage(method, False, True, proving=True, stacking=EVERY_STACK)


def stages(job: Job, shape: LogShape) -> list[Stage]:
    saw, pieces, method = job.saw, job.enabled_pieces, job.saw.method
    if method == "quarter-alternating":
        return [Stage(method, False, True)]
    has_rule = any(
        piece.pith_clearance_mm or (piece.edges, piece.grain, piece.heart) != ("square", "any", "any")
        for piece in pieces
    )
    has_cylinder = shape.is_round and len(shape.logs) == 1 and not has_rule
    is_cylinder = has_cylinder and not shape.is_tapered
    is_cylinder &= not any(piece.wane_thickness_mm and piece.wane_width_mm for piece in pieces)
    sizes = {piece.sawn_thickness for piece in pieces}
    sizes |= {
        size
        for piece in pieces
        if method == "multi-cant"
        for size in (piece.sawn_width, piece.max_width_mm)
        if size
    }
    on_scale = bool(saw.setting_step_mm or saw.lowest_setting)
    if is_cylinder and (not saw.resaw or len(sizes) <= 1) and not on_scale and saw.max_cut_mm is None:
        simpler = [Stage(each, True, False) for each in _SIMPLER.get(method, ()) if len(pieces) > _FEW_PIECES]
        return [*simpler, *_by_widths(Stage(method, True, True), len(pieces) > _FEW_PIECES)]
    found = []
    # Flitches alone would not keep to a limit on side flitches.
    is_limited = method == "cant" and saw.max_side_flitches is not None
    for each in (*_SIMPLER.get(method, ()), method)[is_limited:]:
        # With the small end's pattern as a rival, a little taper or wane never gives less than none.
        if has_cylinder and (each in _SIMPLER or (is_cylinder and len(pieces) > _MANY_PIECES)):
            found += _by_widths(Stage(each, True, False), len(pieces) > _FEW_PIECES)
        share = _SHARE_AFTER_CYLINDER if is_cylinder and each in _SIMPLER else 1.0
        if share == 1 or len(pieces) <= _FEW_PIECES:
            share *= _SHARE_FOR_MANY_CANTS if each == "multi-cant" and share == 1 else 1
            found.append(Stage(each, False, each == method, share))
    return found


def _by_widths(stage: Stage, is_long: bool) -> list[Stage]:
    """With a long list, a wide cant is tried only across the middle, unless a proof is in reach."""
    if stage.method != "multi-cant" or not is_long:
        return [stage]
    return [stage._replace(most_blocks=1, wide_middle=True, decides=False)] + [stage] * stage.decides
