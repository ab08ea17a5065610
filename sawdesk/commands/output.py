"""What the commands print: a table for people, or one JSON object."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable, Sequence
from operator import methodcaller

import msgspec

from sawdesk.model.language import tr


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


def _printable(cell: object) -> str:
    return "".join(mark if mark.isprintable() else " " for mark in str(cell))
