"""The command `simulate`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from sawdesk import load_job
from sawdesk.commands.output import add_json_flag, check_outputs, json_text, print_paragraph, print_table
from sawdesk.model.language import tr

if TYPE_CHECKING:
    from sawdesk.model.job import Job
    from sawdesk.model.tally import Tally
    from sawdesk.planning.tally.outlook import Outlook
    from sawdesk.planning.tally.simulation import ClassRun

_MOST_NAMED = 20


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser("simulate", help=tr("saw the tally’s logs with one set-up for each class"))
    parser.add_argument("job", metavar="JOB", help=tr("a .sawdesk file"))
    parser.add_argument(
        "--pdf", metavar="OUT", help=tr("also write the figures and the set-up sheets to this PDF")
    )
    parser.add_argument("--xlsx", metavar="OUT", help=tr("also write the logs and boards to this workbook"))
    add_json_flag(parser)
    parser.set_defaults(run=_simulate)


def _simulate(args: argparse.Namespace) -> None:
    from sawdesk.planning.tally import wording
    from sawdesk.planning.tally.outlook import outlooks
    from sawdesk.planning.tally.simulation import Simulator, piles_of, require_tally

    job = load_job(args.job)
    check_outputs(args.job, args.pdf, args.xlsx)
    require_tally(job)
    simulator, (piles, unsorted) = Simulator(job), piles_of(job)
    # The JSON alone needs no scanner's patterns and no balance, which take longer than the rest.
    found = outlooks(simulator, piles) if args.pdf or args.xlsx or not args.json else []
    if args.pdf:
        from sawdesk.drawing.sheets.pdf import write_pdf
        from sawdesk.drawing.sheets.tally_report import tally_report

        write_pdf(tally_report(job, found, unsorted), args.pdf)
    if args.xlsx:
        from sawdesk.files.spreadsheet import write_xlsx
        from sawdesk.files.tally_tables import simulation_sheets

        write_xlsx(args.xlsx, simulation_sheets(job, found, unsorted))
    if args.json:
        runs = [outlook.run for outlook in found] or [simulator.run(pile) for pile in piles]
        for words in wording.warnings(job):
            print(words, file=sys.stderr)
        _print_json(runs, unsorted)
    else:
        _print_outlooks(job, found, unsorted)


def _print_json(runs: Sequence[ClassRun], unsorted: Tally) -> None:
    """A class at a time, so that the whole text is never held."""
    sys.stdout.write('{"classes":[')
    for index, run in enumerate(runs):
        sys.stdout.write("," * bool(index) + json_text(run.as_json()))
    print(f'],"unsorted":{json_text([log.name for log in unsorted])}}}')


def _print_outlooks(job: Job, outlooks: Sequence[Outlook], unsorted: Tally) -> None:
    from sawdesk.files.tally_tables import balance_table, board_table, class_table, way_table
    from sawdesk.planning.tally import wording

    for words in wording.warnings(job):
        print_paragraph(words)
    for outlook in outlooks:
        print_paragraph(f"{tr('Log class {name}', name=outlook.run.log)}: {wording.spread(job, outlook)}")
        for make in (way_table, board_table, balance_table) if outlook.run.logs else ():
            table = make(job, outlook)
            print_table(table.headings, table.text_rows)
            print()
    table = class_table(job, {outlook.run.log: outlook for outlook in outlooks})
    print_table(table.headings, table.text_rows)
    print()
    print_paragraph(" ".join(wording.notes(job, outlooks, unsorted)))
    if unsorted:
        names = [log.name for log in unsorted[:_MOST_NAMED]] + ["…"] * (len(unsorted) > _MOST_NAMED)
        print_paragraph(f"{tr('Logs in no class')}: {', '.join(names)}")
