"""Where the frozen programs begin."""

import os
import sys

from sawdesk.cli import main

# The windowed program has no console to write to.
for name in ("stdout", "stderr"):
    if getattr(sys, name) is None:
        setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115

sys.exit(main())
