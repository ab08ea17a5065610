"""Writes every number and measure, so that screen and paper cannot disagree."""

from __future__ import annotations

from dataclasses import dataclass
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


def fixed(value: float, decimals: int, *, grouped: bool = False) -> str:
    """`value` with exactly that many decimals."""
    text = f"{value:z{',' if grouped else ''}.{decimals}f}"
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
    sign = "−" if round(value, 2) < 0 else ""
    return sign + f"{currency} {fixed(abs(value), 2, grouped=True)}".strip()


def is_inch_fraction(mm: float, denominator: int = 64) -> bool:
    step = MM_PER_INCH / denominator
    return abs(mm - round(mm / step) * step) < 0.0006


def _inch_fraction(mm: float, denominator: int) -> str:
    inches = Fraction(round(abs(mm) / MM_PER_INCH * denominator), denominator)
    whole, part = divmod(inches, 1)
    text = f"{whole} {part}" if whole and part else str(inches)
    return f"-{text}" if mm < 0 and inches else text


@dataclass(frozen=True)
class Units:
    """Writes measures in one system. Methods that end in `_number` leave the unit off, for table cells."""

    unit: Unit = "mm"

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
        """A size across the log, exactly: as a fraction of an inch only where it is one."""
        if self.inches and is_inch_fraction(mm):
            return _inch_fraction(mm, 64)
        return number(mm / self.mm_per_size_unit, _DECIMALS[self.unit])

    def size(self, mm: float) -> str:
        return f"{self.size_number(mm)} {self.size_unit}"

    def section(self, thickness_mm: float, width_mm: float) -> str:
        return f"{self.size_number(thickness_mm)} × {self.size_number(width_mm)}"

    def setting_number(self, mm: float) -> str:
        """A worked-out position, rounded to what a saw's scale can show: 0.1 mm or 1/64 in."""
        if self.inches:
            return _inch_fraction(mm, 64)
        return number(mm / self.mm_per_size_unit, _DECIMALS[self.unit] - 2)

    def setting(self, mm: float) -> str:
        return f"{self.setting_number(mm)} {self.size_unit}"

    def length_number(self, mm: float, decimals: int = 6) -> str:
        """A length along the log, in metres or feet."""
        return number(mm / self.mm_per_length_unit, decimals)

    def length(self, mm: float) -> str:
        return f"{self.length_number(mm, 3)} {self.length_unit}"

    @property
    def _volume_decimals(self) -> int:
        return 1 if self.inches else 4

    def rounded_m3(self, m3: float) -> float:
        """The volume that `volume` writes for it."""
        return round(m3 / self.m3_per_volume_unit, self._volume_decimals) * self.m3_per_volume_unit

    def volume_number(self, m3: float) -> str:
        return fixed(m3 / self.m3_per_volume_unit, self._volume_decimals)

    def volume(self, m3: float) -> str:
        return f"{self.volume_number(m3)} {self.volume_unit}"
