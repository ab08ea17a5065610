"""One numbered cut: its setting, its words, and where it lies on the log."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from sawdesk.model.caching import lock_free_cached
from sawdesk.model.language import tr
from sawdesk.model.pattern import Board
from sawdesk.sawing.cuts.places import CutPlace
from sawdesk.sawing.cuts.wood import Point, Polygon
from sawdesk.sawing.cuts.workpiece import HEAVY_STAGES, MachineName, Stage


class Product(NamedTuple):
    """What a cut frees from one workpiece. `board` is set where that is a finished board."""

    label: str
    board: Board | None = None
    remarks: str = ""


class Products(tuple[Product, ...]):
    """What a cut frees from each sort of strip in a stack, in the heading's order. Else there is one."""

    __slots__ = ()

    @property
    def name(self) -> str:
        return self.named(attrgetter("label"))

    def named(self, label: Callable[[Product], str]) -> str:
        names = [label(product) + product.remarks for product in self]
        return ", ".join(names) if len(set(names)) > 1 else names[0]


@dataclass(frozen=True)
class Cut:
    """One setting of the saw, for `count` workpieces: it is used `times` times, as a stack takes one stroke.

    `spacer_mm` is the wood between this blade of a gang and the one before. `left` is what stays against the
    reference after a workpiece's last cut. Polygons are on the end view and may reach beyond the log.
    """

    number: int
    stage: Stage
    machine: MachineName
    times: int
    title: str
    lay: str
    first_of_step: bool
    setting_mm: float
    setting: str
    scale_number: str
    measured_from: str
    spacer_mm: float | None
    off: Products
    left: Products | None
    places: tuple[CutPlace, ...]

    @property
    def count(self) -> int:
        return len(self.places)

    @property
    def is_heavy(self) -> bool:
        """Whether it is made in the log, a quarter or a cant."""
        return self.stage in HEAVY_STAGES

    @property
    def scale_mm(self) -> float:
        """The setting as the saw's scale shows it: `measured_from` names a gang blade's side."""
        return abs(self.setting_mm) if self.places[0].sawing.all_at_once else self.setting_mm

    @property
    def instruction(self) -> str:
        return f"{self.title}. {self.lay}"

    @property
    def comes_off(self) -> str:
        if self.left is None:
            return self.off.name
        return tr("{off}, leaving {left}", off=self.off.name, left=self.left.name)

    @property
    def words(self) -> str:
        return f"{self.setting}: {self.comes_off}"

    def as_json(self) -> dict[str, object]:
        """The form that `solve --cuts` prints, which has no words in it."""
        cut: dict[str, object] = {
            "number": self.number,
            "saw": self.machine,
            "setting_mm": round(self.scale_mm, 6) + 0.0,
            "stage": self.stage,
            "times": self.times,
        }
        if self.places[0].sawing.all_at_once and round(self.setting_mm, 6):
            cut["side"] = "left" if self.setting_mm > 0 else "right"
        return cut

    @lock_free_cached
    def kerfs(self) -> tuple[Polygon, ...]:
        return () if self.stage == "cross-cut" else tuple(place.kerf() for place in self.places)

    @lock_free_cached
    def lines(self) -> tuple[tuple[Point, Point], ...]:
        return () if self.stage == "cross-cut" else tuple(place.line() for place in self.places)

    @property
    def wood_before(self) -> Polygon:
        return self.places[0].wood_before()

    @property
    def wood_left(self) -> Polygon:
        return self.places[0].wood_left()

    @property
    def wood_off(self) -> Polygon:
        return self.places[0].wood_off()

    @property
    def rotation_degrees(self) -> float:
        return self.places[0].rotation_degrees()

    @property
    def support_mm(self) -> float | None:
        return self.places[0].support_mm()

    @property
    def along_mm(self) -> float | None:
        return self.places[0].along_mm()
