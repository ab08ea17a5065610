"""A class of logs, and the shape of its wood."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr
from sawdesk.model.setup import Setup


class Section(NamedTuple):
    """The wood at one place along the log: an ellipse around the pith, which lies at x = 0."""

    radius_x: float
    radius_y: float
    pith_y: float


@dataclass(frozen=True)
class LogClass:
    """Logs that are sawn alike. The diameter is that of the small end, over bark.

    A `setup` is the user's own: it is sawn as it stands, and no other is searched for.
    """

    name: str
    diameter_mm: float
    length_mm: float
    bark_mm: float = 0
    stock: int | None = None
    cost: float = 0
    taper_mm_per_m: float = 0
    ovality: float = 1
    sweep_mm: float = 0
    setup: Setup | None = None

    def __post_init__(self) -> None:
        limits.check_text("name", self.name, required=True)
        limits.check_number("diameter_mm", self.diameter_mm, limits.DIAMETER)
        limits.check_number("length_mm", self.length_mm, limits.LENGTH)
        limits.check_number("bark_mm", self.bark_mm, limits.MARGIN)
        if self.stock is not None:
            limits.check_count("stock", self.stock)
        limits.check_number("cost", self.cost, limits.MONEY)
        limits.check_number("taper_mm_per_m", self.taper_mm_per_m, limits.TAPER)
        limits.check_number("ovality", self.ovality, limits.OVALITY)
        limits.check_number("sweep_mm", self.sweep_mm, limits.MARGIN)
        if self.setup is not None:
            self.setup.check_sizes()
        check_wood_left(self.diameter_mm, self.bark_mm)

    @property
    def is_cylinder(self) -> bool:
        return self.taper_mm_per_m == 0 and self.ovality == 1 and self.sweep_mm == 0

    def wood_radius(self, along_mm: float = 0) -> float:
        """The radius under bark at that distance from the small end, were the log round."""
        return (self.diameter_mm + self.taper_mm_per_m * along_mm / 1000) / 2 - self.bark_mm

    def section(self, along_mm: float = 0) -> Section:
        radius, stretch = self.wood_radius(along_mm), math.sqrt(self.ovality)
        share = along_mm / self.length_mm
        return Section(radius / stretch, radius * stretch, -4 * self.sweep_mm * share * (1 - share))

    @property
    def volume_m3(self) -> float:
        """The volume under bark, by Smalian's formula. Every yield is a share of it."""
        end_areas = math.pi * (self.wood_radius() ** 2 + self.wood_radius(self.length_mm) ** 2)
        return end_areas / 2 * self.length_mm / 1e9


def check_wood_left(diameter_mm: float, bark_mm: float) -> None:
    if diameter_mm - 2 * bark_mm < 0.01:
        raise FieldError("bark_mm", tr("leaves no wood: it is counted on each side of the log"))


def is_number(name: str) -> bool:
    """Single logs go by numbers, such as `7` or `#7`."""
    return name.lstrip("#").isdecimal()
