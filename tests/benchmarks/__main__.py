"""`python -m tests.benchmarks [TOPIC ...]` prints the speed and memory figures of each topic."""

import importlib
import os
import subprocess
import sys
from pathlib import Path

from tests.benchmarks.measure import HEADING


def topics():
    sources = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [source.stem for source in sources if "\ndef run(" in source.read_text("utf-8")]


def main(wanted):
    if unknown := set(wanted) - set(topics()):
        sys.exit(f"No such topic: {', '.join(unknown)}. The topics are {', '.join(topics())}.")
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    # Without a screen, Qt warns at every layout.
    os.environ.setdefault("QT_LOGGING_RULES", "default.warning=false")
    if len(wanted) == 1:
        title = wanted[0].replace("_", " ").capitalize()
        topic = importlib.import_module(f"tests.benchmarks.{wanted[0]}")
        print(f"\n### {title}\n\n{getattr(topic, 'HEADING', HEADING)}", flush=True)
        topic.run()
        return
    subprocess.run([sys.executable, "-m", "sawdesk", "warm-up"], check=True)
    # A process for each topic keeps one's memory out of the next one's figures.
    for topic in wanted or topics():
        subprocess.run([sys.executable, "-m", "tests.benchmarks", topic], check=True)


main(sys.argv[1:])
