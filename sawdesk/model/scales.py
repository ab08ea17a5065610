"""The log rules by which logs are bought in board feet.

As a scaler does, both take the small end under bark to the nearest inch, and the length in whole feet.
"""

from __future__ import annotations

import math

from sawdesk.model.log import LogClass
from sawdesk.model.units import M3_PER_BOARD_FOOT, MM_PER_FOOT, MM_PER_INCH

_SECTION_FEET = 4
_TAPER_INCHES_PER_SECTION = 0.5
# Keeps a 16 ft log from scaling as 15 ft through a rounding error.
_SLACK = 1e-6


def board_feet(m3: float) -> float:
    return m3 / M3_PER_BOARD_FOOT


def doyle(log: LogClass) -> int:
    inches, feet = _scaled_size(log)
    return _nearest(max(inches - 4, 0) ** 2 * feet / 16)


def international(log: LogClass) -> int:
    """The International 1/4 in rule. A last section under 4 ft counts by its share."""
    inches, feet = _scaled_size(log)
    total = 0.0
    for section, start in enumerate(range(0, feet, _SECTION_FEET)):
        diameter = inches + section * _TAPER_INCHES_PER_SECTION
        share = min(feet - start, _SECTION_FEET) / _SECTION_FEET
        total += share * 0.905 * max(0.22 * diameter**2 - 0.71 * diameter, 0)
    return 5 * _nearest(total / 5)


def overrun_percent(sold_m3: float, scale_board_feet: int) -> float | None:
    """How far the boards exceed the log's scale; under it, negative. A log that scales nothing has none."""
    return 100 * (board_feet(sold_m3) / scale_board_feet - 1) if scale_board_feet else None


def _scaled_size(log: LogClass) -> tuple[int, int]:
    return _nearest(2 * log.wood_radius() / MM_PER_INCH), math.floor(log.length_mm / MM_PER_FOOT + _SLACK)


def _nearest(value: float) -> int:
    return math.floor(value + 0.5 + _SLACK)
