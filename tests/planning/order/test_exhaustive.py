from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.model.job import Job, Prices
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.accounts import accounts
from sawdesk.planning.order.planner import plan_order
from tests.planning.order.exhaustive import best_plan, best_sales, fits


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


@given(tiny_jobs(["live", "quarter"]), st.sampled_from([0.01, 0.5, 1]))
def test_a_tiny_order_by_volume_costs_what_its_whole_boards_do(job, share_of_last):
    def by_volume(piece):
        boards = max(piece.quantity - 1 + share_of_last, 0) if piece.quantity else 0
        return replace(piece, quantity=0, quantity_m3=boards * piece.sold_m3(3000))

    plan = plan_order(replace(job, pieces=tuple(map(by_volume, job.pieces))))
    missing, cost, *_ = best_plan(job)
    assert (plan.cost, bool(plan.shortfall_m3), plan.shortfall) == (cost, bool(missing), {})


@st.composite
def tiny_markets(draw, aim):
    """Each piece sells a few boards at most, and the first may be ordered."""
    job = draw(tiny_jobs(["live", "cant"]))
    pieces = tuple(
        replace(
            piece,
            quantity=0 if row else draw(st.integers(aim != "margin", 1)),
            price_per_m3=draw(st.sampled_from([300, 700, 1500])),
            max_quantity_m3=draw(st.sampled_from([1, 1.5, 2])) * piece.sold_m3(3000),
        )
        for row, piece in enumerate(job.pieces)
    )
    return replace(job, pieces=pieces, plan_aim=aim, prices=Prices(sawing_per_log=draw(st.integers(0, 2))))


@given(tiny_markets("margin"))
def test_a_tiny_plan_for_margin_equals_the_exhaustive_search(job):
    drafts = []
    plan = plan_order(job, on_progress=lambda progress: drafts.append(progress.plan))
    margins = [
        value
        - sum(
            count * (log.cost + job.prices.sawing_per_log) for log, count in zip(job.logs, used, strict=True)
        )
        for used, value in best_sales(job).items()
    ]
    assert plan.partial == (not margins)
    if margins:
        assert plan.margin == pytest.approx(max(margins))
        for each in (plan, *filter(None, drafts)):
            assert each.margin_bound is None or each.margin_bound >= max(margins) - 1e-6


@given(tiny_markets("order-and-sides"))
def test_tiny_side_lumber_equals_the_exhaustive_search(job):
    plan = plan_order(job)
    assert plan.cost == best_plan(job)[1]
    if not plan.partial:
        used = tuple(plan.logs_used()[log.name] for log in job.logs)
        assert accounts(job, plan).boards == pytest.approx(best_sales(job)[used])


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
