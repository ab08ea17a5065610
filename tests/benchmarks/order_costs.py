"""The cost of Novak's order by the paper's model and by SawDesk's plan, to set beside the published costs."""

from sawdesk.model.saw import THREE_PHASE_METHODS
from sawdesk.planning.order.paper_model import paper_plan
from sawdesk.planning.order.planner import plan_order
from tests.benchmarks.order import NOVAK
from tests.samples import example

HEADING = (
    "| Method | Published | Paper's model, three-phase | Paper's model, exact | SawDesk's plan | Lower bound "
    "| Patterns |\n| ---" + " | ---:" * 6 + " |"
)
PUBLISHED = {"live": 4345.45, "quarter": 4905.63}


def run():
    for name, method in NOVAK:
        job, three_phase = example(name, method=method), None
        if method in THREE_PHASE_METHODS:
            three_phase = paper_plan(example(name, method=method, optimizer="three-phase")).cost
        plan = plan_order(job)
        costs = (PUBLISHED.get(method), three_phase, paper_plan(job).cost, plan.cost, plan.lower_bound)
        cells = " | ".join("" if cost is None else f"{cost:.2f}" for cost in costs)
        print(f"| `{method}` | {cells} | {len(plan.lines)} |", flush=True)
