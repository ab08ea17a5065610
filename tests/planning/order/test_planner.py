import math
from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sawdesk
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, Saw
from sawdesk.planning.order import wording
from sawdesk.planning.order.bound import Bound
from sawdesk.planning.order.order import Order
from sawdesk.planning.order.paper_model import paper_plan
from sawdesk.planning.order.planner import plan_order
from sawdesk.planning.order.saved import current_plan, saved_plan
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.soundness import faults
from tests.samples import example

# A 100 mm log gives one 60 × 80 and no more; a 150 mm log gives two.
POST = Piece("post", 60, 80, quantity=7)
ONE, TWO = LogClass("one", 100, 3000, cost=10), LogClass("two", 150, 3000, cost=16)


def posts(*logs, quantity=7, **more):
    return Job(Saw("live", 5), (replace(POST, quantity=quantity),), logs, **more)


def with_logs(job, **changes):
    return replace(job, logs=tuple(replace(log, **changes) for log in job.logs))


def with_quantity(job, quantity):
    return replace(job, pieces=tuple(replace(piece, quantity=quantity) for piece in job.pieces))


def checked(job, plan=None):
    """The plan, once its figures have been worked out again from its boards."""
    plan = plan or plan_order(job)
    cost = 0
    for log in job.logs:
        lines = [line for line in plan.lines if line.pattern.log == log.name]
        assert not [fault for line in lines for fault in faults(job, log, line.pattern)]
        used = math.ceil(sum(line.count for line in lines) / job.saw.parts_per_log)
        assert log.stock is None or used <= log.stock
        cost += used * log.cost
    for piece in job.pieces:
        made = sum(line.count for line in plan.lines for b in line.pattern.boards if b.piece == piece.name)
        assert plan.shortfall.get(piece.name, 0) == max(piece.quantity - made, 0)
    assert plan.cost == pytest.approx(cost)
    assert plan.lower_bound <= plan.cost and plan.least_log_m3 <= plan.log_m3
    assert len(plan.lines) <= (job.max_patterns or math.inf)
    return plan


@cache
def novak(name, method):
    return checked(example(name, method=method))


@pytest.mark.parametrize(
    ("name", "method", "most"),
    [
        ("novak-plain", "live", 4253.00),
        ("novak-plain", "cant", 4232.90),
        ("novak-plain", "multi-cant", 4184.20),
        ("novak-quarter", "quarter", 4823.30),
        ("novak-quarter", "quarter-alternating", 3647.90),
    ],
)
def test_the_novak_order_costs_less_than_the_published_plans(name, method, most):
    plan = novak(name, method)
    assert not plan.shortfall and plan.cost <= most
    assert plan.rough_bound or plan.gap_percent < {"cant": 0.5, "multi-cant": 3}.get(method, 0.2)


def test_the_same_job_gives_the_same_plan_whoever_listens():
    job = example("novak-quarter")
    assert (
        plan_order(job, on_progress=lambda progress: None)
        == sawdesk.plan(job)
        == novak("novak-quarter", "quarter")
    )


def test_a_worked_order():
    plan = checked(posts(ONE, TWO))
    assert (plan.logs_used(), plan.cost, plan.lower_bound) == ({"one": 1, "two": 3}, 58, 58)
    assert plan.one_more == {"post": pytest.approx(8)}


def test_one_more_board_comes_from_the_dearer_class_once_the_cheaper_is_used_up():
    plan = checked(posts(ONE, replace(TWO, stock=4), quantity=8))
    assert (plan.cost, plan.one_more) == (64, {"post": pytest.approx(10)})
    assert checked(posts(replace(TWO, stock=4), quantity=8)).one_more == {}


def test_equal_costs_go_to_fewer_patterns_before_less_surplus():
    plan = checked(posts(replace(ONE, cost=16), TWO))
    assert [(line.count, len(line.pattern.boards)) for line in plan.lines] == [(4, 2)]


def test_boards_that_a_whole_line_can_do_without_are_not_sawn():
    plan = checked(posts(LogClass("big", 400, 3000, cost=20), quantity=3))
    assert plan.made() == {"post": 3}


def test_the_cap_tells_what_it_costs():
    job = posts(ONE, TWO, max_patterns=1)
    plan = checked(job)
    assert (plan.cost, plan.uncapped.cost, plan.uncapped.patterns) == (64, 58, 2)
    assert "adds 6.00 (10.34 %)" in " ".join(wording.notes(job, plan))
    assert checked(replace(job, max_patterns=2)).uncapped is None


def test_two_patterns_fill_the_novak_order():
    plan = checked(replace(example("novak-plain"), max_patterns=2))
    assert not plan.shortfall
    assert plan.uncapped.cost == novak("novak-plain", "live").cost < plan.cost < 1.05 * plan.uncapped.cost


