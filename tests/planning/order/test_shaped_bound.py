"""The bound on shaped logs, held against a brute force that shares no code with the planner or the solver."""

import math
from dataclasses import replace
from itertools import permutations, product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.planner import plan_order
from tests.planning.order.exhaustive import partitions
from tests.samples import example

KERF, LENGTH = 4, 3000
FACES = np.arange(-160, 160, 0.5)


def room(log, lefts, width, start, length):
    """The lowest and highest y of the wood, all along a board, for each place of its left face."""
    along = np.linspace(start, start + length, 25)[:, None]
    radius = (log.diameter_mm + log.taper_mm_per_m * along / 1000) / 2 - 0.1
    pith = -4 * log.sweep_mm * along / LENGTH * (1 - along / LENGTH)
    share = np.maximum(-lefts, lefts + width) * math.sqrt(log.ovality) / radius
    half = np.where(share < 1, radius * np.sqrt(log.ovality * np.abs(1 - share**2)), -np.inf)
    return (pith - half).max(axis=0), (pith + half).min(axis=0)


def places(log, boards, *, cant):
    """The size of a flitch or cant that gives these boards one above another, and the faces where it fits."""
    shapes = [(width, thick, length) if cant else (thick, width, length) for thick, width, length in boards]
    size, fitting = max(dx for dx, _, _ in shapes), np.zeros(len(FACES), bool)
    options = {
        (dx, dy, length): [
            (dy, *room(log, np.clip(-dx / 2, FACES, FACES + size - dx), dx, start, length))
            for start in {0, (LENGTH - length) / 2, LENGTH - length}
        ]
        for dx, dy, length in set(shapes)
    }
    for order in set(permutations(shapes)):
        for stack in product(*map(options.get, order)):
            top, holds = -np.inf, True
            for dy, low, high in stack:
                top = np.maximum(top + KERF, low) + dy
                holds &= top <= high
            fitting |= holds
    return size, FACES[fitting & ((abs(FACES + size / 2) < size / 2) | (not cant))]


def fits(log, boards, method):
    for groups in set(partitions(boards)):
        for cant in (None, *range(len(groups) * (method == "cant"))):
            blocks = [places(log, group, cant=at == cant) for at, group in enumerate(groups)]
            for row in permutations(blocks):
                end = -math.inf
                for size, faces in row:
                    end = faces[faces >= end + KERF].min(initial=math.inf) + size
                if end < math.inf:
                    return True
    return False


sizes = st.tuples(st.integers(25, 70), st.integers(60, 110), st.sampled_from([1700, 2400, LENGTH]))
logs = st.builds(
    lambda taper, ovality, sweep: LogClass("log", 300, LENGTH, 0, None, 1, taper, ovality, sweep),
    st.sampled_from([6, 15]),
    st.sampled_from([1, 0.9, 1.1]),
    st.sampled_from([0, 12, 25]),
)


@settings(max_examples=settings().max_examples // 2)
@given(st.lists(sizes, min_size=2, max_size=2, unique=True), logs, st.sampled_from(["live", "cant"]))
def test_the_bound_allows_the_boards_that_only_just_fit_a_shaped_log(kinds, log, method):
    boards, too_small = tuple(sorted([kinds[0], *kinds])), 60
    for _ in range(9):
        smaller = replace(log, diameter_mm=(too_small + log.diameter_mm) / 2)
        log, too_small = (smaller, too_small) if fits(smaller, boards, method) else (log, smaller.diameter_mm)
    assert fits(log, boards, method)
    for count in (1, 200):
        pieces = (
            Piece(str(kind), *kind[:2], lengths_mm=kind[2:], quantity=count * boards.count(kind))
            for kind in kinds
        )
        plan = plan_order(Job(Saw(method, KERF), tuple(pieces), (log,)))
        assert 0 < plan.lower_bound <= count and not plan.partial


def test_taper_costs_an_order_of_full_length_boards_nothing_of_its_bound():
    job = example("novak-plain", method="cant")
    plan = plan_order(replace(job, logs=tuple(replace(log, taper_mm_per_m=10) for log in job.logs[-2:])))
    assert not plan.rough_bound and plan.gap_percent < 0.5


def test_the_largest_oval_log_has_a_bound():
    log = LogClass("log", 2500, 3000, cost=1, ovality=1.1)
    plan = plan_order(Job(Saw("cant", 5), (Piece("baulk", 900, 1000, quantity=40),), (log,)))
    assert 40 / (math.pi * 1250**2 / (900 * 1000)) <= plan.lower_bound <= plan.cost
