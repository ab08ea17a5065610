"""The command `plan`."""

from __future__ import annotations

import argparse

from sawdesk import load_job
from sawdesk.commands.output import add_json_flag, print_json


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser("plan", help="fill the order from the stock at the least cost")
    parser.add_argument("job", metavar="JOB", help="a .sawdesk file")
    add_json_flag(parser)
    parser.set_defaults(run=_plan)


def _plan(args: argparse.Namespace) -> None:
    from sawdesk.planning.order.planner import plan_order

    print_json(plan_order(load_job(args.job)))
