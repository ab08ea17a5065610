"""How long the saw sheets take to lay out and write."""

import tempfile
from functools import partial
from pathlib import Path

import sawdesk
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pattern_sheet import pattern_report
from sawdesk.drawing.sheets.pdf import write_pdf
from tests.benchmarks.measure import best_of, report
from tests.samples import example


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("novak-plain", "catalogue"):
            job = example(name)
            write = partial(
                write_pdf, pattern_report(job, sawdesk.solve(job)), Path(folder, "sheets.pdf"), Paper()
            )
            report(f"PDF of the saw sheets, {name}, {len(job.logs)} classes", best_of(write, 3))
