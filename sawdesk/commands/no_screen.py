"""What `sawdesk [JOB]` does where there is no screen for the window."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path

from sawdesk.commands.solve import run_solve
from sawdesk.model.language import tr
from sawdesk.model.resources import resource


def print_instead(path: str | None) -> None:
    """Solve the job, or the example, and write its sheets to a PDF that replaces no other file."""
    job = Path(path) if path else resource("examples", "novak-plain.sawdesk")
    print(tr("There is no screen for the window, so SawDesk solves {job} here.", job=job.name), flush=True)
    folder = Path.cwd() if os.access(".", os.W_OK) else Path(tempfile.mkdtemp(prefix="sawdesk-"))
    pdf, copy = folder / f"{job.stem}.pdf", 1
    while pdf.exists():
        copy += 1
        pdf = folder / f"{job.stem}-{copy}.pdf"
    run_solve(job, pdf, as_json=False)
    print(tr("The saw sheets are in {file}", file=pdf))
