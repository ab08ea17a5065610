"""Is this better than before: the baseline and the named variants that a job keeps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job, Variant
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.planning.studies.figures import Solved, figures
from sawdesk.planning.studies.methods import method_title
from sawdesk.sawing.control import Control
from sawdesk.sawing.soundness import faults


def pin(job: Job) -> Job:
    return replace(job, baseline=job.inputs())


def keep_variant(job: Job, name: str) -> Job:
    """The job with itself kept under that name, in place of any variant that has the name."""
    kept = Variant(name, job.inputs())
    by_name = {variant.name: variant for variant in (*job.variants, kept)}
    return replace(job, variants=tuple(by_name.values()))


def rename_variant(job: Job, variant: Variant, name: str) -> Job:
    if any(other.name == name and other is not variant for other in job.variants):
        raise UserError(tr("There is already a variant named {name}.", name=quoted(name)))
    renamed = (Variant(name, other.job) if other is variant else other for other in job.variants)
    return replace(job, variants=tuple(renamed))


def drop_variant(job: Job, variant: Variant) -> Job:
    return replace(job, variants=tuple(other for other in job.variants if other is not variant))


def go_back(job: Job, snapshot: Job) -> Job:
    """The snapshot's pieces, logs, saw and prices. The job keeps its name, its unit and all saved with it."""
    kept = ("name", "mill", "unit", "unfinished", "plan", "baseline", "variants", "tally")
    return replace(snapshot, **{field: getattr(job, field) for field in kept})


def changes(before: Job, now: Job) -> list[str]:
    """What differs, in a few words each."""
    old, new, size = before.saw, now.saw, now.units.size
    found = []
    if method_title(old) != method_title(new):
        found.append(f"{method_title(old)} → {method_title(new)}")
    if old.kerf_mm != new.kerf_mm:
        found.append(tr("kerf {old} → {new}", old=size(old.kerf_mm), new=size(new.kerf_mm)))
    parts = (
        (
            tr("saw settings"),
            replace(old, method=new.method, optimizer=new.optimizer, kerf_mm=new.kerf_mm),
            new,
        ),
        (tr("pieces"), before.pieces, now.pieces),
        (tr("log classes"), before.logs, now.logs),
        (tr("prices"), before.prices, now.prices),
        (tr("the aim"), before.objective, now.objective),
        (tr("picked patterns"), before.choices, now.choices),
        (tr("limit on patterns"), before.max_patterns, now.max_patterns),
        (tr("aim of the plan"), before.plan_aim, now.plan_aim),
    )
    return found + [words for words, was, has_become in parts if was != has_become]


def solve_classes(
    job: Job, known: Mapping[str, Pattern], logs: Sequence[LogClass], control: Control | None = None
) -> Iterator[dict[LogClass, Solved]]:
    """Each class as the Diagram tab has it, so with the user's picks. `known` patterns need no search."""
    from sawdesk.sawing.solver import Solver

    solver = Solver(job, control)
    for log in logs:
        solver.control.check()
        pattern = known.get(log.name) or job.chosen_pattern(log)
        if pattern is None or faults(job, log, pattern):
            pattern = solver.best(log)
        yield {log: Solved(job, log, pattern, figures(job, log, pattern))}


def paired_classes(before: Job, now: Job) -> Iterator[tuple[LogClass | None, LogClass | None]]:
    """Each class with its former self: the one of its name, or else a renamed one of its size."""
    gone = [log for log in before.logs if log.name not in now.log_by_name]
    for log in now.logs:
        former = before.log_by_name.get(log.name)
        if former is None:
            size = log.diameter_mm, log.length_mm
            former = next((old for old in gone if (old.diameter_mm, old.length_mm) == size), None)
            gone = [old for old in gone if old is not former]
        yield former, log
    yield from ((log, None) for log in gone)
