"""The whole program, each time in a new process: its start, an edit, a long search, and its memory."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest.mock import patch

from tests.benchmarks.measure import report

STARTS = 5


def answer_to(errand, errands="window_errands"):
    """The seconds from launching a window on that errand to its answer, and the answer."""
    command = [sys.executable, "-m", f"tests.benchmarks.{errands}", errand]
    with tempfile.TemporaryDirectory() as home:
        environment, began = os.environ | {"SAWDESK_HOME": home}, time.perf_counter()
        root = Path(__file__).parents[2]
        with subprocess.Popen(command, cwd=root, env=environment, stdout=subprocess.PIPE) as window:
            answer = window.stdout.readline()
            seconds = time.perf_counter() - began
    if window.returncode or not answer:
        raise RuntimeError(f"The window failed at {errand}")
    return seconds, json.loads(answer)


def report_waits(work, waits, target):
    """Each wait is its seconds by the clock and of processor time. Only the first grows on a busy machine."""
    by_clock, by_processor = zip(*waits, strict=True)
    report(f"{work}, median of {len(waits)}", statistics.median(by_clock), target)
    report("&emsp;the slowest", max(by_clock))
    report("&emsp;processor time of all threads, median", statistics.median(by_processor))


def run() -> None:
    subprocess.run([sys.executable, "-m", "sawdesk", "warm-up"], check=True)
    # An installed program has its Python compiled too, whatever this shell is set to.
    with tempfile.TemporaryDirectory() as bytecode, patch.dict(os.environ, PYTHONPYCACHEPREFIX=bytecode):
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        answer_to("start")
        report_all()


def report_all():
    report_waits("Start to first diagram", [answer_to("start") for _ in range(STARTS)], 2)
    report_waits("Cell committed to diagram painted", answer_to("edit")[1], 0.05)
    report_waits("Catalogue, `multi-cant`: edit to first pattern painted", answer_to("long_search")[1], 0.1)
    megabytes, stall = answer_to("catalogue")[1]
    report("Peak memory with the catalogue, after every method", megabytes, 400, "MB")
    report("Longest that the window did not answer meanwhile", stall)
