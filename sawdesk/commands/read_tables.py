"""`sawdesk read-pieces` and `sawdesk read-logs`: a spreadsheet's rows as a job would hold them."""

from __future__ import annotations

import argparse
import os
import sys
from typing import get_args

from sawdesk.commands.output import add_json_flag, print_json, print_table
from sawdesk.model.errors import JobError
from sawdesk.model.job import Table
from sawdesk.model.language import tr
from sawdesk.model.units import Unit, Units


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    for table, purpose in (
        ("pieces", tr("read a piece list from a CSV, TSV, xlsx, xls or ods file")),
        ("logs", tr("read log classes from a CSV, TSV, xlsx, xls or ods file")),
    ):
        parser = commands.add_parser(f"read-{table}", help=purpose, description=purpose)
        parser.add_argument("file", metavar="FILE")
        parser.add_argument(
            "--unit",
            choices=get_args(Unit),
            default="mm",
            help=tr("the unit of sizes where the file names none (default: mm)"),
        )
        parser.add_argument(
            "--skip-hidden",
            action="store_true",
            help=tr("leave out the rows that the sheet hides or filters out"),
        )
        add_json_flag(parser)
        parser.set_defaults(run=run, table=table)


def run(args: argparse.Namespace) -> None:
    from sawdesk.files.job_file import as_json
    from sawdesk.files.tables.columns import COLUMNS, titles, unit_text
    from sawdesk.files.tables.piece_cells import shown_cell
    from sawdesk.files.tables.reader import read_records

    table: Table = args.table
    units = Units(args.unit)
    try:
        records, notes = read_records(args.file, table, units, skip_hidden=args.skip_hidden)
    except JobError as error:
        raise JobError(f"{os.path.basename(args.file) or args.file}: {error}") from None
    for note in notes:
        print(note, file=sys.stderr)
    rows = [as_json(record) for record in records]
    if args.json:
        print_json({table: rows})
        return
    columns = [
        column
        for column in COLUMNS[table]
        if not column.within and any(shown_cell(column.key, row, units) for row in rows)
    ]
    headings = (f"{titles()[column.key]} ({unit_text(column, units)})" for column in columns)
    print_table(
        [heading.removesuffix(" ()") for heading in headings],
        [[shown_cell(column.key, row, units) for column in columns] for row in rows],
    )
