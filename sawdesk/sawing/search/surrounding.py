"""Thin boards around a set-up that is known to give an order's timbers.

A search with caps may lose those timbers among the many ways to saw side lumber. This one cannot.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from sawdesk.model.pattern import Pattern, make_pattern
from sawdesk.model.setup import Setup, SetupBlock, Slice
from sawdesk.sawing.outcome.sawyer import Sawyer
from sawdesk.sawing.outcome.shares import shared_out
from sawdesk.sawing.search.tidying import without_empty_strips
from sawdesk.sawing.shape.log_shape import widest_mm
from sawdesk.sawing.soundness import faults

_BEAM = 40
# The timbers are moved by these shares of a side board, in case the room on two sides makes one more.
_SHIFTS = (0.25, -0.25, 0.5, -0.5)
_MOST_THICKNESSES = 3


class _Trial(NamedTuple):
    """Side strips of that thickness, around blocks that are moved by `x` and slices by `y`."""

    thickness: float
    x: float = 0.0
    y: float = 0.0


class Surrounding:
    def __init__(self, sawyer: Sawyer, core: Setup) -> None:
        self._sawyer, self._core, (self._log,) = sawyer, core, sawyer.logs
        self._worth, self._job = sawyer.assortment.worth, sawyer.assortment.worth.job
        self._best: tuple[float, _Trial, Pattern | None] = -math.inf, _Trial(0), None

    def best(self) -> Pattern | None:
        pieces = (piece for piece in self._job.enabled_pieces if self._worth.caps.most(piece.name))
        for thickness in sorted({piece.sawn_thickness for piece in pieces})[:_MOST_THICKNESSES]:
            self._try(_Trial(thickness))
        for axis in "x" * (not self._job.saw.mirrored) + "y" * bool(self._core.cants):
            _, trial, pattern = self._best
            for share in _SHIFTS if pattern else ():
                self._try(trial._replace(**{axis: share * trial.thickness}))
        return self._best[2]

    def _try(self, trial: _Trial) -> None:
        setup, method = self._setup(trial), self._job.saw.method
        shared = shared_out(self._sawyer, setup, method, _BEAM)
        way, shares = max(shared, key=lambda each: each[0].value, default=(None, None))
        if way is not None and way.value > self._best[0]:
            (blocks,) = self._sawyer.saw(setup, method, shares)
            used = without_empty_strips(setup, blocks)
            pattern = make_pattern(self._job.piece_by_name, self._log, method, blocks, used)
            if not faults(self._job, self._log, pattern):
                self._best = way.value, trial, pattern

    def _setup(self, trial: _Trial) -> Setup:
        saw, blocks = self._job.saw, []
        for block in self._core:
            slices = [replace(each, y_mm=round(each.y_mm + trial.y, 6)) for each in block.slices]
            if slices:
                faces = slices[0].y_mm, slices[-1].y_mm + slices[-1].size_mm
                size = self._size(trial.thickness, saw.cant_kerf, saw.slices_on_main)
                slices += (Slice(low, size) for low in self._beyond(faces, size, saw.cant_kerf))
            slices.sort(key=lambda each: each.y_mm)
            blocks.append(SetupBlock(round(block.x_mm + trial.x, 6), block.size_mm, tuple(slices)))
        size = self._size(trial.thickness, saw.kerf_mm, on_main=True)
        faces = blocks[0].x_mm, blocks[-1].high_mm
        blocks += (SetupBlock(low, size) for low in self._beyond(faces, size, saw.kerf_mm))
        return Setup(sorted(blocks, key=lambda block: block.x_mm))

    def _size(self, thickness: float, kerf: float, on_main: bool) -> float:
        return round(self._job.saw.up_to_scale(thickness + kerf) - kerf, 6) if on_main else thickness

    def _beyond(self, faces: tuple[float, float], size: float, kerf: float) -> Iterator[float]:
        """The low faces of as many strips as the log has room for, outside those two faces."""
        reach = widest_mm(self._log) / 2 + self._log.sweep_mm
        for face, way, first in ((faces[0], -1, faces[0] - kerf - size), (faces[1], 1, faces[1] + kerf)):
            for number in range(math.floor((reach - way * face) / (size + kerf))):
                yield round(first + way * number * (size + kerf), 6)
