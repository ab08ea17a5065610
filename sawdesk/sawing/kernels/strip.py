"""Where each item fits in a strip. The log's shape, wane and the pith enter the search here alone."""

from __future__ import annotations

import math

import numpy as np

from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.jit import kernel
from sawdesk.sawing.kernels.records import (
    FAR,
    QUADRANT,
    SEGMENT,
    STEPS,
    WEDGE,
    Array,
    Strips,
    Wood,
    Workspace,
    int64,
)
from sawdesk.sawing.kernels.row import best_front, put_segment


@kernel
def strip_segments(
    strips: Strips, wood: Wood, kind_index: int, face: float, play: float, low: int, high: int
) -> Array:
    """The best item of each size at each place from `low` to `high`, in a strip whose low face is `face`.

    With a positive `play` an item must fit however the strip moves by up to that much. With a negative one
    it need fit only somewhere, which gives an upper bound. A quadrant's strips run from the bark inward.
    """
    kind = strips.kinds[kind_index]
    items, spans, ellipses = strips.items, wood.spans, wood.ellipses
    middle, half = face + kind.thickness / 2, kind.thickness / 2
    if wood.part == WEDGE:
        low = max(low, math.ceil(max(abs(middle) + play, 0.0) + half) + wood.inset)
    # The pith parts a window in two, mirroring each in three, and each part adds at most two segments.
    segments = np.empty(12 * (kind.items_to - kind.items_from), SEGMENT)
    count = size_from = int64(0)
    for index in range(kind.items_from, kind.items_to):
        item, span = items[index], spans[items[index].span]
        if count and segments[count - 1].size != item.size:
            size_from = count
        first, last = low, high
        for ellipse in range(span.ellipses_from, span.ellipses_to):
            reach = _reach_along(ellipses[ellipse], item, middle, play, half)
            first = max(first, math.ceil(ellipses[ellipse].centre_along - reach))
            last = min(last, math.floor(ellipses[ellipse].centre_along + reach))
        last -= item.size
        if wood.part == QUADRANT:
            first = max(first, -int(face) - item.ring_most - item.size)
            last = min(last, -int(face) - item.ring_least - item.size)
        if first > last:
            continue
        before, after = _clear_of_pith(span, item, middle, play, half)
        for part_first, part_last in ((first, min(last, before)), (max(first, after), last)):
            centred, kerf = -item.size // 2, strips.kerf
            if strips.mirrored:
                if part_first <= centred <= part_last:
                    count = _underlay(segments, size_from, count, item, index, centred, centred)
                left_last = min(part_last, -kerf // 2 - item.size)
                count = _underlay(segments, size_from, count, item, index, part_first, left_last)
                part_first = max(part_first, kerf // 2)
            count = _underlay(segments, size_from, count, item, index, part_first, part_last)
    return segments[:count]


@kernel
def _reach_along(ellipse: Array, item: Array, middle: float, play: float, half: float) -> float:
    """How far from the ellipse's centre the item's ends may lie; negative if it does not fit at all."""
    outer = (max(abs(middle - ellipse["centre_across"]) + play, 0.0) + half) / ellipse["radius_across"]
    if outer > 1:
        return -1.0
    reach: float = ellipse["radius_along"] * math.sqrt(1 - outer * outer)
    if item["wane_along"]:
        inner = outer - item["wane_across"] / ellipse["radius_across"]
        return float(min(reach + item["wane_along"], ellipse["radius_along"] * math.sqrt(1 - inner * inner)))
    return reach


@kernel
def _clear_of_pith(span: Array, item: Array, middle: float, play: float, half: float) -> tuple[int, int]:
    """The item must start by the first of these places, or from the second."""
    away = max(abs(middle - span["pith_across"]) - play - half - span["pith_half_across"], 0.0)
    if away >= item["clearance"]:
        return FAR, FAR
    keep_off = span["pith_half_along"] + math.sqrt(float(item["clearance"]) ** 2 - away * away)
    before = math.floor(span["pith_along"] - keep_off) - item["size"]
    return before, math.ceil(span["pith_along"] + keep_off)


@kernel
def _underlay(
    segments: Array, size_from: int, count: int, item: Array, tag: int, first: int, last: int
) -> int:
    """Give the item those starts in its window that no better item of its size has. Gives the new count."""
    index = size_from
    while first <= last:
        while index < count and segments[index].last < first:
            index += 1
        if index < count and segments[index].first <= first:
            first = segments[index].last + 1
            continue
        free_last = min(last, segments[index].first - 1) if index < count else last
        for moved in range(count, index, -1):
            segments[moved] = segments[moved - 1]
        put_segment(segments[index], int(item["size"]), first, free_last, float(item["value"]), tag)
        count += 1
    return count


@kernel
def flitch_values(
    strips: Strips, wood: Wood, kinds: Array, faces: Array, plays: Array, work: Workspace
) -> Array:
    """What each of those flitches is worth, less the cost of its cut."""
    values = np.zeros(len(kinds))
    far = int64(FAR)
    for index in range(len(kinds)):
        if work.cancel[0]:
            break
        kind = strips.kinds[kinds[index]]
        segments = strip_segments(strips, wood, kinds[index], faces[index], plays[index], -far, far)
        front = best_front(segments, strips.kerf, work)
        values[index] = max(front[len(front) - 1].value - kind.cost, 0.0)
        work.tally[STEPS] += (kind.items_to - kind.items_from) * (1 + len(wood.ellipses) // len(wood.spans))
    return values


@kernel
def fill_strip(
    strips: Strips, wood: Wood, kind: int, face: int, low: int, high: int, work: Workspace
) -> Array:
    """The placements of the best items in one strip. They lie against its sawn edge, `high`, if they can."""
    segments = strip_segments(strips, wood, kind, float(face), 0.0, low, high)
    return arrange(segments, strips.kerf, strips.mirrored, FAR if strips.mirrored else high, work)
