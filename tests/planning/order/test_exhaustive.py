from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, Saw
from sawdesk.planning.order.layouts import EVERY_ROW, Layouts
from sawdesk.planning.order.planner import plan_order
from sawdesk.planning.order.rows import Effort
from sawdesk.sawing.control import Control
from sawdesk.sawing.solver import Solver
from tests.planning.order.exhaustive import best_plan, fits


@st.composite
def tiny_jobs(draw, methods):
    method = draw(st.sampled_from(methods))
    saw = Saw(
        method, draw(st.sampled_from([0, 3.2, 5])), draw(st.sampled_from([0, 4])), resaw=draw(st.booleans())
    )
    sizes = draw(
        st.lists(st.tuples(st.integers(18, 70), st.integers(40, 110)), min_size=2, max_size=3, unique=True)
    )
    most = 3 if len(sizes) == 2 else 2
    pieces = [
        Piece(f"p{row}", *size, quantity=draw(st.integers(row == 0, most))) for row, size in enumerate(sizes)
    ]
    diameters = st.integers(170, 400) if saw.parts_per_log > 1 else st.integers(90, 200)
    stocks = st.sampled_from([None, None, 1, 2])
    logs = [
        LogClass(f"l{row}", draw(diameters), 3000, stock=draw(stocks), cost=draw(st.integers(5, 14)))
        for row in range(draw(st.integers(1, 3)))
    ]
    return Job(saw, tuple(pieces), tuple(logs))


def rank(job, plan):
    area = {piece.name: piece.thickness_mm * piece.width_mm for piece in job.pieces}
    missing, made = sum(area[name] * boards for name, boards in plan.shortfall.items()), plan.made()
    surplus = sum(max(made[piece.name] - piece.quantity, 0) for piece in job.pieces)
    return missing, plan.cost, len(plan.lines), surplus


def layouts_of(job, log):
    limits = {piece: piece.quantity for piece in job.pieces}
    return Layouts(job, log, limits, EVERY_ROW, Effort(10**9, Control()))


@given(tiny_jobs(["live", "quarter", "cant"]))
def test_a_tiny_order_equals_the_exhaustive_search(job):
    plan = plan_order(job)
    assert rank(job, plan) == best_plan(job)
    assert plan.lower_bound <= plan.cost
    if job.saw.method != "cant":
        assert plan.gap_percent == 0


@given(tiny_jobs(["live", "quarter", "cant"]))
def test_no_bound_on_the_way_is_above_the_exhaustive_cost(job):
    drafts = []
    plan_order(job, on_progress=lambda progress: drafts.append(progress.plan))
    missing, cost, *_ = best_plan(job)
    for draft in drafts:
        if draft is not None and not missing:
            assert draft.lower_bound <= cost + 1e-9


@given(tiny_jobs(["live", "quarter", "cant"]))
def test_layouts_hold_just_the_mixes_that_fit(job):
    log = job.logs[0]
    every = product(*(range(piece.quantity + 1) for piece in job.pieces))
    assert set(layouts_of(job, log).mixes) == {mix for mix in every if any(mix) and fits(job, log, mix)}


@settings(max_examples=settings().max_examples * 2)
@given(tiny_jobs(METHODS), st.booleans())
def test_layouts_are_sound_and_reach_what_the_solver_does(job, symmetric):
    job = replace(job, saw=replace(job.saw, symmetric=symmetric))
    if job.saw.method == "quarter-alternating":
        flat = (replace(piece, width_mm=max(piece.width_mm, piece.thickness_mm)) for piece in job.pieces)
        job = replace(job, pieces=tuple(flat))
    log = job.logs[0]
    layouts = layouts_of(job, log)
    for mix in layouts.mixes:
        counts = layouts.pattern(mix).counts()
        assert tuple(counts[piece.name] for piece in job.pieces) == mix
    if not symmetric and job.saw.method != "quarter-alternating":
        best = Solver(job).best(log).counts()
        wanted = tuple(min(best[piece.name], piece.quantity) for piece in job.pieces)
        assert not any(wanted) or wanted in layouts.mixes


def test_two_cants_do_not_meet_at_the_centre_of_a_one_cant_log():
    pieces = (Piece("a", 41, 40, quantity=1), Piece("b", 42, 40, quantity=1))
    job = Job(Saw("cant", 0, resaw=False), pieces, (LogClass("log", 91, 3000),))
    layouts = layouts_of(job, job.logs[0])
    assert layouts.mixes and all(layouts.pattern(mix) for mix in layouts.mixes)


def test_a_pattern_that_is_best_at_no_board_values_is_found():
    """The log gives two beams or four boards, and one of those is always worth more than one of each."""
    pieces = (Piece("beam", 50, 100, quantity=1), Piece("board", 25, 75, quantity=1))
    job = Job(Saw("live", 5), pieces, (LogClass("log", 145, 3000, cost=10),))
    plan = plan_order(job)
    assert fits(job, job.logs[0], (2, 0)) and fits(job, job.logs[0], (0, 4))
    assert (plan.cost, plan.lower_bound) == (10, 10)
    assert plan.made() == {"beam": 1, "board": 1}


@pytest.mark.parametrize("cap", [1, 2])
def test_a_capped_tiny_order_is_the_cheapest_within_its_cap(cap):
    pieces = (Piece("a", 50, 100, quantity=3), Piece("b", 25, 70, quantity=2))
    logs = (LogClass("small", 125, 3000, cost=6), LogClass("large", 165, 3000, cost=10))
    job = Job(Saw("live", 5), pieces, logs, max_patterns=cap)
    lines = [
        (times * log.cost, times * a, times * b)
        for log, a, b, times in product(logs, range(4), range(3), range(4))
        if a + b and fits(job, log, (a, b))
    ]
    totals = ([sum(column) for column in zip(*plan, strict=True)] for plan in product(lines, repeat=cap))
    plan = plan_order(job)
    assert plan.cost == min(cost for cost, a, b in totals if a >= 3 and b >= 2)
    assert len(plan.lines) <= cap
