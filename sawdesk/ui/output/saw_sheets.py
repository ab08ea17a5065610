"""What the Diagram tab prints and exports: the job's current patterns, and never one that may yet change."""

from __future__ import annotations

from collections.abc import Iterable

from sawdesk.files.exports import Sawn, board_sheet, cut_sheet, width_sheets, yield_sheet
from sawdesk.files.spreadsheet import Sheet
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.pattern import Pattern
from sawdesk.ui.results import Results


def settled_patterns(results: Results, names: Iterable[str]) -> list[Pattern]:
    """Once the user has stopped a search, its best pattern so far counts as settled."""
    patterns = []
    for name in names:
        pattern = results.pattern(name)
        if results.busy and not results.is_final(name):
            raise UserError(
                tr(
                    "The pattern for {log} is still being searched for. Wait for it, or stop the search.",
                    log=quoted(name),
                )
            )
        if fault := results.fault(name):
            raise UserError(fault)
        if pattern is None:
            raise UserError(
                tr("{log} has no pattern, as the search was stopped. Start it again.", log=quoted(name))
            )
        patterns.append(pattern)
    return patterns


def require_logs(job: Job) -> None:
    if not job.logs:
        raise UserError(tr("There is nothing to print or export yet. Add a log class first."))


def pattern_tables(job: Job, results: Results) -> list[Sheet]:
    require_logs(job)
    sawn = [Sawn(*pair) for pair in zip(job.logs, settled_patterns(results, job.log_by_name), strict=True)]
    return [board_sheet(job, sawn), *width_sheets(job, sawn), cut_sheet(job, sawn), yield_sheet(job, sawn)]
