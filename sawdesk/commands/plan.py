"""The command `plan`."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from sawdesk import load_job
from sawdesk.commands.output import add_json_flag, check_outputs, print_json, print_paragraph, print_table
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr
from sawdesk.model.units import money, number

if TYPE_CHECKING:
    from sawdesk.model.job import Job
    from sawdesk.model.plan import Plan


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser("plan", help=tr("plan which logs to saw, for the order or for margin"))
    parser.add_argument("job", metavar="JOB", help=tr("a .sawdesk file"))
    parser.add_argument(
        "--pdf", metavar="OUT", help=tr("also write the summary and the saw sheets to this PDF")
    )
    parser.add_argument("--xlsx", metavar="OUT", help=tr("also write the plan to this workbook"))
    kinds = parser.add_mutually_exclusive_group()
    kinds.add_argument(
        "--fewest-patterns",
        action="store_true",
        help=tr("give the plan with fewest patterns that is within half a percent of the best"),
    )
    kinds.add_argument(
        "--paper-model",
        action="store_true",
        help=tr("solve the paper's model instead: scenario patterns, exact demand, fractions of logs"),
    )
    add_json_flag(parser)
    parser.set_defaults(run=lambda args: (_paper_model if args.paper_model else _plan)(args))


def _plan(args: argparse.Namespace) -> None:
    from sawdesk.planning.order.planner import plan_order
    from sawdesk.planning.order.saved import at_todays_prices, current_plan, require_sound_plan

    job, date = load_job(args.job), ""
    check_outputs(args.job, args.pdf, args.xlsx)
    plan = current_plan(job)
    if plan is None or job.plan is None or plan.stopped or args.fewest_patterns:
        plan = plan_order(job, fewest_patterns=args.fewest_patterns)
    else:
        # The sheets of a saved plan may be on the floor already, and a reprint must match them.
        date, job = job.plan.date, at_todays_prices(job.plan.job, job)
        require_sound_plan(job, plan)
    if args.pdf:
        from sawdesk.drawing.sheets.pdf import write_pdf
        from sawdesk.drawing.sheets.plan_report import plan_report

        write_pdf(plan_report(job, plan, date), args.pdf)
    if args.xlsx:
        from sawdesk.files.plan_tables import plan_sheets
        from sawdesk.files.spreadsheet import write_xlsx

        write_xlsx(args.xlsx, plan_sheets(job, plan))
    if not args.json:
        _print_plan(job, plan)
        return
    if job.unfinished:
        print(tr("Rows with a bad or missing cell are left out."), file=sys.stderr)
    print_json(plan.as_json())


def _print_plan(job: Job, plan: Plan) -> None:
    from sawdesk.files.plan_tables import plan_tables
    from sawdesk.planning.order import wording

    for words in wording.warnings(job, plan):
        print_paragraph(words)
    for table in plan_tables(job, plan):
        print_table(table.headings, table.text_rows)
        print()
    labels, figures = zip(*wording.main_figures(job, plan), strict=True)
    print_table(labels, [figures])
    print()
    print_paragraph(" ".join([*wording.notes(job, plan), *wording.table_notes(job, plan)]))


def _paper_model(args: argparse.Namespace) -> None:
    from sawdesk.planning.order.paper_model import paper_plan
    from sawdesk.planning.order.wording import board_words

    if args.pdf or args.xlsx:
        raise UserError(tr("The paper’s model saws fractions of logs, so it has no sheets to write."))
    job = load_job(args.job)
    plan = paper_plan(job)
    if args.json:
        lines = [{"count": count, "pattern": pattern.as_json()} for count, pattern in plan.lines]
        print_json({"cost": plan.cost, "log_m3": plan.log_m3, "lines": lines})
        return
    rows = [(pattern.log, number(count, 4), board_words(job, pattern)) for count, pattern in plan.lines]
    sawn = tr("Quarters") if job.saw.parts_per_log > 1 else tr("Logs")
    print_table([tr("Log class"), sawn, tr("Boards")], rows)
    print()
    totals = money(plan.cost, job.currency), job.units.volume(plan.log_m3)
    print_table([tr("Cost of the logs"), tr("Log volume")], [totals])
