"""The commands `buck` and `read-stems`."""

from __future__ import annotations

import argparse
import os
import sys
from typing import get_args

from sawdesk import load_job
from sawdesk.commands.output import add_json_flag, check_outputs, print_json_list, print_table
from sawdesk.model.errors import JobError
from sawdesk.model.language import set_language, tr
from sawdesk.model.units import Unit, Units


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser("buck", help=tr("cut the stems into the logs that saw best"))
    parser.add_argument("job", metavar="JOB", help=tr("a .sawdesk file"))
    parser.add_argument("--pdf", metavar="OUT", help=tr("also write the cut list to this PDF"))
    parser.add_argument("--xlsx", metavar="OUT", help=tr("also write the cut list to this workbook"))
    add_json_flag(parser)
    parser.set_defaults(run=_buck)

    parser = commands.add_parser("read-stems", help=tr("read stems from a table or a harvester’s .hpr file"))
    parser.add_argument("file", metavar="FILE")
    parser.add_argument(
        "--unit", choices=get_args(Unit), help=tr("the unit of sizes where the file names none (default: mm)")
    )
    add_json_flag(parser)
    parser.set_defaults(run=_read_stems)


def _buck(args: argparse.Namespace) -> None:
    from sawdesk.files.bucking_tables import bucking_sheets, cut_list, total_tables
    from sawdesk.planning.bucking import wording
    from sawdesk.planning.bucking.bucker import buck_job

    job = load_job(args.job)
    check_outputs(args.job, args.pdf, args.xlsx)
    bucked = buck_job(job)
    if args.pdf:
        from sawdesk.drawing.sheets.cut_list import cut_list_report
        from sawdesk.drawing.sheets.pdf import write_pdf

        write_pdf(cut_list_report(job, bucked), args.pdf)
    if args.xlsx:
        from sawdesk.files.spreadsheet import write_xlsx

        write_xlsx(args.xlsx, bucking_sheets(job, bucked))
    if job.unfinished:
        print(tr("Rows with a bad or missing cell are left out."), file=sys.stderr)
    if args.json:
        print_json_list("stems", (cut.as_json() for cut in bucked.stems))
        return
    for table in (cut_list(job, bucked), *total_tables(job, bucked)):
        # A dash for an empty cell would stop its column from being aligned as figures.
        print_table(table.headings, [[cell.strip("–") for cell in row] for row in table.text_rows])
        print()
    names, figures = zip(*wording.main_figures(job, bucked), strict=True)
    print_table(names, [figures])
    for words in wording.warnings(bucked):
        print(words)


def _read_stems(args: argparse.Namespace) -> None:
    from sawdesk.files.bucking_tables import measures_table
    from sawdesk.files.job_file import as_json
    from sawdesk.files.stems.reader import read_stems

    if args.json:
        # The names that stems are given would otherwise follow the language.
        set_language("en")
    units = Units(args.unit or "mm")
    try:
        reading = read_stems(args.file, units)
        if reading.questions and not args.unit:
            raise JobError(f"{reading.questions[0]} {tr('Name the unit in the heading, or with --unit.')}")
    except JobError as error:
        raise JobError(f"{os.path.basename(args.file) or args.file}: {error}") from None
    for note in (*reading.questions, *reading.notes):
        print(note, file=sys.stderr)
    if args.json:
        print_json_list("stems", map(as_json, reading.stems))
    else:
        table = measures_table(reading.stems, units)
        print_table(table.headings, table.text_rows)
