"""Makes up a tally from ranges, for a mill that has measured none."""

from __future__ import annotations

import math
from collections.abc import Container
from dataclasses import dataclass
from itertools import count, islice
from random import Random

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.tally import TallyLog
from sawdesk.model.units import MM_PER_FOOT, MM_PER_INCH

Span = tuple[float, float]
SPAN_LIMITS = {
    "diameter_mm": limits.DIAMETER,
    "length_mm": limits.LENGTH,
    "taper_mm_per_m": limits.TAPER,
    "sweep_mm": limits.MARGIN,
    "ovality": limits.OVALITY,
}


@dataclass(frozen=True)
class Recipe:
    """Each measure is drawn evenly from its span, in whole steps from the least. Bark is the class's."""

    logs: int
    seed: int
    diameter_mm: Span
    length_mm: Span
    taper_mm_per_m: Span = (0, 0)
    sweep_mm: Span = (0, 0)
    ovality: Span = (1, 1)
    length_step_mm: float = 300
    size_step_mm: float = 1

    def __post_init__(self) -> None:
        limits.check_count("logs", self.logs, limits.Range(1, limits.MAX_TALLY))
        limits.check_count("seed", self.seed)
        limits.check_number("length_step_mm", self.length_step_mm, limits.Range(1, limits.LENGTH.most, "mm"))
        for key, allowed in SPAN_LIMITS.items():
            least, most = getattr(self, key)
            limits.check_number(key, least, allowed)
            limits.check_number(key, most, allowed)
            if least > most:
                raise FieldError(key, tr("the first number must not be larger than the second"))


def usual_recipe(job: Job) -> Recipe:
    """Logs like the job's classes, taking the thickest class to be as wide as the one before it."""
    inches = job.units.inches
    size_step, length_step = (MM_PER_INCH / 8, 2 * MM_PER_FOOT) if inches else (1, 300)
    unit = MM_PER_INCH if inches else 25
    sizes = sorted({log.diameter_mm for log in job.logs}) or [8 * unit, 12 * unit]
    lengths = [log.length_mm for log in job.logs] or [12 * MM_PER_FOOT if inches else 4000]
    width = sizes[-1] - sizes[-2] if len(sizes) > 1 else 2 * unit
    diameters = sizes[0], min(sizes[-1] + max(width - size_step, 0), limits.DIAMETER.most)
    taper = (1000 / 192, 3000 / 192) if inches else (6, 14)
    shape = taper, (0, unit if inches else 20), (0.95, 1.05)
    return Recipe(200, 1, diameters, (min(lengths), max(lengths)), *shape, length_step, size_step)


def generate(recipe: Recipe, taken: Container[str] = ()) -> list[TallyLog]:
    """One recipe always gives the same logs: `Random.random` is the same in every release of Python."""
    chance = Random(recipe.seed).random

    def draw(span: Span, step: float) -> float:
        steps = math.floor((span[1] - span[0]) / step + 1e-6) + 1
        value = min(round(span[0] + int(chance() * steps) * step, 6), span[1])
        return int(value) if value == int(value) else value

    names = (tr("generated {number}", number=number) for number in count(1))
    return [
        TallyLog(
            name,
            draw(recipe.diameter_mm, recipe.size_step_mm),
            draw(recipe.length_mm, recipe.length_step_mm),
            taper_mm_per_m=draw(recipe.taper_mm_per_m, 0.1),
            sweep_mm=draw(recipe.sweep_mm, recipe.size_step_mm),
            ovality=draw(recipe.ovality, 0.01),
            generated_seed=recipe.seed,
        )
        for name in islice((name for name in names if name not in taken), recipe.logs)
    ]
