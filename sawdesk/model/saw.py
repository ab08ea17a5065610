"""The saw and the way that it is used."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, get_args

from sawdesk.model import limits
from sawdesk.model.errors import ConflictError, FieldError
from sawdesk.model.language import tr

Method = Literal["live", "cant", "multi-cant", "quarter", "quarter-alternating"]
Optimizer = Literal["exact", "three-phase"]
SawKind = Literal["band", "carriage", "gang"]
SlicingSaw = Literal["main", "second"]
METHODS: tuple[Method, ...] = get_args(Method)
THREE_PHASE_METHODS: tuple[Method, ...] = ("live", "quarter")
# The limits that the paper's columns know nothing of.
_BEYOND_THREE_PHASE = (
    "max_rip_depth_mm",
    "max_boards_across",
    "max_cut_mm",
    "setting_step_mm",
    "min_last_mm",
)
# A size this near to a limit or to a mark of the scale is on it.
_NEAR_MM = 5e-4


def parts_per_log(method: Method) -> int:
    """How many times a pattern is sawn from one log."""
    return 4 if method.startswith("quarter") else 1


def method_name(method: Method) -> str:
    return {
        "live": tr("Live sawing"),
        "cant": tr("Cant sawing"),
        "multi-cant": tr("Several cants"),
        "quarter": tr("Quarter, parallel cuts"),
        "quarter-alternating": tr("Quarter, alternating faces"),
    }[method]


@dataclass(frozen=True)
class Saw:
    """The method, the kerfs and the limits of the machine. None means no limit."""

    method: Method
    kerf_mm: float
    rip_kerf_mm: float | None = None
    quartering_kerf_mm: float | None = None
    resaw: bool = True
    optimizer: Optimizer = "exact"
    symmetric: bool = False
    max_cant_mm: float | None = None
    kind: SawKind = "band"
    slicing_saw: SlicingSaw | None = None
    cant_kerf_mm: float | None = None
    max_rip_depth_mm: float | None = None
    max_boards_across: int | None = None
    max_side_flitches: int | None = None
    max_cut_mm: float | None = None
    bark_margin_mm: float = 0
    setting_step_mm: float | None = None
    min_last_mm: float = 0

    def __post_init__(self) -> None:
        limits.check_option("method", self.method, METHODS)
        limits.check_number("kerf_mm", self.kerf_mm, limits.KERF)
        limits.check_number("rip_kerf_mm", self.rip_kerf, limits.KERF)
        limits.check_number("quartering_kerf_mm", self.quartering_kerf, limits.KERF)
        limits.check_flag("resaw", self.resaw)
        limits.check_option("optimizer", self.optimizer, get_args(Optimizer))
        limits.check_flag("symmetric", self.symmetric)
        if self.max_cant_mm is not None:
            limits.check_number("max_cant_mm", self.max_cant_mm, limits.SIZE)
        limits.check_option("kind", self.kind, get_args(SawKind))
        if self.optimizer == "three-phase" and self.method not in THREE_PHASE_METHODS:
            raise FieldError("optimizer", tr("three-phase serves only the methods live and quarter"))
        self._check_limits()

    def _check_limits(self) -> None:
        if self.slicing_saw is not None:
            limits.check_option("slicing_saw", self.slicing_saw, get_args(SlicingSaw))
        limits.check_number("cant_kerf_mm", self.cant_kerf, limits.KERF)
        limits.check_number("bark_margin_mm", self.bark_margin_mm, limits.MARGIN)
        limits.check_number("min_last_mm", self.min_last_mm, limits.MARGIN)
        for key, check, allowed in (
            ("max_rip_depth_mm", limits.check_number, limits.DEPTH),
            ("max_boards_across", limits.check_count, limits.PATTERNS),
            ("max_side_flitches", limits.check_count, limits.COUNT),
            ("max_cut_mm", limits.check_number, limits.Range(3, limits.DEPTH.most, "mm")),
            ("setting_step_mm", limits.check_number, limits.STEP),
        ):
            if getattr(self, key) is not None:
                check(key, getattr(self, key), allowed)
        if self.optimizer == "three-phase" and self.beyond_three_phase:
            why = tr("three-phase cannot keep such a limit, as the exact search does")
            raise ConflictError("optimizer", self.beyond_three_phase, why)
        if self.max_cut_mm is not None and 2 * self.bark_margin_mm >= self.max_cut_mm:
            why = tr("the margins on both sides would take up the whole of any cut")
            raise ConflictError("bark_margin_mm", ["max_cut_mm"], why)

    @property
    def beyond_three_phase(self) -> list[str]:
        """The keys of the limits in force that the three-phase optimiser cannot keep."""
        return [key for key in _BEYOND_THREE_PHASE if getattr(self, key) != getattr(Saw, key)]

    @property
    def rip_kerf(self) -> float:
        return self.kerf_mm if self.rip_kerf_mm is None else self.rip_kerf_mm

    @property
    def cant_kerf(self) -> float:
        return self.rip_kerf if self.cant_kerf_mm is None else self.cant_kerf_mm

    @property
    def slices_on_main(self) -> bool:
        """Whether the main saw slices the cants, and rips what the edger cannot take."""
        return (self.slicing_saw or ("second" if self.kind == "gang" else "main")) == "main"

    @property
    def lowest_setting(self) -> float:
        """The lowest mark that clears the dogs. A gang has none."""
        return 0 if self.kind == "gang" else self.up_to_scale(self.min_last_mm)

    def on_edger(self, strip_mm: float) -> bool:
        """Whether the edger rips a flitch or slice of that thickness, oversize included."""
        return self.max_rip_depth_mm is None or strip_mm <= self.max_rip_depth_mm + _NEAR_MM

    def rips_on_main(self, strip_mm: float) -> bool:
        return self.slices_on_main and not self.on_edger(strip_mm)

    def strip_kerf(self, strip_mm: float) -> float:
        """The kerf that rips and resaws a flitch or slice of that thickness."""
        return self.rip_kerf if self.on_edger(strip_mm) or self.widens_a_kerf else self.cant_kerf

    @property
    def widens_a_kerf(self) -> bool:
        """A quarter's rips are always allowed the edger's kerf, even on a saw that takes less."""
        return self.parts_per_log > 1 and self.max_rip_depth_mm is not None and self.cant_kerf < self.rip_kerf

    def up_to_scale(self, length_mm: float) -> float:
        """The least mark of the main saw's scale that is no less."""
        step = self.setting_step_mm
        return length_mm if step is None else round(math.ceil((length_mm - _NEAR_MM) / step) * step, 6) + 0.0

    def is_on_scale(self, length_mm: float) -> bool:
        return self.up_to_scale(length_mm) - length_mm <= _NEAR_MM

    @property
    def quartering_kerf(self) -> float:
        return self.kerf_mm if self.quartering_kerf_mm is None else self.quartering_kerf_mm

    @property
    def parts_per_log(self) -> int:
        return parts_per_log(self.method)

    @property
    def mirrored(self) -> bool:
        """Whether patterns must be their own mirror image, which is never asked of a quarter."""
        return self.symmetric and self.parts_per_log == 1
