"""The sheet's list of the boards to expect, which is also the diagram's legend."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from sawdesk.drawing.legend import paint_swatch
from sawdesk.drawing.sheets.layout import PADDING, Strip, band_strip, decorated, ruled
from sawdesk.drawing.sheets.scaled_diagram import paper_style
from sawdesk.drawing.sheets.text import Text, text_width
from sawdesk.drawing.summary import board_rows
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.units import fixed, whole

SWATCH = QRectF(1, 1.4, 26, 12)
# A strip is never split, so a piece with more lengths than this takes another.
_MOST_LENGTHS = 12


def piece_words(job: Job, piece: Piece) -> str:
    """Its size, after its name where that says more than the size."""
    size = job.units.section(piece.thickness_mm, piece.width_mm)
    if re.sub(r"[\s×xX]+", " ", piece.name) == re.sub(r"[\s×]+", " ", size):
        return size
    return f"{piece.name} ({size})"


def board_strips(
    job: Job, pattern: Pattern, width: float, times: int | None = None, *, on_paper: bool = True
) -> list[Strip]:
    """`times` is how often the pattern is sawn, for a column of totals."""
    rows, quartered = board_rows(job, pattern), pattern.parts_per_log > 1
    if not rows:
        return []
    headings = [tr("Length"), tr("Count")]
    if times is not None or quartered:
        headings.append(tr("In a log") if times is None else tr("In all"))
    repeats = pattern.parts_per_log if times is None else times

    def figures(length: str, count: int) -> list[str]:
        return [length, fixed(count, 0), whole(count * repeats)][: len(headings)]

    total = figures("", len(pattern.boards))
    by_piece = {
        name: [figures(row.length, int(row.count)) for row in group]
        for name, group in itertools.groupby(rows, lambda row: row.piece)
    }
    columns = zip(headings, total, *itertools.chain(*by_piece.values()), strict=True)
    table = _BoardTable(
        width, [max(text_width(cell, bold=True) for cell in column) + 0.5 for column in columns]
    )
    title = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    head = (band_strip(title, width), table.strip([tr("Piece")], [headings], bold=True))
    style = replace(paper_style(), monochrome=on_paper)
    strips = [
        decorated(
            table.strip(_piece_lines(job, job.piece_by_name[name]), lengths[first : first + _MOST_LENGTHS]),
            partial(paint_swatch, rect=SWATCH, job=job, name=name, style=style),
        )
        for name, lengths in by_piece.items()
        for first in range(0, len(lengths), _MOST_LENGTHS)
    ]
    strips[-1:] = [strips[-1].kept(), table.strip([tr("Total")], [total], bold=True)]
    return [
        replace(head[0], space_before=6).kept(),
        head[1].kept(),
        *(replace(strip, headings=head) for strip in strips),
    ]


def _piece_lines(job: Job, piece: Piece) -> list[str]:
    lines = [piece_words(job, piece)]
    if (piece.sawn_thickness, piece.sawn_width) != (piece.thickness_mm, piece.width_mm):
        lines.append(tr("sawn {size}", size=job.units.section(piece.sawn_thickness, piece.sawn_width)))
    return lines


class _BoardTable(NamedTuple):
    width: float
    figure_widths: Sequence[float]

    def strip(self, names: Sequence[str], rows: Sequence[Sequence[str]], *, bold: bool = False) -> Strip:
        """A piece's words beside its lengths or, if they are long, across the width above them."""
        left = SWATCH.right() + PADDING + 1
        figures_from = self.width - sum(width + 2 * PADDING for width in self.figure_widths)
        texts = [Text(name, figures_from - left, bold=bold) for name in names]
        drop = 0.0
        if len(texts[0].lines) > 2:
            texts = [replace(text, width=self.width - left - PADDING) for text in texts]
            drop = sum(text.height for text in texts)
        line = texts[0].line_height
        height = max(sum(text.height for text in texts), drop + len(rows) * line) + 4

        def paint(painter: QPainter) -> None:
            top = 2.0
            for text in texts:
                text.paint(painter, left, top)
                top += text.height
            for index, row in enumerate(rows):
                start = figures_from + PADDING
                for cell, width in zip(row, self.figure_widths, strict=True):
                    Text(cell, width, bold=bold, align="right").paint(painter, start, 2 + drop + index * line)
                    start += width + 2 * PADDING

        return ruled(Strip(height, paint), self.width)
