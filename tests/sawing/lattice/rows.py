"""Every row of parts on a lattice, tried by adding one more part at every place until nothing gains.

A part is (size, worth). `worth[i]` is what it gives with its low face at point i, or NONE if it cannot.
Further axes hold separate rows, which are tried all at once. `ends[i]` is the best row that ends at point i.
"""

from functools import reduce
from typing import NamedTuple

import numpy as np

NONE = -np.inf
ANY_NUMBER = 99


def best_of(tables):
    return reduce(np.maximum, tables, np.float32(NONE))


def shifted(table, by):
    """The table moved toward higher points, or lower ones if `by` is negative."""
    moved = np.full_like(table, NONE)
    if 0 <= by < len(table):
        moved[by:] = table[: len(table) - by]
    elif -len(table) < by < 0:
        moved[:by] = table[-by:]
    return moved


def anywhere_within(table, play):
    """What a thing gives in a place that is `play` larger than itself."""
    return best_of(shifted(table, -offset) for offset in range(play + 1))


def only(allowed, table):
    return np.where(allowed, table, np.float32(NONE))


def rounded_up(size, step):
    return -(-size // step) * step


class Row(NamedTuple):
    """Parts lie a kerf and any whole number of steps apart. A gap takes one more cut."""

    kerf: int
    step: int = 1
    cut_cost: float = 0

    def between_settings(self, size):
        return rounded_up(size + self.kerf, self.step) - self.kerf

    def _room(self, ends):
        """The best row that a part with its low face at each point can follow."""
        tight = shifted(ends, self.kerf)
        loose = tight.copy()
        for point in range(self.step, len(loose)):
            loose[point] = np.maximum(loose[point], loose[point - self.step])
        return np.maximum(tight, loose - self.cut_cost) if self.cut_cost else loose

    def _followed(self, ends, parts, may_start):
        room = 0 if ends is None else np.maximum(self._room(ends), 0 if may_start else NONE)
        return best_of(shifted(worth + room - self.cut_cost, size) for size, worth in parts)

    def ends(self, parts, most=ANY_NUMBER, after=None):
        """Rows of up to `most` parts, which go on from the rows `after` if those are given."""
        ends = after
        for _ in range(most if parts else 0):
            longer = self._followed(ends, parts, after is None)
            if ends is not None and not (longer > ends).any():
                break
            ends = longer if ends is None else np.maximum(ends, longer)
        return ends

    def best(self, parts, most=ANY_NUMBER):
        return self.ends(parts, most).max(0) - self.cut_cost if parts else NONE

    def around(self, middles, sides, most=ANY_NUMBER):
        """The best row of one of the middles, with up to `most` parts on each side."""
        if not middles:
            return NONE
        through_middle = self._followed(self.ends(sides, most), middles, True)
        return self.ends(sides, most, through_middle).max(0) - self.cut_cost

    def mirrored_around(self, middles, sides, most=ANY_NUMBER):
        """The same, mirrored about the middle of the lattice."""
        left, best = self.ends(sides, most), NONE
        room = None if left is None else np.maximum(self._room(left), 0)
        for size, worth in middles:
            low, odd = divmod(len(worth) - 1 - size, 2)
            if low >= 0 and not odd:
                best = np.maximum(
                    best, worth[low] + (0 if room is None else 2 * room[low]) - 2 * self.cut_cost
                )
        return best

    def mirrored_pairs(self, sides, most=ANY_NUMBER):
        """The best mirrored row that has no middle part."""
        left = self.ends(sides, most)
        gaps = () if left is None else enumerate(range(len(left) - 1 - self.kerf, -1, -2))
        return best_of(
            2 * left[high] - self.cut_cost * (1 + bool(gap)) for high, gap in gaps if not gap % self.step
        )
