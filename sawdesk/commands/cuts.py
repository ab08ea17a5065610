"""What `solve --cuts` adds: the saw sheet's list of cuts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sawdesk.commands.output import print_table
from sawdesk.model.language import tr

if TYPE_CHECKING:
    from sawdesk.model.job import Job
    from sawdesk.model.pattern import Pattern
    from sawdesk.sawing.cuts.sequence import CutSequence


def _sequence(job: Job, pattern: Pattern) -> CutSequence:
    from sawdesk.sawing.cuts.sequence import cut_sequence

    return cut_sequence(job, job.log_by_name[pattern.log], pattern)


def cuts_json(job: Job, pattern: Pattern) -> dict[str, object]:
    return {**pattern.as_json(), "cuts": [cut.as_json() for cut in _sequence(job, pattern).cuts]}


def print_cuts(job: Job, pattern: Pattern) -> None:
    sequence = _sequence(job, pattern)
    if not sequence.cuts:
        return
    columns = (tr("Cut"), tr("Set, {unit}", unit=job.units.size_unit), tr("From"), tr("Gives"))
    rows = [(str(cut.number), cut.scale_number, cut.measured_from, cut.comes_off) for cut in sequence.cuts]
    widths = [max(map(len, column)) for column in zip(columns, *rows, strict=True)]

    def aligned(row: tuple[str, ...]) -> str:
        return f"  {row[0]:>{widths[0]}}  {row[1]:>{widths[1]}}  {row[2]:<{widths[2]}}  {row[3]}"

    lines, title = [*sequence.notes, aligned(columns)], ""
    for step in sequence.steps:
        if step.title != title:
            lines.append(title := step.title)
        if step.lay_adds_more:
            lines.append(f"  {step.lay}")
        lines += [aligned(rows[cut.number - 1]) for cut in step.cuts]
    print()
    print_table([tr("Log class {name}", name=pattern.log)], ([line] for line in lines))
