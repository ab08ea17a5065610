"""The search with caps on counts. It finds a set-up for each mix of boards, and what each strip must give.

Two of one piece and three of another may be the best pattern at no values, and yet be just what the last
log of an order needs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from sawdesk.model.pattern import Pattern
from sawdesk.model.setup import Axis, Setup, SetupBlock
from sawdesk.sawing.kernels.records import FAR, NM_PER_MM
from sawdesk.sawing.outcome.sawyer import Shares, Strip
from sawdesk.sawing.outcome.shares import Way, shared_out, ways
from sawdesk.sawing.products.strips import EVERY_STACK
from sawdesk.sawing.search.alternating import flitch_sizes
from sawdesk.sawing.search.capped_pass import QUICK, THOROUGH, CappedPass
from sawdesk.sawing.search.contest import Contest
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.stages import Stage
from sawdesk.sawing.shape.log_shape import face_inset

_MOST_TRIES = 20
_STEPS_FOR_A_WAY = 20_000


class _Option(NamedTuple):
    value: float
    mix: int
    lay_out: Callable[[], tuple[Setup, Shares]]


class CappedSearch:
    def __init__(self, contest: Contest, *, thorough: bool) -> None:
        (self._sawyer,) = contest.sawyers
        self._contest, self._care = contest, THOROUGH if thorough else QUICK
        self._saw, self._caps = self._sawyer.assortment.worth.job.saw, self._sawyer.assortment.worth.caps
        self._search = contest.search(Stage(self._saw.method, False, False, stacking=EVERY_STACK))
        self._pass: CappedPass | None = None
        self._ways = 0

    @property
    def steps(self) -> int:
        return self._contest.steps + self._search.steps + _STEPS_FOR_A_WAY * self._ways

    def best(self) -> Pattern:
        patterns = map(self._pattern, islice(self._options(), _MOST_TRIES))
        return next(filter(None, patterns), self._contest.pattern())

    def fullest(self) -> tuple[list[Pattern], bool]:
        caps, found = self._caps, dict[int, Pattern]()
        for option in self._options():
            if not any(caps.holds(mix, option.mix) for mix in found) and (pattern := self._pattern(option)):
                found.setdefault(sum(caps.mix(*each) for each in pattern.counts().items()), pattern)
        hoped = self._pass.hoped_mixes() if self._pass and caps.complete else None
        complete = hoped is not None and all(
            any(caps.holds(mix, each) for mix in (0, *found)) for each in hoped
        )
        return list(found.values()), complete

    def _pattern(self, option: _Option) -> Pattern | None:
        setup, shares = option.lay_out()
        entrant = self._contest.sawn(setup, self._saw.method, shares)
        return self._contest.pattern(entrant) if entrant and entrant.blocks[0] else None

    def _options(self) -> Iterator[_Option]:
        """By falling value."""
        if (setup := self._sawyer.logs[0].setup) is not None:
            yield from sorted(self._in_setup(setup), key=lambda option: -option.value)
        elif self._saw.parts_per_log > 1 and not self._search.shape.can_be_quartered():
            return
        elif self._saw.method == "quarter-alternating":
            yield from sorted(self._off_either_face(), key=lambda option: -option.value)
        else:
            self._pass = CappedPass(self._search, self._care)
            for value, mix, row in self._pass.finished_rows():
                yield _Option(value, mix, partial(self._pass.lay_out, row))

    def _in_setup(self, setup: Setup) -> Iterator[_Option]:
        def as_it_is(shares: Shares) -> tuple[Setup, Shares]:
            return setup, shares

        for way, shares in shared_out(self._sawyer, setup, self._saw.method, self._care.ways):
            self._ways += len(way.trail)
            yield _Option(way.value, way.mix, partial(as_it_is, shares))

    def _off_either_face(self) -> Iterator[_Option]:
        """A state is the corner that is left: its face along x and its face along y."""
        search, inset = self._search, face_inset(self._saw)
        row, reach = Pass(self._saw, search.method, search.shape, "x"), search.shape.widest // 2
        sizes = {size for size, _ in flitch_sizes(row, search)}

        def moves(corner: tuple[int, int]) -> Iterator[tuple[tuple[int, int], Strip, int]]:
            for size in sorted(sizes):
                for turn in (1, -1):
                    face, edge = corner[::turn]
                    strip: Strip = "quadrant", face, size, -FAR, -edge, False
                    if len(self._sawyer.mixes(strip)) > 1 or self._sawyer.mixes(strip)[0]:
                        x, y = (face + size + row.kerf, edge)[::turn]
                        yield (x, y), strip, 1

        def merit(way: Way[tuple[int, int]]) -> float:
            x, y = way.state
            return way.value / max(reach * (x + y) - x * y, 1)

        def lay_out(way: Way[tuple[int, int]]) -> tuple[Setup, Shares]:
            blocks, before = [], (inset, inset)
            for after, _ in way.trail:
                at = int(after[0] == before[0])
                axis: Axis = "y" if at else "x"
                size = after[at] - before[at] - row.kerf
                blocks.append(SetupBlock(before[at] / NM_PER_MM, size / NM_PER_MM, (), axis))
                before = after
            return Setup(blocks), [[mix] for _, mix in way.trail]

        for way in ways(self._sawyer, (inset, inset), moves, merit, self._care.ways):
            self._ways += 1
            yield _Option(way.value - len(way.trail) * 1e-7, way.mix, partial(lay_out, way))
