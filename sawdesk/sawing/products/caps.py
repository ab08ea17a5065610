"""Caps on the boards of each piece. A *mix*, a count for each, is packed into one whole number."""

from __future__ import annotations

import math
from collections.abc import Mapping

_BITS = 62


class Caps:
    """A piece that is not named has no cap. If the caps do not all fit in a mix, the highest are dropped."""

    def __init__(self, most: Mapping[str, int]) -> None:
        self._most = {name: 0 for name, boards in most.items() if not boards}
        self._units: dict[str, int] = {}
        # The mix that reaches every cap, and the bit above each count.
        self.room = self.guards = 0
        for name, boards in sorted(most.items(), key=lambda item: item[1]):
            unit = 1 << self.guards.bit_length()
            if boards and self.guards.bit_length() + boards.bit_length() < _BITS:
                self._most[name], self._units[name] = boards, unit
                self.room += boards * unit
                self.guards += unit << boards.bit_length()
        self.complete = len(self._most) == len(most)

    def most(self, piece: str) -> float:
        return self._most.get(piece, math.inf)

    def mix(self, piece: str, boards: int) -> int:
        return boards * self._units.get(piece, 0)

    def holds(self, room: int, mix: int) -> bool:
        return ((room | self.guards) - mix) & self.guards == self.guards


NO_CAPS = Caps({})
