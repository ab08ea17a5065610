"""The whole program, each time in a new process: its start, an edit, and its memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measure import report

STARTS = 5


def first_answer(errand):
    """The seconds from launching a window on that errand to its answer, and the numbers in the answer."""
    command = [sys.executable, "-m", "tests.benchmarks.window_errands", errand]
    with tempfile.TemporaryDirectory() as home:
        environment, began = os.environ | {"SAWDESK_HOME": home}, time.perf_counter()
        root = Path(__file__).parents[2]
        with subprocess.Popen(command, cwd=root, env=environment, stdout=subprocess.PIPE) as window:
            answer = window.stdout.readline()
            seconds = time.perf_counter() - began
    if window.returncode or not answer:
        raise RuntimeError(f"The window failed at {errand}")
    return seconds, [float(word) for word in answer.split()]


def run() -> None:
    subprocess.run([sys.executable, "-m", "sawdesk", "warm-up"], check=True)
    starts = [first_answer("start")[0] for _ in range(STARTS)]
    report(f"Start to first diagram, median of {STARTS}", statistics.median(starts), 2)
    _, edits = first_answer("edit")
    report(f"Cell committed to diagram painted, median of {len(edits)}", statistics.median(edits), 0.05)
    report("The same, the slowest", max(edits))
    _, (megabytes, stall) = first_answer("catalogue")
    report("Peak memory with the catalogue, after every method", megabytes, 400, "MB")
    report("Longest that the window did not answer meanwhile", stall)
