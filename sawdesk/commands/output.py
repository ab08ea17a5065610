"""What the commands print: a table for people, or one JSON object."""

from __future__ import annotations

import argparse
import codecs
import io
import json
import os
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from operator import methodcaller

import msgspec

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr

_CONSOLE_WIDTH = 100
_STAND_INS = str.maketrans("×∞−–—“”‘’", "x----\"\"''")


def prepare_streams() -> None:
    """Let any text be printed, whatever the console's code page, and even with no console."""
    sys.stdout = sys.stdout or io.StringIO()
    codecs.register_error("nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    marks = error.object[error.start : error.end].translate(_STAND_INS)
    plain = (unicodedata.normalize("NFKD", mark).encode("ascii", "ignore").decode() for mark in marks)
    return "".join(text or "?" for text in plain), error.end


def check_outputs(job: str | os.PathLike[str], *outputs: str | os.PathLike[str] | None) -> None:
    """A slip on the command line must not put a PDF or a workbook in the place of the job."""
    for output in outputs:
        if output and os.path.exists(output) and os.path.samefile(job, output):
            raise UserError(tr("Could not write {file}: it is the job itself.", file=output))


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print one JSON object and nothing else"))


def json_text(value: object) -> str:
    """JSON in plain ASCII, which reads the same in every console's code page."""
    text = msgspec.json.encode(value, enc_hook=methodcaller("item")).decode()
    if text.isascii():
        return text
    return text.translate({ord(mark): json.dumps(mark)[1:-1] for mark in set(text) if not mark.isascii()})


def print_json(value: object) -> None:
    print(json_text(value))


def print_json_list(key: str, entries: Iterable[object]) -> None:
    """Print `{key: [entries]}` an entry at a time, so that a long list is never held whole."""
    sys.stdout.write(f'{{"{key}":[')
    for index, entry in enumerate(entries):
        sys.stdout.write("," * bool(index) + json_text(entry))
    print("]}")


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns. A column of figures is aligned right."""
    lines = [[_printable(cell) for cell in row] for row in (headings, *rows)]
    for index, column in enumerate(zip(*lines, strict=True)):
        figures = index > 0 and all(
            not cell or (cell.lstrip("+-")[:1].isdigit() and "×" not in cell) for cell in column[1:]
        )
        width = max(map(len, column))
        for line in lines:
            line[index] = line[index].rjust(width) if figures else line[index].ljust(width)
    print("\n".join("  ".join(line).rstrip() for line in lines))


def print_paragraph(words: str) -> None:
    print(textwrap.fill(_printable(words), _CONSOLE_WIDTH), end="\n\n")


def _printable(cell: object) -> str:
    return "".join(mark if mark.isprintable() else " " for mark in str(cell))
