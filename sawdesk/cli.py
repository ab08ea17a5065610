"""The `sawdesk` command: the window, or one of the commands that need no screen."""

from __future__ import annotations

import argparse
import errno
import os
import sys
from collections.abc import Sequence

from sawdesk import __version__
from sawdesk.commands import buck, plan, read_tables, simulate, solve, warm_up
from sawdesk.commands.language import speak_as_the_system
from sawdesk.commands.output import prepare_streams
from sawdesk.files.atomic import write_error
from sawdesk.model.errors import UserError
from sawdesk.model.language import set_language, tr
from sawdesk.ui.start_failure import what_to_install

EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    speak_as_the_system()
    parser = argparse.ArgumentParser(
        prog="sawdesk",
        usage="sawdesk [JOB | COMMAND ...]",
        description=tr("With no command, SawDesk opens its window, and JOB in it if one is given."),
    )
    parser.add_argument(
        "--version", action="version", version=f"SawDesk {__version__}", help=tr("show the version")
    )
    commands = parser.add_subparsers(title=tr("commands"), metavar="COMMAND", prog="sawdesk", required=True)
    for module in (solve, warm_up, plan, simulate, buck, read_tables):
        module.register(commands)
    prepare_streams()
    try:
        if len(arguments) <= 1 and not any(
            word in commands.choices or word.startswith("-") for word in arguments
        ):
            return _open_window(arguments[0] if arguments else None)
        args = parser.parse_args(arguments)
        if args.run is read_tables.run and args.json:
            # The names that rows are given, and how 1,000 is read, would otherwise follow the language.
            set_language("en")
        return _run(args)
    except UserError as error:
        print(error, file=sys.stderr)
        return EXIT_BAD_INPUT
    except ImportError as error:
        if "PySide6" not in (error.path or "") or not (advice := what_to_install(for_screen=_has_screen())):
            raise
        print(advice, file=sys.stderr)
        return EXIT_BAD_INPUT
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED


def _run(args: argparse.Namespace) -> int:
    try:
        args.run(args)
        sys.stdout.flush()
    except OSError as error:
        # Windows reports a closed pipe as EINVAL.
        if error.filename or error.errno not in (errno.EPIPE, errno.EINVAL, errno.ENOSPC):
            raise
        # Without this, the last flush would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno == errno.ENOSPC:
            raise write_error("stdout", error) from None
    return 0


def _has_screen() -> bool:
    settings = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform != "linux" or any(map(os.environ.get, settings))


def _open_window(path: str | None) -> int:
    if not _has_screen():
        from sawdesk.commands.no_screen import print_instead

        print_instead(path)
        return 0
    from sawdesk.ui.app import run

    return run(path)
