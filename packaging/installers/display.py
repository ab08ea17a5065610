"""A virtual X screen."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

WIDTH, HEIGHT = 1366, 768


@contextmanager
def virtual_display(folder: Path) -> Iterator[str]:
    """Gives the value for DISPLAY. The screen's pixels are in `folder`/Xvfb_screen0."""
    folder.mkdir(parents=True, exist_ok=True)
    screen = ("-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", str(folder))
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", *screen]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            if not (number := server.stdout and server.stdout.readline().strip()):
                sys.exit("Xvfb did not start.")
            yield f":{number}"
        finally:
            server.terminate()
