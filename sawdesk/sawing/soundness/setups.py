"""The rules for a set-up, whatever boards it gives."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.saw import method_name
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.sawing.soundness.main_saw import main_saw_faults
from sawdesk.sawing.soundness.naming import part_name
from sawdesk.sawing.soundness.strips import Strip


def setup_faults(
    job: Job, setup: Setup, log: LogClass | None = None, *, strips: Sequence[Strip] | None = None
) -> list[str]:
    """Why the job's saw cannot be set so, in words. With a log, also why it cannot saw that log so.

    `strips` are those that give boards, if that is known: the others need not clear the dogs.
    """
    total = 0.0
    for block in setup:
        total += block.x_mm + block.size_mm
        for part in block.slices:
            total += part.y_mm + part.size_mm
    if not math.isfinite(total):
        return [tr("Its figures do not match its boards.")]
    found = [*_spacing_faults(job, setup), *_method_faults(job, setup), *_size_faults(job, setup)]
    if job.saw.mirrored and not all(map(_mirrors, setup, reversed(setup))):
        found.append(tr("The set-up is not its own mirror image, and the saw is set to symmetric."))
    # The scale means little for cuts that are already in the wrong places.
    return found or main_saw_faults(job, setup, log, strips)


def _spacing_faults(job: Job, setup: Setup) -> Iterator[str]:
    kerf, cant_kerf = job.saw.kerf_mm, job.saw.cant_kerf
    faces = {"x": -math.inf, "y": -math.inf}
    for index, block in enumerate(setup):
        if (gap := block.x_mm - faces[block.axis]) < kerf - TOLERANCE_MM:
            yield _too_close(job, part_name(setup, index), gap, kerf)
        faces[block.axis] = block.x_mm + block.size_mm
        face = -math.inf
        for slice_index, part in enumerate(block.slices):
            if (gap := part.y_mm - face) < cant_kerf - TOLERANCE_MM:
                yield _too_close(job, part_name(setup, index, slice_index), gap, cant_kerf)
            face = part.y_mm + part.size_mm


def _too_close(job: Job, part: str, gap: float, kerf: float) -> str:
    if gap < -TOLERANCE_MM:
        return tr("{part} overlaps the part before it.", part=part)
    return tr(
        "{part} lies {gap} from the part before it, which is less than a full kerf of {kerf}.",
        part=part,
        gap=job.units.size(abs(gap)),
        kerf=job.units.size(kerf),
    )


def _method_faults(job: Job, setup: Setup) -> Iterator[str]:
    saw = job.saw
    cants = [index for index, block in enumerate(setup) if block.slices]
    if cants and saw.method not in ("cant", "multi-cant"):
        yield tr("It has a cant, and the job's method, {method}, has none.", method=method_name(saw.method))
    if saw.method == "quarter-alternating":
        for index, block in enumerate(setup):
            if block.x_mm < saw.quartering_kerf / 2 - TOLERANCE_MM:
                yield tr("{part} crosses a face of the quarter.", part=part_name(setup, index))
    elif "y" in [block.axis for block in setup]:
        yield tr("It is not sawn by the job's method.")
    if saw.method != "cant":
        return
    if len(cants) > 1:
        yield tr("It has {count} cants, and the job's method allows one.", count=len(cants))
        return
    if cants and not -setup[cants[0]].size_mm - TOLERANCE_MM <= setup[cants[0]].x_mm <= TOLERANCE_MM:
        yield tr("The cant does not span the centre of the log.")
    if saw.max_side_flitches is not None:
        aside = max(cants[0], len(setup) - 1 - cants[0]) if cants else len(setup) // 2
        if aside > saw.max_side_flitches:
            yield tr(
                "The flitches on one side number {count}, and the saw takes at most {limit}.",
                count=aside,
                limit=saw.max_side_flitches,
            )


def _size_faults(job: Job, setup: Setup) -> Iterator[str]:
    saw = job.saw
    thickest = max([piece.sawn_thickness for piece in job.enabled_pieces], default=0)
    for index, block in enumerate(setup):
        if not block.slices:
            if block.size_mm > thickest + (saw.setting_step_mm or 0) + TOLERANCE_MM:
                yield tr(
                    "{part} is {size} thick, and by the job's method no flitch is thicker than the thickest "
                    "piece, {limit}.",
                    part=part_name(setup, index),
                    size=job.units.size(block.size_mm),
                    limit=job.units.size(thickest),
                )
        elif block.size_mm > (saw.max_cant_mm or math.inf) + TOLERANCE_MM:
            yield tr(
                "{part} is {size} wide, which is wider than the saw takes, {limit}.",
                part=part_name(setup, index),
                size=job.units.size(block.size_mm),
                limit=job.units.size(saw.max_cant_mm or 0),
            )


def _mirrors(left: SetupBlock, right: SetupBlock) -> bool:
    return (
        abs(left.x_mm + right.x_mm + right.size_mm) <= TOLERANCE_MM
        and len(left.slices) == len(right.slices)
        and all(
            abs(one.y_mm - other.y_mm) <= TOLERANCE_MM >= abs(one.size_mm - other.size_mm)
            for one, other in zip(left.slices, right.slices, strict=True)
        )
    )
