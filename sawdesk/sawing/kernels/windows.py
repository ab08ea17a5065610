"""Where a board fits in a strip. The log's shape and each piece's rules enter the search here alone."""

from __future__ import annotations

import math
from typing import NamedTuple

from sawdesk.sawing.kernels.jit import lean_kernel
from sawdesk.sawing.kernels.records import FAR, FURTHER_ACROSS, FURTHER_ALONG, Array, Record, Wood

# A board whose centre is nearer than this to the log's counts as centred on the pith.
_OFF_CENTRE_NM = 2000.0


class Layer(NamedTuple):
    """A board of log `log` whose middle lies anywhere from `first` to `last` across the strip."""

    log: int
    first: float
    last: float
    hopeful: bool


@lean_kernel
def distance(layer: Layer, point: float, furthest: bool) -> float:
    """How far across the layer's middle is from the point, at the furthest or at the nearest."""
    if furthest:
        return max(point - layer.first, layer.last - point)
    return max(layer.first - point, point - layer.last, 0.0)


@lean_kernel
def find_reaches(wood: Wood, layer: Layer, part: Record, reaches: Array) -> None:
    """Put in `reaches[span]` the stretch along the strip in which the part's thickness and wane are wood."""
    spans, ellipses, half = wood.spans[layer.log], wood.ellipses[layer.log], part.across / 2
    floor = -1.0 * FAR
    if wood.wedge_inset >= 0:
        floor = distance(layer, 0.0, not layer.hopeful) + half + wood.wedge_inset
    for index in range(len(ellipses)):
        ellipse, reach = ellipses[index], -1.0 * FAR
        outer = (distance(layer, ellipse.centre_across, not layer.hopeful) + half) / ellipse.radius_across
        if outer <= 1:
            reach = ellipse.radius_along * math.sqrt(1 - outer * outer)
            if part.wane_along:
                inner = outer - part.wane_across / ellipse.radius_across
                reach = min(reach + part.wane_along, ellipse.radius_along * math.sqrt(1 - inner * inner))
        reaches[index, 0], reaches[index, 1] = ellipse.centre_along - reach, ellipse.centre_along + reach
    # No span's row lies after its own ellipses, so each is read before it is written over.
    for index in range(len(spans)):
        span, low, high = spans[index], floor, 1.0 * wood.end if spans[index].fits else -1.0 * FAR
        for own in range(index * wood.per_span, (index + 1) * wood.per_span):
            low, high = max(low, reaches[own, 0]), min(high, reaches[own, 1])
        for station in range(int(span.stations_from), int(span.stations_to)):
            low, high = max(low, reaches[station, 0]), min(high, reaches[station, 1])
        reaches[index, 0], reaches[index, 1] = low, high


@lean_kernel
def allowed_starts(part: Record, along: int, span: Record, layer: Layer) -> tuple[int, int, int, int]:
    """By its rules a board that wide starts from `first` to `last`, and by `before` or from `after`."""
    first, last, before, after = -1.0 * FAR, 1.0 * FAR, 1.0 * FAR, -1.0 * FAR
    sure, half = not layer.hopeful, along / 2
    if part.boxed:
        play = along / 6 - span.pith_half_along
        first, last = span.pith_along - play - half, span.pith_along + play - half
        if distance(layer, span.pith_across, sure) + span.pith_half_across > part.across / 6:
            last = -1.0 * FAR
    if part.clearance:
        away = distance(layer, span.pith_across, not sure) - part.across / 2 - span.pith_half_across
        if away < part.clearance:
            keep_off = span.pith_half_along + math.sqrt(float(part.clearance) ** 2 - max(away, 0.0) ** 2)
            before, after = span.pith_along - keep_off - along, span.pith_along + keep_off
    if part.grain == FURTHER_ALONG:
        least = max(distance(layer, 0.0, sure), part.off_centre * _OFF_CENTRE_NM)
        # Two barred stretches that do not meet are taken as one only where that errs on the safe side.
        if sure or before > after or (-least - half < after and before < least - half):
            before, after = min(before, -least - half), max(after, least - half)
    elif part.grain == FURTHER_ACROSS:
        most = distance(layer, 0.0, not sure)
        first, last = max(first, -most - half), min(last, most - half)
        if most < part.off_centre * _OFF_CENTRE_NM:
            last = -1.0 * FAR
    if before >= after:
        before = after = 2.0 * FAR
    return math.ceil(first), math.floor(last), math.floor(before), math.ceil(after)
