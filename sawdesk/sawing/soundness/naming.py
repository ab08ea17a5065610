"""How messages name the parts of a set-up."""

from __future__ import annotations

from sawdesk.model.language import tr
from sawdesk.model.setup import Setup


def part_name(setup: Setup, index: int, slice_index: int | None = None) -> str:
    """Flitches and cants are each counted from 1, in the set-up's order."""
    is_cant = bool(setup[index].slices)
    number = sum(bool(block.slices) == is_cant for block in setup[: index + 1])
    if slice_index is not None:
        return tr("Cant {number}, slice {slice}", number=number, slice=slice_index + 1)
    return tr("Cant {number}", number=number) if is_cant else tr("Flitch {number}", number=number)
