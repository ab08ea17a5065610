"""What the reader has to say about a file."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple


class Weight(IntEnum):
    """A refusal stops the import, a fault spoils its row, a question needs a yes, and a note informs."""

    REFUSAL = 0
    FAULT = 1
    QUESTION = 2
    NOTE = 3


class Finding(NamedTuple):
    """`row` and `column` are those of the file, counted from 0."""

    weight: Weight
    text: str
    row: int | None = None
    column: int | None = None
