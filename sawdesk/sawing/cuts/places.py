"""Where a cut lies on the log's end view, and how that view is turned on the saw."""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.model.log import LogClass
from sawdesk.model.saw import SawKind
from sawdesk.sawing.cuts.wood import Point, Polygon, bark_radii, clipped, outer_reach
from sawdesk.sawing.cuts.workpiece import Pass


class CutPlace(NamedTuple):
    """One stroke of one pass."""

    log: LogClass
    saw: SawKind
    sawing: Pass
    stroke: int

    def wood_before(self) -> Polygon:
        return self._between(-math.inf, self._top())

    def wood_left(self) -> Polygon:
        return self._between(-math.inf, self.sawing.strokes[self.stroke].near_mm)

    def wood_off(self) -> Polygon:
        near, kerf, _ = self.sawing.strokes[self.stroke]
        return self._between(near + kerf, self._top())

    def kerf(self) -> Polygon:
        near, kerf, _ = self.sawing.strokes[self.stroke]
        return self._between(near, min(near + kerf, self._top()))

    def line(self) -> tuple[Point, Point]:
        """The kerf's middle, from bark to bark or from face to face."""
        near, kerf, _ = self.sawing.strokes[self.stroke]
        away_x, away_y = self.sawing.away or (1, 0)
        x, y = away_x * (near + kerf / 2), away_y * (near + kerf / 2)
        radius_x, radius_y = bark_radii(self.log, self.log.length_mm)
        if away_x and away_y:
            half = 1 / math.hypot(away_y / radius_x, away_x / radius_y)
            return (x + away_y * half, y - away_x * half), (x - away_y * half, y + away_x * half)
        wood, sweep = self.sawing.wood, self.log.sweep_mm
        if away_x:
            half = radius_y * math.sqrt(max(1 - (x / radius_x) ** 2, 0))
            low = max(wood.y[0], -half - sweep, -math.inf if wood.point_y is None else wood.point_y + abs(x))
            return (x, low), (x, max(low, min(wood.y[1], half)))
        half = radius_x * math.sqrt(max(1 - (max(y, -y - sweep, 0) / radius_y) ** 2, 0))
        if wood.point_y is not None:
            half = min(half, max(y - wood.point_y, 0))
        low = max(wood.x[0], -half)
        return (low, y), (max(low, min(wood.x[1], half)), y)

    def rotation_degrees(self) -> float:
        """Anticlockwise, so that the bed is below, or the knees and the fence are at the left."""
        if self.sawing.away is None:
            return 0
        toward_blade = 90 if self.saw == "band" else 180 if self.sawing.all_at_once else 0
        return (toward_blade - math.degrees(math.atan2(self.sawing.away[1], self.sawing.away[0]))) % 360

    def support_mm(self) -> float | None:
        """Where the bed, the knees or the fence is, once the view is turned."""
        return (
            None if self.sawing.away is None or self.sawing.reference == "centre" else self.sawing.origin_mm
        )

    def along_mm(self) -> float | None:
        """A cross-cut's distance from the small end."""
        return abs(self.sawing.strokes[self.stroke].near_mm) if self.sawing.away is None else None

    def _top(self) -> float:
        return self.sawing.strokes[self.stroke - 1].near_mm if self.stroke else math.inf

    def _between(self, near: float, far: float) -> Polygon:
        reach = 1.1 * outer_reach(self.log)
        outline, away = self.sawing.wood.outline(reach), self.sawing.away
        if away is None:
            return outline
        if math.isfinite(near):
            outline = clipped(outline, (-away[0], -away[1]), -near)
        return clipped(outline, away, far) if math.isfinite(far) else outline
