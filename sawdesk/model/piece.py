"""A row of the piece table."""

from __future__ import annotations

from dataclasses import dataclass

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr


@dataclass(frozen=True)
class Piece:
    """A size that the mill sells. Volume and value use the sold size, and geometry the sawn size."""

    name: str
    thickness_mm: float
    width_mm: float
    sawn_thickness_mm: float | None = None
    sawn_width_mm: float | None = None
    quantity: int = 0
    price_per_m3: float = 0
    enabled: bool = True
    lengths_mm: tuple[float, ...] = ()
    wane_thickness_mm: float = 0
    wane_width_mm: float = 0
    pith_clearance_mm: float = 0

    def __post_init__(self) -> None:
        limits.check_text("name", self.name, required=True)
        limits.check_number("thickness_mm", self.thickness_mm, limits.SIZE)
        limits.check_number("width_mm", self.width_mm, limits.SIZE)
        limits.check_number("sawn_thickness_mm", self.sawn_thickness, limits.SIZE)
        limits.check_number("sawn_width_mm", self.sawn_width, limits.SIZE)
        limits.check_count("quantity", self.quantity)
        limits.check_number("price_per_m3", self.price_per_m3, limits.MONEY)
        limits.check_flag("enabled", self.enabled)
        limits.check_number("pith_clearance_mm", self.pith_clearance_mm, limits.MARGIN)
        self._check_lengths()
        for field, wane, side in (
            ("wane_thickness_mm", self.wane_thickness_mm, self.sawn_thickness),
            ("wane_width_mm", self.wane_width_mm, self.sawn_width),
        ):
            limits.check_number(field, wane, limits.MARGIN)
            if wane > side / 2:
                raise FieldError(field, tr("can be at most half the sawn size, as both corners may lack it"))

    def _check_lengths(self) -> None:
        if not isinstance(self.lengths_mm, tuple):
            raise FieldError("lengths_mm", tr("must be a list of lengths"))
        if len(self.lengths_mm) > limits.MAX_LENGTHS:
            raise FieldError(
                "lengths_mm", tr("is over the limit of {limit} lengths", limit=limits.MAX_LENGTHS)
            )
        for length in self.lengths_mm:
            limits.check_number("lengths_mm", length, limits.LENGTH)

    @property
    def sawn_thickness(self) -> float:
        return self.thickness_mm if self.sawn_thickness_mm is None else self.sawn_thickness_mm

    @property
    def sawn_width(self) -> float:
        return self.width_mm if self.sawn_width_mm is None else self.sawn_width_mm

    def sold_m3(self, length_mm: float) -> float:
        return self.thickness_mm * self.width_mm * length_mm / 1e9
