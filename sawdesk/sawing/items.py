"""What is ripped from a strip: one board, or a block that is resawn into a stack of thinner ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from sawdesk.sawing.kernels.records import FAR, SAME_VALUE, to_nm
from sawdesk.sawing.offers import Offer, Run

_MOST_STACKS = 600


class Part(NamedTuple):
    """One run of a piece, as it lies in a strip."""

    offer: Offer
    run: Run
    across: int
    along: int
    turned: bool

    def ring_shift(self, block_size: int) -> int:
        """In a quadrant, how far from its block's inner end the part has its steepest rings."""
        return block_size - self.along if self.along > self.across else 0


class Item(NamedTuple):
    size: int
    value: float
    clearance: int
    wane: tuple[int, int]
    parts: tuple[Part, ...]


def ring_limits(item: Item, kerf: int) -> tuple[int, int]:
    """How much further along than across the item's least corner may lie, at the least and at the most.

    Each board's centre must lie at least as far along its wide face as across it.
    """
    least, most, offset = -FAR, FAR, 0
    for part in item.parts:
        on_diagonal = offset + (part.across - part.along) // 2 - part.ring_shift(item.size)
        if part.along > part.across:
            least = max(least, on_diagonal)
        elif part.along < part.across:
            most = min(most, on_diagonal)
        offset += part.across + kerf
    return least, most


def in_ring_order(parts: Iterable[Part]) -> tuple[Part, ...]:
    """The order from the flat face outward that asks least of the rings: the earliest deadline first."""
    return tuple(sorted(parts, key=lambda part: part.across - part.along))


def every_stack(
    parts: Sequence[Part], thickest: int, kerf: int, cut_cost: float
) -> list[tuple[int, Item]] | None:
    """Each stack that fits the thickest flitch, with its thickness; None if there are too many."""
    stacks: list[tuple[int, Item]] = [(-kerf, Item(0, 0.0, 0, (0, 0), ()))]
    for part in in_ring_order(parts):
        clearance, value = to_nm(part.offer.piece.pith_clearance_mm), part.run.value - 2 * cut_cost
        # The list grows as it is walked, so a part can be added again and again.
        for used, item in stacks:
            if used + kerf + part.across <= thickest:
                size, needed = max(item.size, part.along), max(item.clearance, clearance)
                taller = Item(size, item.value + value, needed, (0, 0), (*item.parts, part))
                stacks.append((used + kerf + part.across, taller))
                if len(stacks) > _MOST_STACKS:
                    return None
    return stacks[1:]


def undominated(items: list[Item], limits: Callable[[Item], tuple[int, int]]) -> list[Item]:
    """Without the items that a narrower one matches in value and in where it may lie."""
    kept: list[Item] = []
    # The best value so far for each pith clearance and each least place of the outer end.
    best: dict[tuple[int, int], float] = {}
    for item in sorted(items, key=lambda item: (item.size, -item.value)):
        least, most = limits(item)
        outer = least + item.size if least > -FAR else least
        to_beat = 0.0
        if not item.wane[0]:
            for (clearance, its_outer), value in best.items():
                if value > to_beat and clearance <= item.clearance and its_outer <= outer:
                    to_beat = value
        if item.value > to_beat + SAME_VALUE:
            kept.append(item)
            if most == FAR:
                best[item.clearance, outer] = max(item.value, best.get((item.clearance, outer), 0))
    return kept
