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
    if setup and (saw.setting_step_mm or saw.lowest_setting):
        for row in _rows(saw, setup, log, strips):
            found += _row_faults(job, setup, row)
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


def _row_faults(job: Job, setup: Setup, row: _Row) -> Iterator[str]:
    saw, kerf = job.saw, row.kerf

    def is_off(length: float) -> bool:
        return abs(math.remainder(length, saw.setting_step_mm or math.inf)) > TOLERANCE_MM

    if saw.setting_step_mm is None:
        unsettable, misplaced, resting = [], [], []
    elif saw.method == "quarter-alternating":
        unsettable = [part for part in row.parts if is_off(part.size) and is_off(part.size + kerf)]
        misplaced, resting = [], []
    elif saw.kind == "gang":
        unsettable = [part for part in row.parts if is_off(part.size + kerf)]
        misplaced, resting = [part for part in row.parts if is_off(part.low - kerf / 2)], []
    else:
        # A part with no kerf between two settings can only lie on the bed, and only one can.
        odd = [part for part in row.parts if is_off(part.size + kerf)]
        resting = [part for part in odd if part.may_be_bed and not is_off(part.size)]
        resting = [max(resting, key=lambda part: part.size)] if resting else []
        unsettable = [part for part in odd if part not in resting]
        pairs = pairwise(row.parts)
        misplaced = [part for last, part in pairs if is_off(part.low - last.low - last.size - kerf)]
    step = job.units.size(saw.setting_step_mm or 0) if unsettable or misplaced else ""
    for part in unsettable:
        yield tr(
            "{part}: no settings in steps of {step} give {size}. The next size that they give is {next}.",
            part=part_name(setup, *part.address),
            step=step,
            size=job.units.size(part.size),
            next=job.units.size(saw.up_to_scale(part.size + kerf) - kerf),
        )
    if misplaced and not unsettable:
        name = part_name(setup, *misplaced[0].address)
        yield tr("{part} lies between two marks of the scale, whose step is {step}.", part=name, step=step)
    if not saw.lowest_setting or saw.method == "quarter-alternating":
        return
    beds = resting or [
        part for part in row.parts if part.may_be_bed and not (saw.setting_step_mm and is_off(part.size))
    ]
    if any(part.size >= saw.lowest_setting - TOLERANCE_MM for part in beds):
        return
    if resting or _lowest_cut_on_bark(row) < saw.min_last_mm - TOLERANCE_MM:
        yield tr(
            "A cut would hit the dogs: the last part on the bed must be at least {lowest} thick.",
            lowest=job.units.size(saw.lowest_setting),
        )


def _lowest_cut_on_bark(row: _Row) -> float:
    """The height of the blade's underside at the lowest cut that meets the log, with its better side down."""
    faces = [face for part in row.parts if part.gives_boards for face in (part.low, part.low + part.size)]

    def lowest(heights: list[float]) -> float:
        # The kerf lies under a part's lower face, and over its upper one.
        undersides = (height - row.kerf * (not index % 2) for index, height in enumerate(heights))
        return next((height for height in undersides if height + row.kerf > TOLERANCE_MM), math.inf)

    return max(lowest([row.reach + x for x in faces]), lowest([row.reach - x for x in reversed(faces)]))
