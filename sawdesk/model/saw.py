"""The saw and the way that it is used."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, get_args

from sawdesk.model import limits
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr

Method = Literal["live", "cant", "multi-cant", "quarter", "quarter-alternating"]
Optimizer = Literal["exact", "three-phase"]
SawKind = Literal["band", "carriage", "gang"]
METHODS: tuple[Method, ...] = get_args(Method)
THREE_PHASE_METHODS: tuple[Method, ...] = ("live", "quarter")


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
    """The method and the kerfs. `kind` changes only how the sheets give their settings."""

    method: Method
    kerf_mm: float
    rip_kerf_mm: float | None = None
    quartering_kerf_mm: float | None = None
    resaw: bool = True
    optimizer: Optimizer = "exact"
    symmetric: bool = False
    max_cant_mm: float | None = None
    kind: SawKind = "band"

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

    @property
    def rip_kerf(self) -> float:
        return self.kerf_mm if self.rip_kerf_mm is None else self.rip_kerf_mm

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