def test_a_cap_that_leaves_the_order_short_is_named_as_the_cause():
    job = posts(replace(ONE, stock=3), replace(TWO, stock=2), max_patterns=1)
    plan = checked(job)
    assert plan.shortfall == {"post": 3}
    assert "if more patterns were allowed" in wording.warnings(job, plan)[0]


def test_the_quarters_of_one_log_may_differ():
    pieces = (Piece("a", 70, 70, quantity=3), Piece("b", 50, 100, quantity=1))
    job = Job(Saw("quarter", 5, quartering_kerf_mm=0), pieces, (LogClass("log", 260, 3000, cost=9),))
    plan = checked(job)
    assert (plan.cost, [line.count for line in plan.lines]) == (9, [3, 1])


def test_short_stock_gives_a_partial_plan_and_the_logs_that_make_it_up():
    job = posts(replace(ONE, stock=0), replace(TWO, stock=2))
    plan = checked(job)
    assert (plan.shortfall, plan.extra_logs, plan.cost) == ({"post": 3}, {"one": 1, "two": 1}, 32)
    assert "PARTIAL PLAN" in wording.warnings(job, plan)[0]


def test_the_further_logs_do_fill_the_novak_order():
    job = with_logs(example("novak-quarter"), stock=10)
    plan = checked(job)
    assert plan.logs_used().total() == 60 and plan.shortfall
    logs = tuple(replace(log, stock=10 + plan.extra_logs.get(log.name, 0)) for log in job.logs)
    assert not checked(replace(job, logs=logs)).shortfall


def test_no_stock_and_no_classes():
    plan = checked(posts(replace(TWO, stock=0)))
    assert (plan.lines, plan.shortfall, plan.extra_logs) == ((), {"post": 7}, {"two": 4})
    assert "no log classes" in wording.warnings(posts(), checked(posts()))[0]


def test_pieces_that_cannot_be_made_are_named_and_the_rest_is_planned():
    impossible = (
        Piece("beam", 120, 160, quantity=2),
        Piece("long", 20, 40, quantity=1, lengths_mm=(5000,)),
        Piece("off", 20, 40, quantity=4, enabled=False),
    )
    job = replace(posts(ONE, TWO), pieces=(POST, *impossible))
    plan = checked(job)
    assert (plan.cost, plan.shortfall, plan.extra_logs) == (58, {"beam": 2, "long": 1, "off": 4}, {})
    (words,) = wording.warnings(job, plan)
    assert "diameter of 200 mm" in words and "long: Fits no log" in words and "off is switched off" in words


@pytest.mark.parametrize("job", [posts(ONE, quantity=0), Job(Saw("cant", 3))])
def test_nothing_ordered(job):
    plan = checked(job)
    assert (plan.lines, plan.cost, plan.shortfall) == ((), 0, {})


@pytest.mark.parametrize("quantity", [1_000_001, 1_000_000_000])
def test_a_million_boards_and_more(quantity):
    assert checked(posts(ONE, TWO, quantity=quantity)).cost == quantity // 2 * 16 + quantity % 2 * 10
    plan = checked(with_logs(with_quantity(example("novak-quarter"), quantity), stock=None))
    assert not plan.shortfall and plan.gap_percent < 0.01


def test_every_one_of_many_classes_is_used_though_they_take_turns(monkeypatch):
    monkeypatch.setattr("sawdesk.planning.order.pricing._BOARDS_IN_A_ROUND", 1)
    monkeypatch.setattr("sawdesk.planning.order.search._PRICING_STEPS", 1)
    small = [replace(ONE, name=f"small {number}", stock=20) for number in range(49)]
    job = posts(*small, replace(TWO, diameter_mm=155, stock=1), quantity=980)
    job = replace(job, pieces=(*job.pieces, Piece("beam", 100, 110, quantity=1)))
    plan = checked(job)
    assert not plan.shortfall and plan.cost == 980 * ONE.cost + TWO.cost


def test_with_no_costs_the_least_volume_is_used():
    job = with_logs(posts(ONE, TWO), cost=0)
    plan = checked(job)
    assert (plan.by_volume, plan.cost, plan.lower_bound, plan.logs_used()) == (True, 0, 0, {"one": 7})
    assert plan.least_log_m3 == pytest.approx(7 * math.pi * 0.05**2 * 3)
    assert "least log volume" in wording.notes(job, plan)[0]


def test_a_class_with_no_cost_is_free_but_not_wasted():
    job = posts(replace(ONE, cost=0, stock=5), replace(TWO, cost=0, stock=3), replace(TWO, name="bought"))
    plan = checked(job)
    assert (plan.cost, plan.logs_used()) == (0, {"one": 5, "two": 1})
    assert "count as free: one; two" in wording.notes(job, plan)[0]


