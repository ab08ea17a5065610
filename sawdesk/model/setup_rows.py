"""A set-up as the sawyer thinks of it: rows of sizes. Laying a row adds kerfs and the scale's oversize."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice

Role = Literal["flitch", "cant", "slice"]
# The low face and the size of a part as it is sawn.
Span = tuple[float, float]
_MOST_RANDOM_WIDTHS = 200


@dataclass(frozen=True)
class Part:
    """A flitch, cant or slice, without any oversize. `gap_mm` is waste before it, beyond one kerf."""

    size_mm: float
    gap_mm: float = 0
    slices: Row | None = None


@dataclass(frozen=True)
class Row:
    """Parts from left to right, or from the bottom up.

    `shift_mm` is how far its middle lies from the log's centre. A row with one cant has its middle there.
    """

    parts: tuple[Part, ...]
    shift_mm: float = 0

    @property
    def cants(self) -> list[int]:
        return [index for index, part in enumerate(self.parts) if part.slices is not None]


def sold_sizes(job: Job, role: Role) -> dict[float, float]:
    """The sold size for each sawn size that such a part is made for, by rising size."""
    pieces = job.enabled_pieces
    thicknesses = {piece.sawn_thickness: piece.thickness_mm for piece in pieces}
    widths = {
        round(piece.sawn_width + extra, 6): round(piece.width_mm + extra, 6)
        for piece in (pieces if role != "flitch" else ())
        for extra in (
            step * piece.width_step_mm for step in range(min(piece.width_count, _MOST_RANDOM_WIDTHS))
        )
        if piece.edges == "square"
    }
    own, turned = (widths, thicknesses) if role == "cant" else (thicknesses, widths)
    return dict(sorted(((turned if job.saw.method == "multi-cant" else {}) | own).items()))


def lay(saw: Saw, row: Row) -> Setup:
    """The set-up that saws this first pass, and its cants' slices."""

    def slices(cant: Row | None) -> tuple[Slice, ...]:
        return () if cant is None else tuple(Slice(*span) for span in spans(saw, cant, slicing=True))

    laid = zip(spans(saw, row, slicing=False), row.parts, strict=True)
    return Setup(SetupBlock(*span, slices(part.slices)) for span, part in laid)


def spans(saw: Saw, row: Row, *, slicing: bool) -> list[Span]:
    """Where each part lies, with every setting of the main saw on its scale."""
    if not row.parts:
        return []
    if slicing and not saw.slices_on_main:
        saw = replace(saw, setting_step_mm=None)
    kerf, bed = saw.cant_kerf if slicing else saw.kerf_mm, _bed_part(saw, row, slicing)
    sizes = [
        saw.up_to_scale(part.size_mm) if index == bed else saw.up_to_scale(part.size_mm + kerf) - kerf
        for index, part in enumerate(row.parts)
    ]
    middle, half = divmod(len(sizes), 2)
    gang_step = saw.setting_step_mm if saw.kind == "gang" else None
    if gang_step and saw.mirrored and not slicing and half:
        sizes[middle] = 2 * saw.up_to_scale((sizes[middle] + kerf) / 2) - kerf
    lows = [0.0]
    for size, part in zip(sizes, row.parts[1:], strict=False):
        lows.append(lows[-1] + size + kerf + saw.up_to_scale(part.gap_mm))
    start = row.shift_mm - _middle(list(zip(lows, sizes, strict=True)), row.cants)
    if gang_step:
        start = saw.up_to_scale(start - kerf / 2 - gang_step / 2) + kerf / 2
    return [(round(start + low, 6) + 0.0, round(size, 6)) for low, size in zip(lows, sizes, strict=True)]


