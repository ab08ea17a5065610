"""Times work, and prints each figure as a row of a Markdown table."""

import sys
import time

import psutil

HEADING = "| Work | Measured | Target | |\n| --- | ---: | ---: | --- |"


def best_of(work, repeats=5):
    """The shortest wall time, in seconds, of that many calls."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_megabytes():
    """The most memory that this process has held."""
    if sys.platform == "win32":
        return psutil.Process().memory_info().peak_wset / 1e6
    import resource

    return (
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    )


def amount(value, unit):
    if unit == "s" and value < 1:
        return f"{value * 1000:.3g} ms"
    return f"{value:.3g} {unit}" if value < 100 else f"{value:.0f} {unit}"


def report(work, value, target=None, unit="s"):
    goal = "" if target is None else amount(target, unit)
    verdict = "" if target is None else "met" if value <= target else "**missed**"
    print(f"| {work} | {amount(value, unit)} | {goal} | {verdict} |", flush=True)
