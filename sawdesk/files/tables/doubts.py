"""Sizes that the limits allow but that no mill is likely to mean: mostly a slip of the unit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from sawdesk.files.tables.columns import COLUMN, cell_text, unit_text
from sawdesk.model.language import tr
from sawdesk.model.units import Units

# In mm. Beyond the first range a size is questioned if its unit was assumed, beyond the second always.
_LIKELY: dict[str, tuple[tuple[float, float], tuple[float, float]]] = {
    "thickness_mm": ((6, 500), (0, 2500)),
    "width_mm": ((16, 1000), (0, 2500)),
    "diameter_mm": ((80, 1600), (60, 2500)),
    "length_mm": ((600, 20_000), (200, 20_000)),
    "lengths_mm": ((200, 20_000), (50, 20_000)),
    "taper_mm_per_m": ((1, 50), (0.5, 200)),
}
_WIDEST_PANEL_MM = 610
_MOST_BARK_SHARE = (0.1, 0.2)
# A dressed 1 × 4 is 3/4 as thick as its name says.
_SAWN_OVER_SOLD = (0.7, 1.5)


def doubts(values: Mapping[str, Any], units: Units, assumed: frozenset[str] = frozenset()) -> dict[str, str]:
    """A question for each unlikely cell of a row, by its key. `assumed` are those whose unit was assumed."""
    questions = {}
    for key in filter(values.__contains__, _LIKELY):
        least, most = _LIKELY[key][key not in assumed]
        for value in values[key] if key == "lengths_mm" else (values[key],):
            if value and not least <= value <= most:
                questions[key] = _question(key, value, units)
    # `1200 x 100 x 75` gives the length first.
    width = values.get("width_mm", 0)
    across = max(values.get("thickness_mm", 0), width if width > _WIDEST_PANEL_MM else 0)
    if (lengths := values.get("lengths_mm")) and min(lengths) < across:
        questions["lengths_mm"] = _question("lengths_mm", min(lengths), units)
    if values.get("bark_mm", 0) > _MOST_BARK_SHARE["bark_mm" not in assumed] * values.get("diameter_mm", 1e9):
        questions["bark_mm"] = tr("Is the bark really {size} thick?", size=units.size(values["bark_mm"]))
    for key in ("thickness_mm", "width_mm"):
        sold, sawn = values.get(key), values.get(f"sawn_{key}")
        if sold and sawn and not _SAWN_OVER_SOLD[0] <= sawn / sold <= _SAWN_OVER_SOLD[1]:
            questions[f"sawn_{key}"] = tr(
                "Is a size sold as {sold} really sawn at {sawn}?",
                sold=units.size(sold),
                sawn=units.size(sawn),
            )
    return questions


def _question(key: str, mm: float, units: Units) -> str:
    match key:
        case "thickness_mm":
            return tr("Is this piece really {size} thick?", size=units.size(mm))
        case "width_mm":
            return tr("Is this piece really {size} wide?", size=units.size(mm))
        case "diameter_mm":
            return tr("Is this log really {size} in diameter?", size=units.size(mm))
        case "taper_mm_per_m":
            taper = f"{cell_text(COLUMN[key], mm, units)} {unit_text(COLUMN[key], units)}"
            return tr("Is the taper really {taper}?", taper=taper)
    return tr("Is the length really {length}?", length=units.length(mm))
