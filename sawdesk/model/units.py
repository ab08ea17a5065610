"""Writes every number and measure, so that screen and paper cannot disagree."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from sawdesk.model.language import decimal_mark, tr

Unit = Literal["mm", "cm", "in"]
MM_PER_INCH = 25.4
MM_PER_FOOT = 304.8
M3_PER_BOARD_FOOT = 144 * MM_PER_INCH**3 / 1e9
MM_PER_UNIT: dict[Unit, float] = {"mm": 1.0, "cm": 10.0, "in": MM_PER_INCH}
# Enough decimals to give a size back to the micrometre.
_DECIMALS: dict[Unit, int] = {"mm": 3, "cm": 4, "in": 5}
# A thousandth of an inch is as fine as anyone reads. Lengths stop at a thousandth of a metre or foot.
_READABLE_DECIMALS: dict[Unit, int] = {"mm": 3, "cm": 4, "in": 3}
_READABLE_LENGTH_DECIMALS = 3


def rounded(value: float, decimals: int = 0) -> float:
    """A half goes away from zero, also where floating point has left it a hair short."""
    return round(value + math.copysign(10.0 ** -(decimals + 7), value), decimals)


def fixed(value: float, decimals: int, *, grouped: bool = False) -> str:
    """`value` with exactly that many decimals."""
    text = f"{rounded(value, decimals):z{',' if grouped else ''}.{decimals}f}"
    return text.translate({ord(","): ".", ord("."): ","}) if decimal_mark() == "," else text


def number(value: float, decimals: int = 3) -> str:
    """`value` with at most that many decimals, and no thousands mark that could be misread."""
    text = fixed(value, decimals)
    return text.rstrip("0").rstrip(decimal_mark()) if decimals else text


def whole(count: float) -> str:
    return fixed(count, 0, grouped=True)


def percent(value: float, decimals: int = 1) -> str:
    return f"{fixed(value, decimals)} %"


def money(value: float, currency: str = "") -> str:
    sign = "−" if rounded(value, 2) < 0 else ""
    return sign + f"{currency} {fixed(abs(value), 2, grouped=True)}".strip()


def is_inch_fraction(mm: float, denominator: int = 64) -> bool:
    step = MM_PER_INCH / denominator
    return abs(mm - round(mm / step) * step) < 0.0006


def _inch_fraction(mm: float, denominator: int) -> str:
    inches = Fraction(int(rounded(abs(mm) / MM_PER_INCH * denominator)), denominator)
    whole, part = divmod(inches, 1)
    text = f"{whole} {part}" if whole and part else str(inches)
    return f"-{text}" if mm < 0 and inches else text


@dataclass(frozen=True)
class Units:
    """Writes measures in one system. Methods that end in `_number` leave the unit off, for table cells.

    Those are written so that they read back to the micrometre, unless `brief`. All else is for the eye alone.
    """

    unit: Unit = "mm"
    brief: bool = False

    @property
    def briefly(self) -> Units:
        return replace(self, brief=True)

    @property
    def inches(self) -> bool:
        return self.unit == "in"

    @property
    def size_unit(self) -> str:
        return tr("in") if self.inches else self.unit

    @property
    def length_unit(self) -> str:
        return tr("ft") if self.inches else "m"

    @property
    def mm_per_size_unit(self) -> float:
        return MM_PER_UNIT[self.unit]

    @property
    def mm_per_length_unit(self) -> float:
        return MM_PER_FOOT if self.inches else 1000.0

    @property
    def volume_unit(self) -> str:
        return tr("bd ft") if self.inches else "m³"

    @property
    def m3_per_volume_unit(self) -> float:
        return M3_PER_BOARD_FOOT if self.inches else 1.0

    @property
    def price_unit(self) -> str:
        """The volume that boards are priced by: a cubic metre, or a thousand board feet."""
        return tr("MBF") if self.inches else "m³"

    @property
    def m3_per_price_unit(self) -> float:
        return 1000 * M3_PER_BOARD_FOOT if self.inches else 1.0

    def size_number(self, mm: float) -> str:
        """A size across the log: as a fraction of an inch only where it is one."""
        if self.inches and is_inch_fraction(mm):
            return _inch_fraction(mm, 64)
        return number(
            mm / self.mm_per_size_unit, (_READABLE_DECIMALS if self.brief else _DECIMALS)[self.unit]
        )

    def dimension(self, mm: float) -> str:
        """A size as a drawing gives it, with no unit."""
        return Units(self.unit, brief=True).size_number(mm)

    def size(self, mm: float) -> str:
        return f"{self.dimension(mm)} {self.size_unit}"

    def section(self, thickness_mm: float, width_mm: float) -> str:
        return f"{self.dimension(thickness_mm)} × {self.dimension(width_mm)}"

    def taped(self, mm: float) -> str:
        """A measure of the round wood, with no unit, as a tape reads it: to 1 mm or 1/8 in."""
        return _inch_fraction(mm, 8) if self.inches else self.dimension(rounded(mm))

    def setting_number(self, mm: float) -> str:
        """A worked-out position, rounded to what a saw's scale can show: 0.1 mm or 1/64 in."""
        # Positions are kept to the nanometre, so a sum of them may miss a half by a few.
        mm = math.copysign(abs(mm) + 1e-5, mm)
        if self.inches:
            return _inch_fraction(mm, 64)
        return number(mm / self.mm_per_size_unit, _DECIMALS[self.unit] - 2)

    def setting(self, mm: float) -> str:
        return f"{self.setting_number(mm)} {self.size_unit}"

    def length_number(self, mm: float) -> str:
        """A length along the log, in metres or feet."""
        return number(mm / self.mm_per_length_unit, _READABLE_LENGTH_DECIMALS if self.brief else 6)

    def length(self, mm: float) -> str:
        return f"{number(mm / self.mm_per_length_unit, _READABLE_LENGTH_DECIMALS)} {self.length_unit}"

    @property
    def _volume_decimals(self) -> int:
        return 1 if self.inches else 4

    def rounded_m3(self, m3: float) -> float:
        """The volume that `volume` writes for it."""
        return rounded(m3 / self.m3_per_volume_unit, self._volume_decimals) * self.m3_per_volume_unit

    def volume_number(self, m3: float) -> str:
        return fixed(m3 / self.m3_per_volume_unit, self._volume_decimals)

    def volume(self, m3: float) -> str:
        return f"{self.volume_number(m3)} {self.volume_unit}"
