from dataclasses import replace

from sawdesk.drawing.sheets.study_order import order_sentence, order_table
from sawdesk.model.plan import Plan
from tests.samples import example

JOB = replace(example("novak-plain"), currency="$")


def plan(cost, bound):
    return Plan(cost, bound, {}, (), log_m3=cost / 50)


def test_a_change_within_the_dearer_plans_gap_is_doubted():
    assert order_sentence(JOB, plan(100, 99), plan(98, 90)) == (
        "The order’s logs cost $ 98.00, against $ 100.00 before: −$ 2.00."
    )
    assert "may be chance" in order_sentence(JOB, plan(100, 97), plan(98, 98))
    assert "may be chance" not in order_sentence(JOB, plan(100, 90), plan(100, 90))


def test_a_job_with_costs_is_set_beside_one_without_by_volume():
    before, now = Plan(0, 0, {}, (), log_m3=3, by_volume=True, least_log_m3=3), plan(100, 100)
    assert order_sentence(JOB, before, now).endswith(
        "2.0000 m³ of logs, against 3.0000 m³ before: −1.0000 m³."
    )
    assert order_table(JOB, before, now).rows[2] == ["Change", None, -1, 0]