def _bed_part(saw: Saw, row: Row, slicing: bool) -> int | None:
    """The part that lies on the bed at the end, and so has no kerf in its setting."""
    if saw.kind == "gang":
        return None
    middle = (len(row.parts) - 1) / 2
    clear = [
        index for index, part in enumerate(row.parts) if saw.up_to_scale(part.size_mm) >= saw.lowest_setting
    ]
    if slicing:
        return min(clear, default=None)
    if saw.mirrored:
        return next((index for index in clear if index == middle), None)
    return min(row.cants or clear, key=lambda index: abs(index - middle), default=None)


def _middle(laid: Sequence[Span], cants: Sequence[int]) -> float:
    first, last = (cants[0], cants[0]) if len(cants) == 1 else (0, -1)
    return (laid[first][0] + sum(laid[last])) / 2


def rows_of(job: Job, setup: Setup) -> Row:
    """The reverse of `lay`, for a whole log. Parts nearer than a kerf come out a kerf apart."""
    saw = job.saw
    made_for = {role: list(sold_sizes(job, role)) for role in ("flitch", "cant", "slice")}

    def slices(cant: SetupBlock) -> Row:
        step = saw.setting_step_mm if saw.slices_on_main else None
        parts = [Part(_without_oversize(part.size_mm, made_for["slice"], step)) for part in cant.slices]
        return _row(parts, [(part.y_mm, part.size_mm) for part in cant.slices], saw.cant_kerf)

    def part(block: SetupBlock) -> Part:
        step = saw.setting_step_mm
        # A gang's two middle blades move a step each.
        if step and saw.kind == "gang" and saw.mirrored and block.x_mm < 0 < block.high_mm:
            step *= 2
        size = _without_oversize(block.size_mm, made_for["cant" if block.slices else "flitch"], step)
        return Part(size, slices=slices(block) if block.slices else None)

    return _row(list(map(part, setup)), [(block.x_mm, block.size_mm) for block in setup], saw.kerf_mm)


def _without_oversize(size: float, made_for: Iterable[float], step: float | None) -> float:
    least = size - step + TOLERANCE_MM / 2 if step else size - TOLERANCE_MM / 2
    return max((sawn for sawn in made_for if least < sawn < size + TOLERANCE_MM / 2), default=size)


def _row(parts: list[Part], laid: list[Span], kerf: float) -> Row:
    if not parts:
        return Row(())
    for index in range(1, len(parts)):
        gap = laid[index][0] - sum(laid[index - 1]) - kerf
        if gap > TOLERANCE_MM:
            parts[index] = replace(parts[index], gap_mm=round(gap, 6))
    row = Row(tuple(parts))
    shift = _middle(laid, row.cants)
    return replace(row, shift_mm=round(shift, 6)) if abs(shift) > TOLERANCE_MM else row


def with_setup(job: Job, log_name: str, setup: Setup | None) -> Job:
    """The job with that class pinned to the set-up, or left to the search for None."""
    logs = (replace(log, setup=setup or None) if log.name == log_name else log for log in job.logs)
    return replace(job, logs=tuple(logs))


def without_setups(job: Job) -> Job:
    if not any(log.setup for log in job.logs):
        return job
    return replace(job, logs=tuple(replace(log, setup=None) for log in job.logs))


def with_saw(job: Job, saw: Saw) -> Job:
    """The job with another saw. Own set-ups keep their sizes, and are laid again for its kerfs and scale."""

    def spacing(saw: Saw) -> object:
        scale = saw.setting_step_mm and (
            saw.setting_step_mm,
            saw.kind,
            saw.slices_on_main,
            saw.lowest_setting,
        )
        return saw.kerf_mm, saw.cant_kerf, scale

    if spacing(saw) == spacing(job.saw):
        return replace(job, saw=saw)

    def laid_again(log: LogClass) -> LogClass:
        # A quarter's flitches off two faces are no row.
        if not log.setup or any(block.axis == "y" for block in log.setup):
            return log
        return replace(log, setup=lay(saw, rows_of(job, log.setup)))

    return replace(job, saw=saw, logs=tuple(map(laid_again, job.logs)))
