"""`sawdesk read-pieces`, `read-logs` and `read-tally`: a spreadsheet's rows as a job would hold them."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from typing import get_args

from sawdesk.commands.output import add_json_flag, print_json, print_table
from sawdesk.model.errors import JobError
from sawdesk.model.job import Edited, check_row_count
from sawdesk.model.language import tr
from sawdesk.model.units import Unit, Units


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    for table, purpose in (
        ("pieces", tr("read a piece list from a CSV, TSV, xlsx, xls or ods file")),
        ("logs", tr("read log classes from a CSV, TSV, xlsx, xls or ods file")),
        ("tally", tr("read single logs from such a file, or from a harvester’s .hpr file")),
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


def _read(args: argparse.Namespace, units: Units) -> tuple[Sequence[object], list[str]]:
    from sawdesk.files.harvester.stream import count_records, is_harvester_file
    from sawdesk.files.harvester.tally import read_harvest
    from sawdesk.files.tables.reader import read_records

    if args.table != "tally" or not is_harvester_file(args.file):
        return read_records(args.file, args.table, units, skip_hidden=args.skip_hidden)
    check_row_count("tally", count_records(args.file, "Log"))
    harvest = read_harvest(args.file)
    check_row_count("tally", len(harvest.logs))
    return [log for _, log in harvest.logs], [harvest.remark] if harvest.left_out else []


def run(args: argparse.Namespace) -> None:
    from sawdesk.files.job_file import as_json
    from sawdesk.files.tables.columns import COLUMNS, titles, unit_text
    from sawdesk.files.tables.piece_cells import shown_cell

    table: Edited = args.table
    units = Units(args.unit)
    try:
        records, notes = _read(args, units)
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
