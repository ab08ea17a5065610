"""A set-up: where the first-pass cuts and the cants' slices lie. One serves many logs."""

from __future__ import annotations

from typing import Any, Literal

import msgspec
from msgspec import Struct

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr

Axis = Literal["x", "y"]


class Slice(Struct, frozen=True, gc=False):
    """The wood of a cant from `y_mm` to `y_mm + size_mm`."""

    y_mm: float
    size_mm: float


class SetupBlock(Struct, frozen=True, omit_defaults=True):
    """Where a flitch or a cant lies: its low face and its size. Only a cant has slices.

    `quarter-alternating` also takes flitches off the other flat face. Their `axis` is y, along which `x_mm`
    is then measured.
    """

    x_mm: float
    size_mm: float
    slices: tuple[Slice, ...] = ()
    axis: Axis = "x"

    @property
    def high_mm(self) -> float:
        return round(self.x_mm + self.size_mm, 6)

    def mirrored(self) -> SetupBlock:
        return msgspec.structs.replace(self, x_mm=0.0 - self.high_mm)


class Setup(tuple[SetupBlock, ...]):
    """The blocks of one log or quarter, by rising x, or for `quarter-alternating` in sawing order."""

    __slots__ = ()

    @classmethod
    def from_json(cls, blocks: Any) -> Setup:
        """Raises `msgspec.ValidationError`."""
        return cls(msgspec.convert(blocks, tuple[SetupBlock, ...]))

    def as_json(self) -> Any:
        return msgspec.to_builtins(list(self))

    @property
    def cants(self) -> list[SetupBlock]:
        return [block for block in self if block.slices]

    def check_sizes(self) -> None:
        """Raise a `FieldError` for a number that no saw could be set to."""
        places = [(block.x_mm, block.size_mm) for block in self]
        places += [(part.y_mm, part.size_mm) for block in self for part in block.slices]
        if len(places) > limits.MAX_SETUP_CUTS:
            raise FieldError("setup", tr("is over the limit of {limit} cuts", limit=limits.MAX_SETUP_CUTS))
        for low, size in places:
            limits.check_number("setup", abs(low), limits.PLACE)
            limits.check_number("setup", size, limits.SIZE)
