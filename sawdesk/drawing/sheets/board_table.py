"""The sheet's list of the boards to expect, which is also the diagram's legend."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from sawdesk.drawing.legend import paint_swatch
from sawdesk.drawing.sheets.layout import PADDING, Strip, band_strip, decorated, ruled, text_strip
from sawdesk.drawing.sheets.scaled_diagram import paper_style
from sawdesk.drawing.sheets.text import Text, text_width, unbroken
from sawdesk.drawing.sizes import lot_faces, lot_size, piece_allowance, piece_words, unnamed_rules
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.piece import Piece
from sawdesk.model.units import fixed, whole
from sawdesk.sawing.figures.lots import Lot, lots, varies_in_width

SWATCH = QRectF(1, 1.4, 26, 12)
# A strip is never split, so a piece with more lengths than this takes another.
_MOST_LENGTHS = 12
# In points: with less room than this for the pieces' names, the headings are abbreviated.
_LEAST_WORDS = 50
_WORDS_LEFT = SWATCH.right() + PADDING + 1


def board_strips(
    job: Job,
    log: LogClass,
    pattern: Pattern,
    width: float,
    times: int | None = None,
    *,
    on_paper: bool = True,
) -> list[Strip]:
    """`times` is how often the pattern is sawn, for a column of totals."""
    every, units, quartered = lots(job, log, pattern), job.units, pattern.parts_per_log > 1
    if not every:
        return []
    repeats = pattern.parts_per_log if times is None else times
    headings = [
        tr("Length"),
        tr("Count"),
        # Boards sold by the inch are tallied in board feet.
        *([units.volume_unit] if units.inches else []),
        *([tr("In a log") if times is None else tr("In all")] if repeats > 1 else []),
    ]

    def figures(length: str, count: int, m3: float) -> list[str]:
        volume = [units.volume_number(m3)] if units.inches else []
        return [length, fixed(count, 0), *volume, whole(count * repeats)][: len(headings)]

    rows = {lot: figures(units.length(lot.length_mm), lot.boards, lot.sold_m3) for lot in every}
    total = figures("", len(pattern.boards), pattern.recovered_m3)
    table = _BoardTable.of(width, headings, total, *rows.values())
    if table.room_for_words < _LEAST_WORDS:
        headings[:2] = tr("Len."), tr("Qty")
        table = _BoardTable.of(width, headings, total, *rows.values())
    style = replace(paper_style(), monochrome=on_paper)

    def piece_strips(piece: Piece, own: list[Lot]) -> Iterator[Strip]:
        swatch = partial(paint_swatch, rect=SWATCH, job=job, name=piece.name, style=style)
        name = piece_words(units, piece)
        details = ", ".join(filter(None, (*unnamed_rules(piece), piece_allowance(units, piece))))
        if not varies_in_width(piece):
            for first in range(0, len(own), _MOST_LENGTHS):
                lengths = [rows[lot] for lot in own[first : first + _MOST_LENGTHS]]
                yield decorated(table.strip([name, details], lengths), swatch)
            return
        volume = units.volume(sum(lot.sold_m3 for lot in own))
        yield decorated(table.strip([f"{name}: {volume}", details], []), swatch).kept()
        for lot in own:
            yield table.strip([lot_size(units, lot), lot_faces(units, lot)], [rows[lot]], padding=0.8)

    title = tr("Boards from one quarter") if quartered else tr("Boards from one log")
    head = (band_strip(title, width), table.strip([tr("Piece")], [headings], bold=True))
    by_piece = itertools.groupby(every, lambda lot: lot.piece)
    strips = [strip for piece, own in by_piece for strip in piece_strips(piece, list(own))]
    strips[-1:] = [strips[-1].kept(), table.strip([tr("Total")], [total], bold=True)]
    if any(lot.faces_mm for lot in every):
        note = tr("Faces are measured under bark at mid-length. A live-edged board is sold at their mean.")
        strips[-1:] = [strips[-1].kept(), text_strip(Text(note, width), 2)]
    return [
        replace(head[0], space_before=6).kept(),
        head[1].kept(),
        *(replace(strip, headings=head) for strip in strips),
    ]


class _BoardTable(NamedTuple):
    width: float
    figure_widths: Sequence[float]

    @classmethod
    def of(cls, width: float, *rows: Sequence[str]) -> _BoardTable:
        columns = zip(*rows, strict=True)
        return cls(width, [max(text_width(cell, bold=True) for cell in column) + 0.5 for column in columns])

    @property
    def room_for_words(self) -> float:
        return self.width - _WORDS_LEFT - sum(width + 2 * PADDING for width in self.figure_widths)

    def strip(
        self, words: Sequence[str], rows: Sequence[Sequence[str]], *, bold: bool = False, padding: float = 2
    ) -> Strip:
        """Words stand beside the rows of figures or, if they are long, across the width above them."""
        beside, across = self.room_for_words, self.width - _WORDS_LEFT - PADDING
        longest = max(text_width(word, bold=bold) for word in unbroken(words[0]).split(" "))
        above = bool(rows) and (longest > beside or len(Text(words[0], beside, bold=bold).lines) > 2)
        line, texts = Text("", across).line_height, list[Text]()
        for each in filter(None, words):
            clear = above or sum(text.height for text in texts) > (len(rows) - 0.5) * line
            texts.append(Text(each, across if clear else beside, bold=bold))
        words_height = sum(text.height for text in texts)
        drop = words_height if above else 0
        height = max(words_height, drop + len(rows) * line) + 2 * padding

        def paint(painter: QPainter) -> None:
            top = padding
            for text in texts:
                text.paint(painter, _WORDS_LEFT, top)
                top += text.height
            for index, row in enumerate(rows):
                start, top = _WORDS_LEFT + beside + PADDING, padding + drop + index * line
                for cell, width in zip(row, self.figure_widths, strict=True):
                    Text(cell, width, bold=bold, align="right").paint(painter, start, top)
                    start += width + 2 * PADDING

        return ruled(Strip(height, paint), self.width)