def test_rounding_never_lifts_the_bound_of_a_free_plan_above_nothing():
    for diameter in range(150, 200):
        order = Order(
            posts(replace(TWO, diameter_mm=diameter, cost=0), replace(ONE, cost=1e12), quantity=500)
        )
        bound = Bound(order, Control())
        assert {bound.least_cost(order.demand - less, whole=False) for less in range(0, 20, 7)} == {0}


def test_three_phase_plans_with_its_own_patterns_and_a_rough_bound():
    plan = checked(example("novak-plain", optimizer="three-phase"))
    assert plan.rough_bound and 0 < plan.lower_bound < novak("novak-plain", "live").lower_bound < plan.cost


def test_a_flitch_as_thick_as_a_piece_that_is_not_ordered_is_resawn():
    pieces = (Piece("thin", 20, 80, quantity=2000), Piece("thick", 42, 80))
    job = Job(Saw("live", 12, rip_kerf_mm=2), pieces, (LogClass("log", 91, 3000, cost=1),))
    assert checked(job).cost == 1000


@st.composite
def shaped_jobs(draw):
    pieces = [
        Piece(
            f"p{row}",
            draw(st.integers(25, 50)),
            draw(st.integers(50, 100)),
            quantity=draw(st.sampled_from([1, 3, 40])),
            lengths_mm=draw(st.sampled_from([(), (1400, 2400)])),
            wane_thickness_mm=(wane := draw(st.sampled_from([0, 8]))),
            wane_width_mm=wane,
            pith_clearance_mm=draw(st.sampled_from([0, 0, 10])),
        )
        for row in range(2)
    ]
    shape = {"taper_mm_per_m": [0, 12], "ovality": [1, 1.1], "sweep_mm": [0, 15], "stock": [None, 3]}
    log = LogClass("log", draw(st.integers(150, 260)), 3000, cost=7)
    log = replace(log, **{key: draw(st.sampled_from(values)) for key, values in shape.items()})
    saw = Saw(draw(st.sampled_from(METHODS)), 4, symmetric=draw(st.booleans()))
    return Job(saw, tuple(pieces), (log,), max_patterns=draw(st.sampled_from([None, 1])))


@settings(max_examples=settings().max_examples // 4)
@given(shaped_jobs())
def test_every_method_plans_shaped_logs_soundly(job):
    drafts = []
    plan = checked(job, plan_order(job, on_progress=lambda progress: drafts.append(progress.plan)))
    for draft in filter(None, drafts):
        assert checked(job, draft).stopped
        assert plan.shortfall or draft.lower_bound <= plan.cost


def test_a_stopped_search_leaves_a_sound_plan_with_a_true_bound():
    job, control, drafts = example("novak-plain"), Control(), []

    def stop_at_the_third(progress):
        drafts.append(progress.plan)
        if len(drafts) == 3:
            control.cancel()

    with pytest.raises(Cancelled):
        plan_order(job, control, stop_at_the_third)
    best = novak("novak-plain", "live")
    assert len(drafts) == 3
    assert 0 < checked(job, drafts[-1]).lower_bound <= best.cost < drafts[-1].cost


def test_every_field_of_a_plan_survives_the_job_file():
    beam = Piece("beam", 300, 300, quantity=1)
    partial = replace(
        posts(replace(ONE, stock=3), replace(TWO, stock=2), max_patterns=1), pieces=(POST, beam)
    )
    by_volume = with_logs(example("novak-plain", optimizer="three-phase"), cost=0)
    for job in (partial, by_volume):
        plan = plan_order(job)
        reopened = decode_job(encode_job(replace(job, plan=saved_plan(job, plan))))
        assert current_plan(reopened) == plan
        assert plan.one_more if job is by_volume else plan.uncapped and plan.extra_logs and plan.unfit


def test_only_an_edit_that_bears_on_the_plan_outdates_it():
    job = posts(ONE, TWO)
    job = replace(job, plan=saved_plan(job, plan_order(job)))
    assert current_plan(replace(job, name="Renamed", unit="cm", logs=(TWO, ONE))) is job.plan.plan
    for edited in (with_quantity(job, 8), with_logs(job, stock=9), replace(job, max_patterns=3)):
        assert current_plan(edited) is None


def test_the_papers_model_meets_the_demand_exactly_with_fractions_of_logs():
    assert paper_plan(posts(ONE, TWO)).cost == pytest.approx(3.5 * 16)
    job = example("novak-plain")
    plan = paper_plan(job)
    for piece in job.pieces:
        made = sum(count * pattern.counts()[piece.name] for count, pattern in plan.lines)
        assert made == pytest.approx(piece.quantity)
    assert novak("novak-plain", "live").cost < plan.cost < 4345.45
    with pytest.raises(UserError, match="cannot make exactly"):
        paper_plan(with_logs(job, stock=1))
