"""Shares the caps out among strips that are sawn one after another."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Generic, NamedTuple, TypeVar

from sawdesk.model.saw import Method
from sawdesk.model.setup import Setup
from sawdesk.sawing.outcome.sawyer import Sawyer, Shares, Strip

State = TypeVar("State", bound=Hashable)


class Way(NamedTuple, Generic[State]):
    """Some strips' boards: their mix and value, the state that they leave, and each one's state and mix."""

    mix: int
    value: float
    state: State
    trail: tuple[tuple[State, int], ...] = ()


def ways(
    sawyer: Sawyer,
    start: State,
    moves: Callable[[State], Iterable[tuple[State, Strip, int]]],
    merit: Callable[[Way[State]], float],
    beam: int,
) -> Iterator[Way[State]]:
    """Those of one strip, then of two, and so on: at most `beam` of each length.

    `moves` gives the strips that can come next, each with the state after it and the times that it is sawn.
    """
    caps, level = sawyer.assortment.worth.caps, [Way(0, 0.0, start)]
    while level:
        found: dict[tuple[State, int], Way[State]] = {}
        for way in level:
            for state, strip, times in moves(way.state):
                for own, value in sawyer.mixes(strip).items():
                    mix, value = way.mix + times * own, way.value + times * value
                    is_better = (state, mix) not in found or value > found[state, mix].value
                    if is_better and caps.holds(caps.room, times * own) and caps.holds(caps.room, mix):
                        found[state, mix] = Way(mix, value, state, (*way.trail, (state, own)))
        level = heapq.nlargest(beam, found.values(), key=merit)
        yield from level


def shared_out(sawyer: Sawyer, setup: Setup, method: Method, beam: int) -> Iterator[tuple[Way[int], Shares]]:
    """The best ways to saw all of a set-up within the caps, each with the mix of every strip."""
    strips = list(sawyer.strips(setup, method))

    def moves(done: int) -> list[tuple[int, Strip, int]]:
        return [(done + 1, strip, 1 + len(twins)) for _, strip, twins in strips[done : done + 1]]

    for way in ways(sawyer, 0, moves, lambda way: way.value, beam):
        if way.state == len(strips):
            shares: list[list[int]] = [[] for _ in setup]
            for (block, _, _), (_, mix) in zip(strips, way.trail, strict=True):
                shares[block].append(mix)
            yield way, shares
