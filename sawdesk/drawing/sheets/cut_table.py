"""The sheet's list of cuts, with a box to tick for each."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sheets.layout import PADDING, Strip, decorated, row_strip
from sawdesk.drawing.sheets.text import SHADE, Align, Text, pen, text_width
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.sawing.sequence.cuts import Cut, CutSequence, Product, Step

_BOX = 8.5
_SETTING_SIZE = 11
# A part with no more rows than this is not split between columns.
_SHORT_PART = 6


class CutRow(NamedTuple):
    number: str
    setting: str
    measured_from: str
    spacer: str
    gives: str


def cut_row(job: Job, cut: Cut) -> CutRow:
    def name(product: Product) -> str:
        if product.board is None:
            return product.name
        return tr("Board {letter}", letter=piece_letter(job, product.board.piece))

    return CutRow(
        str(cut.number),
        job.units.setting_number(cut.scale_mm),
        cut.measured_from,
        "" if cut.spacer_mm is None else job.units.setting_number(cut.spacer_mm),
        " + ".join(name(product) for product in (cut.off, cut.left) if product is not None),
    )


def cut_strips(job: Job, sequence: CutSequence, width: float) -> list[Strip]:
    if not sequence.cuts:
        return []
    table = _CutTable(job, sequence.cuts, width)
    parts = (list(steps) for _, steps in itertools.groupby(sequence.steps, lambda step: step.title))
    return [replace(table.head, space_before=6).kept(), *itertools.chain(*map(table.part, parts))]


class _CutTable:
    def __init__(self, job: Job, cuts: Sequence[Cut], width: float) -> None:
        self._rows = {cut.number: cut_row(job, cut) for cut in cuts}
        self._whole = width - 2 * PADDING
        headings = CutRow(
            tr("Cut"), tr("Set, {unit}", unit=job.units.size_unit), tr("From"), tr("Spacer"), tr("Gives")
        )
        columns = CutRow(*map(set, zip(*self._rows.values(), strict=True)))  # type: ignore[arg-type]

        def widest(column: int, size: int = 9, bold: bool = False) -> float:
            cells = (text_width(cell, size, bold) for cell in columns[column])
            return max(text_width(headings[column], bold=True), *cells) + 0.5

        self._widths = [
            _BOX + 4 + max(text_width(number, bold=True) for number in columns.number) + 0.5,
            widest(1, _SETTING_SIZE, True),
            min(widest(2), width * 0.26),
            widest(3) if any(columns.spacer) else 0,
        ]
        self._widths[0] = max(self._widths[0], text_width(headings.number, bold=True) + 0.5)
        self._widths.append(self._whole - sum(each + 2 * PADDING for each in self._widths if each))
        self.head = row_strip(self._cells(headings, heading=True))

    def part(self, steps: Sequence[Step]) -> list[Strip]:
        title = steps[0].title
        again = (self.head, self._band(tr("{title}, continued", title=title)))
        rows = [replace(strip, headings=again) for step in steps for strip in self._step(step)]
        if len(rows) <= _SHORT_PART:
            rows[:-1] = [row.kept() for row in rows[:-1]]
        return [replace(self._band(title), headings=(self.head,)).kept(), *rows]

    def _band(self, title: str) -> Strip:
        return row_strip([Text(title, self._whole, bold=True)], shade=SHADE)

    def _step(self, step: Step) -> Iterator[Strip]:
        if step.lay_adds_more:
            yield row_strip([Text(step.lay, self._whole)]).kept()
        for cut in step.cuts:
            yield decorated(row_strip(self._cells(self._rows[cut.number]), padding=0), _paint_box)

    def _cells(self, row: CutRow, *, heading: bool = False) -> list[Text]:
        looks: list[tuple[int, bool, Align]] = [
            (9, True, "right"),
            (9 if heading else _SETTING_SIZE, True, "right"),
            (9, heading, "left"),
            (9, heading, "right"),
            (9, heading, "left"),
        ]
        cells = zip(row, self._widths, looks, strict=True)
        return [Text(words, width, *look) for words, width, look in cells if width]


def _paint_box(painter: QPainter) -> None:
    painter.setPen(pen(0.8))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(PADDING, 2.4, _BOX, _BOX))
