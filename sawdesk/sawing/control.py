"""Lets one thread stop a search that another is running."""

from __future__ import annotations

import numpy as np


class Cancelled(Exception):
    """The search was stopped before it had an answer."""


class Control:
    """A cancel flag. It is an array, so that the compiled kernels can poll it without the interpreter."""

    def __init__(self) -> None:
        self.flag = np.zeros(1, np.int64)

    def cancel(self) -> None:
        self.flag[0] = 1

    @property
    def cancelled(self) -> bool:
        return bool(self.flag[0])

    def check(self) -> None:
        """Raise `Cancelled` if the search should stop."""
        if self.flag[0]:
            raise Cancelled
