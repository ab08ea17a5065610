"""The sheet's list of the boards to expect, which is also the diagram's legend."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from sawdesk.drawing.legend import paint_swatch
from sawdesk.drawing.sheets.layout import PADDING, Strip, decorated, row_strip
from sawdesk.drawing.sheets.scaled_diagram import paper_style
from sawdesk.drawing.sheets.text import SHADE, Text, text_width
from sawdesk.drawing.summary import board_rows
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.units import fixed

SWATCH = QRectF(1, 1.4, 26, 12)


def piece_words(job: Job, piece: Piece) -> str:
    """Its size, after its name where that says more than the size."""
    size = job.units.section(piece.thickness_mm, piece.width_mm)
    if re.sub(r"[\s×xX]+", " ", piece.name) == re.sub(r"[\s×]+", " ", size):
        return size
    return f"{piece.name} ({size})"


def _with_sawn_size(job: Job, piece: Piece, words: str) -> str:
    if (piece.sawn_thickness, piece.sawn_width) == (piece.thickness_mm, piece.width_mm):
        return words
    sawn = job.units.section(piece.sawn_thickness, piece.sawn_width).replace(" ", "\N{NO-BREAK SPACE}")
    return tr("{piece}, sawn {size}", piece=words, size=sawn)


def with_swatch(strip: Strip, job: Job, name: str) -> Strip:
    def paint(painter: QPainter) -> None:
        paint_swatch(painter, SWATCH, job, name, paper_style())

    return decorated(strip, paint)


def board_strips(job: Job, pattern: Pattern, width: float, times: int | None) -> list[Strip]:
    """`times` is how often the pattern is sawn, for a column of totals."""
    rows, quartered = board_rows(job, pattern), pattern.parts_per_log > 1
    if not rows:
        return []
    headings = [tr("Length"), tr("Count")]
    if times is not None or quartered:
        headings.append(tr("In a log") if times is None else tr("In all"))
    repeats = times or pattern.parts_per_log

    def figures(length: str, count: int) -> list[str]:
        return [length, fixed(count, 0), fixed(count * repeats, 0, grouped=True)][: len(headings)]

    total = figures("", len(pattern.boards))
    table = [figures(row.length, int(row.count)) for row in rows]
    widths = [
        max(text_width(cell, bold=True) for cell in column) + 0.5
        for column in zip(headings, total, *table, strict=True)
    ]
    named = width - SWATCH.right() - sum(widths) - 2 * PADDING * (len(widths) + 1)

    def strip(name: str, cells: list[str], *, bold: bool = False) -> Strip:
        texts = [Text(cell, each, bold=bold, align="right") for cell, each in zip(cells, widths, strict=True)]
        blank = Text("", SWATCH.right() - 2 * PADDING)
        return row_strip([blank, Text(name, named, bold=bold), *texts], padding=2)

    title = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    band = row_strip([Text(title, width - 2 * PADDING, bold=True)], shade=SHADE)
    head = strip(job.units.size_unit, headings, bold=True)
    strips = []
    for name, group in itertools.groupby(zip(rows, table, strict=True), lambda pair: pair[0].piece):
        piece = job.piece_by_name[name]
        first, *others = (cells for _, cells in group)
        words = _with_sawn_size(job, piece, piece_words(job, piece))
        if len(Text(words, named).lines) <= 2:
            strips.append(with_swatch(strip(words, first), job, name))
        else:
            # A long name takes the whole width, above its lengths.
            wide = [Text("", SWATCH.right() - 2 * PADDING), Text(words, width - SWATCH.right() - 2 * PADDING)]
            strips += [with_swatch(row_strip(wide, padding=2), job, name).kept(), strip("", first)]
        strips += [strip("", cells) for cells in others]
    strips.append(strip(tr("Total"), total, bold=True))
    return [
        replace(band, space_before=6).kept(),
        head.kept(),
        *(replace(s, headings=(band, head)) for s in strips),
    ]
