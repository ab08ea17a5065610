"""The main saw's own limits on a set-up: its widest cut, its scale and its dogs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup
from sawdesk.sawing.soundness.geometry import Outline, butt_over_bark
from sawdesk.sawing.soundness.naming import part_name
from sawdesk.sawing.soundness.strips import Strip


class _Part(NamedTuple):
    """A block or a slice. `address` is its block's index, and for a slice its own."""

    low: float
    size: float
    address: tuple[int, int | None]
    may_be_bed: bool
    gives_boards: bool


class _Row(NamedTuple):
    """Parts that the main saw takes off one another. The bark lies `reach` to either side of the centre."""

    parts: list[_Part]
    kerf: float
    reach: float


def main_saw_faults(
    job: Job, setup: Setup, log: LogClass | None, strips: Sequence[Strip] | None
) -> list[str]:
    saw, found = job.saw, []
    if setup and saw.max_cut_mm is not None and log is not None:
        widest = max(_cut_widths(saw, setup, butt_over_bark(log)))
        if widest > saw.max_cut_mm + TOLERANCE_MM:
            found.append(
                tr(
                    "A cut is {width} wide at the butt, and the main saw's widest is {limit}.",
                    width=job.units.setting(widest),
                    limit=job.units.size(saw.max_cut_mm),
                )
            )
    has_dogs = saw.lowest_setting > 0 and saw.method != "quarter-alternating"
    for row in _rows(saw, setup, log, strips) if saw.setting_step_mm or has_dogs else ():
        found += _scale_faults(job, setup, row)
        if has_dogs and not _clears_dogs(saw, row):
            found.append(
                tr(
                    "A cut would hit the dogs: the last part on the bed must be at least {lowest} thick.",
                    lowest=job.units.size(saw.lowest_setting),
                )
            )
    return list(dict.fromkeys(found))


def _cut_widths(saw: Saw, setup: Setup, butt: Outline) -> Iterator[float]:
    if saw.parts_per_log > 1:
        # No later cut is as wide as the one that halves the log.
        yield butt.diagonal if saw.method == "quarter" else 2 * butt.half_y
        return
    for block in setup:
        left, right = block.x_mm, block.x_mm + block.size_mm
        yield 2 * butt.y_at(min(abs(left), abs(right)))
        for part in block.slices if saw.slices_on_main else ():
            half = butt.x_at(min(abs(part.y_mm), abs(part.y_mm + part.size_mm)))
            yield min(right, half) - max(left, -half)


def _rows(saw: Saw, setup: Setup, log: LogClass | None, strips: Sequence[Strip] | None) -> Iterator[_Row]:
    # A quarter has no bark to lie on: it is packed up as high as it needs.
    butt = butt_over_bark(log) if log is not None and saw.parts_per_log == 1 else None
    filled = {(block.x_mm, part) for block, each, _ in strips or () for part in (each, None)}
    has_cant = bool(setup.cants)
    blocks = []
    for index, block in enumerate(setup):
        left, right = block.x_mm, block.x_mm + block.size_mm
        gives = strips is None or (left, None) in filled
        blocks.append(_Part(left, block.size_mm, (index, None), bool(block.slices) == has_cant, gives))
        if block.slices and saw.slices_on_main:
            slices = [
                _Part(
                    part.y_mm, part.size_mm, (index, number), True, strips is None or (left, part) in filled
                )
                for number, part in enumerate(block.slices)
            ]
            yield _Row(slices, saw.cant_kerf, butt.y_at(max(left, -right, 0)) if butt else math.inf)
    yield _Row(blocks, saw.kerf_mm, butt.half_x if butt else math.inf)


def _is_off(saw: Saw, length: float) -> bool:
    step = saw.setting_step_mm
    return step is not None and abs(math.remainder(length, step)) > TOLERANCE_MM


def _bound_to_bed(saw: Saw, row: _Row) -> _Part | None:
    """A part that no two settings give with a kerf between them. Only one such can lie on the bed."""
    parts = [
        part
        for part in row.parts
        if part.may_be_bed and _is_off(saw, part.size + row.kerf) and not _is_off(saw, part.size)
    ]
    return max(parts, key=lambda part: part.size, default=None)


def _scale_faults(job: Job, setup: Setup, row: _Row) -> Iterator[str]:
    saw, kerf = job.saw, row.kerf
    unsettable = [part for part in row.parts if _is_off(saw, part.size + kerf)]
    if saw.method == "quarter-alternating":
        # The quarter is turned between flitches, so each may have its turn on the bed.
        unsettable, misplaced = [part for part in unsettable if _is_off(saw, part.size)], []
    elif saw.kind == "gang":
        misplaced = [part for part in row.parts if _is_off(saw, part.low - kerf / 2)]
    else:
        bed = _bound_to_bed(saw, row)
        unsettable = [part for part in unsettable if part is not bed]
        pairs = pairwise(row.parts)
        misplaced = [part for last, part in pairs if _is_off(saw, part.low - last.low - last.size - kerf)]
    for part in unsettable:
        yield tr(
            "{part}: no settings in steps of {step} give {size}. The next size that they give is {next}.",
            part=part_name(setup, *part.address),
            step=job.units.size(saw.setting_step_mm or 0),
            size=job.units.size(part.size),
            next=job.units.size(saw.up_to_scale(part.size + kerf) - kerf),
        )
    if misplaced and not unsettable:
        yield tr(
            "{part} lies between two marks of the scale, whose step is {step}.",
            part=part_name(setup, *misplaced[0].address),
            step=job.units.size(saw.setting_step_mm or 0),
        )


def _clears_dogs(saw: Saw, row: _Row) -> bool:
    least = saw.lowest_setting - TOLERANCE_MM
    if bed := _bound_to_bed(saw, row):
        return bed.size >= least
    if any(part.may_be_bed and part.size >= least and not _is_off(saw, part.size) for part in row.parts):
        return True
    return _lowest_cut_on_bark(row) >= saw.min_last_mm - TOLERANCE_MM


def _lowest_cut_on_bark(row: _Row) -> float:
    """The height of the blade's underside at the lowest cut that meets the log, with its better side down."""
    faces = [face for part in row.parts if part.gives_boards for face in (part.low, part.low + part.size)]

    def lowest(heights: list[float]) -> float:
        # The kerf lies under a part's lower face, and over its upper one.
        undersides = (height - row.kerf * (not index % 2) for index, height in enumerate(heights))
        return next((height for height in undersides if height + row.kerf > TOLERANCE_MM), math.inf)

    return max(lowest([row.reach + x for x in faces]), lowest([row.reach - x for x in reversed(faces)]))
