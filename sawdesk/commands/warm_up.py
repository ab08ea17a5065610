"""The command `warm-up`."""

from __future__ import annotations

import argparse
import sys

import sawdesk
from sawdesk.files.job_file import decode_job
from sawdesk.model.language import tr


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = commands.add_parser("warm-up", help=tr("compile the optimiser ahead of its first use"))
    # The window sends its job on stdin, and reads a line back once that job can be solved.
    parser.add_argument("--job-first", action="store_true", help=argparse.SUPPRESS)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> None:
    from sawdesk.sawing.solver import warm_up

    if args.job_first and sys.stdin is not None:
        sawdesk.solve(decode_job(sys.stdin.buffer.read()))
        print(flush=True)
    warm_up()
