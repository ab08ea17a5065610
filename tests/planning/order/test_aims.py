from dataclasses import replace

import pytest
from msgspec import structs

from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.files.plan_tables import log_table, output_table, piece_table, plan_sheets
from sawdesk.model.errors import UserError
from sawdesk.model.job import Prices
from sawdesk.model.piece import Piece
from sawdesk.planning.order import wording
from sawdesk.planning.order.planner import plan_order
from sawdesk.planning.order.saved import current_plan, require_sound_plan, saved_plan
from sawdesk.sawing.figures.money import earnings
from tests.planning.order.test_planner import ONE, POST, TWO, checked, novak, posts
from tests.samples import example

POST_M3 = 0.0144
# A post fetches 14.40, so the small log earns 4.40 and the large one 12.80.
PRICED = replace(POST, quantity=0, price_per_m3=1000)
# One fits on each side of a post in the small log, and fetches 1.35.
LATH = Piece("lath", 10, 30, price_per_m3=1500)


def market(*logs, most_posts=None, quantity=0, **more):
    piece = replace(PRICED, quantity=quantity, max_quantity_m3=most_posts and most_posts * POST_M3)
    return replace(posts(*logs, plan_aim="margin", **more), pieces=(piece,))


def test_an_order_by_volume_that_the_stock_cannot_fill_says_what_is_missing():
    job = replace(posts(replace(TWO, stock=2)), pieces=(replace(POST, quantity=0, quantity_m3=0.1),))
    plan = plan_order(job)
    assert (plan.shortfall, plan.extra_logs) == ({}, {"two": 2})
    assert plan.shortfall_m3 == {"post": pytest.approx(0.1 - 4 * POST_M3)}
    assert "0.0424 m³ of post" in wording.warnings(job, plan)[0]
    table = piece_table(job, plan)
    assert [column.heading for column in table.columns][2:] == ["Boards", "Volume missing", "Volume"]
    assert table.text_rows == [["post", "0.1000 m³", "4", "0.0424 m³", "0.0576 m³"]]


@pytest.mark.parametrize(("stock", "words"), [(1, "Log 7, pattern 1"), (5, "1 log of 7, pattern 1")])
def test_a_single_log_goes_by_its_number(stock, words):
    job = replace(posts(replace(ONE, name="7", stock=stock)), pieces=(replace(POST, quantity=1),))
    assert wording.line_words(plan_order(job).lines[0], 0, job) == words


def test_a_plan_for_margin_saws_what_pays_and_prices_one_more_log():
    dear, none = replace(ONE, name="dear", cost=15, stock=9), replace(TWO, name="none", stock=0)
    job = market(replace(ONE, stock=3), replace(TWO, stock=2), dear, none)
    plan = checked(job)
    assert plan.logs_used() == {"one": 3, "two": 2}
    assert plan.margin == plan.margin_bound == pytest.approx(3 * 4.4 + 2 * 12.8)
    assert plan.one_more_log == pytest.approx({"one": 14.4, "two": 28.8, "dear": 14.4, "none": 28.8})
    assert log_table(job, plan).text_rows[2][-2:] == ["15.00", "14.40"]


def test_where_the_market_is_full_one_more_log_is_worth_only_the_log_that_it_saves():
    plan = checked(market(ONE, replace(TWO, stock=2), most_posts=7))
    assert (plan.logs_used(), plan.margin) == ({"one": 3, "two": 2}, pytest.approx(38.8))
    assert plan.one_more_log == pytest.approx({"one": 10, "two": 20})


def test_an_order_is_filled_even_at_a_loss_and_boards_beyond_the_market_earn_nothing():
    job = market(replace(TWO, cost=40), most_posts=2.5, quantity=3)
    plan = checked(job)
    assert not plan.partial and plan.margin == pytest.approx(2.5 * 14.4 - 80)
    assert output_table(job, plan).total[-1] == "−44.00"


def test_unlimited_stock_and_an_unlimited_market_are_refused_only_where_the_log_pays():
    with pytest.raises(UserError, match=r"“two”.*“post”.*needs a limit"):
        plan_order(market(replace(ONE, stock=1), TWO))
    with pytest.raises(UserError, match="chips and sawdust alone"):
        plan_order(market(ONE, most_posts=1, prices=Prices(chips_per_m3=5000)))
    plan = checked(market(replace(ONE, stock=1), replace(TWO, cost=29)))
    assert plan.margin == pytest.approx(4.4) == plan.margin_bound


def test_by_products_and_every_cost_of_sawing_count_in_the_margin():
    prices = Prices(chips_per_m3=40, sawdust_per_m3=10, sawing_per_log=1, sawing_per_m3=20, per_cut=0.25)
    job = market(replace(ONE, stock=3), replace(TWO, stock=2), prices=prices)
    plan = checked(job)
    each = [
        line.count * earnings(job, job.log_by_name[line.pattern.log], line.pattern).margin
        for line in plan.lines
    ]
    assert len(each) == 2 and plan.margin == pytest.approx(sum(each))
    assert plan.margin <= plan.margin_bound
    # At least two cuts free a post, which is then not worth the small log.
    assert "one" not in plan_order(replace(job, prices=Prices(per_cut=2.5))).logs_used()


def test_side_lumber_comes_from_the_logs_that_the_order_takes_anyway():
    job = replace(posts(replace(ONE, diameter_mm=110), quantity=5), pieces=(replace(POST, quantity=5), LATH))
    assert plan_order(job).made() == {"post": 5}
    job = replace(job, plan_aim="order-and-sides")
    plan = checked(job)
    assert (plan.cost, plan.lower_bound, plan.made()["post"]) == (50, 50, 5) and plan.made()["lath"] >= 10
    limited = replace(job, pieces=(job.pieces[0], replace(LATH, max_quantity_m3=4.5 * 0.0009)))
    volumes, values = zip(*(row[1:] for row in output_table(limited, checked(limited)).rows), strict=True)
    assert volumes == pytest.approx((5 * POST_M3, 4.5 * 0.0009, 0.5 * 0.0009))
    assert values == pytest.approx((0, 4.5 * 1.35, 0))


def test_the_fewest_patterns_cost_at_most_half_a_percent_more():
    best, fewest = novak("novak-plain", "live"), plan_order(example("novak-plain"), fewest_patterns=True)
    assert len(fewest.lines) <= 4 < len(best.lines) and min(line.count for line in fewest.lines) > 1
    assert fewest.uncapped.cost == best.cost <= fewest.cost <= 1.005 * best.cost
    assert plan_order(posts(ONE, TWO), fewest_patterns=True).cost == 58


def test_a_plan_for_margin_survives_the_job_file_and_a_change_of_prices_outdates_it():
    job = market(replace(ONE, stock=3), replace(TWO, stock=2), max_patterns=1)
    plan = plan_order(job)
    job = decode_job(encode_job(replace(job, plan=saved_plan(job, plan))))
    assert current_plan(job) == plan and "takes 13.20 from the margin" in " ".join(wording.notes(job, plan))
    assert current_plan(replace(job, prices=Prices(per_cut=1))) is None
    with pytest.raises(UserError, match="withheld"):
        require_sound_plan(job, structs.replace(plan, margin=99))


def test_a_plan_whose_bound_was_withdrawn_claims_none():
    job = posts(ONE, TWO)
    plan = structs.replace(plan_order(job), lower_bound=0, rough_bound=True)
    assert wording.notes(job, plan) == ["It is not known how near this plan is to the best."]
    assert not {"Lower bound", "Gap"} & {row[0] for row in plan_sheets(job, plan)[0].rows}
