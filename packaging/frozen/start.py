"""Where the frozen programs begin."""

import os
import sys
from pathlib import Path

from sawdesk.cli import main

if sys.platform == "win32":
    # Numba keys a frozen program's cache on sys.executable: with two names, each would undo the other's.
    sys.executable = str(Path(sys.executable).with_name("SawDesk.exe"))

# The windowed program has no console to write to.
for name in ("stdout", "stderr"):
    if getattr(sys, name) is None:
        setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115

sys.exit(main())
