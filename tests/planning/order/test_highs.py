from concurrent.futures import ThreadPoolExecutor

import highspy
import pytest

from sawdesk.model.errors import UserError
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.planning.order.highs import Program
from sawdesk.planning.order.planner import plan_order
from sawdesk.sawing.control import Control

# A 100 mm log gives one 60 × 80 and no more.
SEVEN_POSTS = Job(
    Saw("live", 5), (Piece("post", 60, 80, quantity=7),), (LogClass("one", 100, 3000, cost=10),)
)


def test_a_plan_is_whole_after_another_caller_used_highs_with_more_threads():
    def plan_after_them():
        theirs = highspy.Highs()
        theirs.setOptionValue("output_flag", False)
        theirs.setOptionValue("threads", 3)
        theirs.addVar(0, 1)
        assert theirs.run() == highspy.HighsStatus.kOk
        return plan_order(SEVEN_POSTS), theirs.run()

    # HiGHS keeps its count for each thread, so a new one leaves the other tests as they were.
    with ThreadPoolExecutor(1) as thread:
        plan, their_next_run = thread.submit(plan_after_them).result()
    assert plan.cost == 70
    assert their_next_run == highspy.HighsStatus.kOk


@pytest.mark.parametrize("status", [highspy.HighsStatus.kError, highspy.HighsStatus.kWarning])
def test_a_solver_that_breaks_down_gives_no_plan(monkeypatch, status):
    monkeypatch.setattr(highspy.Highs, "run", lambda self: status)
    with pytest.raises(UserError, match="no fault of the order"):
        plan_order(SEVEN_POSTS)


def test_a_program_with_no_answer_is_no_failure():
    program = Program(Control())
    program.add_row(program.add_variables([1], most=2), [1], least=3)
    assert program.solve() is None
