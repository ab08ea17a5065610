"""A row of the piece table."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, get_args

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr

Edges = Literal["square", "live"]
Grain = Literal["any", "quarter", "flat"]
Heart = Literal["any", "boxed"]


@dataclass(frozen=True)
class Piece:
    """A size that the mill sells. Volume and value use the sold size, and geometry the sawn size.

    With `max_width_mm`, or with live edges, `width_mm` is the least width.
    """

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
    max_width_mm: float | None = None
    width_step_mm: float = 10
    edges: Edges = "square"
    grain: Grain = "any"
    heart: Heart = "any"
    quantity_m3: float = 0
    max_quantity_m3: float | None = None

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
        limits.check_lengths("lengths_mm", self.lengths_mm)
        self._check_rules()
        self._check_volumes()
        for field, wane, side in (
            ("wane_thickness_mm", self.wane_thickness_mm, self.sawn_thickness),
            ("wane_width_mm", self.wane_width_mm, self.sawn_width),
        ):
            limits.check_number(field, wane, limits.MARGIN)
            if wane > side / 2:
                raise FieldError(field, tr("can be at most half the sawn size, as both corners may lack it"))

    def _check_rules(self) -> None:
        limits.check_option("edges", self.edges, get_args(Edges))
        limits.check_option("grain", self.grain, get_args(Grain))
        limits.check_option("heart", self.heart, get_args(Heart))
        limits.check_number("width_step_mm", self.width_step_mm, limits.WIDTH_STEP)
        if self.max_width_mm is not None:
            limits.check_number("max_width_mm", self.max_width_mm, limits.SIZE)
            if self.max_width_mm < self.width_mm:
                raise FieldError("max_width_mm", tr("is less than the least width, width_mm"))
            if self.edges == "live":
                raise FieldError("max_width_mm", tr("cannot go with live edges, which are not ripped"))
        if self.heart == "boxed" and self.pith_clearance_mm:
            raise FieldError(
                "heart", tr("a boxed heart holds the pith, so it cannot go with pith_clearance_mm")
            )

    def _check_volumes(self) -> None:
        limits.check_number("quantity_m3", self.quantity_m3, limits.VOLUME)
        if self.quantity and self.quantity_m3:
            raise FieldError("quantity_m3", tr("cannot go with quantity: order by boards or by volume"))
        if self.max_quantity_m3 is not None:
            limits.check_number("max_quantity_m3", self.max_quantity_m3, limits.VOLUME)
            if self.max_quantity_m3 < self.quantity_m3:
                raise FieldError("max_quantity_m3", tr("is less than the order, quantity_m3"))

    @property
    def sawn_thickness(self) -> float:
        return self.thickness_mm if self.sawn_thickness_mm is None else self.sawn_thickness_mm

    @property
    def sawn_width(self) -> float:
        return self.width_mm if self.sawn_width_mm is None else self.sawn_width_mm

    @property
    def width_count(self) -> int:
        """How many widths it is ripped to."""
        spread = (self.max_width_mm or self.width_mm) - self.width_mm
        return 1 + math.floor((spread + 5e-4) / self.width_step_mm)

    def sold_m3(self, length_mm: float) -> float:
        """Of a board of the least width. A `Board` knows its own."""
        return self.thickness_mm * self.width_mm * length_mm / 1e9
