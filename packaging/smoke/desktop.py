"""A virtual desktop, with a keyboard to type on and a screen to look at."""

from __future__ import annotations

import os
import re
import struct
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from installers.display import HEIGHT, WIDTH, virtual_display
from installers.workshop import run

TOOLS = {"Xvfb": "xvfb", "openbox": "openbox", "xdotool": "xdotool", "pdftotext": "poppler-utils"}
_PATIENCE_SECONDS = 180
_SETTLE_SECONDS = 1.0
# The first four of the diagram's piece colours, in the screen's order of bytes.
_BOARD_COLOURS = [bytes.fromhex(colour)[::-1] for colour in ("7db8ea", "f5a15f", "86cb92", "c5a3e3")]
# More of them in one row of pixels than the keys and thumbnails have.
_DIAGRAM_PIXELS = 150


def check(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED  {what}")
    print(f"ok  {what}", flush=True)


class Desktop:
    def __init__(self, display: str, folder: Path) -> None:
        self.display, self._folder = display, folder
        self._env = os.environ | {"DISPLAY": display, "LC_ALL": "C.UTF-8"}

    def wait_until(self, holds: Callable[[], object], what: str) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not holds():
            if time.monotonic() > deadline:
                sys.exit(f"FAILED  waiting for {what}. The screen is in {self.photograph('failure')}")
            time.sleep(0.05)

    def wait_for_window(self, title: str) -> None:
        """`title` is a regular expression for the window that has the keyboard."""

        def has_keyboard() -> bool:
            if not (active := self.title()):
                # When Wine's file dialog closes, no window is given the keyboard.
                self._ask("search", "--onlyvisible", "--name", "SawDesk$", "windowactivate")
            return bool(re.search(title, active))

        self.wait_until(has_keyboard, f"the window {title}")
        time.sleep(_SETTLE_SECONDS)

    def title(self) -> str:
        return self._ask("getactivewindow", "getwindowname")

    def _ask(self, *question: str) -> str:
        """Empty if there is no such window."""
        done = subprocess.run(["xdotool", *question], env=self._env, capture_output=True)
        return done.stdout.decode(errors="replace")

    def press(self, *keys: str) -> None:
        for key in keys:
            run("xdotool", "key", key, env=self._env)
            time.sleep(_SETTLE_SECONDS / 2)

    def enter(self, text: str) -> None:
        """Replace what the field holds."""
        self.press("End", "shift+Home")
        run("xdotool", "type", "--delay", "40", text, env=self._env)
        self.press("Return")

    def shows_diagram(self) -> bool:
        screen = self._pixels()
        rows = (screen[y * WIDTH * 4 :][: WIDTH * 4] for y in range(HEIGHT // 3, HEIGHT * 2 // 3, 16))
        return any(sum(map(bytes(row).count, _BOARD_COLOURS)) > _DIAGRAM_PIXELS for row in rows)

    def photograph(self, name: str) -> Path:
        """Keep the screen as a BMP file, whose pixels are laid out as the screen's are."""
        pixels, path = self._pixels(), self._folder / f"{name}.bmp"
        header = struct.pack("<2sI4xIIiiHH24x", b"BM", 54 + len(pixels), 54, 40, WIDTH, -HEIGHT, 1, 32)
        path.write_bytes(header + pixels)
        return path

    def _pixels(self) -> memoryview:
        return memoryview((self._folder / "Xvfb_screen0").read_bytes())[-WIDTH * HEIGHT * 4 :]


@contextmanager
def open_desktop(folder: Path) -> Iterator[Desktop]:
    with virtual_display(folder) as display:
        settings = os.environ | {"DISPLAY": display, "HOME": str(folder)}
        quiet = subprocess.DEVNULL
        with subprocess.Popen(["openbox"], env=settings, stdout=quiet, stderr=quiet) as manager:
            try:
                yield Desktop(display, folder)
            finally:
                manager.terminate()
